// A select menu's items as buttons, and in a row.
import { type Block, joinBlocks, linesBlock, noteCursorRow, stackBlocks } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { borderSet } from "../core/style.ts";
import { fitLine, stringWidth } from "../core/text.ts";
import { type Body, DEFAULT_PAGE_SIZE, type MenuKind } from "./kind.ts";
import type { RowDrawer } from "./row_drawer.ts";

const BUTTON_HEIGHT = 3;
/** A button's border and padding. */
const BUTTON_MARGIN = 4;

/** The active button has a heavier border, so that it shows without colour too. */
function drawButton(drawer: RowDrawer<number>, index: number, inner: number): Block {
  const { ascii, paint } = drawer.look, active = index === drawer.list.place;
  const border = ascii ? (active ? "ascii" : "asciiDots") : active ? "heavy" : "square";
  const { top, walls, bottom } = borderSet(border);
  const stroke = active ? paint.cursor : paint.hint;
  const [above, below] = [top, bottom].map((e) =>
    stroke(e.left + e.line.repeat(inner + 2) + e.right)
  );
  const label = fitLine(drawer.content(index, inner), inner, "center");
  return {
    width: inner + BUTTON_MARGIN,
    lines: [above, `${stroke(walls.left)} ${label} ${stroke(walls.right)}`, below],
  };
}

function drawButtonColumn(drawer: RowDrawer<number>, width: number, size: number): Body<number> {
  const page = drawer.list.page(size), { places } = page;
  const room = Math.max(0, width - BUTTON_MARGIN - stringWidth(drawer.look.glyphs.noMark));
  const inner = largest(places, (index) => stringWidth(drawer.content(index, room)));
  const block = stackBlocks(places.map((index, row) => {
    const mark = linesBlock([drawer.scrollMark(page, row)], Infinity);
    return joinBlocks([mark, drawButton(drawer, index, inner)], "middle");
  }));
  noteCursorRow(Math.max(0, places.indexOf(drawer.list.place!)) * BUTTON_HEIGHT + 1);
  return { block, size: places.length, placeAt: (_x, y) => places[Math.floor(y / BUTTON_HEIGHT)] };
}

function drawRow(
  drawer: RowDrawer<number>,
  width: number,
  most: number,
  buttons: boolean,
): Body<number> {
  const { ascii, paint } = drawer.look;
  const room = Math.max(1, width - 2 - (buttons ? BUTTON_MARGIN : 3));
  const cell = (index: number) => {
    const content = drawer.content(index, room);
    return buttons
      ? drawButton(drawer, index, stringWidth(content))
      : linesBlock([`${drawer.pointer(index)} ${content} `], Infinity);
  };
  const mark = (shown: boolean, glyph: string) => linesBlock([shown ? paint.hint(glyph) : " "], 1);
  for (let size = Math.min(most, width);; size--) {
    const { places, before, after } = drawer.list.page(Math.max(1, size)), cells = places.map(cell);
    const marks = [mark(before, ascii ? "<" : "‹"), mark(after, ascii ? ">" : "›")];
    const block = joinBlocks(places.length > 0 ? [marks[0], ...cells, marks[1]] : [], "middle");
    size = places.length;
    if (block.width > width && size > 1) continue;
    const placeAt = (x: number, y: number) => {
      let right = 1;
      return block.lines[y] === undefined
        ? undefined
        : places.find((_, i) => x < (right += cells[i].width));
    };
    return { block, size, placeAt };
  }
}

/** What draws a select menu's rows in a layout and a variant. Buttons give way where they do not fit. */
export function selectLayout(
  horizontal: boolean,
  boxed: boolean,
): MenuKind<unknown, number>["drawBody"] {
  return (drawer, width, height, pageSize) => {
    const buttons = boxed && height >= BUTTON_HEIGHT && width > BUTTON_MARGIN + 2;
    // More rows make no room for more items in a row.
    const most = pageSize < Infinity ? pageSize : DEFAULT_PAGE_SIZE;
    if (horizontal) return drawRow(drawer, width, most, buttons);
    const size = Math.min(pageSize, Math.floor(height / BUTTON_HEIGHT));
    return buttons ? drawButtonColumn(drawer, width, size) : undefined;
  };
}
