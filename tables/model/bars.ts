// Scales a column's numbers, for bars and heat maps.
import { clamp } from "../../core/numbers.ts";
import { filledCells, inCharset } from "../../core/style.ts";
import { spaces } from "../../core/text.ts";
import { isNumeric } from "../../core/values.ts";
import type { BarOptions } from "../options.ts";
import { digitsOf } from "./totals.ts";

/** The least and the greatest of some numbers. */
export type Range = readonly [min: number, max: number];

/** The bars of a column. Places are fractions of its width. */
export interface Bars {
  width: number;
  /** Where the value 0 lies. */
  zero: number;
  /** By row of the grid, where its bar ends. */
  ends: (number | undefined)[];
}

const BAR_WIDTH = 10;

/** The value, if it is a finite number or a decimal. */
export function magnitudeOf(value: unknown): number | undefined {
  const number = isNumeric(value) ? Number(value) : Number(digitsOf(value));
  return Number.isFinite(number) ? number : undefined;
}

/** A range, widened to hold the numbers among some values. */
export function rangeOf(
  values: Iterable<unknown>,
  [min, max]: Range = [Infinity, -Infinity],
): Range {
  for (const value of values) {
    const number = magnitudeOf(value);
    if (number !== undefined) [min, max] = [Math.min(min, number), Math.max(max, number)];
  }
  return [min, max];
}

/** Where a number lies in a range, from 0 to 1. Halving keeps the widest range finite. */
export function placeIn([min, max]: Range, number: number): number {
  return max > min ? clamp((number / 2 - min / 2) / (max / 2 - min / 2), 0, 1) : 0;
}

/** The bars of the values in each row of the grid. */
export function barsOf(values: unknown[], range: Range, options: true | BarOptions): Bars {
  const { min = Math.min(0, range[0]), max = Math.max(0, range[1]), width = BAR_WIDTH } =
    options === true ? {} : options;
  const ends = Array.from(values, (value) => {
    const number = magnitudeOf(value);
    return number === undefined ? undefined : placeIn([min, max], number);
  });
  return { width, zero: placeIn([min, max], 0), ends };
}

/** The bar of a row in `width` cells, with spaces for the rest. */
export function barText({ zero, ends }: Bars, row: number, width: number): string {
  const end = ends[row] ?? zero,
    origin = Math.round(zero * width),
    cells = Math.abs(end - zero) * width;
  if (end >= zero) {
    return (spaces(origin) + filledCells(Math.min(cells, width - origin))).padEnd(width);
  }
  // Block elements that fill from the right come only in halves.
  const halves = Math.min(Math.round(cells * 2), origin * 2);
  const leftward = inCharset("▐".repeat(halves & 1), "") + filledCells(halves >> 1);
  return leftward.padStart(origin).padEnd(width);
}
