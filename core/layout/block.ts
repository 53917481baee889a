// Moving, clipping and joining blocks, with their regions.
import { checkArea } from "../check.ts";
import { clamp, largest, sum } from "../numbers.ts";
import { painter, type Style } from "../style/style.ts";
import { rolePainter } from "../style/theming.ts";
import { fitLine, shorten, sliceColumns } from "../text/cut.ts";
import {
  type Align,
  leadingSlack,
  spaces,
  stringWidth,
  type VerticalAlign,
} from "../text/width.ts";
import { currentTheme } from "./context.ts";
import type { Block, Rect, Region } from "./renderable.ts";

/** Padding up to this width may be that of a long table, which is not limited. */
const WIDEST_WINDOW = 1000;

/** A block of spaces. */
export function blank(width: number, height: number): Block {
  checkArea(width, height);
  return { width, lines: new Array<string>(height).fill(spaces(width)) };
}

/** Clean lines as a block, cut with `…` where they are wider than `room`. */
export function linesBlock(lines: readonly string[], room: number): Block {
  const width = Math.min(room, largest(lines, (line) => stringWidth(line)));
  return { width, lines: lines.map((line) => fitLine(line, width)) };
}

/** A block's regions, moved to the corner of `area` plus an offset, and clipped to that area. */
export function placeRegions(block: Block, area: Rect, dx = 0, dy = 0): Region[] {
  const shiftX = area.x + dx, shiftY = area.y + dy;
  const withinX = (x: number) => clamp(x + shiftX, area.x, area.x + area.width);
  const withinY = (y: number) => clamp(y + shiftY, area.y, area.y + area.height);
  // A region that is clipped away stays, empty, so that its component keeps the focus.
  return (block.regions ?? []).map((region) => ({
    ...region,
    x: withinX(region.x),
    y: withinY(region.y),
    width: withinX(region.x + region.width) - withinX(region.x),
    height: withinY(region.y + region.height) - withinY(region.y),
    origin: { x: region.origin.x + shiftX, y: region.origin.y + shiftY },
  }));
}

/** A wide part and a tall one may each be within the limit on area, and together be far past it. */
function checkPadding(columns: number, rows: number): void {
  if (columns > WIDEST_WINDOW) checkArea(columns, rows);
}

/** A block of exactly this size with `block` at `x`, `y`: padded or clipped on every side. */
export function frame(block: Block, width: number, height: number, x = 0, y = 0): Block {
  if (x === 0 && y === 0 && width === block.width && height === block.lines.length) return block;
  checkPadding(width - block.width, height);
  checkPadding(width, height - block.lines.length);
  const left = clamp(x, 0, width), right = clamp(x + block.width, left, width);
  const whole = right - left === block.width;
  const before = spaces(left), after = spaces(width - right), empty = spaces(width);
  const lines = Array.from({ length: height }, (_, row) => {
    const line = block.lines[row - y];
    if (line === undefined || left === right) return empty;
    return before + (whole ? line : sliceColumns(line, left - x, right - x)) + after;
  });
  return {
    width,
    lines,
    regions: block.regions && placeRegions(block, { x: 0, y: 0, width, height }, x, y),
    caret: block.caret && { x: block.caret.x + x, y: block.caret.y + y },
    hiddenLines: (block.hiddenLines ?? 0) + Math.max(0, block.lines.length + y - height),
  };
}

/** As {@link frame}, for a size that is by design, so that no parent reports lines as hidden. */
export function sized(block: Block, width: number, height: number, x = 0, y = 0): Block {
  return { ...frame(block, width, height, x, y), hiddenLines: 0 };
}

/** The block, aligned in a larger one. */
export function alignBlock(
  block: Block,
  width: number,
  align: Align,
  height: number = block.lines.length,
  verticalAlign: VerticalAlign = "top",
): Block {
  const y = leadingSlack(height - block.lines.length, verticalAlign);
  return frame(block, width, height, leadingSlack(width - block.width, align), y);
}

/** The block, cut down to at most this size. */
export function clipBlock(block: Block, width: number, height = Infinity): Block {
  return frame(block, Math.min(width, block.width), Math.min(height, block.lines.length));
}

/** Blocks one below the other, each padded on the right to the widest, and cut at `height`. */
export function stackBlocks(blocks: readonly Block[], height = Infinity): Block {
  const width = largest(blocks, (block) => block.width);
  const lines: string[] = [], regions: Region[] = [];
  for (const block of blocks) {
    const area = { x: 0, y: lines.length, width, height: block.lines.length };
    for (const region of placeRegions(block, area)) regions.push(region);
    checkPadding(width - block.width, block.lines.length);
    const slack = spaces(width - block.width);
    for (const line of block.lines) lines.push(line + slack);
  }
  const hiddenLines = sum(blocks.map((block) => block.hiddenLines ?? 0));
  return clipBlock({ width, lines, regions, hiddenLines }, width, height);
}

/** Blocks side by side, each aligned in the height of the tallest. */
export function joinBlocks(blocks: readonly Block[], align: VerticalAlign = "top"): Block {
  const height = largest(blocks, (block) => block.lines.length);
  const lines = new Array<string>(height).fill(""), regions: Region[] = [];
  let width = 0;
  for (const block of blocks) {
    const column = alignBlock(block, block.width, "left", height, align);
    const area = { x: width, y: 0, width: block.width, height };
    for (const region of placeRegions(column, area)) regions.push(region);
    column.lines.forEach((line, row) => lines[row] += line);
    width += block.width;
  }
  return { width, lines, regions, hiddenLines: largest(blocks, (b) => b.hiddenLines ?? 0) };
}

/** `top` laid over `base` at a point, and clipped to it. Half of a wide character becomes a space. */
export function overlayBlock(base: Block, top: Block, x: number, y: number): Block {
  const left = clamp(x, 0, base.width), right = clamp(x + top.width, left, base.width);
  const lines = base.lines.map((line, row) => {
    const cover = top.lines[row - y];
    if (cover === undefined || left === right) return line;
    return sliceColumns(line, 0, left) + sliceColumns(cover, left - x, right - x) +
      sliceColumns(line, right);
  });
  const area = { x: 0, y: 0, width: base.width, height: lines.length };
  return { ...base, lines, regions: [...base.regions ?? [], ...placeRegions(top, area, x, y)] };
}

/** The block with a style under all of it. */
export function paintBlock(block: Block, style: Style | undefined): Block {
  return style ? { ...block, lines: block.lines.map(painter(style)) } : block;
}

/** A block that was cut short, with its last line saying how many lines are hidden. */
export function markHidden(block: Block, room: number): Block {
  if (!block.hiddenLines || block.lines.length === 0) return block;
  const hidden = block.hiddenLines + 1;
  const { ellipsis } = currentTheme().glyphs,
    full = `${ellipsis} ${currentTheme().words.linesHidden(hidden)}`;
  const note = stringWidth(full) <= room ? full : `${ellipsis} +${hidden}`;
  const width = clamp(stringWidth(note), block.width, room);
  const last = rolePainter("hint")(shorten(note, width));
  const kept = frame(block, width, block.lines.length - 1);
  return { ...kept, lines: [...kept.lines, fitLine(last, width)], hiddenLines: 0 };
}
