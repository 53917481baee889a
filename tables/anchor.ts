// Lines the cells of a column up on a pattern or a decimal point.
import { stripAnsi } from "../core/escape.ts";
import { leadingSlack, stringWidth } from "../core/width.ts";
import { type GridColumn, markedText, type RowKind } from "./grid.ts";

/** Where the whole part of a number ends: at its point, its exponent or its unit. */
const DECIMAL_POINT = [/(?<=\d)(?![,'’_\u00a0\u202f]?\d)|(?=\.\d)/];

/** The anchor of a column: how far its lines reach on each side of it. */
export class Anchor {
  #before = 0;
  #after = 0;
  readonly #column: GridColumn;
  readonly #kinds: readonly RowKind[];

  constructor(column: GridColumn, kinds: readonly RowKind[]) {
    this.#column = column;
    this.#kinds = kinds;
    column.cells.forEach((cell, row) => {
      if (!this.holds(row)) return;
      for (const line of markedText(cell).split("\n")) {
        const [before, after] = this.#split(line);
        this.#before = Math.max(this.#before, before);
        this.#after = Math.max(this.#after, after);
      }
    });
  }

  /** The width of the lined-up cells together. */
  get width(): number {
    return this.#before + this.#after;
  }

  /** Whether the cell in a row is lined up. */
  holds(row: number): boolean {
    const cell = this.#column.cells[row], kind = this.#kinds[row];
    if (kind !== "body" && kind !== "summary") return false;
    return typeof cell === "string" || (!cell.align && !cell.renderable);
  }

  /** The columns to add on the left and on the right of a line. */
  margins(line: string): [number, number] {
    const [before, after] = this.#split(line);
    return [Math.max(0, this.#before - before), Math.max(0, this.#after - after)];
  }

  #split(line: string): [number, number] {
    const { anchor, anchorFallback = anchor ? "left" : "right" } = this.#column.options;
    const plain = stripAnsi(line), width = stringWidth(plain);
    for (const pattern of anchor ? [anchor].flat() : DECIMAL_POINT) {
      const offset = plain.search(pattern);
      if (offset < 0) continue;
      const before = Math.min(width, stringWidth(plain.slice(0, offset)));
      return [before, width - before];
    }
    const before = leadingSlack(width, anchorFallback);
    return [before, width - before];
  }
}

/** The anchor of a column, if it has one. */
export function anchorOf(column: GridColumn, kinds: readonly RowKind[]): Anchor | undefined {
  return column.anchored ? new Anchor(column, kinds) : undefined;
}
