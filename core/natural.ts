// Values as people order them.
import { isObject } from "./check.ts";
import { fold } from "./search.ts";
import { stripAnsi } from "./text/escape.ts";
import { hasOwnSpelling, valueText } from "./values.ts";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Text in which a point is no decimal mark. */
export const VERSION = /\d\.\d+\.\d/;
/** Keys are remembered while a column has so few distinct values that this pays. */
const MOST_REMEMBERED = 10_000;

const lengthFirst = (digits: string) => `0${String.fromCharCode(digits.length)}${digits}`;

/**
 * Text whose order by code unit ignores case and accents, and has `2` before `10`. With `amounts`,
 * a number that starts the text may have a fraction, as in `1.25 MB`.
 */
export function textKey(text: string, amounts: boolean): string {
  const plain = fold(stripAnsi(text));
  const key = plain.replace(
    amounts ? /0*(\d+)(?:(?<=^\d+)\.(\d+))?/g : /0*(\d+)()/g,
    (_, digits, fraction = "") => `${lengthFirst(digits)}${fraction}\x01`,
  );
  return `${key}\0${text}`;
}

/** Stand-ins whose plain order is the natural order of a column's values. */
export function naturalKeys(values: readonly unknown[]): unknown[] {
  const hasText = (test: (text: string) => boolean) =>
    values.some((value) => typeof value === "string" && test(value));
  // A word such as "n/a" leaves numerals as they are. Among other digits, they are runs.
  const numerals = !hasText((text) => /\d/.test(text) && !DECIMAL.test(text));
  const amounts = numerals || !hasText((text) => VERSION.test(text));
  const keys = new Map<string, unknown>();
  return values.map((value) => {
    if (isObject(value) && !(value instanceof Date) && hasOwnSpelling(value)) {
      const spelled = valueText(value);
      return DECIMAL.test(spelled) ? Number(spelled) : textKey(spelled, amounts);
    }
    if (typeof value !== "string") return value;
    const isRemembered = keys.size < MOST_REMEMBERED;
    const key = (isRemembered ? keys.get(value) : undefined) ??
      (numerals && DECIMAL.test(value) ? Number(value) : textKey(value, amounts));
    if (isRemembered) keys.set(value, key);
    return key;
  });
}
