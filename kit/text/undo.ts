// The edits of a text, latest last, so that they can be taken back.

/** One change: at an offset, `removed` gave way to so many code units. */
export interface Edit {
  at: number;
  removed: string;
  inserted: number;
  /** Where the caret was before. */
  caret: number;
}

/** Edits that are undone together while they follow one another: typing, and erasing. */
export type EditRun = "typing" | "erasing";

const MOST_STEPS = 1000;

/** The steps that can be undone. It keeps what changed, and no copy of the text. */
export class UndoLog {
  #steps: Edit[][] = [];
  #run: EditRun | undefined;

  /** Notes an edit, as part of the last step if both are of the same run. */
  add(edit: Edit, run?: EditRun): void {
    if (run && run === this.#run) this.#steps.at(-1)!.push(edit);
    else if (this.#steps.push([edit]) > MOST_STEPS) this.#steps.shift();
    this.#run = run;
  }

  get isEmpty(): boolean {
    return this.#steps.length === 0;
  }

  /** Makes the next edit a step of its own. */
  endRun(): void {
    this.#run = undefined;
  }

  /** Gives up the edits of the last step, latest first. */
  take(): Edit[] {
    this.endRun();
    return this.#steps.pop()?.reverse() ?? [];
  }

  clear(): void {
    this.endRun();
    this.#steps = [];
  }
}
