// What all menus share: the cursor, the filter, the keys, and the frame around the rows.
import { check, either, FUNCTION, STRING } from "../core/check.ts";
import {
  blank,
  type Block,
  clipBlock,
  CONTENT,
  linesBlock,
  type Measure,
  renderChild,
  sized,
  type Space,
  stackBlocks,
  Text,
} from "../core/layout.ts";
import { Search } from "../core/search.ts";
import { sanitize, sanitizeLine, shorten, stringWidth } from "../core/text.ts";
import {
  bindActions,
  type Binding,
  Control,
  isClick,
  isRetry,
  type KeyEvent,
  keyName,
  type PointEvent,
  run,
  runBindings,
  type RunOptions,
  type TerminalEvent,
  wheelStep,
} from "../terminal/internal.ts";
import { ListCursor, type Move, type Page, type Sequence } from "./list_cursor.ts";
import { type Look, lookOf } from "./look.ts";
import { moveActions } from "./moves.ts";
import type { Menu, MenuEvents, MenuHeader, MenuOptions } from "./options.ts";
import { editQuery, queryLine } from "./query.ts";

const DEFAULT_PAGE_SIZE = 10;

/** The options as the base class sees them. */
export type AnyMenuOptions = MenuOptions<never, string>;

/** What a row shows after the cursor. */
export interface Row {
  /** A tick box, a state or an indent: clean, and ending in a space. */
  prefix?: string;
  label: string;
  hint?: string;
  disabled?: boolean;
}

/** The drawn rows of a menu, and which of them lies at a point. */
export interface Body<Place> {
  block: Block;
  /** How many rows a page holds. */
  size: number;
  placeAt(x: number, y: number): Place | undefined;
}

