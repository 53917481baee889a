import { check, FUNCTION, quote, recordOf } from "../core/check.ts";
import { Deferred, type Printable } from "../core/layout.ts";
import { reducers } from "../core/reduce.ts";
import { words } from "../core/style.ts";
import { format, IS_ROWS, table } from "../tables/internal.ts";
import { type Aggregate, REDUCERS } from "./aggregate.ts";
import {
  columnNamed,
  type Columns,
  filled,
  gather,
  gatherRows,
  heightOf,
  uniqueNames,
} from "./columns.ts";
import type { DataTable } from "./data_table.ts";
import { KeyIndex, keyValues } from "./keys.ts";
import type {
  ColumnName,
  KeyValue,
  MergedRow,
  PickColumns,
  StoredValue,
  ValueIn,
} from "./types.ts";

/** The names of the columns that may hold numbers. */
export type NumericName<Row> = {
  [Name in ColumnName<Row>]: unknown extends ValueIn<Row, Name> ? Name
    : ValueIn<Row, Name> extends number | bigint | boolean | null | undefined ? Name
    : never;
}[ColumnName<Row>];

/** A built-in aggregate of one of the row's columns, or any function of the group. */
export type Aggregator<Row> =
  & ((group: DataTable<Row>) => unknown)
  & (
    | { kind?: "count" | "extreme"; column?: ColumnName<Row> }
    | { kind: "sum" | "average"; column: NumericName<Row> }
  );

/** The columns that aggregators make. */
export type Aggregated<Row, Aggregators> = {
  -readonly [Out in keyof Aggregators]: Aggregators[Out] extends
    Aggregate<infer Name, unknown, "extreme"> ? ValueIn<Row, Name> | null
    : Aggregators[Out] extends Aggregate<infer Name, unknown, "sum">
      ? (ValueIn<Row, Name> extends bigint | null ? bigint : number)
    : Aggregators[Out] extends (group: never) => infer Value ? StoredValue<Value>
    : never;
};

/** The key of a group: one value, or a tuple for several keys. */
export type GroupKey<Row, Keys extends readonly unknown[]> = Keys extends readonly [infer Key]
  ? KeyValue<Row, Key>
  : { -readonly [Index in keyof Keys]: KeyValue<Row, Keys[Index]> };

/** The columns that the keys become. A function's is called `key`, and a further one's `key_2`. */
export type KeyColumns<Row, Key> =
  & PickColumns<Row, Key>
  & ([Key] extends [string] ? unknown : { key: KeyValue<Row, Exclude<Key, string>> });

/** The groups of a table, in order of first appearance. It iterates over `[key, table]`, and prints each key with its size. */
export interface Groups<Row, Keys extends readonly unknown[]>
  extends Iterable<[GroupKey<Row, Keys>, DataTable<Row>]>, Printable {
  /** The number of groups. */
  readonly size: number;
  /** The rows of one group. */
  get(key: GroupKey<Row, Keys>): DataTable<Row> | undefined;
  /** A table with a row for each group: its keys, and then a column for each aggregator. */
  aggregate<Aggregators extends Record<string, Aggregator<Row>>>(
    aggregators: Aggregators,
  ): DataTable<MergedRow<KeyColumns<Row, Keys[number]>, Aggregated<Row, Aggregators>>>;
}

const PRINTED_GROUPS = 20;

/** Groups columns that nobody will change. `wrap` makes a table that owns the given columns. */
export function groupColumns<Row, Keys extends readonly unknown[]>(
  columns: Columns,
  keys: Keys,
  wrap: <Result>(columns: Columns) => DataTable<Result>,
): Groups<Row, Keys> {
  const values = keys.map((key) => keyValues(columns, key));
  const index = new KeyIndex(values, heightOf(columns)), firstRows = index.firstRows();
  let members: ReturnType<KeyIndex["members"]> | undefined;
  const group = (code: number) => {
    const { rows, starts } = members ??= index.members();
    return wrap<Row>(gatherRows(columns, rows.subarray(starts[code], starts[code + 1])));
  };
  const names = keys.map((key) => typeof key === "function" ? "key" : String(key));
  const keyColumns = () =>
    uniqueNames(names).map((name, part) => [name, gather(values[part], firstRows)] as const);
  const sizes = new Deferred(() => {
    const counts = [
      uniqueNames([...names, words().groupSizeHeader]).at(-1)!,
      reducers.count([], index),
    ] as const;
    return table(new Map([...keyColumns(), counts]), {
      as: "columns",
      title: words().groupCount(index.count),
      maxRows: PRINTED_GROUPS,
      cropRows: "middle",
      formatters: [format.auto()],
    });
  });
  const methods: Omit<Groups<Row, Keys>, keyof Printable> = {
    size: index.count,
    get(key) {
      const parts: unknown = keys.length === 1 ? [key] : key;
      if (!Array.isArray(parts) || parts.length !== keys.length) return undefined;
      const code = keys.length === 0
        ? index.count - 1
        : index.find(parts.map((part) => [part ?? null]))[0];
      return code < 0 ? undefined : group(code);
    },
    aggregate(aggregators) {
      check("aggregators", aggregators, recordOf(FUNCTION));
      const result: Columns = new Map(keyColumns());
      for (const [name, aggregator] of Object.entries(aggregators)) {
        if (result.has(name)) {
          throw new RangeError(`Cannot aggregate into ${quote(name)}: a key has that name`);
        }
        const reduce = REDUCERS.get(aggregator), { column } = aggregator;
        result.set(
          name,
          reduce?.(column === undefined ? [] : columnNamed(columns, column), index, column) ??
            filled(index.count, (code) => aggregator(group(code))),
        );
      }
      return wrap(result);
    },
    *[Symbol.iterator]() {
      for (let code = 0; code < index.count; code++) {
        const key = values.map((part) => part[firstRows[code]]);
        yield [(keys.length === 1 ? key[0] : key) as GroupKey<Row, Keys>, group(code)];
      }
    },
  };
  return Object.assign(sizes, methods, { [IS_ROWS]: true });
}
