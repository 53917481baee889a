// The column that a table view's cursor is in.
import { clamp } from "../../core/numbers.ts";
import type { PickedColumn } from "../../tables/internal.ts";

/** It stays with its column as others come and go, and goes to a neighbour when that one does. */
export class ColumnCursor {
  readonly #columns: () => readonly PickedColumn[];
  #index = 0;
  #key: string | number | undefined;

  constructor(columns: () => readonly PickedColumn[]) {
    this.#columns = columns;
  }

  /** Its place among the columns that show. */
  get index(): number {
    const columns = this.#columns();
    if (columns.length > 0 && columns[this.#index]?.key !== this.#key) {
      const found = columns.findIndex(({ key }) => key === this.#key);
      this.index = found >= 0 ? found : clamp(this.#index, 0, columns.length - 1);
    }
    return columns.length > 0 ? this.#index : 0;
  }

  set index(index: number) {
    [this.#index, this.#key] = [index, this.#columns()[index]?.key];
  }

  get column(): PickedColumn | undefined {
    return this.#columns()[this.index];
  }

  /** Goes to a column, which data that is still empty may bring later. */
  goTo(key: string | number): void {
    this.#key = key;
  }

  /** Returns whether there is a column on that side. */
  step(step: number): boolean {
    const index = this.index + step, exists = this.#columns()[index] !== undefined;
    if (exists) this.index = index;
    return exists;
  }
}
