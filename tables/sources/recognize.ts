// Decides how data is read.
import { isIterable, isObject, quote } from "../../core/check.ts";
import { compareValues } from "../../core/order.ts";
import { isRenderable } from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { ENGLISH, type Wording } from "../../core/style.ts";
import { valueText } from "../../core/values.ts";
import type { DataLayout, TableSource } from "../options.ts";
import { arrowRecord, arrowSource, isArrowRow, isArrowTable } from "./arrow.ts";
import { duckSource, isDuckReader } from "./duckdb.ts";
import { isPolarsFrame, polarsSource } from "./polars.ts";
import { plainColumn, refuseUnread } from "./engines.ts";
import { allOf, isList, LazyRows } from "./lazy_rows.ts";
import {
  declaredSource,
  IS_ROWS,
  isRecord,
  keyedSource,
  listSource,
  matrixSource,
  numberedColumn,
  propertyReader,
  type Source,
} from "./source.ts";

/** The keys of these two columns are `Keys` and `Values` in every language. */
const ENTRY_HEADERS: Wording[] = [(words) => words.keysHeader, (words) => words.valuesHeader];

/** The options that decide how data is read. */
export interface ReadOptions {
  as?: DataLayout;
  sortKeys?: boolean;
  children?: unknown;
}

/** How many leading `null`s are passed over to find a row to judge by. */
const GUESS_LIMIT = 1000;

function isTableSource(data: unknown): data is TableSource {
  return isObject(data) && typeof data.cell === "function" && "rowCount" in data &&
    isList(data.columnNames);
}

/** Whether rows are objects, arrays or plain values, going by the first that is there. */
export function guessLayout(rows: LazyRows): "rows" | "matrix" | "list" {
  for (let index = rows.first; index < rows.first + GUESS_LIMIT && rows.has(index); index++) {
    const row = rows.at(index);
    if (row !== null && row !== undefined) {
      return isList(row) ? "matrix" : isRecord(row) ? "rows" : "list";
    }
  }
  return "list";
}

/** Reads a list of rows. */
export function rowsSource(rows: LazyRows, layout: DataLayout = guessLayout(rows)): Source {
  if (layout === "rows") return keyedSource(rows);
  return layout === "matrix" ? matrixSource(rows) : listSource(rows);
}

function entriesSource(entries: LazyRows, sortKeys?: boolean): Source {
  const entry = (list: LazyRows, row: number) => {
    const pair = list.at(row);
    return isList(pair) ? pair : [pair];
  };
  let rows = entries;
  if (sortKeys) {
    entries.has(Infinity);
    const all = Array.from({ length: entries.held }, (_, row) => entry(entries, row));
    rows = new LazyRows(all.sort((a, b) => compareValues(a[0], b[0])));
  }
  const cell = (row: number, column: number) => entry(rows, row)[column];
  return declaredSource(
    { rowCount: 0, columnNames: ["Keys", "Values"], cell },
    rows,
    ENTRY_HEADERS,
  );
}

function columnsSource(
  entries: Iterable<[unknown, unknown]>,
  headers?: readonly Wording[],
): Source {
  const names: string[] = [], columns: ArrayLike<unknown>[] = [];
  for (const [name, values] of entries) {
    names.push(valueText(name));
    columns.push(
      isList(values) ? values : isIterable(values) ? allOf(plainColumn(values)) : [values],
    );
  }
  const rowCount = largest(columns, (column) => column.length);
  return declaredSource(
    { rowCount, columnNames: names, cell: (row, at) => columns[at][row] },
    undefined,
    headers,
  );
}

function objectSource(data: Record<string, unknown>, { as, sortKeys }: ReadOptions): Source {
  if (as === "list" || as === "matrix" || as === "rows") {
    return rowsSource(new LazyRows(as === "rows" ? [data] : Object.values(data)), as);
  }
  const keys = Object.keys(data);
  if (as === "columns" || (!as && keys.every((key) => isList(propertyReader(key)(data))))) {
    return columnsSource(Object.entries(data));
  }
  if (sortKeys) keys.sort();
  return declaredSource(
    {
      rowCount: keys.length,
      columnNames: ["Keys", "Values"],
      cell: (row, column) => column === 0 ? keys[row] : propertyReader(keys[row])(data),
    },
    undefined,
    ENTRY_HEADERS,
  );
}

/**
 * Returns a function that opens the data as it then stands. An iterable that can be read only once
 * keeps its rows from one opening to the next.
 */
export function recognize(data: unknown, options: ReadOptions = {}): () => Source {
  if (isArrowRow(data)) return recognize(arrowRecord(data), options);
  // One object with children is the root of a tree.
  const { sortKeys, as = options.children && !isIterable(data) ? "rows" : undefined } = options;
  if (isTableSource(data)) return () => declaredSource(data);
  if (isArrowTable(data)) return () => declaredSource(arrowSource(data));
  if (isPolarsFrame(data)) return () => declaredSource(polarsSource(data));
  if (isDuckReader(data)) return () => duckSource(data);
  refuseUnread(data);
  if (
    !isIterable(data) && isObject(data) && (Symbol.asyncIterator in data || data instanceof Promise)
  ) {
    throw new TypeError(
      `Cannot make a table of ${quote(data)}: await it first, or use streamTable() for its rows`,
    );
  }
  if (data instanceof Map && as === "columns") return () => columnsSource(data);
  if (!isIterable(data) || (isRenderable(data) && !(IS_ROWS in data))) {
    if (isRecord(data)) return () => objectSource(data, { as, sortKeys });
    return () => listSource(new LazyRows(data === null || data === undefined ? [] : [data]));
  }
  const size = () => data instanceof Map || data instanceof Set ? data.size : undefined;
  const kept = isList(data) || size() !== undefined ? undefined : new LazyRows(plainColumn(data));
  const read = (rows: LazyRows) => {
    if (as === "entries" || (!as && data instanceof Map)) return entriesSource(rows, sortKeys);
    if (as !== "columns") return rowsSource(rows, as);
    rows.has(Infinity);
    return columnsSource(
      Array.from({ length: rows.held }, (_, i) => [ENGLISH.columnHeader(i + 1), rows.at(i)]),
      Array.from({ length: rows.held }, (_, i) => numberedColumn(i).name),
    );
  };
  if (!kept) return () => read(new LazyRows(data, size()));
  return () => ({
    ...read(kept),
    close: (forGood) => forGood ? kept.close() : undefined,
    isCut: () => kept.isCut,
  });
}
