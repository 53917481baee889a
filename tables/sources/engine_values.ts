// What engines store as integers, as values that lose no digit.
import { dateSpelling } from "../../core/values.ts";

/** A decimal as a number where that loses no digit, and otherwise as text. */
export function scaleDecimal(unscaled: string, scale: number): number | string {
  const [, sign, digits] = /^(-?)(.*)$/.exec(unscaled)!;
  const value = Number(`${unscaled}e${-scale}`);
  if (digits.replace(/0+$/, "").length <= 15 && Math.abs(value) < 1e15) return value;
  if (scale <= 0) return unscaled + "0".repeat(-scale);
  const padded = digits.padStart(scale + 1, "0");
  return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

/** A Date that also spells the digits below a millisecond. */
class Timestamp extends Date {
  readonly #finer: string;

  constructor(milliseconds: number, nanoseconds: bigint) {
    super(milliseconds);
    this.#finer = String(nanoseconds).padStart(6, "0").replace(/000$/, "");
  }

  override toISOString(): string {
    return super.toISOString().replace("Z", `${this.#finer}Z`);
  }
}

/** What a Date stands for: a day, a time with no zone, or a moment. */
export type DateKind = "day" | "unzoned" | "zoned";

const SPELLINGS = {
  day: dateSpelling((iso) => iso.replace("T00:00:00.000Z", "")),
  unzoned: dateSpelling((iso) => iso.replace("Z", "")),
  // Deno would leave out the finer digits of a nested one.
  zoned: dateSpelling((iso) => iso),
};

/** The Date so many nanoseconds after 1970, which prints as its kind. Nothing, if no Date reaches it. */
export function momentAt(nanoseconds: bigint, kind: DateKind): Date | undefined {
  const finer = (nanoseconds % 1_000_000n + 1_000_000n) % 1_000_000n;
  const milliseconds = Number((nanoseconds - finer) / 1_000_000n);
  const date = finer ? new Timestamp(milliseconds, finer) : new Date(milliseconds);
  if (isNaN(date.getTime())) return undefined;
  return kind === "zoned" && !finer ? date : Object.defineProperties(date, SPELLINGS[kind]);
}

/** The nanoseconds in a day. */
export const DAY = 86_400_000_000_000n;

/** The shortest decimal that stands for a 32-bit float: 0.1, and not 0.10000000149011612. */
export function shortFloat(value: number): number {
  // Fewer digits than six come back from six, except in the smallest floats, which have fewer.
  for (let digits = Math.abs(value) < 2 ** -126 ? 1 : 6; value && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) !== value) continue;
    // Halfway between two decimals or two floats, DuckDB gives the exact value, which is short too.
    const longer = value.toExponential(digits);
    const isTie = (Number(longer) === value && longer.includes("5e")) ||
      Math.fround(short * (1 + Number.EPSILON)) !== Math.fround(short * (1 - Number.EPSILON));
    return isTie ? value : short;
  }
  return value;
}

/** A time of day or a duration, as `12:34:56.789`. */
export function clockText(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${clockText(-nanoseconds)}`;
  const seconds = nanoseconds / 1_000_000_000n;
  const fraction = String(nanoseconds % 1_000_000_000n).padStart(9, "0").replace(/(000)+$/, "");
  return [seconds / 3600n, seconds / 60n % 60n, seconds % 60n]
    .map((part) => String(part).padStart(2, "0")).join(":") + (fraction && `.${fraction}`);
}

/** Entries as an object if their keys are text, and otherwise as a Map. */
export function mapOf(entries: [unknown, unknown][]): object {
  return entries.every(([key]) => typeof key === "string")
    ? Object.fromEntries(entries)
    : new Map(entries);
}
