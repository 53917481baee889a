// The inline tokens of Markdown, as clean and styled text.
import type { Token, Tokens } from "marked";
import {
  layered,
  link,
  type Painter,
  painter,
  rolePainter,
  type TextStyle,
  words,
} from "../core/style.ts";
import { sanitize, stripAnsi } from "../core/text.ts";

/** The named references that documents use. Any other stays as it is written. */
// deno-fmt-ignore
const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0", ensp: "\u2002", emsp: "\u2003",
  copy: "©", reg: "®", trade: "™", hellip: "…", mdash: "—", ndash: "–", lsquo: "‘", rsquo: "’",
  ldquo: "“", rdquo: "”", laquo: "«", raquo: "»", times: "×", divide: "÷", plusmn: "±", deg: "°",
  middot: "·", bull: "•", larr: "←", rarr: "→", uarr: "↑", darr: "↓", le: "≤", ge: "≥", ne: "≠",
  euro: "€", pound: "£", yen: "¥", sect: "§", para: "¶", check: "✓", auml: "ä", ouml: "ö", uuml: "ü",
  eacute: "é", szlig: "ß",
};
const SAFE_ADDRESS = /^(https?|mailto|file):/i;
/** Each line of a link repeats its address, so a longer one is shown and not linked. */
const MAX_ADDRESS = 2083;

/** Text with a picture in place of each control character, so that no escape sequence is left. */
export function harmless(text: string): string {
  return sanitize(
    text.replace(/[\x1b\x80-\x9f]/g, (control) => control === "\x1b" ? "␛" : "\ufffd"),
  );
}

function decode(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]+));/gi, (whole, digits, name) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
    const code = Number(`0${digits}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code).toWellFormed() : "\ufffd";
  });
}

function painted(text: string, paint: Painter): string {
  return text.split("\n").map(paint).join("\n");
}

/** Spells inline tokens. */
export class InlineSpeller {
  readonly #showsAddresses: boolean;

  constructor(showsAddresses: boolean) {
    this.#showsAddresses = showsAddresses;
  }

  /** The tokens as one text. */
  spell(tokens: readonly Token[] = []): string {
    return tokens.map((token) => this.#spellOne(token as Tokens.Generic)).join("");
  }

  #link(label: string, href: string): string {
    const address = harmless(href).replaceAll("\n", ""), plain = stripAnsi(label);
    const isLinked = SAFE_ADDRESS.test(address) && address.length <= MAX_ADDRESS,
      shown = label || address;
    const text = painted(shown, layered([rolePainter("accent"), painter({ underline: true })]));
    const isSame = label === "" || address === "" ||
      address.replace(/^(mailto:|https?:\/\/)/, "") === plain || address === plain;
    const after = isSame || (isLinked && !this.#showsAddresses)
      ? ""
      : ` ${rolePainter("hint")(`(${address})`)}`;
    return (isLinked ? painted(text, (line) => link(line, address)) : text) + after;
  }

  #caption({ tokens }: { tokens?: Token[] }): string {
    return `[${this.spell(tokens) || words().image}]`;
  }

  #spellOne(token: Tokens.Generic): string {
    const inner = (style: TextStyle) => painted(this.spell(token.tokens), painter(style));
    switch (token.type) {
      case "strong":
        return inner({ bold: true });
      case "em":
        return inner({ italic: true });
      case "del":
        // Between single tildes, `5~10 and 20~30` would print as other numbers.
        return token.raw.startsWith("~~") ? inner({ strike: true }) : `~${inner({})}~`;
      case "codespan":
        return painted(harmless(token.text), rolePainter("warning"));
      case "link":
        // An address that stands for itself is taken as it is written.
        if (!token.raw.startsWith("[")) return this.#link(harmless(token.text), token.href);
        // A badge is a picture in a link, and only the link's address matters.
        return this.#link(
          token.tokens!.map((one) => one.type === "image" ? this.#caption(one) : this.spell([one]))
            .join(""),
          decode(token.href),
        );
      case "image":
        return this.#link(this.#caption(token), decode(token.href));
      case "br":
        return "\n";
      case "checkbox":
        return "";
      case "escape":
        return harmless(token.text);
      case "verbatim":
        return harmless(token.raw);
      case "html":
        if (token.raw.startsWith("<!--")) return "";
        return /^<br\s*\/?>$/i.test(token.raw) ? "\n" : harmless(token.raw);
      default:
        return token.tokens
          ? this.spell(token.tokens)
          : harmless(decode(token.raw.replace(/(?<! ) *\n */g, " ")));
    }
  }
}
