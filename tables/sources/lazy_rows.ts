/** Rows in an array, or taken from an iterable as they are needed and then kept. */
export class LazyRows {
  readonly #rows: ArrayLike<unknown>;
  readonly #size: number | undefined;
  /** The index of the first row held. A stream holds one batch at a time. */
  readonly first: number;
  #rest: Iterator<unknown> | undefined;

  constructor(rows: ArrayLike<unknown> | Iterable<unknown>, size?: number, first = 0) {
    const indexed = isList(rows);
    this.#rows = indexed ? rows : [];
    this.#rest = indexed ? undefined : (rows as Iterable<unknown>)[Symbol.iterator]();
    this.#size = size;
    this.first = first;
  }

  /** The number of rows, unless only reading on would tell. */
  get count(): number | undefined {
    return this.#rest ? this.#size : this.held;
  }

  /** The index after the last row that has been read. */
  get held(): number {
    return this.first + this.#rows.length;
  }

  /** Whether there is such a row. An iterable is read no further than that. */
  has(row: number): boolean {
    while (this.#rest && row >= this.held) {
      const { done, value } = this.#rest.next();
      if (done) this.#rest = undefined;
      else (this.#rows as unknown[]).push(value);
    }
    return row < this.held;
  }

  /** The row of that index. */
  at(row: number): unknown {
    if (this.#rest) this.has(row);
    return this.#rows[row - this.first];
  }
}

/** Whether the value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}
