// Values as people order them.
import { isObject } from "./check.ts";
import { fold } from "./search.ts";
import { stripAnsi } from "./text/escape.ts";
import { hasOwnSpelling, valueText } from "./values.ts";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Text whose order by code unit ignores case and accents, and has `2` before `10`. */
function textKey(text: string): string {
  const lengthFirst = (_: string, digits: string) =>
    `0${String.fromCharCode(digits.length)}${digits}`;
  return `${fold(stripAnsi(text)).replace(/0*(\d+)/g, lengthFirst)}\0${text}`;
}

/** Stand-ins whose plain order is the natural order of a column's values. */
export function naturalKeys(values: readonly unknown[]): unknown[] {
  // Among other text, digits are runs, as in a version.
  const isNumerals = values.every((value) =>
    typeof value !== "string" || value === "" || DECIMAL.test(value)
  );
  const keys = new Map<string, unknown>();
  return values.map((value) => {
    if (isObject(value) && !(value instanceof Date) && hasOwnSpelling(value)) {
      const spelled = valueText(value);
      return DECIMAL.test(spelled) ? Number(spelled) : textKey(spelled);
    }
    if (typeof value !== "string") return value;
    if (!keys.has(value)) keys.set(value, isNumerals && value ? Number(value) : textKey(value));
    return keys.get(value);
  });
}
