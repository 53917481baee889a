// Ends the program from a run, after telling the work that is under way.
import { InterruptError, type Terminal } from "../terminal.ts";
import { PROCESS_TERMINAL } from "./process_terminal.ts";

const works = new Set<{ terminal: Terminal; giveUp(reason: Error): void }>();

/** Calls `giveUp` just before a run on this terminal ends the program. Returns the undo. */
export function beforeExit(
  terminal: Terminal = PROCESS_TERMINAL,
  giveUp: (reason: Error) => void,
): () => void {
  const work = { terminal, giveUp };
  works.add(work);
  return () => void works.delete(work);
}

/** Calls each `giveUp` of a terminal, or those of every terminal when the process ends. */
export function giveUpWork(terminal: Terminal, cause: string): void {
  const reason = new InterruptError(`Interrupted by ${cause}`);
  for (const work of [...works]) {
    if (terminal === PROCESS_TERMINAL || terminal === work.terminal) work.giveUp(reason);
  }
}
