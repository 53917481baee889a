// One way to read every kind of data.
import { check, INDEX, isObject } from "../../core/check.ts";
import { isRenderable } from "../../core/layout.ts";
import type { Wording } from "../../core/style.ts";
import { hasOwnSpelling, unreadable, valueText } from "../../core/values.ts";
import { RawCell, SpanCell } from "../model/cells.ts";
import type { TableSource } from "../options.ts";
import { Matrix } from "./matrix.ts";
import { isList, type LazyRows } from "./lazy_rows.ts";
import type { Branch } from "./tree_source.ts";

/** A column of the data. */
export interface SourceColumn {
  key: string | number;
  index: number;
  /** The header that it has unless it is given one. */
  name: Wording;
  /** For a column that the data does not hold itself, makes its reader. */
  derive?(source: Source): (row: number) => unknown;
}

/** Data of any kind, as rows and columns. */
export interface Source {
  /** The rows, of which an iterable's may not all have been read. */
  readonly rows: Pick<LazyRows, "count" | "has" | "first">;
  /** The columns, found from these rows where the data does not declare them. */
  columns(rows: Iterable<number>): SourceColumn[];
  /** Announces rows that will be read although they are not shown. */
  prepare?(rows: Iterable<number>): void;
  /** Whether a column that the shown rows lack may still be asked for. */
  admits(key: string | number): boolean;
  /** Reads the cells of one column, by row. */
  reader(column: SourceColumn): (row: number) => unknown;
  /** A whole row, for callbacks. */
  record(row: number): unknown;
  /** Whether a record has to be put together from its cells. */
  readonly buildsRecords?: boolean;
  /** Whether more rows follow these, which cannot be read from here. */
  readonly isPartial?: boolean;
  /** Lets go of the iterators that only this source reads, and with `forGood` of those that a later one would. */
  close?(forGood: boolean): void;
  /** Whether an iterator was closed before its end, so that the last row here is not the last. */
  isCut?(): boolean;
  /** In a tree, a row's place. Its rows have been filtered already. */
  branch?(row: number): Branch;
  /** In a tree, the rows that a summary covers. */
  topRows?(): number[];
}

/** Holds a row's keys in their order, where an object would put those that are numbers first. */
export const KEY_ORDER = Symbol("key order");

/** Marks a renderable that is rows all the same, when it is given as data. */
export const IS_ROWS = Symbol("is rows");

/** Reads the cells of any column, by row. */
export function columnReader(source: Source, column: SourceColumn): (row: number) => unknown {
  return column.derive?.(source) ?? source.reader(column);
}

/** Whether a value is a row with keys, and not a plain value that happens to be an object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return !isRenderable(value);
  if (value instanceof Map) return !isObject(value.keys().next().value);
  const plain = [Date, Set, Error, URL, String, RawCell, SpanCell];
  if (isList(value) || isRenderable(value) || plain.some((type) => value instanceof type)) {
    return false;
  }
  return !hasOwnSpelling(value) || Object.keys(value).length > 0;
}

/** The column at an index of a matrix. */
export function numberedColumn(index: number): SourceColumn {
  return { key: index, index, name: (words) => words.columnHeader(index + 1) };
}

function namedColumns(names: Iterable<string>): SourceColumn[] {
  return Array.from(names, (key, index) => ({ key, index, name: key }));
}

/** A column's key is text, where a Map's may be a number. */
function keyInMap(row: Map<unknown, unknown>, key: string | number): unknown {
  return row.has(key) ? key : row.keys().find((own) => String(own) === String(key)) ?? key;
}

/** The columns of a row that has no keys of its own: those of a Map, or its class's getters. */
function hiddenKeys(row: object): string[] {
  if (row instanceof Map) return Array.from(row.keys(), valueText);
  const keys: string[] = [];
  for (let at = row; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(at));
    keys.unshift(...members.flatMap(([key, { get }]) => get ? key : []));
  }
  return keys;
}

