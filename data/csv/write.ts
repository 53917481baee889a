// Writing CSV.
import { check, checkOptions } from "../../core/check.ts";
import { PATH, replaceFile } from "../../core/files.ts";
import { countOf } from "../../core/numbers.ts";
import { isNumeric, valueText } from "../../core/values.ts";
import { unspanned } from "../../tables/internal.ts";
import { openData } from "../columns.ts";
import { guarded } from "./formulas.ts";
import { type CsvWriteOptions, WRITE_RULES } from "./options.ts";

/** Every delimiter that a reader might guess is quoted, whichever is in use. */
const NEEDS_QUOTES = /[",;|\t\r\n\ufeff]|^\s|\s$|^(sep=|```)/i;
const CHUNK_LENGTH = 1 << 16;

/** A value's whole text, where a table's cell might cut it short. */
function fullText(value: unknown): string {
  if (value instanceof Date) return valueText(value).replace("T00:00:00.000Z", "");
  const isData = Array.isArray(value) ||
    (typeof value === "object" &&
      String(Object.getPrototypeOf(value)?.constructor?.name ?? "Object") === "Object");
  return isData
    ? JSON.stringify(value, (_, item) => typeof item === "bigint" ? String(item) : item)
    : valueText(value);
}

function fieldWriter(options: CsvWriteOptions): (value: unknown) => string {
  const { delimiter = ",", decimal = ".", missing = "", escapeFormulas = true } = options;
  const quoted = (text: string, needed: boolean) =>
    needed || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  return (value) => {
    if (isNumeric(value)) {
      // Written out, a number past 2^53 would claim digits that it does not have.
      const inexact = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
      return quoted((inexact ? value.toExponential() : String(value)).replace(".", decimal), false);
    }
    const isMissing = value === null || value === undefined,
      text = isMissing ? missing : fullText(value);
    return quoted(
      escapeFormulas && !isMissing ? guarded(text) : text,
      NEEDS_QUOTES.test(text),
    );
  };
}

function* csvChunks(data: unknown, options: CsvWriteOptions): Generator<string> {
  checkOptions(options, WRITE_RULES);
  const { delimiter = ",", header = true, bom } = options, field = fieldWriter(options);
  const { names, height, readers } = openData(data);
  if (typeof header === "object" && header.length !== names.length && height > 0) {
    throw new RangeError(
      `Invalid "header": expected ${countOf(names.length, "name")}, received ${header.length}`,
    );
  }
  const line = (values: readonly unknown[]) =>
    values.length === 0 ? "" : `${values.map(field).join(delimiter) || '""'}\n`;
  let chunk = (bom ? "\ufeff" : "") + (header ? line(header === true ? names : header) : "");
  for (let row = 0; row < height; row++) {
    chunk += line(readers.map((read) => unspanned(read(row))));
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/**
 * Spells data as CSV, with a line feed after each row. Text that a spreadsheet would run as a
 * formula gets a leading `'`.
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
 * needs permission to read and write in the file's folder.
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
