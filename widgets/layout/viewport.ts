// A view onto content that may be larger than it.
import {
  beforeTrials,
  type Block,
  measureChild,
  type Region,
  type Renderable,
  renderChild,
  sized,
  type Space,
  Text,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import type { Extent } from "../box.ts";
import { LabelView } from "../label.ts";
import { isFocusable } from "../widget.ts";

/** How the content of a viewport is laid out. */
export interface ContentSize {
  contentWidth?: number;
  contentHeight?: number;
  /** Whether the content is drawn at its natural height even if it could make do with less. */
  keepsHeight?: boolean;
}

/** Content that only shows is drawn this far past the view, so that a huge table costs little. */
const LOOKAHEAD = 200;

/** Whether anything in a block can have the focus. */
export function holdsFocusable({ regions = [] }: Block): boolean {
  return regions.some(({ target }) => isFocusable(target));
}

/** Where a view of `size` must begin to show a stretch, if it began at `first`. */
function reveal(first: number, size: number, start: number, length: number): number {
  return Math.min(start, Math.max(first, start + length - size));
}

/** The scroll position. It follows the focus and the caret whenever they move. */
export class Viewport {
  horizontal: Extent = { first: 0, shown: 0, total: 0 };
  vertical: Extent = { first: 0, shown: 0, total: 0 };
  #followed: { target?: Renderable; where?: string } = {};

  /** Whether the content is larger than the view. */
  get scrolls(): boolean {
    return [this.horizontal, this.vertical].some(({ shown, total }) => shown < total);
  }

  /** Returns whether the view moved. */
  scrollBy(axis: "horizontal" | "vertical", cells: number): boolean {
    const extent = this[axis], before = extent.first;
    extent.first = clamp(before + cells, 0, extent.total - extent.shown);
    return extent.first !== before;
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
    const isText = content instanceof Text || content instanceof LabelView;
    const adapts = content.grow?.height || interactive;
    if (adapts && !fitted.hiddenLines) return fitted;
    const reach = this.vertical.first + space.height;
    const height = interactive ? undefined : (Math.ceil(reach / LOOKAHEAD) + 1) * LOOKAHEAD;
    // Text wraps. Anything else is scrolled over, rather than made to lose a part.
    const least = isText || contentWidth !== undefined ? 0 : measureChild(content, height).min;
    return renderChild(content, {
      width: Math.max(width, least),
      height: adapts ? undefined : height,
    });
  }

  #follow({ target, origin, width, height, caret }: Region): void {
    const { horizontal: across, vertical: down } = this;
    const where = JSON.stringify([origin, height, caret, across.shown, down.shown]);
    if (target === this.#followed.target && where === this.#followed.where) return;
    this.#followed = { target, where };
    for (const [at, columns, rows] of [[{ x: 0, y: 0 }, width, height], [caret, 1, 1]] as const) {
      if (!at) continue;
      across.first = reveal(across.first, across.shown, origin.x + at.x, columns);
      down.first = reveal(down.first, down.shown, origin.y + at.y, rows);
    }
  }

  /** The part of the content that is in view. It takes all of the width, if that has a limit. */
  draw(content: Renderable, space: Space, size: ContentSize, focused?: Renderable): Block {
    const position = [this.horizontal.first, this.vertical.first, this.#followed] as const;
    [this.horizontal.first, this.vertical.first, this.#followed] = beforeTrials(this, position);
    const block = this.#layOut(content, space, size);
    const total = block.lines.length + (block.hiddenLines ?? 0), room = space.height ?? total;
    const width = space.width < Infinity ? space.width : block.width;
    const height = space.fill ? room : Math.min(room, total);
    Object.assign(this.horizontal, { shown: width, total: block.width });
    Object.assign(this.vertical, { shown: height, total });
    const region = block.regions?.find(({ target }) => target === focused);
    if (region) this.#follow(region);
    else this.#followed = {};
    this.scrollBy("horizontal", 0);
    this.scrollBy("vertical", 0);
    return sized(block, width, height, -this.horizontal.first, -this.vertical.first);
  }
}
