// What other folders may use of menus/.
export {
  type Bookmark,
  bookmarkAt,
  followBookmark,
  nearestIndex,
  NEIGHBOUR_REACH,
} from "./bookmark.ts";
export { copyItem, indexOfValue, type ItemCopier, likenessesTo, valueOf } from "./items.ts";
export { indices, ListCursor, type Move, type Sequence } from "./list_cursor.ts";
export { moveActions, MOVES } from "./moves.ts";
export {
  makeMultiSelectMenu,
  MULTI_SELECT_RULES,
  type MultiSelectItem,
  type MultiSelectMenuOptions,
} from "./multi_select_menu.ts";
export { itemMenuRules, menuRules } from "./option_rules.ts";
export type { ItemOptions, Menu, MenuItem, MenuOptions, ValueOf } from "./options.ts";
export { editQuery, queryLine } from "./query.ts";
export { makeSelectMenu, type SelectMenu } from "./select_menu.ts";
