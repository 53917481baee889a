import { BOOLEAN, checkOptions, either, oneOf, type Rules, wholeNumber } from "../../core/check.ts";
import { largest } from "../../core/numbers.ts";
import { addSlack, type Align, spaces, stringWidth } from "../../core/text.ts";
import { barText } from "../model/bars.ts";
import {
  type Grid,
  hasValues,
  isHead,
  joinsAbove,
  joinsLeft,
  markedText,
  superscript,
} from "../model/grid.ts";
import { anchorOf } from "../text/anchor.ts";
import {
  barAt,
  cellPassage,
  depthAt,
  groupRuns,
  has,
  notesOf,
  type Passage,
  type Run,
  safeUrl,
  type Speller,
  textPassage,
} from "./spell.ts";

/** Options for `toMarkdown`. */
export interface MarkdownOptions {
  /** The heading level of the title, from 1 to 6. By default the subtitle's is one more. Defaults to 1. */
  titleLevel?: number;
  /** The heading level of the subtitle, or `false` for plain text. */
  subtitleLevel?: number | false;
  /** Writes footnotes as `[^1]`, which GitHub links. Their numbers must not clash with the page's. */
  linkFootnotes?: boolean;
  /** Puts a row of lines above the summary. */
  lineBeforeSummary?: boolean;
  /** `false` uses all text as Markdown. Only for text that you trust. */
  escape?: boolean;
}

const RULES: Rules<MarkdownOptions> = {
  titleLevel: wholeNumber(1, 6),
  subtitleLevel: either(wholeNumber(1, 6), oneOf(false)),
  linkFootnotes: BOOLEAN,
  lineBeforeSummary: BOOLEAN,
  escape: BOOLEAN,
};
const MARKERS = [["strike", "~~", "del"], ["bold", "**", "strong"], ["italic", "*", "em"]] as const;

const entity = (space: string) => `&#${space.codePointAt(0)};`;
/** A parser trims spaces at the edges, and sees no emphasis that has one just inside. */
const keepEdges = (text: string) => text.replace(/^\s|\s$|[\u2028\u2029]/g, entity);

function escapeText(runs: readonly Run[]): string {
  const text = runs.map((run) => run.text).join("");
  if (runs[0].raw) return text;
  // What Markdown would read as markup. An underscore inside a word is none.
  // The pattern stands here, so that start-up does not pay for its Unicode classes.
  const special = /[\\`*[\]<>&|~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|:(?=\/\/)|(?<=\b[wW]{3})\.|!$/gu;
  return text.replace(special, "\\$&");
}

/** Runs that look alike. Markers only hold where spaces or the ends of the line are around them. */
function spellAlike(runs: readonly Run[], code: boolean, freeStanding: boolean): string {
  const plain = runs.map((run) => run.text).join("");
  const styles = MARKERS.filter(([name]) => has(runs[0].pen, name));
  if (styles.length === 0 && !code) return escapeText(runs);
  let text = keepEdges(escapeText(runs));
  if (code) {
    const fits = freeStanding && !runs[0].raw && !/`|\\\||^\s|\s$|[\u2028\u2029]/.test(plain);
    text = fits ? `\`${plain.replaceAll("|", "\\|")}\`` : `<code>${text}</code>`;
  }
  return styles.reduceRight(
    (inner, [, marker, tag]) =>
      freeStanding ? marker + inner + marker : `<${tag}>${inner}</${tag}>`,
    text,
  );
}

function spellLine(runs: readonly Run[], code: boolean): string {
  const lookOf = ({ pen }: Run) => MARKERS.map(([name]) => has(pen, name)).join();
  return groupRuns(runs, ({ pen }) => pen.link && safeUrl(pen)).map(([url, linked], _, links) => {
    const groups = groupRuns(linked, lookOf).map(([, alike]) => alike);
    const isBareSpace = (run: Run | undefined, edge: number) =>
      run
        ? run.text.at(edge) === " " && !code && !lookOf(run).includes("true")
        : !!url || links.length === 1;
    const inner = groups.map((alike, index) =>
      spellAlike(
        alike,
        code,
        isBareSpace(groups[index - 1]?.at(-1), -1) && isBareSpace(groups[index + 1]?.[0], 0),
      )
    ).join("");
    return url ? `[${inner}](${url.replace(/&(?=#?\w+;)/g, "\\&")})` : inner;
  }).join("");
}

function spellPassage({ lines, style, notes, drawing }: Passage, linked = false): string {
  const spelled = lines.map((runs) => spellLine(runs, !!style.code || drawing));
  return spelled.join("<br>") +
    (linked ? notes.map((note) => `[^${note}]`).join("") : superscript(notes));
}

