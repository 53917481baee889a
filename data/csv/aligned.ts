// Tables whose columns are separated by spaces, as `ps` prints them: whether a text is one, and where.
import { REMARK } from "./comments.ts";
import { atGaps, chooseCut, offsetsOf, wordCount } from "./cuts.ts";
import { type Drawn, type Line, linesIn, ROW_COUNT } from "./drawn.ts";
import { isData, kindOfText } from "./header.ts";
import type { Doubt } from "./reading.ts";
import { UNSPLIT } from "./score.ts";
import { countLines, lineSplitter, usedWidth } from "./split.ts";

/** What is known beforehand. */
interface Request {
  isAsked: boolean;
  comment: string | undefined;
  mayHaveTitle: boolean;
}

/**
 * What each kind of evidence takes from a score. Single spaces are in any text: they beat one column
 * only where the cells show it, and with a hint of that they come just behind it, for a warning.
 */
const COST = { aligned: 0.1, shown: 0.2, hinted: 1 - UNSPLIT + 0.01 };
/** For a table that spaces made of what could be read otherwise. */
export const AT_SPACES: Doubt = {
  message:
    'The fields were split at spaces: set "delimiter" to "whitespace", or to "," for one column',
  option: "delimiter",
};
const BADLY_CUT: Doubt = {
  message:
    'The columns do not line up in every line, so some may be cut wrongly: set "delimiter" to "whitespace" if they are right',
  option: "delimiter",
};

const isRule = (line: string) =>
  /^[\s=─-]*[=─-]{3}[\s=─-]*$|^--+(?: +--+)*\s*$/.test(line.slice(0, 1000)) || ROW_COUNT.test(line);

/** How many lines stand above the table. */
function countTitleLines(sample: string, all: Line[]): number {
  const lines = all.map(({ line }) => line), [top, ...rest] = lines.map(wordCount);
  // Far fewer words than each line below are a caption, or names for groups of columns.
  const isCaption = rest.length > 1 && rest[0] > 2 * top &&
    rest.every((count) => count === rest[0]) && !lines[1].split(/\s+/).some(isData) &&
    lines[2].split(/\s+/).some(isData);
  if (isCaption || (/^\S+ \d\S*$/.test(lines[0]) && rest[0] > 4)) return 1;
  const table = lines.findIndex((line) => atGaps(line).length > 1), below = lines.slice(table);
  if (table <= 0 || below.length < 2) return 0;
  const gapless = below.filter((line) => atGaps(line).length < 2).length;
  if (gapless > 0 && (2 * gapless > below.length || offsetsOf(below).length < 2)) return 0;
  // Names may have single spaces between them. Any other line without gaps is a title.
  const [above, first] = [all[table - 1], all[table]], words = wordCount(above.line);
  const width = atGaps(first.line).length;
  const between = sample.slice(above.start + above.line.length, first.start);
  // A rule for each column stands under names.
  if (countLines(between, between.length) > 1 && wordCount(between) < 2) return table;
  if (words > 1 && words >= width - Number(above.line[0] === " ")) return table - 1;
  const isRegular = below.every((line) => atGaps(line).length === width) ||
    (offsetsOf(below).length >= width && !atGaps(first.line).some(kindOfText));
  return isRegular && (width > 2 || /\s\d/.test(below.at(-1)!)) ? table : 0;
}

/** How many lines at the end are prose: a few with no gaps, which a blank line parts from lines that have them. */
function countFooterLines(sample: string, all: Line[]): number {
  const last = all.findLastIndex(({ line }) => atGaps(line).length > 1);
  const count = all.length - last - 1;
  if (last < 1 || count === 0 || count > 3) return 0;
  const [above, below] = all.slice(last);
  return countLines(sample.slice(above.start), below.start - above.start) > 1 ? count : 0;
}

/** Whether groups of digits are one value: all in one format, under a name that is a phrase. */
function isOneValue([header, ...rows]: string[]): boolean {
  const shapes = new Set(rows.map((line) => line.replace(/\d/g, "0")));
  const isPhrase = /^\p{Lu}\p{Ll}+( \p{Ll}+)+$/u.test(header);
  return isPhrase && shapes.size === 1 && /^\+?0+( 000+){2,}$/.test([...shapes][0]);
}

