import { ANYTHING, checkOptions, oneOf } from "../core/check.ts";
import { described, type KeyEvent } from "../terminal/internal.ts";
import { ItemMenuView } from "./item_menu.ts";
import { ItemRows, type ItemRules } from "./item_rows.ts";
import { indexOfValue, valueOf } from "./items.ts";
import type { MenuSettings } from "./menu.ts";
import { itemMenuRules } from "./option_rules.ts";
import type { ItemMenu, ItemOptions, MenuItem, MenuOptions, ValueOf } from "./options.ts";
import { selectLayout } from "./select_layouts.ts";

/** A menu that answers with one value. */
export interface SelectMenu<Value = string> extends ItemMenu<Value, MenuItem<Value>> {}

/** Options for {@link selectMenu}. */
export interface SelectMenuOptions<Value = string, Item = unknown>
  extends MenuOptions<SelectMenu<Value>>, ItemOptions<Item> {
  /** The value that the cursor starts on. Defaults to the first. */
  value?: Value;
  /** `"horizontal"` puts the items in one row, where Left and Right move. Defaults to `"vertical"`. */
  layout?: "vertical" | "horizontal";
  /** `"buttons"` draws a box around each item. Defaults to `"list"`. */
  variant?: "list" | "buttons";
}

const RULES = {
  ...itemMenuRules(),
  value: ANYTHING,
  layout: oneOf("vertical", "horizontal"),
  variant: oneOf("list", "buttons"),
};

/** A select menu with unchecked options, which a list box and a combo box's list also are. */
export function makeSelectMenu<Value>(
  items: Iterable<unknown>,
  options:
    & MenuSettings
    & ItemRules<MenuItem>
    & Pick<SelectMenuOptions<unknown>, "value" | "layout" | "variant">,
): ItemMenuView<Value, MenuItem<Value>> {
  const rows = new ItemRows<MenuItem<Value>>(items, options);
  const horizontal = options.layout === "horizontal", boxed = options.variant === "buttons";
  const view = new ItemMenuView<Value, MenuItem<Value>>(options, rows, (menu) => {
    // In an app, Up and Down are left to move the focus.
    const step = (move: "up" | "down") => ({ key }: KeyEvent) =>
      (key !== move || !menu.host?.embedded) && menu.move(move);
    return {
      answersCursor: true,
      value: () => menu.current && valueOf(menu.current) as Value,
      take(value) {
        const index = indexOfValue(menu.items, value);
        menu.filter = undefined;
        menu.cursor = index;
      },
      row: (index) => rows.row(index),
      shortcut: (event) => menu.shortcut(event, () => menu.submit()),
      clicked: (again) => (again || boxed) && menu.submit(),
      drawBody: selectLayout(horizontal, boxed),
      actions: !horizontal ? undefined : {
        up: described("previous", { keys: ["left", "up", "ctrl+p"], run: step("up") }),
        down: described("next", { keys: ["right", "down", "ctrl+n"], run: step("down") }),
      },
    };
  });
  view.list.goTo(options.value === undefined ? undefined : indexOfValue(rows.items, options.value));
  return view;
}

/**
 * A menu that answers with one value. An item's `key` picks it at once.
 *
 * @param items Labels, or items with a label and a value.
 * @param options The header, the keys and the looks.
 * @returns The menu. Call `request()` to ask.
 */
export function selectMenu<const Item extends string | MenuItem>(
  items: Iterable<Item>,
  options: SelectMenuOptions<NoInfer<ValueOf<Item>>, NoInfer<Item>> = {},
): SelectMenu<ValueOf<Item>> {
  checkOptions(options, RULES);
  return makeSelectMenu<ValueOf<Item>>(items, options);
}
