// Other programs, run with no shell to read their arguments.
import { deno, isGranted, isWindows, node } from "./globals.ts";
import { isTerminal } from "./streams.ts";

/** How a program ended. */
export interface Ending {
  status: number | null;
  signal: string | null;
}

/** A program that is running. */
export interface Program {
  /** It rejects if the program could not be started. */
  ended: Promise<Ending>;
  stop(): void;
}

interface NodeChild {
  on(event: "error", listener: (error: Error) => void): unknown;
  on(event: "exit", listener: (status: number | null, signal: string | null) => void): unknown;
  kill(): unknown;
}

/** The words of a command line such as `"/opt/My Editor/run" --wait`. Only quoting is understood. */
export function commandWords(line: string): string[] {
  // On Windows a backslash separates folders, and an apostrophe is a letter.
  if (isWindows()) {
    return (line.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ""));
  }
  const unquote = (_: string, single?: string, double?: string, escaped?: string) =>
    single ?? escaped ?? double!.replace(/\\(["\\$`])/g, "$1");
  return (line.match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|\S)+/gs) ?? [])
    .map((word) => word.replace(/'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs, unquote));
}

/** The command, so changed that it has the terminal though this process is in a pipe, if that can be. */
export function onTerminal(command: readonly string[]): readonly string[] | undefined {
  const redirections = `${isTerminal("stdin") ? "" : " </dev/tty"}${
    isTerminal("stdout") ? "" : " >/dev/tty"
  }`;
  if (!redirections) return command;
  // The script is fixed. The command reaches it as arguments, which a shell does not read again.
  return isWindows() ? undefined : ["/bin/sh", "-c", `exec "$@"${redirections}`, "sh", ...command];
}

/** Whether a command can be run with no question about a permission. */
export function mayRun([command]: readonly string[]): boolean {
  try {
    return isGranted({ name: "run", command });
  } catch {
    // Deno cannot say so of a program that it does not find.
    return isGranted({ name: "run" });
  }
}

/** Starts a program on this process's standard streams. */
export function startProgram([command, ...args]: readonly string[]): Program {
  const api = deno(), { promise: ended, resolve, reject } = Promise.withResolvers<Ending>();
  let child: { kill(): unknown } | undefined;
  try {
    if (api) {
      const streams = { stdin: "inherit", stdout: "inherit", stderr: "inherit" } as const;
      const started = child = new api.Command(command, { args, ...streams }).spawn();
      started.status.then(({ code, signal }) => resolve({ status: code, signal }), reject);
    } else {
      const started = child = node().getBuiltinModule<
        { spawn(command: string, args: string[], options: object): NodeChild }
      >("node:child_process").spawn(command, args, { stdio: "inherit" });
      started.on("error", reject);
      started.on("exit", (status, signal) => resolve({ status, signal }));
    }
  } catch (error) {
    reject(error);
  }
  return {
    ended,
    stop() {
      try {
        child?.kill();
      } catch {
        // It has ended already.
      }
    },
  };
}
