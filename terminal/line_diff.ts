// The part of a line that has to be written again.
import { Cutter, sliceColumns } from "../core/cut.ts";
import { scan, TO_CLUSTER_END } from "../core/scanner.ts";

/** What each column shows, with its style. The second half of a wide character is empty. */
function cellsOf(line: string): string[] {
  const cells: string[] = [], cutter = new Cutter(line);
  let leading = "", latest = -1;
  for (let at = scan(line, 0, -1, TO_CLUSTER_END).next; at < line.length;) {
    const { end, next, width } = scan(line, at, Infinity, TO_CLUSTER_END);
    const cell = cutter.piece(at, end);
    at = next;
    if (width > 0) {
      latest = cells.push(leading + cell) - 1;
      for (let half = 1; half < width; half++) cells.push("");
      leading = "";
    } else if (latest >= 0) cells[latest] += cell;
    else leading += cell;
  }
  return cells;
}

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
