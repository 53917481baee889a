// From a value to its cell: formatting, highlighting and alignment.
import { check } from "../../core/check.ts";
import type { Align } from "../../core/text.ts";
import { isNumeric } from "../../core/values.ts";
import { TABLE_ALIGN, TABLE_STYLE } from "../option_rules.ts";
import type { Formatter, TableAlign, TableCell, TableOptions } from "../options.ts";
import type { Source } from "../sources/source.ts";
import { enrich, type GridCell, spell } from "./grid.ts";
import type { PickedColumn } from "./select.ts";

/** Marks a formatter that looks at no row, and so may also format a summary. */
export const ROW_FREE = Symbol("needs no row");

/** The edge that an alignment comes down to. */
export function resolveAlign(align: TableAlign | undefined, numeric: boolean): Align {
  if (align === undefined || align === "auto") return numeric ? "right" : "left";
  return align === "decimal" ? "right" : align;
}

/** The cell with the alignment that a callback asked for, if it did. */
export function realign(cell: GridCell, option: string, align: unknown, value: unknown): GridCell {
  if (!align) return cell;
  check(`${option} result`, align, TABLE_ALIGN);
  return { ...enrich(cell), align: resolveAlign(align as TableAlign, isNumeric(value)) };
}

/** Makes the cells of one column. */
export class Presenter {
  readonly #source: Source;
  readonly #options: TableOptions;
  readonly #column: PickedColumn;
  readonly #missing: GridCell;
  readonly #hasCallbacks: boolean;

  constructor(source: Source, options: TableOptions, column: PickedColumn) {
    this.#source = source;
    this.#options = options;
    this.#column = column;
    this.#missing = spell(options.missing ?? "", options.lineBreaks);
    this.#hasCallbacks = !!(options.formatters || options.highlighters || options.cellAlign);
  }

  /** The cell for a value in a row of the source. */
  body(value: unknown, row: number): GridCell {
    if (!this.#hasCallbacks) return this.#spell(this.#format(value));
    const { formatters = [], highlighters = [] } = this.#options;
    const context = this.#context(value, row);
    let cell = this.#spell(formatters.reduce((v, next) => next(v, context), this.#format(value)));
    for (const highlighter of highlighters) {
      const style = highlighter(context);
      if (!style) continue;
      check("highlighter result", style, TABLE_STYLE);
      cell = { ...enrich(cell), style };
      break;
    }
    return realign(cell, "cellAlign", this.#options.cellAlign?.(context), value);
  }

  /** The cell for a summary's result. A number in a numeric column is formatted like the rest. */
  summary(value: unknown, numericColumn: boolean): GridCell {
    if (value === null || value === undefined) return "";
    if (!isNumeric(value) || !numericColumn) return this.#spell(value);
    const { index: column, key } = this.#column;
    const context = { value, row: -1, column, key, record: undefined };
    const formatters: Formatter[] = this.#options.formatters?.filter((f) => ROW_FREE in f) ?? [];
    return this.#spell(formatters.reduce((v, next) => next(v, context), this.#format(value)));
  }

  #format(value: unknown): unknown {
    const { options } = this.#column;
    return options.format && value !== null && value !== undefined ? options.format(value) : value;
  }

  #spell(value: unknown): GridCell {
    if (value !== null && value !== undefined) return spell(value, this.#options.lineBreaks);
    // Two slots that hold the same object would be one span.
    return typeof this.#missing === "string" ? this.#missing : { ...this.#missing };
  }

  #context(value: unknown, row: number): TableCell {
    const source = this.#source, { index: column, key } = this.#column;
    if (!source.buildsRecords) return { value, row, column, key, record: source.record(row) };
    return {
      value,
      row,
      column,
      key,
      // Putting a record together reads the whole row, so it waits until someone asks.
      get record() {
        return source.record(row);
      },
    };
  }
}
