// A field whose value is one of a list of items.
import { ANYTHING, check, ITERABLE, type Rules } from "../../core/check.ts";
import { sameContent } from "../../core/compare.ts";
import type { Search } from "../../core/search.ts";
import { ArraySource, RowList } from "../../kit/internal.ts";
import {
  copyItem,
  indexOfValue,
  itemIdentity,
  type MenuItem,
  noteOrigin,
  valueOf,
} from "../../menus/internal.ts";
import { type Field, FIELD_RULES, type FieldBody, type FieldOptions, FieldView } from "./field.ts";

/** A field with one of its items chosen: at first, the first that is not disabled. */
export interface ChoiceField<Value> extends Field<Value> {
  /** The items. A new list keeps the choice if it has that value, and must not be empty. */
  get items(): readonly MenuItem<Value>[];
  /** @ignore The getter documents both. */
  set items(items: Iterable<string | MenuItem<Value>>);
}

/** The rules that radio groups and combo boxes share. */
export const CHOICE_RULES: Rules<FieldOptions<unknown>> = { ...FIELD_RULES, value: ANYTHING };

/** The items of a choice, as rows for the list model. */
class ChoiceRows<Value> extends ArraySource<MenuItem<Value>> {
  matcher(search: Search): (index: number) => number | undefined {
    return (index) => search.grade(this.at(index).label);
  }

  isSelectable(index: number): boolean {
    return !this.at(index).disabled;
  }
}

/** Checks and copies the items of a choice. */
function copyItems<Value>(items: Iterable<unknown>): MenuItem<Value>[] {
  check("items", items, ITERABLE);
  const copies = Array.from(items, (given, index) => {
    const copy = copyItem(given, index);
    noteOrigin(copy, given);
    return copy as MenuItem<Value>;
  });
  if (copies.length > 0) return copies;
  throw new RangeError('Invalid "items": expected at least one item, received none');
}

/** Items of which one is chosen, and a cursor among them. */
export class Choices<Value> {
  readonly #rows = new ChoiceRows<Value>(itemIdentity());
  readonly #changed: () => void;
  #chosen: number;
  // Nothing is searched, and the rows change only in `replace`, after which the field redraws.
  readonly list: RowList<number> = new RowList(this.#rows, {
    isShown: () => false,
    redraw() {},
    fail() {},
    drifted: (drift) => drift === "lost" && this.list.goTo(this.#chosen),
  });

  /** `changed` is called when the value is another, and the `value` setter did not make it so. */
  constructor(items: Iterable<string | MenuItem>, value: Value | undefined, changed: () => void) {
    this.#changed = changed;
    this.#rows.replace(copyItems(items));
    this.#chosen = value === undefined ? this.#firstEnabled : indexOfValue(this.items, value);
    this.list.goTo(this.#chosen);
  }

  get #firstEnabled(): number {
    return Math.max(0, this.items.findIndex(({ disabled }) => !disabled));
  }

  get items(): readonly MenuItem<Value>[] {
    return this.#rows.items;
  }

  /** The index of the chosen item. */
  get chosen(): number {
    return this.#chosen;
  }

  get value(): Value {
    return valueOf(this.items[this.#chosen]) as Value;
  }

  set value(value: Value) {
    this.list.goTo(this.#chosen = indexOfValue(this.items, value));
  }

  /** Where an item of this list or an earlier one is now. Of several, it is the nearest to `was`. */
  find(item: MenuItem<Value>, was: number): number | undefined {
    return this.#rows.find(item, was, Infinity);
  }

  /** Takes other items. The choice and the cursor stay with theirs. */
  replace(items: Iterable<string | MenuItem<Value>>): void {
    const old = this.items[this.#chosen];
    this.#rows.replace(copyItems(items));
    const kept = this.find(old, this.#chosen);
    this.#chosen = kept ?? this.#firstEnabled;
    this.list.refresh();
    if (kept === undefined || !sameContent(valueOf(old), this.value)) this.#changed();
  }

  /** Makes the user's choice. Returns whether that is a change. */
  choose(index: number | undefined): boolean {
    if (index === undefined || !this.items[index] || this.items[index].disabled) return false;
    this.list.goTo(index);
    if (index === this.#chosen) return false;
    this.#chosen = index;
    this.#changed();
    return true;
  }
}

/** The body of a radio group or a combo box. */
export interface ChoiceBody extends FieldBody {
  /** Called when the field has been given other items. */
  itemsReplaced?(): void;
}

/** A field whose value is the chosen item's. */
export class ChoiceView<Value> extends FieldView<Value> implements ChoiceField<Value> {
  readonly #choices: Choices<Value>;
  readonly #body: ChoiceBody;

  constructor(options: FieldOptions<Value>, choices: Choices<Value>, body: ChoiceBody) {
    super(options, choices, body);
    this.#choices = choices;
    this.#body = body;
  }

  get items(): readonly MenuItem<Value>[] {
    return this.#choices.items;
  }

  set items(items: Iterable<string | MenuItem<Value>>) {
    this.#choices.replace(items);
    this.#body.itemsReplaced?.();
    this.redraw();
  }
}
