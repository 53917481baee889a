// From a value to its cell: formatting, highlighting and alignment.
import { check } from "../../core/check.ts";
import type { Align } from "../../core/text.ts";
import { isNumeric } from "../../core/values.ts";
import { TABLE_ALIGN, TABLE_STYLE } from "../option_rules.ts";
import type { Formatter, Highlighter, TableAlign, TableCell, TableOptions } from "../options.ts";
import type { Source } from "../sources/source.ts";
import type { Range } from "./bars.ts";
import { enrich, type GridCell, spell } from "./grid.ts";
import type { PickedColumn } from "./select.ts";
import type { Total } from "./totals.ts";

/** Marks a formatter that looks at no row, and so may also format a summary. */
export const ROW_FREE = Symbol("needs no row");

/** Holds what makes a highlighter for the range of one column's shown numbers. */
export const SCALED = Symbol("scaled");

/** A number to six significant digits, but never fewer than its whole digits. */
export function brief(value: number): number {
  return Math.abs(value) >= 1e15
    ? value
    : Number(Math.abs(value) >= 1e5 ? value.toFixed(0) : value.toPrecision(6));
}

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
  readonly #highlighters: readonly Highlighter[];

  /** `range` gives that of the column's shown numbers. */
  constructor(source: Source, options: TableOptions, column: PickedColumn, range?: () => Range) {
    this.#highlighters = (options.highlighters ?? []).map((one) =>
      range && SCALED in one ? (one[SCALED] as (range: () => Range) => Highlighter)(range) : one
    );
    this.#source = source;
    this.#options = options;
    this.#column = column;
    this.#missing = spell(options.missing ?? "", options.lineBreaks);
    this.#hasCallbacks = !!(options.formatters || options.highlighters || options.cellAlign);
  }

  /** The cell for a value in a row of the source. */
  body(value: unknown, row: number): GridCell {
    if (!this.#hasCallbacks) return this.#spell(this.#format(value));
    const { formatters = [] } = this.#options;
    const context = this.#context(value, row);
    let cell = this.#spell(formatters.reduce((v, next) => next(v, context), this.#format(value)));
    for (const highlighter of this.#highlighters) {
      const style = highlighter(context);
      if (!style) continue;
      check("highlighter result", style, TABLE_STYLE);
      cell = { ...enrich(cell), style };
      break;
    }
    return realign(cell, "cellAlign", this.#options.cellAlign?.(context), value);
  }

  /** The cell for a summary's result. A number in a numeric column is formatted like the rest. */
  summary(total: Total | undefined, numericColumn: boolean): GridCell {
    const value = total?.value;
    if (value === null || value === undefined) return "";
    if (!total!.isLikeColumn && (!isNumeric(value) || !numericColumn)) return this.#spell(value);
    const { index: column, key } = this.#column;
    const context = { value, row: -1, column, key, record: undefined };
    const formatters: Formatter[] = this.#options.formatters?.filter((f) => ROW_FREE in f) ?? [];
    const formatted = formatters.reduce((v, next) => next(v, context), this.#format(value));
    return this.#spell(
      total!.isEndless && formatted === value ? brief(value as number) : formatted,
    );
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
