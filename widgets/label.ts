import { BOOLEAN, check, checkOptions, either, type Rules, shape } from "../core/check.ts";
import {
  alignBlock,
  type Block,
  clipBlock,
  CONTENT,
  type Content,
  type Measure,
  measureChild,
  paintBlock,
  type Renderable,
  renderChild,
  type Space,
  Text,
  toRenderable,
} from "../core/layout.ts";
import { STYLE, type Style } from "../core/style.ts";
import { ALIGN, type Align } from "../core/text.ts";
import { panel, PANEL_RULES, type PanelOptions } from "../panels/internal.ts";
import { Control } from "../terminal/internal.ts";
import type { Widget } from "./widget.ts";

/** Options for {@link label}. */
export interface LabelOptions {
  /** Where the text stands in the width that it is offered. Defaults to `"left"`. */
  align?: Align;
  /** The style of the text. A background fills the width that it is offered. */
  style?: Style;
  /** What happens to text that is too wide. Defaults to `"wrap"`. */
  overflow?: "wrap" | "truncate";
  /** Puts it in a panel, which may have options of its own. */
  panel?: boolean | PanelOptions;
}

/** Text that can change. It never takes the focus. */
export interface Label extends Widget {
  /** What it shows. */
  text: Content;
  /** Shows other text, or any renderable. Options that are given replace its own. */
  setText(text: Content, options?: LabelOptions): void;
}

const RULES: Rules<LabelOptions> = {
  align: ALIGN,
  style: STYLE,
  overflow: PANEL_RULES.overflow,
  panel: either(BOOLEAN, shape(PANEL_RULES)),
};

/** The one label. */
class LabelView extends Control implements Label {
  readonly fitsAnyWidth = true;
  #text: Content = "";
  #options: LabelOptions = {};
  #content: Renderable = toRenderable("");

  constructor(text: Content, options: LabelOptions) {
    super();
    this.setText(text, options);
  }

  override get focusable(): boolean {
    return false;
  }

  get grow(): { width?: boolean; height?: boolean } {
    const { align = "left", style } = this.#options, inner = this.#content.grow;
    const hasBackground = typeof style === "object" && (style.bg !== undefined || !!style.inverse);
    return { ...inner, width: inner?.width || align !== "left" || hasBackground };
  }

  get text(): Content {
    return this.#text;
  }

  set text(text: Content) {
    this.setText(text);
  }

  setText(text: Content, changes: LabelOptions = {}): void {
    check("text", text, CONTENT);
    checkOptions(changes, RULES);
    const { panel: framed, align, style, overflow } = this.#options = {
      ...this.#options,
      ...changes,
    };
    this.#text = text;
    this.#content = framed
      ? panel(text, { width: "fill", align, style, overflow, ...framed === true ? {} : framed })
      : toRenderable(text, overflow);
    this.redraw();
  }

  protected widths(height: number | undefined): Measure {
    return measureChild(this.#content, height);
  }

  protected draw(space: Space): Block {
    const { align = "left", style, panel: framed } = this.#options, content = this.#content;
    if (framed) return clipBlock(renderChild(content, space), space.width, space.height);
    const full = this.grow.width && space.width < Infinity ? space.width : undefined;
    if (content instanceof Text) {
      const width = full ?? Math.min(content.width, space.width);
      return paintBlock(content.draw(width, space.height, align), style);
    }
    const block = renderChild(content, space);
    return paintBlock(alignBlock(block, full ?? block.width, align), style);
  }
}

/**
 * Text, plain or styled, that can change while it is on the screen.
 *
 * @param text Text, or any renderable.
 * @param options Alignment, style and a panel.
 * @returns The widget.
 */
export function label(text: Content = "", options: LabelOptions = {}): Label {
  return new LabelView(text, options);
}
