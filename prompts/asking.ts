// Settles a question: by its `answer`, by its default, or by asking, when its turn has come.
import { unlessAborted } from "../core/abort.ts";
import { quote } from "../core/check.ts";
import { currentTheme, type Renderable, themed } from "../core/layout.ts";
import { readVariable } from "../core/output.ts";
import { ENGLISH, ownTheme, type Words } from "../core/style.ts";
import { stripAnsi } from "../core/text.ts";
import { drawingStream, NotATerminalError, runChecked, speaking } from "../terminal/internal.ts";
import { judge, type Posed, type Question, Refusal } from "./kind.ts";
import { collapsedLine, leave } from "./look.ts";
import type { WizardOptions } from "./options.ts";
import { askPlainly, keepKeysDuring } from "./plain.ts";
import { QuestionView, type Reply } from "./question_view.ts";
import { runOptionsOf } from "./run_options.ts";

/** Whether questions are asked in plain lines. */
export function isPlain({ plain, terminal }: WizardOptions): boolean {
  return plain ?? (!terminal && readVariable("TERM") === "dumb");
}

/** Whether a question is settled without asking. */
export function isUnattended<Value>({ options }: Posed<Value>): boolean {
  return options.answer !== undefined || options.defaults === true;
}

function wordsOf<Value>({ options }: Question<Value>): Words {
  return currentTheme().with(ownTheme(options.theme)).words;
}

async function takeGiven<Value>(question: Question<Value>, signal: AbortSignal): Promise<Value> {
  const { message, kind, options: { answer, value: start } } = question;
  const given = answer === undefined ? start : answer, name = quote(stripAnsi(message));
  if (given === undefined && !kind.hasOwnDefault) {
    throw new RangeError(`Cannot answer ${name}: it has no default; give it an answer`);
  }
  try {
    const value = answer === undefined && kind.takeDefault
      ? await kind.takeDefault(signal)
      : await kind.convert(given, signal, wordsOf(question));
    const refusal = await judge(question, value, signal);
    if (refusal === undefined) return value;
    throw new Refusal(refusal);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const shown = kind.isSecret
      ? ""
      : ` with ${given === undefined ? "its default" : quote(given)}`;
    throw new RangeError(`Cannot answer ${name}${shown}: ${error.message}`);
  }
}

/** How a wizard changes the asking of a question. */
export interface Steering<Value> {
  /** Where it starts, in place of its `value`. */
  start?: Value;
  /** What Escape does. */
  escape?: "back" | "cancel";
  /** Takes the line that it leaves, which is then not printed. */
  keep?(line: Renderable): void;
}

/** Settles a question. Gives nothing if the user interrupts it. */
export async function settle<Value>(
  posed: Posed<Value>,
  steering: Steering<Value>,
): Promise<Reply<Value> | undefined> {
  const { kind, options } = posed;
  if (typeof kind !== "function") return await settleLoaded({ ...posed, kind }, steering, true);
  options.signal?.throwIfAborted();
  // In plain lines the process's terminal keeps what is typed by itself.
  const holdsKeys = !isUnattended(posed) &&
    Boolean(options.terminal || (!isPlain(options) && (options.keys || drawingStream())));
  const loading = kind();
  // It may fail before anything waits for it, or after an abort has ended the wait.
  loading.catch(() => {});
  const isWanted = !holdsKeys || await keepKeysDuring(loading, options);
  const question = { ...posed, kind: await loading };
  if (isWanted) return await settleLoaded(question, steering, !holdsKeys);
  return conclude(question, steering, undefined);
}

/** Leaves the line of a question that has ended, unless it `isPrinted` already. */
function conclude<Value>(
  { message, kind, options }: Question<Value>,
  { keep }: Steering<Value>,
  reply: Reply<Value> | undefined,
  isPrinted = false,
): Reply<Value> | undefined {
  if (reply === "back") return reply;
  const line = collapsedLine(message, reply && (() => kind.spell(reply.value)));
  if (keep) keep(options.theme ? themed(line, options.theme) : line);
  else if (!isPrinted) leave(line, { ...options, plain: isPlain(options) });
  return reply;
}

async function settleLoaded<Value>(
  question: Question<Value>,
  steering: Steering<Value>,
  wantsFreshKeys: boolean,
): Promise<Reply<Value> | undefined> {
  const { message, options } = question, { signal = new AbortController().signal } = options;
  const { start = options.value, escape, keep } = steering, plain = isPlain(options);
  const finish = (reply: Reply<Value> | undefined, isPrinted = false) =>
    conclude(question, steering, reply, isPrinted);
  signal.throwIfAborted();
  if (isUnattended(question)) {
    const taking = speaking(() => ENGLISH, () => takeGiven(question, signal));
    return finish({ value: await unlessAborted(taking, signal) });
  }
  try {
    if (!options.terminal && !options.keys && !drawingStream()) {
      throw new NotATerminalError("there is no terminal");
    }
    const inWords = <Result>(work: () => Result) => speaking(() => wordsOf(question), work);
    if (plain) {
      return finish(
        await unlessAborted(inWords(() => askPlainly(question, start, signal)), signal),
      );
    }
    const view = inWords(() => new QuestionView(question, start, escape));
    try {
      const extras = {
        onInterrupt: "cancel",
        wantsFreshKeys,
        // Keys that came right behind an Enter are for the next question.
        defersKeys: (isAhead: boolean) => isAhead && view.isSubmitting,
        clearOnExit: keep !== undefined,
      } as const;
      return finish(
        view.replyFor(await runChecked(view, { ...runOptionsOf(options), ...extras })),
        true,
      );
    } finally {
      view.close();
    }
  } catch (error) {
    if (!(error instanceof NotATerminalError)) throw error;
    const advice = "Run the program in a terminal, or give it the answer another way";
    throw new NotATerminalError(
      `Cannot ask ${quote(stripAnsi(message))}: ${error.message}. ${advice}`,
      { cause: error },
    );
  }
}
