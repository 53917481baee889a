// Equal values get equal numbers. Groups and joins then work on those numbers alone.
import { ValueMap } from "../core/compare.ts";
import { columnNamed, type Columns, filled, heightOf, rowReader } from "./columns.ts";

/** The value of a key in each row. A named column's array is not a copy. */
export function keyValues(columns: Columns, key: unknown): readonly unknown[] {
  if (typeof key !== "function") return columnNamed(columns, key);
  const read = rowReader(columns);
  return filled(heightOf(columns), (row) => key(read(row), row));
}

/** The code of each value. One that is new gets the next code, or without `add`, -1. */
function encode(known: ValueMap<number>, values: ArrayLike<unknown>, add: boolean): Int32Array {
  const codes = new Int32Array(values.length);
  for (let row = 0; row < codes.length; row++) codes[row] = codeOf(known, values[row], add);
  return codes;
}

function codeOf(known: ValueMap<number>, value: unknown, add: boolean): number {
  return add ? known.getOrInsert(value, known.size) : known.get(value) ?? -1;
}

/** Numbers the distinct combinations of several keys, in order of first appearance. */
export class KeyIndex {
  /** The code of each row. */
  readonly codes: Int32Array;
  readonly count: number;
  readonly #parts: ValueMap<number>[] = [];
  readonly #pairs: ValueMap<number>[] = [];

  constructor(keys: readonly (readonly unknown[])[], height: number) {
    this.codes = keys.length > 0 ? this.#encode(keys, true) : new Int32Array(height);
    this.count = (this.#pairs.at(-1) ?? this.#parts[0])?.size ?? Math.min(height, 1);
  }

  /** The codes of other rows, and -1 for a combination that is not here. */
  find(keys: readonly (readonly unknown[])[]): Int32Array {
    return this.#encode(keys, false);
  }

  #encode(keys: readonly (readonly unknown[])[], add: boolean): Int32Array {
    return keys.map((values, part) => encode(this.#parts[part] ??= new ValueMap(), values, add))
      .reduce((codes, next, part) => {
        const size = this.#parts[part].size,
          pairs = this.#pairs[part] ??= new ValueMap();
        return codes.map((code, row) =>
          code < 0 || next[row] < 0 ? -1 : codeOf(pairs, code * size + next[row], add)
        );
      });
  }

  /** The first row of each code. */
  firstRows(): Int32Array {
    const first = new Int32Array(this.count);
    for (let row = 0, next = 0; next < first.length; row++) {
      if (this.codes[row] === next) first[next++] = row;
    }
    return first;
  }

  /** The rows in order of their code. Those of code `n` run from `starts[n]` to `starts[n + 1]`. */
  members(): { rows: Int32Array; starts: Int32Array } {
    const { codes, count } = this,
      starts = new Int32Array(count + 1),
      rows = new Int32Array(codes.length);
    for (let row = 0; row < codes.length; row++) starts[codes[row]]++;
    for (let code = 1; code <= count; code++) starts[code] += starts[code - 1];
    for (let row = codes.length - 1; row >= 0; row--) rows[--starts[codes[row]]] = row;
    return { rows, starts };
  }
}
