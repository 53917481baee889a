// What other folders may use of menus/.
export {
  type Bookmark,
  bookmarkAt,
  followBookmark,
  nearestIndex,
  NEIGHBOUR_REACH,
} from "./bookmark.ts";
export { copyItem, indexOfValue, type ItemCopier, likenessesTo, valueOf } from "./items.ts";
export { type MenuPort, type MenuRows, type Row, SHORT_LIST } from "./kind.ts";
export { indices, ListCursor, type Move, type Sequence } from "./list_cursor.ts";
export { type MenuSettings, MenuView } from "./menu.ts";
export { moveActions, MOVES } from "./moves.ts";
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
export { editQuery, queryLine } from "./query.ts";
export { makeSelectMenu, type SelectMenu } from "./select_menu.ts";
export {
  makeToggleMenu,
  type ToggleItem,
  type ToggleMenuOptions,
  type ToggleResult,
} from "./toggle_menu.ts";
export { makeTreeMenu, type TreeMenuOptions } from "./tree_menu.ts";
export { TREE_NODE } from "./tree_rows.ts";
