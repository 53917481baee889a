// The built-in aggregates. Each passes over its column once, for all groups together.
import { check, STRING, typed } from "../core/check.ts";
import { isUnordered } from "../core/order.ts";
import { reduceAll, type Reducer, reducers } from "../core/reduce.ts";
import { isNumeric } from "../core/values.ts";
import { typeName } from "../tables/internal.ts";
import { distinct, quantile, stdDev } from "./statistics.ts";

/** What an aggregate needs of a table. */
export interface AggregateInput {
  /** The number of rows. */
  readonly rowCount: number;
  /** The values of a column. */
  column(name: never): readonly unknown[];
}

/** A function of a table or a group. Its properties let the compiler check the column. */
export interface Aggregate<Name, Result, Kind extends "count" | "sum" | "average" | "extreme"> {
  /** Computes it over a whole table. */
  (group: AggregateInput): Result;
  /** What sort of result it has. */
  readonly kind: Kind;
  /** The column that it reads. */
  readonly column: Name;
}

/** The built-in aggregates. They skip `null` and NaN. */
export interface Aggregates {
  /** The number of rows, or of values that are present in a column. */
  count<const Name extends string | undefined = undefined>(
    name?: Name,
  ): Aggregate<NoInfer<Name>, number, "count">;
  /** The total, which is 0 for no values, and a BigInt if they all are. */
  sum<const Name extends string>(name: Name): Aggregate<Name, number | bigint, "sum">;
  /** The mean, or `null` for no values. */
  mean<const Name extends string>(name: Name): Aggregate<Name, number | null, "average">;
  /** The median, or `null` for no values. */
  median<const Name extends string>(name: Name): Aggregate<Name, number | null, "average">;
  /** The value at a share from 0 to 1 of the way through, interpolated, or `null` for no values. */
  quantile<const Name extends string>(
    name: Name,
    share: number,
  ): Aggregate<Name, number | null, "average">;
  /** The standard deviation of a sample, or `null` for fewer than two values. */
  stdDev<const Name extends string>(name: Name): Aggregate<Name, number | null, "average">;
  /** The number of different values of any type, equal as the keys of `groupBy` are. */
  distinct<const Name extends string>(name: Name): Aggregate<Name, number, "count">;
  /** The least value of any type, in the order of `sortBy`. */
  min<const Name extends string>(name: Name): Aggregate<Name, unknown, "extreme">;
  /** The greatest value of any type, in the order of `sortBy`. */
  max<const Name extends string>(name: Name): Aggregate<Name, unknown, "extreme">;
}

/** The reducer behind each built-in aggregate. */
export const REDUCERS: WeakMap<object, Reducer> = new WeakMap();

const SHARE = typed(
  "a number from 0 to 1",
  (share) => typeof share === "number" && share >= 0 && share <= 1,
);

function builtIn(kind: string, reduce: Reducer): (name?: string) => never {
  return (name) => {
    if (reduce !== reducers.count || name !== undefined) check("name", name, STRING);
    const whole = (group: AggregateInput) =>
      reduceAll(
        reduce,
        name === undefined ? [] : group.column(name as never),
        group.rowCount,
        name,
      );
    REDUCERS.set(whole, reduce);
    return Object.assign(whole, { kind, column: name }) as never;
  };
}

/** The built-in aggregates, for `groupBy(…).aggregate`, or to call on a whole table. */
export const agg: Aggregates = Object.freeze({
  count: builtIn("count", reducers.count),
  sum: builtIn("sum", reducers.sum),
  mean: builtIn("average", reducers.mean),
  median: builtIn("average", reducers.median),
  quantile(name: string, share: number) {
    check("share", share, SHARE);
    return builtIn("average", quantile(share))(name);
  },
  stdDev: builtIn("average", stdDev),
  distinct: builtIn("count", distinct),
  min: builtIn("extreme", reducers.min),
  max: builtIn("extreme", reducers.max),
});

/** What `describe` says of one column. */
export interface ColumnDescription {
  /** Its name. */
  column: string;
  /** The types of its values, such as `number`, or `string | Date`. */
  type: string;
  /** How many values are `null` or NaN. */
  missing: number;
  /** The least value. */
  min: unknown;
  /** The mean, if it holds numbers. */
  mean: number | null;
  /** The median, if it holds numbers. */
  median: number | null;
  /** The greatest value. */
  max: unknown;
}

/** Describes a column. */
export function describeColumn(column: string, values: readonly unknown[]): ColumnDescription {
  const present = values.filter((value) => !isUnordered(value));
  const over = (reduce: Reducer) => reduceAll(reduce, values, values.length),
    numeric = present.every(isNumeric) && present.length > 0;
  return {
    column,
    type: [...new Set(present.map(typeName))].join(" | ") || "null",
    missing: values.length - present.length,
    min: over(reducers.min),
    mean: numeric ? over(reducers.mean) as number : null,
    median: numeric ? over(reducers.median) as number : null,
    max: over(reducers.max),
  };
}
