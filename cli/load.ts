// From an input to rows, or to a JSON value.
import { type CsvOptions, type CsvSource, openCsv, parseCsv, streamCsv } from "../data/csv.ts";
import { DataTable } from "../data/mod.ts";
import { itemsOf, type Request } from "./arguments.ts";
import { encodingOf, type Input, textOf } from "./input.ts";
import { isJsonObject, parseJson, valueAt } from "./json.ts";
import { holdsRecords, isPage, partAt, rowsOfJson } from "./json_tables.ts";
import { type ArrivingRows, jsonRowMaker, type Row, type Rows, rowsOfSource } from "./records.ts";

/** What an input holds. */
export type Loaded = Rows | ArrivingRows | { value: unknown };

/** Who hears how the loading goes. */
export interface Listener {
  warn(message: string): void;
  /** Is offered the rows of a large file while they are still being counted. */
  progress?(rows: Rows, share: number): void;
}

/** Each line as one field: JSON never holds this control character as it is. */
const AS_LINES: CsvOptions = {
  delimiter: "\x1f",
  quote: false,
  header: ["line"],
  comment: "//",
  skipRows: 0,
  types: "string",
};

/** Whether the flags make sense only for a table. */
export function asksForTable({ format, columns, sort, group, layout }: Request): boolean {
  return (format !== "text" && format !== "json") ||
    (columns ?? sort ?? group ?? layout) !== undefined;
}

/** Cells stay as they are spelled, except in JSON, which has types of its own. */
function csvOptions({ csv, format }: Request, { warn }: Listener): CsvOptions {
  return { ...csv, types: format === "json" ? csv.types : "string", onWarning: warn };
}

function smallCsv(bytes: Uint8Array, request: Request, listener: Listener): Rows {
  // The types are found for their warnings, and to check those that were asked for.
  const typed = parseCsv(bytes, { ...request.csv, onWarning: listener.warn });
  return rowsOfSource(
    request.format === "json" ? typed : parseCsv(bytes, csvOptions(request, { warn() {} })),
  );
}

function valueOfLine(line: string, number: number): unknown {
  const values = parseJson(line, number);
  if (values.length <= 1) return values[0];
  throw new SyntaxError(`line ${number} has several values: pipe the file in to read them all`);
}

function rowsOfLines(source: CsvSource, { path, explores }: Request, { warn }: Listener): Rows {
  const names: string[] = [], make = jsonRowMaker(names);
  let hasWarned = false;
  const at = (index: number) => {
    const line = String(source.cell(index, 0));
    try {
      const value = valueOfLine(line, index + 1);
      return make(path === undefined ? value : partAt(value, path));
    } catch (error) {
      // One line that was cut off must not end the browsing of the others.
      if (!explores || !(error instanceof SyntaxError)) throw error;
      if (!hasWarned) warn(`${error.message}; such lines show as text`);
      hasWarned = true;
      return make(line);
    }
  };
  for (let index = 0; index < Math.min(100, source.rowCount); index++) at(index);
  return {
    names,
    get count() {
      return source.rowCount;
    },
    isLarge: true,
    hasLateNames: true,
    at,
  };
}

async function largeFile(input: Input, request: Request, listener: Listener): Promise<Rows> {
  const isCsv = input.kind !== "lines";
  const options = isCsv
    ? csvOptions(request, listener)
    : { ...AS_LINES, encoding: request.csv.encoding, onWarning: listener.warn };
  let rows: Rows | undefined;
  const onProgress = (source: CsvSource, share: number) => {
    rows ??= isCsv ? rowsOfSource(source, true) : rowsOfLines(source, request, listener);
    listener.progress?.(rows, share);
  };
  await openCsv(request.file, { ...options, onProgress, allowAppend: true });
  return rows!;
}

function arrivingCsv(stream: ReadableStream<Uint8Array>, options: CsvOptions): ArrivingRows {
  const names: string[] = [];
  async function* arriving(): AsyncGenerator<Row> {
    for await (const record of streamCsv(stream, options)) {
      if (Object.keys(record).length > names.length) {
        names.push(...DataTable.from([record]).columnNames.slice(names.length));
      }
      yield (name) => Object.hasOwn(record, name) ? record[name] : undefined;
    }
  }
  return { names, arriving: arriving() };
}

function arrivingLines(input: Input, request: Request): ArrivingRows {
  const names: string[] = [],
    make = jsonRowMaker(names),
    decoder = new TextDecoder(encodingOf(input.head, request));
  let pending = "", number = 1, held: string[] = [];
  const rowsIn = function* (lines: string[], isLast = false) {
    for (const line of lines) {
      held.push(line);
      // An indented value ends with a bracket at the edge.
      if (/^[{[]\s*$/.test(held[0]) && !/^[}\]]/.test(line) && !isLast) continue;
      yield* parseJson(held.join("\n"), number).map(make);
      [number, held] = [number + held.length, []];
    }
  };
  async function* arriving(): AsyncGenerator<Row> {
    for await (const chunk of input.stream!) {
      const [first, ...others] = decoder.decode(chunk, { stream: true }).split("\n"),
        lines = [pending + first, ...others];
      pending = lines.pop()!;
      yield* rowsIn(lines);
    }
    yield* rowsIn([pending], true);
  }
  return { names, hasLateNames: true, arriving: arriving() };
}

/** Whether the flags name a key of a lone object, which is then a row, as when `grep` finds one line. */
function namesKeyOf(value: unknown, { columns, sort, group }: Request): boolean {
  const [name] = itemsOf(columns ?? group ?? sort?.replace(/^-|:(asc|desc)\b/g, "") ?? "");
  const cell = name !== undefined && isJsonObject(value) ? valueAt(value, name) : undefined;
  return cell !== undefined && !Array.isArray(cell) && !holdsRecords(value);
}

async function wholeJson(input: Input, request: Request): Promise<Loaded> {
  const values = parseJson(await textOf(input, request), undefined, request.explores),
    { path } = request;
  if (values.length === 0) throw new Error("the input is empty");
  const parts = path === undefined ? values : values.map((value) => partAt(value, path));
  const isLines = input.kind !== "json" && path === undefined && !Array.isArray(values[0]);
  const isList = parts.length > 1 || isLines || namesKeyOf(parts[0], request);
  // Pages of an answer are one table.
  const value = !isList ? parts[0] : parts.every(isPage) ? parts.flat() : parts;
  return rowsOfJson(value, asksForTable(request), request.csv.header) ?? { value };
}

/** Reads an input, as far as it must be read before anything can be shown. */
export async function load(input: Input, request: Request, listener: Listener): Promise<Loaded> {
  const { kind, head, stream, isLargeFile } = input, isJson = kind !== "csv" && kind !== "markdown";
  if (!isJson && request.path !== undefined) {
    throw new Error("--path is for JSON, which this is not");
  }
  if (isLargeFile && (!isJson || kind === "lines")) {
    return await largeFile(input, request, listener);
  }
  const arrives = stream && !request.explores && request.path === undefined;
  if (isJson) {
    return kind !== "json" && arrives
      ? arrivingLines(input, request)
      : await wholeJson(input, request);
  }
  if (arrives) return arrivingCsv(stream, csvOptions(request, listener));
  return smallCsv(stream ? await new Response(stream).bytes() : head, request, listener);
}
