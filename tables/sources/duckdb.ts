// Reads the results of @duckdb/node-api by their shape, without importing it.
import { isObject } from "../../core/check.ts";
import { mapOf, momentAt, scaleDecimal, shortFloat } from "./engine_values.ts";
import { declaredSource, type Source } from "./source.ts";

interface DuckType {
  typeId: number;
  keyType?: DuckType;
  valueType?: DuckType;
  entryTypes?: DuckType[];
  entryIndexes?: Record<string, number>;
  memberTypes?: DuckType[];
  tagMemberIndexes?: Record<string, number>;
}

/** The number of a 32-bit float among DuckDB's types. */
const FLOAT = 10;

interface DuckReader {
  columnType?(column: number): DuckType;
  currentRowCount: number;
  done: boolean;
  deduplicatedColumnNames(): string[];
  value(column: number, row: number): unknown;
}

interface DuckResult {
  columnType?(column: number): DuckType;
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
function fromDuck(value: unknown, type: DuckType | undefined): unknown {
  if (typeof value === "number" && type?.typeId === FLOAT) return shortFloat(value);
  if (!isObject(value)) return value;
  const { items, entries, bytes, scale } = value, kind = value.constructor.name;
  if (Array.isArray(items)) return items.map((item) => fromDuck(item, type?.valueType));
  if (Array.isArray(entries)) {
    return mapOf(entries.map(({ key, value }) => [
      fromDuck(key, type?.keyType),
      fromDuck(value, type?.valueType),
    ]));
  }
  if (isObject(entries)) {
    const typeOf = (key: string) => type?.entryTypes?.[type.entryIndexes![key]];
    return mapOf(
      Object.entries(entries).map(([key, value]) => [key, fromDuck(value, typeOf(key))]),
    );
  }
  if (typeof scale === "number") return scaleDecimal(String(value.value), scale);
  if ("tag" in value) {
    return fromDuck(value.value, type?.memberTypes?.[type.tagMemberIndexes![value.tag as string]]);
  }
  if (kind.includes("Variant")) return fromDuck(value.value, value.type as DuckType);
  if (bytes instanceof Uint8Array) return bytes;
  const unit = /Date|Timestamp/.test(kind) && Object.entries(UNITS).find(([name]) => name in value);
  if (!unit) return String(value);
  const count = BigInt(value[unit[0]] as number);
  if (value.isFinite === false) return count < 0n ? "-infinity" : "infinity";
  const dateKind = unit[0] === "days" ? "day" : kind.includes("TZ") ? "zoned" : "unzoned";
  return momentAt(count * BigInt(unit[1]), dateKind) ?? String(value);
}

/** The rows that a reader has read. */
export function duckSource(reader: DuckReader): Source {
  if (!reader.done && reader.currentRowCount === 0) {
    throw new TypeError(
      "Cannot make a table of a DuckDB reader that has read no row: await its readAll() or readUntil() first",
    );
  }
  const columnNames = reader.deduplicatedColumnNames();
  const types = columnNames.map((_, column) => reader.columnType?.(column));
  const source = declaredSource({
    rowCount: reader.currentRowCount,
    columnNames,
    cell: (row, column) => fromDuck(reader.value(column, row), types[column]),
  });
  return { ...source, isPartial: !reader.done };
}

/** The rows of a result, fetched a chunk at a time. */
export async function* duckRows(result: DuckResult): AsyncGenerator<object> {
  const names = result.deduplicatedColumnNames();
  const types = names.map((_, column) => result.columnType?.(column));
  for (let chunk; (chunk = await result.fetchChunk())?.rowCount;) {
    for (let row = 0; row < chunk!.rowCount; row++) {
      yield Object.fromEntries(
        chunk!.getRowValues(row).map((value, at) => [names[at], fromDuck(value, types[at])]),
      );
    }
  }
}
