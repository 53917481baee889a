// Questions that are asked at once wait their turn.
import { unlessAborted } from "../core/abort.ts";
import { quote } from "../core/check.ts";
import { type Lineage, newLineage } from "../core/process.ts";
import { stripAnsi } from "../core/text.ts";
import { Loop, PROCESS_TERMINAL, type RunOptions, type Terminal } from "../terminal/internal.ts";

/** For each terminal, or loan of one, what settles when its last question has. */
const lastInLine = new WeakMap<object, Promise<void>>();
/** For each terminal, the running validator. A question asked inside it would never get its turn. */
const checks = new WeakMap<Terminal, Lineage>();

/** Runs `work` once the earlier questions on its terminal are settled, and at once if they are. */
export function inTurn<Result>(
  { message, options }: { message: string; options: RunOptions },
  work: () => Promise<Result>,
): Promise<Result> {
  const { terminal = PROCESS_TERMINAL, signal } = options;
  if (checks.get(terminal)?.getStore()) {
    const advice = "ask it once the question that is being checked has its answer";
    throw new Error(`Cannot ask ${quote(stripAnsi(message))} inside "validate": ${advice}`);
  }
  // The questions that a loan has hidden cannot end before it does, so a borrower has its own line.
  const loop = Loop.of(terminal), line = loop.loan?.isBorrower ? loop.loan : terminal;
  const before = lastInLine.get(line), { promise: mine, resolve } = Promise.withResolvers<void>();
  lastInLine.set(line, mine);
  const pass = () => {
    if (lastInLine.get(line) === mine) lastInLine.delete(line);
    resolve();
  };
  const begin = (): Promise<Result> =>
    loop.loan && loop.loan !== line ? unlessAborted(loop.loan.ended, signal).then(begin) : work();
  if (!before) return begin().finally(pass);
  return unlessAborted(before, signal).then(() => begin().finally(pass), (error) => {
    before.then(pass);
    throw error;
  });
}

/** Calls a validator, which may ask no question until `end` is called. */
export function inCheck<Result>(
  { terminal = PROCESS_TERMINAL }: RunOptions,
  validate: () => Result,
): { call(): Result; end(): void } {
  const lineage = newLineage();
  if (!lineage) return { call: validate, end() {} };
  checks.set(terminal, lineage);
  return {
    call: () => lineage.run(true, validate),
    end() {
      if (checks.get(terminal) === lineage) checks.delete(terminal);
      lineage.disable();
    },
  };
}
