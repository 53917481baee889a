// The description of a table, as its user writes it.
import type { Renderable } from "../core/layout.ts";
import type { Border, Style, TextStyle } from "../core/style.ts";
import type { Align, VerticalAlign } from "../core/text.ts";
import type { Raw, Span } from "./model/cells.ts";

/** Data with random access. Only the cells that are shown are asked for. */
export interface TableSource {
  /** The number of rows. */
  readonly rowCount: number;
  /** The names of the columns, in order. */
  readonly columnNames: readonly string[];
  /** The value at a row and a column, both counted from 0. */
  cell(row: number, column: number): unknown;
}

/** What callbacks get as `record` for a given kind of data. */
export type RowOf<Data> = unknown extends Data ? Record<string | number, unknown>
  : Data extends TableSource ? (Data extends Iterable<infer Row> ? Row : Record<string, unknown>)
  : Data extends { numRows: number; schema: object } ? Record<string, unknown>
  : Data extends ReadonlyMap<infer Key, infer Value> ? { Keys: Key; Values: Value }
  : Data extends Iterable<infer Row> ? (unknown extends Row ? Record<string | number, unknown>
      : [Row] extends [never] ? Record<string | number, unknown>
      : Row)
  : Data[keyof Data] extends ArrayLike<unknown> & object
    ? { [Key in keyof Data]: Data[Key] extends ArrayLike<infer Value> ? Value : never }
  : { Keys: string; Values: Data[keyof Data] };

/** The keys of a row's columns. A matrix or a list has indices. */
export type ColumnKey<Row> = unknown extends Row ? string | number
  : Row extends readonly unknown[] | string | number | bigint | boolean | Date ? number
  : Extract<keyof Row, string | number>;

/** The type of the values that are present in a row's column. */
export type ColumnValue<Row, Key> = Row extends string | number | bigint | boolean | Date ? Row
  : Key extends keyof Row ? Exclude<Row[Key], null | undefined | Span>
  : unknown extends Row ? unknown
  : never;

/** Text for a title, a note or a label. */
export type TableText = string | Raw;

/** One cell of a header. */
export type HeaderCell = TableText | number | Renderable | Span | null | undefined;

/** `"auto"` puts numeric columns right and the rest left; `"decimal"` lines up the points. */
export type TableAlign = Align | "decimal" | "auto";

/** What a style can say beyond the terminal. */
export interface MarkupStyle extends TextStyle {
  /** CSS properties for HTML, such as `{ "font-size": "120%" }`. */
  css?: Readonly<Record<string, string>>;
  /** LaTeX commands to wrap the text in, from the outside in, such as `["textsc"]`. */
  latex?: string | readonly string[];
  /** Shows the text as code in HTML, Markdown and LaTeX. */
  code?: boolean;
}

/** A style that serves all four formats. */
export type TableStyle = MarkupStyle | Exclude<Style, TextStyle>;

/** A cell as callbacks see it. The indices are the source's own, whatever is filtered or cropped. */
export interface TableCell<Row = unknown, Key = string | number> {
  /** The value as it is in the data, never the formatted one. */
  readonly value: unknown;
  /** The index of the row. */
  readonly row: number;
  /** The index of the column. */
  readonly column: number;
  /** The key of the column. */
  readonly key: Key;
  /** The whole row. */
  readonly record: Row;
}

/** Turns a value into another, usually its text. It gets the previous formatter's result, and returns that to leave it alone. */
export type Formatter<Row = unknown, Key = string | number> = (
  value: unknown,
  cell: TableCell<Row, Key>,
) => unknown;

/** Gives the style of a cell, or nothing to leave it to the next highlighter. */
export type Highlighter<Row = unknown, Key = string | number> = (
  cell: TableCell<Row, Key>,
) => TableStyle | false | null | undefined;

