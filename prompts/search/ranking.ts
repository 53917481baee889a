// The items of a search, and those of them that a query finds, best first.
import { isObject } from "../../core/check.ts";
import { sum } from "../../core/numbers.ts";
import { fold } from "../../core/search.ts";
import { isPrintableAscii, stripAnsi } from "../../core/text.ts";
import { valueText } from "../../core/values.ts";
import type { MenuItem } from "../../menus/internal.ts";
import { FuzzySearch as FuzzyQuery } from "../../core/fuzzy.ts";

/** A long search gives way to the keys after this many milliseconds. */
export const SLICE_MS = 8;
const BETWEEN_CLOCKS = 2048;

/** Items as they were given. They are read only as far as they are shown or searched. */
export class Catalogue {
  readonly items: unknown[];
  readonly #label: ((item: never) => string) | undefined;
  /** The labels that are not ASCII, which are slow to fold. */
  readonly #folded = new Map<number, string>();

  constructor(items: unknown[], label: ((item: never) => string) | undefined) {
    this.items = items;
    this.#label = label;
  }

  #labelOf(item: unknown): string {
    return valueText(
      this.#label
        ? this.#label(item as never)
        : isObject(item) && typeof item.label === "string"
        ? item.label
        : item,
    );
  }

  /** The item at an index, as a menu has it. */
  at(index: number): MenuItem {
    const item = this.items[index], label = this.#labelOf(item);
    if (!isObject(item) || typeof item.label !== "string") return { label, value: item };
    const hint = typeof item.hint === "string" ? item.hint : undefined;
    return {
      label,
      hint,
      value: "value" in item ? item.value : item,
      disabled: item.disabled === true,
    };
  }

  /** An item's rank under a query, if that finds it. */
  rank(index: number, query: FuzzyQuery): number | undefined {
    const item = this.items[index];
    const label = typeof item === "string" && !this.#label ? item : this.#labelOf(item);
    return query.grade(label);
  }
}

/** The matches of one query, found a slice at a time. Equal ones keep their order. */
export class Ranking {
  readonly catalogue: Catalogue;
  readonly #query: FuzzyQuery;
  readonly #byRank = new Map<number, number[]>();
  #ranks: number[] = [];
  #searched = 0;
  #found = 0;

  constructor(catalogue: Catalogue, query: string) {
    this.catalogue = catalogue;
    this.#query = new FuzzyQuery(query);
  }

  /** The number of matches so far. */
  get count(): number {
    return this.#query.isBlank ? this.catalogue.items.length : this.#found;
  }

  /** Whether every item that has come has been looked at. */
  get isComplete(): boolean {
    return this.#query.isBlank || this.#searched === this.catalogue.items.length;
  }

  /** Searches on for one slice of time. */
  advance(): void {
    const { catalogue } = this, query = this.#query, byRank = this.#byRank;
    for (
      const until = performance.now() + SLICE_MS;
      !this.isComplete && performance.now() < until;
    ) {
      const end = Math.min(catalogue.items.length, this.#searched + BETWEEN_CLOCKS);
      for (let index = this.#searched; index < end; index++) {
        const rank = catalogue.rank(index, query);
        if (rank === undefined) continue;
        const equals = byRank.get(rank);
        if (equals) equals.push(index);
        else byRank.set(rank, [index]);
        this.#found++;
      }
      this.#searched = end;
    }
    if (this.#ranks.length < byRank.size) this.#ranks = [...byRank.keys()].sort((a, b) => a - b);
  }

  /** The index of the item at a position. */
  indexAt(position: number): number {
    for (const rank of this.#ranks) {
      const equals = this.#byRank.get(rank)!;
      if (position < equals.length) return equals[position];
      position -= equals.length;
    }
    return position;
  }

  /** The position of an item that it has found. */
  positionOf(index: number): number {
    if (this.#query.isBlank) return index;
    const own = this.catalogue.rank(index, this.#query)!;
    const better = this.#ranks.filter((rank) => rank < own).map((rank) =>
      this.#byRank.get(rank)!.length
    );
    return sum(better) + this.#byRank.get(own)!.indexOf(index);
  }
}
