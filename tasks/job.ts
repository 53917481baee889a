// A task as it is shown.
import { errorText } from "../core/values.ts";
import type { ProgressBar } from "../widgets/progress/internal.ts";
import { TaskOutput } from "./output.ts";

/** Where a task stands. One that is cancelled was given up by its parent, or left early. */
export type JobState = "waiting" | "running" | "done" | "skipped" | "failed" | "cancelled";

/** What the board shows of a task, or of a tracked loop. */
export class Job {
  title: string;
  state: JobState = "waiting";
  readonly parent: Job | undefined;
  readonly children: Job[] = [];
  readonly output: TaskOutput = new TaskOutput();
  /** The lines of output that show while it runs. */
  readonly tail: number;
  bar: ProgressBar | undefined;
  /** Whether its bar stays once it has ended. */
  keepsBar = false;
  /** Why it was skipped, if it was. */
  reason: string | undefined;
  error: unknown;
  started = 0;
  ended = 0;

  constructor(title: string, tail: number, parent?: Job) {
    this.title = title;
    this.tail = tail;
    this.parent = parent;
    parent?.children.push(this);
  }

  /** Whether it has neither ended nor been given up. */
  get isOpen(): boolean {
    return this.state === "waiting" || this.state === "running";
  }

  /** Its error, unless one of its children shows that same one. */
  get ownError(): string | undefined {
    const isPassedOn = this.children.some(({ state, error }) =>
      state === "failed" && error === this.error
    );
    return this.state !== "failed" || isPassedOn ? undefined : errorText(this.error);
  }
}
