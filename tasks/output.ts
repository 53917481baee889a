// The end of what a task has written.
import { OverstruckLine } from "../core/overstrike.ts";
import { stripAnsi } from "../core/text.ts";

/** A failed task shows so many of its last lines. */
export const KEPT_LINES = 200;
/** The rest of a longer line is dropped, until it is ended or overwritten. */
const LONGEST_LINE = 4000;

/** The last lines of several writers, each line as a terminal would show it. */
export class TaskOutput {
  /** How many earlier lines are no longer kept. */
  dropped = 0;
  readonly #lines: OverstruckLine[] = [];

  /** The last lines, clean, less those that are blank. */
  last(count: number): string[] {
    const lines: string[] = [];
    for (let at = this.#lines.length - 1; at >= 0 && lines.length < count; at--) {
      const line = this.#lines[at].toString();
      if (count >= KEPT_LINES || stripAnsi(line).trim() !== "") lines.push(line);
    }
    return lines.reverse();
  }

  /** Makes a writer, whose unfinished line is its own. */
  writer(): (text: string) => void {
    let line: OverstruckLine | undefined, length = 0;
    return (text) => {
      const pieces = text.split("\n");
      pieces.forEach((piece, index) => {
        const isEnded = index < pieces.length - 1;
        if (!line && (piece !== "" || isEnded)) this.#lines.push(line = new OverstruckLine());
        piece.split("\r").forEach((pass, returns) => {
          if (returns > 0) length = 0;
          line?.write(
            (returns > 0 ? "\r" : "") + pass.slice(0, Math.max(0, LONGEST_LINE - length)),
          );
          length += pass.length;
        });
        if (isEnded) [line, length] = [undefined, 0];
      });
      this.dropped += this.#lines.splice(0, this.#lines.length - KEPT_LINES).length;
    };
  }
}
