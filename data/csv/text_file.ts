// The text of a file, in pieces of whole lines that can each be read again.
import { openSeekable, pathOf, type SeekableFile, type Stamp } from "../../core/files.ts";
import { changedError, checksumOf } from "./changes.ts";
import type { Decoder } from "./decode.ts";
import { MAX_INPUT } from "./options.ts";

/** Some lines of a file. */
export interface TextPiece {
  text: string;
  /** The offset of the byte after them. */
  end: number;
  isLast: boolean;
}

const PIECE_BYTES = 1 << 16, HEAD_BYTES = 1024;
const LF = 10, CR = 13;

const isSame = (one: Stamp, other: Stamp) =>
  one.size === other.size && one.mtime?.getTime() === other.mtime?.getTime();

/** An open file in any encoding that the reader knows. */
export class TextFile {
  readonly size: number;
  readonly #path: string;
  readonly #file: SeekableFile;
  readonly #stamp: Stamp | undefined;
  readonly #mayGrow: boolean;
  readonly #decoder: Decoder;
  /** Where in a code unit the byte of a line end stands, and the bytes of a unit. */
  #unit = { at: 0, size: 1 };
  #isClosed = false;
  /** What was read, by its first byte. A size and a time do not tell a file that grew from a new one. */
  readonly #pieces = new Map<number, { end: number; sum: number }>();
  #latestStart = 0;
  /** The stamp at which a file that has grown was last looked at. */
  #checked: Stamp | undefined;

  constructor(path: string | URL, size: number, decoder: Decoder, mayGrow = false) {
    this.#mayGrow = mayGrow;
    this.size = size;
    this.#path = pathOf(path);
    this.#file = openSeekable(path);
    this.#stamp = this.#file.stamp();
    this.#decoder = decoder;
  }

  /** Settles the encoding. */
  begin(): void {
    const encoding = this.#decoder.begin(this.#file.read(0, HEAD_BYTES));
    if (encoding?.startsWith("utf-16")) {
      this.#unit = { at: encoding.endsWith("be") ? 1 : 0, size: 2 };
    }
  }

  /** The bytes of a piece that was read before, unless they are now others. */
  #reread(start: number): Uint8Array | undefined {
    const { end = start, sum = 0 } = this.#pieces.get(start) ?? {};
    const bytes = this.#file.read(start, end - start);
    return checksumOf(bytes) === sum ? bytes : undefined;
  }

  #hasChanged(): boolean {
    const was = this.#stamp, now = this.#file.stamp();
    if (!was || !now || now.ino !== was.ino) return was !== now;
    if (now.size === was.size) return !isSame(now, was);
    if (now.size < was.size || !this.#mayGrow) return true;
    if (this.#checked && isSame(now, this.#checked)) return false;
    if (!this.#reread(0) || !this.#reread(this.#latestStart)) return true;
    this.#checked = now;
    return false;
  }

  /** Throws if the file is closed, or is no longer what was opened. */
  verify(): void {
    if (this.#isClosed) {
      throw new Error(`Cannot read CSV: ${JSON.stringify(this.#path)} has been closed`);
    }
    if (this.#hasChanged()) throw changedError(this.#path);
  }

  /** The number of bytes up to the last line end. In no encoding is that part of a character. */
  #wholeLines(bytes: Uint8Array): number {
    const { at, size } = this.#unit;
    for (let unit = bytes.length - bytes.length % size - size; unit >= 0; unit -= size) {
      const byte = bytes[unit + at];
      if ((byte === LF || byte === CR) && (size === 1 || bytes[unit + 1 - at] === 0)) {
        return unit + size;
      }
    }
    return 0;
  }

  /** The whole lines from an offset on, of about `least` bytes or a usual piece. */
  pieceAt(offset: number, least = 0): TextPiece {
    for (let length = Math.max(PIECE_BYTES, least);; length *= 2) {
      const bytes = this.#file.read(offset, Math.min(length, this.size - offset)),
        isLast = bytes.length < length;
      const used = isLast ? bytes.length : this.#wholeLines(bytes);
      if (isLast || used > 0) {
        // In a file that was written again, the offset may lie in the middle of a row.
        this.verify();
        if (used > 0) {
          this.#pieces.set(offset, {
            end: offset + used,
            sum: checksumOf(bytes.subarray(0, used)),
          });
          this.#latestStart = offset;
        }
        return {
          text: this.#decoder.decode(bytes.subarray(0, used), true),
          end: offset + used,
          isLast,
        };
      }
      if (length > MAX_INPUT) {
        throw new RangeError("Cannot read CSV: it has a line of more than 256 MiB");
      }
    }
  }

  /** The text of pieces that were read before. It throws if that is no longer there. */
  between(start: number, end: number): string {
    let text = "";
    for (let at = start; at < end;) {
      const bytes = this.#reread(at);
      if (!bytes?.length) throw changedError(this.#path);
      text += this.#decoder.decode(bytes, true);
      at += bytes.length;
    }
    return text;
  }

  close(): void {
    if (!this.#isClosed) this.#file.close();
    this.#isClosed = true;
  }
}
