// The rows of a public list model: the user's own items, and which of them are ticked.
import { check, ITERABLE, STRING } from "../core/check.ts";
import type { Search } from "../core/search.ts";
import { ArraySource } from "./list/array_source.ts";
import { Identity } from "./list/identity.ts";
import { IndexTicks, indicesIn } from "./list/index_ticks.ts";

/** Items with labels. A tick follows its item into a new array. */
export class ItemSource<Item> extends ArraySource<Item> {
  readonly ticks = new IndexTicks();
  readonly #label: (item: Item) => string;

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
    const items = Array.from(given);
    this.ticks.carry(this.identity, this.items, items);
    this.replace(items);
  }

  /** Where some items are. One that is not here is an error in the member called `name`. */
  indicesOf(name: string, wanted: readonly Item[]): number[] {
    return indicesIn(this.identity, this.items, wanted, name);
  }

  get checked(): readonly Item[] {
    return this.ticks.indices.map((index) => this.at(index));
  }

  set checked(items: readonly Item[]) {
    check("checked", items, ITERABLE);
    this.ticks.indices = this.indicesOf("checked", [...items]);
  }
}
