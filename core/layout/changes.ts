// Data that is not a widget, such as a tree, asks for a new frame through this.
import { noteRead } from "./context.ts";

/** The changes to some data, for the screens that have drawn it. */
export class Changes {
  /** Grows with every change. */
  revision: number;
  readonly watchers: Set<() => void> = new Set();

  constructor(revision = 0) {
    this.revision = revision;
  }

  /** Says that the data is being read. A frame that is being drawn then depends on it. */
  read(): void {
    noteRead(this);
  }

  /** Says that the data has changed. */
  made(): void {
    this.revision++;
    if (this.watchers.size > 0) { for (const watcher of this.watchers) watcher(); }
  }
}
