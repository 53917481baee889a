// Which page shows, and the keys that turn it, for galleries and tabs.
import { checkOptions, currentTheme } from "../kit/mod.ts";
import type { Binding, Keymap } from "../terminal/mod.ts";

/** Other keys for turning pages. */
export type PagingKeymap = Keymap<"previous" | "next">;

/** What shows the pages. */
export interface PageOwner {
  /** Another page is to show. */
  show(index: number): void;
  /** It was the user who turned to it. */
  turned(index: number): void;
}

const KEYS = {
  expects: "a key, or an array of keys",
  hasType: (keys: unknown) => [keys].flat().every((key) => typeof key === "string"),
};

/** A position among pages. */
export class Paging {
  /** At the first and the last page, the key that has nowhere to go is left to whatever is next. */
  readonly bindings: readonly Binding[];
  readonly #count: number;
  readonly #owner: PageOwner;
  #index = 0;

  constructor(count: number, owner: PageOwner, keymap: PagingKeymap = {}) {
    checkOptions(keymap, { previous: KEYS, next: KEYS });
    this.#count = count;
    this.#owner = owner;
    const chosen = Object.values(keymap).flat();
    const step = (
      by: number,
      word: "previousPage" | "nextPage",
      usual: string[],
      given?: Binding["keys"],
    ) => ({
      keys: given ?? usual.filter((key) => !chosen.includes(key)),
      get description() {
        return currentTheme().words[word];
      },
      when: () => this.#has(this.#index + by),
      run: () => this.turnTo(this.#index + by),
    });
    this.bindings = [
      step(-1, "previousPage", ["left", "ctrl+pageup"], keymap.previous),
      step(1, "nextPage", ["right", "ctrl+pagedown"], keymap.next),
    ].filter(({ keys }) => keys.length > 0);
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.#count;
  }

  get index(): number {
    return this.#index;
  }

  set index(index: number) {
    const rule = {
      expects: `a whole number from 0 to ${this.#count - 1}`,
      hasType: (value: unknown) => typeof value === "number",
      allows: (value: number) => this.#has(value),
    };
    checkOptions({ index }, { index: rule }, ["index"]);
    this.#index = index;
    this.#owner.show(index);
  }

  /** Turns to a page for the user. */
  turnTo(index: number): void {
    if (index === this.#index) return;
    this.index = index;
    this.#owner.turned(index);
  }
}
