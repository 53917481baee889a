// The one rule for which item is which: its key, then the same reference, then equal content.
import { isObject } from "../../core/check.ts";
import { sameContent, ValueMap } from "../../core/compare.ts";
import { nearestIndex } from "./sequence.ts";

/** What an item is known by. */
export interface Traits<Item> {
  /** Where it gives one, nothing else can make two items the same. */
  key?: (item: Item) => unknown;
  /** The object that the user gave. Defaults to the item. */
  self?: (item: Item) => unknown;
  /** What it stands for. Defaults to the item. */
  value?: (item: Item) => unknown;
  /** Tells apart items whose values are alike. */
  label?: (item: Item) => unknown;
}

/** One way to be the same: `read` gives the same reference or content, and `also` equal content. */
interface Likeness<Item> {
  read(item: Item): unknown;
  isByReference: boolean;
  also?: (item: Item) => unknown;
  /** Whether it is for items that have a key. */
  isKeyed: boolean;
}

const itself = (item: unknown) => item;
const hasReference = (value: unknown) => isObject(value) || typeof value === "function";

/** Items by what `read` gives for them, each group in order. */
function groupBy<Item>(
  items: Iterable<Item>,
  read: (item: Item) => unknown,
  isByReference: boolean,
): { get(trait: unknown): Item[] | undefined } {
  const groups = isByReference ? new Map<unknown, Item[]>() : new ValueMap<Item[]>();
  for (const item of items) {
    const trait = read(item), group = groups.get(trait);
    if (group) group.push(item);
    else groups.set(trait, [item]);
  }
  return groups;
}

/** Tells which of two lists' items are the same. */
export class Identity<Item> {
  readonly #key: Traits<Item>["key"];
  readonly #value: (item: Item) => unknown;
  /** The surest first. */
  readonly #likenesses: Likeness<Item>[];

  constructor({ key, self = itself, value = itself, label }: Traits<Item> = {}) {
    const byValue = (isByReference: boolean) =>
      [...label ? [label] : [], undefined].map((also) => ({ read: value, isByReference, also }));
    const keyed = key && [
      { read: self, isByReference: true, also: key },
      { read: key, isByReference: false },
    ];
    const plain = [{ read: self, isByReference: true }, ...byValue(true), ...byValue(false)];
    this.#key = key;
    this.#value = value;
    this.#likenesses = [
      ...(keyed ?? []).map((likeness) => ({ ...likeness, isKeyed: true })),
      ...plain.map((likeness) => ({ ...likeness, isKeyed: false })),
    ];
  }

  #hasKey(item: Item): boolean {
    return this.#key?.(item) !== undefined;
  }

  #applies({ read, isByReference, also, isKeyed }: Likeness<Item>, item: Item): boolean {
    if (isKeyed !== this.#hasKey(item)) return false;
    return isByReference
      ? hasReference(read(item))
      : also !== undefined || read(item) !== undefined;
  }

  /** The index of the item that is `old`. Of several, it is the nearest to `around`. */
  find(
    old: Item,
    items: { readonly length: number; at(index: number): Item | undefined },
    around = 0,
    reach = Infinity,
  ): number | undefined {
    for (const likeness of this.#likenesses) {
      if (!this.#applies(likeness, old)) continue;
      const { read, isByReference, also, isKeyed } = likeness;
      const trait = read(old), other = also?.(old), same = isByReference ? Object.is : sameContent;
      const found = nearestIndex(around, items.length, reach, (index) => {
        const item = items.at(index)!;
        return same(read(item), trait) && (!also || sameContent(also(item), other)) &&
          isKeyed === this.#hasKey(item);
      });
      if (found !== undefined) return found;
    }
  }

  /** For each item, the index of the old one that it is. No old one is given twice. */
  pair(olds: readonly Item[], items: readonly Item[]): (number | undefined)[] {
    const paired = new Array<number | undefined>(items.length).fill(undefined);
    const free = new Set(olds.keys());
    for (const likeness of this.#likenesses) {
      const { read, isByReference, also } = likeness;
      // Reversed, so that taking the first that is left moves nothing.
      const open = [...free].filter((old) => this.#applies(likeness, olds[old])).reverse();
      if (open.length === 0) continue;
      const groups = groupBy(open, (old) => read(olds[old]), isByReference);
      const subgroups = new Map<number[], ReturnType<typeof groupBy<number>>>();
      const alike = (item: Item) => {
        const group = groups.get(read(item));
        if (!group || !also) return group;
        if (!subgroups.has(group)) {
          subgroups.set(
            group,
            groupBy(group, (old) => also(olds[old]), false),
          );
        }
        return subgroups.get(group)!.get(also(item));
      };
      items.forEach((item, index) => {
        if (paired[index] !== undefined || !this.#applies(likeness, item)) return;
        const old = alike(item)?.pop();
        if (old !== undefined) free.delete(paired[index] = old);
      });
    }
    return paired;
  }

  /** Makes a function that gives the items which a value fits best: by reference, or by content. */
  byValue(items: Iterable<Item>): (value: unknown) => readonly Item[] {
    const byReference = groupBy(items, this.#value, true);
    let byContent: typeof byReference | undefined;
    return (value) =>
      byReference.get(value) ?? (byContent ??= groupBy(items, this.#value, false)).get(value) ?? [];
  }
}
