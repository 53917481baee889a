import { largest } from "../numbers.ts";
import type { Painter } from "../style/style.ts";
import { shorten } from "../text/cut.ts";
import { sanitize } from "../text/sanitize.ts";
import { addSlack, type Align, stringWidth } from "../text/width.ts";
import { eachLine, justify, widestWord } from "../text/wrap.ts";
import type { Block, Content, Measure, Renderable, Space } from "./renderable.ts";

/** What happens to a line that is too wide. */
export type Overflow = "wrap" | "truncate";

/** Clean text as a renderable. Its lines are cut and measured once. */
export class Text implements Renderable {
  /** Not counted as a level of nesting. */
  readonly transparent = true;
  readonly fitsAnyWidth = true;
  readonly #lines: string[] = [];
  readonly #widths: number[] = [];
  readonly #overflow: Overflow;
  #leastWidth: number | undefined;
  /** The width of the widest line. */
  readonly width: number;

  constructor(clean: string, overflow: Overflow = "wrap") {
    eachLine(clean, Infinity, false, (line, width) => {
      this.#lines.push(line);
      this.#widths.push(width);
    });
    this.#overflow = overflow;
    this.width = largest(this.#widths, (width) => width);
  }

  measure(): Measure {
    const wraps = this.#overflow === "wrap";
    return {
      min: this.#leastWidth ??= wraps
        ? largest(this.#lines, (line) => widestWord(line))
        : this.width,
      max: this.width,
    };
  }

  render(space: Space): Block {
    return this.draw(Math.min(this.width, space.width), space.height);
  }

  /** Draws at exactly `width` columns. `paint` styles each line, but not the spaces around it. */
  draw(
    width: number,
    height = Infinity,
    align: Align | "justify" = "left",
    paint: Painter = (line) => line,
  ): Block {
    const side = align === "justify" ? "left" : align;
    const lines: string[] = [];
    const add = (line: string, used: number) =>
      lines.push(addSlack(paint(line), width - used, side));
    this.#lines.forEach((line, index) => {
      if (this.#widths[index] <= width) return add(line, this.#widths[index]);
      if (this.#overflow === "truncate") {
        const short = shorten(line, width);
        return add(short, stringWidth(short));
      }
      eachLine(
        line,
        width,
        true,
        (piece, used, why) =>
          align === "justify" && why === "wrap"
            ? add(justify(piece, width - used), width)
            : add(piece, used),
      );
    });
    if (lines.length <= height) return { width, lines };
    return { width, lines: lines.slice(0, height), hiddenLines: lines.length - height };
  }
}

/** Content as a renderable. A string is cleaned here, where it enters. */
export function toRenderable(content: Content, overflow?: Overflow): Renderable {
  return typeof content === "string" ? new Text(sanitize(content), overflow) : content;
}
