// The values of summary rows.
import { isObject } from "../../core/check.ts";
import { isNumeral } from "../../core/order.ts";
import { largest } from "../../core/numbers.ts";
import { reduceAll, type Reducer, reducers } from "../../core/reduce.ts";
import { words } from "../../core/style.ts";
import { hasOwnSpelling, isNumeric, valueText } from "../../core/values.ts";
import type { AggregateRow, SummaryRow, TableOptions } from "../options.ts";
import { scaleDecimal } from "../sources/engine_values.ts";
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

const PLAIN_DIGITS = { useGrouping: false, maximumSignificantDigits: 21 };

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

/** The digits of a decimal that no number holds: an object such as decimal.js's, or an engine's long text. */
export function digitsOf(value: unknown): string | undefined {
  const isLong = typeof value === "string" && value.length > 16 && value.includes(".");
  const text = isLong || (isObject(value) && hasOwnSpelling(value)) ? valueText(value) : "";
  return /^-?\d+(\.\d+)?$/.test(text) ? text : undefined;
}

/** The sum of numbers and such decimals, with no digit lost. */
function exactSum(values: unknown[]): Total {
  const terms = values.map((value) =>
    (digitsOf(value) ??
      (typeof value === "bigint"
        ? String(value)
        : (value as number).toLocaleString("en-US", PLAIN_DIGITS))).split(".")
  );
  const places = largest(terms, ([, fraction = ""]) => fraction.length);
  const sum = terms.reduce(
    (sum, [whole, fraction = ""]) => sum + BigInt(whole + fraction.padEnd(places, "0")),
    0n,
  );
  return { value: scaleDecimal(String(sum), places), isLikeColumn: true };
}

/**
 * Whether a total would be expected of a column. A reader of files leaves a column as text for one
 * stray word, so text counts where at least half of it, but not all, is numerals.
 */
export function invitesTotal(values: unknown[]): boolean {
  const present = values.filter((value) => value !== null && value !== undefined);
  if (present.some(isNumeric)) return true;
  const numerals =
    present.filter((value) => digitsOf(value) || (typeof value === "string" && isNumeral(value)))
      .length;
  return numerals < present.length && 2 * numerals >= present.length;
}

/** A summary's value over a column's values, if it has one there. `isInvited` is asked of the whole column. */
export function totalOf(
  summary: SummaryRow | AggregateRow,
  { key, index }: SourceColumn,
  read: () => unknown[],
  isInvited: () => boolean,
): Total | undefined {
  if (summary.columns?.every((name) => !namesColumn(name, key, index))) return undefined;
  if (summary.value) return { value: summary.value(read(), index, key), isLikeColumn: false };
  const { aggregate } = summary, given = read().map((value) => value ?? null);
  // A column that is all text, such as one of identifiers, is added up only when that is asked for.
  const isText = !summary.columns &&
    given.every((value) => value === null || typeof value === "string");
  const values = given.map((value): unknown =>
    !isText && digitsOf(value) ? Number(digitsOf(value)) : value
  );
  const isExtreme = aggregate === "min" || aggregate === "max";
  const present = values.filter((value) => value !== null);
  const suits = present.length > 0 &&
    present.every((value) => isNumeric(value) || (isExtreme && value instanceof Date));
  if (!suits && !summary.columns && aggregate !== "count") {
    const isExpected = isInvited() || (isExtreme && present.some((value) => value instanceof Date));
    return present.length > 0 && isExpected
      ? { value: words().noTotal, isLikeColumn: false }
      : undefined;
  }
  const isExact = aggregate === "sum" && suits && given.some(digitsOf) &&
    present.every((value) => Number.isFinite(Number(value)));
  if (isExact) return exactSum(given.filter((value) => value !== null));
  if (!isExtreme && aggregate !== "count") return decimalTotal(aggregate, values, String(key));
  const value = reduceAll(reducers[aggregate], values, values.length, String(key));
  return {
    value: isExtreme ? given[values.indexOf(value)] : String(value),
    isLikeColumn: isExtreme,
  };
}
