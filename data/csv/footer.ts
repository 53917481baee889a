// Finds the last rows of a text, which `skipFooter` drops.
import type { Splitter } from "./split.ts";

/** The offsets of the lines that are not blank. */
function lineStarts(text: string, from = 0): number[] {
  return [...text.slice(from).matchAll(/[^\r\n]+/g)].filter(([line]) => line.trim())
    .map(({ index }) => from + index);
}

/** Where the last `count` whole rows begin. From a broken quote on, each line is a row. */
export function footerStart(
  text: string,
  count: number,
  isLast: boolean,
  split: Splitter,
  isRow: (fields: string[], start: number) => boolean,
): number {
  const starts: number[] = [];
  const { end, fault } = split(text, (fields, start) => isRow(fields, start) && starts.push(start));
  const broken = fault && (isLast || !fault.unclosed) ? lineStarts(text, end) : [];
  return starts.concat(broken).at(-count) ?? 0;
}

/** A whole file less its last lines, so that they have no say in its dialect. */
export function aboveFooter(text: string, count: number): string {
  // The lines inside a pair of quotes are one row.
  const flat = text.replace(/(?<=^|[,;|\t\r\n])"[^"]*"/g, (field) => field.replace(/[\r\n]/g, " "));
  const starts = lineStarts(flat);
  return starts.length <= count + 1 ? text : `${text.slice(0, starts.at(-count))}\n`;
}
