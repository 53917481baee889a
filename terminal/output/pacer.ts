// Keeps drawing to a small share of a busy program's time.

/** The share of time that frames may take, and the milliseconds that may be saved up for a burst. */
const SHARE = 0.05, BURST_MS = 50;
/** A terminal needs time for a frame too, however fast we are. */
const LEAST_COST_MS = 0.2;
/** So many frames of a burst are drawn whatever they take, as a busy machine may stall any one. */
const SURE_FRAMES = 24;
/** A source that has been still for this long has news in its next few changes, not more of the same. */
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

  /** Whether a change may be drawn at once. News may borrow, so that a busy bar cannot hide it. */
  allows(source: object): boolean {
    const time = this.#refill(), last = this.#lastChanges.get(source);
    const inARow = last && time - last.time <= QUIET_MS ? last.inARow + 1 : 1;
    this.#lastChanges.set(source, { time, inARow });
    return this.#balance > (inARow <= NEWS_CHANGES ? -BURST_MS : 0);
  }

  /** The milliseconds until a frame that had to wait may be drawn. It may borrow too. */
  get delay(): number {
    this.#refill();
    return Math.max(0, (-BURST_MS / 2 - this.#balance) / SHARE);
  }

  /** Draws, and pays for it. One slow frame, as on a paused terminal, is not paid for in full. */
  spend(draw: () => void): void {
    const start = this.#refill();
    if (this.#balance === BURST_MS) this.#sureFrames = SURE_FRAMES;
    draw();
    const cost = Math.max(LEAST_COST_MS, this.#refill() - start);
    const floor = --this.#sureFrames > 0 ? LEAST_COST_MS : -4 * BURST_MS;
    this.#balance = Math.max(floor, this.#balance - cost);
  }
}
