// Finding the rows that pass some tests, in slices.
import { Search } from "../../core/search.ts";
import type { RowTest } from "../filter.ts";
import { cellText } from "../rows.ts";
import type { Rows, Steps } from "../steps.ts";

/** So many rows are gone through between two looks at the clock. */
const STEP = 256;

/** The indices of some rows, in the order in which they show. */
export interface Indices {
  indices: Uint32Array;
  length: number;
}

/** The same rows once the first `count` of all are gone. */
export function afterDrop({ indices, length }: Indices, count: number): Indices {
  const kept = indices.subarray(0, length).filter((at) => at >= count).map((at) => at - count);
  return { indices: kept, length: kept.length };
}

/** The test for rows that show a text in these columns. */
export function searchTest(query: string, columns: () => readonly number[]): RowTest {
  const search = new Search(query);
  return (rows, row) => {
    let text = "";
    // Reading a line of JSON may add columns.
    rows.cell(row, 0);
    for (const column of columns()) text += `${cellText(rows.cell(row, column))} | `;
    return search.matches(text);
  };
}

/** The rows that pass every test. It grows in place, four bytes to a match. */
export class FoundRows implements Indices {
  length = 0;
  indices: Uint32Array = new Uint32Array(STEP);
  /** How many rows have been looked at. */
  tested = 0;
  readonly #tests: readonly RowTest[];

  constructor(tests: readonly RowTest[]) {
    this.#tests = tests;
  }

  #add(index: number): void {
    if (this.length === this.indices.length) {
      const grown = new Uint32Array(2 * this.length + STEP);
      grown.set(this.indices);
      this.indices = grown;
    }
    this.indices[this.length++] = index;
  }

  /** Goes on from where it was, as far as the rows have been counted. */
  *search(rows: Rows): Steps<void> {
    while (this.tested < rows.rowCount) {
      const row = this.tested++;
      if (this.#tests.every((test) => test(rows, row))) this.#add(row);
      if (this.tested % STEP === 0) yield row / rows.rowCount;
    }
  }

  drop(count: number): void {
    Object.assign(this, afterDrop(this, count));
    this.tested = Math.max(0, this.tested - count);
  }

  /** Those of an order that were found. */
  among(order: Uint32Array): Uint32Array {
    const found = new Uint8Array(this.tested);
    for (const index of this.indices.subarray(0, this.length)) found[index] = 1;
    return order.filter((index) => found[index]);
  }
}
