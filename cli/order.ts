// Sorting by what cells mean, and keeping only the first rows.
import { compareValues, sortedOrder } from "../core/compare.ts";
import { stringWidth } from "../core/mod.ts";
import { type Meaning, meaningOf } from "../data/meaning.ts";
import { itemsOf, type Request } from "./arguments.ts";
import { type Row, shownCell } from "./records.ts";

/** So many more rows are held than will show, so that they are seldom sorted. */
const SPARE_ROWS = 1000;

/** The columns of some first rows, by the names that the user types. */
export class Columns {
  readonly #names: readonly string[];
  readonly #sample: readonly Row[];
  readonly #request: Request;

  constructor(names: readonly string[], sample: readonly Row[], request: Request) {
    this.#names = names;
    this.#sample = sample;
    this.#request = request;
  }

  #has(name: string): boolean {
    return this.#names.includes(name) || this.#sample.some((row) => row(name) !== undefined);
  }

  /** The columns in a list. It throws, and names those there are, if one is unknown. */
  named(flag: string, list: string | undefined): { name: string; descending: boolean }[] {
    const bare = (item: string) =>
      flag !== "sort" || this.#has(item) ? item : item.replace(/^-|:(asc|desc)$/, "");
    return (list === undefined ? [] : this.#has(bare(list)) ? [list] : itemsOf(list)).map(
      (item) => {
        const name = bare(item);
        if (this.#has(name) || this.#names.length === 0) {
          return { name, descending: name !== item && !item.endsWith(":asc") };
        }
        const known = this.#names.slice(0, 30).map((one) => JSON.stringify(one)).join(", ");
        throw new Error(
          `Unknown column ${JSON.stringify(name)} in --${flag}: expected one of ${known}`,
        );
      },
    );
  }

  /** Whether it has every column that the flags name. */
  get hasAllNamed(): boolean {
    try {
      for (const flag of ["columns", "sort", "group"] as const) {
        this.named(flag, this.#request[flag]);
      }
      return true;
    } catch {
      return false;
    }
  }

  /** The width of a column's widest cell. */
  width(name: string): number {
    return this.#sample.reduce(
      (most, row) => Math.max(most, stringWidth(String(shownCell(row(name)) ?? ""))),
      0,
    );
  }

  /** What a column's cells mean. */
  meaning(name: string, most = Infinity): Meaning {
    return meaningOf(
      this.#sample.slice(0, most).map((row) => shownCell(row(name))),
      this.#request.csv,
    );
  }
}

/** One key of a sort. */
export interface SortKey {
  keyOf(row: Row): unknown;
  descending: boolean;
}

/** The first rows in an order, out of any number that are offered. Equal ones keep their order. */
export class FirstRows {
  /** How many were offered. */
  count = 0;
  readonly #keys: readonly SortKey[];
  readonly #limit: number;
  readonly #hold: (row: Row) => Row;
  #kept: { row: Row; keys: unknown[] }[] = [];
  /** The keys of the last row that has a place so far. */
  #cutoff: unknown[] | undefined;

  constructor(keys: readonly SortKey[], limit: number, hold = (row: Row) => row) {
    this.#keys = keys;
    this.#limit = limit;
    this.#hold = hold;
  }

  #compare(a: unknown[], b: unknown[]): number {
    let order = 0;
    for (let at = 0; at < a.length && order === 0; at++) {
      order = compareValues(a[at], b[at], this.#keys[at].descending);
    }
    return order;
  }

  add(row: Row): void {
    const keys = this.#keys.map(({ keyOf }) => keyOf(row));
    this.count++;
    if (this.#cutoff && this.#compare(keys, this.#cutoff) >= 0) return;
    if (this.#kept.push({ row: this.#hold(row), keys }) > 2 * this.#limit + SPARE_ROWS) {
      this.#cutoff = this.#trim().at(-1)?.keys;
    }
  }

  #trim(): { row: Row; keys: unknown[] }[] {
    const kept = this.#kept;
    const order = sortedOrder(
      this.#keys.map(({ descending }, at) => ({
        values: kept.map(({ keys }) => keys[at]),
        descending,
      })),
      kept.length,
    );
    return this.#kept = Array.from(order.subarray(0, this.#limit), (index) => kept[index]);
  }

  get rows(): Row[] {
    return this.#trim().map(({ row }) => row);
  }
}
