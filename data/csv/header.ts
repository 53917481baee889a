// Tells names from data.
import { isBlankish } from "./column_type.ts";
import { readDate } from "./dates.ts";
import { readNumber } from "./numbers.ts";

/** The rows that are looked at below a first one. */
const ROWS_BELOW = 50;

/** Whether a field is a number or a date, and so is hardly a name. */
export function isData(field: string): boolean {
  return (readNumber(field, ".") ?? readNumber(field, ",") ?? readDate(field, "dmy") ??
    readDate(field, "mdy")) !== undefined;
}

/** Whether a field is a year, or a month or a day in digits alone. */
export function isYear(field: string): boolean {
  return /^(1[5-9]|2[01])\d\d(\.0|(0[1-9]|1[0-2])([0-3]\d)?)?$/.test(field);
}

/** What a field spells, however loosely, unless that is plain text. */
export function kindOfText(field: string): "number" | "date" | "time" | undefined {
  if (!/\d/.test(field)) return undefined;
  if (/^[12]\d{3}-(0[1-9]|1[0-2])$/.test(field)) return "date";
  if ((readNumber(field, ".", true) ?? readNumber(field, ",", true)) !== undefined) return "number";
  // ISO 8601 allows a comma before the fraction of a second.
  const whole = field.replace(/(?<=:\d\d:\d\d)[.,]\d+$/, "");
  if ((readDate(whole, "dmy", true) ?? readDate(whole, "mdy", true)) !== undefined) return "date";
  return /^\d\d?:\d\d(:\d\d)?$/.test(whole) ? "time" : undefined;
}

const UNIT = /^[<>~]?\d[\d.,]* ?[A-Za-zµ°]{1,3}$|[%$€£]/;

/** As {@link kindOfText}, but a number may have a unit, and what is no word has its shape for a kind. */
function kindOfCell(field: string): string | undefined {
  const kind = kindOfText(field);
  if (kind || field.length > 200) return kind;
  if (/^[<>~]?\d/.test(field) && UNIT.test(field)) return "number";
  // As in 10.0.0.1 and 3d4h.
  if (/^\d\S*$/.test(field)) return field.replace(/\d+/g, "0").replace(/\p{L}+/gu, "a");
  return /^\.{0,2}\/\w|^\w+:\/\/|^[\w.+-]+@\w+\./.test(field) ? "address" : undefined;
}

/** For each column, the kind of nearly all of its cells. */
function kindsOf(rows: readonly string[][], width: number): (string | undefined)[] {
  return Array.from({ length: width }, (_, column) => {
    const kinds = rows.slice(0, ROWS_BELOW).map((fields) => fields[column] ?? "")
      .filter((field) => !isBlankish(field)).map(kindOfCell);
    return [...Map.groupBy(kinds, (kind) => kind)].find(([, all]) =>
      all.length >= 0.8 * kinds.length
    )?.[0];
  });
}

/** Whether a first row's text comes back in its column, but for its digits, as a label or a serial does. */
function recurs(first: readonly string[], column: number, below: readonly string[][]): boolean {
  const stemOf = (field = "") => field.replace(/\d+/g, "0"), stem = stemOf(first[column]);
  // A header may be repeated, whole.
  const rows = below.slice(0, ROWS_BELOW).filter((row) => row.some((one, at) => one !== first[at]));
  const count = rows.filter((row) => stemOf(row[column]) === stem).length;
  return count > 1 && 3 * count >= rows.length;
}

/** The fields of a first row that have the type of their column, and how many name one instead. */
export function weighHeader(
  first: readonly string[],
  below: readonly string[][],
): { data: string[]; names: number } {
  const data: string[] = [], kinds = kindsOf(below, Math.min(first.length, 200));
  // pandas numbers the columns that have no names.
  if (first.length > 2 && first.every((field, at) => field === (at ? String(at - 1) : ""))) {
    return { data, names: first.length };
  }
  let names = 0;
  kinds.forEach((kind, column) => {
    const field = first[column];
    if (isBlankish(field)) return;
    if (!kind) {
      if (!kindOfCell(field) && recurs(first, column, below)) data.push(field);
      return;
    }
    // A year above plain numbers may be either, so it is left to the other columns.
    if (
      isYear(field) &&
      !below.slice(0, ROWS_BELOW).every((row) =>
        isYear(row[column]) || isBlankish(row[column] ?? "")
      )
    ) return;
    const hasOwnUnit = kind === "number" && UNIT.test(field) &&
      !below.slice(0, ROWS_BELOW).some((row) => UNIT.test(row[column] ?? ""));
    if (kindOfCell(field) === kind && !hasOwnUnit) data.push(field);
    else names++;
  });
  return { data, names };
}

/**
 * Whether each field of the first line is quoted, unlike those of the next row: that marks them as
 * names. A line with no row below it counts only if it `mayStandAlone`.
 */
export function quotesNames(text: string, mayStandAlone: boolean): boolean {
  // Quotes that every field needs say nothing.
  if (!/^("([^"]|"")*"[,;|\t])*?"[^",;|\t\r\n]*"(?!")/.test(text)) return false;
  const [first, second] = text.replace(/"[^"]*"/g, (field) => field.length > 2 ? '"' : "")
    .replace(/"+/g, '"').split(/[\r\n]+/, 2);
  if (!/^"([,;|\t]")*$/.test(first)) return false;
  if (!second) return mayStandAlone;
  return /[^",;|\s]/.test(second) && (first.length > 1 || !/[,;|\t]/.test(second));
}
