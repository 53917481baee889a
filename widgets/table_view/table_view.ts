import { BOOLEAN, check, checkOptions, isObject, shape, wholeNumber } from "../../core/check.ts";
import {
  type Block,
  frame,
  linesBlock,
  type Measure,
  overlayBlock,
  sized,
  type Space,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import { fitLine, stringWidth } from "../../core/text.ts";
import { ListCursor, moveActions } from "../../menus/internal.ts";
import { COLUMN_NAME, namesColumn, type RowOf, unknownColumn } from "../../tables/internal.ts";
import {
  bindActions,
  type Binding,
  isClick,
  type PointEvent,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import { thumbOf } from "../box.ts";
import { SearchPrompt } from "../search_prompt.ts";
import { NATURAL_HEIGHT, WHEEL_ROWS, WidgetView } from "../widget.ts";
import {
  TABLE_VIEW_RULES,
  type TableSort,
  type TableView,
  type TableViewEvents,
  type TableViewOptions,
} from "./options.ts";
import { type Page, PagePainter } from "./page.ts";
import { MAX_READ, RowOrder, sortableCount, sortSource } from "./row_order.ts";
import { Sheet } from "./sheet.ts";

const SORT = shape({ key: COLUMN_NAME, descending: BOOLEAN }, "key");
/** The cursor's column on the left, and the scroll bar's on the right. */
const MARGIN = 2;
const HEAD_ROWS = 2, LEAST_WIDTH = 20;

const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

class TableBrowser extends WidgetView<TableViewEvents<unknown>> implements TableView<unknown> {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: TableViewOptions;
  readonly #prompt = new SearchPrompt(() => this.#reorder(this.#prompt.search ? -1 : this.cursor));
  readonly #list: ListCursor<number>;
  #sheet: Sheet;
  #painter = new PagePainter();
  #order: RowOrder;
  #sorted: { column: number; descending: boolean; rows: Uint32Array } | undefined;
  /** The column that a sort would go by. */
  #column = 0;
  #message = "";
  /** Whether the cursor was last left on the last row. */
  #follows = true;
  #drawn = { positions: [] as number[], top: 0, edges: [] as Page["edges"] };

  constructor(data: unknown, options: TableViewOptions) {
    super(options, "change", "submit");
    this.#options = options;
    this.grow = { width: true, height: options.height === undefined };
    this.#sheet = new Sheet(data, options);
    this.#list = new ListCursor(this.#order = new RowOrder(this.#sheet.source));
    if (options.follow) this.#list.jumpTo(this.#order.last());
  }

  setData(data: unknown): void {
    const { sort, cursor } = this, record = this.value;
    const follows = this.#options.follow && this.#follows,
      sheet = this.#sheet = new Sheet(data, this.#options);
    [this.#painter, this.#sorted] = [new PagePainter(), undefined];
    this.#column = clamp(this.#column, 0, sheet.columns.length - 1);
    const column = sheet.columns.findIndex(({ key }) => key === sort?.key);
    if (column >= 0) this.#sortBy(column, sort!.descending!);
    const moved = isObject(record) && Array.isArray(data) && data[cursor] !== record
      ? data.indexOf(record)
      : -1;
    this.#reorder(moved >= 0 ? moved : Math.min(cursor, (sheet.source.rows.count ?? Infinity) - 1));
    if (follows) this.#list.jumpTo(this.#order.last());
  }

  /** The cursor's position, brought back onto the rows if they have changed. */
  get #position(): number | undefined {
    const { place } = this.#list;
    if (place === undefined) this.#list.jumpTo();
    else if (this.#order.at(place) === undefined) this.#list.jumpTo(this.#order.last());
    return this.#list.place;
  }

  #noteMove(): void {
    const position = this.#position;
    this.#follows = position === undefined || this.#order.next(position) === undefined;
  }

  get cursor(): number {
    return this.#order.at(this.#position ?? -1) ?? -1;
  }

  set cursor(row: number) {
    check("cursor", row, wholeNumber(-1));
    if (row < 0) return;
    if (this.#order.positionOf(row) === undefined) this.filter = undefined;
    this.#list.jumpTo(this.#order.positionOf(row) ?? this.#order.last());
    this.#noteMove();
    this.redraw();
  }

  get value(): unknown {
    return this.cursor < 0 ? undefined : this.#sheet.source.record(this.cursor);
  }

  get filter(): string | undefined {
    return this.#prompt.query;
  }

  set filter(query: string | undefined) {
    this.#prompt.query = query;
  }

  get sort(): TableSort | undefined {
    const { column, descending } = this.#sorted ?? {};
    return column === undefined ? undefined : { key: this.#sheet.columns[column].key, descending };
  }

  set sort(sort: TableSort | undefined) {
    if (sort !== undefined) check("sort", sort, SORT);
    const { columns } = this.#sheet;
    const column = columns.findIndex(({ key, index }) => sort && namesColumn(sort.key, key, index));
    if (sort && column < 0) throw unknownColumn(sort.key, "sort", columns);
    if (!sort) this.#sorted = undefined;
    else if (!this.#sortBy(column, sort.descending ?? false)) throw new RangeError(this.#message);
    this.#reorder(-1);
  }

  #sortBy(column: number, descending: boolean): boolean {
    const { source, columns } = this.#sheet, count = sortableCount(source);
    if (count === undefined) this.#message = `Cannot sort more than ${grouped(MAX_READ)} rows`;
    else {
      const rows = sortSource(count, source.reader(columns[column]), descending);
      this.#sorted = { column, descending, rows };
    }
    return count !== undefined;
  }

  /** Ascending, descending, and then as the data has it. */
  #cycleSort(): void {
    const sorted = this.#sorted?.column === this.#column ? this.#sorted : undefined;
    if (sorted?.descending) this.#sorted = undefined;
    else if (!this.#sheet.columns[this.#column] || !this.#sortBy(this.#column, !!sorted)) return;
    this.#reorder(-1);
  }

  /** Finds the rows again. The cursor goes to a row of the data if that shows, and else to the top. */
  #reorder(row: number): void {
    const { search } = this.#prompt, sheet = this.#sheet;
    const order = new RowOrder(sheet.source, this.#sorted?.rows, search && sheet.matcher(search));
    this.#list.sequence = this.#order = order;
    this.#list.jumpTo(row < 0 ? undefined : order.positionOf(row));
    this.redraw();
  }

  /** At either end the key is left unused, and so moves the focus. */
  #stepColumn(step: number): boolean {
    if (!this.#sheet.columns[this.#column + step]) return false;
    this.#column += step;
    return true;
  }

  #submit(): boolean {
    return this.cursor >= 0 && this.answer("submit", this.value, this.value);
  }

  protected override builtInBindings(): Binding[] {
    return bindActions({
      ...moveActions((move) => this.#list.move(move, this.#drawn.positions.length || 1)),
      left: { keys: "left", description: "Previous column", run: () => this.#stepColumn(-1) },
      right: { keys: "right", description: "Next column", run: () => this.#stepColumn(1) },
      sort: { keys: "s", description: "Sort by the column", run: () => this.#cycleSort() },
      filter: { keys: "/", description: "Search", run: () => this.#prompt.open() },
      submit: { keys: "enter", description: "Pick the row", run: () => this.#submit() },
      quit: { keys: "q", run: () => this.finishAlone(undefined) },
    }, this.#options.keymap);
  }

  #point(event: PointEvent): boolean {
    const { positions, top, edges } = this.#drawn, step = wheelStep(event);
    for (let turn = 0; step && turn < WHEEL_ROWS; turn++) {
      this.#list.move(step < 0 ? "up" : "down", positions.length || 1);
    }
    if (event.action === "scrollLeft") return this.#stepColumn(-1);
    if (event.action === "scrollRight") return this.#stepColumn(1);
    if (!isClick(event)) return step !== 0;
    const column = edges.find(({ end }) => event.x <= end)?.column ?? -1;
    const position = positions[event.y - top];
    if (event.y === 0 && top > 0 && column >= 0) {
      this.#column = column;
      this.#cycleSort();
    } else if (position === this.#position) this.#submit();
    else if (position !== undefined) this.#list.jumpTo(position);
    return true;
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    const before = this.cursor;
    this.#message = "";
    const used = event.type === "point"
      ? this.#point(event)
      : this.#prompt.handle(event) || super.respond(event);
    const moved = this.cursor !== before && this.cursor >= 0;
    if (this.cursor !== before) this.#noteMove();
    if (moved && this.isHeard("change")) this.emit("change", this.value);
    return used;
  }

  #status(): string {
    const { paint } = this, { count, gaveUp } = this.#order, position = this.#position;
    const { search } = this.#prompt,
      limit = gaveUp ? ` in the first ${grouped(MAX_READ)} rows` : "";
    if (this.#message) return paint.message(this.#message);
    if (position === undefined) return paint.hint((search ? "No matches" : "No rows") + limit);
    const total = count === undefined ? limit : ` of ${grouped(count)}`;
    return paint.hint(`${search ? "Match" : "Row"} ${grouped(position + 1)}${total}`);
  }

  /** The header, and each row behind the cursor's mark. */
  #drawRows(page: Page, positions: number[], headRows: number, width: number): Block {
    const { paint, focused } = this, active = focused || !this.host?.focusPath.length;
    const body = page.body.map((line, row) => {
      if (positions[row] !== this.#position) return ` ${paint.text(line)}`;
      const full = fitLine(line, Math.max(0, width - MARGIN));
      return active ? paint.focus("→") + paint.active(full) : paint.focus("·") + paint.title(full);
    });
    return linesBlock([...page.head.slice(0, headRows).map((line) => ` ${line}`), ...body], width);
  }

  protected widths(height: number | undefined): Measure {
    const max = this.draw({ width: Infinity, height }).width;
    return { min: Math.min(max, LEAST_WIDTH), max };
  }

  protected draw(space: Space): Block {
    const { paint } = this, asked = this.#options.height ?? space.height, sheet = this.#sheet;
    const room = Math.min(asked ?? NATURAL_HEIGHT, space.height ?? Infinity);
    // In a short space one row comes first, then the header, the status, and the line between.
    const statusRows = room >= 3 || (room === 2 && this.filter !== undefined) ? 1 : 0;
    const wantedHead = this.#options.header === false ? 0 : room >= 5 ? HEAD_ROWS : 1;
    const headRows = clamp(room - statusRows - 1, 0, wantedHead);
    const size = this.#position === undefined ? 0 : room - statusRows - headRows;
    const positions = this.#list.page(size).places,
      rows = positions.map((at) => this.#order.at(at)!);
    sheet.meet(rows);
    const page = this.#painter.draw(sheet, rows, Math.max(0, space.width - MARGIN), this.#column, {
      paint,
      current: this.focused ? this.#column : undefined,
      sorted: this.#sorted,
      search: this.#prompt.search,
    });
    const top = Math.min(headRows, page.head.length), status = `${this.#status()} `;
    if (space.width < Infinity) this.#drawn = { positions, top, edges: page.edges };
    const width = space.width < Infinity
      ? space.width
      : Math.max(page.width + MARGIN, stringWidth(status) + stringWidth(this.filter ?? "") + 2);
    const height = asked === undefined ? top + rows.length + statusRows : room;

    const { count = Infinity } = this.#order;
    const extent = { first: positions[0], shown: rows.length, total: count };
    const [start, length] = thumbOf(rows.length > 0 && count < Infinity ? extent : undefined, size);
    const thumb = { width: 1, lines: new Array<string>(length).fill(paint.hint("█")) };
    const table = sized(this.#drawRows(page, positions, top, width), width, height - statusRows);
    const shown = page.edges.filter(({ column }) => column >= 0), all = sheet.columns.length;
    const columns = shown.length < all ? paint.hint(` Column ${this.#column + 1} of ${all}`) : "";
    const prompt = frame(
      this.#prompt.draw(width, status, columns),
      width,
      height,
      0,
      height - statusRows,
    );
    const block = overlayBlock(overlayBlock(prompt, table, 0, 0), thumb, width - 1, top + start);
    return { ...block, hiddenLines: 0 };
  }
}

/**
 * Browses any data that `table` takes, under a fixed header. Left and Right go from column to column,
 * `s` sorts by it, `/` searches and Enter picks. Until then it reads only the rows in view.
 *
 * @param data The data.
 * @param options Columns, formatting, size and keys.
 * @returns The widget.
 */
export function tableView<Data>(
  data: Data,
  options: TableViewOptions<RowOf<Data>> = {},
): TableView<RowOf<Data>> {
  checkOptions(options, TABLE_VIEW_RULES);
  const view: TableView<unknown> = new TableBrowser(data, options as TableViewOptions);
  return view as TableView<RowOf<Data>>;
}
