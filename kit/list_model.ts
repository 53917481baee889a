// The public face of the list model.
import {
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  INTEGER,
  LIMIT,
  ROOM,
  type Rules,
  shape,
  STRING,
} from "../core/check.ts";
import { sortedOrder } from "../core/sort.ts";
import { type Block, type Space, whenShown } from "../core/layout.ts";
import type { Search } from "../core/search.ts";
import { rolePainter } from "../core/style.ts";
import { fitLine, sanitizeLine, shorten, stringWidth } from "../core/text.ts";
import { valueText } from "../core/values.ts";
import {
  type Action,
  bindActions,
  described,
  emitter,
  isBoundTo,
  isClick,
  keymapRule,
  keyName,
  type PointEvent,
  type TerminalEvent,
  wheelStep,
} from "../terminal/internal.ts";
import { checkRoom } from "./blocks.ts";
import { ItemSource } from "./item_source.ts";
import type { Move } from "./list/cursor.ts";
import { moveActions, MOVES } from "./list/moves.ts";
import { RowList } from "./list/row_list.ts";
import type { ListModel, ListModelOptions, ListOrder, ListPage } from "./list_options.ts";
import { MATCHER_RULES, searchFor } from "./matcher.ts";
import { drawPanePage, gutterOf } from "./pane.ts";
import { Redraws } from "./redraws.ts";
import { ScrollBar } from "./scroll_bar.ts";
import { FilterLine } from "./text/filter_line.ts";

const ORDER = shape({ by: FUNCTION, descending: BOOLEAN }, "by");
const RULES: Rules<ListModelOptions<unknown>> = {
  ...MATCHER_RULES,
  label: FUNCTION,
  itemKey: FUNCTION,
  order: ORDER,
  multiple: BOOLEAN,
  typeToFilter: BOOLEAN,
  keymap: keymapRule(...MOVES, "filter", "toggle"),
};
/** The rows that Page Down moves before any page has been shown. */
const FIRST_PAGE_SIZE = 10;

