// Reads a stream of bytes or text to its end.
import { unlessAborted } from "../core/abort.ts";
import { check, isAsyncIterable, type Rule, typed } from "../core/check.ts";
import type { Task } from "./task.ts";

/** What can be drained. */
export const STREAM: Rule = typed(
  "a ReadableStream or an async iterable",
  isAsyncIterable,
);

/** Hands a stream's text on until it ends, or until the signal aborts and lets go of it. */
export async function drain(
  stream: Parameters<Task["pipe"]>[0],
  write: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  check("stream", stream, STREAM);
  // Unlike its iterator, a web stream's reader can be cancelled while a read is pending.
  const reader = "getReader" in stream ? stream.getReader() : undefined,
    chunks = reader ? undefined : stream[Symbol.asyncIterator]();
  const decoder = new TextDecoder();
  try {
    for (;;) {
      const { done, value } = await unlessAborted<{ done?: boolean; value?: Uint8Array | string }>(
        reader?.read() ?? chunks!.next(),
        signal,
      );
      if (done) return write(decoder.decode());
      write(typeof value === "string" ? value : decoder.decode(value, { stream: true }));
    }
  } finally {
    (reader?.cancel() ?? chunks!.return?.())?.catch(() => {});
  }
}
