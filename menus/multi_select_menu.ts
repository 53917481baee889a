import {
  ANYTHING,
  arrayOf,
  check,
  checkOptions,
  checkRange,
  INDEX,
  ITERABLE,
  LIMIT,
} from "../core/check.ts";
import { words } from "../core/style.ts";
import type { Tick, Ticks } from "../kit/internal.ts";
import { described } from "../terminal/internal.ts";
import { ItemMenuView } from "./item_menu.ts";
import { ItemRows, type ItemRules } from "./item_rows.ts";
import { itemsNamedBy, valueOf } from "./items.ts";
import type { Look } from "./look.ts";
import type { MenuSettings } from "./menu.ts";
import { itemMenuRules } from "./option_rules.ts";
import type { ItemMenu, ItemOptions, MenuItem, MenuOptions, ValueOf } from "./options.ts";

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

/** A tick is kept on its item, where the user may read and set it. */
const OWN_TICKS: Ticks<MultiSelectItem> = {
  of: ({ checked }) => checked ? "checked" : "unchecked",
  set: (item, ticked) => void (item.checked = ticked),
};

/** Why so many ticks are too few or too many. */
export function countRefusal(count: number, min = 0, max = Infinity): string | undefined {
  if (count < min) return words().chooseAtLeast(min);
  return count > max ? words().chooseAtMost(max) : undefined;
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
): ItemMenuView<Value[], MultiSelectItem<Value>> & MultiSelectMenu<Value> {
  const { min, max, checked } = options;
  checkRange(min, max);
  const rows = new ItemRows<MultiSelectItem<Value>>(items, {
    ticks: OWN_TICKS,
    ...options,
    adopt: (item, _, old) => void (old?.checked && (item.checked ??= true)),
  });
  if (checked) {
    const named = itemsNamedBy("checked", rows.items);
    for (const value of new Set(checked)) for (const item of named(value)) item.checked = true;
  }
  const value = () => rows.items.filter((item) => item.checked).map(valueOf) as Value[];
  const view = new ItemMenuView<Value[], MultiSelectItem<Value>>(options, rows, (menu) => {
    const toggle = () => void (menu.list.toggle() && menu.changed());
    const setAll = (ticked: boolean) => () => {
      menu.list.tickAll(ticked);
      menu.changed();
    };
    return {
      value,
      take(values) {
        check("value", values, arrayOf(ANYTHING));
        const ticked = new Set((values as unknown[]).flatMap(itemsNamedBy("value", menu.items)));
        for (const item of menu.items) item.checked = ticked.has(item);
      },
      refusal: () => countRefusal(value().length, min, max),
      row: (index, _, look) => ({
        ...rows.row(index),
        prefix: tickBox(look, rows.ticks!.of(index)),
      }),
      shortcut: (event) => menu.shortcut(event, toggle),
      clicked: toggle,
      actions: {
        toggle: described("tick", {
          keys: ["space", "tab"],
          run: (event) => !menu.isFocusKey(event) && toggle(),
        }),
        all: described("tickAll", { keys: ["a", "ctrl+a"], run: setAll(true) }),
        none: described("tickNone", { keys: "n", run: setAll(false) }),
      },
    };
  });
  view.refresh();
  return view as typeof view & MultiSelectMenu<Value>;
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
