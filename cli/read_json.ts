// JSON as a flow: a document is held whole, and lines are read as they are needed.
import { type CsvOptions, openCsv } from "../data/csv.ts";
import type { TableSource } from "../tables/mod.ts";
import { asksForTable, itemsOf, type Request } from "./arguments.ts";
import { arrivingFlow } from "./arriving.ts";
import { unknownColumn } from "./columns.ts";
import { decoderOf, fileStream, type Input, textOf } from "./input.ts";
import { isJsonObject, keysOf, parseJson, valueAt } from "./json.ts";
import { isMostlyRecords, JsonLines } from "./json_lines.ts";
import { JsonShape } from "./json_shape.ts";
import { isPage, partAt, rowsOfJson, tablesIn } from "./json_tables.ts";
import type { Listener, Loaded } from "./read.ts";
import type { Warn } from "./report.ts";
import { flowOf, HeldRows, recordsOf, sampleOf } from "./rows.ts";
import type { Flow, Rows } from "./steps.ts";

/** Each line as one field: JSON never holds this control character as it is. */
const AS_LINES: CsvOptions = {
  delimiter: "\x1f",
  quote: false,
  header: ["line"],
  comment: "//",
  skipRows: 0,
  types: "string",
};
/** The columns that a large file has at first are those of this many lines. */
const FIRST_LINES = 100;

/** The records in a stream of lines, a batch for each chunk that ends some. */
async function* recordsIn(
  stream: ReadableStream<Uint8Array>,
  decode: (chunk?: Uint8Array) => string,
  admit: (value: unknown) => unknown,
  warn: Warn,
): AsyncGenerator<unknown[]> {
  const lines = new JsonLines(warn);
  for await (const chunk of stream) {
    const values = lines.push(decode(chunk));
    if (values.length > 0) yield values.map(admit);
  }
  yield lines.push(decode(), true).map(admit);
}

function admitter(shape: JsonShape, { path }: Request): (value: unknown) => unknown {
  return (value) => shape.admit(path === undefined ? value : partAt(value, path));
}

/** The lines of a large file, in any order. */
function indexedLines(lines: TableSource, shape: JsonShape, request: Request, warn: Warn): Rows {
  const admit = admitter(shape, request);
  let hasWarned = false, last = { row: -1, record: undefined as unknown };
  const parse = (row: number) => {
    const line = String(lines.cell(row, 0));
    try {
      const values = parseJson(line, row + 1);
      if (values.length === 1) return admit(values[0]);
      throw new SyntaxError(`line ${row + 1} has several values: pipe the file in to read them`);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      // The command only samples these rows, and warns when it comes to the line.
      if (!request.explores) return {};
      if (!hasWarned) warn(`${error.message}; such lines show as text`);
      hasWarned = true;
      return shape.admit(line);
    }
  };
  const record = (row: number) =>
    (last.row === row ? last : last = { row, record: parse(row) }).record;
  for (let row = 0; row < Math.min(FIRST_LINES, lines.rowCount); row++) record(row);
  return {
    shape,
    isLarge: true,
    columnNames: shape.names,
    get rowCount() {
      return lines.rowCount;
    },
    cell: (row, column) => shape.cellOf(record(row), column),
    record,
  };
}

