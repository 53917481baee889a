import type { Token } from "marked";
import { check, checkOptions, FUNCTION, type Rules, STRING } from "../core/check.ts";
import {
  type Block,
  keepsLinks,
  linesBlock,
  type Measure,
  oncePerPass,
  type Printable,
  type Space,
  stackBlocks,
  View,
} from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { stringWidth } from "../core/text.ts";
import { BlockDrawer } from "./blocks.ts";
import { InlineSpeller } from "./inline.ts";
import { checkLength, DocumentParser } from "./parser.ts";

/** Options for {@link markdown}. */
export interface MarkdownViewOptions {
  /**
   * Colours a block of code in your own way. `language` is empty if the block names none. Return
   * nothing for the theme's colours.
   */
  highlight?(code: string, language: string): string | undefined;
}

/** The rules of {@link MarkdownViewOptions}. */
export const MARKDOWN_RULES: Rules<MarkdownViewOptions> = { highlight: FUNCTION };
const NATURAL_RULE = 20;

/** Parsed blocks, drawn. */
export class MarkdownView extends View {
  readonly #tokens: Token[];
  readonly #options: MarkdownViewOptions;
  readonly #follows: boolean;

  /** `follows`: other blocks stand above these, so a blank line comes first. */
  constructor(tokens: Token[], options: MarkdownViewOptions, follows = false) {
    super();
    this.#tokens = tokens;
    this.#options = options;
    this.#follows = follows;
  }

  #lines(width: number): string[] {
    const drawer = new BlockDrawer(
      new InlineSpeller(!keepsLinks()),
      this.#options.highlight,
      NATURAL_RULE,
    );
    const lines = oncePerPass(this, width, () => drawer.draw(this.#tokens, width));
    return this.#follows && lines.length > 0 ? ["", ...lines] : lines;
  }

  protected widths(): Measure {
    const max = largest(this.#lines(Infinity), (line) => stringWidth(line));
    return { min: Math.min(max, NATURAL_RULE), max };
  }

  protected draw({ width, height }: Space): Block {
    return stackBlocks([linesBlock(this.#lines(Math.max(1, width)), width)], height);
  }
}

/**
 * Draws GitHub Flavored Markdown. Raw HTML and escape sequences in it stay harmless text, and
 * unfinished text draws as far as it goes.
 *
 * @param text The Markdown, of up to 10,000,000 characters.
 * @param options A way to colour code.
 * @returns A renderable.
 */
export function markdown(text: string, options: MarkdownViewOptions = {}): Printable {
  check("text", text, STRING);
  checkOptions(options, MARKDOWN_RULES);
  checkLength("text", text.length);
  return new MarkdownView(new DocumentParser().parse(text.replace(/^\ufeff/, "")), options);
}
