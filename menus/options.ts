// What all menus have in common, as their user sees it.
import type { Content } from "../core/layout.ts";
import type { Style, ThemeGlyphs } from "../core/style.ts";
import type {
  ControlEvents,
  Interactive,
  KeyEvent,
  Keymap,
  RunOptions,
} from "../terminal/internal.ts";

/** The marks that a menu draws. */
export interface MenuGlyphs extends
  Pick<
    ThemeGlyphs,
    | "cursor"
    | "restingCursor"
    | "up"
    | "down"
    | "upDown"
    | "checked"
    | "unchecked"
    | "partial"
    | "folded"
  > {}

/** The styles of a menu's parts. */
export interface MenuStyles {
  /** A header that is text. */
  header?: Style;
  /** The cursor. */
  cursor?: Style;
  /** The label that the cursor is on. */
  active?: Style;
  /** The other labels. */
  inactive?: Style;
  /** Disabled labels. */
  disabled?: Style;
  /** Hints, scroll marks and notes. */
  hint?: Style;
  /** The part of a label that the filter matches. */
  match?: Style;
  /** Ticked boxes. */
  checked?: Style;
  /** The reason why Enter is refused. */
  message?: Style;
}

/** The actions that every menu has. */
export type MenuAction =
  | "up"
  | "down"
  | "pageUp"
  | "pageDown"
  | "home"
  | "end"
  | "submit"
  | "cancel"
  | "filter";

/** What stands above a menu's rows, or a function of the menu that is called for each frame. */
export type MenuHeader<Self> = Content | { draw(menu: Self): Content }["draw"];

/** The options of every menu. `Self` is the menu, and `Action` the actions that it adds. */
export interface MenuOptions<Self, Action extends string = never> {
  /** Stands above the rows. */
  header?: MenuHeader<Self>;
  /** The most rows to show: 10, 15 in a toggle menu, or all that an app sets aside for it. */
  pageSize?: number;
  /** Whether moving past one end leads to the other. Defaults to `false`. */
  wrap?: boolean;
  /** Which marks are drawn. Defaults to the theme's. */
  charset?: "unicode" | "ascii";
  /** Marks that replace the charset's. */
  glyphs?: MenuGlyphs;
  /** Styles that replace the defaults, part by part. */
  styles?: MenuStyles;
  /** Other keys for actions, such as `{ down: ["j", "down"] }`. */
  keymap?: Keymap<MenuAction | Action>;
  /** Erases the menu once it is answered. Otherwise it stays. */
  clearOnExit?: boolean;
  /** Gets the keys that the menu did not use. In an app, return `true` to keep one from going on. */
  onKey?(menu: Self, event: KeyEvent): void;
}

/** The events of a menu. */
export interface MenuEvents<Answer> extends ControlEvents {
  /** What Enter would answer has changed, or the cursor's item is gone. */
  change: Answer;
  /** It was answered. */
  submit: Answer;
  /** It was cancelled. */
  cancel: void;
}

/** A menu. `Cursor` is what names a row: an index into the items, or a node. */
export interface Menu<
  Answer,
  Cursor = number,
  Events extends MenuEvents<Answer> = MenuEvents<Answer>,
> extends Interactive<Events, Answer> {
  /** The row that the cursor is on, whatever the filter. An index is -1 when no row can be chosen. */
  cursor: Cursor;
  /** Stands above the rows. */
  header: MenuHeader<this> | undefined;
  /** The text that the rows are filtered by, or `undefined` when the filter is closed. */
  filter: string | undefined;
  /** What Enter would answer now. */
  readonly value: Answer | undefined;
  /** Answers, as Enter does. */
  submit(): void;
  /** Cancels, as Escape does. */
  cancel(): void;
  /** Shows the menu. Resolves with the answer, or with `undefined` when it is cancelled. */
  request(options?: RunOptions & { cursor?: Cursor }): Promise<Answer | undefined>;
}

/** A line of a menu, as it is given. A string is a label. */
export interface MenuItem<Value = unknown> {
  /** What is shown. */
  label: string;
  /** What is answered. Defaults to the label. */
  value?: Value;
  /** Further columns, lined up among the rows that show. They drop from the right when it is narrow. */
  cells?: readonly (string | number)[];
  /** Fainter text after the label. */
  hint?: string;
  /** Shown, but skipped. */
  disabled?: boolean;
  /** A key that goes to this item: it picks it in a select menu, and ticks it in a multi-select. */
  key?: string;
}

/** The value that an item answers with. */
export type ValueOf<Item> = Item extends string ? Item
  : Item extends { value: infer Value } ? Value
  : Item extends { value?: infer Value; label: infer Label }
    ? ("value" extends keyof Item ? Value | Label : Label)
  : never;

/** The option of every menu of items. */
export interface ItemOptions<Item> {
  /**
   * Says which item is which, so that the cursor and the ticks stay with theirs in a new list.
   * Without it an item is known by identity and then by its content, and a new list has no ticks.
   */
  itemKey?(item: Item): unknown;
}

/** A menu of items. */
export interface ItemMenu<Answer, Item> extends Menu<Answer> {
  /** The menu's own copies of its items. Change them, or set a new list. */
  get items(): Item[];
  /** @ignore The getter documents both. */
  set items(items: Iterable<string | Item>);
  /** Adds items to the end, at a cost that follows their number alone. */
  append(...items: (string | Item)[]): void;
}
