// The aggregates behind `agg` and a table's totals. Each passes over a column once, for all groups.
import { quote } from "./check.ts";
import { compareValues, isUnordered } from "./order.ts";

/** Which group each row is in. */
export interface Grouping {
  /** The group of each row, from 0. */
  readonly codes: Int32Array;
  readonly count: number;
  /** The rows in order of their group. Those of group `n` run from `starts[n]` to `starts[n + 1]`. */
  members(): { rows: Int32Array; starts: Int32Array };
}

/** Gives a result for each group. Without a name, the values are empty. */
export type Reducer = (values: readonly unknown[], groups: Grouping, name?: string) => unknown[];

/** A value as a number, and NaN if it is missing. */
export function toNumber(value: unknown, name?: string): number {
  if (typeof value === "number") return value;
  if (value === null) return NaN;
  if (typeof value === "bigint" || typeof value === "boolean") return Number(value);
  throw new TypeError(
    `Cannot aggregate column ${quote(name)}: expected numbers, found ${quote(value)}`,
  );
}

function totals(
  values: readonly unknown[],
  { codes, count }: Grouping,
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
  return Array.from(
    { length: groups.count },
    (_, code) => counts[code] > 0 ? sums[code] / counts[code] : null,
  );
};

const median: Reducer = (values, groups, name) => {
  const { rows, starts } = groups.members(), numbers = new Float64Array(rows.length);
  rows.forEach((row, at) => numbers[at] = toNumber(values[row], name));
  return Array.from({ length: groups.count }, (_, code) => {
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

/** Each aggregate, by name. What is missing must be `null`. */
export const reducers = { count, sum, mean, median, min: extreme(-1), max: extreme(1) };

/** An aggregate of so many rows, taken as one group. */
export function reduceAll(
  reduce: Reducer,
  values: readonly unknown[],
  rowCount: number,
  name?: string,
): unknown {
  const codes = new Int32Array(rowCount);
  const members = () => ({ rows: codes.map((_, row) => row), starts: Int32Array.of(0, rowCount) });
  return reduce(values, { codes, count: 1, members }, name)[0];
}
