/**
 * Tables of any data: as text fitted to any width, or as HTML, Markdown or LaTeX.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { table } from "@mullion/term/tables";
 *
 * const people = table([{ name: "Ada", age: 36 }, { name: "Lin", age: 7 }]);
 * equal(people.toString().split("\n")[3], "│ Ada  │  36 │");
 * ```
 *
 * @module
 */
export {
  type Raw,
  raw,
  type RawSpellings,
  type Span,
  span,
  type SpanOptions,
} from "./model/cells.ts";
export {
  type ColumnNames,
  format,
  type Formats,
  type NumberFormatter,
  type ValueFormatter,
} from "./formatting/format.ts";
export {
  type CellPosition,
  highlight,
  type Highlights,
  type Threshold,
} from "./formatting/highlight.ts";
export type { HtmlOptions } from "./markup/html.ts";
export type { LatexOptions, LatexRules } from "./markup/latex.ts";
export type { MarkdownOptions } from "./markup/markdown.ts";
export type * from "./options.ts";
export type * from "./row_types.ts";
export { sparkline, type SparklineOptions } from "./formatting/sparkline.ts";
export { streamTable, type StreamTableOptions, type TableStream } from "./stream.ts";
export { type Table, table, tablePreset } from "./table.ts";
