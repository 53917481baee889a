// The table model as the formats see it: every section in one grid of clean, formatted cells.
import { currentTheme, isRenderable, type Renderable } from "../../core/layout.ts";
import { words } from "../../core/style.ts";
import { type Align, isPrintableAscii, sanitize, sanitizeLine } from "../../core/text.ts";
import { valueText } from "../../core/values.ts";
import type { ColumnOptions, TableOptions, TableStyle, TableStyles } from "../options.ts";
import type { Branch } from "../sources/tree_source.ts";
import type { Bars } from "./bars.ts";
import { RawCell, type RawSpellings } from "./cells.ts";
import type { DecimalMark } from "./decimal_point.ts";

/** What a row of the grid is. A gap stands for the rows that are left out. */
export type RowKind = "header" | "subheader" | "body" | "group" | "gap" | "subtotal" | "summary";

/** Content that is ready for any format. */
export interface Spelled {
  /** Clean text, unless there is a renderable. */
  text: string;
  renderable?: Renderable;
  raw?: RawSpellings;
}

/** A cell with more to it than text. A span is one such object in each slot that it covers. */
export interface RichCell extends Spelled {
  /** A highlighter's style. */
  style?: TableStyle;
  /** Overrides the column's alignment and its anchor. */
  align?: Align;
  /** Whether it is meant to cover several columns, however many of them are shown. */
  wide?: boolean;
  /** The numbers of its footnotes. */
  notes?: number[];
}

/** Most cells are clean text and nothing else. */
export type GridCell = string | RichCell;

/** A column of the grid. A crop column stands for the columns that are left out. */
export interface GridColumn {
  role: "rowNumber" | "rowLabel" | "data" | "crop";
  options: ColumnOptions;
  align: Align;
  headerAlign: Align;
  /** Whether the cells line up on an anchor or a decimal point. */
  anchored: boolean;
  /** Of a column that lines up on its points, the mark that its cells prove. */
  decimalMark?: DecimalMark;
  /** By row of the grid. */
  cells: GridCell[];
  /** By row, 1 for a number or a date, which must not be broken over lines. */
  rigid: Uint8Array;
  /** By row, its place in the tree, in the column that carries the guides. */
  branches?: (Branch | undefined)[];
  bars?: Bars;
}

/** A whole table. */
export interface Grid {
  options: TableOptions;
  kinds: readonly RowKind[];
  columns: readonly GridColumn[];
  /** `2 columns and 990 rows omitted`, or empty when there is nothing to say. */
  omitted: string;
  /** In the vertical layout, the rows at which a block begins. */
  breaks?: ReadonlySet<number>;
}

/** Whether the row holds values: of the data, or totals of them. */
export function hasValues(kind: RowKind): boolean {
  return kind === "body" || kind === "subtotal" || kind === "summary";
}

/** Whether the row is a header or a sub-header. */
export function isHead(kind: RowKind | undefined): boolean {
  return kind === "header" || kind === "subheader";
}

/** Holds the markup of a renderable that a format can draw better by itself. */
export const SPELLINGS = Symbol("spellings");

/** Any value as a cell. */
export function spell(value: unknown, lineBreaks: boolean | "first" = true): GridCell {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (typeof value === "string" && isPrintableAscii(value)) return value;
  if (typeof value === "object" && isRenderable(value)) {
    return {
      text: "",
      renderable: value,
      raw: (value as { [SPELLINGS]?: RawSpellings })[SPELLINGS],
    };
  }
  const whole = valueText(value);
  const text = lineBreaks === true
    ? sanitize(whole)
    : sanitizeLine(lineBreaks ? whole.split(/\r?\n/, 1)[0] : whole);
  return value instanceof RawCell ? { text, raw: value.spellings } : text;
}

/** The cell as an object, which is new unless it was one already. */
export function enrich(cell: GridCell): RichCell {
  return typeof cell === "string" ? { text: cell } : cell;
}

/** Whether one span covers both this slot and the one to its left. */
export function joinsLeft({ columns }: Grid, row: number, column: number): boolean {
  if (column === 0 || column >= columns.length) return false;
  const cell = columns[column].cells[row];
  return typeof cell === "object" && cell === columns[column - 1].cells[row];
}

/** Whether one span covers both this slot and the one above it. */
export function joinsAbove({ columns }: Grid, row: number, column: number): boolean {
  const { cells } = columns[column];
  return row > 0 && typeof cells[row] === "object" && cells[row] === cells[row - 1];
}

/** How many columns a cell covers, from this slot rightward. */
export function columnSpan(grid: Grid, row: number, column: number): number {
  let count = 1;
  while (joinsLeft(grid, row, column + count)) count++;
  return count;
}

/** How many rows a cell covers, from this slot downward. */
export function rowSpan(grid: Grid, row: number, column: number): number {
  let count = 1;
  while (joinsAbove(grid, row + count, column)) count++;
  return count;
}

/** The alignment of the cell in a slot. */
export function alignAt({ kinds, columns }: Grid, row: number, column: number): Align {
  const { cells, align, headerAlign } = columns[column];
  const cell = cells[row];
  return (typeof cell === "object" && cell.align) || (isHead(kinds[row]) ? headerAlign : align);
}

/** The part of the table that a slot belongs to. */
export function partAt({ kinds, columns }: Grid, row: number, column: number): keyof TableStyles {
  const kind = kinds[row], { role } = columns[column];
  if (kind === "group") return "rowGroup";
  if (kind === "gap" || role === "crop") return "omitted";
  if (kind === "subtotal") return "summary";
  return kind === "body" && role !== "data" ? role : kind;
}

/** The styles that the user gave the cell in a slot itself: its column's, then a highlighter's. */
export function ownStyles({ kinds, columns }: Grid, row: number, column: number): TableStyle[] {
  const { options, cells } = columns[column];
  const kind = kinds[row], cell = cells[row];
  const ofColumn = kind === "header" ? options.headerStyle : kind === "body" && options.style;
  return [ofColumn, typeof cell === "object" && cell.style].filter((style) => !!style);
}

/** Footnote numbers as superscript characters, or in ASCII as `[1]`. */
export function superscript(numbers: readonly number[] = []): string {
  if (currentTheme().ascii && numbers.length > 0) return `[${numbers}]`;
  return numbers.join("˒").replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
}

/** The text of a cell with its footnote marks. */
export function markedText(cell: GridCell): string {
  return typeof cell === "string" ? cell : cell.text + superscript(cell.notes);
}

/** Says what is hidden. `rows` is `Infinity` where their number is not known. */
export function omittedNote(columns: number, rows: number): string {
  return rows > 0 || columns > 0 ? words().omitted(rows, columns) : "";
}
