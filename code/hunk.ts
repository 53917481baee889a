// What two texts and a patch both become, before they are laid out.
import type { Role, Span } from "./line.ts";

/** A line that is kept, removed or added. */
export interface HunkLine {
  readonly sign: " " | "-" | "+";
  /** Without its line feed, but with a carriage return. */
  readonly text: string;
  /** Its syntax. */
  spans?: readonly Span[];
  /** What a patch says after it, or `true` for the theme's words: that no line break ends it. */
  note?: string | true;
}

/** Changes that lie close together, with the lines around them. */
export interface Hunk {
  readonly header: string;
  /** The numbers of the first line on either side. */
  readonly oldStart: number;
  readonly newStart: number;
  readonly lines: readonly HunkLine[];
}

/** A line of a patch that is in no hunk. */
export interface Remark {
  readonly text: string;
  readonly role?: Role;
}

/** The text without the carriage return of a CRLF. */
export function withoutReturn(text: string): string {
  return text.endsWith("\r") ? text.slice(0, -1) : text;
}
