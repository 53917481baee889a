// Rows in the formats that programs read, written as they come.
import { isTerminal } from "../core/output.ts";
import { formatCsv } from "../data/csv.ts";
import { isJsonFormat, type Request } from "./arguments.ts";
import { formatJson } from "./json.ts";
import { harmless, type Warn, writeOut } from "./report.ts";
import { allColumns, cellText, objectAt, sliceOf } from "./rows.ts";
import type { Flow, Rows } from "./steps.ts";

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
  const options = { delimiter: format === "tsv" ? "\t" : ",", escapeFormulas };
  if (!picked && maxRows === undefined) await flow.learnNames?.();
  let columns: number[] | undefined;
  const spell = (rows: Rows | undefined, header: boolean) => {
    const shown = columns ??= picked ?? allColumns(shape);
    const cell = (row: number, at: number) => {
      const value = rows!.cell(row, shown[at]);
      // A number goes as its text, as the writer would round one that is long.
      return value === null || value === undefined ? null : clean(cellText(value));
    };
    const names = shown.map((column) => clean(shape.nameOf(column)));
    const source = { rowCount: rows?.rowCount ?? 0, columnNames: shown.map(String), cell };
    return formatCsv(source, { ...options, header: header && names });
  };
  let hasWarned = false;
  for await (const batch of firstBatches(flow, maxRows)) {
    yield spell(batch, columns === undefined);
    if (picked || hasWarned || shape.names.length === columns!.length) continue;
    hasWarned = true;
    const late = shape.names.slice(columns!.length).join(", ");
    warn(
      `the header lacks columns that came later, so they are left out: ${late}; ` +
        "name them in --columns, or use --format jsonl",
    );
  }
  if (!columns) yield spell(undefined, true);
}

async function* jsonPieces(
  flow: Flow,
  picked: number[] | undefined,
  { format, maxRows }: Request,
): AsyncGenerator<string> {
  let opener = "[";
  for await (const batch of firstBatches(flow, maxRows)) {
    const columns = picked ?? allColumns(flow.shape), isJson = flow.shape.pathColumn !== undefined;
    let piece = "";
    for (let row = 0; row < batch.rowCount; row++, opener = ",") {
      const text = formatJson(
        isJson && !picked ? batch.record(row) : objectAt(batch, row, columns),
      );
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
