import { strictEqual as equal } from "node:assert/strict";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { Emulator } from "./emulator.ts";
import { picture } from "./picture.ts";

/** A test terminal whose every byte also goes to the emulator, which has the last word. */
export class Driver extends TestTerminal {
  constructor(columns = 40, rows = 12, options = {}) {
    super({ columns, rows, ...options });
    this.emulator = new Emulator(columns, rows);
  }

  override write(text) {
    super.write(text);
    this.emulator.write(text);
    this.wake?.();
  }

  nextWrite() {
    return new Promise((resolve) => this.wake = resolve);
  }

  override resize(columns, rows) {
    this.emulator.xterm.resize(columns, rows);
    super.resize(columns, rows);
  }

  override get screen() {
    return this.emulator.screen;
  }

  shows(expected) {
    equal(this.screen, picture(expected));
  }

  /** Clicks the first place where the screen shows a text. */
  clickOn(text) {
    const lines = this.screen.split("\n"), y = lines.findIndex((line) => line.includes(text));
    this.click(lines[y].indexOf(text), y);
  }
}

/** Starts a menu on a new driver. */
export function ask(menu, columns, rows, options) {
  const terminal = new Driver(columns, rows);
  return { terminal, answer: menu.request({ terminal, ...options }) };
}

/** Starts an app on a new driver. Disposing of it ends the run. */
export function start(ui, columns, rows, options) {
  const terminal = new Driver(columns, rows);
  terminal.result = ui.run({ terminal, ...options });
  terminal[Symbol.dispose] = () => ui.exit();
  return terminal;
}

/** The details of each event of one name. */
export function heard(widget, name) {
  const details = [];
  widget.on(name, (detail) => void details.push(detail));
  return details;
}

export const KEY = {
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  back: "\x1b[Z",
};
export const wheel = (down, x, y) => `\x1b[<${down ? 65 : 64};${x + 1};${y + 1}M`;
