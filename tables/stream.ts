import {
  check,
  checkOptions,
  isAsyncIterable,
  isIterable,
  oneOf,
  type Rules,
  typed,
  wholeNumber,
  withDefaults,
} from "../core/check.ts";
import { clipBlock } from "../core/layout.ts";
import {
  finishLine,
  PRINT_RULES,
  Printer,
  type PrintOptions,
  RENDER_RULES,
  streamWidth,
} from "../core/output.ts";
import type { ColorDepth, Palette } from "../core/style.ts";
import { type Grid, omittedNote } from "./model/grid.ts";
import { TableModel } from "./model/model.ts";
import type { RowSelection } from "./model/select.ts";
import { checkSubtotals } from "./model/totals.ts";
import { VerticalModel } from "./model/vertical.ts";
import { TABLE_RULES } from "./option_rules.ts";
import type { TableOptions } from "./options.ts";
import type { RowOf } from "./row_types.ts";
import { arrowRecord, isArrowRow, isArrowTable } from "./sources/arrow.ts";
import { duckRows, isDuckResult } from "./sources/duckdb.ts";
import { plainColumn, refuseUnread } from "./sources/engines.ts";
import { Intake } from "./sources/intake.ts";
import { isPolarsFrame } from "./sources/polars.ts";
import { guessLayout, recognize, rowsSource } from "./sources/recognize.ts";
import { LazyRows } from "./sources/lazy_rows.ts";
import { RowTally } from "./sources/row_limit.ts";
import type { Source } from "./sources/source.ts";
import { recordsOf } from "./sources/tree_source.ts";
import { titlesAndNotes } from "./text/draw.ts";
import { Fitter, type Layout, tableWidth } from "./text/fit.ts";
import { drawNotes, drawTitles } from "./text/notes.ts";
import { RowPainter } from "./text/rows.ts";
import { ColumnSize, naturalWidth } from "./text/sizes.ts";

/** Options for {@link streamTable}. Rows are always cropped at the bottom. */
export interface StreamTableOptions<Row = unknown>
  extends Omit<TableOptions<Row>, "children" | "maxDepth" | "width"> {
  /** How many rows the widths are taken from. Defaults to 100. */
  sample?: number;
  /** The most columns to use. Defaults to no limit. */
  width?: number;
  /** The colour to keep. Defaults to `false`, as in `render`. */
  color?: ColorDepth;
}

/** The lines of a table, without line breaks, as its rows arrive. */
export interface TableStream extends AsyncIterable<string> {
  /**
   * Writes the lines, with the width and colour that `print` would choose unless the table's options
   * set them. When the reader closes the pipe, it lets go of the rows and resolves.
   */
  print(options?: Pick<PrintOptions, "stream">): Promise<void>;
}

const { children: _children, maxDepth: _maxDepth, ...FLAT_RULES } = TABLE_RULES;
const RULES: Rules<StreamTableOptions> = {
  ...FLAT_RULES,
  as: oneOf("rows", "matrix", "list"),
  sample: wholeNumber(1),
  width: RENDER_RULES.width,
  color: RENDER_RULES.color,
};
const ROWS = typed(
  "an iterable or an async iterable",
  (rows) => isIterable(rows) || isAsyncIterable(rows),
);
const LARGEST_BATCH = 256;
/** The room for row numbers when nobody knows how far they go. */
const NUMBER_WIDTH = 6;
/** The further digits that a sum then gets room for. */
const SUM_GROWTH = 4;
/** The most room that is kept for the text of a subtotal that is yet to come. */
const LABEL_WIDTH = 12;

/** A batch's grid, in the settled layout's columns, below the last row that was drawn. */
function continueLayout(settled: Layout, above: Grid, batch: Grid): Layout {
  const last = above.kinds.findLastIndex((kind) => kind !== "summary");
  const kinds = [above.kinds[last], ...batch.kinds];
  const columns = settled.grid.columns.map((column, index) => {
    const rigid = new Uint8Array(kinds.length), { bars } = batch.columns[index];
    rigid.set(batch.columns[index].rigid, 1);
    return {
      ...column,
      cells: [above.columns[index].cells[last], ...batch.columns[index].cells],
      rigid,
      bars: bars && { ...bars, ends: [undefined, ...bars.ends] },
    };
  });
  const sizes = columns.map((column, index) =>
    new ColumnSize(column, kinds, batch.options, settled.sizes[index])
  );
  const breaks = batch.breaks && new Set(Array.from(batch.breaks, (row) => row + 1));
  return { ...settled, grid: { ...batch, kinds, columns, breaks }, sizes };
}

