// The text of a table view's rows, for a filter to look through.
import type { Search } from "../../core/search.ts";
import { BATCH, rowsFrom, type Sheet } from "./sheet.ts";

/** Searches rows, also in columns that the view has not met yet. */
export class RowText {
  #sheet: Sheet;
  #texts: ((row: number) => string)[];
  /** The batches of rows whose columns are known. */
  readonly #met = new Set<number>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#texts = sheet.texts();
  }

  #meet(row: number): void {
    const sheet = this.#sheet, { source } = sheet, first = row - row % BATCH;
    if (source.buildsRecords || this.#met.has(first)) return;
    // An iterator is not read ahead.
    const isCounted = source.rows.count !== undefined;
    if (isCounted) this.#met.add(first);
    this.#sheet = sheet.meeting(isCounted ? rowsFrom(source, first, BATCH) : [row]);
    if (this.#sheet !== sheet) this.#texts = this.#sheet.texts();
  }

  /** Whether a cell of a row shows what is searched for. */
  shows(row: number, search: Search): boolean {
    this.#meet(row);
    for (const text of this.#texts) if (search.matches(text(row))) return true;
    return false;
  }
}
