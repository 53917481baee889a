// Where tasks show: on one display for all that run side by side, or in a log.
import type { Block, Content, Measure, Space } from "../core/layout.ts";
import { isScreen } from "../core/output.ts";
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
import { type Job, JobList } from "./job.ts";
import { outputBlock, retryLine, stateLine, titleLine } from "./job_lines.ts";
import { drawJobs } from "./job_tree.ts";
import { Outlet } from "./outlet.ts";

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
  /** Its attempt has failed, and another will follow. */
  retrying(job: Job, error: unknown): void;
  /** Prints for good. */
  print(content: () => Content): void;
}

/**
 * Prints a heading with the output that is due, and lets go of that. A heading with nothing below
 * it is printed only if it `standsAlone`.
 */
function printOutput(board: Board, job: Job, heading: () => string, standsAlone = false): void {
  const isDue = job.mode === "keep" || (job.mode === "tail" && job.state === "failed");
  const lines = isDue ? job.output?.all() ?? [] : [];
  job.output = void job.output?.close();
  if (lines.length > 0) board.print(() => outputBlock(heading(), lines));
  else if (standsAlone) board.print(heading);
}

/** Prints what a job that will never end has not printed yet. */
export function printUnfinished(board: Board, job: Job): void {
  printOutput(board, job, titleLine(job));
}

/** The least time from one line of a loop's progress to the next. */
const LOG_EVERY_MS = 5000;

function logBoard(theme: Theme | undefined): Board {
  let loggedAt = performance.now();
  const write = (job: Job) => {
    if (job.isOpen) board.print(stateLine(job));
    else printOutput(board, job, stateLine(job), true);
  };
  const board: Board = {
    stateChanged: (job) => job.state !== "waiting" && !(job.keepsBar && job.isOpen) && write(job),
    changed: (job) => job.keepsBar && performance.now() - loggedAt >= LOG_EVERY_MS && write(job),
    retrying: (job, error) => printOutput(board, job, retryLine(job, error), true),
    print(content) {
      loggedAt = performance.now();
      Loop.of(PROCESS_TERMINAL).noteWork();
      Outlet.of().print(content, theme, true);
    },
  };
  return board;
}

const screens = new WeakMap<Terminal, ScreenBoard>();

/** A display that lasts for as long as any of its jobs is open. */
class ScreenBoard extends Control implements Board {
  readonly terminal: Terminal;
  #roots = new JobList();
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
    // Under "tail", a failure's output stays in the frame, as does the last line of a job at the top.
    if (!job.isOpen && !(job.mode === "tail" && job.state === "failed")) {
      printOutput(this, job, job.parent ? stateLine(job) : titleLine(job));
    }
    if (job.isOpen) this.#open.add(job);
    else if (!this.#open.delete(job)) return;
    // A task that is started after its parent's display has ended stands by itself.
    if (job.isOpen && job.topList !== this.#roots) job.join(this.#roots);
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
    this.#roots = new JobList();
  }

  retrying(job: Job, error: unknown): void {
    printOutput(this, job, retryLine(job, error));
  }

  print(content: () => Content): void {
    // Once the display has ended, the process's terminal is no longer tied to stderr.
    const isLog = !this.#display && this.terminal === PROCESS_TERMINAL;
    Outlet.of(this.terminal).print(content, this.#options.theme, isLog);
  }

  changed(job: Job): void {
    if (this.#display) Loop.of(this.terminal).redraw(job.state === "waiting" ? undefined : job);
  }

  protected widths(): Measure {
    return { min: 0, max: Infinity };
  }

  protected draw(space: Space): Block {
    const frames = spinnerFrames();
    return drawJobs(this.#roots, space, this.#ticker.frameOf(frames));
  }
}

/** The board for a new task or loop. */
export function boardFor(options: BoardOptions): Board {
  const { terminal = isScreen("stderr") ? PROCESS_TERMINAL : undefined } = options;
  return terminal
    ? screens.get(terminal) ?? new ScreenBoard(terminal, options)
    : logBoard(options.theme);
}
