// A terminal's modes and its screen, brought to whatever state is asked for.
import type { Point } from "../core/renderable.ts";
import { Screen } from "./screen.ts";
import type { Terminal } from "./terminal.ts";

/** The modes that a run wants. */
export interface Modes {
  fullscreen?: boolean;
  mouse?: boolean;
  paste?: boolean;
}

/** Lines that fit the window, and where the cursor shows. */
export interface Frame {
  lines: readonly string[];
  caret?: Point;
}

const SWITCHES = {
  fullscreen: [1049],
  mouse: [1000, 1002, 1006],
  paste: [2004],
} as const;

/** Gathers changes, and writes them as one. */
export class Display {
  readonly #terminal: Terminal;
  #modes: Modes = {};
  #screen = new Screen(false);
  #cursorShown = true;
  #pending = "";

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** The row of the frame that the cursor is on. */
  get cursorRow(): number {
    return this.#screen.row;
  }

  /** Switches to these modes, and all others off. */
  setModes(modes: Modes): void {
    if (!modes.fullscreen !== !this.#modes.fullscreen) {
      if (modes.fullscreen) this.erase();
      this.#screen = new Screen(modes.fullscreen === true);
    }
    for (const name of ["fullscreen", "mouse", "paste"] as const) {
      if (!modes[name] === !this.#modes[name]) continue;
      for (const code of SWITCHES[name]) this.#pending += `\x1b[?${code}${modes[name] ? "h" : "l"}`;
    }
    this.#modes = modes;
  }

  #showCursor(shown: boolean): void {
    if (shown !== this.#cursorShown) this.#pending += shown ? "\x1b[?25h" : "\x1b[?25l";
    this.#cursorShown = shown;
  }

  /** Shows a frame. */
  draw({ lines, caret }: Frame): void {
    if (!caret) this.#showCursor(false);
    this.#pending += this.#screen.draw(lines, this.#terminal.size(), caret);
    if (caret) this.#showCursor(true);
    this.#terminal.showFrame?.(lines, caret);
  }

  /** Removes an inline frame. */
  erase(): void {
    if (!this.#modes.fullscreen) this.#pending += this.#screen.erase(this.#terminal.size());
  }

  /** Prints lines for good, where the inline frame was. The next frame goes below them. */
  print(lines: readonly string[]): void {
    this.setModes({ ...this.#modes, fullscreen: false });
    this.#pending += this.#screen.draw([], this.#terminal.size());
    this.erase();
    for (const line of lines) this.#pending += `${line}\r\n`;
  }

  /** Leaves the terminal as it was found, with any inline frame standing or erased. */
  restore(keepFrame: boolean): void {
    if (!keepFrame) this.erase();
    else if (!this.#modes.fullscreen) this.#pending += this.#screen.keep();
    this.setModes({});
    this.#showCursor(true);
    this.#screen = new Screen(false);
    this.flush(false);
  }

  /** Asks where the cursor is. */
  askPosition(): void {
    this.#pending += "\x1b[6n";
  }

  /** Writes what has gathered. Synchronised, a terminal shows all of it or none. */
  flush(synchronised = true): void {
    const text = this.#pending;
    this.#pending = "";
    if (text) this.#terminal.write(synchronised ? `\x1b[?2026h${text}\x1b[?2026l` : text);
  }
}
