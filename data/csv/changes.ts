// Notices that a file was written again while it was being read, which would splice its rows.
import { openSeekable, pathOf, streamBytes } from "../../core/files.ts";

/** The error for a file that is no longer what was opened. */
export function changedError(path: string | URL): Error {
  return new Error(
    `Cannot read CSV: ${JSON.stringify(pathOf(path))} has changed since it was opened`,
  );
}

/** A checksum of 32 bits. */
export function checksumOf(bytes: Uint8Array): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length), { length } = bytes;
  let sum = length, at = 0;
  for (; at + 4 <= length; at += 4) {
    sum = Math.imul(sum ^ words.getInt32(at, true), 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  for (; at < length; at++) sum = Math.imul(sum ^ bytes[at], 0x9e3779b1);
  return sum;
}

/** The bytes of a regular file. Each chunk is given only if the one before it is still in its place. */
export async function steadyBytes(path: string | URL): Promise<ReadableStream<Uint8Array>> {
  const reader = (await streamBytes(path)).getReader(), file = openSeekable(path);
  let last = { start: 0, length: 0, sum: 0 }, isOpen = true;
  const close = async () => {
    if (!isOpen) return;
    isOpen = false;
    file.close();
    await reader.cancel().catch(() => {});
  };
  return new ReadableStream({
    async pull(controller) {
      try {
        const { value } = await reader.read();
        if (!isOpen) return;
        if (checksumOf(file.read(last.start, last.length)) !== last.sum) throw changedError(path);
        if (!value) return await close(), controller.close();
        last = { start: last.start + last.length, length: value.length, sum: checksumOf(value) };
        controller.enqueue(value);
      } catch (error) {
        await close();
        throw error;
      }
    },
    cancel: close,
  }, { highWaterMark: 0 });
}
