import { strictEqual as equal } from "node:assert/strict";
import { app } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { picture } from "../support/picture.ts";
import { settled } from "../support/turns.ts";

const BUTTONS = { press: 0, right: 2, drag: 32, up: 64, down: 65, back: 66, on: 67, shiftDown: 69 };

/** An app around some content, which runs until it is disposed of. */
export class Pane extends TestTerminal {
  /** The keys that no widget has used. */
  unused = [];

  constructor(content, columns = 40, rows = 8, options = {}) {
    super({ columns, rows });
    this.ui = app(content, { mouse: true, keymap: { quit: [] }, ...options });
    this.ui.on("key", ({ key }) => void this.unused.push(key));
    this.result = this.ui.run({ terminal: this });
  }

  get lines() {
    return this.frame.split("\n");
  }

  get status() {
    return this.lines.at(-1).trim().replace(/ +/g, " ");
  }

  /** Presses keys that are given with spaces between them. */
  keys(keys) {
    this.press(...keys.split(" "));
    return this;
  }

  mouse(button, x, y) {
    this.send(`\x1b[<${BUTTONS[button]};${x + 1};${y + 1}M`);
  }

  /** The first cell at which a text shows. */
  find(text) {
    const y = this.lines.findIndex((line) => line.includes(text));
    return y < 0 ? undefined : [this.lines[y].indexOf(text), y];
  }

  /** Makes a change from code, with no frame pending, and waits for the one that it asks for. */
  async after(change) {
    await settled();
    change();
    await settled();
    return this.frame;
  }

  shows(expected) {
    equal(this.frame.trimEnd(), picture(expected));
  }

  [Symbol.dispose]() {
    this.ui.exit();
  }
}

export const numbered = (count) => Array.from({ length: count }, (_, n) => `line ${n}`);
