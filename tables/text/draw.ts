// A whole text table, fitted to a width and a height.
import { type Block, clipBlock, type Measure, type Space, stackBlocks } from "../../core/layout.ts";
import { sum } from "../../core/numbers.ts";
import { hasLine } from "../model/lines.ts";
import { headerRows, type TableModel } from "../model/model.ts";
import type { TableOptions } from "../options.ts";
import { textBorder } from "./cell.ts";
import { type Fitter, type Layout, tableWidth } from "./fit.ts";
import { drawNotes, drawTitles } from "./notes.ts";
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
  const room = height - headers - footnotes.length - summary.length - single.filter(Boolean).length;
  const marks = rowCount !== undefined && rowCount > Math.min(room, maxRows)
    ? 1 + Number(showOmitted)
    : 0;
  return Math.max(0, Math.min(maxRows, room - marks));
}

/** The widths that the table can use. */
export function measureText(subject: Subject, height: number | undefined): Measure {
  const { min, max, grid } = subject.fitter(rowLimit(subject, height)).measure();
  return grid.columns.length === 0
    ? { min: 0, max: 0 }
    : { min, max: Math.max(max, grid.omitted.length) };
}

/** How many rows are left once those at the crop have given up `excess` lines. */
function rowsThatFit(model: TableModel, heights: Int32Array, excess: number): number {
  const body = Array.from(heights).filter((_, row) => model.kinds[row] === "body");
  const middle = model.options.cropRows === "middle" && model.rows.omitted < Infinity;
  let saved = 0;
  while (saved < excess && body.length > 0) {
    saved += Math.max(1, body.splice(middle ? body.length >> 1 : -1, 1)[0]);
  }
  return body.length;
}

function* piecesOf(layout: Layout, rows: RowPainter, room: number): Generator<Block> {
  const { options, kinds, omitted } = layout.grid, width = Math.min(room, tableWidth(layout));
  yield drawTitles(options, width);
  for (let row = 0; row < kinds.length;) {
    row = rows.drawRows(row, Math.min(row + PIECE_ROWS, kinds.length));
    if (row === kinds.length) rows.drawLine(row);
    yield clipBlock(rows.take(), width);
  }
  yield drawNotes(options, omitted, width, room);
}

/** Draws the table some rows at a time, leaving out the columns that there is no room for. */
export function drawInPieces(subject: Subject, width: number): Iterable<Block> {
  const fitter = subject.fitter(rowLimit(subject));
  if (fitter.model.isEmpty) return [];
  const layout = fitter.fit(width);
  return piecesOf(layout, new RowPainter(layout), width);
}

/** Draws the table, leaving out the columns and rows that the space has no room for. */
export function drawText(subject: Subject, { width, height = Infinity }: Space): Block {
  for (let limit = rowLimit(subject, height);;) {
    const fitter = subject.fitter(limit), { model } = fitter;
    if (model.isEmpty) return stackBlocks([]);
    const layout = fitter.fit(width), rows = new RowPainter(layout);
    const pieces = [...piecesOf(layout, rows, width)];
    const excess = sum(pieces.map(({ lines }) => lines.length)) - height;
    if (excess <= 0 || model.rows.shown.length === 0) return stackBlocks(pieces, height);
    limit = rowsThatFit(model, rows.heights, excess);
  }
}
