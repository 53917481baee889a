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

function isDigitAt(text: string, at: number): boolean {
  const code = at < text.length ? text.charCodeAt(at) : 0;
  return code >= 0x30 && code <= 0x39;
}

function digitsEnd(text: string, at: number): number {
  while (isDigitAt(text, at)) at++;
  return at;
}

/** A count as text that sorts by it. */
function countText(count: number): string {
  return count < 0xffff ? String.fromCharCode(count) : `\uffff${countText(count - 0xffff)}`;
}

/**
 * Text whose order by code unit ignores case and accents, and has `2` before `10`. With `amounts`,
 * a number that starts the text may have a fraction, as in `1.25 MB`.
 */
export function textKey(text: string, amounts: boolean): string {
  const plain = fold(stripAnsi(text));
  let key = "", copied = 0;
  for (let at = 0; at < plain.length; at++) {
    if (!isDigitAt(plain, at)) continue;
    let start = at, end = digitsEnd(plain, at);
    while (start < end - 1 && plain[start] === "0") start++;
    key += `${plain.slice(copied, at)}0${countText(end - start)}${plain.slice(start, end)}`;
    if (amounts && at === 0 && plain[end] === "." && isDigitAt(plain, end + 1)) {
      key += plain.slice(end + 1, end = digitsEnd(plain, end + 1));
    }
    key += "\x01";
    copied = at = end;
  }
  return `${key}${plain.slice(copied)}\0${text}`;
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
