import { check, checkOptions, type Rules, SIZE, STRING } from "../core/check.ts";
import {
  blank,
  type Block,
  clipBlock,
  type Measure,
  type Printable,
  type Space,
  View,
} from "../core/layout.ts";
import {
  BORDER,
  type Border,
  borderSet,
  paint,
  painter,
  STYLE,
  type Style,
} from "../core/style.ts";
import { ALIGN, type Align, sanitizeLine, stringWidth } from "../core/text.ts";
import { drawTitledLine, TITLE_MARGIN, type TitledLine } from "./titled_line.ts";

/** Options for {@link verticalRule}. */
export interface VerticalRuleOptions {
  /** The border whose line is drawn. Defaults to `"square"`. */
  border?: Border;
  /** The style of the line. */
  style?: Style;
}

/** Options for {@link rule}. */
export interface RuleOptions extends VerticalRuleOptions {
  /** Where the title stands. Defaults to `"center"`. */
  align?: Align;
}

const VERTICAL_RULES: Rules<VerticalRuleOptions> = { border: BORDER, style: STYLE };
const RULES: Rules<RuleOptions> = { ...VERTICAL_RULES, align: ALIGN };
const UNBOUNDED_WIDTH = 80;

/** A line across the width. */
export class HorizontalRule extends View {
  readonly grow = { width: true };
  readonly #line: TitledLine;

  constructor(title: string, { align = "center", border = "square", style }: RuleOptions) {
    super();
    const glyph = borderSet(border).headLine.line;
    this.#line = { title: sanitizeLine(title), align, glyph, paintLine: painter(style) };
  }

  protected widths(): Measure {
    const min = this.#line.title === "" ? 1 : stringWidth(this.#line.title) + TITLE_MARGIN;
    return { min, max: Math.max(min, UNBOUNDED_WIDTH) };
  }

  protected draw(space: Space): Block {
    const width = space.width === Infinity ? this.widths().max : space.width;
    return clipBlock({ width, lines: [drawTitledLine(this.#line, width)] }, width, space.height);
  }
}

/** A block that does not depend on any content. */
class Filler extends View {
  constructor(
    readonly width: number,
    readonly block: (height: number | undefined) => Block,
    readonly grow?: { height: boolean },
  ) {
    super();
  }

  protected widths(): Measure {
    return { min: this.width, max: this.width };
  }

  protected draw({ width, height }: Space): Block {
    return clipBlock(this.block(height), width);
  }
}

/**
 * A horizontal line that fills the width, or 80 columns where the width is unbounded.
 *
 * @param title Text set into the line.
 * @param options The title's place, the border and the style.
 * @returns A renderable.
 */
export function rule(title = "", options: RuleOptions = {}): Printable {
  check("title", title, STRING);
  checkOptions(options, RULES);
  return new HorizontalRule(title, options);
}

/**
 * A vertical line, as tall as its tallest neighbour in an `hstack`.
 *
 * @param options The border and the style.
 * @returns A renderable.
 */
export function verticalRule(options: VerticalRuleOptions = {}): Printable {
  checkOptions(options, VERTICAL_RULES);
  const line = paint(borderSet(options.border ?? "square").walls.inner, options.style);
  const block = (height = 1) => ({ width: 1, lines: new Array<string>(height).fill(line) });
  return new Filler(1, block, { height: true });
}

/**
 * Blank space.
 *
 * @param width Columns.
 * @param height Rows.
 * @returns A renderable.
 */
export function spacer(width: number, height = 1): Printable {
  check("width", width, SIZE);
  check("height", height, SIZE);
  return new Filler(width, (room = height) => blank(width, Math.min(height, room)));
}
