// The text above and below a table.
import { type Block, stackBlocks, Text } from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { painter } from "../../core/style.ts";
import type { Align } from "../../core/text.ts";
import { markedText, spell, superscript } from "../model/grid.ts";
import type { TableOptions, TableStyles, TableText } from "../options.ts";
import { textStyles } from "./cell.ts";

type Paragraph = readonly [part: keyof TableStyles, text: Text];

function paragraphs(...parts: [keyof TableStyles, TableText | undefined][]): Paragraph[] {
  return parts.flatMap(([part, text]) => {
    const clean = text ? markedText(spell(text)) : "";
    return clean === "" ? [] : [[part, new Text(clean)] as const];
  });
}

function titlesOf({ title, subtitle }: TableOptions): Paragraph[] {
  return paragraphs(["title", title], ["subtitle", subtitle]);
}

function notesIn({ footnotes = [], sourceNote }: TableOptions): Paragraph[] {
  const numbered = footnotes.flatMap(({ text }, index) =>
    paragraphs(["footnote", `${superscript([index + 1])} ${text}`])
  );
  return [...numbered, ...paragraphs(["sourceNote", sourceNote])];
}

/** Text wraps to the table, but keeps its words whole. With no table it takes what it needs. */
function widthFor(text: Text, tableWidth: number): number {
  return tableWidth === 0 ? text.width : Math.max(tableWidth, text.measure().min);
}

function drawParagraphs(
  options: TableOptions,
  all: Paragraph[],
  width: number,
  room: number,
  align?: Align,
): Block {
  return stackBlocks(
    all.map(([part, text]) =>
      text.draw(
        Math.min(room, widthFor(text, width)),
        Infinity,
        align,
        painter(textStyles(options)[part]),
      )
    ),
  );
}

/** The width of a table with its titles and notes. */
export function widthWithNotes(options: TableOptions, width: number): number {
  return Math.max(
    width,
    largest([...titlesOf(options), ...notesIn(options)], ([, text]) => widthFor(text, width)),
  );
}

/** The title and subtitle, for a table of a width. */
export function drawTitles(options: TableOptions, width: number, room: number): Block {
  return drawParagraphs(options, titlesOf(options), width, room, options.titleAlign);
}

/** The notes. What is omitted stays on one line as long as `room` allows. */
export function drawNotes(
  options: TableOptions,
  omitted: string,
  width: number,
  room: number,
): Block {
  return stackBlocks([
    drawParagraphs(options, notesIn(options), width, room),
    drawParagraphs(options, paragraphs(["omitted", omitted]), 0, room),
  ]);
}