/** The rows of an engine's result as ordinary values, and any others as they are. */
function plainRows(rows: Iterable<unknown> | AsyncIterable<unknown>): typeof rows {
  if (isArrowTable(rows) || isPolarsFrame(rows)) return recordsOf(recognize(rows)());
  return isDuckResult(rows) ? duckRows(rows) : isIterable(rows) ? plainColumn(rows) : rows;
}

/** One pass over a stream. It holds a batch of rows at a time, or all of them for a summary. */
class Pass {
  readonly #intake: Intake;
  readonly #options: StreamTableOptions;
  /** The number of rows, where that is known beforehand. */
  readonly #length: number | undefined;
  /** Every row that passed the filter, when there is a summary. */
  readonly #all: number[] | undefined;
  readonly #lateColumns = new Set<string | number>();
  readonly #tally = new RowTally("a summary keeps every row; leave it out, or end the stream");
  #layoutOfRows: TableOptions["as"];
  /** The rows from `#first` on. Those that were filtered out are holes. */
  #held: unknown[] = [];
  #first = 0;
  #passed = 0;

  constructor(rows: Iterable<unknown> | AsyncIterable<unknown>, options: StreamTableOptions) {
    this.#intake = new Intake(plainRows(rows));
    this.#options = options;
    this.#length = Array.isArray(rows) && !options.filterRows ? rows.length : undefined;
    this.#all = options.summary?.length ? [] : undefined;
    this.#layoutOfRows = options.as;
  }

