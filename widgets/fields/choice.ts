// A field whose value is one of a list of items.
import { ANYTHING, check, ITERABLE, type Rules } from "../../core/check.ts";
import { indices, ListCursor } from "../../kit/internal.ts";
import {
  copyItem,
  indexOfValue,
  itemIdentity,
  type MenuItem,
  valueOf,
} from "../../menus/internal.ts";
import { delegated, withMembers } from "../../terminal/internal.ts";
import {
  type Field,
  FIELD_RULES,
  type FieldBody,
  type FieldOptions,
  type FieldView,
} from "./field.ts";

/** A field with one of its items chosen: at first, the first that is not disabled. */
export interface ChoiceField<Value> extends Field<Value> {
  /** The items. A new list keeps the choice if it has that value, and must not be empty. */
  get items(): readonly MenuItem<Value>[];
  /** @ignore The getter documents both. */
  set items(items: Iterable<string | MenuItem<Value>>);
}

/** The rules that radio groups and combo boxes share. */
export const CHOICE_RULES: Rules<FieldOptions<unknown>> = { ...FIELD_RULES, value: ANYTHING };

/** Items of which one is chosen, and a cursor among them. */
export class Choices<Value> {
  readonly list: ListCursor<number> = new ListCursor(
    indices(() => this.#items.length),
    (index) => !this.#items[index].disabled,
  );
  /** The index of the chosen item. */
  chosen = 0;
  readonly #field: FieldView<Value>;
  #items: MenuItem<Value>[] = [];

  constructor(
    field: FieldView<Value>,
    items: Iterable<string | MenuItem>,
    value: Value | undefined,
  ) {
    this.#field = field;
    this.items = items as Iterable<MenuItem<Value>>;
    if (value !== undefined) this.value = value;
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
    const [kept, cursor] = [this.chosen, this.list.place ?? -1].map((index) => {
      const old = this.#items[index];
      return old && itemIdentity().find(old, copies, index);
    });
    const isLost = this.#items.length > 0 && kept === undefined;
    this.#items = copies;
    this.list.jumpTo(0);
    this.chosen = kept ?? this.list.place ?? 0;
    this.list.jumpTo(cursor ?? this.chosen);
    if (isLost) this.#field.changed();
  }

  get value(): Value {
    return valueOf(this.#items[this.chosen]) as Value;
  }

  set value(value: Value) {
    this.list.jumpTo(this.chosen = indexOfValue(this.#items, value));
  }

  /** Makes the user's choice. Returns whether that is a change. */
  choose(index: number | undefined): boolean {
    if (index === undefined || !this.#items[index] || this.#items[index].disabled) return false;
    this.list.jumpTo(index);
    if (index === this.chosen) return false;
    this.chosen = index;
    this.#field.changed();
    return true;
  }

  /** Completes the field with a body whose value is the choice. `replaced` hears of new items. */
  complete(
    body: Omit<FieldBody<Value>, "value">,
    replaced?: () => void,
  ): FieldView<Value> & ChoiceField<Value> {
    const field = this.#field;
    field.body = withMembers(body, delegated(this, "value"));
    return withMembers(
      field,
      delegated(this, "items", () => {
        replaced?.();
        field.redraw();
      }),
    );
  }
}
