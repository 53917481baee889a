// Rows in each of the formats.
import { print } from "../core/mod.ts";
import { streamWidth } from "../core/output.ts";
import { formatCsv } from "../data/csv.ts";
import { streamTable, table } from "../tables/mod.ts";
import type { Request } from "./arguments.ts";
import { formatJson, Numeral } from "./json.ts";
import { Columns } from "./order.ts";
import { recordOf, type Row, type Rows, SAMPLE_ROWS, shownCell } from "./records.ts";
import { complain, write } from "./report.ts";

const MARKUP = { html: "toHtml", markdown: "toMarkdown", latex: "toLatex" } as const;
/** Output is written once it is this long, or once the rows pause. */
const CHUNK_LENGTH = 1 << 16;
/** The least width of a column whose later rows are unknown, and the most that is kept for known ones. */
const ROOM_TO_GROW = 16, WIDEST = 1000;

type AnyRows = Iterable<Row> | AsyncIterable<Row>;

function pickedNames(
  names: readonly string[],
  columns: Columns,
  request: Request,
): readonly string[] {
  return request.columns === undefined
    ? names
    : columns.named("columns", request.columns).map(({ name }) => name);
}

/** A row as one line of JSON. */
export function jsonOf(row: Row, names: readonly string[]): string {
  return formatJson(recordOf(row, names));
}

async function* csvPieces(
  rows: AnyRows,
  names: readonly string[],
  request: Request,
): AsyncGenerator<string> {
  let header: string[] | undefined;
  const line = (cells: unknown[]) =>
    formatCsv([cells.map((cell) => cell instanceof Numeral ? String(cell) : shownCell(cell))], {
      header: false,
    });
  for await (const row of rows) {
    if (!header) yield line(header = [...names]);
    yield line(names.map(row));
  }
  if (!header) yield line([...names]);
  else if (names.length > header.length) {
    complain(
      request.name,
      `the header lacks columns that came later: ${names.slice(header.length).join(", ")}`,
    );
  }
}

async function* jsonPieces(rows: AnyRows, names: readonly string[]): AsyncGenerator<string> {
  let opener = "[";
  for await (const row of rows) {
    yield `${opener}\n  ${jsonOf(row, names)}`;
    opener = ",";
  }
  yield opener === "[" ? "[]\n" : "\n]\n";
}

async function writeData(rows: AnyRows, names: readonly string[], request: Request): Promise<void> {
  let chunk = "", isHeard = true, timer: ReturnType<typeof setTimeout> | undefined;
  const flush = () => {
    clearTimeout(timer);
    [isHeard, chunk, timer] = [write(chunk), "", undefined];
  };
  try {
    for await (
      const piece of request.format === "csv"
        ? csvPieces(rows, names, request)
        : jsonPieces(rows, names)
    ) {
      if ((chunk += piece).length > CHUNK_LENGTH) flush();
      if (!isHeard) break;
      timer ??= setTimeout(flush);
    }
  } finally {
    flush();
  }
}

function alignOf(columns: Columns, name: string): "left" | "right" {
  return columns.meaning(name, SAMPLE_ROWS).isNumeric ? "right" : "left";
}

/** The label and the size of each run of rows that are alike in some columns, by its first row. */
function groupsOf(rows: readonly Row[], names: string[]): Record<number, string> {
  const labels = rows.map((row) =>
      names.map((name) => shownCell(row(name)) ?? "(none)").join(", ")
    ),
    groups: Record<number, string> = {};
  for (let start = 0, end = 0; names.length > 0 && start < rows.length; start = end) {
    while (labels[end] === labels[start]) end++;
    groups[start] = `${labels[start]} (${end - start})`;
  }
  return groups;
}

/** Prints rows that are at hand, which are the first of `total`. */
export async function printRows(
  rows: readonly Row[],
  total: number,
  names: readonly string[],
  columns: Columns,
  request: Request,
): Promise<void> {
  const { format, layout, maxRows } = request, columnNames = pickedNames(names, columns, request);
  if (format === "csv" || format === "json") {
    return await writeData(rows.slice(0, maxRows), columnNames, request);
  }
  const cell = (row: number, column: number) => shownCell(rows[row](columnNames[column]));
  const result = table({ rowCount: total, columnNames, cell }, {
    columns: columnNames.map((name) => ({ align: alignOf(columns, name) })),
    rowGroups: groupsOf(rows, columns.named("group", request.group).map(({ name }) => name)),
    layout,
    maxRows,
  });
  if (format === "text") print(result);
  else write(`${result[MARKUP[format]]()}\n`);
}

/** Prints rows as they come. Without `known` columns, the first row says what they are. */
export async function printArriving(
  rows: AnyRows,
  { names, hasLateNames }: Pick<Rows, "names" | "hasLateNames">,
  known: Columns | undefined,
  request: Request,
): Promise<void> {
  const iterator = Symbol.asyncIterator in rows
    ? rows[Symbol.asyncIterator]()
    : rows[Symbol.iterator]();
  const first = await iterator.next(), { format, layout, maxRows = Infinity } = request;
  const columns = known ?? new Columns(names, first.done ? [] : [first.value], request);
  // A later line of JSON may have a column that the first lacks.
  const picked = known || !request.columns || !hasLateNames
    ? pickedNames(names, columns, request)
    : new Columns([], [], request).named("columns", request.columns).map(({ name }) => name);
  async function* taken<Item>(most: number, change: (row: Row) => Item): AsyncGenerator<Item> {
    for (
      let next = first, count = 0;
      !next.done && count++ < most;
      next = count < most ? await iterator.next() : next
    ) {
      yield change(next.value);
    }
  }
  if (format !== "text") return await writeData(taken(maxRows, (row) => row), picked, request);
  const shownCount = picked.length;
  const rightward = new Set(picked.filter((name) => alignOf(columns, name) === "right"));
  const align = ({ key }: { key: unknown }) => rightward.has(key as string) ? "right" : undefined;
  const records = taken(
    Infinity,
    (row) => new Map(picked.map((name) => [name, shownCell(row(name))])),
  );
  // A later cell that is wider than its column wraps, so the columns get what room there is.
  const room = streamWidth("stdout"),
    share = Math.max(1, Math.floor((room - 1) / picked.length) - 3);
  const widths = known
    ? {
      columns: picked.map((key) => ({ key, minWidth: Math.min(known.width(key), share, WIDEST) })),
    }
    : { column: { minWidth: Math.min(share, ROOM_TO_GROW) } };
  await streamTable(records, {
    ...widths,
    layout,
    maxRows,
    sample: SAMPLE_ROWS,
    cellAlign: align,
    headerCellAlign: align,
  }).print();
  // The columns of a stream that has `known` ones are fixed, so the table has not counted these.
  if (known && picked.length > shownCount) {
    const late = picked.slice(shownCount).join(", ");
    complain(
      request.name,
      `the table lacks columns that came later: ${late}; name them in --columns`,
    );
  }
}
