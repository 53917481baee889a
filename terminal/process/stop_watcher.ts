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
/** A stop touched at most one new page of memory, and waiting for a child process 24 or more. */
const MOST_FAULTS = 10;
/** SIGCONT comes within so many pulses of a stop. */
const SIGNAL_PULSES = 2;

/** What a {@link StopWatcher} reports. */
export interface StopListener {
  /** The process was stopped, and the shell has written below the frame. */
  continued(): void;
  /** The signal has shown whether there was a stop. */
  settled(wasStopped: boolean): void;
}

/**
 * How sure it is that the process was stopped. Traces that are found right after a wait are `"likely"`
 * a stop, or `"perhaps"` one if the program may have run a child meanwhile. Between two frames with no
 * wait, a blocking step is so usual that a stop is only `"possible"`.
 */
export type Verdict = "likely" | "perhaps" | "possible";

let watcher: StopWatcher | undefined;

/** Whether an animation should miss its turn, as SIGCONT may be about to say where the frame goes. */
export function isStopSuspected(): boolean {
  return watcher?.suspects() === true;
}

/** Watches until it is closed. */
export class StopWatcher {
  readonly #stopPulse: () => void;
  readonly #unlisten: (() => void) | undefined;
  #seen = processTraces();
  /** For so many pulses, a timer's traces of a stop stand, unless a frame makes up for them. */
  #suspectedFor = 0;
  #inDoubt = false;
  #watchesTask = false;
  /** For so many pulses, a SIGCONT is old news: the frame has been drawn again at the cursor. */
  #madeGood = 0;
  /** After so many pulses with no SIGCONT, there was no stop. */
  #onTrial = 0;

  static start(listener: StopListener): StopWatcher {
    return watcher = new StopWatcher(listener);
  }

  private constructor(listener: StopListener) {
    this.#unlisten = onSignal("SIGCONT", () => {
      const isNews = this.#madeGood === 0;
      this.#seen = processTraces();
      this.#madeGood = this.#onTrial = this.#suspectedFor = 0;
      this.#inDoubt = false;
      listener.settled(true);
      if (isNews) listener.continued();
    });
    this.#stopPulse = repeatInBackground(PULSE_MS, () => {
      this.#madeGood = Math.max(0, this.#madeGood - 1);
      const hasTraces = this.#findsTraces();
      this.#suspectedFor = this.#suspectedFor > 0 ? this.#suspectedFor - 1 : Number(hasTraces);
      if (this.#onTrial > 0 && --this.#onTrial === 0) listener.settled(false);
    });
  }

  /** To be asked by a timer, which may come before the pulse that fell due with it. */
  suspects(): boolean {
    if (this.#suspectedFor === 0 && this.#findsTraces()) this.#suspectedFor = SIGNAL_PULSES;
    return this.#suspectedFor > 0;
  }

  #findsTraces(): boolean {
    const before = this.#seen, { timeOff, switches = Infinity } = this.#seen = processTraces();
    return timeOff - before.timeOff > GAP_MS && switches - (before.switches ?? 0) >= LEAST_SWITCHES;
  }

  #judge(): Verdict | undefined {
    if (this.#suspectedFor > 0) return "likely";
    const before = this.#seen;
    if (!this.#findsTraces()) return this.#inDoubt ? "possible" : undefined;
    if (this.#watchesTask) return "possible";
    return before.switches && this.#seen.faults! - before.faults! <= MOST_FAULTS
      ? "likely"
      : "perhaps";
  }

  /** To be asked before writing: whether the process has been stopped since the last time. */
  takeVerdict(): Verdict | undefined {
    const verdict = this.#judge();
    [this.#suspectedFor, this.#inDoubt] = [0, false];
    if (verdict) this.#madeGood = SIGNAL_PULSES;
    if (verdict && verdict !== "possible") this.#onTrial = SIGNAL_PULSES;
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
    watcher = undefined;
    this.#stopPulse();
    this.#unlisten?.();
  }
}
