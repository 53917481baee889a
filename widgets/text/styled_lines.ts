// The lines of a long text. Each is cleaned only when it is asked for.
import { Pen } from "../../core/pen.ts";
import { sanitize } from "../../core/sanitize.ts";

/** Lines, over which a style may run on from one to the next. */
export class StyledLines {
  readonly #lines: string[] = [""];
  #styled = false;
  /** What opens the style in force at the start of each line, as far as they have been read. */
  readonly #openers = [""];
  readonly #pen = new Pen();

  /** Adds text to the end. Until it has a line break, it goes on the last line. */
  append(text: string): this {
    this.#styled ||= text.includes("\x1b");
    const [first, ...rest] = text.split("\n");
    this.#lines[this.#lines.length - 1] += first;
    for (const line of rest) this.#lines.push(line);
    return this;
  }

  /** A last line break ends a line, and does not begin one. */
  get count(): number {
    return Math.max(1, this.#lines.length - (this.#lines.at(-1) === "" ? 1 : 0));
  }

  /** The whole text, as it was given. */
  get text(): string {
    return this.#lines.join("\n");
  }

  /** A line as it was given. */
  raw(index: number): string {
    return this.#lines[index];
  }

  /** A clean line that opens and closes its own styles. */
  clean(index: number): string {
    const openers = this.#openers, line = this.#lines[index];
    while (this.#styled && openers.length <= index) {
      openers.push(this.#pen.read(this.#lines[openers.length - 1]).open());
    }
    return sanitize((openers[index] ?? "") + (line.endsWith("\r") ? line.slice(0, -1) : line));
  }
}
