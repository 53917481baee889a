// Keeps text in its columns on a terminal that gives a glyph another width than we do.
import { sliceColumns } from "../text/cut.ts";
import { stripAnsi } from "../text/escape.ts";
import { Attribute, Pen, PLAIN } from "../text/pen.ts";
import { hasContested, scan, TO_CLUSTER_END } from "../text/scanner.ts";
import { spaces, stringWidth } from "../text/width.ts";

const WRAP_OFF = "\x1b[?7l", WRAP_ON = "\x1b[?7h";

/** How the cursor finds a column again, once a glyph has left it in an unknown one. */
interface Bearings {
  /** Written before the glyph. */
  mark: string;
  /** Moves to `offset` columns from the glyph, which was counted in `column`. */
  moveTo(column: number, offset: number): string;
}

const FROM_LEFT_EDGE: Bearings = {
  mark: "",
  moveTo: (column, offset) => `\x1b[${column + offset + 1}G`,
};
const FROM_SAVED_CURSOR: Bearings = {
  mark: "\x1b7",
  moveTo: (_, offset) =>
    `\x1b8${offset ? `\x1b[${Math.abs(offset)}${offset > 0 ? "C" : "D"}` : ""}`,
};

/** Erases what a wide glyph ran over. A background colour would fill the row. */
function eraseRest({ bg }: Pen): string {
  return bg ? `\x1b[49m\x1b[K\x1b[${bg}m` : "\x1b[K";
}

/**
 * A finished line as it is written, so that each cell lands where it was counted: a contested glyph
 * is drawn on blank cells with autowrap off, and then the cursor is put after them. If the line has
 * such a glyph, the rest of its row is erased. A line wider than the window is left to wrap.
 */
export function pinColumns(line: string, columns: number, startsAtEdge = true): string {
  if (!hasContested(line) || stringWidth(line) > columns) return line;
  const { mark, moveTo } = startsAtEdge ? FROM_LEFT_EDGE : FROM_SAVED_CURSOR;
  let pinned = "", copied = 0, column = 0, pen = new Pen();
  /** The width of the cell on the left, unless that is contested too. */
  let neighbour = 0;
  for (let at = scan(line, 0, -1, TO_CLUSTER_END).next; at < line.length;) {
    const { end, next, width } = scan(line, at, Infinity, TO_CLUSTER_END);
    const contested = hasContested(line, at, end);
    if (contested) {
      const before = line.slice(copied, at), cluster = line.slice(at, end);
      pinned += before;
      pen.read(before);
      // Past the last column there is no cell to spoil. tmux joins whatever follows a joiner.
      if (column < columns) pinned += pin(stripAnsi(cluster).replace(/\u200d+$/, ""), width);
      const after = pen.over(PLAIN).read(cluster);
      pinned += pen.changeTo(after);
      [pen, copied] = [after, end];
    }
    neighbour = contested ? 0 : width;
    column += width;
    at = next;
  }
  return pinned + line.slice(copied);

  function pin(glyph: string, width: number): string {
    // Erased cells take a background colour, but neither inverse nor an underline.
    const blank = pen.attributes & Attribute.inverse || pen.underline
      ? spaces(width) + moveTo(column, 0)
      : `\x1b[${width || 1}X`;
    const drawn = WRAP_OFF + mark + blank + glyph;
    if (column + width < columns) return drawn + moveTo(column, width) + WRAP_ON + eraseRest(pen);
    if (width > 1 || neighbour === 0) return drawn + WRAP_ON;
    // kitty makes room for a wide glyph in the last column by taking the cell on its left.
    const repair = pen.close() + sliceColumns(line, column - neighbour, column) + pen.open();
    return drawn + moveTo(column, -neighbour) + repair + WRAP_ON;
  }
}
