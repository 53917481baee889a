import { cleanEnvironment, DENO_RUN, IS_WINDOWS, ROOT, scratchFolder } from "./process.ts";

const GIVE_UP_MS = 30_000;

function isInstalled(program) {
  return !IS_WINDOWS &&
    new Deno.Command("sh", { args: ["-c", `command -v ${program}`] }).outputSync().success;
}

/** A tmux server of its own, with one window that runs a program and then stays open. */
export class Tmux {
  #folder = scratchFolder();

  constructor(source, { columns = 40, rows = 10, flags = "", wrapper = "" } = {}) {
    const main = this.#folder.write("main.ts", source);
    const script = this.#folder.write(
      "main.sh",
      `${Deno.execPath()} ${DENO_RUN.join(" ")} ${flags} ${main}; echo "ended $?"; exec cat`,
    );
    this.run("new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, `${wrapper} sh ${script}`);
  }

  run(...args) {
    const { stdout } = new Deno.Command("tmux", {
      args: ["-u", "-f", "/dev/null", "-S", `${this.#folder.path}/socket`, ...args],
      cwd: ROOT,
      clearEnv: true,
      env: cleanEnvironment({ LC_ALL: "C.UTF-8" }),
    }).outputSync();
    return new TextDecoder().decode(stdout);
  }

  /** The scrollback and the screen. */
  get history() {
    return this.run("capture-pane", "-p", "-S", "-").trimEnd();
  }

  /** Waits until the history matches, and returns it. tmux has no event to wait for. */
  until(pattern) {
    for (const start = Date.now();;) {
      const { history } = this;
      if (pattern.test(history)) return history;
      if (Date.now() - start > GIVE_UP_MS) throw new Error(`Never saw ${pattern} in:\n${history}`);
    }
  }

  [Symbol.dispose]() {
    this.run("kill-server");
    this.#folder[Symbol.dispose]();
  }
}

/** A test that needs tmux, and perhaps other programs. `.ci/run` installs them. */
export function tmuxTest(name, fn, ...others) {
  Deno.test({ name, fn, ignore: !["tmux", ...others].every(isInstalled) });
}
