// Tables that are drawn for the eye: in aligned columns as `ps` prints them, or ruled as in Markdown.
import { largest } from "../../core/numbers.ts";
import { isPrintableAscii, stringWidth } from "../../core/text.ts";
import { kindOfText } from "./header.ts";
import { isMarkdownRule, markdownCellText } from "./markdown_cell.ts";
import { countLines, lineSplitter, type Splitter, usedWidth } from "./split.ts";

/** A drawn table, and where its first row is. */
export interface Drawn {
  split: Splitter;
  start: number;
  /** Whether it could as well be one column of text. */
  isDoubtful?: boolean;
}

const RULE = /^(?=.*(?:--|==|[─━═]|:-|-:))[\s|+:=\-\u2500-\u257f]+$|^\|(?:-\|)+$/;
const ROW_COUNT = /^\(\d+ rows?( affected)?\)$|^\d+ rows? (selected\.|in set \(.*\))$/;
const WORD = /"(?:[^"]|"")*"(?=\s|$)|\S+/g;
const SAMPLE_LINES = 1000;

function linesIn(sample: string): { line: string; start: number }[] {
  return sample.matchAll(/[^\r\n]+/g).filter(([line]) => line.trim() !== "").take(SAMPLE_LINES)
    .map(({ 0: line, index }) => ({ line, start: index })).toArray();
}

/** A table with a rule under its header and bars between its cells: Markdown's, psql's, MySQL's. */
export function findRuled(sample: string, comment?: string): Drawn | undefined {
  const lines = linesIn(sample),
    isBarred = (line: string) => /[|│┃║]/.test(line) && !RULE.test(line);
  const at = lines.findIndex(({ line }, index) =>
    index > 0 && RULE.test(line) && !RULE.test(lines[index - 1].line)
  );
  const header = lines[at - 1]?.line ?? "", rule = lines[at]?.line;
  const isLonePsql = at === 1 && header[0] === " " && /^-+$/.test(rule ?? "");
  if (
    !isLonePsql &&
    (!isBarred(header) || lines.slice(0, Math.max(0, at - 1)).some(({ line }) => isBarred(line)))
  ) return undefined;
  const isFramed = /^\s*[|│┃║]/.test(header), isMarkdown = isMarkdownRule(rule);
  const split = lineSplitter((line) => {
    const text = line.trim();
    if (
      line === rule || (RULE.test(text) && !/^[|│]/.test(text) && !text.includes(" ")) ||
      ROW_COUNT.test(text)
    ) return undefined;
    const inner = isFramed ? text.replace(/^[|│┃║]|(?<!\\)[|│┃║]$/g, "") : text;
    if (isMarkdown) return inner.split(/(?<!\\)\|/).map((cell) => markdownCellText(cell.trim()));
    return inner.split(/(?<!\\)[|│┃║]/).map((cell) => cell.trim().replaceAll("\\|", "|"));
  }, comment);
  const isBoxed = at > 1 && RULE.test(lines[at - 2].line);
  return { split, start: lines[at - (isBoxed ? 2 : 1)].start };
}

const unquoted = (word: string) =>
  /^".*"$/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word;
const wordCount = (text: string) => text.match(WORD)?.length ?? 0;
const atGaps = (line: string) => line.trim().split(/\s{2,}|\t/);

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
function offsetsOf(lines: readonly string[]): number[] {
  const inked = new Uint8Array(largest(lines, (line) => line.length));
  for (const line of lines) {
    for (let at = 0; at < line.length; at++) if (line[at] > " ") inked[at] = 1;
  }
  const starts = [...inked.keys().filter((at) => inked[at] && !inked[at - 1])],
    [header, ...rows] = lines;
  return starts.filter((start, at) => {
    const isIn = (line: string) => line.slice(start, starts[at + 1]).trim() !== "";
    // A word goes on the name before it, as in "Mounted on", if what little is below it does too.
    const below = rows.filter(isIn);
    const isSmallWord = /^[A-Z][a-z]+ [a-z]/.test(
      header.slice(header.lastIndexOf(" ", start - 2) + 1),
    );
    const goesOn = (below.length === 0 || (isSmallWord && 2 * below.length <= rows.length)) &&
      [header, ...below].every((line) => line[start - 2] > " ");
    return at === 0 || (isIn(header) && !goesOn);
  }).map((start, at) => at === 0 ? 0 : start);
}

/** How the lines split: at wide gaps, at fixed offsets, or at every space. */
function chooseCut(lines: readonly string[]): (line: string) => string[] {
  const [header, ...rows] = lines, offsets = offsetsOf(lines), names = atOffsets(header, offsets);
  const words = wordCount(header), gaps = atGaps(header).length;
  const byWords = (width: number) => (line: string) => atWords(line, width);
  const loosely = (width: number) => (line: string) =>
    atGaps(line).length === width ? atGaps(line) : atWords(line, width);
  if (gaps > 1 && offsets.length < gaps && rows.every((row) => atGaps(row).length === gaps)) {
    return loosely(gaps);
  }
  // R writes a row's name before its values, and no name for that column.
  if (header[0] === '"' && rows.length > 0 && rows.every((row) => wordCount(row) === words + 1)) {
    return byWords(words + 1);
  }
  // A value that overflows its column closes a gutter, and two names then look like one.
  const isMerged = (name: string, at: number) =>
    wordCount(name) > 1 &&
    rows.every((row) => wordCount(atOffsets(row, offsets)[at]) >= wordCount(name));
  const hasEvenGaps = gaps === offsets.length && gaps > 1 &&
    rows.every((row) => atGaps(row).length <= gaps);
  const isWordy = !hasEvenGaps && names.some(isMerged) &&
    rows.every((row) => wordCount(row) >= words);
  if (isWordy || offsets.length < 2) return byWords(words);
  const fallback = loosely(offsets.length);
  return (line) =>
    offsets.some((at) => line[at - 1] > " " && line[at] > " ") ||
      (!isPrintableAscii(line) && atGaps(line).length === offsets.length)
      ? fallback(line)
      : atOffsets(line, offsets).map(unquoted);
}

