// The line that `/` opens in a menu, a pager or a table view.
import { keyName, runActions, type TerminalEvent } from "../../terminal/internal.ts";
import { TextEditor } from "./editor.ts";
import { LineView } from "./line_view.ts";

/** The keys that a filter has before those of the list, besides what types text. */
const FIRST_KEYS = ["backspace", "ctrl+u"];

/** Edits a query that its owner keeps. No query is a closed filter. */
export class FilterLine {
  readonly #read: () => string | undefined;
  readonly #write: (query: string | undefined) => void;
  readonly #editor: TextEditor = new TextEditor({}, () => this.#write(this.#editor.text));
  readonly #view = new LineView(this.#editor.buffer, undefined);

  constructor(read: () => string | undefined, write: (query: string | undefined) => void) {
    this.#read = read;
    this.#write = write;
  }

  /** Takes up a query that code has set. Returns whether there is one. */
  #isOpen(): boolean {
    const query = this.#read();
    if (this.#editor.text !== (query ?? "")) this.#editor.text = query ?? "";
    return query !== undefined;
  }

  /** What the query would be if this were typed. */
  typing(text: string): string {
    this.#isOpen();
    const { text: query, caret } = this.#editor.buffer;
    return query.slice(0, caret) + text + query.slice(caret);
  }

  /** Takes text, and the keys that erase it or close the filter. They beat the list's own keys. */
  type(event: TerminalEvent): boolean {
    if (!this.#isOpen()) return false;
    const name = event.type === "key" ? keyName(event) : "", editor = this.#editor;
    if (name === "escape" || (name === "backspace" && editor.text === "")) this.#write(undefined);
    else return FIRST_KEYS.includes(name) ? runActions(editor.actions, event) : editor.type(event);
    return true;
  }

  /** Takes any other key of a text field. One that changes nothing is left to whatever is next. */
  edit(event: TerminalEvent): boolean {
    if (!this.#isOpen()) return false;
    const { buffer, actions } = this.#editor, { text, caret } = buffer;
    runActions(actions, event);
    return buffer.text !== text || buffer.caret !== caret;
  }

  /** The query as it is shown after `lead`, which is ASCII, and the caret's column. */
  draw(width: number, lead = "/"): { line: string; column: number } {
    this.#isOpen();
    const shown = lead.slice(0, Math.max(0, width - 1));
    const { line, column } = this.#view.draw(width - shown.length, shown.length);
    return { line: shown + line, column: shown.length + column };
  }
}
