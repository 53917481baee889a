// Earlier answers, which Up and Down go through.

/** A place in a list of earlier texts. The list is the user's, and may grow. */
export class TextHistory {
  readonly #entries: readonly string[];
  /** The index of the entry that is shown. There is none while the new text is. */
  #index: number | undefined;
  /** Texts as they were left, so that looking at another loses no typing. */
  readonly #left = new Map<number | undefined, string>();

  constructor(entries: readonly string[] = []) {
    this.#entries = entries;
  }

  /** Leaves `text` for the older (-1) or the newer (1) one, if there is any. */
  step(direction: -1 | 1, text: string): string | undefined {
    this.#followUndo(text);
    const { length } = this.#entries, target = Math.min(this.#index ?? length, length) + direction;
    if (target < 0 || (direction > 0 && this.#index === undefined)) return undefined;
    this.#left.set(this.#index, text);
    this.#index = target < length ? target : undefined;
    return this.#left.get(this.#index) ?? this.#entries[target];
  }

  /** Undo may have brought back a text that was left. The place is then that text's again. */
  #followUndo(text: string): void {
    const index = this.#index;
    if (index === undefined || text === (this.#left.get(index) ?? this.#entries[index])) return;
    for (const [place, left] of this.#left) if (left === text) return void (this.#index = place);
  }

  /** Makes the present text the new one. */
  reset(): void {
    this.#index = undefined;
    this.#left.clear();
  }
}
