// The items of a menu as they are given, and which of two lists' items are the same.
import { check, isObject, quote, quoteAll, STRING } from "../core/check.ts";
import { Identity } from "../kit/internal.ts";
import { KEY } from "../terminal/internal.ts";
import type { MenuItem } from "./options.ts";

/** The value that an item answers with. */
export function valueOf(item: MenuItem): unknown {
  return "value" in item ? item.value : item.label;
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

/** What a copy was made from. It is not enumerable, and a WeakMap is slow for a million items. */
const ORIGIN = Symbol("origin");

/** The item as the user gave it. */
function originOf(item: unknown): unknown {
  return isObject(item) && ORIGIN in item ? item[ORIGIN] : item;
}

/** Notes what a new copy was made from. A copy of a copy has the first one's origin. */
export function noteOrigin(copy: MenuItem, given: unknown): void {
  if (copy !== given) Object.defineProperty(copy, ORIGIN, { value: originOf(given) });
}

/** Which of a menu's items is which. */
export function itemIdentity<Item extends MenuItem>(
  itemKey?: (item: never) => unknown,
): Identity<Item> {
  return new Identity<Item>({
    key: itemKey && ((item) => itemKey(originOf(item) as never)),
    self: originOf,
    value: valueOf,
    label: ({ label }) => label,
  });
}

/** Says that a value fits items which differ, if it does. */
export function ambiguity(value: unknown, fits: readonly MenuItem[]): string | undefined {
  const [first] = fits;
  const other = fits.find((item) =>
    item.label !== first.label && !Object.is(valueOf(item), valueOf(first))
  );
  return other && `${quote(value)} fits both ${quote(first.label)} and ${quote(other.label)}`;
}

/** Makes a function that gives the items which an option's value names. It throws if that is unclear. */
export function itemsNamedBy<Item extends MenuItem>(
  option: string,
  items: readonly Item[],
): (value: unknown) => readonly Item[] {
  const fitting = itemIdentity<Item>().byValue(items);
  return (value) => {
    const fits = fitting(value), unclear = ambiguity(value, fits);
    if (unclear) throw new RangeError(`Invalid "${option}": ${unclear}`);
    if (fits.length > 0) return fits;
    const known = option === "value"
      ? `one of ${quoteAll(items.map(valueOf))}`
      : "values of the items";
    throw new RangeError(`Invalid "${option}": expected ${known}, received ${quote(value)}`);
  };
}

/** The index of the item that the option `value` names. One that can be chosen comes first. */
export function indexOfValue(items: readonly MenuItem[], value: unknown): number {
  const fits = itemsNamedBy("value", items)(value);
  return items.indexOf(fits.find(({ disabled }) => !disabled) ?? fits[0]);
}
