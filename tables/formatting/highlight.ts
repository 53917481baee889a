// The built-in highlighters.
import { arrayOf, check, either, INDEX, typed } from "../../core/check.ts";
import { COLOR, type Color, colorHex, type Rgb, rgbOf } from "../../core/style.ts";
import { isNumeric } from "../../core/values.ts";
import { magnitudeOf, placeIn, type Range } from "../model/bars.ts";
import { SCALED } from "../model/present.ts";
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
  /** A heat map: backgrounds that run through the colours, from each column's least shown number to its greatest. */
  scale(colors: readonly Color[], columns?: ColumnNames): Highlighter;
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

/** A background between the stops, under black or white, whichever has more contrast with it. */
function heatStyle(stops: readonly Rgb[], place: number): TableStyle {
  const at = place * (stops.length - 1), low = stops[Math.floor(at)], high = stops[Math.ceil(at)];
  const mix = (channel: number) =>
    Math.round(low[channel] + (high[channel] - low[channel]) * (at % 1));
  const rgb = [mix(0), mix(1), mix(2)] as const;
  // Relative luminance, as WCAG defines it. Black and white contrast equally at 0.179.
  const [red, green, blue] = rgb.map((v) =>
    v <= 10 ? v / 3294.6 : ((v / 255 + 0.055) / 1.055) ** 2.4
  );
  const isLight = 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179;
  return { bg: `#${colorHex(rgb)}`, fg: isLight ? "#000000" : "#ffffff" };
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
  scale(colors, columns) {
    check("colors", colors, {
      ...arrayOf(COLOR),
      expects: "at least two colours",
      allows: (all: unknown[]) => all.length > 1,
    });
    const stops = colors.map(rgbOf), applies = inColumns(columns);
    const over = (range: () => Range): Highlighter => (cell) => {
      const number = applies(cell) ? magnitudeOf(cell.value) : undefined;
      return number !== undefined && heatStyle(stops, placeIn(range(), number));
    };
    // It colours nothing until a table has told it the range.
    return Object.assign(() => undefined, { [SCALED]: over, [NAMED_COLUMNS]: columns });
  },
});
