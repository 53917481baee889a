// A terminal's modes and its screen, brought to whatever state is asked for.
import type { Point } from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import { pinColumns } from "../../core/output.ts";
import type { Terminal } from "../terminal.ts";
import { HeldOutput } from "./held_output.ts";
import { type Frame, Screen, wrappedRows } from "./screen.ts";

/** The modes that a run wants. */
export interface Modes {
  fullscreen?: boolean;
  mouse?: boolean;
  paste?: boolean;
}

/** Notes who wants the answer to the question where the cursor is. Says whether one can be read. */
export type PositionAsker = (answered: (cursor: Point) => void) => boolean;

const SWITCHES = {
  fullscreen: [1049],
  mouse: [1000, 1002, 1006],
  paste: [2004],
} as const;

/** Gathers changes, and writes them as one. */
export class Display {
  /** The row of the window on which the frame begins. Known only while the mouse is on. */
  top = 0;
  readonly #terminal: Terminal;
  readonly #ask: PositionAsker;
  readonly #inTmux: boolean;
  readonly #held = new HeldOutput((note) => this.print([note]));
  #modes: Modes = {};
  #screen: Screen;
  #frame: Frame | undefined;
  /** The sizes of the window and the frame when `top` was last asked for. */
  #locatedAs = "";
  /** The rows that logs have taken since the last new frame. */
  #loggedRows = 0;
  #cursorShown = true;
  #pending = "";

  constructor(terminal: Terminal, ask: PositionAsker, inTmux: boolean) {
    this.#terminal = terminal;
    this.#ask = ask;
    this.#inTmux = inTmux;
    this.#screen = new Screen(false, inTmux);
  }

  /** Switches to these modes, and all others off. */
  setModes(modes: Modes): void {
    if (!modes.fullscreen !== !this.#modes.fullscreen) {
      // Where there is no alternate screen, as in GNU screen, what follows goes below the frame.
      if (modes.fullscreen) this.erase();
      else this.#pending += this.#screen.keep();
      this.startAfresh(modes.fullscreen);
    }
    for (const name of ["fullscreen", "mouse", "paste"] as const) {
      if (!modes[name] === !this.#modes[name]) continue;
      for (const code of SWITCHES[name]) this.#pending += `\x1b[?${code}${modes[name] ? "h" : "l"}`;
    }
    this.#modes = modes;
    if (!modes.fullscreen) this.#held.release();
  }

  /** Forgets the frame, so that the next is drawn wherever the cursor now is. */
  startAfresh(fullscreen = false): void {
    this.#screen = new Screen(fullscreen, this.#inTmux);
    [this.#frame, this.#locatedAs, this.top] = [undefined, "", 0];
  }

  #showCursor(shown: boolean): void {
    if (shown !== this.#cursorShown) this.#pending += shown ? "\x1b[?25h" : "\x1b[?25l";
    this.#cursorShown = shown;
  }

  #askPosition(answered: (cursor: Point) => void): string {
    return this.#ask(answered) ? "\x1b[6n" : "";
  }

  /** Shows a frame. */
  draw(frame: Frame): void {
    [this.#frame, this.#loggedRows] = [frame, 0];
    this.#terminal.showFrame?.(frame.lines, frame.caret);
    this.#paint(frame);
  }

  #paint(frame: Frame): void {
    const { lines, caret, parked = false } = frame, size = this.#terminal.size();
    if (!caret && !parked) this.#showCursor(false);
    this.#clearAfterResize();
    this.#pending += this.#screen.draw(frame, size);
    if (caret || parked) this.#showCursor(true);
    const shape = `${size.columns} ${size.rows} ${lines.length}`, { row } = this.#screen;
    if (this.#modes.fullscreen || !this.#modes.mouse || shape === this.#locatedAs) return;
    this.#locatedAs = shape;
    this.#pending += this.#askPosition(({ y }) => this.top = y - row);
  }

  /** Some terminals rewrap the caret's own row, and others cut it off. The caret's new column shows which. */
  #clearAfterResize(): void {
    const size = this.#terminal.size(), screen = this.#screen;
    if (!screen.isResized(size)) return;
    const erase = screen.erase(size), rows = screen.rowsInDoubt;
    const settle = ({ x }: Point) => {
      if (x === size.columns - 1 || this.#screen.rowsInDoubt !== rows) return;
      this.#pending += screen.erase(this.#terminal.size(), rows);
      this.#locatedAs = "";
    };
    this.#pending += (rows > 0 ? this.#askPosition(settle) : "") + erase;
  }

  /** Removes an inline frame. */
  erase(): void {
    if (!this.#modes.fullscreen) this.#pending += this.#screen.erase(this.#terminal.size());
    this.#locatedAs = "";
  }

  /** Prints lines for good where the inline frame was, or once a full screen has ended. */
  print(lines: readonly string[]): void {
    if (this.#modes.fullscreen) {
      return this.#held.add(() => this.print(lines), lines.join("\n").length + 1);
    }
    const size = this.#terminal.size();
    if (!this.#screen.hasBegun) this.#pending += this.#screen.draw({ lines: [] }, size);
    this.erase();
    this.#frame = undefined;
    for (const line of lines) this.#pending += `${pinColumns(line, size.columns)}\r\n`;
  }

  /**
   * As {@link Display.print}, for whole lines that `write` writes itself, with the frame put back
   * below them. Returns `false` if it is not all on the screen after that.
   */
  makeWay(write: () => void, text: string): boolean {
    if (this.#modes.fullscreen) {
      this.#held.add(() => this.makeWay(write, text), text.length);
      return true;
    }
    const frame = this.#screen.isResized(this.#terminal.size()) ? undefined : this.#frame;
    this.erase();
    this.flush();
    let isWhole;
    try {
      write();
    } finally {
      this.#frame = frame;
      // Unlike a new layout, this is cheap enough to do for every line.
      isWhole = frame !== undefined && this.#putBack(frame, text);
      this.flush();
    }
    return isWhole;
  }

  /** The frame may be about to shrink, so it takes only the rows that keep the logs in view. */
  #putBack(frame: Frame, logged: string): boolean {
    const { columns, rows } = this.#terminal.size();
    for (const line of logged.split("\n", rows + 1).slice(0, -1)) {
      this.#loggedRows += wrappedRows(line, columns);
    }
    const free = rows - this.#loggedRows - (frame.parked ? 1 : 0);
    const spareRows = clamp(free - frame.lines.length, 0, frame.spareRows ?? 0);
    const lines = frame.lines.slice(0, Math.max(1, free)),
      isWhole = lines.length === frame.lines.length;
    this.#paint({ ...frame, lines, spareRows, caret: isWhole ? frame.caret : undefined });
    return isWhole;
  }

  /** Whether a frame is on the screen, or a part of one. */
  get hasFrame(): boolean {
    return this.#frame !== undefined;
  }

  /** Whether output is being held until a full screen ends. */
  get isHolding(): boolean {
    return this.#modes.fullscreen === true;
  }

  /** Leaves the terminal as it was found, with any inline frame standing or erased. */
  restore(keepFrame: boolean): void {
    if (!keepFrame) this.erase();
    else if (!this.#modes.fullscreen) this.#pending += this.#screen.keep();
    this.#frame = undefined;
    this.setModes({});
    this.#showCursor(true);
    this.startAfresh();
    this.flush(false);
  }

  /** Writes what has gathered. Synchronised, a terminal shows all of it or none. */
  flush(synchronised = true): void {
    const text = this.#pending;
    this.#pending = "";
    if (text) this.#terminal.write(synchronised ? `\x1b[?2026h${text}\x1b[?2026l` : text);
  }
}
