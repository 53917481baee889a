// One pass over a file: from chunks to records, with what they show of the columns' types.
import { quote } from "../../core/check.ts";
import { ENGLISH } from "../../core/style.ts";
import { columnNamed, uniqueNames } from "../columns.ts";
import { ColumnType, type Habits, Surprise } from "./column_type.ts";
import { Decoder } from "./decode.ts";
import { unguarded } from "./formulas.ts";
import type { CsvOptions } from "./options.ts";
import { csvError, type Warn, warnerOf } from "./problems.ts";
import { RecordReader } from "./records.ts";

/** A piece of a file. */
export type Chunk = string | Uint8Array;

/** What a row of totals begins with. */
export const TOTAL = /^(grand )?(totals?|sum):?$/i;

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
  readonly #warnedOf = new Set<string>();
  /** Known once the types are settled. */
  #habits: Habits | undefined;
  /** The latest row, if it looks like one of totals. */
  #totals: { label: string; line: number } | undefined;

  constructor(options: CsvOptions, accept: (fields: string[]) => void) {
    this.warn = warnerOf(options);
    this.#options = options;
    this.#decoder = new Decoder(options.encoding, this.warn);
    this.records = new RecordReader(options, this.warn, (fields) => {
      const label = fields[0] || (fields.find(Boolean) ?? "");
      this.#totals = label.charCodeAt(0) > 0x39 && TOTAL.test(label) && !this.records.isSetInQuotes
        ? { label, line: this.records.line }
        : undefined;
      accept(fields);
    });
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
    this.warnOfTotals();
  }

  /** Warns if the last row is one of totals. Call it once all is read. */
  warnOfTotals(): void {
    if (!this.#totals) return;
    const { label, line } = this.#totals;
    this.warn(
      `The last row begins with ${quote(label)} and was read as data: set "skipFooter" to drop it`,
      { option: "skipFooter", line },
    );
  }

  /** The columns, with any that ragged rows have added. */
  get columns(): ColumnType[] {
    const { header = [] } = this.records.layout ?? {}, columns = this.#columns;
    if (columns.length >= header.length) return columns;
    const { types = {}, unescapeFormulas } = this.#options;
    const names = uniqueNames(
      header.map((name, index) =>
        (unescapeFormulas ? unguarded(name) : name) || ENGLISH.columnHeader(index + 1)
      ),
    );
    const asked = new Map(Object.entries(typeof types === "string" ? {} : types)),
      known = new Map(names.map((name) => [name, []]));
    for (const name of asked.keys()) columnNamed(known, name);
    for (const name of names.slice(columns.length)) {
      const type = typeof types === "string" ? types : asked.get(name);
      const column = new ColumnType(name, type, this.#options, () => this.records.line);
      if (this.#habits) column.settle(this.#habits);
      columns.push(column);
    }
    return columns;
  }

  /** Lets a record bear on the types. Call it while the record is being accepted. */
  examine(fields: string[]): void {
    const { columns } = this;
    for (let index = Math.min(fields.length, columns.length) - 1; index >= 0; index--) {
      if (!columns[index].add(fields[index])) {
        throw misfit(columns[index], fields[index], { line: this.records.line });
      }
    }
  }

  /** The value of a cell that may have come after the types were settled. It warns if that matters. */
  lateValue(column: ColumnType, field: string, place: () => Place): unknown {
    const value = column.readLate(field);
    if (!(value instanceof Surprise)) return value;
    if (value.value === undefined) {
      if (value.option === "types") throw misfit(column, field, place());
      throw csvError(`${quote(field)} on ${placeText(place())} ${value.reason}`, {
        option: value.option,
        line: place().line,
      });
    }
    const { option, reason } = value;
    if (!this.#warnedOf.has(reason)) {
      this.warn(`${quote(field)} on ${placeText(place())} ${reason}`, {
        option,
        line: place().line,
      });
    }
    this.#warnedOf.add(reason);
    return value.value;
  }

  /** Settles the types, and leaves out the columns at the end that have no name and no value. */
  settle(): ColumnType[] {
    const all = this.columns, { header = [], syntax } = this.records.layout ?? {};
    const columns = all.slice(
      0,
      all.findLastIndex(({ isUsed }, index) => isUsed || header[index] !== "") + 1,
    );
    const marks = new Set(columns.flatMap(({ provenMark }) => provenMark ?? []));
    this.#habits = {
      fileMark: marks.size === 1 ? [...marks][0] : undefined,
      pointIsUsual: syntax?.delimiter !== ";",
    };
    for (const column of all) {
      const warning = column.settle(this.#habits);
      if (warning) this.warn(warning.message, warning);
    }
    return columns;
  }
}
