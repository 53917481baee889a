import { isNumeric, valueText } from "../values.ts";

/** Whether a value has no place in an order: `null`, `undefined`, NaN or an invalid Date. */
export function isUnordered(value: unknown): boolean {
  return value === null || value === undefined || value !== value ||
    (value instanceof Date && isNaN(value.getTime()));
}

function rank(value: unknown): number {
  if (isUnordered(value)) return 5;
  if (isNumeric(value)) return 0;
  return value instanceof Date
    ? 1
    : typeof value === "boolean"
    ? 2
    : typeof value === "string"
    ? 3
    : 4;
}

/**
 * The one order of values: numbers, Dates, booleans, strings by code unit, anything else by its
 * text, and last what is missing.
 */
export function compareValues(a: unknown, b: unknown): number {
  const kind = rank(a);
  if (kind !== rank(b) || kind === 5) return kind - rank(b);
  const [x, y] = (kind === 4 ? [valueText(a), valueText(b)] : [a, b]) as [number, number];
  return x < y ? -1 : x > y ? 1 : 0;
}
