// Rows in a table view, whose sort, search and filters go on behind it.
import { type TableSort, type TableView, tableView } from "../../widgets/mod.ts";
import type { Request } from "../arguments.ts";
import { Columns } from "../columns.ts";
import type { RowTest } from "../filter.ts";
import type { JsonObject } from "../json.ts";
import { allColumns, cellText, objectAt, sampleOf, shownCell, sliceOf } from "../rows.ts";
import { sorting, sortKey } from "../sort.ts";
import type { Rows } from "../steps.ts";
import { afterDrop, FoundRows, type Indices, searchTest } from "./arrange.ts";
import { type Commonest, commonest } from "./commonest.ts";
import { Work } from "./turns.ts";

/** The alignment of the columns is taken from this many rows. */
const FIRST_ROWS = 100;
const NO_ROWS: Indices = { indices: new Uint32Array(), length: 0 };

/** Who hears what goes on behind the view. */
export interface BrowserListener {
  /** Other rows show, or the work is further. */
  changed(): void;
  failed(error: unknown): void;
}

/** What the cells of one column must be. */
export interface ColumnFilter {
  /** As `--where` would have it, after the name. */
  condition: string;
  test: RowTest;
}

/** A table view of rows that may still be growing in number. */
export class RowsBrowser {
  readonly view: TableView<unknown>;
  readonly rows: Rows;
  readonly #request: Request;
  readonly #listener: BrowserListener;
  readonly #picked: number[] | undefined;
  #hidden: readonly number[] = [];
  #frozen: readonly number[] = [];
  #filters: ReadonlyMap<number, ColumnFilter> = new Map();
  /** The filters of the latest arrangement that was finished. */
  #settledFilters = this.#filters;
  #query: string | undefined;
  /** Whether a sort should wait for more rows. */
  #isCounting = true;
  /** The indices of the rows that show, unless all do, in their own order. */
  #shown: Indices | undefined;
  #found: FoundRows | undefined;
  #sorted: { sort: TableSort; order: Uint32Array } | undefined;
  #arranging: Work | undefined;
  #tallying: Work | undefined;
  /** How many rows have gone from the start. */
  #dropped = 0;
  #drawnCount = 0;
  #isRestoring = false;

