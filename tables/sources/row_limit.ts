// How much is kept of a source that may have no end.
import { isObject } from "../../core/check.ts";

const MOST_ROWS = 5_000_000, MOST_BYTES = 1e9, VALUE_BYTES = 32;
/** One row in so many is weighed, and stands for the rest. */
const SAMPLE = 61;

/** The error for a source that goes on past a limit. */
export function tooManyRows(limit: number | string, remedy: string): RangeError {
  const amount = typeof limit === "string" ? limit : `${limit.toLocaleString("en-US")} rows`;
  return new RangeError(`Cannot hold more than ${amount}: ${remedy}`);
}

/** Roughly the memory that a value takes, to a depth. No getter is called. */
function weigh(value: unknown, depth: number): number {
  if (typeof value === "string") return VALUE_BYTES + value.length;
  if (ArrayBuffer.isView(value)) return VALUE_BYTES + value.byteLength;
  if (!isObject(value) || depth === 0) return VALUE_BYTES;
  const parts = value instanceof Map
    ? value.values()
    : Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
  let bytes = VALUE_BYTES;
  for (const part of parts) bytes += weigh(part, depth - 1);
  return bytes;
}

/** Counts the rows that are kept, so that an endless source is refused before the heap ends. */
export class RowTally {
  readonly #remedy: string;
  #rows = 0;
  #bytes = 0;

  constructor(remedy: string) {
    this.#remedy = remedy;
  }

  /** Counts a row. */
  add(row: unknown): void {
    if (++this.#rows % SAMPLE === 0) this.#bytes += SAMPLE * weigh(row, 1);
  }

  /** Throws if the rows so far are too many to read on. */
  check(): void {
    if (this.#rows > MOST_ROWS) throw tooManyRows(MOST_ROWS, this.#remedy);
    if (this.#bytes > MOST_BYTES) throw tooManyRows("1 GB of rows", this.#remedy);
  }
}
