// The hints in a question's line of keys, which in English is in lower case.
import { ENGLISH, inCharset, type WordName, words } from "../core/style.ts";
import { spellKey } from "../kit/internal.ts";
import type { KeyHint } from "./kind.ts";

/** Keys, spelled as in a binding, and the word for what they do: `enter choose`, `↑↓ move`. */
export function keyHint(keys: string | readonly string[], word: WordName, weight: number): KeyHint {
  const names = [keys].flat().map(spellKey).join(inCharset("", "/"));
  // Another language may need its capitals, as German does.
  const given = words()[word], action = given === ENGLISH[word] ? given.toLowerCase() : given;
  return [`${names.toLowerCase()} ${action}`.trim(), weight];
}

/** Whether a hint says what Escape does. */
export function isEscapeHint([text]: KeyHint): boolean {
  return text.startsWith(`${words().escapeKey.toLowerCase()} `);
}
