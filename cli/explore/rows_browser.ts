// Rows in a table view, whose sort and search go on behind it.
import { type TableSort, type TableView, tableView } from "../../widgets/mod.ts";
import type { Request } from "../arguments.ts";
import { Columns } from "../columns.ts";
import type { JsonObject } from "../json.ts";
import { allColumns, objectAt, sampleOf, shownCell, sliceOf } from "../rows.ts";
import { sorting, sortKey } from "../sort.ts";
import type { Rows, Steps } from "../steps.ts";
import { FoundRows, searchSteps } from "./arrange.ts";

/** Keys get their turn after this many milliseconds of work. */
const SLICE_MS = 25;
/** The alignment of the columns is taken from this many rows. */
const FIRST_ROWS = 100;

/** Who hears what goes on behind the view. */
export interface BrowserListener {
  /** Other rows show, or the work is further. `work` is nothing when none is under way. */
  changed(work: string | undefined): void;
  failed(error: unknown): void;
}

/** A table view of rows that may still be growing in number. */
export class RowsBrowser {
  readonly view: TableView<unknown>;
  readonly #rows: Rows;
  readonly #request: Request;
  readonly #listener: BrowserListener;
  readonly #picked: number[] | undefined;
  readonly #rightward: Set<string>;
  #isCounted = false;
  /** The indices of the rows that show, unless all do, in their own order. */
  #shown: Pick<FoundRows, "indices" | "length"> | undefined;
  #sorted: { sort: TableSort; order: Uint32Array } | undefined;
  #work: { label: string } | undefined;
  #isRestoring = false;
  #filter: string | undefined;

  constructor(rows: Rows, request: Request, listener: BrowserListener) {
    [this.#rows, this.#request, this.#listener] = [rows, request, listener];
    const columns = new Columns(rows.shape, () => sliceOf(rows, 0, FIRST_ROWS), request);
    this.#picked = request.columns === undefined
      ? undefined
      : columns.named("columns").map(({ column }) => column);
    this.#rightward = new Set(
      this.columns.filter((column) => columns.meaning(column).isNumeric)
        .map((column) => rows.shape.nameOf(column)),
    );
    const align = ({ key }: { key: unknown }) =>
      this.#rightward.has(key as string) ? "right" : undefined;
    this.view = tableView(this.#source(), {
      cellAlign: align,
      headerCellAlign: align,
      onArrange: ({ sort, filter }) =>
        void (this.#isRestoring ||
          this.#arrange(sort as TableSort | undefined, filter).catch(listener.failed)),
    }) as TableView<unknown>;
  }

  /** The positions of the columns that show. */
  get columns(): readonly number[] {
    return this.#picked ?? allColumns(this.#rows.shape);
  }

  /** The index in the file of the cursor's row, or -1. */
  get index(): number {
    const { cursor } = this.view;
    return cursor < 0 ? cursor : this.#shown?.indices[cursor] ?? cursor;
  }

  /** Whether a sort or a search is under way. */
  get isBusy(): boolean {
    return this.#work !== undefined;
  }

  /** The cursor's row. */
  get row(): JsonObject | undefined {
    if (this.index < 0) return undefined;
    // Reading a line of JSON may add columns.
    this.#rows.record(this.index);
    return objectAt(this.#rows, this.index, this.columns);
  }

  #isSortedBy(sort: TableSort | undefined): boolean {
    const done = this.#sorted?.sort;
    return sort?.key === done?.key && sort?.descending === done?.descending;
  }

  #source() {
    const shown = this.#shown, { columns } = this, rows = this.#rows;
    return {
      rowCount: shown?.length ?? rows.rowCount,
      columnNames: columns.map((column) => rows.shape.nameOf(column)),
      cell: (position: number, at: number): unknown =>
        shownCell(rows.cell(shown?.indices[position] ?? position, columns[at])),
    };
  }

  /** Shows the rows as they now are. */
  refresh(isCounted = this.#isCounted): void {
    this.#isCounted = isCounted;
    this.view.setData(this.#source());
    this.#listener.changed(this.#work?.label);
  }

  /** Gives up the work that is under way, and leaves the rows as they show. */
  stop(): void {
    this.#work = undefined;
    this.#isRestoring = true;
    if (!this.#isSortedBy(this.view.sort)) this.view.sort = this.#sorted?.sort;
    this.#isRestoring = false;
    this.#listener.changed(undefined);
  }

  async #arrange(sort: TableSort | undefined, filter: string | undefined): Promise<void> {
    const work = this.#work = { label: "" }, rows = this.#rows;
    // When a search is dropped, the cursor stays on the row that it found.
    const kept = this.#filter !== undefined && filter === undefined ? this.index : -1;
    this.#filter = filter;
    let until = performance.now() + SLICE_MS;
    /** Lets the keys in. It never returns if the work has been given up meanwhile. */
    const rest = async (label: string, share: number, wait = 0) => {
      work.label = `${label} ${Math.floor(100 * share)}%`;
      // No row shows as a match before it has been found to be one.
      if (filter !== undefined && sort) this.#shown = new FoundRows();
      if (filter !== undefined) this.refresh();
      else this.#listener.changed(work.label);
      await new Promise<void>((resume) => setTimeout(() => this.#work === work && resume(), wait));
      until = performance.now() + SLICE_MS;
    };
    const run = async <Result>(label: string, steps: Steps<Result>) => {
      for (let step;;) {
        if ((step = steps.next()).done) return step.value;
        if (performance.now() > until) await rest(label, step.value);
      }
    };
    try {
      if (!sort) this.#sorted = undefined;
      else if (!this.#isSortedBy(sort)) {
        while (!this.#isCounted) await rest("Sorting", 0, 100);
        const columns = new Columns(rows.shape, () => sampleOf(rows), this.#request);
        const column = columns.position(String(sort.key), "sort");
        const key = sortKey(
          rows.shape,
          columns,
          { column, descending: !!sort.descending },
          () => {},
        );
        this.#sorted = { sort, order: await run("Sorting", sorting(rows, [key])) };
      }
      let order = this.#sorted?.order;
      const matches = filter === undefined ? undefined : new FoundRows();
      if (matches && !order) this.#shown = matches;
      for (let done = 0; matches && (done < rows.rowCount || !this.#isCounted);) {
        done = await run(
          "Searching",
          searchSteps(rows, () => this.columns, filter!, done, matches),
        );
        if (!this.#isCounted) await rest("Searching", 0, 50);
      }
      if (matches && order) {
        const found = new Uint8Array(rows.rowCount);
        for (const index of matches.indices.subarray(0, matches.length)) found[index] = 1;
        order = order.filter((index) => found[index]);
      }
      this.#shown = order ? { indices: order, length: order.length } : matches;
      this.#work = undefined;
      this.refresh();
      if (kept >= 0) this.view.cursor = order?.indexOf(kept) ?? kept;
      this.#listener.changed(undefined);
    } catch (error) {
      this.stop();
      throw error;
    }
  }
}
