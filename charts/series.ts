// A chart's numbers: checked, copied, and reduced to what a row of dots can show.
import { checkOptions, type OptionRule } from "../kit/mod.ts";

/** A point of a chart. `null`, `undefined`, `NaN` and the infinities leave a gap. */
export type ChartValue = number | null | undefined;

/** One list of points, or several by name. */
export type ChartSeries = Iterable<ChartValue> | Readonly<Record<string, Iterable<ChartValue>>>;

/** The points that fall in one column of dots. */
export interface Stroke {
  x: number;
  first: number;
  last: number;
  min: number;
  max: number;
  /** Whether no gap lies between it and the one before. */
  isJoined: boolean;
}

/** There is a mark for each of so many. */
export const MAX_SERIES = 32;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isList = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && Symbol.iterator in value;
const isValue = (value: unknown): value is ChartValue =>
  typeof value === "number" || value === null || value === undefined;
const isByName = (value: unknown) => Object.prototype.toString.call(value) === "[object Object]";

const VALUE: OptionRule = { expects: "a number, or null for a gap", hasType: isValue };
const LIST: OptionRule = { expects: "a list of numbers", hasType: isList };
const SERIES: OptionRule = {
  expects: `a list of numbers, or an object of up to ${MAX_SERIES} lists by name`,
  hasType: (value) => isList(value) || isByName(value),
  allows: (value: object) => isList(value) || Object.keys(value).length <= MAX_SERIES,
};

function check(name: string, value: unknown, rule: OptionRule): void {
  checkOptions({ [name]: value }, { [name]: rule }, [name]);
}

const pointOf = (value: ChartValue) => Number.isFinite(value) ? value as number : NaN;

/** One line of a chart. It never changes, so what is worked out of it is kept. */
export class ChartLine {
  /** Of no points, they are `Infinity` and `-Infinity`. */
  readonly min: number;
  readonly max: number;
  #reduced: { key: string; strokes: Stroke[] } | undefined;

  /** A gap is `NaN` among the points. A chart's only list has no name. */
  constructor(readonly name: string | undefined, readonly points: Float64Array) {
    let min = Infinity, max = -Infinity;
    for (let index = 0; index < points.length; index++) {
      if (points[index] < min) min = points[index];
      if (points[index] > max) max = points[index];
    }
    [this.min, this.max] = [min, max];
  }

  /** Spreads `places` evenly over `columns`. Its first point is at the place `start`. */
  strokes(columns: number, places: number, start: number): readonly Stroke[] {
    const key = `${columns} ${places} ${start}`, { points } = this;
    if (this.#reduced?.key === key) return this.#reduced.strokes;
    const strokes: Stroke[] = [], pitch = (columns - 1) / Math.max(1, places - 1);
    let stroke: Stroke | undefined;
    for (let index = 0; index < points.length; index++) {
      const value = points[index], x = Math.round((start + index) * pitch);
      if (Number.isNaN(value)) continue;
      if (stroke?.x !== x) {
        const isJoined = index > 0 && !Number.isNaN(points[index - 1]);
        strokes.push(stroke = { x, first: value, last: value, min: value, max: value, isJoined });
      }
      stroke.last = value;
      stroke.min = Math.min(stroke.min, value);
      stroke.max = Math.max(stroke.max, value);
    }
    this.#reduced = { key, strokes };
    return strokes;
  }
}

function copyOf(list: unknown, name: string, keep: number): Float64Array {
  check(name, list, LIST);
  const values: unknown[] = Array.isArray(list) ? list : Array.from(list as Iterable<unknown>);
  const points = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (isValue(value)) points[index] = pointOf(value);
    else check(`${name}[${index}]`, value, VALUE);
  }
  return points.slice(-keep);
}

/** Checks the series, and copies the last `keep` points of each. */
export function linesOf(series: ChartSeries, keep: number): ChartLine[] {
  check("series", series, SERIES);
  if (isList(series)) return [new ChartLine(undefined, copyOf(series, "series", keep))];
  return Object.entries(series)
    .map(([name, list]) => new ChartLine(name, copyOf(list, `series.${name}`, keep)));
}

const isOneList = (lines: readonly ChartLine[]) => lines.length > 0 && lines[0].name === undefined;

/** The lines as lists, in the shape that they were given in. */
export function seriesOf(lines: readonly ChartLine[]): ChartSeries {
  const listOf = ({ points }: ChartLine) => Array.from(points, (n) => Number.isNaN(n) ? null : n);
  return isOneList(lines)
    ? listOf(lines[0])
    : Object.fromEntries(lines.map((line) => [line.name, listOf(line)]));
}

/** The lines with one more point each. */
export function extended(lines: readonly ChartLine[], next: unknown, keep: number): ChartLine[] {
  if (isOneList(lines)) check("point", next, VALUE);
  else {
    check("point", next, { expects: "an object of numbers by name", hasType: isByName });
    checkOptions(next, Object.fromEntries(lines.map(({ name }) => [name, VALUE])));
  }
  return lines.map(({ name, points }) => {
    const kept = points.subarray(points.length < keep ? 0 : 1);
    const longer = new Float64Array(kept.length + 1);
    const value = name === undefined ? next : (next as Record<string, unknown>)[name];
    longer.set(kept);
    longer[kept.length] = pointOf(value as ChartValue);
    return new ChartLine(name, longer);
  });
}
