// Which items a `value`, an `answer` or an earlier answer stands for.
import { isIterable, isObject, quote, quoteAll } from "../core/check.ts";
import { sameContent } from "../core/compare.ts";
import { fold } from "../core/search.ts";
import { stripAnsi } from "../core/text.ts";
import { Identity } from "../kit/internal.ts";
import { ambiguity, itemIdentity, valueOf } from "../menus/internal.ts";
import { Refusal } from "./kind.ts";
import type { AskItem } from "./options.ts";

/** An item's label, after its group's. */
export function fullLabel({ label, group }: AskItem): string {
  return group ? `${group}: ${label}` : label;
}

/** What the answered line says of an item. */
export function shortLabel({ label, short }: Pick<AskItem, "label" | "short">): string {
  return typeof short === "string" ? short : label;
}

/** A label and the item's cells, as plain lines read them out. */
export function withCells(label: string, { cells = [] }: Pick<AskItem, "cells">): string {
  return [label, ...cells].filter((text) => text !== "").join("  ");
}

const withFullLabel = (item: AskItem) => ({ label: fullLabel(item), value: valueOf(item) });

/** The ways in which text names an item, the surest first. */
const SPELLINGS: { of(item: AskItem): unknown[]; normal?(text: string): string }[] = [
  { of: (item) => isObject(valueOf(item)) ? [] : [String(valueOf(item))] },
  { of: (item) => [stripAnsi(item.label)] },
  { of: (item) => [stripAnsi(item.label), valueOf(item)], normal: fold },
];

/** Looks items up. Each index is made once, when it is first needed. */
export class ItemNames<Item extends AskItem> {
  readonly #items: readonly Item[];
  readonly #byText: Map<string, Item[]>[] = [];
  /** The groups of items that have been found not to differ. */
  readonly #alike = new Set<readonly Item[]>();
  #byValue: ((value: unknown) => readonly Item[]) | undefined;

  constructor(items: readonly Item[]) {
    this.#items = items;
  }

  /** The items that a value fits best: by reference, or else by content. */
  fitting(value: unknown): readonly Item[] {
    return (this.#byValue ??= itemIdentity<Item>().byValue(this.#items))(value);
  }

  #ambiguity(value: unknown, fits: readonly Item[]): string | undefined {
    if (fits.length < 2 || this.#alike.has(fits)) return undefined;
    const unclear = ambiguity(value, fits.map(withFullLabel));
    if (!unclear) this.#alike.add(fits);
    return unclear;
  }

  /** What `fitting` gives, for the option `value`. It throws if they differ. */
  starting(value: unknown): readonly Item[] {
    const fits = this.fitting(value), unclear = this.#ambiguity(value, fits);
    if (unclear) throw new RangeError(`Invalid "value": ${unclear}`);
    return fits;
  }

  #spelled(way: number, text: string): readonly Item[] {
    const { of, normal = String } = SPELLINGS[way];
    let index = this.#byText[way];
    if (!index) {
      index = this.#byText[way] = new Map();
      for (const item of this.#items) {
        for (const name of of(item)) {
          if (typeof name !== "string") continue;
          const key = normal(name), known = index.get(key);
          if (!known) index.set(key, [item]);
          else if (known.at(-1) !== item) known.push(item);
        }
      }
    }
    return index.get(normal(text)) ?? [];
  }

  /** The items that an `answer` names: by value, by that as text, or by label. There is at least one. */
  named(given: unknown, isOpen = (item: Item) => !item.disabled): readonly Item[] {
    let found = this.fitting(given);
    const isValue = found.length > 0;
    for (let way = 0; found.length === 0 && !isObject(given) && way < SPELLINGS.length; way++) {
      found = this.#spelled(way, String(given).trim());
    }
    if (found.length === 0) {
      const names = this.#items.filter(isOpen)
        .map((item) => isObject(valueOf(item)) ? stripAnsi(item.label) : valueOf(item));
      throw new Refusal(`${quote(given)} is not one of ${quoteAll(names)}`);
    }
    const unclear = isValue && this.#ambiguity(given, found);
    if (unclear) throw new Refusal(unclear);
    const open = found.filter(isOpen);
    if (open.length === 0) throw new Refusal(`${quote(given)} is disabled`);
    if (!isValue && open.some((item) => !Object.is(valueOf(item), valueOf(open[0])))) {
      throw new Refusal(`${quote(given)} names ${open.length} of the choices`);
    }
    return open;
  }

  /** The parts of an `answer` for several items. A label may have commas of its own. */
  partsOf(answer: unknown): Set<unknown> {
    const isWhole = typeof answer === "string" && answer.includes(",") &&
      this.#items.some((item) => item.label === answer || sameContent(valueOf(item), answer));
    return new Set(isWhole ? [answer] : partsOf(answer));
  }
}

/** The parts of an answer that has several: an array's items, or what commas separate. */
export function partsOf(given: unknown): unknown[] {
  if (isIterable(given)) return [...given];
  return typeof given === "string"
    ? given.split(",").map((part) => part.trim()).filter(Boolean)
    : [given];
}

/**
 * For each item of an earlier asking, the one that it is now. A value that was made anew and cannot
 * be compared, such as a function, leaves only the label to go by.
 */
export function counterparts<Item extends AskItem>(
  olds: readonly AskItem[],
  items: readonly Item[],
): (Item | undefined)[] {
  const now = new Array<Item | undefined>(olds.length).fill(undefined);
  let left = items;
  for (const traits of [{ value: valueOf, label: fullLabel }, { value: fullLabel }]) {
    const open = [...olds.keys()].filter((old) => !now[old]);
    const paired = new Identity<AskItem>(traits).pair(open.map((old) => olds[old]), left);
    paired.forEach((at, index) => at === undefined || (now[open[at]] = left[index]));
    left = left.filter((_, index) => paired[index] === undefined);
  }
  return now;
}
