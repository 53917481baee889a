// Laying out one row of items, for hstack and grid.
import {
  blank,
  type Block,
  joinBlocks,
  type Measure,
  type Renderable,
  renderChild,
  shareRoom,
} from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import type { VerticalAlign } from "../core/text.ts";

/** The gap, narrowed if it would leave an item that has content with no column at all. */
export function fitGap(gap: number, measures: readonly Measure[], width: number): number {
  const spare = width - measures.filter(({ max }) => max > 0).length;
  return Math.min(gap, Math.floor(Math.max(0, spare) / Math.max(1, measures.length - 1)));
}

/** Widths for items: none is cut while another can shrink, and those that grow share the rest. */
export function shareRow(
  measures: readonly Measure[],
  grows: readonly boolean[],
  room: number,
): number[] {
  if (room === Infinity) return measures.map(({ max }) => max);
  return shareRoom(
    measures.map(({ min, max }, i) => grows[i] ? { min, max: min, grow: true } : { min, max }),
    room,
  );
}

/** Renders items at their widths. Those that grow match the tallest, or with `fill` the height. */
export function renderRow(
  items: readonly Renderable[],
  widths: readonly number[],
  height: number | undefined,
  fill: boolean,
): Block[] {
  const at = (index: number, height: number | undefined) =>
    renderChild(items[index], { width: widths[index], height });
  const blocks = items.map((item, i) => at(i, item.grow?.height && !fill ? undefined : height));
  const tallest = Math.min(height ?? Infinity, largest(blocks, (block) => block.lines.length));
  return blocks.map((block, index) =>
    items[index].grow?.height && block.lines.length !== tallest ? at(index, tallest) : block
  );
}

/** Blocks side by side, with `gap` columns between them. */
export function joinWithGap(blocks: readonly Block[], gap: number, align?: VerticalAlign): Block {
  const spacer = blank(gap, 0);
  return joinBlocks(blocks.flatMap((block, index) => index > 0 ? [spacer, block] : block), align);
}
