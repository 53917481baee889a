import {
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  numberRule,
  oneOf,
  STRING,
} from "../../core/check.ts";
import type { Block, Measure, Space } from "../../core/layout.ts";
import { fitLine, sanitizeLine, stringWidth } from "../../core/text.ts";
import { type Binding, isClick, type PointEvent } from "../../terminal/internal.ts";
import type { Validator } from "../fields/field.ts";
import { Shell, VARIANT, type Variant } from "../shell.ts";
import { clusterEnd, startsBefore } from "./buffer.ts";
import {
  NATURAL_WIDTH,
  TEXT_FIELD_RULES,
  type TextField,
  type TextFieldOptions,
  TextFieldView,
  visible,
} from "./text_field.ts";

/** Options for {@link input}. */
export interface InputOptions extends TextFieldOptions {
  /** Defaults to `"bracketed"`. */
  variant?: Variant;
  /** Shown in place of each character. `true` is `•`. */
  mask?: boolean | string;
}

/** Options for an {@link input} of a number. */
export interface NumberInputOptions extends Omit<InputOptions, "value" | "validate"> {
  /** Which numbers it takes. The value is then a number, and NaN while the text is not one. */
  validate: "number" | "integer";
  /** The number that it starts with. */
  value?: number | string;
  /** The least number that it takes. */
  min?: number;
  /** The greatest number that it takes. */
  max?: number;
  /** Refuses numbers that are in range, as a text field's `validate` does. */
  refine?: Validator<number>;
  /** `false` accepts a blank, whose value is NaN. Defaults to `true`. */
  required?: boolean;
}

const NUMBER = numberRule("a number", () => true);
const RULES = {
  ...TEXT_FIELD_RULES,
  validate: either(TEXT_FIELD_RULES.validate, oneOf("number", "integer")),
  variant: VARIANT,
  mask: either(BOOLEAN, STRING),
};
const NUMBER_RULES = {
  ...RULES,
  value: either(NUMBER, STRING),
  min: NUMBER,
  max: NUMBER,
  refine: FUNCTION,
};
const NUMERALS = { number: /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, integer: /^[+-]?\d+$/ };
/** The least width at which typing is still comfortable. */
const LEAST_WIDTH = 8;

abstract class InputBase<Value> extends TextFieldView<Value> {
  readonly grow: { width: boolean };
  readonly #options: Omit<InputOptions, "value" | "validate">;
  readonly #mask: string | undefined;
  /** The offset of the first cluster in view. */
  #scroll = 0;
  /** For each column that was drawn, the offset that a click on it means. */
  #offsets: number[] = [];

  constructor(options: InputOptions | NumberInputOptions) {
    super(options, "refine" in options ? options.refine : options.validate);
    const { mask, width } = this.#options = options;
    this.#mask = mask === true ? "•" : typeof mask === "string" ? visible(mask) : undefined;
    this.grow = { width: width === undefined };
  }

  protected override accept(text: string): string {
    // The line break that ends a copied line was not meant as part of it.
    return super.accept(text).replace(/\n$/, "").replace(/[\n\t]/g, " ");
  }

  protected override builtInBindings(): Binding[] {
    return [...super.builtInBindings(), { keys: "enter", run: () => this.submit() }];
  }

  protected override point(event: PointEvent): boolean {
    if (!isClick(event)) return false;
    const offset = this.#offsets[event.x] ?? this.#offsets.at(-1) ?? 0;
    this.buffer.caret = Math.min(offset, this.text.length);
    return true;
  }

