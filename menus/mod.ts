/**
 * Select, multi-select, toggle and tree menus. Each prints as it would appear, asks with
 * `request()`, and also works as a widget in an app.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { toggleMenu } from "@mullion/term/menus";
 *
 * const menu = toggleMenu(["tea", { label: "jam", state: "n" }], { states: ["y", "n"] });
 * equal(menu.toString(), " → [y] tea\n   [n] jam");
 * ```
 *
 * @module
 */
export {
  type MultiSelectItem,
  type MultiSelectMenu,
  multiSelectMenu,
  type MultiSelectMenuOptions,
} from "./multi_select_menu.ts";
export type * from "./options.ts";
export { type SelectMenu, selectMenu, type SelectMenuOptions } from "./select_menu.ts";
export {
  type ToggleItem,
  type ToggleMenu,
  toggleMenu,
  type ToggleMenuMaker,
  toggleMenuMaker,
  type ToggleMenuOptions,
  type ToggleResult,
  type ToggleState,
} from "./toggle_menu.ts";
export { type TreeMenu, treeMenu, type TreeMenuEvents, type TreeMenuOptions } from "./tree_menu.ts";
