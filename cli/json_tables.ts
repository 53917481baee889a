// Which part of a JSON document is shown, and whether that is a table.
import { uniqueNames } from "../data/internal.ts";
import { DataTable } from "../data/mod.ts";
import type { Request } from "./arguments.ts";
import { isJsonObject, keysOf, valueAt } from "./json.ts";
import { JsonShape } from "./json_shape.ts";
import { HeldRows, rowsOfSource } from "./rows.ts";
import type { Rows } from "./steps.ts";

/** The part at a path. It throws, and names what is there, if a step is missing. */
export function partAt(document: unknown, path: string): unknown {
  const steps = path.replace(/\[(\d+)\]/g, ".$1").replace(/^\./, "");
  const part = steps === "" ? document : valueAt(document, steps);
  if (part !== undefined) return part;
  let above = steps, holder: unknown;
  while (holder === undefined) {
    above = above.slice(0, Math.max(0, above.lastIndexOf(".")));
    holder = above ? valueAt(document, above) : document;
  }
  const keys = isJsonObject(holder)
    ? `: ${above || "the top"} has ${keysOf(holder).slice(0, 20).join(", ")}`
    : "";
  throw new Error(`there is nothing at --path ${path}${keys}`);
}

function isRecords(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every((item) => item === null || isJsonObject(item)) &&
    value.some((record) => record && keysOf(record).length > 0);
}

/** Whether a value is an array of records, of which there may be none. */
export function isPage(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every(isJsonObject);
}

function isMatrix(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 &&
    value.every((row) =>
      Array.isArray(row) && row.length > 0 &&
      !row.some((cell) => Array.isArray(cell) || isJsonObject(cell))
    );
}

/** The arrays of records in an object, by path. */
export function tablesIn(value: unknown, prefix = "", depth = 0): [string, unknown[]][] {
  if (isRecords(value)) return [[prefix.slice(1), value]];
  return isJsonObject(value) && depth < 4
    ? keysOf(value).flatMap((key) => tablesIn(value[key], `${prefix}.${key}`, depth + 1))
    : [];
}

function rowsOfRecords(records: unknown[], { flatten }: Request): Rows {
  const shape = new JsonShape(flatten);
  return new HeldRows(shape, records.map((record) => record && shape.admit(record)));
}

function rowsOfMatrix(matrix: unknown[][], header: unknown): Rows {
  const [first] = matrix,
    isYear = (cell: unknown) => /^(19|20)\d\d$/.test(String(cell));
  // Years above other numbers are names too.
  const isText = (row: unknown[]) =>
    row.every((cell, at) =>
      typeof cell === "string" || (at > 0 && isYear(cell) && !isYear(matrix[1]?.[at] ?? cell))
    );
  const hasNames = header === true ||
    (header === "auto" && isText(first) && new Set(first).size === first.length);
  const given = Array.isArray(header) ? header : hasNames ? first : [],
    body = matrix.slice(Number(hasNames));
  const length = matrix.reduce((most, row) => Math.max(most, row.length), 0);
  const columnNames = uniqueNames(
    Array.from({ length }, (_, at) => String(given[at] ?? "") || `Col. ${at + 1}`),
  );
  return rowsOfSource({
    rowCount: body.length,
    columnNames,
    cell: (row, column) => body[row][column],
  });
}

/** A value as rows, if it is records or a matrix. With `insists` it is, whatever it is. */
export function rowsOfJson(value: unknown, insists: boolean, request: Request): Rows | undefined {
  if (isRecords(value)) return rowsOfRecords(value, request);
  if (isMatrix(value)) return rowsOfMatrix(value, request.csv.header);
  if (!insists) return undefined;
  if (Array.isArray(value) && value.length === 0) return rowsOfRecords(value, request);
  const found = tablesIn(value);
  if (found.length === 1) return rowsOfRecords(found[0][1], request);
  if (found.length > 1) {
    throw new Error(
      `it holds several tables: choose one with --path ${
        found.slice(0, 10).map(([path]) => path).join(" or ")
      }`,
    );
  }
  const entries = isJsonObject(value) ? keysOf(value).map((key) => [key, value[key]] as const) : [];
  if (entries.length === 0) return rowsOfSource(DataTable.from(value));
  // Keys that are years keep their order.
  const data = DataTable.from(value), names = entries.map(([key]) => key);
  return rowsOfSource(
    entries.every(([, cells]) => Array.isArray(cells))
      ? data.select(...names)
      : DataTable.from(new Map(entries)),
  );
}
