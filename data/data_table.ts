import {
  ANYTHING,
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  isObject,
  ITERABLE,
  OBJECT,
  oneOf,
  quote,
  recordOf,
  shape,
  STRING,
  wholeNumber,
} from "../core/check.ts";
import { sameContent } from "../core/compare.ts";
import { sortedOrder } from "../core/sort.ts";
import {
  type Block,
  inspectRenderable,
  type Measure,
  oncePerPass,
  type Printable,
  type Space,
} from "../core/layout.ts";
import { countOf } from "../core/numbers.ts";
import { inCharset, rolePainter, words } from "../core/style.ts";
import {
  format,
  refuseUnread,
  type RowOf,
  type Table,
  table,
  type TableSource,
} from "../tables/internal.ts";
import { type ColumnDescription, describeColumn } from "./aggregate.ts";
import {
  columnNamed,
  type Columns,
  filled,
  gatherRows,
  readColumns,
  rowReader,
  spread,
  tupleOf,
} from "./columns.ts";
import { groupColumns, type Groups } from "./groups.ts";
import { joinColumns } from "./join.ts";
import { KeyIndex, keyValues } from "./keys.ts";
import type {
  ColumnInput,
  ColumnName,
  ColumnSelector,
  ColumnsOf,
  Joined,
  JoinKeys,
  JoinKind,
  MergedRow,
  OmitColumns,
  PickColumns,
  RowFunction,
  RowInput,
  RowKey,
  SharedKeys,
  SortKey,
  StoredRow,
  ValueIn,
} from "./types.ts";

const PREVIEW_ROWS = 20;
const SORT_KEY = shape(
  { key: either(STRING, FUNCTION), descending: BOOLEAN, natural: BOOLEAN },
  "key",
);
const JOIN_RULES = {
  on: ANYTHING,
  how: oneOf("inner", "left", "right", "outer", "semi", "anti"),
  onWarning: FUNCTION,
};

/** Makes a table that takes over the columns, with no copy. */
export let adoptColumns: <Row>(columns: Columns) => DataTable<Row>;

/**
 * A typed table, stored by column. `null` is the missing value. A call that fails leaves the table
 * as it was, and no change to one table reaches another.
 *
 * @typeParam Row The type of one row.
 */
