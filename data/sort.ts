// A stable sort of row indices: each key becomes a number, and the numbers are sorted by radix.
import { compareValues, isUnordered } from "../core/compare.ts";
import { Dictionary } from "./keys.ts";

const DIGIT_BITS = 11, DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** For each value, a number with the same place in the order. What is missing is NaN. */
function ranksOf(values: readonly unknown[]): Float64Array {
  const ranks = new Float64Array(values.length);
  const isDate = values.find((value) => value !== null) instanceof Date;
  let row = 0;
  for (; row < ranks.length; row++) {
    const value = values[row];
    if (value === null) ranks[row] = NaN;
    else if (isDate ? value instanceof Date : typeof value === "number") ranks[row] = Number(value);
    else break;
  }
  if (row === ranks.length) return ranks;

  const dictionary = new Dictionary(), codes = dictionary.encode(values, true);
  const distinct = dictionary.values.filter((value) => !isUnordered(value));
  const isText = distinct.every((value) => typeof value === "string");
  const rankOfCode = new Float64Array(dictionary.values.length).fill(NaN);
  let rank = 0;
  distinct.sort(isText ? undefined : compareValues).forEach((value, place) => {
    if (isText || (place > 0 && compareValues(distinct[place - 1], value) !== 0)) rank++;
    rankOfCode[dictionary.code(value, false)] = rank;
  });
  return ranks.map((_, row) => rankOfCode[codes[row]]);
}

/** The low and the high half of each rank, as unsigned integers that ascend in the wanted order. */
function sortableWords(ranks: Float64Array, descending: boolean): Uint32Array[] {
  const low = new Uint32Array(ranks.length), high = new Uint32Array(ranks.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let row = 0; row < ranks.length; row++) {
    // Adding 0 makes -0 the same as 0.
    const rank = (descending ? -ranks[row] : ranks[row]) + 0, flip = rank < 0 ? -1 : 0;
    bits.setFloat64(0, rank);
    low[row] = rank === rank ? bits.getUint32(4) ^ flip : 0;
    high[row] = rank === rank ? bits.getUint32(0) ^ (flip | 1 << 31) : -1;
  }
  return [low, high];
}

function sortByWord(order: Uint32Array, wordOfRow: Uint32Array): Uint32Array {
  const { length } = order;
  let rows = order, words = new Uint32Array(length), differing = 0;
  for (let at = 0; at < length; at++) {
    differing |= (words[at] = wordOfRow[order[at]]) ^ wordOfRow[0];
  }
  let nextRows: Uint32Array = new Uint32Array(length), nextWords = new Uint32Array(length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if ((differing >>> shift & DIGIT_MASK) === 0) continue;
    const starts = new Uint32Array(DIGIT_MASK + 2);
    for (let at = 0; at < length; at++) starts[(words[at] >>> shift & DIGIT_MASK) + 1]++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < length; at++) {
      const to = starts[words[at] >>> shift & DIGIT_MASK]++;
      nextRows[to] = rows[at];
      nextWords[to] = words[at];
    }
    [rows, nextRows, words, nextWords] = [nextRows, rows, nextWords, words];
  }
  return rows;
}

/** The rows in order of the keys. What is missing comes last, in either direction. */
export function sortedRows(
  keys: readonly { values: readonly unknown[]; descending: boolean }[],
  height: number,
): Uint32Array {
  let order: Uint32Array = new Uint32Array(height);
  for (let row = 0; row < height; row++) order[row] = row;
  for (const { values, descending } of keys.toReversed()) {
    order = sortableWords(ranksOf(values), descending).reduce(sortByWord, order);
  }
  return order;
}
