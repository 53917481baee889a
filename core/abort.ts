/** What a promise gives, unless the signal aborts first: then it rejects with the signal's reason. */
export function unlessAborted<Value>(
  promise: PromiseLike<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal!.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    Promise.resolve(promise).then(resolve, reject).finally(() =>
      signal?.removeEventListener("abort", abort)
    );
  });
}