class ItemList<Item> implements ListModel<Item> {
  readonly bindings: readonly Action[];
  readonly #options: ListModelOptions<Item>;
  readonly #source: ItemSource<Item>;
  readonly #list: RowList<number>;
  readonly #events = emitter<Record<"change" | "submit", Item | undefined>>("change", "submit");
  readonly #redraws = new Redraws();
  readonly #filterLine = new FilterLine(
    () => this.filter,
    (query) => this.#list.filterBy(this.#searchFor(query), true),
  );
  readonly #scrollBar = new ScrollBar((share) => this.#byUser(() => this.#list.scrollTo(share)));
  #order: ListOrder<Item> | undefined;
  #shown: { top: number; places: readonly number[] } | undefined;
  /** What a search in the background has thrown. The next frame throws it. */
  #failure: { error: unknown } | undefined;

  constructor(items: Iterable<Item>, options: ListModelOptions<Item>) {
    const { label = (item) => valueText(item), itemKey, multiple, typeToFilter } = this.#options =
      options;
    this.#source = new ItemSource<Item>(label, itemKey);
    this.#source.assign(items);
    this.#list = new RowList(this.#source, {
      isShown: () => this.#redraws.isShown,
      redraw: () => this.#redraws.request(),
      drifted: (drift) => void (drift !== "shifted" && this.#changed()),
      fail: (error) => {
        this.#failure = { error };
        this.#redraws.request();
      },
    });
    this.#sort(options.order, false);
    const filter = described("filter", { keys: "/", run: () => void (this.filter ??= "") });
    const toggle = described("tick", { keys: "space", run: () => this.#toggle() });
    this.bindings = bindActions({
      ...moveActions((move) => this.#byUser(() => this.#move(move))),
      ...typeToFilter ? {} : { filter },
      ...multiple ? { toggle } : {},
    }, options.keymap);
  }

  get items(): readonly Item[] {
    return this.#source.items;
  }

  set items(items: readonly Item[]) {
    this.#source.assign(items);
    this.#redraws.request();
  }

  get value(): Item | undefined {
    this.#list.settle();
    return this.#current;
  }

  set value(item: Item | undefined) {
    this.#list.goTo(item === undefined ? undefined : this.#source.indicesOf("value", [item])[0]);
    this.#redraws.request();
  }

  get #current(): Item | undefined {
    const { place } = this.#list;
    return place === undefined ? undefined : this.#source.at(place);
  }

  get checked(): readonly Item[] {
    return this.#source.checked;
  }

  set checked(items: readonly Item[]) {
    this.#source.checked = items;
    this.#redraws.request();
  }

  get filter(): string | undefined {
    return this.#list.query ?? (this.#options.typeToFilter ? "" : undefined);
  }

  set filter(query: string | undefined) {
    check("filter", query ?? "", STRING);
    this.#list.filterBy(this.#searchFor(query));
    this.#redraws.request();
  }

  #searchFor(query: string | undefined): Search | undefined {
    return query === undefined ? query : searchFor(query, this.#options);
  }

  get order(): ListOrder<Item> | undefined {
    return this.#order;
  }

  set order(order: ListOrder<Item> | undefined) {
    if (order !== undefined) check("order", order, ORDER);
    this.#sort(order, true);
    this.#redraws.request();
  }

  #sort(order: ListOrder<Item> | undefined, stays: boolean): void {
    const sorter = order && (() => {
      const values = this.items.map((item) => order.by(item));
      return sortedOrder([{ values, descending: order.descending, natural: true }], values.length);
    });
    this.#list.sortBy(sorter, stays);
    this.#order = order;
  }

  on(name: "change" | "submit", listener: (value: Item | undefined) => unknown): () => void {
    return this.#events.on(name, listener);
  }

  refresh(): void {
    this.#list.refresh();
  }

  #changed(): void {
    this.#events.emit("change", this.#current);
  }

  /** Does something for the user, and tells if that moved the cursor. */
  #byUser<Result>(work: () => Result): Result {
    this.refresh();
    const before = this.#list.place, result = work();
    if (this.#list.place !== before) this.#changed();
    return result;
  }

  #move(move: Move): void {
    this.#list.move(move, this.#shown?.places.length || FIRST_PAGE_SIZE);
  }

  #toggle(): void {
    this.#list.settle();
    if (this.#list.toggle()) this.#changed();
  }

  handle(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    this.refresh();
    if (this.#list.isStale(event) && this.#redraws.isShown) return true;
    return event.type === "point" ? this.#point(event) : this.#byUser(() => this.#type(event));
  }

  #type(event: TerminalEvent): boolean {
    const line = this.#filterLine;
    if (event.type !== "key") return line.type(event);
    const name = keyName(event), isBound = this.bindings.some((one) => isBoundTo(one, event));
    if (name === "escape" && this.#options.typeToFilter) return false;
    // As in a menu, a space ticks where it would be of no use as text.
    if (name === "space" && isBound && !this.#isOfUse(line.typing(" "))) return false;
    return line.type(event) || (!isBound && line.edit(event));
  }

  #isOfUse(query: string): boolean {
    const search = searchFor(query, {});
    return this.filter !== undefined && query.trim() !== "" && this.#list.wouldFind(search);
  }

  #point(event: PointEvent): boolean {
    if (this.#scrollBar.handle(event)) return true;
    const step = wheelStep(event), list = this.#list, shown = this.#shown;
    if (step) this.#byUser(() => this.#move(step < 0 ? "up" : "down"));
    const place = isClick(event) ? shown?.places[event.y - shown.top] : undefined;
    if (place === undefined) return step !== 0;
    const isAgain = place === list.place;
    list.goTo(place);
    if (this.#options.multiple) this.#toggle();
    else this.#events.emit(isAgain ? "submit" : "change", this.#current);
    return true;
  }

  page(size: number, options: { top?: number; width?: number } = {}): ListPage<Item> {
    check("size", size, LIMIT);
    checkOptions(options, { top: INTEGER, width: ROOM });
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    this.#redraws.drawn();
    const { top = 0, width = Infinity } = options, list = this.#list, source = this.#source;
    const { places } = list.page(Math.min(size, source.length)), { search } = list;
    const paintMatch = rolePainter("match");
    whenShown(() => this.#shown = { top, places });
    const rows = places.map((place) => {
      const whole = sanitizeLine(source.label(place));
      return {
        item: source.at(place),
        label: shorten(search?.excerpt(search.mark(whole, paintMatch), width) ?? whole, width),
        active: place === list.place,
        checked: source.ticks.of(place) === "checked",
      };
    });
    const first = places.length > 0 && list.rows.positionOf?.(places[0]) || 0;
    return { rows, first, shown: rows.length, total: list.found ?? 0 };
  }

  draw(space: Space, options: Parameters<ListModel<Item>["draw"]>[1] = {}): Block {
    checkRoom(space);
    checkOptions(options, { focused: BOOLEAN, top: INTEGER, row: FUNCTION });
    const { width, height = FIRST_PAGE_SIZE } = space, { focused = true, top, row } = options;
    if (height === 0) return { width: 0, lines: [] };
    const room = Math.max(0, width - gutterOf() - (this.items.length > height ? 1 : 0));
    const extent = this.page(height, { top, width: room }), { rows } = extent;
    return drawPanePage({
      width,
      count: rows.length,
      cursor: rows.findIndex(({ active }) => active),
      focused,
      row(index, room) {
        const text = row ? row(rows[index], room) : rows[index].label;
        check("row result", text, STRING);
        return sanitizeLine(text);
      },
      extent,
      scrollBar: this.#scrollBar,
      top,
    });
  }

  drawFilter(room: number): Block {
    check("width", room, ROOM);
    this.#redraws.drawn();
    if (this.filter === undefined) return { width: 0, lines: [] };
    const { line, column } = this.#filterLine.draw(room);
    // The caret needs a column of its own after the text.
    const width = room < Infinity ? room : stringWidth(line) + 1;
    return { width, lines: [fitLine(line, width)], caret: { x: column, y: 0 } };
  }
}

/**
 * Holds items with the cursor, the filter, the keys and the scrolling of a menu, and draws nothing
 * but the filter's line. A key costs a page, and a long search goes on in the background.
 *
 * @param items Anything. The array is copied, and the items are not.
 * @param options Labels, keys, the order, and how it filters and ticks.
 * @returns The model, for a widget to hand its events to and to draw a page of.
 */
export function listModel<Item>(
  items: Iterable<Item>,
  options: ListModelOptions<Item> = {},
): ListModel<Item> {
  checkOptions(options, RULES);
  return new ItemList(items, options);
}
