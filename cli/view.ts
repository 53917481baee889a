// Prints a file: records as a table, Markdown as text, and any other JSON as a tree.
import { print } from "../core/mod.ts";
import type { Request } from "./arguments.ts";
import { openInput, textOf } from "./input.ts";
import { formatJson } from "./json.ts";
import { asksForTable, load } from "./load.ts";
import { Columns, FirstRows, SAMPLE_ROWS, type SortKey } from "./order.ts";
import { printArriving, printRows } from "./print.ts";
import { type ArrivingRows, type Row, type Rows, shownCell } from "./records.ts";
import { complain, write } from "./report.ts";

/** More rows of a large file than this are streamed. */
const MOST_HELD = 20_000;

function* allOf(rows: Rows): Generator<Row> {
  for (let index = 0; index < rows.count; index++) yield rows.at(index);
}

function firstOf(rows: Rows, count: number): Row[] {
  return allOf(rows).take(count).map((row) => rows.hold?.(row) ?? row).toArray();
}

/** Rows from all over a file, its last among them. */
function spreadOf(rows: Rows, count = 50): Row[] {
  const picked = Array.from(
    { length: count },
    (_, at) => Math.ceil((at + 1) * rows.count / count) - 1,
  );
  return picked.map((index) => rows.hold?.(rows.at(index)) ?? rows.at(index));
}

function sortKeys(columns: Columns, { sort, group }: Request): SortKey[] {
  const byMeaning = ({ name, descending }: { name: string; descending: boolean }): SortKey => {
    const { keyOf } = columns.meaning(name);
    return { keyOf: (row) => keyOf(shownCell(row(name))), descending };
  };
  // Cells that mean the same but are spelled otherwise are groups of their own.
  const grouping = columns.named("group", group).flatMap((column) => [
    byMeaning(column),
    { keyOf: (row: Row) => String(shownCell(row(column.name)) ?? ""), descending: false },
  ]);
  return [...grouping, ...columns.named("sort", sort).map(byMeaning)];
}

/** Goes through every row, and holds no more of them than will show, unless groups are counted. */
async function printGathered(data: Rows | ArrivingRows, request: Request): Promise<void> {
  const limit = request.group === undefined ? request.maxRows ?? Infinity : Infinity;
  let first: FirstRows | undefined, columns: Columns;
  const begin = (sample: Row[], hold?: Rows["hold"]) =>
    new FirstRows(
      sortKeys(columns = new Columns(data.names, sample, request), request),
      limit,
      hold,
    );
  if ("arriving" in data) {
    const sample: Row[] = [];
    const flush = () => sample.reduce((first, row) => (first.add(row), first), begin(sample));
    for await (const row of data.arriving) {
      if (first) first.add(row);
      else if (sample.push(row) === SAMPLE_ROWS) first = flush();
    }
    first ??= flush();
  } else {
    first = begin(firstOf(data, data.isLarge ? SAMPLE_ROWS : Infinity), data.hold);
    for (let index = 0; index < data.count; index++) first.add(data.at(index));
  }
  await printRows(first.rows, first.count, data.names, columns!, request);
}

async function printTable(data: Rows | ArrivingRows, request: Request): Promise<void> {
  const { sort, group, format, maxRows = Infinity } = request;
  const canStream = format === "text" || format === "csv" || format === "json";
  if ((sort ?? group) !== undefined || ("arriving" in data && !canStream)) {
    return await printGathered(data, request);
  }
  if ("arriving" in data) return await printArriving(data.arriving, data.names, undefined, request);
  const rows = firstOf(
    data,
    data.isLarge && canStream && maxRows > MOST_HELD ? SAMPLE_ROWS : maxRows,
  );
  const sample = data.isLarge ? rows : firstOf(data, Infinity),
    columns = new Columns(data.names, sample, request);
  if (rows.length === Math.min(maxRows, data.count)) {
    await printRows(rows, data.count, data.names, columns, request);
  } else {await printArriving(
      allOf(data),
      data.names,
      new Columns(data.names, [...rows, ...spreadOf(data)], request),
      request,
    );}
}

/** Does what a command line without `explore` asks for. */
export async function view(request: Request): Promise<void> {
  const input = await openInput(request), { maxRows: height } = request;
  if (input.kind === "markdown" && !asksForTable(request) && request.format === "text") {
    const { markdown } = await import("../markdown/mod.ts");
    return print(markdown(await textOf(input, request)), { height });
  }
  const data = await load(input, request, { warn: (message) => complain(request.name, message) });
  if (!("value" in data)) await printTable(data, request);
  else if (request.format === "json") write(`${formatJson(data.value, "")}\n`);
  else print((await import("../trees/mod.ts")).tree(data.value), { height });
}
