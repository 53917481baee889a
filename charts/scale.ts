// The range of a chart's axis, and the round numbers that label it.

/** From one number to a higher. */
export interface Range {
  min: number;
  max: number;
}

/** A range, and the values to label, from the lowest. Both ends are among them. */
export interface Scale extends Range {
  ticks: number[];
}

/** More labels than this make a tall chart no easier to read. */
const MOST_STEPS = 8;
/** The round steps to try, from the finest, which wins a tie. */
const STEPS = [1, 2, 2.5, 5, 10, 20, 25, 50];
/** The digits of a double that survive arithmetic. */
const DIGITS = 15;
/** A label of up to so many characters is written out. */
const PLAIN_LENGTH = 5;

const tidy = (value: number) => Number(value.toPrecision(DIGITS)) + 0;
const finite = (value: number) => Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));

/** How far up a range a value is, from 0 to 1. What lies outside is at the edge. */
export function levelIn({ min, max }: Range, value: number): number {
  // Halves cannot overflow, but would lose the smallest numbers.
  const part = max - min < Infinity ? 1 : 0.5;
  const level = (value * part - min * part) / (max * part - min * part);
  return Math.max(0, Math.min(level || 0, 1));
}

/** The ends that were asked for, and else those of the data, moved apart if they meet. */
function rangeOf(data: Range, asked: Partial<Range>): Range {
  const isEmpty = data.min > data.max;
  const { min = isEmpty ? asked.max ?? 0 : data.min, max = isEmpty ? min : data.max } = asked;
  if (min < max) return { min, max };
  const at = asked.min ?? max, margin = Math.abs(at) / 10 || 1;
  return {
    min: asked.min ?? (at === 0 && asked.max === undefined ? 0 : finite(at - margin)),
    max: asked.max ?? finite(at + margin),
  };
}

/** The scale with this step. An end that was not asked for moves out to a multiple of it. */
function scaleBy(step: number, range: Range, asked: Partial<Range>): Scale {
  const low = Math.floor(tidy(range.min / step)), high = Math.ceil(tidy(range.max / step));
  const { min = tidy(low * step), max = tidy(high * step) } = asked;
  const inner = Array.from({ length: high - low }, (_, index) => tidy((low + index) * step))
    .filter((tick) => tick - min > step / 2 && max - tick > step / 2);
  return { min, max, ticks: [min, ...inner, max] };
}

/** How well a scale serves: the data should fill it, with labels that are neither crowded nor few. */
function meritOf(scale: Scale, range: Range, rows: number): number {
  const pitch = (rows - 1) / (scale.ticks.length - 1);
  const filled = levelIn(scale, range.max) - levelIn(scale, range.min);
  if (pitch < 2) return filled - (Number.isInteger(pitch) ? 0.25 : 0.35);
  return filled - (scale.ticks.length === 2 ? 0.2 : 0);
}

/** A scale with round numbers, for an axis of so many rows. */
export function scaleFor(data: Range, asked: Partial<Range>, rows: number): Scale {
  const range = rangeOf(data, asked), bare = { ...range, ticks: [range.min, range.max] };
  const most = Math.max(2, Math.min(MOST_STEPS, rows - 1));
  const least = range.max / most - range.min / most;
  // Past the precision of its ends, a range has no round numbers.
  if (!(least > Math.max(-range.min, range.max) * 1e-13 && least > 1e-300)) return bare;
  const power = Math.floor(Math.log10(least));
  const scales = STEPS.map((digits) => scaleBy(Number(`${digits}e${power}`), range, asked))
    .filter(({ ticks }) => ticks.length - 1 <= most && ticks.every(Number.isFinite));
  return scales.sort((a, b) => meritOf(b, range, rows) - meritOf(a, range, rows))[0] ?? bare;
}

/** The shortest number that is off by at most a ten-thousandth, both of a tick and of the range. */
function rounded(tick: number, ticks: readonly number[]): number {
  const slack = Math.min(Math.abs(tick) / 1e4, ticks.at(-1)! / 1e4 - ticks[0] / 1e4);
  for (let digits = 1; digits <= DIGITS; digits++) {
    const short = Number(tick.toPrecision(digits));
    if (Math.abs(short - tick) <= slack) return short;
  }
  return tick;
}

/** Ticks with the same count of decimals, so that their points line up. Each digit is a true one. */
function aligned(ticks: readonly number[]): string[] {
  const texts = ticks.map((tick) => String(rounded(tick, ticks)));
  if (texts.some((text) => text.includes("e"))) return texts;
  const decimals = Math.max(...texts.map((text) => text.split(".")[1]?.length ?? 0));
  return ticks.map((tick) => {
    // Past 15 digits, `toFixed` would spell the error of a double.
    const [whole, fraction = ""] = String(Number(tick.toFixed(decimals))).split(".");
    return decimals ? `${whole}.${fraction.padEnd(decimals, "0")}` : whole;
  });
}

/** The label of each tick: written out, or if that is long, with `k`, `M`, `G`, `T` or an exponent. */
export function labelsOf({ ticks }: Scale): string[] {
  const widthOf = (labels: string[]) => Math.max(...labels.map(({ length }) => length));
  const plain = aligned(ticks);
  if (widthOf(plain) <= PLAIN_LENGTH) return plain;
  const thousands = Math.floor(Math.log10(Math.max(...ticks.map(Math.abs))) / 3);
  const unit = "kMGT"[thousands - 1];
  const short = unit
    ? aligned(ticks.map((tick) => tidy(tick / 1000 ** thousands))).map((text) => text + unit)
    : ticks.map((tick) => rounded(tick, ticks).toExponential().replace("+", ""));
  const isTrue = new Set(short).size === new Set(plain).size;
  if (!isTrue || widthOf(short) >= widthOf(plain)) return plain;
  return short.map((text, index) => ticks[index] === 0 ? "0" : text);
}
