// Rows and columns: one length, split among items.
import { checkOptions, either, oneOf, shape, SIZE } from "../../core/check.ts";
import {
  blank,
  type Block,
  clipBlock,
  CONTENT,
  type Content,
  frame,
  type Measure,
  measureChild,
  type Renderable,
  renderChild,
  shareOut,
  type Space,
  stackBlocks,
} from "../../core/layout.ts";
import { largest, sum } from "../../core/numbers.ts";
import { growthOf, joinWithGap } from "../../panels/internal.ts";
import { type Layout, LayoutView, PERCENT, type Percent, unitRule } from "./layout.ts";

/** Cells, a percentage, shares of what is left such as `"2fr"`, or what the content needs. */
export type SplitSize = number | Percent | `${number}fr` | "fit";

/** An item of {@link rows} or {@link columns}, with its size. */
export interface SplitItem {
  /** Text, a widget, a menu, a layout or any renderable. */
  content: Content;
  /** Defaults to `"1fr"` for content that grows, as lists and pagers do, and else to `"fit"`. */
  size?: SplitSize;
}

/** Options for {@link rows} and {@link columns}. */
export interface SplitOptions {
  /** Blank cells between items. Defaults to 0. */
  gap?: number;
}

type Sized = Pick<SplitItem, "size">;

const ITEM = shape({
  content: CONTENT,
  size: either(SIZE, PERCENT, unitRule("fr", 'shares such as "2fr"'), oneOf("fit")),
}, "content");
/** What an item with shares can claim against those that fit their content. */
const LEAST_SHARE = 3;

const amountIn = (unit: string) => (size: SplitSize) =>
  typeof size === "string" && size.endsWith(unit) ? parseFloat(size) : 0;
const percentOf = amountIn("%"), sharesOf = amountIn("fr");

/** Whole parts that follow the weights, with no cell lost to rounding. */
function apportion(weights: number[], cellsPerWeight: number): number[] {
  let weight = 0, given = 0;
  return weights.map((own) => {
    const part = Math.floor((weight += own) * cellsPerWeight + 1e-9) - given;
    given += part;
    return part;
  });
}

/** Cells and percentages are served first, then what fits its content, and then the shares. */
function splitRoom(sizes: SplitSize[], room: number, natural: (index: number) => number): number[] {
  if (room === Infinity) {
    return sizes.map((size, i) => typeof size === "number" ? size : natural(i));
  }
  const percents = apportion(sizes.map(percentOf), room / 100), shares = sizes.map(sharesOf);
  const asked = sizes.map((size, index) => typeof size === "number" ? size : percents[index]);
  const upTo = (maxima: number[], total: number) =>
    shareOut(maxima.map((max) => ({ min: 0, max })), total);
  const fixed = upTo(asked, room);
  const wanted = sizes.map((size, i) => size === "fit" ? natural(i) : shares[i] && LEAST_SHARE);
  const fitted = upTo(wanted, room - sum(fixed)).map((cells, index) => shares[index] ? 0 : cells);
  const shared = apportion(shares, (room - sum(fixed) - sum(fitted)) / (sum(shares) || 1));
  return sizes.map((_, index) => fixed[index] + fitted[index] + shared[index]);
}

abstract class Split extends LayoutView<Sized> {
  protected abstract readonly direction: "width" | "height";
  readonly #gap: number;

  constructor(items: readonly (Content | SplitItem)[], options: SplitOptions) {
    checkOptions(options, { gap: SIZE });
    super(items, ITEM);
    this.#gap = options.gap ?? 0;
  }

