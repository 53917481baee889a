// The items of an array as rows. A row's place is its index.
import type { Search } from "../../core/search.ts";
import type { Identity } from "./identity.ts";
import { indices, type Sequence } from "./sequence.ts";
import type { Change, ListSource } from "./source.ts";

/** An array that may be replaced, added to, or changed in place. */
export abstract class ArraySource<Item> implements ListSource<number, Item> {
  readonly rows: Sequence<number> = indices(() => this.length);
  readonly isVolatile: boolean = true;
  readonly identity: Identity<Item>;
  #items: Item[] = [];
  #knownLength = 0;
  #change: Change = "same";

  constructor(identity: Identity<Item>) {
    this.identity = identity;
  }

  abstract matcher(search: Search): (index: number) => number | undefined;

  get items(): Item[] {
    return this.#items;
  }

  get length(): number {
    return this.#items.length;
  }

  at(index: number): Item {
    return this.#items[index];
  }

  /** Takes another array, and does not copy it. */
  replace(items: Item[]): void {
    [this.#items, this.#knownLength, this.#change] = [items, items.length, "changed"];
  }

  /** Adds an item to the end. A filter then looks at that alone. */
  push(item: Item): void {
    this.#items.push(item);
    this.#knownLength++;
    if (this.#change === "same") this.#change = "grown";
  }

  poll(): Change {
    const change = this.#knownLength === this.length ? this.#change : "changed";
    [this.#knownLength, this.#change] = [this.length, "same"];
    return change;
  }

  note(index: number): Item {
    return this.at(index);
  }

  holds(index: number, item: Item): boolean {
    return index < this.length && Object.is(this.at(index), item);
  }

  find(item: Item, was: number, reach: number): number | undefined {
    return this.identity.find(item, this, was, reach);
  }
}
