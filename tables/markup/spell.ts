// From clean text to any markup. A format says only how it spells each piece.
import { render } from "../../core/output.ts";
import { painter } from "../../core/style.ts";
import { Attribute, eachLine, eachRun, type Pen, PLAIN } from "../../core/text.ts";
import {
  enrich,
  type Grid,
  type GridCell,
  hasValues,
  ownStyles,
  partAt,
  spell,
} from "../model/grid.ts";
import type { MarkupStyle, TableStyle, TableStyles, TableText } from "../options.ts";
import { noted } from "../text/branch_guides.ts";

/** A stretch of one line that looks the same throughout. */
export interface Run {
  text: string;
  pen: Pen;
  /** Whether the text is markup already, and must not be escaped. */
  raw: boolean;
}

/** Content, ready to be spelled. */
export interface Passage {
  lines: Run[][];
  /** What its object styles say together. Its pens include them unless they were held back. */
  style: MarkupStyle;
  /** The numbers of its footnotes. */
  notes: readonly number[];
  /** Whether it is a drawing, whose columns must line up. */
  drawing: boolean;
}

/** How one format reads content. */
export interface Speller {
  format: "html" | "markdown" | "latex";
  escape: boolean;
  /** The part of a style that the format puts on the cell, and so keeps off the text. */
  holdBack?(style: MarkupStyle): MarkupStyle;
}

const SAFE_SCHEMES = ["http", "https", "mailto", "file"];

/** The address of a pen's link, percent-encoded, if it is relative or of a safe scheme. */
export function safeUrl({ url }: Pen): string {
  const scheme = /^([^/?#]*):/.exec(url)?.[1];
  if (scheme !== undefined && !SAFE_SCHEMES.includes(scheme.toLowerCase())) return "";
  const hex = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return url.replace(
    /[^\w%#&+,./:;=?@!*-]/gu,
    (c) => c < "\x7f" && c >= " " ? hex(c) : encodeURIComponent(c),
  );
}

/** Whether a pen has an attribute. */
export function has(pen: Pen, attribute: keyof typeof Attribute): boolean {
  return (pen.attributes & Attribute[attribute]) !== 0;
}

/** Gathers neighbours with the same key. */
export function groupRuns(runs: readonly Run[], keyOf: (run: Run) => string): [string, Run[]][] {
  const groups: [string, Run[]][] = [];
  for (const run of runs) {
    const key = keyOf(run), last = groups.at(-1);
    if (last?.[0] === key) last[1].push(run);
    else groups.push([key, [run]]);
  }
  return groups;
}

/** A line's runs, each spelled, with those of one link inside it. */
export function spellLine(
  runs: readonly Run[],
  spellRun: (run: Run) => string,
  spellLink: (inner: string, url: string) => string,
): string {
  return groupRuns(runs, ({ pen }) => pen.link && safeUrl(pen)).map(([url, linked]) => {
    const inner = linked.map(spellRun).join("");
    return url ? spellLink(inner, url) : inner;
  }).join("");
}

/** Content under styles, given from the outermost in. */
function passageOf(
  cell: GridCell,
  styles: readonly (TableStyle | undefined)[],
  speller: Speller,
): Passage {
  const { text, raw, renderable, notes = [] } = enrich(cell);
  const given = styles.filter((style) => style !== undefined);
  const style: MarkupStyle = Object.assign({}, ...given.filter((one) => typeof one === "object"));
  const paints = given.map((one) =>
    painter(typeof one === "object" ? speller.holdBack?.(one) ?? one : one)
  );
  const runsOf = (line: string) => {
    const runs: Run[] = [];
    eachRun(paints.reduceRight((painted, paint) => paint(painted), line), (text, pen) => {
      runs.push({ text, pen: pen.over(PLAIN), raw: !speller.escape && !renderable });
    });
    return runs;
  };
  const markup = raw?.[speller.format], lines: Run[][] = [];
  // Raw markup is one run, with whatever pen the styles give to a letter.
  if (markup !== undefined) {
    lines.push([{ text: markup, pen: runsOf("x")[0]?.pen ?? PLAIN, raw: true }]);
  } else {
    const drawn = renderable ? render(renderable, { color: true }) : text;
    eachLine(drawn, Infinity, false, (line) => lines.push(runsOf(line)));
  }
  return { lines, style, notes, drawing: renderable !== undefined };
}

/** The content of a slot, under the styles that the user gave its part, its column and itself. */
export function cellPassage(
  grid: Grid,
  row: number,
  column: number,
  speller: Speller,
  base?: TableStyle,
): Passage {
  const styles = [
    grid.options.styles?.[partAt(grid, row, column)] ?? base,
    ...ownStyles(grid, row, column),
  ];
  const { cells, branches } = grid.columns[column];
  return passageOf(noted(cells[row], branches?.[row]), styles, speller);
}

/** How many levels of a tree a slot is indented by. */
export function depthAt({ columns }: Grid, row: number, column: number): number {
  return columns[column].branches?.[row]?.depth ?? 0;
}

/** The bar in a slot: the room before it, its length and the room after it, in characters. */
export function barAt({ columns, kinds }: Grid, row: number, column: number): number[] | undefined {
  const { bars, cells } = columns[column];
  if (!bars?.width || !hasValues(kinds[row]) || enrich(cells[row]).wide) return undefined;
  const { zero, width } = bars, end = bars.ends[row] ?? zero;
  return [Math.min(zero, end), Math.abs(end - zero), 1 - Math.max(zero, end)].map((share) =>
    share * width
  );
}

/** A title or a note, under its part's style. Nothing if it is empty. */
export function textPassage(
  grid: Grid,
  part: keyof TableStyles | undefined,
  text: TableText | undefined,
  speller: Speller,
): Passage | undefined {
  return text ? passageOf(spell(text), [part && grid.options.styles?.[part]], speller) : undefined;
}

/** A note below a table. */
export interface Note {
  part: "footnote" | "sourceNote" | "omitted";
  /** A footnote's number. */
  number?: number;
  passage: Passage;
}

/** The footnotes, the source note and what is omitted, in that order. */
export function notesOf(grid: Grid, speller: Speller): Note[] {
  const { footnotes = [], sourceNote } = grid.options;
  const notes = [
    ...footnotes.map(({ text }, index) => ({ part: "footnote", text, number: index + 1 } as const)),
    { part: "sourceNote", text: sourceNote } as const,
    { part: "omitted", text: grid.omitted } as const,
  ];
  return notes.flatMap((note) => {
    const passage = textPassage(grid, note.part, note.text, speller);
    return passage ? { ...note, passage } : [];
  });
}
