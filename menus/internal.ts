// What other folders may use of menus/.
export { copyItem, indexOfValue, type ItemCopier, valueOf } from "./item_menu.ts";
export { indices, ListCursor, type Move, type Sequence } from "./list_cursor.ts";
export { moveActions, MOVES } from "./moves.ts";
export {
  MULTI_SELECT_RULES,
  type MultiSelectItem,
  type MultiSelectMenuOptions,
  MultiSelectMenuView,
} from "./multi_select_menu.ts";
export { menuRules } from "./option_rules.ts";
export type { Menu, MenuItem, MenuOptions, ValueOf } from "./options.ts";
export { editQuery, queryLine } from "./query.ts";
export { SelectMenuView } from "./select_menu.ts";
