// Long work takes turns with the keys.
import { beginSlice } from "../../core/slice.ts";
import type { Flow, Rows, Steps } from "../steps.ts";

/** One piece of work. Once it is given up, its next rest never ends. */
export class Work {
  /** What it is doing, and how far it is, as of its latest rest. */
  label = "";
  readonly #rested: () => void;
  #isGivenUp = false;
  #isSliceOver = beginSlice();

  constructor(rested: () => void = () => {}) {
    this.#rested = rested;
  }

  giveUp(): void {
    this.#isGivenUp = true;
  }

  get isDue(): boolean {
    return this.#isSliceOver();
  }

  /** Lets the keys in. */
  async rest(label: string, share: number, wait = 0): Promise<void> {
    this.label = `${label} ${Math.floor(100 * share)}%`;
    this.#rested();
    await new Promise<void>((resume) => setTimeout(() => this.#isGivenUp || resume(), wait));
    this.#isSliceOver = beginSlice();
  }

  /** Goes through the steps, with a rest whenever one is due. */
  async run<Result>(label: string, steps: Steps<Result>): Promise<Result> {
    for (let step;;) {
      if ((step = steps.next()).done) return step.value;
      if (this.isDue) await this.rest(label, step.value);
    }
  }

  /** The same flow, with a rest between its batches whenever one is due. */
  paced(label: string, flow: Flow): Flow {
    return { ...flow, batches: this.#batches(label, flow) };
  }

  async *#batches(label: string, { batches, whole }: Flow): AsyncGenerator<Rows> {
    let count = 0;
    for await (const batch of batches) {
      yield batch;
      count += batch.rowCount;
      if (this.isDue) await this.rest(label, Math.min(1, count / (whole?.rowCount ?? Infinity)));
    }
  }
}
