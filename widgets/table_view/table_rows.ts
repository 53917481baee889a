// The rows of a table view, as a source for the list model. A row's place is its index in the sheet.
import { sameContent } from "../../core/compare.ts";
import { isRenderable } from "../../core/layout.ts";
import type { Search } from "../../core/search.ts";
import { valueText } from "../../core/values.ts";
import type { Change, ListSource, Sequence } from "../../kit/internal.ts";
import {
  type Branch,
  columnReader,
  namesColumn,
  recognize,
  type Source,
  unknownColumn,
} from "../../tables/internal.ts";
import { type Watch, watchData } from "./data_watch.ts";
import type { TableSort, TableViewOptions } from "./options.ts";
import { Outline, type OutlineOrder } from "./outline.ts";
import { contentOf, findRow, type RowNote } from "./row_identity.ts";
import { MAX_READ, rowsOf, sortableCount, sortSource } from "./row_order.ts";
import { RowText } from "./row_text.ts";
import { RowTicks } from "./row_ticks.ts";
import { Sheet, WIDE } from "./sheet.ts";

/** How the rows are wanted. A sort is kept while its column is missing from the data. */
interface Wanted {
  sort?: Required<TableSort>;
  search?: Search;
}

/** A note, and the data that it was taken in. */
type Note = RowNote & { data: unknown };

/** The data. The list sorts and filters it, unless it is a tree or the caller does that. */
export class TableRows implements ListSource<number, Note> {
  readonly rows: Sequence<number> = rowsOf(() => this.sheet.source);
  readonly searchLimit = MAX_READ;
  readonly neighbours = 4;
  sheet: Sheet;
  /** Whether the latest change was to the data, and not to how it is arranged. */
  hasNewData = true;
  readonly ticks: RowTicks;
  #options: TableViewOptions;
  readonly #outline: Outline | undefined;
  #data: unknown;
  #opened: Source | undefined;
  #wanted: Wanted = {};
  #change: Change = "changed";
  #watch: Watch = () => false;
  /** The note of the cursor's row. */
  #current: Note | undefined;
  #searched: { search: Search; text: RowText } | undefined;
  #naming: { known: Sheet["known"]; name(record: unknown): string } | undefined;

