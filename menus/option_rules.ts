// What the options of a menu may be.
import { BOOLEAN, either, FUNCTION, numberRule, oneOf, type Rules } from "../core/check.ts";
import { CONTENT } from "../core/layout.ts";
import { keymapRule } from "../terminal/internal.ts";
import { GLYPHS, MENU_STYLES } from "./look.ts";
import { MOVES } from "../kit/internal.ts";
import type { ItemOptions, MenuOptions } from "./options.ts";

/** The rules of the common options, for a menu that adds these actions. */
export function menuRules(...actions: string[]): Rules<MenuOptions<unknown>> {
  return {
    header: either(CONTENT, FUNCTION),
    pageSize: numberRule(
      "a whole number of 1 or more, or Infinity",
      (n) => n === Infinity || (Number.isInteger(n) && n > 0),
    ),
    wrap: BOOLEAN,
    charset: oneOf("unicode", "ascii"),
    glyphs: GLYPHS,
    styles: MENU_STYLES,
    keymap: keymapRule(...MOVES, "submit", "cancel", "filter", ...actions),
    clearOnExit: BOOLEAN,
    onKey: FUNCTION,
  };
}

/** The same, for a menu of items. */
export function itemMenuRules(
  ...actions: string[]
): Rules<MenuOptions<unknown> & ItemOptions<never>> {
  return { ...menuRules(...actions), itemKey: FUNCTION };
}