/** The cost of reading lines as these cells, or nothing if they give no reason to. */
function costOf(lines: string[], [names, ...rows]: string[][]): number | undefined {
  const width = names.length, hasGutter = offsetsOf(lines).length > 1;
  const columnsOf = (holds: (cell: string) => unknown) =>
    names.filter((_, at) => rows.every((row) => holds(row[at] ?? ""))).length;
  const numeric = columnsOf((cell) => kindOfText(cell) === "number");
  const isEven = rows.every((row) => row.length === width);
  const isPadded = atGaps(lines[0]).length > 1 || /^ {4}/.test(lines[0]) ||
    (hasGutter && rows.every(([first]) => isData(first)) && lines.some((line) => line[0] === " "));
  const isAligned = isPadded && 2 * rows.filter((row) => usedWidth(row) > 1).length > rows.length &&
    (isEven || numeric > 0) &&
    (numeric > 0 || hasGutter || lines.every((line) => atGaps(line).length > 1));
  if (isAligned) return COST.aligned;
  const hasWholeWords = lines.every((line) => wordCount(line) === width);
  const isQuoted = lines.some((line) => /" \S|\S "/.test(line)) &&
    (hasWholeWords || (lines[0][0] === '"' && rows.every((row) => row.length === width + 1)));
  if (isQuoted) return COST.shown;
  if (!isEven || isOneValue(lines)) return undefined;
  const losesDigits = numeric === width && rows.some(([first]) => /^(\+|0\d)/.test(first));
  if (losesDigits) return undefined;
  const isShown = numeric === width || (hasWholeWords && width > 2 && numeric > 0) ||
    (numeric > 1 && offsetsOf(lines).length > 3);
  if (isShown) return COST.shown;
  const typed = columnsOf((cell) => kindOfText(cell) || cell === "NA");
  const hasRuns = hasGutter && lines.some((line) => atGaps(line).length > 1);
  const isHinted = typed > 1 || hasRuns ||
    (hasWholeWords && (typed > 0 || (width > 2 && rows.length > 2)));
  return isHinted ? COST.hinted : undefined;
}

/** The table that spaces make of a text, if it is asked for or the text gives a reason. */
export function findAligned(sample: string, { isAsked, comment, mayHaveTitle }: Request): Drawn[] {
  const found = linesIn(sample).filter(({ line }) => !(comment && line.startsWith(comment)));
  // A remark lower down would close the gutters.
  const all = found.filter(({ line }, at) => !isRule(line) && (at === 0 || !REMARK.test(line)));
  if (all.length === 0) return [];
  if (mayHaveTitle) all.splice(0, countTitleLines(sample, all));
  const footer = all.splice(all.length - countFooterLines(sample, all));
  // Plotting tools put the names in a comment.
  const marked = all[0].line.startsWith("# ") &&
    wordCount(all[0].line) === wordCount(all[1]?.line ?? "") + 1 && all[0].line;
  const unmarked = (line: string) => line === marked ? line.slice(2) : line;
  const lines = all.map(({ line }) => unmarked(line));
  if (!isAsked && (lines.length < 2 || lines[0].length > 2000)) return [];
  const second = found[found.indexOf(all[0]) + 1]?.line ?? "";
  const rule = isRule(second) && !ROW_COUNT.test(second) ? second : undefined;
  const { cut, isFlawed } = chooseCut(lines, rule), cells = lines.map(cut);
  const split = lineSplitter((line) => isRule(line) ? undefined : cut(unmarked(line)), comment);
  const { start } = all[0];
  if (isAsked) return [{ split, start }];
  // A rule that is as long as the longest line was drawn to fit the column.
  const isRuled = rule && lines.every((line) => line.trimEnd().length <= rule.trimEnd().length);
  if (cells[0].length < 2) {
    const isFitted = isRuled && lines.some((line) => line.trimEnd().length === rule.length);
    return isFitted ? [{ split, start, cost: -COST.shown }] : [];
  }
  const cost = isRuled && wordCount(rule) > 1 ? 0 : costOf(lines, cells);
  if (cost === undefined) return [];
  const doubts = cost > COST.aligned ? [AT_SPACES] : isFlawed && cost > 0 ? [BADLY_CUT] : [];
  if (footer.length > 0) {
    const message =
      `The text after the last blank line was read as data: set "skipFooter" to ${footer.length} to drop it`;
    doubts.push({ message, option: "skipFooter" });
  }
  return [{ split, start, cost, doubts }];
}
