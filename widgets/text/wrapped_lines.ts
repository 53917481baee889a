// Lines that wrap at one width. Only those that are asked for are ever broken into rows.

/** A row: its line, and which of that line's rows it is. */
export interface RowPlace {
  line: number;
  row: number;
}

/** The first row of all. */
export const FIRST_ROW: RowPlace = { line: 0, row: 0 };

/** Wrapped lines that are remembered, before all are forgotten. */
const CACHE_SIZE = 2000;

/** The steps from row to row. A line has at least one row. */
export class WrappedLines<Row> {
  readonly #count: () => number;
  readonly #wrap: (line: number) => Row[];
  readonly #cache = new Map<number, Row[]>();

  constructor(count: () => number, wrap: (line: number) => Row[]) {
    this.#count = count;
    this.#wrap = wrap;
  }

  /** To be called when the text has changed. */
  forget(): void {
    this.#cache.clear();
  }

  /** The rows of a line. */
  rowsOf(line: number): Row[] {
    if (this.#cache.size > CACHE_SIZE) this.forget();
    if (!this.#cache.has(line)) this.#cache.set(line, this.#wrap(line));
    return this.#cache.get(line)!;
  }

  /** The last row of all. */
  get last(): RowPlace {
    const line = this.#count() - 1;
    return { line, row: this.rowsOf(line).length - 1 };
  }

  /** The row so many steps down, or up if that is negative. It stops at either end. */
  step(from: RowPlace, steps: number): RowPlace {
    const lastLine = this.#count() - 1;
    let line = Math.min(from.line, lastLine);
    let row = Math.min(from.row, this.rowsOf(line).length - 1) + steps;
    while (row < 0 && line > 0) row += this.rowsOf(--line).length;
    while (line < lastLine && row >= this.rowsOf(line).length) row -= this.rowsOf(line++).length;
    return { line, row: Math.max(0, Math.min(row, this.rowsOf(line).length - 1)) };
  }

  /** The top of a view of this height, scrolled from `top` no more than it must be to show a row. */
  reveal(top: RowPlace, place: RowPlace, height: number): RowPlace {
    const highest = this.step(place, 1 - Math.max(1, height));
    return isBefore(place, top) ? place : isBefore(top, highest) ? highest : top;
  }

  /** The rows in view from `top` on. The view is moved up if it would end in empty rows. */
  page(top: RowPlace, height: number): RowPlace[] {
    if (height < 1) return [];
    const bottom = this.step(top, height - 1), places = [this.step(bottom, 1 - height)];
    while (isBefore(places.at(-1)!, bottom)) places.push(this.step(places.at(-1)!, 1));
    return places;
  }
}

/** Whether one row lies above another. */
export function isBefore(a: RowPlace, b: RowPlace): boolean {
  return a.line < b.line || (a.line === b.line && a.row < b.row);
}
