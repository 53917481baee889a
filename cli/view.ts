// Prints a file: records as a table, Markdown as text, and any other JSON as a tree.
import { print } from "../core/mod.ts";
import type { Request } from "./arguments.ts";
import { openInput, textOf } from "./input.ts";
import { formatJson } from "./json.ts";
import { asksForTable, load } from "./load.ts";
import { Columns, FirstRows, type SortKey } from "./order.ts";
import { printArriving, printRows } from "./print.ts";
import {
  type ArrivingRows,
  type Row,
  type Rows,
  rowsWithLateNames,
  SAMPLE_ROWS,
  sampleOf,
  shownCell,
} from "./records.ts";
import { complain, write } from "./report.ts";

/** More rows of a large file than this are streamed. */
const MOST_HELD = 20_000;

function* allOf(rows: Rows): Generator<Row> {
  for (let index = 0; index < rows.count; index++) yield rows.at(index);
}

function firstOf(rows: Rows, count: number): Row[] {
  return allOf(rows).take(count).map((row) => rows.hold?.(row) ?? row).toArray();
}

/** A sample that has the columns which the flags name, even if only a few rows of a large file do. */
function sampleFor(rows: Rows, sample: Row[], request: Request): Row[] {
  return new Columns(rows.names, sample, request).hasAllNamed
    ? sample
    : [...sample, ...rowsWithLateNames(rows)];
}

function sortKeys(columns: Columns, { sort, group, name: file }: Request): SortKey[] {
  const byMeaning = ({ name, descending }: { name: string; descending: boolean }): SortKey => {
    const { keyOf } = columns.meaning(name);
    let hasWarned = false;
    return {
      descending,
      keyOf(row) {
        const cell = shownCell(row(name)), key = keyOf(cell);
        if (key === null && !hasWarned && /\d/.test(String(cell))) {
          hasWarned = true;
          complain(
            file,
            `Column "${name}" has "${cell}", which is unlike the rest and sorts last: check "decimal" and "dateOrder"`,
          );
        }
        return key;
      },
    };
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
      else if (sample.push(row) === SAMPLE_ROWS && limit < Infinity) first = flush();
    }
    first ??= flush();
  } else {
    first = begin(sampleFor(data, sampleOf(data), request), data.hold);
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
  if ("arriving" in data) return await printArriving(data.arriving, data, undefined, request);
  const rows = firstOf(
    data,
    data.isLarge && canStream && maxRows > MOST_HELD ? SAMPLE_ROWS : maxRows,
  );
  const sample = data.isLarge ? sampleFor(data, rows, request) : firstOf(data, Infinity),
    columns = new Columns(data.names, sample, request);
  if (rows.length === Math.min(maxRows, data.count)) {
    await printRows(rows, data.count, data.names, columns, request);
  } else {await printArriving(
      allOf(data),
      data,
      new Columns(data.names, [...sampleOf(data), ...sample.slice(rows.length)], request),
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
