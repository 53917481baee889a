// One line of text being edited, in a view that scrolls sideways.
import { whenShown } from "../../core/layout.ts";
import { inCharset } from "../../core/style.ts";
import { stringWidth } from "../../core/text.ts";
import { clusterEnd, startsBefore, type TextBuffer } from "./buffer.ts";
import { visible } from "./visible.ts";

/** Where the view begins, and what a click on each of its columns means. */
export class LineView {
  readonly #buffer: TextBuffer;
  readonly #mask: boolean | string | undefined;
  /** The offset of the first cluster in view. */
  #scroll = 0;
  /** For each column that was shown, the offset that a click on it means. */
  #offsets: number[] = [];

  constructor(buffer: TextBuffer, mask: boolean | string | undefined) {
    this.#buffer = buffer;
    this.#mask = mask;
  }

  /** Puts the caret in a column. */
  click(x: number): void {
    const offset = this.#offsets[x] ?? this.#offsets.at(-1) ?? 0;
    this.#buffer.caret = Math.min(offset, this.#buffer.text.length);
  }

  #shown(text: string, start: number, end: number): string {
    const mask = this.#mask;
    return mask === true
      ? inCharset("•", "*")
      : visible(typeof mask === "string" ? mask : text.slice(start, end));
  }

  /** The earliest start from which the text up to `end` fits in `room` columns. */
  #reachBack(text: string, end: number, room: number, wanted = -1): number {
    for (const start of startsBefore(text, end)) {
      if (end <= wanted) break;
      room -= stringWidth(this.#shown(text, start, end));
      if (room < 0) break;
      end = start;
    }
    return end;
  }

  /** The text in view, and the caret's column. It scrolls no more than it must. */
  draw(width: number, inset: number): { line: string; column: number } {
    const { text, caret } = this.#buffer;
    const wanted = Math.min(this.#scroll, this.#reachBack(text, text.length, width - 1));
    const start = this.#reachBack(text, caret, width - 1, wanted);
    let line = "", used = 0, column = 0, at = start;
    const offsets = new Array<number>(inset).fill(start);
    while (at < text.length) {
      const end = clusterEnd(text, at), shown = this.#shown(text, at, end);
      const columns = stringWidth(shown);
      if (used + columns > width) break;
      for (let step = 0; step < columns; step++) offsets.push(at);
      [line, used, at] = [line + shown, used + columns, end];
      if (at <= caret) column = used;
    }
    offsets.push(at);
    whenShown(() => [this.#scroll, this.#offsets] = [start, offsets]);
    return { line, column };
  }
}
