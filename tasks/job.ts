// A task as it is shown, and the counts that let a frame skip the tasks that it leaves out.
import { errorText } from "../core/values.ts";
import type { ProgressBar } from "../widgets/progress/internal.ts";
import type { OutputMode, TaskOutput } from "./output.ts";

/** Where a task stands. One that is cancelled was given up by its parent, or left early. */
export type JobState = "waiting" | "running" | "done" | "skipped" | "failed" | "cancelled";

/** A number for each state, in the order in which they are told. */
export function noCounts(): Record<JobState, number> {
  return { failed: 0, running: 0, done: 0, skipped: 0, cancelled: 0, waiting: 0 };
}

/** The children of a job, or the jobs at the top of a display. */
export class JobList {
  readonly counts: Record<JobState, number> = noCounts();
  /** Those that run, or in which something does. */
  readonly running: Set<Job> = new Set();
  /** Those that have failed, or in which something has. */
  readonly failing: Set<Job> = new Set();
  /** The failures at any depth. One that a parent passes on counts once. */
  failures = 0;
  /** Each job, in order, as it was last counted. */
  readonly #entries = new Map<Job, { place: number; state: JobState; failures: number }>();

  constructor(readonly owner?: Job) {}

  get size(): number {
    return this.#entries.size;
  }

  [Symbol.iterator](): Iterator<Job> {
    return this.#entries.keys();
  }

  /** Some of its jobs, in the order in which they were added. */
  inOrder(jobs: Iterable<Job>): Job[] {
    return [...jobs].sort((a, b) => this.#entries.get(a)!.place - this.#entries.get(b)!.place);
  }

  /** Adds a job, or counts it again after a change. The lists above follow. */
  count(job: Job): void {
    const before = this.#entries.get(job), { state, children } = job;
    const failures = Number(job.hasOwnFailure) + (children?.failures ?? 0);
    this.#entries.set(job, { place: before?.place ?? this.size, state, failures });
    if (before) this.counts[before.state]--;
    this.counts[state]++;
    this.failures += failures - (before?.failures ?? 0);
    if (state === "running" || children?.running.size) this.running.add(job);
    else this.running.delete(job);
    if (failures > 0) this.failing.add(job);
    else this.failing.delete(job);
    this.owner?.list?.count(this.owner);
  }
}

/** What the board shows of a task, or of a tracked loop. */
export class Job {
  title: string;
  state: JobState = "waiting";
  readonly parent: Job | undefined;
  /** The list that it shows in. */
  list: JobList | undefined;
  children: JobList | undefined;
  output: TaskOutput | undefined;
  readonly mode: OutputMode;
  /** The lines of output that show while it runs. */
  readonly tail: number;
  attempt = 1;
  bar: ProgressBar | undefined;
  /** Whether its bar stays once it has ended. */
  keepsBar = false;
  /** Why it was skipped, if it was. */
  reason: string | undefined;
  error: unknown;
  /** Whether it has failed with an error that none of its children shows. */
  hasOwnFailure = false;
  started = 0;
  ended = 0;

  constructor(title: string, tail = 0, mode: OutputMode = "tail", parent?: Job) {
    this.title = title;
    this.tail = tail;
    this.mode = mode;
    this.parent = parent;
    if (parent) this.join(parent.children ??= new JobList(parent));
  }

  /** Whether it has neither ended nor been given up. */
  get isOpen(): boolean {
    return this.state === "waiting" || this.state === "running";
  }

  /** Its error, unless one of its children shows that same one. */
  get ownError(): string | undefined {
    return this.hasOwnFailure ? errorText(this.error) : undefined;
  }

  /** The outermost list that it shows in. A list that its owner has dropped leads no further. */
  get topList(): JobList | undefined {
    const owner = this.list?.owner;
    return owner && owner.children === this.list ? owner.topList : this.list;
  }

  join(list: JobList): void {
    (this.list = list).count(this);
  }

  become(state: JobState, error?: unknown): void {
    this[state === "running" ? "started" : "ended"] = performance.now();
    [this.state, this.error] = [state, error];
    const { children } = this;
    this.hasOwnFailure = state === "failed" &&
      ![...children?.failing ?? []].some((one) => one.state === "failed" && one.error === error);
    if (!this.isOpen && !this.keepsBar) this.bar = undefined;
    // What has succeeded collapses, so its children will never show again.
    const isSuccess = state === "done" || state === "skipped";
    if (isSuccess && !children?.failures && !children?.running.size && !children?.counts.waiting) {
      this.children = undefined;
    }
    this.list?.count(this);
  }

  /** Forgets all that the last attempt showed. */
  beginAgain(title: string): void {
    this.title = title;
    this.attempt++;
    this.children = this.bar = this.reason = undefined;
    this.list?.count(this);
  }
}
