// The rows of a public list model: the user's own items, and which of them are ticked.
import { check, ITERABLE, quote, STRING } from "../core/check.ts";
import type { Search } from "../core/search.ts";
import { ArraySource } from "./list/array_source.ts";
import { Identity } from "./list/identity.ts";
import type { Ticks } from "./list/source.ts";

/** Items with labels. A tick follows its item into a new array. */
export class ItemSource<Item> extends ArraySource<Item> {
  readonly ticks: Ticks<number> = {
    of: (index) => this.#ticked.has(index) ? "checked" : "unchecked",
    set: (index, ticked) => void (ticked ? this.#ticked.add(index) : this.#ticked.delete(index)),
  };
  readonly #label: (item: Item) => string;
  #ticked = new Set<number>();

  constructor(label: (item: Item) => string, key: ((item: Item) => unknown) | undefined) {
    super(new Identity({ key }));
    this.#label = label;
  }

  label(index: number): string {
    const label = this.#label(this.at(index));
    check("label result", label, STRING);
    return label;
  }

  matcher(search: Search): (index: number) => number | undefined {
    return (index) => search.grade(this.label(index));
  }

  /** Takes a copy of other items. */
  assign(given: Iterable<Item>): void {
    check("items", given, ITERABLE);
    const items = Array.from(given), was = this.#ticked;
    const olds = was.size > 0 ? this.identity.pair(this.items, items) : [];
    this.#ticked = new Set(olds.flatMap((old, index) => was.has(old ?? -1) ? index : []));
    this.replace(items);
  }

  /** Where some items are. One that is not here is an error in the member called `name`. */
  indicesOf(name: string, wanted: readonly Item[]): number[] {
    return this.identity.pair(this.items, wanted).map((index, at) => {
      if (index !== undefined) return index;
      throw new RangeError(
        `Invalid "${name}": expected one of the items, received ${quote(wanted[at])}`,
      );
    });
  }

  get checked(): readonly Item[] {
    return [...this.#ticked].sort((a, b) => a - b).map((index) => this.at(index));
  }

  set checked(items: readonly Item[]) {
    check("checked", items, ITERABLE);
    this.#ticked = new Set(this.indicesOf("checked", [...items]));
  }
}
