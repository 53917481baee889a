// A menu of items, with the members that reach them.
import type { KeyEvent } from "../terminal/internal.ts";
import type { ItemRows } from "./item_rows.ts";
import type { MenuKind } from "./kind.ts";
import { type MenuSettings, MenuView } from "./menu.ts";
import type { ItemMenu, MenuItem } from "./options.ts";

/** The select, multi-select and toggle menus, and list boxes. */
export class ItemMenuView<Answer, Item extends MenuItem> extends MenuView<Answer, number>
  implements ItemMenu<Answer, Item> {
  readonly #rows: ItemRows<Item>;

  constructor(
    options: MenuSettings,
    rows: ItemRows<Item>,
    kindOf: (menu: ItemMenuView<Answer, Item>) => MenuKind<Answer, number>,
  ) {
    super(options, rows, (menu) => kindOf(menu as ItemMenuView<Answer, Item>));
    this.#rows = rows;
  }

  get items(): Item[] {
    // Whoever asks for the items may be about to change them in place.
    this.list.expectChange();
    return this.#rows.items;
  }

  set items(items: Iterable<unknown>) {
    this.#rows.assign(items);
    this.refresh();
    this.redraw();
  }

  append(...items: unknown[]): void {
    this.refresh();
    this.#rows.append(items);
    this.redraw();
  }

  /** The item that the cursor is on. */
  get current(): Item | undefined {
    const { place } = this.list;
    return place === undefined ? undefined : this.#rows.at(place);
  }

  /** Goes to the item that has a key, and calls `pick`. Returns whether there is one. */
  shortcut(event: KeyEvent, pick?: () => void): boolean {
    const index = this.#rows.withKey(event);
    if (index === undefined || !this.#rows.isSelectable(index)) return index !== undefined;
    this.list.goTo(index);
    pick?.();
    return true;
  }
}