  /** `arrived` is called when children have come. */
  constructor(data: unknown, options: TableViewOptions, arrived: () => void) {
    this.#options = options = { ...options, hiddenColumns: [] };
    if (options.children !== undefined) {
      this.#outline = new Outline(options, (row) => this.#nameOf(row), () => {
        this.arrange({});
        arrived();
      });
    }
    const outline = this.#outline;
    this.ticks = new RowTicks({
      sheet: () => this.sheet,
      treeRecords: outline && (() => outline.records()),
    });
    this.sheet = Sheet.of(this.#open(this.#data = data), options, true);
    this.#arrange();
  }

  #open(data: unknown): Source {
    return this.#opened = this.#outline?.open(data) ?? recognize(data, this.#options)();
  }

  #nameOf(record: unknown): string {
    if (this.#naming?.known !== this.sheet.known) {
      const { sheet, holding } = this.sheet.probe(), [first] = sheet.allColumns;
      const read = sheet.keyOf ??
        (first && columnReader(sheet.source, first));
      this.#naming = { known: sheet.known, name: (record) => valueText(read?.(holding(record))) };
    }
    return this.#naming.name(record);
  }

  /** Whether the list sorts and filters the rows. */
  get isFlat(): boolean {
    return !this.#outline && !this.#options.onArrange;
  }

  /** The sort, with the place of its column among all, hidden or not. */
  get sort(): Required<TableSort> & { column: number } | undefined {
    const { sort } = this.#wanted;
    const column = sort ? this.sheet.allColumns.findIndex(({ key }) => key === sort.key) : -1;
    return column < 0 ? undefined : { ...sort!, column };
  }

  /** Flat rows in the order of the sort, unless there is none or they are too many. */
  sorted(): Uint32Array | undefined {
    const { sort, sheet: { source, allColumns } } = this, count = sort && sortableCount(source);
    return count === undefined
      ? undefined
      : sortSource(count, columnReader(source, allColumns[sort!.column]), sort!.descending);
  }

  /** Takes other data, or the same as it now stands. */
  load(data: unknown): void {
    const replaced = data === this.#data ? undefined : this.#opened;
    const sheet = Sheet.of(this.#open(data), this.#options, false), { sort } = this.#wanted;
    const old = data === this.#data ? undefined : this.sheet;
    this.sheet = sort ? sheet.seeking(sort.key) : sheet;
    this.#data = data;
    this.#current = this.#searched = undefined;
    this.#arrange();
    this.#carryTicks(old);
    replaced?.close?.(true);
    [this.#change, this.hasNewData] = ["changed", true];
  }

  #carryTicks(old?: Sheet): void {
    this.ticks.carry(old, Boolean(this.#options.onArrange && this.#wanted.search));
  }

  /** The key of the column that an option names. Data that is yet to come may have any. */
  keyNamed(name: string | number, option: string): string | number {
    const { allColumns, source } = this.sheet = this.sheet.seeking(name);
    const column = allColumns.find(({ key }) => key === name) ??
      allColumns.find(({ key, index }) => namesColumn(name, key, index));
    const isOpen = !this.#options.columns && !source.buildsRecords && !source.rows.count;
    if (!column && !isOpen) throw unknownColumn(name, option, allColumns);
    return column?.key ?? name;
  }

  get hiddenColumns(): readonly (string | number)[] {
    return this.#options.hiddenColumns!;
  }

  /** One that is hidden already may have left the data since. */
  set hiddenColumns(names: readonly (string | number)[]) {
    const was = new Set(this.hiddenColumns);
    const keys = names.map((name) => was.has(name) ? name : this.keyNamed(name, "hiddenColumns"));
    this.#options = { ...this.#options, hiddenColumns: [...new Set(keys)] };
    this.sheet = this.sheet.hiding(keys);
    this.#searched = undefined;
    if (!this.#wanted.search) return;
    [this.#change, this.hasNewData] = ["changed", false];
    this.arrange({});
  }

  /** Takes another sort or search. A tree is walked again. */
  arrange(wanted: Wanted): void {
    this.#wanted = { ...this.#wanted, ...wanted };
    // A new watch would not know of a change that has been made already.
    if (this.#watch()) return this.load(this.#data);
    if (!this.#wanted.search) this.#searched = undefined;
    this.#arrange();
    if (!this.#outline) return;
    // Children may have been loaded anew.
    this.#carryTicks();
    [this.#change, this.hasNewData] = ["changed", false];
  }

  #arrange(): void {
    const outline = this.#outline, { sort, search } = this.#wanted;
    if (outline) this.sheet = this.sheet.over(outline.source(this.#outlineOrder()));
    if (outline) this.#current = undefined;
    const { follow, multiple } = this.#options;
    const isArranged = Boolean(sort || search || outline || follow || multiple);
    this.#watch = watchData(this.#data, this.sheet.source, isArranged);
  }

  /** A tree orders each row's children, and keeps the ancestors of what a filter finds. */
  #outlineOrder(): OutlineOrder {
    if (this.#options.onArrange) return {};
    const { sort } = this, { search } = this.#wanted, { sheet, holding } = this.sheet.probe();
    const read = sort && columnReader(sheet.source, sheet.allColumns[sort.column]);
    const text = search && new RowText(sheet);
    return {
      sorted: read &&
        ((rows) =>
          Array.from(
            sortSource(rows.length, (row) => read(holding(rows[row])), sort.descending),
            (row) => rows[row],
          )),
      matches: text && ((record) => text.shows(holding(record), search)),
    };
  }

  /** In a tree, where a row hangs. */
  branchAt(row: number | undefined): Branch | undefined {
    return row === undefined ? undefined : this.sheet.source.branch?.(row);
  }

  /** Folds or unfolds a row of a tree. */
  toggle(branch: Branch): void {
    this.#outline!.toggle(branch);
    this.arrange({});
  }

  /** Unfolds the rows above one, for the next arrangement. */
  unfoldTo(branch: Branch): void {
    this.#outline!.reveal(branch);
  }

  /** The first row, or in a tree the first match: its ancestors are only there to show where it is. */
  firstMatch(search: Search): number | undefined {
    if (!this.#outline) return this.rows.first();
    const text = new RowText(this.sheet);
    let row = 0;
    while (this.sheet.source.rows.has(row + 1) && !text.shows(row, search)) row++;
    return this.rows.at!(row);
  }

  matcher(search: Search): (row: number) => number | undefined {
    const wider = this.#searched;
    const text = wider && search.narrows(wider.search) ? wider.text : new RowText(this.sheet);
    this.#searched = { search, text };
    return (row) => text.shows(row, search) ? 0 : undefined;
  }

  poll(): Change {
    const current = this.#current, data = this.#data;
    const isReadAgain = this.sheet.source.buildsRecords ? isRenderable(data) : Array.isArray(data);
    const hasMoved = isReadAgain && current && !this.holds(current.row, current);
    if (hasMoved || this.#watch() || this.#outline?.hasChanged) this.load(data);
    const change = this.#change;
    this.#change = "same";
    return change;
  }

  note(row: number, isNeighbour = false): Note {
    const { sheet } = this;
    const isDear = sheet.source.buildsRecords && (isNeighbour || sheet.known.size > WIDE);
    const content = isDear ? undefined : contentOf(sheet, row);
    const note = { row, sheet, content, data: this.#data };
    return isNeighbour ? note : this.#current = note;
  }

  holds(row: number, { content }: Note): boolean {
    const { sheet } = this, { source } = sheet, data = this.#data;
    if (!source.rows.has(row)) return false;
    if (!content) return true;
    if (!source.buildsRecords) return Object.is(source.record(row), content.record);
    // A DataTable makes its records anew, so only its length and its keys can tell.
    if (!isRenderable(data)) return true;
    const key = sheet.keyOf;
    return !this.#watch() && (!key || sameContent(key(row), content.key));
  }

  find(note: Note, was: number, reach: number): number | undefined {
    const { onArrange } = this.#options;
    if (onArrange) return this.rows.at!(was) ?? this.rows.last();
    // What was not read before the data changed in place is known only by its index.
    if (!note.content && note.data === this.#data) return this.rows.at!(was);
    const content = note.content ?? contentOf(note.sheet, was);
    return findRow(this.sheet, { ...note, content }, reach);
  }
}
