// Questions that Escape goes back through.
import { check, checkOptions, FUNCTION } from "../core/check.ts";
import {
  type Block,
  type Measure,
  measureChild,
  type Renderable,
  renderChild,
  sized,
  type Space,
  themed,
  View,
} from "../core/layout.ts";
import { vstack } from "../panels/internal.ts";
import { drawingStream, interruptProgram } from "../terminal/internal.ts";
import { askWith, escapeUnder, WIZARD_RULES } from "./ask.ts";
import { inTurn, isPlain, isUnattended, settle } from "./asking.ts";
import type { Question } from "./kind.ts";
import { leave, showUntilStopped } from "./look.ts";
import type { Ask, AskResult, InterruptMode, WizardOptions } from "./options.ts";

/** A question that has been settled. */
interface Step {
  name: string;
  message: string;
  value: unknown;
  /** Whether the user was asked, and so can go back to it. */
  wasAsked: boolean;
  line?: Renderable;
}

/** The lines of a wizard so far. They stay in the frame, so that going back can take them away. */
class Transcript extends View {
  lines: Renderable[] = [];

  protected widths(): Measure {
    return measureChild(vstack(this.lines));
  }

  protected draw({ width, height = Infinity }: Space): Block {
    // A short window shows the latest.
    const block = renderChild(vstack(this.lines), { width }),
      rows = Math.min(height, block.lines.length);
    return sized(block, block.width, rows, 0, rows - block.lines.length);
  }
}

const NEVER = new Promise<never>(() => {});
const copyOf = (value: unknown) => Array.isArray(value) ? [...value] : value;

/**
 * Asks the questions of a function, and lets Escape go back one. The function is then run again with
 * the answers so far, so it must have no side effects.
 *
 * @param questions Asks with the `ask` that it is given, and returns the result.
 * @param options The defaults of its questions. With `onInterrupt: "cancel"`, the wizard itself
 * resolves with `undefined`.
 * @returns What the function returns.
 */
export async function wizard<Result, Mode extends InterruptMode = "exit">(
  questions: (ask: Ask) => Result | PromiseLike<Result>,
  options: WizardOptions<Mode> = {},
): Promise<AskResult<Result, Mode>> {
  check("questions", questions, FUNCTION);
  checkOptions(options, WIZARD_RULES);
  options.signal?.throwIfAborted();
  const { onInterrupt: _, ...defaults } = options, transcript = new Transcript();
  const canRedraw = !isPlain(options) && !options.defaults && (options.terminal || drawingStream());
  const display = canRedraw ? showUntilStopped(transcript, options) : undefined;
  const keep = display && ((line: Renderable) => {
    transcript.lines.push(line);
    display.redraw();
  });

  /** One run of the function. It replays `earlier`, and opens the next with the answer of `reopened`. */
  const attempt = (earlier: readonly Step[], reopened?: Step) => {
    const { promise, resolve, reject } = Promise.withResolvers<
      { result: Result } | Step[] | undefined
    >();
    const steps: Step[] = [];
    let isOver = false, replays = true;
    const end = (outcome: Awaited<typeof promise>) => (isOver = true, resolve(outcome));
    const take = async <Value>(question: Question<Value>): Promise<Step | undefined> => {
      if (isOver) return undefined;
      const { name, message, options: own } = question,
        wasAsked = !isUnattended(question);
      const isSame = (step?: Step) =>
        step?.name === name && step.message === message && step.wasAsked === wasAsked;
      const known = earlier[steps.length],
        start = replays && steps.length === earlier.length && isSame(reopened)
          ? reopened!.value
          : undefined;
      if ((replays &&= isSame(known))) {
        keep?.(known.line!);
        return steps[steps.length] = known;
      }
      const step: Step = { name, message, wasAsked, value: undefined },
        last = steps.findLastIndex((one) => one.wasAsked);
      const interrupting = own.onInterrupt ? own : options;
      const reply = await settle(question, {
        start: start as Value | undefined,
        escape: keep && last >= 0 ? "back" : escapeUnder(interrupting),
        keep: keep && ((line) => keep(step.line = line)),
      });
      if (reply === "back") return void end(steps.slice(0, last + 1));
      if (!reply && !own.onInterrupt) return void end(undefined);
      if (!reply && own.onInterrupt !== "cancel") interruptProgram(own);
      return steps[steps.length] = Object.assign(step, { value: reply?.value });
    };
    transcript.lines = [];
    const ask = askWith({
      defaults,
      print: (content, own) =>
        isOver ? undefined : keep ? keep(themed(content, own.theme ?? {})) : leave(content, own),
      // A run that is given up is left waiting. An error thrown into it could be caught there.
      ask: (question) =>
        inTurn(question.options, () => take(question)).then((step) =>
          step ? copyOf(step.value) as never : NEVER
        ),
    });
    (async () => ({ result: await questions(ask) }))().then(end, reject);
    return promise;
  };

  let outcome;
  try {
    outcome = await attempt([]);
    while (Array.isArray(outcome)) outcome = await attempt(outcome.slice(0, -1), outcome.at(-1));
  } finally {
    display?.stop();
  }
  if (outcome || options.onInterrupt === "cancel") {
    return outcome?.result as AskResult<Result, Mode>;
  }
  return interruptProgram(options);
}
