// The one measure by which readings of a sample are compared.
import { sum } from "../../core/numbers.ts";
import { kindOfText } from "./header.ts";
import { hasRowNames, isQuotedIn, type Reading, type SampleRow, widthOf } from "./reading.ts";
import { usedWidth } from "./split.ts";

/** What a row is worth that says nothing for a reading: one field of text, or too many fields. */
export const UNSPLIT = 0.4;
/** What a row is worth that is split, but short. */
const SHORT = 0.7;
/** A table with no uneven row gains this, so that one bad row in a thousand counts. */
const EVEN = 0.2;
/** Skipping a title costs so much, and more by its share of the rows. */
const TITLE = 0.15, TITLE_SHARE = 0.4;
/** A header that is one field short costs this. */
const ROW_NAMES = 0.1;
/** The most that more columns, or more numbers and dates, add. They only settle a tie. */
const TIE = 0.02;

/** A run of spaces inside a text. */
export const GAP = /\S {2,}\S/;
/** What a wrong cut leaves in a cell, and what the cell's row is then worth. The worst is first. */
const LEFTOVERS: [RegExp, number][] = [
  [/\t|[,;|]$/, 0.6],
  [GAP, 0.7],
  [/[,;|]\S/, 0.75],
  [/^'|\\"/, 0.9],
  [/[,;|]/, 0.95],
];
const ANY_LEFTOVER = /[\t,;|]| {2}|^'|\\"/;

/** What a row is worth by its worst cell. Quoted text and numbers may hold anything. */
function tidinessOf(row: SampleRow, reading: Reading): number {
  let worst = 1;
  for (let at = 0; at < row.fields.length; at++) {
    const field = row.fields[at];
    if (!ANY_LEFTOVER.test(field) || isQuotedIn(reading, row, at)) continue;
    const worth = LEFTOVERS.find(([mark]) =>
      mark.test(field) && !(mark === GAP && reading.syntax?.delimiter === "\t")
    )?.[1] ?? 1;
    if (worth < worst && !kindOfText(field)) {
      worst = worth;
    }
  }
  return worst;
}

/** Gives what a row is worth by its number of fields. */
function fitterOf(reading: Reading): (row: SampleRow) => number {
  const header = reading.rows[reading.titleRows], body = reading.rows.slice(reading.titleRows + 1);
  const width = widthOf(reading) + Number(hasRowNames(reading));
  if (width === 1) {
    // A line that is one number or date speaks for one column, if its name is one too.
    const first = body.slice(0, 50), values = first.filter(({ fields }) => isOneValue(fields));
    const share = tidinessOf(header, reading) > 0.9 ? values.length / (first.length || 1) : 0;
    const worth = UNSPLIT + (1 - UNSPLIT) * share;
    return ({ fields }) => usedWidth(fields) > 1 ? 0 : worth;
  }
  const needed = usedWidth(header.fields);
  return ({ fields }) =>
    // A delimiter that only pads the ends of lines has split nothing.
    needed === 1 && usedWidth(fields) === 1
      ? UNSPLIT
      : fields === header.fields
      ? 1
      : usedWidth(fields) > width || fields.length === 1
      ? UNSPLIT
      : fields.length < needed
      ? SHORT
      : 1;
}

/** A space may group a number's thousands, or part two numbers, so that proves nothing. */
function isOneValue([field, ...rest]: string[]): boolean {
  const kind = rest.length === 0 && kindOfText(field);
  return !!kind && !(kind === "number" && /\d +\d/.test(field));
}

/**
 * How well a reading explains its sample: the mean worth of its rows, by their length and by what
 * is left in their cells, less the cost of what it assumes. A tidy, even CSV file gets about 1.2.
 */
export function scoreOf(reading: Reading): number {
  const { rows, titleRows, fault, cost, syntax } = reading, table = rows.slice(titleRows);
  if (table.length === 0) return -Infinity;
  const fitOf = fitterOf(reading);
  let score = sum(table.map((row) => fitOf(row) * tidinessOf(row, reading))) / table.length;
  if (fault || reading.swallows) score *= fault && !fault.unclosed ? 0.6 : 0.8;
  // Columns that are cut by position are always even, so that is no merit.
  if (syntax && reading.isClean) score += EVEN;
  if (titleRows > 0 && syntax) {
    // A title that another reading would split may be that reading's header.
    const doubt = 1 - tidinessOf(rows[titleRows - 1], reading);
    score -= TITLE + TITLE_SHARE * titleRows / rows.length + doubt / 2;
  }
  if (hasRowNames(reading)) score -= ROW_NAMES;
  const last = table.at(-1)!.fields.slice(0, 50), width = widthOf(reading);
  if (width > 1) score += TIE * (last.filter(kindOfText).length / last.length - 2 / width);
  return score - cost;
}
