import { readArguments } from "../../cli/arguments.ts";
import { explore } from "../../cli/explore/explore.ts";
import { TestTerminal } from "../../terminal/testing.ts";
import { piped } from "./support.ts";

export const [UP, DOWN, RIGHT, END, ESCAPE] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[F", "\x1b[27u"];

/** The explorer, in this process, on a terminal in memory. */
export class Exploring {
  terminal = new TestTerminal({ columns: 130, rows: 24 });
  #closing = new AbortController();
  /** Gives its `stdout` and `stderr`, and as `code` the message of any error that ended it. */
  ended;

  constructor(args, input) {
    const options = { terminal: this.terminal, signal: this.#closing.signal };
    const request = () => readArguments(["explore", ...args]);
    this.ended = piped(() => explore(request(), options).catch((error) => error.message), input);
  }

  get screen() {
    return this.terminal.screen;
  }

  until(wanted) {
    return this.terminal.waitFor(wanted, { timeout: 10_000 });
  }

  async type(keys, wanted) {
    this.terminal.send(keys);
    await this.until(wanted);
  }

  /** Presses Enter, and gives what is printed. */
  async pick() {
    this.terminal.send("\r");
    return (await this.ended).stdout;
  }

  async [Symbol.asyncDispose]() {
    this.#closing.abort();
    await this.ended;
  }
}
