// Writes finished lines to a standard stream, clear of any frame that is being redrawn there.
import { isTerminal, type StreamName, terminalSize, writeAll } from "../runtime/streams.ts";
import type { ColorDepth, Palette } from "../style/color.ts";
import { hasContested } from "../text/scanner.ts";
import { pinColumns } from "./pin.ts";
import { detectColor, isScreen } from "./stream.ts";

/** Calls `write` where its lines will not be drawn over. `text` is what is known of them. */
export type Usher = (write: () => void, text: string) => void;

let usher: Usher | undefined;

/** Sends all that is printed on the process's terminal through `given`. Returns the undo. */
export function usherPrinting(given: Usher): () => void {
  usher = given;
  return () => usher = undefined;
}

/** The output of one `print`, or of one streamed table. */
export class Printer {
  readonly color: Palette;
  readonly isTerminal: boolean;
  readonly #stream: StreamName;
  readonly #mayPin: boolean;
  /** The first line goes on from whatever the program wrote last. */
  #atEdge = false;

  /** `color` is the caller's own choice, if there is one. */
  constructor(stream: StreamName, color?: ColorDepth) {
    this.#stream = stream;
    this.isTerminal = isTerminal(stream);
    this.color = color ?? detectColor(this.isTerminal);
    this.#mayPin = color !== false;
  }

  #pinned(lines: string): string {
    if (!this.#mayPin || !hasContested(lines) || !isScreen(this.#stream)) return lines;
    const { columns } = terminalSize();
    return lines.split("\n").map((line, row) => pinColumns(line, columns, this.#atEdge || row > 0))
      .join("\n");
  }

  /** Writes lines and a last line break. Returns `false` when the reader has gone away. */
  write(lines: string): boolean {
    const text = `${this.isTerminal ? this.#pinned(lines) : lines}\n`;
    this.#atEdge = true;
    if (!usher || !this.isTerminal) return writeAll(this.#stream, text);
    usher(() => writeAll(this.#stream, text), text);
    return true;
  }
}
