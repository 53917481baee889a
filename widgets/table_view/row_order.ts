// The rows of a table view, in the order in which they show.
import { sortedOrder } from "../../core/sort.ts";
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

/** The indices of a source's rows. An iterator is read only as far as they are asked for. */
export function rowsOf(source: () => Source): Sequence<number> {
  const within = (row: number) => row >= 0 && source().rows.has(row) ? row : undefined;
  return {
    first: () => within(0),
    last() {
      const { rows } = source();
      if (rows.count === undefined) rows.has(MAX_READ);
      return within((rows.count ?? MAX_READ) - 1);
    },
    next: (row) => within(row + 1),
    previous: (row) => within(row - 1),
    at: within,
    positionOf: within,
    get count() {
      return source().rows.count;
    },
  };
}
