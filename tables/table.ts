import { checkOptions, isObject, withDefaults } from "../core/check.ts";
import {
  type Block,
  currentTheme,
  inContext,
  type Measure,
  oncePerPass,
  type Printable,
  type Space,
  View,
} from "../core/layout.ts";
import { IN_PIECES, type Piecewise } from "../core/output.ts";
import { type HtmlOptions, toHtml } from "./markup/html.ts";
import { type LatexOptions, toLatex } from "./markup/latex.ts";
import { type MarkdownOptions, toMarkdown } from "./markup/markdown.ts";
import type { Grid } from "./model/grid.ts";
import { TableModel } from "./model/model.ts";
import { checkColumnNames, columnNamesIn, selectRows } from "./model/select.ts";
import { checkSubtotals } from "./model/totals.ts";
import { laidOut } from "./model/vertical.ts";
import { TABLE_RULES } from "./option_rules.ts";
import type { TableOptions } from "./options.ts";
import type { RowOf } from "./row_types.ts";
import type { LazyRows } from "./sources/lazy_rows.ts";
import { recognize } from "./sources/recognize.ts";
import type { Source } from "./sources/source.ts";
import { treeSource } from "./sources/tree_source.ts";
import { drawInPieces, drawText, measureText, type Subject } from "./text/draw.ts";
import { Fitter } from "./text/fit.ts";

/** A table. It reads its data each time it is drawn, and only the cells that it shows. */
export interface Table extends Printable {
  /** The table as HTML, with all text escaped. */
  toHtml(options?: HtmlOptions): string;
  /** The table as GitHub Flavored Markdown, with all text escaped. */
  toMarkdown(options?: MarkdownOptions): string;
  /** The table as LaTeX that pdflatex compiles, with all text escaped. */
  toLatex(options?: LatexOptions): string;
}

/** The most rows that a notebook gets, unless `maxRows` says otherwise. */
const NOTEBOOK_ROWS = 100;

class StaticTable extends View implements Table, Piecewise {
  readonly grow: { width: boolean };
  readonly #open: () => Source;
  readonly #options: TableOptions;
  /** The most rows that any drawing of this data can show. */
  readonly #mostRows: number;

  constructor(open: () => Source, options: TableOptions, mostRows = options.maxRows ?? Infinity) {
    super();
    this.#mostRows = mostRows;
    this.#open = open;
    this.#options = options;
    this.grow = { width: options.width === "fill" };
  }

  #model(source: Source, rowLimit: number): TableModel {
    let isLastRead = true;
    try {
      const rows = selectRows(source, this.#options, rowLimit);
      const model = new TableModel(source, this.#options, rows);
      isLastRead = rowLimit >= this.#mostRows;
      return model;
    } finally {
      source.close?.(isLastRead);
    }
  }

  #subject(): Subject {
    const opened = oncePerPass(this, "source", () => ({ source: this.#open(), reach: -1 }));
    const fitterOf = (limit: number) => {
      // A tree has let go of its children, so going further takes a new walk.
      if (opened.source.branch && opened.reach >= 0 && limit > opened.reach) {
        opened.source = this.#open();
      }
      opened.reach = Math.max(opened.reach, limit);
      return Fitter.of(this.#model(opened.source, limit));
    };
    const { isPartial, rows } = opened.source;
    return {
      options: this.#options,
      rowCount: this.#options.filterRows || isPartial ? undefined : rows.count,
      fitter: (limit) => oncePerPass(opened, limit, () => fitterOf(limit)),
    };
  }

  protected widths(height: number | undefined): Measure {
    return measureText(this.#subject(), height);
  }

  protected draw(space: Space): Block {
    return drawText(this.#subject(), space);
  }

  [IN_PIECES](width: number): Iterable<Block> {
    return drawInPieces(this.#subject(), width);
  }

  #markup<Options>(spellGrid: (grid: Grid, options: Options) => string, options: Options): string {
    const grid = () => laidOut(this.#model(this.#open(), this.#options.maxRows ?? Infinity)).grid();
    return inContext(() => spellGrid(grid(), options), { theme: currentTheme().forDocuments });
  }

  toHtml(options: HtmlOptions = {}): string {
    return this.#markup(toHtml, options);
  }

  toMarkdown(options: MarkdownOptions = {}): string {
    return this.#markup(toMarkdown, options);
  }

  toLatex(options: LatexOptions = {}): string {
    return this.#markup(toLatex, options);
  }

  [Symbol.for("Jupyter.display")](): Record<string, string> {
    const { maxRows = NOTEBOOK_ROWS } = this.#options;
    const shown = new StaticTable(this.#open, { ...this.#options, maxRows }, this.#mostRows);
    return { "text/html": shown.toHtml(), "text/plain": shown.toString() };
  }
}

/**
 * Makes a table of objects, a matrix, a list, columns, a Map, any iterable, a `TableSource`, an
 * Apache Arrow table, a Polars DataFrame or a DuckDB result reader.
 *
 * @param data The data.
 * @param options Columns, sections, formatting and looks.
 * @returns A renderable.
 */
export function table<Data>(data: Data, options: TableOptions<RowOf<Data>> = {}): Table {
  checkOptions(options, TABLE_RULES);
  return tableOf(data, options as TableOptions, options as TableOptions);
}

/** `own` are the call's own options. A preset's may name columns that only some tables have. */
function tableOf(data: unknown, options: TableOptions, own: TableOptions): Table {
  const open = recognize(data, options),
    names = columnNamesIn({ ...own, columns: options.columns });
  // A wrong column name fails here, at the caller's line, unless that would start an iterator.
  const isIterator = isObject(data) && typeof data.next === "function";
  const kept = new WeakMap<object, LazyRows>();
  const openTree = options.children === undefined ? open : () => treeSource(open(), options, kept);
  if (names.length > 0 && !isIterator) {
    const source = openTree();
    let hasFailed = true;
    try {
      checkColumnNames(source, names);
      hasFailed = false;
    } finally {
      source.close?.(hasFailed);
    }
  }
  checkSubtotals(options);
  return new StaticTable(openTree, options);
}

/**
 * Makes a `table` function with defaults. A call's own options win; `styles` and `column` are
 * merged property by property.
 *
 * @param defaults Any options of a table.
 * @returns A function to use in place of {@link table}.
 */
export function tablePreset(defaults: TableOptions<RowOf<unknown>>): typeof table {
  checkOptions(defaults, TABLE_RULES);
  return (data, options = {}) => {
    checkOptions(options, TABLE_RULES);
    return tableOf(data, {
      ...withDefaults(defaults as TableOptions, options as object),
      styles: withDefaults(defaults.styles ?? {}, options.styles),
      column: withDefaults(defaults.column ?? {}, options.column as object),
    }, options as TableOptions);
  };
}
