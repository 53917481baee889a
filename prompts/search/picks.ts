// The values that a search starts on or has ticked. They outlast its rows, which come and go.
import { isObject } from "../../core/check.ts";
import { ValueMap } from "../../core/compare.ts";
import type { MenuItem } from "../../menus/internal.ts";
import { ItemNames } from "../naming.ts";
import { answerFor, type Labeller, menuItemOf, type SearchRows } from "./search_rows.ts";

/** An item, and its row if it has one. */
export interface Picked extends MenuItem {
  row?: number;
}

interface Sought {
  /** The value that is looked for. */
  readonly value: unknown;
  /** Its label, if it came from an item and not from the option `value`. */
  readonly label?: string;
  /** The item that it stands for so far. */
  item?: Picked;
}

/** Picked values in the order of picking, each bound to the row that it fits best. */
export class Picks {
  readonly #label: Labeller;
  /** By the value that each answers with. */
  #picks = new Map<unknown, Sought>();
  /** The rows so far that fit a pick at all. */
  #candidates: Picked[] = [];
  #sought: ValueMap<true> | undefined;

  constructor(starts: readonly { value?: unknown; label?: string }[], label: Labeller) {
    this.#label = label;
    for (const { value, label } of starts) this.#picks.set(value, { value, label });
  }

  get size(): number {
    return this.#picks.size;
  }

  /** What is picked. A value that no row has had stands for itself. */
  get items(): Picked[] {
    return Array.from(this.#picks.values(), ({ value, label, item }) =>
      item ?? {
        label: label ?? menuItemOf(value, isObject(value) ? this.#label : undefined).label,
        value,
      });
  }

  /** Whether each has a row with that very value, so that no later row can fit it better. */
  get areExact(): boolean {
    return this.#picks.values().every(({ value, item }) => item && Object.is(value, item.value));
  }

  has({ value }: MenuItem): boolean {
    return this.#picks.has(value);
  }

  toggle(item: Picked): void {
    const { value, label } = item;
    if (!this.#picks.delete(value)) this.#picks.set(value, { value, label, item });
    this.#candidates.push(item);
    this.#sought = undefined;
  }

  /** Looks at the rows from `first` on. When they `areAll`, a value that fits two which differ throws. */
  bind(rows: SearchRows, first: number, areAll: boolean): void {
    if (this.size === 0) return;
    if (first === 0) {
      this.#candidates = [];
      for (const pick of this.#picks.values()) pick.item &&= { ...pick.item, row: undefined };
    }
    const sought = this.#sought ??= this.#picks.values()
      .reduce((all, { value }) => all.set(value, true), new ValueMap<true>());
    const known = this.#candidates.length;
    for (let row = first; row < rows.length; row++) {
      if (sought.has(answerFor(rows.at(row)))) this.#candidates.push({ ...rows.item(row), row });
    }
    if (this.#candidates.length === known && !areAll) return;
    const names = new ItemNames(this.#candidates), bound = new Map<unknown, Sought>();
    for (const pick of this.#picks.values()) {
      const { value, label } = pick;
      const fits = areAll && label === undefined ? names.starting(value) : names.fitting(value);
      pick.item = fits.find((item) => item.label === label) ??
        fits.find(({ disabled }) => !disabled) ?? fits[0] ?? pick.item;
      bound.set(pick.item ? pick.item.value : value, pick);
    }
    this.#picks = bound;
  }
}
