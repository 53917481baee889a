// What a search shows of the value that its cursor is on.
import { check } from "../../core/check.ts";
import {
  type Block,
  CONTENT,
  type Content,
  currentTheme,
  frame,
  joinBlocks,
  measureChild,
  renderChild,
  type Space,
  stackBlocks,
  toRenderable,
  whenShown,
} from "../../core/layout.ts";
import { rolePainter, styled } from "../../core/style.ts";
import { sanitize } from "../../core/text.ts";
import { errorText } from "../../core/values.ts";
import { panel } from "../../panels/internal.ts";
import { LatestCall } from "../../terminal/internal.ts";
import { INDENT } from "../look.ts";
import type { AskSearchOptions } from "../options.ts";

/** From this width on, the preview stands beside the list. */
const SIDE_BY_SIDE = 72;
const ROWS_BESIDE = 12, ROWS_BELOW = 8;
const TEXT_LINES = 200;

/** The latest preview. One that comes for an earlier value is dropped. */
export class Preview {
  readonly #make: NonNullable<AskSearchOptions<unknown>["preview"]>;
  readonly #changed: () => void;
  readonly #call = new LatestCall();
  #subject: { value: unknown } | undefined;
  #content: () => Content = () => "";
  /** The lines that are scrolled off its top. A drawing takes back those past the end. */
  #offset = 0;

  constructor(make: NonNullable<AskSearchOptions<unknown>["preview"]>, changed: () => void) {
    this.#make = make;
    this.#changed = changed;
  }

  /** Asks for the preview of a value, unless it has that one. */
  follow(subject: { value: unknown } | undefined): void {
    if (
      subject && this.#subject
        ? Object.is(subject.value, this.#subject.value)
        : subject === this.#subject
    ) return;
    const show = (content: () => Content) => {
      this.#content = content;
      this.#changed();
    };
    this.#subject = subject;
    this.#offset = 0;
    this.#content = () => subject ? rolePainter("hint")(currentTheme().glyphs.ellipsis) : "";
    if (!subject) return this.#call.abort();
    this.#call.start((context) => this.#make(subject.value, context), (content) => {
      check("preview result", content, CONTENT);
      // No more of a long text can show, and cleaning all of it would hold the keys up.
      show(() =>
        typeof content === "string"
          ? content.split("\n", this.#offset + TEXT_LINES).join("\n")
          : content
      );
    }, (error) => show(() => styled(sanitize(errorText(error)), rolePainter("error"))));
  }

  /** Moves it down by some lines, or up. */
  scroll(lines: number): void {
    this.#offset = Math.max(0, this.#offset + lines);
  }

  #draw(width: number, height: number): Block {
    const borderStyle = rolePainter("hint", "border"),
      content = toRenderable(this.#content(), "truncate");
    const scrolled = {
      measure: () => measureChild(content),
      render: (space: Space) => {
        const { height: rows = height } = space;
        const block = renderChild(content, { ...space, height: rows + this.#offset });
        const offset = Math.min(this.#offset, Math.max(0, block.lines.length - rows));
        whenShown(() => this.#offset = offset);
        const shown = frame(block, block.width, block.lines.length - offset, 0, -offset);
        // With only a row or two, a note on what is hidden would be all that shows.
        return height > 4 ? shown : { ...shown, hiddenLines: 0 };
      },
    };
    return panel(scrolled, { width, height, borderStyle }).render({ width });
  }

  /** A list with the preview beside or below it. In a short, narrow window there is only the list. */
  around(drawList: (space: Space) => Block, { width, height = Infinity }: Space): Block {
    if (width >= SIDE_BY_SIDE && width < Infinity && height >= 3) {
      const half = width >> 1, list = drawList({ width: half - 1, height });
      const rows = Math.min(height, Math.max(list.lines.length, ROWS_BESIDE));
      return joinBlocks([frame(list, half, list.lines.length), this.#draw(width - half, rows)]);
    }
    const rows = Math.min(ROWS_BELOW, height - 2, Math.max(3, Math.ceil(height / 2)));
    if (rows < 3 || width === Infinity) return drawList({ width, height });
    const below = this.#draw(Math.max(0, width - INDENT), rows);
    return stackBlocks([
      drawList({ width, height: height - rows }),
      frame(below, width, rows, INDENT),
    ]);
  }
}
