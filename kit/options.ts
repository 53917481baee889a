// Checking a widget's options, in the words that the built-in ones use.
import * as core from "../core/check.ts";
import { CONTENT } from "../core/layout.ts";

/**
 * What a value may be: a type by name, one of a list, or a test of your own. A `"number"` is finite,
 * a `"size"` is a whole number of cells, and `"content"` is text or a renderable.
 */
export type OptionRule =
  | "string"
  | "boolean"
  | "function"
  | "number"
  | "size"
  | "content"
  | readonly unknown[]
  | {
    /** Completes "expected …". */
    readonly expects: string;
    /** A value that this refuses is a `TypeError`. */
    hasType(value: unknown): boolean;
    /** A value of the right type that this refuses is a `RangeError`. */
    allows?(value: never): boolean;
  };

const NAMED: Readonly<Record<OptionRule & string, core.Rule>> = {
  string: core.STRING,
  boolean: core.BOOLEAN,
  function: core.FUNCTION,
  number: core.FINITE,
  size: core.SIZE,
  content: CONTENT,
};

function ruleFor(given: OptionRule, name: string): core.Rule {
  if (Array.isArray(given)) return core.oneOf(...given);
  if (core.isObject(given) && "hasType" in given) return given as core.Rule;
  core.check(`rules.${name}`, given, core.oneOf(...Object.keys(NAMED)));
  return NAMED[given as keyof typeof NAMED];
}

/**
 * Throws for an unknown or a wrong option, and names it, its value and what is allowed. To check
 * arguments, put them in an object: `checkOptions({ title }, { title: "string" }, ["title"])`.
 *
 * @param options What the caller gave.
 * @param rules One for each option.
 * @param required Those that may not be `undefined`.
 */
export function checkOptions(
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
  required: readonly string[] = [],
): void {
  core.check("rules", rules, core.OBJECT);
  const known = Object.fromEntries(
    Object.entries(rules).map(([name, rule]) => [name, ruleFor(rule, name)]),
  );
  core.check("required", required, core.arrayOf(core.oneOf(...Object.keys(known))));
  core.checkOptions(options, known);
  for (const name of required) {
    core.check(name, (options as Record<string, unknown>)[name], known[name]);
  }
}
