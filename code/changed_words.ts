// Which words differ between removed lines and the added lines that replace them.
import { diffArrays } from "diff";
import type { Span } from "./line.ts";
import { TIME_LIMIT } from "./syntax.ts";

/** Characters on both sides of one comparison. */
const MAX_COMPARED = 20_000;
const MAX_EDITS = 200;
/** Text is rewritten, and not edited, when less than this share of the shorter side is kept. */
const LEAST_KEPT = 1 / 3;
/** Chinese and Japanese have no spaces, so each of their characters is a word. */
const WORD = /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}_])+|[^]/gu;

/** The changed stretches of each line, on the removed and on the added side. */
type Marks = [removed: Span[][], added: Span[][]];

const inkOf = (text: string) => text.replace(/\s/g, "").length;

/** Collects the marks of one side, word by word. */
function marksOf(
  lines: readonly string[],
  words: readonly (readonly [string, boolean])[],
): Span[][] {
  const marks: Span[][] = [[]], keepsInk: boolean[] = [];
  let at = 0;
  for (const [word, isChanged] of words) {
    const row = marks.length - 1, spans = marks[row], last = spans.at(-1);
    if (word === "\n") {
      marks.push([]);
      at = 0;
      continue;
    }
    if (isChanged) {
      const joins = last && ["", " "].includes(lines[row].slice(last.end, at));
      spans.push({
        start: joins ? spans.pop()!.start : at,
        end: at + word.length,
        role: "changedWord",
      });
    } else keepsInk[row] ||= inkOf(word) > 0;
    at += word.length;
  }
  // The sign already says that a whole line is new.
  return marks.map((spans, row) => keepsInk[row] || inkOf(lines[row]) === 0 ? spans : []);
}

/** Marks the words of one diff, until its allowance of time is used. */
export class WordMarker {
  readonly #now: () => number;
  readonly #deadline: number;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
    this.#deadline = now() + TIME_LIMIT;
  }

  /** As many lines on both sides are compared in pairs, and otherwise as two passages. */
  mark(removed: readonly string[], added: readonly string[]): Marks {
    if (removed.length !== added.length) return this.#compare(removed, added);
    const pairs = removed.map((line, index) => this.#compare([line], [added[index]]));
    return [pairs.map(([[spans]]) => spans), pairs.map(([, [spans]]) => spans)];
  }

  #compare(removed: readonly string[], added: readonly string[]): Marks {
    const none: Marks = [removed.map(() => []), added.map(() => [])];
    if (removed.length === 0 || added.length === 0 || this.#now() > this.#deadline) return none;
    const before = removed.join("\n"), after = added.join("\n");
    if (before.length + after.length > MAX_COMPARED) return none;
    const changes = diffArrays<string>(before.match(WORD) ?? [], after.match(WORD) ?? [], {
      maxEditLength: MAX_EDITS,
    });
    if (!changes) return none;
    const kept = changes.flatMap(({ added, removed, value }) => added || removed ? [] : value);
    if (inkOf(kept.join("")) < LEAST_KEPT * Math.min(inkOf(before), inkOf(after))) return none;
    const wordsWithout = (other: "added" | "removed") =>
      changes.filter((change) => !change[other]).flatMap(({ added, removed, value }) =>
        value.map((word) => [word, added || removed] as const)
      );
    return [marksOf(removed, wordsWithout("added")), marksOf(added, wordsWithout("removed"))];
  }
}
