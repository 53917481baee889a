// Finds the decimal point in a number as any locale writes it.

/** The two marks that are a point in one locale, and part the thousands in another. */
export type DecimalMark = "." | ",";

/** Digits of any script with the marks between them. The dot of a symbol, as in `Rs.5`, is no point. */
const NUMBER =
  /(?:(?<!\p{L})\.)?\p{Nd}+(?:(?:[.,'’_\u00a0\u2009\u202f\u066c]|(?<!\p{Nd}{4}|[.,]\p{Nd}+) (?=\p{Nd}{3}(?!\p{Nd})))\p{Nd}+)*/u;
/** `12.840` and `12,840` may each be twelve or twelve thousand. */
const AMBIGUOUS = /^(?!0)\p{Nd}{1,3}([.,])\p{Nd}{3}$/u;
const DOTTED_THOUSANDS = /^\p{Nd}{1,3}(?:\.\p{Nd}{3})+(?:,\p{Nd}+)?$/u;
const ONE_COMMA = /^[^.,]+,[^.,]+$/;

/** The decimal mark that a number's spelling proves. */
function spelledMark(number: string): DecimalMark | undefined {
  if (!/[.,]/.test(number) || AMBIGUOUS.test(number)) return undefined;
  return DOTTED_THOUSANDS.test(number) || ONE_COMMA.test(number) ? "," : ".";
}

/** The decimal mark with which an ambiguous text comes near to the value that it stands for. */
function valuedMark(text: string, value: unknown): DecimalMark | undefined {
  const [number, mark] = AMBIGUOUS.exec(NUMBER.exec(text)?.[0] ?? "") ?? [];
  if (!number || (typeof value !== "number" && typeof value !== "bigint")) return undefined;
  const size = Math.abs(Number(value)) * (text.includes("%") ? 100 : 1);
  const isNear = (read: number) => read > size / 2 && read < size * 2;
  const whole = Number(number.replace(mark, ""));
  if (isNear(whole / 1000)) return mark as DecimalMark;
  if (isNear(whole)) return mark === "." ? "," : ".";
}

/** The decimal mark of a column, if its texts, or failing them its values, prove one. */
export function decimalMarkOf(
  texts: readonly string[],
  valueAt: (row: number) => unknown,
): DecimalMark | undefined {
  let found: DecimalMark | undefined;
  for (const text of texts) {
    const mark = spelledMark(NUMBER.exec(text)?.[0] ?? "");
    if (mark === ".") return mark;
    found ??= mark;
  }
  for (let row = 0; !found && row < texts.length; row++) {
    found = valuedMark(texts[row], valueAt(row));
  }
  return found;
}

/** Where the whole part of a text's number ends: at its point, its exponent or its unit. -1 without one. */
export function decimalPointIn(text: string, columnMark: DecimalMark = "."): number {
  const match = NUMBER.exec(text);
  if (!match) return -1;
  const [number] = match, point = number.indexOf(spelledMark(number) ?? columnMark);
  return match.index + (point < 0 ? number.length : point);
}
