// The data of a table view: its columns as far as they are known, and their cells.
import type { Search } from "../../core/search.ts";
import {
  knownColumns,
  markedText,
  type PickedColumn,
  Presenter,
  recognize,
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

/** A source whose columns keep their places, whichever rows are in view. */
export class Sheet {
  readonly source: Source;
  /** The columns that show, in order. */
  columns: readonly PickedColumn[] = [];
  readonly #options: TableOptions;
  readonly #titles: readonly string[];
  readonly #known = new Map<string | number, SourceColumn>();

  constructor(data: unknown, options: TableViewOptions) {
    const source = recognize(data, options)(), { header } = options;
    // A row is one line and stands for itself, so spans have no place here.
    const reader = (column: SourceColumn) => {
      const read = source.reader(column);
      return (row: number) => unspanned(read(row));
    };
    this.source = { ...source, reader };
    this.#titles = typeof header === "object" ? header : [];
    const lines = { lineBreaks: false, overflow: "truncate", horizontalLines: "none" } as const;
    this.#options = { ...options, ...lines, styles: undefined, header: header !== false };
    const first = Array.from({ length: FIRST_ROWS }, (_, row) => row);
    this.meet(first.filter((row) => source.rows.has(row)), true);
  }

  /** Takes in the columns of rows that are about to be shown. */
  meet(rows: readonly number[], first = false): void {
    const known = this.#known, before = known.size;
    for (const column of knownColumns(this.source, rows)) {
      if (!known.has(column.key)) known.set(column.key, { ...column, index: known.size });
    }
    if (!first && known.size === before) return;
    this.columns = selectColumns(
      this.source,
      [...known.values()],
      this.#options,
      this.#titles.length,
    )
      .map((column) => {
        const header = this.#titles[column.position] ?? column.options.header;
        return { ...column, options: { ...column.options, header } };
      });
  }

  /** The table model of some rows, with the columns from `first` on. */
  model(rows: number[], first: number, count: number): TableModel {
    const columns = this.columns.slice(first, first + count);
    return new TableModel(
      { ...this.source, columns: () => columns },
      { ...this.#options, columns: columns.map(({ options }) => ({ ...options, key: undefined })) },
      { shown: rows, gapAt: rows.length, omitted: 0 },
    );
  }

  /** Tells whether a row shows what is searched for. */
  matcher(search: Search): (row: number) => boolean {
    const { formatters, missing } = this.#options;
    const texts = this.columns.map((column) => {
      const read = this.source.reader(column);
      const presenter = new Presenter(this.source, { formatters, missing }, column);
      return (row: number) => markedText(presenter.body(read(row), row));
    });
    return (row) => texts.some((text) => search.matches(text(row)));
  }
}
