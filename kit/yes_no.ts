// Which keys and lines answer a confirmation, in any language.
import { fold } from "../core/search.ts";
import type { Words } from "../core/style.ts";
import { stripAnsi } from "../core/text.ts";

type Answers = Pick<Words, "yes" | "no">;

const plain = (word: string) => fold(stripAnsi(word).trim());

/** Whether the text is the first of two spellings or the second, whatever its case and accents. */
function which(text: string, spellings: readonly string[]): boolean | undefined {
  const [isYes, isNo] = spellings.map((spelling) => plain(spelling) === plain(text));
  return isYes === isNo ? undefined : isYes;
}

/** The first letters of `yes` and `no`, or `y` and `n` where those cannot tell them apart. */
export function confirmKeys({ yes, no }: Answers): string[] {
  const keys = [yes, no].map((word) =>
    /[\p{L}\p{N}]/u.exec(stripAnsi(word).toLowerCase().normalize())?.[0] ?? ""
  );
  return keys.includes("") || plain(keys[0]) === plain(keys[1]) ? ["y", "n"] : keys;
}

/** What a typed letter answers. Beside another script, `y` and `n` serve a keyboard that lacks it. */
export function answerOfKey(typed: string | undefined, words: Answers): boolean | undefined {
  if (typed === undefined) return undefined;
  const keys = confirmKeys(words), isLatin = /\p{Script=Latin}/u.test(keys.join(""));
  return which(typed, keys) ?? (isLatin ? undefined : which(typed, ["y", "n"]));
}

/** What a whole word, or its key, answers. */
export function answerOfLine(line: string, words: Answers): boolean | undefined {
  return which(line, [words.yes, words.no]) ?? which(line, confirmKeys(words));
}
