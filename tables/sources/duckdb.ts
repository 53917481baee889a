// Reads the results of @duckdb/node-api by their shape, without importing it.
import { isObject } from "../../core/check.ts";
import { mapOf, momentAt, scaleDecimal } from "./engine_values.ts";
import { declaredSource, type Source } from "./source.ts";

interface DuckReader {
  currentRowCount: number;
  done: boolean;
  deduplicatedColumnNames(): string[];
  value(column: number, row: number): unknown;
}

interface DuckResult {
  deduplicatedColumnNames(): string[];
  fetchChunk(): Promise<{ rowCount: number; getRowValues(row: number): unknown[] } | null>;
}

/** Whether the data is a result reader, as `runAndReadAll` gives. */
export function isDuckReader(data: unknown): data is DuckReader {
  return isObject(data) && typeof data.readUntil === "function" && "currentRowCount" in data;
}

/** Whether the data is a result whose rows are yet to be fetched, as `stream` gives. */
export function isDuckResult(data: unknown): data is DuckResult {
  return isObject(data) && typeof data.fetchChunk === "function";
}

/** The nanoseconds in each unit that a date or a timestamp may count. */
const UNITS = { days: 86_400e9, seconds: 1e9, millis: 1e6, micros: 1e3, nanos: 1 };

/** What has no JavaScript counterpart, such as a time or a UUID, is given as DuckDB spells it. */
function fromDuck(value: unknown): unknown {
  if (!isObject(value)) return value;
  const { items, entries, bytes, scale } = value, kind = value.constructor.name;
  if (Array.isArray(items)) return items.map(fromDuck);
  if (Array.isArray(entries)) {
    return mapOf(entries.map(({ key, value }) => [fromDuck(key), fromDuck(value)]));
  }
  if (isObject(entries)) {
    return mapOf(Object.entries(entries).map(([key, value]) => [key, fromDuck(value)]));
  }
  if (typeof scale === "number") return scaleDecimal(String(value.value), scale);
  if ("tag" in value) return fromDuck(value.value);
  if (bytes instanceof Uint8Array) return bytes;
  const unit = /Date|Timestamp/.test(kind) && Object.entries(UNITS).find(([name]) => name in value);
  if (!unit) return String(value);
  const count = BigInt(value[unit[0]] as number);
  if (value.isFinite === false) return count < 0n ? "-infinity" : "infinity";
  return momentAt(count * BigInt(unit[1])) ?? String(value);
}

/** The rows that a reader has read. */
export function duckSource(reader: DuckReader): Source {
  if (!reader.done && reader.currentRowCount === 0) {
    throw new TypeError(
      "Cannot make a table of a DuckDB reader that has read no row: await its readAll() or readUntil() first",
    );
  }
  const source = declaredSource({
    rowCount: reader.currentRowCount,
    columnNames: reader.deduplicatedColumnNames(),
    cell: (row, column) => fromDuck(reader.value(column, row)),
  });
  return { ...source, isPartial: !reader.done };
}

/** The rows of a result, fetched a chunk at a time. */
export async function* duckRows(result: DuckResult): AsyncGenerator<object> {
  const names = result.deduplicatedColumnNames();
  for (let chunk; (chunk = await result.fetchChunk())?.rowCount;) {
    for (let row = 0; row < chunk!.rowCount; row++) {
      yield Object.fromEntries(
        chunk!.getRowValues(row).map((value, at) => [names[at], fromDuck(value)]),
      );
    }
  }
}
