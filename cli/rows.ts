// Rows of any origin, by position.
import type { TableSource } from "../tables/mod.ts";
import { formatJson, isJsonObject, type JsonObject, objectOf, Spelled } from "./json.ts";
import { checkMemory } from "./memory.ts";
import type { Flow, Rows, Shape } from "./steps.ts";

/** The first rows, from which the meaning of a column is taken unless all are at hand. */
export const SAMPLE_ROWS = 2000;
const RUN = 40;
/** Few enough that a batch is gone before the collector moves it to the old heap. */
export const BATCH_ROWS = 500;

/** The shape of records that are arrays of cells. */
export function listShape(source: Pick<TableSource, "columnNames">): Shape {
  return {
    get names() {
      return source.columnNames;
    },
    cellOf: (record, column) => (record as unknown[])[column] ?? null,
    nameOf: (column) => source.columnNames[column],
  };
}

/** Records that are at hand. Their array may grow. */
export class HeldRows implements Rows {
  readonly shape: Shape;
  readonly records: readonly unknown[];

  constructor(shape: Shape, records: readonly unknown[]) {
    this.shape = shape;
    this.records = records;
  }

  get rowCount(): number {
    return this.records.length;
  }

  get columnNames(): readonly string[] {
    return this.shape.names;
  }

  cell(row: number, column: number): unknown {
    return this.shape.cellOf(this.records[row], column);
  }

  record(row: number): unknown {
    return this.records[row];
  }
}

/** The rows of a source, such as a CSV file. */
export function rowsOfSource(source: TableSource, isLarge = false): Rows {
  return {
    shape: listShape(source),
    isLarge,
    get columnNames() {
      return source.columnNames;
    },
    get rowCount() {
      return source.rowCount;
    },
    cell: (row, column) => source.cell(row, column) ?? null,
    record: (row) => source.columnNames.map((_, column) => source.cell(row, column)),
  };
}

/** The rows from `start` up to `end`. Nothing is read until it is asked for. */
export function sliceOf(rows: Rows, start: number, end: number): Rows {
  return {
    shape: rows.shape,
    columnNames: rows.columnNames,
    rowCount: Math.min(end, rows.rowCount) - start,
    cell: (row, column) => rows.cell(start + row, column),
    record: (row) => rows.record(start + row),
  };
}

/** The records of some rows. */
export function recordsOf(rows: Rows): unknown[] {
  return Array.from({ length: rows.rowCount }, (_, row) => rows.record(row));
}

/** Rows to judge the columns by: all of them, or of a large file the first and runs from all over it. */
export function sampleOf(rows: Rows, isLarge = rows.isLarge): Rows {
  const { rowCount } = rows, runs = SAMPLE_ROWS / RUN;
  if (!isLarge || rowCount <= 2 * SAMPLE_ROWS) return rows;
  const indexOf = (at: number) =>
    at < SAMPLE_ROWS
      ? at
      : Math.ceil((Math.floor((at - SAMPLE_ROWS) / RUN) + 1) * rowCount / runs) - RUN + at % RUN;
  return new HeldRows(
    rows.shape,
    Array.from({ length: 2 * SAMPLE_ROWS }, (_, at) => rows.record(indexOf(at))),
  );
}

/** Rows as the start of a line of steps. */
export function flowOf(whole: Rows): Flow {
  let sample: Rows | undefined;
  function* batches() {
    for (let start = 0; start < whole.rowCount; start += BATCH_ROWS) {
      yield sliceOf(whole, start, start + BATCH_ROWS);
    }
  }
  return {
    shape: whole.shape,
    origin: whole.isLarge ? "file" : "memory",
    whole,
    batches: batches(),
    sample: () => sample ??= sampleOf(whole),
  };
}

/** The first rows of a flow, and how many it has. It throws if they do not fit in memory. */
export async function hold(flow: Flow, most = Infinity): Promise<{ rows: Rows; total: number }> {
  const records: unknown[] = [], known = flow.total ?? flow.whole?.rowCount;
  let count = 0;
  for await (const batch of flow.batches) {
    for (let row = 0; row < batch.rowCount && records.length < most; row++) {
      records.push(batch.record(row));
    }
    count += batch.rowCount;
    if (known !== undefined && count > most) {
      return { rows: new HeldRows(flow.shape, records), total: Math.max(known, count) };
    }
    checkMemory("its rows", "use --max-rows or --where");
  }
  return { rows: new HeldRows(flow.shape, records), total: flow.total ?? count };
}

/** A cell as it is shown: what is nested, as JSON on one line. */
export function shownCell(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Spelled) return value.text;
  return Array.isArray(value) || isJsonObject(value) ? formatJson(value) : value;
}

/** A cell's text, which is empty if it is missing. */
export function cellText(value: unknown): string {
  if (typeof value === "string") return value;
  return value instanceof Date ? formatJson(value).slice(1, -1) : String(shownCell(value) ?? "");
}

/** A text that is the same for the rows of one group. */
export function groupId(rows: Rows, row: number, columns: readonly number[]): string {
  if (columns.length === 1) return cellText(rows.cell(row, columns[0]));
  let id = "";
  for (const column of columns) {
    const text = cellText(rows.cell(row, column));
    id += `${text.length}:${text}`;
  }
  return id;
}

/** The positions of all columns that have a name so far. */
export function allColumns({ names }: Shape): number[] {
  return names.map((_, column) => column);
}

/** The cells that a row has, as an object that keeps the order of their names. */
export function objectAt(rows: Rows, row: number, columns: readonly number[]): JsonObject {
  const entries = columns.map((column): [string, unknown] => [
    rows.shape.nameOf(column),
    rows.cell(row, column),
  ]);
  return objectOf(entries.filter(([, value]) => value !== undefined));
}
