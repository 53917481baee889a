// One pass over a stream for a reader that wants text, and few of the cells.
import type { ColumnType } from "./column_type.ts";
import { chunksOf } from "./input.ts";
import type { CsvOptions } from "./options.ts";
import { CsvReader } from "./reader.ts";
import { usedWidth } from "./split.ts";

/** Records by position, with no object for a row and no work for a cell that is not asked for. */
export class TextBatches {
  /** A ragged row adds to these. */
  readonly columnNames: string[] = [];
  readonly #reader: CsvReader;
  #columns: ColumnType[] = [];
  #records: string[][] = [];
  #width = 0;

  constructor(options: CsvOptions) {
    this.#reader = new CsvReader({ ...options, types: "string" }, (fields) => {
      if (fields.length > this.#width) this.#width = Math.max(this.#width, usedWidth(fields));
      this.#records.push(fields);
    });
  }

  #take(): string[][] {
    if (this.#columns.length === 0) this.#columns = this.#reader.settle();
    if (this.#width > this.#columns.length) {
      this.#columns = this.#reader.columns.slice(0, this.#width);
    }
    for (const { name } of this.#columns.slice(this.columnNames.length)) {
      this.columnNames.push(name);
    }
    const records = this.#records;
    this.#records = [];
    return records;
  }

  /** The records that each chunk completes. With `mayPause`, a silence settles the dialect. */
  async *read(stream: ReadableStream<Uint8Array>, mayPause: boolean): AsyncGenerator<string[][]> {
    for await (const chunk of chunksOf(stream, mayPause, true)) {
      this.#reader.push(chunk);
      if (this.#records.length > 0) yield this.#take();
    }
    this.#reader.end();
    yield this.#take();
  }

  /** A record's cell: its text, or `null`. */
  cell(record: string[], column: number): unknown {
    return this.#columns[column]?.read(record[column] ?? "") ?? null;
  }
}