/** Text that stays a paragraph, whatever it begins with. */
function paragraph(passage: Passage, prefix = ""): string {
  const text = keepEdges(prefix + spellPassage(passage));
  if (passage.lines[0][0]?.raw) return text;
  // A line that holds only a tag would begin a block of HTML.
  return text.replace(/^(\d*)([-+#=]|(?<=\d)[.)])/, "$1\\$2").replace(/^<br>$/, "&#8203;<br>");
}

function ruleFor(align: Align, width: number): string {
  return (align === "right" ? "-" : ":") + "-".repeat(width) + (align === "left" ? "-" : ":");
}

/** The cells of a column, with the header's rows as one, since Markdown has no more. */
function spellColumn(grid: Grid, column: number, speller: Speller, linked?: boolean): string[] {
  const { kinds } = grid, { cells, rigid, bars } = grid.columns[column];
  const anchor = anchorOf(grid.columns[column], kinds);
  const labelsTotals = grid.columns.some(({ role }) => role === "rowLabel")
    ? grid.columns[column].role === "rowLabel"
    : column === grid.columns.findIndex(({ role }) => role === "data");
  const head: string[] = [], body: string[] = [];
  kinds.forEach((kind, row) => {
    const covered = joinsAbove(grid, row, column) || joinsLeft(grid, row, column);
    const stressed = kind === "group" ||
      (kind !== "body" && hasValues(kind) && labelsTotals);
    const text = covered ? "" : spellPassage(
      cellPassage(grid, row, column, speller, stressed ? { bold: true } : undefined),
      linked,
    );
    if (isHead(kind)) return text && head.push(text);
    // The padding of a formatted number is no part of its text.
    const cell = keepEdges(rigid[row] ? text.trim() : text);
    const [left, right] = anchor?.holds(row)
      ? anchor.margins(markedText(cells[row]).trim())
      : [0, 0];
    const indent = "&emsp;".repeat(covered ? 0 : depthAt(grid, row, column));
    const bar = barAt(grid, row, column) &&
      barText(bars!, row, bars!.width).replaceAll(" ", "\u00a0");
    // A blank row stands between the blocks of the vertical layout.
    if (row > 0 && grid.breaks?.has(row)) body.push("");
    body.push(
      spaces(left) + indent + cell + spaces(right) +
        (!bar ? "" : bar.trim() ? ` \`${bar}\`` : `\u00a0${bar}`),
    );
  });
  return [keepEdges(head.join("<br>")), ...body];
}

/** A grid as GitHub Flavored Markdown. */
export function toMarkdown(grid: Grid, options: MarkdownOptions): string {
  checkOptions(options, RULES);
  const { titleLevel = 1, lineBeforeSummary, linkFootnotes, escape = true } = options;
  const { subtitleLevel = Math.min(6, titleLevel + 1) } = options;
  const speller: Speller = { format: "markdown", escape };
  const summaryAt = grid.breaks
    ? 0
    : 1 + grid.kinds.filter((kind) => !isHead(kind)).indexOf("summary");
  const columns = grid.columns.map(({ align, headerAlign }, column) => {
    const cells = spellColumn(grid, column, speller, linkFootnotes);
    const width = Math.max(2, largest(cells, (cell) => stringWidth(cell)));
    const lines = cells.map((cell, row) =>
      ` ${addSlack(cell, width - stringWidth(cell), row === 0 ? headerAlign : align)} `
    );
    if (lineBeforeSummary && summaryAt > 0) lines.splice(summaryAt, 0, ` ${"─".repeat(width)} `);
    return lines.toSpliced(1, 0, ruleFor(align, width));
  });
  const headings = (["title", "subtitle"] as const).flatMap((part, deeper) => {
    const passage = textPassage(grid, part, grid.options[part], speller);
    const marks = "#".repeat((deeper ? subtitleLevel : titleLevel) || 0);
    if (passage && !marks) return paragraph(passage);
    return passage ? `${marks} ${keepEdges(spellPassage(passage)).replace(/#$/, "\\#")}` : [];
  });
  return [
    ...headings,
    columns[0]?.map((_, row) => `|${columns.map((lines) => lines[row]).join("|")}|`).join("\n"),
    ...notesOf(grid, speller).map(({ number, passage }) =>
      number && linkFootnotes
        ? `[^${number}]: ${paragraph(passage)}`
        : paragraph(passage, number ? `${superscript([number])} ` : "")
    ),
  ].filter((block) => block !== undefined).join("\n\n");
}
