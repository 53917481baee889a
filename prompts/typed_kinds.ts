// Questions whose answer is typed.
import { checkRange } from "../core/check.ts";
import { words } from "../core/style.ts";
import { isNumeric, valueText } from "../core/values.ts";
import { answerOfKey, answerOfLine, confirmKeys } from "../kit/internal.ts";
import { makeSelectMenu } from "../menus/internal.ts";
import { typedText } from "../terminal/internal.ts";
import { input, textArea } from "../widgets/fields/internal.ts";
import { keyHint } from "./key_hints.ts";
import { type QuestionKind, Refusal, secretMask } from "./kind.ts";
import { INSIDE_QUESTION, menuPicker } from "./menu_picker.ts";
import type { AskNumberOptions, AskTextOptions } from "./options.ts";
import { promptWith } from "./plain.ts";
import { fieldPicker } from "./typed_picker.ts";

/** Text, on one line or several, or a password. */
export function textKind(
  { default: preset, placeholder, multiline, required, value, suggest, history }: AskTextOptions,
  isSecret = false,
): QuestionKind<string> {
  /** Text as the field holds it: a text area has one kind of line break. */
  const held = (value = "") => multiline ? textArea({ value }).value : value;
  const fallback = preset === undefined ? preset : held(preset);
  const common = { placeholder: fallback || placeholder, suggest, history };
  return {
    isSecret,
    hasOwnDefault: fallback !== undefined,
    takeDefault: () => held(value || fallback),
    open: (value) =>
      fieldPicker(
        multiline
          ? textArea({ ...common, value, border: "none" })
          : input({ ...common, value, variant: "plain", mask: isSecret }),
        { multiline, fallback },
      ),
    convert(given) {
      if (typeof given === "string" || isNumeric(given)) return String(given);
      throw new Refusal("Must be text");
    },
    async askPlainly(lines, value) {
      const start = value || fallback;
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
  { min, max, integer, placeholder, value, default: fallback }: AskNumberOptions,
): QuestionKind<number> {
  checkRange(min, max);
  const fieldWith = (value: number | string | undefined) =>
    input({
      validate: integer ? "integer" : "number",
      min,
      max,
      value,
      placeholder: fallback?.toString() ?? placeholder,
      variant: "plain",
    });
  const convert = (given: unknown) => {
    const { error, value } = fieldWith(typeof given === "number" ? given : valueText(given));
    if (error !== undefined) throw new Refusal(error);
    return value;
  };
  return {
    hasOwnDefault: fallback !== undefined,
    takeDefault: () => convert(value ?? fallback),
    open: (value) => fieldPicker(fieldWith(value), { fallback }),
    convert,
    askPlainly: async (lines, start = fallback) =>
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
