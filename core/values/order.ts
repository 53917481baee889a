// The one order: numbers, Dates, booleans, strings by code unit, anything else by its text, and
// last what is missing.
import { isNumeric, valueText } from "../values.ts";
import { ExactNumber, numberText } from "./numeral.ts";

/** Whether a value has no place in an order: `null`, `undefined`, NaN or an invalid Date. */
export function isUnordered(value: unknown): boolean {
  return value === null || value === undefined || value !== value ||
    (value instanceof Date && isNaN(value.getTime()));
}

/** Text whose order by code unit is the order of the values. What is missing has none. */
export function orderText(value: unknown): string {
  if (isNumeric(value) || value instanceof ExactNumber) return `0${numberText(value)}`;
  if (value instanceof Date) return `1${numberText(value.getTime())}`;
  if (typeof value === "boolean") return `2${value}`;
  return typeof value === "string" ? `3${value}` : `4${valueText(value)}`;
}

/** Compares two values. What is missing comes last, in either direction. */
export function compareValues(a: unknown, b: unknown, descending = false): number {
  if (isUnordered(a) || isUnordered(b)) return Number(isUnordered(a)) - Number(isUnordered(b));
  const comparesItself = (isNumeric(a) && isNumeric(b)) ||
    (typeof a === "string" && typeof b === "string") || (a instanceof Date && b instanceof Date);
  const x = comparesItself ? a : orderText(a), y = comparesItself ? b : orderText(b);
  return x < y ? (descending ? 1 : -1) : x > y ? (descending ? -1 : 1) : 0;
}
