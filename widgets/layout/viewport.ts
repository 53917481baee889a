// A view onto content that may be larger than it.
import {
  type Block,
  isInPane,
  measureChild,
  noteScrollsFocus,
  type Region,
  type Renderable,
  renderChild,
  sized,
  type Space,
  viewOf,
  whenShown,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import { type Component, regionIn, withRoomFor } from "../../terminal/internal.ts";
import { type ScrollExtent, sliceWithMarks } from "../../kit/internal.ts";
import { holdsFocusable } from "../widget.ts";

/** How the content of a viewport is laid out. */
export interface ContentSize {
  contentWidth?: number;
  contentHeight?: number;
  /** Whether the content is drawn at its natural height even if it could make do with less. */
  keepsHeight?: boolean;
}

/** Content that only shows is drawn this far past the view, so that a huge table costs little. */
const LOOKAHEAD = 200;

/** The End key moves at most this many rows past what has been drawn, as content may be endless. */
const FARTHEST = 100_000;

/** Where a view of `size` must begin to show a stretch, if it began at `first`. */
function reveal(first: number, size: number, start: number, length: number): number {
  return Math.min(start, Math.max(first, start + length - size));
}

/** Which part of the content is in view, and what the view last followed. */
export interface Scroll {
  horizontal: ScrollExtent;
  vertical: ScrollExtent;
  followed?: { target: Renderable; where: string };
}

/** Whether the content is larger than the view. */
export function overflows({ horizontal, vertical }: Scroll): boolean {
  return [horizontal, vertical].some(({ shown, total }) => shown < total);
}

/** Brings the focused component into view if it has moved: its groups, itself, its cursor, its caret. */
function follow(scroll: Scroll, focused: Region, groups: readonly Region[]): void {
  const { horizontal: across, vertical: down, followed } = scroll;
  const { target, origin, caret } = focused;
  const areas = [...groups, focused].map(({ origin, width, height }) => (
    { ...origin, width, height }
  ));
  const row = isInPane() ? viewOf(focused)?.cursorRow : undefined;
  if (row !== undefined) areas.push({ x: origin.x, y: origin.y + row, width: 1, height: 1 });
  if (caret) areas.push({ x: origin.x + caret.x, y: origin.y + caret.y, width: 1, height: 1 });
  const places = areas.map(({ x, y, height }) => [x, y, height]);
  const where = JSON.stringify([places, across.shown, down.shown]);
  if (target === followed?.target && where === followed.where) return;
  scroll.followed = { target, where };
  for (const { x, y, width, height } of areas) {
    across.first = reveal(across.first, across.shown, x, width);
    down.first = reveal(down.first, down.shown, y, height);
  }
}

/** The scroll position. It follows the focus and the caret whenever they move. */
export class Viewport {
  /** As it was last shown, and has been moved since. */
  scroll: Scroll = {
    horizontal: { first: 0, shown: 0, total: 0 },
    vertical: { first: 0, shown: 0, total: 0 },
  };

  /** Returns whether the view moved. */
  scrollBy(axis: "horizontal" | "vertical", cells: number): boolean {
    const extent = this.scroll[axis], before = extent.first, last = extent.total - extent.shown;
    // Only drawing tells where the end is.
    extent.first = cells === Infinity && before < last
      ? last + FARTHEST
      : clamp(before + cells, 0, last);
    return extent.first !== before;
  }

  /** Scrolls from the first page, at 0, to the last, at 1. */
  scrollTo(axis: "horizontal" | "vertical", share: number): void {
    const extent = this.scroll[axis];
    extent.first = Math.round(share * (extent.total - extent.shown));
  }

  #layOut(content: Renderable, space: Space, size: ContentSize): Block {
    const { contentWidth, contentHeight, keepsHeight } = size;
    const width = Math.max(space.width, contentWidth ?? 0);
    if (contentHeight !== undefined) {
      const height = Math.max(contentHeight, space.fill && space.height || 0);
      const block = renderChild(content, { width, height, fill: true });
      return sized(block, block.width, height);
    }
    if (keepsHeight || space.height === undefined) return renderChild(content, { width });
    const fitted = renderChild(content, { ...space, width });
    const interactive = holdsFocusable(fitted);
    const adapts = content.grow?.height || interactive;
    if (adapts && !fitted.hiddenLines) return fitted;
    const reach = this.scroll.vertical.first + space.height;
    const height = interactive ? undefined : (Math.ceil(reach / LOOKAHEAD) + 1) * LOOKAHEAD;
    // Text wraps. Anything else is scrolled over, rather than made to lose a part.
    const least = content.fitsAnyWidth || contentWidth !== undefined
      ? 0
      : measureChild(content, height).min;
    return renderChild(content, {
      width: Math.max(width, least),
      height: adapts ? undefined : height,
    });
  }

  /** The part of the content that is in view. It takes all of the width, if that has a limit. */
  draw(
    content: Renderable,
    space: Space,
    size: ContentSize,
    [focused, ...around]: readonly Component[] = [],
  ): [Block, Scroll] {
    const before = this.scroll, fitted = this.#layOut(content, space, size);
    const block = isInPane()
      ? withRoomFor(focused, fitted, space, (larger) => renderChild(content, larger))
      : fitted;
    const total = block.lines.length + (block.hiddenLines ?? 0), room = space.height ?? total;
    const width = space.width < Infinity ? space.width : block.width;
    const height = space.fill ? room : Math.min(room, total);
    const horizontal = { first: before.horizontal.first, shown: width, total: block.width };
    const vertical = { first: before.vertical.first, shown: height, total };
    const region = regionIn(block, focused);
    const groups = around.filter((one) => one.scrollsAsOne).flatMap((one) =>
      regionIn(block, one) ?? []
    );
    const scroll = { horizontal, vertical, followed: region && before.followed };
    if (region) {
      noteScrollsFocus();
      follow(scroll, region, groups.reverse());
    }
    for (const one of [horizontal, vertical]) {
      one.first = clamp(one.first, 0, one.total - one.shown);
    }
    whenShown(() => this.scroll = scroll);
    const view = sized(block, width, height, -horizontal.first, -vertical.first);
    if (!isInPane() || block.width <= width) return [view, scroll];
    // A mark must not hide what is being typed.
    const typedRow = region?.caret && region.origin.y + region.caret.y;
    const lines = view.lines.map((line, row) =>
      vertical.first + row === typedRow
        ? line
        : sliceWithMarks(block.lines[vertical.first + row] ?? "", horizontal.first, width)
    );
    return [{ ...view, lines }, scroll];
  }
}
