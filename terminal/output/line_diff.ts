// The part of a line that has to be written again.
import { pinColumns } from "../../core/output.ts";
import { CellReader, closeBidi, hasContested } from "../../core/text.ts";

/** Where to write what, to turn one line into another. Nothing, if they look the same. */
export function lineDifference(
  before: string,
  after: string,
  columns: number,
): { column: number; text: string } | undefined {
  if (before === after) return undefined;
  const whole = () => ({ column: 0, text: pinColumns(after, columns) });
  if (before === "") return whole();
  const old = new CellReader(before), now = new CellReader(after);
  let column = -1, opener = "", from = 0, to = 0, pen = now.pen;
  while (now.skipShared(old) && now.next()) {
    while (old.column < now.start && old.next());
    if (old.column === now.start && old.next() && now.looksLike(old)) continue;
    if (column < 0) [column, from, opener] = [now.start, now.from, now.pen.open()];
    [to, pen] = [now.to, now.penAfter];
  }
  while (now.isAtEnd && old.column <= now.column && old.next());
  // Erasing after a line that fills the window would take its last character too.
  const erase = old.column > now.column ? "\x1b[K" : "";
  if (column < 0) return erase ? { column: now.column, text: erase } : undefined;
  if (erase) [to, pen] = [now.to, now.penAfter];
  // A contested glyph may run over any of the cells after it, so they are written again too.
  if (hasContested(after, from, to)) return whole();
  return { column, text: opener + closeBidi(after.slice(from, to)) + pen.close() + erase };
}
