import { repeatInBackground } from "../../core/process.ts";

/** A timer for something that moves on the screen. It is no reason for a program to go on. */
export class Ticker {
  #turn = 0;
  readonly #tick: () => void;
  readonly #interval: number;
  #stop: (() => void) | undefined;

  constructor(interval: number, tick: () => void) {
    this.#interval = interval;
    this.#tick = () => {
      this.#turn++;
      tick();
    };
  }

  /** Starts or stops it. */
  set running(running: boolean) {
    if (!running) this.#stop = void this.#stop?.();
    else this.#stop ??= repeatInBackground(this.#interval, this.#tick);
  }

  /** The frame of an animation that is due. */
  frameOf(frames: readonly string[]): string {
    return frames[this.#turn % frames.length];
  }
}
