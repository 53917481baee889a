// What one attempt at a task has written.
import { OverstruckLine } from "../core/overstrike.ts";
import { stripAnsi } from "../core/text.ts";

/** What becomes of a task's output. */
export type OutputMode = "tail" | "keep" | "stream";

/** Under `"tail"`, a failed task shows so many of its first and last lines. */
export const FIRST_LINES = 100, LAST_LINES = 200;
/** Under `"tail"`, the rest of a longer line is dropped, until it is ended or overwritten. */
const LONGEST_LINE = 4000;

/** Many spinners go back to the first column with this, in place of `\r`. */
const TO_FIRST_COLUMN = /\x1b\[[01]?G/g, HALF_OF_THAT = /\x1b(\[[01]?)?$/;

/** A line that one writer may still add to. */
class OutputLine {
  #text = new OverstruckLine();
  #length = 0;
  /** What it said when it was last printed. */
  printed: string | undefined;

  write(piece: string, longest: number): void {
    piece.split("\r").forEach((pass, returns) => {
      if (returns > 0) this.#length = 0;
      const kept = pass.slice(0, Math.max(0, longest - this.#length));
      this.#text.write(returns > 0 ? `\r${kept}` : kept);
      this.#length += pass.length;
    });
  }

  /** Its writer may outlive it, and a piece of a string keeps the whole string alive. */
  clear(): void {
    this.#text = new OverstruckLine();
  }

  toString(): string {
    return this.#text.toString();
  }
}

/** Takes text in pieces of any size. Its unfinished line is its own. */
export interface OutputWriter {
  write(text: string): void;
  /** The unfinished line is whole, unless it is overwritten later. */
  flush(): void;
}

/** The lines of several writers, each line as a terminal would show it. */
export class TaskOutput {
  #mode: OutputMode | "discard";
  readonly #stream: (lines: string[]) => void;
  /** Under `"tail"`, the beginning, once later lines have pushed it out of `#lines`. */
  #first: OutputLine[] = [];
  #omitted = 0;
  /** Under `"stream"`, only those that have not been printed. */
  #lines: OutputLine[] = [];

  /** `stream` gets the lines that are to be printed at once. */
  constructor(mode: OutputMode, stream: (lines: string[]) => void) {
    this.#mode = mode;
    this.#stream = stream;
  }

  /** The last lines, clean, less those that are blank. */
  last(count: number): string[] {
    const lines: string[] = [], oldest = Math.max(0, this.#lines.length - LAST_LINES);
    for (let at = this.#lines.length - 1; at >= oldest && lines.length < count; at--) {
      const line = this.#lines[at].toString();
      if (stripAnsi(line).trim() !== "") lines.push(line);
    }
    return lines.reverse();
  }

  /** All that is kept, clean, with a count in place of the lines that are not. */
  all(): (string | number)[] {
    const between = this.#omitted > 0 ? [this.#omitted] : [];
    return [...this.#first.map(String), ...between, ...this.#lines.map(String)];
  }

  /** Lets go of all lines. What comes later is streamed, or under `"tail"` dropped. */
  close(): void {
    if (this.#mode === "stream") this.#print(this.#lines);
    if (this.#mode === "keep") this.#lines.forEach((line) => line.printed = String(line));
    if (this.#mode === "tail") this.#lines.forEach((line) => line.clear());
    this.#mode = this.#mode === "keep" || this.#mode === "stream" ? "stream" : "discard";
    [this.#first, this.#omitted, this.#lines] = [[], 0, []];
  }

  /** Streams these lines, less those that have been printed as they stand. */
  #print(lines: readonly OutputLine[]): void {
    const whole = new Set(lines), texts: string[] = [];
    this.#lines = this.#lines.filter((line) => !whole.has(line));
    for (const line of lines) {
      const text = String(line);
      if (text !== line.printed) texts.push(line.printed = text);
    }
    if (texts.length > 0) this.#stream(texts);
  }

  #dropMiddle(): void {
    for (const line of this.#lines.splice(0, this.#lines.length - LAST_LINES)) {
      if (this.#first.length < FIRST_LINES) this.#first.push(line);
      else this.#omitted++;
    }
  }

  writer(): OutputWriter {
    let open: OutputLine | undefined, carried = "";
    const add = (text: string) => {
      const mode = this.#mode, pieces = text.split("\n"), ended: OutputLine[] = [];
      if (mode === "discard") return;
      pieces.forEach((piece, index) => {
        const isEnded = index < pieces.length - 1;
        if (piece === "" && !isEnded) return;
        // A line that has been printed shows again while it is overwritten.
        if (!open || (open.printed !== undefined && !this.#lines.includes(open))) {
          this.#lines.push(open ??= new OutputLine());
        }
        open.write(piece, mode === "tail" ? LONGEST_LINE : Infinity);
        if (!isEnded) return;
        ended.push(open);
        open = undefined;
      });
      if (mode === "tail") this.#dropMiddle();
      if (mode === "stream") this.#print(ended);
    };
    return {
      write(piece) {
        const text = (carried + piece).replace(TO_FIRST_COLUMN, "\r");
        carried = HALF_OF_THAT.exec(text.slice(-3))?.[0] ?? "";
        add(text.slice(0, text.length - carried.length));
      },
      flush: () => {
        if (open && this.#mode === "stream") this.#print([open]);
      },
    };
  }
}
