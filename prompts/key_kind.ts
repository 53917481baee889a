// A question that any one key answers.
import { check } from "../core/check.ts";
import { blank } from "../core/layout.ts";
import { words } from "../core/style.ts";
import { KEY, keyName, normalizeKey } from "../terminal/internal.ts";
import { keyHint } from "./key_hints.ts";
import { type QuestionKind, Refusal } from "./kind.ts";
import type { AskOptions } from "./options.ts";
import { promptWith } from "./plain.ts";

/** The name of a key. */
export function keyKind({ value }: AskOptions<string>): QuestionKind<string> {
  if (value !== undefined) check("value", value, KEY);
  return {
    open(_start, _fail, { submit, usesEscape }) {
      let pressed: string | undefined;
      return {
        draw: () => blank(0, 0),
        keys: () => [keyHint([], "pressAKey", 3)],
        submitKeys: [],
        handle(event) {
          if (event.type !== "key" || (usesEscape && keyName(event) === "escape")) return false;
          pressed = keyName(event);
          submit();
          return true;
        },
        read: () => pressed === undefined ? undefined : { value: pressed },
      };
    },
    convert(given) {
      const name = typeof given === "object" ? undefined : normalizeKey(String(given));
      if (name === undefined) throw new Refusal('Must name a key, such as "y" or "enter"');
      return name;
    },
    askPlainly: (lines) => lines.readKey(promptWith(words().pressAKey, undefined)),
    spell: (name) => name,
  };
}
