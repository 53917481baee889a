// Splits delimited text in one pass, with mixed line ends, spaces around fields, and offsets.
import { unitEscape } from "../../core/values.ts";
import { type Splitter, wholeLinesOf } from "./split.ts";

/** How fields are separated and quoted. */
export interface Syntax {
  /** Empty for a file of one column. */
  delimiter: string;
  quote: string | false;
  /** What stands before a quote inside quotes. With `false`, one closes only at the field's end. */
  escape: string | false;
  comment?: string;
  /** In a file of CRLF or CR lines, the breaks inside quotes are of that kind too. */
  usesReturns?: boolean;
}

const SPACE = 32, LF = 10, CR = 13;

/** The offset of the quote that closes a field whose text begins at `from`, or -1. */
function closerOf({ delimiter, quote, escape }: Syntax, text: string, from: number): number {
  const endsField = (at: number) => {
    while (text.charCodeAt(at) === SPACE && !delimiter.includes(" ")) at++;
    return text[at] === "\n" || text[at] === "\r" ||
      (delimiter !== "" && text.startsWith(delimiter, at));
  };
  for (let at = from; (at = text.indexOf(quote as string, at)) >= 0; at++) {
    if (escape === false) {
      if (endsField(at + 1)) return at;
      continue;
    }
    let before = at;
    while (escape !== quote && before > from && text[before - 1] === escape) before--;
    if ((at - before) % 2 === 1) continue;
    if (text[at + 1] !== quote) return at;
    at++;
  }
  return -1;
}

/** Gives a quoted field's text. */
function unquoter({ quote, escape, usesReturns }: Syntax): (inner: string) => string {
  const coded = (character: string | false) => unitEscape(String(character));
  const own = escape && escape !== quote
    ? `${coded(escape)}([${coded(escape)}${coded(quote)}])|`
    : "";
  const escaped = new RegExp(`${own}${coded(quote)}(${coded(quote)})`, "g");
  return (inner) => {
    if (own || inner.includes(quote as string)) inner = inner.replace(escaped, own ? "$1$2" : "$1");
    return usesReturns && inner.includes("\r") ? inner.replace(/\r\n?/g, "\n") : inner;
  };
}

function nextOrEnd(text: string, mark: string, from: number): number {
  const found = text.indexOf(mark, from);
  return found < 0 ? text.length : found;
}

/** Which fields of a record stand in quotes. */
export function quotedFields(syntax: Syntax, record: string): boolean[] {
  const { delimiter, quote } = syntax, quoted: boolean[] = [];
  if (!quote || !record.includes(quote)) return quoted;
  for (let at = 0; at < record.length; at += delimiter.length) {
    while (record.charCodeAt(at) === SPACE && !delimiter.includes(" ")) at++;
    quoted.push(record[at] === quote);
    if (record[at] === quote) at = Math.max(at, closerOf(syntax, record, at + 1)) + 1;
    at = delimiter ? nextOrEnd(record, delimiter, at) : record.length;
  }
  return quoted;
}

/** Matches a line of so many fields, with no quotes, that is not blank. One search beats one for each field. */
function plainLine({ delimiter, quote }: Syntax, width: number): RegExp | undefined {
  if (delimiter.length !== 1) return undefined;
  const cut = unitEscape(delimiter), text = `[^${cut}${quote ? unitEscape(quote) : ""}\\r\\n]`;
  return new RegExp(`(?! )${text}+(?:${cut}${text}*){${width - 1}}\\r?\\n`, "y");
}

/** The splitter for a syntax. */
export function delimitedSplitter(syntax: Syntax): Splitter {
  const { delimiter, quote, comment } = syntax, unquote = unquoter(syntax);
  const trims = !delimiter.includes(" "), quoteCode = quote ? quote.charCodeAt(0) : -1;
  return (text, visit, skims) => {
    const length = wholeLinesOf(text),
      plain = skims && comment === undefined && plainLine(syntax, skims);
    const usual = new Array<string>(skims ?? 0).fill("x");
    // The next of each mark is remembered, so that one which is rare is not sought again and again.
    let feed = -1, carriage = -1, cut = delimiter ? -1 : text.length, at = 0;
    while (at < length) {
      if (plain && (plain.lastIndex = at, plain.test(text))) {
        visit(usual, at, at = plain.lastIndex);
        continue;
      }
      const start = at, fields: string[] = [];
      const isComment = comment !== undefined && text.startsWith(comment, at);
      let lineEnd = -1;
      for (;;) {
        if (trims) { while (text.charCodeAt(at) === SPACE) at++; }
        const isQuoted = text.charCodeAt(at) === quoteCode && !isComment, opener = at;
        if (isQuoted) {
          const closer = closerOf(syntax, text, at + 1);
          if (closer < 0 || closer >= length) return { end: start, fault: { at, unclosed: true } };
          fields.push(skims ? closer > at + 1 ? "x" : "" : unquote(text.slice(at + 1, closer)));
          at = closer + 1;
        }
        if (lineEnd < at) {
          if (feed < at) feed = nextOrEnd(text, "\n", at);
          if (carriage < at) carriage = nextOrEnd(text, "\r", at);
          lineEnd = feed < carriage ? feed : carriage;
        }
        if (cut < at) cut = nextOrEnd(text, delimiter, at);
        const isLast = cut >= lineEnd || isComment;
        let end = isLast ? lineEnd : cut;
        if (trims || isQuoted) { while (end > at && text.charCodeAt(end - 1) === SPACE) end--; }
        if (!isQuoted) fields.push(skims ? end > at ? "x" : "" : text.slice(at, end));
        else if (end > at && text.slice(at, end).trim() !== "") {
          return { end: start, fault: { at: opener, unclosed: false } };
        }
        if (isLast) break;
        at = cut + delimiter.length;
      }
      at = lineEnd +
        (text.charCodeAt(lineEnd) === CR && text.charCodeAt(lineEnd + 1) === LF ? 2 : 1);
      if (!isComment) visit(fields, start, at);
    }
    return { end: at };
  };
}
