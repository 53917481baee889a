// The rows of a menu that lists items, with a cursor that stays on its item.
import { check, INTEGER, isObject, ITERABLE, quote } from "../core/check.ts";
import { isDrawing } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import type { Search } from "../core/search.ts";
import { type KeyEvent, keyName, normalizeKey, withMembers } from "../terminal/internal.ts";
import { type Bookmark, bookmarkAt, followBookmark, nearestIndex } from "./bookmark.ts";
import { copyItem, finderByKey, type ItemCopier, likenessesTo, noteSource } from "./items.ts";
import { type MenuPort, type MenuRows, type Row, SHORT_LIST } from "./kind.ts";
import { ListCursor } from "./list_cursor.ts";
import type { MenuView } from "./menu.ts";
import type { ItemMenu, ItemOptions, MenuItem } from "./options.ts";

/** What a kind of menu adds to its items. */
export interface ItemRules<Item> extends ItemOptions<never> {
  copier?: ItemCopier;
  /** Completes the menu's own copy. `old` is the item with its `itemKey` in the last list. */
  adopt?(item: Item, index: number, old: Item | undefined): void;
  /** Whether an item that is not disabled is inert all the same. */
  isInert?(item: Item): boolean;
  /** Whether a filter lets an item through. By default, its label says. */
  matches?(item: Item, search: Search): boolean;
}

const NEIGHBOURS = 8;

/** Items that the user may replace, add to, or change in place. */
export class ItemRows<Item extends MenuItem> implements MenuRows<number> {
  readonly list: ListCursor<number>;
  readonly #menu: MenuPort;
  readonly #rules: ItemRules<Item>;
  #items: Item[] = [];
  /** The index of each item that has a key, as of when there were `#knownLength` items. */
  #shortcuts = new Map<string, number>();
  #knownLength = 0;
  #mark: Bookmark<Item> | undefined;
  #wasEmptied = false;
  /** From an index, and from its complement going up, to the next match. It spares long searches. */
  readonly #leaps = new Map<number, number | undefined>();

  constructor(menu: MenuPort, rules: ItemRules<Item>) {
    this.#menu = menu;
    this.#rules = rules;
    this.list = new ListCursor({
      first: () => this.#leap(-1, 1),
      last: () => this.#leap(this.#items.length, -1),
      next: (index) => this.#leap(index, 1),
      previous: (index) => this.#leap(index, -1),
    }, (index) => this.isSelectable(index));
  }

  /** The item at an index. A label that was put there in place becomes one. */
  at(index: number): Item {
    const item = this.#items[index];
    return typeof item === "string" ? this.#items[index] = this.#copy(item, index) : item;
  }

  /** The item that the cursor is on. */
  get current(): Item | undefined {
    return this.list.place === undefined ? undefined : this.at(this.list.place);
  }

