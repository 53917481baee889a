// What `input` and `textArea` share: the buffer, the keys that edit it, and its validation.
import {
  arrayOf,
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
import { Deferred, type Point, type Renderable, whenShown } from "../../core/layout.ts";
import { words } from "../../core/style.ts";
import { sanitizeLine } from "../../core/text.ts";
import { TextEditor } from "../../kit/internal.ts";
import { panel } from "../../panels/internal.ts";
import type { Action, Component } from "../../terminal/internal.ts";
import {
  type Field,
  FIELD_RULES,
  type FieldBody,
  type FieldOptions,
  FieldView,
  type Validator,
  type ValueStore,
} from "../fields/field.ts";
import { isSchema, SCHEMA, type StandardSchema } from "../fields/schema.ts";
import { type Paints, widgetPaints } from "../widget.ts";
import { TextHistory } from "./history.ts";
import { type Suggest, Suggestions } from "./suggestions.ts";

/** The options that {@link input} and {@link textArea} share. */
export interface TextFieldOptions extends Omit<FieldOptions<string>, "validate"> {
  /** A pattern that the text must match, a schema, or a function that says what is wrong with it. */
  validate?: RegExp | Validator<string> | StandardSchema;
  /** `true` refuses text that is blank, and `false` accepts it without validating. */
  required?: boolean;
  /** Shown while there is no text. */
  placeholder?: string;
  /** The most characters that can be typed or pasted, counted as the user sees them. */
  maxLength?: number;
  /** Columns, without the label. Defaults to what is offered, or 30 where there is no limit. */
  width?: number;
  /** Texts to complete with. The first shows faintly, Tab takes it, and several show as a list. */
  suggest?: Suggest;
  /** Earlier texts, oldest first, for Up and Down. It is read at each key, so you may add to it. */
  history?: readonly string[];
}

/** A field whose value is typed. */
export interface TextField<Value = string> extends Field<Value> {
  /** The text as it was typed. */
  text: string;
  /** Replaces the text, and puts the caret at its end. */
  setText(text: string): void;
  /** An offset into the text. One that is set inside a character moves past it. */
  caret: number;
  /** Inserts text at the caret, as a paste does. It can be undone, and emits nothing. */
  insert(text: string): void;
}

/** The rules of {@link TextFieldOptions}. */
export const TEXT_FIELD_RULES: Rules<TextFieldOptions> = {
  ...FIELD_RULES,
  value: STRING,
  validate: either(REGEXP, FUNCTION, SCHEMA),
  required: BOOLEAN,
  placeholder: STRING,
  maxLength: INDEX,
  width: SIZE,
  suggest: either(arrayOf(STRING), FUNCTION),
  history: arrayOf(STRING),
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
    if (required && this.text.trim() === "") return words().required;
    // `search` ignores the position that a global pattern remembers.
    if (validate instanceof RegExp && this.text.search(validate) < 0) {
      return words().mustMatch(String(validate));
    }
  }
}

/** A field of typed text. */
export class TextFieldView<Value> extends FieldView<Value> implements TextField<Value> {
  readonly suggestions: Suggestions | undefined;
  readonly #editor: FieldEditor;
  readonly #history: TextHistory;
  readonly #paint: () => Paints;
  /** The bottom left corner of the field, after the label. */
  readonly #corner: Point;
  #closeList: (() => void) | undefined;

  /** A `validate` that is a pattern or a name is left to the body's `fault`. */
  constructor(
    options: EditingOptions & { validate?: unknown },
    editor: FieldEditor,
    store: ValueStore<Value>,
    body: FieldBody,
  ) {
    const given = options.validate, corner = { x: 0, y: 0 };
    const validate = typeof given === "function" || isSchema(given)
      ? given as Validator<Value>
      : undefined;
    super({ ...options, validate }, store, {
      ...body,
      leave: () => this.#stopSuggesting(),
      draw(space, paint, gutter) {
        const block = body.draw(space, paint, gutter);
        whenShown(() => Object.assign(corner, { x: gutter, y: block.lines.length - 1 }));
        return block;
      },
    });
    this.#editor = editor;
    this.#corner = corner;
    this.#paint = widgetPaints(options);
    this.#history = new TextHistory(options.history);
    this.suggestions = options.suggest && new Suggestions(options.suggest, editor.buffer, this);
  }

  override get value(): Value {
    return super.value;
  }

  override set value(value: Value) {
    super.value = value;
    this.#startAfresh();
  }

  get text(): string {
    return this.#editor.text;
  }

  set text(text: string) {
    this.setText(text);
  }

  readonly setText = (text: string): void => {
    this.#editor.text = text;
    this.#startAfresh();
  };

  get caret(): number {
    return this.#editor.caret;
  }

  set caret(offset: number) {
    this.#editor.caret = offset;
    this.redraw();
  }

  readonly insert = (text: string): void => {
    this.#editor.put(text);
    this.#stopSuggesting();
  };

  /** Puts a text that the user has picked in place of the present one. */
  recall(text: string): void {
    if (this.#editor.buffer.replace(text)) super.changed();
  }

  override changed(): void {
    this.suggestions?.update();
    super.changed();
  }

  override submit(): boolean {
    this.#startAfresh();
    return super.submit();
  }

  #startAfresh(): void {
    this.#history.reset();
    this.#stopSuggesting();
  }

  #stopSuggesting(): void {
    this.suggestions?.close();
    this.redraw();
  }

  #browse(direction: -1 | 1): boolean {
    const text = this.#history.step(direction, this.text);
    if (text === undefined) return false;
    this.suggestions?.close();
    this.recall(text);
    return true;
  }

  protected override actions(): readonly Action[] {
    return [
      ...this.suggestions?.actions ?? [],
      ...super.actions(),
      { keys: ["up", "ctrl+p"], run: () => this.#browse(-1) },
      { keys: ["down", "ctrl+n"], run: () => this.#browse(1) },
    ];
  }

  override redraw(): void {
    this.refresh();
    super.redraw();
  }

  /** Keeps the list, or the reason why there is none, over whatever is beside the field. */
  override refresh(): void {
    const { suggestions } = this;
    if (suggestions?.isListed || suggestions?.error !== undefined) {
      this.#closeList ??= this.host?.overlay(this.#popup(suggestions), this.#corner);
    } else {
      const close = this.#closeList;
      this.#closeList = undefined;
      close?.();
    }
  }

  #popup(suggestions: Suggestions): Renderable {
    const list: Component = {
      focusable: false,
      measure: () => ({ min: 0, max: suggestions.draw({ width: Infinity }, this.#paint()).width }),
      render: (space) => suggestions.draw(space, this.#paint()),
      handle: (event) => suggestions.point(event),
    };
    return new Deferred(() => {
      const paint = this.#paint(), { error } = suggestions;
      const content = error === undefined ? list : paint.message(sanitizeLine(error));
      return panel(content, { borderStyle: paint.border });
    });
  }
}
