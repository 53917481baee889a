// marked, with each of our limits checked before the work that it guards.
import { Lexer, type Links, type Token, Tokenizer, type Tokens } from "marked";

/** The longest text, in characters. */
const MAX_LENGTH = 10_000_000;
/** Past so many blocks, or styles, inside one another, the rest is shown as it is written. */
const MAX_NESTING = 40;
/** The parser's time can double with each level of quotes, so further marks are text. */
const MAX_QUOTES = 10;
/** It copies the rest of a quote each time that `>` comes back after a line without one. */
const MAX_RESUMPTIONS = 1000, RESUMPTION = /\n(?! {0,3}>).*\n {0,3}>/;
/** A table of more cells is shown as it is written. So is one whose short rows make many of few. */
const MAX_CELLS = 100_000, MAX_CELLS_PER_CHARACTER = 4;
/** Each mark that never closes costs a search of its paragraph. After so many, marks are text. */
const MAX_UNCLOSED = 100;
/** A list item's text is read line by line, each with a search of the rest, up to this line. */
const MAX_SINGLE_LINES = 20;
const TOO_MANY_MARKERS = `(?!(?: {0,3}(?:[*+-] |\\d{1,9}[.)] |>)){${MAX_NESTING}})`;
const BARE_ADDRESS = /^(?:(?:https?|ftp):\/\/|www\.)[^\s<]*/i;
/** The parser takes these off the end of an address one at a time, and reads it again for each. */
const PUNCTUATION_RUN = /(?:[?!.,:;*_'"~)]|&[a-z\d]+;){40}/i;
/** The parser takes a footnote for the definition of a link. */
const FOOTNOTE = /^\[\^[^\]\s]{1,40}\]: \S/;

/** Throws if a text of this length is past the limit. */
export function checkLength(name: string, length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new RangeError(
    `Invalid "${name}": expected at most ${MAX_LENGTH} characters, received ${length}`,
  );
}

/** The line feeds in a text. */
export function lineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A token that is shown as it is written. */
function verbatim(raw: string): Tokens.Generic {
  return { type: "verbatim", raw };
}

class GuardedTokenizer extends Tokenizer {
  declare lexer: GuardedLexer;
  /** The labels that this text was the first to define. */
  readonly defined: string[] = [];
  /** The searches that have failed in the paragraph that is being read. */
  unclosed = 0;
  #quotes = 0;

  /** The lexer tries this first wherever a block may begin. */
  override space(source: string): Tokens.Space | undefined {
    this.lexer.noteStart(source);
    return super.space(source);
  }

  override def(source: string): Tokens.Def | undefined {
    const token = FOOTNOTE.test(source) ? undefined : super.def(source);
    if (token && !this.lexer.tokens.links[token.tag]) this.defined.push(token.tag);
    return token;
  }

  override blockquote(source: string): Tokens.Blockquote | undefined {
    const [raw] = this.#quotes < MAX_QUOTES && this.rules.block.blockquote.exec(source) || [];
    if (!raw) return undefined;
    if (raw.split(RESUMPTION).length - 1 > MAX_RESUMPTIONS) {
      return verbatim(raw.trimEnd()) as Tokens.Blockquote;
    }
    this.#quotes++;
    const token = super.blockquote(source);
    this.#quotes--;
    return token;
  }

  override table(source: string): Tokens.Table | undefined {
    const [head, , rule] = this.rules.other.tableHeader.exec(source) ?? [];
    if (!head) return undefined;
    const columns = super.table(head)?.header.length;
    const [raw, , , body = ""] = rule && columns && this.rules.block.table.exec(source) || [];
    if (!raw) return undefined;
    const cells = columns! * (lineFeeds(body.trimEnd()) + 1);
    return cells > Math.min(MAX_CELLS, raw.length * MAX_CELLS_PER_CHARACTER)
      ? verbatim(raw.trimEnd()) as Tokens.Table
      : super.table(source);
  }

  override text(source: string): Tokens.Text | undefined {
    const last = this.lexer.state.lastToken;
    const isLong = last?.type === "text" &&
      last.raw.split("\n", MAX_SINGLE_LINES).length === MAX_SINGLE_LINES;
    const rest = isLong && super.paragraph(source);
    return rest ? { ...rest, type: "text" } : super.text(source);
  }

  #search<Found>(find: () => Found | undefined): Found | undefined {
    if (this.unclosed >= MAX_UNCLOSED) return undefined;
    const found = find();
    if (!found) this.unclosed++;
    return found;
  }

  override emStrong(source: string, masked: string, before = "") {
    const find = () => super.emStrong(source, masked, before);
    const opens = /^(?:\*+[^\s*]|_+[^\s_])/.test(source) &&
      !(source[0] === "_" && /[\p{L}\p{N}]/u.test(before));
    return opens ? this.#search(find) : find();
  }

  override del(source: string, masked: string, before = "") {
    const find = () => super.del(source, masked, before);
    return /^~~?[^\s~]/.test(source) ? this.#search(find) : find();
  }

  override tag(source: string) {
    return /^<[?!]/.test(source) ? this.#search(() => super.tag(source)) : super.tag(source);
  }

  override url(source: string) {
    const address = this.unclosed < MAX_UNCLOSED && BARE_ADDRESS.exec(source);
    if (address === null) return super.url(source);
    return this.#search(() =>
      address && !PUNCTUATION_RUN.test(address[0]) ? super.url(source) : undefined
    );
  }
}

