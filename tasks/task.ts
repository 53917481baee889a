// Work that shows itself: what a program passes in, and what the work is given.
import { BOOLEAN, type Rules } from "../core/check.ts";
import { THEME } from "../core/style.ts";
import { type LiveOptions, RUN_RULES } from "../terminal/internal.ts";
import { boardFor, type BoardOptions } from "./board.ts";
import { checkTask, TaskRunner } from "./runner.ts";

/** Options for a task inside another. */
export interface SubtaskOptions {
  /** How many of its children run at once. Defaults to no limit. */
  concurrency?: number;
  /** How many of the last lines of output show while it runs. Defaults to its parent's, or 3. */
  tail?: number;
  /**
   * What becomes of its output. `"tail"` shows the last lines while it runs, and after a failure the
   * beginning and the end. `"keep"` also prints all of it as one block when it ends. `"stream"`
   * prints each line at once, after the title. Defaults to its parent's, or `"tail"`.
   */
  output?: "tail" | "keep" | "stream";
  /**
   * How many more times the work runs if it fails, and the milliseconds before each. An abort is not
   * retried. Children do not inherit it.
   */
  retry?: number | { times: number; delay?: number };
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
  /** Which run of the work this is, from 1. Each has its own `signal`, children and output. */
  readonly attempt: number;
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
  /**
   * Lends the terminal to `work`, such as a child that asks for a password. Tasks that ask at once
   * take turns, and what others print meanwhile waits.
   */
  suspend<Value>(work: () => Value | PromiseLike<Value>): Promise<Value>;
}

/** The rules of the options that say where tasks show. */
export const BOARD_RULES: Rules<BoardOptions> = {
  terminal: RUN_RULES.terminal,
  theme: THEME,
  captureConsole: BOOLEAN,
};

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
  checkTask(title, work, options, BOARD_RULES);
  options.signal?.throwIfAborted();
  return await new TaskRunner(title, options, boardFor(options)).run(work, options.signal);
}
