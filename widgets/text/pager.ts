import {
  BOOLEAN,
  check,
  checkOptions,
  INDEX,
  oneOf,
  type Rules,
  SIZE,
  STRING,
} from "../../core/check.ts";
import {
  beforeTrials,
  type Block,
  CONTENT,
  type Content,
  frame,
  type Measure,
  measureChild,
  overlayBlock,
  renderChild,
  sized,
  type Space,
} from "../../core/layout.ts";
import { clamp, largest } from "../../core/numbers.ts";
import { finishLine } from "../../core/output.ts";
import { fitLine, sliceColumns, spaces, stringWidth, wrap } from "../../core/text.ts";
import { type Move, moveActions, MOVES } from "../../menus/internal.ts";
import {
  bindActions,
  type Binding,
  type Keymap,
  keymapRule,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import { Box, BOX_RULES, type BoxOptions, type Extent } from "../box.ts";
import { SearchPrompt } from "../search_prompt.ts";
import { NATURAL_HEIGHT, WHEEL_ROWS, type Widget, WidgetView } from "../widget.ts";
import { StyledLines } from "./styled_lines.ts";
import { isBefore, type RowPlace, WrappedLines } from "./wrapped_lines.ts";

/** What the keys of a pager do. */
export type PagerAction =
  | "up"
  | "down"
  | "pageUp"
  | "pageDown"
  | "home"
  | "end"
  | "search"
  | "next"
  | "previous";

/** Options for {@link pager}. */
export interface PagerOptions extends BoxOptions {
  /** Columns, with the border. Defaults to what is offered. */
  width?: number;
  /** Rows, with the border. Defaults to what is offered, or up to 20 where there is no limit. */
  height?: number;
  /** Numbers the lines. */
  lineNumbers?: boolean;
  /** What happens to a line that is too wide: `"wrap"`, the default, or Left and Right `"scroll"`. */
  overflow?: "wrap" | "scroll";
  /** Starts at the end, and stays there as text is appended, until the user scrolls up. */
  follow?: boolean;
  /** Other keys for actions. */
  keymap?: Keymap<PagerAction>;
}

/** A long text to scroll and search. */
export interface Pager extends Widget {
  /** What it shows. */
  text: Content;
  /** The first line in view, counted from 0. */
  line: number;
  /** The text that is searched for. Setting it goes to the next match. */
  search: string | undefined;
  /** Shows other text, or any renderable, from its top. */
  setText(text: Content): void;
  /** Adds text to the end. Give it its own line breaks. After `\r` it overwrites its line. */
  append(text: string): void;
}

const RULES: Rules<PagerOptions> = {
  ...BOX_RULES,
  width: SIZE,
  height: SIZE,
  lineNumbers: BOOLEAN,
  overflow: oneOf("wrap", "scroll"),
  follow: BOOLEAN,
  keymap: keymapRule(...MOVES, "search", "next", "previous"),
};
const NATURAL_WIDTH = 80, LEAST_WIDTH = 28, SIDE_STEP = 8;

class PagerView extends WidgetView implements Pager {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: PagerOptions;
  readonly #prompt = new SearchPrompt(() => this.#searchAnew());
  readonly #rows = new WrappedLines(() => this.#lines.count, (line) => this.#wrap(line));
  #lines = new StyledLines();
  /** A renderable, whose lines are drawn again for each width. */
  #drawn: { content: Exclude<Content, string>; width: number } | undefined;
  #view = { width: NATURAL_WIDTH, height: NATURAL_HEIGHT, left: 0, widest: 0 };
  #follows = false;
  /** Where the search began, and its latest match. */
  #origin: RowPlace = { line: 0, row: 0 };
  #found: RowPlace | undefined;

  constructor(text: Content, options: PagerOptions) {
    super(options);
    this.#options = options;
    this.grow = { width: options.width === undefined, height: options.height === undefined };
    this.setText(text);
  }

  get text(): Content {
    return this.#drawn?.content ?? this.#lines.text;
  }

  set text(text: Content) {
    this.setText(text);
  }

  setText(text: Content): void {
    check("text", text, CONTENT);
    this.#drawn = typeof text === "string" ? undefined : { content: text, width: NaN };
    this.#lines = new StyledLines(typeof text === "string" ? text : "");
    this.#origin = this.#rows.top = { line: 0, row: 0 };
    [this.#found, this.#view.left, this.#follows] = [undefined, 0, this.#options.follow === true];
    this.#refresh();
  }

  append(text: string): void {
    check("text", text, STRING);
    if (this.#drawn) throw new TypeError("Cannot append to a pager that shows a renderable");
    this.#lines.append(text);
    this.#refresh();
  }

  #refresh(): void {
    this.#rows.forget();
    this.redraw();
  }

  get line(): number {
    return this.#rows.top.line;
  }

  set line(line: number) {
    check("line", line, INDEX);
    this.#show({ line, row: 0 });
  }

  get search(): string | undefined {
    return this.#prompt.query;
  }

  set search(query: string | undefined) {
    this.#origin = this.#rows.top;
    this.#prompt.query = query;
  }

  #wrap(line: number): string[] {
    const clean = this.#lines.clean(line), { width } = this.#view;
    const marked = this.#prompt.search?.mark(clean, this.paint.match) ?? clean;
    return this.#options.overflow === "scroll" ? [marked] : wrap(marked, Math.max(1, width));
  }

  #show(top: RowPlace): void {
    [this.#rows.top, this.#follows] = [top, false];
    this.redraw();
  }

  #scrollBy(steps: number): void {
    const rows = this.#rows;
    this.#show(steps === Infinity ? rows.last : rows.step(rows.top, steps));
    const bottom = rows.page(this.#view.height).at(-1) ?? rows.top;
    this.#follows = this.#options.follow === true && steps > 0 && !isBefore(bottom, rows.last);
  }

  #move(move: Move): void {
    const page = Math.max(1, this.#view.height);
    if (move === "home") this.line = 0;
    else this.#scrollBy({ up: -1, down: 1, pageUp: -page, pageDown: page, end: Infinity }[move]);
  }

  #scrollSideways(columns: number): boolean {
    const view = this.#view, before = view.left;
    view.left = clamp(before + columns, 0, Math.max(before, view.widest - view.width));
    return view.left !== before;
  }

  #searchAnew(): void {
    this.#refresh();
    this.#found = undefined;
    if (this.#prompt.search) this.#find({ ...this.#origin, row: this.#origin.row - 1 }, 1);
  }

  /** Goes to the nearest match after a row, or before it, and around the ends if it must. */
  #find(from: RowPlace, direction: 1 | -1): boolean {
    const { search } = this.#prompt, { count } = this.#lines;
    for (let step = 0; search && step <= count; step++) {
      const line = (from.line + direction * step + count) % count;
      if (!search.matches(this.#lines.raw(line))) continue;
      const matching = this.#rows.rowsOf(line).flatMap((text, row) =>
        search.matches(text) ? row : []
      );
      // A match that is broken over two rows is in neither.
      const row = (matching.length > 0 ? matching : [0])
        .filter((row) => step > 0 || (row - from.row) * direction > 0).at(direction > 0 ? 0 : -1);
      if (row === undefined) continue;
      this.#show(this.#found = { line, row });
      break;
    }
    return search !== undefined;
  }

  protected override builtInBindings(): Binding[] {
    const moves = moveActions((move) => this.#move(move));
    const again = (direction: 1 | -1) => () => this.#find(this.#found ?? this.#rows.top, direction);
    const open = () => {
      this.#origin = this.#rows.top;
      this.#prompt.open();
    };
    return bindActions({
      ...moves,
      pageDown: { ...moves.pageDown, keys: ["pagedown", "space"] },
      search: { keys: "/", description: "Search", run: open },
      next: { keys: "n", description: "Next match", run: again(1) },
      previous: { keys: "N", description: "Previous match", run: again(-1) },
      left: { keys: "left", run: () => this.#scrollSideways(-SIDE_STEP) },
      right: { keys: "right", run: () => this.#scrollSideways(SIDE_STEP) },
      quit: { keys: "q", run: () => this.finishAlone(undefined) },
    }, this.#options.keymap);
  }

  protected override respond(event: TerminalEvent): boolean {
    if (!wheelStep(event)) return this.#prompt.handle(event) || super.respond(event);
    this.#scrollBy(wheelStep(event) * WHEEL_ROWS);
    return true;
  }

  get #gutter(): number {
    return this.#options.lineNumbers ? String(this.#lines.count).length + 1 : 0;
  }

  protected widths(): Measure {
    const { width } = this.#options;
    if (width !== undefined) return { min: width, max: width };
    let widest = this.#drawn ? measureChild(this.#drawn.content).max : 0;
    for (let line = 0; !this.#drawn && line < Math.min(this.#lines.count, NATURAL_HEIGHT); line++) {
      widest = Math.max(widest, stringWidth(this.#lines.clean(line)));
    }
    const max = widest + this.#gutter + Box.margin(this.#options);
    return { min: LEAST_WIDTH, max: clamp(max, LEAST_WIDTH, NATURAL_WIDTH) };
  }

  /** Gets the rows ready for an inner width. Returns the columns that the numbers take of it. */
  #prepare(inner: number): number {
    const drawn = this.#drawn;
    if (drawn && drawn.width !== inner) {
      const width = this.#options.overflow === "scroll" ? Infinity : inner;
      const { lines } = renderChild(drawn.content, { width });
      this.#lines = new StyledLines(
        lines.map((line) => finishLine(line, true)).join("\n"),
      );
      drawn.width = inner;
      this.#rows.forget();
    }
    const gutter = inner > 2 * this.#gutter ? this.#gutter : 0;
    if (inner - gutter !== this.#view.width) this.#rows.forget();
    this.#view.width = inner - gutter;
    return gutter;
  }

  #drawRows(places: RowPlace[], gutter: number): Block {
    const view = this.#view, texts = places.map(({ line, row }) => this.#rows.rowsOf(line)[row]);
    view.widest = largest(texts, (text) => stringWidth(text));
    const lines = places.map(({ line, row }, index) => {
      const number = row === 0 && gutter > 0 ? String(line + 1).padStart(gutter - 1) : "";
      const text = sliceColumns(texts[index], view.left, view.left + view.width);
      return this.paint.hint(number) + spaces(gutter - number.length) +
        fitLine(this.paint.text(text), view.width);
    });
    return { width: gutter + view.width, lines };
  }

  /** In lines, with the rows of the first and the last as fractions of them. */
  #extent(top: RowPlace, bottom: RowPlace): Extent {
    const at = ({ line, row }: RowPlace) => line + row / this.#rows.rowsOf(line).length;
    const end = at({ ...bottom, row: bottom.row + 1 });
    return { first: at(top), shown: end - at(top), total: this.#lines.count };
  }

  protected draw(space: Space): Block {
    const { paint } = this, options = this.#options, rows = this.#rows;
    const natural = options.height === undefined && space.height === undefined;
    const box = new Box(options, {
      width: space.width < Infinity && this.grow.width
        ? space.width
        : Math.min(space.width, this.widths().max),
      height: Math.min(space.height ?? Infinity, options.height ?? space.height ?? NATURAL_HEIGHT),
    });
    const { width, height = 0 } = box.inner, gutter = this.#prepare(width);
    const promptRows = this.search !== undefined && height > 0 ? 1 : 0;
    this.#view.height = height - promptRows;
    rows.top = this.#follows ? rows.last : beforeTrials(this, rows.top);
    const places = rows.page(this.#view.height);
    const used = natural ? places.length + promptRows : height;
    let content = sized(this.#drawRows(places, gutter), width, used);
    if (promptRows > 0) {
      const note = this.#prompt.search && !this.#found ? paint.message("Not found") : "";
      const prompt = frame(this.#prompt.draw(width, note), width, used, 0, used - 1);
      content = overlayBlock(prompt, sized(content, width, used - 1), 0, 0);
    }
    const top = rows.step(rows.top, 0), bottom = places.at(-1) ?? top;
    return box.draw(content, paint, {
      focused: this.focused,
      status: `Lines: ${top.line + 1}:${bottom.line + 1} of ${this.#lines.count}`,
      vertical: this.#extent(top, bottom),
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
  checkOptions(options, RULES);
  return new PagerView(text, options);
}
