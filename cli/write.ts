// The write step: a table for the eye or for a document, or else data.
import { print, stringWidth } from "../core/mod.ts";
import { largest } from "../core/numbers.ts";
import { streamWidth } from "../core/output.ts";
import { streamTable, table } from "../tables/mod.ts";
import type { Request } from "./arguments.ts";
import { Columns } from "./columns.ts";
import { checkMemory } from "./memory.ts";
import { type Warn, writeOut } from "./report.ts";
import { allColumns, HeldRows, hold, recordsOf, SAMPLE_ROWS, shownCell } from "./rows.ts";
import type { Flow, Rows } from "./steps.ts";
import { writeData } from "./write_data.ts";

const MARKUP = { html: "toHtml", markdown: "toMarkdown", latex: "toLatex" } as const;
/** More rows of a large file than this are drawn as they come. */
const MOST_HELD = 20_000;
/** The least width of a column whose later rows are unknown, and the most that is kept for known ones. */
const ROOM_TO_GROW = 16, WIDEST = 1000;
/** About what a cell takes while its table is drawn. */
const BYTES_PER_CELL = 200;

function alignOf(columns: Columns, column: number): "left" | "right" {
  return columns.meaning(column, SAMPLE_ROWS).isNumeric ? "right" : "left";
}

async function writeTable(flow: Flow, picked: number[] | undefined, request: Request) {
  const { format, layout, maxRows } = request, { rows, total } = await hold(flow, maxRows);
  const shown = picked ?? allColumns(flow.shape);
  const more = rows.rowCount * shown.length * BYTES_PER_CELL;
  checkMemory("the table", "use --max-rows, or --format csv", more);
  const judged = new Columns(
    flow.shape,
    flow.origin === "file" ? () => rows : flow.sample,
    request,
  );
  const result = table({
    rowCount: total,
    columnNames: shown.map((column) => flow.shape.nameOf(column)),
    cell: (row: number, at: number) => shownCell(rows.cell(row, shown[at])),
  }, {
    columns: shown.map((column) => ({ align: alignOf(judged, column) })),
    rowGroups: flow.headings ?? {},
    layout,
    maxRows,
  });
  if (format === "text") print(result);
  else writeOut(`${result[MARKUP[format as "html"]]()}\n`);
}

/** Draws rows as they come. */
async function streamText(flow: Flow, picked: number[] | undefined, request: Request, warn: Warn) {
  const { shape } = flow, { layout, maxRows } = request, isFile = flow.origin === "file";
  const sample = flow.sample(), columns = new Columns(shape, () => sample, request);
  const first = picked ?? allColumns(shape);
  const rightward = new Set<unknown>(
    first.filter((column) => alignOf(columns, column) === "right").map((one) => shape.nameOf(one)),
  );
  const align = ({ key }: { key: unknown }) => rightward.has(key) ? "right" : undefined;
  async function* records() {
    for await (const batch of flow.batches) {
      const shown = picked ?? allColumns(shape);
      for (let row = 0; row < batch.rowCount; row++) {
        yield new Map(shown.map((one) => [shape.nameOf(one), shownCell(batch.cell(row, one))]));
      }
    }
  }
  // A later cell that is wider than its column wraps, so the columns get what room there is.
  const share = Math.max(1, Math.floor((streamWidth("stdout") - 1) / first.length) - 3);
  const widthOf = (column: number) =>
    largest(columns.cells(column), (cell) => stringWidth(String(cell ?? "")));
  const widths = isFile
    ? {
      columns: first.map((column) => ({
        key: shape.nameOf(column),
        minWidth: Math.min(widthOf(column), share, WIDEST),
      })),
    }
    : { column: { minWidth: Math.min(share, ROOM_TO_GROW) } };
  await streamTable(records(), {
    ...widths,
    layout,
    maxRows,
    sample: SAMPLE_ROWS,
    cellAlign: align,
    headerCellAlign: align,
  }).print();
  // The columns of a file's table are fixed, so it has not counted these.
  if (isFile && !picked && shape.names.length > first.length) {
    const late = shape.names.slice(first.length).join(", ");
    warn(`the table lacks columns that came later: ${late}; name them in --columns`);
  }
}

/** Reads ahead, to learn whether a flow has few enough rows to hold. It gives them all back. */
async function lookAhead(flow: Flow): Promise<{ flow: Flow; isShort: boolean }> {
  const rest = (async function* () {
    yield* flow.batches;
  })();
  const ahead: Rows[] = [];
  let count = 0;
  for (let next; count <= MOST_HELD && !(next = await rest.next()).done;) {
    ahead.push(new HeldRows(flow.shape, recordsOf(next.value)));
    count += next.value.rowCount;
  }
  async function* batches() {
    yield* ahead.splice(0);
    yield* rest;
  }
  return { flow: { ...flow, batches: batches() }, isShort: count <= MOST_HELD };
}

/** Writes a flow in the format that was asked for. */
export async function write(flow: Flow, request: Request, warn: Warn): Promise<void> {
  const { format, maxRows = Infinity } = request;
  const columns = new Columns(flow.shape, flow.sample, request);
  const positions = (flag: "columns" | "group") => columns.named(flag).map(({ column }) => column);
  const picked = request.columns === undefined ? undefined : positions("columns");
  if (format !== "text" && !(format in MARKUP)) {
    // Data has no headings to say which group a row is in.
    picked?.unshift(...positions("group").filter((column) => !picked.includes(column)));
    return await writeData(flow, picked, request, warn);
  }
  if (format !== "text" || flow.origin === "memory") return await writeTable(flow, picked, request);
  if (flow.origin === "pipe") return await streamText(flow, picked, request, warn);
  const ahead = maxRows <= MOST_HELD ? { flow, isShort: true } : await lookAhead(flow);
  await (ahead.isShort ? writeTable : streamText)(ahead.flow, picked, request, warn);
}
