// The ticks of a table view, which follow their rows into new data.
import {
  Identity,
  IndexTicks,
  indicesIn,
  NEIGHBOUR_REACH,
  type Tick,
  type Ticks,
} from "../../kit/internal.ts";
import { contentOf, type RowContent } from "./row_identity.ts";
import { rowsFrom, type Sheet } from "./sheet.ts";

/** A row that has not been read is known by nothing, and so is the same as no other. */
type Known = RowContent | undefined;

/** Where the rows are. */
export interface TickedRows {
  sheet(): Sheet;
  /** In a tree, all its rows, of which the sheet has only those that show. */
  treeRecords?(): unknown[];
}

const recordOf = (row: Known) => row?.record;

/** Ticks by row of the sheet. Nothing is read while there are none. */
export class RowTicks implements Ticks<number> {
  readonly #rows: TickedRows;
  readonly #ticks = new IndexTicks();
  readonly #identity = new Identity<Known>({
    key: (row) => row?.key,
    self: recordOf,
    value: recordOf,
  });
  /** The rows that ticks are indices of, as they were, since data may change in place. */
  #known: Known[] | undefined;
  /** In a tree, the index of each record among those. */
  #indices: Map<unknown, number> | undefined;

  constructor(rows: TickedRows) {
    this.#rows = rows;
  }

  #contentsOf(records: readonly unknown[]): RowContent[] {
    const { sheet, holding } = this.#rows.sheet().probe();
    return records.map((record) => contentOf(sheet, holding(record)));
  }

  /** Every row. An iterator is read only a little further than `reach`. */
  #read(sheet: Sheet, reach = 0): Known[] {
    const records = this.#rows.treeRecords?.(), { source } = sheet;
    this.#indices = records && new Map(records.map((record, index) => [record, index]));
    if (records) return this.#contentsOf(records);
    return rowsFrom(source, 0, source.rows.count ?? reach + NEIGHBOUR_REACH)
      .map((row) => contentOf(sheet, row));
  }

  #indexOf(row: number): number | undefined {
    return this.#indices ? this.#indices.get(this.#rows.sheet().source.record(row)) : row;
  }

  of(row: number): Tick {
    return this.#ticks.isEmpty ? "unchecked" : this.#ticks.of(this.#indexOf(row) ?? -1);
  }

  set(row: number, ticked: boolean): void {
    const sheet = this.#rows.sheet(), { source } = sheet;
    // Records that have to be put together are read when other data comes.
    const known = this.#known ??= source.buildsRecords ? [] : this.#read(sheet, row);
    const index = this.#indexOf(row) ?? known.length, record = source.record(row);
    this.#indices?.set(record, index);
    known[index] = { key: sheet.keyOf?.(row), record };
    this.#ticks.set(index, ticked);
  }

  /**
   * Finds the ticked rows again. `old` is the sheet that they were in, if it can still be read. With
   * `keepsAbsent`, rows that are not in the data are only filtered out, and keep their ticks.
   */
  carry(old: Sheet | undefined, keepsAbsent: boolean): void {
    let olds = this.#known;
    this.#known = undefined;
    if (!olds || this.#ticks.isEmpty) return;
    // Without keys, it takes the other rows to tell equal ones apart.
    if (old?.source.buildsRecords && !old.keyOf) olds = Object.assign(this.#read(old), olds);
    const sheet = this.#rows.sheet(), known = this.#known = this.#read(sheet, olds.length);
    const gone = this.#ticks.carry(this.#identity, olds, known);
    for (const index of this.#ticks.indices) known[index]!.record ??= sheet.source.record(index);
    if (!keepsAbsent) return;
    for (const index of gone) this.#ticks.set(known.push(olds[index]) - 1, true);
  }

  get checked(): unknown[] {
    return this.#ticks.indices.map((index) => this.#known![index]!.record);
  }

  set checked(records: readonly unknown[]) {
    if (records.length === 0) {
      this.#ticks.indices = [];
      return;
    }
    const sheet = this.#rows.sheet(), held = this.#known ?? [];
    const known = this.#known = Object.assign(
      this.#read(sheet, held.length),
      this.#indices ? [] : held,
    );
    const indices = indicesIn(this.#identity, known, this.#contentsOf(records), "checked", records);
    for (const index of indices) known[index]!.record ??= sheet.source.record(index);
    this.#ticks.indices = indices;
  }
}
