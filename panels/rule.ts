import { check, checkArea, checkOptions, type Rules, SIZE, STRING } from "../core/check.ts";
import {
  blank,
  type Block,
  clipBlock,
  currentTheme,
  type Measure,
  type Printable,
  type Space,
  View,
} from "../core/layout.ts";
import {
  BORDER,
  type Border,
  type BorderSet,
  borderSet,
  drawTitledLine,
  type Painter,
  painter,
  STYLE,
  type Style,
  TITLE_MARGIN,
} from "../core/style.ts";
import { ALIGN, type Align, sanitizeLine, stringWidth } from "../core/text.ts";

/** Options for {@link verticalRule}. */
export interface VerticalRuleOptions {
  /** The border whose line is drawn. Defaults to the theme's, or `"square"`. */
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

function strokeOf({ border, style }: VerticalRuleOptions): [BorderSet, Painter] {
  const theme = currentTheme();
  return [borderSet(border ?? theme.border("square")), painter(style ?? theme.styles.border)];
}

/** A line across the width. */
export class HorizontalRule extends View {
  readonly grow = { width: true };
  readonly #title: string;
  readonly #options: RuleOptions;

  constructor(title: string, options: RuleOptions) {
    super();
    this.#title = sanitizeLine(title);
    this.#options = options;
  }

  protected widths(): Measure {
    const min = this.#title === "" ? 1 : stringWidth(this.#title) + TITLE_MARGIN;
    return { min, max: Math.max(min, UNBOUNDED_WIDTH) };
  }

  protected draw(space: Space): Block {
    const width = space.width === Infinity ? this.widths().max : space.width;
    const { align = "center" } = this.#options, [glyphs, paintLine] = strokeOf(this.#options);
    const line = { title: this.#title, align, glyph: glyphs.headLine.line, paintLine };
    return clipBlock({ width, lines: [drawTitledLine(line, width)] }, width, space.height);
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
  const block = (height = 1) => {
    const [{ walls }, paintLine] = strokeOf(options);
    return { width: 1, lines: new Array<string>(height).fill(paintLine(walls.inner)) };
  };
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
  checkArea(width, height);
  return new Filler(width, (room = height) => blank(width, Math.min(height, room)));
}
