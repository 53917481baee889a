import { ANYTHING, checkOptions, oneOf } from "../core/check.ts";
import { type Block, joinBlocks, linesBlock, stackBlocks } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { borderSet } from "../core/style.ts";
import { fitLine, stringWidth } from "../core/text.ts";
import type { Binding, KeyEvent } from "../terminal/internal.ts";
import { indexOfValue, type ItemCopier, ItemMenuView, valueOf } from "./item_menu.ts";
import type { AnyMenuOptions, Body } from "./menu.ts";
import { menuRules } from "./option_rules.ts";
import type { ItemMenu, MenuItem, MenuOptions, ValueOf } from "./options.ts";

/** A menu that answers with one value. */
export interface SelectMenu<Value = string> extends ItemMenu<Value, MenuItem<Value>> {}

/** Options for {@link selectMenu}. */
export interface SelectMenuOptions<Value = string> extends MenuOptions<SelectMenu<Value>> {
  /** The value that the cursor starts on. Defaults to the first. */
  value?: Value;
  /** `"horizontal"` puts the items in one row, where Left and Right move. Defaults to `"vertical"`. */
  layout?: "vertical" | "horizontal";
  /** `"buttons"` draws a box around each item. Defaults to `"list"`. */
  variant?: "list" | "buttons";
}

const RULES = {
  ...menuRules(),
  value: ANYTHING,
  layout: oneOf("vertical", "horizontal"),
  variant: oneOf("list", "buttons"),
};
const BUTTON_HEIGHT = 3;
/** A button's border and padding. */
const BUTTON_MARGIN = 4;

/** The one select menu, which the list box also is. */
export class SelectMenuView<Value> extends ItemMenuView<Value, MenuItem<Value>> {
  readonly #horizontal: boolean;
  readonly #buttons: boolean;

  constructor(
    items: Iterable<string | MenuItem>,
    options: AnyMenuOptions & Pick<SelectMenuOptions<unknown>, "value" | "layout" | "variant">,
    copier?: ItemCopier,
  ) {
    super(options, copier);
    this.#horizontal = options.layout === "horizontal";
    this.#buttons = options.variant === "buttons";
    this.items = items as Iterable<MenuItem<Value>>;
    if (options.value !== undefined) this.cursor = indexOfValue(this.items, options.value);
  }

  get value(): Value | undefined {
    this.sync();
    return this.current && valueOf(this.current) as Value;
  }

  protected override actions(): Record<string, Binding> {
    if (!this.#horizontal) return {};
    // In an app, Up and Down are left to move the focus.
    const step = (move: "up" | "down") => ({ key }: KeyEvent) =>
      (key !== move || !this.host?.embedded) && this.move(move);
    return {
      up: { keys: ["left", "up", "ctrl+p"], description: "Previous", run: step("up") },
      down: { keys: ["right", "down", "ctrl+n"], description: "Next", run: step("down") },
    };
  }

  protected override moved(): void {
    this.changed();
  }

  protected override picked(): void {
    this.submit();
  }

  protected override clicked(again: boolean): void {
    if (again || this.#buttons) this.submit();
  }

  /** The active button has a heavier border, so that it shows without colour too. */
  #button(index: number, inner: number): Block {
    const { ascii, paint } = this.look, active = index === this.list.place;
    const border = ascii ? (active ? "ascii" : "asciiDots") : active ? "heavy" : "square";
    const { top, walls, bottom } = borderSet(border);
    const stroke = active ? paint.cursor : paint.hint;
    const [above, below] = [top, bottom].map((e) =>
      stroke(e.left + e.line.repeat(inner + 2) + e.right)
    );
    const label = fitLine(this.content(index, inner), inner, "center");
    return {
      width: inner + BUTTON_MARGIN,
      lines: [above, `${stroke(walls.left)} ${label} ${stroke(walls.right)}`, below],
    };
  }

  protected override drawBody(width: number, height: number): Body<number> {
    const buttons = this.#buttons && height >= BUTTON_HEIGHT && width > BUTTON_MARGIN + 2;
    if (this.#horizontal) return this.#drawRow(width, buttons);
    if (!buttons) return super.drawBody(width, height);
    const page = this.list.page(Math.min(this.pageSize, Math.floor(height / BUTTON_HEIGHT)));
    const room = width - BUTTON_MARGIN - stringWidth(this.look.glyphs.noMark);
    const inner = largest(
      page.places,
      (index) => stringWidth(this.content(index, Math.max(0, room))),
    );
    const block = stackBlocks(
      page.places.map((index, row) =>
        joinBlocks(
          [linesBlock([this.scrollMark(page, row)], Infinity), this.#button(index, inner)],
          "middle",
        )
      ),
    );
    return {
      block,
      size: page.places.length,
      placeAt: (_x, y) => page.places[Math.floor(y / BUTTON_HEIGHT)],
    };
  }

  #drawRow(width: number, buttons: boolean): Body<number> {
    const { ascii, paint } = this.look;
    const room = Math.max(1, width - 2 - (buttons ? BUTTON_MARGIN : 3));
    const cell = (index: number) => {
      const content = this.content(index, room);
      return buttons
        ? this.#button(index, stringWidth(content))
        : linesBlock([`${this.pointer(index)} ${content} `], Infinity);
    };
    const mark = (shown: boolean, glyph: string) =>
      linesBlock([shown ? paint.hint(glyph) : " "], 1);
    for (let size = Math.min(this.pageSize, width);; size--) {
      const { places, before, after } = this.list.page(Math.max(1, size)), cells = places.map(cell);
      const marks = [mark(before, ascii ? "<" : "‹"), mark(after, ascii ? ">" : "›")];
      const block = joinBlocks(places.length > 0 ? [marks[0], ...cells, marks[1]] : [], "middle");
      size = places.length;
      if (block.width > width && size > 1) continue;
      const placeAt = (x: number, y: number) => {
        let right = 1;
        return block.lines[y] === undefined
          ? undefined
          : places.find((_, i) => x < (right += cells[i].width));
      };
      return { block, size, placeAt };
    }
  }
}

/**
 * A menu that answers with one value. An item's `key` picks it at once.
 *
 * @param items Labels, or items with a label and a value.
 * @param options The header, the keys and the looks.
 * @returns The menu. Call `request()` to ask.
 */
export function selectMenu<const Item extends string | MenuItem>(
  items: Iterable<Item>,
  options: SelectMenuOptions<NoInfer<ValueOf<Item>>> = {},
): SelectMenu<ValueOf<Item>> {
  checkOptions(options, RULES);
  return new SelectMenuView<ValueOf<Item>>(items, options);
}
