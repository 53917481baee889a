import { checkOptions, checkRange, INDEX, ITERABLE, LIMIT, quote } from "../core/check.ts";
import { countOf } from "../core/numbers.ts";
import { ItemRows, type ItemRules, withItems } from "./item_rows.ts";
import { valueOf } from "./items.ts";
import type { Look } from "./look.ts";
import { type MenuSettings, MenuView } from "./menu.ts";
import { itemMenuRules } from "./option_rules.ts";
import type { ItemMenu, ItemOptions, MenuItem, MenuOptions, ValueOf } from "./options.ts";
import type { Tick } from "./tree_ticks.ts";

/** A line of a multi-select menu. */
export interface MultiSelectItem<Value = unknown> extends MenuItem<Value> {
  /** Whether it is ticked. */
  checked?: boolean;
}

/** A menu that answers with the ticked values, in list order. */
export interface MultiSelectMenu<Value = string> extends ItemMenu<Value[], MultiSelectItem<Value>> {
  /** The ticked values. */
  readonly value: Value[];
}

/** Options for {@link multiSelectMenu}. */
export interface MultiSelectMenuOptions<Value = string, Item = unknown>
  extends MenuOptions<MultiSelectMenu<Value>, "toggle" | "all" | "none">, ItemOptions<Item> {
  /** The values that start ticked. */
  checked?: Iterable<Value>;
  /** Enter is refused with fewer ticks. */
  min?: number;
  /** Enter is refused with more ticks. */
  max?: number;
}

/** The rules of {@link MultiSelectMenuOptions}. */
export const MULTI_SELECT_RULES = {
  ...itemMenuRules("toggle", "all", "none"),
  checked: ITERABLE,
  min: INDEX,
  max: LIMIT,
};

function preset(items: readonly MultiSelectItem[], values: Set<unknown>): void {
  const unused = new Set(values);
  for (const item of items) {
    if (values.has(valueOf(item))) item.checked = true;
    unused.delete(valueOf(item));
  }
  for (const value of unused) {
    throw new RangeError(
      `Invalid "checked": expected values of the items, received ${quote(value)}`,
    );
  }
}

/** Why so many ticks are too few or too many. */
export function countRefusal(count: number, min = 0, max = Infinity): string | undefined {
  if (count < min) return `Choose at least ${countOf(min, "item")}`;
  return count > max ? `Choose at most ${countOf(max, "item")}` : undefined;
}

/** A tick box, and the space after it. */
export function tickBox({ glyphs, paint }: Look, tick: Tick): string {
  return `${tick === "unchecked" ? glyphs[tick] : paint.checked(glyphs[tick])} `;
}

/** A multi-select menu with unchecked options, which a list box with `multiple` also is. */
export function makeMultiSelectMenu<Value>(
  items: Iterable<unknown>,
  options:
    & MenuSettings
    & ItemRules<MenuItem>
    & Pick<MultiSelectMenuOptions<unknown>, "checked" | "min" | "max">,
): MenuView<Value[], number> & MultiSelectMenu<Value> {
  const { min, max, checked } = options;
  checkRange(min, max);
  const menu = new MenuView<Value[], number>(options);
  const rows = new ItemRows<MultiSelectItem<Value>>(menu, {
    ...options,
    adopt: (item, _, old) => void (old?.checked && (item.checked ??= true)),
  });
  const value = () => rows.items.filter((item) => item.checked).map(valueOf) as Value[];
  const toggle = () => {
    if (!rows.current) return;
    rows.current.checked = !rows.current.checked;
    menu.changed();
  };
  const setAll = (checked: boolean) => () => {
    rows.items.forEach((_, index) => {
      if (rows.shows(index) && rows.isSelectable(index)) rows.at(index).checked = checked;
    });
    menu.changed();
  };
  menu.kind = {
    rows,
    value,
    refusal: () => countRefusal(value().length, min, max),
    row: (index, _, look) => (
      {
        ...rows.row(index),
        prefix: tickBox(look, rows.at(index).checked ? "checked" : "unchecked"),
      }
    ),
    shortcut: (event) => rows.shortcut(event, toggle),
    clicked: toggle,
    actions: {
      toggle: {
        keys: ["space", "tab"],
        description: "Tick",
        run: (event) => !menu.isFocusKey(event) && toggle(),
      },
      all: { keys: ["a", "ctrl+a"], description: "Tick all", run: setAll(true) },
      none: { keys: "n", description: "Tick none", run: setAll(false) },
    },
  };
  rows.items = items;
  if (checked) preset(rows.items, new Set(checked));
  return withItems(menu, rows) as MenuView<Value[], number> & MultiSelectMenu<Value>;
}

/**
 * A menu that answers with any number of values. Space ticks, `a` ticks all and `n` none.
 *
 * @param items Labels, or items with a label and a value.
 * @param options What starts ticked, how many may be, and the options of every menu.
 * @returns The menu. Call `request()` to ask.
 */
export function multiSelectMenu<const Item extends string | MultiSelectItem>(
  items: Iterable<Item>,
  options: MultiSelectMenuOptions<ValueOf<Item>, NoInfer<Item>> = {},
): MultiSelectMenu<ValueOf<Item>> {
  checkOptions(options, MULTI_SELECT_RULES);
  return makeMultiSelectMenu<ValueOf<Item>>(items, options);
}
