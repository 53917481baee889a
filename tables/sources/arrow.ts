// Reads an Apache Arrow table by its shape, without importing Arrow.
import { isObject } from "../../core/check.ts";
import { countOf } from "../../core/numbers.ts";
import type { TableSource } from "../options.ts";
import { clockText, DAY, mapOf, momentAt, scaleDecimal, shortFloat } from "./engine_values.ts";

interface ArrowType {
  typeId?: number;
  scale?: number;
  unit?: number;
  mode?: number;
  precision?: number;
  timezone?: string | null;
  children: { name: string }[];
  typeIdToChildIndex: Record<number, number>;
}

/** One chunk of a column. */
interface ArrowData {
  type: ArrowType;
  length: number;
  stride: number;
  values: ArrayLike<number | bigint>;
  valueOffsets: ArrayLike<number | bigint>;
  typeIds: ArrayLike<number>;
  children: ArrowData[];
  dictionary: ArrowVector;
  getValid(index: number): boolean;
}

interface ArrowVector {
  data?: ArrowData[];
  get(row: number): unknown;
}

interface ArrowTable {
  numRows: number;
  schema: { fields: { name: string }[] };
  getChildAt(index: number): ArrowVector | null;
}

// The numbers of these types in Arrow's format.
const DICTIONARY = -1, NULL = 1, DECIMAL = 7, DATE = 8, TIME = 9, TIMESTAMP = 10, INTERVAL = 11;
const LIST = 12, STRUCT = 13, UNION = 14, FIXED_LIST = 16, MAP = 17, DURATION = 18, LARGE_LIST = 21;
const FLOAT = 3, DENSE = 1, SINGLE = 1;
// Where a row of `toArray()` keeps its place.
const PARENT = Symbol.for("parent"), ROW_INDEX = Symbol.for("rowIndex");

/** Gives a value of a chunk as Arrow itself does. */
type PlainReader = (data: ArrowData, index: number) => unknown;

/** Whether the data is an Arrow table or record batch. */
export function isArrowTable(data: unknown): data is ArrowTable {
  return isObject(data) && typeof data.getChildAt === "function" &&
    typeof data.numRows === "number" && isObject(data.schema);
}

function intervalText({ type, values }: ArrowData, index: number): string {
  const at = (offset: number) => Number(values[index * [1, 2, 4][type.unit!] + offset]);
  const [months, days, nanoseconds] = type.unit === 0
    ? [at(0), 0, 0n]
    : type.unit === 1
    ? [0, at(0), BigInt(at(1)) * 1_000_000n]
    : [at(0), at(1), BigInt(at(3)) << 32n | BigInt(at(2) >>> 0)];
  const parts = Object.entries({ year: Math.trunc(months / 12), month: months % 12, day: days })
    .flatMap(([unit, count]) => count ? countOf(count, unit) : []);
  return [...parts, ...nanoseconds || parts.length === 0 ? [clockText(nanoseconds)] : []].join(" ");
}

/** Reads the values of vectors, at any depth. */
class ArrowReader {
  readonly #plain: PlainReader;

  constructor(plain: PlainReader) {
    this.#plain = plain;
  }

  /** The value in a row of a vector. */
  at(vector: ArrowVector, row: number): unknown {
    for (const data of vector.data ?? []) {
      if (row < data.length) return this.valueIn(data, row);
      row -= data.length;
    }
    return vector.data ? null : vector.get(row);
  }