const FILLER = "\uffff";

/** A line with one code unit for each of a terminal's cells. */
const inCells = (line: string) =>
  line.replace(/[^ -~]/g, (unit) => stringWidth(unit) > 1 ? unit + FILLER : unit);

/** As {@link chooseCut}. Some programs pad wide characters by their cells, and some by their count. */
function chooseWideCut(lines: readonly string[]): (line: string) => string[] {
  const countAligned = ([header, ...rows]: readonly string[]) => {
    const startsOf = (line: string) =>
      Array.from(line.matchAll(/(?<= {2})\S/g), ({ index }) => index);
    const starts = new Set(startsOf(header));
    return rows.flatMap(startsOf).filter((start) => starts.has(start)).length;
  };
  const widened = lines.map(inCells);
  if (countAligned(widened) <= countAligned(lines)) return chooseCut(lines);
  const cut = chooseCut(widened);
  return (line) => cut(inCells(line)).map((field) => field.replaceAll(FILLER, ""));
}

/** A table whose columns are separated by spaces. Unless it `isAsked` for, the text must show that. */
export function findAligned(sample: string, isAsked: boolean, comment?: string): Drawn | undefined {
  const isRule = (line: string) =>
    /^[\s=─-]*[=─-]{3}[\s=─-]*$/.test(line.slice(0, 1000)) || ROW_COUNT.test(line);
  const all = linesIn(sample).filter(({ line }) =>
    !isRule(line) && !(comment && line.startsWith(comment))
  );
  // `ls -l` begins with a total.
  if (/^total \d\S*$/.test(all[0]?.line) && wordCount(all[1]?.line ?? "") > 4) all.shift();
  const table = all.findIndex(({ line }) => atGaps(line).length > 1);
  if (
    table > 0 && all.length - table > 1 &&
    all.slice(table).every(({ line }) => atGaps(line).length > 1)
  ) {
    // Names may have single spaces between them. Any other line without gaps is a title.
    const [above, first] = [all[table - 1], all[table]], words = wordCount(above.line);
    const isApart = countLines(sample.slice(above.start), first.start - above.start) > 1;
    const isHeader = !isApart && words > 1 &&
      words >= atGaps(first.line).length - Number(above.line[0] === " ");
    const below = all.slice(table).map(({ line }) => line), width = atGaps(first.line).length;
    const isRegular = below.every((line) => atGaps(line).length === width) ||
      (offsetsOf(below).length >= width && !atGaps(first.line).some(kindOfText));
    const isTable = isApart || isHeader || (isRegular && (width > 2 || /\s\d/.test(below.at(-1)!)));
    if (isTable) all.splice(0, table - Number(isHeader));
  }
  // Plotting tools put the names in a comment.
  const marked = all[0]?.line.startsWith("# ") &&
    wordCount(all[0].line) === wordCount(all[1]?.line ?? "") + 1 && all[0].line;
  const unmarked = (line: string) => line === marked ? line.slice(2) : line;
  const lines = all.map(({ line }) => unmarked(line));
  if (lines.length < (isAsked ? 1 : 2) || (!isAsked && lines[0].length > 2000)) return undefined;
  const cut = chooseWideCut(lines), [names, ...rows] = lines.map(cut), width = names.length;
  const split = lineSplitter((line) => isRule(line) ? undefined : cut(unmarked(line)), comment);
  const numeric =
    names.filter((_, at) => rows.every((row) => kindOfText(row[at] ?? "") === "number")).length;
  const isEven = rows.every((row) => row.length === width);
  const hasGaps = (atGaps(lines[0]).length > 1 || /^ {4}/.test(lines[0])) &&
    2 * rows.filter((row) => usedWidth(row) > 1).length > rows.length &&
    (isEven || numeric > 0) &&
    (numeric > 0 || offsetsOf(lines).length > 1 || lines.every((line) => atGaps(line).length > 1));
  const hasWholeWords = lines.every((line) => wordCount(line) === width);
  const isQuoted =
    (hasWholeWords || (lines[0][0] === '"' && rows.every((row) => row.length === width + 1))) &&
    lines.some((line) => /" \S|\S "/.test(line));
  const isNumbers = isEven && !rows.some((row) => /^(\+|0\d)/.test(row[0]) && numeric === width) &&
    !lines.slice(1).every((line) => kindOfText(line.trim()) || /^\d{3} \d{3} \d{4}$/.test(line)) &&
    (numeric === width || (hasWholeWords && width > 2 && numeric > 0) ||
      (numeric > 1 && offsetsOf(lines).length > 3));
  if (!isAsked && (width < 2 || !(hasGaps || isQuoted || isNumbers))) return undefined;
  return { split, start: all[0].start, isDoubtful: !isAsked && !hasGaps };
}
