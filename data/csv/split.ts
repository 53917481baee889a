// What every way of splitting text into records has in common.

/** Takes one record, and the offsets of its text. A blank line is a record with one empty field. */
export type Visit = (fields: string[], start: number, end: number) => void;

/** How far a text was split. */
export interface SplitResult {
  /** The offset after the last whole record. */
  end: number;
  /** A quote that is open at the end, or that text follows. */
  fault?: { at: number; unclosed: boolean };
}

/**
 * Splits the whole lines of a text. With `skims`, the usual number of fields, it tells only how many a
 * record has, whether it is blank, and in a record of another length, which are empty.
 */
export type Splitter = (text: string, visit: Visit, skims?: number) => SplitResult;

/** The number of line ends, of any kind, before an offset. */
export function countLines(text: string, end: number): number {
  let count = 0;
  for (let at = -1; (at = text.indexOf("\n", at + 1)) >= 0 && at < end;) count++;
  for (let at = -1; (at = text.indexOf("\r", at + 1)) >= 0 && at < end;) {
    if (text.charCodeAt(at + 1) !== 10) count++;
  }
  return count;
}

/** The offset after so many lines, or -1 if there are fewer. */
export function offsetAfter(text: string, lines: number, from = 0): number {
  const ending = /\r\n?|\n/g;
  ending.lastIndex = from;
  for (let line = 0; line < lines; line++) if (!ending.test(text)) return -1;
  return ending.lastIndex;
}

/** The length of the whole lines. A CR at the very end might yet become a CRLF. */
export function wholeLinesOf(text: string): number {
  const end = text.lastIndexOf("\n") + 1;
  return end + text.slice(end, -1).lastIndexOf("\r") + 1;
}

/** The number of fields, less the empty ones at the end. */
export function usedWidth(fields: readonly string[]): number {
  let width = fields.length;
  while (width > 0 && fields[width - 1] === "") width--;
  return width;
}

/** A splitter for records of one line each. `fieldsOf` gives nothing for a line that is no data. */
export function lineSplitter(
  fieldsOf: (line: string) => string[] | undefined,
  comment?: string,
): Splitter {
  return (text, visit) => {
    const end = wholeLinesOf(text);
    for (
      const { 0: whole, 1: line, index } of text.slice(0, end).matchAll(/([^\r\n]*)(?:\r\n?|\n)/g)
    ) {
      const fields = comment && line.startsWith(comment) ? undefined : fieldsOf(line);
      if (fields) visit(fields, index, index + whole.length);
    }
    return { end };
  };
}
