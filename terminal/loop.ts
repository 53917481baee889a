// The one run loop: it reads events, hands them to the run on top, and draws the difference.
import { type Content, renderChild, themed, themeWatchers, toRenderable } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import { readVariable } from "../core/output.ts";
import { ownTheme, type Palette, type Theme } from "../core/style.ts";
import { Stage } from "./components/stage.ts";
import type { Input } from "./input/decoder.ts";
import type { KeyEvent } from "./input/events.ts";
import { keyName } from "./input/keys.ts";
import { InputQueue } from "./input/queue.ts";
import { InputReader } from "./input/reader.ts";
import { Loan } from "./loan.ts";
import { copySequence } from "./output/clipboard.ts";
import { compose, finishedLines } from "./output/compose.ts";
import { Display } from "./output/display.ts";
import { Pacer } from "./output/pacer.ts";
import { PROCESS_TERMINAL } from "./process/process_terminal.ts";
import { ProcessTies } from "./process/process_ties.ts";
import type { Outcome, Run, RunPlan } from "./run_plan.ts";
import { NotATerminalError, type Terminal, type TerminalListener } from "./terminal.ts";

/** The rows that a display leaves for the cursor and for an Enter, in a window that has enough. */
const ECHO_ROWS = 2, LEAST_ROWS = 3;
const SPARE_ROWS = 2;

const loops = new WeakMap<Terminal, Loop>();

/** The runs on one terminal. They nest: only the last to end restores it. */
export class Loop {
  readonly #terminal: Terminal;
  readonly #display: Display;
  readonly #reader: InputReader;
  /** The console and the environment concern only the process's own terminal. */
  readonly #ties: ProcessTies | undefined;
  readonly #pacer = new Pacer();
  readonly #runs: Run[] = [];
  readonly #watcher: TerminalListener = {
    resize: () => this.#resize(),
    release: () => {
      if (this.#dirty) this.turn();
      this.#release(true);
    },
    resume: () => this.#resume(),
    isLent: () => this.#active.length === 0,
  };
  readonly #restyle = () => this.redraw();
  readonly #queue = new InputQueue();
  #unwatch: (() => void) | undefined;
  /** Set while the process is ending or stopped. */
  #released = false;
  #busy = false;
  #dirty = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The rows of the frame above the run that gets the clicks. */
  #listenerTop = 0;
  /** Whether work has gone on with nothing reading. */
  #hasStaleKeys = false;
  #loan: Loan | undefined;

  /** The loop of a terminal. */
  static of(terminal: Terminal): Loop {
    if (!loops.has(terminal)) loops.set(terminal, new Loop(terminal));
    return loops.get(terminal)!;
  }

