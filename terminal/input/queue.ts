// Input that no run has taken yet. Keys typed ahead wait here for the next run.
import type { Input, PositionReport } from "./decoder.ts";
import { keyName } from "./keys.ts";

/** How long stale keys are read and dropped. */
const DROP_MS = 25;

const isKey = (input: Input, ...names: string[]) =>
  input.type === "key" && names.includes(keyName(input));
const isNeverDropped = (input: Input) => input.type === "position" || isKey(input, "ctrl+c");

/** What takes input from the queue. */
export interface Taker {
  /** Whether it can take any more. */
  isReady(): boolean;
  /** Whether the next key has to wait. `isAhead`: it was typed before the run showed that it was busy. */
  defers?(isAhead: boolean): boolean;
  /** Whether Escape waits too. Otherwise it drops what waits, as Ctrl+C does. */
  defersEscape?: boolean;
  take(input: Input): void;
}

/** The queue of one terminal. */
export class InputQueue {
  #inputs: Input[] = [];
  #deferred: Input[] = [];
  #dropping: ReturnType<typeof setTimeout> | undefined;

  /** Whether there is input that has not been offered yet. */
  get hasNews(): boolean {
    return this.#inputs.length > 0;
  }

  /** Whether there is no input at all. */
  get isEmpty(): boolean {
    return !this.hasNews && this.#deferred.length === 0;
  }

  /** Whether keys are being dropped. */
  get isDropping(): boolean {
    return this.#dropping !== undefined;
  }

  /** Adds a batch. */
  add(inputs: readonly Input[]): void {
    this.#inputs = this.#inputs.concat(this.#dropping ? inputs.filter(isNeverDropped) : inputs);
  }

  /** Drops the keys that a terminal has been holding, as they are read, and then calls `done`. */
  drop(done: () => void): void {
    // Reading begins in a timer of its own, which may be slow the first time.
    this.#dropping = setTimeout(() => {
      this.#dropping = setTimeout(() => {
        this.#dropping = undefined;
        done();
      }, DROP_MS);
    });
  }

  /** Hands over what a taker is ready for. */
  drain(taker: Taker): void {
    const inputs = this.#deferred.concat(this.#inputs);
    let taken = 0, isAhead = this.#deferred.length > 0 || !taker.defers?.(true);
    [this.#deferred, this.#inputs] = [[], []];
    for (; taken < inputs.length && taker.isReady(); taken++) {
      const input = inputs[taken];
      const waits = input.type !== "position" && !isKey(input, "ctrl+z") && taker.defers?.(isAhead);
      const givesUp = waits &&
        (isKey(input, "ctrl+c") || (!taker.defersEscape && isKey(input, "escape")));
      if (givesUp) [this.#deferred, isAhead] = [[], false];
      if (waits && !givesUp) this.#deferred.push(input);
      else taker.take(input);
    }
    this.#inputs = inputs.slice(taken).concat(this.#inputs);
  }

  /** Keeps only the keys, once no run is left. Returns the position reports among the rest. */
  keepKeys(): PositionReport[] {
    const inputs = this.#deferred.concat(this.#inputs);
    this.#deferred = [];
    this.#inputs = inputs.filter(({ type }) => type === "key" || type === "paste");
    return inputs.filter((input) => input.type === "position");
  }
}
