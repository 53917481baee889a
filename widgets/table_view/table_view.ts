import {
  arrayOf,
  BOOLEAN,
  check,
  checkOptions,
  ITERABLE,
  quote,
  shape,
  wholeNumber,
} from "../../core/check.ts";
import {
  type Block,
  isInPane,
  type Measure,
  type Space,
  withViewState,
} from "../../core/layout.ts";
import { ENGLISH, said, type Wording } from "../../core/style.ts";
import { type Drift, moveActions, RowList } from "../../kit/internal.ts";
import { COLUMN_NAME, namesColumn, type RowOf, unknownColumn } from "../../tables/internal.ts";
import {
  type Action,
  bindActions,
  Control,
  described,
  isClick,
  keyName,
  type PointEvent,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import { SearchPrompt } from "../search_prompt.ts";
import { type Paints, WHEEL_ROWS, widgetPaints } from "../widget.ts";
import type { CellEditor } from "./cell_editor.ts";
import { ColumnCursor } from "./column_cursor.ts";
import { type EditedView, Editing } from "./editing.ts";
import { MARGIN } from "./marks.ts";
import {
  TABLE_VIEW_RULES,
  type TableSort,
  type TableView,
  type TableViewEvents,
  type TableViewOptions,
} from "./options.ts";
import { TICKS } from "./page.ts";
import { MAX_READ, sortableCount } from "./row_order.ts";
import { TableScreen } from "./screen.ts";
import type { Sheet } from "./sheet.ts";
import { TableRows } from "./table_rows.ts";

const SORT = shape({ key: COLUMN_NAME, descending: BOOLEAN }, "key");
const LEAST_WIDTH = 20;
/** A pane asks for no more than this, so that it need not measure every column. */
const WIDEST_PANE = 400;

class TableBrowser extends Control<TableViewEvents<unknown>> implements TableView<unknown> {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: TableViewOptions;
  readonly #paint: () => Paints;
  readonly #prompt = new SearchPrompt((isTyped) => this.#refilter(isTyped));
  readonly #rows: TableRows;
  readonly #list: RowList<number>;
  readonly #screen: TableScreen;
  readonly #column = new ColumnCursor(() => this.#rows.sheet.columns);
  readonly #editing = new Editing({
    cell: () => this.#cursorCell(),
    redraw: () => this.redraw(),
    say: (message) => this.#message = message,
    edited: (edit) => this.events.emit("edit", edit),
  });
  /** Columns that were found to fill the widest pane. */
  #tooWide: Sheet["columns"] | undefined;
  /** How many `change` events there have been. */
  #changes = 0;
  #message: Wording = "";
  /** Whether the cursor was last left on the row that `follow` keeps it on. */
  #follows = true;

  constructor(data: unknown, options: TableViewOptions) {
    super("change", "submit", "edit");
    this.#options = options;
    // Inverse would turn the cells' own colours, and any bar, inside out.
    this.#paint = widgetPaints(options, { active: ["active"] });
    this.grow = { width: true, height: options.height === undefined };
    this.#rows = new TableRows(data, options, () => (this.refresh(), this.redraw()));
    const { follow, hiddenColumns = [], cursorColumn } = options;
    const end = follow === "first" ? follow : follow ? "last" : undefined;
    this.#rows.hiddenColumns = hiddenColumns;
    this.#list = new RowList(this.#rows, {
      isShown: () => this.host !== undefined,
      redraw: () => this.redraw(),
      drifted: (drift) => this.#drifted(drift),
      fail: (error) => this.host?.fail?.(error),
      pinnedTo: () => this.#follows && this.#rows.hasNewData && !this.#isEditing ? end : undefined,
    });
    this.#screen = new TableScreen(this.#rows, this.#list, this.#prompt, options);
    this.cursorColumn = cursorColumn;
    this.refresh();
  }

  override refresh(): void {
    this.#list.refresh();
  }

  #drifted(drift: Drift): void {
    if (drift === "moved") this.#noteMove();
    if (drift === "shifted") return;
    this.#editing.dropIfMoved();
    this.#changed();
  }

  #changed(): void {
    const { place } = this.#list;
    this.#changes++;
    if (place === undefined || !this.events.isHeard("change")) return;
    this.events.emit("change", this.#rows.sheet.source.record(place));
  }

  setData(data: unknown): void {
    const rows = this.#rows, list = this.#list;
    rows.load(data);
    this.refresh();
    // The first rows of a sorted poll are the ones that are watched.
    const position = list.place === undefined ? Infinity : list.rows.positionOf!(list.place)!;
    if (this.#screen.shown.isAtTop && position < this.#screen.shown.rows.length) list.scrollUp();
    this.#editing.dropIfMoved();
    this.#screen.forgetWidths();
    this.#revealMatch();
    this.redraw();
  }

  #noteMove(): void {
    const list = this.#list, { place } = list;
    this.#follows = this.#options.follow === "first"
      ? place === undefined || list.rows.positionOf!(place) === 0
      : (place === undefined || list.peek(place) === undefined) && !list.isSearching;
    this.#revealMatch();
  }

  /** Goes to the column of the row's first match, unless one is in view. */
  #revealMatch(): void {
    const rows = this.#rows, row = this.#list.place, { search } = this.#prompt;
    if (!search || row === undefined || this.#isEditing) return;
    const sheet = rows.sheet = rows.sheet.meeting([row]), { columns } = sheet;
    const hasMatch = (at: number) => at in columns && search.matches(sheet.text(columns[at])(row));
    const whole = this.#screen.shown.edges.slice(0, -1).map(({ column }) => column);
    if ([this.#column.index, ...whole].some(hasMatch)) return;
    this.#column.index = columns.keys().find(hasMatch) ?? this.#column.index;
  }

  get hiddenColumns(): readonly (string | number)[] {
    return [...this.#rows.hiddenColumns];
  }

  set hiddenColumns(names: readonly (string | number)[]) {
    check("hiddenColumns", names, arrayOf(COLUMN_NAME));
    this.#list.rearrange(() => this.#rows.hiddenColumns = names);
    this.#editing.dropIfMoved();
    this.#screen.forgetWidths();
    this.redraw();
  }

  get frozenColumns(): number {
    return this.#screen.frozenColumns;
  }

  set frozenColumns(count: number) {
    check("frozenColumns", count, wholeNumber(0));
    this.#screen.frozenColumns = count;
    this.redraw();
  }

  get cursorColumn(): TableView<unknown>["cursorColumn"] {
    this.refresh();
    return this.#column.column?.key;
  }

  set cursorColumn(name: string | number | undefined) {
    if (name === undefined) return;
    check("cursorColumn", name, COLUMN_NAME);
    this.refresh();
    const key = this.#rows.keyNamed(name, "cursorColumn");
    if (this.#rows.hiddenColumns.includes(key)) {
      throw new RangeError(
        `Invalid "cursorColumn": expected a column that shows, received the hidden ${quote(name)}`,
      );
    }
    this.#column.goTo(key);
    this.#editing.dropIfMoved();
    this.redraw();
  }

  get checked(): readonly unknown[] {
    this.refresh();
    return this.#rows.ticks.checked;
  }

  set checked(rows: readonly unknown[]) {
    check("checked", rows, ITERABLE);
    this.refresh();
    this.#rows.ticks.checked = [...rows];
    this.redraw();
  }

  get cursor(): number {
    this.#list.settle();
    return this.#list.place ?? -1;
  }

  set cursor(row: number) {
    check("cursor", row, wholeNumber(-1));
    if (row < 0) return;
    this.refresh();
    const list = this.#list;
    const shows = () =>
      this.#rows.sheet.source.rows.has(row) && list.rows.positionOf!(row) !== undefined;
    if (!shows()) this.filter = undefined;
    list.goTo(shows() ? row : list.rows.last());
    this.#editing.dropIfMoved();
    this.#noteMove();
    this.redraw();
  }

  get value(): unknown {
    const row = this.cursor;
    return row < 0 ? undefined : this.#rows.sheet.source.record(row);
  }

  get filter(): string | undefined {
    return this.#prompt.query;
  }

  set filter(query: string | undefined) {
    this.#prompt.query = query;
  }

  /** Goes to the first match, or with the filter taken off, stays on the row. */
  #refilter(isTyped: boolean): void {
    const rows = this.#rows, list = this.#list, { search } = this.#prompt;
    if (rows.isFlat) {
      list.filterBy(search, isTyped);
      rows.arrange({ search });
    } else {
      list.rearrange(() => {
        const branch = search ? undefined : rows.branchAt(list.place);
        if (branch) rows.unfoldTo(branch);
        rows.arrange({ search });
      }, search && (() => rows.firstMatch(search)));
    }
    this.#revealMatch();
    this.#arranged();
  }

  #arranged(): void {
    this.#editing.dropIfMoved();
    this.redraw();
    this.#options.onArrange?.({ sort: this.sort, filter: this.#prompt.search?.query });
  }

  get sort(): TableSort | undefined {
    const { sort } = this.#rows;
    return sort && { key: sort.key, descending: sort.descending };
  }

  set sort(sort: TableSort | undefined) {
    if (sort !== undefined) check("sort", sort, SORT);
    this.refresh();
    const rows = this.#rows,
      { allColumns: columns } = rows.sheet = sort ? rows.sheet.seeking(sort.key) : rows.sheet;
    const column = columns.find(({ key, index }) => sort && namesColumn(sort.key, key, index));
    if (sort && !column) throw unknownColumn(sort.key, "sort", columns);
    // A user who has moved the cursor may be about to press Enter.
    const { place, rows: shown } = this.#list;
    const stays = this.host !== undefined && place !== undefined && place !== shown.first();
    if (!this.#sortBy(column?.key, sort?.descending ?? false, stays)) {
      throw new RangeError(ENGLISH.cannotSort(MAX_READ));
    }
    if (this.#options.follow) this.#noteMove();
  }

  /** Returns whether the rows are few enough. */
  #sortBy(key: string | number | undefined, descending: boolean, stays = false): boolean {
    const rows = this.#rows, list = this.#list;
    const sort = key === undefined ? undefined : { key, descending };
    const can = !sort || !rows.isFlat || sortableCount(rows.sheet.source) !== undefined;
    if (!can) this.#message = (words) => words.cannotSort(MAX_READ);
    else if (rows.isFlat) {
      rows.arrange({ sort });
      list.sortBy(sort && (() => rows.sorted()), stays);
    } else {
      const goal = stays && !this.#options.onArrange ? undefined : () => list.rows.first();
      list.rearrange(() => rows.arrange({ sort }), goal);
    }
    this.#arranged();
    return can;
  }

  /** Ascending, descending, and then as the data has it. */
  #cycleSort(): void {
    const { sort } = this.#rows, key = this.#column.column?.key;
    const again = sort !== undefined && sort.key === key;
    this.#sortBy(again && sort.descending ? undefined : key, again);
  }

  #tick(): boolean {
    this.#list.settle();
    if (!this.#list.toggle()) return false;
    this.#changed();
    return true;
  }

  #tickAll(): void {
    this.#list.tickAll(true);
    this.#changed();
  }

  #cursorCell(): ReturnType<EditedView["cell"]> {
    const row = this.cursor, { column } = this.#column;
    return row < 0 || !column ? undefined : { sheet: this.#rows.sheet, row, column };
  }

  get #isEditing(): boolean {
    return this.#editing.editor !== undefined;
  }

  get takesText(): boolean {
    return this.#isEditing || this.#prompt.isTyping;
  }

  override get bindings(): readonly Action[] {
    return this.#editing.editor?.bindings ?? super.bindings;
  }

  /** No key or click moves the cursor from under an edit. Tab and shortcuts go on to the app. */
  #respondInEdit(editor: CellEditor, event: TerminalEvent): boolean {
    if (super.respond(event) || editor.handle(event)) return true;
    return event.type !== "key" || /^(up|down|left|right|page)/.test(keyName(event));
  }

  /** Folds or unfolds the cursor's row. Returns whether it could. */
  #toggle(): boolean {
    const branch = this.#rows.branchAt(this.#list.place);
    // A filter shows its matches whatever is folded.
    if (!branch || this.#prompt.search) return false;
    this.#list.rearrange(() => this.#rows.toggle(branch));
    return true;
  }

  #submit(): boolean {
    return this.cursor >= 0 && this.answer("submit", this.value, this.value);
  }

  protected override actions(): Action[] {
    const { children, multiple, columns = [], column } = this.#options;
    const isEditable = [column, ...columns].some((one) => typeof one === "object" && one.edit);
    const tickKey = children === undefined ? "space" : "x";
    return bindActions({
      ...moveActions((move) => this.#list.move(move, this.#screen.shown.rows.length || 1)),
      // At either end the key is left unused, and so moves the focus.
      left: described("previousColumn", { keys: "left", run: () => this.#column.step(-1) }),
      right: described("nextColumn", { keys: "right", run: () => this.#column.step(1) }),
      sort: described("sortByColumn", { keys: "s", run: () => this.#cycleSort() }),
      filter: described("search", { keys: "/", run: () => this.#prompt.open() }),
      ...children !== undefined &&
        {
          toggle: described("foldOrUnfold", {
            keys: "space",
            run: () => this.#toggle(),
          }),
        },
      ...multiple && {
        tick: described("tick", { keys: tickKey, run: () => this.#tick() }),
        tickAll: described("tickAll", { keys: "ctrl+a", run: () => this.#tickAll() }),
      },
      ...isEditable &&
        { edit: described("edit", { keys: "e", run: () => this.#editing.begin() }) },
      submit: described("pickRow", { keys: "enter", run: () => this.#submit() }),
      quit: { keys: "q", run: () => this.finishAlone(undefined) },
    }, this.#options.keymap);
  }

  #isOnFoldMark({ x, y }: PointEvent): boolean {
    const { edges, guides, top } = this.#screen.shown;
    const first = edges.findIndex(({ column }) => column === 0), guide = guides[y - top];
    return first >= 0 && guide > 0 && x < (edges[first - 1]?.end ?? 0) + MARGIN + guide;
  }

  #point(event: PointEvent): boolean {
    if (this.#screen.scrollBar.handle(event)) return true;
    const { rows, top, edges } = this.#screen.shown, list = this.#list, step = wheelStep(event);
    for (let turn = 0; step && turn < WHEEL_ROWS; turn++) {
      list.move(step < 0 ? "up" : "down", rows.length || 1);
    }
    if (event.action === "scrollLeft") return this.#column.step(-1);
    if (event.action === "scrollRight") return this.#column.step(1);
    if (!isClick(event)) return step !== 0;
    const column = edges.find(({ end }) => event.x <= end)?.column ?? -1;
    const row = rows[event.y - top];
    if (event.y === 0 && top > 0 && column >= 0) {
      this.#column.index = column;
      this.#cycleSort();
    } else if (row === undefined || this.#screen.shown.source !== this.#rows.sheet.source) {
      // In other data than was drawn, the index may be another row's.
      return true;
    } else if (column === TICKS) {
      list.goTo(row);
      this.#tick();
    } else if (this.#isOnFoldMark(event)) {
      list.goTo(row);
      this.#toggle();
    } else if (row === list.place) this.#submit();
    else if (list.rows.positionOf!(row) !== undefined) list.goTo(row);
    return true;
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    const rows = this.#rows, list = this.#list;
    if (list.isStale(event) && this.host) return true;
    if (this.#editing.editor) return this.#respondInEdit(this.#editing.editor, event);
    const { place } = list, { source } = rows.sheet, changes = this.#changes;
    const record = rows.branchAt(place)?.record, { filter } = this;
    this.#message = "";
    const used = event.type === "point"
      ? this.#point(event)
      : this.#prompt.handle(event) || super.respond(event);
    this.refresh();
    // In new data, the same row may have another index.
    const branch = rows.branchAt(list.place);
    const stays = branch
      ? branch.record === record
      : list.place === place || rows.sheet.source !== source;
    // A row that the user has searched for is no longer the first once the search is dropped.
    if (!stays || (this.#options.follow === "first" && this.filter !== filter)) this.#noteMove();
    if (!stays && this.#changes === changes) this.#changed();
    return used;
  }

  protected widths(height: number | undefined): Measure {
    const natural = (most: number) =>
      withViewState(undefined, () => this.#draw({ width: Infinity, height }, most).width);
    const widest = () => {
      if (!isInPane()) return natural(Infinity);
      const { columns } = this.#rows.sheet;
      const width = columns === this.#tooWide ? WIDEST_PANE : natural(2 * WIDEST_PANE);
      if (width >= WIDEST_PANE) this.#tooWide = columns;
      return Math.min(width, WIDEST_PANE);
    };
    let max: number | undefined;
    // Most layouts ask only for the least, which is known without reading every column.
    return {
      min: Math.min(natural(2 * LEAST_WIDTH), LEAST_WIDTH),
      get max() {
        return max ??= widest();
      },
    };
  }

  protected draw(space: Space): Block {
    return this.#draw(space, Math.max(0, space.width - MARGIN));
  }

  #draw(space: Space, pageWidth: number): Block {
    this.refresh();
    return this.#screen.draw(space, pageWidth, {
      paint: this.#paint(),
      column: this.#column.index,
      editor: this.#editing.editor,
      message: said(this.#message),
      isFocused: this.focused,
      hasKeys: this.focused || !this.host?.focusPath.length,
    });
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