  /** Each item is asked once how it grows: a nested layout asks its own items in turn. */
  get #claims(): { size: SplitSize; grow: Renderable["grow"] }[] {
    return this.slots.map(({ size, renderable: { grow } }) => (
      { size: size ?? (grow?.[this.direction] ? "1fr" : "fit"), grow }
    ));
  }

  get grow(): { width: boolean; height: boolean } {
    const claims = this.#claims;
    return {
      ...growthOf(claims),
      [this.direction]: claims.some(({ size }) => typeof size === "string" && size !== "fit"),
    };
  }

  /** The gap and each item's length. The gap goes before any item has to. */
  protected split(
    length: number,
    natural: (index: number) => number,
  ): { gap: number; lengths: number[] } {
    const { length: count } = this.slots, gaps = Math.max(0, count - 1);
    const gap = gaps * this.#gap + count <= length ? this.#gap : 0;
    const sizes = this.#claims.map(({ size }) => size);
    return { gap, lengths: splitRoom(sizes, length - gap * gaps, natural) };
  }
}

class Rows extends Split {
  protected readonly direction = "height";

  protected widths(height: number | undefined): Measure {
    const measures = this.slots.map(({ renderable }) => measureChild(renderable, height));
    return { min: largest(measures, ({ min }) => min), max: largest(measures, ({ max }) => max) };
  }

  protected draw(space: Space): Block {
    const { slots } = this, { height } = space, natural: Block[] = [];
    const width = space.width < Infinity ? space.width : this.widths(height).max;
    const { gap, lengths } = this.split(height ?? Infinity, (index) => {
      const { renderable } = slots[index], room = renderable.grow?.height ? undefined : height;
      return (natural[index] = renderChild(renderable, { width, height: room })).lines.length;
    });
    const blocks = slots.map(({ renderable }, index) => {
      const rows = lengths[index];
      if (natural[index]?.lines.length === rows) return natural[index];
      const block = renderChild(renderable, { width, height: rows, fill: true });
      const placed = frame(block, block.width, rows);
      // An item that is left no row at all cannot say so itself.
      return rows === 0 && natural[index] ? { ...placed, hiddenLines: 1 } : placed;
    });
    const spaced = blocks.flatMap((block, index) => index > 0 ? [blank(0, gap), block] : block);
    const stack = stackBlocks(spaced, height);
    return frame(stack, stack.width, space.fill ? height! : stack.lines.length);
  }
}

class Columns extends Split {
  protected readonly direction = "width";

  protected widths(height: number | undefined): Measure {
    const total = (edge: keyof Measure) => {
      const measure = (index: number) => measureChild(this.slots[index].renderable, height)[edge];
      const { gap, lengths } = this.split(Infinity, measure);
      return sum(lengths) + gap * Math.max(0, lengths.length - 1);
    };
    return { min: total("min"), max: total("max") };
  }

  protected draw({ width, height, fill }: Space): Block {
    const items = this.slots.map(({ renderable }) => renderable);
    const { gap, lengths } = this.split(width, (index) => measureChild(items[index], height).max);
    const at = (index: number, height: number | undefined, fill: boolean) =>
      renderChild(items[index], { width: lengths[index], height, fill });
    const fills = height !== undefined && (fill || this.grow.height);
    const drawn = items.map((_, index) => at(index, height, fills));
    const rows = fills ? height : largest(drawn, ({ lines }) => lines.length);
    const blocks = drawn.map((block, index) => {
      // Containers side by side end on one line.
      const stretches = !fills && block.lines.length < rows && "handle" in items[index];
      return frame(stretches ? at(index, rows, true) : block, lengths[index], rows);
    });
    return clipBlock(joinWithGap(blocks, gap), width, height);
  }
}

/**
 * Puts items one below the other.
 *
 * @param items Content, or content with a height in cells, percent or shares.
 * @param options The gap.
 * @returns The layout.
 */
export function rows(
  items: readonly (Content | SplitItem)[] = [],
  options: SplitOptions = {},
): Layout<Content | SplitItem> {
  return new Rows(items, options);
}

/**
 * Puts items side by side.
 *
 * @param items Content, or content with a width in cells, percent or shares.
 * @param options The gap.
 * @returns The layout.
 */
export function columns(
  items: readonly (Content | SplitItem)[] = [],
  options: SplitOptions = {},
): Layout<Content | SplitItem> {
  return new Columns(items, options);
}
