// What engines store as integers, as values that lose no digit.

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

/** The moment so many nanoseconds after 1970. Nothing, if no Date reaches it. */
export function momentAt(nanoseconds: bigint): Date | undefined {
  const finer = (nanoseconds % 1_000_000n + 1_000_000n) % 1_000_000n;
  const milliseconds = Number((nanoseconds - finer) / 1_000_000n);
  const date = finer ? new Timestamp(milliseconds, finer) : new Date(milliseconds);
  return isNaN(date.getTime()) ? undefined : date;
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
