// Runs a task: its attempts, and children that are limited in number and given up when it fails.
import { onAbort, unlessAborted } from "../core/abort.ts";
import {
  check,
  checkOptions,
  DELAY,
  either,
  FINITE,
  FUNCTION,
  isObject,
  LIMIT,
  oneOf,
  type Rule,
  type Rules,
  shape,
  STRING,
  wholeNumber,
} from "../core/check.ts";
import { beforeExit, RUN_RULES } from "../terminal/internal.ts";
import { progressBar } from "../widgets/progress/internal.ts";
import { type Board, printUnfinished } from "./board.ts";
import { drain, STREAM } from "./drain.ts";
import { Job, type JobState } from "./job.ts";
import { streamedLines } from "./job_lines.ts";
import { Outlet, Turns } from "./outlet.ts";
import { LAST_LINES, TaskOutput } from "./output.ts";
import type { SubtaskOptions, Task } from "./task.ts";

type Work<Result> = (task: Task) => Result | PromiseLike<Result>;

const RULES: Rules<SubtaskOptions> = {
  concurrency: either(wholeNumber(1), oneOf(Infinity)),
  tail: wholeNumber(0, LAST_LINES - 1),
  output: oneOf("tail", "keep", "stream"),
  retry: either(LIMIT, shape({ times: LIMIT, delay: DELAY }, "times")),
  signal: RUN_RULES.signal,
};
const DEFAULT_TAIL = 3;

/** Checks the arguments of a task. `more` has the rules of options that a child does not take. */
export function checkTask(
  title: string,
  work: unknown,
  options: SubtaskOptions,
  more?: Record<string, Rule>,
): void {
  check("title", title, STRING);
  check("work", work, FUNCTION);
  checkOptions(options, { ...RULES, ...more });
}

/** A promise whose failure the board shows, so that nobody has to be waiting for it. */
function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

/** Whether an error says that someone wanted the work to stop. */
function isAbort(error: unknown): boolean {
  return isObject(error) && (error.name === "AbortError" || error.name === "InterruptError");
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const waited = new Promise<void>((resolve) => timer = setTimeout(resolve, milliseconds));
  return unlessAborted(waited, signal).finally(() => clearTimeout(timer));
}

/** The terminal, while a task has it. What that task asks for meanwhile takes turns inside. */
interface Tenure {
  turns?: Turns;
  readonly outer?: Tenure;
}

/** One run of a task's work. */
class Attempt {
  readonly controller = new AbortController();
  readonly children = new Set<TaskRunner>();
  /** The children that wait, in order, with what starts each. */
  readonly queue = new Map<TaskRunner, () => void>();
  /** A new iterator would step over every entry that has been deleted. */
  readonly #next = this.queue.entries();
  #freeSlots: number;

  constructor(concurrency = Infinity) {
    this.#freeSlots = concurrency;
  }

  get isFull(): boolean {
    return this.#freeSlots === 0;
  }

  startWaiting(): void {
    while (!this.isFull && this.queue.size > 0) {
      const [child, start] = this.#next.next().value!;
      this.queue.delete(child);
      this.#freeSlots--;
      start();
    }
  }

  releaseSlot(): void {
    this.#freeSlots++;
    this.startWaiting();
  }
}

/** One task, from when it is asked for until it settles. */
export class TaskRunner {
  readonly #job: Job;
  readonly #board: Board;
  readonly #options: SubtaskOptions;
  #attempt: Attempt;
  #tenure: Tenure | undefined;

  constructor(title: string, options: SubtaskOptions, board: Board, parent?: TaskRunner) {
    const above = parent && parent.#job;
    const { tail = above?.tail ?? DEFAULT_TAIL, output = above?.mode } = options;
    this.#job = new Job(title, tail, output, above);
    this.#board = board;
    this.#options = { ...options };
    this.#attempt = new Attempt(options.concurrency);
    this.#tenure = parent && parent.#tenure;
  }

  #become(state: JobState, error?: unknown): void {
    if (!this.#job.isOpen) return;
    this.#job.become(state, error);
    this.#board.stateChanged(this.#job);
  }

  #giveUpChildren(reason: unknown): void {
    this.#attempt.queue.clear();
    for (const child of this.#attempt.children) child.#abort(reason, "cancelled");
  }

