// Reads a nodejs-polars DataFrame by its shape, without importing Polars.
import { isObject } from "../../core/check.ts";
import { clamp } from "../../core/numbers.ts";
import { unreadable } from "../../core/values.ts";
import type { TableSource } from "../options.ts";
import { clockText, momentAt, scaleDecimal } from "./engine_values.ts";

interface Series {
  dtype: { variant: string; timeUnit?: "ms" | "us" | "ns" };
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

/** `toArray` refuses decimals, and rounds long integers and fine times, so those go by their digits. */
function valuesOf(series: Series): ArrayLike<unknown> {
  const { variant, timeUnit = "ns" } = series.dtype;
  const spelled = (from: Series, read: (digits: string) => unknown) =>
    Array.from(from.cast({ variant: "String" }).toArray(), (text) => text && read(text as string));
  const timed = (read: (nanoseconds: bigint) => unknown) =>
    spelled(
      series.cast({ variant: "Int64" }),
      (text) => read(BigInt(text) * NANOSECONDS[timeUnit]),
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
    case "Datetime":
      return timed(momentAt);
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
