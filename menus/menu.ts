// The one menu: the filter, the keys, and the frame around the rows that its kind gives it.
import { check, either, FUNCTION, STRING } from "../core/check.ts";
import {
  blank,
  type Block,
  clipBlock,
  CONTENT,
  currentTheme,
  isInPane,
  linesBlock,
  type Measure,
  type Renderable,
  renderChild,
  sized,
  type Space,
  stackBlocks,
  Text,
  whenShown,
} from "../core/layout.ts";
import { Search } from "../core/search.ts";
import { perTheme, words } from "../core/style.ts";
import { sanitize, sanitizeLine } from "../core/text.ts";
import {
  type Drift,
  FilterLine,
  type Move,
  moveActions,
  RowList,
  ScrollBar,
} from "../kit/internal.ts";
import {
  type Action,
  bindActions,
  Control,
  described,
  isClick,
  isRetry,
  type KeyEvent,
  keyName,
  type PointEvent,
  run,
  runActions,
  type RunOptions,
  type TerminalEvent,
  wheelStep,
} from "../terminal/internal.ts";
import { type Body, DEFAULT_PAGE_SIZE, type MenuKind, type MenuRows } from "./kind.ts";
import { type Look, lookOf } from "./look.ts";
import type { Menu, MenuEvents, MenuHeader, MenuOptions } from "./options.ts";
import { RowDrawer } from "./row_drawer.ts";

/** The options of any menu, and those that only the library sets. */
export interface MenuSettings extends MenuOptions<never, string> {
  /** It takes the room that it is offered, and unless `pageSize` says otherwise, so does its page. */
  fills?: boolean;
  /** The rows of a page where there is no `pageSize`, and no rows are set aside. */
  usualPageSize?: number;
  /** Another widget keeps the focus, and hands its keys on. */
  driven?: boolean;
  /** That widget also shows the filter and the message. */
  bare?: boolean;
  /** Makes the search for a filter, if that is not literal. */
  searchFor?(query: string): Search;
  /** Changes the kind, as a question does to add headings. */
  adapt?(kind: MenuKind<unknown, number>, menu: MenuView<unknown, number>): typeof kind;
  /** Gets what a search in the background has thrown. By default that ends the run. */
  fail?(error: unknown): void;
}

/** The member by which a form sets a menu, whose `value` has no setter. */
export const TAKE_VALUE: unique symbol = Symbol("take value");

