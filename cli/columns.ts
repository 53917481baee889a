// From the names that a user types to positions, and what the cells there mean.
import { isBlankish, type Meaning, meaningOf } from "../data/meaning.ts";
import { itemsOf, type Request } from "./arguments.ts";
import { JsonShape } from "./json_shape.ts";
import { cellText, shownCell } from "./rows.ts";
import type { Rows, Shape } from "./steps.ts";

/** The error for a name that is no column's. `place` is the flag that has it. */
export function unknownColumn(name: string, place: string, { names }: Shape): Error {
  const known = names.slice(0, 30).map((one) => JSON.stringify(one)).join(", ");
  return new Error(`Unknown column ${JSON.stringify(name)} in ${place}: expected one of ${known}`);
}

/** The columns of a shape, judged by a sample that is fetched only if it is needed. */
export class Columns {
  readonly #shape: Shape;
  readonly #sample: () => Rows;
  readonly #request: Request;

  constructor(shape: Shape, sample: () => Rows, request: Request) {
    this.#shape = shape;
    this.#sample = sample;
    this.#request = request;
  }

  #alike(name: string): string[] {
    return this.#shape.names.filter((one) => one.toLowerCase() === name.toLowerCase());
  }

  /** The position for a name or a path, in any letter case where only one column fits. */
  find(name: string): number | undefined {
    const shape = this.#shape, exact = shape.names.indexOf(name);
    if (exact >= 0) return exact;
    const path = shape.pathColumn?.(name, this.#sample()), alike = this.#alike(name);
    return path ?? (alike.length === 1 ? shape.names.indexOf(alike[0]) : undefined);
  }

  /** As `find`, but it throws, and names the columns there are. */
  position(name: string, flag: string): number {
    const shape = this.#shape, column = this.find(name), alike = this.#alike(name);
    if (column !== undefined) return column;
    if (alike.length > 1) {
      const names = alike.map((one) => JSON.stringify(one)).join(" or ");
      throw new Error(`Column ${JSON.stringify(name)} in --${flag} could be ${names}`);
    }
    if (shape instanceof JsonShape && (shape.isOpen || shape.names.length === 0)) {
      return shape.awaitColumn(name);
    }
    throw unknownColumn(name, `--${flag}`, shape);
  }

  /** The columns that a flag lists. */
  named(flag: "columns" | "group" | "sort"): { column: number; descending: boolean }[] {
    const list = this.#request[flag], has = (name: string) => this.find(name) !== undefined;
    if (list === undefined) return [];
    const bare = (item: string) =>
      flag !== "sort" || has(item) ? item : item.replace(/^-|:(asc|desc)$/, "");
    return (has(bare(list)) ? [list] : itemsOf(list)).map((item) => ({
      column: this.position(bare(item), flag),
      descending: bare(item) !== item && !item.endsWith(":asc"),
    }));
  }

  /** Whether it has every column that the flags name. */
  get hasAllNamed(): boolean {
    const { where, aggregate = [] } = this.#request;
    try {
      for (const flag of ["columns", "sort", "group"] as const) this.named(flag);
    } catch {
      return false;
    }
    return [...where.map(([first]) => first), ...aggregate].every(({ name }) =>
      name === undefined || this.find(name) !== undefined
    );
  }

  /** Whether the sample shows beyond doubt what the columns mean that are compared, added or sorted. */
  get areNamedSettled(): boolean {
    const { where, aggregate, sort, group } = this.#request;
    if (!aggregate && (sort ?? group) !== undefined) return false;
    return [...where.flat(), ...aggregate ?? []].every(({ name }) => {
      const column = name === undefined ? undefined : this.find(name);
      if (column === undefined) return true;
      return this.cells(column).some((cell) => !isBlankish(cellText(cell))) &&
        !this.meaning(column).doubt;
    });
  }

  /** Whether `--types` says that a column is text. */
  isAskedAsText(column: number): boolean {
    const { types } = this.#request.csv;
    return (typeof types === "object" ? types[this.#shape.nameOf(column)] : types) === "string";
  }

  /** The first cells of a column in the sample, as they are shown. */
  cells(column: number, most = Infinity): unknown[] {
    const sample = this.#sample(), length = Math.min(most, sample.rowCount);
    return Array.from({ length }, (_, row) => shownCell(sample.cell(row, column)));
  }

  /** What a column's cells mean. */
  meaning(column: number, most = Infinity): Meaning {
    return meaningOf(this.cells(column, most), this.#request.csv);
  }
}
