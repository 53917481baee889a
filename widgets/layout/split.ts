// Rows and columns: one length, split among items.
import {
  BOOLEAN,
  check,
  checkOptions,
  checkRange,
  either,
  oneOf,
  quote,
  type Rules,
  shape,
  SIZE,
} from "../../core/check.ts";
import { CONTENT, type Content } from "../../core/layout.ts";
import {
  type Action,
  type Keymap,
  keymapRule,
  type TerminalEvent,
} from "../../terminal/internal.ts";
import { Dividers } from "./dividers.ts";
import { type Layout, LayoutView, PERCENT, unitRule } from "./layout.ts";
import type { SplitSize } from "./lengths.ts";
import { InColumns, InRows, type Pane, type SplitDrawing } from "./split_drawing.ts";

export type { SplitSize };

/** An item of {@link rows} or {@link columns}, with its size. */
export interface SplitItem {
  /** Text, a widget, a menu, a layout or any renderable. */
  content: Content;
  /** Defaults to `"1fr"` for content that grows, as lists and pagers do, and else to `"fit"`. */
  size?: SplitSize;
  /** The fewest cells that it has, whatever its size, while there is room for every `min`. */
  min?: number;
  /** The most cells that it has, whatever its size. */
  max?: number;
}

/** Options for {@link rows} and {@link columns}. */
export interface SplitOptions {
  /** Cells between items. Defaults to 0, or to 1 if it is `resizable`. */
  gap?: number;
  /** Draws a divider in each gap, which the mouse and keys move. */
  resizable?: boolean;
  /** Other keys than Alt+Shift and an arrow, to move the divider next to the focus. */
  keymap?: Keymap<"left" | "right" | "up" | "down">;
}

/** Rows or columns, whose sizes may change while they are on the screen. */
export interface SplitLayout extends Layout<Content | SplitItem> {
  /** Gives the item that has this content another size. With 0 it is hidden, and keeps its state. */
  resize(content: Content, size: SplitSize): void;
  /** The size of the item that has this content, as it was given or as the user has left it. */
  sizeOf(content: Content): SplitSize;
}

const SPLIT_SIZE = either(SIZE, PERCENT, unitRule("fr", 'shares such as "2fr"'), oneOf("fit"));
const ITEM = shape({ content: CONTENT, size: SPLIT_SIZE, min: SIZE, max: SIZE }, "content");
const RULES: Rules<SplitOptions> = {
  gap: SIZE,
  resizable: BOOLEAN,
  keymap: keymapRule("left", "right", "up", "down"),
};

class SplitView extends LayoutView<Pane> implements SplitLayout {
  readonly #drawing: SplitDrawing;
  readonly #dividers: Dividers | undefined;
  readonly #keymap: SplitOptions["keymap"];

  constructor(items: readonly unknown[], options: SplitOptions, along: "x" | "y") {
    checkOptions(options, RULES);
    const { resizable = false, gap = Number(resizable) } = options;
    const dividers = resizable
      ? new Dividers(along, {
        focused: () => this.host?.focusPath[0],
        choose: (sizes) => this.#choose(sizes),
      })
      : undefined;
    const drawing = new (along === "x" ? InColumns : InRows)(gap, dividers);
    super(items, {
      rule: ITEM,
      verify: (slots) => slots.forEach(({ min, max }) => checkRange(min, max)),
      grow: (slots) => drawing.grow(drawing.shown(slots)),
      widths: (slots, height) => drawing.widths(drawing.shown(slots), height),
      draw: (slots, space) => drawing.draw(drawing.shown(slots), space),
    });
    this.#drawing = drawing;
    this.#dividers = dividers;
    this.#keymap = options.keymap;
  }

  #indexOf(content: Content): number {
    const index = this.slots.findIndex((slot) => slot.content === content);
    if (index >= 0) return index;
    throw new RangeError(
      `Invalid "content": expected that of an item of this layout, received ${quote(content)}`,
    );
  }

  resize(content: Content, size: SplitSize): void {
    const index = this.#indexOf(content);
    check("size", size, SPLIT_SIZE);
    const slot = { ...this.slots[index], size, isHidden: size === 0, isChosen: false };
    this.replace(this.slots.with(index, slot));
  }

  sizeOf(content: Content): SplitSize {
    return this.#drawing.wishOf(this.slots[this.#indexOf(content)]).size;
  }

  #choose(sizes: readonly SplitSize[]): void {
    const shown = this.#drawing.shown(this.slots);
    this.replace(this.slots.map((slot) => {
      const size = sizes[shown.indexOf(slot)];
      return size === undefined ? slot : { ...slot, size, isChosen: true };
    }));
  }

  override get focusable(): boolean {
    return this.#dividers?.needsFocus === true;
  }

  protected override actions(): Action[] {
    return this.#dividers?.actions(this.#keymap) ?? [];
  }

  intercept(event: TerminalEvent): boolean {
    return this.#dividers?.follow(event) === true;
  }

  protected override respond(event: TerminalEvent): boolean {
    return event.type === "point" ? this.#dividers?.grab(event) === true : super.respond(event);
  }

  protected override hostsChanged(): void {
    this.#dividers?.letGo();
  }
}

/**
 * Puts items one below the other.
 *
 * @param items Content, or content with a height in cells, percent or shares.
 * @param options The gap, and whether the user can resize the items.
 * @returns The layout.
 */
export function rows(
  items: readonly (Content | SplitItem)[] = [],
  options: SplitOptions = {},
): SplitLayout {
  return new SplitView(items, options, "y");
}

/**
 * Puts items side by side.
 *
 * @param items Content, or content with a width in cells, percent or shares.
 * @param options The gap, and whether the user can resize the items.
 * @returns The layout.
 */
export function columns(
  items: readonly (Content | SplitItem)[] = [],
  options: SplitOptions = {},
): SplitLayout {
  return new SplitView(items, options, "x");
}
