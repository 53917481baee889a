// Validation that has to be waited for.
import { sameContent } from "../../core/compare.ts";
import { errorText } from "../../core/values.ts";
import { LatestCall } from "../../terminal/internal.ts";
import type { Validator } from "./field.ts";
import { messageOf } from "./validation.ts";

/** As a {@link Validator}, but it may take its time. `signal` aborts when the value has changed. */
export type AsyncValidator<Value> = (
  value: Value,
  context: { signal: AbortSignal },
) => ReturnType<Validator<Value>> | PromiseLike<ReturnType<Validator<Value>>>;

/** The member by which a field or a form runs its slow checks, with no user to submit it. */
export const CHECK_FULLY: unique symbol = Symbol("check fully");

interface CheckedField {
  readonly value: unknown;
  readonly isExempt: boolean;
  redraw(): void;
}

/** The verdict of an asynchronous validator on a field's present value. */
export class SlowCheck {
  readonly #call = new LatestCall();
  readonly #validate: AsyncValidator<never>;
  readonly #field: CheckedField;
  /** The value that was last checked. `threw` tells a failure of the check from a refusal. */
  #checked:
    | { value: unknown; message?: string; threw?: boolean; retry?(passed: boolean): void }
    | undefined;

  constructor(validate: AsyncValidator<never>, field: CheckedField) {
    this.#validate = validate;
    this.#field = field;
  }

  /** By content, since a field may make a new array each time that its value is read. */
  get #isCurrent(): boolean {
    return this.#checked !== undefined && sameContent(this.#checked.value, this.#field.value);
  }

  /** Whether the present value is being checked. */
  get isPending(): boolean {
    return this.#call.isPending && this.#isCurrent;
  }

  /** What it found wrong with the present value. */
  get message(): string | undefined {
    return this.#isCurrent ? this.#checked!.message : undefined;
  }

  /** Drops a check that is under way. */
  abort(): void {
    if (this.#call.isPending) this.#checked = undefined;
    this.#call.abort();
  }

  /** Drops the verdict too, so that the same value is checked again. */
  forget(): void {
    this.#call.abort();
    this.#checked = undefined;
  }

  /** A check that threw may be tried again. */
  forgetFailure(): void {
    if (this.#checked?.threw) this.#checked = undefined;
  }

  /** Resolves once the present value has its verdict. */
  settled(): Promise<unknown> {
    return new Promise((resolve) => {
      this.hasPassed(resolve);
      if (!this.isPending) resolve(undefined);
    });
  }

  /** Whether the present value has passed. If it has not been checked, that begins. */
  hasPassed(retry?: (passed: boolean) => void): boolean {
    if (this.#field.isExempt) return true;
    if (!this.#isCurrent) {
      const { value } = this.#field;
      const settle = (message: string | undefined, threw?: boolean) => {
        const { retry } = this.#checked!;
        this.#checked = { value, message, threw };
        this.#field.redraw();
        if (this.#isCurrent) queueMicrotask(() => retry?.(message === undefined));
      };
      this.#checked = { value };
      this.#call.start(
        (context) => this.#validate(value as never, context),
        (verdict) => settle(messageOf(verdict)),
        (error) => settle(errorText(error), true),
      );
    }
    if (this.isPending) this.#checked!.retry = retry ?? this.#checked!.retry;
    return !this.isPending && this.message === undefined;
  }
}
