// Takes the rows of a stream in batches, without waiting on a source that has paused.
import { isIterable, isObject } from "../../core/check.ts";
import { SpanCell } from "../model/cells.ts";

/** How long the first row of a batch may be kept waiting for others, in milliseconds. */
const PATIENCE = 100;
const PAUSED = Symbol("paused");

/** The most rows that a span in this row covers. */
function reachOf(row: unknown): number {
  if (row instanceof SpanCell) return row.rows;
  let reach = 1;
  for (const key in isObject(row) && !ArrayBuffer.isView(row) ? row : {}) {
    // Looking at the descriptor leaves a getter uncalled.
    const cell = Array.isArray(row)
      ? row[Number(key)]
      : Object.getOwnPropertyDescriptor(row, key)?.value;
    if (cell instanceof SpanCell) reach = Math.max(reach, cell.rows);
  }
  return reach;
}

/** An iterable or async iterable of rows. */
export class Intake {
  /** Whether the source has no more rows. */
  ended = false;
  /** What the source threw. The rows before that are still shown. */
  failure: { error: unknown } | undefined;
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly #isSync: boolean;
  #pending: Promise<IteratorResult<unknown>> | undefined;
  #count = 0;

  constructor(rows: Iterable<unknown> | AsyncIterable<unknown>) {
    this.#isSync = isIterable(rows);
    this.#iterator = isIterable(rows) ? rows[Symbol.iterator]() : rows[Symbol.asyncIterator]();
  }

  /**
   * Offers rows to `keep` until it has kept `size`, or has kept one and the source pauses. A sample
   * sits out a short pause, and never ends by the clock alone, so that its widths are repeatable.
   */
  async take(
    size: number,
    isSample: boolean,
    keep: (row: unknown, index: number) => boolean,
  ): Promise<void> {
    let kept = 0, spannedUntil = 0, deadline = Infinity;
    let timer: ReturnType<typeof setTimeout> | undefined, pause: Promise<typeof PAUSED> | undefined;
    while (!this.ended) {
      const tied = this.#count < spannedUntil;
      if (!tied && (kept >= size || (!isSample && kept > 0 && performance.now() > deadline))) break;
      let next: IteratorResult<unknown> | typeof PAUSED;
      try {
        if (this.#isSync) next = this.#iterator.next() as IteratorResult<unknown>;
        else {
          this.#pending ??= Promise.resolve(this.#iterator.next());
          if (kept > 0) {
            pause ??= new Promise((wake) =>
              timer = setTimeout(wake, isSample ? PATIENCE : 0, PAUSED)
            );
          }
          next = await (pause && !tied ? Promise.race([this.#pending, pause]) : this.#pending);
        }
      } catch (error) {
        this.failure = { error };
        next = { done: true, value: undefined };
      }
      if (next === PAUSED) break;
      this.#pending = undefined;
      if (next.done) this.ended = true;
      else if (keep(next.value, this.#count++)) {
        spannedUntil = Math.max(spannedUntil, this.#count - 1 + reachOf(next.value));
        if (kept++ === 0) deadline = performance.now() + PATIENCE;
      }
    }
    clearTimeout(timer);
  }

  /** Lets go of a source that has not ended. */
  async close(): Promise<void> {
    if (this.ended) return;
    const closing = Promise.resolve(this.#iterator.return?.());
    // A generator answers only after the row that it is still waiting for.
    if (this.#pending) closing.catch(() => {});
    else await closing;
  }
}
