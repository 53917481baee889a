// The one way to the clipboard: OSC 52, which also works over SSH.
import { check, STRING } from "../../core/check.ts";

/** A terminal drops a sequence that is too long for it, and says nothing. */
export const MAX_COPIED_BYTES = 100_000;

/** The sequence that puts text on the clipboard. Throws for text past the limit. */
export function copySequence(text: string): string {
  check("text", text, STRING);
  // A character takes a byte at least, so a long text is refused without being encoded.
  const bytes = text.length <= MAX_COPIED_BYTES && new TextEncoder().encode(text);
  if (!bytes || bytes.length > MAX_COPIED_BYTES) {
    throw new RangeError(
      "Cannot copy the text: it is longer than the clipboard's limit of 100,000 bytes",
    );
  }
  return `\x1b]52;c;${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}\x07`;
}
