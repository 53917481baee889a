// Questions that Escape goes back through.
import { unlessAborted } from "../core/abort.ts";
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
import { isPlain, isUnattended, settle } from "./asking.ts";
import type { Posed } from "./kind.ts";
import { leave, showUntilStopped } from "./look.ts";
import type { Ask, AskResult, InterruptMode, WizardOptions } from "./options.ts";
import { inTurn } from "./turns.ts";

/** A question that has been settled. */
interface Step {
  question: Posed;
  /** There is none if it failed or was cancelled. */
  answer?: { value: unknown };
  /** What it rejected with, which the function may have caught. */
  failure?: { error: unknown };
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

/** Whether the user answered it, and so can go back to it. */
const wasAnswered = ({ question, failure }: Step) => !failure && !isUnattended(question);

const isSame = (a: Posed, b: Posed | undefined) =>
  a.name === b?.name && a.message === b.message && isUnattended(a) === isUnattended(b);

const NEVER = new Promise<never>(() => {});

/** A step's answer as its question gives it now, whose items may have been made anew. */
async function answerAgain({ kind }: Posed, step: Step): Promise<Step["answer"]> {
  const earlier = step.question.kind;
  // The kinds that are loaded late have no items.
  if (typeof kind === "function" || typeof earlier === "function") return step.answer;
  return step.answer && kind.resume ? await kind.resume(earlier.memo!()) : step.answer;
}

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
    const closing = new AbortController();
    let isOver = false, replays = true;
    const end = (outcome: Awaited<typeof promise>) => (isOver = true, resolve(outcome));
    const take = async (question: Posed): Promise<Step | undefined> => {
      if (isOver) return undefined;
      const known = earlier[steps.length], own = question.options;
      const again = replays && !known && isSame(question, reopened?.question)
        ? reopened
        : undefined;
      if ((replays &&= isSame(question, known?.question))) {
        const answer = await answerAgain(question, known);
        if ((replays = answer !== undefined || !known.answer)) {
          if (known.line) keep?.(known.line);
          return steps[steps.length] = { ...known, question, answer };
        }
      }
      const step: Step = { question },
        last = steps.findLastIndex(wasAnswered);
      const signal = AbortSignal.any([closing.signal, ...own.signal ? [own.signal] : []]);
      const reply = await settle({ ...question, options: { ...own, signal } }, {
        start: again && (await answerAgain(question, again))?.value,
        escape: keep && last >= 0 ? "back" : escapeUnder(own.onInterrupt ? own : options),
        keep: keep && ((line) => keep(step.line = line)),
      }).catch((error) => (step.failure = { error }, { value: undefined }));
      if (closing.signal.aborted && !own.signal?.aborted) return undefined;
      if (reply === "back") return void end(steps.slice(0, last + 1));
      if (!reply && !own.onInterrupt) return void end(undefined);
      if (!reply && own.onInterrupt !== "cancel") interruptProgram(own);
      return steps[steps.length] = Object.assign(step, {
        answer: step.failure ? undefined : reply,
      });
    };
    transcript.lines = [];
    const ask = askWith({
      defaults,
      print: (content, own) =>
        isOver ? undefined : keep ? keep(themed(content, own.theme ?? {})) : leave(content, own),
      // An abandoned run of the function waits for ever, since it could catch an error and go on.
      ask: (question) =>
        inTurn(question, () => take(question as Posed)).then((step) => {
          if (step?.failure) throw step.failure.error;
          return step ? step.answer?.value as never : NEVER;
        }),
    });
    (async () => ({ result: await questions(ask) }))().then(end, reject);
    return unlessAborted(promise, options.signal).finally(() => {
      isOver = true;
      // The function may have ended without waiting for a question.
      closing.abort();
    });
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
