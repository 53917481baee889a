// The built-in highlighters.
import { arrayOf, check, either, INDEX, typed } from "../../core/check.ts";
import { isNumeric } from "../../core/values.ts";
import { NAMED_COLUMNS } from "../model/select.ts";
import { COLUMN_NAME, TABLE_STYLE } from "../option_rules.ts";
import type { Highlighter, TableCell, TableStyle } from "../options.ts";
import { type ColumnNames, inColumns } from "./format.ts";

/** A bound for numbers, or for dates. */
export type Threshold = number | bigint | Date;

/** A cell, as its row's index and its column's key or index. */
export type CellPosition = readonly [row: number, column: string | number];

/** The built-in highlighters. They judge the unformatted value, default to bold yellow, and apply to `columns`, or without them to every column. */
export interface Highlights {
  /** Values greater than the threshold. */
  above(threshold: Threshold, style?: TableStyle, columns?: ColumnNames): Highlighter;
  /** Values greater than or equal to the threshold. */
  atLeast(threshold: Threshold, style?: TableStyle, columns?: ColumnNames): Highlighter;
  /** Values less than the threshold. */
  below(threshold: Threshold, style?: TableStyle, columns?: ColumnNames): Highlighter;
  /** Values less than or equal to the threshold. */
  atMost(threshold: Threshold, style?: TableStyle, columns?: ColumnNames): Highlighter;
  /** Values equal to this one. Dates compare by time, and NaN equals NaN. */
  equalTo(value: unknown, style?: TableStyle, columns?: ColumnNames): Highlighter;
  /** Whole rows, by their index in the source. */
  rows(rows: number | readonly number[], style?: TableStyle): Highlighter;
  /** Whole columns. */
  columns(columns: ColumnNames, style?: TableStyle): Highlighter;
  /** One `[row, column]`, or several. */
  cells(cells: CellPosition | readonly CellPosition[], style?: TableStyle): Highlighter;
}

const THRESHOLD = typed(
  "a number, a BigInt or a Date",
  (value) => isNumeric(value) || value instanceof Date,
);

function where(
  matches: (cell: TableCell) => boolean,
  style: TableStyle = { bold: true, fg: "yellow" },
  columns?: ColumnNames,
): Highlighter {
  check("style", style, TABLE_STYLE);
  const applies = inColumns(columns);
  const highlighter: Highlighter = (cell) => applies(cell) && matches(cell) && style;
  return Object.assign(highlighter, { [NAMED_COLUMNS]: columns });
}

function comparing(
  holds: (value: Threshold, threshold: Threshold) => boolean,
): Highlights["above"] {
  return (threshold, style, columns) => {
    check("threshold", threshold, THRESHOLD);
    const isAlike = threshold instanceof Date
      ? (value: unknown) => value instanceof Date
      : isNumeric;
    return where(
      ({ value }) => isAlike(value) && holds(value as Threshold, threshold),
      style,
      columns,
    );
  };
}

const atLevel = comparing((value, other) => value >= other && value <= other);

/** The built-in highlighters, for `highlighters`. */
export const highlight: Highlights = Object.freeze<Highlights>({
  above: comparing((value, threshold) => value > threshold),
  atLeast: comparing((value, threshold) => value >= threshold),
  below: comparing((value, threshold) => value < threshold),
  atMost: comparing((value, threshold) => value <= threshold),
  equalTo(wanted, style, columns) {
    if (THRESHOLD.hasType(wanted) && wanted === wanted) {
      return atLevel(wanted as Threshold, style, columns);
    }
    return where(({ value }) => Object.is(value, wanted), style, columns);
  },
  rows(rows, style) {
    check("rows", rows, either(INDEX, arrayOf(INDEX)));
    const wanted = new Set([rows].flat());
    return where(({ row }) => wanted.has(row), style);
  },
  columns: (columns, style) => where(() => true, style, columns ?? null),
  cells(cells, style) {
    const positions = (typeof cells?.[0] === "number" ? [cells] : cells) as CellPosition[];
    check("cells", positions, arrayOf(arrayOf(COLUMN_NAME, 2)));
    const byRow = new Map(
      Array.from(
        Map.groupBy(positions, ([row]) => row),
        ([row, inRow]) => [row, inColumns(inRow.map(([, column]) => column))],
      ),
    );
    return where((cell) => byRow.get(cell.row)?.(cell) ?? false, style, [
      ...new Set(positions.map(([, column]) => column)),
    ]);
  },
});