  /** Whether the filter lets an item through. */
  shows(index: number, search: Search | undefined = this.#menu.search): boolean {
    return !search ||
      (this.#rules.matches?.(this.at(index), search) ?? search.matches(this.at(index).label));
  }

  #leap(from: number, step: 1 | -1): number | undefined {
    const { length } = this.#items, key = step > 0 ? from + 1 : ~from;
    const known = this.#leaps.get(key);
    if (this.#leaps.has(key) && (known === undefined || this.shows(known))) return known;
    let index = from + step;
    while (index >= 0 && index < length && !this.shows(index)) index += step;
    const found = index >= 0 && index < length ? index : undefined;
    if (index !== from + step) this.#leaps.set(key, found);
    return found;
  }

  #copy(given: unknown, index: number, oldOf?: (item: Item) => Item | undefined): Item {
    const { copier = copyItem, adopt, itemKey } = this.#rules, item = copier(given, index) as Item;
    if (itemKey || isObject(given)) noteSource(item, given);
    adopt?.(item, index, oldOf?.(item));
    return item;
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
    [this.#shortcuts, this.#knownLength] = [shortcuts, first + items.length];
    this.#leaps.clear();
  }

  #reindex(): void {
    for (let index = 0; index < this.#items.length; index++) this.at(index);
    this.#index(this.#items, 0, new Map());
  }

  get items(): Item[] {
    return this.#items;
  }

  set items(items: Iterable<unknown>) {
    check("items", items, ITERABLE);
    const { itemKey } = this.#rules;
    const oldOf = itemKey && this.#rules.adopt && finderByKey(this.#items, itemKey);
    const copies = Array.from(items, (item, index) => this.#copy(item, index, oldOf));
    this.#index(copies, 0, new Map());
    this.#items = copies;
    this.sync();
  }

  /** Adds items to the end. */
  append(items: readonly unknown[]): void {
    this.sync();
    const { length } = this.#items;
    const copies = items.map((item, index) => this.#copy(item, length + index));
    this.#index(copies, length, this.#shortcuts);
    for (const copy of copies) this.#items.push(copy);
  }

  /** Goes to an item, or to the nearest that shows and can be chosen. */
  #goNear(index: number): void {
    const place = Math.min(index, this.#items.length);
    this.list.jumpTo(this.#leap(place - 1, 1) ?? this.#leap(place, -1));
  }

  #follow(mark: Bookmark<Item>): boolean {
    const { length } = this.#items;
    const { position, gone } = followBookmark(
      mark,
      (at) => at >= 0 && at < length,
      (old, reach) => {
        const tests = likenessesTo(old, this.#rules.itemKey);
        return nearestIndex(
          mark.position,
          length,
          reach,
          tests.map((test) => (at) => test(this.at(at))),
        );
      },
    );
    // The cursor keeps its row of the page.
    this.list.place = position;
    return gone;
  }

  sync(): void {
    const { list } = this, mark = this.#mark, items = this.#items;
    if (items.length !== this.#knownLength) this.#reindex();
    const moved = mark !== undefined && mark.position === (list.place ?? mark.position) &&
      items[mark.position] !== mark.entry && (list.place !== undefined || this.#wasEmptied);
    this.#wasEmptied = items.length === 0;
    if (moved || items.length <= SHORT_LIST) this.#leaps.clear();
    const gone = moved && this.#follow(mark), { place } = list;
    const stays = place !== undefined && place < items.length && this.shows(place) &&
      this.isSelectable(place);
    if (!stays) this.#goNear(place ?? 0);
    // A list that is emptied and then filled again is one refresh.
    if (this.#wasEmptied) return;
    this.#mark = list.place === undefined
      ? undefined
      : bookmarkAt(list.place, NEIGHBOURS, (at) => items[at]);
    if (this.#mark && (gone || (!stays && place !== undefined))) this.#menu.cursorLost();
  }

  refilter(): void {
    this.#leaps.clear();
    this.list.jumpTo(this.#menu.search ? undefined : this.list.place);
  }

  hasMatch(search: Search): boolean {
    return this.#items.some((_, index) => this.shows(index, search));
  }

  get cursor(): number {
    return this.list.place ?? -1;
  }

  set cursor(index: number) {
    check("cursor", index, INTEGER);
    if (this.#items.length === 0) return;
    const place = clamp(index, 0, this.#items.length - 1);
    if (!this.shows(place)) this.#menu.filter = undefined;
    this.list.jumpTo(place);
  }

  isSelectable(index: number): boolean {
    const item = this.at(index);
    return item !== undefined && !item.disabled && !this.#rules.isInert?.(item);
  }

  row(index: number): Row {
    const { label, hint, disabled } = this.at(index);
    return { label, hint, disabled };
  }

  /** Goes to the item that has a key, and calls `pick`. Returns whether there is one. */
  shortcut(event: KeyEvent, pick?: () => void): boolean {
    const name = keyName(event), known = this.#shortcuts.get(name);
    // The items may have been changed in place.
    const isStale = known === undefined
      ? this.#items.length <= SHORT_LIST
      : normalizeKey(this.at(known).key ?? "") !== name;
    if (isStale) this.#reindex();
    const index = this.#shortcuts.get(name);
    if (index === undefined || !this.isSelectable(index)) return index !== undefined;
    this.cursor = index;
    pick?.();
    return true;
  }
}

/** A menu with the members that reach its items. */
export function withItems<Answer, Item extends MenuItem>(
  menu: MenuView<Answer, number>,
  rows: ItemRows<Item>,
): MenuView<Answer, number> & ItemMenu<Answer, Item> {
  return withMembers(menu, {
    get items(): Item[] {
      // Whoever asks for the items may be about to change them in place.
      if (!menu.expectsChange && menu.host && !isDrawing()) {
        menu.expectsChange = true;
        queueMicrotask(() => {
          menu.expectsChange = false;
          menu.redraw();
        });
      }
      return rows.items;
    },
    set items(items: Iterable<unknown>) {
      rows.items = items;
      menu.redraw();
    },
    append(...items: unknown[]): void {
      rows.append(items);
      menu.redraw();
    },
  });
}
