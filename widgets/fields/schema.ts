// Schemas of zod, valibot, arktype and any other library that follows standardschema.dev.
import { isObject, isThenable, type Rule, typed } from "../../core/check.ts";
import { sameContent } from "../../core/compare.ts";

/** A Standard Schema. Its first issue is the message, and what it makes of a value is not used. */
export interface StandardSchema {
  /** The member that every such schema has. */
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (value: unknown) => object | PromiseLike<object>;
  };
}

/** Something that a schema finds wrong. `key` is the property that it is in, if any. */
export interface Issue {
  /** `false` if the schema gives no reason. */
  message: string | false;
  key?: string;
}

interface Result {
  issues?: readonly { message?: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** Whether a value is a schema. That of arktype is also a function. */
export function isSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null)?.["~standard"]?.validate === "function";
}

/** Accepts a {@link StandardSchema}. */
export const SCHEMA: Rule = typed("a Standard Schema", isSchema);

function issuesIn({ issues }: Result): Issue[] {
  // A failure that lists nothing is still a failure.
  if (issues?.length === 0) return [{ message: false }];
  return Array.from(issues ?? [], ({ message, path }) => {
    const step = path?.[0], key = isObject(step) ? step.key : step;
    return { message: message || false, key: key === undefined ? key : String(key) };
  });
}

function issuesOf(schema: StandardSchema, value: unknown): Issue[] | Promise<Issue[]> {
  const result = schema["~standard"].validate(value);
  return isThenable(result) ? Promise.resolve(result as Result).then(issuesIn) : issuesIn(result);
}

/** The first message of some issues, now or when they come. */
export function firstMessage(
  issues: Issue[] | Promise<Issue[]>,
): string | false | undefined | Promise<string | false | undefined> {
  return Array.isArray(issues) ? issues[0]?.message : issues.then(firstMessage);
}

/** What a validator or a schema says of a value. */
export function verdictOf<Given extends [unknown, ...unknown[]]>(
  validate: StandardSchema | ((...given: Given) => unknown) | undefined,
  ...given: Given
): unknown {
  return isSchema(validate) ? firstMessage(issuesOf(validate, given[0])) : validate?.(...given);
}

/**
 * A schema in a field or a form, whose errors are read at every frame. Only a call tells whether it
 * is asynchronous. Once it has been, it is called no more often than a `validateAsync`.
 */
export class SchemaCheck {
  readonly #schema: StandardSchema;
  #isSlow = false;
  /** The call that showed it to be slow, which need not be made again. */
  #begun: { value: unknown; issues: Promise<Issue[]> } | undefined;

  constructor(schema: StandardSchema) {
    this.#schema = schema;
  }

  /** The issues that are known at once. */
  now(value: unknown): Issue[] {
    const issues = this.#isSlow ? [] : issuesOf(this.#schema, value);
    if (Array.isArray(issues)) return issues;
    // The value may change before anything waits for this.
    issues.catch(() => {});
    [this.#isSlow, this.#begun] = [true, { value, issues }];
    return [];
  }

  /** The issues that {@link SchemaCheck.now} could not tell. */
  later(value: unknown): Issue[] | Promise<Issue[]> {
    const begun = this.#begun;
    this.#begun = undefined;
    if (begun && sameContent(begun.value, value)) return begun.issues;
    return this.#isSlow ? issuesOf(this.#schema, value) : [];
  }
}
