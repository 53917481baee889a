// The part of a growing document that more text can still change.
import type { Token, Tokens } from "marked";
import { lineFeeds, outline } from "./parser.ts";

/** The start of a long line that is kept, for its indent and its marks. */
const LINE_START = 40;
/** A draft is cut back when it is this many times the size that it needs. */
const SLACK = 1.25;
/** A blank line ends these for good. A list, indented code and raw HTML may go on after one. */
const ENDED_BY_BLANK = new Set(["paragraph", "table", "blockquote", "def"]);

function isFenced(token: Token): boolean {
  return token.type === "code" && token.codeBlockStyle !== "indented";
}

function isClosed(last: Token, isBeforeBlank: boolean): boolean {
  if (last.type === "heading" || last.type === "hr") return true;
  if (!isFenced(last)) return isBeforeBlank && ENDED_BY_BLANK.has(last.type);
  const [fence] = /`+|~+/.exec(last.raw)!, lines = last.raw.trimEnd();
  const end = lines.lastIndexOf("\n");
  return end >= 0 && new RegExp(`^ {0,3}${fence}+$`).test(lines.slice(end + 1));
}

/** The length of the blocks that no further text can change. Only whole lines can end one. */
function finishedLength(text: string): number {
  const lines = text.slice(0, text.lastIndexOf("\n") + 1), { tokens, starts } = outline(lines);
  let open = tokens.findLastIndex(({ type }) => type !== "space");
  if (open < 0 || isClosed(tokens[open], open < tokens.length - 1)) return lines.length;
  // What follows a definition may yet turn out to be its title.
  if (tokens[open - 1]?.type === "def") open--;
  return starts[open];
}

/** The numbers of the lines that open the blocks around a line, such as a fence or a table's head. */
function openers(tokens: readonly Token[], line: number, first = 0): number[] {
  for (const token of tokens) {
    const next = first + lineFeeds(token.raw);
    if (line < next || (line === next && !token.raw.endsWith("\n"))) {
      if (token.type === "table") return [first, first + 1];
      if (token.type === "list") return openers((token as Tokens.List).items, line, first);
      const isContainer = token.type === "list_item" || token.type === "blockquote";
      return [first, ...isContainer ? openers(token.tokens!, line, first) : []];
    }
    first = next;
  }
  return [];
}

/** The last `size` characters, after the lines that they need in order to be read as before. */
function shortened(text: string, size: number): string {
  const cut = text.length - size, start = text.lastIndexOf("\n", cut) + 1;
  const before = text.slice(0, start).split("\n"), line = before.length - 1;
  const head = [...new Set(openers(outline(text).tokens, line))]
    .filter((number) => number < line).map((number) => `${before[number].slice(0, size)}\n`);
  const rest = cut - start > LINE_START
    ? text.slice(start, start + LINE_START) + text.slice(cut)
    : text.slice(start);
  return head.join("") + rest;
}

/**
 * Takes text, and gives up its blocks as they finish. A long open block is not parsed for each
 * piece: a short draft stands in for it, both on the screen and to tell when it may have ended.
 */
export class OpenText {
  #text = "";
  #draft = "";
  /** Half of a surrogate pair or of a CRLF. */
  #held = "";
  #hasBegun = false;
  #hasNewLine = false;
  /** The length of the text when all of it was last parsed, and whether the draft had misled. */
  #parsed = { length: 0, wasInVain: false };

  /** The open blocks, or if they are long, their end. */
  get draft(): string {
    return this.#draft;
  }

  /** Adds a piece, which may end anywhere. */
  add(piece: string): void {
    let text = this.#held + piece;
    if (!this.#hasBegun) text = text.replace(/^\ufeff/, "");
    this.#hasBegun ||= piece !== "";
    this.#held = /[\r\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    text = text.slice(0, text.length - this.#held.length).replace(/\r\n?/g, "\n");
    this.#text += text;
    this.#draft += text;
    this.#hasNewLine ||= text.includes("\n");
  }

  /** Removes and returns the finished blocks. The draft keeps at least `size` characters. */
  takeFinished(size: number): string {
    const finished = this.#hasNewLine ? this.#cutFinished() : "";
    this.#hasNewLine = false;
    if (this.#draft.length > size * SLACK) this.#draft = shortened(this.#draft, size);
    return finished;
  }

  #cutFinished(): string {
    const text = this.#text, isWhole = this.#draft.length === text.length;
    // A draft can be wrong either way. Parsing all again at each doubling is still linear.
    const isDue = isWhole || text.length >= 2 * this.#parsed.length;
    if (!isDue && (this.#parsed.wasInVain || finishedLength(this.#draft) === 0)) return "";
    const length = finishedLength(text);
    this.#draft = this.#text = text.slice(length);
    this.#parsed = { length: this.#text.length, wasInVain: !isDue && length === 0 };
    return text.slice(0, length);
  }

  /** Removes and returns all that is left. */
  takeRest(): string {
    const rest = this.#text + this.#held;
    this.#text = this.#draft = this.#held = "";
    return rest;
  }
}
