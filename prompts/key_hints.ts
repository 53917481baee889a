// The hints in a question's line of keys, which is in lower case.
import { inCharset, type WordName, words } from "../core/style.ts";
import { spellKey } from "../kit/internal.ts";
import type { KeyHint } from "./kind.ts";

/** Keys, spelled as in a binding, and the word for what they do: `enter choose`, `↑↓ move`. */
export function keyHint(keys: string | readonly string[], word: WordName, weight: number): KeyHint {
  const names = [keys].flat().map(spellKey).join(inCharset("", "/"));
  return [`${names} ${words()[word]}`.trim().toLowerCase(), weight];
}

/** Whether a hint says what Escape does. */
export function isEscapeHint([text]: KeyHint): boolean {
  return text.startsWith(`${words().escapeKey.toLowerCase()} `);
}
