// The one matcher: it finds and marks text whatever its case, accents and normal form.
import { currentTheme } from "./layout/context.ts";
import type { Painter } from "./style/style.ts";
import { Cutter, sliceColumns } from "./text/cut.ts";
import { stripAnsi } from "./text/escape.ts";
import { isPrintableAscii, scan, TO_CLUSTER_END } from "./text/scanner.ts";
import { stringWidth } from "./text/width.ts";
import { unitEscape } from "./values.ts";

/** Accents, and the points of Hebrew and Arabic. Other marks, as in Indic scripts, are letters. */
const ACCENTS =
  /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u1ab0-\u1aff\u1dc0-\u1dff\ufe00-\ufe0f]/gu;
/** The letters whose stroke or joint Unicode does not take apart. */
// deno-fmt-ignore
const LETTERS: Readonly<Record<string, string>> = {
  ø: "o", ł: "l", đ: "d", ħ: "h", ı: "i", ß: "ss", æ: "ae", œ: "oe", ς: "σ",
};
/** Nobody means more than this much of a paste. */
const MAX_QUERY = 1000;

/** Plain text as it is compared: in lower case, and without accents. */
export function fold(plain: string): string {
  if (isPrintableAscii(plain)) return plain.toLowerCase();
  return plain.normalize("NFKD").toLowerCase().replace(ACCENTS, "")
    .replace(/[øłđħıßæœς]/g, (letter) => LETTERS[letter]);
}

/** By code unit, its folded text, or `false` where that depends on the units around it. */
let foldedUnits: (string | false | undefined)[] | undefined;

function foldUnit(code: number): string | false {
  const unit = String.fromCharCode(code), folded = fold(unit);
  return !/[\p{M}\p{Cs}\p{Cc}]/u.test(folded) && folded;
}

/**
 * Makes a test that rules out most texts without folding them: a pattern for printable ASCII, and
 * for the rest a shift-and search of low bytes.
 */
function sieveFor(needle: string): (text: string) => boolean {
  const length = Math.min(needle.length, 31), whole = 1 << length - 1, masks = new Int32Array(256);
  for (let at = 0; at < length; at++) masks[needle.charCodeAt(at) & 0xff] |= 1 << at;
  const units = foldedUnits ??= new Array(0x10000);
  const start = needle.slice(0, length).split("").map(unitEscape).join("");
  const mayHold = new RegExp(`[^ -~]|${start}`, "i");
  return (text) => {
    if (!mayHold.test(text)) return false;
    for (let at = 0, matched = 0; at < text.length; at++) {
      const code = text.charCodeAt(at), folded = units[code] ??= foldUnit(code);
      if (folded === false) return true;
      for (let part = 0; part < folded.length; part++) {
        matched = (matched << 1 | 1) & masks[folded.charCodeAt(part) & 0xff];
        if (matched & whole) return true;
      }
    }
    return length === 0;
  };
}

/** Stretches of a line's folded text, in order, as offsets into the line that hold whole clusters. */
function unfold(line: string, stretches: Iterable<readonly [number, number]>): [number, number][] {
  let at = 0, foldedAt = 0;
  /** Moves over the clusters that end by a folded offset, or with `cover`, begin before it. */
  const advance = (offset: number, cover: boolean) => {
    while (foldedAt < offset && at < line.length) {
      const { end, next } = scan(line, at, Infinity, TO_CLUSTER_END);
      const length = fold(stripAnsi(line.slice(at, end))).length;
      if (!cover && foldedAt + length > offset) break;
      [at, foldedAt] = [end > at ? end : next, foldedAt + length];
    }
    return at;
  };
  return Array.from(stretches, ([start, end]) => [advance(start, false), advance(end, true)]);
}

/** A search for literal text. */
export class Search {
  readonly query: string;
  /** Whether the best matches come first, so that no row is in its place until all are seen. */
  readonly isRanked: boolean = false;
  /** The query as it is compared. */
  protected readonly needle: string;
  #mayMatch: ((text: string) => boolean) | undefined;

  constructor(query: string) {
    this.query = query;
    this.needle = fold(query.slice(0, MAX_QUERY).toWellFormed());
  }

  /** Whether there is nothing to look for. */
  get isBlank(): boolean {
    return this.query === "";
  }

  /** Whether it can only find what an earlier search found. */
  narrows(wider: Search): boolean {
    return wider.isRanked === this.isRanked && this.needle.startsWith(wider.needle);
  }

  /** How well the text, less its styles, fits. The lowest is the best, and nothing is no match. */
  grade(text: string): number | undefined {
    this.#mayMatch ??= sieveFor(this.needle);
    return this.#mayMatch(text) && fold(stripAnsi(text)).includes(this.needle) ? 0 : undefined;
  }

  /** Whether the text fits at all. */
  matches(text: string): boolean {
    return this.grade(text) !== undefined;
  }

  /** The stretches of folded text that match, in order. `plain` is the text before folding. */
  protected *find(folded: string, _plain: string): Iterable<readonly [number, number]> {
    const { needle } = this;
    for (let at = 0; needle && (at = folded.indexOf(needle, at)) >= 0;) {
      yield [at, at += needle.length];
    }
  }

  /** Where the matches begin and end in a line. Those that touch are one. */
  locate(line: string): [number, number][] {
    const plain = stripAnsi(line), stretches: [number, number][] = [];
    for (const [start, end] of this.find(fold(plain), plain)) {
      const last = stretches.at(-1);
      if (last && last[1] >= start) last[1] = Math.max(last[1], end);
      else stretches.push([start, end]);
    }
    return unfold(line, stretches);
  }

  /** A clean line with each match painted. */
  mark(line: string, paintMatch: Painter): string {
    const cutter = new Cutter(line);
    let marked = "", copied = 0;
    for (const [start, end] of this.locate(line)) {
      marked += cutter.piece(copied, start) + paintMatch(cutter.piece(start, copied = end));
    }
    return copied === 0 ? line : marked + cutter.piece(copied, line.length);
  }

  /** The columns in which each of a line's matches begins and ends. */
  columnsIn(line: string): [number, number][] {
    let counted = 0, column = 0;
    const columnAt = (offset: number) =>
      column += stringWidth(line.slice(counted, counted = offset));
    return this.locate(line).map(([start, end]) => [columnAt(start), columnAt(end)]);
  }

  /** A clean line, less as much of its start as would keep its first match out of `width`. */
  excerpt(line: string, width: number): string {
    const { ellipsis } = currentTheme().glyphs, room = width - stringWidth(ellipsis);
    const total = stringWidth(line),
      [start, end] = total > width && this.columnsIn(line)[0] || [0, 0];
    if (end <= room || start === 0) return line;
    const lead = Math.max(0, room - stringWidth(ellipsis) - (end - start)) >> 1;
    return ellipsis + sliceColumns(line, Math.max(0, Math.min(start - lead, total - room)));
  }
}
