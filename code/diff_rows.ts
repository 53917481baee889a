// Hunks as rows, one below the other or side by side.
import { WordMarker } from "./changed_words.ts";
import { type Hunk, type HunkLine, type Remark, withoutReturn } from "./hunk.ts";
import type { SourceLine } from "./line.ts";
import type { Cell, Row } from "./sheet.ts";

/** A line of a hunk, ready to draw, with its number on each side that has it. */
interface Entry extends Pick<HunkLine, "sign" | "note"> {
  readonly line: SourceLine;
  readonly old?: number;
  readonly next?: number;
}

/** Removed lines and those that replace them, or a kept line on both sides. */
type Change = readonly [before: readonly Entry[], after: readonly Entry[]];

/** A diff with its words marked, which no theme or width changes. */
export interface MarkedDiff {
  readonly parts: readonly (Remark | Change)[];
  /** Those of the highest line number. */
  readonly digits: number;
}

const ROLES = { " ": undefined, "-": "removed", "+": "added" } as const;

/** The lines in runs: each kept line alone, and changed ones together. */
function runsOf(lines: readonly HunkLine[]): HunkLine[][] {
  const runs: HunkLine[][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last && line.sign !== " " && last[0].sign !== " ") last.push(line);
    else runs.push([line]);
  }
  return runs;
}

/** Numbers the lines of the hunks, and finds the words that changed. */
export function markDiff(source: readonly (Hunk | Remark)[]): MarkedDiff {
  const parts: (Remark | Change)[] = [], marker = new WordMarker();
  let highest = 0;
  for (const part of source) {
    parts.push("header" in part ? { text: part.header, role: "accent" } : part);
    if (!("header" in part)) continue;
    let old = part.oldStart, next = part.newStart;
    for (const run of runsOf(part.lines)) {
      // A carriage return shows only where it may be what changed.
      const showsReturn = run.some(({ text, note }) => !note && !text.endsWith("\r"));
      const textOf = ({ text, note }: HunkLine) => showsReturn || note ? text : withoutReturn(text);
      const removed = run.filter(({ sign }) => sign === "-");
      const others = run.filter(({ sign }) => sign !== "-");
      const [oldMarks, newMarks] = marker.mark(removed.map(textOf), others.map(textOf));
      const before = removed.map((line, index): Entry => (
        { ...line, old: old++, line: { text: textOf(line), spans: oldMarks[index] } }
      ));
      const after = others.map((line, index): Entry => ({
        ...line,
        old: line.sign === " " ? old++ : undefined,
        next: next++,
        line: { text: textOf(line), spans: [...line.spans ?? [], ...newMarks[index]] },
      }));
      parts.push([run[0].sign === " " ? after : before, after]);
    }
    highest = Math.max(highest, old - 1, next - 1);
  }
  return { parts, digits: String(highest).length };
}

/** The rows of a diff. `noNewline` is the theme's wording of a missing line break. */
export function diffRows(
  { parts, digits }: MarkedDiff,
  isSplit: boolean,
  noNewline: string,
): Row[] {
  const rows: Row[] = [], blank: Cell = { line: { text: "", spans: [] } };
  const cellsOf = (entries: readonly Entry[], ...sides: ("old" | "next")[]) =>
    entries.flatMap((entry): Cell[] => {
      const { line, sign, note } = entry;
      const numbers = sides.map((side) => `${entry[side] ?? ""} `.padStart(digits + 1)).join("");
      const cell = { line, numbers, sign, role: ROLES[sign] };
      if (!note) return [cell];
      const text = note === true ? `\\ ${noNewline}` : note;
      return [cell, {
        line: { text, spans: [] },
        numbers: " ".repeat(numbers.length),
        role: "hint",
      }];
    });
  for (const part of parts) {
    if ("text" in part) {
      rows.push([{ line: { text: part.text, spans: [] }, role: part.role }]);
      continue;
    }
    const [before, after] = part;
    if (isSplit) {
      const left = cellsOf(before, "old"), right = cellsOf(after, "next");
      for (let index = 0; index < Math.max(left.length, right.length); index++) {
        rows.push([left[index] ?? blank, right[index] ?? blank]);
      }
    } else {
      const entries = before === after ? after : [...before, ...after];
      for (const cell of cellsOf(entries, "old", "next")) rows.push([cell]);
    }
  }
  return rows;
}
