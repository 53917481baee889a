// The rows of a table view in their order, and a cursor that stays on its row.
import { sameContent } from "../../core/compare.ts";
import { isRenderable } from "../../core/layout.ts";
import type { Search } from "../../core/search.ts";
import { valueText } from "../../core/values.ts";
import { ListCursor, SHORT_LIST } from "../../kit/internal.ts";
import { type Bookmark, bookmarkAt, followBookmark } from "./bookmark.ts";
import { type Branch, columnReader, recognize, type Source } from "../../tables/internal.ts";
import type { TableSort, TableViewOptions } from "./options.ts";
import { Outline, type OutlineOrder } from "./outline.ts";
import { findRow, keyReader, noteRow, type RowNote } from "./row_identity.ts";
import { RowOrder, sortableCount, sortSource } from "./row_order.ts";
import { Sheet } from "./sheet.ts";

const NEIGHBOURS = 4;
/** A record that has to be put together from more cells than this is not noted at every move. */
const WIDEST_NOTED = 200;

/** The data, its sort and its filter. */
export class RowCursor {
  readonly list: ListCursor<number>;
  sheet: Sheet;
  order: RowOrder;
  /** The sort that was asked for. It is kept while its column is missing from the data. */
  #sort: Required<TableSort> | undefined;
  #sorted: Uint32Array | undefined;
  #search: Search | undefined;
  #data: unknown;
  #mark: Bookmark<RowNote> | undefined;
  /** The length and last rows of an array as the order was made, to notice a change in place. */
  #was: { length: number; tail: unknown[] } | undefined;
  readonly #options: TableViewOptions;
  readonly #lost: () => void;
  readonly #outline: Outline | undefined;
  #naming: { known: Sheet["known"]; name(record: unknown): string } | undefined;

