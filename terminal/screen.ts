// Turns frames into the bytes that change one into the next. Every move is relative to the frame.
import { sum } from "../core/block.ts";
import type { Point } from "../core/renderable.ts";
import { scan, TO_END } from "../core/scanner.ts";
import { spaces } from "../core/width.ts";
import { lineDifference } from "./line_diff.ts";
import type { TerminalSize } from "./terminal.ts";

/** The rows that a line takes once a narrower window has wrapped it. */
function wrappedRows(line: string, columns: number): number {
  let rows = 1;
  for (let at = 0;; rows++) {
    const { next, overflow } = scan(line, at, columns, TO_END);
    if (!overflow || next === at) return rows;
    at = next;
  }
}

/** What is on the terminal, and where its cursor is. */
export class Screen {
  readonly #fullscreen: boolean;
  /** The rows that the frame holds on the terminal. None before it is first drawn. */
  #lines: readonly string[] = [];
  #size: TerminalSize | undefined;
  #row = 0;
  /** Unknown after writing text, because the last column leaves the cursor in limbo. */
  #column: number | undefined;

  constructor(fullscreen: boolean) {
    this.#fullscreen = fullscreen;
  }

  /** The row of the frame that the cursor is on. */
  get row(): number {
    return this.#row;
  }

  #moveTo(row: number, column: number): string {
    const down = row - this.#row;
    const vertical = down === 0 ? "" : `\x1b[${Math.abs(down)}${down < 0 ? "A" : "B"}`;
    const horizontal = column === this.#column ? "" : column === 0 ? "\r" : `\x1b[${column + 1}G`;
    this.#row = row;
    this.#column = column;
    return vertical + horizontal;
  }

  /** Removes the frame, and leaves the cursor where it began. */
  erase(size: TerminalSize): string {
    if (this.#size === undefined) return "";
    const wrapped = (line: string) => wrappedRows(line, size.columns);
    if (size.columns < this.#size.columns) {
      this.#row = sum(this.#lines.slice(0, this.#row).map(wrapped));
    }
    this.#column = undefined;
    // Erasing from the very top of the window makes tmux copy the screen into its history.
    const clear = this.#fullscreen ? "\x1b[H\x1b[J" : `${this.#moveTo(0, 0)}\x1b[2K\x1b[C\x1b[J\r`;
    this.#lines = [];
    this.#row = this.#column = 0;
    this.#size = size;
    return clear;
  }

  /** Leaves the frame standing, with the cursor below it. */
  keep(): string {
    const below = this.#lines.length === 0 ? "" : `${this.#moveTo(this.#lines.length - 1, 0)}\r\n`;
    this.#lines = [];
    this.#row = 0;
    return below;
  }

  /** The bytes that show these lines, which fit the window. Nothing, if they are there already. */
  draw(frame: readonly string[], size: TerminalSize, caret?: Point): string {
    let output = this.#prepare(size);
    const before = this.#lines, lines = frame.length > 0 ? frame : [""];
    lines.forEach((line, row) => {
      if (row > 0 && row >= before.length) {
        output += `${this.#moveTo(row - 1, this.#column ?? 0)}\r\n`;
        [this.#row, this.#column] = [row, 0];
      }
      const change = lineDifference(before[row] ?? "", line);
      if (!change) return;
      output += this.#moveTo(row, change.column) + change.text;
      this.#column = undefined;
    });
    if (lines.length < before.length) output += `${this.#moveTo(lines.length, 0)}\x1b[J`;
    this.#lines = lines;
    if (caret) return output + this.#moveTo(caret.y, caret.x);
    // From its last line, the top of an inline frame can be found however a resize rewraps it.
    return this.#fullscreen ? output : output + this.#moveTo(lines.length - 1, 0);
  }

  #prepare(size: TerminalSize): string {
    const known = this.#size;
    if (known) {
      return known.columns === size.columns && known.rows === size.rows ? "" : this.erase(size);
    }
    this.#size = size;
    this.#column = 0;
    // A window's width of spaces reaches the next line only if this one already holds some text.
    return this.#fullscreen ? "\x1b[H\x1b[J" : `${spaces(size.columns)}\r\x1b[2K\x1b[C\x1b[J\r`;
  }
}
