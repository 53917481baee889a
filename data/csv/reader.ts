// One pass over a file: from chunks to records, with what they show of the columns' types.
import { quote } from "../../core/check.ts";
import { sanitizeLine } from "../../core/text.ts";
import { numberedColumn } from "../../tables/internal.ts";
import { columnNamed, uniqueNames } from "../columns.ts";
import { ColumnType } from "./column_type.ts";
import { Decoder } from "./decode.ts";
import type { CsvOptions } from "./options.ts";
import { RecordReader } from "./records.ts";

/** A piece of a file. */
export type Chunk = string | Uint8Array;

const TOTAL = /^(grand )?(totals?|sum):?$/i;

/** Reads a file in chunks, and hands each record to `accept`. */
export class CsvReader {
  readonly warn: (message: string) => void;
  readonly records: RecordReader;
  readonly #options: CsvOptions;
  readonly #decoder: Decoder;
  #columns: ColumnType[] | undefined;
  #last: string[] = [];

  constructor(options: CsvOptions, accept: (fields: string[]) => void) {
    const { onWarning = (message) => console.warn("%s", sanitizeLine(`CSV: ${message}`)) } =
      options;
    this.warn = (message) => onWarning(message);
    this.#options = options;
    this.#decoder = new Decoder(options.encoding, this.warn);
    this.records = new RecordReader(options, this.warn, accept);
  }

  /** Reads a chunk. Without one, it makes do with what it has, because the source has paused. */
  push(chunk?: Chunk): void {
    const text = typeof chunk === "string"
      ? chunk
      : this.#decoder.decode(chunk ?? new Uint8Array(), false, !chunk);
    this.records.push(text, false, chunk === undefined);
  }

  /** Reads what is left. */
  end(): void {
    this.records.push(this.#decoder.decode(new Uint8Array(), true), true);
  }

  #open(): ColumnType[] {
    const { types = {} } = this.#options;
    const names = uniqueNames(
      (this.records.header ?? []).map((name, index) => name || numberedColumn(index).name),
    );
    const asked = new Map(Object.entries(typeof types === "string" ? {} : types)),
      known = new Map(names.map((name) => [name, []]));
    for (const name of asked.keys()) columnNamed(known, name);
    return names.map((name) =>
      new ColumnType(name, typeof types === "string" ? types : asked.get(name), this.#options)
    );
  }

  /** Lets a record bear on the types. Call it while the record is being accepted. */
  examine(fields: string[]): void {
    const columns = this.#columns ??= this.#open();
    this.#last = fields;
    for (let index = Math.min(fields.length, columns.length) - 1; index >= 0; index--) {
      if (!columns[index].add(fields[index])) throw this.misfit(columns[index], fields[index]);
    }
  }

  /** The error for a cell that is not of the type that was asked for. */
  misfit({ name, asked }: ColumnType, field: string): SyntaxError {
    return this.records.failure(
      `has ${quote(field)} in column ${
        quote(name)
      }, which is not a ${asked}: list it in "missing", or read the column as "string" and convert it`,
    );
  }

  /** Settles the types, and leaves out the columns at the end that have no name and no value. */
  settle(): ColumnType[] {
    const all = this.#columns ??= this.#open(), { header = [], dialect } = this.records;
    const columns = all.slice(
      0,
      all.findLastIndex(({ isUsed }, index) => isUsed || header[index] !== "") + 1,
    );
    const marks = new Set(columns.flatMap(({ provenMark }) => provenMark ?? []));
    for (const column of columns) {
      const warning = column.settle(
        marks.size === 1 ? [...marks][0] : undefined,
        dialect?.delimiter !== ";",
      );
      if (warning) this.warn(warning);
    }
    const label = this.#last.find(Boolean) ?? "";
    if (TOTAL.test(label)) {
      this.warn(
        `The last row begins with ${quote(label)} and was read as data: slice(0, -1) drops it`,
      );
    }
    return columns;
  }
}