/** A menu of any kind. */
export class MenuView<Answer, Place> extends Control<MenuEvents<Answer>, Answer>
  implements Menu<Answer, Place> {
  readonly list: RowList<Place>;
  readonly filterLine: FilterLine = new FilterLine(
    () => this.filter,
    (query) => this.typeFilter(query),
  );
  /** Why a key was refused. It shows until the next. */
  message = "";
  readonly grow: Renderable["grow"];
  protected override readonly endsOnEscape = false;
  readonly #options: MenuSettings;
  readonly #rows: MenuRows<Place>;
  readonly #kind: MenuKind<Answer, Place>;
  readonly #look: () => Look;
  readonly #scrollBar = new ScrollBar((share) => this.list.scrollTo(share));
  #header: MenuHeader<this> | undefined;
  #shown: (Body<Place> & { top: number; look: Look }) | undefined;

  /** `events` are those that its kind adds. */
  constructor(
    options: MenuSettings,
    rows: MenuRows<Place>,
    kindOf: (menu: MenuView<Answer, Place>) => MenuKind<Answer, Place>,
    ...events: string[]
  ) {
    super("change", "submit", "cancel", ...events as never[]);
    this.#options = options;
    this.#header = options.header;
    const [alone, inPane] = [false, true].map((inPane) => perTheme(() => lookOf(options, inPane)));
    this.#look = () => isInPane() && !options.driven ? inPane() : alone();
    this.grow = options.fills ? { width: true, height: options.pageSize === undefined } : undefined;
    this.#rows = rows;
    this.list = new RowList(rows, {
      isShown: () => this.host !== undefined || this.followers.length > 0,
      redraw: () => this.redraw(),
      drifted: (drift) => this.#drifted(drift),
      fail: (error) => (options.fail ?? this.host?.fail)?.(error),
    });
    const kind = kindOf(this);
    this.#kind = options.adapt?.(kind as never, this as never) as typeof kind | undefined ?? kind;
  }

  override get focusable(): boolean {
    return !this.#options.driven;
  }

  override refresh(): void {
    this.list.refresh();
  }

  get cursor(): Place {
    this.list.settle();
    return this.list.place ?? this.#rows.nowhere;
  }

  set cursor(cursor: Place) {
    this.list.goTo(this.#rows.placeFor(cursor));
    this.redraw();
  }

  get value(): Answer | undefined {
    this.list.settle();
    return this.#kind.value();
  }

  [TAKE_VALUE](value: unknown): void {
    if (!this.#kind.take) throw new TypeError("its answer comes from a search");
    this.refresh();
    this.#kind.take(value);
    this.redraw();
  }

  /** Why Enter would be refused. A form asks too. */
  get error(): string | undefined {
    this.refresh();
    return this.#kind.refusal?.();
  }

  get header(): MenuHeader<this> | undefined {
    return this.#header;
  }

  set header(header: MenuHeader<this> | undefined) {
    check("header", header ?? "", either(CONTENT, FUNCTION));
    this.#header = header;
    this.redraw();
  }

  get filter(): string | undefined {
    return this.list.query;
  }

  set filter(query: string | undefined) {
    check("filter", query ?? "", STRING);
    this.list.filterBy(this.#searchFor(query));
    this.redraw();
  }

  /** Filters as typing does, so that a long search goes on in the background. */
  typeFilter(query: string | undefined): void {
    this.list.filterBy(this.#searchFor(query), true);
  }

  #searchFor(query: string | undefined): Search | undefined {
    return query === undefined ? query : this.#options.searchFor?.(query) ?? new Search(query);
  }

  /** Tells the listeners that the answer is another. It is only worked out if there are any. */
  changed(): void {
    if (this.events.isHeard("change")) this.events.emit("change", this.#kind.value()!);
  }

  #drifted(drift: Drift): void {
    const { answersCursor, answersPlace } = this.#kind;
    if (drift === "lost" || (drift === "moved" ? answersCursor : answersPlace)) this.changed();
  }

  submit(): void {
    const answer = this.value;
    this.message = this.error ?? "";
    if (this.message) this.redraw();
    else if (this.list.place !== undefined || answer !== undefined) {
      this.answer("submit", answer!, answer);
    }
  }

  cancel(): void {
    this.answer("cancel", undefined);
  }

  override async request(
    { cursor, ...options }: RunOptions & { cursor?: Place } = {},
  ): Promise<Answer | undefined> {
    if (cursor !== undefined) this.cursor = cursor;
    return await run<Answer>(this, { clearOnExit: this.#options.clearOnExit, ...options });
  }

  /** Whether the key is Tab in an app, where it moves the focus. */
  isFocusKey({ key }: KeyEvent): boolean {
    return key === "tab" && this.host?.embedded === true;
  }

  /** Moves the cursor, by the page that was last shown. */
  move(move: Move): void {
    const { pageSize = DEFAULT_PAGE_SIZE, wrap } = this.#options;
    this.list.move(
      move,
      this.#shown?.size || Math.min(pageSize, DEFAULT_PAGE_SIZE),
      wrap,
    );
  }

  protected override actions(): Action[] {
    // Inside an app, a cancel that nobody listens for leaves its key to the app.
    const cancel = () => (!this.host?.embedded || this.events.isHeard("cancel")) && this.cancel();
    return bindActions({
      ...moveActions((move) => this.move(move)),
      submit: described("choose", { keys: "enter", run: () => this.submit() }),
      cancel: { keys: ["escape", "q"], run: cancel },
      filter: described("filter", { keys: "/", run: () => void (this.filter = "") }),
      ...this.#kind.actions,
    }, this.#options.keymap);
  }

  get takesText(): boolean {
    return this.filter !== undefined;
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    if (this.list.isStale(event) && this.host) return true;
    const before = this.list.place;
    this.message = "";
    const used = event.type === "point" ? this.#point(event) : this.#typeInFilter(event) ||
      (event.type === "key" && this.#key(event));
    const moved = this.list.place !== before;
    this.refresh();
    if (this.list.place !== undefined && moved && this.#kind.answersCursor) this.changed();
    return used;
  }

  #key(event: KeyEvent): boolean {
    return this.#kind.shortcut?.(event) || runActions(this.bindings, event) ||
      this.filterLine.edit(event) ||
      (!isRetry(event) && this.#options.onKey?.(this as never, event) as unknown === true);
  }

  #typeInFilter(event: TerminalEvent): boolean {
    const isSpace = event.type === "key" && keyName(event) === "space";
    return !(isSpace && this.#isSpaceAnAction()) && this.filterLine.type(event);
  }

  /** A space that would leave no match is of no use as text, so it may tick or fold instead. */
  #isSpaceAnAction(): boolean {
    const { list, filter } = this;
    if (
      filter === undefined || !this.bindings.some(({ keys }) => [keys].flat().includes("space"))
    ) {
      return false;
    }
    list.settle();
    return list.place !== undefined && !list.wouldFind(new Search(this.filterLine.typing(" ")));
  }

  #point(event: PointEvent): boolean {
    if (this.#scrollBar.handle(event)) return true;
    const step = wheelStep(event), shown = this.#shown, { list } = this;
    if (step) list.move(step < 0 ? "up" : "down", shown?.size ?? 1);
    const place = isClick(event) ? shown?.placeAt(event.x, event.y - shown.top) : undefined;
    if (place === undefined || !list.isSelectable(place)) return step !== 0;
    const again = place === list.place;
    list.goTo(place);
    this.#kind.clicked?.(again || this.#options.driven === true, event.x, shown!.look);
    return true;
  }

  #drawHeader(width: number, height: number): Block {
    const header = typeof this.#header === "function" ? this.#header(this) : this.#header;
    if (!header) return blank(0, 0);
    check("header result", header, CONTENT);
    if (typeof header !== "string") {
      return renderChild(header, { width, height: height < Infinity ? height : undefined });
    }
    const text = new Text(sanitize(header));
    return text.draw(Math.min(text.width, width), height, "left", this.#look().paint.header);
  }

  #drawBody(width: number, height: number, top: number, fill: boolean): Body<Place> {
    const { fills, driven, usualPageSize = DEFAULT_PAGE_SIZE } = this.#options, look = this.#look();
    const takesAll = height < Infinity && (fills || (fill && look.inPane));
    const { pageSize = takesAll ? Infinity : usualPageSize } = this.#options;
    const rests = !driven && !this.focused && Boolean(this.host?.focusPath.length);
    const drawer = new RowDrawer(this.#kind, this.list, this.#rows, look, rests);
    const size = Math.min(pageSize, height);
    return this.#kind.drawBody?.(drawer, width, height, pageSize) ??
      (look.inPane ? drawer.pane(width, size, top, this.#scrollBar) : drawer.lines(width, size));
  }

  protected widths(height: number | undefined): Measure {
    // It may yet be given all those rows, so it measures them all.
    const max = this.draw({ width: Infinity, height, fill: true }).width;
    return { min: max, max };
  }

  protected draw({ width, height = Infinity, fill = false }: Space): Block {
    const look = this.#look(), { list } = this;
    const query = this.filter === undefined || this.#options.bare
      ? undefined
      : this.filterLine.draw(width);
    // In a short window one row comes first, then what is being typed, then the header.
    const footer = [
      ...this.message ? [look.paint.message(sanitizeLine(this.message))] : [],
      ...query === undefined ? [] : [query.line],
    ].slice(0, this.#options.bare ? 0 : Math.max(0, height - 1));
    const header = this.#drawHeader(width, Math.max(0, height - footer.length - 1));
    const top = header.lines.length,
      body = this.#drawBody(width, Math.max(1, height - top - footer.length), top, fill);
    whenShown(() => this.#shown = { ...body, top, look });
    const note = list.isSearching
      ? `${words().searching}${currentTheme().glyphs.ellipsis}`
      : list.search
      ? words().noMatches
      : words().noItems;
    const empty = look.paint.hint(
      `${look.inPane ? "  " : "   "}${this.#kind.emptyNote?.() ?? note}`,
    );
    const rows = body.block.lines.length > 0 ? body.block : linesBlock([empty], width);
    const block = clipBlock(stackBlocks([header, rows, linesBlock(footer, width)]), width, height);
    if (query === undefined || footer.length === 0) return { ...block, hiddenLines: 0 };
    const caret = { x: query.column, y: block.lines.length - 1 };
    const withCaret = Math.min(width, Math.max(block.width, caret.x + 1));
    return { ...sized(block, withCaret, block.lines.length), caret };
  }
}
