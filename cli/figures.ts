// Figures over any number of cells, in bounded memory.
import { compareValues, type ExactNumber, numeralKey } from "../core/order.ts";
import { sortedOrder } from "../core/sort.ts";
import { clamp } from "../core/numbers.ts";
import type { Meaning } from "../data/meaning.ts";
import { Numeral } from "./json.ts";
import { isTimeOfDay, type Key } from "./keys.ts";
import { ownCopy } from "./memory.ts";
import { cellText } from "./rows.ts";

/** Past this many distinct values, a median or a count of them is an estimate. */
export const MOST_DISTINCT = 100_000;
/** 2^14 registers give a count of distinct values to about 1%. */
const REGISTER_BITS = 14;

/** A number, with every digit that it has. */
export type Amount = number | ExactNumber;

/** A figure that is not exact. It shows with a `~`, in every format. */
export function estimate(value: unknown): string {
  return `~${value}`;
}

/** A sum in which whole numbers are exact, and fractions gather no rounding error. */
export class Total {
  count = 0;
  #whole = 0;
  #long = 0n;
  #rest = 0;
  #error = 0;
  #largestRest = 0;

  add(amount: Amount, times = 1): void {
    this.count += times;
    if (typeof amount !== "number" && /^[-+]?\d+$/.test(amount.numeral)) {
      this.#long += BigInt(amount.numeral) * BigInt(times);
      return;
    }
    const number = typeof amount === "number" ? amount : Number(amount.numeral);
    const value = number * times;
    if (Number.isSafeInteger(number)) {
      if (Number.isSafeInteger(value) && Number.isSafeInteger(this.#whole + value)) {
        this.#whole += value;
      } else this.#long += BigInt(number) * BigInt(times);
      return;
    }
    // Neumaier's summation.
    const rest = this.#rest, next = this.#rest += value;
    this.#error += Math.abs(rest) >= Math.abs(value) ? rest - next + value : value - next + rest;
    this.#largestRest = Math.max(this.#largestRest, Math.abs(number));
  }

  get sum(): number | Numeral {
    const whole = this.#long + BigInt(this.#whole), near = Number(whole);
    if (this.#largestRest === 0) return Number.isSafeInteger(near) ? near : new Numeral(`${whole}`);
    if (!Number.isFinite(this.#rest)) return this.#rest;
    const sum = near + this.#rest + this.#error, size = Math.max(Math.abs(sum), this.#largestRest);
    // Past the fifteenth digit of the largest part is noise, as in 0.1 + 0.2.
    const decimals = 15 - Math.ceil(Math.log10(size));
    return decimals < 3 || decimals > 100 ? sum : Number(sum.toFixed(decimals));
  }

  get mean(): number | Numeral | null {
    const { sum, count } = this;
    if (count === 0) return null;
    if (typeof sum === "number") {
      const mean = sum / count;
      return Math.abs(mean) < 1e12 ? Number(mean.toPrecision(15)) : mean;
    }
    const long = BigInt(String(sum)), size = long < 0n ? -long : long;
    const digits = String((2000n * size / BigInt(count) + 1n) / 2n).padStart(4, "0");
    const numeral = `${digits.slice(0, -3)}.${digits.slice(-3)}`.replace(/\.?0{0,3}$/, "");
    return new Numeral(long < 0n ? `-${numeral}` : numeral);
  }
}

/** The least or the greatest cell, as it is spelled. */
export class Extreme {
  cell: unknown = null;
  readonly #isGreatest: boolean;
  #key: Key = null;

  constructor(isGreatest: boolean) {
    this.#isGreatest = isGreatest;
  }

  add(key: Key, cell: unknown): void {
    if (compareValues(key, this.#key, this.#isGreatest) >= 0) return;
    this.#key = key;
    this.cell = ownCopy(cell);
  }
}

/** How numbers are spread: each with its count, or past the limit a random choice of them. */
export class Spread {
  /** A long number stands as its text, so that equal ones meet. */
  #counts = new Map<number | string, number>();
  #chosen: (number | string)[] | undefined;
  #seen = 0;
  #seed = 1;

  get isEstimate(): boolean {
    return this.#chosen !== undefined;
  }

  /** Reservoir sampling, seeded so that a file always gives the same figure. */
  #choose(chosen: (number | string)[], value: number | string, times: number): void {
    for (; times > 0; times--) {
      if (this.#seen++ < MOST_DISTINCT) chosen.push(value);
      else {
        this.#seed = Math.imul(this.#seed, 1664525) + 1013904223 >>> 0;
        const place = Math.floor(this.#seed / 2 ** 32 * this.#seen);
        if (place < MOST_DISTINCT) chosen[place] = value;
      }
    }
  }

  add(amount: Amount, times = 1): void {
    const value = typeof amount === "number" ? amount : ownCopy(amount.numeral);
    if (this.#chosen) return this.#choose(this.#chosen, value, times);
    if (this.#counts.set(value, (this.#counts.get(value) ?? 0) + times).size <= MOST_DISTINCT) {
      return;
    }
    this.#chosen = [];
    for (const [value, count] of this.#counts) this.#choose(this.#chosen, value, count);
    this.#counts.clear();
  }

  #entries(): [Amount, number][] {
    const entries = this.#chosen?.map((value) => [value, 1] as const) ?? [...this.#counts];
    return entries.map((
      [value, count],
    ) => [typeof value === "string" ? numeralKey(value) : value, count]);
  }

  /** The middle number, or the mean of the two in the middle. */
  get median(): number | Numeral | null {
    const entries = this.#entries(), middle = new Total();
    const last = entries.reduce((all, [, count]) => all + count, -1);
    const places = last % 2 === 0 ? [last / 2] : [(last - 1) / 2, (last + 1) / 2];
    let passed = 0;
    for (const at of sortedOrder([{ values: entries.map(([value]) => value) }], entries.length)) {
      const [value, count] = entries[at];
      if (places.every((place) => place >= passed && place < passed + count)) {
        return typeof value === "number" ? value : new Numeral(value.numeral.replace(/^\+/, ""));
      }
      if (places.some((place) => place >= passed && place < passed + count)) middle.add(value);
      passed += count;
    }
    return middle.mean;
  }

  /** The counts in so many equal steps, from the least number to the greatest. */
  histogram(bins: number): number[] {
    const entries = this.#entries()
      .map(([value, count]) => [typeof value === "number" ? value : Number(value.numeral), count])
      .filter(([value]) => Number.isFinite(value));
    const low = entries.reduce((least, [value]) => Math.min(least, value), Infinity);
    const high = entries.reduce((most, [value]) => Math.max(most, value), -Infinity);
    const counts = new Array<number>(bins).fill(0);
    for (const [value, count] of entries) {
      counts[clamp(Math.floor((value - low) / (high - low) * bins) || 0, 0, bins - 1)] += count;
    }
    return counts;
  }
}

/** FNV-1a, with MurmurHash3's last steps to stir the high bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  hash = Math.imul(hash ^ hash >>> 16, 0x85ebca6b);
  hash = Math.imul(hash ^ hash >>> 13, 0xc2b2ae35);
  return (hash ^ hash >>> 16) >>> 0;
}

/** Counts different texts: exactly, or past the limit by HyperLogLog. */
export class Distinct {
  readonly #texts = new Set<string>();
  #registers: Uint8Array | undefined;

  get isEstimate(): boolean {
    return this.#registers !== undefined;
  }

  add(text: string): void {
    if (this.#registers) {
      const hash = hashOf(text), at = hash >>> 32 - REGISTER_BITS;
      const zeros = Math.min(Math.clz32(hash << REGISTER_BITS), 32 - REGISTER_BITS);
      this.#registers[at] = Math.max(this.#registers[at], zeros + 1);
    } else if (!this.#texts.has(text) && this.#texts.add(ownCopy(text)).size > MOST_DISTINCT) {
      this.#registers = new Uint8Array(1 << REGISTER_BITS);
      for (const known of this.#texts) this.add(known);
      this.#texts.clear();
    }
  }

  get count(): number | string {
    if (!this.#registers) return this.#texts.size;
    const { length } = this.#registers;
    const harmonic = this.#registers.reduce((all, rank) => all + 2 ** -rank, 0);
    return estimate(Math.max(MOST_DISTINCT + 1, Math.round(0.7213 * length * length / harmonic)));
  }
}

/** A moment as a day, a day and a time, or only a time where the cell `like` has no day. */
function momentText(time: number, like: unknown): string {
  const text = new Date(Math.round(time)).toISOString().replace(".000Z", "Z");
  return isTimeOfDay(cellText(like)) ? text.slice(11, -1) : text.replace("T00:00:00Z", "");
}

/** A mean or a median in the terms of its column, of which `like` is a cell: that of dates is a date. */
export function inTermsOf(
  { kind }: Meaning,
  like: unknown,
  value: unknown,
  isEstimate = false,
): unknown {
  if (value === null) return null;
  const shown = kind === "date" ? momentText(Number(String(value)), like) : value;
  return isEstimate ? estimate(shown) : shown;
}

/** What is said once if any figure is an estimate. */
export const ESTIMATE_NOTE =
  "figures with ~ are estimates, as they are over more than 100,000 distinct values";
