// Chooses how many columns a text table shows, and how wide each is.
import { type Measure, shareOut } from "../../core/layout.ts";
import { largest, sum } from "../../core/numbers.ts";
import { columnSpan, type Grid, type GridColumn, joinsAbove, joinsLeft } from "../model/grid.ts";
import { verticalLinesOf } from "../model/lines.ts";
import type { Model, TableModel } from "../model/model.ts";
import { laidOut, turned } from "../model/vertical.ts";
import { textBorder } from "./cell.ts";
import { filledWidths } from "./fill.ts";
import { ColumnSize, naturalWidth } from "./sizes.ts";

/** A grid with its geometry. */
export interface Layout {
  grid: Grid;
  sizes: readonly ColumnSize[];
  /** The width of each column's text. */
  widths: readonly number[];
  /** Whether a vertical line stands before each column, and last after them all. */
  walls: readonly boolean[];
  padding: number;
  /** A stream cannot widen a column for a later number, so it wraps it and loses no digit. */
  wrapsNumbers?: boolean;
  /** The most lines of a cell in the body, when its row is taller than the space. */
  tallest?: number;
}

/** The columns taken by the lines and padding between `count` columns, from `first` on. */
export function innerSpacing(layout: Omit<Layout, "widths">, first: number, count: number): number {
  let spacing = 0;
  for (let boundary = first + 1; boundary < first + count; boundary++) {
    spacing += 2 * layout.padding + Number(layout.walls[boundary]);
  }
  return spacing;
}

/** The columns that are not text. */
function overhead({ walls, padding }: Pick<Layout, "walls" | "padding">): number {
  return sum(walls.map(Number)) + 2 * padding * (walls.length - 1);
}

/** The width of the whole table. */
export function tableWidth(layout: Layout): number {
  return sum(layout.widths) + overhead(layout);
}

/** Fits one model to any width, measuring each column at most once. */
export class Fitter {
  readonly model: Model;
  readonly #sizes = new Map<GridColumn, ColumnSize>();
  readonly #padding: number;
  readonly #crops: boolean;
  /** Makes the fitter that takes over where columns would be dropped. */
  #turn: (() => Fitter) | undefined;

  constructor(model: Model) {
    this.model = model;
    this.#padding = model.options.padding ?? 1;
    this.#crops = model.options.overflow === "crop";
  }

  /** The fitter for a model, in the layout that its options ask for. */
  static of(model: TableModel): Fitter {
    const fitter = new Fitter(laidOut(model));
    let vertical: Fitter | undefined;
    if (model.options.layout === "auto") {
      fitter.#turn = () => vertical ??= new Fitter(turned(model));
    }
    return fitter;
  }

  /** This fitter, or the vertical one that is to take over at a width. */
  at(width: number): Fitter {
    const fits = () => this.#countThatFits(width, (size) => this.#crops ? size.max : size.min);
    return this.#turn && fits() < this.model.columnCount ? this.#turn() : this;
  }

  #size(column: GridColumn): ColumnSize {
    const { kinds, options } = this.model;
    if (!this.#sizes.has(column)) this.#sizes.set(column, new ColumnSize(column, kinds, options));
    return this.#sizes.get(column)!;
  }

