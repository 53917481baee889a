// The items of a search, as a source for the list model.
import { isObject } from "../../core/check.ts";
import { FuzzySearch, OperatorSearch } from "../../core/fuzzy.ts";
import { fold, type Search } from "../../core/search.ts";
import { valueText } from "../../core/values.ts";
import { ArraySource, Identity } from "../../kit/internal.ts";
import type { MenuItem, MenuRows } from "../../menus/internal.ts";

/** The user's way to label an item. */
export type Labeller = ((item: never) => string) | undefined;

const hasLabel = (item: unknown): item is Record<string, unknown> =>
  isObject(item) && typeof item.label === "string";

function labelOf(item: unknown, label: Labeller): string {
  const text = label ? label(item as never) : hasLabel(item) ? item.label : item;
  return typeof text === "string" ? text : valueText(text);
}

/** The search for a query. */
export function searchFor(query: string, { operators }: { operators?: boolean }): FuzzySearch {
  return operators ? new OperatorSearch(query) : new FuzzySearch(query);
}

/** What a search answers for an item. */
export function answerFor(item: unknown): unknown {
  return hasLabel(item) && "value" in item ? item.value : item;
}

/** An item of a search, as a menu has it. */
export function menuItemOf(item: unknown, label: Labeller): MenuItem & { short?: string } {
  const plain = { label: labelOf(item, label), value: answerFor(item) };
  if (!hasLabel(item)) return plain;
  const hint = typeof item.hint === "string" ? item.hint : undefined;
  const short = typeof item.short === "string" ? item.short : undefined;
  const cells = Array.isArray(item.cells) ? item.cells : undefined;
  return { ...plain, hint, short, cells, disabled: item.disabled === true };
}

/** Items as they were given. They are read only as far as they are shown or searched. */
export class SearchRows extends ArraySource<unknown> implements MenuRows<number> {
  override readonly isVolatile = false;
  readonly nowhere = -1;
  readonly #label: Labeller;
  readonly #isFiltered: boolean;
  /** By index, the labels that are not ASCII, which are slow to fold. */
  readonly #folded = new Map<number, string>();

  /** `isFiltered`: a function found the items for the query, so all show, in their order. */
  constructor(items: unknown[], label: Labeller, isFiltered: boolean) {
    super(new Identity({ value: answerFor }));
    this.#label = label;
    this.#isFiltered = isFiltered;
    this.replace(items);
  }

  item(index: number): MenuItem {
    return menuItemOf(this.at(index), this.#label);
  }

  matcher(search: Search): (index: number) => number | undefined {
    if (this.#isFiltered) return () => 0;
    const { items } = this, label = this.#label, known = this.#folded;
    let at = 0;
    const folding = (plain: string) => {
      let folded = known.get(at);
      if (folded === undefined) known.set(at, folded = fold(plain));
      return folded;
    };
    return (index) => (search as FuzzySearch).grade(labelOf(items[at = index], label), folding);
  }

  isSelectable(index: number): boolean {
    const item = this.at(index);
    return !hasLabel(item) || item.disabled !== true;
  }

  placeFor(index: number): number {
    return index;
  }
}
