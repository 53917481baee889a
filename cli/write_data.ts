// Rows in the formats that programs read, written as they come.
import { isTerminal } from "../core/output.ts";
import { isJsonFormat, type Request } from "./arguments.ts";
import { lineWriter } from "./csv_line.ts";
import { formatJson, Spelled } from "./json.ts";
import { harmless, type Warn, writeOut } from "./report.ts";
import { allColumns, cellText, objectAt, sliceOf } from "./rows.ts";
import type { Flow, Rows } from "./steps.ts";

/** For so few rows, a large file is not read ahead for its columns: they come in one batch. */
const FIRST_ROWS = 100;

/** The batches that have rows, as far as the first `most` rows. */
export async function* firstBatches(flow: Flow, most = Infinity): AsyncGenerator<Rows> {
  if (most === 0) return;
  for await (const batch of flow.batches) {
    if (batch.rowCount > 0) yield batch.rowCount > most ? sliceOf(batch, 0, most) : batch;
    if ((most -= batch.rowCount) <= 0) return;
  }
}

async function* csvPieces(
  flow: Flow,
  picked: number[] | undefined,
  { format, escapeFormulas, maxRows }: Request,
  warn: Warn,
): AsyncGenerator<string> {
  const { shape } = flow, clean = isTerminal("stdout") ? harmless : (text: string) => text;
  if (!picked && (maxRows ?? Infinity) > FIRST_ROWS) await flow.learnNames?.();
  let columns: number[] | undefined, line: ReturnType<typeof lineWriter>;
  const header = () => {
    columns = picked ?? allColumns(shape);
    const names = columns.map((column) => clean(shape.nameOf(column)));
    line = lineWriter(names, format === "tsv" ? "\t" : ",", escapeFormulas);
    return line(names);
  };
  const spell = (rows: Rows) => {
    const shown = columns!, cells = new Array<string>(shown.length);
    let piece = "";
    for (let row = 0; row < rows.rowCount; row++) {
      for (let at = 0; at < shown.length; at++) {
        cells[at] = clean(cellText(rows.cell(row, shown[at])));
      }
      piece += line(cells);
    }
    return piece;
  };
  let hasWarned = false;
  for await (const batch of firstBatches(flow, maxRows)) {
    yield (columns ? "" : header()) + spell(batch);
    if (picked || hasWarned || shape.names.length === columns!.length) continue;
    hasWarned = true;
    const late = shape.names.slice(columns!.length).join(", ");
    warn(
      `the header lacks columns that came later, so they are left out: ${late}; ` +
        "name them in --columns, or use --format jsonl",
    );
  }
  if (!columns) yield header();
}

function isInfinite(cell: unknown): boolean {
  const value = cell instanceof Spelled ? cell.value : cell;
  return value === Infinity || value === -Infinity;
}

async function* jsonPieces(
  flow: Flow,
  picked: number[] | undefined,
  { format, maxRows }: Request,
  warn: Warn,
): AsyncGenerator<string> {
  let opener = "[";
  for await (const batch of firstBatches(flow, maxRows)) {
    const columns = picked ?? allColumns(flow.shape), isJson = flow.shape.pathColumn !== undefined;
    let piece = "";
    for (let row = 0; row < batch.rowCount; row++, opener = ",") {
      // An array's records all have their keys in one order. A line stays as it was.
      const isAsRead = isJson && !picked && (format === "jsonl" || batch.record(row) === null);
      const text = formatJson(isAsRead ? batch.record(row) : objectAt(batch, row, columns));
      if (text.includes("null") && columns.some((column) => isInfinite(batch.cell(row, column)))) {
        warn("JSON has no Infinity, so such a cell is written as null");
      }
      piece += format === "jsonl" ? `${text}\n` : `${opener}\n  ${text}`;
    }
    yield piece;
  }
  if (format === "json") yield opener === "[" ? "[]\n" : "\n]\n";
}

/** Writes CSV, TSV, JSON or JSON Lines. Without `picked` columns, it writes all. */
export async function writeData(
  flow: Flow,
  picked: number[] | undefined,
  request: Request,
  warn: Warn,
): Promise<void> {
  const pieces = isJsonFormat(request) ? jsonPieces : csvPieces;
  for await (const piece of pieces(flow, picked, request, warn)) if (!writeOut(piece)) break;
}
