// What a run needs from a terminal.
import type { Point } from "../core/layout.ts";
import type { ColorDepth } from "../core/style.ts";

/** A window's size in cells. */
export interface TerminalSize {
  /** The width. */
  readonly columns: number;
  /** The height. */
  readonly rows: number;
}

/** What a terminal reports while something is shown on it. */
export interface TerminalListener {
  /** The window has another size. */
  resize(): void;
  /** The terminal must be restored at once: the process is ending or stopping. */
  release(): void;
  /** The process goes on after all. */
  resume(): void;
  /** Whether another program has the terminal, so that a Ctrl+C is meant for that one. */
  isLent(): boolean;
}

/** Receives a terminal's input. */
export interface InputListener {
  /** Bytes, in chunks of any size. */
  data(bytes: Uint8Array): void;
  /** No more input will come. */
  end(): void;
}

/** A terminal. Implement it to run on a socket or in a browser; the real one is the default. */
export interface Terminal {
  /** The colour that it shows. */
  readonly color: ColorDepth;
  /** Its size now. */
  size(): TerminalSize;
  /** Sends text and control sequences, whole. */
  write(text: string): void;
  /** Reports resizes and the end of the process, until the returned function is called. */
  watch(listener: TerminalListener): () => void;
  /**
   * Enters raw mode and delivers input, until the returned function is called. Without a listener
   * someone else reads the keys, and only raw mode is wanted.
   */
  read(listener?: InputListener): () => void;
  /** Drops the input that was typed while nothing was reading. */
  discardInput?(): void;
  /** Ends the program on Ctrl+C. Without it, the run rejects with an `InterruptError`. */
  exit?(status: number): void;
  /** Stops the program on Ctrl+Z, and calls back once it is continued. */
  stop?(continued: () => void): void;
  /** Is told each frame whole, after the difference has been written. */
  showFrame?(lines: readonly string[], caret: Point | undefined): void;
}

/** A run needs a terminal, and there is none or it has gone. */
export class NotATerminalError extends Error {
  /** The name of the class. */
  override name = "NotATerminalError";
}

/** Ctrl+C was pressed, in a run with `onInterrupt: "throw"`. */
export class InterruptError extends Error {
  /** The name of the class. */
  override name = "InterruptError";
}