  #shown(text: string, start: number, end: number): string {
    return this.#mask ?? visible(text.slice(start, end));
  }

  /** The earliest start from which the text up to `end` fits in `room` columns. */
  #reachBack(text: string, end: number, room: number, wanted = -1): number {
    for (const start of startsBefore(text, end)) {
      if (end <= wanted) break;
      room -= stringWidth(this.#shown(text, start, end));
      if (room < 0) break;
      end = start;
    }
    return end;
  }

  /** The text in view, and the caret's column. It scrolls no more than it must. */
  #view(width: number, inset: number): { line: string; column: number } {
    const { text, caret } = this.buffer;
    const wanted = Math.min(this.#scroll, this.#reachBack(text, text.length, width - 1));
    const start = this.#scroll = this.#reachBack(text, caret, width - 1, wanted);
    let line = "", used = 0, column = 0, at = start;
    this.#offsets = new Array<number>(inset).fill(start);
    while (at < text.length) {
      const end = clusterEnd(text, at), shown = this.#shown(text, at, end);
      const columns = stringWidth(shown);
      if (used + columns > width) break;
      for (let step = 0; step < columns; step++) this.#offsets.push(at);
      [line, used, at] = [line + shown, used + columns, end];
      if (at <= caret) column = used;
    }
    this.#offsets.push(at);
    return { line, column };
  }

  protected override labelRow(field: Block): number {
    return field.lines.length >> 1;
  }

  protected fieldWidths(): Measure {
    const { width } = this.#options;
    return { min: width ?? LEAST_WIDTH, max: width ?? NATURAL_WIDTH };
  }

  protected drawField(space: Space): Block {
    const { paint } = this, { variant, placeholder = "" } = this.#options;
    const asked = this.#options.width ?? (space.width < Infinity ? space.width : NATURAL_WIDTH);
    const width = Math.min(asked, space.width), shell = new Shell(variant, { ...space, width });
    const inner = width - shell.margin, { line, column } = this.#view(inner, shell.inset.x);
    const styled = this.text === ""
      ? paint.hint(sanitizeLine(placeholder))
      : (this.disabled ? paint.hint : this.error ? paint.message : paint.text)(line);
    return shell.draw(fitLine(styled, inner), inner, paint, this.focused, column);
  }
}

class TextInput extends InputBase<string> {
  get value(): string {
    return this.text;
  }

  set value(value: string) {
    check("value", value, STRING);
    this.setText(value);
  }
}

class NumberInput extends InputBase<number> {
  readonly #options: NumberInputOptions;

  constructor(options: NumberInputOptions) {
    super({ ...options, required: options.required === false ? false : undefined });
    this.#options = options;
  }

  get value(): number {
    const text = this.text.trim();
    return NUMERALS[this.#options.validate].test(text) ? Number(text) : NaN;
  }

  set value(value: number) {
    check("value", value, NUMBER);
    this.setText(Number.isNaN(value) ? "" : String(value));
  }

  protected override fault(): string | undefined {
    const { validate, min = -Infinity, max = Infinity } = this.#options;
    const { value } = this, whole = validate === "integer";
    if (Number.isNaN(value)) return whole ? "Must be a whole number" : "Must be a number";
    if (value < min) return `Must be at least ${min}`;
    if (value > max) return `Must be at most ${max}`;
    if (!(whole ? Number.isSafeInteger(value) : Number.isFinite(value))) return "Too large";
  }
}

/**
 * One line that holds a number.
 *
 * @param options `validate: "number"` or `"integer"`, the range, and the options of any input.
 * @returns The widget, whose value is a number.
 */
export function input(options: NumberInputOptions): TextField<number>;
/**
 * One line of text, with readline's keys. It scrolls sideways, and the real cursor is its caret.
 *
 * @param options The first value, the validator, and its looks.
 * @returns The widget. Enter emits `submit` if the text is valid.
 */
export function input(options?: InputOptions): TextField;
export function input(options: InputOptions | NumberInputOptions = {}): TextField<unknown> {
  const numeric = typeof options?.validate === "string";
  checkOptions(options, numeric ? NUMBER_RULES : RULES);
  const field = numeric ? new NumberInput(options as NumberInputOptions) : new TextInput(options);
  field.setText(Number.isNaN(options.value) ? "" : String(options.value ?? ""));
  return field as TextField<unknown>;
}