  private constructor(terminal: Terminal) {
    this.#terminal = terminal;
    const isOwn = terminal === PROCESS_TERMINAL;
    this.#display = new Display(
      terminal,
      (answered) => this.#reader.expectPosition(answered),
      isOwn && Boolean(readVariable("TMUX")),
    );
    this.#reader = new InputReader(terminal, (inputs) => this.deliver(inputs), () => {
      const error = new NotATerminalError(
        "Cannot read keys: the terminal closed before an answer was given",
      );
      for (const run of this.#runs.toReversed()) {
        // Outside raw mode, Ctrl+D comes as the end of the input.
        if (run.reading === "lines") run.interrupt?.();
        else if (run.reading === "decode") this.end(run, { error });
      }
    });
    if (!isOwn) return;
    this.#reader.decoder.escapeTabIsBackTab = /^linux(-|$)/.test(readVariable("TERM") ?? "");
    this.#ties = new ProcessTies({
      ...this.#watcher,
      continued: () => {
        this.#display.startAfresh();
        this.turn();
      },
      isHolding: () => this.#display.isHolding || this.#isLentElsewhere,
      usher: (write, text) => this.#whenFree(() => this.#makeWay(write, text)),
    });
  }

  get #active(): Run[] {
    return this.#runs.filter((run) => run.suspensions === 0);
  }

  get #palette(): Palette {
    return this.#ties ? PROCESS_TERMINAL.palette : this.#terminal.color;
  }

  /** The run that gets the events. */
  get listener(): Run | undefined {
    return this.#active.findLast((run) => run.reading !== "none");
  }

  /** Puts a run on top. It is drawn by the next {@link Loop.turn}. */
  start(plan: RunPlan): Run {
    const director = {
      redraw: (source: object) => this.redraw(run.changesModes ? undefined : source),
      hasEnded: () => run.outcome !== undefined,
      finish: (value?: unknown) => this.end(run, { value }),
      fail: (error: unknown) => this.end(run, { error }),
      suspend: <Value>(work: () => Value | Promise<Value>) => this.suspend(work),
      copy: (text: string) => this.#terminal.write(copySequence(text)),
    };
    const interactive = plan.reading !== "none", { fullscreen, theme } = plan;
    const stage = new Stage(plan.content, director, {
      fullscreen,
      interactive,
      theme: ownTheme(theme),
    });
    const run: Run = { ...plan, stage, changesModes: interactive, suspensions: 0 };
    if (plan.wantsFreshKeys && this.#hasStaleKeys) this.#dropStaleKeys();
    if (interactive) this.#hasStaleKeys = false;
    const below = plan.standsAboveInput && this.listener;
    this.#runs.splice(below ? this.#runs.indexOf(below) : this.#runs.length, 0, run);
    this.#unwatch ??= this.#terminal.watch(this.#watcher);
    themeWatchers.add(this.#restyle);
    this.#tie();
    return run;
  }

  /** Keys typed ahead on the process's terminal must be read to be dropped, so the frame waits. */
  #dropStaleKeys(): void {
    this.#terminal.discardInput?.();
    if (this.#ties) this.#queue.drop(() => this.turn());
  }

  /** Notes work that logs and draws no frame. Keys typed during it are not meant for the next run. */
  noteWork(): void {
    this.#hasStaleKeys ||= !this.listener;
  }

  /** Ends a run, at once or after the event that is being handled. */
  end(run: Run, outcome: Outcome): void {
    run.outcome ??= outcome;
    this.turn();
  }

  /** Takes a batch of input. */
  deliver(inputs: readonly Input[]): void {
    if (inputs.length === 0) return;
    this.#reader.keepRaw();
    this.#queue.add(inputs);
    this.turn();
  }

  /** Asks for a frame. A live display is drawn at once if it may be, so synchronous work shows. */
  redraw(source?: object): void {
    if (source && !this.#busy && this.#pacer.allows(source)) return this.#pacedTurn();
    if (this.#dirty) return;
    this.#dirty = true;
    const catchUp = () => this.#dirty && this.#pacedTurn();
    // A terminal that is passed in has its frame after the next `await`, which tests rely on.
    const delay = this.#ties ? this.#pacer.delay : 0;
    if (delay > 0) this.#timer = setTimeout(catchUp, delay);
    else queueMicrotask(catchUp);
  }

  #pacedTurn(): void {
    this.#pacer.spend(() => this.turn());
  }

  /** Prints content for good: above the inline frames, or once a full screen has ended. */
  print(content: Content, theme?: Theme): void {
    const shown = theme ? themed(content, theme) : toRenderable(content);
    const block = renderChild(shown, { width: this.#terminal.size().columns });
    const lines = finishedLines(block, this.#palette), print = () => this.#display.print(lines);
    this.#whenFree(() => {
      if (this.#busy || this.#active.length === 0) {
        print();
        this.turn();
      } else this.#makeWay(print, `${lines.join("\n")}\n`);
    });
  }

  /** Whether other code has the terminal, and shows no frame that could make way. */
  get #isLentElsewhere(): boolean {
    return this.loan?.isBorrower === false && this.#active.length === 0;
  }

  #whenFree(write: () => void): void {
    if (this.#isLentElsewhere) this.loan!.hold(write);
    else write();
  }

  #makeWay(write: () => void, text: string): void {
    if (this.#display.makeWay(write, text) || this.#active.length === 0) return;
    this.redraw(this.#display.hasFrame ? undefined : this);
  }

  /** Handles the input that has gathered, lets go of the runs that have ended, and draws once. */
  turn(): void {
    this.#dirty = true;
    if (this.#busy) return;
    this.#busy = true;
    clearTimeout(this.#timer);
    const ended: Run[] = [];
    try {
      let served: Run | undefined;
      do {
        this.#retire(ended);
        served = this.listener;
        if (this.#released || this.#active.length === 0) break;
        this.#guard(this.listener, () => this.#reader.set(this.listener?.reading ?? "none"));
        this.#hasStaleKeys ||= !this.listener && this.#active.some((run) => run.showsWork);
        if (this.#dispatch() && !this.#queue.isDropping) this.#draw();
        // A key may have started another run, which is yet to be drawn.
      } while (
        this.listener !== served || this.#runs.some((run) => run.outcome) ||
        (this.listener && this.#queue.hasNews)
      );
      if (this.#active.length === 0) this.#restore(false);
      if (this.#runs.length === 0) this.#leave();
      this.#display.flush();
    } finally {
      this.#busy = this.#dirty = false;
      this.#tie();
      for (const run of ended) run.settle(run.outcome!);
    }
  }

  #tie(): void {
    this.#ties?.update(this.#runs, this.#active);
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

  /** Delivers queued input. Returns `false` if the run ended, was covered or lost the terminal. */
  #dispatch(): boolean {
    const run = this.listener;
    if (!run) return true;
    const isReady = () => !run.outcome && run === this.listener && !this.#released;
    if (!this.#queue.isEmpty && !run.stage.isLaidOut) {
      this.#guard(run, () => run.stage.layOut(this.#terminal.size()));
    }
    const take = (input: Input) => this.#guard(run, () => this.#handle(run, input));
    this.#queue.drain({ isReady, defers: run.defersKeys, defersEscape: run.isSilent, take });
    return isReady();
  }

  #handle(run: Run, input: Input): void {
    const name = input.type === "key" && keyName(input);
    if (input.type === "position") this.#reader.answer(input);
    else if (name === "ctrl+c") run.interrupt?.();
    else if (name === "ctrl+z" && this.#terminal.stop && !run.stage.binds(input as KeyEvent)) {
      this.#release(false);
      this.#terminal.stop(() => this.#resume());
      // The terminal may resume synchronously, after this turn has already set up its reading.
      if (!this.#released) this.#reader.set(run.reading);
    } else if (input.type === "point" && !run.fullscreen) {
      run.stage.dispatch({ ...input, y: input.y - this.#display.top - this.#listenerTop });
    } else run.stage.dispatch(input);
  }

  #resize(): void {
    const event = { type: "resize", ...this.#terminal.size() } as const;
    for (const run of this.#runs) this.#guard(run, () => run.stage.dispatch(event));
    this.turn();
  }

  #draw(): void {
    const { columns, rows } = this.#terminal.size(), { listener } = this;
    const room = this.#ties && !listener ? clamp(LEAST_ROWS, rows - ECHO_ROWS, rows) : rows;
    const frame = compose(
      this.#active,
      listener,
      this.#palette,
      (run, taken) => this.#guard(run, () => run.stage.layOut({ columns, rows: room - taken })),
    );
    if (!frame || listener?.isSilent || this.#runs.some((run) => run.outcome)) return;
    const decodes = listener?.reading === "decode", mouse = decodes && listener.mouse;
    this.#display.setModes({ fullscreen: frame.fullscreen, mouse, paste: decodes });
    this.#display.draw({ ...frame, parked: !listener, spareRows: this.#ties && SPARE_ROWS });
    this.#listenerTop = frame.listenerTop;
  }

  /** Takes out the runs that have ended. An inline one leaves its last frame behind. */
  #retire(ended: Run[]): void {
    for (const run of this.#runs.filter(({ outcome }) => outcome)) {
      const isHidden = this.#released || (run.suspensions > 0 && run.changesModes);
      const stays = !run.fullscreen && !run.clearOnExit && !run.isSilent && !isHidden;
      if (stays && (run.stage.isLaidOut || "value" in run.outcome!)) {
        const size = this.#terminal.size();
        // A live display's last frame may be taller than the window, as it is never redrawn.
        const rows = run.reading === "none" ? Infinity : size.rows;
        this.#guard(run, () => {
          const block = run.stage.layOut({ ...size, rows }, true),
            lines = finishedLines(block, this.#palette);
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
    themeWatchers.delete(this.#restyle);
    this.#unwatch = undefined;
    for (const report of this.#queue.keepKeys()) this.#reader.answer(report);
  }

  #restore(keepFrame: boolean): void {
    this.#display.restore(keepFrame);
    this.#reader.set("none");
  }

  #release(keepFrame: boolean): void {
    if (!this.#released) this.#restore(keepFrame);
    this.#released = true;
  }

  #resume(): void {
    this.#released = false;
    this.turn();
  }

  /** The loan that is open, if any. */
  get loan(): Loan | undefined {
    return this.#loan?.isOpen ? this.#loan : undefined;
  }

  /** Suspends for `work`, and holds back what other code prints. Only one loan may be open. */
  async lend<Value>(work: () => Promise<Value>): Promise<Value> {
    const loan = this.#loan = new Loan();
    try {
      return await this.suspend(() => loan.run(work));
    } finally {
      loan.end();
    }
  }

  /** Hands the terminal to `work`. Only the runs that exist now step aside, so it may start others. */
  async suspend<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    const runs = [...this.#runs];
    for (const run of runs) run.suspensions++;
    this.#restore(false);
    this.#tie();
    try {
      return await work();
    } finally {
      for (const run of runs) run.suspensions--;
      this.turn();
    }
  }
}
