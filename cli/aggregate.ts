// `--aggregate`: one row of figures for each group. It holds the groups, and none of their rows.
import { uniqueNames } from "../data/internal.ts";
import { isBlankish, type Meaning, meaningOf } from "../data/meaning.ts";
import { type Figure, isJsonFormat, type Request } from "./arguments.ts";
import { Columns } from "./columns.ts";
import {
  type Amount,
  Distinct,
  ESTIMATE_NOTE,
  Extreme,
  inTermsOf,
  Spread,
  Total,
} from "./figures.ts";
import { keyReader, warnOfDoubt } from "./keys.ts";
import { checkMemory, ownCopy } from "./memory.ts";
import type { Warn } from "./report.ts";
import { cellText, flowOf, groupId, HeldRows, listShape } from "./rows.ts";
import { sort } from "./sort.ts";
import type { Flow } from "./steps.ts";

/** How one figure is worked out. Each group has a state of its own. */
interface Method<State = unknown> {
  start(): State;
  add(state: State, cell: unknown): void;
  result(state: State): unknown;
}

function counting(counts: (cell: unknown) => boolean): Method<{ count: number }> {
  return {
    start: () => ({ count: 0 }),
    add: (state, cell) => void (counts(cell) && state.count++),
    result: ({ count }) => count,
  };
}

/** The meaning under which a column is added up. Its numbers count, even where most cells are words. */
function amountsIn(cells: unknown[], { kind, name }: Figure, { csv }: Request): Meaning {
  const texts = cells.map(cellText).filter((text) => !isBlankish(text.trim()));
  const withDigits = texts.filter((text) => /\d/.test(text));
  const meaning = meaningOf(texts.length === 0 ? ["0"] : withDigits, csv);
  if (meaning.isNumeric || (meaning.kind === "date" && kind !== "sum")) return meaning;
  throw new Error(
    `--aggregate ${kind} needs numbers, and column "${name}" has "${texts[0]}": ` +
      "use count, distinct, min or max, or list such cells in --missing",
  );
}

function methodFor(figure: Figure, cells: () => unknown[], request: Request, warn: Warn): Method {
  const { kind, name } = figure;
  if (name === undefined) return counting(() => true);
  if (kind === "count") return counting((cell) => cellText(cell) !== "");
  if (kind === "distinct") {
    return {
      start: () => new Distinct(),
      add(distinct, cell) {
        const text = cellText(cell);
        if (text !== "") distinct.add(text);
      },
      result: ({ count }) => count,
    } satisfies Method<Distinct>;
  }
  const isExtreme = kind === "min" || kind === "max", sample = cells();
  const meaning = isExtreme ? meaningOf(sample, request.csv) : amountsIn(sample, figure, request);
  warnOfDoubt(name, meaning, warn);
  const keyOf = keyReader(name, meaning, "is left out of its figures", warn, true);
  if (isExtreme) {
    return {
      start: () => new Extreme(kind === "max"),
      add: (extreme, cell) => extreme.add(keyOf(cell), cell),
      result: ({ cell }) => cell,
    } satisfies Method<Extreme>;
  }
  const like = sample.find((cell) => meaning.keyOf(cell) !== null);
  return {
    start: () => kind === "median" ? new Spread() : new Total(),
    add(state, cell) {
      const key = keyOf(cell);
      if (key !== null && !Number.isNaN(key)) state.add(key as Amount);
    },
    result: (state) =>
      state instanceof Spread
        ? inTermsOf(meaning, like, state.median, state.isEstimate)
        : kind === "sum"
        ? state.sum
        : inTermsOf(meaning, like, state.mean),
  } satisfies Method<Spread | Total>;
}

/** Large CSV is gathered as text. For JSON, a column of the result that has only plain numbers gets numbers. */
function typeNumbers(records: unknown[][], staysText: (at: number) => boolean): void {
  const isPlain = (cell: unknown) =>
    typeof cell !== "string" || (String(Number(cell)) === cell && Number.isFinite(Number(cell)));
  records[0]?.forEach((_, at) => {
    if (staysText(at) || !records.every((record) => isPlain(record[at]))) return;
    for (const record of records) {
      if (typeof record[at] === "string") record[at] = Number(record[at]);
    }
  });
}

/** One row for each group, in the order of the groups, or one row for all. */
export async function aggregate(flow: Flow, request: Request, warn: Warn): Promise<Flow> {
  const { shape } = flow, columns = new Columns(shape, flow.sample, request);
  const grouping = columns.named("group").map(({ column }) => column);
  const figures = request.aggregate!.map((figure) => {
    const { kind, name } = figure;
    const column = name === undefined ? undefined : columns.position(name, "aggregate");
    return {
      column,
      title: column === undefined ? kind : `${kind}(${shape.nameOf(column)})`,
      method: methodFor(figure, () => columns.cells(column!), request, warn),
    };
  });
  // Each group is its cells, and then the state of each figure.
  const groups = new Map<string, unknown[]>(), width = grouping.length;
  const start = (cells: unknown[]) => [...cells, ...figures.map(({ method }) => method.start())];
  if (width === 0) groups.set("", start([]));
  for await (const batch of flow.batches) {
    for (let row = 0; row < batch.rowCount; row++) {
      const id = groupId(batch, row, grouping);
      let group = groups.get(id);
      if (!group) {
        group = start(grouping.map((column) => ownCopy(batch.cell(row, column))));
        groups.set(ownCopy(id), group);
      }
      for (let at = 0; at < figures.length; at++) {
        const { column, method } = figures[at];
        method.add(group[width + at], column === undefined ? null : batch.cell(row, column));
      }
    }
    checkMemory("its groups", "group by a column with fewer values, or use --where");
  }
  const records = [...groups.values()];
  groups.clear();
  for (const record of records) {
    figures.forEach(({ method }, at) => {
      const state = record[width + at] as { isEstimate?: boolean };
      if (state.isEstimate) warn(ESTIMATE_NOTE);
      record[width + at] = method.result(state);
    });
  }
  if (isJsonFormat(request) && flow.origin !== "memory" && !shape.pathColumn) {
    const sources = [...grouping, ...figures.map(({ column }) => column)];
    typeNumbers(records, (at) => sources[at] !== undefined && columns.isAskedAsText(sources[at]));
  }
  const columnNames = uniqueNames([
    ...grouping.map((column) => shape.nameOf(column)),
    ...figures.map(({ title }) => title),
  ]);
  const result = flowOf(new HeldRows(listShape({ columnNames }), records));
  const sorted = await sort(result, { ...request, sort: undefined, maxRows: undefined }, warn);
  return { ...sorted, headings: undefined };
}
