import type { RunOptions } from "../terminal/internal.ts";

/** The options that a run takes, of those of a question. */
export function runOptionsOf(
  { signal, terminal, keys, onSignal, captureConsole, theme }: RunOptions,
): RunOptions {
  return { signal, terminal, keys, onSignal, captureConsole, theme };
}
