// Input that no run has taken yet. Keys typed ahead wait here for the next run.
import type { Input, PositionReport } from "./decoder.ts";
import { keyName } from "./keys.ts";

/** How long stale keys are read and dropped. */
const DROP_MS = 25;

const isInterrupt = (input: Input) => input.type === "key" && keyName(input) === "ctrl+c";
/** What is never dropped, nor made to wait. */
const isUrgent = (input: Input) => input.type === "position" || isInterrupt(input);

/** What takes input from the queue. */
export interface Taker {
  /** Whether it can take any more. */
  isReady(): boolean;
  /** Whether the next key has to wait. `follows` says that it came together with the one before. */
  defers?(follows: boolean): boolean;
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

  /** Whether keys are being dropped. */
  get isDropping(): boolean {
    return this.#dropping !== undefined;
  }

  /** Adds a batch. */
  add(inputs: readonly Input[]): void {
    this.#inputs = this.#inputs.concat(this.#dropping ? inputs.filter(isUrgent) : inputs);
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
    [this.#deferred, this.#inputs] = [[], []];
    let taken = 0;
    for (; taken < inputs.length && taker.isReady(); taken++) {
      const input = inputs[taken];
      if (isInterrupt(input)) this.#deferred = [];
      if (!isUrgent(input) && taker.defers?.(taken > 0)) this.#deferred.push(input);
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
