// Where tasks show: on one display for all that run side by side, or in a log.
import { type Block, Deferred, type Measure, type Space } from "../core/layout.ts";
import { isScreen, print } from "../core/output.ts";
import type { Theme } from "../core/style.ts";
import {
  Control,
  type Live,
  live,
  type LiveOptions,
  Loop,
  PROCESS_TERMINAL,
  type Terminal,
} from "../terminal/internal.ts";
import { SPINNER_MS, spinnerFrames, Ticker } from "../widgets/progress/internal.ts";
import type { Job } from "./job.ts";
import { drawJobs, logLines } from "./job_lines.ts";

/** The options that say where tasks show. */
export type BoardOptions = Pick<LiveOptions, "terminal" | "theme" | "captureConsole">;

/** What tasks report to. */
export interface Board {
  /** Where it shows. A log has none. */
  readonly terminal?: Terminal;
  /** A job has begun or ended, or has come to wait. */
  stateChanged(job: Job): void;
  /** Its title, output or progress has changed. */
  changed(job: Job): void;
}

/** The least time from one line of a loop's progress to the next. */
const LOG_EVERY_MS = 5000;

function logBoard(theme: Theme | undefined): Board {
  let loggedAt = performance.now();
  const write = (job: Job) => {
    loggedAt = performance.now();
    Loop.of(PROCESS_TERMINAL).noteWork();
    // A log's lines are for the reader of it to wrap.
    print(new Deferred(() => logLines(job)), { stream: "stderr", theme, width: Infinity });
  };
  return {
    stateChanged: (job) => job.state !== "waiting" && !(job.keepsBar && job.isOpen) && write(job),
    changed: (job) => job.keepsBar && performance.now() - loggedAt >= LOG_EVERY_MS && write(job),
  };
}

const screens = new WeakMap<Terminal, ScreenBoard>();

/** A display that lasts for as long as any of its jobs is open. */
class ScreenBoard extends Control implements Board {
  readonly terminal: Terminal;
  readonly #roots = new Set<Job>();
  readonly #open = new Set<Job>();
  readonly #ticker = new Ticker(SPINNER_MS, () => this.redraw());
  readonly #options: BoardOptions;
  #display: Live | undefined;

  constructor(terminal: Terminal, options: BoardOptions) {
    super();
    this.terminal = terminal;
    this.#options = options;
  }

  override get focusable(): boolean {
    return false;
  }

  protected override hostsChanged(): void {
    this.#ticker.running = this.host !== undefined;
  }

  stateChanged(job: Job): void {
    if (job.isOpen) this.#open.add(job);
    else if (!this.#open.delete(job)) return;
    // A task that is started after its parent's display has ended stands by itself.
    if (!job.parent || this.#roots.size === 0) this.#roots.add(job);
    if (this.#open.size > 0) {
      const { theme, captureConsole } = this.#options;
      screens.set(this.terminal, this);
      this.#display ??= live(this, {
        terminal: this.terminal,
        stream: "stderr",
        theme,
        captureConsole,
      });
      return this.changed(job);
    }
    screens.delete(this.terminal);
    this.#display = void this.#display?.stop();
    this.#roots.clear();
  }

  changed(job: Job): void {
    if (this.#display) Loop.of(this.terminal).redraw(job.state === "waiting" ? undefined : job);
  }

  protected widths(): Measure {
    return { min: 0, max: this.draw({ width: Infinity }).width };
  }

  protected draw(space: Space): Block {
    const frames = spinnerFrames();
    return drawJobs([...this.#roots], space, this.#ticker.frameOf(frames));
  }
}

/** The board for a new task or loop. */
export function boardFor(options: BoardOptions): Board {
  const { terminal = isScreen("stderr") ? PROCESS_TERMINAL : undefined } = options;
  return terminal
    ? screens.get(terminal) ?? new ScreenBoard(terminal, options)
    : logBoard(options.theme);
}
