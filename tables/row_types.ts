// How the types of rows, keys and values follow from the data.
import type { Span } from "./model/cells.ts";
import type { TableSource } from "./options.ts";

/** What callbacks get as `record` for a given kind of data. */
export type RowOf<Data> = unknown extends Data ? Record<string | number, unknown>
  : Data extends TableSource ? (Data extends Iterable<infer Row> ? Row : Record<string, unknown>)
  : Data extends { numRows: number; schema: object } | { currentRowCount: number; done: boolean }
    ? Record<string, unknown>
  : Data extends ReadonlyMap<infer Key, infer Value> ? { Keys: Key; Values: Value }
  : Data extends Iterable<infer Row> ? (unknown extends Row ? Record<string | number, unknown>
      : [Row] extends [never] | [{ getRowValues: unknown }] ? Record<string | number, unknown>
      : Row)
  : Data[keyof Data] extends ArrayLike<unknown> & object
    ? { [Key in keyof Data]: Data[Key] extends ArrayLike<infer Value> ? Value : never }
  : { Keys: string; Values: Data[keyof Data] };

/** The keys of a row's columns. A matrix or a list has indices. */
export type ColumnKey<Row> = unknown extends Row ? string | number
  : Row extends ReadonlyMap<unknown, unknown> ? string | number
  : Row extends readonly unknown[] | string | number | bigint | boolean | Date ? number
  : Extract<keyof Row, string | number>;

/** The type of the values that are present in a row's column. */
export type ColumnValue<Row, Key> = Row extends string | number | bigint | boolean | Date ? Row
  : Row extends ReadonlyMap<unknown, infer Value> ? NonNullable<Value>
  : Key extends keyof Row ? Exclude<Row[Key], null | undefined | Span>
  : unknown extends Row ? unknown
  : never;

/** The paths into a row's nested objects, such as `"customer.address.city"`, of up to five steps. */
export type ColumnPath<Row, Above extends unknown[] = []> = Above["length"] extends 4 ? never
  : Row extends string | number | Date | readonly unknown[] | ((...values: never[]) => unknown)
    ? never
  : string extends keyof Row ? never
  : {
    [Key in keyof Row & string]-?: NonNullable<Row[Key]> extends infer Part
      ? Part extends Date | ((...values: never[]) => unknown) ? never
      : Part extends readonly (infer Item)[] ? `${Key}.${
          | "length"
          | number
          | (Item extends object ? `${number}.${keyof Item & string}` : never)}`
      : Part extends object ? `${Key}.${
          | keyof Part & string
          | (Part extends Row | Above[number] ? never : ColumnPath<Part, [...Above, Row]>)}`
      : never
      : never;
  }[keyof Row & string];

/** The type of the values that are present at a {@link ColumnPath}. */
export type PathValue<Row, Path> = Row extends null | undefined ? never
  : Path extends keyof Row ? NonNullable<Row[Path]>
  : Path extends `${infer Key}.${infer Rest}` ? PathValue<PathValue<Row, Key>, Rest>
  : Row extends readonly (infer Item)[] ? NonNullable<Item>
  : unknown;

/** Names a column: by key, path or index, or a computed one by a header that starts with a capital. */
export type ColumnReference<Row> = ColumnKey<Row> | ColumnPath<Row> | number | Capitalize<string>;
