import {
  arrayOf,
  check,
  checkArea,
  checkOptions,
  either,
  oneOf,
  ROOM,
  type Rules,
  sameRule,
  shape,
  SIZE,
  STRING,
} from "../core/check.ts";
import {
  alignBlock,
  type Block,
  clipBlock,
  CONTENT,
  type Content,
  currentTheme,
  frame,
  markHidden,
  type Measure,
  paintBlock,
  placeRegions,
  type Printable,
  type Space,
  toRenderable,
  View,
} from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import {
  BORDER,
  type Border,
  borderSet,
  drawTitledLine,
  paint,
  painter,
  STYLE,
  type Style,
  TITLE_MARGIN,
} from "../core/style.ts";
import {
  ALIGN,
  type Align,
  sanitizeLine,
  stringWidth,
  VERTICAL_ALIGN,
  type VerticalAlign,
} from "../core/text.ts";
import { VStack } from "./vstack.ts";

/** Blank cells inside a border: all round, `[vertical, horizontal]`, or side by side. */
export type Padding =
  | number
  | readonly [vertical: number, horizontal: number]
  | { top?: number; right?: number; bottom?: number; left?: number };

/** Options for {@link panel}. Sizes include the border. */
export interface PanelOptions {
  /** Columns. `"fit"`, the default, hugs the content; `"fill"` takes what is offered. */
  width?: number | "fit" | "fill";
  /** Rows. `"fill"` takes what is offered, or matches the tallest neighbour in an `hstack`. */
  height?: number | "fill";
  /** Defaults to `[0, 1]`. */
  padding?: Padding;
  /** Defaults to the theme's, or `"rounded"`. `"none"` takes no room. */
  border?: Border;
  /** The style of the border. */
  borderStyle?: Style;
  /** The style of the whole inside, background included. */
  style?: Style;
  /** Where each line of text, and each renderable, stands. Defaults to `"left"`. */
  align?: Align | "justify";
  /** Where content stands in a taller panel. Defaults to `"top"`. */
  verticalAlign?: VerticalAlign;
  /** Text set into the top border. */
  title?: string;
  /** Defaults to `"left"`. */
  titleAlign?: Align;
  /** The style of the title. */
  titleStyle?: Style;
  /** Text set into the bottom border. */
  subtitle?: string;
  /** Defaults to `"left"`. */
  subtitleAlign?: Align;
  /** The style of the subtitle. */
  subtitleStyle?: Style;
  /** What happens to text that is too wide. Defaults to `"wrap"`. */
  overflow?: "wrap" | "truncate";
}

/** The rules of {@link PanelOptions}. */
export const PANEL_RULES: Rules<PanelOptions> = {
  width: either(ROOM, oneOf("fit", "fill")),
  height: either(ROOM, oneOf("fill")),
  padding: either(
    SIZE,
    arrayOf(SIZE, 2),
    shape(sameRule(SIZE, ["top", "right", "bottom", "left"])),
  ),
  border: BORDER,
  borderStyle: STYLE,
  style: STYLE,
  align: oneOf("left", "center", "right", "justify"),
  verticalAlign: VERTICAL_ALIGN,
  title: STRING,
  titleAlign: ALIGN,
  titleStyle: STYLE,
  subtitle: STRING,
  subtitleAlign: ALIGN,
  subtitleStyle: STYLE,
  overflow: oneOf("wrap", "truncate"),
};

/** The padding on each side. */
export type Sides = Record<"top" | "right" | "bottom" | "left", number>;

/** Spells a padding out. */
export function sidesOf(padding: Padding): Sides {
  if (typeof padding === "number") return sidesOf([padding, padding]);
  if ("length" in padding) {
    return { top: padding[0], bottom: padding[0], left: padding[1], right: padding[1] };
  }
  const { top = 0, right = 0, bottom = 0, left = 0 } = padding;
  return { top, right, bottom, left };
}

/** Two paddings, cut down in proportion until they take no more than `room`. */
export function squeeze(first: number, second: number, room: number): [number, number] {
  if (first + second <= Math.max(0, room)) return [first, second];
  const scale = Math.max(0, room) / (first + second);
  return [Math.floor(first * scale), Math.floor(second * scale)];
}

class Panel extends View {
  readonly grow: { width: boolean; height: boolean };
  readonly #content: VStack;
  readonly #options: PanelOptions;
  readonly #padding: Sides;
  readonly #title: string;
  readonly #subtitle: string;

  constructor(items: readonly Content[], options: PanelOptions) {
    super();
    const fills = (size: unknown) => size === "fill" || size === Infinity;
    const renderables = items.map((item) => toRenderable(item, options.overflow));
    this.grow = { width: fills(options.width), height: fills(options.height) };
    this.#content = new VStack(renderables, 0, options.align ?? "left");
    this.#options = options;
    this.#padding = sidesOf(options.padding ?? [0, 1]);
    this.#title = sanitizeLine(options.title ?? "");
    this.#subtitle = sanitizeLine(options.subtitle ?? "");
  }

