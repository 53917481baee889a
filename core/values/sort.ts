// The one sort: each value becomes a number with the same place in the order, and those are sorted.
import { naturalKeyFor } from "./natural.ts";
import { isUnordered, orderText } from "./order.ts";
import { indices, inSlices, type Pausing, rankTexts, sortByNumbers } from "./radix.ts";

/** One key of a sort. */
export interface OrderKey {
  /** The value of each item. */
  values: readonly unknown[] | Float64Array;
  descending?: boolean;
  /** Whether text is ordered as people do, and not by code unit. */
  natural?: boolean;
}

/** Once so many values are known, repeats are looked for only while one in eight is a repeat. */
const ALWAYS_REMEMBERED = 1 << 16;

/** The values as numbers, if they are all numbers or all Dates. What is missing is NaN. */
function* plainNumbers(values: readonly unknown[]): Pausing<Float64Array | undefined> {
  const first = values.find((value) => value !== null && value !== undefined);
  const isDate = first instanceof Date;
  if (!isDate && typeof first !== "number") return undefined;
  const numbers = new Float64Array(values.length);
  let fits = true;
  yield* inSlices(0, values.length, (from, to) => {
    for (let at = from; fits && at < to; at++) {
      const value = values[at];
      if (isDate ? value instanceof Date : typeof value === "number") numbers[at] = Number(value);
      else if (value === null || value === undefined) numbers[at] = NaN;
      else fits = false;
    }
  });
  return fits ? numbers : undefined;
}

/** The values that are not missing, with few repeats, and where each value is among them, or -1. */
function* withoutRepeats(values: readonly unknown[]): Pausing<[unknown[], Int32Array]> {
  const kept: unknown[] = [], places = new Int32Array(values.length);
  const known = new Map<unknown, number>();
  let looks = true;
  yield* inSlices(0, values.length, (from, to) => {
    const before = known.size;
    for (let at = from; at < to; at++) {
      const value = values[at];
      let place = looks ? known.get(value) : undefined;
      if (place === undefined) {
        place = isUnordered(value) ? -1 : kept.push(value) - 1;
        if (looks) known.set(value, place);
      }
      places[at] = place;
    }
    looks &&= known.size < ALWAYS_REMEMBERED || known.size - before < (to - from) * 7 / 8;
  });
  return [kept, places];
}

function* replaceEach(values: unknown[], change: (value: unknown) => unknown): Pausing<void> {
  yield* inSlices(0, values.length, (from, to) => {
    for (let at = from; at < to; at++) values[at] = change(values[at]);
  });
}

/** For each value, a number with the same place in the order. What is missing is NaN. */
function* ranksOf({ values, natural }: OrderKey): Pausing<Float64Array> {
  if (values instanceof Float64Array) return values;
  const numbers = yield* plainNumbers(values);
  if (numbers) return numbers;
  const [keys, places] = yield* withoutRepeats(values);
  if (natural) yield* replaceEach(keys, naturalKeyFor(keys));
  let keyRanks = yield* plainNumbers(keys);
  if (!keyRanks) {
    if (keys.some((key) => typeof key !== "string")) yield* replaceEach(keys, orderText);
    keyRanks = yield* rankTexts(keys as string[]);
  }
  const ranks = new Float64Array(values.length);
  for (let at = 0; at < ranks.length; at++) ranks[at] = places[at] < 0 ? NaN : keyRanks[places[at]];
  return ranks;
}

/** {@link sortedOrder}, with pauses in which a program can answer keys. */
export function* sortingInSteps(keys: readonly OrderKey[], count: number): Pausing<Uint32Array> {
  let order = indices(count);
  for (const key of keys.toReversed()) {
    order = yield* sortByNumbers(order, yield* ranksOf(key), key.descending === true);
  }
  return order;
}

/**
 * The indices of `count` items in the order of the keys, which is that of `compareValues`. Equal
 * items keep their order, and what is missing comes last, in either direction.
 */
export function sortedOrder(keys: readonly OrderKey[], count: number): Uint32Array {
  const steps = sortingInSteps(keys, count);
  while (true) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
