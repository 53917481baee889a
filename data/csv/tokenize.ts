// The one call of papaparse, with what it leaves to its caller: mixed line ends, spaces, line numbers.
import Papa from "papaparse";

/** The records in some whole lines of text. A blank line is a record with one empty field. */
export interface Tokens {
  records: string[][];
  /** A quote that is open at the end, or that text follows, and the lines before it. */
  fault?: { unclosed: boolean; linesBefore: number };
}

interface PapaResult {
  data: string[][];
  errors: { code: string; row: number; index: number }[];
}

/** The number of line feeds in a text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The number of lines that some records took. */
export function linesOf(records: readonly string[][]): number {
  return records.reduce((total, fields) => total + 1 + countLines(fields.join("")), 0);
}

/** Outside quotes, makes every line end a line feed and takes the spaces off each field. */
export function tidy(text: string, delimiter: string): string {
  const trims = !delimiter.includes(" ");
  const signs = trims ? [" \n", "\n ", ` ${delimiter}`, `${delimiter} `] : [];
  if (!text.includes("\r") && text[0] !== " " && !signs.some((sign) => text.includes(sign))) {
    return text;
  }
  const edge = `${delimiter.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}|[\r\n]`,
    quoted = '("[^"]*(?:""[^"]*)*"?)';
  const pattern = trims
    ? `(?<=^|${edge})(?: *${quoted}| +)|(?<! ) +(?=${edge})`
    : `(?<=^|${edge})${quoted}`;
  return text.replace(
    new RegExp(`${pattern}|\r\n?`, "g"),
    (found, field) => field ?? (found[0] === "\r" ? "\n" : ""),
  );
}

/** Splits tidy text that ends with a line feed. The records stop before any fault. */
export function tokenize(text: string, delimiter: string): Tokens {
  // Papaparse drops a byte-order mark at the start of its input, which here may be mid-file.
  const guard = text[0] === "\ufeff" ? "\n" : "";
  const { data, errors: [error] }: PapaResult = Papa.parse(guard + text, {
    delimiter,
    newline: "\n",
  });
  const records = data.slice(guard.length, error ? error.row : -1);
  if (!error) return { records };
  const linesBefore = countLines(text.slice(0, error.index - guard.length));
  return { records, fault: { unclosed: error.code === "MissingQuotes", linesBefore } };
}

/** The number of fields, less the empty ones at the end. */
export function usedWidth(fields: readonly string[]): number {
  let width = fields.length;
  while (width > 0 && fields[width - 1] === "") width--;
  return width;
}
