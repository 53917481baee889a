import { noteRead, type Watched } from "../core/layout.ts";

/** Lets a model ask for a frame of whatever draws it, without knowing what that is. */
export class Redraws implements Watched {
  readonly watchers: Set<() => void> = new Set();

  /** Whether the last frame of some screen drew the model. */
  get isShown(): boolean {
    return this.watchers.size > 0;
  }

  /** Says that the model is part of what is being drawn. */
  drawn(): void {
    noteRead(this);
  }

  request(): void {
    for (const watcher of [...this.watchers]) watcher();
  }
}
