// The rows of a menu that lists items.
import { check, INTEGER, isObject, ITERABLE, quote } from "../core/check.ts";
import { clamp } from "../core/numbers.ts";
import type { Search } from "../core/search.ts";
import { ArraySource, type Change, SHORT_LIST, type Ticks } from "../kit/internal.ts";
import { type KeyEvent, keyName, normalizeKey } from "../terminal/internal.ts";
import { copyItem, type ItemCopier, itemIdentity, noteOrigin } from "./items.ts";
import type { MenuRows, Row } from "./kind.ts";
import type { ItemOptions, MenuItem } from "./options.ts";

/** What a kind of menu adds to its items. */
export interface ItemRules<Item> extends ItemOptions<never> {
  copier?: ItemCopier;
  /** Completes the menu's own copy. `old` is the item with its `itemKey` in the last list. */
  adopt?(item: Item, index: number, old: Item | undefined): void;
  /** Whether an item that is not disabled is inert all the same. */
  isInert?(item: Item): boolean;
  /** Whether a filter lets an item through. By default, its label says. */
  matches?(item: Item, search: Search): boolean;
  /** Where the items' ticks are. */
  ticks?: Ticks<Item>;
}

/** The menu's own copies of items, which the user may replace, add to, or change in place. */
export class ItemRows<Item extends MenuItem> extends ArraySource<Item> implements MenuRows<number> {
  readonly nowhere = -1;
  readonly ticks: Ticks<number> | undefined;
  readonly #rules: ItemRules<Item>;
  /** The index of each item that has a key, as of when there were `#indexed` items. */
  #shortcuts = new Map<string, number>();
  #indexed = 0;

  constructor(items: Iterable<unknown>, rules: ItemRules<Item>) {
    super(itemIdentity(rules.itemKey));
    const { ticks } = this.#rules = rules;
    this.ticks = ticks && {
      of: (index) => ticks.of(this.at(index)),
      set: (index, ticked) => ticks.set(this.at(index), ticked),
    };
    this.assign(items);
  }

  /** The item at an index. A label that was put there in place becomes one. */
  override at(index: number): Item {
    const item = this.items[index];
    return typeof item === "string" ? this.items[index] = this.#take([item], index)[0] : item;
  }

  /** Checks and copies items that will stand from `first` on, in place of `olds`. */
  #take(given: Iterable<unknown>, first: number, olds: readonly Item[] = []): Item[] {
    const { copier = copyItem, adopt, itemKey } = this.#rules;
    const items = Array.from(given, (one, index) => {
      const item = copier(one, first + index) as Item;
      if (itemKey || isObject(one)) noteOrigin(item, one);
      return item;
    });
    if (!adopt) return items;
    const paired = itemKey && olds.length > 0 ? this.identity.pair(olds, items) : undefined;
    items.forEach((item, index) => adopt(item, first + index, paired && olds[paired[index] ?? -1]));
    return items;
  }

  /** Adds the keys of items that will stand from `first` on. */
  #index(items: readonly Item[], first: number, shortcuts: Map<string, number>): void {
    const added = new Map<string, number>();
    items.forEach((item, index) => {
      const key = item.key && normalizeKey(item.key);
      if (key && (shortcuts.has(key) || added.has(key))) {
        throw new RangeError(`Cannot make the menu: two items have the key ${quote(item.key)}`);
      }
      if (key) added.set(key, first + index);
    });
    for (const [key, index] of added) shortcuts.set(key, index);
    [this.#shortcuts, this.#indexed] = [shortcuts, first + items.length];
  }

  #reindex(): void {
    for (let index = 0; index < this.length; index++) this.at(index);
    this.#index(this.items, 0, new Map());
  }

  /** Takes a new list. */
  assign(given: Iterable<unknown>): void {
    check("items", given, ITERABLE);
    const items = this.#take(given, 0, this.items);
    this.#index(items, 0, new Map());
    this.replace(items);
  }

  /** Adds items to the end. */
  append(given: readonly unknown[]): void {
    const items = this.#take(given, this.length);
    this.#index(items, this.length, this.#shortcuts);
    for (const item of items) this.push(item);
  }

  override poll(): Change {
    if (this.length !== this.#indexed) this.#reindex();
    return super.poll();
  }

  matcher(search: Search): (index: number) => number | undefined {
    const { matches } = this.#rules;
    return matches
      ? (index) => matches(this.at(index), search) ? 0 : undefined
      : (index) => search.grade(this.at(index).label);
  }

  placeFor(index: number): number | undefined {
    check("cursor", index, INTEGER);
    return this.length === 0 ? undefined : clamp(index, 0, this.length - 1);
  }

  isSelectable(index: number): boolean {
    const item = this.at(index);
    return item !== undefined && !item.disabled && !this.#rules.isInert?.(item);
  }

  row(index: number): Row {
    const { label, cells, hint, disabled } = this.at(index);
    return { label, cells, hint, disabled };
  }

  /** The index of the item that has a key. */
  withKey(event: KeyEvent): number | undefined {
    const name = keyName(event), known = this.#shortcuts.get(name);
    // The items may have been changed in place.
    const isStale = known === undefined
      ? this.length <= SHORT_LIST
      : normalizeKey(this.at(known).key ?? "") !== name;
    if (isStale) this.#reindex();
    return this.#shortcuts.get(name);
  }
}
