// A field whose value is one of a list of items.
import { ANYTHING, check, ITERABLE, type Rules } from "../../core/check.ts";
import {
  copyItem,
  indexOfValue,
  indices,
  ListCursor,
  type MenuItem,
  valueOf,
} from "../../menus/internal.ts";
import { type Field, FIELD_RULES, type FieldOptions, FieldView } from "./field.ts";

/** A field with one of its items chosen: at first, the first that is not disabled. */
export interface ChoiceField<Value> extends Field<Value> {
  /** The items. A new list keeps the choice if it has that value, and must not be empty. */
  get items(): readonly MenuItem<Value>[];
  /** @ignore The getter documents both. */
  set items(items: Iterable<string | MenuItem<Value>>);
}

/** The rules that radio groups and combo boxes share. */
export const CHOICE_RULES: Rules<FieldOptions<unknown>> = { ...FIELD_RULES, value: ANYTHING };

/** The base of the radio group and the combo box. */
export abstract class ChoiceView<Value> extends FieldView<Value> implements ChoiceField<Value> {
  protected readonly list: ListCursor<number> = new ListCursor(
    indices(() => this.#items.length),
    (index) => !this.#items[index].disabled,
  );
  #items: MenuItem<Value>[] = [];
  #chosen = 0;

  constructor(items: Iterable<string | MenuItem>, options: FieldOptions<Value>) {
    super(options);
    this.items = items as Iterable<MenuItem<Value>>;
    if (options.value !== undefined) this.value = options.value;
  }

  /** The index of the chosen item. */
  protected get chosen(): number {
    return this.#chosen;
  }

  get items(): readonly MenuItem<Value>[] {
    return this.#items;
  }

  set items(items: Iterable<string | MenuItem<Value>>) {
    check("items", items, ITERABLE);
    const copies = Array.from(items, copyItem) as MenuItem<Value>[];
    if (copies.length === 0) {
      throw new RangeError('Invalid "items": expected at least one item, received none');
    }
    const before = this.#items.length > 0 ? [this.value] : [];
    this.#items = copies;
    const kept = copies.findIndex((item) => before.includes(valueOf(item) as Value));
    this.list.jumpTo(Math.max(0, kept));
    this.#chosen = kept >= 0 ? kept : this.list.place ?? 0;
    this.redraw();
  }

  get value(): Value {
    return valueOf(this.#items[this.#chosen]) as Value;
  }

  set value(value: Value) {
    this.list.jumpTo(this.#chosen = indexOfValue(this.#items, value));
    this.redraw();
  }

  /** Makes the user's choice. Returns whether that is a change. */
  protected choose(index: number | undefined): boolean {
    if (index === undefined || !this.#items[index] || this.#items[index].disabled) return false;
    this.list.jumpTo(index);
    if (index === this.#chosen) return false;
    this.#chosen = index;
    this.changed();
    return true;
  }
}
