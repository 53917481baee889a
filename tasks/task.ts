// Work that shows itself, with children that are limited in number and given up when it fails.
import { unlessAborted } from "../core/abort.ts";
import {
  BOOLEAN,
  check,
  checkOptions,
  either,
  FINITE,
  FUNCTION,
  isAsyncIterable,
  oneOf,
  type Rule,
  type Rules,
  STRING,
  typed,
  wholeNumber,
} from "../core/check.ts";
import { THEME } from "../core/style.ts";
import { beforeExit, type LiveOptions, RUN_RULES } from "../terminal/internal.ts";
import { progressBar } from "../widgets/progress/internal.ts";
import { type Board, boardFor, type BoardOptions } from "./board.ts";
import { Job, type JobState } from "./job.ts";
import { KEPT_LINES } from "./output.ts";

/** Options for a task inside another. */
export interface SubtaskOptions {
  /** How many of its children run at once. Defaults to no limit. */
  concurrency?: number;
  /** How many of the last lines of output show while it runs. Defaults to its parent's, or 3. */
  tail?: number;
  /** Aborting aborts its own `signal`, and rejects with the reason. */
  signal?: AbortSignal;
}

/** Options for {@link task}. */
export interface TaskOptions
  extends SubtaskOptions, Pick<LiveOptions, "terminal" | "theme" | "captureConsole"> {}

/** What a task's work is given. Its methods need no `this`. */
export interface Task {
  /** The text that it shows. */
  title: string;
  /** Aborts when it fails, when its parent does, and when Ctrl+C at a question ends the program. */
  readonly signal: AbortSignal;
  /** Runs a child, as soon as `concurrency` lets it. */
  task<Result>(
    title: string,
    work: (task: Task) => Result | PromiseLike<Result>,
    options?: SubtaskOptions,
  ): Promise<Result>;
  /** Adds a line of output, or several. After `\r` a line is overwritten, as in a terminal. */
  output(text: string): void;
  /** Adds all that a stream gives to the output, such as a child process's. Resolves when it ends. */
  pipe(
    stream: ReadableStream<Uint8Array | string> | AsyncIterable<Uint8Array | string>,
  ): Promise<void>;
  /** Shows a bar. `total` stays as it was last given; until then, only the amount shows. */
  progress(done: number, total?: number): void;
  /** Marks it as skipped. Its work goes on, so return after this. */
  skip(reason?: string): void;
}

type Work<Result> = (task: Task) => Result | PromiseLike<Result>;

const SUBTASK_RULES: Rules<SubtaskOptions> = {
  concurrency: either(wholeNumber(1), oneOf(Infinity)),
  tail: wholeNumber(0, KEPT_LINES - 1),
  signal: RUN_RULES.signal,
};
/** The rules of the options that say where tasks show. */
export const BOARD_RULES: Rules<BoardOptions> = {
  terminal: RUN_RULES.terminal,
  theme: THEME,
  captureConsole: BOOLEAN,
};
const STREAM = typed(
  "a ReadableStream or an async iterable",
  isAsyncIterable,
);
const DEFAULT_TAIL = 3;

/** Hands a stream's text on until it ends, or until the signal aborts and lets go of it. */
async function drain(
  stream: Parameters<Task["pipe"]>[0],
  write: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  check("stream", stream, STREAM);
  // Unlike its iterator, a web stream's reader can be cancelled while a read is pending.
  const reader = "getReader" in stream ? stream.getReader() : undefined,
    chunks = reader ? undefined : stream[Symbol.asyncIterator]();
  const decoder = new TextDecoder();
  try {
    for (;;) {
      const { done, value } = await unlessAborted<{ done?: boolean; value?: Uint8Array | string }>(
        reader?.read() ?? chunks!.next(),
        signal,
      );
      if (done) return write(decoder.decode());
      write(typeof value === "string" ? value : decoder.decode(value, { stream: true }));
    }
  } finally {
    (reader?.cancel() ?? chunks!.return?.())?.catch(() => {});
  }
}

/** A promise whose failure the board shows, so that nobody has to be waiting for it. */
function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

/** One task, from when it is asked for until it settles. */
class Runner {
  readonly #job: Job;
  readonly #board: Board;
  readonly #controller = new AbortController();
  readonly #children = new Set<Runner>();
  /** The children that wait, in order, with what starts each. */
  readonly #queue = new Map<Runner, () => void>();
  #freeSlots: number;

  constructor(
    title: string,
    { concurrency = Infinity, tail }: SubtaskOptions,
    board: Board,
    parent?: Runner,
  ) {
    const above = parent && parent.#job;
    this.#job = new Job(title, tail ?? above?.tail ?? DEFAULT_TAIL, above);
    this.#board = board;
    this.#freeSlots = concurrency;
  }

