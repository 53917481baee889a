// Keeps drawing to a small share of a busy program's time.

/** The share of time that frames may take, and the milliseconds that may be saved up for a burst. */
const SHARE = 0.05, BURST_MS = 50;
/** The least that a frame is charged, since the terminal needs time to show it too. */
const LEAST_COST_MS = 0.2;
/** This many frames of a burst are drawn however slow they are: a busy machine may stall any one. */
const SURE_FRAMES = 24;
/** After a source has been still for this long, its next few changes count as news. */
const QUIET_MS = 50, NEWS_CHANGES = 8;

/** An allowance of time, which frames use up and which passing time refills. */
export class Pacer {
  readonly #now: () => number;
  readonly #lastChanges = new WeakMap<object, { time: number; inARow: number }>();
  #balance = BURST_MS;
  #sureFrames = SURE_FRAMES;
  #asOf: number;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
    this.#asOf = now();
  }

  #refill(): number {
    const now = this.#now();
    this.#balance = Math.min(BURST_MS, this.#balance + (now - this.#asOf) * SHARE);
    return this.#asOf = now;
  }

  /** Whether a change may be drawn at once. News may overdraw the allowance, so a busy bar cannot hide it. */
  allows(source: object): boolean {
    const time = this.#refill(), last = this.#lastChanges.get(source);
    const inARow = last && time - last.time <= QUIET_MS ? last.inARow + 1 : 1;
    this.#lastChanges.set(source, { time, inARow });
    return this.#balance > (inARow <= NEWS_CHANGES ? -BURST_MS : 0);
  }

  /** The milliseconds until a frame that had to wait may be drawn. It may overdraw the allowance too. */
  get delay(): number {
    this.#refill();
    return Math.max(0, (-BURST_MS / 2 - this.#balance) / SHARE);
  }

  /** Draws, and takes the time from the allowance. The charge for one slow frame is capped. */
  spend(draw: () => void): void {
    const start = this.#refill();
    if (this.#balance === BURST_MS) this.#sureFrames = SURE_FRAMES;
    draw();
    const cost = Math.max(LEAST_COST_MS, this.#refill() - start);
    const floor = --this.#sureFrames > 0 ? LEAST_COST_MS : -4 * BURST_MS;
    this.#balance = Math.max(floor, this.#balance - cost);
  }
}
