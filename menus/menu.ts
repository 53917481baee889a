// The one menu: the filter, the keys, and the frame around the rows that its kind gives it.
import { check, either, FUNCTION, STRING } from "../core/check.ts";
import {
  blank,
  type Block,
  clipBlock,
  CONTENT,
  isDrawing,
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
import { perTheme } from "../core/style.ts";
import { sanitize, sanitizeLine, stringWidth } from "../core/text.ts";
import {
  type Action,
  bindActions,
  Control,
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
import type { Body, MenuKind, MenuPort, MenuRows } from "./kind.ts";
import type { Move } from "./list_cursor.ts";
import { type Look, lookOf } from "./look.ts";
import { moveActions } from "./moves.ts";
import type { Menu, MenuEvents, MenuHeader, MenuOptions } from "./options.ts";
import { editQuery, queryLine } from "./query.ts";
import { RowDrawer } from "./row_drawer.ts";

const DEFAULT_PAGE_SIZE = 10;

/** The options of any menu, and those that only the library sets. */
export interface MenuSettings extends MenuOptions<never, string> {
  /** It takes the room that it is offered, and unless `pageSize` says otherwise, so does its page. */
  fills?: boolean;
  /** Another widget keeps the focus, and hands its keys on. */
  driven?: boolean;
  /** That widget also shows the filter and the message. */
  bare?: boolean;
  /** Makes the search for a filter, if that is not literal. */
  searchFor?(query: string): Search;
}

/** A menu. It is ready once it has been given its `kind`. */
export class MenuView<Answer, Place> extends Control<MenuEvents<Answer>, Answer>
  implements Menu<Answer, Place>, MenuPort {
  kind!: MenuKind<Answer, Place>;
  /** Why a key was refused. It shows until the next. */
  message = "";
  /** Whether code has just been handed the items, so that a frame with its changes is due. */
  expectsChange = false;
  readonly grow: Renderable["grow"];
  protected override readonly endsOnEscape = false;
  readonly #options: MenuSettings;
  readonly #look: () => Look;
  #header: MenuHeader<this> | undefined;
  #search: Search | undefined;
  #losses = 0;
  #shown: (Body<Place> & { top: number; look: Look }) | undefined;

  /** `events` are those that its kind adds. */
  constructor(options: MenuSettings, ...events: string[]) {
    super("change", "submit", "cancel", ...events as never[]);
    this.#options = options;
    this.#header = options.header;
    this.#look = perTheme(() => lookOf(options));
    this.grow = options.fills ? { width: true, height: options.pageSize === undefined } : undefined;
  }

  override get focusable(): boolean {
    return !this.#options.driven;
  }

  /** The rows as they are now. */
  get #rows(): MenuRows<Place> {
    this.kind.rows.sync();
    return this.kind.rows;
  }

  get cursor(): Place {
    return this.#rows.cursor;
  }

  set cursor(cursor: Place) {
    this.#rows.cursor = cursor;
    this.kind.rows.sync();
    this.redraw();
  }

  get value(): Answer | undefined {
    this.kind.rows.sync();
    return this.kind.value();
  }

  /** Why Enter would be refused. A form asks too. */
  get error(): string | undefined {
    return this.kind.refusal?.();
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
    return this.#search?.query;
  }

  set filter(query: string | undefined) {
    check("filter", query ?? "", STRING);
    // A refresh may give the filter again, which is no new search.
    const rows = this.#rows, kept = query === this.filter ? rows.list.place : undefined;
    this.#search = query === undefined
      ? undefined
      : this.#options.searchFor?.(query) ?? new Search(query);
    rows.refilter();
    if (kept !== undefined) rows.list.jumpTo(kept);
    rows.sync();
    this.redraw();
  }

  get search(): Search | undefined {
    return this.#search?.query ? this.#search : undefined;
  }

  /** Tells the listeners that the answer is another. It is only worked out if there are any. */
  changed(): void {
    if (this.events.isHeard("change")) this.events.emit("change", this.value!);
  }

  cursorLost(): void {
    this.#losses++;
    // A drawing calls no listener.
    if (isDrawing()) queueMicrotask(() => this.changed());
    else this.changed();
  }

  submit(): void {
    const answer = this.value;
    this.message = this.error ?? "";
    if (this.message) this.redraw();
    else if (this.kind.rows.list.place !== undefined || answer !== undefined) {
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
    this.kind.rows.list.move(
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
      submit: { keys: "enter", description: "Choose", run: () => this.submit() },
      cancel: { keys: ["escape", "q"], run: cancel },
      filter: { keys: "/", description: "Filter", run: () => void (this.filter = "") },
      ...this.kind.actions,
    }, this.#options.keymap);
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    const seen = this.kind.rows.list.place, losses = this.#losses;
    const { list } = this.#rows, before = list.place;
    // The event was meant for a row that is on the screen, but no longer in that place.
    const isStale = this.#losses > losses || (event.type === "point" && seen !== before);
    if (isStale && this.host && !this.expectsChange) return true;
    this.message = "";
    const used = event.type === "point" ? this.#point(event) : this.#editFilter(event) ||
      (event.type === "key" && this.#key(event));
    const moved = list.place !== before;
    if (this.#rows.list.place !== undefined && moved && this.kind.answersCursor) this.changed();
    return used;
  }

  #key(event: KeyEvent): boolean {
    return this.kind.shortcut?.(event) || runActions(this.bindings, event) ||
      (!isRetry(event) && this.#options.onKey?.(this as never, event) as unknown === true);
  }

  #editFilter(event: TerminalEvent): boolean {
    const query = this.filter;
    if (query === undefined) return false;
    const isSpace = event.type === "key" && keyName(event) === "space";
    if (isSpace && this.#isSpaceAnAction(query)) return false;
    return editQuery(query, event, (edited) => this.filter = edited);
  }

  /** A space that would leave no match is of no use as text, so it may tick or fold instead. */
  #isSpaceAnAction(query: string): boolean {
    const { rows } = this.kind;
    return rows.list.place !== undefined &&
      this.bindings.some(({ keys }) => [keys].flat().includes("space")) &&
      !rows.hasMatch(new Search(`${query} `));
  }

  #point(event: PointEvent): boolean {
    const step = wheelStep(event), shown = this.#shown, { rows } = this.kind;
    if (step) rows.list.move(step < 0 ? "up" : "down", shown?.size ?? 1);
    const place = isClick(event) ? shown?.placeAt(event.x, event.y - shown.top) : undefined;
    if (place === undefined || !rows.isSelectable(place)) return step !== 0;
    const again = place === rows.list.place;
    rows.list.jumpTo(place);
    this.kind.clicked?.(again || this.#options.driven === true, event.x, shown!.look);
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

  #drawBody(width: number, height: number): Body<Place> {
    const { fills, driven, pageSize = fills && height < Infinity ? height : DEFAULT_PAGE_SIZE } =
      this.#options;
    const rests = !driven && !this.focused && Boolean(this.host?.focusPath.length);
    this.kind.rows.sync();
    const drawer = new RowDrawer(this.kind, this.#look(), this.search, rests);
    return this.kind.drawBody?.(drawer, width, height, pageSize) ??
      drawer.lines(width, Math.min(pageSize, height));
  }

  protected widths(height: number | undefined): Measure {
    const max = this.draw({ width: Infinity, height }).width;
    return { min: max, max };
  }

  protected draw({ width, height = Infinity }: Space): Block {
    const look = this.#look(), query = this.filter;
    // In a short window one row comes first, then what is being typed, then the header.
    const footer = [
      ...this.message ? [look.paint.message(sanitizeLine(this.message))] : [],
      ...query === undefined ? [] : [queryLine(query, width)],
    ].slice(0, this.#options.bare ? 0 : Math.max(0, height - 1));
    const header = this.#drawHeader(width, Math.max(0, height - footer.length - 1));
    const top = header.lines.length,
      body = this.#drawBody(width, Math.max(1, height - top - footer.length));
    whenShown(() => this.#shown = { ...body, top, look });
    const empty = look.paint.hint(
      `   ${this.kind.emptyNote?.() ?? (this.search ? "No matches" : "No items")}`,
    );
    const rows = body.block.lines.length > 0 ? body.block : linesBlock([empty], width);
    const block = clipBlock(stackBlocks([header, rows, linesBlock(footer, width)]), width, height);
    if (query === undefined || footer.length === 0) return { ...block, hiddenLines: 0 };
    const caret = { x: stringWidth(footer.at(-1)!), y: block.lines.length - 1 };
    const withCaret = Math.min(width, Math.max(block.width, caret.x + 1));
    return { ...sized(block, withCaret, block.lines.length), caret };
  }
}