  /** `lost` is called when the cursor's row is gone, and `redraw` when children have arrived. */
  constructor(data: unknown, options: TableViewOptions, lost: () => void, redraw: () => void) {
    this.#options = options;
    this.#lost = lost;
    const arrived = () => (this.#refold(), redraw());
    if (options.children !== undefined) {
      this.#outline = new Outline(options, (row) => this.#nameOf(row), arrived);
    }
    this.sheet = Sheet.of(this.#open(this.#data = data), options, true);
    this.list = new ListCursor(this.order = new RowOrder(this.sheet.source));
    this.#arrange();
  }

  #open(data: unknown): Source {
    return this.#outline?.open(data) ?? recognize(data, this.#options)();
  }

  #nameOf(record: unknown): string {
    if (this.#naming?.known !== this.sheet.known) {
      const { sheet, holding } = this.sheet.probe(), [first] = sheet.columns;
      const read = keyReader(sheet, this.#options.rowKey) ??
        (first && columnReader(sheet.source, first));
      this.#naming = { known: sheet.known, name: (record) => valueText(read?.(holding(record))) };
    }
    return this.#naming.name(record);
  }

  /** Whether the rows are sorted and filtered as one list, and neither as a tree nor by the caller. */
  get ordersRows(): boolean {
    return !this.#outline && !this.#options.onArrange;
  }

  /** In a tree, the place of the cursor's row. */
  get branch(): Branch | undefined {
    return this.row < 0 ? undefined : this.sheet.source.branch?.(this.row);
  }

  /** Folds or unfolds the cursor's row. Returns whether it could. */
  toggle(): boolean {
    const { branch } = this;
    // A filter shows its matches whatever is folded.
    if (!branch || this.#search) return false;
    this.#outline!.toggle(branch);
    this.#refold();
    return true;
  }

  #refold(): void {
    const mark = this.#bookmark(NEIGHBOURS);
    this.#arrange();
    this.#follow(mark);
  }

  /** A tree orders each row's children, and keeps the ancestors of what a filter finds. */
  #outlineOrder(): OutlineOrder {
    if (this.#options.onArrange) return {};
    const { sort } = this, { sheet, holding } = this.sheet.probe();
    const read = sort && columnReader(sheet.source, sheet.columns[sort.column]);
    const matches = this.#search && sheet.filter(this.#search);
    return {
      sorted: read &&
        ((rows) =>
          Array.from(
            sortSource(rows.length, (row) => read(holding(rows[row])), sort.descending),
            (row) => rows[row],
          )),
      matches: matches && ((record) => matches(holding(record))),
    };
  }

  /** The index in the data of the cursor's row, or -1. */
  get row(): number {
    return this.order.at(this.list.place ?? -1) ?? -1;
  }

  /** The sort, with the place of its column among those that show. */
  get sort(): Required<TableSort> & { column: number } | undefined {
    const column = this.sheet.columns.findIndex(({ key }) => key === this.#sort?.key);
    return column < 0 ? undefined : { ...this.#sort!, column };
  }

  /** Sorts, or takes the sort off. The cursor goes to the top, unless it `stays` with its row. */
  sortBy(sort: Required<TableSort> | undefined, stays: boolean): void {
    const mark = stays && !this.#options.onArrange ? this.#bookmark(0) : undefined;
    this.#sort = sort;
    this.#resort();
    this.#arrange();
    this.#follow(mark);
  }

  /** Filters and goes to the first match, or takes the filter off and stays on the row. */
  filterBy(search: Search | undefined): void {
    const { row, branch } = this;
    this.#search = search;
    if (branch && !search) return this.#outline!.reveal(branch), this.#refold();
    this.#arrange();
    if (this.#outline && search) {
      // The cursor goes past the ancestors, which are only there to show where the match is.
      const { rows } = this.sheet.source;
      const matches = this.sheet.filter(search);
      let first = 0;
      while (rows.has(first + 1) && !matches(first)) first++;
      return this.goTo(rows.has(first) ? first : undefined);
    }
    this.goTo(search || row < 0 ? undefined : this.order.positionOf(row));
  }

  /** Goes to a position, or to the top. */
  goTo(position: number | undefined): void {
    this.list.jumpTo(position);
    this.#note();
  }

  #resort(): void {
    const { sort, sheet: { source, columns } } = this,
      count = sort && this.ordersRows ? sortableCount(source) : undefined;
    this.#sorted = count === undefined
      ? undefined
      : sortSource(count, columnReader(source, columns[sort!.column]), sort!.descending);
  }

  #arrange(): void {
    if (this.#outline) this.sheet = this.sheet.over(this.#outline.source(this.#outlineOrder()));
    const { sheet } = this, { source } = sheet, data = this.#data;
    this.list.sequence = this.order = new RowOrder(
      source,
      this.#sorted,
      this.#search && this.ordersRows ? sheet.filter(this.#search) : undefined,
    );
    const watches = Array.isArray(data) &&
      (this.#sorted || this.#search || this.#outline || this.#options.follow);
    this.#was = watches ? { length: data.length, tail: data.slice(-SHORT_LIST) } : undefined;
  }

  #bookmark(reach: number): Bookmark<RowNote> | undefined {
    const at = (position: number) => {
      const row = this.order.at(position);
      return row === undefined ? undefined : noteRow(this.sheet, row, this.#options.rowKey);
    };
    return this.row < 0 ? undefined : bookmarkAt(this.list.place!, reach, at);
  }

  #note(): void {
    const { source, known } = this.sheet;
    if (!source.rows.has(0)) return;
    if (!source.buildsRecords) this.#mark = this.#bookmark(NEIGHBOURS);
    else if (this.#mark?.entry.row !== this.row) {
      this.#mark = known.size > WIDEST_NOTED ? undefined : this.#bookmark(0);
    }
  }

  /** Shows other data, or the same as it now stands. With `toEnd` the cursor goes to the last row. */
  load(data: unknown, toEnd = false): void {
    const intact = data !== this.#data && this.sheet.source.buildsRecords;
    const mark = (intact ? this.#bookmark(NEIGHBOURS) : undefined) ?? this.#mark ??
      this.#bookmark(0);
    const sheet = Sheet.of(this.#open(data), this.#options, false);
    [this.sheet, this.#data, this.#mark] = [
      this.#sort ? sheet.seeking(this.#sort.key) : sheet,
      data,
      // Data that is emptied and then filled again is one refresh.
      mark,
    ];
    this.#resort();
    this.#arrange();
    this.#follow(mark, toEnd);
  }

  #follow(mark: Bookmark<RowNote> | undefined, toEnd = false): void {
    const { order, sheet } = this, exists = (position: number) => order.at(position) !== undefined;
    if (!sheet.source.rows.has(0)) return this.list.jumpTo(undefined);
    this.#mark = undefined;
    if (toEnd || !mark) return this.goTo(toEnd ? order.last() : undefined);
    if (this.#options.onArrange) {
      this.list.place = exists(mark.position) ? mark.position : order.last();
      return this.#note();
    }
    const { position, gone } = followBookmark(mark, exists, (note, reach) => {
      const row = findRow(this.sheet, note, this.#options.rowKey, reach);
      return row === undefined ? undefined : order.positionOf(row);
    });
    // The cursor keeps its row of the page.
    this.list.place = exists(position) ? position : order.last();
    this.#note();
    if (gone && this.row >= 0) this.#lost();
  }

  /** A DataTable makes its records anew, so only its length and its keys can tell. */
  #hasTableChanged(table: object): boolean {
    const { sheet } = this, noted = this.#mark?.entry;
    if (!("rowCount" in table)) return false;
    if (table.rowCount !== sheet.source.rows.count) return true;
    const key = noted?.row === this.row && keyReader(sheet, this.#options.rowKey);
    return key ? !sameContent(key(noted.row), noted.key) : false;
  }

  #wasChangedInPlace(): boolean {
    const { source } = this.sheet, data = this.#data, mark = this.#mark, was = this.#was;
    if (this.#outline?.hasChanged) return true;
    if (source.buildsRecords) return isRenderable(data) && this.#hasTableChanged(data);
    if (!Array.isArray(data)) return false;
    if (mark && mark.position !== (this.list.place ?? mark.position)) return false;
    const hasMoved = mark &&
      (this.list.place === undefined ? this.order.first() !== undefined : !Object.is(
        source.rows.has(mark.entry.row) && source.record(mark.entry.row),
        mark.entry.record,
      ));
    return hasMoved || (was !== undefined &&
      (was.length !== data.length ||
        was.tail.some((row, index) => !Object.is(row, data.at(index - was.tail.length)))));
  }

  /** Follows a move of the cursor, and data that was changed in place. */
  sync(): void {
    if (this.#wasChangedInPlace()) {
      this.load(this.#data, this.#options.follow && !this.#mark?.after.length);
    } else if (this.row < 0) {
      this.goTo(this.list.place === undefined ? undefined : this.order.last());
    } else this.#note();
  }
}
