// Reads a clean line a cell at a time, to compare it with another.
import { escapeEnd, nextEscape } from "./escape.ts";
import { type Pen, PLAIN } from "./pen.ts";
import { scan, TO_CLUSTER_END, TO_END } from "./scanner.ts";

const isPrintable = (code: number) => code >= 0x20 && code < 0x7f;

/** A cell is a cluster that has a width, with any that have none after it or at the line's start. */
export class CellReader {
  /** The first column of the cell that was last read or skipped, and the column after it. */
  start = 0;
  column = 0;
  /** That cell's offsets. */
  from = 0;
  to = 0;
  /** The pen in force at either of them. A pen that has been handed out never changes. */
  pen: Pen = PLAIN;
  penAfter: Pen = PLAIN;
  readonly #line: string;
  /** Where the next cell begins, the pen in force there, and the next escape sequence. */
  #at = 0;
  #penAt: Pen = PLAIN;
  #escapeAt: number;
  /** Up to this offset the lines have been found to agree already. */
  #compared = 0;

  constructor(line: string) {
    this.#line = line;
    this.#escapeAt = nextEscape(line, 0);
    this.#advance(scan(line, 0, -1, TO_CLUSTER_END).next);
  }

  get isAtEnd(): boolean {
    return this.#at >= this.#line.length;
  }

  #advance(offset: number): Pen {
    const line = this.#line;
    if (this.#escapeAt < offset) this.#penAt = this.#penAt.over(PLAIN);
    while (this.#escapeAt < offset) {
      const end = escapeEnd(line, this.#escapeAt);
      this.#penAt.apply(line, this.#escapeAt, end);
      this.#escapeAt = nextEscape(line, end);
    }
    this.#at = offset;
    return this.#penAt;
  }

  /** Reads one cell. Returns whether there was one. */
  next(): boolean {
    const line = this.#line, from = this.#at;
    let width = 0, to = from, next = from;
    while (next < line.length && (width === 0 || !isPrintable(line.charCodeAt(next)))) {
      const cluster = scan(line, next, Infinity, TO_CLUSTER_END);
      if (width > 0 && cluster.width > 0) break;
      width += cluster.width;
      to = cluster.end;
      next = cluster.next;
    }
    if (width === 0) return this.#advance(line.length), false;
    this.start = this.column;
    this.column += width;
    this.from = from;
    this.to = to;
    this.pen = this.#penAt;
    this.penAfter = this.#advance(to);
    this.#advance(next);
    return true;
  }

  /** Whether the cells that two readers last read have the same text and style. */
  looksLike(other: CellReader): boolean {
    const length = this.to - this.from;
    if (length !== other.to - other.from) return false;
    for (let step = 0; step < length; step++) {
      if (this.#line.charCodeAt(this.from + step) !== other.#line.charCodeAt(other.from + step)) {
        return false;
      }
    }
    return this.pen.equals(other.pen);
  }

  /**
   * Takes two readers that are in step over text which they share, without reading its cells. Returns
   * `false` if they share all that is left.
   */
  skipShared(other: CellReader): boolean {
    const line = this.#line, theirs = other.#line, at = this.#at, shift = other.#at - at;
    if (at < this.#compared || this.column !== other.column) return true;
    if (!this.#penAt.equals(other.#penAt)) return true;
    let end = at;
    const most = Math.min(line.length, theirs.length - shift);
    while (end < most && line.charCodeAt(end) === theirs.charCodeAt(end + shift)) end++;
    if (end === line.length && end + shift === theirs.length) return false;
    this.#compared = end;
    const stop = this.#boundaryBefore(end);
    if (stop <= at) return true;
    other.column = this.column += scan(line.slice(at, stop), 0, Infinity, TO_END).width;
    other.#penAt = this.#advance(stop);
    other.#at = stop + shift;
    if (other.#escapeAt < other.#at) other.#escapeAt = nextEscape(theirs, other.#at);
    return true;
  }

  /** The last offset before `end` that lies between two ASCII characters, where a cell surely begins. */
  #boundaryBefore(end: number): number {
    const line = this.#line;
    for (let at = end - 1; at > this.#at; at--) {
      if (!isPrintable(line.charCodeAt(at)) || !isPrintable(line.charCodeAt(at - 1))) continue;
      const escape = this.#escapeAt < at ? line.lastIndexOf("\x1b", at) : -1;
      if (escape < 0 || escapeEnd(line, escape) < at) return at;
      at = escape;
    }
    return 0;
  }
}
