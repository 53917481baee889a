// Draws the rows of a layout, and the lines between them.
import { withDefaults } from "../../core/check.ts";
import { type Block, placeRegions, type Region } from "../../core/layout.ts";
import { sum } from "../../core/numbers.ts";
import {
  type BorderSet,
  type LineGlyphs,
  lineGlyphs,
  type Painter,
  painter,
  type WallGlyphs,
} from "../../core/style.ts";
import { spaces } from "../../core/text.ts";
import { columnSpan, isHead, joinsAbove, joinsLeft, rowSpan } from "../model/grid.ts";
import { horizontalLinesOf, type LineKind } from "../model/lines.ts";
import { CellPainter, textBorder, textStyles } from "./cell.ts";
import { innerSpacing, type Layout, tableWidth } from "./fit.ts";

/** A cell of the band that is being drawn. */
interface Placed {
  row: number;
  column: number;
  rows: number;
  content: Block;
}

/** The styled vertical line, or nothing, before each column and last after them all. */
interface Walls {
  bare: string[];
  /** With the padding on both sides. */
  padded: string[];
}

/** The lines of a text table between its titles and its notes. */
export class RowPainter {
  /** By row of the grid, the lines that it took, with the one above it. */
  readonly heights: Int32Array;
  #lines: string[] = [];
  #regions: Region[] = [];
  readonly #layout: Layout;
  readonly #cells: CellPainter;
  readonly #border: BorderSet;
  readonly #bodyLine: LineGlyphs;
  readonly #lineKinds: (LineKind | undefined)[];
  readonly #paintBorder: Painter;
  readonly #bodyWalls: Walls;
  readonly #headWalls: Walls;

