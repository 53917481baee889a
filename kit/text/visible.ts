import { inCharset } from "../../core/style.ts";
import { controlPicture } from "../../core/text.ts";

const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Text that is safe to draw, with the same offsets: each control character shows as one mark. */
export function visible(text: string): string {
  return text.toWellFormed().replace(
    UNSAFE,
    (control) => control === "\t" ? inCharset("⇥", ">") : controlPicture(control.charCodeAt(0)),
  );
}
