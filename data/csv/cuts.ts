// Where the lines of an aligned table are cut: under a rule, at wide gaps, at gutters or at each space.
import { largest, sum } from "../../core/numbers.ts";
import { isPrintableAscii, stringWidth } from "../../core/text.ts";
import { GAP } from "./score.ts";

type Cut = (line: string) => string[];

/** The best cut, and whether even that joins or parts cells in a way that looks wrong. */
interface Choice {
  cut: Cut;
  isFlawed: boolean;
}

const WORD = /"(?:[^"]|"")*"(?=\s|$)|\S+/g;

const unquoted = (word: string) =>
  /^".*"$/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word;
/** The number of words, of which a quoted text is one. */
export const wordCount = (text: string) => text.match(WORD)?.length ?? 0;
/** The parts of a line between its tabs and runs of spaces. */
export const atGaps = (line: string) => line.trim().split(/\s{2,}|\t/);

/** The words of a line, of which the last takes the rest, as the command does in `ps`. */
function atWords(line: string, width: number): string[] {
  const words = line.matchAll(WORD).take(width).toArray();
  return words.map(({ 0: word, index }, at) => {
    const text = at === width - 1 ? line.slice(index).trim() : word;
    return text === word ? unquoted(word) : text;
  });
}

function atOffsets(line: string, offsets: readonly number[]): string[] {
  return offsets.map((start, at) => line.slice(start, offsets[at + 1]).trim());
}

/** Where each column begins: after a gutter that is blank in every line, and under a name. */
export function offsetsOf(lines: readonly string[]): number[] {
  const inked = new Uint8Array(largest(lines, (line) => line.length));
  for (const line of lines) {
    for (let at = 0; at < line.length; at++) if (line[at] > " ") inked[at] = 1;
  }
  const starts = [...inked.keys().filter((at) => inked[at] && !inked[at - 1])],
    [header, ...rows] = lines;
  const isIn = (line: string, at: number) => line.slice(starts[at], starts[at + 1]).trim() !== "";
  const endIn = (line: string, at: number) => line.slice(0, starts[at + 1]).trimEnd().length;
  const isFlushRight = (at: number) =>
    rows.every((row) => !isIn(row, at) || endIn(row, at) === endIn(header, at));
  const isEmpty = (at: number) => !rows.some((row) => isIn(row, at));
  const named = [...starts.keys()].filter((at) => {
    const start = starts[at];
    if (at === 0 || !isIn(header, at)) return at === 0;
    if (header[start - 2] <= " ") return true;
    // The last word of a name that is set right, as in "Unit price", has all the cells below it.
    const hasOneSpace = header[start] > " " && rows.length > 0 && isEmpty(at - 1);
    if (hasOneSpace && !isEmpty(at) && isFlushRight(at)) return false;
    // A word goes on the name before it, as in "Mounted on", if what little is below it does too.
    const below = rows.filter((row) => isIn(row, at));
    const isSmallWord = /^[A-Z][a-z]+ [a-z]/.test(
      header.slice(header.lastIndexOf(" ", start - 2) + 1),
    );
    return !((below.length === 0 || (isSmallWord && 2 * below.length <= rows.length)) &&
      below.every((line) => line[start - 2] > " "));
  });
  const gutterAt = (at: number) => starts[at] - inked.lastIndexOf(1, starts[at] - 1);
  const hasNumbers = (at: number) =>
    rows.every((row) => /^[\d.,\s-]*$/.test(row.slice(starts[at], starts[at + 1])));
  // Words under no name belong to the column on their left, unless that has numbers and the next is set right.
  return named.map((at, index) => {
    if (index === 0) return 0;
    const before = named[index - 1];
    const isSetRight = at > before + 1 && !isIn(header, before + 1) && hasNumbers(before) &&
      gutterAt(at) <= gutterAt(before + 1) && isFlushRight(before) && isFlushRight(at);
    return starts[isSetRight ? before + 1 : at];
  });
}

