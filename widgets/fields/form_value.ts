// Setting the values of a form's fields: all of them, or none.
import { check, OBJECT, quote, quoteAll, typed } from "../../core/check.ts";
import { sameContent } from "../../core/compare.ts";
import { errorText } from "../../core/values.ts";
import { TAKE_VALUE } from "../../menus/internal.ts";
import { OWN_CAPTION } from "./caption.ts";

/** The member by which a form gives its fields, by key, to a form around it. */
export const OWN_FIELDS: unique symbol = Symbol("fields");

/** A field as it is set. */
export interface Settable {
  value: unknown;
  readonly [OWN_FIELDS]?: ReadonlyMap<string, Settable>;
  [TAKE_VALUE]?(value: unknown): void;
}

interface Assignment {
  name: string;
  field: Settable;
  value: unknown;
}

function assignmentsTo(field: Settable, value: unknown, name: string): Assignment[] {
  const fields = field[OWN_FIELDS];
  if (!fields) return [{ name, field, value }];
  check(name, value, OBJECT);
  return Object.entries(value as object).flatMap(([key, part]) => {
    const inner = fields.get(key), path = `${name}.${key}`;
    if (inner) return assignmentsTo(inner, part, path);
    throw new TypeError(
      `Unknown field ${quote(path)}: expected one of ${quoteAll([...fields.keys()])}`,
    );
  });
}

function assign({ name, field, value }: Assignment): void {
  try {
    if (field[TAKE_VALUE]) field[TAKE_VALUE](value);
    else field.value = value;
  } catch (cause) {
    // A field that cannot be set may be given what it has, so that a form takes its own value back.
    if (sameContent(field.value, value)) return;
    const Failure = cause instanceof RangeError ? RangeError : TypeError;
    throw new Failure(`Cannot set ${quote(name)}: ${errorText(cause)}`, { cause });
  }
}

/** Sets the fields that `values` names. If one refuses, those before it get their values back. */
export function setValues(form: Settable, values: unknown): void {
  const all = assignmentsTo(form, values, "value");
  // A value does not bring back a caret or a half-typed number, so text is checked first and set last.
  const texts = all.filter(({ field }) => OWN_CAPTION in field && "setText" in field);
  for (const { name, field, value } of texts) {
    const type: string = typeof field.value;
    check(name, value, typed(`a ${type}`, (given) => `${typeof given}` === type));
  }
  const undo: Assignment[] = [];
  try {
    for (const one of all.filter((one) => !texts.includes(one))) {
      const before = { ...one, value: one.field.value };
      assign(one);
      undo.unshift(before);
    }
  } catch (error) {
    undo.forEach(assign);
    throw error;
  }
  texts.forEach(assign);
}