  constructor(rows: Rows, request: Request, listener: BrowserListener) {
    [this.rows, this.#request, this.#listener] = [rows, request, listener];
    const columns = new Columns(rows.shape, () => sliceOf(rows, 0, FIRST_ROWS), request);
    this.#picked = request.columns === undefined
      ? undefined
      : columns.named("columns").map(({ column }) => column);
    const rightward = new Map<unknown, boolean>();
    const align = ({ key }: { key: unknown }) => {
      if (!rightward.has(key) && rows.rowCount > 0) {
        const column = columns.find(String(key));
        rightward.set(key, column !== undefined && columns.meaning(column).isNumeric);
      }
      return rightward.get(key) ? "right" : undefined;
    };
    this.view = tableView(this.#source(), {
      cellAlign: align,
      headerCellAlign: align,
      follow: request.follows,
      onArrange: ({ filter }) => {
        if (this.#isRestoring) return;
        if (filter === this.#query) return this.#arrange();
        // When a search is dropped, the cursor stays on the row that it found.
        const kept = filter === undefined ? this.index : -1;
        this.#query = filter;
        this.#findAnew(kept);
      },
    }) as TableView<unknown>;
  }

  /** The positions of the columns of a row, hidden or not. */
  get columns(): readonly number[] {
    return this.#picked ?? allColumns(this.rows.shape);
  }

  /** The position of the cursor's column. */
  get column(): number | undefined {
    const name = this.view.cursorColumn;
    return this.columns.find((column) => this.rows.shape.nameOf(column) === name);
  }

  /** The index among the rows of the cursor's, or -1. */
  get index(): number {
    const { cursor } = this.view;
    return cursor < 0 ? cursor : this.#shown?.indices[cursor] ?? cursor;
  }

  /** What is under way and how far it is, if anything is. */
  get work(): string | undefined {
    return this.#tallying?.label || this.#arranging?.label || undefined;
  }

  /** The cursor's row. */
  get row(): JsonObject | undefined {
    if (this.index < 0) return undefined;
    // Reading a line of JSON may add columns.
    this.rows.cell(this.index, 0);
    return objectAt(this.rows, this.index, this.columns);
  }

  /** The columns, judged by a sample of the rows so far. */
  judge(): Columns {
    let sample: Rows | undefined;
    return new Columns(this.rows.shape, () => sample ??= sampleOf(this.rows), this.#request);
  }

  /** The columns that do not show, and are not searched. */
  get hidden(): readonly number[] {
    return this.#hidden;
  }

  set hidden(columns: readonly number[]) {
    this.#hidden = columns;
    this.view.hiddenColumns = columns.map((column) => this.rows.shape.nameOf(column));
    this.frozen = this.#frozen.filter((column) => !columns.includes(column));
    if (this.#query !== undefined) this.#findAnew(this.index);
  }

  /** The columns that stand first, and do not scroll. */
  get frozen(): readonly number[] {
    return this.#frozen;
  }

  set frozen(columns: readonly number[]) {
    this.#frozen = columns;
    this.view.frozenColumns = columns.length;
    this.#draw();
  }

  /** The filter of each column that has one. */
  get filters(): ReadonlyMap<number, ColumnFilter> {
    return this.#filters;
  }

  set filters(filters: ReadonlyMap<number, ColumnFilter>) {
    this.#filters = filters;
    this.#findAnew(this.index);
  }

  #isSortedBy(sort: TableSort | undefined): boolean {
    const done = this.#sorted?.sort;
    return sort?.key === done?.key && sort?.descending === done?.descending;
  }

  #source() {
    const shown = this.#shown, { rows } = this, frozen = this.#frozen;
    const columns = [...frozen, ...this.columns.filter((column) => !frozen.includes(column))];
    return {
      rowCount: this.#drawnCount = shown?.length ?? rows.rowCount,
      columnNames: columns.map((column) => rows.shape.nameOf(column)),
      cell: (position: number, at: number): unknown =>
        shownCell(rows.cell(shown?.indices[position] ?? position, columns[at])),
    };
  }

  /** Gives the view the rows, with the cursor on the row `kept` if that shows. */
  #draw(kept?: number): void {
    const shown = this.#shown, { view } = this;
    view.setData(this.#source());
    // A cursor that is sent to a row which does not show would end the search.
    if (kept !== undefined && this.#drawnCount > 0) {
      const position = shown?.indices.subarray(0, shown.length).indexOf(kept) ?? kept;
      view.cursor = Math.max(0, position);
    }
    this.#listener.changed();
  }

  /** Shows the rows as they now are, after any number have gone from their start. */
  refresh({ isCounting = false, dropped = 0 } = {}): void {
    this.#isCounting = isCounting;
    if (dropped > 0) this.#drop(dropped);
    if (this.#arranging) return;
    if (this.#found || this.view.sort) this.#arrange(undefined, true);
    else this.#draw();
  }

  #drop(count: number): void {
    // The view still has the rows as they were. A cursor at their end is the view's to move.
    const { cursor } = this.view, isAtEnd = cursor === this.#drawnCount - 1 && !this.view.sort;
    const kept = isAtEnd ? undefined : this.index - count;
    this.#dropped += count;
    this.#arranging?.giveUp();
    this.#arranging = undefined;
    if (this.#shown && this.#shown !== this.#found) this.#shown = afterDrop(this.#shown, count);
    this.#found?.drop(count);
    if (this.#sorted) {
      const { order } = this.#sorted;
      this.#sorted.order = afterDrop({ indices: order, length: order.length }, count).indices;
    }
    this.#draw(kept);
  }

  /** Gives up the work that is under way, and goes back to the sort and the filters before it. */
  stop(): void {
    if (this.#tallying) {
      this.#tallying.giveUp();
      this.#tallying = undefined;
      return this.#listener.changed();
    }
    this.#isRestoring = true;
    // A sort that is only taking in new rows would begin again with the next of them.
    const isRenewal = this.#isSortedBy(this.view.sort) && this.#filters === this.#settledFilters;
    this.view.sort = isRenewal && this.#query === undefined ? undefined : this.#sorted?.sort;
    this.#isRestoring = false;
    if (this.#filters === this.#settledFilters) this.#arrange();
    else this.filters = this.#settledFilters;
  }

  /** Gives up all work, for good. */
  close(): void {
    this.#arranging?.giveUp();
    this.#tallying?.giveUp();
  }

  /** The commonest values of a column in the rows that show. It never ends if it is stopped. */
  async commonest(column: number): Promise<Commonest & { total: number }> {
    this.#tallying?.giveUp();
    const work = this.#tallying = new Work(() => this.#listener.changed());
    try {
      while (this.#isCounting || (this.#arranging && this.#filters !== this.#settledFilters)) {
        await work.rest("Counting values", 0, 100);
      }
      const { rows } = this, total = this.#shown?.length ?? rows.rowCount;
      const indices = this.#shown?.indices, dropped = this.#dropped;
      const textAt = (position: number) => {
        if (this.#dropped > dropped) throw new Error("Old rows were dropped during the count");
        return cellText(rows.cell(indices?.[position] ?? position, column));
      };
      return { ...await commonest(textAt, total, this.#request, work), total };
    } finally {
      if (this.#tallying === work) this.#tallying = undefined;
      this.#listener.changed();
    }
  }

  #findAnew(kept: number): void {
    const tests = Array.from(this.#filters.values(), ({ test }) => test), hidden = this.#hidden;
    if (this.#query !== undefined) {
      const searched = () => this.columns.filter((column) => !hidden.includes(column));
      tests.push(searchTest(this.#query, hidden.length > 0 ? searched : () => this.columns));
    }
    this.#found = tests.length > 0 ? new FoundRows(tests) : undefined;
    this.#arrange(kept < 0 ? undefined : kept);
  }

  /** `isForNewRows` leaves what shows in place meanwhile, as it is still right. */
  #arrange(kept?: number, isForNewRows = false): void {
    this.#arranging?.giveUp();
    const work = this.#arranging = new Work(() => {
      const found = this.#found;
      // No row shows as a match before it has been found to be one.
      if (found && !(isForNewRows && this.view.sort)) {
        this.#shown = this.view.sort ? NO_ROWS : found;
        this.#draw();
      } else this.#listener.changed();
    });
    this.#bringUpToDate(work, kept, isForNewRows).catch((error) => {
      this.#arranging = undefined;
      // What cannot be read would fail again.
      if (this.view.sort || this.#filters !== this.#settledFilters) this.stop();
      this.#listener.failed(error);
    });
  }

  async #bringUpToDate(work: Work, kept: number | undefined, isForNewRows: boolean): Promise<void> {
    const { rows } = this, { sort } = this.view, found = this.#found;
    if (!sort) this.#sorted = undefined;
    else if (!this.#isSortedBy(sort) || (isForNewRows && this.#isBehind)) {
      while (this.#isCounting) await work.rest("Sorting", 0, 100);
      const columns = this.judge(), column = columns.position(String(sort.key), "sort");
      const key = sortKey(rows.shape, columns, { column, descending: !!sort.descending }, () => {});
      this.#sorted = { sort, order: await work.run("Sorting", sorting(rows, [key])) };
    }
    const label = this.#query === undefined ? "Filtering" : "Searching";
    while (found) {
      await work.run(label, found.search(rows));
      if (!this.#isCounting) break;
      await work.rest(label, 0, 50);
    }
    const order = this.#sorted && (found?.among(this.#sorted.order) ?? this.#sorted.order);
    // New rows must not push another under the cursor.
    if (isForNewRows && order && this.index >= 0) kept = this.index;
    this.#shown = order ? { indices: order, length: order.length } : found;
    [this.#arranging, this.#settledFilters] = [undefined, this.#filters];
    this.#draw(kept);
    if (this.#isBehind) this.#arrange(undefined, true);
  }

  /** Whether rows have come since the sort began. */
  get #isBehind(): boolean {
    return this.#sorted !== undefined && this.#sorted.order.length < this.rows.rowCount;
  }
}
