// Notices that the process was stopped and continued, after which the shell has moved the cursor.
//
// Listening for SIGTSTP would keep Ctrl+Z from stopping synchronous work. SIGCONT alone comes too
// late: after the timers that fell due meanwhile, and never during synchronous work. So a pulse
// looks for the traces of a stop as well: a gap in time, in which every thread was put to sleep.
import { onSignal, processTraces, repeatInBackground } from "../../core/process.ts";

const PULSE_MS = 10;
/** The least gap in which the process did not run. */
const GAP_MS = 60;
/** A stop took 9 to 15 switches in Deno, Node and Bun, and a blocking call that is quiet 1 to 6. */
const LEAST_SWITCHES = 8;

/** What a {@link StopWatcher} reports. */
export interface StopListener {
  /** The process was stopped, and the shell has written below the frame. */
  continued(): void;
  /** Frames no longer have to wait. */
  settled(): void;
}

/** Watches until it is closed. */
export class StopWatcher {
  /** Whether frames should wait for one pulse, as SIGCONT is likely to be on its way. */
  isWaiting = false;
  readonly #stopPulse: () => void;
  readonly #unlisten: (() => void) | undefined;
  #seen = processTraces();
  #inDoubt = false;
  #watchesTask = false;
  /** For so many pulses, a SIGCONT is old news: the frame has been drawn again at the cursor. */
  #madeGood = 0;

  constructor(listener: StopListener) {
    this.#unlisten = onSignal("SIGCONT", () => {
      const isNews = this.#madeGood === 0;
      [this.#seen, this.#madeGood] = [processTraces(), 0];
      this.isWaiting = this.#inDoubt = false;
      if (isNews) listener.continued();
      else listener.settled();
    });
    this.#stopPulse = repeatInBackground(PULSE_MS, () => {
      const waited = this.isWaiting;
      this.#madeGood = Math.max(0, this.#madeGood - 1);
      this.isWaiting = this.#findsTraces() && !waited;
      if (waited) listener.settled();
    });
  }

  #findsTraces(): boolean {
    const before = this.#seen, { timeOff, switches = Infinity } = this.#seen = processTraces();
    return timeOff - before.timeOff > GAP_MS && switches - (before.switches ?? 0) >= LEAST_SWITCHES;
  }

  /** To be asked before writing: whether the process has been stopped since the last time. */
  takeVerdict(): "likely" | "possible" | undefined {
    const verdict = this.isWaiting
      ? "likely"
      : this.#findsTraces() || this.#inDoubt
      ? "possible"
      : undefined;
    this.isWaiting = this.#inDoubt = false;
    if (verdict) this.#madeGood = 2;
    // A step that blocks after this frame must not make the pulse late, or the next frame would wait.
    if (!this.#watchesTask) {
      queueMicrotask(() => {
        this.#watchesTask = false;
        this.#inDoubt ||= this.#findsTraces();
      });
    }
    this.#watchesTask = true;
    return verdict;
  }

  /** Stops watching. */
  close(): void {
    this.#stopPulse();
    this.#unlisten?.();
  }
}
