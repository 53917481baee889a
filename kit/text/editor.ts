// The keys that edit text, in every field and filter.
import { check, STRING } from "../../core/check.ts";
import { stripAnsi } from "../../core/text.ts";
import { type Action, type TerminalEvent, typedText } from "../../terminal/internal.ts";
import { TextBuffer } from "./buffer.ts";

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

  /** Inserts text as if it were typed. */
  insert(typed: string): void {
    const text = stripAnsi(typed).replace(/[^\P{Cc}\t\n]/gu, "");
    // The line break that ends a copied line was not meant as part of it.
    const line = () => text.replace(/\n$/, "").replace(/[\n\t]/g, " ");
    if (this.buffer.insert(this.#multiline ? text : line())) this.#changed();
  }

  /** Takes what an event types or pastes. Returns whether it has any such text. */
  type(event: TerminalEvent): boolean {
    const text = typedText(event);
    if (text !== undefined) this.insert(text);
    return text !== undefined;
  }

  /** The keys of readline. */
  get actions(): Action[] {
    const { buffer } = this;
    const move = (keys: string[], to: () => number, description?: string) => (
      { keys, description, run: () => void (buffer.caret = to()) }
    );
    const edit = (keys: string[], change: () => boolean, description?: string) => (
      { keys, description, run: () => void (change() && this.#changed()) }
    );
    // At the end of a line, cutting takes the line break.
    const killLine = () => buffer.kill(Math.max(buffer.lineEnd, buffer.right));
    return [
      move(["left", "ctrl+b"], () => buffer.left),
      move(["right", "ctrl+f"], () => buffer.right),
      move(["ctrl+left", "alt+left", "alt+b"], () => buffer.wordLeft(), "Word left"),
      move(["ctrl+right", "alt+right", "alt+f"], () => buffer.wordRight(), "Word right"),
      move(["home", "ctrl+a"], () => buffer.lineStart, "Start of the line"),
      move(["end", "ctrl+e"], () => buffer.lineEnd, "End of the line"),
      move(["ctrl+home"], () => 0),
      move(["ctrl+end"], () => buffer.text.length),
      edit(["backspace", "shift+backspace"], () => buffer.erase(buffer.left)),
      edit(["delete", "ctrl+d"], () => buffer.erase(buffer.right)),
      edit(["ctrl+w"], () => buffer.kill(buffer.wordLeft(/\S/)), "Cut the word on the left"),
      edit(["alt+backspace", "ctrl+backspace"], () => buffer.kill(buffer.wordLeft())),
      edit(["alt+d", "ctrl+delete"], () => buffer.kill(buffer.wordRight())),
      edit(["ctrl+u"], () => buffer.kill(buffer.lineStart), "Cut to the start"),
      edit(["ctrl+k"], killLine, "Cut to the end"),
      edit(["ctrl+y"], () => buffer.yank(), "Paste what was cut"),
      edit(["ctrl+t"], () => buffer.transpose()),
    ];
  }
}
