// The hunks between two texts, with jsdiff.
import { diffArrays } from "diff";
import { type Hunk, type HunkLine, withoutReturn } from "./hunk.ts";
import { splitLines } from "./line.ts";
import { Colourer, TIME_LIMIT } from "./syntax.ts";

/** The search takes the square of this many steps. */
const MAX_EDITS = 2000;

/** The indexes of a line that is in both texts. */
type Match = readonly [before: number, after: number];

/** Lines with their line feeds, so that a last line without one differs. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Past the limits there are none. */
function searchMatches(before: readonly string[], after: readonly string[]): Match[] {
  // A line that only one side has cannot match, and leaving it out makes a rewrite cheap.
  const shared = (lines: readonly string[], others: Set<string>) =>
    [...lines.keys()].filter((index) => others.has(lines[index]));
  const left = shared(before, new Set(after)), right = shared(after, new Set(before));
  const changes = diffArrays(left.map((at) => before[at]), right.map((at) => after[at]), {
    maxEditLength: MAX_EDITS,
    timeout: TIME_LIMIT,
  });
  const matches: Match[] = [];
  let old = 0, next = 0;
  for (const { added, removed, count } of changes ?? []) {
    if (added) next += count;
    else if (removed) old += count;
    else for (let done = 0; done < count; done++) matches.push([left[old++], right[next++]]);
  }
  return matches;
}

/** Every line of both. The common beginning and end are kept even if the search gives up. */
function align(before: readonly string[], after: readonly string[]): HunkLine[] {
  const shorter = Math.min(before.length, after.length), lines: HunkLine[] = [];
  let head = 0, tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const oldMiddle = before.slice(head, before.length - tail);
  const newMiddle = after.slice(head, after.length - tail);
  const add = (sign: HunkLine["sign"], texts: readonly string[]) => {
    for (const text of texts) {
      lines.push(
        text.endsWith("\n") ? { sign, text: text.slice(0, -1) } : { sign, text, note: true },
      );
    }
  };
  add(" ", after.slice(0, head));
  let old = 0, next = 0;
  const end: Match = [oldMiddle.length, newMiddle.length];
  for (const [oldAt, newAt] of [...searchMatches(oldMiddle, newMiddle), end]) {
    add("-", oldMiddle.slice(old, oldAt));
    add("+", newMiddle.slice(next, newAt));
    add(" ", newMiddle.slice(newAt, newAt + 1));
    [old, next] = [oldAt + 1, newAt + 1];
  }
  add(" ", after.slice(after.length - tail));
  return lines;
}

/** The stretches to show, of which two that touch are one. */
function stretchesOf(lines: readonly HunkLine[], context: number): [number, number][] {
  const stretches: [number, number][] = [];
  lines.forEach(({ sign }, index) => {
    if (sign === " ") return;
    const start = Math.max(0, index - context), end = index + context + 1, last = stretches.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else stretches.push([start, end]);
  });
  return stretches;
}

/** A range as `diff -u` spells it: an empty one names the line before it. */
function rangeOf(start: number, count: number): string {
  return count === 1 ? `${start}` : `${count === 0 ? start - 1 : start},${count}`;
}

/** What differs between two texts, with `context` lines around each change. */
export function hunksBetween(
  before: string,
  after: string,
  context: number,
  language: string | undefined,
): Hunk[] {
  if (before === after) return [];
  const all = align(linesOf(before), linesOf(after));
  // The whole text is read, since a hunk may begin inside a comment.
  const coloured = new Colourer().colour(splitLines(after, "\n").map(withoutReturn), language);
  all.filter(({ sign }) => sign !== "-").forEach((line, at) => line.spans = coloured[at].spans);
  let oldStart = 1, newStart = 1, passed = 0;
  return stretchesOf(all, context).map(([start, end]) => {
    const lines = all.slice(start, end);
    const oldCount = lines.filter(({ sign }) => sign !== "+").length;
    const newCount = lines.filter(({ sign }) => sign !== "-").length;
    oldStart += start - passed;
    newStart += start - passed;
    const header = `@@ -${rangeOf(oldStart, oldCount)} +${rangeOf(newStart, newCount)} @@`;
    const hunk = { header, oldStart, newStart, lines };
    oldStart += oldCount;
    newStart += newCount;
    passed = end;
    return hunk;
  });
}
