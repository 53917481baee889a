// What a text field offers to complete its text with.
import { arrayOf, check, STRING } from "../../core/check.ts";
import { type Block, currentTheme, linesBlock, type Space, whenShown } from "../../core/layout.ts";
import { errorText } from "../../core/values.ts";
import { ItemSource, RowList, type TextBuffer, visible } from "../../kit/internal.ts";
import {
  type Action,
  isClick,
  LatestCall,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import type { Paints } from "../widget.ts";

/**
 * Whole texts to offer. Of a list, those that begin with what is typed are offered, in any case. A
 * function chooses for itself, and its `signal` aborts when the text has changed.
 */
export type Suggest =
  | readonly string[]
  | ((
    text: string,
    context: { caret: number; signal: AbortSignal },
  ) => readonly string[] | PromiseLike<readonly string[]>);

/** The field that suggestions are for. */
interface Suggested {
  /** The user has put a suggestion in place of the text. */
  recall(text: string): void;
  redraw(): void;
}

const PAGE_SIZE = 6;

/** Whether a text begins with another, in any case. */
export function beginsWith(text: string, start: string): boolean {
  return text.slice(0, start.length).toLowerCase() === start.toLowerCase();
}

/** The suggestions for a text. The one under the cursor is put in the field before it can be an answer. */
export class Suggestions {
  readonly #suggest: Suggest;
  readonly #buffer: TextBuffer;
  readonly #field: Suggested;
  readonly #call = new LatestCall();
  readonly #source = new ItemSource<string>(String, undefined);
  readonly #list: RowList<number>;
  /** What was typed, while the arrows have put a suggestion in its place. */
  #typed: string | undefined;
  /** Tab came before the suggestions did. */
  #takesFirst = false;
  /** The rows that are on the screen. */
  #page: readonly string[] = [];
  /** Why there are none. */
  error: string | undefined;

  constructor(suggest: Suggest, buffer: TextBuffer, field: Suggested) {
    this.#suggest = suggest;
    this.#buffer = buffer;
    this.#field = field;
    const ignore = () => {};
    this.#list = new RowList(this.#source, {
      isShown: () => false,
      redraw: ignore,
      drifted: ignore,
      fail: ignore,
    });
  }

  /** Whether a Tab is waiting for suggestions. */
  get isTaking(): boolean {
    return this.#takesFirst;
  }

  /** What Tab would take. */
  get current(): string | undefined {
    return this.#source.items[this.#list.place ?? -1];
  }

  /** What that would add to the text, safe to draw after the caret. It never hides a placeholder. */
  get rest(): string {
    const { current = "" } = this, { text, caret } = this.#buffer;
    const continues = text !== "" && caret === text.length && beginsWith(current, text);
    return continues ? visible(current.slice(caret)) : "";
  }

  /** Whether there is a list, as there is for more than the line can show by itself. */
  get isListed(): boolean {
    const { length } = this.#source;
    return length > 1 || (length === 1 && this.rest === "");
  }

  #show(texts: readonly string[]): void {
    this.#typed = undefined;
    this.#source.replace([...texts]);
    this.#list.refresh();
    this.#list.move("home", PAGE_SIZE);
  }

  /** Offers nothing more, and stops waiting. */
  close(): void {
    this.#call.abort();
    this.#takesFirst = false;
    this.error = undefined;
    this.#show([]);
  }

  /** The user has edited the text. An empty field offers nothing unasked. */
  update(): void {
    if (this.#buffer.text === "") this.close();
    else this.request();
  }

  /** Asks for suggestions. Until they come, those that still fit stay, so that the list does not flicker. */
  request(takesFirst = false): void {
    const suggest = this.#suggest, buffer = this.#buffer, { text, caret } = buffer;
    const fitting = (all: readonly string[]) => all.filter((one) => beginsWith(one, text));
    const offer = (all: readonly string[]) =>
      this.#show([...new Set(all)].filter((one) => one !== text && buffer.canHold(one)));
    const settle = (all: readonly string[], error?: string) => {
      const takes = this.#takesFirst;
      this.#takesFirst = false;
      this.error = error;
      offer(all);
      if (takes) this.#take();
      this.#field.redraw();
    };
    this.#takesFirst = takesFirst;
    this.error = undefined;
    offer(fitting(this.#source.items));
    this.#call.start(
      ({ signal }) =>
        typeof suggest === "function" ? suggest(text, { caret, signal }) : fitting(suggest),
      (all) => {
        check("suggest result", all, arrayOf(STRING));
        settle(all);
      },
      (error) => settle([], errorText(error)),
    );
  }

  /** With nothing to take yet the key is left unused, so that it still moves the focus. */
  #take(current = this.current): boolean {
    this.#takesFirst = current === undefined && this.#call.isPending;
    if (current === undefined) return false;
    this.close();
    this.#field.recall(current);
    // What was taken may go on, as a folder does.
    if (this.#buffer.text === current) this.update();
    return true;
  }

  /** Uses the mouse on the list: a click takes a row as Tab does, and the wheel is as the arrows. */
  point(event: TerminalEvent): boolean {
    const step = wheelStep(event), clicked = isClick(event) ? this.#page[event.y] : undefined;
    if (clicked !== undefined) return this.#take(clicked);
    if (step) this.#move(step < 0 ? "up" : "down");
    return step !== 0;
  }

  #move(move: "up" | "down"): void {
    this.#call.abort();
    this.#typed ??= this.#buffer.text;
    this.#list.move(move, PAGE_SIZE, true);
    this.#field.recall(this.current!);
  }

  #dismiss(): void {
    const typed = this.#typed;
    this.close();
    if (typed !== undefined) this.#field.recall(typed);
  }

  get actions(): Action[] {
    const when = () => this.isListed;
    return [
      { keys: "tab", run: () => this.#take() },
      { keys: ["up", "ctrl+p"], when, run: () => this.#move("up") },
      { keys: ["down", "ctrl+n"], when, run: () => this.#move("down") },
      {
        keys: "escape",
        when: () => this.isListed || this.error !== undefined,
        run: () => this.#dismiss(),
      },
    ];
  }

  /** The page of the list that has the cursor. `label` gives what a row says. */
  draw({ width, height = Infinity }: Space, paint: Paints, label = (text: string) => text): Block {
    if (!this.isListed || height < 1) return linesBlock([], width);
    const { glyphs } = currentTheme(), list = this.#list;
    const { places, before, after } = list.page(Math.min(height, PAGE_SIZE));
    const page = places.map((place) => this.#source.at(place));
    whenShown(() => this.#page = page);
    const lines = places.map((place, row) => {
      const text = visible(label(page[row]));
      if (place === list.place) {
        const mark = this.#typed === undefined ? glyphs.restingCursor : glyphs.cursor;
        return paint.focus(`${mark} ${text}`);
      }
      const isCutAbove = before && row === 0, isCutBelow = after && row === places.length - 1;
      return paint.hint(`${isCutAbove ? glyphs.up : isCutBelow ? glyphs.down : " "} ${text}`);
    });
    return linesBlock(lines, width);
  }
}
