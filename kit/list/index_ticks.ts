// Ticks that are kept by index, and follow their items into another list.
import { quote } from "../../core/check.ts";
import type { Identity } from "./identity.ts";
import type { Tick, Ticks } from "./source.ts";

/** Where some items are. One that is not there is an error in the member called `name`. */
export function indicesIn<Item>(
  identity: Identity<Item>,
  items: readonly Item[],
  wanted: readonly Item[],
  name: string,
  given: readonly unknown[] = wanted,
): number[] {
  return identity.pair(items, wanted).map((index, at) => {
    if (index !== undefined) return index;
    throw new RangeError(
      `Invalid "${name}": expected one of the items, received ${quote(given[at])}`,
    );
  });
}

/** The ticks of a list whose places are indices. */
export class IndexTicks implements Ticks<number> {
  #ticked = new Set<number>();

  of(index: number): Tick {
    return this.#ticked.has(index) ? "checked" : "unchecked";
  }

  set(index: number, ticked: boolean): void {
    if (ticked) this.#ticked.add(index);
    else this.#ticked.delete(index);
  }

  get isEmpty(): boolean {
    return this.#ticked.size === 0;
  }

  /** Those that are ticked, in order. */
  get indices(): number[] {
    return [...this.#ticked].sort((a, b) => a - b);
  }

  set indices(indices: readonly number[]) {
    this.#ticked = new Set(indices);
  }

  /** Moves each tick to where its item is among `items`. Returns the old indices of those that are gone. */
  carry<Item>(identity: Identity<Item>, olds: readonly Item[], items: readonly Item[]): number[] {
    if (this.isEmpty) return [];
    const left = this.#ticked, paired = identity.pair(olds, items);
    this.#ticked = new Set(paired.flatMap((old, index) => left.delete(old ?? -1) ? index : []));
    return [...left];
  }
}
