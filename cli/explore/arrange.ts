// Searching in slices, so that keys go on working.
import { Search } from "../../core/search.ts";
import { cellText } from "../rows.ts";
import type { Rows, Steps } from "../steps.ts";

/** So many rows are gone through between two looks at the clock. */
const STEP = 1024;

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
  columns: () => readonly number[],
  query: string,
  first: number,
  matches: FoundRows,
): Steps<number> {
  const search = new Search(query);
  let index = first;
  for (; index < rows.rowCount; index++) {
    let text = "";
    // Reading a line of JSON may add columns.
    rows.cell(index, 0);
    for (const column of columns()) text += `${cellText(rows.cell(index, column))} | `;
    if (search.matches(text)) matches.add(index);
    if (index % STEP === STEP - 1) yield index / rows.rowCount;
  }
  return index;
}
