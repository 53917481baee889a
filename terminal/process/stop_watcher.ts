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
/** SIGCONT comes within so many pulses of a stop. */
const SIGNAL_PULSES = 2;

/** What a {@link StopWatcher} reports. */
export interface StopListener {
  /** The process was stopped, and the shell has written below the frame. */
  continued(): void;
  /** The signal has shown whether a verdict of `"likely"` was right. */
  settled(wasStopped: boolean): void;
}

/** Whether the last pulse found traces of a stop, which no frame has yet made up for. */
let isSuspected = false;

/** Whether an animation should miss its turn, as SIGCONT may be about to say where the frame goes. */
export function isStopSuspected(): boolean {
  return isSuspected;
}

/** Watches until it is closed. */
export class StopWatcher {
  readonly #stopPulse: () => void;
  readonly #unlisten: (() => void) | undefined;
  #seen = processTraces();
  #inDoubt = false;
  #watchesTask = false;
  /** For so many pulses, a SIGCONT is old news: the frame has been drawn again at the cursor. */
  #madeGood = 0;
  /** After so many pulses with no SIGCONT, a verdict of `"likely"` was wrong. */
  #onTrial = 0;

  constructor(listener: StopListener) {
    this.#unlisten = onSignal("SIGCONT", () => {
      const isNews = this.#madeGood === 0;
      this.#seen = processTraces();
      this.#madeGood = this.#onTrial = 0;
      isSuspected = this.#inDoubt = false;
      listener.settled(true);
      if (isNews) listener.continued();
    });
    this.#stopPulse = repeatInBackground(PULSE_MS, () => {
      this.#madeGood = Math.max(0, this.#madeGood - 1);
      isSuspected = this.#findsTraces() && !isSuspected;
      if (this.#onTrial > 0 && --this.#onTrial === 0) listener.settled(false);
    });
  }

  #findsTraces(): boolean {
    const before = this.#seen, { timeOff, switches = Infinity } = this.#seen = processTraces();
    return timeOff - before.timeOff > GAP_MS && switches - (before.switches ?? 0) >= LEAST_SWITCHES;
  }

  /** To be asked before writing: whether the process has been stopped since the last time. */
  takeVerdict(): "likely" | "possible" | undefined {
    const verdict = isSuspected
      ? "likely"
      : this.#findsTraces() || this.#inDoubt
      ? "possible"
      : undefined;
    isSuspected = this.#inDoubt = false;
    if (verdict) this.#madeGood = SIGNAL_PULSES;
    if (verdict === "likely") this.#onTrial = SIGNAL_PULSES;
    // A step that blocks after this frame makes the pulse late, which must not count against it.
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
    isSuspected = false;
    this.#stopPulse();
    this.#unlisten?.();
  }
}
