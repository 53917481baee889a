import { checkOptions, INDEX, ITERABLE, LIMIT, quote } from "../core/check.ts";
import { countOf } from "../core/numbers.ts";
import type { Binding } from "../terminal/internal.ts";
import { type ItemCopier, ItemMenuView, valueOf } from "./item_menu.ts";
import type { AnyMenuOptions, Row } from "./menu.ts";
import { menuRules } from "./option_rules.ts";
import type { ItemMenu, MenuItem, MenuOptions, ValueOf } from "./options.ts";

/** A line of a multi-select menu. */
export interface MultiSelectItem<Value = unknown> extends MenuItem<Value> {
  /** Whether it is ticked. */
  checked?: boolean;
}

/** A menu that answers with the ticked values, in list order. */
export interface MultiSelectMenu<Value = string> extends ItemMenu<Value[], MultiSelectItem<Value>> {
  /** The ticked values. */
  readonly value: Value[];
}

/** Options for {@link multiSelectMenu}. */
export interface MultiSelectMenuOptions<Value = string>
  extends MenuOptions<MultiSelectMenu<Value>, "toggle" | "all" | "none"> {
  /** The values that start ticked. */
  checked?: Iterable<Value>;
  /** Enter is refused with fewer ticks. */
  min?: number;
  /** Enter is refused with more ticks. */
  max?: number;
}

/** The rules of {@link MultiSelectMenuOptions}. */
export const MULTI_SELECT_RULES = {
  ...menuRules("toggle", "all", "none"),
  checked: ITERABLE,
  min: INDEX,
  max: LIMIT,
};

/** The one multi-select menu, which a list box with `multiple` also is. */
export class MultiSelectMenuView<Value> extends ItemMenuView<Value[], MultiSelectItem<Value>> {
  readonly #min: number;
  readonly #max: number;

  constructor(
    items: Iterable<string | MultiSelectItem>,
    options: AnyMenuOptions & Pick<MultiSelectMenuOptions<unknown>, "checked" | "min" | "max">,
    copier?: ItemCopier,
  ) {
    super(options, copier);
    const { min = 0, max = Infinity, checked } = options;
    if (min > max) {
      throw new RangeError(
        `Invalid "min": expected at most "max", which is ${max}, received ${min}`,
      );
    }
    [this.#min, this.#max] = [min, max];
    this.items = items as Iterable<MultiSelectItem<Value>>;
    if (checked) this.#preset(new Set(checked));
  }

  #preset(values: Set<unknown>): void {
    const unused = new Set(values);
    for (const item of this.items) {
      if (values.has(valueOf(item))) item.checked = true;
      unused.delete(valueOf(item));
    }
    for (const value of unused) {
      throw new RangeError(
        `Invalid "checked": expected values of the items, received ${quote(value)}`,
      );
    }
  }

  get value(): Value[] {
    this.sync();
    return this.items.filter((item) => item.checked).map(valueOf) as Value[];
  }

  /** Why Enter would be refused. A form asks too. */
  get error(): string | undefined {
    const { length } = this.value;
    if (length < this.#min) return `Choose at least ${countOf(this.#min, "item")}`;
    return length > this.#max ? `Choose at most ${countOf(this.#max, "item")}` : undefined;
  }

  override submit(): void {
    this.message = this.error ?? "";
    if (this.message) this.redraw();
    else super.submit();
  }

  #toggle(): void {
    if (!this.current) return;
    this.current.checked = !this.current.checked;
    this.changed();
  }

  #setAll(checked: boolean): void {
    for (const index of this.matching(this.search)) {
      if (this.isSelectable(index)) this.items[index].checked = checked;
    }
    this.changed();
  }

  protected override actions(): Record<string, Binding> {
    return {
      toggle: {
        keys: ["space", "tab"],
        description: "Tick",
        run: (event) => !this.isFocusKey(event) && this.#toggle(),
      },
      all: { keys: ["a", "ctrl+a"], description: "Tick all", run: () => this.#setAll(true) },
      none: { keys: "n", description: "Tick none", run: () => this.#setAll(false) },
    };
  }

  protected override picked(): void {
    this.#toggle();
  }

  protected override clicked(): void {
    this.#toggle();
  }

  protected override row(index: number): Row {
    const { glyphs, paint } = this.look;
    const box = this.items[index].checked ? paint.checked(glyphs.checked) : glyphs.unchecked;
    return { ...super.row(index), prefix: `${box} ` };
  }
}

/**
 * A menu that answers with any number of values. Space ticks, `a` ticks all and `n` none.
 *
 * @param items Labels, or items with a label and a value.
 * @param options What starts ticked, how many may be, and the options of every menu.
 * @returns The menu. Call `request()` to ask.
 */
export function multiSelectMenu<const Item extends string | MultiSelectItem>(
  items: Iterable<Item>,
  options: MultiSelectMenuOptions<ValueOf<Item>> = {},
): MultiSelectMenu<ValueOf<Item>> {
  checkOptions(options, MULTI_SELECT_RULES);
  return new MultiSelectMenuView<ValueOf<Item>>(items, options);
}
