// What a column of text needs, and what it would like.
import { measureChild } from "../../core/layout.ts";
import { clamp, largest } from "../../core/numbers.ts";
import { isPrintableAscii, stringWidth, widestWord } from "../../core/text.ts";
import { type GridCell, type GridColumn, isHead, markedText, type RowKind } from "../model/grid.ts";
import type { TableOptions } from "../options.ts";
import { type Anchor, anchorOf } from "./anchor.ts";
import { guideWidth, noted } from "./branch_guides.ts";

/** Words up to this width are never broken to make a table fit. Longer ones may be. */
const WHOLE_WORD = 12;
/** No text is narrowed below this. */
const LEAST_TEXT = 6;
/** Once columns have to be dropped anyway, text keeps up to this width, so that it reads well. */
const READABLE = 20;

/** The width that a cell takes when nothing constrains it. */
export function naturalWidth(cell: GridCell): number {
  const text = markedText(cell);
  const width = text.includes("\n")
    ? largest(text.split("\n"), (line) => stringWidth(line))
    : stringWidth(text);
  return typeof cell === "object" && cell.renderable
    ? measureChild(cell.renderable).max + width
    : width;
}

function lineWidth(cell: GridCell): number {
  if (typeof cell !== "string") return -1;
  return isPrintableAscii(cell) ? cell.length : cell.includes("\n") ? -1 : stringWidth(cell);
}

/** The measurements of one column. Cells that span columns are left to the fitting. */
export class ColumnSize {
  /** By row, the width of a cell that is one line of plain text, and otherwise -1. */
  readonly lineWidths: Int32Array;
  readonly anchor: Anchor | undefined;
  readonly truncates: boolean;
  /** The width that it takes when nothing constrains it. */
  readonly max: number;
  readonly #column: GridColumn;
  readonly #counts: (row: number) => boolean;
  readonly #bodyWidth: number;
  /** The widest text that has a bar beside it. */
  readonly #beforeBar: number;
  #min: number | undefined;

  constructor(
    column: GridColumn,
    kinds: readonly RowKind[],
    options: TableOptions,
    settled?: ColumnSize,
  ) {
    const { cells } = column;
    this.#column = column;
    this.#counts = (row) => {
      const cell = cells[row];
      if (options.cropSubheaders && kinds[row] === "subheader") return false;
      return typeof cell === "string" || !cell.wide;
    };
    this.anchor = anchorOf(column, kinds, settled?.anchor);
    this.truncates = (column.options.overflow ?? options.overflow) === "truncate";
    this.lineWidths = new Int32Array(cells.length);
    let head = 0, body = this.anchor?.width ?? 0;
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      const width = this.lineWidths[row] = lineWidth(cell);
      if (width >= 0 && kinds[row] === "body") body = Math.max(body, width);
      else if (!this.#counts(row)) continue;
      else if (isHead(kinds[row])) head = Math.max(head, width < 0 ? naturalWidth(cell) : width);
      else body = Math.max(body, naturalWidth(cell));
    }
    const { bars, branches } = column;
    branches?.forEach((branch, row) => {
      if (branch && this.#counts(row)) {
        body = Math.max(body, guideWidth(branch) + naturalWidth(noted(cells[row], branch)));
      }
    });
    this.#bodyWidth = body;
    this.#beforeBar = settled ? settled.#beforeBar : body;
    this.max = this.bound(Math.max(head, body + (bars?.width ? bars.width + 1 : 0)));
  }

  /** The cells that a bar has at a width of the column. It gives way to the text. */
  barWidth(width: number): number {
    return clamp(width - this.#beforeBar - 1, 0, this.#column.bars?.width ?? 0);
  }

  /** A width, held to the column's own options. */
  bound(wanted: number): number {
    const { width, minWidth = 0, maxWidth = Infinity } = this.#column.options;
    return width ?? clamp(wanted, minWidth, maxWidth);
  }

  /** The narrowest that it may be made. */
  get min(): number {
    return this.#min ??= Math.min(this.max, this.bound(this.#leastWidth()));
  }

  /** The narrowest that it is made for the sake of another column, when not all can be shown. */
  get readable(): number {
    return clamp(Math.min(this.#bodyWidth, READABLE), this.min, this.max);
  }

  #leastWidth(): number {
    const { cells, rigid, options } = this.#column;
    if (options.width !== undefined) return options.width;
    let least = 0;
    cells.forEach((cell, row) => {
      const branch = this.#column.branches?.[row], known = branch ? -1 : this.lineWidths[row];
      if ((known >= 0 && known <= least && !this.anchor) || !this.#counts(row)) return;
      const guide = branch ? Math.min(guideWidth(branch), READABLE) : 0;
      least = Math.max(least, guide + (rigid[row] ? this.#rigidWidth(row) : this.#leastFor(cell)));
    });
    return least;
  }

  #rigidWidth(row: number): number {
    return this.anchor?.holds(row) ? this.anchor.width : naturalWidth(this.#column.cells[row]);
  }

  #leastFor(cell: GridCell): number {
    if (typeof cell === "object" && cell.renderable) return measureChild(cell.renderable).min;
    const text = markedText(cell);
    if (this.truncates) return Math.min(naturalWidth(cell), LEAST_TEXT);
    const widest = widestWord(text);
    return widest <= WHOLE_WORD ? widest : Math.max(LEAST_TEXT, widestWord(text, WHOLE_WORD));
  }
}
