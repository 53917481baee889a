// Signals, timers and the end of the process.
import { deno, hasProcess, isGranted, isWindows, node } from "./globals.ts";
import { isTerminal } from "./streams.ts";

function listen(event: string, handler: () => void): () => void {
  node().on(event, handler);
  return () => void node().off(event, handler);
}

/** Listens for a signal, unless this system does not have it. Returns the undo. */
export function onSignal(name: string, handler: () => void): (() => void) | undefined {
  const api = deno(), signal = name as Deno.Signal;
  const undo = () => api?.removeSignalListener(signal, handler);
  try {
    if (!api) return listen(name, handler);
    api.addSignalListener(signal, handler);
    return undo;
  } catch {
    // Deno keeps the handler even when it refuses the signal, and with it all that the handler holds.
    undo();
    return undefined;
  }
}

/** Calls `handler` when the window has another size, unless that has to be polled for. */
export function onResize(handler: () => void): (() => void) | undefined {
  if (deno()) return isWindows() ? undefined : onSignal("SIGWINCH", handler);
  const stream = node()[isTerminal("stdout") ? "stdout" : "stderr"];
  stream.on("resize", handler);
  return () => void stream.off("resize", handler);
}

/** Calls `handler` when the process exits by itself. Returns the undo. */
export function onExit(handler: () => void): () => void {
  if (!deno()) return hasProcess() ? listen("exit", handler) : () => {};
  addEventListener("unload", handler);
  return () => removeEventListener("unload", handler);
}

/** Calls `handler` when an error goes uncaught, which may not end the process. Returns the undo. */
export function onUncaught(handler: () => void): () => void {
  if (!deno()) return listen("uncaughtExceptionMonitor", handler);
  const types = ["error", "unhandledrejection"];
  for (const type of types) addEventListener(type, handler);
  return () => types.forEach((type) => removeEventListener(type, handler));
}

/** Ends the process. */
export function exitProcess(status: number): never {
  return (deno() ?? node()).exit(status);
}

/** What stops the process as Ctrl+Z does, if that is possible without asking for a permission. */
export function jobStopper(): (() => void) | undefined {
  const api = deno();
  if (isWindows()) return undefined;
  // A terminal stops the whole job. Without a permission, Deno 2.9 may signal itself alone.
  if (isGranted({ name: "run" })) return () => void (api ?? node()).kill(0, "SIGTSTP");
  const [major, minor] = api!.version.deno.split(".").map(Number);
  return major > 2 || minor >= 9 ? () => api!.kill(api!.pid, "SIGTSTP") : undefined;
}

/** Calls `tick` at intervals, which keep no program alive. Returns what stops that. */
export function repeatInBackground(interval: number, tick: () => void): () => void {
  const timer = setInterval(tick, interval);
  const handle = timer as number | { unref(): void };
  if (typeof handle === "number") deno()?.unrefTimer(handle);
  else handle.unref();
  return () => clearInterval(timer);
}

/** A console that gives `write` all that it would print. */
export function recordingConsole(write: (text: string) => void, colorMode: boolean): Console {
  const { Console } = node()
    .getBuiltinModule<{ Console: new (options: object) => Console }>("node:console");
  return new Console({
    stdout: { write },
    colorMode,
    ignoreErrors: false,
    inspectOptions: { depth: 4 },
  });
}

/** Tells the code that one call has set off, through any `await`, from all other code. */
export interface Lineage<Mark = true> {
  run<Result>(mark: Mark, work: () => Result): Result;
  getStore(): Mark | undefined;
  disable(): void;
}

/** A new lineage, where the runtime has them. */
export function newLineage<Mark = true>(): Lineage<Mark> | undefined {
  const hooks = node().getBuiltinModule<{ AsyncLocalStorage: new () => Lineage<Mark> }>?.(
    "node:async_hooks",
  );
  return hooks && new hooks.AsyncLocalStorage();
}