/** The base of every menu. `Place` names a row. */
export abstract class MenuView<Answer, Place> extends Control<MenuEvents<Answer>, Answer>
  implements Menu<Answer, Place> {
  protected readonly list: ListCursor<Place>;
  protected readonly look: Look;
  /** Why Enter was refused. It shows until the next key. */
  protected message = "";
  readonly #options: AnyMenuOptions;
  #header: MenuHeader<this> | undefined;
  #search: Search | undefined;
  #body: (Body<Place> & { top: number }) | undefined;

  constructor(options: AnyMenuOptions) {
    super("change", "submit", "cancel");
    this.#options = options;
    this.#header = options.header;
    this.look = lookOf(options);
    this.list = new ListCursor(this.rows(undefined), (place) => this.isSelectable(place));
  }

  abstract get cursor(): Place;
  abstract set cursor(cursor: Place);
  abstract get value(): Answer | undefined;
  /** The rows, or those that a search finds. It must not read anything before it is stepped. */
  protected abstract rows(search: Search | undefined): Sequence<Place>;
  protected abstract row(place: Place, width: number): Row;
  /** Brings the cursor back onto the rows, which may have changed behind the menu's back. */
  protected abstract sync(): void;

  protected isSelectable(_place: Place): boolean {
    return true;
  }

  /** The actions that this kind of menu adds or replaces. */
  protected actions(): Record<string, Binding> {
    return {};
  }

  /** Uses the key of an item or of a state. */
  protected shortcut(_event: KeyEvent): boolean {
    return false;
  }

  /** Acts on the row that was clicked, which the cursor is now on. */
  protected clicked(_again: boolean, _x: number): void {}

  /** The cursor is on another row. */
  protected moved(): void {}

  /** Tells the listeners that the answer is another. It is only worked out if there are any. */
  protected changed(): void {
    if (this.isHeard("change")) this.emit("change", this.value!);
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
    this.#search = query === undefined ? undefined : new Search(query);
    this.refilter();
    this.redraw();
  }

  /** The search in force. An open filter with no text yet is none. */
  protected get search(): Search | undefined {
    return this.#search?.query ? this.#search : undefined;
  }

  /** Finds the rows again. The cursor goes to the first match, and stays when there is no filter. */
  protected refilter(): void {
    this.list.sequence = this.rows(this.search);
    this.list.jumpTo(this.search ? undefined : this.list.place);
  }

  submit(): void {
    this.sync();
    const answer = this.value;
    if (this.list.place === undefined && answer === undefined) return;
    this.emit("submit", answer!);
    this.finishAlone(answer);
  }

  cancel(): void {
    this.emit("cancel", undefined);
    this.finishAlone(undefined);
  }

  async request(
    { cursor, ...options }: RunOptions & { cursor?: Place } = {},
  ): Promise<Answer | undefined> {
    if (cursor !== undefined) this.cursor = cursor;
    return await run<Answer>(this, { clearOnExit: this.#options.clearOnExit, ...options });
  }

  /** The most rows on a page. */
  protected get pageSize(): number {
    return this.#options.pageSize ?? DEFAULT_PAGE_SIZE;
  }

  /** Whether the key is Tab in an app, where it moves the focus. */
  protected isFocusKey({ key }: KeyEvent): boolean {
    return key === "tab" && this.host?.embedded === true;
  }

  /** Moves the cursor, by the page that was last drawn. */
  protected move(move: Move): void {
    this.list.move(
      move,
      this.#body?.size || Math.min(this.pageSize, DEFAULT_PAGE_SIZE),
      this.#options.wrap,
    );
  }

  protected override builtInBindings(): Binding[] {
    // Inside an app, a cancel that nobody listens for leaves its key to the app.
    const cancel = () => (!this.host?.embedded || this.isHeard("cancel")) && this.cancel();
    return bindActions({
      ...moveActions((move) => this.move(move)),
      submit: { keys: "enter", description: "Choose", run: () => this.submit() },
      cancel: { keys: ["escape", "q"], run: cancel },
      filter: { keys: "/", description: "Filter", run: () => this.filter = "" },
      ...this.actions(),
    }, this.#options.keymap);
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    this.sync();
    this.message = "";
    const before = this.list.place;
    const used = event.type === "point" ? this.#point(event) : this.#editFilter(event) ||
      (event.type === "key" && this.#key(event));
    this.sync();
    if (this.list.place !== before && this.list.place !== undefined) this.moved();
    return used;
  }

  #key(event: KeyEvent): boolean {
    return this.shortcut(event) || runBindings(this.bindings, event) ||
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
    return this.list.place !== undefined &&
      this.bindings.some(({ keys }) => [keys].flat().includes("space")) &&
      this.rows(new Search(`${query} `)).first() === undefined;
  }

  #point(event: PointEvent): boolean {
    const step = wheelStep(event);
    if (step) this.list.move(step < 0 ? "up" : "down", this.#body?.size ?? 1);
    const place = isClick(event)
      ? this.#body?.placeAt(event.x, event.y - this.#body.top)
      : undefined;
    if (place === undefined || !this.isSelectable(place)) return step !== 0;
    const again = place === this.list.place;
    this.list.jumpTo(place);
    this.clicked(again, event.x);
    return true;
  }

  /** The cursor for a row, or the blank in its place. */
  protected pointer(place: Place): string {
    const { glyphs, paint } = this.look;
    if (place !== this.list.place) return glyphs.noCursor;
    const rests = this.host && !this.focused && this.host.focusPath.length > 0;
    return paint.cursor(rests ? glyphs.restingCursor : glyphs.cursor);
  }

  /** The scroll mark for a row of a page. */
  protected scrollMark({ places, before, after }: Page<Place>, row: number): string {
    const { glyphs, paint } = this.look;
    const up = before && row === 0, down = after && row === places.length - 1;
    return up || down
      ? paint.hint(up ? (down ? glyphs.upDown : glyphs.up) : glyphs.down)
      : glyphs.noMark;
  }

  /** A row's content, styled, and cut to `width`. */
  protected content(place: Place, width: number): string {
    const { paint } = this.look;
    const { prefix = "", label, hint, disabled } = this.row(place, width);
    const clean = shorten(sanitizeLine(label), width + 1);
    const marked = this.search?.mark(clean, paint.match) ?? clean;
    const styled = disabled
      ? paint.disabled(marked)
      : place === this.list.place
      ? paint.active(marked)
      : marked;
    return shorten(prefix + styled + (hint ? `  ${paint.hint(sanitizeLine(hint))}` : ""), width);
  }

  /** Draws the rows in at most `height` lines, which is 1 or more. */
  protected drawBody(width: number, height: number): Body<Place> {
    const size = Math.min(this.pageSize, height), page = this.list.page(size);
    const lines = page.places.map((place, row) =>
      `${this.scrollMark(page, row)}${this.pointer(place)} ${this.content(place, width)}`
    );
    return {
      block: linesBlock(lines, width),
      size: page.places.length,
      placeAt: (_x, y) => page.places[y],
    };
  }

  #drawHeader(width: number, height: number): Block {
    const header = typeof this.#header === "function" ? this.#header(this) : this.#header;
    if (!header) return blank(0, 0);
    check("header result", header, CONTENT);
    if (typeof header !== "string") {
      return renderChild(header, { width, height: height < Infinity ? height : undefined });
    }
    const text = new Text(sanitize(header));
    return text.draw(Math.min(text.width, width), height, "left", this.look.paint.header);
  }

  #drawFooter(width: number): string[] {
    const { paint } = this.look, query = this.filter;
    return [
      ...this.message ? [paint.message(sanitizeLine(this.message))] : [],
      ...query === undefined ? [] : [queryLine(query, width)],
    ];
  }

  protected widths(height: number | undefined): Measure {
    const max = this.#compose(Infinity, height).width;
    return { min: max, max };
  }

  protected draw({ width, height }: Space): Block {
    return this.#compose(width, height);
  }

  #compose(width: number, height = Infinity): Block {
    // In a short window one row comes first, then what is being typed, then the header.
    const footer = this.#drawFooter(width).slice(0, Math.max(0, height - 1));
    const header = this.#drawHeader(width, Math.max(0, height - footer.length - 1));
    this.sync();
    const top = header.lines.length;
    const body = this.#body = {
      ...this.drawBody(width, Math.max(1, height - top - footer.length)),
      top,
    };
    const empty = this.look.paint.hint(this.search ? "   No matches" : "   No items");
    const rows = body.block.lines.length > 0 ? body.block : linesBlock([empty], width);
    const block = clipBlock(stackBlocks([header, rows, linesBlock(footer, width)]), width, height);
    if (this.filter === undefined || footer.length === 0) return { ...block, hiddenLines: 0 };
    const caret = { x: stringWidth(footer.at(-1)!), y: block.lines.length - 1 };
    const withCaret = Math.min(width, Math.max(block.width, caret.x + 1));
    return { ...sized(block, withCaret, block.lines.length), caret };
  }
}
