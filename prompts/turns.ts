// Questions that are asked at once wait their turn.
import { unlessAborted } from "../core/abort.ts";
import { PROCESS_TERMINAL, type RunOptions, type Terminal } from "../terminal/internal.ts";

/** For each terminal, what settles when its last question has. */
const lastInLine = new WeakMap<Terminal, Promise<unknown>>();

/** Runs `work` once the earlier questions on its terminal are settled, and at once if they are. */
export function inTurn<Result>(
  { terminal = PROCESS_TERMINAL, signal }: RunOptions,
  work: () => Promise<Result>,
): Promise<Result> {
  const before = lastInLine.get(terminal),
    { promise: mine, resolve } = Promise.withResolvers<void>();
  lastInLine.set(terminal, mine);
  const pass = () => {
    if (lastInLine.get(terminal) === mine) lastInLine.delete(terminal);
    resolve();
  };
  if (!before) return work().finally(pass);
  return unlessAborted(before, signal).then(() => work().finally(pass), (error) => {
    before.then(pass);
    throw error;
  });
}

/** Lets new questions go first until the result is called, as the one in turn may be waiting for them. */
export function giveWay({ terminal = PROCESS_TERMINAL }: RunOptions): () => void {
  let line = lastInLine.get(terminal);
  lastInLine.delete(terminal);
  return () => {
    const ahead = lastInLine.get(terminal);
    if (line) lastInLine.set(terminal, ahead ? Promise.all([line, ahead]) : line);
    line = undefined;
  };
}
