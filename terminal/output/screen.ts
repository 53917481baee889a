// Turns frames into the bytes that change one into the next. Every move is relative to the frame.
import type { Point } from "../../core/layout.ts";
import { sum } from "../../core/numbers.ts";
import { scan, spaces, TO_END } from "../../core/text.ts";
import type { TerminalSize } from "../terminal.ts";
import { lineDifference } from "./line_diff.ts";

/** The rows that a line takes once the window has wrapped it. */
export function wrappedRows(line: string, columns: number): number {
  let rows = 1;
  for (let at = 0;; rows++) {
    const { next, overflow } = scan(line, at, columns, TO_END);
    if (!overflow || next === at) return rows;
    at = next;
  }
}

/** Lines that fit the window, and where the cursor goes. */
export interface Frame {
  lines: readonly string[];
  /** Where the cursor shows. */
  caret?: Point;
  /** Keys are echoed, so the cursor waits below the frame, where they do no harm. */
  parked?: boolean;
  /** Empty rows to keep below the cursor, so that as many echoed Enters do not scroll the window. */
  spareRows?: number;
}

const SAVE = "\x1b7", RESTORE = "\x1b8";

/**
 * When tmux rewraps for a narrower window, it pushes the top rows into its history, where a frame
 * cannot be erased. It pushes as many fewer as it joins, so this marks each empty row below the
 * cursor as wrapped, with a wide space that does not fit in the last column.
 */
function tmuxSlack({ columns, rows }: TerminalSize): string {
  return SAVE + `\x1b[B\x1b[A\x1b[${columns}G\u3000\r\x1b[2X`.repeat(rows) + RESTORE;
}

/** What is on the terminal, and where its cursor is. */
export class Screen {
  /** Rows of an erased frame that still stand above this one, if the caret's row was rewrapped. */
  rowsInDoubt = 0;
  readonly #fullscreen: boolean;
  readonly #inTmux: boolean;
  /** The rows that the frame holds on the terminal. None before it is first drawn. */
  #lines: readonly string[] = [];
  #size: TerminalSize | undefined;
  #row = 0;
  /** Unknown after writing text, because terminals differ on where the last column leaves the cursor. */
  #column: number | undefined;
  /** Whether the terminal has saved the cursor's place, which an echo may since have left. */
  #parked = false;

  constructor(fullscreen: boolean, inTmux = false) {
    this.#fullscreen = fullscreen;
    this.#inTmux = inTmux && !fullscreen;
  }

  /** The row of the frame that the cursor is on. */
  get row(): number {
    return this.#row;
  }

  /** Whether the frame has a place on the terminal. */
  get hasBegun(): boolean {
    return this.#size !== undefined;
  }

  /** Whether the frame was drawn for another window, and must be erased before the next. */
  isResized({ columns, rows }: TerminalSize): boolean {
    return this.#size !== undefined && (this.#size.columns !== columns || this.#size.rows !== rows);
  }

  #moveTo(row: number, column: number): string {
    const down = row - this.#row, unpark = this.#parked ? RESTORE : "";
    const vertical = down === 0 ? "" : `\x1b[${Math.abs(down)}${down < 0 ? "A" : "B"}`;
    const horizontal = column === this.#column ? "" : column === 0 ? "\r" : `\x1b[${column + 1}G`;
    [this.#row, this.#column, this.#parked] = [row, column, false];
    return unpark + vertical + horizontal;
  }

  /** Goes to the start of a row that may not exist yet. */
  #open(row: number): string {
    if (row <= this.#row) return this.#moveTo(row, 0);
    const above = this.#moveTo(row - 1, this.#column ?? 0);
    [this.#row, this.#column] = [row, 0];
    return `${above}\r\n`;
  }

  /** Removes the frame and `above` more rows, and leaves the cursor where they began. */
  erase(size: TerminalSize, above = 0): string {
    if (this.#size === undefined) return "";
    const { columns } = size, wrapped = (line = "") => wrappedRows(line, columns);
    this.rowsInDoubt = 0;
    if (columns < this.#size.columns && !this.#fullscreen) {
      const caretRow = Math.floor((this.#column ?? 0) / columns);
      this.rowsInDoubt = Math.min(caretRow, wrapped(this.#lines[this.#row]) - 1);
      this.#row = sum(this.#lines.slice(0, this.#row).map(wrapped));
    }
    // A resize moves the cursor with its text, but leaves the saved place behind.
    if (this.isResized(size)) this.#parked = false;
    this.#column = undefined;
    // Erasing from the very top of the window makes tmux copy the screen into its history.
    const clear = this.#fullscreen
      ? "\x1b[H\x1b[J"
      : `${this.#moveTo(-above, 0)}\x1b[2K\x1b[C\x1b[J\r`;
    this.#lines = [];
    this.#row = this.#column = 0;
    this.#size = size;
    return clear;
  }

  /** Leaves the frame standing, with the cursor below it. */
  keep(): string {
    const used = this.#fullscreen ? this.#lines.findLastIndex(Boolean) + 1 : this.#lines.length;
    const below = used === 0 ? "" : `${this.#open(used)}\x1b[J`;
    this.#lines = [];
    this.#row = 0;
    return below;
  }

  /** The bytes that show a frame. Nothing, if it is there already. */
  draw(frame: Frame, size: TerminalSize): string {
    let output = this.hasBegun ? "" : this.#begin(size);
    const before = this.#lines, lines = frame.lines.length > 0 ? frame.lines : [""];
    lines.forEach((line, row) => {
      if (row > 0 && row >= before.length) {
        output += this.#open(row) + (row === before.length ? "\x1b[J" : "");
      }
      const change = lineDifference(before[row] ?? "", line, size.columns);
      if (!change) return;
      output += this.#moveTo(row, change.column) + change.text;
      this.#column = undefined;
    });
    if (lines.length < before.length) output += `${this.#moveTo(lines.length, 0)}\x1b[J`;
    this.#lines = lines;
    const below = size.rows - lines.length, parks = frame.parked && below > 0;
    if (parks && this.#parked) return output;
    const slack = this.#inTmux && lines.length !== before.length && below > 1;
    if (parks || slack) output += this.#makeRoom(Math.min(frame.spareRows ?? 0, below - 1));
    if (slack) output += tmuxSlack(size);
    if (parks) {
      this.#parked = true;
      return output + SAVE;
    }
    if (frame.caret) return output + this.#moveTo(frame.caret.y, frame.caret.x);
    // From its last line, the top of an inline frame can be found however a resize rewraps it.
    return this.#fullscreen ? output : output + this.#moveTo(lines.length - 1, 0);
  }

  /** Goes to the row below the frame, clears what was echoed there, and opens more below it. */
  #makeRoom(spare: number): string {
    const row = this.#lines.length;
    // In tmux, erasing the rows further down would take their marks off.
    const cleared = this.#open(row) + (this.#inTmux ? "\x1b[K" : "\x1b[J");
    return spare > 0 ? `${cleared}${"\n".repeat(spare)}\x1b[${spare}A` : cleared;
  }

  #begin(size: TerminalSize): string {
    this.#size = size;
    this.#column = 0;
    // A window's width of spaces reaches the next line only if this one already holds some text.
    return this.#fullscreen ? "\x1b[H\x1b[J" : `${spaces(size.columns)}\r\x1b[2K\x1b[C\x1b[J\r`;
  }
}
