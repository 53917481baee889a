// Lines the cells of a column up on a pattern or a decimal point.
import { type Align, leadingSlack, sliceColumns, stringWidth, stripAnsi } from "../../core/text.ts";
import { type DecimalMark, decimalPointIn } from "../model/decimal_point.ts";
import { type GridColumn, hasValues, markedText, type RowKind } from "../model/grid.ts";

/** The widest text on one side of the anchor. */
interface Reach {
  width: number;
  line: string;
}

/** The anchor of a column: how far its lines reach on each side of it. */
export class Anchor {
  readonly #reach: Reach[] = [{ width: 0, line: "" }, { width: 0, line: "" }];
  readonly #column: GridColumn;
  readonly #kinds: readonly RowKind[];
  readonly #mark: DecimalMark | undefined;

  /** With `settled`, the anchor stays where that one is, as in the later rows of a stream. */
  constructor(column: GridColumn, kinds: readonly RowKind[], settled?: Anchor) {
    this.#column = column;
    this.#kinds = kinds;
    this.#mark = (settled && settled.#mark) ?? column.decimalMark;
    if (settled) {
      this.#reach = settled.#reach;
      return;
    }
    column.cells.forEach((cell, row) => {
      for (const line of this.holds(row) ? markedText(cell).split("\n") : []) {
        this.#split(line).forEach((width, side) => {
          if (width > this.#reach[side].width) this.#reach[side] = { width, line: stripAnsi(line) };
        });
      }
    });
  }

  /** The width of the lined-up cells together. */
  get width(): number {
    return this.#reach[0].width + this.#reach[1].width;
  }

  /** Whether the cell in a row is lined up. */
  holds(row: number): boolean {
    const cell = this.#column.cells[row], kind = this.#kinds[row];
    if (!hasValues(kind)) return false;
    return typeof cell === "string" || (!cell.align && !cell.renderable);
  }

  /** The columns to add on the left and on the right of a line. */
  margins(line: string): number[] {
    return this.#split(line).map((width, side) => Math.max(0, this.#reach[side].width - width));
  }

  /** For proportional type: the text that a line lacks on each side that its alignment rests on. */
  fillers(line: string, align: Align): [string, string] {
    const [left, right] = this.margins(line), [{ line: head }, { line: tail }] = this.#reach;
    return [
      align === "right" ? "" : sliceColumns(head, 0, left),
      align === "left" ? "" : sliceColumns(tail, stringWidth(tail) - right),
    ];
  }

  #split(line: string): [number, number] {
    const { anchor, anchorFallback = anchor ? "left" : "right" } = this.#column.options;
    const plain = stripAnsi(line), width = stringWidth(plain);
    const offsets = anchor
      ? [anchor].flat().map((pattern) => plain.search(pattern))
      : [decimalPointIn(plain, this.#mark)];
    for (const offset of offsets) {
      if (offset < 0) continue;
      const before = Math.min(width, stringWidth(plain.slice(0, offset)));
      return [before, width - before];
    }
    const before = leadingSlack(width, anchorFallback);
    return [before, width - before];
  }
}

/** The anchor of a column, if it has one. */
export function anchorOf(
  column: GridColumn,
  kinds: readonly RowKind[],
  settled?: Anchor,
): Anchor | undefined {
  return column.anchored ? new Anchor(column, kinds, settled) : undefined;
}
