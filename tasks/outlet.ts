// Where tasks print for good, and how they lend that terminal to other programs.
import { unlessAborted } from "../core/abort.ts";
import { type Content, Deferred } from "../core/layout.ts";
import { print } from "../core/output.ts";
import { onExit } from "../core/process.ts";
import type { Theme } from "../core/style.ts";
import { Loop, PROCESS_TERMINAL, type Terminal } from "../terminal/internal.ts";

/** Runs work one piece at a time, in the order in which it was asked for. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();

  /** An abort ends the wait, but not work that has begun. */
  take<Value>(work: () => Promise<Value>, signal: AbortSignal): Promise<Value> {
    const before = this.#last;
    const result = unlessAborted(before, signal).then(() => (signal.throwIfAborted(), work()));
    this.#last = Promise.allSettled([before, result]).then(() => {});
    return result;
  }
}

const outlets = new WeakMap<Terminal, Outlet>();

/** One for each terminal. The process's own also serves a log. */
export class Outlet {
  readonly #terminal: Terminal;
  readonly #turns = new Turns();
  /** Each prints what would be lost if the process ended now. */
  readonly #unprinted = new Set<() => void>();
  #unwatch: (() => void) | undefined;

  static of(terminal: Terminal = PROCESS_TERMINAL): Outlet {
    if (!outlets.has(terminal)) outlets.set(terminal, new Outlet(terminal));
    return outlets.get(terminal)!;
  }

  private constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Prints above the display, or with `isLog` on stderr, where lines are for their reader to wrap. */
  print(content: () => Content, theme: Theme | undefined, isLog: boolean): void {
    const write = () =>
      isLog
        ? print(new Deferred(content), { stream: "stderr", theme, width: Infinity })
        : Loop.of(this.#terminal).print(new Deferred(content), theme);
    const { loan } = Loop.of(this.#terminal);
    if (loan) loan.hold(write);
    else write();
  }

  /** Calls `flush` if the process ends before the returned function is called. */
  atExit(flush: () => void): () => void {
    if (this.#terminal !== PROCESS_TERMINAL) return () => {};
    // One listener for all, since adding a listener costs as much as there are already.
    this.#unwatch ??= onExit(() => [...this.#unprinted].forEach((flush) => flush()));
    this.#unprinted.add(flush);
    return () => {
      this.#unprinted.delete(flush);
      if (this.#unprinted.size === 0) this.#unwatch = void this.#unwatch?.();
    };
  }

  /** Lends the terminal to `work`, once those that asked earlier have given it back. */
  lend<Value>(work: () => Promise<Value>, signal: AbortSignal): Promise<Value> {
    return this.#turns.take(async () => {
      const loop = Loop.of(this.#terminal), unwatch = this.atExit(() => loop.loan?.end());
      try {
        return await loop.lend(work);
      } finally {
        unwatch();
      }
    }, signal);
  }
}
