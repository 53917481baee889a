// Rows of source lines behind their gutters, wrapped to the space.
import { pad, type Printable, stringWidth, themed, wrap } from "../core/mod.ts";
import { currentTheme, type ThemeInForce } from "../kit/mod.ts";
import { type Paint, paintLine, plainLine, type Role, type SourceLine } from "./line.ts";

/** One line of source, with what stands before it. */
export interface Cell {
  readonly line: SourceLine;
  /** Its numbers, padded. A wrapped line has them on its first row only. */
  readonly numbers?: string;
  /** What stands before each of its rows, and says without colour what kind of line it is. */
  readonly sign?: string;
  /** The style under the whole. */
  readonly role?: Role;
}

/** A cell across the whole width, or two side by side. */
export type Row = readonly [Cell] | readonly [Cell, Cell];

/** Numbers give way before the text gets fewer columns than this. */
const LEAST_TEXT = 8;
/** Signs give way below this width, which holds one and a wide character. */
const LEAST_SIGNED = 4;
const DIVIDER = 3;

function gutterOf({ numbers = "", sign = "" }: Cell): number {
  return numbers.length + stringWidth(sign);
}

/** The columns that rows take when `textWidth` gives those of each text. */
function widthOf(rows: readonly Row[], textWidth: (text: string) => number): number {
  let widest = 0;
  for (const row of rows) {
    for (const cell of row) {
      const width = gutterOf(cell) + textWidth(cell.line.text);
      widest = Math.max(widest, row.length === 1 ? width : 2 * width + DIVIDER);
    }
  }
  return widest;
}

/** The columns that rows take when none wraps. */
function naturalWidth(rows: readonly Row[]): number {
  return widthOf(rows, (text) => stringWidth(plainLine(text)));
}

/** The narrowest width at which long lines keep their gutters. */
function leastWidth(rows: readonly Row[]): number {
  return widthOf(rows, () => LEAST_TEXT);
}

/** Whether every gutter is drawn at this width. */
export function fitsIn(rows: readonly Row[], width: number): boolean {
  return width >= leastWidth(rows) || width >= naturalWidth(rows);
}

/** What is the same for every row of a drawing. */
interface Look {
  readonly paint: Paint;
  readonly divider: string;
  readonly hasNumbers: boolean;
  readonly hasSigns: boolean;
}

function drawCell(cell: Cell, width: number, { paint, hasNumbers, hasSigns }: Look): string[] {
  const numbers = hasNumbers && cell.numbers || "", sign = hasSigns && cell.sign || "";
  const room = width - numbers.length - stringWidth(sign), { role } = cell;
  return wrap(paintLine(cell.line, paint), room, { trim: false }).map((piece, index) => {
    const lead = index === 0 ? paint(role ?? "hint", numbers) : " ".repeat(numbers.length);
    return pad(lead + (role ? paint(role, sign + piece) : sign + piece), width);
  });
}

function drawRow(row: Row, width: number, look: Look): string[] {
  if (row.length === 1) return drawCell(row[0], width, look);
  const half = Math.floor((width - DIVIDER) / 2), rest = width - DIVIDER - half;
  const left = drawCell(row[0], half, look), right = drawCell(row[1], rest, look);
  return Array.from(
    { length: Math.max(left.length, right.length) },
    (_, index) => (left[index] ?? pad("", half)) + look.divider + (right[index] ?? pad("", rest)),
  );
}

/**
 * Makes a renderable of rows.
 *
 * @param rowsFor The rows in a theme and at a width, which is `Infinity` for measuring.
 */
export function sheet(rowsFor: (theme: ThemeInForce, width: number) => readonly Row[]): Printable {
  const widths = new WeakMap<readonly Row[], number>();
  const naturalOf = (rows: readonly Row[]) =>
    widths.get(rows) ?? widths.set(rows, naturalWidth(rows)).get(rows)!;
  return themed({
    measure() {
      const rows = rowsFor(currentTheme(), Infinity), max = naturalOf(rows);
      return { min: Math.min(max, leastWidth(rows)), max };
    },
    render({ width: room, height = Infinity }) {
      const theme = currentTheme(), rows = rowsFor(theme, room), lines: string[] = [];
      const natural = naturalOf(rows), width = Math.min(room, natural);
      const { paint, charset } = theme, fits = width === natural;
      const look: Look = {
        paint,
        divider: paint("hint", paint("border", charset === "ascii" ? " | " : " │ ")),
        hasNumbers: fits || width >= leastWidth(rows),
        hasSigns: fits || width >= LEAST_SIGNED,
      };
      // Rows out of sight are only counted.
      const unseen: Look = { ...look, paint: (_, text) => text };
      let hiddenLines = 0;
      for (const row of rows) {
        const drawn = drawRow(row, width, lines.length < height ? look : unseen);
        for (const line of drawn) {
          if (lines.length < height) lines.push(line);
          else hiddenLines++;
        }
      }
      return { width, lines, hiddenLines };
    },
  }, {});
}
