// The built-in aggregates. Each passes over its column once, for all groups together.
import { check, quote, STRING } from "../core/check.ts";
import { compareValues, isUnordered } from "../core/compare.ts";
import { isNumeric } from "../core/values.ts";
import { typeName } from "../tables/internal.ts";
import { filled } from "./columns.ts";
import { KeyIndex } from "./keys.ts";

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
  /** The least value of any type, in the order of `sortBy`. */
  min<const Name extends string>(name: Name): Aggregate<Name, unknown, "extreme">;
  /** The greatest value of any type, in the order of `sortBy`. */
  max<const Name extends string>(name: Name): Aggregate<Name, unknown, "extreme">;
}

/** Gives a result for each group. Without a name, the values are empty. */
export type Reducer = (values: readonly unknown[], groups: KeyIndex, name?: string) => unknown[];

/** The reducer behind each built-in aggregate. */
export const REDUCERS: WeakMap<object, Reducer> = new WeakMap();

/** A value as a number, and NaN if it is missing. */
function toNumber(value: unknown, name?: string): number {
  if (typeof value === "number") return value;
  if (value === null) return NaN;
  if (typeof value === "bigint" || typeof value === "boolean") return Number(value);
  throw new TypeError(
    `Cannot aggregate column ${quote(name)}: expected numbers, found ${quote(value)}`,
  );
}

function totals(
  values: readonly unknown[],
  { codes, count }: KeyIndex,
  name?: string,
): [Float64Array, Int32Array] {
  const sums = new Float64Array(count), counts = new Int32Array(count);
  for (let row = 0; row < codes.length; row++) {
    const value = toNumber(values[row], name);
    if (value !== value) continue;
    sums[codes[row]] += value;
    counts[codes[row]]++;
  }
  return [sums, counts];
}

const count: Reducer = (values, { codes, count }, name) => {
  const counts = new Array<number>(count).fill(0);
  for (let row = 0; row < codes.length; row++) {
    if (name === undefined || !isUnordered(values[row])) counts[codes[row]]++;
  }
  return counts;
};

const sum: Reducer = (values, groups, name) => {
  const isBig = (value: unknown) => typeof value === "bigint";
  if (!values.every((value) => value === null || isBig(value)) || !values.some(isBig)) {
    return [...totals(values, groups, name)[0]];
  }
  const sums = new Array<bigint>(groups.count).fill(0n);
  groups.codes.forEach((code, row) => sums[code] += values[row] as bigint ?? 0n);
  return sums;
};

const mean: Reducer = (values, groups, name) => {
  const [sums, counts] = totals(values, groups, name);
  return filled(groups.count, (code) => counts[code] > 0 ? sums[code] / counts[code] : null);
};

const median: Reducer = (values, groups, name) => {
  const { rows, starts } = groups.members(), numbers = new Float64Array(rows.length);
  rows.forEach((row, at) => numbers[at] = toNumber(values[row], name));
  return filled(groups.count, (code) => {
    const sorted = numbers.subarray(starts[code], starts[code + 1]).sort();
    const last = sorted.findLastIndex((value) => value === value);
    return last < 0 ? null : sorted[last >> 1] / 2 + sorted[(last + 1) >> 1] / 2;
  });
};

const extreme = (sign: number): Reducer => (values, { codes, count }) => {
  const best = new Array<unknown>(count).fill(null);
  codes.forEach((code, row) => {
    const value = values[row];
    if (
      !isUnordered(value) && (best[code] === null || compareValues(value, best[code]) * sign > 0)
    ) best[code] = value;
  });
  return best;
};

function builtIn(kind: string, reduce: Reducer): (name?: string) => never {
  return (name) => {
    if (kind !== "count" || name !== undefined) check("name", name, STRING);
    const whole = (group: AggregateInput) =>
      reduce(
        name === undefined ? [] : group.column(name as never),
        new KeyIndex([], group.rowCount),
        name,
      )[0] ??
        (kind === "count" || kind === "sum" ? 0 : null);
    REDUCERS.set(whole, reduce);
    return Object.assign(whole, { kind, column: name }) as never;
  };
}

/** The built-in aggregates, for `groupBy(…).aggregate`, or to call on a whole table. */
export const agg: Aggregates = Object.freeze({
  count: builtIn("count", count),
  sum: builtIn("sum", sum),
  mean: builtIn("average", mean),
  median: builtIn("average", median),
  min: builtIn("extreme", extreme(-1)),
  max: builtIn("extreme", extreme(1)),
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
  const whole = new KeyIndex([], values.length),
    present = values.filter((value) => !isUnordered(value));
  const over = (reduce: Reducer) => reduce(values, whole)[0] ?? null,
    numeric = present.every(isNumeric) && present.length > 0;
  return {
    column,
    type: [...new Set(present.map(typeName))].join(" | ") || "null",
    missing: values.length - present.length,
    min: over(extreme(-1)),
    mean: numeric ? over(mean) as number : null,
    median: numeric ? over(median) as number : null,
    max: over(extreme(1)),
  };
}
