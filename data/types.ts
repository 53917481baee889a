// How the row type follows each operation.

/** The names of a row's columns. */
export type ColumnName<Row> = `${Extract<keyof Row, string | number>}`;

/** The type of a column's values. */
export type ValueIn<Row, Name> = Name extends keyof Row ? Row[Name]
  : Name extends `${infer Index extends keyof Row & number}` ? Row[Index]
  : never;

/** A value as a table holds it: `undefined` becomes `null`. */
export type StoredValue<Value> = Value extends undefined ? null : Value;

/** A row as a table holds it: one flat object, in which an optional property may be `null`. */
export type StoredRow<Row> = string extends keyof Row
  ? { -readonly [Name in keyof Row]: StoredValue<Row[Name]> }
  : [Row] extends [ReadonlyMap<unknown, infer Value>] ? Record<string, StoredValue<Value> | null>
  : { -readonly [Name in keyof Row & (string | number)]: StoredValue<Row[Name]> };

/** A function of a row. It is spelled as a method so that a typed table can be used as a loose one. */
export type RowFunction<Row> = { call(row: Row, index: number): unknown }["call"];

/** What may stand for a new column: its values, one value for all rows, or a function of the row. */
export type ColumnInput<Row> = RowFunction<Row> | NonNullable<unknown> | null;

/** The columns that lists, scalars and functions make. */
export type ColumnsOf<Inputs> = {
  -readonly [Name in keyof Inputs]: StoredValue<
    Inputs[Name] extends infer Input ? Input extends (...row: never[]) => infer Value ? Value
      : Input extends string ? string
      : Input extends Iterable<infer Value> ? Value
      : Input extends number ? number
      : Input extends boolean ? boolean
      : Input
      : never
  >;
};

/** A row less some columns. */
export type OmitColumns<Row, Names> = {
  [Name in keyof Row as `${Name & (string | number)}` extends Names ? never : Name]: Row[Name];
};

/** A row of only some columns. */
export type PickColumns<Row, Names> = { [Name in Extract<Names, string>]: ValueIn<Row, Name> };

/** Two rows as one flat object. */
export type MergedRow<First, Second> = { [Name in keyof (First & Second)]: (First & Second)[Name] };

/** A column's name, or a function of the row. */
export type RowKey<Row> = ColumnName<Row> | RowFunction<Row>;

/** The value that a {@link RowKey} has. */
export type KeyValue<Row, Key> = Key extends (...row: never[]) => infer Value ? StoredValue<Value>
  : ValueIn<Row, Key>;

/** A key for `sortBy`. */
export type SortKey<Row> = RowKey<Row> | {
  key: RowKey<Row>;
  descending?: boolean;
  natural?: boolean;
};

/** Picks columns by name, by a pattern for the name, or by a test of the name and the values. */
export type ColumnSelector<Row> =
  | ColumnName<Row>
  | RegExp
  | ((name: string, values: unknown[]) => unknown);

/** A row to add: an object, a Map, or the values in the order of the columns. */
export type RowInput<Row> = Row | ReadonlyMap<string, unknown> | readonly Row[keyof Row][];

/** Which rows without a match a join keeps. */
export type JoinKind = "inner" | "left" | "right" | "outer";

/** What a join matches on: columns that both tables have, or a key or several for each. */
export type JoinKeys<Left, Right> =
  | ColumnName<Left> & ColumnName<Right>
  | readonly (ColumnName<Left> & ColumnName<Right>)[]
  | {
    left: RowKey<Left> | readonly RowKey<Left>[];
    right: RowKey<Right> | readonly RowKey<Right>[];
  };

/** The names that are a key on both sides of a join. */
export type SharedKeys<On> = On extends { left: infer Left; right: infer Right }
  ? SharedKeys<Left> & SharedKeys<Right>
  : Extract<On extends readonly (infer Key)[] ? Key : On, string>;

/** The row of a join. */
export type Joined<Left, Right, Shared, How> = string extends keyof Left | keyof Right
  ? Record<string, unknown>
  : MergedRow<
    {
      [Name in keyof Left]:
        | Left[Name]
        | (How extends "right" | "outer" ? Name extends Shared ? ValueIn<Right, Name> : null
          : never);
    },
    {
      [
        Name in keyof Right as Name extends Shared ? never
          : Name extends keyof Left ? `${Name & string}_right`
          : Name
      ]:
        | Right[Name]
        | (How extends "left" | "outer" ? null : never);
    }
  >;
