// The lines of a long text. Each is cleaned only when it is asked for.
import { OverstruckLine } from "../../core/overstrike.ts";
import { Pen, sanitize } from "../../core/text.ts";

/** Lines, over which a style may run on from one to the next. */
export class StyledLines {
  readonly #lines: string[];
  #styled: boolean;
  /** What opens the style in force at the start of each line, as far as they have been read. */
  readonly #openers = [""];
  readonly #pen = new Pen();
  /** The appended lines that have a carriage return before their end. */
  readonly #overstruck = new Map<number, OverstruckLine>();
  /** Whether the last line ends in a return, which may yet prove to be half of CRLF. */
  #endsInReturn: boolean;

  /** A carriage return in this first text shows as a mark, and hides nothing. */
  constructor(text = "") {
    this.#lines = text.split("\n");
    this.#styled = text.includes("\x1b");
    this.#endsInReturn = text.endsWith("\r");
  }

  /** Adds text to the end. Until it has a line break, it goes on the last line. */
  append(text: string): void {
    this.#styled ||= text.includes("\x1b");
    text.split("\n").forEach((piece, index) => {
      const last = index === 0 ? this.#lines.length - 1 : this.#lines.push("") - 1;
      const returns = (index === 0 && this.#endsInReturn && piece !== "") || /\r[^]/.test(piece);
      if (returns && !this.#overstruck.has(last)) {
        this.#overstruck.set(
          last,
          new OverstruckLine().write(this.#opener(last) + this.#lines[last]),
        );
      }
      this.#overstruck.get(last)?.write(piece);
      this.#lines[last] += piece;
    });
    if (text !== "") this.#endsInReturn = text.endsWith("\r");
  }

  /** A last line break ends a line, and does not begin one. */
  get count(): number {
    return Math.max(1, this.#lines.length - (this.#lines.at(-1) === "" ? 1 : 0));
  }

  /** The whole text, as it was given. */
  get text(): string {
    return this.#lines.join("\n");
  }

  /** A line with the text that shows, whatever its styles. */
  searchable(index: number): string {
    const line = this.#lines[index];
    return /[\0-\x1a]/.test(line) ? this.clean(index) : line;
  }

  #opener(index: number): string {
    const openers = this.#openers;
    while (this.#styled && openers.length <= index) {
      openers.push(this.#pen.read(this.#lines[openers.length - 1]).open());
    }
    return openers[index] ?? "";
  }

  /** A clean line that opens and closes its own styles. */
  clean(index: number): string {
    if (this.#overstruck.has(index)) return this.#overstruck.get(index)!.toString();
    const line = this.#lines[index];
    return sanitize(this.#opener(index) + (line.endsWith("\r") ? line.slice(0, -1) : line));
  }
}
