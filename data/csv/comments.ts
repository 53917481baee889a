// Lines that begin with a comment's mark, and whether they are comments.
import { isYear, weighHeader } from "./header.ts";
import { type Reading, readWith } from "./reading.ts";
import { usedWidth } from "./split.ts";

/** A line that reads like a comment. */
export const REMARK = /^(#+|\/\/) /;
const COMMENT_MARKS = ["#", "//", "%"];

/**
 * The mark with which a record below the header begins, if it looks like a comment. One that `fits`
 * the header must read as prose, unlike `#ff0000,red` and `# of beds,3`.
 */
export function commentMarkOf(
  text: string,
  start: number,
  end: number,
  fits: boolean,
): string | undefined {
  const mark = text[start] === "#" ? "#" : text[start] === "/" && text[start + 1] === "/" && "//";
  if (!mark) return undefined;
  const line = text.slice(start, end);
  if (fits) return REMARK.test(line) && !/[,;\t|]-?\d/.test(line) ? mark : undefined;
  return REMARK.test(line) || !/[,;\t|]/.test(line) ? mark : undefined;
}

/** The length of the comments and blank lines at the start of a text, and where the last comment begins. */
export function leadingComments(text: string): { end: number; last: number; count: number } {
  // `#` is a common name for a first column.
  const mark = /^\s*[#%][,;\t|]/.test(text)
    ? undefined
    : COMMENT_MARKS.find((one) => text.trimStart().startsWith(one));
  const found = { end: 0, last: 0, count: 0 };
  for (const { 0: line, index } of mark ? text.matchAll(/[^\r\n]*(?:\r\n?|\n)/g) : []) {
    if (line.startsWith(mark!)) [found.last, found.count] = [index, found.count + 1];
    else if (line.trim() !== "") break;
    found.end = index + line.length;
  }
  return found.count > 0 ? found : { end: 0, last: 0, count: 0 };
}

/** Whether a last comment is the header, or the first row, of the table below it. */
export function belongsToTable(line: string, count: number, below: Reading): boolean {
  const [own] = readWith(below.split, line).rows, rows = below.rows.map(({ fields }) => fields);
  if (!own || below.titleRows > 0 || rows.length === 0) return rows.length === 0;
  const isProse = /^[#%/]+ /.test(line);
  if (rows[0].length < 2) {
    return !isProse || (count === 1 && weighHeader(rows[0], rows.slice(1)).data.length > 0);
  }
  if (count === 1 && !isProse && own.fields.length > 1 && own.fields.length >= usedWidth(rows[0])) {
    return true;
  }
  if (own.fields.length !== rows[0].length) return false;
  const { data, names } = weighHeader(rows[0], rows.slice(1));
  // As in "# of beds,City" above "100+,Oslo". Prose has a space after its commas.
  const isLikeNames = count === 1 && own.fields.every(Boolean) && !/[,;:] /.test(line);
  if (isLikeNames && rows[0].some((field) => /^[<>]?[\d.]+\+?$/.test(field) && !isYear(field))) {
    return true;
  }
  return names === 0 && (data.length > 0 || count === 1 || !isProse);
}
