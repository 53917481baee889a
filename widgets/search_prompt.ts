// The search of a pager or a table view: typed after `/`, kept by Enter, and dropped by Escape.
import { check, STRING } from "../core/check.ts";
import type { Block } from "../core/layout.ts";
import { Search } from "../core/search.ts";
import { fitLine, stringWidth } from "../core/text.ts";
import { FilterLine } from "../kit/internal.ts";
import { keyName, type TerminalEvent } from "../terminal/internal.ts";

/** A query, and whether it is still being typed. */
export class SearchPrompt {
  readonly #changed: (isTyped: boolean) => void;
  #search: Search | undefined;
  readonly #line = new FilterLine(() => this.query, (query) => this.#set(query, true));
  #typing = false;

  /** `changed` is called when the query is another. */
  constructor(changed: (isTyped: boolean) => void) {
    this.#changed = changed;
  }

  /** The search in force. A query with no text yet is none. */
  get search(): Search | undefined {
    return this.#search?.query ? this.#search : undefined;
  }

  /** The text that is searched for, or `undefined` when there is no search. */
  get query(): string | undefined {
    return this.#search?.query;
  }

  set query(query: string | undefined) {
    check("search", query ?? "", STRING);
    this.#set(query, false);
  }

  /** Whether keys go into the query. */
  get isTyping(): boolean {
    return this.#typing;
  }

  #set(query: string | undefined, isTyped: boolean): void {
    const before = this.search?.query;
    this.#search = query === undefined ? undefined : new Search(query);
    this.#typing &&= query !== undefined;
    if (this.search?.query !== before) this.#changed(isTyped);
  }

  /** Starts a new query. */
  open(): void {
    this.query = "";
    this.#typing = true;
  }

  /** Returns whether the event was meant for the prompt. */
  handle(event: TerminalEvent): boolean {
    const { query } = this, name = event.type === "key" && keyName(event);
    if (query === undefined) return false;
    if (this.#typing && name === "enter") {
      this.#typing = false;
      this.query = query || undefined;
      return true;
    }
    return (this.#typing || name === "escape") &&
      (this.#line.type(event) || this.#line.edit(event));
  }

  /** A line with the query, or else `idle`, on the left, and a note on the right if it fits. */
  draw(width: number, note: string, idle = ""): Block {
    const typed = this.query === undefined ? undefined : this.#line.draw(width);
    const left = typed?.line ?? idle;
    const used = stringWidth(left), room = width - stringWidth(note);
    const line = used < room
      ? fitLine(left, room) + note
      : fitLine(this.query === undefined ? note : left, width);
    return { width, lines: [line], caret: this.#typing ? { x: typed!.column, y: 0 } : undefined };
  }
}
