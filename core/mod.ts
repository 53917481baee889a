/**
 * Measuring, cutting and styling terminal text, and the contract through which tables, trees and
 * panels nest in one another.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { stringWidth, styled, truncate, wrap } from "@mullion/term/core";
 *
 * equal(stringWidth(styled("日本語 👩‍🚀", { fg: "red" })), 9);
 * equal(truncate("handbook", 5), "hand…");
 * equal(wrap("one two three", 7).join("|"), "one two|three");
 * ```
 *
 * @module
 */
export type { Border, BorderGlyphs, BorderName } from "./border.ts";
export type { Color, ColorDepth, ColorName } from "./color.ts";
export { sliceColumns, truncate, type TruncateOptions } from "./cut.ts";
export { stripAnsi } from "./escape.ts";
export { print, type PrintOptions, render, type RenderOptions } from "./render.ts";
export type {
  Block,
  Content,
  Measure,
  Point,
  Printable,
  Rect,
  Region,
  Renderable,
  Space,
} from "./renderable.ts";
export { sanitize } from "./sanitize.ts";
export { link, type Style, styled, type TextStyle } from "./style.ts";
export {
  type Align,
  graphemes,
  pad,
  stringWidth,
  type VerticalAlign,
  type WidthOptions,
} from "./width.ts";
export { wrap, type WrapOptions } from "./wrap.ts";
