/**
 * A terminal in memory, for testing menus, apps and components with no real one.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { selectMenu } from "@mullion/term/menus";
 * import { TestTerminal } from "@mullion/term/terminal/testing";
 *
 * const terminal = new TestTerminal({ columns: 20, rows: 5 });
 * const answer = selectMenu(["tea", "jam"]).request({ terminal });
 * terminal.press("down");
 * equal(terminal.frame, "   tea\n → jam");
 * terminal.press("enter");
 * equal(await answer, "jam");
 * ```
 *
 * @module
 */
import {
  check,
  checkOptions,
  DELAY,
  either,
  INDEX,
  quote,
  REGEXP,
  type Rules,
  SIZE,
  STRING,
} from "../core/check.ts";
import type { Point } from "../core/layout.ts";
import { finishLine } from "../core/output.ts";
import { COLOR_DEPTH, type ColorDepth } from "../core/style.ts";
import {
  asDelivered,
  bitsOf,
  CODED_KEYS,
  KEY,
  LETTERED_KEYS,
  NUMBERED_KEYS,
  parseKey,
} from "./input/keys.ts";
import type { InputListener, Terminal, TerminalListener, TerminalSize } from "./terminal.ts";
import { TestScreen } from "./test_screen.ts";

/** Options for a {@link TestTerminal}. */
export interface TestTerminalOptions {
  /** Defaults to 80. */
  columns?: number;
  /** Defaults to 24. */
  rows?: number;
  /** Defaults to `true`, which is 24-bit colour. */
  color?: ColorDepth;
}

const RULES: Rules<TestTerminalOptions> = { columns: SIZE, rows: SIZE, color: COLOR_DEPTH };

/** A sequence for the key that needs no wait to be understood. */
function encodeKey(spelling: string): string {
  check("key", spelling, KEY);
  const event = asDelivered(parseKey(spelling)!), modifiers = bitsOf(event) + 1;
  const codeIn = (table: object) => Object.entries(table).find(([, key]) => key === event.key)?.[0];
  const number = codeIn(NUMBERED_KEYS), letter = codeIn(LETTERED_KEYS);
  if (number) return `\x1b[${number};${modifiers}~`;
  if (letter) return `\x1b[1;${modifiers}${letter}`;
  return `\x1b[${codeIn(CODED_KEYS) ?? event.key.codePointAt(0)};${modifiers}u`;
}

/**
 * Input goes through the real decoder, and is handled and drawn before the call returns. A change
 * from a timer or a promise is drawn after the next `await`. Ctrl+C never exits the process.
 */
export class TestTerminal implements Terminal {
  /** The colour that frames are reduced to. */
  readonly color: ColorDepth;
  /** Everything that was written, control sequences included. Set it to start afresh. */
  output = "";
  #size: TerminalSize;
  readonly #screen: TestScreen;
  /** What each pending `waitFor` does when the screen may have changed. */
  readonly #waiters = new Set<() => void>();
  #lines: readonly string[] = [];
  #caret: Point | undefined;
  #unread: Uint8Array[] = [];
  #reader: InputListener | undefined;
  #watcher: TerminalListener | undefined;

  /** Makes a terminal of 80 by 24 cells, unless told otherwise. */
  constructor(options: TestTerminalOptions = {}) {
    checkOptions(options, RULES);
    const { columns = 80, rows = 24, color = true } = options;
    this.#size = { columns, rows };
    this.#screen = new TestScreen(this.#size);
    this.color = color;
  }

  /**
   * All that a user would see, as plain text: what was printed for good, with what has scrolled
   * away, and then the frame. A full-screen app hides the rest while it runs.
   */
  get screen(): string {
    return this.#screen.text;
  }

  /**
   * Waits until {@link TestTerminal.screen} has a text or matches a pattern. After `timeout`
   * milliseconds, 5,000 by default, it rejects with an error that shows the screen.
   */
  async waitFor(wanted: string | RegExp, options: { timeout?: number } = {}): Promise<void> {
    check("wanted", wanted, either(STRING, REGEXP));
    checkOptions(options, { timeout: DELAY });
    const { timeout = 5000 } = options;
    // Unlike `test`, `search` does not depend on where a global pattern last matched.
    const isShown = () =>
      typeof wanted === "string" ? this.screen.includes(wanted) : this.screen.search(wanted) >= 0;
    let isLate = false, wake = () => {};
    const waiter = () => wake(), timer = setTimeout(() => (isLate = true, wake()), timeout);
    this.#waiters.add(waiter);
    try {
      while (!isShown()) {
        if (isLate) {
          throw new Error(
            `Waited ${timeout} ms for ${quote(wanted)}, and the screen shows:\n${this.screen}`,
          );
        }
        await new Promise<void>((resolve) => wake = resolve);
      }
    } finally {
      clearTimeout(timer);
      this.#waiters.delete(waiter);
    }
  }

  /** The latest frame as plain text, with no spaces at the ends of lines. */
  get frame(): string {
    return this.#lines.map((line) => finishLine(line, false)).join("\n");
  }

  /** The latest frame with its colours and links. */
  get styledFrame(): string {
    return this.#lines.join("\n");
  }

  /** Where the cursor shows in the frame, if it does. */
  get caret(): Point | undefined {
    return this.#caret;
  }

  /** Sends bytes, or text as UTF-8. What is sent while nothing runs waits for the next run. */
  send(input: string | Uint8Array): void {
    this.#unread.push(typeof input === "string" ? new TextEncoder().encode(input) : input);
    this.#flush();
  }

  #flush(): void {
    while (this.#reader && this.#unread.length > 0) this.#reader.data(this.#unread.shift()!);
  }

  /** Presses keys one after another, spelled like `"down"`, `"a"` or `"ctrl+n"`. */
  press(...keys: string[]): void {
    for (const key of keys) this.send(encodeKey(key));
  }

  /** Pastes text. */
  paste(text: string): void {
    check("text", text, STRING);
    this.send(`\x1b[200~${text}\x1b[201~`);
  }

  /** Clicks the left button on a cell of the frame, counted from 0. */
  click(x: number, y: number): void {
    check("x", x, INDEX);
    check("y", y, INDEX);
    this.send(`\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`);
  }

  /** Changes the window's size. */
  resize(columns: number, rows: number): void {
    checkOptions({ columns, rows }, RULES);
    this.#size = { columns, rows };
    this.#screen.resize(this.#size);
    this.#watcher?.resize();
    for (const wake of this.#waiters) wake();
  }

  /** The window's size. */
  size(): TerminalSize {
    return this.#size;
  }

  /** For the run loop. */
  write(text: string): void {
    this.output += text;
    this.#screen.write(text);
    for (const wake of this.#waiters) wake();
  }

  /** For the run loop. */
  watch(listener: TerminalListener): () => void {
    this.#watcher = listener;
    return () => this.#watcher = undefined;
  }

  /** For the run loop. */
  read(listener?: InputListener): () => void {
    this.#reader = listener;
    if (this.#unread.length > 0) queueMicrotask(() => this.#flush());
    return () => this.#reader = undefined;
  }

  /** For the run loop. Ctrl+Z is followed by `fg` at once. */
  stop(continued: () => void): void {
    continued();
  }

  /** For the run loop. */
  discardInput(): void {
    this.#unread = [];
  }

  /** For the run loop. */
  showFrame(lines: readonly string[], caret: Point | undefined): void {
    this.#lines = lines;
    this.#caret = caret;
  }
}
