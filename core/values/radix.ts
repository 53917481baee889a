// Stable sorts of indices, by numbers and by texts, which can pause.

/** Work that pauses now and then, and at last gives its result. */
export type Pausing<Result> = Generator<void, Result>;

/** So many items are gone through between two pauses. */
const SLICE = 1 << 14;
const DIGIT_BITS = 11, DIGIT_MASK = (1 << DIGIT_BITS) - 1;
/** So few texts are sorted faster by comparing them. */
const FEW_TEXTS = 12;

/** Does some work on a range, a slice at a time. */
export function* inSlices(
  start: number,
  end: number,
  work: (from: number, to: number) => void,
): Pausing<void> {
  for (let from = start; from < end; from += SLICE) {
    work(from, Math.min(from + SLICE, end));
    if (from + SLICE <= end) yield;
  }
}

/** 0, 1, 2 and so on. */
export function indices(count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let index = 0; index < count; index++) order[index] = index;
  return order;
}

/** Indices, each with the word that it is being sorted by. */
interface Pile {
  order: Uint32Array;
  words: Uint32Array;
}

/** Writes one half of each number as a word that ascends in the wanted order. */
function writeWords(
  words: Uint32Array,
  numbers: Float64Array,
  sign: number,
  isHigh: boolean,
  from: number,
  to: number,
) {
  const bits = new DataView(new ArrayBuffer(8));
  for (let index = from; index < to; index++) {
    // Adding 0 makes -0 the same as 0.
    const number = sign * numbers[index] + 0;
    bits.setFloat64(0, number);
    const high = bits.getInt32(0), flip = high >> 31;
    if (number !== number) words[index] = isHigh ? -1 : 0;
    else words[index] = isHigh ? high ^ (flip | 1 << 31) : bits.getInt32(4) ^ flip;
  }
}

/** Gives each index of a pile its word. Returns the bits in which words differ. */
function gatherWords(
  { order, words }: Pile,
  byIndex: Uint32Array,
  from: number,
  to: number,
): number {
  const first = byIndex[0];
  let differing = 0;
  for (let at = from; at < to; at++) differing |= (words[at] = byIndex[order[at]]) ^ first;
  return differing;
}

function countDigits(pile: Pile, shift: number, starts: Uint32Array, from: number, to: number) {
  const { words } = pile;
  for (let at = from; at < to; at++) starts[(words[at] >>> shift & DIGIT_MASK) + 1]++;
}

function deal(
  pile: Pile,
  onto: Pile,
  shift: number,
  starts: Uint32Array,
  from: number,
  to: number,
) {
  const { order, words } = pile, { order: nextOrder, words: nextWords } = onto;
  for (let at = from; at < to; at++) {
    const place = starts[words[at] >>> shift & DIGIT_MASK]++;
    nextOrder[place] = order[at];
    nextWords[place] = words[at];
  }
}

/** Sorts indices by their numbers, with NaN last. It uses up `order`. */
export function* sortByNumbers(
  order: Uint32Array,
  numbers: Float64Array,
  descending: boolean,
): Pausing<Uint32Array> {
  const { length } = order, sign = descending ? -1 : 1;
  let pile: Pile = { order, words: new Uint32Array(length) };
  let spare: Pile = { order: new Uint32Array(length), words: new Uint32Array(length) };
  for (const isHigh of [false, true]) {
    let differing = 0;
    yield* inSlices(
      0,
      length,
      (from, to) => writeWords(spare.words, numbers, sign, isHigh, from, to),
    );
    yield* inSlices(0, length, (from, to) => {
      differing |= gatherWords(pile, spare.words, from, to);
    });
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if ((differing >>> shift & DIGIT_MASK) === 0) continue;
      const starts = new Uint32Array(DIGIT_MASK + 2);
      yield* inSlices(0, length, (from, to) => countDigits(pile, shift, starts, from, to));
      for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
      yield* inSlices(0, length, (from, to) => deal(pile, spare, shift, starts, from, to));
      [pile, spare] = [spare, pile];
    }
  }
  return pile.order;
}

