// Keeps track of spans while a grid is filled column by column.
import type { SpanCell } from "./cells.ts";
import { isHead, type RichCell, type RowKind } from "./grid.ts";

/** Which slots of the grid are taken by spans that began to the left or above. */
export class SpanMap {
  readonly #kinds: readonly RowKind[];
  readonly #indices: readonly number[];
  /** By row of the grid: the span there, and the position of the first column that is past it. */
  readonly #covers = new Map<number, { cell: RichCell; until: number }>();

  /** `indices` gives each row's index in the source, or in the header. */
  constructor(kinds: readonly RowKind[], indices: readonly number[]) {
    this.#kinds = kinds;
    this.#indices = indices;
  }

  /** The span that covers a slot. */
  at(row: number, position: number): RichCell | undefined {
    const cover = this.#covers.size > 0 ? this.#covers.get(row) : undefined;
    return cover && cover.until > position ? cover.cell : undefined;
  }

  /** Lets a cell cover what is shown of its span. Past a group label or a gap it is repeated. */
  add(first: RichCell, span: SpanCell, row: number, position: number): void {
    const kinds = this.#kinds, inHead = isHead(kinds[row]);
    const end = this.#indices[row] + span.rows;
    let cell = first;
    for (let next = row; next < kinds.length; next++) {
      if (!inHead && ["group", "gap", "subtotal"].includes(kinds[next])) {
        cell = { ...first };
        continue;
      }
      const inSection = inHead ? isHead(kinds[next]) : kinds[next] === "body";
      if (!inSection || this.#indices[next] >= end || this.at(next, position)) return;
      this.#covers.set(next, { cell, until: position + span.columns });
    }
  }
}
