// The rows of a table view, in the order in which they show.
import { sortedOrder } from "../../core/compare.ts";
import type { Sequence } from "../../kit/internal.ts";
import type { Source } from "../../tables/internal.ts";

/** The most rows that are read to sort, to search, or to find the end of an iterator. */
export const MAX_READ = 5_000_000;

/** The number of rows, unless there are more than {@link MAX_READ}. */
export function sortableCount({ rows }: Source): number | undefined {
  return rows.count === undefined && rows.has(MAX_READ) || rows.count! > MAX_READ
    ? undefined
    : rows.count;
}

/** The source's rows in the natural order of one column's values. */
export function sortSource(
  count: number,
  read: (row: number) => unknown,
  descending: boolean,
): Uint32Array {
  const values = new Array<unknown>(count);
  for (let row = 0; row < count; row++) values[row] = read(row) ?? null;
  return sortedOrder([{ values, descending, natural: true }], count);
}

/** Positions, and the row at each. A search reads only as far as the positions asked for. */
export class RowOrder implements Sequence<number> {
  readonly #source: Source;
  readonly #sorted: Uint32Array | undefined;
  readonly #matches: ((row: number) => boolean) | undefined;
  readonly #found: number[] = [];
  #searched = 0;

  constructor(source: Source, sorted?: Uint32Array, matches?: (row: number) => boolean) {
    this.#source = source;
    this.#sorted = sorted;
    this.#matches = matches;
  }

  /** Rows that were added after the sort come last. */
  #unfiltered(position: number): number | undefined {
    if (position < 0 || !this.#source.rows.has(position)) return undefined;
    return this.#sorted && position < this.#sorted.length ? this.#sorted[position] : position;
  }

  /** The source's row at a position. */
  at(position: number): number | undefined {
    if (!this.#matches) return this.#unfiltered(position);
    while (position >= this.#found.length && this.#searched < MAX_READ) {
      const row = this.#unfiltered(this.#searched);
      if (row === undefined) break;
      this.#searched++;
      if (this.#matches(row)) this.#found.push(row);
    }
    return this.#found[position];
  }

  /** Where a row of the source shows, if it does. */
  positionOf(row: number): number | undefined {
    if (!this.#matches) {
      const sorted = this.#sorted?.indexOf(row) ?? -1;
      return sorted >= 0 ? sorted : this.#unfiltered(row);
    }
    if (!this.#source.rows.has(row) || !this.#matches(row)) return undefined;
    for (let position = 0; this.at(position) !== undefined; position++) {
      if (this.#found[position] === row) return position;
    }
  }

  /** The number of positions, where that is known without reading on. */
  get count(): number | undefined {
    const { count } = this.#source.rows;
    if (!this.#matches) return count;
    return count !== undefined && this.#searched >= count ? this.#found.length : undefined;
  }

  /** Whether a search gave up before the last row. */
  get gaveUp(): boolean {
    return this.#searched >= MAX_READ && this.count === undefined;
  }

  #within(position: number): number | undefined {
    return this.at(position) === undefined ? undefined : position;
  }

  first(): number | undefined {
    return this.#within(0);
  }

  last(): number | undefined {
    if (this.count === undefined) this.at(MAX_READ);
    return this.#within((this.count ?? (this.#matches ? this.#found.length : MAX_READ)) - 1);
  }

  next(position: number): number | undefined {
    return this.#within(position + 1);
  }

  previous(position: number): number | undefined {
    return this.#within(position - 1);
  }
}
