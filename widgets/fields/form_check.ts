// A form's own `validate`, which looks at its fields together.
import { ANYTHING, check, sameRule, shape } from "../../core/check.ts";
import { isSchema, type Issue, SchemaCheck, type StandardSchema } from "./schema.ts";
import { SlowCheck } from "./slow_check.ts";
import { messageOf } from "./validation.ts";

type Values = Record<string, unknown>;

/** What a function or a schema says of each field. */
export class FormCheck {
  /** The part of a schema that has to be waited for. */
  readonly slow: SlowCheck | undefined;
  readonly #validate: SchemaCheck | ((values: Values) => unknown) | undefined;
  readonly #form: { readonly value: Values };
  /** What the last slow check found. There is none if it threw. */
  #late: Issue[] | undefined;

  constructor(
    validate: StandardSchema | ((values: Values) => unknown) | undefined,
    form: { readonly value: Values; readonly isExempt: boolean; redraw(): void },
  ) {
    this.#form = form;
    if (!isSchema(validate)) {
      this.#validate = validate;
      return;
    }
    const schema = this.#validate = new SchemaCheck(validate);
    this.slow = new SlowCheck((values, { signal }) => {
      this.#late = undefined;
      const issues = schema.later(values);
      if (Array.isArray(issues)) return (this.#late = issues)[0]?.message;
      return issues.then((found) => signal.aborted || (this.#late = found)[0]?.message);
    }, form);
  }

  /** The message of a field. The one called `host` shows an issue that is in no field. */
  objectionTo(key: string, host: string | undefined): string | undefined {
    const validate = this.#validate, values = this.#form.value;
    if (validate instanceof SchemaCheck) {
      const { message } = this.slow!;
      const late = message === undefined ? [] : this.#late ?? [{ message }];
      const ownerOf = ({ key }: Issue) =>
        key !== undefined && Object.hasOwn(values, key) ? key : host;
      return messageOf(
        [...validate.now(values), ...late].find((one) => ownerOf(one) === key)?.message,
      );
    }
    const given = validate?.(values) ?? {};
    // A promise or a misspelled key throws, since ignoring it would let bad values through.
    if (given instanceof Promise) messageOf(given);
    const rule = shape(sameRule(ANYTHING, Object.keys(values)));
    check("validate result", given, { ...rule, expects: "an object of messages by key" });
    return messageOf((given as Values)[key]);
  }
}
