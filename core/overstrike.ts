// A line with carriage returns in it, as a terminal would show it.
import { sliceColumns } from "./text/cut.ts";
import { Pen } from "./text/pen.ts";
import { sanitize } from "./text/sanitize.ts";
import { spaces, stringWidth } from "./text/width.ts";

const ERASE = /\x1b\[([012]?)K/g;

/** What shows once `pass` has been written over `shown` from its first column. */
function overwrite(shown: string, pass: string): string {
  const erasures = [...pass.matchAll(ERASE)], behind = erasures.findLast(([, how]) => how > "0");
  const gone = pass.slice(0, behind?.index ?? 0);
  const clean = spaces(stringWidth(sanitize(gone))) +
    sanitize(new Pen().read(gone).open() + pass.slice(gone.length));
  return erasures.some(([, how]) => how !== "1")
    ? clean
    : clean + sliceColumns(shown, stringWidth(clean));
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
