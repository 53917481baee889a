// The keys that edit text, in every field and filter.
import { check, INDEX, STRING } from "../../core/check.ts";
import type { WordName } from "../../core/style.ts";
import { stripAnsi } from "../../core/text.ts";
import { type Action, described, type TerminalEvent, typedText } from "../../terminal/internal.ts";
import { TextBuffer } from "./buffer.ts";
import type { EditRun } from "./undo.ts";

/** Text, and the keys that edit it. */
export class TextEditor {
  readonly buffer: TextBuffer;
  readonly #changed: () => void;
  readonly #multiline: boolean;

  /** `changed` is called when the user has changed the text. */
  constructor(
    { maxLength, multiline = false }: { maxLength?: number; multiline?: boolean },
    changed: () => void,
  ) {
    this.buffer = new TextBuffer(maxLength);
    this.#multiline = multiline;
    this.#changed = changed;
  }

  get text(): string {
    return this.buffer.text;
  }

  set text(text: string) {
    check("text", text, STRING);
    this.buffer.text = this.#multiline ? text.replaceAll("\r\n", "\n") : text;
  }

  /** An offset into the text. One that is set inside a character moves past it. */
  get caret(): number {
    return this.buffer.caret;
  }

  set caret(offset: number) {
    check("caret", offset, INDEX);
    this.buffer.placeCaret(offset);
  }

  /** Inserts text as if it were pasted, but tells nobody. Returns whether there was room for any. */
  put(given: string, run?: EditRun): boolean {
    check("text", given, STRING);
    const text = stripAnsi(given).replace(/[^\P{Cc}\t\n]/gu, "");
    // The line break that ends a copied line was not meant as part of it.
    const line = () => text.replace(/\n$/, "").replace(/[\n\t]/g, " ");
    return this.buffer.insert(this.#multiline ? text : line(), run);
  }

  /** Inserts text for the user. */
  insert(typed: string, run?: EditRun): void {
    if (this.put(typed, run)) this.#changed();
  }

  /** Takes what an event types or pastes. Returns whether it has any such text. */
  type(event: TerminalEvent): boolean {
    const text = typedText(event);
    if (text !== undefined) this.insert(text, event.type === "key" ? "typing" : undefined);
    return text !== undefined;
  }

  /** The keys of readline. */
  get actions(): Action[] {
    const { buffer } = this;
    const move = (keys: string[], to: () => number, word?: WordName) =>
      described(word, { keys, run: () => void (buffer.caret = to()) });
    const edit = (keys: string[], change: () => boolean, word?: WordName) =>
      described(word, { keys, run: () => void (change() && this.#changed()) });
    // At the end of a line, cutting takes the line break.
    const killLine = () => buffer.kill(Math.max(buffer.lineEnd, buffer.right));
    return [
      move(["left", "ctrl+b"], () => buffer.left),
      move(["right", "ctrl+f"], () => buffer.right),
      move(["ctrl+left", "alt+left", "alt+b"], () => buffer.wordLeft(), "wordLeft"),
      move(["ctrl+right", "alt+right", "alt+f"], () => buffer.wordRight(), "wordRight"),
      move(["home", "ctrl+a"], () => buffer.lineStart, "lineStart"),
      move(["end", "ctrl+e"], () => buffer.lineEnd, "lineEnd"),
      move(["ctrl+home"], () => 0),
      move(["ctrl+end"], () => buffer.text.length),
      edit(["backspace", "shift+backspace"], () => buffer.erase(buffer.left, "erasing")),
      edit(["delete", "ctrl+d"], () => buffer.erase(buffer.right, "erasing")),
      edit(["ctrl+w"], () => buffer.kill(buffer.wordLeft(/\S/)), "cutWordLeft"),
      edit(["alt+backspace", "ctrl+backspace"], () => buffer.kill(buffer.wordLeft())),
      edit(["alt+d", "ctrl+delete"], () => buffer.kill(buffer.wordRight())),
      edit(["ctrl+u"], () => buffer.kill(buffer.lineStart), "cutToStart"),
      edit(["ctrl+k"], killLine, "cutToEnd"),
      edit(["ctrl+y"], () => buffer.yank(), "pasteCut"),
      edit(["ctrl+t"], () => buffer.transpose()),
      described("undo", {
        keys: ["ctrl+_", "alt+z"],
        when: () => buffer.canUndo,
        run: () => void (buffer.undo() && this.#changed()),
      }),
    ];
  }
}