  /** Gives up the children, and then ends in a state. */
  #abort(reason: unknown, state: "failed" | "cancelled"): void {
    this.#giveUpChildren(reason);
    this.#become(state, reason);
    this.#attempt.controller.abort(reason);
  }

  #runChild<Result>(
    attempt: Attempt,
    title: string,
    work: Work<Result>,
    options: SubtaskOptions = {},
  ): Promise<Result> {
    const { promise, resolve, reject } = Promise.withResolvers<Result>();
    try {
      checkTask(title, work, options);
    } catch (error) {
      return Promise.reject(error);
    }
    const { signal } = options, { controller, children, queue } = attempt;
    const given = [controller.signal, signal].find((one) => one?.aborted);
    if (given) return handled(Promise.reject(given.reason));
    const child = new TaskRunner(title, options, this.#board, this),
      own = child.#attempt.controller.signal;
    const stopWatchingGiven = onAbort(signal, () => {
      queue.delete(child);
      children.delete(child);
      child.#abort(signal!.reason, "cancelled");
    });
    const stopWatchingOwn = onAbort(own, () => {
      stopWatchingGiven();
      reject(own.reason);
    });
    children.add(child);
    queue.set(child, () => {
      stopWatchingOwn();
      stopWatchingGiven();
      child.run(work, signal).then((result) => {
        resolve(result);
        attempt.releaseSlot();
      }, (error) => {
        reject(error);
        // The next child waits until the failure has reached this task, which may then give it up.
        if (queue.size > 0) setTimeout(() => attempt.releaseSlot());
        else attempt.releaseSlot();
      }).finally(() => child.#attempt.children.size === 0 && children.delete(child));
    });
    if (attempt.isFull) this.#board.stateChanged(child.#job);
    attempt.startWaiting();
    return handled(promise);
  }

  async #suspend<Value>(work: () => Value | PromiseLike<Value>, signal: AbortSignal) {
    check("work", work, FUNCTION);
    let outer = this.#tenure;
    while (outer && !outer.turns) outer = outer.outer;
    const borrow = async () => {
      const tenure: Tenure = this.#tenure = { turns: new Turns(), outer };
      try {
        return await work();
      } finally {
        tenure.turns = undefined;
      }
    };
    // Waiting for the terminal from inside the work that has it would never end.
    return await (outer?.turns?.take(borrow, signal) ??
      Outlet.of(this.#board.terminal).lend(borrow, signal));
  }

  #handle(): Task {
    const job = this.#job, board = this.#board, attempt = this.#attempt;
    const { signal } = attempt.controller, changed = () => job.isOpen && board.changed(job);
    const isOver = () => attempt !== this.#attempt;
    const output = job.output = new TaskOutput(
      job.mode,
      (lines) => board.print(streamedLines(job, lines)),
    );
    const writer = output.writer();
    let isLineOpen = false;
    return {
      signal,
      attempt: job.attempt,
      get title() {
        return job.title;
      },
      set title(title) {
        check("title", title, STRING);
        if (!isOver()) job.title = title;
        changed();
      },
      task: (title, work, options) => this.#runChild(attempt, title, work, options),
      suspend: (work) => this.#suspend(work, signal),
      output(text) {
        check("text", text, STRING);
        writer.write(isLineOpen && !text.startsWith("\r") ? `\n${text}` : text);
        isLineOpen = !/[\r\n]$/.test(text);
        // A line with a return in it is progress, and is printed only as it ends up.
        if (!text.includes("\r", text.lastIndexOf("\n") + 1) || !job.isOpen) writer.flush();
        changed();
      },
      pipe(stream) {
        const { write, flush } = output.writer();
        const piping = drain(stream, (text) => [write(text), changed()], signal).finally(flush);
        return STREAM.hasType(stream) ? handled(piping) : piping;
      },
      progress(done, total) {
        check("done", done, FINITE);
        if (isOver() || !job.isOpen) return;
        if (total !== undefined && !(job.bar?.total! < Infinity)) {
          job.bar = progressBar({ total, variant: "line", show: ["percent"] });
        }
        job.bar ??= progressBar({ total: Infinity, variant: "line", show: ["count"] });
        Object.assign(job.bar, { total: total ?? job.bar.total, value: done });
        changed();
      },
      skip(reason = "") {
        check("reason", reason, STRING);
        if (!isOver()) job.reason = reason;
      },
    };
  }

  /** Runs the work until it succeeds, or may not be tried again. */
  async #tryWork<Result>(work: Work<Result>, signal: AbortSignal | undefined): Promise<Result> {
    const job = this.#job, { title } = job, { retry = 0, concurrency } = this.#options;
    const { times, delay = 0 } = typeof retry === "number" ? { times: retry } : retry;
    for (;;) {
      try {
        return await unlessAborted(Promise.resolve(work(this.#handle())), signal);
      } catch (error) {
        if (job.attempt > times || !job.isOpen || isAbort(error)) throw error;
        const failed = this.#attempt;
        this.#giveUpChildren(error);
        this.#board.retrying(job, error);
        // The next attempt stands ready, so that an abort reaches its signal during the delay.
        this.#attempt = new Attempt(concurrency);
        job.beginAgain(title);
        failed.controller.abort(error);
        this.#board.changed(job);
      }
      await pause(delay, this.#attempt.controller.signal);
      this.#attempt.controller.signal.throwIfAborted();
      this.#board.stateChanged(job);
    }
  }

  /** Runs the work now. */
  async run<Result>(work: Work<Result>, signal: AbortSignal | undefined): Promise<Result> {
    const job = this.#job, board = this.#board;
    const undos = [
      onAbort(signal, () => this.#abort(signal!.reason, "cancelled")),
      beforeExit(board.terminal, (reason) => this.#abort(reason, "cancelled")),
    ];
    if (job.mode !== "tail") {
      undos.push(Outlet.of(board.terminal).atExit(() => printUnfinished(board, job)));
    }
    try {
      this.#become("running");
      const result = await this.#tryWork(work, signal);
      this.#become(job.reason === undefined ? "done" : "skipped");
      return result;
    } catch (error) {
      this.#abort(error, "failed");
      throw error;
    } finally {
      for (const undo of undos) undo();
    }
  }
}
