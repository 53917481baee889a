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
  if ((readDate(field, "dmy", true) ?? readDate(field, "mdy", true)) !== undefined) return "date";
  return /^\d\d?:\d\d(:\d\d)?$/.test(field) ? "time" : undefined;
}

/** For each column, the kind of nearly all of its cells. */
function kindsOf(rows: readonly string[][], width: number): ReturnType<typeof kindOfText>[] {
  return Array.from({ length: width }, (_, column) => {
    const kinds = rows.slice(0, ROWS_BELOW).map((fields) => fields[column] ?? "")
      .filter((field) => !isBlankish(field)).map(kindOfText);
    return [...Map.groupBy(kinds, (kind) => kind)].find(([, all]) =>
      all.length >= 0.8 * kinds.length
    )?.[0];
  });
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
    if (!kind || isBlankish(field)) return;
    // A year above plain numbers may be either, so it is left to the other columns.
    if (
      isYear(field) &&
      !below.slice(0, ROWS_BELOW).every((row) =>
        isYear(row[column]) || isBlankish(row[column] ?? "")
      )
    ) return;
    const hasOwnUnit = kind === "number" && /[%$€£]/.test(field) &&
      !below.slice(0, ROWS_BELOW).some((row) => /[%$€£]/.test(row[column]));
    if (kindOfText(field) === kind && !hasOwnUnit) data.push(field);
    else names++;
  });
  return { data, names };
}
