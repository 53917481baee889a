// Questions whose answer is typed.
import { checkRange } from "../core/check.ts";
import { clamp } from "../core/numbers.ts";
import { words } from "../core/style.ts";
import { wrap } from "../core/text.ts";
import { isNumeric, valueText } from "../core/values.ts";
import { answerOfKey, answerOfLine, confirmKeys } from "../kit/internal.ts";
import { makeSelectMenu } from "../menus/internal.ts";
import { typedText } from "../terminal/internal.ts";
import { type FieldView, input, textArea, type TextField } from "../widgets/fields/internal.ts";
import { keyHint } from "./key_hints.ts";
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
    keys: () =>
      multiline
        ? [keyHint("enter", "newLine", 1), keyHint("ctrl+s", "submit", 3)]
        : [keyHint("enter", "submit", 3)],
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
      if (multiline) lines.say(words().endWithEmptyLine);
      const typed = [
        await lines.read(promptWith("", isSecret ? start && words().unchanged : start)),
      ];
      while (multiline && typed.at(-1)) typed.push(await lines.read(promptWith("", undefined)));
      return (multiline ? typed.slice(0, -1).join("\n") : typed[0]) || held(start);
    },
    fault: (text) => required && text.trim() === "" ? words().required : undefined,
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

/** What a script may answer in any language. */
const FIXED = { yes: /^(y|yes|true|on|1)$/i, no: /^(n|no|false|off|0)$/i };

function fixedAnswer(text: string): boolean | undefined {
  return FIXED.yes.test(text) || (FIXED.no.test(text) ? false : undefined);
}

function refuse(): never {
  const { yes, no, mustBeYesOrNo } = words();
  throw new Refusal(mustBeYesOrNo(yes, no));
}

/** Yes or no. */
export function confirmKind(): QuestionKind<boolean> {
  const spell = (value: boolean) => words()[value ? "yes" : "no"];
  return {
    open(value = true) {
      const items = [true, false].map((value) => ({
        value,
        get label() {
          return spell(value);
        },
      }));
      const menu = makeSelectMenu<boolean>(items, {
        ...INSIDE_QUESTION,
        value,
        layout: "horizontal",
      });
      return {
        ...menuPicker(menu, () => []),
        keys: () => [
          keyHint(["left", "right"], "move", 1),
          [confirmKeys(words()).join("/"), 3],
          keyHint("enter", "confirm", 3),
        ],
        handle(event) {
          const answer = event.type === "key" ? answerOfKey(typedText(event), words()) : undefined;
          if (answer !== undefined) menu.cursor = answer ? 0 : 1;
          return answer !== undefined || menu.handle(event);
        },
      };
    },
    // A script's "n" is no, though the language's yes may begin with it. A user's is that yes.
    convert(given, _signal, local = words()) {
      const text = valueText(given).trim();
      return fixedAnswer(text) ?? answerOfLine(text, local) ?? refuse();
    },
    async askPlainly(lines, start = true) {
      const prompt = promptWith(
        words().yesOrNo(spell(true), spell(false)),
        spell(start).toLowerCase(),
      );
      const line = await lines.read(prompt);
      return line === ""
        ? start
        : answerOfLine(line, words()) ?? fixedAnswer(line.trim()) ?? refuse();
    },
    spell,
  };
}
