// The text above and below a table.
import { type Block, stackBlocks, Text } from "../../core/layout.ts";
import { painter } from "../../core/style.ts";
import type { Align } from "../../core/text.ts";
import { markedText, spell, superscript } from "../model/grid.ts";
import type { TableOptions, TableStyles, TableText } from "../options.ts";
import { textStyles } from "./cell.ts";

function paragraph(
  options: TableOptions,
  part: keyof TableStyles,
  text: TableText | undefined,
  width: number,
  align?: Align,
): Block[] {
  const clean = text ? markedText(spell(text)) : "";
  if (clean === "") return [];
  return [new Text(clean).draw(width, Infinity, align, painter(textStyles(options)[part]))];
}

/** The title and subtitle, wrapped to the table. */
export function drawTitles(options: TableOptions, width: number): Block {
  return stackBlocks([
    ...paragraph(options, "title", options.title, width, options.titleAlign),
    ...paragraph(options, "subtitle", options.subtitle, width, options.titleAlign),
  ]);
}

/** The notes, wrapped to the table. What is omitted stays on one line as long as `room` allows. */
export function drawNotes(
  options: TableOptions,
  omitted: string,
  width: number,
  room: number,
): Block {
  return stackBlocks([
    ...(options.footnotes ?? []).flatMap(({ text }, index) =>
      paragraph(options, "footnote", `${superscript([index + 1])} ${text}`, width)
    ),
    ...paragraph(options, "sourceNote", options.sourceNote, width),
    ...paragraph(options, "omitted", omitted, Math.min(omitted.length, room)),
  ]);
}
