// A loop with a progress bar.
import { unlessAborted } from "../core/abort.ts";
import {
  check,
  checkOptions,
  isAsyncIterable,
  isIterable,
  LIMIT,
  type Rules,
  STRING,
  typed,
} from "../core/check.ts";
import { beforeExit, type LiveOptions, RUN_RULES } from "../terminal/internal.ts";
import { type ProgressBar, progressBar } from "../widgets/progress/internal.ts";
import { type Board, boardFor } from "./board.ts";
import { Job } from "./job.ts";
import { BOARD_RULES } from "./task.ts";

/** Options for {@link track}. */
export interface TrackOptions extends Pick<LiveOptions, "terminal" | "theme" | "captureConsole"> {
  /** How many items there are, for an iterable that has no `length` or `size`. */
  total?: number;
  /** Aborting ends the loop, which throws the reason. */
  signal?: AbortSignal;
}

const RULES: Rules<TrackOptions> = { ...BOARD_RULES, total: LIMIT, signal: RUN_RULES.signal };
const ITEMS = typed(
  "an iterable or an async iterable",
  (items) => isIterable(items) || isAsyncIterable(items),
);
/** Quick steps are shown once in this many milliseconds, and once for each percent. */
const SHOW_EVERY_MS = 40;

/** One pass over the items. */
class Tracker {
  readonly #job: Job;
  readonly #board: Board;
  readonly #bar: ProgressBar;
  readonly #signal: AbortSignal | undefined;
  readonly #unwatch: () => void;
  #done = 0;
  #shown = { at: 0, until: 1 };

  constructor(items: object, title: string, options: TrackOptions) {
    const { length, size } = items as { length?: unknown; size?: unknown };
    const total = options.total ?? [length, size].find((count) => typeof count === "number") ??
      Infinity;
    (this.#signal = options.signal)?.throwIfAborted();
    this.#bar = progressBar({
      total,
      variant: "line",
      show: total < Infinity ? ["percent", "count", "timeLeft"] : ["count", "rate"],
    });
    this.#job = Object.assign(new Job(title), { bar: this.#bar, keepsBar: true });
    this.#job.become("running");
    (this.#board = boardFor(options)).stateChanged(this.#job);
    this.#unwatch = beforeExit(this.#board.terminal, () => this.end(false));
  }

  /** An item has been dealt with. */
  step(): void {
    const at = performance.now(), done = ++this.#done, { total } = this.#bar;
    if (done >= this.#shown.until || at - this.#shown.at >= SHOW_EVERY_MS) {
      this.#shown = { at, until: done + (total < Infinity ? total : done) / 100 };
      this.#bar.value = done;
      this.#board.changed(this.#job);
    }
    this.#signal?.throwIfAborted();
  }

  /** The loop has run out, or was left. */
  end(ranOut: boolean): void {
    this.#unwatch();
    const value = this.#done, total = ranOut ? value : this.#bar.total;
    this.#job.bar = progressBar({ value, total, variant: "line", show: ["percent", "count"] });
    this.#job.become(ranOut ? "done" : "cancelled");
    this.#board.stateChanged(this.#job);
  }
}

/**
 * Shows a progress bar on stderr while a loop runs, in synchronous code too. `break` or a throw ends it.
 *
 * @param items An array or any iterable.
 * @param title Text before the bar.
 * @param options The total, and where it shows.
 * @returns The same items, to loop over.
 */
export function track<Item>(
  items: Iterable<Item>,
  title?: string,
  options?: TrackOptions,
): Iterable<Item>;
/**
 * Shows a progress bar on stderr while a `for await` loop runs.
 *
 * @param items Any async iterable.
 * @param title Text before the bar.
 * @param options The total, and where it shows.
 * @returns The same items, to loop over.
 */
export function track<Item>(
  items: AsyncIterable<Item>,
  title?: string,
  options?: TrackOptions,
): AsyncIterable<Item>;
export function track<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  title = "",
  options: TrackOptions = {},
): unknown {
  check("items", items, ITEMS);
  check("title", title, STRING);
  checkOptions(options, RULES);
  function* loop(all: Iterable<Item>) {
    const tracker = new Tracker(all, title, options);
    let ranOut = false;
    try {
      for (const item of all) {
        yield item;
        tracker.step();
      }
      ranOut = true;
    } finally {
      tracker.end(ranOut);
    }
  }
  async function* awaitingLoop() {
    const tracker = new Tracker(items, title, options),
      source = (items as AsyncIterable<Item>)[Symbol.asyncIterator]();
    let ranOut = false;
    try {
      for (
        let next;
        !(next = await unlessAborted(source.next(), options.signal)).done;
        tracker.step()
      ) yield next.value;
      ranOut = true;
    } finally {
      tracker.end(ranOut);
      // After an abort, the source may still be waiting for its next item.
      const closing = ranOut ? undefined : source.return?.();
      await (options.signal?.aborted ? void closing?.catch(() => {}) : closing);
    }
  }
  return isIterable(items)
    ? { [Symbol.iterator]: () => loop(items as Iterable<Item>) }
    : { [Symbol.asyncIterator]: awaitingLoop };
}
