// When a field says what is wrong with it.
import { words } from "../../core/style.ts";
import type { SlowCheck } from "./slow_check.ts";

/** The message for what a validator returned. */
export function messageOf(verdict: unknown): string | undefined {
  if (verdict instanceof Promise) {
    throw new TypeError(
      'Invalid "validate" result: expected a message at once, received a promise',
    );
  }
  return verdict === false ? words().notValid : typeof verdict === "string" && verdict || undefined;
}

/** Messages wait until the user has confirmed or left a value, so as not to nag. */
export class Validation {
  /** A form's own complaint about the field. */
  objection: (() => string | undefined) | undefined;
  /** What the field itself finds wrong. */
  readonly error: () => string | undefined;
  /** A check that takes time, of a value that has passed the others. */
  readonly slow: SlowCheck | undefined;
  /** The slow check of a form, which its last field tells of. */
  formCheck: SlowCheck | undefined;
  #edited = false;
  #shows = false;

  constructor(error: () => string | undefined, slow: SlowCheck | undefined) {
    this.error = error;
    this.slow = slow;
  }

  /** Its own error, or else a form's objection. */
  get complaint(): string | undefined {
    return this.error() ?? this.objection?.();
  }

  /** The complaint, if it is time to show it. */
  get message(): string | undefined {
    return this.#shows ? this.complaint : undefined;
  }

  /** The user changed the value. */
  edited(): void {
    this.#edited = true;
    this.slow?.forget();
  }

  /** The focus left the field. */
  left(): void {
    this.#shows ||= this.#edited;
    if (this.#edited && this.error() === undefined) this.slow?.hasPassed();
  }

  /**
   * Shows the message from now on, whenever there is one. Returns whether the value is accepted.
   * If that has to be waited for, `settled` hears the verdict.
   */
  verify(settled: (passed: boolean) => void): boolean {
    this.#shows = true;
    this.slow?.forgetFailure();
    return this.complaint === undefined && (this.slow?.hasPassed(settled) ?? true);
  }
}
