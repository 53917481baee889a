// The base of the menus whose rows are a list of items.
import { check, INTEGER, isObject, ITERABLE, quote, quoteAll, STRING } from "../core/check.ts";
import { clamp } from "../core/numbers.ts";
import type { Search } from "../core/search.ts";
import { KEY, type KeyEvent, keyName, normalizeKey } from "../terminal/internal.ts";
import { indices, lazySequence, type Sequence } from "./list_cursor.ts";
import { type AnyMenuOptions, MenuView, type Row } from "./menu.ts";
import type { ItemMenu, MenuItem } from "./options.ts";

/** The value that an item answers with. */
export function valueOf(item: MenuItem): unknown {
  return "value" in item ? item.value : item.label;
}

/** The first item that has a value. It throws, and lists the values, if none has. */
export function indexOfValue(items: readonly MenuItem[], value: unknown): number {
  const index = items.findIndex((item) => Object.is(valueOf(item), value));
  if (index >= 0) return index;
  const known = quoteAll(items.map(valueOf));
  throw new RangeError(`Invalid "value": expected one of ${known}, received ${quote(value)}`);
}

/** Makes a menu's own copy of an item as it was given. */
export type ItemCopier = (given: unknown, index: number) => MenuItem;

/** Checks and copies a label or a {@link MenuItem}. */
export function copyItem(given: unknown, index: number): MenuItem {
  const item = (isObject(given) ? { ...given } : { label: given }) as MenuItem;
  // The names are only spelled out for an item that is wrong: there may be a million.
  if (typeof item.label !== "string") {
    check(`items[${index}]${isObject(given) ? ".label" : ""}`, item.label, STRING);
  }
  if (item.hint !== undefined) check(`items[${index}].hint`, item.hint, STRING);
  if (item.key !== undefined) check(`items[${index}].key`, item.key, KEY);
  return item;
}

/** A menu of items. A subclass sets `items` once its own fields are ready. */
export abstract class ItemMenuView<Answer, Item extends MenuItem> extends MenuView<Answer, number>
  implements ItemMenu<Answer, Item> {
  readonly #copier: ItemCopier;
  #items: Item[] = [];
  /** The index of each item that has a key, as of when there were `#knownLength` items. */
  #shortcuts = new Map<string, number>();
  #knownLength = 0;

  constructor(options: AnyMenuOptions, copier: ItemCopier = copyItem) {
    super(options);
    this.#copier = copier;
  }

  /** Completes the menu's own copy of an item. */
  protected adopt(_item: Item, _index: number): void {}

  /** Acts on the item whose key was pressed, which the cursor is now on. */
  protected picked(): void {}

  #copy(given: unknown, index: number): Item {
    const item = this.#copier(given, index) as Item;
    this.adopt(item, index);
    return item;
  }

  get items(): Item[] {
    return this.#items;
  }

  set items(items: Iterable<string | Item>) {
    check("items", items, ITERABLE);
    const copies = Array.from(items, (item, index) => this.#copy(item, index));
    this.#index(copies);
    this.#items = copies;
    this.#refind();
    this.redraw();
  }

  #index(items: Item[]): void {
    const shortcuts = new Map<string, number>();
    items.forEach((item, index) => {
      if (typeof item === "string") items[index] = this.#copy(item, index);
      const key = item.key && normalizeKey(item.key);
      if (key && shortcuts.has(key)) {
        throw new RangeError(`Cannot make the menu: two items have the key ${quote(item.key)}`);
      }
      if (key) shortcuts.set(key, index);
    });
    this.#shortcuts = shortcuts;
    this.#knownLength = items.length;
  }

  #refind(): void {
    const { place } = this.list, { length } = this.#items;
    this.list.place = place === undefined || length === 0 ? undefined : Math.min(place, length - 1);
    this.refilter();
  }

  protected sync(): void {
    if (this.#items.length !== this.#knownLength) {
      this.#index(this.#items);
      this.#refind();
    }
    const { place } = this.list;
    if (place === undefined || !this.isSelectable(place)) this.list.jumpTo(place);
  }

  /** The item that the cursor is on. */
  protected get current(): Item | undefined {
    return this.#items[this.list.place ?? -1];
  }

  get cursor(): number {
    this.sync();
    return this.list.place ?? -1;
  }

  set cursor(index: number) {
    check("cursor", index, INTEGER);
    this.sync();
    if (this.#items.length === 0) return;
    const place = clamp(index, 0, this.#items.length - 1);
    if (this.search && !this.search.matches(this.#items[place].label)) this.filter = undefined;
    this.list.jumpTo(place);
    this.redraw();
  }

  /** The indices of the items that the filter lets through. */
  protected *matching(search: Search | undefined): Iterable<number> {
    for (let index = 0; index < this.items.length; index++) {
      if (!search || search.matches(this.items[index].label)) yield index;
    }
  }

  protected rows(search: Search | undefined): Sequence<number> {
    return search ? lazySequence(this.matching(search)) : indices(() => this.items.length);
  }

  protected override isSelectable(index: number): boolean {
    return !this.#items[index].disabled;
  }

  protected row(index: number): Row {
    const { label, hint, disabled } = this.#items[index];
    return { label, hint, disabled };
  }

  protected override shortcut(event: KeyEvent): boolean {
    const name = keyName(event), known = this.#shortcuts.get(name);
    if (known === undefined) return false;
    // The items may have been sorted in place.
    if (normalizeKey(this.#items[known].key ?? "") !== name) this.#index(this.#items);
    const index = this.#shortcuts.get(name);
    if (index === undefined || !this.isSelectable(index)) return index !== undefined;
    this.cursor = index;
    this.picked();
    return true;
  }
}
