// Rows that leave out the cells that a span covers, as in HTML, put back in their columns.
import { SpanCell } from "../model/cells.ts";
import { isList } from "./lazy_rows.ts";

type Cells = ArrayLike<unknown>;

/** How far back to look for a span that reaches into a shown row from a hidden one. */
const LOOKBACK = 1000;

/** A placed row, and how many columns hold the start of a cell or lie before one. */
interface PlacedRow {
  cells: Cells;
  width: number;
  /** Whether a span goes on into the next row. */
  continues: boolean;
}

function remainderOf({ value, columns, rows }: SpanCell, right: number, down: number): SpanCell {
  return new SpanCell(value, columns - right, rows - down, true);
}

function placeRow(row: unknown, above: PlacedRow | undefined): PlacedRow {
  const given = isList(row) ? row : [row];
  const hasSpan = Array.isArray(given) && given.some((cell) => cell instanceof SpanCell);
  if (!hasSpan && !above?.continues) return { cells: given, width: given.length, continues: false };
  const cells = Array.from(
    above?.continues ? above.cells : [],
    (cell): unknown => cell instanceof SpanCell && cell.rows > 1 ? remainderOf(cell, 0, 1) : null,
  );
  let column = 0, width = 0;
  for (const cell of Array.from(given)) {
    while (cells[column] instanceof SpanCell) column++;
    cells[column++] = cell;
    width = column;
    if (!(cell instanceof SpanCell)) continue;
    for (let right = 1; right < cell.columns && !(cells[column] instanceof SpanCell); right++) {
      cells[column++] = remainderOf(cell, right, 0);
    }
  }
  return { cells, width, continues: cells.some((c) => c instanceof SpanCell && c.rows > 1) };
}

/** The rows of a matrix or a header, with every cell in its own column. */
export class Matrix {
  readonly #rowAt: (row: number) => unknown;
  readonly #first: number;
  /** Only rows that placing changed are kept. */
  readonly #placed = new Map<number, Cells>();
  #latest: PlacedRow | undefined;
  #latestRow: number;
  #width = 0;

  constructor(rowAt: (row: number) => unknown, first = 0) {
    this.#rowAt = rowAt;
    this.#first = first;
    this.#latestRow = first - 1;
  }

  /** Places the rows, which ascend, and returns the number of columns that they need. */
  place(rows: Iterable<number>): number {
    for (const row of rows) {
      for (let next = this.#startFor(row); next <= row; next++) {
        const given = this.#rowAt(next);
        this.#latest = placeRow(given, next === this.#latestRow + 1 ? this.#latest : undefined);
        this.#latestRow = next;
        if (this.#latest.cells !== given) this.#placed.set(next, this.#latest.cells);
      }
      this.#width = Math.max(this.#width, this.#latest!.width);
    }
    return this.#width;
  }

  /** A full row cannot be covered from above, so placing may begin at the nearest one. */
  #startFor(row: number): number {
    const placed = row > this.#latestRow ? this.#latestRow + 1 : this.#first;
    const earliest = Math.max(placed, row - LOOKBACK);
    const isFull = (cells: unknown) => isList(cells) && cells.length >= this.#width;
    let start = row;
    while (start > earliest && (this.#width === 0 || !isFull(this.#rowAt(start)))) start--;
    return start;
  }

  /** The cell in a column of a row. */
  cell(row: number, column: number): unknown {
    const cells = (this.#placed.size > 0 && this.#placed.get(row)) || this.#rowAt(row);
    return isList(cells) ? cells[column] : column === 0 ? cells : undefined;
  }
}
