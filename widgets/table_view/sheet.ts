// The data of a table view: its columns as far as they are known, and their cells.
import {
  columnFinder,
  columnReader,
  isList,
  knownColumns,
  LazyRows,
  markedText,
  type PickedColumn,
  Presenter,
  rowsSource,
  selectColumns,
  type Source,
  type SourceColumn,
  TableModel,
  type TableOptions,
  unspanned,
} from "../../tables/internal.ts";
import type { TableViewOptions } from "./options.ts";

/** Columns are first looked for in this many rows. Scrolling adds those of later ones. */
const FIRST_ROWS = 20;

/** Those of `count` rows from `first` on that exist. */
export function rowsFrom({ rows }: Source, first: number, count: number): number[] {
  const found: number[] = [];
  for (let row = first; row < first + count && rows.has(row); row++) found.push(row);
  return found;
}

/** A row is one line and stands for itself, so spans have no place here. */
function unspanning(source: Source): Source["reader"] {
  return (column) => {
    const read = source.reader(column);
    return (row) => unspanned(read(row));
  };
}

/** Rows are looked through for new columns this many at a time. */
export const BATCH = 256;

/** Marks a source whose one row is another each time. */
const IS_PROBE = Symbol("is probe");

/** Work for every column is done at each key only up to so many. */
export const WIDE = 200;

/** Data with the columns that have been met so far, which keep their places. It never changes. */
export class Sheet {
  readonly source: Source;
  /** The columns that show, in order. */
  readonly columns: readonly PickedColumn[];
  /** Those, and the hidden ones. */
  readonly allColumns: readonly PickedColumn[];
  /** Every column that has been met, by key. */
  readonly known: ReadonlyMap<string | number, SourceColumn>;
  readonly #given: TableViewOptions;
  readonly #options: TableOptions;
  /** In a wide sheet, the rows whose columns are known. */
  readonly #met: Set<number> | undefined;
  #keyOf: ((row: number) => unknown) | undefined;

  private constructor(source: Source, options: TableViewOptions, known: Sheet["known"]) {
    const { header } = options, titles = typeof header === "object" ? header : [];
    const lines = { lineBreaks: false, overflow: "truncate", horizontalLines: "none" } as const;
    this.source = source;
    this.known = known;
    this.#given = options;
    this.#options = {
      ...options,
      ...lines,
      children: undefined,
      styles: undefined,
      header: header !== false,
    };
    this.allColumns = selectColumns(source, [...known.values()], this.#options, titles.length).map((
      column,
    ) => (
      {
        ...column,
        options: { ...column.options, header: titles[column.position] ?? column.options.header },
      }
    ));
    const hidden = new Set(options.hiddenColumns);
    this.columns = this.allColumns.filter(({ key }) => !hidden.has(key));
    this.#met = known.size > WIDE && !(IS_PROBE in source) ? new Set() : undefined;
  }

  /** Reads the key of each row, if the view has a `rowKey`. */
  get keyOf(): ((row: number) => unknown) | undefined {
    const { source, known } = this, { rowKey } = this.#given;
    if (rowKey === undefined) return undefined;
    return this.#keyOf ??= typeof rowKey === "function"
      ? (row) => rowKey(source.record(row))
      : columnReader(source, columnFinder(source, [...known.values()])(rowKey, "rowKey"));
  }

  /** The same data, with other columns hidden. */
  hiding(hiddenColumns: readonly (string | number)[]): Sheet {
    return new Sheet(this.source, { ...this.#given, hiddenColumns }, this.known);
  }

  /** Unless the data is the `first`, it may lack columns that the options name. */
  static of(opened: Source, options: TableViewOptions, first: boolean): Sheet {
    const source: Source = {
      ...opened,
      admits: first ? opened.admits : () => true,
      reader: unspanning(opened),
    };
    const known = new Map(
      knownColumns(source, rowsFrom(source, 0, FIRST_ROWS)).map((one) => [one.key, one]),
    );
    const { rowKey } = options;
    if (typeof rowKey === "string") columnFinder(source, [...known.values()])(rowKey, "rowKey");
    return new Sheet(source, options, known);
  }

  /** The same columns over other rows of the same data. */
  over(rows: Source): Sheet {
    return new Sheet(
      { ...rows, admits: () => true, reader: unspanning(rows) },
      this.#given,
      this.known,
    );
  }

  /** Reads and searches rows that are in no source, one at a time. They have no count, so that a filter meets each one's columns. */
  probe(): { sheet: Sheet; holding(record: unknown): number } {
    const slot: unknown[] = [undefined], layout = isList(this.source.record(0)) ? "matrix" : "rows";
    const source = rowsSource(new LazyRows(slot), layout);
    const sheet = this.over({
      ...source,
      // A tree's children are rows, and no column.
      columns: (rows) => source.columns(rows).filter(({ key }) => key !== this.#given.children),
      rows: { first: 0, count: undefined, has: (row) => row === 0 },
      ...{ [IS_PROBE]: true },
    });
    return { sheet, holding: (record) => (slot[0] = record, 0) };
  }

  /** This sheet, or one that also has the further columns of these rows. */
  meeting(rows: readonly number[]): Sheet {
    const met = this.#met, unmet = met ? rows.filter((row) => !met.has(row)) : rows;
    if (this.source.buildsRecords || (met && unmet.length === 0)) return this;
    const added = knownColumns(this.source, unmet).filter(({ key }) => !this.known.has(key));
    if (added.length === 0) {
      for (const row of unmet) met?.add(row);
      return this;
    }
    const known = new Map(this.known);
    for (const column of added) known.set(column.key, { ...column, index: known.size });
    return new Sheet(this.source, this.#given, known);
  }

  /** A sheet that has a column, if any of a known number of rows does. */
  seeking(key: string | number): Sheet {
    if (this.allColumns.some((column) => column.key === key)) return this;
    const { source } = this,
      isMissing = (sheet: Sheet) => !sheet.known.has(key) && typeof key === "string";
    let sheet = this.meeting([]);
    for (
      let row = 0;
      isMissing(sheet) && !source.buildsRecords && row < (source.rows.count ?? 0);
      row += BATCH
    ) {
      sheet = sheet.meeting(rowsFrom(source, row, BATCH));
    }
    return sheet;
  }

  /** The table model of some rows of one column. With `hasLead`, the row numbers come before it. */
  model(rows: number[], index: number, hasLead: boolean): TableModel {
    const columns = this.columns.slice(index, index + 1);
    return new TableModel(
      {
        ...this.source,
        columns: () => columns,
        branch: index === 0 ? this.source.branch : undefined,
      },
      {
        ...this.#options,
        rowNumbers: hasLead && this.#options.rowNumbers,
        columns: columns.map(({ options }) => ({ ...options, key: undefined, value: undefined })),
      },
      { shown: rows, gapAt: rows.length, omitted: 0 },
    );
  }

  /** Reads the text of a column's cells. */
  text(column: PickedColumn): (row: number) => string {
    const { formatters, missing } = this.#options, read = columnReader(this.source, column);
    const presenter = new Presenter(this.source, { formatters, missing }, column);
    return (row) => markedText(presenter.body(read(row), row));
  }

  /** The same for each column that shows. */
  texts(): ((row: number) => string)[] {
    return this.columns.map((column) => this.text(column));
  }
}
