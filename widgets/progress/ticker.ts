/** A timer for something that moves on the screen. It is no reason for a program to go on. */
export class Ticker {
  readonly #tick: () => void;
  readonly #interval: number;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(interval: number, tick: () => void) {
    this.#interval = interval;
    this.#tick = tick;
  }

  /** Starts or stops it. */
  set running(running: boolean) {
    if (running === (this.#timer !== undefined)) return;
    clearInterval(this.#timer);
    this.#timer = running ? setInterval(this.#tick, this.#interval) : undefined;
    if (this.#timer !== undefined) Deno.unrefTimer(this.#timer);
  }
}