  /** `shownBefore` counts the rows of a stream that came before the layout's first. */
  constructor(layout: Layout, shownBefore = 0) {
    const { grid } = layout, { options } = grid;
    const border = this.#border = textBorder(options);
    this.#layout = layout;
    this.#cells = new CellPainter(layout);
    this.heights = new Int32Array(grid.kinds.length);
    this.#lineKinds = horizontalLinesOf(
      grid,
      options.horizontalLines ?? border.horizontalLines,
      shownBefore,
      options.mergedHeaderLine,
    );
    const { left, line, cross, right } = withDefaults(border.line, options.bodyLine);
    this.#bodyLine = options.bodyLine ? lineGlyphs([left, line, cross, right]) : border.line;
    this.#paintBorder = painter(textStyles(options).border);
    this.#bodyWalls = this.#paintWalls(border.walls);
    this.#headWalls = this.#paintWalls(border.headWalls);
  }

  #paintWalls({ left, inner, right }: WallGlyphs): Walls {
    const { walls, padding } = this.#layout, last = walls.length - 1;
    const bare = walls.map((drawn, at) =>
      drawn ? this.#paintBorder(at === 0 ? left : at === last ? right : inner) : ""
    );
    const padded = bare.map((wall, at) =>
      spaces(at > 0 ? padding : 0) + wall + spaces(at < last ? padding : 0)
    );
    return { bare, padded };
  }

  #wallsOf(row: number): Walls {
    return isHead(this.#layout.grid.kinds[row]) ? this.#headWalls : this.#bodyWalls;
  }

  /** The lines that a row took, without the one above it. */
  heightInside(row: number): number {
    return this.heights[row] - (this.#lineKinds[row] ? 1 : 0);
  }

  /** What has been drawn since the last time. */
  take(): Block {
    const block = { width: tableWidth(this.#layout), lines: this.#lines, regions: this.#regions };
    [this.#lines, this.#regions] = [[], []];
    return block;
  }

  /**
   * Draws the rows from `first` up to `end`, each with the line above it. Returns the row after
   * them, which is past `end` if a span reaches there.
   */
  drawRows(first: number, end: number): number {
    let row = first;
    while (row < end) {
      const top = this.#lines.length;
      if (this.#lineKinds[row]) this.drawLine(row);
      const line = this.#cells.plainRow(row, this.#wallsOf(row).padded);
      if (line !== undefined) this.#lines.push(line);
      const next = line === undefined ? this.#drawBand(row) : row + 1;
      this.heights[row] = this.#lines.length - top;
      row = next;
    }
    return row;
  }

  /** Draws a row and those that spans tie to it. Returns the row after them. */
  #drawBand(first: number): number {
    const { grid, widths } = this.#layout;
    const placed: Placed[] = [];
    let end = first + 1;
    for (let row = first; row < end; row++) {
      for (let column = 0, count = 1; column < widths.length; column += count) {
        count = columnSpan(grid, row, column);
        if (joinsAbove(grid, row, column)) continue;
        const rows = rowSpan(grid, row, column);
        const width = sum(widths.slice(column, column + count)) +
          innerSpacing(this.#layout, column, count);
        placed.push({ row, column, rows, content: this.#cells.content(row, column, width) });
        end = Math.max(end, row + rows);
      }
    }

    const heights = new Array<number>(end - first).fill(1);
    const heightOf = ({ row, rows }: Placed) => {
      let height = heights[row - first];
      for (let next = row + 1; next < row + rows; next++) {
        height += heights[next - first] + (this.#lineKinds[next] ? 1 : 0);
      }
      return height;
    };
    for (const cell of placed.toSorted((a, b) => a.rows - b.rows)) {
      const lacking = cell.content.lines.length - heightOf(cell);
      if (lacking > 0) heights[cell.row + cell.rows - 1 - first] += lacking;
    }

    // Each column hands out the lines of the cell that is in it, whichever row it began in.
    const feeds: Iterator<string, undefined>[] = [];
    const nextLine = (column: number) => feeds[column].next().value!;
    let started = 0;
    for (let row = first; row < end; row++) {
      if (row > first) this.drawLine(row, nextLine);
      for (; placed[started]?.row === row; started++) {
        const { column, content } = placed[started];
        const block = this.#cells.fill(content, row, column, heightOf(placed[started]));
        feeds[column] = block.lines.values();
        if (block.regions?.length) this.#addRegions(block, column);
      }
      const walls = this.#wallsOf(row).bare;
      for (let line = 0; line < heights[row - first]; line++) {
        const parts: string[] = [];
        for (let column = 0; column < widths.length; column += columnSpan(grid, row, column)) {
          parts.push(walls[column], nextLine(column));
        }
        this.#lines.push(parts.join("") + walls.at(-1));
      }
    }
    return end;
  }

  #addRegions(block: Block, column: number): void {
    const { widths, walls } = this.#layout;
    const x = Number(walls[0]) + sum(widths.slice(0, column)) +
      innerSpacing(this.#layout, 0, column + 1);
    const area = { x, y: this.#lines.length, width: block.width, height: block.lines.length };
    for (const region of placeRegions(block, area)) this.#regions.push(region);
  }

  /** Draws the line above a row, if it has one. `nextLine` gives the text of a span across it. */
  drawLine(row: number, nextLine?: (column: number) => string): void {
    const kind = this.#lineKinds[row];
    if (!kind) return;
    const { grid, widths, walls, padding } = this.#layout;
    const { top, headLine, line: section, bottom } = this.#border;
    const glyphs = { top, header: headLine, section, body: this.#bodyLine, bottom }[kind];
    const isDrawn = (column: number) => !nextLine || !joinsAbove(grid, row, column);
    let line = "", stroke = "";
    for (let column = 0; column <= widths.length; column++) {
      if (walls[column]) stroke += this.#junction(glyphs, kind, row, column, isDrawn);
      if (column === widths.length) break;
      if (isDrawn(column)) {
        stroke += glyphs.line.repeat(widths[column] + 2 * padding);
        continue;
      }
      line += this.#paintBorder(stroke) + nextLine!(column);
      stroke = "";
      column += columnSpan(grid, row, column) - 1;
    }
    this.#lines.push(line + this.#paintBorder(stroke));
  }

  #junction(
    glyphs: LineGlyphs,
    kind: LineKind,
    row: number,
    boundary: number,
    isDrawn: (column: number) => boolean,
  ): string {
    const { grid } = this.#layout, last = grid.columns.length;
    const walls = isHead(grid.kinds[row]) ? this.#border.headWalls : this.#border.walls;
    if (boundary === 0) return isDrawn(0) ? glyphs.left : walls.left;
    if (boundary === last) return isDrawn(last - 1) ? glyphs.right : walls.right;
    const left = isDrawn(boundary - 1), right = isDrawn(boundary);
    if (!left || !right) return left ? glyphs.end : right ? glyphs.begin : walls.inner;
    const up = kind !== "top" && !joinsLeft(grid, row - 1, boundary);
    const down = kind !== "bottom" && !joinsLeft(grid, row, boundary);
    return up ? (down ? glyphs.cross : glyphs.up) : down ? glyphs.down : glyphs.line;
  }
}