/** How a column looks. `Value` is the type of its values. */
export interface ColumnOptions<Value = unknown> {
  /** Defaults to the key. */
  header?: TableText;
  /** Defaults to `"auto"`. */
  align?: TableAlign;
  /** Defaults to the column's alignment. */
  headerAlign?: Align;
  /** Where a short cell stands in a tall row. Defaults to `"top"`. */
  verticalAlign?: VerticalAlign;
  /** The exact width of the text. It beats `minWidth` and `maxWidth`. */
  width?: number;
  /** The least width of the text. */
  minWidth?: number;
  /** The greatest width of the text. */
  maxWidth?: number;
  /** What happens to text that is too wide. Defaults to the table's `overflow`. */
  overflow?: "wrap" | "truncate";
  /** Lines the cells up on the first match; of several patterns, the first that matches. */
  anchor?: RegExp | readonly RegExp[];
  /** Which edge of a cell with no match meets the anchor: `"left"`, or for decimals `"right"`. */
  anchorFallback?: Align;
  /** Formats each value that is not missing, before the table's `formatters`. */
  format?(value: Value): unknown;
  /** The style of the column's values. */
  style?: TableStyle;
  /** The style of the column's header. */
  headerStyle?: TableStyle;
}

/** A column picked by its key, or, without a key, the column at its own position. */
export type TableColumn<Row = unknown> =
  | { [Key in ColumnKey<Row>]: ColumnOptions<ColumnValue<Row, Key>> & { key: Key } }[ColumnKey<Row>]
  | ColumnOptions<ColumnValue<Row, ColumnKey<Row>>> & { key?: undefined };

/** A note, whose mark goes on a cell. */
export interface Footnote<Row = unknown> {
  /** The index of the row. Without one, the mark goes on the column's header. */
  row?: number;
  /** The key or index of the column. */
  column: ColumnKey<Row> | number;
  /** The note. */
  text: TableText;
}

/** A row below the body, computed over every row that passes the filter, shown or not. */
export interface SummaryRow<Row = unknown> {
  /** Stands among the row labels. */
  label: TableText;
  /** The columns that it has a value for, by key or index. Defaults to all. */
  columns?: readonly (ColumnKey<Row> | number)[];
  /** Gets a column's values, its index in the source and its key. A number is formatted like them. */
  value(values: unknown[], column: number, key: ColumnKey<Row>): unknown;
}

/** The styles of a table's parts. */
export interface TableStyles {
  /** The title. */
  title?: TableStyle;
  /** The subtitle. */
  subtitle?: TableStyle;
  /** The lines. */
  border?: TableStyle;
  /** The first header row. */
  header?: TableStyle;
  /** Further header rows. */
  subheader?: TableStyle;
  /** The data. */
  body?: TableStyle;
  /** Row numbers. */
  rowNumber?: TableStyle;
  /** Row labels. */
  rowLabel?: TableStyle;
  /** Group labels. */
  rowGroup?: TableStyle;
  /** Summary rows. */
  summary?: TableStyle;
  /** Footnotes. */
  footnote?: TableStyle;
  /** The source note. */
  sourceNote?: TableStyle;
  /** `⋮`, `⋯` and the line that says what is hidden. */
  omitted?: TableStyle;
}

/** Which horizontal lines are drawn. A number means after that shown row, from 0. */
export type HorizontalLines = "all" | "none" | readonly ("top" | "header" | "bottom" | number)[];

/** Which vertical lines are drawn. A number means after that shown column, from 0. */
export type VerticalLines = "all" | "none" | readonly ("left" | "right" | number)[];

/** The ways in which data can be read. */
export type DataLayout = "rows" | "matrix" | "list" | "columns" | "entries";

