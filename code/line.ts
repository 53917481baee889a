// A line of source, and how it is spelled for a terminal.
import { graphemes, sanitize, type ThemeStyles } from "../core/mod.ts";

/** A part that a style plays in the theme. */
export type Role = keyof ThemeStyles;

/** Styles clean text by a role of the theme in force. */
export type Paint = (role: Role, text: string) => string;

/** A stretch of a line, in code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly role: Role;
}

/** A line without its line break. Later spans lie over earlier ones. */
export interface SourceLine {
  readonly text: string;
  readonly spans: readonly Span[];
}

/** The lines of a source. A final line break ends the last line, and starts no other. */
export function splitLines(source: string, lineBreak: string | RegExp = /\r?\n/): string[] {
  const lines = source.split(lineBreak);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** An escape sequence in a source is text like any other. Each control becomes one code unit. */
function showControls(text: string): string {
  return text.replace(/[\x00-\x08\x0a-\x1f\x7f-\x9f]/g, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : code === 0x7f ? "␡" : "\ufffd";
  });
}

/** The line as safe text with no styles, and with spaces for its tabs. */
export function plainLine(text: string): string {
  return sanitize(showControls(text));
}

/** The same in its styles, which change only between clusters. */
export function paintLine({ text, spans }: SourceLine, paint: Paint): string {
  if (spans.length === 0) return plainLine(text);
  const shown = showControls(text), roles = new Array<Role | undefined>(text.length);
  for (const { start, end, role } of spans) roles.fill(role, start, end);
  let painted = "", from = 0, at = 0;
  const endRun = () => {
    const role = roles[from], run = shown.slice(from, at);
    // A style that is a function would expand a tab from the start of the run.
    painted += role ? run.replace(/[^\t]+/g, (piece) => paint(role, piece)) : run;
    from = at;
  };
  for (const cluster of /[^\t -~]/.test(shown) ? graphemes(shown) : shown) {
    if (roles[at] !== roles[from]) endRun();
    at += cluster.length;
  }
  endRun();
  return sanitize(painted);
}
