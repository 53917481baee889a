// The aggregates that a table's totals do not share.
import { ValueMap } from "../core/compare.ts";
import { isUnordered } from "../core/order.ts";
import { type Grouping, type Reducer, toNumber } from "../core/reduce.ts";

/** Gives `reduce` the values that are present in each group. */
function perGroup<Result>(
  values: readonly unknown[],
  groups: Grouping,
  isPresent: (value: unknown) => boolean,
  reduce: (present: unknown[]) => Result,
): Result[] {
  const { rows, starts } = groups.members();
  return Array.from({ length: groups.count }, (_, code) => {
    const present = [];
    for (let at = starts[code]; at < starts[code + 1]; at++) {
      if (isPresent(values[rows[at]])) present.push(values[rows[at]]);
    }
    return reduce(present);
  });
}

/** A reducer of numbers, which refuses anything else. */
function ofNumbers(reduce: (present: unknown[]) => number | null): Reducer {
  return (values, groups, name) =>
    perGroup(values, groups, (value) => !isNaN(toNumber(value, name)), reduce);
}

/** The number of different values. */
export const distinct: Reducer = (values, groups) =>
  perGroup(values, groups, (value) => !isUnordered(value), (present) => {
    const seen = new ValueMap<true>();
    for (const value of present) seen.set(value, true);
    return seen.size;
  });

/** The value below which a share of them lie, on the line between its two neighbours. */
export function quantile(share: number): Reducer {
  return ofNumbers((present) => {
    if (present.length === 0) return null;
    const sorted = Float64Array.from(present, Number).sort(), place = share * (sorted.length - 1);
    const low = sorted[Math.floor(place)], high = sorted[Math.ceil(place)], part = place % 1;
    if (low === high) return low;
    // Halves are as `median` has them. A gap may overflow where neither end does.
    return part !== 0.5 && Number.isFinite(high - low)
      ? low + (high - low) * part
      : low * (1 - part) + high * part;
  });
}

/** Half of `a - b`, which cannot overflow. Whole numbers are subtracted before they are rounded. */
function halfGap(a: unknown, b: unknown): number {
  const isWhole = (value: unknown) => typeof value === "bigint" || Number.isInteger(value);
  return (typeof a === "bigint" || typeof b === "bigint") && isWhole(a) && isWhole(b)
    ? Number(BigInt(a as bigint) - BigInt(b as bigint)) / 2
    : Number(a) / 2 - Number(b) / 2;
}

/** The standard deviation of a sample. */
export const stdDev: Reducer = ofNumbers((present) => {
  if (present.length < 2) return null;
  // Measured from the first value, and scaled by a power of two, no digit cancels and no square overflows.
  const gaps = present.map((value) => halfGap(value, present[0]));
  const widest = gaps.reduce((most, gap) => Math.max(most, Math.abs(gap)), 0);
  if (widest === 0) return 0;
  const scale = 2 ** Math.min(1023, Math.floor(Math.log2(widest)));
  const mean = gaps.reduce((sum, gap) => sum + gap / scale, 0) / gaps.length;
  const squares = gaps.reduce((sum, gap) => sum + (gap / scale - mean) ** 2, 0);
  return 2 * Math.sqrt(squares / (gaps.length - 1)) * scale;
});