  #walls(count: number): boolean[] {
    const { options } = this.model;
    return verticalLinesOf(options.verticalLines ?? textBorder(options).verticalLines, count);
  }

  /** How many columns fit at the given widths. It reads no further than the first that does not. */
  #countThatFits(width: number, widthOf: (size: ColumnSize) => number): number {
    const { columnCount, leadCount, dataCount } = this.model;
    if (width === Infinity) return columnCount;
    const walls = this.#walls(columnCount + 1), spacing = 2 * this.#padding;
    let used = Number(walls.at(-1)), count = 0;
    for (let index = 0; index < columnCount; index++) {
      used += Number(walls[index]) + spacing + widthOf(this.#size(this.model.ranked(index)));
      if (used > width) break;
      const isLast = index + 1 === leadCount + dataCount;
      const rest = isLast
        ? Number(walls[index + 1] && !walls.at(-1))
        : Number(walls[index + 1]) + spacing + 1;
      if (used + rest <= width) count = index + 1;
    }
    return count;
  }

  /** The grid of `count` columns, and the range of widths that each can use. */
  #arrange(count: number, shrinks: boolean): Omit<Layout, "widths"> & { wants: Measure[] } {
    const grid = this.model.grid(count), { options, columns } = grid;
    const sizes = columns.map((column) => this.#size(column));
    const layout = { grid, sizes, walls: this.#walls(columns.length), padding: this.#padding };
    const maxima = sizes.map(({ max }) => max);
    widenForSpans(layout, maxima);
    if (options.equalWidths) {
      const isData = (index: number) => columns[index].role === "data";
      const widest = largest(maxima.keys(), (index) => isData(index) ? maxima[index] : 0);
      sizes.forEach((size, index) => isData(index) && (maxima[index] = size.bound(widest)));
    }
    const wants = maxima.map((max, i) => ({ min: shrinks ? sizes[i].min : sizes[i].max, max }));
    return { ...layout, wants };
  }

  /** The narrowest width that loses nothing, and the natural width. */
  measure(): Measure & { grid: Grid } {
    const layout = this.#arrange(this.model.columnCount, !this.#crops);
    // A column that only spans cover has no minimum of its own, but needs room for a character.
    const lossless = layout.wants.map(({ min, max }, index) =>
      layout.sizes[index].truncates ? max : min || Math.min(max, 2)
    );
    const max = sum(layout.wants.map(({ max }) => max));
    return {
      min: Math.min(sum(lossless) + overhead(layout), this.#turn?.().measure().min ?? Infinity),
      max: max + overhead(layout),
      grid: layout.grid,
    };
  }

  /** The layout for a width. It is only wider than that when its borders alone are. */
  fit(width: number): Layout {
    const { columnCount, leadCount } = this.model;
    let count = this.#countThatFits(width, ({ max }) => max);
    const shrinks = count < columnCount && !this.#crops;
    if (shrinks) count = this.#countThatFits(width, ({ min }) => min);
    const drops = shrinks && count < columnCount;
    if (drops) count = this.#countThatFits(width, ({ readable }) => readable);
    // One column of data is shown however little room there is.
    const layout = this.#arrange(Math.max(count, Math.min(columnCount, leadCount + 1)), shrinks);
    let { wants } = layout;
    if (drops && count > leadCount) {
      wants = wants.map(({ max }, index) => ({ min: layout.sizes[index].readable, max }));
    }
    const fits = () => sum(wants.map(({ min }) => min)) + overhead(layout) <= width;
    while (!fits() && count <= leadCount && layout.padding > 0 && starves(layout, width)) {
      layout.padding--;
    }
    if (!fits()) wants = wants.map(({ min }) => ({ min: Math.min(min, 1), max: min }));
    const widths = width === Infinity
      ? wants.map(({ max }) => max)
      : shareOut(wants, width - overhead(layout));
    const { options, columns, kinds } = layout.grid;
    if (options.width !== "fill") return { ...layout, widths };
    return { ...layout, widths: filledWidths(columns, kinds, widths, width - overhead(layout)) };
  }
}

/** Whether the padding leaves some column no room for a wide character. */
function starves(layout: Omit<Layout, "widths">, width: number): boolean {
  return overhead(layout) + sum(layout.sizes.map(({ max }) => Math.min(max, 2))) > width;
}

/** Widens columns until each cell that spans several of them has room. */
function widenForSpans(layout: Omit<Layout, "widths">, maxima: number[]): void {
  const { grid, sizes } = layout;
  grid.columns.forEach(({ cells }, first) => {
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      if (typeof cell === "string" || !cell.wide) continue;
      if (joinsLeft(grid, row, first) || joinsAbove(grid, row, first)) continue;
      if (grid.options.cropSubheaders && grid.kinds[row] === "subheader") continue;
      const count = columnSpan(grid, row, first);
      const needed = naturalWidth(cell) - innerSpacing(layout, first, count);
      const wants = maxima.slice(first, first + count).map((min, offset) => {
        const fixed = grid.columns[first + offset].role === "crop";
        return { min, max: fixed ? min : Math.max(min, sizes[first + offset].bound(needed)) };
      });
      shareOut(wants, needed).forEach((width, offset) => maxima[first + offset] = width);
    }
  });
}