export class DataTable<Row = Record<string, unknown>>
  implements TableSource, Printable, Iterable<Row> {
  #columns: Columns = new Map();
  #arrays: unknown[][] = [];
  /** Tables share an array until one of them writes: these are the ones that no other table has. */
  #owned = new Set<unknown[]>();

  static {
    adoptColumns = <Row>(columns: Columns) => new DataTable<Row>().#hold(columns);
  }

  #hold(columns: Columns): this {
    this.#columns = columns;
    this.#arrays = [...columns.values()];
    this.#owned = new Set(this.#arrays.filter((values) => this.#owned.has(values)));
    return this;
  }

  /** The columns, for another table to keep. */
  #share(): Columns {
    this.#owned.clear();
    return new Map(this.#columns);
  }

  #writable(name: string): unknown[] {
    const values = columnNamed(this.#columns, name);
    if (this.#owned.has(values)) return values;
    const copy = this.#arrays[this.#arrays.indexOf(values)] = values.slice();
    this.#columns.set(String(name), copy);
    this.#owned.add(copy);
    return copy;
  }

  #checkRow(index: number, beyond = 0): void {
    if (Number.isInteger(index) && index >= 0 && index < this.rowCount + beyond) return;
    if (this.rowCount + beyond === 0) {
      throw new RangeError(`Cannot find row ${quote(index)}: the table is empty`);
    }
    check("row", index, wholeNumber(0, this.rowCount + beyond - 1));
  }

  /** A table from named lists, in an object or as pairs. A scalar is repeated. */
  static fromColumns<Inputs extends object>(
    columns: Inputs,
  ): DataTable<
    Inputs extends Iterable<unknown> ? Record<string, unknown>
      : { [Name in keyof ColumnsOf<Inputs>]: ColumnsOf<Inputs>[Name] }
  > {
    refuseUnread(columns);
    check("columns", columns, either(OBJECT, ITERABLE));
    return adoptColumns(
      spread(
        Symbol.iterator in columns
          ? columns as Iterable<[string, unknown]>
          : Object.entries(columns),
      ),
    );
  }

  /** A table from objects. The columns are their keys in first-seen order. */
  static fromRows<Row extends object>(rows: Iterable<Row>): DataTable<StoredRow<Row>> {
    refuseUnread(rows);
    check("rows", rows, ITERABLE);
    return adoptColumns(readColumns(rows, "rows"));
  }

  /** A table from arrays of values. Short rows are padded, and the names default to `Col. 1` and so on. */
  static fromMatrix<
    Values extends readonly unknown[] | [],
    const Names extends readonly string[] = string[],
  >(
    matrix: Iterable<Values>,
    names?: Names,
  ): DataTable<
    number extends Names["length"] ? Record<string, Values[number]>
      : {
        [Index in keyof Names & `${number}` as Names[Index] & string]: Index extends keyof Values
          ? Values[Index]
          : Values[number];
      }
  > {
    refuseUnread(matrix);
    check("matrix", matrix, ITERABLE);
    const columns = readColumns(matrix, "matrix"), arrays = [...columns.values()];
    if (names === undefined) return adoptColumns(columns);
    if (
      !Array.isArray(names) || new Set(names).size < names.length ||
      (arrays.length > 0 && names.length !== arrays.length)
    ) {
      throw new RangeError(
        `Invalid "names": expected ${countOf(arrays.length, "different name")}, received ${
          quote(names)
        }`,
      );
    }
    return adoptColumns(new Map(names.map((name, index) => [String(name), arrays[index] ?? []])));
  }

  /** A table from anything that `table` accepts, read the same way. */
  static from<Data>(
    data: Data,
  ): DataTable<
    RowOf<Data> extends readonly unknown[] | string | number | bigint | boolean | Date
      ? Record<string, unknown>
      : StoredRow<RowOf<Data>>
  > {
    return adoptColumns(data instanceof DataTable ? data.#share() : readColumns(data));
  }

  /** The number of rows. */
  get rowCount(): number {
    return this.#arrays[0]?.length ?? 0;
  }

  /** The names of the columns, in order. */
  get columnNames(): ColumnName<Row>[] {
    return [...this.#columns.keys()] as ColumnName<Row>[];
  }

  /** A copy of the values of the column at an index. */
  column(index: number): Row[keyof Row][];
  /** A copy of a column's values. */
  column<Name extends ColumnName<Row>>(name: Name): ValueIn<Row, Name>[];
  column(name: string | number): unknown[] {
    const isIndex = typeof name === "number" && !this.#columns.has(String(name));
    return (isIndex && this.#arrays[name] || columnNamed(this.#columns, name)).slice();
  }

  /** A copy of a row. */
  row(index: number): Row {
    this.#checkRow(index);
    return rowReader<Row>(this.#columns)(index);
  }

  /** One value. The column is given by its name or its index. */
  cell<Name extends ColumnName<Row> | number>(
    row: number,
    column: Name,
  ): Name extends number ? Row[keyof Row] : ValueIn<Row, Name> {
    this.#checkRow(row);
    return (typeof column === "number" && this.#arrays[column] ||
      columnNamed(this.#columns, column))[row] as never;
  }

  /** Iterates over copies of the rows, as they stood when it began. */
  *[Symbol.iterator](): Iterator<Row> {
    const read = rowReader<Row>(this.#share()), { rowCount } = this;
    for (let row = 0; row < rowCount; row++) yield read(row);
  }

  /** The rows, as objects. */
  toRows(): Row[] {
    return filled(this.rowCount, rowReader(this.#columns)) as Row[];
  }

  /** The columns, as an object of arrays. */
  toColumns(): { [Name in keyof Row]: Row[Name][] } {
    return Object.fromEntries(
      Array.from(this.#columns, ([name, values]) => [name, values.slice()]),
    ) as never;
  }

  /** The rows, for `JSON.stringify`. */
  toJSON(): Row[] {
    return this.toRows();
  }

  /** Changes one value. */
  set<Name extends ColumnName<Row>>(row: number, name: Name, value: ValueIn<Row, Name>): this {
    this.#checkRow(row);
    this.#writable(name)[row] = value ?? null;
    return this;
  }

  /** Replaces a row. */
  setRow(index: number, row: RowInput<Row>): this {
    this.#checkRow(index);
    const values = tupleOf(row, this.#columns);
    this.columnNames.forEach((name, column) => this.#writable(name)[index] = values[column]);
    return this;
  }

  /** Checks every row before it changes anything. A table with no columns takes the first row's. */
  #insertRows(index: number, rows: Iterable<unknown>): this {
    check("rows", rows, ITERABLE);
    let columns = this.#columns, added: unknown[][];
    if (rows instanceof DataTable && rows.#columns.size > 0) {
      if (columns.size === 0) return this.#hold(rows.#share());
      const other = rows.#share();
      added = tupleOf(other, columns) as unknown[][];
    } else {
      const given = [...rows];
      if (columns.size === 0 && isObject(given[0]) && !Array.isArray(given[0])) {
        columns = spread(
          (given[0] instanceof Map ? [...given[0].keys()] : Object.keys(given[0])).map((
            name,
          ) => [name, []]),
        );
      }
      const tuples = given.map((row) => tupleOf(row, columns));
      added = Array.from(columns, (_, column) => tuples.map((values) => values[column]));
      if (columns !== this.#columns) this.#hold(columns);
    }
    this.columnNames.forEach((name, column) => {
      const values = this.#writable(name), tail = values.splice(index);
      for (const part of [added[column], tail]) for (const value of part) values.push(value);
    });
    return this;
  }

  /** Adds rows at the end. */
  push(...rows: RowInput<Row>[]): this {
    return this.#insertRows(this.rowCount, rows);
  }

  /** Adds a row before the one at an index. */
  insert(index: number, row: RowInput<Row>): this {
    this.#checkRow(index, 1);
    return this.#insertRows(index, [row]);
  }

  /** Adds the rows of a table with the same columns, or any other rows, at the end. */
  append(other: Iterable<RowInput<Row>>): this {
    return this.#insertRows(this.rowCount, other);
  }

  /** Adds the rows of a table with the same columns, or any other rows, at the start. */
  prepend(other: Iterable<RowInput<Row>>): this {
    return this.#insertRows(0, other);
  }

  /** Replaces a column with a list or a scalar. Adding one needs a `DataTable<Record<string, unknown>>`. */
  setColumn<Name extends ColumnName<Row>>(
    name: Name,
    values: Iterable<ValueIn<Row, Name>> | ValueIn<Row, Name>,
  ): this {
    return this.#hold(new Map([...this.#columns, ...this.#spread([[name, values]])]));
  }

  /** Deletes a column of a `DataTable<Record<string, unknown>>`. */
  deleteColumn(name: ColumnName<Row> & (string extends keyof Row ? unknown : never)): this {
    columnNamed(this.#columns, name);
    return this.#hold(new Map([...this.#columns].filter(([other]) => other !== String(name))));
  }

  #spread(entries: [string, unknown][]): Columns {
    return spread(entries, this.#columns.size > 0 ? this.rowCount : undefined);
  }

  /** Adds or replaces columns. A function sees the rows as they were before this call. */
  with<Inputs extends Record<string, ColumnInput<Row>>>(
    columns: Inputs,
  ): DataTable<MergedRow<OmitColumns<Row, ColumnName<Inputs>>, ColumnsOf<Inputs>>> {
    check("columns", columns, OBJECT);
    const added = this.#spread(
      Object.entries(columns).map((
        [name, input],
      ) => [name, typeof input === "function" ? keyValues(this.#columns, input) : input]),
    );
    return adoptColumns(new Map([...this.#share(), ...added]));
  }

  /** Leaves columns out. */
  without<const Names extends ColumnName<Row>[]>(
    ...names: Names
  ): DataTable<OmitColumns<Row, Names[number]>> {
    const columns = this.#share();
    for (const name of names) columnNamed(this.#columns, name);
    for (const name of names) columns.delete(String(name));
    return adoptColumns(columns);
  }

  /** Picks and orders columns. Those that a pattern or a test may pick are optional in the row type. */
  select<const Selectors extends ColumnSelector<Row>[]>(
    ...selectors: Selectors
  ): DataTable<
    Selectors[number] extends string ? PickColumns<Row, Selectors[number]>
      : MergedRow<PickColumns<Row, Selectors[number]>, Partial<Row>>
  > {
    const columns = this.#share();
    const names = selectors.flatMap((selector: ColumnSelector<Row>) =>
      typeof selector === "function"
        ? this.columnNames.filter((name) => selector(name, this.column(name)))
        : selector instanceof RegExp
        ? this.columnNames.filter((name) => name.search(selector) >= 0)
        : selector
    );
    return adoptColumns(new Map(names.map((name) => [String(name), columnNamed(columns, name)])));
  }

  /** Renames columns, each in its place. */
  rename<const Names extends { [Name in ColumnName<Row>]?: string }>(
    names: Names & Record<Exclude<ColumnName<Names>, ColumnName<Row>>, never>,
  ): DataTable<
    { [Name in keyof Row as Name extends keyof Names ? Names[Name] & string : Name]: Row[Name] }
  > {
    check("names", names, recordOf(STRING));
    const wanted = new Map(Object.entries(names as Record<string, string>)),
      renamed: Columns = new Map();
    for (const name of wanted.keys()) columnNamed(this.#columns, name);
    for (const [old, values] of this.#share()) {
      const name = wanted.get(old) ?? old;
      if (renamed.has(name)) {
        throw new RangeError(`Cannot rename: two columns would be called ${quote(name)}`);
      }
      renamed.set(name, values);
    }
    return adoptColumns(renamed);
  }

  #take(rows: ArrayLike<number>): DataTable<Row> {
    return adoptColumns(gatherRows(this.#columns, rows));
  }

  /** The rows at these indices, in their order. */
  take(indices: Iterable<number>): DataTable<Row> {
    check("indices", indices, ITERABLE);
    const rows = [...indices];
    for (const row of rows) this.#checkRow(row);
    return this.#take(rows);
  }

  /** The rows from `start` up to `end`. As with arrays, a negative index counts from the end. */
  slice(start?: number, end?: number): DataTable<Row> {
    return adoptColumns(
      new Map(Array.from(this.#columns, ([name, values]) => [name, values.slice(start, end)])),
    );
  }

  /** The indices of the rows that pass a test, or that are true in a mask. */
  findRows(test: RowFunction<Row> | Iterable<unknown>): number[] {
    check("test", test, either(FUNCTION, ITERABLE));
    const mask = typeof test === "function" ? keyValues(this.#columns, test) : [...test],
      rows: number[] = [];
    if (mask.length !== this.rowCount) {
      throw new RangeError(
        `Invalid mask: expected ${countOf(this.rowCount, "value")}, received ${mask.length}`,
      );
    }
    for (let row = 0; row < mask.length; row++) if (mask[row]) rows.push(row);
    return rows;
  }

  /** The rows that pass a test, or that are true in a mask. */
  filter(test: RowFunction<Row> | Iterable<unknown>): DataTable<Row> {
    return this.#take(this.findRows(test));
  }

  /** Whether some row has all of these values. Objects compare by content. */
  includes(row: RowInput<Row>): boolean {
    const wanted = tupleOf(row, this.#columns);
    return this.#arrays[0]?.some((_, index) =>
      this.#arrays.every((values, column) => sameContent(values[index], wanted[column]))
    ) ?? false;
  }

  /** A table of the objects that a function makes of the rows. */
  map<Result extends object>(
    change: (row: Row, index: number) => Result,
  ): DataTable<StoredRow<Result>> {
    check("change", change, FUNCTION);
    return DataTable.fromRows(keyValues(this.#columns, change) as Result[]);
  }

  /** A stable sort. Text is ordered by code unit, or with `natural` as people order it. What is missing comes last. */
  sortBy(...keys: SortKey<Row>[]): DataTable<Row> {
    const resolved = keys.map((given) => {
      if (typeof given === "object") check("key", given, SORT_KEY);
      const { key, descending = false, natural = false } = typeof given === "object"
        ? given
        : { key: given };
      return { values: keyValues(this.#columns, key), descending, natural };
    });
    return this.#take(sortedOrder(resolved, this.rowCount));
  }

  /** The first row for each combination of these columns, or of all of them. */
  distinct(...names: ColumnName<Row>[]): DataTable<Row> {
    const keys = names.length > 0
      ? names.map((name) => columnNamed(this.#columns, name))
      : this.#arrays;
    return this.#take(new KeyIndex(keys, this.rowCount).firstRows());
  }

  /** Joins with another table, by default `"inner"`. A name that both have gets `_right`, unless it is a key. `"semi"` and `"anti"` keep the rows that have a match, or none. */
  join<
    Other,
    const On extends JoinKeys<Row, Other>,
    How extends JoinKind | "semi" | "anti" = "inner",
  >(
    other: DataTable<Other>,
    options: { on: On; how?: How; onWarning?(message: string): void },
  ): DataTable<How extends "semi" | "anti" ? Row : Joined<Row, Other, SharedKeys<On>, How>> {
    if (!(other instanceof DataTable)) {
      throw new TypeError(`Invalid "other": expected a DataTable, received ${quote(other)}`);
    }
    checkOptions(options, JOIN_RULES);
    return adoptColumns(
      joinColumns(
        this.#columns,
        other.#columns,
        options.on ?? [],
        options.how ?? "inner",
        options.onWarning,
      ),
    );
  }

  /** Groups the rows by columns or functions. `null` is a key like any other. */
  groupBy<const Keys extends RowKey<Row>[]>(...keys: Keys): Groups<Row, Keys> {
    return groupColumns(this.#share(), keys, adoptColumns);
  }

  /** A table with a row for each column: its type, how much is missing, and its range and middle. */
  describe(): DataTable<ColumnDescription> {
    const empty = Object.keys(describeColumn("", [])).map((name) => [name, []] as const);
    return adoptColumns<ColumnDescription>(spread(empty)).append(
      Array.from(this.#columns, ([name, values]) => describeColumn(name, values)),
    );
  }

  #preview(): Table {
    return oncePerPass(this, "preview", () =>
      table<TableSource>(this, {
        title: `${words().rowCount(this.rowCount)} ${inCharset("×", "x")} ${
          words().columnCount(this.#columns.size)
        }`,
        showTypes: true,
        formatters: [format.auto()],
        rowNumbers: { start: 0 },
        maxRows: PREVIEW_ROWS,
        cropRows: "middle",
        missing: rolePainter("hint")("null"),
      }));
  }

  /** The widths that the preview can use. */
  measure(space?: { height?: number }): Measure {
    return this.#preview().measure(space);
  }

  /** Draws a preview: the size, the types, and the first and last rows. For all rows, use `table`. */
  render(space: Space): Block {
    return this.#preview().render(space);
  }

  /** The preview as plain text. */
  toString(): string {
    return this.#preview().toString();
  }

  /** The preview, for `console.log` and the REPL. */
  [Symbol.for("Deno.customInspect")](_inspect: unknown, options?: { colors?: boolean }): string {
    return inspectRenderable(this, options);
  }

  /** The same, in Node and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](_: number, options?: { colors?: boolean }): string {
    return inspectRenderable(this, options);
  }

  /** The preview, for a notebook. */
  [Symbol.for("Jupyter.display")](): Record<string, string> {
    return { "text/html": this.#preview().toHtml(), "text/plain": this.toString() };
  }
}
