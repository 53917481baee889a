// Reading a whole table.
import { check, checkOptions, either, quote, STRING, typed } from "../../core/check.ts";
import { adoptColumns, type DataTable } from "../data_table.ts";
import { unpacked } from "./gzip.ts";
import { checkInput, chunksOf, type CsvInput, openInput } from "./input.ts";
import { checkSize, type CsvOptions, READ_RULES } from "./options.ts";
import { type Chunk, CsvReader } from "./reader.ts";

const TEXT_OR_BYTES = either(STRING, typed("a Uint8Array", (value) => value instanceof Uint8Array));
/** Reading a large input in pieces lets go of each piece's records before the next. */
const PIECE = 1 << 18;

/** The strings that a column has seen lately, in so many slots. A wide table does without. */
const SLOTS = 256, MOST_SHARING_COLUMNS = 256;

/** An equal string from earlier in the column, if one is at hand. Keeping one copy spares the collector. */
function shared(field: string, column: number, seen: string[]): string {
  const { length } = field;
  if (length < 2 || column >= MOST_SHARING_COLUMNS) return field;
  const hash = length * 7 + field.charCodeAt(0) * 31 + field.charCodeAt(length >> 1) * 17 +
    field.charCodeAt(length - 1);
  const slot = column * SLOTS + hash % SLOTS, earlier = seen[slot];
  return earlier === field ? earlier : seen[slot] = field;
}

function tableReader<Row>(options: CsvOptions): [CsvReader, () => DataTable<Row>] {
  checkOptions(options, READ_RULES);
  const cells: string[][] = [], seen: string[] = [];
  const reader: CsvReader = new CsvReader(options, (fields) => {
    reader.examine(fields);
    while (cells.length < fields.length && cells.length < reader.columns.length) {
      cells.push(new Array(cells[0]?.length ?? 0).fill(""));
      if (cells.length <= MOST_SHARING_COLUMNS) seen.push(...new Array(SLOTS).fill(""));
    }
    for (let column = 0; column < cells.length; column++) {
      cells[column].push(shared(fields[column] ?? "", column, seen));
    }
  });
  return [reader, () => {
    reader.end();
    return adoptColumns(
      new Map(
        reader.settle().map((column, index) => {
          return [
            column.name,
            column.readAll(cells[index] ?? new Array(cells[0]?.length ?? 0).fill("")),
          ];
        }),
      ),
    );
  }];
}

/**
 * Reads CSV as people really save it. Types are inferred from whole columns, and never at a loss.
 *
 * @param input The text, or its bytes in any detected encoding.
 * @param options Whatever should not be detected.
 * @returns The table. `Row` is the caller's claim, and is not checked.
 */
export function parseCsv<Row = Record<string, unknown>>(
  input: string | Uint8Array,
  options: CsvOptions = {},
): DataTable<Row> {
  check("input", input, TEXT_OR_BYTES);
  checkSize(input.length);
  const [reader, finish] = tableReader<Row>(options);
  if (typeof input === "string" && /^[^\n,;\t]{1,500}\.[ct]sv$/i.test(input)) {
    reader.warn(`${quote(input)} was read as the text of a file: use readCsv() for a path`);
  }
  for (let at = 0; at < input.length; at += PIECE) reader.push(input.slice(at, at + PIECE));
  return finish();
}

/**
 * Reads a file, a URL or a stream as {@link parseCsv} does.
 *
 * @param input A path, a URL or a stream. Gzip is unpacked.
 * @param options Whatever should not be detected.
 * @returns The table.
 */
export async function readCsv<Row = Record<string, unknown>>(
  input: CsvInput,
  options: CsvOptions = {},
): Promise<DataTable<Row>> {
  checkInput(input);
  const [reader, finish] = tableReader<Row>(options),
    { stream, fileSize = 0 } = await openInput(input);
  // Gzip is unpacked whole before any of it is parsed, so that too much is refused before the work.
  let size = 0, held: Chunk[] | undefined;
  for await (const chunk of chunksOf(unpacked(stream, () => held = []), false)) {
    checkSize(Math.max(fileSize, size += chunk!.length));
    if (held) held.push(chunk!);
    else reader.push(chunk);
  }
  for (held?.reverse(); held?.length;) reader.push(held.pop());
  return finish();
}
