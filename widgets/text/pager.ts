import { check, checkOptions, INDEX, STRING } from "../../core/check.ts";
import {
  type Block,
  CONTENT,
  type Content,
  currentTheme,
  frame,
  inContext,
  isInPane,
  type Measure,
  measureChild,
  overlayBlock,
  type Renderable,
  sized,
  type Space,
  whenShown,
} from "../../core/layout.ts";
import { clamp, largest } from "../../core/numbers.ts";
import { type FullTheme, words } from "../../core/style.ts";
import { fitLine, sliceColumns, spaces, stringWidth } from "../../core/text.ts";
import {
  AT_ONCE,
  Box,
  inSlices,
  type Move,
  moveActions,
  ScrollBar,
  type ScrollExtent,
  slice,
  sliceWithMarks,
} from "../../kit/internal.ts";
import {
  type Action,
  bindActions,
  Control,
  described,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import { growthFor } from "../box.ts";
import { SearchPrompt } from "../search_prompt.ts";
import { NATURAL_HEIGHT, type Paints, WHEEL_ROWS, widgetPaints } from "../widget.ts";
import { type Pager, PAGER_RULES, type PagerOptions } from "./pager_options.ts";
import { PagerText } from "./pager_text.ts";
import { StyledLines } from "./styled_lines.ts";
import { FIRST_ROW, isBefore, type RowPlace } from "./wrapped_lines.ts";

const NATURAL_WIDTH = 80, LEAST_WIDTH = 28, SIDE_STEP = 8;

/** Where a pager stands. `found` is its latest match. */
interface Position {
  top: RowPlace;
  left: number;
  found?: RowPlace;
}

class PagerView extends Control implements Pager {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: PagerOptions;
  readonly #paint: () => Paints;
  readonly #prompt = new SearchPrompt((isTyped) => this.#searchAnew(isTyped));
  readonly #scrollBar = new ScrollBar((share) => this.#scrollTo(share));
  /** The lines that were last in view. */
  #inView: ScrollExtent = { first: 0, shown: 0, total: 0 };
  #source: StyledLines | Renderable = new StyledLines();
  /** The latest layout, and what it was made for. */
  #kept: { text: PagerText; inner: number; theme: FullTheme } | undefined;
  #position: Position = { top: FIRST_ROW, left: 0 };
  #shown = {
    inner: NATURAL_WIDTH,
    height: NATURAL_HEIGHT,
    widest: 0,
    topRows: 1,
    theme: currentTheme(),
  };
  /** The columns that the mark of a cut line last took. */
  #markWidth = 0;
  #follows = false;
  /** Where the search began. */
  #origin = FIRST_ROW;
  /** Set until a new search has been shown, for its match's row depends on the width. */
  #seeks = false;
  /** Stops the search that is going on in the background. */
  #stopSearching: (() => void) | undefined;
  /** Whether a move ended that search, which leaves it open whether there is a match. */
  #gaveUp = false;

  constructor(text: Content, options: PagerOptions) {
    super();
    this.#options = { ...options };
    this.#paint = widgetPaints(options);
    this.grow = growthFor(options);
    this.setText(text);
  }

  get title(): string {
    return this.#options.title ?? "";
  }

  set title(title: string) {
    check("title", title, STRING);
    this.#options.title = title;
    this.redraw();
  }

  get text(): Content {
    return this.#source instanceof StyledLines ? this.#source.text : this.#source;
  }

  set text(text: Content) {
    this.setText(text);
  }

  setText(text: Content): void {
    check("text", text, CONTENT);
    this.#gaveUp = false;
    this.#stopSearching = void this.#stopSearching?.();
    this.#source = typeof text === "string" ? new StyledLines(text) : text;
    this.#position = { top: this.#origin = FIRST_ROW, left: 0 };
    [this.#kept, this.#seeks, this.#follows] = [undefined, false, this.#options.follow === true];
    this.redraw();
  }

  append(text: string): void {
    check("text", text, STRING);
    const lines = this.#source;
    if (!(lines instanceof StyledLines)) {
      throw new TypeError("Cannot append to a pager that shows a renderable");
    }
    const { count } = lines;
    lines.append(text);
    if (!this.#kept?.text.grew(count)) this.#kept = undefined;
    this.redraw();
  }

  #layOut(inner: number): PagerText {
    const theme = currentTheme();
    if (this.#kept?.inner !== inner || this.#kept.theme !== theme) {
      const text = new PagerText(
        this.#source,
        inner,
        this.#options,
        this.#prompt.search,
        this.#paint().match,
      );
      this.#kept = { text, inner, theme };
    }
    return this.#kept.text;
  }

  /** The text as it is on the screen. */
  get #text(): PagerText {
    const { inner, theme } = this.#shown;
    return inContext(() => this.#layOut(inner), { theme });
  }

  get line(): number {
    return this.#position.top.line;
  }

  set line(line: number) {
    check("line", line, INDEX);
    this.#go({ ...this.#position, top: { line, row: 0 } });
  }

  get takesText(): boolean {
    return this.#prompt.isTyping;
  }

  get search(): string | undefined {
    return this.#prompt.query;
  }

  set search(query: string | undefined) {
    this.#origin = this.#position.top;
    this.#prompt.query = query;
  }

  #go(position: Position): void {
    this.#gaveUp ||= this.#stopSearching !== undefined;
    this.#stopSearching = void this.#stopSearching?.();
    [this.#position, this.#follows, this.#seeks] = [position, false, false];
    this.redraw();
  }

  #scrollBy(steps: number): void {
    const { rows } = this.#text, { height } = this.#shown;
    const wanted = steps === Infinity ? rows.last : rows.step(this.#position.top, steps);
    const places = rows.page(wanted, Math.max(1, height));
    this.#go({ ...this.#position, top: places[0] });
    this.#follows = this.#options.follow === true && steps > 0 &&
      !isBefore(places.at(-1)!, rows.last);
  }

  #scrollTo(share: number): void {
    if (share === 1) return this.#scrollBy(Infinity);
    const { rows, lines } = this.#text, at = share * Math.max(0, lines.count - this.#inView.shown);
    const line = Math.floor(at), row = Math.floor((at - line) * rows.rowsOf(line).length);
    this.#go({ ...this.#position, top: { line, row } });
  }

  #move(move: Move): void {
    const page = Math.max(1, this.#shown.height);
    if (move === "home") this.line = 0;
    else this.#scrollBy({ up: -1, down: 1, pageUp: -page, pageDown: page, end: Infinity }[move]);
  }

  #scrollSideways(columns: number): boolean {
    const position = this.#position, { left } = position;
    position.left = clamp(left + columns, 0, Math.max(left, this.#shown.widest - this.#text.width));
    return position.left !== left;
  }

  #showing(text: PagerText, found: RowPlace, direction: 1 | -1): Position {
    return {
      top: found,
      found,
      left: text.leftFor(found, this.#position.left, direction, this.#markWidth),
    };
  }

  get #beforeOrigin(): RowPlace {
    return { ...this.#origin, row: this.#origin.row - 1 };
  }

  #firstMatch(text: PagerText): Position | undefined {
    const found = text.finder(this.#beforeOrigin, 1)();
    return typeof found === "object" ? this.#showing(text, found, 1) : undefined;
  }

  /** Goes to the nearest match. What a key asked for goes on in slices, until the user moves. */
  #goToMatch(from: RowPlace, direction: 1 | -1, isTyped: boolean): void {
    this.#stopSearching = void this.#stopSearching?.();
    this.#gaveUp = false;
    const text = this.#text, find = text.finder(from, direction);
    const searchOn = (isOver?: () => boolean) => {
      const found = find(isOver);
      if (found === "unfinished" && this.host) return true;
      this.#stopSearching = undefined;
      if (typeof found === "object") this.#go(this.#showing(text, found, direction));
      else this.redraw();
      return false;
    };
    if (searchOn(isTyped && this.host ? slice(AT_ONCE) : undefined)) {
      this.#stopSearching = inSlices(searchOn, (error) => this.host?.fail?.(error));
      this.redraw();
    }
  }

  #searchAnew(isTyped: boolean): void {
    this.#kept = this.#position.found = undefined;
    this.#stopSearching = void this.#stopSearching?.();
    if (this.#prompt.search) this.#goToMatch(this.#beforeOrigin, 1, isTyped);
    else this.redraw();
    this.#seeks = this.#position.found !== undefined && !this.host;
  }

  protected override actions(): Action[] {
    const moves = moveActions((move) => this.#move(move));
    const again = (direction: 1 | -1) => () => {
      const { found, top, left } = this.#position, text = this.#text;
      const beyond = found && found.line < text.lines.count
        ? text.leftBeyond(found, left, direction)
        : undefined;
      if (beyond === undefined) this.#goToMatch(found ?? top, direction, true);
      else this.#go({ top: found!, found, left: beyond });
      return this.#prompt.search !== undefined;
    };
    const open = () => {
      this.#origin = this.#position.top;
      this.#prompt.open();
    };
    return bindActions({
      ...moves,
      pageDown: { ...moves.pageDown, keys: ["pagedown", "space"] },
      search: described("search", { keys: "/", run: open }),
      next: described("nextMatch", { keys: "n", run: again(1) }),
      previous: described("previousMatch", { keys: "N", run: again(-1) }),
      left: { keys: "left", run: () => this.#scrollSideways(-SIDE_STEP) },
      right: { keys: "right", run: () => this.#scrollSideways(SIDE_STEP) },
      quit: { keys: "q", run: () => this.finishAlone(undefined) },
    }, this.#options.keymap);
  }

  protected override respond(event: TerminalEvent): boolean {
    if (this.#scrollBar.handle(event)) return true;
    if (!wheelStep(event)) return this.#prompt.handle(event) || super.respond(event);
    this.#scrollBy(wheelStep(event) * WHEEL_ROWS);
    return true;
  }

  protected widths(): Measure {
    const { width, lineNumbers } = this.#options, source = this.#source;
    if (width !== undefined) return { min: width, max: width };
    const lines = source instanceof StyledLines ? source : new StyledLines();
    let widest = source instanceof StyledLines ? 0 : measureChild(source).max;
    for (let line = 0; line < Math.min(lines.count, NATURAL_HEIGHT); line++) {
      widest = Math.max(widest, stringWidth(lines.clean(line)));
    }
    const gutter = !lineNumbers
      ? 0
      : source === lines
      ? String(lines.count).length + 1
      : this.#layOut(NATURAL_WIDTH).gutter;
    return {
      min: LEAST_WIDTH,
      max: clamp(widest + gutter + Box.margin(this.#options), LEAST_WIDTH, NATURAL_WIDTH),
    };
  }

  #drawRows({ rows, gutter, width }: PagerText, places: RowPlace[], left: number): Block {
    const paint = this.#paint();
    const lines = places.map(({ line, row }) => {
      const number = row === 0 && gutter > 0 ? String(line + 1).padStart(gutter - 1) : "";
      const whole = rows.rowsOf(line)[row];
      const text = isInPane()
        ? sliceWithMarks(whole, left, width)
        : sliceColumns(whole, left, left + width);
      return paint.hint(number) + spaces(gutter - number.length) + fitLine(paint.text(text), width);
    });
    return { width: gutter + width, lines };
  }

  /** The status and the scroll bar. The rows of the first and last line count as fractions of them. */
  #extent(
    { rows, lines }: PagerText,
    top: RowPlace,
    bottom: RowPlace,
  ): { status: string; vertical: ScrollExtent } {
    const at = ({ line, row }: RowPlace) => line + row / rows.rowsOf(line).length;
    const first = at(top), end = at({ ...bottom, row: bottom.row + 1 });
    const part = end - first < 1 && top.line === bottom.line
      ? ` (${Math.floor((end - top.line) * 100)}%)`
      : "";
    const status = words().linePosition(top.line + 1, bottom.line + 1, lines.count) + part;
    return { status, vertical: { first, shown: end - first, total: lines.count } };
  }

  /** A row of the layout that was shown, as the row at another width that holds about the same text. */
  #rewrapped(place: RowPlace, inner: number): RowPlace {
    const { inner: before, topRows } = this.#shown;
    if (inner === before || place.row === 0 || !(this.#source instanceof StyledLines)) return place;
    const { length } = this.#layOut(inner).rows.rowsOf(place.line);
    return { ...place, row: Math.floor(place.row * length / topRows) };
  }

  protected draw(space: Space): Block {
    const options = this.#options, paint = this.#paint(), theme = currentTheme();
    const natural = options.height === undefined && space.height === undefined;
    const box = new Box(options, {
      width: space.width < Infinity && this.grow.width
        ? space.width
        : Math.min(space.width, this.widths().max),
      height: Math.min(space.height ?? Infinity, options.height ?? space.height ?? NATURAL_HEIGHT),
    });
    // The column is kept free even while all is in view, so that the text is laid out only once.
    const hasBareBar = box.hasRoomForBareBar && isInPane();
    const width = box.inner.width - (hasBareBar ? 1 : 0), room = box.inner.height ?? 0;
    const text = this.#layOut(width), { rows } = text;
    const promptRows = this.search !== undefined && room > 0 ? 1 : 0, height = room - promptRows;
    const position = this.#seeks && this.#firstMatch(text) || this.#position;
    const places = rows.page(
      this.#follows
        ? rows.last
        : position === this.#position
        ? this.#rewrapped(position.top, width)
        : position.top,
      height,
    );
    const top = places[0] ?? rows.step(position.top, 0);
    whenShown(() => {
      const widest = largest(places, ({ line, row }) => stringWidth(rows.rowsOf(line)[row]));
      [this.#position, this.#seeks] = [{ ...position, top }, false];
      this.#shown = { inner: width, height, widest, topRows: rows.rowsOf(top.line).length, theme };
    });
    const used = natural ? places.length + promptRows : room;
    let content = sized(this.#drawRows(text, places, position.left), width, used);
    if (promptRows > 0) {
      const note = this.#stopSearching
        ? paint.hint(`${words().searching}${theme.glyphs.ellipsis}`)
        : this.#prompt.search && !this.#gaveUp && !text.hasMatch
        ? paint.message(words().notFound)
        : "";
      const prompt = frame(this.#prompt.draw(width, note), width, used, 0, used - 1);
      content = overlayBlock(prompt, sized(content, width, used - 1), 0, 0);
    }
    const extent = this.#extent(text, top, places.at(-1) ?? top);
    const markWidth = isInPane() ? stringWidth(theme.glyphs.ellipsis) : 0;
    whenShown(() => [this.#inView, this.#markWidth] = [extent.vertical, markWidth]);
    return box.draw(content, paint, {
      ...extent,
      focused: this.focused,
      scrollBars: { vertical: this.#scrollBar },
      hasBareBar,
    });
  }
}

/**
 * A long text to scroll, and to search with `/`. Only the lines near the view are laid out.
 *
 * @param text Text, which may be styled, or any renderable.
 * @param options Size, title, line numbers and keys.
 * @returns The widget.
 */
export function pager(text: Content = "", options: PagerOptions = {}): Pager {
  checkOptions(options, PAGER_RULES);
  return new PagerView(text, options);
}
