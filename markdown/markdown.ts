import { Lexer, type Token } from "marked";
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

/** Options for {@link markdown}. */
export interface MarkdownViewOptions {
  /** Colours a block of code. `language` is empty if the block names none. Return nothing to leave it. */
  highlight?(code: string, language: string): string | undefined;
}

const RULES: Rules<MarkdownViewOptions> = { highlight: FUNCTION };
const MAX_LENGTH = 10_000_000;
const NATURAL_RULE = 20;

/** The parser recurses, so text that nests without end is shown as it is written. */
function tokensOf(text: string): Token[] {
  try {
    // The parser's time doubles with each level of quotes, and it takes a footnote for a link.
    const tamed = text.replace(/^\ufeff/, "")
      .replace(/^((?:[ \t\-*+\d.)]{0,16}>){10}[ \t\-*+\d.)]{0,16})>/gm, "$1\\>")
      .replace(/^(\[\^[^\]\s]{1,40}\]): (?=\S)/gm, "$1\\: ");
    return new Lexer({ gfm: true }).lex(tamed);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [{ type: "html", raw: text }];
  }
}

class MarkdownView extends View {
  readonly #tokens: Token[];
  readonly #options: MarkdownViewOptions;

  constructor(text: string, options: MarkdownViewOptions) {
    super();
    this.#tokens = tokensOf(text);
    this.#options = options;
  }

  #lines(width: number): string[] {
    const drawer = new BlockDrawer(
      new InlineSpeller(!keepsLinks()),
      this.#options.highlight,
      NATURAL_RULE,
    );
    return oncePerPass(this, width, () => drawer.draw(this.#tokens, width));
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
  checkOptions(options, RULES);
  if (text.length > MAX_LENGTH) {
    throw new RangeError(
      `Invalid "text": expected at most ${MAX_LENGTH} characters, received ${text.length}`,
    );
  }
  return new MarkdownView(text, options);
}
