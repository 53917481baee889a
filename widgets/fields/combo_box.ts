import { checkOptions, SIZE } from "../../core/check.ts";
import type { Block, Measure, Point, Space } from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { fitLine, sanitizeLine, stringWidth } from "../../core/text.ts";
import {
  type MenuItem,
  menuRules,
  type Move,
  SelectMenuView,
  type ValueOf,
} from "../../menus/internal.ts";
import { panel } from "../../panels/internal.ts";
import {
  type Binding,
  type Host,
  isClick,
  keyName,
  type PointEvent,
  type TerminalEvent,
  typedText,
} from "../../terminal/internal.ts";
import { Shell, VARIANT, type Variant } from "../shell.ts";
import { CHOICE_RULES, type ChoiceField, ChoiceView } from "./choice.ts";
import type { FieldOptions } from "./field.ts";

/** Options for {@link comboBox}. */
export interface ComboBoxOptions<Value = string> extends FieldOptions<Value> {
  /** Defaults to `"bracketed"`. */
  variant?: Variant;
  /** Columns, without the label. Defaults to what the longest item needs. */
  width?: number;
  /** The most rows in the drop-down. Defaults to 8. */
  pageSize?: number;
}

const RULES = { ...CHOICE_RULES, variant: VARIANT, width: SIZE, pageSize: menuRules().pageSize };
const PAGE_SIZE = 8;
const ARROW = " ▾";
/** The columns of a menu's marks, and of the border around it. */
const LIST_MARGIN = 6;

/** The focus stays on the combo box, which hands its keys on. */
class DropDown<Value> extends SelectMenuView<Value> {
  override get focusable(): boolean {
    return false;
  }

  override get focused(): boolean {
    return true;
  }

  protected override clicked(): void {
    this.submit();
  }
}

class ComboBoxView<Value> extends ChoiceView<Value> {
  readonly #options: ComboBoxOptions<Value>;
  #open: { menu: DropDown<Value>; close(): void } | undefined;
  #longest: { items: unknown; width: number } | undefined;
  /** The bottom left corner of the field proper. */
  #corner: Point = { x: 0, y: 0 };

  constructor(items: Iterable<string | MenuItem>, options: ComboBoxOptions<Value>) {
    super(items, options);
    this.#options = options;
  }

  get #textWidth(): number {
    const { items } = this;
    if (this.#longest?.items !== items) {
      const width = largest(items, ({ label }) => stringWidth(sanitizeLine(label)));
      this.#longest = { items, width };
    }
    return this.#longest.width;
  }

  #drop(): void {
    if (!this.host) return;
    const { items } = this, { pageSize = PAGE_SIZE } = this.#options;
    const menu = new DropDown<Value>(items, { pageSize });
    menu.cursor = this.chosen;
    menu.on("submit", () => {
      this.#close();
      // The items may have been replaced while it was open.
      if (items === this.items) this.choose(menu.cursor);
      this.submit();
    });
    const width = this.#textWidth + LIST_MARGIN;
    const list = panel(menu, { width, padding: 0, borderStyle: this.paint.focus });
    this.#open = { menu, close: this.host.overlay(list, this.#corner) };
  }

  #close(): void {
    this.#open?.close();
    this.#open = undefined;
  }

  #step(move: Move): boolean {
    this.list.move(move, this.#options.pageSize ?? PAGE_SIZE);
    return this.choose(this.list.place);
  }

  protected override builtInBindings(): Binding[] {
    return [
      { keys: ["enter", "space"], description: "Open the list", run: () => this.#drop() },
      { keys: "left", description: "Previous", run: () => this.#step("up") },
      { keys: "right", description: "Next", run: () => this.#step("down") },
      { keys: "home", run: () => void this.#step("home") },
      { keys: "end", run: () => void this.#step("end") },
    ];
  }

  protected override respond(event: TerminalEvent): boolean {
    const menu = this.#open?.menu;
    if (!menu || event.type === "point" || event.type === "resize") return super.respond(event);
    const name = event.type === "key" ? keyName(event) : "";
    if (name === "escape") this.#close();
    else if (name === "space" && menu.filter === undefined) menu.submit();
    else if (typedText(event) !== undefined) {
      menu.filter ??= "";
      menu.handle(event);
    } else return menu.handle(event);
    return true;
  }

  protected override point(event: PointEvent): boolean {
    if (!isClick(event)) return false;
    if (this.#open) this.#close();
    else this.#drop();
    return true;
  }

  override onBlur(): void {
    this.#close();
    super.onBlur();
  }

  override attach(host: Host<Value>): () => void {
    this.#open = undefined;
    return super.attach(host);
  }

  protected override labelRow(field: Block): number {
    return field.lines.length >> 1;
  }

  protected fieldWidths(): Measure {
    const { width, variant } = this.#options;
    const max = width ?? this.#textWidth + ARROW.length + 1 + new Shell(variant).margin;
    return { min: max, max };
  }

  protected drawField(space: Space): Block {
    const { paint, focused } = this, width = Math.min(space.width, this.fieldWidths().max);
    const shell = new Shell(this.#options.variant, { ...space, width });
    const inner = width - shell.margin, text = sanitizeLine(this.items[this.chosen].label);
    const marked = inner > ARROW.length + 1
      ? (focused ? "›" : " ") + fitLine(text, inner - ARROW.length - 1) + ARROW
      : fitLine(text, inner);
    const style = this.disabled ? paint.hint : focused ? paint.active : paint.text;
    const block = shell.draw(style(marked), inner, paint, focused);
    this.#corner = { x: this.gutter, y: block.lines.length - 1 };
    return block;
  }
}

/**
 * One choice, with a list that drops down over its neighbours. There, typing filters, Enter commits
 * and Escape discards.
 *
 * @param items Labels, or items with a label and a value.
 * @param options Its looks, and the options of every field.
 * @returns The widget.
 */
export function comboBox<const Item extends string | MenuItem>(
  items: Iterable<Item>,
  options: ComboBoxOptions<NoInfer<ValueOf<Item>>> = {},
): ChoiceField<ValueOf<Item>> {
  checkOptions(options, RULES);
  return new ComboBoxView(items, options);
}
