// Tables that are drawn for the eye, with bars and rules as in Markdown.
import { isMarkdownRule, markdownCellText } from "./markdown_cell.ts";
import type { Doubt } from "./reading.ts";
import { lineSplitter, type Splitter } from "./split.ts";

/** A drawn table, and where its first row is. */
export interface Drawn {
  split: Splitter;
  start: number;
  cost?: number;
  doubts?: Doubt[];
}

/** A line, and its offset. */
export interface Line {
  line: string;
  start: number;
}

const RULE = /^(?=.*(?:--|==|[─━═]|:-|-:))[\s|+:=\-\u2500-\u257f]+$|^\|(?:-\|)+$/;
/** What a database prints below its rows. */
export const ROW_COUNT = /^\(\d+ rows?( affected)?\)$|^\d+ rows? (selected\.|in set \(.*\))$/;
const SAMPLE_LINES = 1000;

/** The first lines that are not blank. */
export function linesIn(sample: string): Line[] {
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
