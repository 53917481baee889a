// Questions that are asked at once wait their turn.
import { unlessAborted } from "../core/abort.ts";
import { quote } from "../core/check.ts";
import { type Lineage, newLineage } from "../core/process.ts";
import { stripAnsi } from "../core/text.ts";
import { PROCESS_TERMINAL, type RunOptions, type Terminal } from "../terminal/internal.ts";

/** For each terminal, what settles when its last question has. */
const lastInLine = new WeakMap<Terminal, Promise<void>>();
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
