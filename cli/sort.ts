// The sort step: by what cells mean, holding only the rows that will show.
import { compareValues } from "../core/order.ts";
import { sortingInSteps } from "../core/sort.ts";
import type { Request } from "./arguments.ts";
import { Columns } from "./columns.ts";
import { keyReader } from "./keys.ts";
import { checkMemory } from "./memory.ts";
import type { Warn } from "./report.ts";
import { cellText, flowOf, groupId, HeldRows, recordsOf, sampleOf, shownCell } from "./rows.ts";
import type { Flow, Rows, Shape, Steps } from "./steps.ts";

/** So many more rows are held than will show, so that they are seldom sorted. */
const SPARE_ROWS = 1000;
/** So many rows are gone through between two pauses. */
const STEP = 1024;
/** Beyond this many rows, keys of text would not fit in memory. */
const MOST_TEXT_KEYS = 5_000_000;
const ADVICE = "use --max-rows or --where";

/** One key of a sort. */
export interface SortKey {
  column: number;
  /** A cell's stand-in for `compareValues`. */
  keyOf(cell: unknown): unknown;
  descending: boolean;
}

/** The key that orders a column by what its cells mean. */
export function sortKey(
  shape: Shape,
  columns: Columns,
  { column, descending }: Omit<SortKey, "keyOf">,
  warn: Warn,
): SortKey {
  const keyOf = keyReader(shape.nameOf(column), columns.meaning(column), "sorts last", warn);
  return { column, descending, keyOf };
}

/** The rows' indices in the order of the keys. Equal ones keep their order. */
export function* sorting(rows: Rows, keys: readonly SortKey[]): Steps<Uint32Array> {
  const count = rows.rowCount, orderKeys = [];
  for (const [at, { column, keyOf, descending }] of keys.entries()) {
    let values: Float64Array | unknown[] = new Float64Array(count), longNumbers = 0;
    for (let row = 0; row < count; row++) {
      // NaN is as missing as null, and fits among numbers.
      const key = keyOf(rows.cell(row, column)) ?? NaN;
      if (typeof key === "string" && count > MOST_TEXT_KEYS) {
        throw new RangeError("Cannot sort more than 5,000,000 rows by text");
      }
      if (typeof key === "object" && ++longNumbers > MOST_TEXT_KEYS) {
        throw new RangeError("Cannot sort more than 5,000,000 numbers of over 15 digits");
      }
      if (typeof key !== "number" && values instanceof Float64Array) {
        values = Array.from(values.subarray(0, row));
      }
      values[row] = key;
      if (row % STEP !== 0) continue;
      checkMemory("the sort", ADVICE);
      yield 0.7 * (at + row / count) / keys.length;
    }
    orderKeys.push({ values, descending });
  }
  const steps = sortingInSteps(orderKeys, count);
  // How many pauses there will be is not known, so the share only nears the whole.
  for (let pauses = 0;; pauses++) {
    const { done, value } = steps.next();
    if (done) return value;
    yield 0.7 + 0.3 * pauses / (pauses + count / STEP);
  }
}

function sorted(rows: HeldRows, keys: readonly SortKey[], limit: number): unknown[] {
  const steps = sorting(rows, keys);
  for (let step;;) {
    if (!(step = steps.next()).done) continue;
    return Array.from(step.value.subarray(0, limit), (row) => rows.record(row));
  }
}

/** Whether a row comes before the one that has the keys `cutoff`. */
function isBefore(rows: Rows, row: number, keys: readonly SortKey[], cutoff: unknown[]): boolean {
  for (let at = 0; at < keys.length; at++) {
    const { column, keyOf, descending } = keys[at];
    const order = compareValues(keyOf(rows.cell(row, column)), cutoff[at], descending);
    if (order !== 0) return order < 0;
  }
  return false;
}

/** The sizes of the groups that may show. */
class GroupSizes {
  readonly #columns: readonly number[];
  #sizes = new Map<string, number>();

  constructor(columns: readonly number[]) {
    this.#columns = columns;
  }

  /** A group whose first row has no place can never have one, so it is not counted. */
  count(rows: Rows, row: number, hasPlace: boolean): void {
    if (this.#columns.length === 0) return;
    const id = groupId(rows, row, this.#columns), size = this.#sizes.get(id);
    if (hasPlace || size) this.#sizes.set(id, (size ?? 0) + 1);
  }

  /** Forgets all groups but those of these sorted rows, and gives the heading of each by its first row. */
  keep(rows: Rows): Record<number, string> {
    const headings: Record<number, string> = {}, kept = new Map<string, number>();
    for (let row = 0; this.#columns.length > 0 && row < rows.rowCount; row++) {
      const id = groupId(rows, row, this.#columns);
      if (kept.has(id)) continue;
      kept.set(id, this.#sizes.get(id)!);
      const cells = this.#columns.map((column) => shownCell(rows.cell(row, column)) ?? "(none)");
      headings[row] = `${cells.join(", ")} (${kept.get(id)})`;
    }
    this.#sizes = kept;
    return headings;
  }
}

/** The first `--max-rows` rows in the order of `--group` and `--sort`. */
export async function sort(flow: Flow, request: Request, warn: Warn): Promise<Flow> {
  if ((request.sort ?? request.group) === undefined) return flow;
  const { shape } = flow, { maxRows: limit = Infinity } = request;
  const named = new Columns(shape, flow.sample, request);
  const grouping = named.named("group"), order = named.named("sort");
  const groups = new GroupSizes(grouping.map(({ column }) => column));
  let kept: unknown[] = [], total = 0, keys: SortKey[] | undefined, cutoff: unknown[] | undefined;
  const settleKeys = () => {
    // The first rows of a pipe may be unlike those that have come since.
    const sample = flow.origin !== "pipe" ? flow.sample() : new HeldRows(shape, [
      ...recordsOf(flow.sample()),
      ...recordsOf(sampleOf(new HeldRows(shape, kept), true)),
    ]);
    const columns = new Columns(shape, () => sample, request);
    return [
      // Cells that mean the same but are spelled otherwise are groups of their own.
      ...grouping.flatMap((key) => [
        sortKey(shape, columns, key, warn),
        { ...key, keyOf: cellText },
      ]),
      ...order.map((key) => sortKey(shape, columns, key, warn)),
    ];
  };
  const trim = () => {
    kept = sorted(new HeldRows(shape, kept), keys ??= settleKeys(), limit);
    cutoff = kept.length === 0
      ? undefined
      : keys.map(({ column, keyOf }) => keyOf(shape.cellOf(kept.at(-1), column)));
    return groups.keep(new HeldRows(shape, kept));
  };
  for await (const batch of flow.batches) {
    for (let row = 0; row < batch.rowCount; row++) {
      const hasPlace = !cutoff || isBefore(batch, row, keys!, cutoff);
      groups.count(batch, row, hasPlace);
      if (hasPlace && kept.push(batch.record(row)) > 2 * limit + SPARE_ROWS) trim();
    }
    total += batch.rowCount;
    checkMemory("the sort", ADVICE);
  }
  const headings = trim();
  return { ...flowOf(new HeldRows(shape, kept)), sample: flow.sample, total, headings };
}
