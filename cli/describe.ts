// `--describe`: one row of figures for each column.
import { render } from "../core/mod.ts";
import { isBlankish, type Meaning, meaningOf } from "../data/meaning.ts";
import { sparkline } from "../tables/mod.ts";
import type { Request } from "./arguments.ts";
import { Columns } from "./columns.ts";
import {
  type Amount,
  Distinct,
  estimate,
  ESTIMATE_NOTE,
  Extreme,
  inTermsOf,
  MOST_DISTINCT,
  Spread,
  Total,
} from "./figures.ts";
import { keyReader, warnOfDoubt } from "./keys.ts";
import { checkMemory, ownCopy } from "./memory.ts";
import type { Warn } from "./report.ts";
import { allColumns, cellText, flowOf, HeldRows, listShape } from "./rows.ts";
import type { Flow } from "./steps.ts";

const NAMES = ["column", "type", "missing", "distinct", "min", "median", "mean", "max", "values"];
const BINS = 10, COMMONEST = 3, LONGEST_VALUE = 30;
/** So many of the commonest texts are carried on when the counts are full. */
const CARRIED = 100;

/** What is known of one column. Cells are counted by their text, so that each is read only once. */
class Profile {
  readonly #name: string;
  readonly #request: Request;
  readonly #warn: Warn;
  #counts = new Map<string, number>();
  /** The commonest texts of the counts that have been taken up. */
  #common = new Map<string, number>();
  #meaning: Meaning | undefined;
  #keyOf: ReturnType<typeof keyReader> | undefined;
  #present = 0;
  #isBoolean = true;
  readonly #distinct = new Distinct();
  readonly #least = new Extreme(false);
  readonly #greatest = new Extreme(true);
  readonly #total = new Total();
  readonly #spread = new Spread();

  constructor(name: string, request: Request, warn: Warn) {
    this.#name = name;
    this.#request = request;
    this.#warn = warn;
  }

  add(text: string): void {
    if (text === "") return;
    const count = this.#counts.get(text);
    if (count) this.#counts.set(text, count + 1);
    else if (this.#counts.set(ownCopy(text), 1).size > MOST_DISTINCT) this.#takeUpCounts();
  }

  #takeUpCounts(): void {
    const counts = this.#counts, { csv } = this.#request;
    const meaning = this.#meaning ??= meaningOf([...counts.keys()], csv);
    this.#keyOf ??= keyReader(this.#name, meaning, "is left out of its figures", this.#warn, true);
    const isText = meaning.kind === "text";
    for (const [text, count] of counts) {
      // `NA` among numbers is missing, and among words may be Namibia.
      if (!isText && csv.missing === undefined && isBlankish(text)) continue;
      this.#present += count;
      this.#distinct.add(text);
      this.#isBoolean &&= /^(true|false)$/i.test(text);
      const key = this.#keyOf(text);
      this.#least.add(key, text);
      this.#greatest.add(key, text);
      if (isText || key === null || Number.isNaN(key)) continue;
      this.#total.add(key as Amount, count);
      this.#spread.add(key as Amount, count);
    }
    if (isText) {
      for (const [text, count] of this.#common) counts.set(text, (counts.get(text) ?? 0) + count);
      this.#common = new Map([...counts].sort(([, a], [, b]) => b - a).slice(0, CARRIED));
    }
    this.#counts = new Map();
  }

  #commonest(): string {
    return [...this.#common].slice(0, COMMONEST).map(([text, count]) => {
      const letters = [...text.slice(0, 2 * LONGEST_VALUE + 2)];
      const short = letters.length > LONGEST_VALUE
        ? `${letters.slice(0, LONGEST_VALUE - 1).join("")}…`
        : text;
      return `${short} (${this.#distinct.isEstimate ? estimate(count) : count})`;
    }).join(", ");
  }

  /** The column's row, once all of `rowCount` rows have been added. */
  finish(rowCount: number): unknown[] {
    this.#takeUpCounts();
    const meaning = this.#meaning!, { kind } = meaning, { format } = this.#request;
    if (this.#distinct.isEstimate) this.#warn(ESTIMATE_NOTE);
    warnOfDoubt(this.#name, meaning, this.#warn);
    const type = this.#present === 0 ? "empty" : this.#isBoolean ? "boolean" : kind;
    // A plain number is one in JSON too.
    const extreme = ({ cell }: Extreme) =>
      kind === "number" && String(Number(cell)) === cell ? Number(cell) : cell;
    let mean = inTermsOf(meaning, this.#least.cell, this.#total.mean);
    if (format === "text" && typeof mean === "number") {
      mean = Number(Math.abs(mean) < 1000 ? mean.toPrecision(6) : mean.toFixed(2));
    }
    const bars = this.#spread.histogram(BINS).map((count) => count || null);
    return [
      this.#name,
      type === "text" ? "string" : type,
      rowCount - this.#present,
      this.#distinct.count,
      extreme(this.#least),
      inTermsOf(meaning, this.#least.cell, this.#spread.median, this.#spread.isEstimate),
      mean,
      extreme(this.#greatest),
      kind === "text" ? this.#commonest() : render(sparkline(bars, { min: 0 })),
    ];
  }
}

/** One row for each column, or for each of `--columns`. */
export async function describe(flow: Flow, request: Request, warn: Warn): Promise<Flow> {
  const { shape } = flow, profiles: Profile[] = [];
  const picked = request.columns === undefined
    ? undefined
    : new Columns(shape, flow.sample, request).named("columns").map(({ column }) => column);
  const columnsSoFar = () => {
    const columns = picked ?? allColumns(shape);
    for (const column of columns.slice(profiles.length)) {
      profiles.push(new Profile(shape.nameOf(column), request, warn));
    }
    return columns;
  };
  let rowCount = 0;
  for await (const batch of flow.batches) {
    const columns = columnsSoFar();
    for (let row = 0; row < batch.rowCount; row++) {
      for (let at = 0; at < columns.length; at++) {
        profiles[at].add(cellText(batch.cell(row, columns[at])));
      }
    }
    rowCount += batch.rowCount;
    checkMemory("the values of its columns", "describe fewer at a time, with --columns");
  }
  columnsSoFar();
  const records = profiles.map((profile) => profile.finish(rowCount));
  return flowOf(new HeldRows(listShape({ columnNames: NAMES }), records));
}
