/**
 * The parts that the built-in widgets are made of, for writing your own: the theme, a list model, a
 * text model, a border, and a base with events and keys. It is not in the root.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { currentTheme, listModel, textBlock, widget } from "@mullion/term/kit";
 * import { TestTerminal } from "@mullion/term/terminal/testing";
 *
 * const list = listModel(["small", "medium", "large"]);
 * const size = widget({
 *   get value() {
 *     return list.value;
 *   },
 * }, {
 *   bindings: list.bindings,
 *   handle: (event) => list.handle(event),
 *   render(space) {
 *     const { paint } = currentTheme(), { rows } = list.page(space.height ?? 3);
 *     return textBlock(rows.map((row) => row.active ? paint("active", row.label) : row.label), space);
 *   },
 * });
 *
 * const terminal = new TestTerminal(), answer = size.request({ terminal });
 * terminal.press("down", "enter");
 * equal(await answer, "medium");
 * ```
 *
 * @module
 */
export {
  drawContent,
  measureContent,
  overlayBlock,
  sizeBlock,
  stackBlocks,
  textBlock,
} from "./blocks.ts";
export type { BorderOptions } from "./border.ts";
export { type BorderState, box, type FittedBorder } from "./box.ts";
export { type KeyInForce, keysInForce } from "./keys.ts";
export { listModel } from "./list_model.ts";
export type { ListModel, ListModelOptions, ListOrder, ListPage } from "./list_options.ts";
export { type Matcher, matcher, type MatcherOptions } from "./matcher.ts";
export { checkOptions, type OptionRule } from "./options.ts";
export type { ScrollExtent } from "./scroll_bar.ts";
export { type Scroller, scroller } from "./scroller.ts";
export { type TextModel, textModel, type TextModelOptions } from "./text_model.ts";
export { currentTheme, type ThemeInForce, whenShown } from "./theme.ts";
export { backgroundTimer } from "./timer.ts";
export { type CustomWidget, type CustomWidgetEvents, widget, type WidgetParts } from "./widget.ts";
