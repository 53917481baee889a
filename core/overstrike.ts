// A line with carriage returns in it, as a terminal would show it.
import { sliceColumns } from "./text/cut.ts";
import { Pen } from "./text/pen.ts";
import { sanitize } from "./text/sanitize.ts";
import { stringWidth } from "./text/width.ts";

const ERASES_LINE = /\x1b\[[02]?K/;

/** What shows once `pass` has been written over `shown` from its first column. */
function overwrite(shown: string, pass: string): string {
  const clean = sanitize(pass);
  return ERASES_LINE.test(pass) ? clean : clean + sliceColumns(shown, stringWidth(clean));
}

/** One line of a program's output, which may be rewritten from its start any number of times. */
export class OverstruckLine {
  #shown = "";
  /** What came after the last return. Its end may be half of an escape sequence. */
  #pass = "";

  /** Adds text that has no line feed. */
  write(text: string): this {
    const [first, ...later] = text.split("\r");
    this.#pass += first;
    for (const pass of later) {
      this.#shown = overwrite(this.#shown, this.#pass);
      this.#pass = new Pen().read(this.#pass).open() + pass;
    }
    return this;
  }

  /** The line as it stands, clean. */
  toString(): string {
    return overwrite(this.#shown, this.#pass);
  }
}
