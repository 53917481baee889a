// What a test terminal shows. It knows the sequences that the run loop writes, and skips others.
import { clamp } from "../core/numbers.ts";
import { cellsOf } from "../core/text.ts";
import type { TerminalSize } from "./terminal.ts";

const STYLE_OR_STRING = /\x1b\[[\d;:]*m|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;
const TOKEN = /\x1b\[([0-?]*)[ -/]*([@-~])|\x1b.|[\x00-\x1f]|([^\x00-\x1f]+)/gs;

/** A row's cells. The second half of a wide one is empty, and one that was never written is a hole. */
interface Row {
  cells: (string | undefined)[];
  /** Whether it holds the overflow of the row above. */
  continues?: boolean;
}

/** A window with its scrollback. */
class Page {
  wraps = true;
  #rows: Row[] = [];
  #size: TerminalSize;
  /** The first row of the window. The cursor's `y` counts from there. */
  #top = 0;
  #x = 0;
  #y = 0;
  #saved = { x: 0, y: 0 };

  constructor(size: TerminalSize) {
    this.#size = size;
  }

  get text(): string {
    const textOf = (row?: Row) => Array.from(row?.cells ?? [], (cell) => cell ?? " ").join("");
    return Array.from(this.#rows, (row) => textOf(row).trimEnd()).join("\n").trimEnd();
  }

  get #row(): Row {
    return this.#rows[this.#top + this.#y] ??= { cells: [] };
  }

  #moveTo(x: number, y: number): void {
    this.#x = clamp(x, 0, this.#size.columns - 1);
    this.#y = clamp(y, 0, this.#size.rows - 1);
  }

  #feed(): void {
    if (this.#y < this.#size.rows - 1) this.#y++;
    else this.#top++;
  }

  /** Empties cells, with the whole of a wide one that is cut. */
  #blank(start: number, end: number): void {
    const { cells } = this.#row;
    cells.fill(
      undefined,
      cells[start] === "" ? start - 1 : start,
      cells[end] === "" ? end + 1 : end,
    );
  }

  put(cells: readonly string[]): void {
    const { columns } = this.#size;
    cells.forEach((cell, index) => {
      if (cell === "") return;
      const width = cells[index + 1] === "" ? 2 : 1;
      if (this.#x + width > columns && this.#x > 0) {
        if (this.wraps) {
          this.#feed();
          this.#row.continues = true;
        }
        this.#x = this.wraps ? 0 : columns - width;
      }
      this.#blank(this.#x, this.#x + width);
      this.#row.cells[this.#x++] = cell;
      if (width === 2) this.#row.cells[this.#x++] = "";
    });
  }

  /** Obeys a control character, an escape, or the last letter of a control sequence. */
  obey(command: string, [first = 0, second = 0]: number[]): void {
    const x = this.#x, y = this.#y, count = first || 1;
    switch (command) {
      case "\n":
        this.#moveTo(x, y);
        this.#feed();
        this.#row.continues = false;
        return;
      case "\r":
        return this.#moveTo(0, y);
      case "\x1b7":
        this.#saved = { x, y };
        return;
      case "\x1b8":
        return this.#moveTo(this.#saved.x, this.#saved.y);
      case "A":
        return this.#moveTo(x, y - count);
      case "B":
        return this.#moveTo(x, y + count);
      case "C":
        return this.#moveTo(x + count, y);
      case "G":
        return this.#moveTo(count - 1, y);
      case "H":
        return this.#moveTo(second - 1, first - 1);
      case "X":
        return this.#blank(x, x + count);
      case "J":
        this.#rows.splice(this.#top + (first === 2 ? 0 : y + 1));
        return this.#blank(x, Infinity);
      case "K":
        if (first === 2) this.#row.continues = false;
        return this.#blank(first === 0 ? x : 0, first === 1 ? x + 1 : Infinity);
    }
  }

  /** Wraps the lines above the cursor's row anew. From there down they are cut off, as in xterm.js. */
  resize(size: TerminalSize, rewraps: boolean): void {
    const x = this.#x, rest = this.#rows.splice(rewraps ? this.#top + this.#y : 0);
    const lines: string[][] = [];
    if (rewraps) this.#rows.length = this.#top + this.#y;
    for (const { cells, continues } of Array.from(this.#rows, (row) => row ?? { cells: [] })) {
      const written = cells.slice(0, cells.findLastIndex((cell) => cell !== undefined) + 1);
      if (!continues) lines.push([]);
      for (const cell of written) lines.at(-1)!.push(cell ?? " ");
    }
    [this.#size, this.#rows, this.#top] = [size, [], 0];
    this.#moveTo(0, rewraps ? 0 : this.#y);
    for (const line of lines) {
      this.put(line);
      this.obey("\r", []);
      this.obey("\n", []);
    }
    rest.forEach((row, index) => {
      this.#rows[rewraps ? this.#top + this.#y + index : index] = {
        cells: row.cells.slice(0, size.columns),
      };
    });
    this.#moveTo(x, this.#y);
  }
}

/** Reads what was written only when it is asked, so that a test which never looks pays nothing. */
export class TestScreen {
  readonly #normal: Page;
  #alternate: Page | undefined;
  #size: TerminalSize;
  #unread = "";

  constructor(size: TerminalSize) {
    this.#normal = new Page(this.#size = size);
  }

  /** The scrollback and the window, or a full screen alone. */
  get text(): string {
    this.#catchUp();
    return (this.#alternate ?? this.#normal).text;
  }

  write(text: string): void {
    this.#unread += text;
  }

  resize(size: TerminalSize): void {
    this.#catchUp();
    this.#normal.resize(this.#size = size, true);
    this.#alternate?.resize(size, false);
  }

  #catchUp(): void {
    const tokens = this.#unread.replace(STYLE_OR_STRING, "").matchAll(TOKEN);
    this.#unread = "";
    for (const [token, parameters = "", letter, text] of tokens) {
      const page = this.#alternate ?? this.#normal, isOn = letter === "h";
      if (text) page.put(cellsOf(text));
      else if (parameters === "?1049") this.#alternate = isOn ? new Page(this.#size) : undefined;
      else if (parameters === "?7") page.wraps = isOn;
      else page.obey(letter ?? token, parameters.split(";").map(Number));
    }
  }
}
