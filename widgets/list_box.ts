// A list box is a menu that fills its room, and lists any values.
import { ANYTHING, BOOLEAN, checkOptions, FUNCTION, isObject } from "../core/check.ts";
import { valueText } from "../core/values.ts";
import {
  copyItem,
  type ItemCopier,
  itemMenuRules,
  type ItemOptions,
  makeMultiSelectMenu,
  makeSelectMenu,
  type Menu,
  type MenuItem,
  type MenuOptions,
  MULTI_SELECT_RULES,
  type MultiSelectItem,
  type MultiSelectMenuOptions,
} from "../menus/internal.ts";

/** What a list box answers for an item: its `value` if it has that and a `label`, or else itself. */
export type ListValue<Item> = Item extends { label: string; value: infer Value } ? Value : Item;

/** A scrolling list. It has all that a menu has. */
export interface ListBox<Item, Answer = ListValue<Item>> extends Menu<Answer> {
  /** The list's own lines. Set it to other items, as they would be given at first. */
  get items(): MultiSelectItem<ListValue<Item>>[];
  /** @ignore The getter documents both. */
  set items(items: Iterable<Item | MultiSelectItem<ListValue<Item>>>);
  /** Adds items to the end, at a cost that follows their number alone. */
  append(...items: (Item | MultiSelectItem<ListValue<Item>>)[]): void;
}

/** Options for {@link listBox}. */
export interface ListBoxOptions<Item> extends MenuOptions<ListBox<Item>>, ItemOptions<Item> {
  /** Gives an item's text. Defaults to its `label`, or to the item as text. */
  label?(item: Item): string;
  /** The value that the cursor starts on. Defaults to the first. */
  value?: ListValue<Item>;
  /** One item is chosen. */
  multiple?: false;
}

/** Options for a {@link listBox} in which any number of items are ticked. */
export interface MultipleListBoxOptions<Item>
  extends
    MenuOptions<ListBox<Item, ListValue<Item>[]>, "toggle" | "all" | "none">,
    Pick<MultiSelectMenuOptions<ListValue<Item>>, "checked" | "min" | "max">,
    Pick<ListBoxOptions<Item>, "label" | "itemKey"> {
  /** Adds tick boxes. */
  multiple: true;
}

const OWN_RULES = { label: FUNCTION, multiple: BOOLEAN };

/** Tells a list's own lines from items, when they are given back to it. */
class Line implements MenuItem {
  constructor(readonly label: string, readonly value: unknown) {}
}

function copierFor(labelOf: ((item: unknown) => string) | undefined): ItemCopier {
  return (given, index) => {
    if (given instanceof Line) return Object.assign(new Line(given.label, given.value), given);
    if (!isObject(given) || typeof given.label !== "string") {
      return new Line(valueText(labelOf ? labelOf(given) : given), given);
    }
    const line = new Line(valueText(labelOf?.(given) ?? given.label), given);
    // An object that is no more than labelled may mean anything by `key` or `hint`.
    if (!("value" in given)) return Object.assign(line, { disabled: given.disabled === true });
    return Object.assign(line, copyItem(given, index), { label: line.label });
  };
}

/**
 * A scrolling list that fills its room. `change` gives the item that the cursor is on.
 *
 * @param items Any values: text, objects of your own, or a menu's items.
 * @param options How items are labelled, and the options of every menu.
 * @returns The widget.
 */
export function listBox<Item>(items: Iterable<Item>, options?: ListBoxOptions<Item>): ListBox<Item>;
/**
 * A scrolling list in which Space ticks. `change` gives the ticked items.
 *
 * @param items Any values: text, objects of your own, or a menu's items.
 * @param options `multiple`, how items are labelled, and the options of a multi-select menu.
 * @returns The widget.
 */
export function listBox<Item>(
  items: Iterable<Item>,
  options: MultipleListBoxOptions<Item>,
): ListBox<Item, ListValue<Item>[]>;
export function listBox(
  items: Iterable<unknown>,
  options: ListBoxOptions<unknown> | MultipleListBoxOptions<unknown> = {},
): ListBox<unknown> {
  const rules = options?.multiple ? MULTI_SELECT_RULES : { ...itemMenuRules(), value: ANYTHING };
  checkOptions(options, { ...rules, ...OWN_RULES });
  const settings = { ...options, fills: true, copier: copierFor(options.label) };
  return (options.multiple ? makeMultiSelectMenu : makeSelectMenu)(items, settings);
}