async function largeLines(input: Input, request: Request, listener: Listener): Promise<Flow> {
  const shape = new JsonShape(request.flatten), { warn } = listener;
  let whole: Rows | undefined, sample: Rows | undefined, hasAllNames = false;
  await openCsv(request.file, {
    ...AS_LINES,
    encoding: request.csv.encoding,
    allowAppend: true,
    onWarning: warn,
    onProgress(lines, share) {
      whole ??= indexedLines(lines, shape, request, warn);
      listener.progress?.(whole, share);
    },
  });
  const admit = admitter(shape, request);
  const pass = (admit: (value: unknown) => unknown, warn: Warn) =>
    recordsIn(fileStream(request.file), decoderOf(input, request), admit, warn);
  async function* batches() {
    for await (const records of pass(admit, warn)) yield new HeldRows(shape, records);
  }
  async function learnNames() {
    if (hasAllNames) return;
    const examples = recordsOf(sample ?? sampleOf(whole!));
    const note = (value: unknown) => {
      const known = shape.names.length, record = admit(value);
      if (shape.names.length > known) examples.push(record);
    };
    for await (const _ of pass(note, () => {}));
    [sample, hasAllNames] = [new HeldRows(shape, examples), true];
  }
  return {
    shape,
    origin: "file",
    whole,
    batches: batches(),
    sample: () => sample ??= sampleOf(whole!),
    learnNames,
  };
}

function pipedLines(input: Input, request: Request, { warn }: Listener): Promise<Flow> {
  const shape = new JsonShape(request.flatten);
  shape.isOpen = true;
  async function* arriving() {
    yield* recordsIn(input.stream!, decoderOf(input, request), admitter(shape, request), warn);
    if (shape.missedColumn !== undefined) {
      throw unknownColumn(shape.missedColumn, "the flags", shape);
    }
  }
  return arrivingFlow(shape, arriving());
}

/** Whether the flags name a key of a lone object, which is then a row, as when `grep` finds one line. */
function isOneRow(value: unknown, request: Request): boolean {
  if (!isJsonObject(value) || tablesIn(value).length > 0) return false;
  const { columns, sort, group, where, aggregate = [], flatten } = request;
  const [listed] = itemsOf(columns ?? group ?? sort?.replace(/^-|:(asc|desc)\b/g, "") ?? "");
  const name = listed || (where[0]?.[0] ?? aggregate.find(({ name }) => name))?.name || "";
  const key = keysOf(value).find((key) => key.toLowerCase() === name.toLowerCase());
  const cell = valueAt(value, key ?? name);
  return flatten || (cell !== undefined && !Array.isArray(cell));
}

/** The values in a text. If it is lines, those that are no JSON are skipped. */
function valuesIn(text: string, { kind }: Input, request: Request, warn: Warn): unknown[] {
  const inLines = () => new JsonLines(warn).push(text, true);
  const isNamedAsLines = kind === "values" ||
    (/\.(jsonl|ndjson)(\.gz)?$/i.test(request.file) && /^\s*\[.*\]\s*\n/.test(text));
  if (kind === "lines") return inLines();
  try {
    return parseJson(text, undefined, request.explores, warn);
  } catch (error) {
    if (error instanceof SyntaxError && (isNamedAsLines || isMostlyRecords(text))) {
      return inLines();
    }
    throw error;
  }
}

async function wholeJson(input: Input, request: Request, { warn }: Listener): Promise<Loaded> {
  const values = valuesIn(await textOf(input, request), input, request, warn), { path } = request;
  if (values.length === 0) throw new Error("the input is empty");
  const parts = path === undefined ? values : values.map((value) => partAt(value, path));
  const isLines = input.kind !== "json" && path === undefined && !Array.isArray(values[0]);
  const isList = parts.length > 1 || isLines || isOneRow(parts[0], request);
  // Pages of an answer are one table.
  const value = !isList ? parts[0] : parts.every(isPage) ? parts.flat() : parts;
  const hasRowsToCut = request.maxRows !== undefined && tablesIn(value).length === 1;
  const rows = rowsOfJson(value, asksForTable(request) || hasRowsToCut, request);
  return rows ? flowOf(rows) : { value };
}

/** Reads JSON in any layout. */
export function readJsonInput(input: Input, request: Request, listener: Listener): Promise<Loaded> {
  const { kind, stream, isLargeFile } = input;
  if (isLargeFile && kind === "lines") return largeLines(input, request, listener);
  return stream && kind !== "json" && request.path === undefined
    ? pipedLines(input, request, listener)
    : wholeJson(input, request, listener);
}
