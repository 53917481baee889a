// Named columns of equal length: what a DataTable stores, and how data becomes that.
import { isIterable, isObject, quote, quoteAll } from "../core/check.ts";
import { isRenderable } from "../core/layout.ts";
import { countOf } from "../core/numbers.ts";
import { ENGLISH } from "../core/style.ts";
import {
  allOf,
  type DataLayout,
  IS_ROWS,
  isList,
  KEY_ORDER,
  knownColumns,
  plainColumn,
  recognize,
  selectRows,
} from "../tables/internal.ts";

/** The values of each column by name, in order. Whoever holds one owns its arrays. */
export type Columns = Map<string, unknown[]>;

/** The number of rows. */
export function heightOf(columns: Columns): number {
  return columns.values().next().value?.length ?? 0;
}

/** A column's own array. An unknown name lists the known ones. */
export function columnNamed(columns: Columns, name: unknown): unknown[] {
  const values = columns.get(typeof name === "number" ? String(name) : name as string);
  if (values) return values;
  throw new RangeError(
    `Unknown column ${quote(name)}: expected one of ${quoteAll([...columns.keys()])}`,
  );
}

/** The names, with `_2`, `_3` and so on added to those that repeat. */
export function uniqueNames(names: readonly string[]): string[] {
  const taken = new Set(names), counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    return count === 1 ? name : `${name}_${count}`;
  });
}

/** A new array of `length` values, with `null` for `undefined`. */
export function filled(length: number, valueAt: (row: number) => unknown): unknown[] {
  const values = new Array<unknown>(length);
  for (let row = 0; row < length; row++) values[row] = valueAt(row) ?? null;
  return values;
}

/** The values at the given rows. Row -1 gives `null`. */
export function gather(values: readonly unknown[], rows: ArrayLike<number>): unknown[] {
  const picked = new Array<unknown>(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = rows[at] < 0 ? null : values[rows[at]];
  return picked;
}

/** The given rows of every column. */
export function gatherRows(columns: Columns, rows: ArrayLike<number>): Columns {
  return new Map(Array.from(columns, ([name, values]) => [name, gather(values, rows)]));
}

/** Makes row objects. Copying a template keeps even `__proto__` an ordinary property. */
export function rowMaker(
  names: readonly string[],
): (valueAt: (column: number) => unknown) => Record<string, unknown> {
  const template = Object.fromEntries(names.map((name) => [name, null as unknown]));
  const isReordered = Object.keys(template).some((name, at) => name !== names[at]);
  return (valueAt) => {
    const row = { ...template };
    if (isReordered) Object.defineProperty(row, KEY_ORDER, { value: names });
    for (let column = 0; column < names.length; column++) row[names[column]] = valueAt(column);
    return row;
  };
}

/** Reads whole rows by index. */
export function rowReader<Row>(columns: Columns): (row: number) => Row {
  const make = rowMaker([...columns.keys()]), arrays = [...columns.values()];
  return (row) => make((column) => arrays[column][row]) as Row;
}

/** Columns from lists and scalars. A scalar is repeated to the height, or to that of the lists. */
export function spread(entries: Iterable<readonly [string, unknown]>, height?: number): Columns {
  const given = Array.from(
    entries,
    ([name, value]) =>
      [
        String(name),
        isIterable(value) && !isList(value) ? allOf(plainColumn(value)) : value,
      ] as const,
  );
  const length = height ?? given.map(([, value]) => value).find(isList)?.length ?? 1;
  return new Map(given.map(([name, value]) => {
    if (isList(value) && value.length !== length) {
      throw new RangeError(
        `Invalid column ${quote(name)}: expected ${
          countOf(length, "value")
        }, received ${value.length}`,
      );
    }
    return [name, filled(length, isList(value) ? (row) => value[row] : () => value)];
  }));
}

/** Anything that `table` accepts, as its column names and a reader for each. */
export function openData(
  data: unknown,
  as?: DataLayout,
): { names: string[]; height: number; readers: ((row: number) => unknown)[] } {
  if (isRenderable(data) && !("rowCount" in data || IS_ROWS in data)) {
    throw new TypeError(
      'Invalid "data": expected rows or columns, received a renderable; give the data that it was made from',
    );
  }
  const source = recognize(data, { as })(), { shown } = selectRows(source, {}, Infinity);
  const known = knownColumns(source, shown);
  return {
    names: known.map(({ name }) => typeof name === "string" ? name : name(ENGLISH)),
    height: shown.length,
    readers: known.map((column) => source.reader(column)),
  };
}

/** A copy of anything that `table` accepts. */
export function readColumns(data: unknown, as?: DataLayout): Columns {
  const { names, height, readers } = openData(data, as);
  return new Map(uniqueNames(names).map((name, index) => [name, filled(height, readers[index])]));
}

/** A row's values in the order of the columns. It must have each of them, and no other. */
export function tupleOf(row: unknown, columns: Columns): unknown[] {
  if (!isObject(row)) {
    throw new TypeError(`Invalid "row": expected an object or an array, received ${quote(row)}`);
  }
  const names = [...columns.keys()];
  if (isList(row)) {
    if (row.length === names.length) return filled(row.length, (column) => row[column]);
    throw new RangeError(
      `Invalid "row": expected ${countOf(names.length, "value")}, for ${
        quoteAll(names)
      }, received ${row.length}`,
    );
  }
  const record = row instanceof Map ? Object.fromEntries(row) : row;
  for (const name of Object.keys(record)) columnNamed(columns, name);
  return names.map((name) => {
    if (name in Object.prototype ? Object.hasOwn(record, name) : name in record) {
      return record[name] ?? null;
    }
    throw new RangeError(
      `Invalid "row": it lacks the column ${quote(name)}; use null for a missing value`,
    );
  });
}
