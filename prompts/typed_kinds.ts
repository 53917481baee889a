// Questions whose answer is typed.
import { checkRange } from "../core/check.ts";
import { clamp } from "../core/numbers.ts";
import { inCharset } from "../core/style.ts";
import { wrap } from "../core/text.ts";
import { isNumeric, valueText } from "../core/values.ts";
import { makeSelectMenu } from "../menus/internal.ts";
import { typedText } from "../terminal/internal.ts";
import { type FieldView, input, textArea, type TextField } from "../widgets/fields/internal.ts";
import { type Picker, type QuestionKind, Refusal, secretMask } from "./kind.ts";
import { INSIDE_QUESTION, menuPicker } from "./menu_picker.ts";
import type { AskNumberOptions, AskTextOptions } from "./options.ts";
import { promptWith } from "./plain.ts";
import { drawTyped } from "./typed_line.ts";

const MOST_ROWS = 10;

function fieldPicker<Value>(made: TextField<Value>, multiline = false): Picker<Value> {
  const field = made as FieldView<Value> & TextField<Value>;
  const rowsFor = (width: number) =>
    clamp(wrap(field.text.slice(-4000), Math.max(2, width - 5)).length + 1, 3, MOST_ROWS);
  return {
    widget: field,
    draw: ({ width, height = Infinity }) =>
      drawTyped(field, { width, height: Math.min(height, multiline ? rowsFor(width) : 1) }),
    keys: () => multiline ? [["enter new line", 1], ["ctrl+s submit", 3]] : [["enter submit", 3]],
    submitKeys: multiline ? ["ctrl+s", "alt+enter"] : undefined,
    handle: (event) => field.handle(event),
    read: () => ({ value: field.value }),
    isBlank: () => field.text === "",
  };
}

/** Text, on one line or several, or a password. */
export function textKind(
  { placeholder, multiline, required, value }: AskTextOptions,
  isSecret = false,
): QuestionKind<string> {
  /** Text as the field holds it: a text area has one kind of line break. */
  const held = (value = "") => multiline ? textArea({ value }).value : value;
  return {
    isSecret,
    takeDefault: () => held(value),
    open: (value) =>
      multiline
        ? fieldPicker(textArea({ value, placeholder, border: "none" }), true)
        : fieldPicker(input({ value, placeholder, variant: "plain", mask: isSecret })),
    convert(given) {
      if (typeof given === "string" || isNumeric(given)) return String(given);
      throw new Refusal("Must be text");
    },
    async askPlainly(lines, start) {
      if (multiline) lines.say("End with an empty line.");
      const typed = [await lines.read(promptWith("", isSecret ? start && "unchanged" : start))];
      while (multiline && typed.at(-1)) typed.push(await lines.read(promptWith("", undefined)));
      return (multiline ? typed.slice(0, -1).join("\n") : typed[0]) || held(start);
    },
    fault: (text) => required && text.trim() === "" ? "Required" : undefined,
    spell: (text) => isSecret ? text && secretMask() : text,
  };
}

/** A number in a range. */
export function numberKind(
  { min, max, integer, placeholder }: AskNumberOptions,
): QuestionKind<number> {
  checkRange(min, max);
  const fieldWith = (value: number | string | undefined) =>
    input({
      validate: integer ? "integer" : "number",
      min,
      max,
      value,
      placeholder,
      variant: "plain",
    });
  const convert = (given: unknown) => {
    const { error, value } = fieldWith(typeof given === "number" ? given : valueText(given));
    if (error !== undefined) throw new Refusal(error);
    return value;
  };
  return {
    open: (value) => fieldPicker(fieldWith(value)),
    convert,
    askPlainly: async (lines, start) =>
      convert(await lines.read(promptWith("", start?.toString())) || (start ?? "")),
    fault: (value) => fieldWith(value).error,
    spell: String,
  };
}

const WORDS = { yes: /^(y|yes|true|on|1)$/i, no: /^(n|no|false|off|0)$/i };

/** Yes or no. */
export function confirmKind(): QuestionKind<boolean> {
  const convert = (given: unknown) => {
    const text = valueText(given).trim();
    if (!WORDS.yes.test(text) && !WORDS.no.test(text)) throw new Refusal("Must be yes or no");
    return WORDS.yes.test(text);
  };
  return {
    open(value = true) {
      const items = [{ label: "Yes", value: true }, { label: "No", value: false }];
      const menu = makeSelectMenu<boolean>(items, {
        ...INSIDE_QUESTION,
        value,
        layout: "horizontal",
      });
      return {
        ...menuPicker(menu, () => []),
        keys:
          () => [[`${inCharset("←→", "left/right")} move`, 1], ["y/n", 3], ["enter confirm", 3]],
        handle(event) {
          const index = event.type === "key"
            ? ["y", "n"].indexOf(typedText(event)?.toLowerCase()!)
            : -1;
          if (index >= 0) menu.cursor = index;
          return index >= 0 || menu.handle(event);
        },
      };
    },
    convert,
    askPlainly: async (lines, start = true) =>
      convert(await lines.read(promptWith("Yes or no", start ? "yes" : "no")) || start),
    spell: (value) => value ? "Yes" : "No",
  };
}
