// Values as people order them.
import { isObject } from "../check.ts";
import { fold } from "../search.ts";
import { stripAnsi } from "../text/escape.ts";
import { hasOwnSpelling, valueText } from "../values.ts";
import { isNumeral, numeralKey } from "./numeral.ts";
import { hasSizeUnit, kiloAmong, splitSize } from "./size.ts";

/** Whether a point in this text is no decimal mark, as in `1.2.3`. */
export function isVersion(text: string): boolean {
  return text.includes(".") && /\d\.\d+\.\d/.test(text);
}

const ZERO = 0x30, POINT = 0x2e, LAST_UNIT = 0xffff;
/** A call takes only so many arguments. */
const UNITS_AT_ONCE = 4096;

function isDigitAt(text: string, at: number): boolean {
  const code = at < text.length ? text.charCodeAt(at) : 0;
  return code >= ZERO && code <= ZERO + 9;
}

/** One flat string. Joining pieces would make a tree of them, which costs twice as much. */
function textOf(units: number[]): string {
  if (units.length <= UNITS_AT_ONCE) return String.fromCharCode.apply(null, units);
  const half = units.length >> 1;
  return textOf(units.slice(0, half)) + textOf(units.slice(half));
}

/**
 * Text whose order by code unit ignores case and accents, and has `2` before `10`. With `amounts`,
 * a number that starts the text may have a fraction, as in `1.25 MB`.
 */
export function textKey(text: string, amounts: boolean): string {
  const plain = fold(stripAnsi(text)), units: number[] = [];
  for (let at = 0; at < plain.length;) {
    if (!isDigitAt(plain, at)) {
      units.push(plain.charCodeAt(at++));
      continue;
    }
    // A run of digits becomes a zero, its length, its digits and an end mark.
    const mayHaveFraction = amounts && at === 0;
    while (plain.charCodeAt(at) === ZERO && isDigitAt(plain, at + 1)) at++;
    let length = 1;
    while (isDigitAt(plain, at + length)) length++;
    units.push(ZERO);
    for (; length >= LAST_UNIT; length -= LAST_UNIT) units.push(LAST_UNIT);
    units.push(length);
    while (isDigitAt(plain, at)) units.push(plain.charCodeAt(at++));
    if (mayHaveFraction && isDigitAt(plain, at + 1) && plain.charCodeAt(at) === POINT) {
      for (at++; isDigitAt(plain, at);) units.push(plain.charCodeAt(at++));
    }
    units.push(1);
  }
  // Texts that read the same go by their own code units.
  units.push(0);
  for (let at = 0; at < text.length; at++) units.push(text.charCodeAt(at));
  return textOf(units);
}

function readNumeral(text: string): unknown {
  return isNumeral(text) ? numeralKey(text) : undefined;
}

/** How to read these texts, if all that have a digit are numerals, or numerals and sizes. */
function numberReaderFor(texts: readonly string[]): ((text: string) => unknown) | undefined {
  // A word such as "n/a" leaves numbers as they are. Among other digits, they are runs.
  const all = (fits: (text: string) => boolean) =>
    texts.every((text) => fits(text) || !/\d/.test(text));
  if (all(isNumeral)) return readNumeral;
  if (!all((text) => isNumeral(splitSize(text, 1)?.[0] ?? text))) return undefined;
  if (!texts.some(hasSizeUnit)) return undefined;
  const kilo = kiloAmong(texts);
  return (text) => {
    const size = splitSize(text, kilo);
    return size ? Number(size[0]) * size[1] : readNumeral(text);
  };
}

/** Gives each of these values a stand-in, whose plain order is their natural order. */
export function naturalKeyFor(values: readonly unknown[]): (value: unknown) => unknown {
  const texts = values.filter((value) => typeof value === "string");
  const readNumber = numberReaderFor(texts), amounts = !!readNumber || !texts.some(isVersion);
  return (value) => {
    if (typeof value === "string") return readNumber?.(value) ?? textKey(value, amounts);
    if (!isObject(value) || value instanceof Date || !hasOwnSpelling(value)) return value;
    const spelled = valueText(value);
    return readNumeral(spelled) ?? textKey(spelled, amounts);
  };
}
