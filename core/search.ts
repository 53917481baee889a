// Finding and marking what a user searches for, whatever its case.
import type { Painter } from "./style/style.ts";
import { Cutter } from "./text/cut.ts";
import { stripAnsi } from "./text/escape.ts";
import { scan, TO_CLUSTER_END } from "./text/scanner.ts";

/** A search for literal text. */
export class Search {
  readonly #pattern: RegExp;

  constructor(readonly query: string) {
    // V8 refuses very long patterns, and nobody means more than this much of a paste.
    const literal = query.slice(0, 1000).toWellFormed().replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    this.#pattern = new RegExp(literal, "giu");
  }

  /** Whether the text, less its styles, holds the query. */
  matches(text: string): boolean {
    return stripAnsi(text).search(this.#pattern) >= 0;
  }

  /** Where the matches begin and end. Those that touch are one. */
  #stretches(plain: string): [number, number][] {
    const stretches: [number, number][] = [];
    for (const { index, 0: found } of plain.matchAll(this.#pattern)) {
      const last = stretches.at(-1);
      if (last?.[1] === index) last[1] += found.length;
      else stretches.push([index, index + found.length]);
    }
    return stretches;
  }

  /** A clean line with each match painted, in whole clusters. */
  mark(line: string, paint: Painter): string {
    if (this.query === "") return line;
    const cutter = new Cutter(line);
    let marked = "", copied = 0, at = 0, plainAt = 0;
    /** Moves over the clusters that end by a plain offset, or with `cover`, begin before it. */
    const advance = (offset: number, cover: boolean) => {
      while (plainAt < offset) {
        const { end } = scan(line, at, Infinity, TO_CLUSTER_END);
        const length = stripAnsi(line.slice(at, end)).length;
        if (!cover && plainAt + length > offset) break;
        [at, plainAt] = [end, plainAt + length];
      }
      return at;
    };
    for (const [start, end] of this.#stretches(stripAnsi(line))) {
      marked += cutter.piece(copied, advance(start, false));
      marked += paint(cutter.piece(at, copied = advance(end, true)));
    }
    return copied === 0 ? line : marked + cutter.piece(copied, line.length);
  }
}
