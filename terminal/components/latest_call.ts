import { isThenable } from "../../core/check.ts";

/** Calls of which only the latest counts: starting one aborts the one before, and drops its result. */
export class LatestCall {
  #controller: AbortController | undefined;

  /** Whether a result is being waited for. */
  get isPending(): boolean {
    return this.#controller !== undefined;
  }

  /** Stops waiting. */
  abort(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }

  /** Calls `work`, after `delay` milliseconds if any. A result that is no promise is handed on at once. */
  start<Result>(
    work: (context: { signal: AbortSignal }) => Result | PromiseLike<Result>,
    done: (result: Result) => void,
    failed: (error: unknown) => void,
    delay = 0,
  ): void {
    this.abort();
    const { signal } = this.#controller = new AbortController();
    const ending = <Value>(take: (value: Value) => void) => (value: Value) => {
      if (signal.aborted) return;
      this.#controller = undefined;
      try {
        take(value);
      } catch (error) {
        if (take === failed) throw error;
        failed(error);
      }
    };
    const call = () => {
      let result;
      try {
        result = work({ signal });
      } catch (error) {
        return ending(failed)(error);
      }
      if (isThenable(result)) {
        Promise.resolve(result).then(ending(done), ending(failed));
      } else ending(done)(result as Result);
    };
    if (delay === 0) return call();
    const timer = setTimeout(call, delay);
    signal.addEventListener("abort", () => clearTimeout(timer));
  }
}
