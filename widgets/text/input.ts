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
import { words } from "../../core/style.ts";
import { fitLine, sanitizeLine } from "../../core/text.ts";
import { isClick } from "../../terminal/internal.ts";
import type { FieldBody, Validator, ValueStore } from "../fields/field.ts";
import type { AsyncValidator } from "../fields/slow_check.ts";
import { SCHEMA, type StandardSchema } from "../fields/schema.ts";
import { Shell, VARIANT, type Variant } from "../shell.ts";
import { LineView } from "../../kit/internal.ts";
import {
  FieldEditor,
  NATURAL_WIDTH,
  TEXT_FIELD_RULES,
  type TextField,
  type TextFieldOptions,
  TextFieldView,
} from "./text_field.ts";

/** Options for {@link input}. */
export interface InputOptions extends TextFieldOptions {
  /** Defaults to `"bracketed"`. */
  variant?: Variant;
  /** Shown in place of each character. `true` is `•`. */
  mask?: boolean | string;
}

/** Options for an {@link input} of a number. */
export interface NumberInputOptions
  extends Omit<InputOptions, "value" | "validate" | "validateAsync"> {
  /** Which numbers it takes. The value is then a number, and NaN while the text is not one. */
  validate: "number" | "integer";
  /** The number that it starts with. */
  value?: number | string;
  /** The least number that it takes. */
  min?: number;
  /** The greatest number that it takes. */
  max?: number;
  /** Refuses numbers that are in range, as a text field's `validate` does. */
  refine?: Validator<number> | StandardSchema;
  /** The same, by asking a server, say. */
  validateAsync?: AsyncValidator<number>;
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
  refine: either(FUNCTION, SCHEMA),
};
const NUMERALS = { number: /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, integer: /^[+-]?\d+$/ };
/** The least width at which typing is still comfortable. */
const LEAST_WIDTH = 8;

/** The value of a field of a number, and what is wrong with it. */
function numberStore(
  editor: FieldEditor,
  options: NumberInputOptions,
): ValueStore<number> & { fault(): string | undefined } {
  const { validate, min = -Infinity, max = Infinity } = options, whole = validate === "integer";
  return {
    get value() {
      const text = editor.text.trim();
      return NUMERALS[validate].test(text) ? Number(text) : NaN;
    },
    set value(value) {
      check("value", value, NUMBER);
      editor.text = Number.isNaN(value) ? "" : String(value);
    },
    fault() {
      const { value } = this;
      if (Number.isNaN(value)) return whole ? words().mustBeWholeNumber : words().mustBeNumber;
      if (value < min) return words().mustBeAtLeast(min);
      if (value > max) return words().mustBeAtMost(max);
      if (!(whole ? Number.isSafeInteger(value) : Number.isFinite(value))) return words().tooLarge;
    },
  };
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
  if (options.mask && (options.suggest || options.history)) {
    throw new TypeError('Invalid "mask": a masked input takes neither "suggest" nor "history"');
  }
  const { variant, placeholder = "", width: asked } = options;
  const validate = "refine" in options ? options.refine : options.validate;
  const editor = new FieldEditor(options, false, () => field.changed());
  const store = numeric ? numberStore(editor, options as NumberInputOptions) : editor;
  const view = new LineView(editor.buffer, options.mask);
  const body: FieldBody = {
    grow: { width: asked === undefined },
    takesText: true,
    actions: [...editor.actions, { keys: "enter", run: () => field.submit() }],
    isExempt: () => editor.isExempt(),
    fault: () => store.fault(),
    respond(event) {
      if (isClick(event)) view.click(event.x);
      return isClick(event) || editor.type(event);
    },
    widths: () => ({ min: asked ?? LEAST_WIDTH, max: asked ?? NATURAL_WIDTH }),
    draw(space, paint) {
      const width = Math.min(
        space.width,
        asked ?? (space.width < Infinity ? space.width : NATURAL_WIDTH),
      );
      const shell = new Shell(variant, { ...space, width }), inner = width - shell.margin;
      const { line, column } = view.draw(inner, shell.inset.x);
      const rest = field.suggestions?.rest ?? "";
      const styled = editor.text === ""
        ? paint.hint(sanitizeLine(placeholder))
        : (field.disabled ? paint.hint : field.error ? paint.message : paint.text)(line) +
          (rest && paint.hint(rest));
      return shell.draw(fitLine(styled, inner), inner, paint, field.focused, column);
    },
  };
  const field: TextFieldView<unknown> = new TextFieldView<unknown>(
    { ...options, validate },
    editor,
    store,
    body,
  );
  editor.text = Number.isNaN(options.value) ? "" : String(options.value ?? "");
  return field;
}
