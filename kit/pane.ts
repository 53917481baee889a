// The look that the rows of every list, tree and table have in a pane of an app.
import { type Block, currentTheme, joinBlocks, noteCursorRow } from "../core/layout.ts";
import { painter, rolePainter, type Style } from "../core/style.ts";
import {
  Attribute,
  eachRun,
  fitLine,
  mapPens,
  PLAIN,
  shorten,
  sliceColumns,
  spaces,
  stringWidth,
  stripAnsi,
} from "../core/text.ts";
import { isScrollable, type ScrollBar, type ScrollExtent } from "./scroll_bar.ts";

/** The block elements, of which data bars and sparklines are made. */
const BLOCKS = /([\u2580-\u259f]+)/;

/** A line without what would break a bar or be hard to read on it. Underlines and links stay. */
function withoutColors(line: string): string {
  return mapPens(line, (original) => {
    const pen = original.over(PLAIN);
    pen.fg = pen.bg = pen.underlineColor = "";
    pen.attributes &= ~(Attribute.dim | Attribute.inverse);
    return pen;
  });
}

/** Paints a line, padded already, as the cursor's bar. `own` is a style in place of the theme's. */
export function cursorBar(line: string, focused: boolean, own?: Style): string {
  const { styles } = currentTheme();
  const style = focused ? own ?? styles.cursorBar : styles.restingBar, paint = painter(style);
  const plain = withoutColors(line);
  if (typeof style === "function" || !style.inverse || style.fg === undefined) return paint(plain);
  // Inverted, a data bar would be a hole in the cursor's, so it is drawn on the same colour.
  const paintBlocks = painter({ bg: style.fg });
  let painted = "";
  eachRun(plain, (run, pen) => {
    run.split(BLOCKS).forEach((part, index) => {
      if (part) {
        painted += (index % 2 ? paintBlocks : paint)(PLAIN.changeTo(pen) + part + pen.close());
      }
    });
  });
  return painted;
}

/** What a page of rows in a pane is drawn from. */
export interface PanePage {
  /** All the columns, the mark's and the scroll bar's too. With `Infinity`, what the rows need. */
  width: number;
  /** How many rows there are. */
  count: number;
  /** Which of them has the cursor, or -1. */
  cursor: number;
  focused: boolean;
  /** A row's clean text, for the room that it has. One that is wider is cut, and shows that. */
  row(index: number, room: number): string;
  extent: ScrollExtent | undefined;
  scrollBar: ScrollBar;
  /** The row of the widget where the first goes, so that clicks find the scroll bar. */
  top?: number;
  /** In place of the theme's. */
  marks?: { cursor: string; restingCursor: string };
  barStyle?: Style;
  ascii?: boolean;
}

/** The columns before a row's text: the cursor's mark, and a space unless the mark is wide. */
export function gutterOf(marks: PanePage["marks"] = currentTheme().glyphs): number {
  return Math.max(2, stringWidth(marks.cursor), stringWidth(marks.restingCursor));
}

/** Draws rows with the cursor's mark and bar, and a scroll bar if there are more. */
export function drawPanePage(page: PanePage): Block {
  const { cursor, focused, extent, marks = currentTheme().glyphs, top = 0 } = page;
  const gutter = gutterOf(marks), mark = focused ? marks.cursor : marks.restingCursor;
  // The scroll bar gives way to the text.
  const hasBar = isScrollable(extent) && page.width > gutter + 2;
  const room = Math.max(0, page.width - gutter - (hasBar ? 1 : 0));
  const texts = Array.from({ length: page.count }, (_, row) => shorten(page.row(row, room), room));
  const width = page.width < Infinity
    ? page.width - (hasBar ? 1 : 0)
    : texts.reduce((most, text) => Math.max(most, gutter + stringWidth(text)), 0);
  const lines = texts.map((text, row) =>
    row === cursor
      ? cursorBar(fitLine(fitLine(mark, gutter) + text, width), focused, page.barStyle)
      : fitLine(spaces(gutter) + text, width)
  );
  if (cursor >= 0) noteCursorRow(top + cursor);
  const track = { x: width, y: top, length: lines.length };
  const bar = page.scrollBar.draw(hasBar ? extent : undefined, track, focused, page.ascii);
  return joinBlocks([{ width, lines }, bar], "top");
}

/** `width` columns of a line from `left` on, with an ellipsis on each side where text is cut off. */
export function sliceWithMarks(line: string, left: number, width: number): string {
  const { ellipsis } = currentTheme().glyphs, size = stringWidth(ellipsis);
  const hasText = (from: number, to: number) =>
    width > 2 * size && stripAnsi(sliceColumns(line, from, to)).trim() !== "";
  const isCutBefore = left > 0 && hasText(0, left + 1), end = left + width;
  const isCutAfter = stringWidth(line) > end && hasText(end - 1, Infinity);
  const from = left + (isCutBefore ? size : 0), to = end - (isCutAfter ? size : 0);
  const mark = rolePainter("hint")(ellipsis);
  return (isCutBefore ? mark : "") + fitLine(sliceColumns(line, from, to), to - from) +
    (isCutAfter ? mark : "");
}
