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
  /** The first step, and the last that came with it. They may leap to where an earlier run stopped. */
  #leap: [first: Sample, last: Sample] | undefined;
  /** How long the last step took. Waiting as long again is no sign of slowing. */
  #stride = 0;
  #strideAt = -Infinity;
  /** Whether the last long wait was taken for a stall. A second one is the new pace. */
  #hasStalled = false;

  constructor(time: number, value: number) {
    this.#latest = { time, value };
    this.#since = [this.#latest, this.#latest];
  }

  /** Notes the value at a time. */
  record(time: number, value: number): void {
    const sample = { time, value }, latest = this.#latest, [start, next] = this.#since;
    if (value === latest.value) return;
    const stride = time - latest.time, leap = this.#leap;
    const isLong = stride > Math.max(SPAN_MS, LEAP * this.#stride);
    const endsStall = isLong && !this.#hasStalled && latest !== start && latest !== leap?.[1];
    this.#latest = sample;
    // Steps that come together, as from work side by side, are one.
    if (time - this.#strideAt >= INSTANT_MS && !endsStall) {
      [this.#stride, this.#strideAt] = [stride, time];
    }
    if (value < latest.value || endsStall) {
      [this.#since, this.#leap, this.#hasStalled] = [[sample, sample], undefined, endsStall];
    } else if (latest === start) this.#leap = [sample, sample];
    else if (leap && time - leap[0].time < INSTANT_MS) leap[1] = sample;
    else if (next.time >= this.#strideAt && next !== start) this.#since[1] = sample;
    else if (time - next.time > SPAN_MS) {
      this.#hasStalled &&= isLong;
      [this.#since, this.#leap] = [[leap?.[1] ?? next, sample], undefined];
    }
  }

  /** Where the work began. */
  #origin(): Sample {
    const [start] = this.#since, latest = this.#latest;
    const isLeap = (to: Sample) => rateBetween(start, to) > LEAP * rateBetween(to, latest);
    if (!this.#leap) return start;
    const [first, last] = this.#leap;
    return isLeap(last)
      ? last
      : first.time - start.time < INSTANT_MS || isLeap(first)
      ? first
      : start;
  }

  /** The amount per second as of `now`: 0 when it has stalled, and NaN while it is unknown. */
  at(now = this.#latest.time): number {
    const latest = this.#latest;
    if (latest === this.#since[0] && !this.#hasStalled) return NaN;
    if (now - latest.time > Math.max(SPAN_MS, 2 * this.#stride)) return 0;
    const end = { time: Math.max(latest.time, now - this.#stride), value: latest.value };
    const rate = rateBetween(this.#origin(), end);
    return rate > 0 && rate < Infinity ? rate : NaN;
  }
}
