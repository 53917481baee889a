// Lines on a grid of cells, in Braille dots or in one character for each line.
import type { Stroke } from "./series.ts";

/** How one line looks. */
export interface LineLook {
  /** One column that tells it from the others, where there is no colour. */
  mark: string;
  paint(text: string): string;
}

interface Cell {
  dots: number;
  look: LineLook;
  isMarked: boolean;
}

const BRAILLE = 0x2800;
/** The bit of each dot of a Braille cell, by row and column. */
const DOT_BITS = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
/** The cells from one mark on a Braille line to its next. */
const MARK_SPACING = 10;

/** The area of a chart that has the lines. */
export class Plot {
  readonly #cells = new Map<number, Cell>();
  /** The dots of one cell. */
  readonly #across: number;
  readonly #down: number;

  constructor(readonly width: number, readonly height: number, readonly isBraille: boolean) {
    [this.#across, this.#down] = isBraille ? [2, 4] : [1, 1];
  }

  /** The columns of dots. */
  get columns(): number {
    return this.width * this.#across;
  }

  #dotRow(level: number): number {
    return Math.round((1 - level) * (this.height * this.#down - 1));
  }

  /** The row of cells for a level from 0, the bottom, to 1. */
  rowOf(level: number): number {
    return Math.floor(this.#dotRow(level) / this.#down);
  }

  /** Draws a line over those before. Returns its cells by column, for `mark`. */
  draw(
    strokes: readonly Stroke[],
    levelOf: (value: number) => number,
    look: LineLook,
  ): Map<number, Cell> {
    const path = new Map<number, Cell>(), yOf = (value: number) => this.#dotRow(levelOf(value));
    const dot = (x: number, y: number) => {
      const column = Math.floor(x / this.#across);
      const place = Math.floor(y / this.#down) * this.width + column;
      const cell = this.#cells.get(place) ?? { dots: 0, look, isMarked: false };
      cell.dots |= DOT_BITS[y % this.#down][x % this.#across];
      cell.look = look;
      this.#cells.set(place, cell);
      path.set(column, cell);
    };
    const join = (x: number, y: number, toX: number, toY: number) => {
      const steps = Math.max(toX - x, Math.abs(toY - y), 1);
      for (let step = 0; step <= steps; step++) {
        dot(Math.round(x + (toX - x) * step / steps), Math.round(y + (toY - y) * step / steps));
      }
    };
    strokes.forEach(({ x, first, min, max, isJoined }, index) => {
      if (isJoined) join(strokes[index - 1].x, yOf(strokes[index - 1].last), x, yOf(first));
      join(x, yOf(min), x, yOf(max));
    });
    return path;
  }

  /** Puts a line's mark along it, from its end, in cells that have none yet. */
  mark(path: ReadonlyMap<number, Cell>, look: LineLook): void {
    let next = Infinity;
    for (const [column, cell] of [...path].reverse()) {
      if (column > next || cell.isMarked) continue;
      Object.assign(cell, { look, isMarked: true });
      next = column - MARK_SPACING;
    }
  }

  /** One row, as text. */
  line(row: number): string {
    let line = "", run = "", look: LineLook | undefined;
    for (let column = 0; column <= this.width; column++) {
      const cell = column < this.width ? this.#cells.get(row * this.width + column) : undefined;
      if (cell?.look !== look) {
        [line, run, look] = [line + (look?.paint(run) ?? run), "", cell?.look];
      }
      if (!cell) run += " ";
      else if (cell.isMarked || !this.isBraille) run += cell.look.mark;
      else run += String.fromCharCode(BRAILLE + cell.dots);
    }
    return line;
  }
}
