// Sorting and searching in slices, so that keys go on working.
import { sortingInSteps } from "../../core/compare.ts";
import { Search } from "../../core/search.ts";
import type { Meaning } from "../../data/meaning.ts";
import { type Rows, shownCell } from "../records.ts";

/** Work that gives the share of it that is done, now and then, and at last its result. */
export type Steps<Result> = Generator<number, Result>;

/** So many rows are gone through between two looks at the clock. */
const STEP = 1024;
/** Beyond this many rows, keys of text would not fit in memory. */
const MOST_TEXT_KEYS = 5_000_000;

/** The rows' indices in the order of one column. Equal ones keep their order. */
export function* sortSteps(
  rows: Rows,
  name: string,
  { keyOf }: Meaning,
  descending: boolean,
): Steps<Uint32Array> {
  const { count } = rows;
  let keys: Float64Array | unknown[] = new Float64Array(count), longNumbers = 0;
  for (let index = 0; index < count; index++) {
    // NaN is as missing as null, and fits among numbers.
    const key = keyOf(shownCell(rows.at(index)(name))) ?? NaN;
    if (typeof key === "string" && count > MOST_TEXT_KEYS) {
      throw new RangeError("Cannot sort more than 5,000,000 rows by text");
    }
    if (typeof key === "object" && ++longNumbers > MOST_TEXT_KEYS) {
      throw new RangeError("Cannot sort more than 5,000,000 numbers of over 15 digits");
    }
    if (typeof key !== "number" && keys instanceof Float64Array) {
      keys = Array.from(keys.subarray(0, index));
    }
    keys[index] = key;
    if (index % STEP === 0) yield 0.7 * index / count;
  }
  const sorting = sortingInSteps([{ values: keys, descending }], count);
  // How many pauses there will be is not known, so the share only nears the whole.
  for (let pauses = 0;; pauses++) {
    const { done, value } = sorting.next();
    if (done) return value;
    yield 0.7 + 0.3 * pauses / (pauses + count / STEP);
  }
}

/** The indices of the rows that hold a text. It grows in place, four bytes to a match. */
export class FoundRows {
  length = 0;
  indices: Uint32Array = new Uint32Array(STEP);

  add(index: number): void {
    if (this.length === this.indices.length) {
      const grown = new Uint32Array(2 * this.length);
      grown.set(this.indices);
      this.indices = grown;
    }
    this.indices[this.length++] = index;
  }
}

/** Adds the rows from `first` on that show a text, as far as they have been counted. Returns where it ended. */
export function* searchSteps(
  rows: Rows,
  names: () => readonly string[],
  query: string,
  first: number,
  matches: FoundRows,
): Steps<number> {
  const search = new Search(query);
  let index = first;
  for (; index < rows.count; index++) {
    const row = rows.at(index);
    let text = "";
    for (const name of names()) text += `${shownCell(row(name)) ?? ""} | `;
    if (search.matches(text)) matches.add(index);
    if (index % STEP === STEP - 1) yield index / rows.count;
  }
  return index;
}