  #items({ type, stride, valueOffsets, children }: ArrowData, index: number): unknown[] {
    const [start, end] = [index, index + 1].map((at) =>
      type.typeId === FIXED_LIST ? at * stride : Number(valueOffsets[at])
    );
    return Array.from({ length: end - start }, (_, at) => this.valueIn(children[0], start + at));
  }

  /** The value at an index of a chunk. */
  valueIn(data: ArrowData, index: number): unknown {
    const { type, values, children } = data;
    if (type.typeId === NULL || !data.getValid(index)) return null;
    const nanoseconds = () => BigInt(values[index]) * 1000n ** BigInt(3 - type.unit!);
    switch (type.typeId) {
      case DICTIONARY:
        return this.at(data.dictionary, Number(values[index]));
      case DECIMAL: {
        let unscaled = 0n;
        for (let word = data.stride; word-- > 0;) {
          unscaled = unscaled << 32n | BigInt(values[index * data.stride + word]);
        }
        return scaleDecimal(String(BigInt.asIntN(32 * data.stride, unscaled)), type.scale ?? 0);
      }
      case FLOAT:
        return type.precision === SINGLE
          ? shortFloat(values[index] as number)
          : this.#plain(data, index);
      case DATE:
        return momentAt(BigInt(values[index]) * (type.unit === 0 ? DAY : 1_000_000n), "day") ??
          values[index];
      case TIMESTAMP:
        return momentAt(nanoseconds(), type.timezone ? "zoned" : "unzoned") ?? values[index];
      case TIME:
      case DURATION:
        return clockText(nanoseconds());
      case INTERVAL:
        return intervalText(data, index);
      case LIST:
      case LARGE_LIST:
      case FIXED_LIST:
        return this.#items(data, index);
      case MAP:
        return mapOf(this.#items(data, index).map((entry) => Object.values(entry!) as never));
      case STRUCT:
        return Object.fromEntries(
          children.map((child, at) => [type.children[at].name, this.valueIn(child, index)]),
        );
      case UNION:
        return this.valueIn(
          children[type.typeIdToChildIndex[data.typeIds[index]]],
          type.mode === DENSE ? Number(data.valueOffsets[index]) : index,
        );
      default:
        return this.#plain(data, index);
    }
  }
}

function readerLike(example: ArrowVector): ArrowReader {
  const Vector = example.constructor as new (data: ArrowData[]) => ArrowVector;
  const vectors = new Map<ArrowData, ArrowVector>();
  return new ArrowReader((data, index) => {
    if (!vectors.has(data)) vectors.set(data, new Vector([data]));
    return vectors.get(data)!.get(index);
  });
}

/** The values of an Arrow vector. Nothing, for anything else. */
export function arrowColumn(data: unknown): Iterable<unknown> | undefined {
  const isVector = isObject(data) && typeof data.getChildAt === "function" &&
    typeof data.length === "number" && Array.isArray(data.data);
  if (!isVector) return undefined;
  const vector = data as unknown as ArrowVector, reader = readerLike(vector);
  return (function* () {
    for (let row = 0; row < (data.length as number); row++) yield reader.at(vector, row);
  })();
}

/** Whether the value is a row of an Arrow table, as `toArray()` and `get()` give. */
export function isArrowRow(value: unknown): value is object {
  // Asked for every cell, and a plain object's `constructor` is much quicker to get than its prototype.
  if (!isObject(value) || value.constructor === Object || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && ROW_INDEX in prototype;
}

/** Such a row as a plain object, with the values that its table would show. */
export function arrowRecord(row: object): unknown {
  const { [PARENT]: parent, [ROW_INDEX]: index } = row as Record<symbol, never>;
  const Row = Object.getPrototypeOf(row).constructor;
  // No vector is within reach of a row, so a row of one field reads in its place.
  const plain: PlainReader = (data, at) =>
    new Row({ type: { children: [{ name: "value" }] }, children: [data] }, at).toJSON().value;
  return new ArrowReader(plain).valueIn(parent, index);
}

/** The table as a source, with its dates, decimals, lists and structs as JavaScript values. */
export function arrowSource(table: ArrowTable): TableSource {
  const vectors: (ArrowVector | null)[] = [];
  let reader: ArrowReader | undefined;
  return {
    rowCount: table.numRows,
    columnNames: table.schema.fields.map((field) => field.name),
    cell(row, column) {
      const vector = vectors[column] ??= table.getChildAt(column);
      return vector && (reader ??= readerLike(vector)).at(vector, row);
    },
  };
}
