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
import { TextEditor } from "../../kit/internal.ts";
import {
  type Field,
  FIELD_RULES,
  type FieldBody,
  type FieldOptions,
  FieldView,
  type Validator,
  type ValueStore,
} from "../fields/field.ts";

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

/** The options of a text field that do not depend on the type of its value. */
type EditingOptions = Omit<TextFieldOptions, "value" | "validate" | "validateAsync">;

/** The text of a field, and the rules that it must meet. */
export class FieldEditor extends TextEditor {
  readonly #options: EditingOptions & { validate?: unknown };

  /** `changed` is called when the user has changed the text. */
  constructor(options: EditingOptions, multiline: boolean, changed: () => void) {
    super({ maxLength: options.maxLength, multiline }, changed);
    this.#options = options;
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
}

/** A field of typed text. */
export class TextFieldView<Value> extends FieldView<Value> implements TextField<Value> {
  readonly #editor: FieldEditor;

  /** A `validate` that is no function is left to the body's `fault`. */
  constructor(
    options: EditingOptions & { validate?: unknown },
    editor: FieldEditor,
    store: ValueStore<Value>,
    body: FieldBody,
  ) {
    const given = options.validate;
    const validate = typeof given === "function" ? given as Validator<Value> : undefined;
    super({ ...options, validate }, store, body);
    this.#editor = editor;
  }

  get text(): string {
    return this.#editor.text;
  }

  set text(text: string) {
    this.setText(text);
  }

  readonly setText = (text: string): void => {
    this.#editor.text = text;
    this.redraw();
  };
}
