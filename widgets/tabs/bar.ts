// The row of titles over a page.
import { stringWidth, truncate } from "../../core/mod.ts";
import { currentTheme, textBlock } from "../../kit/mod.ts";

/** A stretch of the bar, and the page that a click on it turns to. */
export interface BarPart {
  readonly text: string;
  readonly width: number;
  readonly page: number;
}

/** The titles in view: the open one, and as many of those around it as fit whole. */
function inView(widths: readonly number[], open: number, room: number): [number, number] {
  const fits = (from: number, to: number) =>
    widths.slice(from, to).reduce((sum, width) => sum + width, 0) +
        Number(from > 0) + Number(to < widths.length) <= room;
  let from = open, to = open + 1;
  while (from > 0 && fits(from - 1, to)) from--;
  while (to < widths.length && fits(from, to + 1)) to++;
  return [from, to];
}

/** Lays the titles out. Brackets show the open one without colour, and marks those out of view. */
export function barParts(
  titles: readonly string[],
  open: number,
  room: number,
  hasFocus: boolean,
): BarPart[] {
  const { paint, charset, glyphs: { ellipsis } } = currentTheme();
  const clean = titles.map((title) => textBlock([title], { width: Infinity }).lines[0]);
  const [from, to] = inView(clean.map((title) => stringWidth(title) + 2), open, room);
  const part = (text: string, page: number) => ({ text, page, width: stringWidth(text) });
  const [left, right] = charset === "ascii" ? "<>" : "‹›";
  const before = from > 0 ? [part(paint("hint", left), from - 1)] : [];
  const after = to < titles.length ? [part(paint("hint", right), to)] : [];
  const spare = Math.max(1, room - before.length - after.length - 2);
  const shown = clean.slice(from, to).map((title, offset) => {
    if (from + offset !== open) return part(` ${title} `, from + offset);
    const cut = stringWidth(title) > spare ? truncate(title, spare, { ellipsis }) : title;
    return part(paint(hasFocus ? "selected" : "active", `[${cut}]`), open);
  });
  return [...before, ...shown, ...after];
}

/** The page that a column of the bar stands for. */
export function pageAt(parts: readonly BarPart[], column: number): number | undefined {
  let end = 0;
  return parts.find(({ width }) => column < (end += width))?.page;
}
