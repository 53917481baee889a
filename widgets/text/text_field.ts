// What `input` and `textArea` share: the buffer, the keys that edit it, and its validation.
import {
  BOOLEAN,
  check,
  either,
  FUNCTION,
  INDEX,
  REGEXP,
  type Rules,
  SIZE,
  STRING,
} from "../../core/check.ts";
import { controlPicture, stripAnsi } from "../../core/text.ts";
import { type Binding, type TerminalEvent, typedText } from "../../terminal/internal.ts";
import {
  type Field,
  FIELD_RULES,
  type FieldOptions,
  FieldView,
  type Validator,
} from "../fields/field.ts";
import { TextBuffer } from "./buffer.ts";

/** The options that {@link input} and {@link textArea} share. */
export interface TextFieldOptions extends Omit<FieldOptions<string>, "validate"> {
  /** A pattern that the text must match, or a function that says what is wrong with it. */
  validate?: RegExp | Validator<string>;
  /** `true` refuses text that is blank, and `false` accepts it without validating. */
  required?: boolean;
  /** Shown while there is no text. */
  placeholder?: string;
  /** The most characters that can be typed or pasted, counted as the user sees them. */
  maxLength?: number;
  /** Columns, without the label. Defaults to what is offered, or 30 where there is no limit. */
  width?: number;
}

/** A field whose value is typed. */
export interface TextField<Value = string> extends Field<Value> {
  /** The text as it was typed. */
  text: string;
  /** Replaces the text, and puts the caret at its end. */
  setText(text: string): void;
}

/** The rules of {@link TextFieldOptions}. */
export const TEXT_FIELD_RULES: Rules<TextFieldOptions> = {
  ...FIELD_RULES,
  value: STRING,
  validate: either(REGEXP, FUNCTION),
  required: BOOLEAN,
  placeholder: STRING,
  maxLength: INDEX,
  width: SIZE,
};

/** The columns of a text field where there is no limit. */
export const NATURAL_WIDTH = 30;

const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Text that is safe to draw, with the same offsets: each control character shows as one mark. */
export function visible(text: string): string {
  return text.toWellFormed().replace(
    UNSAFE,
    (control) => control === "\t" ? "⇥" : controlPicture(control.charCodeAt(0)),
  );
}

/** The base of the two text fields. */
export abstract class TextFieldView<Value> extends FieldView<Value> implements TextField<Value> {
  protected readonly buffer: TextBuffer;
  readonly #pattern: RegExp | undefined;
  readonly #required: boolean | undefined;

  constructor(options: Omit<TextFieldOptions, "value" | "validate">, validate: unknown) {
    const validator = typeof validate === "function" ? validate as Validator<Value> : undefined;
    super({ ...options, validate: validator });
    this.buffer = new TextBuffer(options.maxLength);
    this.#pattern = validate instanceof RegExp ? validate : undefined;
    this.#required = options.required;
  }

  /** What goes into the text for what was typed or pasted. */
  protected accept(text: string): string {
    return stripAnsi(text).replace(/[^\P{Cc}\t\n]/gu, "");
  }

  get text(): string {
    return this.buffer.text;
  }

  set text(text: string) {
    this.setText(text);
  }

  setText(text: string): void {
    check("text", text, STRING);
    this.buffer.text = text;
    this.redraw();
  }

  override get error(): string | undefined {
    return this.#required === false && this.text.trim() === "" ? undefined : super.error;
  }

  protected override fault(): string | undefined {
    if (this.#required && this.text.trim() === "") return "Required";
    // `search` ignores the position that a global pattern remembers.
    if (this.#pattern && this.text.search(this.#pattern) < 0) return `Must match ${this.#pattern}`;
  }

  /** Reports an edit, if it changed anything. */
  protected edited(changed: boolean): void {
    if (changed) this.changed();
  }

  protected override builtInBindings(): Binding[] {
    const { buffer } = this;
    const move = (keys: string[], to: () => number, description?: string) => (
      { keys, description, run: () => void (buffer.caret = to()) }
    );
    const edit = (keys: string[], change: () => boolean, description?: string) => (
      { keys, description, run: () => this.edited(change()) }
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

  protected override respond(event: TerminalEvent): boolean {
    if (super.respond(event)) return true;
    const text = this.disabled ? undefined : typedText(event);
    if (text !== undefined) this.edited(this.buffer.insert(this.accept(text)));
    return text !== undefined;
  }
}
