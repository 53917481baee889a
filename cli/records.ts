// Rows of any origin, as the command reads them.
import type { TableSource } from "../tables/mod.ts";
import { formatJson, isJsonObject, type JsonObject, keysOf, objectOf, valueAt } from "./json.ts";

/** The first rows, from which the meaning of a column is taken unless all are at hand. */
export const SAMPLE_ROWS = 2000;
const RUN = 40;

/** A row: it gives its cell for a column's name or a path, and `undefined` if it has none. */
export type Row = (name: string) => unknown;

/** Rows that can be reached in any order. Both the names and the count may grow. */
export interface Rows {
  readonly names: readonly string[];
  readonly count: number;
  /** Whether they are in a file, and so are too many to go through for a look. */
  readonly isLarge?: boolean;
  /** Whether a row that has not been read may have a column of its own. */
  readonly hasLateNames?: boolean;
  at(index: number): Row;
  /** The same row, for one that is to be held after many others have been read. */
  hold?(row: Row): Row;
}

/** Rows that come once, and perhaps slowly. */
export interface ArrivingRows {
  readonly names: readonly string[];
  readonly hasLateNames?: boolean;
  readonly arriving: AsyncIterable<Row>;
}

/** The rows of a source, such as a CSV file. */
export function rowsOfSource(source: TableSource, isLarge = false): Rows {
  let indices = new Map<string, number>();
  const indexOf = (name: string) => {
    if (!indices.has(name)) indices = new Map(source.columnNames.map((one, index) => [one, index]));
    return indices.get(name);
  };
  const over = (cell: (column: number) => unknown): Row => (name) => {
    const column = indexOf(name);
    return column === undefined ? undefined : cell(column) ?? null;
  };
  return {
    get names() {
      return source.columnNames;
    },
    get count() {
      return source.rowCount;
    },
    isLarge,
    at: (index) => over((column) => source.cell(index, column)),
    hold(row) {
      if (!isLarge) return row;
      const cells = source.columnNames.map(row);
      return over((column) => cells[column]);
    },
  };
}

/** Makes rows of JSON values, and notes their keys in `names`. What is no object stands under `Values`. */
export function jsonRowMaker(names: string[]): (value: unknown) => Row {
  const seen = new Set<string>();
  return (value) => {
    const record = isJsonObject(value) ? value : { Values: value };
    for (const key of keysOf(record)) if (!seen.has(key)) seen.add(key), names.push(key);
    return (name) => valueAt(record, name);
  };
}

/** A cell as it is shown: what is nested, as JSON on one line. */
export function shownCell(value: unknown): unknown {
  return Array.isArray(value) || isJsonObject(value) ? formatJson(value) : value;
}

/** Rows to judge the columns by: all of them, or of a large file the first and runs from all over it. */
export function sampleOf(rows: Rows): Row[] {
  const { count } = rows,
    isAll = !rows.isLarge || count <= 2 * SAMPLE_ROWS,
    runs = SAMPLE_ROWS / RUN;
  const indexOf = (at: number) =>
    isAll || at < SAMPLE_ROWS
      ? at
      : Math.ceil((Math.floor((at - SAMPLE_ROWS) / RUN) + 1) * count / runs) - RUN + at % RUN;
  return Array.from({ length: isAll ? count : 2 * SAMPLE_ROWS }, (_, at) => {
    const row = rows.at(indexOf(at));
    return rows.hold?.(row) ?? row;
  });
}

/** Goes through all rows, and gives those that are the first to have some column. */
export function rowsWithLateNames(rows: Rows): Row[] {
  const found: Row[] = [];
  for (let index = 0; rows.hasLateNames && index < rows.count; index++) {
    const known = rows.names.length, row = rows.at(index);
    if (rows.names.length > known) found.push(row);
  }
  return found;
}

/** The cells that a row has, as an object that keeps the order of their names. */
export function recordOf(row: Row, names: readonly string[]): JsonObject {
  const entries = names.map((name): [string, unknown] => [name, row(name)]);
  return objectOf(entries.filter(([, value]) => value !== undefined));
}
