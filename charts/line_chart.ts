import type { Block, Printable } from "../core/mod.ts";
import { checkOptions, currentTheme, type OptionRule, textBlock, widget } from "../kit/mod.ts";
import { legend, lookOf } from "./legend.ts";
import { Plot } from "./plot.ts";
import { labelsOf, levelIn, type Scale, scaleFor } from "./scale.ts";
import {
  type ChartLine,
  type ChartSeries,
  type ChartValue,
  extended,
  linesOf,
  seriesOf,
} from "./series.ts";

/** Options for {@link lineChart}. */
export interface LineChartOptions {
  /** The bottom of the axis. Defaults to a round number at or below the lowest point. */
  min?: number;
  /** The top of the axis, likewise. A point beyond either end is drawn at that end. */
  max?: number;
  /** Rows, with the legend. By default it takes those on offer, and prints in 10. */
  height?: number;
  /** Keeps only so many of the latest points, with the newest at the right edge, as a monitor does. */
  keep?: number;
}

/** A chart of lines. Changing it draws it again wherever it is on the screen. */
export interface LineChart extends Printable {
  /** The points. Reading gives a copy, with `null` for each gap. */
  series: ChartSeries;
  /** Adds a point: a number, or for series by name an object. One that is left out gets a gap. */
  push(point: ChartValue | Readonly<Record<string, ChartValue>>): void;
}

const NATURAL = { width: 60, height: 10 };
/** The axis gives way before the lines get fewer columns than this. */
const LEAST_PLOT = 3;
const MAX_HEIGHT = 1000;

function wholeNumber(expects: string, min: number, max: number): OptionRule {
  return {
    expects: `a whole number ${expects}`,
    hasType: (value) => typeof value === "number",
    allows: (value: number) => Number.isInteger(value) && value >= min && value <= max,
  };
}

const RULES: Record<keyof LineChartOptions, OptionRule> = {
  min: "number",
  max: "number",
  height: wholeNumber(`from 0 to ${MAX_HEIGHT}`, 0, MAX_HEIGHT),
  keep: wholeNumber("of 1 or more", 1, Number.MAX_SAFE_INTEGER),
};

/** The axis, row by row. Where labels fall on one row, the top wins, and then the bottom. */
function axisOf(scale: Scale, labels: readonly string[], plot: Plot, width: number): string[] {
  const { paint, charset } = currentTheme(), [tick, line] = charset === "ascii" ? "+|" : "┤│";
  const rows = Array<string>(plot.height).fill(paint("hint", line.padStart(width)));
  for (const index of [...labels.keys(), 0, labels.length - 1]) {
    const text = `${labels[index]} ${tick}`.padStart(width);
    rows[plot.rowOf(levelIn(scale, scale.ticks[index]))] = paint("hint", text);
  }
  return rows;
}

function drawChart(
  lines: readonly ChartLine[],
  options: LineChartOptions,
  width: number,
  height: number,
): Block {
  if (width === 0 || height === 0) return textBlock(Array(height).fill(""), { width });
  const names = legend(lines.flatMap(({ name }) => name ?? []), width, Math.floor(height / 3));
  const rows = height - names.length;
  const scale = scaleFor(
    {
      min: Math.min(...lines.map(({ min }) => min)),
      max: Math.max(...lines.map(({ max }) => max)),
    },
    options,
    rows,
  );
  const labels = labelsOf(scale), wanted = Math.max(...labels.map(({ length }) => length)) + 2;
  // One row has no top and bottom to label.
  const gutter = rows > 1 && wanted + LEAST_PLOT <= width ? wanted : 0;
  const plot = new Plot(width - gutter, rows, currentTheme().charset !== "ascii");
  const places = options.keep ?? Math.max(...lines.map(({ points }) => points.length));
  const drawn = lines.map((line, index) => {
    const look = lookOf(index), start = options.keep ? places - line.points.length : 0;
    const strokes = line.strokes(plot.columns, places, start);
    return { look, path: plot.draw(strokes, (value) => levelIn(scale, value), look) };
  });
  if (lines.length > 1) drawn.forEach(({ path, look }) => plot.mark(path, look));
  const axis = gutter ? axisOf(scale, labels, plot, gutter) : Array<string>(rows).fill("");
  return textBlock([...axis.map((start, row) => start + plot.line(row)), ...names], { width });
}

/**
 * Draws numbers as lines, with an axis: in Braille dots, or in ASCII if that is the theme's charset.
 * Where points share a column, it shows their lowest and highest, so no spike is lost.
 *
 * @param series A list of numbers, or several by name, which get a legend. They are copied.
 * @param options The ends of the axis, the height, and how many points to keep.
 * @returns The chart, to print or to put in an app.
 */
export function lineChart(series: ChartSeries, options: LineChartOptions = {}): LineChart {
  checkOptions(options, RULES);
  const { min, max, height, keep } = options, own = { min, max, keep };
  if (min !== undefined && max !== undefined && min >= max) {
    throw new RangeError(
      `Invalid "min": expected less than "max", which is ${max}, received ${min}`,
    );
  }
  let lines = linesOf(series, keep ?? Infinity);
  const chart: LineChart & { redraw(): void } = widget({
    get series() {
      return seriesOf(lines);
    },
    set series(next) {
      lines = linesOf(next, keep ?? Infinity);
    },
    push(point: unknown) {
      lines = extended(lines, point, keep ?? Infinity);
      chart.redraw();
    },
  }, {
    focusable: false,
    grow: { width: true, height: height === undefined },
    measure: () => ({ min: LEAST_PLOT, max: NATURAL.width }),
    render({ width, height: room = Infinity }) {
      const rows = Math.min(room, height ?? (room < Infinity ? room : NATURAL.height));
      return drawChart(lines, own, width < Infinity ? width : NATURAL.width, rows);
    },
  });
  return chart;
}
