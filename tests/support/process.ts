import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** The environment of a user's shell, whatever the test run's own says about colour or CI. */
export function cleanEnvironment(extra = {}) {
  const { NO_COLOR: _a, FORCE_COLOR: _b, COLORTERM: _c, CI: _d, TMUX: _e, ...rest } = Deno.env
    .toObject();
  return { ...rest, TERM: "xterm-256color", DENO_NO_UPDATE_CHECK: "1", ...extra };
}

/** Runs a command in the project's folder, with every stream piped. */
export async function runCommand(command, args, { input = "", env = {}, cwd = ROOT } = {}) {
  const child = new Deno.Command(command, {
    args,
    cwd,
    clearEnv: true,
    env: cleanEnvironment(env),
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const feeding = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await feeding;
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

export const DENO_RUN = ["run", "--quiet", "--no-prompt", "--config", `${ROOT}deno.json`];

export function runDeno(args, options) {
  return runCommand(Deno.execPath(), [...DENO_RUN, ...args], options);
}

/** Runs a bash command line in which `run` stands for `deno run`. */
export function runShell(line, options) {
  const prelude = `set -o pipefail; run() { "$0" ${DENO_RUN.join(" ")} "$@"; };`;
  return runCommand("bash", ["-c", `${prelude} ${line}`, Deno.execPath()], options);
}

/** A folder that is removed at the end of the `using` block. */
export function scratchFolder() {
  const path = Deno.makeTempDirSync();
  return {
    path,
    write(name, data) {
      const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
      Deno.writeFileSync(`${path}/${name}`, bytes);
      return `${path}/${name}`;
    },
    [Symbol.dispose]() {
      try {
        Deno.removeSync(path, { recursive: true });
      } catch (error) {
        // The command leaves its file open until the process ends, and Windows keeps an open file.
        if (!IS_WINDOWS) throw error;
      }
    },
  };
}

export const IS_WINDOWS = Deno.build.os === "windows";
