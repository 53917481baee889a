// Reading rows one by one, in constant memory.
import { checkOptions } from "../../core/check.ts";
import { rowMaker } from "../columns.ts";
import { changedError } from "./changes.ts";
import type { ColumnType } from "./column_type.ts";
import { unpacked } from "./gzip.ts";
import { checkInput, chunksOf, type CsvInput, openInput } from "./input.ts";
import { type CsvOptions, READ_RULES } from "./options.ts";
import { warningOnce } from "./problems.ts";
import { CsvReader } from "./reader.ts";
import { usedWidth } from "./split.ts";

/** How many rows settle the types of a source that cannot be read twice. */
export const SAMPLE_ROWS = 10_000;

/** Makes rows of records, under settled types. */
function rowTyper(
  reader: CsvReader,
  settled: ColumnType[],
  isRagged: boolean,
): (fields: string[]) => unknown {
  const place = () => ({ line: reader.records.line });
  let columns = settled, make = rowMaker(columns.map(({ name }) => name));
  return (fields) => {
    if (usedWidth(fields) > columns.length) {
      if (!isRagged) {
        throw reader.records.failure(
          'has a value in a column that has no name, and was empty so far: set "ragged" to true',
          "ragged",
        );
      }
      columns = [...columns, ...reader.columns.slice(columns.length, usedWidth(fields))];
      make = rowMaker(columns.map(({ name }) => name));
    }
    return make((index) => reader.lateValue(columns[index], fields[index] ?? "", place));
  };
}

/** The rows in batches. With what the `first` pass over a file found, this is the second. */
async function* batchesOf(
  input: CsvInput,
  options: CsvOptions,
  first?: { columns: ColumnType[]; header: string },
): AsyncGenerator<unknown[]> {
  const { stream, fileSize } = await openInput(input), isFile = fileSize !== undefined;
  let sample: string[][] | undefined = [], rows: unknown[] = [];
  const settle = () => {
    toRow = rowTyper(reader, reader.settle(), !!options.ragged);
    rows = sample!.splice(0).map(toRow);
  };
  const reader: CsvReader = new CsvReader(options, (fields) => {
    if (toRow) return rows.push(toRow(fields));
    reader.examine(fields);
    if (sample?.push(fields) !== SAMPLE_ROWS) return;
    if (isFile) sample = undefined;
    else settle();
  });
  const header = () => {
    const names = reader.records.layout?.header ?? [];
    return JSON.stringify(names.slice(0, usedWidth(names)));
  };
  const batch = () => {
    if (first && rows.length > 0 && header() !== first.header) throw changedError(input as string);
    return rows.splice(0);
  };
  let toRow = first && rowTyper(reader, first.columns, !!options.ragged);
  for await (const chunk of chunksOf(unpacked(stream), !isFile)) {
    reader.push(chunk);
    if (chunk === undefined && !toRow && sample.length > 0) settle();
    yield batch();
  }
  reader.end();
  if (!sample) {
    return yield* batchesOf(input, options, { columns: reader.settle(), header: header() });
  }
  if (!toRow) settle();
  yield batch();
}

/**
 * Reads rows one by one, in constant memory. A long file is read twice, so that its types are those
 * of {@link parseCsv}. Any other source takes them from its first 10,000 rows, or from those before
 * it pauses; a later cell that does not fit stays text, with a warning.
 *
 * @param input A path, a URL or a stream. Gzip is unpacked.
 * @param options Whatever should not be detected.
 * @returns The rows.
 */
export function streamCsv<Row = Record<string, unknown>>(
  input: CsvInput,
  options: CsvOptions = {},
): AsyncIterable<Row> {
  checkInput(input);
  checkOptions(options, READ_RULES);
  return {
    async *[Symbol.asyncIterator]() {
      for await (const rows of batchesOf(input, warningOnce(options))) {
        for (const row of rows) yield row as Row;
      }
    },
  };
}
