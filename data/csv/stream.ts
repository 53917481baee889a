// Reading rows one by one, in constant memory.
import { checkOptions, quote } from "../../core/check.ts";
import { rowMaker } from "../columns.ts";
import type { ColumnType } from "./column_type.ts";
import { checkInput, chunksOf, type CsvInput, openInput } from "./input.ts";
import { type CsvOptions, READ_RULES } from "./options.ts";
import { CsvReader } from "./reader.ts";
import { usedWidth } from "./tokenize.ts";

/** How many rows settle the types of a source that cannot be read twice. */
const SAMPLE_ROWS = 10_000;

/** Makes rows of records, under settled types. A cell that no longer fits keeps its text. */
function rowTyper(reader: CsvReader, columns: ColumnType[]): (fields: string[]) => unknown {
  const make = rowMaker(columns.map(({ name }) => name)), warned = new Set<ColumnType>();
  const misfit = (column: ColumnType, field: string) => {
    if (column.asked) throw reader.misfit(column, field);
    if (!warned.has(column)) {
      reader.warn(
        `${
          quote(field)
        } on line ${reader.records.line} stays text, unlike the first rows of column ${
          quote(column.name)
        }: set "types"`,
      );
    }
    warned.add(column);
    return field;
  };
  return (fields) => {
    if (usedWidth(fields) > columns.length) {
      throw reader.records.failure(
        "has a value in a column that has no name, and was empty so far",
      );
    }
    return make((index) => {
      const value = columns[index].read(fields[index] ?? "");
      return value === undefined ? misfit(columns[index], fields[index]) : value;
    });
  };
}

/** The rows in batches. With `known` types, this is a file's second pass. */
async function* batchesOf(
  input: CsvInput,
  options: CsvOptions,
  known?: ColumnType[],
): AsyncGenerator<unknown[]> {
  const { stream, fileSize } = await openInput(input), isFile = fileSize !== undefined;
  let sample: string[][] | undefined = [], rows: unknown[] = [];
  const settle = () => {
    toRow = rowTyper(reader, reader.settle());
    rows = sample!.splice(0).map(toRow);
  };
  const reader: CsvReader = new CsvReader(options, (fields) => {
    if (toRow) return rows.push(toRow(fields));
    reader.examine(fields);
    if (sample?.push(fields) !== SAMPLE_ROWS) return;
    if (isFile) sample = undefined;
    else settle();
  });
  let toRow = known && rowTyper(reader, known);
  for await (const chunk of chunksOf(stream, !isFile)) {
    reader.push(chunk);
    if (chunk === undefined && !toRow && sample.length > 0) settle();
    yield rows.splice(0);
  }
  reader.end();
  if (!sample) return yield* batchesOf(input, { ...options, onWarning() {} }, reader.settle());
  if (!toRow) settle();
  yield rows;
}

/**
 * Reads rows one by one, in constant memory. A long file is read twice, so that its types are those
 * of {@link parseCsv}. Any other source takes them from its first 10,000 rows, or from those before
 * it pauses; a later cell that does not fit stays text, with a warning.
 *
 * @param input A path, a URL or a stream.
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
      for await (const rows of batchesOf(input, options)) for (const row of rows) yield row as Row;
    },
  };
}