  async #nextBatch(
    size: number,
    isSample: boolean,
  ): Promise<{ source: Source; rows: RowSelection; isLast: boolean }> {
    const { filterRows, maxRows = Infinity } = this.#options, all = this.#all, shown: number[] = [];
    const passedBefore = this.#passed;
    if (!all) this.#held = [];
    const keep = (given: unknown, index: number) => {
      const row = isArrowRow(given) ? arrowRecord(given) : given;
      if (filterRows && !filterRows(row, index)) return false;
      if (all && this.#length === undefined) {
        this.#tally.add(row);
        this.#tally.check();
      }
      if (this.#held.length === 0) this.#first = index;
      this.#held[index - this.#first] = row;
      all?.push(index);
      if (this.#passed++ < maxRows) shown.push(index);
      return true;
    };
    await this.#intake.take(Math.min(size, maxRows + 1 - this.#passed), isSample, keep);
    while (all && this.#passed > maxRows && !this.#intake.ended) {
      await this.#intake.take(Infinity, true, keep);
    }
    const { ended, failure } = this.#intake, isLast = ended || this.#passed > maxRows;
    const omitted = this.#passed <= maxRows
      ? 0
      : (ended ? this.#passed : this.#length ?? Infinity) - maxRows;
    const list = new LazyRows(this.#held, undefined, this.#first);
    const source = rowsSource(list, this.#layoutOfRows ??= guessLayout(list));
    // A column that these rows lack may be in later ones.
    if (!isLast) source.admits = () => true;
    return {
      source,
      isLast,
      rows: {
        shown,
        gapAt: shown.length,
        omitted,
        all: (isSample || isLast) && !failure ? all : undefined,
        grouped: this.#options.summary?.some((row) => row.perGroup)
          ? all!.slice(passedBefore)
          : undefined,
        continues: !isLast || failure !== undefined,
      },
    };
  }

  #settle(model: TableModel, source: Source, isLast: boolean): Fitter {
    const { rowNumbers, width = Infinity } = this.#options;
    if (rowNumbers && !isLast) {
      const start = typeof rowNumbers === "object" ? rowNumbers.start ?? 1 : 1;
      model.column(0).options = {
        minWidth: this.#length ? String(this.#length - 1 + start).length : NUMBER_WIDTH,
      };
    }
    if (!isLast && this.#all) this.#makeRoomForTotals(model, source);
    return Fitter.of(model).at(width);
  }

  /** A sum goes on growing after the sample, and the first subtotal may come only later. */
  #makeRoomForTotals(model: TableModel, source: Source): void {
    const sums = this.#options.summary!.some((row) =>
      "aggregate" in row && row.aggregate === "sum"
    );
    const growth = this.#length ? Math.ceil(Math.log10(this.#length / this.#passed)) : SUM_GROWTH;
    const closed = model.rows.grouped
      ? new TableModel(source, model.options, { ...model.rows, continues: false })
      : model;
    closed.kinds.forEach((kind, row) => {
      if (kind !== "summary" && kind !== "subtotal") return;
      for (let index = 0; index < model.columnCount; index++) {
        const { cells, rigid } = closed.column(index), column = model.column(index);
        const grows = sums && rigid[row] === 1;
        if (!grows && (kind === "summary" || model.kinds[row] === kind)) continue;
        const { maxWidth = Infinity } = column.options, natural = naturalWidth(cells[row]);
        const wanted = Math.min(
          maxWidth,
          rigid[row] ? natural + (grows ? growth : 0) : Math.min(natural, LABEL_WIDTH),
        );
        column.options = {
          ...column.options,
          minWidth: Math.max(column.options.minWidth ?? 0, wanted),
        };
      }
    });
  }

  async *#blocks(): AsyncGenerator<readonly string[]> {
    const { sample = 100, width = Infinity, showOmitted = true, columns, filterColumns } =
      this.#options;
    let { source, rows, isLast } = await this.#nextBatch(sample, true);
    // A column that is empty so far must still have room for later text.
    const column = isLast
      ? this.#options.column
      : withDefaults({ minWidth: 1 }, this.#options.column);
    // A stream's width is its room, and no option of the table's.
    const options: TableOptions = { ...this.#options, column, width: undefined };
    let model = new TableModel(source, options, rows);
    // Rows that have no keys settle nothing.
    while (model.isEmpty && !isLast) {
      ({ source, rows, isLast } = await this.#nextBatch(sample, true));
      model = new TableModel(source, options, rows);
    }
    if (model.isEmpty) return yield* titlesAndNotes(options, width).map(({ lines }) => lines);
    const fitter = this.#settle(model, source, isLast),
      settled: Layout = { ...fitter.fit(width), wrapsNumbers: true };
    const vertical = fitter.model instanceof VerticalModel ? fitter.model : undefined;
    const used = Math.min(width, tableWidth(settled));
    const count = settled.grid.columns.filter(({ role }) => role !== "crop").length;
    const known = new Set(model.picked.map(({ key }) => key));
    yield drawTitles(options, used, width).lines;

    for (
      let layout = settled, size = 1, shownBefore = 0;;
      size = Math.min(2 * size, LARGEST_BATCH)
    ) {
      const { kinds } = layout.grid, painter = new RowPainter(layout, shownBefore);
      painter.drawRows(
        layout === settled ? 0 : 1,
        isLast ? kinds.length : kinds.findLastIndex((kind) => kind !== "summary") + 1,
      );
      if (isLast) painter.drawLine(kinds.length);
      yield clipBlock(painter.take(), width).lines;
      if (isLast) break;
      shownBefore += kinds.filter((kind) => kind === "body").length - 1;
      ({ source, rows, isLast } = await this.#nextBatch(size, false));
      for (const { key, index } of source.columns(rows.shown)) {
        if (!columns && !known.has(key) && (!filterColumns || filterColumns(key, index))) {
          this.#lateColumns.add(key);
        }
      }
      model = new TableModel(source, options, rows, model);
      layout = continueLayout(
        settled,
        layout.grid,
        vertical ? new VerticalModel(model, vertical).grid() : model.grid(count),
      );
    }
    const hidden = model.picked.length -
      ((vertical ? model.columnCount : count) - model.leadCount) + this.#lateColumns.size;
    yield drawNotes(options, showOmitted ? omittedNote(hidden, rows.omitted) : "", used, width)
      .lines;
  }

  async *lines(color: Palette = this.#options.color ?? false): AsyncGenerator<string> {
    try {
      for await (const lines of this.#blocks()) {
        for (const line of lines) yield finishLine(line, color);
      }
      if (this.#intake.failure) throw this.#intake.failure.error;
    } finally {
      await this.#intake.close();
    }
  }
}

/**
 * Draws a text table line by line, while its rows arrive. The widths come from the first rows, and
 * later cells wrap to them. Memory is constant, unless a `summary` needs every row.
 *
 * @param rows Objects, arrays or plain values, an Arrow or Polars table, or a DuckDB result that streams.
 * @param options Those of a table, and the sample, width and colour.
 * @returns The lines. If the source throws, the table is closed first.
 */
export function streamTable<Row>(
  rows: Iterable<Row> | AsyncIterable<Row>,
  options: StreamTableOptions<RowOf<Row[]>> = {},
): TableStream {
  if (!isDuckResult(rows)) refuseUnread(rows);
  check("rows", rows, ROWS);
  checkOptions(options, RULES);
  checkSubtotals(options as TableOptions);
  return {
    [Symbol.asyncIterator]: () => new Pass(rows, options as StreamTableOptions).lines(),
    async print(printOptions = {}) {
      checkOptions(printOptions, { stream: PRINT_RULES.stream });
      const { stream = "stdout" } = printOptions;
      const printer = new Printer(stream, options.color);
      const sized = withDefaults({ width: streamWidth(stream) }, options as StreamTableOptions);
      for await (const line of new Pass(rows, sized).lines(printer.color)) {
        if (!printer.write(line)) break;
      }
    },
  };
}
