// Unpacks a stream that turns out to be gzip.
import { csvError } from "./problems.ts";

/** Gzip swells up to a thousand times, so it is fed in pieces that cannot swell past a few MiB. */
const PIECE_BYTES = 1 << 12;

/** Whether these are the first bytes of a gzip file. */
export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** A stream that asks for a chunk only when one is wanted. */
function streamOf<Chunk>(
  next: () => Promise<Chunk | undefined>,
  cancel: (reason: unknown) => Promise<void>,
): ReadableStream<Chunk> {
  return new ReadableStream({
    async pull(controller) {
      const chunk = await next();
      if (chunk === undefined) controller.close();
      else controller.enqueue(chunk);
    },
    cancel,
  }, { highWaterMark: 0 });
}

/** Gives the unpacked chunks of `head` and of what follows it. */
function inflater(
  head: Uint8Array,
  next: () => Promise<Uint8Array | undefined>,
): () => Promise<Uint8Array | undefined> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter(), reader = readable.getReader();
  let sourceError: unknown;
  const feed = async () => {
    for (let bytes: Uint8Array | undefined = head; bytes;) {
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        await writer.write(bytes.slice(at, at + PIECE_BYTES));
      }
      bytes = await next().catch((error) => Promise.reject(sourceError = error));
    }
    await writer.close();
  };
  feed().catch((error) => writer.abort(error)).catch(() => {});
  return () =>
    reader.read().then(({ value }) => value, (cause) => {
      throw sourceError ?? csvError(
        "the gzip data is damaged, cut short, or in several parts; unpack it with gunzip",
        {},
        { cause },
      );
    });
}

/** The stream as it is, or if it is gzip, what it holds. It is unpacked only as fast as it is read. */
export function unpacked<Chunk extends string | Uint8Array>(
  stream: ReadableStream<Chunk>,
  onGzip?: () => void,
): ReadableStream<Chunk | Uint8Array> {
  const reader = stream.getReader(), read = async () => (await reader.read()).value;
  let next = async (): Promise<Chunk | Uint8Array | undefined> => {
    const first = await read();
    next = read;
    if (!(first instanceof Uint8Array)) return first;
    const readBytes = read as () => Promise<Uint8Array | undefined>;
    let head: Uint8Array = first;
    for (let more; head.length < 2 && (more = await readBytes());) {
      head = await new Blob([head, more] as BlobPart[]).bytes();
    }
    if (!isGzip(head)) return head;
    onGzip?.();
    next = inflater(head, readBytes);
    return await next();
  };
  return streamOf(
    () =>
      next().catch((error) => reader.cancel().catch(() => {}).then(() => Promise.reject(error))),
    (reason) => reader.cancel(reason),
  );
}
