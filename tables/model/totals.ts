// The values of summary rows.
import { largest } from "../../core/numbers.ts";
import { reduceAll, type Reducer, reducers } from "../../core/reduce.ts";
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

/** Binary noise shows as many places. A number that has few is meant as it is written. */
function withoutNoise(value: number): number {
  return placesOf(value) > 6 ? Number(value.toPrecision(15)) : value;
}

/** A sum, a mean or a median, in decimal as far as a double allows. */
function decimalTotal(aggregate: "sum" | "mean" | "median", given: unknown[], name: string): Total {
  const values = given.map((value) => typeof value === "number" ? withoutNoise(value) : value);
  const over = (reduce: Reducer) => reduceAll(reduce, values, values.length, name);
  const result = over(reducers[aggregate === "mean" ? "sum" : aggregate]),
    count = over(reducers.count) as number;
  if (result === null || (typeof result === "bigint" && aggregate === "sum")) {
    return { value: result, isLikeColumn: true };
  }
  // A sum has no more places than its terms, and a median one more.
  const places = largest(values, placesOf) + Number(aggregate === "median");
  const exact = places > 100 ? Number(result) : Number(Number(result).toFixed(places)) + 0;
  if (aggregate !== "mean") return { value: withoutNoise(exact), isLikeColumn: true };
  const mean = count > 0 ? withoutNoise(exact / count) : null;
  return { value: mean, isLikeColumn: true, isEndless: placesOf(mean) > places + 4 };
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
  if (!isExtreme && aggregate !== "count") return decimalTotal(aggregate, values, String(key));
  const value = reduceAll(reducers[aggregate], values, values.length, String(key));
  return { value: isExtreme ? value : String(value), isLikeColumn: isExtreme };
}
