// A file that is read at any offset, with no waiting.
import { pathOf } from "./files.ts";
import { deno, node } from "./globals.ts";

/** An open file. */
export interface SeekableFile {
  /** Up to `length` bytes from an offset. */
  read(offset: number, length: number): Uint8Array;
  /** What tells whether the file at its path has been changed or replaced. Nothing, if it is gone. */
  stamp(): Stamp | undefined;
  close(): void;
}

/** A file's size, identity and time of change. */
export interface Stamp {
  size: number;
  ino: number | null;
  mtime: Date | null;
}

interface NodeSyncFiles {
  openSync(path: string, flags: string): number;
  readSync(
    descriptor: number,
    buffer: Uint8Array,
    start: number,
    length: number,
    offset: number,
  ): number;
  statSync(path: string): Stamp;
  closeSync(descriptor: number): void;
}

function openRaw(
  path: string,
): { readAt(buffer: Uint8Array, offset: number): number; stat(): Stamp; close(): void } {
  const runtime = deno();
  if (runtime) {
    const file = runtime.openSync(path);
    return {
      readAt: (
        buffer,
        offset,
      ) => (file.seekSync(offset, runtime.SeekMode.Start), file.readSync(buffer) ?? 0),
      stat: () => runtime.statSync(path),
      close: () => file.close(),
    };
  }
  const fs = node().getBuiltinModule<NodeSyncFiles>("node:fs"), descriptor = fs.openSync(path, "r");
  return {
    readAt: (buffer, offset) => fs.readSync(descriptor, buffer, 0, buffer.length, offset),
    stat: () => fs.statSync(path),
    close: () => fs.closeSync(descriptor),
  };
}

/** Opens a regular file for reading. */
export function openSeekable(path: string | URL): SeekableFile {
  const { readAt, stat, close } = openRaw(pathOf(path));
  return {
    read(offset, length) {
      const buffer = new Uint8Array(length);
      let filled = 0;
      for (let count = 1; count > 0 && filled < length; filled += count) {
        count = readAt(buffer.subarray(filled), offset + filled);
      }
      return buffer.subarray(0, filled);
    },
    stamp() {
      try {
        return stat();
      } catch {
        return undefined;
      }
    },
    close,
  };
}