/** Reads a property of any row. It never finds one of `Object`'s own, and never throws. */
export function propertyReader(key: string | number): (row: unknown) => unknown {
  const inherited = key in Object.prototype;
  return (row) => {
    if (row instanceof Map) return row.get(keyInMap(row, key));
    if (!isObject(row) || (inherited && !Object.hasOwn(row, key))) return undefined;
    try {
      return row[key];
    } catch (error) {
      return unreadable(error);
    }
  };
}

/** Holds a plain value that stands among keyed rows. */
const LOOSE_VALUES = "Values";

/** Rows of objects. */
export function keyedSource(rows: LazyRows): Source {
  const holds = (row: unknown, key: string | number) =>
    row instanceof Map
      ? row.has(keyInMap(row, key))
      : isObject(row) && (key in Object.prototype ? Object.hasOwn(row, key) : key in row);
  let loose = false;
  return {
    rows,
    columns(shown) {
      const keys: string[] = [], seen = new Set<string>(), classes = new Set<unknown>();
      const add = (key: string) => seen.has(key) || seen.add(key) && keys.push(key);
      for (const index of shown) {
        const row = rows.at(index);
        if (isRecord(row)) {
          let position = 0;
          if (keys.length === 0) {
            (row as { [KEY_ORDER]?: string[] })[KEY_ORDER]?.filter((key) => key in row).forEach(
              add,
            );
          }
          // Most rows repeat the keys before them in order, which takes no look-up.
          for (const key in row) if (keys[position++] !== key && Object.hasOwn(row, key)) add(key);
          if (position > 0 || (!(row instanceof Map) && classes.has(row.constructor))) continue;
          classes.add(row.constructor);
          hiddenKeys(row).forEach(add);
        } else if (row !== null && row !== undefined) loose = !!add(LOOSE_VALUES);
      }
      const columns = namedColumns(keys), values = columns[keys.indexOf(LOOSE_VALUES)];
      if (loose && values) values.name = (words) => words.valuesHeader;
      return columns;
    },
    admits(key) {
      for (let row = rows.first; row < rows.held; row++) if (holds(rows.at(row), key)) return true;
      return rows.count === undefined || rows.count === 0;
    },
    reader({ key }) {
      const read = propertyReader(key);
      return (index) => {
        const row = rows.at(index);
        if (loose && !isRecord(row)) return key === LOOSE_VALUES ? row : undefined;
        return read(row);
      };
    },
    record: (row) => rows.at(row),
  };
}

/** Rows of arrays. */
export function matrixSource(rows: LazyRows): Source {
  const matrix = new Matrix((row) => rows.at(row), rows.first);
  return {
    rows,
    columns: (shown) => Array.from({ length: matrix.place(shown) }, (_, i) => numberedColumn(i)),
    prepare: (all) => void matrix.place(all),
    admits(key) {
      if (typeof key !== "number") return rows.count === 0;
      for (let row = rows.first; row < rows.held; row++) {
        const cells = rows.at(row);
        if (isList(cells) && cells.length > key) return true;
      }
      return rows.count === undefined || rows.count === 0;
    },
    reader: ({ index }) => (row) => matrix.cell(row, index),
    record: (row) => rows.at(row),
  };
}

/** One column of values. */
export function listSource(rows: LazyRows): Source {
  return {
    rows,
    columns: () => rows.has(rows.first) ? [numberedColumn(0)] : [],
    admits: () => rows.count === 0,
    reader: ({ index }) => (row) => index === 0 ? rows.at(row) : undefined,
    record: (row) => rows.at(row),
  };
}

/** Data that declares its columns. `headers` stand in for keys that the user did not choose. */
export function declaredSource(
  data: TableSource,
  list?: LazyRows,
  headers?: readonly Wording[],
): Source {
  if (!list) check("rowCount", data.rowCount, INDEX);
  const columns = namedColumns(Array.from(data.columnNames, String));
  headers?.forEach((header, index) => columns[index].name = header);
  return {
    rows: list ?? { count: data.rowCount, first: 0, has: (row) => row < data.rowCount },
    columns: () => [...columns],
    admits: () => false,
    reader: ({ index }) => (row) => index < columns.length ? data.cell(row, index) : undefined,
    record: (row) => Object.fromEntries(columns.map((c) => [c.key, data.cell(row, c.index)])),
    buildsRecords: true,
  };
}
