import { shorten } from "../text/cut.ts";
import { type Align, stringWidth } from "../text/width.ts";
import type { Painter } from "./style.ts";

/** The columns that a title needs besides its own: a space and a dash on each side. */
export const TITLE_MARGIN = 4;

/** A horizontal line that may carry a title. */
export interface TitledLine {
  /** Clean, on one line, and styled already. */
  title: string;
  align: Align;
  glyph: string;
  paintLine: Painter;
}

/** Draws the line `width` wide between two corners. The dashes give way before the title does. */
export function drawTitledLine(line: TitledLine, width: number, left = "", right = ""): string {
  const { glyph, align, paintLine } = line;
  if (line.title === "" || width < 3) return paintLine(left + glyph.repeat(width) + right);
  const title = shorten(line.title, width - 2);
  const dashes = width - 2 - stringWidth(title);
  const margin = (most: number) => dashes > most ? most : Math.ceil(dashes / 2);
  const before = align === "left"
    ? margin(4)
    : align === "right"
    ? dashes - margin(3)
    : dashes >> 1;
  return paintLine(left + glyph.repeat(before) + " ") + title +
    paintLine(" " + glyph.repeat(dashes - before) + right);
}
