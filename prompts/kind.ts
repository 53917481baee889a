// What makes one kind of question differ from another.
import { check, isThenable, STRING } from "../core/check.ts";
import type { Block, Space } from "../core/layout.ts";
import { inCharset, type Words } from "../core/style.ts";
import { errorText } from "../core/values.ts";
import type { Control, TerminalEvent } from "../terminal/internal.ts";
import { messageOf, verdictOf } from "../widgets/fields/internal.ts";
import type { AskOptions } from "./options.ts";
import { inCheck } from "./turns.ts";

/** Why something cannot be the answer. */
export class Refusal extends Error {}

/** A key and what it does. In a narrow window, those of the least weight go first. */
export type KeyHint = readonly [text: string, weight: number];

/** The part of an open question that takes the answer. */
export interface Picker<Value> {
  /** The field or the menu. It is drawn and sent events by the question, and has no host of its own. */
  readonly widget?: Pick<Control, "followers" | "refresh">;
  /** Whether what it draws takes the focus. It then gets only the events that those components leave. */
  readonly givesFocus?: boolean;
  draw(space: Space): Block;
  keys(): KeyHint[];
  /** Uses an event, which is not the key that answers. */
  handle(event: TerminalEvent): boolean;
  /** What Enter would answer, if anything. `rows` tells apart choices whose values are alike. */
  read(): { value: Value; rows?: unknown } | undefined;
  /** The keys that answer. Defaults to Enter. */
  readonly submitKeys?: readonly string[];
  /** What has been typed, for a `hint` that is a function. */
  text?(): string;
  /** Whether it has no text, so that Ctrl+D interrupts. */
  isBlank?(): boolean;
  /** Whether it is still finding what Enter would answer. `isAwaited`: an Enter is waiting for that. */
  isBusy?(isAwaited: boolean): boolean;
  /** Whether the keys that came with the last one must wait, as they may be for the next question. */
  holdsKeys?(): boolean;
  /** A complaint of its own about the last key. */
  message?(): string;
  close?(): void;
}

/** What a picker may ask of its question. */
export interface OpenQuestion {
  /** Whether Escape goes back or cancels. */
  readonly usesEscape: boolean;
  /** Does what Enter does. */
  submit(): void;
  /** Does what Ctrl+C does. */
  interrupt(): void;
  redraw(): void;
}

/** A conversation in plain lines. */
export interface Lines {
  say(line: string): void;
  read(prompt: string): Promise<string>;
  /** The name of the next key, with no wait for Enter. */
  readKey(prompt: string): Promise<string>;
}

/** An earlier answer as it would be given now. There is none if a part of it is gone. */
export type Resumed<Value> = { value: Value } | undefined;

/** A kind of question, made for one call. */
export interface QuestionKind<Value, Memo = unknown> {
  /** Whether its text must never show. */
  readonly isSecret?: boolean;
  /** What was chosen for the last answer. Values alone cannot tell that, since they may repeat. */
  memo?(): Memo;
  /** Starts from what an earlier asking chose, among items that may have been made anew. */
  resume?(memo: Memo): Resumed<Value> | Promise<Resumed<Value>>;
  /** Whether it has a default without the option `value`: from its items, or the option `default`. */
  readonly hasOwnDefault?: boolean;
  /** What Enter would answer from the option `value`, where that is not what `convert` gives. */
  takeDefault?(signal: AbortSignal): Value | Promise<Value>;
  /** `fail` ends the question with an error. */
  open(
    start: Value | undefined,
    fail: (error: unknown) => void,
    question: OpenQuestion,
  ): Picker<Value>;
  /**
   * The value that an `answer` stands for. It throws a {@link Refusal} if there is none, which is
   * for a programmer and so in English. `local` has the words of the question.
   */
  convert(given: unknown, signal: AbortSignal, local?: Words): Value | Promise<Value>;
  /** Asks once in plain lines. It may throw a {@link Refusal} too. */
  askPlainly(lines: Lines, start: Value | undefined, signal: AbortSignal): Promise<Value>;
  /** What it finds wrong by itself, before the user's validator is asked. */
  fault?(value: Value): string | undefined;
  /** The answer in the collapsed line. */
  spell(value: Value): string;
}

/** A kind that few programs use, whose code is loaded when its question is reached. */
export type LateKind<Value> = () => Promise<QuestionKind<Value>>;

/** One call of `ask`, whose kind may not be loaded yet. */
export type Posed<Value = unknown> = Question<Value, QuestionKind<Value> | LateKind<Value>>;

/** One call of `ask`. */
export interface Question<Value = unknown, Kind = QuestionKind<Value>> {
  /** The name of the method. */
  readonly name: string;
  readonly message: string;
  readonly options: AskOptions<Value>;
  readonly kind: Kind;
}

const MASK_LENGTH = 8;

/** What stands for a secret. It does not tell its length. */
export function secretMask(): string {
  return inCharset("•", "*").repeat(MASK_LENGTH);
}

/** A text without a secret, as it is or as JSON quotes it. */
function withoutSecret(text: string, secret: string): string {
  // A secret of a letter or two is in any sentence, and hiding it there would only give it away.
  if (secret.length <= 2) return text;
  return text.replaceAll(secret, secretMask())
    .replaceAll(JSON.stringify(secret).slice(1, -1), secretMask());
}

/** The hint of a question in which `text` has been typed. */
export function hintOf<Value>({ kind, options: { hint } }: Question<Value>, text: string): string {
  if (typeof hint !== "function") return hint ?? "";
  const said = hint(text) ?? "";
  check("hint result", said, STRING);
  return kind.isSecret ? withoutSecret(said, text) : said;
}

/** Why a value is refused, if it is: at once where that is known at once. */
export function judge<Value>(
  { kind, options }: Question<Value>,
  value: Value,
  signal: AbortSignal,
): string | undefined | Promise<string | undefined> {
  const { validate } = options, fault = kind.fault?.(value);
  if (fault !== undefined || !validate) return fault;
  const hide = (text: string) => kind.isSecret ? withoutSecret(text, String(value)) : text;
  const running = inCheck(options, () => verdictOf(validate, value, { signal }));
  const say = (verdict: unknown) => {
    running.end();
    const message = messageOf(verdict);
    return message && hide(message);
  };
  const fail = (error: unknown) => {
    running.end();
    const text = kind.isSecret ? errorText(error) : "";
    throw hide(text) === text ? error : new Error(hide(text));
  };
  try {
    const verdict = running.call();
    return isThenable(verdict) ? Promise.resolve(verdict).then(say, fail) : say(verdict);
  } catch (error) {
    return fail(error);
  }
}
