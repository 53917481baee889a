// The bytes of a file that grows, for as long as it is the file that it was.
import { checksumOf, isGzip } from "../../data/internal.ts";

/** What has been read is remembered by a checksum for each block of this size. */
const BLOCK = 1 << 16;
const POLL_MS = 100;
/** After a write, so many blocks are checked again at each poll, until all have been. */
const BLOCKS_PER_POLL = 64;

/** The file is no longer one that begins with the bytes that were given. */
export class FileChanged extends Error {
  constructor(how: "truncated" | "replaced" | "rewritten") {
    super(`The file was ${how}`);
  }
}

function bytesAt(file: Deno.FsFile, start: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  file.seekSync(start, Deno.SeekMode.Start);
  return bytes.subarray(0, file.readSync(bytes) ?? 0);
}

/** One version of a file, read from its start. */
class Tail {
  readonly #file: Deno.FsFile;
  readonly #sums: number[] = [];
  /** What has been read of the block after those. */
  #rest: Uint8Array = new Uint8Array();
  #nextToCheck = 0;
  #leftToCheck = 0;
  #stamp = "";

  constructor(file: Deno.FsFile) {
    this.#file = file;
  }

  #check(block: number): void {
    if (block < 0 || block >= this.#sums.length) return;
    if (checksumOf(bytesAt(this.#file, block * BLOCK, BLOCK)) === this.#sums[block]) return;
    throw new FileChanged("rewritten");
  }

  /** The new bytes. One read takes them and those before them, so no line joins two versions. */
  read(): Uint8Array {
    const whole = this.#sums.length, known = this.#rest, before = whole > 0 ? BLOCK : 0;
    const bytes = bytesAt(this.#file, whole * BLOCK - before, before + BLOCK);
    if (bytes.length < before + known.length) throw new FileChanged("truncated");
    const block = bytes.subarray(before);
    const isSame = (whole === 0 || checksumOf(bytes.subarray(0, BLOCK)) === this.#sums.at(-1)) &&
      known.every((byte, at) => byte === block[at]);
    if (!isSame) throw new FileChanged("rewritten");
    // The first block has the names of the columns.
    this.#check(0);
    if (whole === 0 && isGzip(block)) throw new Error("--follow cannot read gzip as it grows");
    if (block.length === BLOCK) this.#sums.push(checksumOf(block));
    this.#rest = block.length === BLOCK ? new Uint8Array() : block;
    return block.slice(known.length);
  }

  /** Throws if `path` names another file, or if some of the older blocks have changed. */
  async review(path: string): Promise<void> {
    const own = this.#file.statSync(), stamp = `${own.size} ${own.mtime?.getTime()}`;
    // In the middle of a rotation there is no file of that name.
    const named = await Deno.stat(path).catch(() => own);
    if (named.ino !== own.ino || named.dev !== own.dev) throw new FileChanged("replaced");
    if (stamp !== this.#stamp) [this.#stamp, this.#leftToCheck] = [stamp, this.#sums.length];
    for (let count = 0; count < BLOCKS_PER_POLL && this.#leftToCheck > 0; count++) {
      this.#leftToCheck--;
      this.#check(this.#nextToCheck = (this.#nextToCheck + 1) % this.#sums.length);
    }
  }
}

/** Where the last whole line ends. In UTF-16 a zero may belong to its line feed. */
function endOfLines(bytes: Uint8Array): number {
  const end = Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) + 1;
  return end > 0 && bytes[end] === 0 ? end + 1 : end;
}

/**
 * The whole lines of a file, now and as they are appended. The stream never ends, so that half a line
 * is never taken for the last: it fails with `FileChanged`, or with the reason of the signal.
 */
export function followed(path: string, signal: AbortSignal): ReadableStream<Uint8Array> {
  return ReadableStream.from((async function* () {
    const file = await Deno.open(path);
    let waiting: Uint8Array[] = [];
    try {
      for (const tail = new Tail(file);;) {
        signal.throwIfAborted();
        const bytes = tail.read(), end = endOfLines(bytes);
        // A very long line is passed on, so that the reader's own limit applies to it.
        if (end > 0 || (bytes.length > 0 && waiting.length > BLOCKS_PER_POLL)) {
          yield* [...waiting, bytes.subarray(0, end)].filter((part) => part.length > 0);
          waiting = [];
        }
        if (end < bytes.length) waiting.push(bytes.subarray(end));
        if (bytes.length > 0) continue;
        await tail.review(path);
        await new Promise((wake) => setTimeout(wake, POLL_MS));
      }
    } finally {
      file.close();
    }
  })());
}
