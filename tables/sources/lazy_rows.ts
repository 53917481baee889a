import { arrowRecord, isArrowRow } from "./arrow.ts";
import { RowTally } from "./row_limit.ts";

/** Rows in an array, or taken from an iterable as they are needed and then kept. */
export class LazyRows {
  readonly #rows: ArrayLike<unknown>;
  readonly #size: number | undefined;
  /** The index of the first row held. A stream holds one batch at a time. */
  readonly first: number;
  #rest: Iterator<unknown> | undefined;
  readonly #tally = new RowTally(
    "the iterable may be endless; end it with take(), or use maxRows or streamTable() with no summary",
  );
  /** What reading threw. It is thrown again, or the rows before it would pass for all. */
  #failure: { error: unknown } | undefined;
  /** The plain objects that stand for Arrow's rows. */
  #records: WeakMap<object, unknown> | undefined;
  /** Whether the iterable was closed before its end. */
  isCut = false;

  constructor(rows: ArrayLike<unknown> | Iterable<unknown>, size?: number, first = 0) {
    const indexed = isList(rows);
    this.#rows = indexed ? rows : [];
    this.#rest = indexed ? undefined : (rows as Iterable<unknown>)[Symbol.iterator]();
    this.#size = size;
    this.first = first;
  }

  /** The number of rows, unless only reading on would tell. */
  get count(): number | undefined {
    return this.#rest || this.isCut ? this.#size : this.held;
  }

  /** The index after the last row that has been read. */
  get held(): number {
    return this.first + this.#rows.length;
  }

  /** Whether there is such a row. An iterable is read no further than that. */
  has(row: number): boolean {
    if (this.#failure && row >= this.held) throw this.#failure.error;
    try {
      while (this.#rest && row >= this.held) this.#readRow(this.#rest);
    } catch (error) {
      this.#failure = { error };
      this.close();
      throw error;
    }
    return row < this.held;
  }

  #readRow(rest: Iterator<unknown>): void {
    if (this.#size === undefined) this.#tally.check();
    const { done, value } = rest.next();
    if (done) this.#rest = undefined;
    else {
      (this.#rows as unknown[]).push(value);
      this.#tally.add(value);
    }
  }

  /** The row of that index. */
  at(row: number): unknown {
    if (this.#rest) this.has(row);
    const found = this.#rows[row - this.first];
    if (!isArrowRow(found)) return found;
    const records = this.#records ??= new WeakMap();
    if (!records.has(found)) records.set(found, arrowRecord(found));
    return records.get(found);
  }

  /** Lets go of the iterable, as `break` does. The rows that were read stay. */
  close(): void {
    const rest = this.#rest;
    if (!rest) return;
    [this.#rest, this.isCut] = [undefined, true];
    rest.return?.();
  }

  /** The rows. Leaving the loop closes nothing. */
  *[Symbol.iterator](): Generator<unknown> {
    for (let row = this.first; this.has(row); row++) yield this.at(row);
  }
}

/** All that an iterable gives, unless that is too much to hold. */
export function allOf(values: Iterable<unknown>): unknown[] {
  const isCounted = isList(values) || values instanceof Set || values instanceof Map;
  return Array.from(isCounted ? values : new LazyRows(values));
}

/** Whether the value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}
