// Notices that the process was stopped and continued, after which the shell has moved the cursor.
//
// Listening for SIGTSTP would keep Ctrl+Z from stopping synchronous work. SIGCONT alone comes too
// late: after the timers that fell due meanwhile, and never during synchronous work. So a pulse
// looks for gaps in time as well.
import { onSignal, processorTime, repeatInBackground } from "../../core/process.ts";

const PULSE_MS = 10;
/** After a pulse that is this late, frames wait one pulse for SIGCONT. */
const LATE_MS = 60;
/** After a gap this long with no chance of a signal, the process may have been stopped. */
const LONG_GAP_MS = 500;

/** What a {@link StopWatcher} reports. */
export interface StopListener {
  /** The process was stopped, and the shell has written below the frame. */
  continued(): void;
  /** Frames no longer have to wait. */
  settled(): void;
}

/** Milliseconds in which the process did not run: it was idle, blocked or stopped. */
function timeOff(): number {
  return performance.now() - processorTime();
}

/** Watches until it is closed. */
export class StopWatcher {
  /** Whether frames should wait a moment, for SIGCONT may be on its way. */
  isWaiting = false;
  readonly #stopPulse: () => void;
  readonly #unlisten: (() => void) | undefined;
  #lastSeen = timeOff();
  #inDoubt = false;
  #watchesTask = false;
  /** For so many pulses, a SIGCONT is old news: the frame has been drawn again at the cursor. */
  #madeGood = 0;

  constructor(listener: StopListener) {
    this.#unlisten = onSignal("SIGCONT", () => {
      const isNews = this.#madeGood === 0;
      [this.#lastSeen, this.#madeGood] = [timeOff(), 0];
      this.isWaiting = this.#inDoubt = false;
      if (isNews) listener.continued();
      else listener.settled();
    });
    this.#stopPulse = repeatInBackground(PULSE_MS, () => {
      const waited = this.isWaiting;
      this.#madeGood = Math.max(0, this.#madeGood - 1);
      this.isWaiting = this.#look() > LATE_MS;
      if (this.isWaiting || !waited) return;
      this.#inDoubt = false;
      listener.settled();
    });
  }

  #look(): number {
    const before = this.#lastSeen, gap = (this.#lastSeen = timeOff()) - before;
    this.#inDoubt ||= gap > LONG_GAP_MS;
    return gap;
  }

  /** To be asked before drawing: whether the process may have been stopped since the last time. */
  takeDoubt(): boolean {
    this.#look();
    const inDoubt = this.#inDoubt;
    this.#inDoubt = false;
    if (inDoubt) this.#madeGood = 2;
    // A step that blocks after this frame must not make the pulse late, or the next frame would wait.
    if (!this.#watchesTask) {
      queueMicrotask(() => {
        this.#watchesTask = false;
        this.#look();
      });
    }
    this.#watchesTask = true;
    return inDoubt;
  }

  /** Stops watching. */
  close(): void {
    this.#stopPulse();
    this.#unlisten?.();
  }
}
