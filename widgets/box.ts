// The border around a widget, which shows the focus and how far its content has scrolled.
import { checkArea, type Rules, STRING } from "../core/check.ts";
import { type Block, currentTheme, overlayBlock, type Point, type Space } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import { BORDER, type Border, type BorderGlyphs, type Style } from "../core/style.ts";
import { ALIGN, type Align, sanitizeLine } from "../core/text.ts";
import { panel } from "../panels/internal.ts";
import { type Paints, WIDGET_RULES, type WidgetOptions } from "./widget.ts";

/** The options of a widget that has a border. */
export interface BoxOptions extends WidgetOptions {
  /** Defaults to the theme's, or `"rounded"`. It turns heavy while the focus is inside. `"none"` takes no room. */
  border?: Border;
  /** Text set into the top border. */
  title?: string;
  /** Where the title stands. */
  titleAlign?: Align;
}

/** The rules of {@link BoxOptions}. */
export const BOX_RULES: Rules<BoxOptions> = {
  ...WIDGET_RULES,
  border: BORDER,
  title: STRING,
  titleAlign: ALIGN,
};

/** The options of a widget that takes the room it is offered, unless it is given a size. */
export interface SizeOptions {
  /** Columns, with the border. Defaults to what is offered. */
  width?: number;
  /** Rows, with the border. Defaults to what is offered. */
  height?: number;
}

/** Such a widget grows in each direction in which it has no size. */
export function growthFor({ width, height }: SizeOptions): { width: boolean; height: boolean } {
  checkArea(width, height);
  return { width: width === undefined, height: height === undefined };
}

/** Which part of something longer is in view. */
export interface Extent {
  first: number;
  shown: number;
  total: number;
}

/** What a box shows besides its content. */
export interface BoxState {
  focused: boolean;
  /** Clean text for the right of the bottom border. */
  status?: string;
  vertical?: Extent;
  horizontal?: Extent;
  /** The style of the padding. */
  backdrop?: Style;
}

// deno-fmt-ignore
const ASCII_FOCUS: BorderGlyphs = {
  horizontal: "=", vertical: "|", topLeft: "#", topRight: "#", bottomLeft: "#", bottomRight: "#",
};

/** Where a scroll bar's thumb lies on its track. It touches an end only when the view does. */
export function thumbOf(extent: Extent | undefined, track: number): [start: number, size: number] {
  if (!extent || extent.shown >= extent.total || track < 1) return [0, 0];
  const { first, shown, total } = extent;
  const size = clamp(Math.round(track * shown / total), 1, track - 1), travel = track - size;
  const isBetween = first > 0 && first + shown < total && travel > 1;
  const start = Math.round(travel * first / (total - shown));
  return [isBetween ? clamp(start, 1, travel - 1) : clamp(start, 0, travel), size];
}

/** A border for a space. In one that is too small, the border gives way to the content. */
export class Box {
  /** Where the content begins. */
  readonly inset: Point;
  /** The room for the content. */
  readonly inner: Space;
  readonly #options: BoxOptions;
  readonly #border: Border;

  constructor(options: BoxOptions, { width, height, fill }: Space) {
    this.#border = options.border ?? currentTheme().border("rounded");
    const drawn = this.#border !== "none" && width >= 4 && (height ?? Infinity) >= 3;
    const { x, y } = this.inset = drawn ? { x: width >= 8 ? 2 : 1, y: 1 } : { x: 0, y: 0 };
    this.inner = { width: width - 2 * x, height: height && height - 2 * y, fill };
    this.#options = options;
  }

  /** The columns that a border and its padding take when there is room. */
  static margin(options: BoxOptions): number {
    return 2 * new Box(options, { width: Infinity }).inset.x;
  }

  /** Draws the border around a block that fits the inner space. */
  draw(
    content: Block,
    paint: Paints,
    { focused, status, vertical, horizontal, backdrop }: BoxState,
  ): Block {
    const { inset } = this, { title = "", titleAlign } = this.#options, border = this.#border;
    if (inset.y === 0) return content;
    const isAscii = `${border}`.startsWith("ascii") ||
      (currentTheme().ascii && !this.#options.border);
    const stroke = focused ? paint.focus : paint.border;
    const { width } = content, height = content.lines.length;
    const empty = panel([], {
      width: width + 2 * inset.x,
      height: height + 2,
      border: !focused ? border : isAscii ? ASCII_FOCUS : "heavy",
      borderStyle: stroke,
      style: backdrop,
      titleStyle: {},
      title: paint.title(sanitizeLine(title)),
      titleAlign,
      subtitle: status,
      subtitleAlign: "right",
    }).render({ width: Infinity });
    let block = overlayBlock(empty, content, inset.x, 1);
    const [top, rows] = thumbOf(vertical, height), [left, columns] = thumbOf(horizontal, width);
    const upright = { width: 1, lines: new Array<string>(rows).fill(stroke(isAscii ? "#" : "█")) };
    block = overlayBlock(block, upright, block.width - 1, top + 1);
    const level = { width: columns, lines: [stroke((isAscii ? "#" : "■").repeat(columns))] };
    block = overlayBlock(block, level, left + inset.x, height + 1);
    const caret = content.caret && { x: content.caret.x + inset.x, y: content.caret.y + 1 };
    return { ...block, caret, hiddenLines: content.hiddenLines };
  }
}
