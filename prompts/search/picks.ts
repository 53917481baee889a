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
  readonly #picks: Set<Sought>;
  /** By the value that they answer with. Two may share a row until a better one for either comes. */
  #byAnswer = new Map<unknown, Sought[]>();
  /** The rows so far that fit a pick at all. */
  #candidates: Picked[] = [];
  #sought: ValueMap<true> | undefined;

  constructor(starts: readonly { value?: unknown; label?: string }[], label: Labeller) {
    this.#label = label;
    this.#picks = new Set(starts.map(({ value, label }) => ({ value, label })));
    this.#index();
  }

  #index(): void {
    this.#byAnswer = Map.groupBy(this.#picks, (pick) => (pick.item ?? pick).value);
  }

  get size(): number {
    return this.#byAnswer.size;
  }

  /** What is picked. A value that no row has had stands for itself. */
  get items(): Picked[] {
    const labelOf = (value: unknown) =>
      menuItemOf(value, isObject(value) ? this.#label : undefined).label;
    return Array.from(
      this.#byAnswer.values(),
      ([{ value, label, item }]) => item ?? { label: label ?? labelOf(value), value },
    );
  }

  /** Whether each has a row with that very value, so that no later row can fit it better. */
  get areExact(): boolean {
    return this.#picks.values().every(({ value, item }) => item && Object.is(value, item.value));
  }

  has({ value }: MenuItem): boolean {
    return this.#byAnswer.has(value);
  }

  toggle(item: Picked): void {
    const { value, label } = item, known = this.#byAnswer.get(value), pick = { value, label, item };
    if (known) {
      for (const one of known) this.#picks.delete(one);
      return void this.#byAnswer.delete(value);
    }
    this.#picks.add(pick);
    this.#byAnswer.set(value, [pick]);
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
    const names = new ItemNames(this.#candidates);
    for (const pick of this.#picks.values()) {
      const { value, label } = pick;
      const fits = areAll && label === undefined ? names.starting(value) : names.fitting(value);
      pick.item = fits.find((item) => item.label === label) ??
        fits.find(({ disabled }) => !disabled) ?? fits[0] ?? pick.item;
    }
    this.#index();
  }
}
