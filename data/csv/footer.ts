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
  const starts = lineStarts(text);
  if (starts.length <= count + 1) return text;
  const end = starts.at(-count)!, cutsQuote = text.slice(0, end).split('"').length % 2 === 0;
  return cutsQuote ? text : `${text.slice(0, end)}\n`;
}
