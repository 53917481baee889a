// Rows and columns: one length, split among items.
import { checkOptions, either, oneOf, shape, SIZE } from "../../core/check.ts";
import {
  apportion,
  blank,
  type Block,
  type Claim,
  clipBlock,
  CONTENT,
  type Content,
  frame,
  type Measure,
  measureChild,
  type Renderable,
  renderChild,
  shareRoom,
  stackBlocks,
} from "../../core/layout.ts";
import { largest, sum } from "../../core/numbers.ts";
import { growthOf, joinWithGap } from "../../panels/internal.ts";
import {
  type Arrangement,
  type Layout,
  LayoutView,
  PERCENT,
  type Percent,
  type Slot,
  unitRule,
} from "./layout.ts";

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

type Slots = readonly Slot<Sized>[];

/** Each item is asked once how it grows: a nested layout asks its own items in turn. */
function claimsOf(
  slots: Slots,
  direction: "width" | "height",
): { size: SplitSize; grow: Renderable["grow"] }[] {
  return slots.map(({ size, renderable: { grow } }) => ({
    size: size ?? (grow?.[direction] ? "1fr" : "fit"),
    grow,
  }));
}

function growthAlong(
  slots: Slots,
  direction: "width" | "height",
): { width: boolean; height: boolean } {
  const claims = claimsOf(slots, direction);
  return {
    ...growthOf(claims),
    [direction]: claims.some(({ size }) => typeof size === "string" && size !== "fit"),
  };
}

/**
 * The gap and each item's length. The gap goes before any item has to. Cells and percentages are
 * served first. `measure` is told whether an item's natural length is wanted, or only its least.
 */
function split(
  claims: readonly { size: SplitSize }[],
  length: number,
  wantedGap: number,
  measure: (index: number, fits: boolean) => Measure,
): { gap: number; lengths: number[] } {
  const sizes = claims.map(({ size }) => size), gaps = Math.max(0, sizes.length - 1);
  const gap = gaps * wantedGap + sizes.length <= length ? wantedGap : 0, room = length - gap * gaps;
  if (room === Infinity) {
    return {
      gap,
      lengths: sizes.map((size, i) => typeof size === "number" ? size : measure(i, true).max),
    };
  }
  const percents = apportion(sizes.map(percentOf), room / 100);
  const fixed = shareRoom(
    sizes.map((size, i) => ({ min: 0, max: typeof size === "number" ? size : percents[i] })),
    room,
  );
  const flexible = sizes.map((size, index): Claim => {
    if (size === "fit") return measure(index, true);
    const grow = sharesOf(size), min = grow && measure(index, false).min;
    return { min, max: grow && Math.max(min, LEAST_SHARE), grow };
  });
  return {
    gap,
    lengths: shareRoom(flexible, room - sum(fixed)).map((cells, index) => cells + fixed[index]),
  };
}

function inRows(wantedGap: number): Arrangement<Sized> {
  return {
    rule: ITEM,
    grow: (slots) => growthAlong(slots, "height"),
    widths(slots, height) {
      const measures = slots.map(({ renderable }) => measureChild(renderable, height));
      return { min: largest(measures, ({ min }) => min), max: largest(measures, ({ max }) => max) };
    },
    draw(slots, space) {
      const { height } = space, natural: Block[] = [];
      const width = space.width < Infinity ? space.width : this.widths(slots, height).max;
      const { gap, lengths } = split(
        claimsOf(slots, "height"),
        height ?? Infinity,
        wantedGap,
        (index, fits) => {
          const { renderable } = slots[index], room = renderable.grow?.height ? undefined : height;
          if (fits) natural[index] = renderChild(renderable, { width, height: room });
          return { min: 0, max: natural[index]?.lines.length ?? 0 };
        },
      );
      const blocks = slots.map(({ renderable }, index) => {
        const rows = lengths[index];
        if (natural[index]?.lines.length === rows) return natural[index];
        const block = renderChild(renderable, { width, height: rows, fill: true });
        const placed = frame(block, block.width, rows);
        // An item that is left no row at all cannot say so itself.
        return rows === 0 && natural[index] ? { ...placed, hiddenLines: 1 } : placed;
      });
      const stack = stackBlocks(
        blocks.flatMap((block, index) => index > 0 ? [blank(0, gap), block] : block),
        height,
      );
      return frame(stack, stack.width, space.fill ? height! : stack.lines.length);
    },
  };
}

function inColumns(wantedGap: number): Arrangement<Sized> {
  return {
    rule: ITEM,
    grow: (slots) => growthAlong(slots, "width"),
    widths(slots, height) {
      const total = (edge: keyof Measure) =>
        wantedGap * Math.max(0, slots.length - 1) +
        sum(slots.map(({ size, renderable }) =>
          typeof size === "number" ? size : measureChild(renderable, height)[edge]
        ));
      return { min: total("min"), max: total("max") };
    },
    draw(slots, { width, height, fill }) {
      const items = slots.map(({ renderable }) => renderable);
      const measure = (index: number) => measureChild(items[index], height);
      const { gap, lengths } = split(claimsOf(slots, "width"), width, wantedGap, measure);
      const at = (index: number, height: number | undefined, fill: boolean) =>
        renderChild(items[index], { width: lengths[index], height, fill });
      const fills = height !== undefined && (fill || growthAlong(slots, "width").height);
      const drawn = items.map((_, index) => at(index, height, fills));
      const rows = fills ? height : largest(drawn, ({ lines }) => lines.length);
      const blocks = drawn.map((block, index) => {
        // Containers side by side end on one line.
        const stretches = !fills && block.lines.length < rows && "handle" in items[index];
        return frame(stretches ? at(index, rows, true) : block, lengths[index], rows);
      });
      return clipBlock(joinWithGap(blocks, gap), width, height);
    },
  };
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
  checkOptions(options, { gap: SIZE });
  return new LayoutView(items, inRows(options.gap ?? 0));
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
  checkOptions(options, { gap: SIZE });
  return new LayoutView(items, inColumns(options.gap ?? 0));
}
