// A whole text table, fitted to a width and a height.
import {
  type Block,
  clipBlock,
  markHidden,
  type Measure,
  type Space,
  stackBlocks,
} from "../../core/layout.ts";
import { clamp, sum } from "../../core/numbers.ts";
import { stringWidth } from "../../core/text.ts";
import type { Grid } from "../model/grid.ts";
import { hasLine } from "../model/lines.ts";
import { headerRows, type Model } from "../model/model.ts";
import type { TableOptions } from "../options.ts";
import { textBorder } from "./cell.ts";
import { type Fitter, type Layout, tableWidth } from "./fit.ts";
import { drawNotes, drawTitles, widthWithNotes } from "./notes.ts";
import { RowPainter } from "./rows.ts";

const PIECE_ROWS = 256;

/** What a text table is drawn from. */
export interface Subject {
  options: TableOptions;
  /** The number of rows, where it is known without reading or filtering any. */
  rowCount: number | undefined;
  /** The fitter for the model that shows at most so many rows. */
  fitter(rowLimit: number): Fitter;
}

/** The most rows that a height can hold. It saves reading those that have no chance. */
function rowLimit({ options, rowCount }: Subject, height = Infinity): number {
  const { maxRows = Infinity, footnotes = [], summary = [], showOmitted = true } = options;
  if (height === Infinity) return maxRows;
  if (options.layout === "vertical") return Math.min(maxRows, height);
  const lines = options.horizontalLines ?? textBorder(options).horizontalLines;
  const headers = headerRows(options).length;
  const single = [
    options.title,
    options.subtitle,
    options.sourceNote,
    hasLine(lines, "top"),
    hasLine(lines, "bottom"),
    headers > 0 && hasLine(lines, "header"),
    headers > 0 && options.showTypes,
  ];
  const room = height - headers - footnotes.length - summary.filter((row) => !row.perGroup).length -
    single.filter(Boolean).length;
  const marks = rowCount !== undefined && rowCount > Math.min(room, maxRows)
    ? 1 + Number(showOmitted)
    : 0;
  // It takes a row to tell whether the table must turn.
  return Math.min(maxRows, Math.max(options.layout === "auto" ? 1 : 0, room - marks));
}

/** The widths that the table can use. */
export function measureText(subject: Subject, height: number | undefined): Measure {
  const { min, max, grid } = subject.fitter(rowLimit(subject, height)).measure();
  return grid.columns.length === 0
    ? { min: 0, max: widthWithNotes(grid.options, 0) }
    : { min, max: Math.max(widthWithNotes(grid.options, max), stringWidth(grid.omitted)) };
}

/** The lines that each row of the data took. In the vertical layout that is a whole block. */
function bodyHeights({ kinds, breaks }: Grid, heights: Int32Array): number[] {
  const body: number[] = [];
  kinds.forEach((kind, row) => {
    if (kind === "body") body.push(heights[row] + (!breaks || breaks.has(row) ? 0 : body.pop()!));
  });
  return body;
}

/** How many rows are left once those at the crop have given up `excess` lines. */
function rowsThatFit(model: Model, body: number[], excess: number): number {
  const middle = model.options.cropRows === "middle" && model.rows.omitted < Infinity;
  let saved = 0;
  while (saved < excess && body.length > 0) {
    saved += Math.max(1, body.splice(middle ? body.length >> 1 : -1, 1)[0]);
  }
  return body.length;
}

/** What is left of a table with no columns. */
export function titlesAndNotes(options: TableOptions, room: number): Block[] {
  return [drawTitles(options, 0, room), drawNotes(options, "", 0, room)];
}

function* piecesOf(layout: Layout, rows: RowPainter, room: number): Generator<Block> {
  const { options, kinds, omitted } = layout.grid, width = Math.min(room, tableWidth(layout));
  yield drawTitles(options, width, room);
  for (let row = 0; row < kinds.length;) {
    row = rows.drawRows(row, Math.min(row + PIECE_ROWS, kinds.length));
    if (row === kinds.length) rows.drawLine(row);
    yield clipBlock(rows.take(), width);
  }
  yield drawNotes(options, omitted, width, room);
}

/** Draws the table some rows at a time, leaving out the columns that there is no room for. */
export function drawInPieces(subject: Subject, width: number): Iterable<Block> {
  const fitter = subject.fitter(rowLimit(subject)).at(width);
  if (fitter.model.isEmpty) return titlesAndNotes(subject.options, width);
  const layout = fitter.fit(width);
  return piecesOf(layout, new RowPainter(layout), width);
}

/** Draws the table, leaving out the columns and rows that the space has no room for. */
export function drawText(subject: Subject, { width, height = Infinity }: Space): Block {
  for (let limit = rowLimit(subject, height);;) {
    const fitter = subject.fitter(limit).at(width), { model } = fitter;
    if (model.isEmpty) return stackBlocks(titlesAndNotes(subject.options, width), height);
    const layout = fitter.fit(width), rows = new RowPainter(layout);
    const pieces = [...piecesOf(layout, rows, width)], count = model.rows.shown.length;
    const excess = sum(pieces.map(({ lines }) => lines.length)) - height;
    if (excess <= 0 || count === 0) return stackBlocks(pieces, height);
    if (count > 1) {
      limit = clamp(
        rowsThatFit(model, bodyHeights(layout.grid, rows.heights), excess),
        1,
        count - 1,
      );
      continue;
    }
    // One row is too tall, and shows what it can.
    if (layout.grid.breaks) return markHidden(stackBlocks(pieces, height), width);
    const tallest = rows.heightInside(model.kinds.indexOf("body")) - excess,
      cut = { ...layout, tallest };
    if (tallest > 0) return stackBlocks([...piecesOf(cut, new RowPainter(cut), width)], height);
    limit = 0;
  }
}
