// Reads a source that may have no end.
import { unlessAborted } from "../../core/abort.ts";
import { isIterable } from "../../core/check.ts";
import { slice } from "../../kit/internal.ts";

/** No more than this is read of a source that may have no end. */
export const MAX_ITEMS = 5_000_000;

/** The items of an array, or the first {@link MAX_ITEMS} of any other iterable. */
export function firstItems(source: Iterable<unknown>): unknown[] {
  if (Array.isArray(source)) return [...source];
  const items = [];
  for (const item of source) if (items.push(item) === MAX_ITEMS) break;
  return items;
}

/** An iterator's own `return` waits for a pending `next`, so a stream is ended by its own means. */
function open(source: AsyncIterable<unknown>) {
  if (source instanceof ReadableStream) {
    const reader = source.getReader();
    const close = () => reader.cancel().finally(() => reader.releaseLock());
    return { next: () => reader.read(), close };
  }
  const iterator = source[Symbol.asyncIterator](), { destroy } = source as { destroy?: unknown };
  return {
    next: () => iterator.next(),
    async close() {
      if (typeof destroy === "function" && "pipe" in source) destroy.call(source);
      await iterator.return?.();
    },
  };
}

/** Hands over up to {@link MAX_ITEMS} as they arrive. It lets go of the source then, or on an abort. */
export async function receive(
  source: AsyncIterable<unknown>,
  signal: AbortSignal,
  take: (item: unknown) => void,
): Promise<void> {
  signal.throwIfAborted();
  const { next, close } = open(source), letGo = () => void close().catch(() => {});
  signal.addEventListener("abort", letGo);
  try {
    for (let count = 0, isOver = slice(); count < MAX_ITEMS && !signal.aborted; count++) {
      const { done, value } = await next();
      if (done || signal.aborted) break;
      take(value);
      if (!isOver()) continue;
      // A source that never has to wait would keep out the keys, and the timer that aborts.
      await new Promise((resume) => setTimeout(resume));
      isOver = slice();
    }
  } finally {
    signal.removeEventListener("abort", letGo);
    if (!signal.aborted) letGo();
  }
}

/** All that is read of a source, at once. */
export async function gather(
  source: Iterable<unknown> | AsyncIterable<unknown>,
  signal: AbortSignal,
): Promise<unknown[]> {
  if (isIterable(source)) return firstItems(source);
  const items: unknown[] = [];
  await unlessAborted(receive(source, signal, (item) => items.push(item)), signal);
  return items;
}
