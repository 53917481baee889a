// How fast a progress bar's value grows.

/** The rate is that of the last five to ten seconds, so that it follows a change of pace. */
const SPAN_MS = 5000;
/** A first step that is quicker than this, or so many times faster than the rest, was no work. */
const INSTANT_MS = 100, LEAP = 4;

interface Sample {
  time: number;
  value: number;
}

function rateBetween(from: Sample, to: Sample): number {
  return (to.value - from.value) / (to.time - from.time) * 1000;
}

/** The recent history of a value. */
export class ProgressRate {
  #latest: Sample;
  /** The sample that the rate is measured from, and the one that will take its place. */
  #since: [Sample, Sample];
  /** The first step, while it counts. It may be a leap to where an earlier run stopped. */
  #first: Sample | undefined;
  /** How long the last step took. Waiting as long again is no sign of slowing. */
  #stride = 0;

  constructor(time: number, value: number) {
    this.#latest = { time, value };
    this.#since = [this.#latest, this.#latest];
  }

  /** Notes the value at a time. */
  record(time: number, value: number): void {
    const sample = { time, value }, latest = this.#latest, next = this.#since[1];
    if (value === latest.value) return;
    this.#latest = sample;
    this.#stride = time - latest.time;
    if (value < latest.value) [this.#since, this.#first] = [[sample, sample], undefined];
    else if (latest === this.#since[0]) this.#first = sample;
    else if (time - next.time > SPAN_MS) {
      [this.#since, this.#first] = [[this.#first ?? next, sample], undefined];
    }
  }

  /** The amount per second as of `now`: 0 when it has stalled, and NaN while it is unknown. */
  at(now = this.#latest.time): number {
    const latest = this.#latest, first = this.#first, [start] = this.#since;
    if (latest === start) return NaN;
    if (now - latest.time > Math.max(SPAN_MS, 2 * this.#stride)) return 0;
    const end = { time: Math.max(latest.time, now - this.#stride), value: latest.value };
    const leapt = first && (first.time - start.time < INSTANT_MS ||
      rateBetween(start, first) > LEAP * rateBetween(first, latest));
    const rate = rateBetween(leapt ? first : start, end);
    return rate > 0 && rate < Infinity ? rate : NaN;
  }
}
