// The style and link in force at a point in a text.
import { escapeEnd, nextEscape } from "./escape.ts";

/** The bit of each on-or-off attribute is 1 shifted by its SGR code. */
export const Attribute = {
  bold: 1 << 1,
  dim: 1 << 2,
  italic: 1 << 3,
  inverse: 1 << 7,
  strike: 1 << 9,
} as const;

const OVERLINE = 1 << 10;
// A code that we cannot undo on its own, such as another font. Only a full reset ends it.
const FOREIGN = 1 << 11;
// Each SGR code that turns attributes off, with their bits.
const CLOSERS = new Map([
  [22, Attribute.bold | Attribute.dim],
  [23, Attribute.italic],
  [25, 1 << 5 | 1 << 6],
  [27, Attribute.inverse],
  [28, 1 << 8],
  [29, Attribute.strike],
  [55, OVERLINE],
]);

/** Styles and a link. The strings are SGR parameters as they were written, or empty. */
export class Pen {
  attributes = 0;
  underline = "";
  fg = "";
  bg = "";
  underlineColor = "";
  /** The whole sequence that opened the link. */
  link = "";

  /** The address of the link in force, or an empty string. */
  get url(): string {
    const terminator = this.link.endsWith("\x1b\\") ? 2 : 1;
    return this.link.slice(this.link.indexOf(";", 4) + 1, -terminator);
  }

  /** Follows the escape sequence from `start` to `end`. Returns whether it is a style or link. */
  apply(text: string, start: number, end: number): boolean {
    const introducer = text.charCodeAt(start);
    const eightBit = introducer !== 0x1b;
    const kind = eightBit ? introducer - 0x40 : text.charCodeAt(start + 1);
    const body = start + (eightBit ? 1 : 2);
    if (body >= end) return false;
    if (kind === 0x5d) return this.#applyLink(text, body, end);
    if (kind !== 0x5b || text.charCodeAt(end - 1) !== 0x6d) return false;
    let code = 0, single = true;
    for (let index = body; index < end - 1; index++) {
      const digit = text.charCodeAt(index) - 0x30;
      if (digit < 0 || digit > 11) return false;
      if (digit > 9) single = false;
      code = code * 10 + digit;
    }
    if (single) this.#applyCode(code, String(code));
    else this.#applyParameters(text.slice(body, end - 1).split(";"));
    return true;
  }

  /** Follows every escape sequence in the text. */
  read(text: string): this {
    for (let at = nextEscape(text, 0); at < text.length;) {
      const end = escapeEnd(text, at);
      this.apply(text, at, end);
      at = nextEscape(text, end);
    }
    return this;
  }

