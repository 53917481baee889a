// What other folders may use of menus/.
export {
  ambiguity,
  copyItem,
  indexOfValue,
  type ItemCopier,
  itemIdentity,
  itemsNamedBy,
  noteOrigin,
  valueOf,
} from "./items.ts";
export type { MenuKind, MenuRows, Row } from "./kind.ts";
export { type MenuSettings, MenuView, TAKE_VALUE } from "./menu.ts";
export {
  countRefusal,
  makeMultiSelectMenu,
  MULTI_SELECT_RULES,
  type MultiSelectItem,
  type MultiSelectMenuOptions,
  tickBox,
} from "./multi_select_menu.ts";
export { itemMenuRules, menuRules } from "./option_rules.ts";
export type { ItemOptions, Menu, MenuItem, MenuOptions, ValueOf } from "./options.ts";
export { makeSelectMenu, type SelectMenu } from "./select_menu.ts";
export {
  makeToggleMenu,
  type ToggleItem,
  type ToggleMenuOptions,
  type ToggleResult,
} from "./toggle_menu.ts";
export { makeTreeMenu, type TreeMenuOptions } from "./tree_menu.ts";
export { TREE_NODE } from "./tree_rows.ts";
