// Asking in plain lines, for dumb terminals and screen readers.
import { blank } from "../core/layout.ts";
import { isTerminal } from "../core/output.ts";
import { fold } from "../core/search.ts";
import { words } from "../core/style.ts";
import { sanitize, stringWidth, stripAnsi } from "../core/text.ts";
import { TextBuffer } from "../kit/internal.ts";
import {
  type Component,
  type Host,
  keyName,
  Loop,
  PROCESS_TERMINAL,
  runChecked,
  type RunOptions,
  typedText,
} from "../terminal/internal.ts";
import { hintOf, judge, type Lines, type Question, Refusal } from "./kind.ts";
import { runOptionsOf } from "./run_options.ts";

/** Thrown through a kind's conversation when the user interrupts it. */
const INTERRUPTED = Symbol("interrupted");

/** A component that gathers a line, and shows nothing but what it `echo`es. */
function lineReader(echo: (text: string) => void, ready: () => void): Component<string> {
  const buffer = new TextBuffer();
  let host: Host<string>;
  return {
    focusable: true,
    measure: () => ({ min: 0, max: 0 }),
    render: () => blank(0, 0),
    attach(given) {
      host = given;
      ready();
    },
    handle(event) {
      const text = typedText(event)?.replace(/\p{Cc}/gu, " "),
        name = event.type === "key" && keyName(event);
      if (text !== undefined && buffer.insert(text)) echo(text);
      else if (name === "enter" || (name === "ctrl+d" && buffer.text === "")) {
        host.finish(name === "enter" ? buffer.text : undefined);
      } else if (name === "backspace" || name === "ctrl+u") {
        const from = name === "ctrl+u" ? 0 : buffer.left;
        echo("\b \b".repeat(stringWidth(buffer.text.slice(from))));
        buffer.erase(from);
      }
      return true;
    },
  };
}

/** A component that shows nothing, and finishes with the name of the first key. */
function keyReader(ready: () => void): Component<string> {
  let host: Host<string>;
  return {
    ...lineReader(() => {}, ready),
    attach(given) {
      host = given;
      ready();
    },
    handle(event) {
      if (event.type === "key") host.finish(keyName(event));
      return true;
    },
  };
}

function linesOn<Value>({ kind, options }: Question<Value>): Lines {
  const { terminal = PROCESS_TERMINAL } = options, write = (text: string) => terminal.write(text);
  const clean = (text: string) => stripAnsi(sanitize(text)).replaceAll("\n", "\r\n");
  const readsLines = terminal === PROCESS_TERMINAL && isTerminal("stdin") && !kind.isSecret &&
    !options.keys;
  return {
    say: (line) => write(`${clean(line)}\r\n`),
    async read(prompt) {
      // The prompt waits for raw mode, so that a secret that is typed at once is not echoed.
      const reader = lineReader(
        readsLines || kind.isSecret ? () => {} : write,
        () => write(clean(prompt)),
      );
      const extras = { readsLines, isSilent: true, wantsFreshKeys: true };
      const line = await runChecked<string>(reader, {
        ...runOptionsOf(options),
        onInterrupt: "cancel",
        ...extras,
      });
      if (!readsLines || line === undefined) write("\r\n");
      if (line === undefined) throw INTERRUPTED;
      return line;
    },
    async readKey(prompt) {
      const name = await runChecked<string>(keyReader(() => write(clean(prompt))), {
        ...runOptionsOf(options),
        onInterrupt: "cancel",
        isSilent: true,
        wantsFreshKeys: true,
      });
      write("\r\n");
      if (name === undefined) throw INTERRUPTED;
      return name;
    },
  };
}

/**
 * Waits in raw mode, so that what is typed meanwhile is not echoed, and is kept for the next run.
 * Gives `false` if the user interrupts.
 */
export async function keepKeysDuring(
  work: Promise<unknown>,
  options: RunOptions,
): Promise<boolean> {
  const waiter: Component<true> = {
    ...lineReader(() => {}, () => {}),
    attach(host) {
      work.then(() => host.finish(true), () => host.finish(true));
    },
  };
  return await runChecked(waiter, {
    ...runOptionsOf(options),
    onInterrupt: "cancel",
    isSilent: true,
    wantsFreshKeys: true,
    defersKeys: () => true,
  }) === true;
}

/** Waits for the verdict on a secret, with no echo of what is typed meanwhile. */
async function withoutEcho<Result>(verdict: Promise<Result>, options: RunOptions): Promise<Result> {
  if (!await keepKeysDuring(verdict, options)) throw INTERRUPTED;
  return await verdict;
}

/** Asks until the answer is valid. Gives nothing if the user interrupts. */
export function askPlainly<Value>(
  question: Question<Value>,
  start: Value | undefined,
  signal: AbortSignal,
): Promise<{ value: Value } | undefined> {
  const { message, kind, options: { terminal = PROCESS_TERMINAL } } = question;
  const lines = linesOn(question), hint = hintOf(question, typeof start === "string" ? start : "");
  return Loop.of(terminal).suspend(async () => {
    lines.say(hint ? `${message} (${hint})` : message);
    for (;;) {
      try {
        const value = await kind.askPlainly(lines, start, signal),
          verdict = judge(question, value, signal);
        const refusal = await (kind.isSecret && verdict instanceof Promise
          ? withoutEcho(verdict, question.options)
          : verdict);
        if (refusal === undefined) {
          return { value };
        }
        lines.say(refusal);
      } catch (error) {
        if (error === INTERRUPTED) return undefined;
        if (!(error instanceof Refusal)) throw error;
        lines.say(error.message);
      }
    }
  });
}

/** A prompt, with what a blank line stands for. */
export function promptWith(text: string, fallback: string | undefined): string {
  return `${text}${fallback ? `${text && " "}[${fallback}]` : ""}${
    text ? ":" : fallback ? " >" : ">"
  } `;
}

/**
 * Lists choices, and reads the numbers of one or of several. A blank line keeps those that are
 * `chosen`. A choice may also be typed out: as it is listed, or by its one of the `names`.
 */
export async function readNumbers(
  lines: Lines,
  labels: readonly string[],
  chosen: readonly number[],
  multiple: boolean,
  names = labels,
): Promise<number[]> {
  if (labels.length === 0) throw new Refusal(words().nothingToChoose);
  labels.forEach((label, index) => lines.say(`  ${index + 1}. ${label}`));
  const wanted = words()[multiple ? "chooseByNumbers" : "chooseByNumber"](labels.length);
  const byLabel = new Map([names, labels].flatMap((texts) => [
    ...Map.groupBy(texts.keys(), (index) => fold(stripAnsi(texts[index]).trim())),
  ]));
  for (;;) {
    const line = (await lines.read(promptWith(wanted, chosen.map((index) => index + 1).join())))
      .trim();
    if (line === "" && (multiple || chosen.length > 0)) return [...chosen];
    if (line === "0" && multiple) return [];
    const parts = multiple && !byLabel.has(fold(line))
      ? line.split(/\s*,\s*|(?<=\d)\s+(?=\d)/)
      : [line];
    const fits = parts.map((word) =>
      /^\d+$/.test(word) ? [Number(word) - 1] : byLabel.get(fold(word)) ?? [-1]
    );
    if (!fits.every(([index]) => index in labels)) lines.say(words().notAChoice);
    else if (fits.some(({ length }) => length > 1)) {
      lines.say(words().ambiguousChoice);
    } else return [...new Set(fits.flat())].sort((a, b) => a - b);
  }
}
