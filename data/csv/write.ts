// Writing CSV.
import { check, checkOptions } from "../../core/check.ts";
import { PATH, replaceFile } from "../../core/files.ts";
import { countOf } from "../../core/numbers.ts";
import { isNumeric } from "../../core/values.ts";
import { unspanned } from "../../tables/internal.ts";
import { openData } from "../columns.ts";
import { REMARK } from "./comments.ts";
import { guarded } from "./formulas.ts";
import { type CsvWriteOptions, WRITE_RULES } from "./options.ts";
import { TOTAL } from "./reader.ts";
import { RecordReader } from "./records.ts";
import { wholeText } from "./whole_text.ts";

/** Every delimiter that a reader might guess is quoted, whichever is in use. */
const NEEDS_QUOTES = /[",;|\t\r\n\ufeff]|^\s|\s$|^(sep=|```)/i;
const CHUNK_LENGTH = 1 << 16;

/** The delimiters that reading finds with no help. */
const DETECTED = [",", ";", "\t", "|"];
/** So many of the first rows, or of their characters, are read back: as many as show a dialect. */
const CHECKED_ROWS = 1001, CHECKED_LENGTH = 1 << 20;

/** Whether the text holds the delimiter, or ends so that the next one would seem to come early. */
function runsInto(text: string, delimiter: string): boolean {
  return delimiter.length === 1
    ? text.includes(delimiter)
    : (text + delimiter).indexOf(delimiter) < text.length;
}

/** Spells one value as a field. With `quotesText`, all text gets quotes. */
export function fieldWriter(
  options: CsvWriteOptions,
  quotesText: boolean,
): (value: unknown) => string {
  const { delimiter = ",", decimal = ".", missing = "", escapeFormulas = true } = options;
  const quoted = (text: string, needed: boolean) =>
    needed || runsInto(text, delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  return (value) => {
    if (isNumeric(value)) {
      // Written out, a number past 2^53 would claim digits that it does not have.
      const inexact = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
      return quoted((inexact ? value.toExponential() : String(value)).replace(".", decimal), false);
    }
    const isMissing = value === null || value === undefined,
      text = isMissing ? missing : wholeText(value);
    return quoted(
      escapeFormulas && !isMissing ? guarded(text) : text,
      NEEDS_QUOTES.test(text) || (quotesText && text !== ""),
    );
  };
}

function lineOf(fields: readonly string[], delimiter: string): string {
  return fields.length === 0 ? "" : `${fields.join(delimiter) || '""'}\n`;
}

const MISREAD = 0, DOUBTED = 1, CLEAR = 2;

/** How well rows of written fields fare with a reader that must find their dialect. */
function clarityOf(rows: string[][], { delimiter = ",", header = true }: CsvWriteOptions): number {
  const read: string[][] = [];
  let clarity = CLEAR;
  const reader = new RecordReader(
    {
      delimiter: DETECTED.includes(delimiter) ? undefined : delimiter,
      header: header ? undefined : false,
      emptyRows: "keep",
    },
    () => clarity = DOUBTED,
    (fields) => read.push(fields),
  );
  try {
    reader.push(rows.map((fields) => lineOf(fields, delimiter)).join(""), true);
  } catch (error) {
    if (error instanceof SyntaxError) return MISREAD;
    throw error;
  }
  if (header) read.unshift(reader.layout!.header);
  const isSame = (field: string, row: number, column: number) => {
    const text = field[0] === '"' ? field.slice(1, -1).replaceAll('""', '"') : field;
    return (header && row === 0 ? text.trim() : text) === read[row][column];
  };
  const isRight = read.length === rows.length &&
    rows.every((fields, row) => fields.every((field, column) => isSame(field, row, column)));
  return isRight ? clarity : MISREAD;
}

function* csvChunks(data: unknown, options: CsvWriteOptions): Generator<string> {
  checkOptions(options, WRITE_RULES);
  const { delimiter = ",", header = true, bom } = options;
  const { names, height, readers } = openData(data);
  if (typeof header === "object" && header.length !== names.length && height > 0) {
    throw new RangeError(
      `Invalid "header": expected ${countOf(names.length, "name")}, received ${header.length}`,
    );
  }
  const valuesAt = (row: number) => readers.map((read) => unspanned(read(row)));
  const top: (readonly unknown[])[] = header ? [header === true ? names : header] : [];
  let field = fieldWriter(options, false), rows = top.map((values) => values.map(field)), row = 0;
  for (let length = 0; row < Math.min(height, CHECKED_ROWS) && length < CHECKED_LENGTH; row++) {
    top.push(valuesAt(row));
    rows.push(top.at(-1)!.map(field));
    for (const text of rows.at(-1)!) length += text.length + 1;
  }
  // Bare text may pass for a comment, a title or aligned columns. Then all text gets quotes.
  // Names that look like the text below them are told from it by having quotes alone.
  const plain = field, quoting = fieldWriter(options, true);
  let clarity = clarityOf(rows, options);
  for (const cell of [quoting, plain]) {
    if (clarity === CLEAR) break;
    const quoted = top.map((values, at) => values.map(header && at === 0 ? quoting : cell));
    const reached = clarityOf(quoted, options);
    if (reached > clarity) [field, rows, clarity] = [cell, quoted, reached];
  }
  // Quotes tell a last row from one of totals.
  const lastRow = row === height && height > 0 ? rows.at(-1)! : [];
  if (TOTAL.test(lastRow[0])) lastRow[0] = `"${lastRow[0]}"`;
  let chunk = (bom ? "\ufeff" : "") + rows.map((fields) => lineOf(fields, delimiter)).join("");
  for (; row < height; row++) {
    const values = valuesAt(row), fields = values.map(field);
    if (REMARK.test(fields[0]) || (row === height - 1 && TOTAL.test(fields[0]))) {
      fields[0] = quoting(values[0]);
    }
    chunk += lineOf(fields, delimiter);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/**
 * Spells data as CSV, with a line feed after each row. Text that a spreadsheet would run as a
 * formula gets a leading `'`. Sets, Maps, bytes, arrays and objects are written whole, as JSON.
 *
 * @param data A DataTable, or anything else that `table` accepts.
 * @param options The dialect.
 * @returns The text.
 */
export function formatCsv(data: unknown, options: CsvWriteOptions = {}): string {
  return [...csvChunks(data, options)].join("");
}

/**
 * Writes {@link formatCsv}'s text in UTF-8, atomically: a failure leaves the old file whole. It
 * needs permission to read and write in the file's folder. A link is followed, a pipe or a device
 * is written to, and a read-only file is an error.
 *
 * @param path The file.
 * @param data A DataTable, or anything else that `table` accepts.
 * @param options The dialect.
 */
export async function writeCsv(
  path: string | URL,
  data: unknown,
  options: CsvWriteOptions = {},
): Promise<void> {
  check("path", path, PATH);
  const encoder = new TextEncoder();
  await replaceFile(path, csvChunks(data, options).map((chunk) => encoder.encode(chunk)));
}
