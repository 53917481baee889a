// What each cell of a column stands for, with a word about those that do not fit.
import { isBlankish, type Meaning } from "../data/meaning.ts";
import { ownCopy } from "./memory.ts";
import type { Warn } from "./report.ts";
import { cellText, shownCell } from "./rows.ts";

/** A cell's stand-in for `compareValues`. */
export type Key = ReturnType<Meaning["keyOf"]>;

/** Whether a moment is spelled with no day. */
export function isTimeOfDay(text: string): boolean {
  return /^\s*\d\d?:\d\d/.test(text);
}

/** Warns if a column that is compared or added up could be read in two ways. */
export function warnOfDoubt(name: string, { kind, doubt }: Meaning, warn: Warn): void {
  // A point is a decimal mark wherever nothing says otherwise.
  if (doubt === undefined || (kind === "number" && !doubt.includes(","))) return;
  const [option, reading] = kind === "date"
    ? ["dateOrder", "the day first"]
    : ["decimal", "a comma between thousands"];
  warn(`Column "${name}" has "${doubt}", which was read with ${reading}`, { option });
}

/** Dates and text are slow to read and often repeat, so this many are remembered. */
const REMEMBERED = 10_000;

/**
 * Gives the key of a cell, and warns once of one that is unlike its column. `fate` says what becomes
 * of that. A word among numbers gets a warning only if `mindsWords`.
 */
export function keyReader(
  name: string,
  meaning: Meaning,
  fate: string,
  warn: Warn,
  mindsWords = false,
): (cell: unknown) => Key {
  let hasWarned = false;
  const read = (cell: unknown) => {
    const key = meaning.keyOf(shownCell(cell));
    if (key !== null || hasWarned) return key;
    const text = cellText(cell).trim(), hasDigit = /\d/.test(text);
    if (hasDigit || (mindsWords && !isBlankish(text))) {
      hasWarned = true;
      const option = !hasDigit ? undefined : meaning.kind === "date" ? "dateOrder" : "decimal";
      warn(`Column "${name}" has "${text}", which is unlike the rest and ${fate}`, { option });
    }
    return key;
  };
  if (meaning.kind === "number") return read;
  const known = new Map<unknown, Key>();
  return (cell) => {
    let key = known.get(cell);
    if (key !== undefined) return key;
    key = read(cell);
    if (known.size < REMEMBERED && typeof cell === "string") known.set(ownCopy(cell), key);
    return key;
  };
}
