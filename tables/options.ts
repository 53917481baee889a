// The description of a table, as its user writes it.
import type { Renderable } from "../core/layout.ts";
import type { Border, Style, TextStyle } from "../core/style.ts";
import type { Align, VerticalAlign } from "../core/text.ts";
import type { Raw, Span } from "./model/cells.ts";
import type {
  ColumnKey,
  ColumnPath,
  ColumnReference,
  ColumnValue,
  PathValue,
} from "./row_types.ts";

/** Data with random access. Only the cells that are shown are asked for. */
export interface TableSource {
  /** The number of rows. */
  readonly rowCount: number;
  /** The names of the columns, in order. */
  readonly columnNames: readonly string[];
  /** The value at a row and a column, both counted from 0. */
  cell(row: number, column: number): unknown;
}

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

/** The scale and the size of a column's bars. */
export interface BarOptions {
  /** The value at the left end. Defaults to 0, or to the least shown value if that is negative. */
  min?: number;
  /** The value at the right end. Defaults to the greatest shown value. */
  max?: number;
  /** Columns. Defaults to 10. Bars are the first to give way in a narrow window. */
  width?: number;
}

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
  /** When columns must go, the lowest go first, and among equals the rightmost. Defaults to 0. */
  priority?: number;
  /** Draws a bar beside each number. */
  bar?: boolean | BarOptions;
}

/** A column picked by its key, or, without a key, the column at its own position. */
export type TableColumn<Row = unknown> =
  | {
    [Key in ColumnKey<Row>]: ColumnOptions<ColumnValue<Row, Key>> & { key: Key; value?: undefined };
  }[ColumnKey<Row>]
  | ColumnOptions<ColumnValue<Row, ColumnKey<Row>>> & { key?: undefined; value?: undefined };

/** A column picked by a path. A missing step is a missing value. */
export type PathColumn<Row, Path = ColumnPath<Row>> = Path extends string
  ? ColumnOptions<PathValue<Row, Path>> & { key: Path; value?: undefined }
  : never;

/** A column whose values are worked out from the row. */
export interface ComputedColumn<Row = unknown> extends Omit<ColumnOptions, "format"> {
  /** What other options call it. Defaults to its `header`. */
  key?: string;
  /** Gives the value for a row. */
  value(row: Row): unknown;
  /** Formats each value that is not missing. Give its parameter a type: it cannot be inferred. */
  format?: CallableFunction;
}

/** A note, whose mark goes on a cell. */
export interface Footnote<Row = unknown, Column = ColumnKey<Row> | number> {
  /** The index of the row. Without one, the mark goes on the column's header. */
  row?: number;
  /** In place of `row`, the index of a row of `summary`. */
  summary?: number;
  /** The key or index of the column. */
  column: Column;
  /** The note. */
  text: TableText;
}

/** Where a row of totals stands, and which columns it fills. */
export interface SummaryPlace<Column> {
  /** Stands among the row labels. */
  label: TableText;
  /** The columns that it has a value for. Defaults to all that it can have one for. */
  columns?: readonly Column[];
  /** Puts it under each of the `rowGroups`, over that group. */
  perGroup?: boolean;
  /** Puts the label in the first column, and adds none for it. */
  inline?: boolean;
}

/** A row of a built-in aggregate, shown with no binary noise. */
export interface AggregateRow<Row = unknown> extends SummaryPlace<ColumnReference<Row>> {
  /** Any of the names of `agg`. */
  aggregate: "count" | "sum" | "mean" | "median" | "min" | "max";
  /** A row has this or `aggregate`. */
  value?: undefined;
}

/** A row below the body, computed over every row that passes the filter, shown or not. */
export interface SummaryRow<Row = unknown, Column = ColumnKey<Row> | number>
  extends SummaryPlace<Column> {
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
  columns?: readonly (
    | ColumnKey<Row>
    | ColumnPath<Row>
    | TableColumn<Row>
    | PathColumn<Row>
    | ComputedColumn<Row>
  )[];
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
  footnotes?: readonly Footnote<Row, ColumnReference<Row>>[];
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
  summary?: readonly (SummaryRow<Row, ColumnReference<Row>> | AggregateRow<Row>)[];
  /** Makes a tree table: the key that holds a row's children, or a function that gives them. */
  children?:
    | Extract<ColumnKey<Row>, string>
    | { children(row: Row): Iterable<unknown> | null | undefined }["children"];
  /** How many levels of children show below the top rows. Defaults to 1,000. */
  maxDepth?: number;
  /** `"vertical"` makes each row a block of names and values; `"auto"` does where columns would be dropped. */
  layout?: "horizontal" | "vertical" | "auto";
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
  /** Where `⋮` stands in its cell. Defaults to the column's alignment. */
  omittedAlign?: Align;
  /** Whether a line stands under a merged header. Only LaTeX has one by default. */
  mergedHeaderLine?: boolean;
  /** Styles that replace the defaults, part by part. */
  styles?: TableStyles;
  /** Text only. Defaults to `"square"`. */
  border?: Border;
  /** Text only: the spaces on each side of a cell. Defaults to 1. */
  padding?: number;
  /** Text only: `"fill"` takes all the width on offer, and columns of text share what is spare. */
  width?: "fill";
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
