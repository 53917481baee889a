// The values that a search starts on or has ticked. They outlast its rows, which come and go.
import { isObject } from "../../core/check.ts";
import { ValueMap } from "../../core/compare.ts";
import type { MenuItem } from "../../menus/internal.ts";
import { ItemNames } from "../naming.ts";
import { answerFor, type Labeller, menuItemOf, type SearchRows } from "./search_rows.ts";

/** An item, and its row if it has one. */
export interface Picked extends MenuItem {
  row?: number;
  short?: string;
}

interface Sought {
  /** The value that is looked for. */
  readonly value: unknown;
  /** Its label, if it came from an item and not from the option `value`. */
  readonly label?: string;
  /** The item that it stands for so far. */
  item?: Picked;
}

/** Picks of equal content, and the rows so far that have it. */
interface Alike {
  picks: Sought[];
  rows: Picked[];
}

/** Picked values in the order of picking, each bound to the row that it fits best. */
export class Picks {
  readonly #label: Labeller;
  readonly #picks: Set<Sought>;
  /** By the value that they answer with. Two may share a row until a better one for either comes. */
  #byAnswer = new Map<unknown, Sought[]>();
  /** The picks by their content. It is made again after a tick. */
  #groups: ValueMap<Alike> | undefined;
  /** The starting values that no row has had by reference. */
  readonly #awaited: Set<unknown>;

  constructor(starts: readonly { value?: unknown; label?: string }[], label: Labeller) {
    this.#label = label;
    this.#picks = new Set(starts.map(({ value, label }) => ({ value, label })));
    this.#awaited = new Set(starts.map(({ value }) => value));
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
    return this.#awaited.size === 0;
  }

  has({ value }: MenuItem): boolean {
    return this.#byAnswer.has(value);
  }

  toggle(item: Picked): void {
    const { value, label } = item, known = this.#byAnswer.get(value), pick = { value, label, item };
    this.#groups = undefined;
    if (known) {
      for (const one of known) this.#picks.delete(one);
      return void this.#byAnswer.delete(value);
    }
    this.#picks.add(pick);
    this.#byAnswer.set(value, [pick]);
  }

  #regroup(): ValueMap<Alike> {
    const groups = new ValueMap<Alike>();
    for (const pick of this.#picks) {
      pick.item &&= { ...pick.item, row: undefined };
      groups.getOrInsert(pick.value, { picks: [], rows: [] }).picks.push(pick);
    }
    return groups;
  }

  /** Looks at the rows from `first` on. When they `areAll`, a value that fits two which differ throws. */
  bind(rows: SearchRows, first: number, areAll: boolean): void {
    if (this.size === 0) return;
    if (first === 0 || !this.#groups) [this.#groups, first] = [this.#regroup(), 0];
    const grown = new Set<Alike>();
    for (let row = first; row < rows.length; row++) {
      const value = answerFor(rows.at(row)), group = this.#groups.get(value);
      if (!group) continue;
      group.rows.push({ ...rows.item(row), row });
      grown.add(group);
      this.#awaited.delete(value);
    }
    let isIndexStale = false;
    for (const group of areAll ? this.#groups.values() : grown) {
      const names = new ItemNames(group.rows);
      for (const pick of group.picks) {
        const { value, label } = pick, before = (pick.item ?? pick).value;
        const fits = areAll && label === undefined ? names.starting(value) : names.fitting(value);
        pick.item = fits.find((item) => item.label === label) ??
          fits.find(({ disabled }) => !disabled) ?? fits[0] ?? pick.item;
        isIndexStale ||= !Object.is(before, (pick.item ?? pick).value);
      }
    }
    if (isIndexStale) this.#index();
  }
}