/** Splits ranges of texts by the first code unit in which they differ, until each holds equal ones. */
class TextRanker {
  readonly ranks: Float64Array;
  readonly #texts: readonly string[];
  readonly #order: Uint32Array;
  readonly #spare: Uint32Array;
  readonly #units: Uint32Array;
  /** The start, the end and the length of the shared prefix of each range that is left. */
  readonly #ranges: number[];

  constructor(texts: readonly string[]) {
    const { length } = texts;
    this.ranks = new Float64Array(length);
    this.#texts = texts;
    this.#order = indices(length);
    this.#spare = new Uint32Array(length);
    this.#units = new Uint32Array(length);
    this.#ranges = [0, length, 0];
  }

  /** Goes through about so many texts, in whole ranges. Returns whether any are left. */
  advance(most: number): boolean {
    const ranges = this.#ranges;
    while (most > 0 && ranges.length > 0) {
      const known = ranges.pop()!, end = ranges.pop()!, start = ranges.pop()!;
      if (end - start <= FEW_TEXTS) this.#rankFew(start, end);
      else this.#split(start, end, this.#sharedLength(start, end, known));
      most -= end - start;
    }
    return ranges.length > 0;
  }

  #rankFew(start: number, end: number): void {
    const texts = this.#texts, order = this.#order;
    for (let next = start + 1; next < end; next++) {
      const index = order[next];
      let at = next;
      for (; at > start && texts[order[at - 1]] > texts[index]; at--) order[at] = order[at - 1];
      order[at] = index;
    }
    for (let at = start, rank = start; at < end; at++) {
      if (at > start && texts[order[at]] !== texts[order[at - 1]]) rank = at;
      this.ranks[order[at]] = rank;
    }
  }

  #sharedLength(start: number, end: number, known: number): number {
    const texts = this.#texts, order = this.#order, first = texts[order[start]];
    let shared = first.length;
    for (let at = start + 1; at < end && shared > known; at++) {
      const text = texts[order[at]], most = Math.min(shared, text.length);
      shared = known;
      while (shared < most && text.charCodeAt(shared) === first.charCodeAt(shared)) shared++;
    }
    return shared;
  }

  #split(start: number, end: number, depth: number): void {
    const texts = this.#texts, order = this.#order, units = this.#units, spare = this.#spare;
    let least = Infinity, greatest = 0;
    for (let at = start; at < end; at++) {
      // 0 is the end of a text.
      const text = texts[order[at]], unit = depth < text.length ? text.charCodeAt(depth) + 1 : 0;
      units[at] = unit;
      if (unit < least) least = unit;
      if (unit > greatest) greatest = unit;
    }
    // Units far apart, as in Chinese, are split by their high bits first.
    const shift = greatest - least > 0xff && end - start < greatest - least ? 8 : 0;
    const ends = new Array<number>((greatest - least >> shift) + 2).fill(start);
    for (let at = start; at < end; at++) ends[(units[at] - least >> shift) + 1]++;
    for (let pile = 1; pile < ends.length; pile++) ends[pile] += ends[pile - 1] - start;
    for (let at = start; at < end; at++) spare[ends[units[at] - least >> shift]++] = order[at];
    for (let at = start; at < end; at++) order[at] = spare[at];
    for (let pile = 0, from = start; from < end; from = ends[pile++]) {
      if (shift === 0 && least + pile === 0) {
        for (let at = from; at < ends[pile]; at++) this.ranks[order[at]] = from;
      } else if (ends[pile] > from) this.#ranges.push(from, ends[pile], shift ? depth : depth + 1);
    }
  }
}

/** For each text, a number with the same place in the order by code unit. */
export function* rankTexts(texts: readonly string[]): Pausing<Float64Array> {
  const ranker = new TextRanker(texts);
  while (ranker.advance(SLICE)) yield;
  return ranker.ranks;
}
