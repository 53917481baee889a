// Making and joining blocks, so that children keep their focus and their clicks.
import {
  arrayOf,
  check,
  INTEGER,
  isObject,
  OBJECT,
  ROOM,
  type Rule,
  shape,
  SIZE,
  STRING,
  typed,
} from "../core/check.ts";
import * as layout from "../core/layout.ts";
import type { Block, Content, Measure, Point, Space } from "../core/layout.ts";
import { fitLine, sanitizeLine } from "../core/text.ts";

/** Accepts a {@link Block}. */
export const BLOCK: Rule = typed(
  "a block, with a width and lines",
  (value) => isObject(value) && typeof value.width === "number" && Array.isArray(value.lines),
);
const POINT = shape({ x: INTEGER, y: INTEGER }, "x", "y");

/** Throws unless the value is a {@link Space}. */
export function checkRoom(space: Space): void {
  check("space", space, OBJECT);
  check("space.width", space.width, ROOM);
  check("space.height", space.height ?? 0, ROOM);
}

/**
 * Measures a child, once for each frame.
 *
 * @param content Text or any renderable.
 * @param space The most rows that it may have.
 * @returns The widths that it can use.
 */
export function measureContent(content: Content, space: { height?: number } = {}): Measure {
  check("content", content, layout.CONTENT);
  check("space.height", space.height ?? 0, ROOM);
  return layout.measureChild(layout.toRenderable(content), space.height);
}

/**
 * Draws a child. Unlike the child's own `render`, it lets the focus and clicks find a widget.
 *
 * @param content Text or any renderable.
 * @param space The room that it is offered.
 * @returns Its lines, with the regions of the widgets among them.
 */
export function drawContent(content: Content, space: Space): Block {
  check("content", content, layout.CONTENT);
  checkRoom(space);
  return layout.renderChild(layout.toRenderable(content), space);
}

/**
 * Makes a block of lines that do not wrap. They keep their styles, and are made safe to print.
 *
 * @param lines One for each row.
 * @param space They are cut or padded to its width, or with `Infinity` to the widest, and stop at its height.
 * @returns The block.
 */
export function textBlock(lines: readonly string[], space: Space): Block {
  check("lines", lines, arrayOf(STRING));
  checkRoom(space);
  const { width, height } = space, clean = lines.slice(0, height).map((line) => sanitizeLine(line));
  return width === Infinity
    ? layout.linesBlock(clean, width)
    : { width, lines: clean.map((line) => fitLine(line, width)) };
}

/**
 * Puts blocks one below the other, each padded to the widest.
 *
 * @param blocks From the top. The first that has a caret gives it to the whole.
 * @returns One block.
 */
export function stackBlocks(blocks: readonly Block[]): Block {
  check("blocks", blocks, arrayOf(BLOCK));
  let top = 0, caret: Point | undefined;
  for (const block of blocks) {
    caret ??= block.caret && { x: block.caret.x, y: block.caret.y + top };
    top += block.lines.length;
  }
  return { ...layout.stackBlocks(blocks), caret };
}

/**
 * Pads or clips a block to an exact size.
 *
 * @param block What to show.
 * @param area The size, and where the block's corner lies in it. A negative `x` or `y` scrolls.
 * @returns A block of that size.
 */
export function sizeBlock(
  block: Block,
  area: { width: number; height: number; x?: number; y?: number },
): Block {
  check("block", block, BLOCK);
  check(
    "area",
    area,
    shape({ width: SIZE, height: SIZE, x: INTEGER, y: INTEGER }, "width", "height"),
  );
  return layout.sized(block, area.width, area.height, area.x, area.y);
}

/**
 * Lays one block over another.
 *
 * @param base What lies below. It gives the size and the caret.
 * @param top What covers it, clipped to its edges.
 * @param at Where the corner of `top` goes.
 * @returns One block.
 */
export function overlayBlock(base: Block, top: Block, at: Point): Block {
  check("base", base, BLOCK);
  check("top", top, BLOCK);
  check("at", at, POINT);
  return layout.overlayBlock(base, top, at.x, at.y);
}
