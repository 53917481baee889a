import { isObject } from "./check.ts";
import { hasOwnSpelling, isNumeric, valueText } from "./values.ts";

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

/** Whether two values hold the same, as a row does that was fetched twice. It looks `depth` deep. */
export function sameContent(a: unknown, b: unknown, depth = 5): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
  if (depth === 0) return true;
  if (a instanceof Map || a instanceof Set) {
    return sameContent([...a], [...b as never[] & typeof b], depth);
  }
  const keys = Object.keys(a);
  if (!keys.every((key) => sameContent(a[key], b[key], depth - 1))) return false;
  if (keys.length !== Object.keys(b).length) return false;
  // What has no keys may hide its content.
  return keys.length > 0 || Array.isArray(a) || a.constructor === Object ||
    (hasOwnSpelling(a) && valueText(a) === valueText(b));
}