class GuardedLexer extends Lexer {
  /** For each block at the top, the characters from its start to the end of the text. */
  readonly remaining: number[] = [];
  readonly #tokenizer: GuardedTokenizer;
  #depth = 0;

  constructor(tokenizer = new GuardedTokenizer()) {
    super({ gfm: true, tokenizer });
    this.#tokenizer = tokenizer;
    // Before a line that is not indented, the parser reads the one above again for each marker.
    const { other } = tokenizer.rules;
    const nestedBlockMarker = new RegExp(`^${TOO_MANY_MARKERS}${other.nestedBlockMarker.source}`);
    tokenizer.rules = { ...tokenizer.rules, other: { ...other, nestedBlockMarker } };
  }

  noteStart(source: string): void {
    if (this.#depth === 1) this.remaining[this.tokens.length] = source.length;
  }

  override blockTokens<List extends Token[]>(
    source: string,
    tokens: List,
    clipped?: boolean,
  ): List {
    return this.#deeper(source, tokens, () => super.blockTokens(source, tokens, clipped));
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    if (this.#depth === 0) this.#tokenizer.unclosed = 0;
    return this.#deeper(source, tokens, () => super.inlineTokens(source, tokens));
  }

  #deeper<List extends Token[]>(source: string, tokens: List, lex: () => unknown): List {
    if (this.#depth > MAX_NESTING) tokens.push(verbatim(source));
    else {
      this.#depth++;
      lex();
      this.#depth--;
    }
    return tokens;
  }
}

/** Text that overflows the stack of one of the parser's patterns is shown as it is written. */
function orVerbatim(text: string, lex: () => Token[]): Token[] {
  try {
    return lex();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [verbatim(text)];
  }
}

/** The blocks of a text with LF line ends, without their inline tokens, and where each begins. */
export function outline(text: string): { tokens: Token[]; starts: number[] } {
  const lexer = new GuardedLexer();
  const tokens = orVerbatim(text, () => lexer.blockTokens(text, lexer.tokens));
  return { tokens, starts: tokens.map((_, index) => text.length - lexer.remaining[index]) };
}

/** Parses the parts of one document in order, so that each knows the links defined before it. */
export class DocumentParser {
  readonly #links: Links = Object.create(null);

  /** The tokens of the next part. Of a draft, which will be parsed again, nothing is remembered. */
  parse(text: string, isDraft = false): Token[] {
    const tokenizer = new GuardedTokenizer(), lexer = new GuardedLexer(tokenizer);
    lexer.tokens.links = this.#links;
    const tokens = orVerbatim(text, () => lexer.lex(text));
    if (isDraft) { for (const label of tokenizer.defined) delete this.#links[label]; }
    return tokens;
  }
}