  get #border(): Border {
    return this.#options.border ?? currentTheme().border("rounded");
  }

  /** The thickness of the border. */
  get #wall(): number {
    return this.#border === "none" ? 0 : 1;
  }

  /** The rows of the top and of the bottom edge. With no border, only a title makes one. */
  get #edges(): [number, number] {
    return [this.#title ? 1 : this.#wall, this.#subtitle ? 1 : this.#wall];
  }

  get #titleWidth(): number {
    const widest = Math.max(stringWidth(this.#title), stringWidth(this.#subtitle));
    return widest && widest + TITLE_MARGIN + 2 * this.#wall;
  }

  /** The size to take in a direction, or `undefined` to hug the content. */
  #fixedSize(direction: "width" | "height", available = Infinity): number | undefined {
    const asked = this.#options[direction];
    if (this.grow[direction]) return available < Infinity ? available : undefined;
    return typeof asked === "number" ? Math.min(asked, available) : undefined;
  }

  /** The rows inside the edges, and the padding above and below once it has given way. */
  #insideRows(available: number | undefined): { rows: number; top: number; bottom: number } {
    const [above, below] = this.#edges;
    const total = this.#fixedSize("height", available) ?? available ?? Infinity;
    const rows = Math.max(0, total - above - below);
    const [top, bottom] = squeeze(this.#padding.top, this.#padding.bottom, rows - 1);
    return { rows, top, bottom };
  }

  /** The padding on the left and right. It gives way before a wide character has to. */
  #sidePadding(columns: number, height: number | undefined): [number, number] {
    const { left, right } = this.#padding;
    if (columns - left - right >= 2) return [left, right];
    return squeeze(left, right, columns - Math.min(2, this.#content.measure({ height }).max));
  }

  protected widths(height: number | undefined): Measure {
    const fixed = this.#fixedSize("width");
    if (fixed !== undefined) return { min: fixed, max: fixed };
    const { rows, top, bottom } = this.#insideRows(height);
    const content = this.#content.measure({ height: rows - top - bottom });
    const outer = (inner: number) =>
      Math.max(inner + this.#padding.left + this.#padding.right + 2 * this.#wall, this.#titleWidth);
    // At a fixed height, only drawing tells whether a note on hidden lines widens the panel.
    const cut = this.#fixedSize("height") !== undefined;
    const max = cut ? this.draw({ width: Infinity, height }).width : outer(content.max);
    return { min: Math.min(max, outer(content.min)), max };
  }

  protected draw(space: Space): Block {
    const { style, verticalAlign } = this.#options;
    const fixedWidth = this.#fixedSize("width", space.width);
    const available = fixedWidth ?? space.width;
    const columns = Math.max(0, available - 2 * this.#wall);
    const { rows, top, bottom } = this.#insideRows(space.height);
    const [left, right] = this.#sidePadding(columns, rows - top - bottom);
    const room = { width: columns - left - right, height: rows - top - bottom };
    const least = clamp(
      (fixedWidth ?? this.#titleWidth) - 2 * this.#wall - left - right,
      0,
      room.width,
    );

    const bounded = room.height < Infinity;
    const drawn = this.#content.drawAtLeast(least, bounded ? room : { width: room.width });
    const content = markHidden(drawn, room.width);
    const fixed = this.#fixedSize("height", space.height) !== undefined;
    const height = fixed ? room.height : content.lines.length;
    checkArea(content.width + left + right, (fixed ? height : 0) + top + bottom);
    const placed = alignBlock(content, content.width, "left", height, verticalAlign);
    const inside = frame(placed, placed.width + left + right, height + top + bottom, left, top);
    const limit = this.#fixedSize("height", space.height) ?? space.height;
    const block = clipBlock(this.#enclose(paintBlock(inside, style)), available, limit);
    // A height that was asked for hides nothing that a parent should report.
    return limit === this.#options.height ? { ...block, hiddenLines: 0 } : block;
  }

  #enclose(inside: Block): Block {
    const { borderStyle, titleStyle, subtitleStyle, titleAlign, subtitleAlign } = this.#options;
    const glyphs = borderSet(this.#border), { styles, given } = currentTheme();
    const paintLine = painter(borderStyle ?? styles.border);
    const side = (glyph: string) => this.#wall ? glyph : "";
    const edge = (name: "top" | "bottom", title: string, align: Align = "left") => {
      const { left, line: glyph, right } = glyphs[name];
      const line = { title, align, glyph, paintLine };
      return drawTitledLine(line, inside.width, side(left), side(right));
    };
    const [above, below] = this.#edges;
    const left = paintLine(side(glyphs.walls.left)), right = paintLine(side(glyphs.walls.right));
    const lines = inside.lines.map((line) => left + line + right);
    if (above) {
      lines.unshift(edge("top", paint(this.#title, titleStyle ?? given.styles?.title), titleAlign));
    }
    if (below) lines.push(edge("bottom", paint(this.#subtitle, subtitleStyle), subtitleAlign));
    const area = { x: this.#wall, y: above, width: inside.width, height: inside.lines.length };
    return {
      width: inside.width + 2 * this.#wall,
      lines,
      regions: placeRegions(inside, area),
      hiddenLines: inside.hiddenLines,
    };
  }
}

/**
 * Draws a border around content. Nested panels take their widths from the parent.
 *
 * @param content Text or a renderable, or several to stack from the top.
 * @param options Size, border, titles, alignment and styles.
 * @returns A renderable.
 */
export function panel(
  content: Content | readonly Content[] = [],
  options: PanelOptions = {},
): Printable {
  check("content", content, either(CONTENT, arrayOf(CONTENT)));
  checkOptions(options, PANEL_RULES);
  checkArea(options.width, options.height);
  return new Panel([content].flat(), options);
}
