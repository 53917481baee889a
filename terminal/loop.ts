// The one run loop: it reads events, hands them to the run on top, and draws the difference.
import type { Block, Content } from "../core/renderable.ts";
import { compose, finishedLines } from "./compose.ts";
import type { Input } from "./decoder.ts";
import { Display, type Modes } from "./display.ts";
import { InputReader, type Reading } from "./input.ts";
import { keyName } from "./keys.ts";
import { Stage } from "./stage.ts";
import { NotATerminalError, type Terminal } from "./terminal.ts";

/** How a run came out. */
export type Outcome = { value: unknown } | { error: unknown };

/** What the loop needs to know about a run. */
export interface RunPlan extends Modes {
  content: Content;
  reading: Reading;
  clearOnExit?: boolean;
  /** Called on Ctrl+C. */
  interrupt?(): void;
  /** Called once, when the run has left the terminal. */
  settle(outcome: Outcome): void;
}

/** A run that is under way. */
export interface Run extends RunPlan {
  stage: Stage;
  outcome?: Outcome;
  /** Set while it has handed the terminal to other work. */
  suspended?: boolean;
}

/** Code that never yields gets this many frames at once in each such span of milliseconds. */
const EAGER_FRAMES = 4, EAGER_SPAN = 50;

const loops = new WeakMap<Terminal, Loop>();

/** The runs on one terminal. They nest: only the last to end restores it. */
export class Loop {
  readonly #terminal: Terminal;
  readonly #display: Display;
  readonly #reader: InputReader;
  readonly #runs: Run[] = [];
  /** Input that no run has taken yet. Keys typed ahead wait here for the next run. */
  #queue: Input[] = [];
  #unwatch: (() => void) | undefined;
  /** Set while the process is ending or stopped. */
  #released = false;
  #busy = false;
  #dirty = false;
  #eager = { since: -Infinity, frames: 0 };
  /** For clicks on an inline frame: where it begins in the window, and what was last asked. */
  #inline = { top: 0, askedAt: 0, shape: "" };

  /** The loop of a terminal. */
  static of(terminal: Terminal): Loop {
    if (!loops.has(terminal)) loops.set(terminal, new Loop(terminal));
    return loops.get(terminal)!;
  }

