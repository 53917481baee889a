// A time in which one piece of work has a terminal to itself, while other code goes on.
import { newLineage } from "../core/process.ts";

/** It tells the borrower from the rest of the program, and keeps what the rest would write. */
export class Loan {
  readonly #lineage = newLineage();
  readonly #ending = Promise.withResolvers<void>();
  readonly #held: (() => void)[] = [];
  /** Resolves once the terminal is back. */
  readonly ended: Promise<void> = this.#ending.promise;
  isOpen = true;

  /** Calls the borrower. */
  run<Value>(work: () => Value): Value {
    return this.#lineage ? this.#lineage.run(true, work) : work();
  }

  /** Whether the borrower set off the code that asks. Where the runtime cannot tell, it did. */
  get isBorrower(): boolean {
    return !this.#lineage || this.#lineage.getStore() === true;
  }

  /** Puts off a write until the end. */
  hold(write: () => void): void {
    this.#held.push(write);
  }

  end(): void {
    this.isOpen = false;
    this.#lineage?.disable();
    this.#ending.resolve();
    for (const write of this.#held.splice(0)) write();
  }
}
