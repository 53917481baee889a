// The list model as its user sees it.
import type { Block, Space } from "../core/layout.ts";
import type { Binding, Keymap, TerminalEvent } from "../terminal/internal.ts";
import type { MatcherOptions } from "./matcher.ts";
import type { ScrollExtent } from "./scroll_bar.ts";

/** An order of items. Text sorts as people sort it, ties keep their order, and what is missing is last. */
export interface ListOrder<Item> {
  /** What an item is sorted by. */
  by(item: Item): unknown;
  /** Puts the greatest first. */
  descending?: boolean;
}

/** Options for {@link listModel}. */
export interface ListModelOptions<Item> extends MatcherOptions {
  /** The text that is shown and searched. Defaults to the item as text. */
  label?(item: Item): string;
  /** What makes an item the same in new `items`. Without one: the same reference, then equal content. */
  itemKey?(item: Item): unknown;
  /** The order to begin with. */
  order?: ListOrder<Item>;
  /** Space and clicks tick items. */
  multiple?: boolean;
  /** The filter is always open, as in a picker, and Escape is left to whatever is next. */
  typeToFilter?: boolean;
  /** Other keys for its actions. */
  keymap?: Keymap<"up" | "down" | "pageUp" | "pageDown" | "home" | "end" | "filter" | "toggle">;
}

/** The part of a list that is in view. As a {@link ScrollExtent}, it is what a scroll bar needs. */
export interface ListPage<Item> extends ScrollExtent {
  /** The rows, from the top. */
  readonly rows: readonly {
    /** The item, as it was given. */
    readonly item: Item;
    /** Its label as one safe line, with the filter's matches marked. */
    readonly label: string;
    /** Whether the cursor is on it. */
    readonly active: boolean;
    /** Whether it is ticked. */
    readonly checked: boolean;
  }[];
}

/** A filter, an order, a cursor and ticks over some items. Setting a member redraws what shows it. */
export interface ListModel<Item> {
  /** All the items. Setting it copies the array, and the cursor and the ticks stay with their items. */
  items: readonly Item[];
  /** The item at the cursor. Setting it lifts a filter that hides the item. One that is not there is an error. */
  value: Item | undefined;
  /** The ticked items in the order of `items`, also those that the filter hides. */
  checked: readonly Item[];
  /** The text of the filter, or `undefined` while that is closed. */
  filter: string | undefined;
  /** The order, or `undefined` for that of `items`. The cursor stays with its item. */
  order: ListOrder<Item> | undefined;
  /** The keys that move, filter and tick. Put them among your widget's. */
  readonly bindings: readonly Binding[];
  /** Takes what is typed into the filter, clicks and the wheel. Returns whether it used the event. */
  handle(event: TerminalEvent): boolean;
  /** Notices items that were changed in place, and late matches. Call it from your widget's `refresh`. */
  refresh(): void;
  /**
   * At most `size` rows around the cursor. `top` is the row of your widget where the first goes, so
   * that clicks find them. A label is cut to `width`, around its match.
   */
  page(size: number, options?: { top?: number; width?: number }): ListPage<Item>;
  /**
   * Draws a page as a menu in a pane does: the cursor's mark and bar, and a scroll bar that `handle`
   * works. `row` gives a row's text for its width, by default its label. `top` is as in `page`.
   */
  draw(space: Space, options?: {
    focused?: boolean;
    top?: number;
    row?(row: ListPage<Item>["rows"][number], width: number): string;
  }): Block;
  /** Draws the filter's line, with its caret. While the filter is closed, the block has no lines. */
  drawFilter(width: number): Block;
  /**
   * Listens, and returns what stops that. `change`: the user moved or ticked, or the cursor's item is
   * gone. `submit`: a click on the row that the cursor was on, unless clicks tick.
   */
  on(name: "change" | "submit", listener: (value: Item | undefined) => unknown): () => void;
}
