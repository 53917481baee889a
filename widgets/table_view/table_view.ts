import { BOOLEAN, check, checkOptions, shape, wholeNumber } from "../../core/check.ts";
import {
  type Block,
  frame,
  isDrawing,
  linesBlock,
  type Measure,
  overlayBlock,
  sized,
  type Space,
  whenShown,
  withViewState,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import { inCharset } from "../../core/style.ts";
import { stringWidth } from "../../core/text.ts";
import { moveActions } from "../../kit/internal.ts";
import {
  COLUMN_NAME,
  guideWidth,
  namesColumn,
  type RowOf,
  unknownColumn,
} from "../../tables/internal.ts";
import {
  type Action,
  bindActions,
  Control,
  isClick,
  type PointEvent,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import { thumbOf } from "../box.ts";
import { SearchPrompt } from "../search_prompt.ts";
import { NATURAL_HEIGHT, type Paints, WHEEL_ROWS, widgetPaints } from "../widget.ts";
import { grouped, MARGIN, placeOf, withColumnHints, withCursorMark } from "./marks.ts";
import {
  TABLE_VIEW_RULES,
  type TableSort,
  type TableView,
  type TableViewEvents,
  type TableViewOptions,
} from "./options.ts";
import { type Page, PagePainter, type Sideways } from "./page.ts";
import { RowCursor } from "./row_cursor.ts";
import { MAX_READ, sortableCount } from "./row_order.ts";

const SORT = shape({ key: COLUMN_NAME, descending: BOOLEAN }, "key");
const HEAD_ROWS = 2, LEAST_WIDTH = 20;

class TableBrowser extends Control<TableViewEvents<unknown>> implements TableView<unknown> {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: TableViewOptions;
  readonly #paint: () => Paints;
  readonly #prompt = new SearchPrompt(() => this.#refilter());
  readonly #cursor: RowCursor;
  /** The column that a sort would go by. */
  #column = 0;
  #losses = 0;
  #message = "";
  /** Whether the cursor was last left on the last row. */
  #follows = true;
  #sideways: Sideways = { first: 0, widths: new Map() };
  #shown = { positions: [] as number[], top: 0, edges: [] as Page["edges"], shape: "" };

  constructor(data: unknown, options: TableViewOptions) {
    super("change", "submit");
    this.#options = options;
    // Inverse would turn the cells' own colours, and any bar, inside out.
    this.#paint = widgetPaints(options, { active: ["active"] });
    this.grow = { width: true, height: options.height === undefined };
    // A drawing calls no listener.
    this.#cursor = new RowCursor(
      data,
      options,
      () => (this.#losses++, isDrawing() ? queueMicrotask(() => this.#changed()) : this.#changed()),
      () => this.redraw(),
    );
    if (options.follow) this.#cursor.goTo(this.#cursor.order.last());
    else this.#cursor.sync();
  }

  /** The rows as they are now. */
  get #rows(): RowCursor {
    this.#cursor.sync();
    return this.#cursor;
  }

  #changed(): void {
    if (this.events.isHeard("change") && this.cursor >= 0) this.events.emit("change", this.value);
  }

  setData(data: unknown): void {
    const rows = this.#cursor, key = rows.sheet.columns[this.#column]?.key;
    rows.load(data, this.#options.follow && this.#follows);
    // The first rows of a sorted poll are the ones that are watched.
    const { positions } = this.#shown;
    if (positions[0] === 0 && rows.list.place! < positions.length) rows.list.scrollUp();
    const { columns } = rows.sheet, column = columns.findIndex((one) => one.key === key);
    this.#column = column >= 0 ? column : clamp(this.#column, 0, columns.length - 1);
    this.#sideways = { ...this.#sideways, widths: new Map() };
    this.#revealMatch();
    this.redraw();
  }

  #noteMove(): void {
    const { list: { place }, order } = this.#rows;
    this.#follows = place === undefined || order.next(place) === undefined;
    this.#revealMatch();
  }

  /** Goes to the column of the row's first match, unless one is in view. */
  #revealMatch(): void {
    const rows = this.#cursor, { row } = rows, { search } = this.#prompt;
    if (!search || row < 0) return;
    const places = [...(rows.sheet = rows.sheet.meeting([row])).matcher(search)(row)];
    const whole = this.#shown.edges.slice(0, -1);
    if (!places.includes(this.#column) && !whole.some(({ column }) => places.includes(column))) {
      this.#column = places[0] ?? this.#column;
    }
  }

  get cursor(): number {
    return this.#rows.row;
  }

  set cursor(row: number) {
    check("cursor", row, wholeNumber(-1));
    if (row < 0) return;
    const rows = this.#rows;
    if (rows.order.positionOf(row) === undefined) this.filter = undefined;
    rows.goTo(rows.order.positionOf(row) ?? rows.order.last());
    this.#noteMove();
    this.redraw();
  }

  get value(): unknown {
    const { row, sheet } = this.#rows;
    return row < 0 ? undefined : sheet.source.record(row);
  }

  get filter(): string | undefined {
    return this.#prompt.query;
  }

  set filter(query: string | undefined) {
    this.#prompt.query = query;
  }

  #refilter(): void {
    this.#rows.filterBy(this.#prompt.search);
    this.#revealMatch();
    this.#arranged();
  }

  #arranged(): void {
    this.redraw();
    this.#options.onArrange?.({ sort: this.sort, filter: this.#prompt.search?.query });
  }

  get sort(): TableSort | undefined {
    const { sort } = this.#cursor;
    return sort && { key: sort.key, descending: sort.descending };
  }

  set sort(sort: TableSort | undefined) {
    if (sort !== undefined) check("sort", sort, SORT);
    const rows = this.#rows,
      { columns } = rows.sheet = sort ? rows.sheet.seeking(sort.key) : rows.sheet;
    const column = columns.find(({ key, index }) => sort && namesColumn(sort.key, key, index));
    if (sort && !column) throw unknownColumn(sort.key, "sort", columns);
    // A user who has moved the cursor may be about to press Enter.
    const stays = this.host !== undefined && rows.list.place! > 0;
    if (!this.#sortBy(column?.key, sort?.descending ?? false, stays)) {
      throw new RangeError(this.#message);
    }
    if (this.#options.follow) this.#noteMove();
  }

  /** Returns whether the rows are few enough. */
  #sortBy(key: string | number | undefined, descending: boolean, stays = false): boolean {
    const rows = this.#cursor,
      can = key === undefined || !rows.ordersRows ||
        sortableCount(rows.sheet.source) !== undefined;
    if (can) rows.sortBy(key === undefined ? undefined : { key, descending }, stays);
    else this.#message = `Cannot sort more than ${grouped(MAX_READ)} rows`;
    this.#arranged();
    return can;
  }

  /** Ascending, descending, and then as the data has it. */
  #cycleSort(): void {
    const { sort, sheet } = this.#cursor, again = sort?.column === this.#column;
    this.#sortBy(again && sort.descending ? undefined : sheet.columns[this.#column]?.key, again);
  }

  /** At either end the key is left unused, and so moves the focus. */
  #stepColumn(step: number): boolean {
    if (!this.#cursor.sheet.columns[this.#column + step]) return false;
    this.#column += step;
    return true;
  }

  #submit(): boolean {
    return this.cursor >= 0 && this.answer("submit", this.value, this.value);
  }

  protected override actions(): Action[] {
    return bindActions({
      ...moveActions((move) => this.#cursor.list.move(move, this.#shown.positions.length || 1)),
      left: { keys: "left", description: "Previous column", run: () => this.#stepColumn(-1) },
      right: { keys: "right", description: "Next column", run: () => this.#stepColumn(1) },
      sort: { keys: "s", description: "Sort by the column", run: () => this.#cycleSort() },
      filter: { keys: "/", description: "Search", run: () => this.#prompt.open() },
      ...this.#options.children !== undefined &&
        {
          toggle: {
            keys: "space",
            description: "Fold or unfold",
            run: () => this.#cursor.toggle(),
          },
        },
      submit: { keys: "enter", description: "Pick the row", run: () => this.#submit() },
      quit: { keys: "q", run: () => this.finishAlone(undefined) },
    }, this.#options.keymap);
  }

  #isOnFoldMark(x: number, position: number): boolean {
    const { edges } = this.#shown, first = edges.findIndex(({ column }) => column === 0);
    const branch = first < 0 ? undefined : this.#cursor.sheet.source.branch?.(position);
    return branch !== undefined && x < (edges[first - 1]?.end ?? 0) + MARGIN + guideWidth(branch);
  }

  #point(event: PointEvent): boolean {
    const { positions, top, edges } = this.#shown, { list } = this.#cursor, step = wheelStep(event);
    for (let turn = 0; step && turn < WHEEL_ROWS; turn++) {
      list.move(step < 0 ? "up" : "down", positions.length || 1);
    }
    if (event.action === "scrollLeft") return this.#stepColumn(-1);
    if (event.action === "scrollRight") return this.#stepColumn(1);
    if (!isClick(event)) return step !== 0;
    const column = edges.find(({ end }) => event.x <= end)?.column ?? -1;
    const position = positions[event.y - top];
    if (event.y === 0 && top > 0 && column >= 0) {
      this.#column = column;
      this.#cycleSort();
    } else if (position !== undefined && this.#isOnFoldMark(event.x, position)) {
      this.#cursor.goTo(position);
      this.#cursor.toggle();
    } else if (position === list.place) this.#submit();
    else if (position !== undefined) list.jumpTo(position);
    return true;
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    const seen = this.#cursor.order, losses = this.#losses;
    const rows = this.#rows, { row, sheet: { source } } = rows, record = rows.branch?.record;
    // The event was meant for a row that is on the screen, but no longer in that place.
    const isStale = this.#losses > losses || (event.type === "point" && seen !== rows.order);
    if (isStale && this.host) return true;
    this.#message = "";
    const used = event.type === "point"
      ? this.#point(event)
      : this.#prompt.handle(event) || super.respond(event);
    // In new data, the same row may have another index.
    const stays = this.#rows.branch
      ? rows.branch!.record === record
      : this.cursor === row || rows.sheet.source !== source;
    if (stays) return used;
    this.#noteMove();
    this.#changed();
    return used;
  }

  protected widths(height: number | undefined): Measure {
    const natural = (most: number) =>
      withViewState(undefined, () => this.#draw({ width: Infinity, height }, most).width);
    let max: number | undefined;
    // Most layouts ask only for the least, which is known without reading every column.
    return {
      min: Math.min(natural(2 * LEAST_WIDTH), LEAST_WIDTH),
      get max() {
        return max ??= natural(Infinity);
      },
    };
  }

  protected draw(space: Space): Block {
    return this.#draw(space, Math.max(0, space.width - MARGIN));
  }

  #draw(space: Space, pageWidth: number): Block {
    const paint = this.#paint(), asked = this.#options.height ?? space.height, cursor = this.#rows;
    const room = Math.min(asked ?? NATURAL_HEIGHT, space.height ?? Infinity),
      { list, order } = cursor;
    // In a short space one row comes first, then the header, the status, and the line between.
    const statusRows = room >= 3 || (room === 2 && this.filter !== undefined) ? 1 : 0;
    const wantedHead = this.#options.header === false ? 0 : room >= 5 ? HEAD_ROWS : 1;
    const headRows = clamp(room - statusRows - 1, 0, wantedHead);
    const size = list.place === undefined ? 0 : room - statusRows - headRows;
    const positions = list.page(size).places, rows = positions.map((at) => order.at(at)!);
    const sheet = cursor.sheet.meeting(rows);
    // Widths that were kept for another space would make a resized view differ from a fresh one.
    const shape = `${pageWidth} ${room}`;
    const sideways = shape === this.#shown.shape
      ? this.#sideways
      : { ...this.#sideways, widths: new Map() };
    const page = new PagePainter(sideways).draw(sheet, rows, pageWidth, this.#column, {
      paint,
      current: this.focused ? this.#column : undefined,
      sorted: cursor.sort,
      search: this.#prompt.search,
    });
    const top = Math.min(headRows, page.head.length), { search } = this.#prompt;
    const status = `${
      this.#message ? paint.message(this.#message) : paint.hint(placeOf(cursor, Boolean(search)))
    } `;
    whenShown(() => {
      if (cursor.sheet.source === sheet.source) cursor.sheet = sheet;
      [this.#sideways, this.#shown] = [page.sideways, { positions, top, edges: page.edges, shape }];
    });
    const width = space.width < Infinity
      ? space.width
      : Math.max(page.width + MARGIN, stringWidth(status) + stringWidth(this.filter ?? "") + 2);
    const height = asked === undefined ? top + rows.length + statusRows : room;

    const { head, idle } = withColumnHints(page, top, width, {
      paint,
      current: this.#column,
      count: sheet.columns.length,
    });
    const hasKeys = this.focused || !this.host?.focusPath.length;
    const body = withCursorMark(page.body, positions.indexOf(list.place!), width, paint, hasKeys);
    const table = sized(
      linesBlock([...head, ...body], width),
      width,
      height - statusRows,
    );
    const prompt = frame(
      this.#prompt.draw(width, status, idle),
      width,
      height,
      0,
      height - statusRows,
    );
    const { count = Infinity } = order,
      extent = { first: positions[0], shown: rows.length, total: count };
    const [start, length] = thumbOf(rows.length > 0 && count < Infinity ? extent : undefined, size);
    const thumb = {
      width: 1,
      lines: new Array<string>(length).fill(paint.hint(inCharset("█", "#"))),
    };
    return {
      ...overlayBlock(overlayBlock(prompt, table, 0, 0), thumb, width - 1, top + start),
      hiddenLines: 0,
    };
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
