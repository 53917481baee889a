// The border around a widget, which shows the focus and how far its content has scrolled.
import { type Rules, STRING } from "../core/check.ts";
import {
  type Block,
  currentTheme,
  frame,
  overlayBlock,
  placeRegions,
  type Point,
  type Space,
} from "../core/layout.ts";
import {
  BORDER,
  type Border,
  type BorderGlyphs,
  borderSet,
  drawTitledLine,
  type LineGlyphs,
  type Painter,
  painter,
  type Style,
} from "../core/style.ts";
import { ALIGN, type Align, sanitizeLine, spaces } from "../core/text.ts";
import { type ScrollBar, type ScrollExtent, thumbGlyph, thumbOf } from "./scroll_bar.ts";

/** A widget's border and title. */
export interface BorderOptions {
  /** Defaults to the theme's, or `"rounded"`. It turns heavy while the focus is inside. `"none"` takes no room. */
  border?: Border;
  /** Text set into the top border. */
  title?: string;
  /** Where the title stands. */
  titleAlign?: Align;
}

/** The rules of {@link BorderOptions}. */
export const BORDER_RULES: Rules<BorderOptions> = {
  border: BORDER,
  title: STRING,
  titleAlign: ALIGN,
};

/** What a box shows besides its content. */
export interface BoxState {
  focused: boolean;
  /** Clean text for the right of the bottom border. */
  status?: string;
  /** Text for the bottom border, beside any status. */
  subtitle?: { text: string; align: Align };
  vertical?: ScrollExtent;
  horizontal?: ScrollExtent;
  /** They learn where they lie in the border, and so take the mouse. */
  scrollBars?: { vertical?: ScrollBar; horizontal?: ScrollBar };
  /** With no border to lie in, the upright bar stands beside the content, which has left it a column. */
  hasBareBar?: boolean;
  /** The style of the padding. */
  backdrop?: Style;
}

// deno-fmt-ignore
const ASCII_FOCUS: BorderGlyphs = {
  horizontal: "=", vertical: "|", topLeft: "#", topRight: "#", bottomLeft: "#", bottomRight: "#",
};

/** A border for a space. In one that is too small, the border gives way to the content. */
export class Box {
  /** Where the content begins. */
  readonly inset: Point;
  /** The room for the content. */
  readonly inner: Space;
  readonly #options: BorderOptions;
  readonly #border: Border;

  /** Unless it `isPadded`, the content begins right at the border. */
  constructor(options: BorderOptions, { width, height, fill }: Space, isPadded = true) {
    this.#border = options.border ?? currentTheme().border("rounded");
    const drawn = this.#border !== "none" && width >= 4 && (height ?? Infinity) >= 3;
    const { x, y } = this.inset = drawn
      ? { x: isPadded && width >= 8 ? 2 : 1, y: 1 }
      : { x: 0, y: 0 };
    this.inner = { width: width - 2 * x, height: height && height - 2 * y, fill };
    this.#options = options;
  }

  /** Whether it has no border for a scroll bar to lie in, and could spare a column for one. */
  get hasRoomForBareBar(): boolean {
    const { width, height = 0 } = this.inner;
    return this.inset.y === 0 && width > 4 && height > 1;
  }

  /** The columns that a border and its padding take when there is room. */
  static margin(options: BorderOptions, isPadded = true): number {
    return 2 * new Box(options, { width: Infinity }, isPadded).inset.x;
  }

  /** Draws the border around a block that fits the inner space. */
  draw(
    content: Block,
    paint: Record<"focus" | "border" | "title", Painter>,
    { focused, status, subtitle, vertical, horizontal, scrollBars, hasBareBar, backdrop }: BoxState,
  ): Block {
    const { inset } = this,
      { title = "", titleAlign = "left" } = this.#options,
      border = this.#border;
    const { width } = content, height = content.lines.length, isDrawn = inset.y > 0;
    const right = { x: width + 2 * inset.x - 1, y: 1, length: height };
    const bottom = { x: inset.x, y: height + 1, length: width };
    scrollBars?.vertical?.place(isDrawn ? vertical : undefined, right);
    scrollBars?.horizontal?.place(isDrawn ? horizontal : undefined, bottom);
    if (hasBareBar && scrollBars?.vertical) {
      const bar = scrollBars.vertical.draw(vertical, { x: width, y: 0, length: height }, focused);
      return overlayBlock(frame(content, width + 1, height), bar, width, 0);
    }
    if (!isDrawn) return content;
    const isAscii = `${border}`.startsWith("ascii") ||
      (currentTheme().ascii && !this.#options.border);
    const stroke = focused ? paint.focus : paint.border;
    const glyphs = borderSet(!focused ? border : isAscii ? ASCII_FOCUS : "heavy");
    const across = width + 2 * inset.x - 2;
    const edge = ({ left, line, right }: LineGlyphs, title: string, align: Align) =>
      drawTitledLine({ title, align, glyph: line, paintLine: stroke }, across, left, right);
    const footer = [subtitle?.text, status].filter(Boolean).join("  ");
    const [top, rows] = thumbOf(vertical, height), [left, columns] = thumbOf(horizontal, width);
    const padding = inset.x > 1 ? painter(backdrop)(spaces(inset.x - 1)) : "";
    const before = stroke(glyphs.walls.left) + padding;
    const wall = padding + stroke(glyphs.walls.right);
    const thumb = padding + stroke(thumbGlyph("vertical", isAscii));
    const framed = {
      width: across + 2,
      lines: [
        edge(glyphs.top, title && paint.title(sanitizeLine(title)), titleAlign),
        ...content.lines.map((line, y) =>
          before + line + (y >= top && y < top + rows ? thumb : wall)
        ),
        edge(glyphs.bottom, sanitizeLine(footer), !status && subtitle ? subtitle.align : "right"),
      ],
      regions: placeRegions(
        content,
        { x: 0, y: 0, width: across + 2, height: height + 2 },
        inset.x,
        1,
      ),
    };
    const level = {
      width: columns,
      lines: [stroke(thumbGlyph("horizontal", isAscii).repeat(columns))],
    };
    const block = overlayBlock(framed, level, left + inset.x, height + 1);
    const caret = content.caret && { x: content.caret.x + inset.x, y: content.caret.y + 1 };
    return { ...block, caret, hiddenLines: content.hiddenLines };
  }
}