/** Options for {@link table}. `Row` is the type of one row of the data. */
export interface TableOptions<Row = unknown> {
  /** Picks, orders and describes the columns. */
  columns?: readonly (ColumnKey<Row> | TableColumn<Row>)[];
  /** Defaults for every column. */
  column?: ColumnOptions<ColumnValue<Row, ColumnKey<Row>>>;
  /** `false` for none, one row, or several: the further rows are sub-headers. */
  header?: boolean | readonly HeaderCell[] | readonly (readonly HeaderCell[])[];
  /** Adds a sub-header with the types of each column's shown values. */
  showTypes?: boolean;
  /** Truncates sub-headers, so that they do not widen their column. */
  cropSubheaders?: boolean;
  /** Overrides the guess at how the data is read. */
  as?: DataLayout;
  /** Sorts the entries of a Map or an object by key. */
  sortKeys?: boolean;
  /** Text above the table. */
  title?: TableText;
  /** Text below the title. */
  subtitle?: TableText;
  /** Where the title and subtitle stand. Defaults to `"left"`. */
  titleAlign?: Align;
  /** Numbered notes below the table. */
  footnotes?: readonly Footnote<Row>[];
  /** A last note, with no mark. */
  sourceNote?: TableText;
  /** Adds a column of row numbers, headed `Row` and starting at 1 unless told otherwise. */
  rowNumbers?: boolean | { header?: TableText; align?: Align; start?: number };
  /** Adds a column of labels, one for each row of the source. */
  rowLabels?:
    | readonly TableText[]
    | { labels: readonly TableText[]; header?: TableText; align?: Align };
  /** Full-width labels: each before the row of that index, or wherever a function's text changes. */
  rowGroups?:
    | Readonly<Record<number, TableText>>
    | { label(record: Row, row: number): unknown }["label"];
  /** Rows below the body. */
  summary?: readonly SummaryRow<Row>[];
  /** Keeps the rows for which it returns true. */
  filterRows?(record: Row, row: number): unknown;
  /** Keeps the columns for which it returns true. */
  filterColumns?(key: ColumnKey<Row>, column: number): unknown;
  /** Applied in order to every value. */
  formatters?: readonly Formatter<Row, ColumnKey<Row>>[];
  /** The first to give a style decides a cell's style. */
  highlighters?: readonly Highlighter<Row, ColumnKey<Row>>[];
  /** Overrides the alignment of a cell. */
  cellAlign?(cell: TableCell<Row, ColumnKey<Row>>): TableAlign | undefined;
  /** Overrides the alignment of a header cell, whose `row` counts the header's rows. */
  headerCellAlign?(cell: TableCell<readonly unknown[], ColumnKey<Row>>): TableAlign | undefined;
  /** Shown for `null` and `undefined`. Defaults to `""`. */
  missing?: TableText;
  /** `true`, the default, breaks lines; `false` shows `\n`; `"first"` keeps the first line. */
  lineBreaks?: boolean | "first";
  /** The most rows of data to show. */
  maxRows?: number;
  /** The most columns of data to show. */
  maxColumns?: number;
  /** Where rows are left out. Defaults to `"bottom"`. */
  cropRows?: "bottom" | "middle";
  /** Whether a last line says what is hidden. Defaults to `true`. */
  showOmitted?: boolean;
  /** Styles that replace the defaults, part by part. */
  styles?: TableStyles;
  /** Text only. Defaults to `"square"`. */
  border?: Border;
  /** Text only: the spaces on each side of a cell. Defaults to 1. */
  padding?: number;
  /** Text only: makes the columns of data equally wide. */
  equalWidths?: boolean;
  /** Text only. Defaults to the border's own lines. */
  horizontalLines?: HorizontalLines;
  /** Text only. Row numbers and labels count as columns. Defaults to the border's own lines. */
  verticalLines?: VerticalLines;
  /** Text only: other glyphs for the lines between body rows. */
  bodyLine?: { left?: string; cross?: string; right?: string; line?: string };
  /** Text only: how a table that is too wide narrows. Defaults to `"wrap"`. */
  overflow?: "wrap" | "truncate" | "crop";
}
