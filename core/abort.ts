/** What waits for a signal. Adding a listener costs as much as there are already, so they share one. */
const waiting = new WeakMap<AbortSignal, { handlers: Set<() => void>; listener(): void }>();

/** Calls `handler` when the signal aborts, unless it already has. Returns the undo. */
export function onAbort(signal: AbortSignal | undefined, handler: () => void): () => void {
  if (!signal) return () => {};
  if (!waiting.has(signal)) {
    const handlers = new Set<() => void>();
    waiting.set(signal, { handlers, listener: () => [...handlers].forEach((call) => call()) });
  }
  const { handlers, listener } = waiting.get(signal)!, own = () => handlers.has(own) && handler();
  if (handlers.add(own).size === 1) signal.addEventListener("abort", listener);
  return () => {
    if (handlers.delete(own) && handlers.size === 0) signal.removeEventListener("abort", listener);
  };
}

/** What a promise gives, unless the signal aborts first: then it rejects with the signal's reason. */
export function unlessAborted<Value>(
  promise: PromiseLike<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal!.reason);
    if (signal?.aborted) abort();
    const unwatch = onAbort(signal, abort);
    Promise.resolve(promise).then(resolve, reject).finally(unwatch);
  });
}
