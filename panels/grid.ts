import {
  arrayOf,
  check,
  checkOptions,
  either,
  MAX_SIZE,
  type Rules,
  SIZE,
  wholeNumber,
} from "../core/check.ts";
import {
  blank,
  type Block,
  CONTENT,
  type Content,
  frame,
  type Measure,
  measureChild,
  type Printable,
  type Renderable,
  type Space,
  stackBlocks,
  toRenderable,
  View,
} from "../core/layout.ts";
import { clamp, largest, sum } from "../core/numbers.ts";
import { fitGap, joinWithGap, renderRow, shareRow } from "./row.ts";
import { growthOf } from "./vstack.ts";

/** Options for {@link grid}. */
export interface GridOptions {
  /** Items in each row. Defaults to as many as fit. */
  columns?: number;
  /** Blank cells between items: one number, or `[vertical, horizontal]`. Defaults to `[0, 1]`. */
  gap?: number | readonly [number, number];
}

const RULES: Rules<GridOptions> = {
  columns: wholeNumber(1, MAX_SIZE),
  gap: either(SIZE, arrayOf(SIZE, 2)),
};

/** The measure of each column when the items are dealt into `count` of them. */
function columnMeasures(measures: readonly Measure[], count: number): Measure[] {
  const columns = Array.from({ length: count }, () => ({ min: 0, max: 0 }));
  measures.forEach(({ min, max }, index) => {
    const column = columns[index % count];
    column.min = Math.max(column.min, min);
    column.max = Math.max(column.max, max);
  });
  return columns;
}

class Grid extends View {
  readonly grow: { width: boolean };
  readonly #items: readonly Renderable[];
  readonly #columns: number | undefined;
  readonly #rowGap: number;
  readonly #columnGap: number;

  constructor(items: readonly Renderable[], { columns, gap = [0, 1] }: GridOptions) {
    super();
    this.#items = items;
    this.#columns = columns && Math.min(columns, items.length);
    [this.#rowGap, this.#columnGap] = typeof gap === "number" ? [gap, gap] : gap;
    this.grow = { width: growthOf(items).width };
  }

  #total(columns: readonly Measure[], edge: keyof Measure): number {
    return sum(columns.map((c) => c[edge])) + this.#columnGap * Math.max(0, columns.length - 1);
  }

  protected widths(height: number | undefined): Measure {
    const measures = this.#items.map((item) => measureChild(item, height));
    return {
      min: this.#total(columnMeasures(measures, this.#columns ?? 1), "min"),
      max: this.#total(columnMeasures(measures, this.#columns ?? measures.length), "max"),
    };
  }

  #countThatFits(measures: readonly Measure[], width: number): number {
    // No more can fit than do in the first row, and no fewer than if all were the widest.
    let count = 0;
    for (let used = -this.#columnGap; count < measures.length; count++) {
      used += measures[count].max + this.#columnGap;
      if (used > width) break;
    }
    const widest = largest(measures, ({ max }) => max) + this.#columnGap;
    const certain = clamp(Math.floor((width + this.#columnGap) / (widest || 1)), 1, count);
    while (count > certain && this.#total(columnMeasures(measures, count), "max") > width) count--;
    return Math.max(1, count);
  }

  protected draw({ width, height }: Space): Block {
    const items = this.#items;
    if (items.length === 0) return blank(0, 0);
    const measures = items.map((item) => measureChild(item, height));
    const count = this.#columns ?? this.#countThatFits(measures, width);
    const grows = new Array<boolean>(count).fill(false);
    items.forEach((item, index) => grows[index % count] ||= item.grow?.width === true);
    const columns = columnMeasures(measures, count);
    const gap = fitGap(this.#columnGap, columns, width);
    const widths = shareRow(columns, grows, width - gap * (count - 1));
    const rows: Block[] = [];
    let left = height ?? Infinity;
    for (let first = 0; first < items.length; first += count) {
      if (first > 0) rows.push(blank(0, this.#rowGap));
      const room = height === undefined ? undefined : Math.max(0, left);
      const cells = renderRow(items.slice(first, first + count), widths, room, false)
        .map((cell, column) => frame(cell, widths[column], cell.lines.length));
      rows.push(joinWithGap(cells, gap));
      left -= rows.at(-1)!.lines.length + this.#rowGap;
    }
    return stackBlocks(rows, height);
  }
}

/**
 * Deals items into rows of aligned columns.
 *
 * @param items Text and renderables, row by row.
 * @param options The number of columns and the gaps.
 * @returns A renderable.
 */
export function grid(items: readonly Content[], options: GridOptions = {}): Printable {
  check("items", items, arrayOf(CONTENT));
  checkOptions(options, RULES);
  return new Grid(items.map((item) => toRenderable(item)), options);
}