/** The cuts that might fit the lines, the likeliest first. */
function cutsFor(lines: readonly string[], rule: string | undefined): Cut[] {
  const [header, ...rows] = lines, offsets = offsetsOf(lines);
  const words = wordCount(header), gaps = atGaps(header).length;
  const byWords = (width: number): Cut => (line) => atWords(line, width);
  const byGaps = (width: number): Cut => (line) =>
    atGaps(line).length === width ? atGaps(line) : atWords(line, width);
  const cutsWord = (line: string, offsets: number[]) =>
    offsets.some((at) => line[at - 1] > " " && line[at] > " ");
  const byOffsets = (offsets: number[]): Cut => (line) =>
    cutsWord(line, offsets) || (!isPrintableAscii(line) && atGaps(line).length === offsets.length)
      ? byGaps(offsets.length)(line)
      : atOffsets(line, offsets).map(unquoted);
  const ruled = Array.from(rule?.matchAll(/\S+/g) ?? [], ({ index }, at) => at && index);
  if (ruled.length > 1 && !lines.some((line) => cutsWord(line, ruled))) return [byOffsets(ruled)];
  if (ruled.length === 1 && gaps === 1 && offsets.length === 1) return [byWords(1)];
  // R writes a row's name before its values, and no name for that column.
  if (header[0] === '"' && rows.length > 0 && rows.every((row) => wordCount(row) === words + 1)) {
    return [byWords(words + 1)];
  }
  const isUnpadded = (line: string) => !/^ | {2}/.test(line) && wordCount(line) === words;
  if (lines.every(isUnpadded)) return [byWords(words)];
  return [
    gaps > offsets.length && rows.every((row) => atGaps(row).length === gaps) && byGaps(gaps),
    offsets.length > 1 && byOffsets(offsets),
    (offsets.length < 2 || rows.every((row) => wordCount(row) >= words)) && byWords(words),
  ].filter((cut) => cut !== false);
}

/** How many columns look like two that were joined, as they are when a value overflows into a gutter. */
function countJoined(lines: readonly string[], cut: Cut): number {
  const [names, ...rows] = lines.map(cut);
  const hasEvenGaps = names.length > 1 && atGaps(lines[0]).length === names.length &&
    lines.every((line) => atGaps(line).length <= names.length);
  return sum(names.map((name, at) => {
    const words = wordCount(name), cells = rows.map((row) => row[at] ?? "");
    const isJoined = words > 1 && !hasEvenGaps && cells.every((cell) => wordCount(cell) >= words);
    const hasGaps = at < names.length - 1 &&
      2 * cells.filter((cell) => GAP.test(cell)).length > cells.length;
    return Number(isJoined || GAP.test(name)) + Number(hasGaps) / 2;
  }));
}

function bestCut(lines: readonly string[], rule: string | undefined): Choice {
  const [{ cut, joined }] = cutsFor(lines, rule)
    .map((cut) => ({ cut, joined: countJoined(lines, cut) })).sort((a, b) => a.joined - b.joined);
  // Where words are only counted off, a cell of two words moves all the rest.
  const [names, ...rows] = lines.map(cut), last = names.length - 1;
  const isShifted = rows.some((row, at) =>
    row.length < names.length || (GAP.test(row[last]) && wordCount(row[last]) > 1 &&
      Math.abs(lines[at + 1].lastIndexOf(row[last]) - lines[0].lastIndexOf(names[last])) > 8)
  );
  // A number under each word of a name may as well be a column each.
  const hasGroups = rows.length > 0 && names.some((name, at) =>
    wordCount(name) > 1 &&
    rows.every((row) => /^[\d. ]+$/.test(row[at]) && wordCount(row[at]) === wordCount(name))
  );
  return { cut, isFlawed: joined > 0 || isShifted || hasGroups };
}

const FILLER = "\uffff";

/** A line with one code unit for each of a terminal's cells. */
const inCells = (line: string) =>
  line.replace(/[^ -~]/g, (unit) => stringWidth(unit) > 1 ? unit + FILLER : unit);

/** How the lines split. Some programs pad wide characters by their cells, and some by their count. */
export function chooseCut(lines: readonly string[], rule: string | undefined): Choice {
  const countAligned = ([header, ...rows]: readonly string[]) => {
    const startsOf = (line: string) =>
      Array.from(line.matchAll(/(?<= {2})\S/g), ({ index }) => index);
    const starts = new Set(startsOf(header));
    return rows.flatMap(startsOf).filter((start) => starts.has(start)).length;
  };
  const widened = lines.map(inCells);
  if (countAligned(widened) <= countAligned(lines)) return bestCut(lines, rule);
  const { cut, isFlawed } = bestCut(widened, rule);
  return {
    cut: (line) => cut(inCells(line)).map((field) => field.replaceAll(FILLER, "")),
    isFlawed,
  };
}
