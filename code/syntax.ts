// Finding what to colour, with sugar-high, in a bounded time.
import { type ParseOptions, SugarHigh, tokenize } from "sugar-high/core";
import { lang, languages } from "sugar-high/lang";
import {
  type Paint,
  paintLine,
  type Role,
  type SourceLine,
  type Span,
  splitLines,
} from "./line.ts";

/** Characters that one call colours. */
const MAX_COLOURED = 500_000;
/** A longer line is plain. */
const MAX_LINE = 2000;
/** The tokenizer cannot be stopped, and is quadratic on some text, so it gets this much at once. */
const WINDOW = 8000;
/** Milliseconds for each kind of work in one call. */
export const TIME_LIMIT = 1000;

const ROLES: Readonly<Record<string, Role | undefined>> = {
  keyword: "keyword",
  entity: "keyword",
  string: "string",
  class: "constant",
  comment: "comment",
};
/** In these, what the tokenizer calls a property is a key, and not a member after a dot. */
const KEYED = ["json", "css", "html", "hcl"];
/** In these it does not tell a key from a value. */
const KEYS: Readonly<Record<string, RegExp | undefined>> = {
  yaml: /^( *(?:- )?)[\w.-]+(?=:(?: |$))/,
  toml: /^( *)[\w.-]+(?= *=)/,
};
const ALIASES = new Map(Object.entries({
  mjs: "js",
  cjs: "js",
  mts: "ts",
  cts: "ts",
  h: "c",
  hpp: "cpp",
  svg: "xml",
  jsonl: "json",
}));
const PATCH_ROLES: Readonly<Record<string, Role | undefined>> = {
  "+": "added",
  "-": "removed",
  "@": "accent",
};

/** The language of a name, an extension or a path. */
function languageOf(name: string): (typeof languages)[number] | undefined {
  const last = name.split(/[./\\]/).at(-1)!.toLowerCase(), id = lang(ALIASES.get(last) ?? last);
  return languages.find((language) => language.id === id && id !== "plaintext");
}

function roleOf(type: number, id: string): Role | undefined {
  const name = SugarHigh.TokenTypes[type];
  const isKey = name === "property" && KEYED.includes(id);
  return isKey || (name === "sign" && id === "markdown") ? "keyword" : ROLES[name];
}

interface ReadLine {
  readonly spans: Span[];
  /** Whether it begins inside a string or a comment. */
  readonly continues: boolean;
}

/** Only the lengths of the tokens are used, so the tokenizer cannot change the text. */
function read(lines: readonly string[], id: string, config?: ParseOptions): ReadLine[] {
  const found: ReadLine[] = [{ spans: [], continues: false }];
  let start = 0;
  for (const [type, token] of tokenize(`${lines.join("\n")}\n`, config)) {
    const role = roleOf(type, id);
    token.split("\n").forEach(({ length }, index, pieces) => {
      if (index > 0) {
        // A comment may end with its line break, but a string has its quote still to come.
        const isOpen = role === "string" || length > 0 || index < pieces.length - 1;
        found.push({ spans: [], continues: isOpen && role !== undefined });
        start = 0;
      }
      if (role && length > 0) found.at(-1)!.spans.push({ start, end: start + length, role });
      start += length;
    });
  }
  return lines.map((line, index) => {
    const { spans, continues } = found[index] ?? { spans: [], continues: false };
    const key = continues ? undefined : KEYS[id]?.exec(line);
    if (key) spans.push({ start: key[1].length, end: key[0].length, role: "keyword" });
    return { spans, continues };
  });
}

/** Where to start afresh: the least indented line of the second half, outside any token. */
function seamOf(lines: readonly string[], found: readonly ReadLine[]): number | undefined {
  let seam: number | undefined, least = Infinity;
  for (let index = 1; index < lines.length; index++) {
    if (found[index].continues) continue;
    const indent = lines[index].search(/\S/);
    const depth = index < lines.length / 2 || indent < 0 ? Infinity : indent;
    if (depth <= least) [seam, least] = [index, depth];
  }
  return seam;
}

/** Colours the sources of one call, until its allowance of characters or of time is used. */
export class Colourer {
  readonly #now: () => number;
  #characters = MAX_COLOURED;
  #time = TIME_LIMIT;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
  }

  /** Each line with its spans, which are none in an unknown language. */
  colour(lines: readonly string[], name = ""): SourceLine[] {
    const language = languageOf(name), spans: Span[][] = [];
    if (language?.id === "diff") {
      return lines.map((text) => {
        const role = PATCH_ROLES[text[0]];
        return { text, spans: role ? [{ start: 0, end: text.length, role }] : [] };
      });
    }
    // A token that outlasts a window is opened again in the next, by its first line.
    let opener: string[] = [];
    while (language && spans.length < lines.length && this.#characters > 0 && this.#time > 0) {
      const window = [...opener], began = this.#now();
      let next = spans.length;
      for (let size = 0; next < lines.length && size < WINDOW; next++) {
        window.push(lines[next].length > MAX_LINE ? "" : lines[next]);
        size += window.at(-1)!.length + 1;
      }
      const found = read(window, language.id, language.config);
      const seam = next < lines.length ? seamOf(window, found) : window.length;
      for (let index = opener.length; index < (seam ?? window.length); index++) {
        spans.push(found[index].spans);
        this.#characters -= window[index].length + 1;
      }
      opener = seam === undefined ? [window[0]] : [];
      this.#time -= this.#now() - began;
    }
    return lines.map((text, index) => ({ text, spans: spans[index] ?? [] }));
  }
}

/** A source as safe lines in the theme's colours, not wrapped. An empty source has none. */
export function colouredLines(source: string, language: string, paint: Paint): string[] {
  return new Colourer().colour(splitLines(source), language).map((line) => paintLine(line, paint));
}
