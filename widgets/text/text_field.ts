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
import { inCharset } from "../../core/style.ts";
import { controlPicture, stripAnsi } from "../../core/text.ts";
import {
  type Action,
  delegated,
  type TerminalEvent,
  typedText,
  withMembers,
} from "../../terminal/internal.ts";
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
    (control) => control === "\t" ? inCharset("⇥", ">") : controlPicture(control.charCodeAt(0)),
  );
}

/** The options of a text field that do not depend on the type of its value. */
type EditingOptions = Omit<TextFieldOptions, "value" | "validate" | "validateAsync">;

/** The text of a field, and the keys that edit it. */
export class TextEditor {
  readonly buffer: TextBuffer;
  readonly #options: EditingOptions & { validate?: unknown };
  readonly #changed: () => void;
  readonly #multiline: boolean;

  /** `changed` is called when the user has changed the text. */
  constructor(
    options: EditingOptions,
    multiline: boolean,
    changed: () => void,
  ) {
    this.buffer = new TextBuffer(options.maxLength);
    this.#options = options;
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

  /** The same text, as the value of a field. */
  get value(): string {
    return this.text;
  }

  set value(value: string) {
    check("value", value, STRING);
    this.text = value;
  }

  /** Whether it is blank, and may be. */
  isExempt(): boolean {
    return this.#options.required === false && this.text.trim() === "";
  }

  /** What is wrong with the text, by `required` and by a pattern. */
  fault(): string | undefined {
    const { required, validate } = this.#options;
    if (required && this.text.trim() === "") return "Required";
    // `search` ignores the position that a global pattern remembers.
    if (validate instanceof RegExp && this.text.search(validate) < 0) {
      return `Must match ${validate}`;
    }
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

/** A field of typed text, whose validator is its `validate` if that is a function. */
export function makeTextField<Value>(
  options: EditingOptions,
  validate: unknown,
  multiline: boolean,
): { field: FieldView<Value> & TextField<Value>; editor: TextEditor } {
  const validator = typeof validate === "function" ? validate as Validator<Value> : undefined;
  const view = new FieldView<Value>({ ...options, validate: validator });
  const editor = new TextEditor(options, multiline, () => view.changed());
  const withText = withMembers(view, delegated(editor, "text", () => view.redraw()));
  return {
    editor,
    field: withMembers(withText, { setText: (text: string) => void (withText.text = text) }),
  };
}
