// Reads an Apache Arrow table by its shape, without importing Arrow.
import { isObject } from "../../core/check.ts";
import { countOf } from "../../core/numbers.ts";
import type { TableSource } from "../options.ts";
import { clockText, mapOf, momentAt, scaleDecimal } from "./engine_values.ts";

interface ArrowType {
  typeId?: number;
  scale?: number;
  unit?: number;
  mode?: number;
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
const DENSE = 1;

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
  readonly #Vector: new (data: ArrowData[]) => ArrowVector;
  readonly #vectors = new Map<ArrowData, ArrowVector>();

  constructor(example: ArrowVector) {
    this.#Vector = example.constructor as never;
  }

  /** The value in a row of a vector. */
  at(vector: ArrowVector, row: number): unknown {
    for (const data of vector.data ?? []) {
      if (row < data.length) return this.#valueIn(data, row);
      row -= data.length;
    }
    return vector.data ? null : vector.get(row);
  }

  /** The value as Arrow itself gives it. */
  #plain(data: ArrowData, index: number): unknown {
    if (!this.#vectors.has(data)) this.#vectors.set(data, new this.#Vector([data]));
    return this.#vectors.get(data)!.get(index);
  }

  #items({ type, stride, valueOffsets, children }: ArrowData, index: number): unknown[] {
    const [start, end] = [index, index + 1].map((at) =>
      type.typeId === FIXED_LIST ? at * stride : Number(valueOffsets[at])
    );
    return Array.from({ length: end - start }, (_, at) => this.#valueIn(children[0], start + at));
  }

  #valueIn(data: ArrowData, index: number): unknown {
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
      case DATE:
        return new Date(Number(values[index]) * (type.unit === 0 ? 86_400_000 : 1));
      case TIMESTAMP:
        return momentAt(nanoseconds()) ?? values[index];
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
          children.map((child, at) => [type.children[at].name, this.#valueIn(child, index)]),
        );
      case UNION:
        return this.#valueIn(
          children[type.typeIdToChildIndex[data.typeIds[index]]],
          type.mode === DENSE ? Number(data.valueOffsets[index]) : index,
        );
      default:
        return this.#plain(data, index);
    }
  }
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
      return vector && (reader ??= new ArrowReader(vector)).at(vector, row);
    },
  };
}
