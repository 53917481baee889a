import { deepStrictEqual as deepEqual } from "node:assert/strict";
import pty from "@lydell/node-pty";
import { Emulator } from "./emulator.ts";
import { cleanEnvironment, DENO_RUN, IS_WINDOWS, ROOT, scratchFolder } from "./process.ts";

/** Only a program that hangs ever waits this long. */
const GIVE_UP_MS = 30_000;

/** Prints the terminal's modes. macOS sets PENDIN by itself when canonical mode returns, so that is masked. */
export const MODES = `modes() {
  local all=$(stty -g)
  [[ $all =~ ^(.*lflag=)([0-9a-f]+)(.*)$ ]] || { echo "$all"; return; }
  printf '%s%x%s\\n' "\${BASH_REMATCH[1]}" $((0x\${BASH_REMATCH[2]} & ~0x20000000)) "\${BASH_REMATCH[3]}"
}`;

/** A bash command line in a real pseudo-terminal. In it, `run` stands for `deno run`. */
export class Session extends Emulator {
  output = "";
  #exited = false;
  #wake = () => {};

  constructor(line, { columns = 80, rows = 24, env = {}, widths } = {}) {
    super(columns, rows, { widths });
    // The shell outlives the program, to report its status and the modes that it left.
    const script = `trap : INT; run() { "$0" ${
      DENO_RUN.join(" ")
    } "$@"; }; ${MODES}; before=$(modes); ${line}
      status=$?; [ "$before" = "$(modes)" ] && modes=same || modes=changed
      printf '\\033]777;%s;%s\\007' $status $modes; read -r _`;
    this.xterm.parser.registerOscHandler(777, (report) => {
      const [status, modes] = report.split(";");
      this.ending = { status: Number(status), modes };
      return true;
    });
    this.child = pty.spawn("bash", ["-c", script, Deno.execPath()], {
      cols: columns,
      rows,
      cwd: ROOT,
      env: cleanEnvironment(env),
    });
    this.xterm.onData((reply) => this.child.write(reply));
    this.child.onData((data) => {
      this.output += data;
      this.write(data);
      this.#wake();
    });
    this.child.onExit(() => {
      this.#exited = true;
      this.#wake();
    });
  }

  /** Waits until a condition holds, or the screen shows a text or matches a pattern. */
  async until(wanted) {
    const holds = typeof wanted === "function"
      ? wanted
      : () => wanted instanceof RegExp ? wanted.test(this.screen) : this.screen.includes(wanted);
    let late = false;
    const timer = setTimeout(() => this.#wake(late = true), GIVE_UP_MS);
    // A frame may arrive in pieces. Acting on half of one, as by resizing, would race with the rest.
    const midFrame = () =>
      this.output.lastIndexOf("\x1b[?2026h") > this.output.lastIndexOf("\x1b[?2026l");
    while ((!holds() || midFrame()) && !late && !this.#exited && !this.ending) {
      await new Promise((resolve) => this.#wake = resolve);
    }
    clearTimeout(timer);
    if (!holds()) throw new Error(`Never saw ${wanted}. The screen:\n${this.screen}`);
  }

  /** Types, and then waits for what that should bring. */
  async type(keys, wanted) {
    this.child.write(keys);
    if (wanted) await this.until(wanted);
  }

  resize(columns, rows) {
    this.xterm.resize(columns, rows);
    this.child.resize(columns, rows);
  }

  /** Waits for the program to end by itself, and checks its status and all that it must restore. */
  async ended(status = 0) {
    await this.until(() => this.ending);
    const { bracketedPasteMode, mouseTrackingMode, wraparoundMode } = this.xterm.modes;
    const cursorHidden = this.xterm._core.coreService.isCursorHidden;
    deepEqual(
      {
        ...this.ending,
        buffer: this.buffer.type,
        cursorHidden,
        bracketedPasteMode,
        mouseTrackingMode,
        wraparoundMode,
      },
      {
        status,
        modes: "same",
        buffer: "normal",
        cursorHidden: false,
        bracketedPasteMode: false,
        mouseTrackingMode: "none",
        wraparoundMode: true,
      },
      `The ending was ${JSON.stringify(this.ending)}, on this screen:\n${this.screen}`,
    );
  }

  async [Symbol.asyncDispose]() {
    this.child.kill("SIGHUP");
    while (!this.#exited) await new Promise((resolve) => this.#wake = resolve);
  }
}

/** A test that needs bash and a pseudo-terminal. */
export function ptyTest(name, fn) {
  Deno.test({ name, fn, ignore: IS_WINDOWS, sanitizeOps: false, sanitizeResources: false });
}

/** What every test program begins with. `gate()` blocks until the test presses Enter. */
export const PRELUDE = `import * as m from "@mullion/term";
  const menu = (onKey) => m.selectMenu(["tea", "jam", "pie"], { header: "pid " + Deno.pid + ".", onKey });
  const say = (value) => console.log("got", JSON.stringify(value));
  const forever = () => new Promise(() => setInterval(() => {}, 1e6));
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  const gate = () => Deno.stdin.readSync(new Uint8Array(99));
  const signalled = (name = "SIGUSR2") => new Promise((resolve) => {
    const awake = setInterval(() => {}, 1e6);
    Deno.addSignalListener(name, () => resolve(clearInterval(awake)));
  });`;

/** Runs `body` as a program, and `drive` against its terminal. */
export function programTest(name, body, drive, { line = (main) => `run ${main}`, ...rest } = {}) {
  ptyTest(name, async () => {
    using folder = scratchFolder();
    await using session = new Session(line(folder.write("main.ts", PRELUDE + body)), rest);
    await drive(session);
  });
}

/** The process number that a test program shows. */
export async function pidOf(session) {
  await session.until(/pid \d+\./);
  return Number(/pid (\d+)/.exec(session.screen)[1]);
}
