// Reads a nodejs-polars DataFrame by its shape, without importing Polars.
import { isObject } from "../../core/check.ts";
import { clamp, sum } from "../../core/numbers.ts";
import { unreadable } from "../../core/values.ts";
import type { TableSource } from "../options.ts";
import { clockText, DAY, momentAt, scaleDecimal, shortFloat } from "./engine_values.ts";

interface Series {
  dtype: {
    variant: string;
    timeUnit?: "ms" | "us" | "ns";
    timeZone?: string | null;
    listSize?: number;
  };
  name: string;
  length: number;
  struct: { toFrame(): { getColumns(): Series[] } };
  list: { lengths(): Series };
  explode(): Series;
  isNull(): Series;
  slice(offset: number, length: number): Series;
  cast(dtype: object): Series;
  toArray(): ArrayLike<unknown>;
}

interface PolarsFrame {
  height: number;
  columns: string[];
  getColumn(name: string): Series;
}

const LONGEST_RUN = 4096;
const NANOSECONDS = { ms: 1_000_000n, us: 1000n, ns: 1n };

/** Whether the data is a Polars DataFrame. */
export function isPolarsFrame(data: unknown): data is PolarsFrame {
  return isObject(data) && typeof data.getColumn === "function" &&
    typeof data.height === "number" &&
    typeof data.lazy === "function";
}

/** Lists go by way of one series of all their items, so that those are read as a column's are. */
function listsOf(series: Series): unknown[] {
  const { variant, listSize } = series.dtype, nulls = Array.from(series.isNull().toArray());
  const lengths = variant === "List"
    ? Array.from(series.list.lengths().toArray(), Number)
    : nulls.map((isNull) => isNull ? 0 : listSize!);
  const items = Array.from(valuesOf(series.explode()));
  // `explode` puts a null in the place of a list that is empty or missing.
  const least = items.length > sum(lengths) ? 1 : 0;
  let end = 0;
  return lengths.map((length, row) => {
    const start = end;
    end += Math.max(length, least);
    return nulls[row] ? null : items.slice(start, start + length);
  });
}

function structsOf(series: Series): unknown[] {
  const fields = series.struct.toFrame().getColumns()
    .map((field) => [field.name, valuesOf(field)] as const);
  return Array.from(
    series.isNull().toArray(),
    (isNull, row) =>
      isNull ? null : Object.fromEntries(fields.map(([name, values]) => [name, values[row]])),
  );
}

/** `toArray` refuses decimals, and rounds long integers and fine times, so those go by their digits. */
function valuesOf(series: Series): ArrayLike<unknown> {
  const { variant, timeUnit = "ns", timeZone } = series.dtype;
  const spelled = (from: Series, read: (digits: string) => unknown) =>
    Array.from(from.cast({ variant: "String" }).toArray(), (text) => text && read(text as string));
  const timed = (read: (nanoseconds: bigint) => unknown, unit = NANOSECONDS[timeUnit]) =>
    spelled(
      series.cast({ variant: "Int64" }),
      (text) => read(BigInt(text) * unit),
    );
  switch (variant) {
    case "Decimal":
      return spelled(
        series,
        (text) =>
          scaleDecimal(String(BigInt(text.replace(".", ""))), text.split(".")[1]?.length ?? 0),
      );
    case "Int64":
      return spelled(
        series,
        (text) => Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text),
      );
    case "Float32":
      return Array.from(series.toArray(), (value) => value && shortFloat(value as number));
    case "List":
    case "FixedSizeList":
      return listsOf(series);
    case "Struct":
      return structsOf(series);
    case "Date":
      return timed((time) => momentAt(time, "day") ?? time / DAY, DAY);
    case "Datetime":
      return timed((time) =>
        momentAt(time, timeZone ? "zoned" : "unzoned") ?? time / NANOSECONDS[timeUnit]
      );
    case "Time":
    case "Duration":
      return timed(clockText);
    default:
      return series.toArray();
  }
}

/** Reads a column by row. Rows that are asked for in order come in runs that double. */
function seriesReader(series: Series): (row: number) => unknown {
  let first = 0, run: ArrayLike<unknown> = [];
  return (row) => {
    if (row < first || row >= first + run.length) {
      const length = row === first + run.length ? clamp(2 * run.length, 1, LONGEST_RUN) : 1;
      try {
        [run, first] = [valuesOf(series.slice(row, length)), row];
      } catch (error) {
        return unreadable(error);
      }
    }
    return run[row - first];
  };
}

/** The values of a Polars Series. Nothing, for anything else. */
export function polarsColumn(data: unknown): Iterable<unknown> | undefined {
  const isSeries = isObject(data) && typeof data.toFrame === "function" &&
    typeof data.cast === "function" && "dtype" in data;
  if (!isSeries) return undefined;
  const series = data as unknown as Series, read = seriesReader(series);
  return (function* () {
    for (let row = 0, { length } = series; row < length; row++) yield read(row);
  })();
}

/** The frame as a source. */
export function polarsSource(frame: PolarsFrame): TableSource {
  const { height, columns } = frame, readers: ((row: number) => unknown)[] = [];
  return {
    rowCount: height,
    columnNames: columns,
    cell: (row, column) =>
      (readers[column] ??= seriesReader(frame.getColumn(columns[column])))(row),
  };
}
