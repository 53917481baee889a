// The values of summary rows.
import { largest } from "../../core/numbers.ts";
import { reduceAll, reducers } from "../../core/reduce.ts";
import { isNumeric } from "../../core/values.ts";
import type { AggregateRow, SummaryRow, TableOptions } from "../options.ts";
import type { SourceColumn } from "../sources/source.ts";
import { namesColumn } from "./select.ts";

/** A summary's value in one column. */
export interface Total {
  value: unknown;
  /** Whether it is in the column's own unit, as a count is not. */
  isLikeColumn: boolean;
  /** Whether its digits go on, as a third's do, so that unformatted it shows only the first. */
  isEndless?: boolean;
}

/** Throws if a subtotal has no groups to stand under. */
export function checkSubtotals({ summary, rowGroups }: TableOptions): void {
  if (rowGroups || !summary?.some((row) => row.perGroup)) return;
  throw new TypeError('Invalid "summary": a row with "perGroup" needs "rowGroups"');
}

/** The digits after the point with which a number is written. */
function placesOf(value: unknown): number {
  if (typeof value !== "number" || Number.isInteger(value) || !Number.isFinite(value)) return 0;
  const [digits, exponent] = value.toExponential().split("e");
  return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
}

/** A sum has no more places than its terms, and no result more digits than a double holds. */
function withoutNoise(result: number, values: readonly unknown[], isSum: boolean): number {
  const rounded = isSum ? Number(result.toFixed(Math.min(100, largest(values, placesOf)))) : result;
  return Number.isInteger(rounded) ? rounded + 0 : Number(rounded.toPrecision(isSum ? 15 : 13));
}

/** A summary's value over a column's values, if it has one there. */
export function totalOf(
  summary: SummaryRow | AggregateRow,
  { key, index }: SourceColumn,
  read: () => unknown[],
): Total | undefined {
  if (summary.columns?.every((name) => !namesColumn(name, key, index))) return undefined;
  if (summary.value) return { value: summary.value(read(), index, key), isLikeColumn: false };
  const { aggregate } = summary, values = read().map((value) => value ?? null);
  const isExtreme = aggregate === "min" || aggregate === "max";
  const present = values.filter((value) => value !== null);
  const suits = present.length > 0 &&
    present.every((value) => isNumeric(value) || (isExtreme && value instanceof Date));
  if (!suits && !summary.columns && aggregate !== "count") return undefined;
  const value = reduceAll(reducers[aggregate], values, values.length, String(key));
  if (aggregate === "count") return { value: String(value), isLikeColumn: false };
  if (isExtreme || typeof value !== "number") return { value, isLikeColumn: true };
  const clean = withoutNoise(value, values, aggregate === "sum");
  const isEndless = aggregate !== "sum" && clean !== Number(clean.toPrecision(11));
  return { value: clean, isLikeColumn: true, isEndless };
}
