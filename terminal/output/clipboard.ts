// The one way to the clipboard: OSC 52, which also works over SSH.
import { check, STRING } from "../../core/check.ts";
import { ENGLISH } from "../../core/style.ts";

/** A terminal drops a sequence that is too long for it, and says nothing. */
export const MAX_COPIED_BYTES = 100_000;

/** Whether text is within the limit. */
export function fitsClipboard(text: string): boolean {
  // A character takes a byte at least, so a long text is refused without being encoded.
  return text.length <= MAX_COPIED_BYTES &&
    new TextEncoder().encode(text).length <= MAX_COPIED_BYTES;
}

/** The sequence that puts text on the clipboard. Throws for text past the limit. */
export function copySequence(text: string): string {
  check("text", text, STRING);
  if (!fitsClipboard(text)) throw new RangeError(ENGLISH.tooLongToCopy(MAX_COPIED_BYTES));
  const bytes = new TextEncoder().encode(text);
  return `\x1b]52;c;${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}\x07`;
}
