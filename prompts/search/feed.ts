// Brings a search its items: from a stream as they arrive, or from a function for each query.
import { check, isIterable, ITERABLE } from "../../core/check.ts";
import { errorText } from "../../core/values.ts";
import { inSlices, SHORT_LIST } from "../../kit/internal.ts";
import { LatestCall } from "../../terminal/internal.ts";
import type { SearchSource } from "../options.ts";
import { firstItems, receive } from "./reading.ts";
import type { SearchRows } from "./search_rows.ts";

/** A function is asked once typing has paused for this many milliseconds. */
export const DEBOUNCE_MS = 100;

/** Who hears of a feed. */
export interface FeedListener {
  /** The rows from `first` on are new. With `isReplaced`, those that were there are gone. */
  arrived(first: number, isReplaced: boolean): void;
  fail(error: unknown): void;
}

/** Fills the rows from a source that is not an array. */
export class SearchFeed {
  /** Why a function gave no items. */
  failure: string | undefined;
  readonly #source: SearchSource<unknown>;
  readonly #rows: SearchRows;
  readonly #listener: FeedListener;
  readonly #call = new LatestCall();
  #arriving: AbortController | undefined;
  /** The number of rows that the listener has been told of. */
  #told = 0;
  #stopTelling: (() => void) | undefined;

  constructor(source: SearchSource<unknown>, rows: SearchRows, listener: FeedListener) {
    this.#source = source;
    this.#rows = rows;
    this.#listener = listener;
  }

  /** Whether a stream may have more items. */
  get isArriving(): boolean {
    return this.#arriving !== undefined;
  }

  /** Whether a function has still to answer. */
  get isAsking(): boolean {
    return this.#call.isPending;
  }

  start(query: string): void {
    const source = this.#source;
    if (typeof source === "function") this.ask(query, 0);
    else if (isIterable(source)) this.#tell();
    else this.#receive(source).catch(this.#listener.fail);
  }

  #tell(): void {
    const first = this.#told;
    this.#stopTelling = void this.#stopTelling?.();
    this.#told = this.#rows.length;
    this.#listener.arrived(first, false);
  }

  async #receive(source: AsyncIterable<unknown>): Promise<void> {
    const rows = this.#rows, { signal } = this.#arriving = new AbortController();
    await receive(source, signal, (item) => {
      rows.push(item);
      if (rows.length <= SHORT_LIST) this.#tell();
      else this.#stopTelling ??= inSlices(() => (this.#tell(), false), this.#listener.fail);
    });
    if (signal.aborted) return;
    this.close();
    this.#tell();
  }

  /** Asks a function for the items of a query. Any other source has them all. */
  ask(query: string, delay: number): void {
    const source = this.#source;
    if (typeof source !== "function") return;
    const show = (items: unknown[], failure?: string) => {
      this.failure = failure;
      this.#rows.replace(items);
      this.#listener.arrived(0, true);
    };
    this.#call.start(
      (context) => source(query, context),
      (items) => {
        check("source result", items, ITERABLE);
        show(firstItems(items));
      },
      (error) => show([], errorText(error)),
      delay,
    );
  }

  /** Stops all that is under way. */
  close(): void {
    this.#call.abort();
    this.#stopTelling = void this.#stopTelling?.();
    this.#arriving = void this.#arriving?.abort();
  }
}
