/**
 * A typed table stored by column, for the shaping that comes before printing.
 *
 * ```ts
 * import { deepEqual } from "node:assert/strict";
 * import { agg, DataTable } from "@mullion/term/data";
 *
 * const people = DataTable.fromColumns({ team: ["a", "b", "a"], age: [25, 42, 37] });
 * const teams = people.groupBy("team").aggregate({ oldest: agg.max("age") });
 * const first: { team: string; oldest: number | null } = teams.row(0);
 * deepEqual(first, { team: "a", oldest: 37 });
 *
 * const misspelt = { mean: agg.mean("aeg") };
 * // @ts-expect-error: there is no such column
 * const _wrong = () => people.groupBy("team").aggregate(misspelt);
 * ```
 *
 * @module
 */
export {
  agg,
  type Aggregate,
  type AggregateInput,
  type Aggregates,
  type ColumnDescription,
} from "./aggregate.ts";
export { DataTable } from "./data_table.ts";
export type {
  Aggregated,
  Aggregator,
  GroupKey,
  Groups,
  KeyColumns,
  NumericName,
} from "./groups.ts";
export type * from "./types.ts";
