// The items of a menu as they are given, and which of two lists' items are the same.
import { check, isObject, quote, quoteAll, STRING } from "../core/check.ts";
import { sameContent } from "../core/compare.ts";
import { valueText } from "../core/values.ts";
import { KEY } from "../terminal/internal.ts";
import type { MenuItem } from "./options.ts";

/** The value that an item answers with. */
export function valueOf(item: MenuItem): unknown {
  return "value" in item ? item.value : item.label;
}

/** The first item that has a value. It throws, and lists the values, if none has. */
export function indexOfValue(items: readonly MenuItem[], value: unknown): number {
  const index = items.findIndex((item) => Object.is(valueOf(item), value));
  if (index >= 0) return index;
  const known = quoteAll(items.map(valueOf));
  throw new RangeError(`Invalid "value": expected one of ${known}, received ${quote(value)}`);
}

/** Makes a menu's own copy of an item as it was given. */
export type ItemCopier = (given: unknown, index: number) => MenuItem;

/** Checks and copies a label or a {@link MenuItem}. */
export function copyItem(given: unknown, index: number): MenuItem {
  const item = (isObject(given) ? { ...given } : { label: given }) as MenuItem;
  // The names are only spelled out for an item that is wrong: there may be a million.
  if (typeof item.label !== "string") {
    check(`items[${index}]${isObject(given) ? ".label" : ""}`, item.label, STRING);
  }
  if (item.hint !== undefined) check(`items[${index}].hint`, item.hint, STRING);
  if (item.key !== undefined) check(`items[${index}].key`, item.key, KEY);
  return item;
}

/** A base class that makes `new` add its subclass's private fields to an object that exists. */
const Existing = function (item: MenuItem) {
  return item;
} as unknown as new (item: MenuItem) => object;

/** What a copy was made from, where users cannot see it. A WeakMap is slow for a million items. */
class Origin extends Existing {
  readonly #source: unknown;

  constructor(copy: MenuItem, source: unknown) {
    super(copy);
    this.#source = source;
  }

  static of(item: unknown): unknown {
    return isObject(item) && #source in item ? item.#source : item;
  }
}

/** The item as the user gave it. */
const sourceOf = Origin.of;

/** Notes what a new copy was made from. A copy of a copy has the first one's source. */
export function noteSource(copy: MenuItem, given: unknown): void {
  if (copy !== given) new Origin(copy, sourceOf(given));
}

/** The ways in which an item may be the same as `old`, the surest first. */
export function likenessesTo(
  old: MenuItem,
  itemKey?: (item: never) => unknown,
): ((item: MenuItem) => boolean)[] {
  const source = sourceOf(old), value = valueOf(old), key = itemKey?.(source as never);
  if (itemKey) return [(item) => sameContent(itemKey(sourceOf(item) as never), key)];
  return [
    (item) => item === old || (isObject(source) && sourceOf(item) === source),
    (item) => item.label === old.label && sameContent(valueOf(item), value),
    (item) => value !== undefined && Object.is(valueOf(item), value),
  ];
}

/** Finds, for an item, the one of `olds` that has its key. A key may be made of several parts. */
export function finderByKey<Item extends MenuItem>(
  olds: readonly Item[],
  itemKey: (item: never) => unknown,
): (item: Item) => Item | undefined {
  const keyOf = (item: Item) => itemKey(sourceOf(item) as never);
  const bucketOf = (key: unknown) => isObject(key) ? valueText(key) : key;
  const buckets = Map.groupBy(olds, (old) => bucketOf(keyOf(old)));
  return (item) => {
    const key = keyOf(item);
    return buckets.get(bucketOf(key))?.find((old) => sameContent(keyOf(old), key));
  };
}
