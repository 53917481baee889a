// One pass over a file: from chunks to records, with what they show of the columns' types.
import { quote } from "../../core/check.ts";
import { numberedColumn } from "../../tables/internal.ts";
import { columnNamed, uniqueNames } from "../columns.ts";
import { ColumnType } from "./column_type.ts";
import { Decoder } from "./decode.ts";
import { unguarded } from "./formulas.ts";
import type { CsvOptions } from "./options.ts";
import { csvError, type Warn, warnerOf } from "./problems.ts";
import { RecordReader } from "./records.ts";

/** A piece of a file. */
export type Chunk = string | Uint8Array;

const TOTAL = /^(grand )?(totals?|sum):?$/i;

/** Where a cell is: on a line of the file, or where that is not known, in a row from 1. */
export type Place = { line: number; row?: undefined } | { row: number; line?: undefined };

const placeText = ({ line, row }: Place) => line ? `line ${line}` : `row ${row}`;

/** The error for a cell that is not of the type that was asked for. */
function misfit({ name, asked }: ColumnType, field: string, place: Place): SyntaxError {
  return csvError(
    `${placeText(place)} has ${quote(field)} in column ${
      quote(name)
    }, which is not a ${asked}: list it in "missing", or read the column as "string" and convert it`,
    { option: "missing", line: place.line },
  );
}

/** Reads a file in chunks, and hands each record to `accept`. */
export class CsvReader {
  readonly warn: Warn;
  readonly records: RecordReader;
  readonly #options: CsvOptions;
  readonly #decoder: Decoder;
  readonly #columns: ColumnType[] = [];
  readonly #misfitted = new Set<ColumnType>();
  #last: string[] = [];

  constructor(options: CsvOptions, accept: (fields: string[]) => void) {
    this.warn = warnerOf(options);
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

  /** The columns, with any that ragged rows have added. */
  get columns(): ColumnType[] {
    const { header = [] } = this.records.layout ?? {}, columns = this.#columns;
    if (columns.length >= header.length) return columns;
    const { types = {}, unescapeFormulas } = this.#options;
    const names = uniqueNames(
      header.map((name, index) =>
        (unescapeFormulas ? unguarded(name) : name) || numberedColumn(index).name
      ),
    );
    const asked = new Map(Object.entries(typeof types === "string" ? {} : types)),
      known = new Map(names.map((name) => [name, []]));
    for (const name of asked.keys()) columnNamed(known, name);
    for (const name of names.slice(columns.length)) {
      columns.push(
        new ColumnType(name, typeof types === "string" ? types : asked.get(name), this.#options),
      );
    }
    return columns;
  }

  /** Lets a record bear on the types. Call it while the record is being accepted. */
  examine(fields: string[]): void {
    const { columns } = this;
    this.#last = fields;
    for (let index = Math.min(fields.length, columns.length) - 1; index >= 0; index--) {
      if (!columns[index].add(fields[index])) {
        throw misfit(columns[index], fields[index], { line: this.records.line });
      }
    }
  }

  /** The value of a cell that came after the types were settled. One that does not fit keeps its text. */
  lateValue(column: ColumnType, field: string, place: () => Place): unknown {
    const value = column.read(field);
    if (value !== undefined) return value;
    if (column.asked) throw misfit(column, field, place());
    if (!this.#misfitted.has(column)) {
      this.warn(
        `${quote(field)} on ${placeText(place())} stays text, unlike the first rows of column ${
          quote(column.name)
        }: set "types"`,
        { option: "types", line: place().line },
      );
    }
    this.#misfitted.add(column);
    return field;
  }

  /** Settles the types, and leaves out the columns at the end that have no name and no value. */
  settle(): ColumnType[] {
    const all = this.columns, { header = [], syntax } = this.records.layout ?? {};
    const columns = all.slice(
      0,
      all.findLastIndex(({ isUsed }, index) => isUsed || header[index] !== "") + 1,
    );
    const marks = new Set(columns.flatMap(({ provenMark }) => provenMark ?? []));
    for (const column of columns) {
      const warning = column.settle(
        marks.size === 1 ? [...marks][0] : undefined,
        syntax?.delimiter !== ";",
      );
      if (warning) this.warn(warning.message, warning);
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
