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
export type { Border, BorderGlyphs, BorderName } from "./style/border.ts";
export type { Color, ColorDepth, ColorName } from "./style/color.ts";
export { sliceColumns, truncate, type TruncateOptions } from "./text/cut.ts";
export { stripAnsi } from "./text/escape.ts";
export { print, type PrintOptions, render, type RenderOptions } from "./output/render.ts";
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
} from "./layout/renderable.ts";
export { themed } from "./layout/themed.ts";
export type { Theme, ThemeGlyphs, ThemeStyles } from "./style/theme.ts";
export type { ThemeWords } from "./style/words.ts";
export { setTheme, themes } from "./style/theming.ts";
export { sanitize } from "./text/sanitize.ts";
export { link, type Style, styled, type TextStyle } from "./style/style.ts";
export {
  type Align,
  graphemes,
  pad,
  stringWidth,
  type VerticalAlign,
  type WidthOptions,
} from "./text/width.ts";
export { wrap, type WrapOptions } from "./text/wrap.ts";