  #become(state: JobState, error?: unknown): void {
    const job = this.#job;
    if (!job.isOpen) return;
    job[state === "running" ? "started" : "ended"] = performance.now();
    [job.state, job.error] = [state, error];
    this.#board.stateChanged(job);
  }

  /** Gives up the children, and then ends in a state. */
  #abort(reason: unknown, state: "failed" | "cancelled"): void {
    this.#queue.clear();
    for (const child of this.#children) child.#abort(reason, "cancelled");
    this.#become(state, reason);
    this.#controller.abort(reason);
  }

  #startWaiting(): void {
    for (const [child, start] of this.#queue) {
      if (this.#freeSlots === 0) return;
      this.#queue.delete(child);
      this.#freeSlots--;
      start();
    }
  }

  #runChild<Result>(
    title: string,
    work: Work<Result>,
    options: SubtaskOptions = {},
  ): Promise<Result> {
    const { promise, resolve, reject } = Promise.withResolvers<Result>();
    try {
      checkTask(title, work, options, SUBTASK_RULES);
    } catch (error) {
      return Promise.reject(error);
    }
    const { signal = this.#controller.signal } = options,
      given = [this.#controller.signal, signal].find(({ aborted }) => aborted);
    if (given) return handled(Promise.reject(given.reason));
    const child = new Runner(title, options, this.#board, this), own = child.#controller.signal;
    const release = () => {
      this.#freeSlots++;
      this.#startWaiting();
    };
    const leaveQueue = () => {
      this.#queue.delete(child);
      child.#abort(signal.reason, "cancelled");
    };
    const refuse = () => reject(own.reason);
    own.addEventListener("abort", refuse);
    options.signal?.addEventListener("abort", leaveQueue);
    this.#children.add(child);
    this.#queue.set(child, () => {
      own.removeEventListener("abort", refuse);
      options.signal?.removeEventListener("abort", leaveQueue);
      child.run(work, options.signal).then((result) => {
        resolve(result);
        release();
      }, (error) => {
        reject(error);
        // The next child waits until the failure has reached this task, which may then give it up.
        if (this.#queue.size > 0) setTimeout(release);
        else release();
      }).finally(() => child.#children.size === 0 && this.#children.delete(child));
    });
    if (this.#freeSlots === 0) this.#board.stateChanged(child.#job);
    this.#startWaiting();
    return handled(promise);
  }

  #handle(): Task {
    const job = this.#job,
      { signal } = this.#controller,
      changed = () => job.isOpen && this.#board.changed(job);
    const write = job.output.writer();
    let isLineOpen = false;
    return {
      signal,
      get title() {
        return job.title;
      },
      set title(title) {
        check("title", title, STRING);
        job.title = title;
        changed();
      },
      task: (title, work, options) => this.#runChild(title, work, options),
      output(text) {
        check("text", text, STRING);
        write(isLineOpen && !text.startsWith("\r") ? `\n${text}` : text);
        isLineOpen = !/[\r\n]$/.test(text);
        changed();
      },
      pipe(stream) {
        const writeOwn = job.output.writer();
        const piping = drain(stream, (text) => [writeOwn(text), changed()], signal);
        return STREAM.hasType(stream) ? handled(piping) : piping;
      },
      progress(done, total) {
        check("done", done, FINITE);
        if (total !== undefined && !(job.bar?.total! < Infinity)) {
          job.bar = progressBar({ total, variant: "line", show: ["percent"] });
        }
        job.bar ??= progressBar({ total: Infinity, variant: "line", show: ["count"] });
        Object.assign(job.bar, { total: total ?? job.bar.total, value: done });
        changed();
      },
      skip(reason = "") {
        check("reason", reason, STRING);
        job.reason = reason;
      },
    };
  }

  /** Runs the work now. */
  async run<Result>(work: Work<Result>, signal: AbortSignal | undefined): Promise<Result> {
    const giveUp = () => this.#abort(signal!.reason, "cancelled");
    signal?.addEventListener("abort", giveUp);
    const unwatch = beforeExit(this.#board.terminal, (reason) => this.#abort(reason, "cancelled"));
    try {
      this.#become("running");
      const result = await unlessAborted(Promise.resolve(work(this.#handle())), signal);
      this.#become(this.#job.reason === undefined ? "done" : "skipped");
      return result;
    } catch (error) {
      this.#abort(error, "failed");
      throw error;
    } finally {
      signal?.removeEventListener("abort", giveUp);
      unwatch();
    }
  }
}

function checkTask(
  title: string,
  work: unknown,
  options: SubtaskOptions,
  rules: Record<string, Rule>,
): void {
  check("title", title, STRING);
  check("work", work, FUNCTION);
  checkOptions(options, rules);
}

/**
 * Runs work under a spinner on stderr, with its children, output and progress. Where that is no
 * terminal, or in CI, it writes a line as each task starts and ends.
 *
 * @param title What it shows.
 * @param work Does the work. When it rejects, the task's children are aborted.
 * @param options How many children run at once, and where it shows.
 * @returns What `work` returns.
 */
export async function task<Result>(
  title: string,
  work: (task: Task) => Result | PromiseLike<Result>,
  options: TaskOptions = {},
): Promise<Result> {
  checkTask(title, work, options, { ...SUBTASK_RULES, ...BOARD_RULES });
  options.signal?.throwIfAborted();
  return await new Runner(title, options, boardFor(options)).run(work, options.signal);
}
