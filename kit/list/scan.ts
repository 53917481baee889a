// Looks through rows for a search. A longer search takes over what a shorter one has ruled out.
import type { Sequence } from "./sequence.ts";

/** Gives the next row. After the last it gives nothing, until there are more. */
export type RowReader<Place> = () => Place | undefined;

/** Reads a sequence from its start, and no more than `most` rows. */
export function readerOf<Place>(rows: Sequence<Place>, most = Infinity): RowReader<Place> {
  let last: Place | undefined, read = 0;
  return () => {
    if (read >= most) return undefined;
    const place = last === undefined ? rows.first() : rows.next(last);
    if (place === undefined) return undefined;
    read++;
    return last = place;
  };
}

/** The rows that a search has found, and those that it has still to look at. */
export class Scan<Place> {
  /** In the order of the rows. */
  readonly hits: Place[] = [];
  /** How many rows it and the scans before it have read. */
  read: number;
  readonly #candidates: readonly Place[];
  readonly #reader: RowReader<Place>;
  #taken = 0;

  /** `candidates` come before what `reader` gives. */
  constructor(reader: RowReader<Place>, candidates: readonly Place[] = [], read = 0) {
    this.#reader = reader;
    this.#candidates = candidates;
    this.read = read;
  }

  /** The next row to look at. */
  next(): Place | undefined {
    if (this.#taken < this.#candidates.length) return this.#candidates[this.#taken++];
    const place = this.#reader();
    if (place !== undefined) this.read++;
    return place;
  }

  /** A scan of what this one has not ruled out. This one must not go on. */
  narrowed(): Scan<Place> {
    return new Scan(this.#reader, this.hits.concat(this.#candidates.slice(this.#taken)), this.read);
  }
}
