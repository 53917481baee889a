// The part of a line that has to be written again.
import { cellsOf, sliceColumns } from "../core/cut.ts";

/** Where to write what, to turn one line into another. Nothing, if they look the same. */
export function lineDifference(
  before: string,
  after: string,
): { column: number; text: string } | undefined {
  if (before === after) return undefined;
  if (before === "") return { column: 0, text: after };
  const old = cellsOf(before), now = cellsOf(after);
  let start = 0, end = now.length;
  while (start < end && old[start] === now[start]) start++;
  // Erasing after a line that fills the window would take its last character too.
  const erase = old.length > now.length ? "\x1b[K" : "";
  if (!erase) { while (end > start && old[end - 1] === now[end - 1]) end--; }
  if (start === end && !erase) return undefined;
  while (start > 0 && (now[start] === "" || old[start] === "")) start--;
  while (now[end] === "") end++;
  return { column: start, text: sliceColumns(after, start, end) + erase };
}
