// Reads an Apache Arrow table by its shape, without importing Arrow.
import { isObject } from "../../core/check.ts";
import type { TableSource } from "../options.ts";

interface ArrowType {
  typeId?: number;
  scale?: number;
}

interface ArrowTable {
  numRows: number;
  schema: { fields: { name: string; type?: ArrowType }[] };
  getChildAt(index: number): { get(row: number): unknown } | null;
}

// The numbers of these types in Arrow's format.
const DECIMAL = 7, DATE = 8, TIMESTAMP = 10;

/** Whether the data is an Arrow table or record batch. */
export function isArrowTable(data: unknown): data is ArrowTable {
  return isObject(data) && typeof data.getChildAt === "function" &&
    typeof data.numRows === "number" && isObject(data.schema);
}

/** A decimal as a number where that loses no digit, and otherwise as text. */
function scaleDecimal(unscaled: string, scale: number): number | string {
  const [, sign, digits] = /^(-?)(.*)$/.exec(unscaled)!;
  if (digits.length <= 15) return Number(`${unscaled}e${-scale}`);
  if (scale <= 0) return unscaled + "0".repeat(-scale);
  const padded = digits.padStart(scale + 1, "0");
  return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

function fromArrow(value: unknown, { typeId, scale = 0 }: ArrowType = {}): unknown {
  if ((typeId === DATE || typeId === TIMESTAMP) && typeof value === "number") {
    return new Date(value);
  }
  if (!isObject(value) || value instanceof Date || value instanceof Uint8Array) return value;
  if (typeId === DECIMAL) return scaleDecimal(String(value), scale);
  return typeof value.toJSON === "function" ? value.toJSON() : value;
}

/** The table as a source, with its dates, decimals, lists and structs as JavaScript values. */
export function arrowSource(table: ArrowTable): TableSource {
  const { fields } = table.schema;
  const vectors: ReturnType<ArrowTable["getChildAt"]>[] = [];
  return {
    rowCount: table.numRows,
    columnNames: fields.map((field) => field.name),
    cell: (row, column) =>
      fromArrow((vectors[column] ??= table.getChildAt(column))?.get(row), fields[column].type),
  };
}
