// One pass over a stream for a reader that wants each cell's value, and its spelling too.
import type { ColumnType } from "./column_type.ts";
import { chunksOf } from "./input.ts";
import type { CsvOptions } from "./options.ts";
import { CsvReader } from "./reader.ts";
import { usedWidth } from "./split.ts";
import { SAMPLE_ROWS } from "./stream.ts";

/**
 * Records by position, a batch for each chunk that completes some. The types are those of the first
 * rows, as in `streamCsv`. The names are added to `columnNames`, also when a ragged row brings more.
 */
export async function* typedBatches<Cell>(
  stream: ReadableStream<Uint8Array>,
  options: CsvOptions,
  columnNames: string[],
  cellOf: (value: unknown, field: string) => Cell,
): AsyncGenerator<Cell[][]> {
  const sample: string[][] = [], records: Cell[][] = [];
  let columns: ColumnType[] | undefined;
  const place = () => ({ line: reader.records.line });
  const take = (fields: string[]) => {
    if (usedWidth(fields) > columns!.length) columns = reader.columns.slice(0, usedWidth(fields));
    records.push(columns!.map((column, at) => {
      const field = fields[at] ?? "";
      return cellOf(reader.lateValue(column, field, place), field);
    }));
  };
  const settle = () => {
    columns ??= reader.settle();
    sample.splice(0).forEach(take);
  };
  const batch = () => {
    for (const { name } of columns!.slice(columnNames.length)) columnNames.push(name);
    return records.splice(0);
  };
  const reader: CsvReader = new CsvReader(options, (fields) => {
    if (columns) return take(fields);
    reader.examine(fields);
    if (sample.push(fields) === SAMPLE_ROWS) settle();
  });
  for await (const chunk of chunksOf(stream, true, true)) {
    reader.push(chunk);
    if (chunk === undefined && sample.length > 0) settle();
    if (records.length > 0) yield batch();
  }
  reader.end();
  settle();
  yield batch();
}