  #applyLink(text: string, body: number, end: number): boolean {
    if (!text.startsWith("8;", body)) return false;
    const bell = text.charCodeAt(end - 1) === 0x07;
    const content = text.slice(body + 2, end - (text.charCodeAt(end - 1) === 0x5c ? 2 : 1));
    const separator = content.indexOf(";");
    if (separator < 0) return false;
    const closes = separator === content.length - 1;
    this.link = closes ? "" : `\x1b]8;${encodeAddress(content)}${bell ? "\x07" : "\x1b\\"}`;
    return true;
  }

  #applyParameters(parameters: string[]): void {
    for (let index = 0; index < parameters.length; index++) {
      let written = parameters[index];
      const code = parseInt(written) || 0;
      if ((code === 38 || code === 48 || code === 58) && !written.includes(":")) {
        const count = Number(parameters[index + 1]) === 2 ? 5 : 3;
        const parts = parameters.slice(index, index + count);
        // Left short, the colour would swallow whichever codes are later written after it.
        while (parts.length < count) parts.push("0");
        written = parts.join(";");
        index += count - 1;
      }
      this.#applyCode(code, written);
    }
  }

  #applyCode(code: number, written: string): void {
    if ((code >= 30 && code <= 38) || (code >= 90 && code <= 97)) this.fg = written;
    else if (code === 39) this.fg = "";
    else if ((code >= 40 && code <= 48) || (code >= 100 && code <= 107)) this.bg = written;
    else if (code === 49) this.bg = "";
    else if (code === 0) {
      this.attributes = 0;
      this.underline =
        this.fg =
        this.bg =
        this.underlineColor =
          "";
    } else if (code === 4 || code === 21) this.underline = written === "4:0" ? "" : written;
    else if (code <= 9) this.attributes |= 1 << code;
    else if (code === 24) this.underline = "";
    else if (code === 53) this.attributes |= OVERLINE;
    else if (code === 58) this.underlineColor = written;
    else if (code === 59) this.underlineColor = "";
    else if (CLOSERS.has(code)) this.attributes &= ~CLOSERS.get(code)!;
    else this.attributes |= FOREIGN;
  }

  /** A new pen: this one, with `outer` showing wherever this one says nothing. */
  over(outer: Pen): Pen {
    const pen = new Pen();
    pen.attributes = this.attributes | outer.attributes;
    pen.underline = this.underline || outer.underline;
    pen.fg = this.fg || outer.fg;
    pen.bg = this.bg || outer.bg;
    pen.underlineColor = this.underlineColor || outer.underlineColor;
    pen.link = this.link || outer.link;
    return pen;
  }

  /** Whether another pen has the same styles and link. */
  equals(other: Pen): boolean {
    return this === other ||
      (this.attributes === other.attributes && this.fg === other.fg && this.bg === other.bg &&
        this.underline === other.underline && this.underlineColor === other.underlineColor &&
        this.link === other.link);
  }

  /** The sequences that take a terminal from this pen to `target`. */
  changeTo(target: Pen): string {
    let codes = "";
    let attributes = this.attributes;
    const reset = (attributes & ~target.attributes & FOREIGN) !== 0;
    const from = reset ? PLAIN : this;
    if (reset) [codes, attributes] = [";0", 0];
    if (attributes !== target.attributes) {
      for (const [code, bits] of CLOSERS) {
        if ((attributes & ~target.attributes & bits) === 0) continue;
        codes += `;${code}`;
        attributes &= ~bits;
      }
      for (let code = 1; code <= 10; code++) {
        if (target.attributes & ~attributes & 1 << code) codes += `;${code === 10 ? 53 : code}`;
      }
    }
    if (from.underline !== target.underline) codes += `;${target.underline || 24}`;
    if (from.fg !== target.fg) codes += `;${target.fg || 39}`;
    if (from.bg !== target.bg) codes += `;${target.bg || 49}`;
    if (from.underlineColor !== target.underlineColor) codes += `;${target.underlineColor || 59}`;
    const style = codes && `\x1b[${codes.slice(1)}m`;
    if (this.link === target.link) return style;
    const closer = this.link && (this.link.endsWith("\x07") ? "\x1b]8;;\x07" : "\x1b]8;;\x1b\\");
    return closer + style + target.link;
  }

  /** The sequences that put this pen in force. */
  open(): string {
    return PLAIN.changeTo(this);
  }

  /** The sequences that end this pen, and leave any other style alone. */
  close(): string {
    return this.changeTo(PLAIN);
  }
}

/** No style and no link. Never changed. */
export const PLAIN: Pen = new Pen();

/** Percent-encodes all but printable ASCII, which is all that a link's sequence may hold. */
export function encodeAddress(url: string): string {
  return url.toWellFormed().replace(/[^ -~]+/g, encodeURIComponent);
}

/** Calls `visit` with each stretch of text between escape sequences, and the pen in force there. */
export function eachRun(text: string, visit: (run: string, pen: Pen) => void): void {
  const pen = new Pen();
  for (let from = 0; from < text.length;) {
    const at = nextEscape(text, from);
    if (at > from) visit(text.slice(from, at), pen);
    if (at === text.length) return;
    from = escapeEnd(text, at);
    pen.apply(text, at, from);
  }
}

/** Rewrites text with each pen replaced by the new one that `change` makes of it. */
export function mapPens(text: string, change: (pen: Pen) => Pen): string {
  let current = PLAIN;
  let result = "";
  eachRun(text, (run, pen) => {
    const wanted = change(pen);
    result += current.changeTo(wanted) + run;
    current = wanted;
  });
  return result + current.close();
}