  private constructor(terminal: Terminal) {
    this.#terminal = terminal;
    this.#display = new Display(terminal);
    this.#reader = new InputReader(terminal, (inputs) => this.deliver(inputs), () => {
      const error = new NotATerminalError(
        "Cannot read keys: the terminal closed before an answer was given",
      );
      for (const run of this.#runs.toReversed()) {
        if (run.reading === "decode") this.end(run, { error });
      }
    });
  }

  get #active(): Run[] {
    return this.#runs.filter((run) => !run.suspended);
  }

  /** The run that gets the events. */
  get listener(): Run | undefined {
    return this.#runs.findLast((run) => run.reading !== "none" && !run.suspended);
  }

  /** Puts a run on top. It is drawn by the next {@link Loop.turn}. */
  start(plan: RunPlan): Run {
    const director = {
      redraw: () => this.redraw(plan.reading === "none"),
      finish: (value?: unknown) => this.end(run, { value }),
      fail: (error: unknown) => this.end(run, { error }),
      suspend: <Value>(work: () => Value | Promise<Value>) => this.#suspend(work),
    };
    const stage = new Stage(
      plan.content,
      director,
      plan.fullscreen === true,
      plan.reading !== "none",
    );
    const run: Run = { ...plan, stage };
    this.#runs.push(run);
    this.#unwatch ??= this.#terminal.watch({
      resize: () => this.#resize(),
      release: () => this.#release(true),
      resume: () => this.#resume(),
      isLent: () => this.#active.length === 0,
    });
    return run;
  }

  /** Ends a run, at once or as soon as the event in hand is done with. */
  end(run: Run, outcome: Outcome): void {
    run.outcome ??= outcome;
    this.turn();
  }

  /** Takes a batch of input. */
  deliver(inputs: readonly Input[]): void {
    if (inputs.length === 0) return;
    this.#reader.keepRaw();
    this.#queue = this.#queue.concat(inputs);
    this.turn();
  }

  /** Asks for a frame. An eager one comes at once if few have, so that busy code shows progress. */
  redraw(eager: boolean): void {
    if (eager && !this.#busy) {
      const now = performance.now();
      if (now - this.#eager.since > EAGER_SPAN) this.#eager = { since: now, frames: 0 };
      if (this.#eager.frames++ < EAGER_FRAMES) return this.turn();
    }
    if (!this.#dirty) queueMicrotask(() => this.#dirty && this.turn());
    this.#dirty = true;
  }

  /** Prints a block for good, above the inline frames. */
  print(block: Block): void {
    this.#display.print(finishedLines(block, this.#terminal.color));
    this.turn();
  }

  /** Handles the input that has gathered, lets go of the runs that have ended, and draws once. */
  turn(): void {
    this.#dirty = true;
    if (this.#busy) return;
    this.#busy = true;
    const ended: Run[] = [];
    try {
      do {
        this.#retire(ended);
        if (this.#released || this.#active.length === 0) break;
        this.#guard(this.listener, () => this.#reader.set(this.listener?.reading ?? "none"));
        if (this.#dispatch()) this.#draw();
      } while (this.#runs.some((run) => run.outcome) || (this.listener && this.#queue.length > 0));
      if (this.#active.length === 0) this.#restore(false);
      if (this.#runs.length === 0) this.#leave();
      this.#display.flush();
    } finally {
      this.#busy = this.#dirty = false;
    }
    for (const run of ended) run.settle(run.outcome!);
  }

  /** An error in a run's code ends that run, and is the one that its caller gets. */
  #guard<Value>(run: Run | undefined, work: () => Value): Value | undefined {
    try {
      return work();
    } catch (error) {
      if (!run) throw error;
      if (!run.outcome || "value" in run.outcome) run.outcome = { error };
    }
  }

  /** Returns whether all of the input was taken with nothing else to see to first. */
  #dispatch(): boolean {
    const run = this.listener;
    if (!run) return true;
    const undisturbed = () => !run.outcome && run === this.listener && !this.#released;
    let taken = 0;
    if (this.#queue.length > 0 && !run.stage.isLaidOut) {
      this.#guard(run, () => run.stage.layOut(this.#terminal.size()));
    }
    while (taken < this.#queue.length && undisturbed()) {
      const input = this.#queue[taken++];
      this.#guard(run, () => this.#handle(run, input));
    }
    this.#queue = this.#queue.slice(taken);
    return undisturbed();
  }

  #handle(run: Run, input: Input): void {
    const name = input.type === "key" && keyName(input);
    if (input.type === "position") this.#inline.top = input.row - this.#inline.askedAt;
    else if (name === "ctrl+c") run.interrupt?.();
    else if (name === "ctrl+z" && this.#terminal.stop) {
      this.#release(false);
      this.#terminal.stop(() => this.#resume());
    } else if (input.type === "point" && !run.fullscreen) {
      run.stage.dispatch({ ...input, y: input.y - this.#inline.top });
    } else run.stage.dispatch(input);
  }

  #resize(): void {
    const event = { type: "resize", ...this.#terminal.size() } as const;
    for (const run of this.#runs) this.#guard(run, () => run.stage.dispatch(event));
    this.turn();
  }

  #draw(): void {
    const size = this.#terminal.size(), { listener } = this;
    const frame = compose(
      this.#active,
      listener,
      this.#terminal.color,
      (run, taken) =>
        this.#guard(run, () => run.stage.layOut({ ...size, rows: size.rows - taken })),
    );
    if (!frame || this.#runs.some((run) => run.outcome)) return;
    const decodes = listener?.reading === "decode", mouse = decodes && listener.mouse;
    this.#display.setModes({ fullscreen: frame.fullscreen, mouse, paste: decodes });
    this.#display.draw(frame);
    const shape = `${size.columns} ${size.rows} ${frame.lines.length}`;
    if (frame.fullscreen || !mouse || shape === this.#inline.shape) return;
    this.#inline = { ...this.#inline, askedAt: this.#display.cursorRow - frame.listenerTop, shape };
    this.#reader.decoder.positionsDue++;
    this.#display.askPosition();
  }

  /** Takes out the runs that have ended. An inline one leaves its last frame behind. */
  #retire(ended: Run[]): void {
    for (const run of this.#runs.filter(({ outcome }) => outcome)) {
      const stays = !run.fullscreen && !run.clearOnExit && !run.suspended && !this.#released;
      if (stays && (run.stage.isLaidOut || "value" in run.outcome!)) {
        const size = this.#terminal.size();
        // What only watched may be taller than the window, now that it no longer has to be redrawn.
        const rows = run.reading === "none" ? Infinity : size.rows;
        this.#guard(run, () => {
          const block = run.stage.layOut({ ...size, rows }),
            lines = finishedLines(block, this.#terminal.color);
          this.#display.print(lines);
          this.#terminal.showFrame?.(lines, undefined);
        });
      } else if (run.clearOnExit) this.#terminal.showFrame?.([], undefined);
      this.#guard(run, () => run.stage.close());
      this.#runs.splice(this.#runs.indexOf(run), 1);
      ended.push(run);
    }
  }

  #leave(): void {
    this.#unwatch?.();
    this.#unwatch = undefined;
    this.#queue = this.#queue.filter(({ type }) => type === "key" || type === "paste");
  }

  #restore(keepFrame: boolean): void {
    this.#display.restore(keepFrame);
    this.#reader.set("none");
    this.#inline.shape = "";
  }

  #release(keepFrame: boolean): void {
    if (!this.#released) this.#restore(keepFrame);
    this.#released = true;
  }

  #resume(): void {
    this.#released = false;
    this.turn();
  }

  /** Only the runs that exist now step aside, so `work` may start others. */
  async #suspend<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    const runs = this.#active;
    for (const run of runs) run.suspended = true;
    this.#restore(false);
    try {
      return await work();
    } finally {
      for (const run of runs) run.suspended = false;
      this.turn();
    }
  }
}
