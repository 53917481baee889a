// CSV as a flow: held if it is small, indexed if it is a large file, and else as it arrives.
import { type CsvOptions, openCsv, parseCsv } from "../data/csv.ts";
import { TextBatches, typedBatches } from "../data/internal.ts";
import type { TableSource } from "../tables/mod.ts";
import { isJsonFormat, type Request } from "./arguments.ts";
import { arrivingFlow } from "./arriving.ts";
import { Columns } from "./columns.ts";
import type { Input } from "./input.ts";
import { Spelled } from "./json.ts";
import type { Listener } from "./read.ts";
import { flowOf, listShape, rowsOfSource, SAMPLE_ROWS } from "./rows.ts";
import type { Flow, Rows, Shape } from "./steps.ts";

/** Typed cells that keep their spelling, so that the steps do the same for JSON as for any format. */
function withSpelling(typed: TableSource, spelled: TableSource): TableSource {
  return {
    rowCount: typed.rowCount,
    columnNames: typed.columnNames,
    cell(row, column) {
      const value = typed.cell(row, column), text = spelled.cell(row, column);
      return value === text ? value : new Spelled(value, String(text ?? ""));
    },
  };
}

function smallFile(bytes: Uint8Array, request: Request, { warn }: Listener): Rows {
  // The types are found for their warnings, and to check those that were asked for.
  const typed = parseCsv(bytes, { ...request.csv, onWarning: warn });
  const spelled = parseCsv(bytes, { ...request.csv, types: "string", onWarning() {} });
  return rowsOfSource(isJsonFormat(request) ? withSpelling(typed, spelled) : spelled);
}

async function largeFile(request: Request, options: CsvOptions, listener: Listener): Promise<Rows> {
  let rows: Rows | undefined;
  const source = await openCsv(request.file, {
    ...options,
    allowAppend: true,
    onProgress(source, share) {
      rows ??= rowsOfSource(source, true);
      listener.progress?.(rows, share);
    },
  });
  const compares = request.where.length > 0 || request.group !== undefined;
  if (options.types === "string" || !compares) return rows!;
  const asText = { ...options, types: "string", allowAppend: true, onWarning() {} } as const;
  return rowsOfSource(withSpelling(source, await openCsv(request.file, asText)), true);
}

function typedPipe(stream: ReadableStream<Uint8Array>, options: CsvOptions): Promise<Flow> {
  const columnNames: string[] = [], blanks = new Set(["", ...options.missing ?? []]);
  const cellOf = (value: unknown, field: string) =>
    typeof value === "string" || blanks.has(field) ? value : new Spelled(value, field);
  const batches = typedBatches(stream, options, columnNames, cellOf);
  return arrivingFlow(listShape({ columnNames }), batches);
}

/** One pass over a stream, whose cells stay as they are spelled. */
function textPass(stream: ReadableStream<Uint8Array>, options: CsvOptions, isPipe: boolean) {
  const text = new TextBatches(options);
  const shape: Shape = {
    ...listShape(text),
    cellOf: (record, column) => text.cell(record as string[], column),
  };
  return arrivingFlow(shape, text.read(stream, isPipe), isPipe ? 1 : SAMPLE_ROWS);
}

/** Cells stay as they are spelled, except for JSON, which has types of its own. */
export async function readCsvInput(
  { head, stream, isLargeFile }: Input,
  request: Request,
  listener: Listener,
): Promise<Flow> {
  if (!stream) return flowOf(smallFile(head, request, listener));
  const { where, aggregate, describe, sort, group, explores } = request,
    gathers = aggregate !== undefined || describe;
  const isTyped = isJsonFormat(request) && !gathers;
  const types = isTyped ? request.csv.types : "string";
  const options: CsvOptions = { ...request.csv, types, onWarning: listener.warn };
  if (!isLargeFile) {
    return await (isTyped ? typedPipe(stream, options) : textPass(stream, options, true));
  }
  const readsAll = gathers || where.length > 0 || (!explores && (sort ?? group) !== undefined);
  if (isTyped || !readsAll) return flowOf(await largeFile(request, options, listener));
  const flow: Flow = { ...await textPass(stream, options, false), origin: "file" };
  if (new Columns(flow.shape, flow.sample, request).areNamedSettled) return flow;
  // Only a sample from all over the file needs its index.
  const { shape, sample } = flowOf(await largeFile(request, options, listener));
  return { ...flow, sample, shape: { ...shape, cellOf: flow.shape.cellOf } };
}
