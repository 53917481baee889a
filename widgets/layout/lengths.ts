// How long each item of rows or columns is, and the sizes that put a divider somewhere else.
import { apportion, type Claim, type Measure, shareRoom } from "../../core/layout.ts";
import { clamp, sum } from "../../core/numbers.ts";
import type { Percent } from "./layout.ts";

/** Cells, a percentage, shares of what is left such as `"2fr"`, or what the content needs. */
export type SplitSize = number | Percent | `${number}fr` | "fit";

/** What an item asks for. `min` and `max` are cells. */
export interface Wish extends Measure {
  size: SplitSize;
  /** The user chose its size, so its content has no say. */
  isChosen?: boolean;
}

/** A length as it was split. `room` is what the gaps leave of it. */
export interface Split {
  gap: number;
  room: number;
  lengths: number[];
}

/** What an item with shares can claim against those that fit their content. */
const LEAST_SHARE = 3;

const amountIn = (unit: string) => (size: SplitSize) =>
  typeof size === "string" && size.endsWith(unit) ? parseFloat(size) : 0;
const percentOf = amountIn("%"), sharesOf = amountIn("fr");
const isFlexible = (size: SplitSize) => size === "fit" || sharesOf(size) > 0;

/** The nearest number of cells that a wish allows. */
export function within({ min, max }: Measure, cells: number): number {
  return clamp(cells, min, max);
}

/**
 * The gap and each item's length. The gap goes before any item has to. Every `min` is served first,
 * then cells and percentages. `measure` is told whether an item's natural length is wanted, or only
 * its least.
 */
export function split(
  wishes: readonly Wish[],
  length: number,
  wantedGap: number,
  measure: (index: number, fits: boolean) => Measure,
): Split {
  const gaps = Math.max(0, wishes.length - 1);
  const least = sum(wishes.map(({ min }) => Math.max(1, min)));
  const gap = gaps * wantedGap + least <= length ? wantedGap : 0, room = length - gap * gaps;
  if (room === Infinity) {
    const lengths = wishes.map((wish, i) =>
      within(wish, typeof wish.size === "number" ? wish.size : measure(i, true).max)
    );
    return { gap, room, lengths };
  }
  const percents = apportion(wishes.map(({ size }) => percentOf(size)), room / 100);
  const reserved = shareRoom(
    wishes.map((wish, i) => {
      const { size, min } = wish;
      return { min, max: within(wish, typeof size === "number" ? size : percents[i]) };
    }),
    room,
  );
  const claims = wishes.map((wish, index): Claim => {
    const { size, isChosen, max: ceiling } = wish, floor = reserved[index];
    if (!isFlexible(size)) return { floor, min: floor, max: floor };
    const grow = sharesOf(size), needs = isChosen ? { min: 0, max: 0 } : measure(index, !grow);
    const max = grow ? Math.max(needs.min, LEAST_SHARE) : needs.max;
    return { floor, min: within(wish, needs.min), max: within(wish, max), grow, ceiling };
  });
  return { gap, room, lengths: shareRoom(claims, room) };
}

/** The lengths that the item before a divider can be given. Only its neighbour makes way. */
export function travelOf(wishes: readonly Wish[], { lengths }: Split, divider: number): Measure {
  const before = wishes[divider], after = wishes[divider + 1];
  const both = lengths[divider] + lengths[divider + 1];
  return {
    min: Math.max(before.min, both - after.max),
    max: Math.min(before.max, both - after.min),
  };
}

/** Sizes that come to these lengths. Each keeps its unit, and so its way of following the window. */
export function sizesFor(wishes: readonly Wish[], { room, lengths }: Split): SplitSize[] {
  const shares = wishes.map(({ size }) => sharesOf(size));
  // The shares keep their total, so that a "1fr" that comes later is still one of them.
  const perCell = sum(shares) / sum(lengths.filter((_, index) => shares[index]));
  // Where room is left over, shares would grow back into it.
  const isFull = sum(lengths) === room;
  return lengths.map((cells, index): SplitSize => {
    if (percentOf(wishes[index].size)) return `${cells * 100 / room}%`;
    return shares[index] && isFull ? `${cells * perCell}fr` : cells;
  });
}
