// Breaking text into lines.
import { BOOLEAN, check, checkOptions, ROOM, STRING } from "../check.ts";
import { currentTheme } from "../layout/context.ts";
import { Cutter } from "./cut.ts";
import { escapeEnd, startsEscape } from "./escape.ts";
import { scan, TO_CLUSTER_END, TO_LINE_END, TO_WORD_END } from "./scanner.ts";
import { spaces } from "./width.ts";

/** Why a line ends: with its paragraph, at a wrap, or as a cluster too wide for any line. */
export type LineEnd = "paragraph" | "wrap" | "oversize";

/** Receives one line as offsets into the text. Returning `false` stops the breaking. */
export type LineVisitor = (start: number, end: number, width: number, why: LineEnd) => unknown;

/** Finds the lines of a text at a width of 1 or more, without cutting them out. */
export function breakLines(text: string, width: number, trim: boolean, visit: LineVisitor): void {
  for (let start = 0;;) {
    const whole = scan(text, start, width, TO_LINE_END);
    let stop = whole.next;
    if (whole.overflow) stop = breakParagraph(text, start, width, trim, visit);
    else if (visit(start, whole.end, whole.width, "paragraph") === false) return;
    if (stop < 0 || stop >= text.length) return;
    start = stop + (text.charCodeAt(stop) === 0x0d ? 2 : 1);
  }
}

function endsParagraph(text: string, offset: number): boolean {
  if (offset >= text.length) return true;
  const code = text.charCodeAt(offset);
  return code === 0x0a || (code === 0x0d && text.charCodeAt(offset + 1) === 0x0a);
}

/** A space that carries a combining mark is part of a word. */
function isBareSpace(text: string, offset: number): boolean {
  if (offset >= text.length || text.charCodeAt(offset) !== 0x20) return false;
  if (offset + 1 === text.length) return true;
  const next = text.charCodeAt(offset + 1);
  if (next >= 0x20 && next < 0x7f) return true;
  return scan(text, offset, Infinity, TO_CLUSTER_END).end === offset + 1;
}

function skipEscapes(text: string, from: number): number {
  let offset = from;
  while (offset < text.length && startsEscape(text.charCodeAt(offset))) {
    offset = escapeEnd(text, offset);
  }
  return offset;
}

/** Returns the offset where the paragraph ends, or -1 when the visitor has had enough. */
function breakParagraph(
  text: string,
  from: number,
  width: number,
  trim: boolean,
  visit: LineVisitor,
): number {
  let start = from, end = from, used = 0; // the line so far
  let at = skipEscapes(text, from);
  for (;;) {
    const gapStart = at;
    let gap = 0;
    while (isBareSpace(text, at)) {
      if (trim) gap++;
      else {
        if (used === width) {
          if (visit(start, end, used, "wrap") === false) return -1;
          start = at;
          used = 0;
        }
        used++;
        end = at + 1;
      }
      at = skipEscapes(text, at + 1);
    }
    if (endsParagraph(text, at)) {
      const pending = end > start || start === from;
      return pending && visit(start, end, used, "paragraph") === false ? -1 : at;
    }

    let word = scan(text, at, width, TO_WORD_END);
    const { end: wordEnd, next: wordNext, width: wordWidth, overflow: tooLong } = word;
    if (!tooLong && used + gap + wordWidth <= width) {
      used += gap + wordWidth;
      end = wordEnd;
      at = wordNext;
      continue;
    }
    if (end > start) {
      if (visit(start, end, used, "wrap") === false) return -1;
      start = end = at;
      used = 0;
    } else if (start === from && gap > 0) {
      // The indent keeps as much as its first word leaves it.
      used = tooLong ? Math.min(gap, Math.max(0, width - 2)) : width - wordWidth;
      start = gapStart;
      for (let dropped = used; dropped < gap; dropped++) start = skipEscapes(text, start + 1);
    } else {
      start = end = at;
    }

    word = scan(text, at, width - used, TO_WORD_END);
    if (word.overflow && word.width === 0 && used === 0) {
      const cluster = scan(text, word.next, Infinity, TO_CLUSTER_END);
      const { end: clusterEnd, next } = cluster;
      if (visit(at, clusterEnd, 1, "oversize") === false) return -1;
      start = end = at = next;
    } else {
      used += word.width;
      end = Math.max(word.end, at);
      at = word.next;
      if (!word.overflow) continue;
      if (visit(start, end, used, "wrap") === false) return -1;
      start = end = at;
      used = 0;
    }
  }
}

/** Calls `visit` with each wrapped line, cut out with its styles closed. */
export function eachLine(
  text: string,
  width: number,
  trim: boolean,
  visit: (line: string, width: number, why: LineEnd) => unknown,
  mark = currentTheme().ascii ? "." : "…",
): void {
  const cutter = new Cutter(text);
  if (width === 0) return breakLines(text, Infinity, trim, () => visit("", 0, "paragraph"));
  breakLines(text, width, trim, (start, end, used, why) => {
    const line = why === "oversize" ? cutter.piece(start, start, mark) : cutter.piece(start, end);
    return visit(start === end ? "" : line, used, why);
  });
}

/** Options for {@link wrap}. */
export interface WrapOptions {
  /** Whether the spaces at a break are dropped. Defaults to `true`. */
  trim?: boolean;
}

/**
 * Breaks text into lines: at spaces, between CJK characters, and inside a word only when it is
 * wider than the line. Each line reopens and closes the styles and link in force.
 *
 * @param text Text with any LF or CRLF line breaks.
 * @param width The most columns that a line may take.
 * @param options Whether to keep the spaces at breaks.
 * @returns The lines.
 */
export function wrap(text: string, width: number, options?: WrapOptions): string[] {
  check("text", text, STRING);
  check("width", width, ROOM);
  if (options !== undefined) checkOptions(options, { trim: BOOLEAN });
  const whole = scan(text, 0, width, TO_LINE_END);
  if (!whole.overflow && whole.next === text.length) return [text];
  const lines: string[] = [];
  eachLine(text, width, options?.trim ?? true, (line) => lines.push(line), "…");
  return lines;
}

/** Calls `visit` with the offsets and width of each stretch that `wrap` keeps whole. */
function eachWord(text: string, visit: (start: number, end: number, width: number) => void): void {
  for (let at = skipEscapes(text, 0); at < text.length;) {
    if (isBareSpace(text, at) || endsParagraph(text, at)) {
      at = skipEscapes(text, at + 1);
      continue;
    }
    const { end, next, width } = scan(text, at, Infinity, TO_WORD_END);
    visit(at, end, width);
    at = next;
  }
}

/** The width of the widest word that is no wider than `cap`. */
export function widestWord(text: string, cap = Infinity): number {
  let widest = 0;
  eachWord(text, (_start, _end, width) => {
    if (width > widest && width <= cap) widest = width;
  });
  return widest;
}

/** Spreads `slack` spaces over the gaps between a line's words. */
export function justify(line: string, slack: number): string {
  const gaps: number[] = [];
  let previousEnd = -1;
  eachWord(line, (start, end) => {
    const space = previousEnd < 0 ? start : skipEscapes(line, previousEnd);
    if (space < start) gaps.push(space);
    previousEnd = end;
  });
  if (gaps.length === 0) return line + spaces(slack);
  const share = (count: number) => Math.ceil(slack * count / gaps.length);
  return gaps.reduce(
    (text, gap, index) =>
      text + spaces(share(index + 1) - share(index)) + line.slice(gap, gaps[index + 1]),
    line.slice(0, gaps[0]),
  );
}
