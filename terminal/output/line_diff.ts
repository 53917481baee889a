// The part of a line that has to be written again.
import { pinColumns } from "../../core/output.ts";
import { cellsOf, hasContested, sliceColumns } from "../../core/text.ts";

/** Where to write what, to turn one line into another. Nothing, if they look the same. */
export function lineDifference(
  before: string,
  after: string,
  columns: number,
): { column: number; text: string } | undefined {
  if (before === after) return undefined;
  const whole = () => ({ column: 0, text: pinColumns(after, columns) });
  if (before === "") return whole();
  const old = cellsOf(before), now = cellsOf(after);
  let start = 0, end = now.length;
  while (start < end && old[start] === now[start]) start++;
  // Erasing after a line that fills the window would take its last character too.
  const erase = old.length > now.length ? "\x1b[K" : "";
  if (!erase) { while (end > start && old[end - 1] === now[end - 1]) end--; }
  if (start === end && !erase) return undefined;
  while (start > 0 && (now[start] === "" || old[start] === "")) start--;
  while (now[end] === "") end++;
  // A contested glyph may run over any of the cells after it, so they are written again too.
  if (hasContested(now.slice(start, end).join(""))) return whole();
  return { column: start, text: sliceColumns(after, start, end) + erase };
}
