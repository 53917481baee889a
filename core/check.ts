// Checks of arguments and options, with one wording for every error.
import { inspect } from "./runtime/inspect.ts";

/** What an argument or option may be. */
export interface Rule {
  /** Completes "expected …". */
  readonly expects: string;
  /** A value of the wrong type is a `TypeError`. */
  hasType(value: unknown): boolean;
  /** A value of the right type that this refuses is a `RangeError`. */
  allows?(value: never): boolean;
  /** Checks the value's parts. */
  checkParts?(value: never, name: string): void;
}

/** A rule for each option of `Options`, so that none can be forgotten. */
export type Rules<Options> = { readonly [Name in keyof Required<Options>]: Rule };

/** The largest width, height or padding that can be asked for. */
export const MAX_SIZE = 100_000;

const MAX_AREA = 50_000_000;

/** Throws if a size that was asked for has more cells than could be drawn. */
export function checkArea(width: unknown, height: unknown): void {
  const area = Number(width) * Number(height);
  if (area > MAX_AREA && area < Infinity) {
    throw new RangeError(
      `Cannot draw ${width} by ${height} cells: expected at most ${MAX_AREA} in all`,
    );
  }
}

/** A short spelling of a value, for an error message. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  // Inspecting a renderable would draw all of it.
  if (isObject(value) && "measure" in value && "render" in value) return "a renderable";
  return inspect(value, { depth: 0, iterableLimit: 5 });
}

/** Quoted names with commas between them, cut short when there are very many. */
export function quoteAll(names: readonly unknown[]): string {
  const rest = names.length > 60 ? ` and ${names.length - 60} more` : "";
  return (names.slice(0, 60).map(quote).join(", ") || "(none)") + rest;
}

/** Throws unless the value follows the rule. */
export function check(name: string, value: unknown, rule: Rule): void {
  const typed = rule.hasType(value);
  if (typed && (rule.allows?.(value as never) ?? true)) {
    return rule.checkParts?.(value as never, name);
  }
  const Failure = typed ? RangeError : TypeError;
  throw new Failure(`Invalid "${name}": expected ${rule.expects}, received ${quote(value)}`);
}

/** Checks an options object. `undefined` stands for an option that is left out. */
export function checkOptions(options: unknown, rules: Record<string, Rule>, path = ""): void {
  check(path || "options", options, OBJECT);
  for (const name of Object.keys(options as object)) {
    const value = (options as Record<string, unknown>)[name];
    const fullName = path ? `${path}.${name}` : name;
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(
        `Unknown option "${fullName}": expected one of ${quoteAll(Object.keys(rules))}`,
      );
    }
    if (value !== undefined) check(fullName, value, rules[name]);
  }
}

/** Throws if the option `min` is above `max`. */
export function checkRange(min = -Infinity, max = Infinity): void {
  if (min > max) {
    throw new RangeError(`Invalid "min": expected at most "max", which is ${max}, received ${min}`);
  }
}

/** The entries of `options` that are not `undefined`, laid over `defaults`. */
export function withDefaults<Defaults extends object, Options extends object>(
  defaults: Defaults,
  options: Options | undefined,
): Defaults & Options {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) } as Defaults & Options;
}

/** Whether the value is an object of any kind, but not a function or `null`. */
export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

/** Whether the value is an object that `for…of` accepts. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof value[Symbol.iterator] === "function";
}

/** A rule that only asks for a type. */
export function typed(expects: string, hasType: (value: unknown) => boolean): Rule {
  return { expects, hasType };
}

/** Any value. */
export const ANYTHING: Rule = typed("anything", () => true);
/** `true` or `false`. */
export const BOOLEAN: Rule = typed("a boolean", (value) => typeof value === "boolean");
/** Any string. */
export const STRING: Rule = typed("a string", (value) => typeof value === "string");
/** Any function. */
export const FUNCTION: Rule = typed("a function", (value) => typeof value === "function");
/** A regular expression. */
export const REGEXP: Rule = typed("a RegExp", (value) => value instanceof RegExp);
/** An object that is not an array. */
export const OBJECT: Rule = typed("an object", (value) => isObject(value) && !Array.isArray(value));
/** An array or any other iterable, but not a string. */
export const ITERABLE: Rule = typed("an array or another iterable", isIterable);

/** A number that `allows` accepts. */
export function numberRule(expects: string, allows: (value: number) => boolean): Rule {
  return { expects, hasType: (value) => typeof value === "number", allows };
}

/** A whole number in a range. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): Rule {
  const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
  return numberRule(`a whole number ${range}`, (n) => Number.isInteger(n) && n >= min && n <= max);
}

function orInfinity(rule: Rule): Rule {
  const allows = (value: number) => value === Infinity || rule.allows!(value as never);
  return numberRule(`${rule.expects}, or Infinity`, allows);
}

/** Any whole number. */
export const INTEGER: Rule = numberRule("a whole number", Number.isInteger);
/** Accepts a number that is neither NaN nor infinite. */
export const FINITE: Rule = numberRule("a finite number", Number.isFinite);
/** A width, height or padding. */
export const SIZE: Rule = wholeNumber(0, MAX_SIZE);
/** A width or height that may be unbounded. */
export const ROOM: Rule = orInfinity(SIZE);
/** An index or a count. */
export const INDEX: Rule = wholeNumber(0);
/** A count that may be unbounded. */
export const LIMIT: Rule = orInfinity(INDEX);

/** Milliseconds to wait. A timer would take a larger number for 1. */
export const DELAY: Rule = numberRule(
  "milliseconds from 0 to 2147483647",
  (ms) => ms >= 0 && ms < 2 ** 31,
);

/** One of the given values. */
export function oneOf(...choices: readonly unknown[]): Rule {
  return {
    get expects() {
      return (choices.length > 1 ? "one of " : "") + quoteAll(choices);
    },
    hasType: (value) => choices.some((choice) => typeof choice === typeof value),
    allows: (value) => choices.includes(value),
  };
}

/** A value that follows any of the rules. */
export function either(...rules: Rule[]): Rule {
  const match = (value: never) =>
    rules.find((rule) => rule.hasType(value) && (rule.allows?.(value) ?? true));
  return {
    get expects() {
      return rules.map((rule) => rule.expects).join(", or ");
    },
    hasType: (value) => rules.some((rule) => rule.hasType(value)),
    allows: (value) => match(value) !== undefined,
    checkParts: (value, name) => match(value)!.checkParts?.(value, name),
  };
}

/** An array whose items follow the rule, and that may have a fixed length. */
export function arrayOf(rule: Rule, length?: number): Rule {
  return {
    expects: length === undefined ? "an array" : `an array of ${length} items`,
    hasType: Array.isArray,
    allows: (items: unknown[]) => length === undefined || items.length === length,
    checkParts: (items: unknown[], name) =>
      items.forEach((item, index) => check(`${name}[${index}]`, item, rule)),
  };
}

/** An object with the given properties, of which only `required` must be there. */
export function shape(rules: Record<string, Rule>, ...required: string[]): Rule {
  return {
    ...OBJECT,
    checkParts(value: Record<string, unknown>, name) {
      checkOptions(value, rules, name);
      for (const part of required) check(`${name}.${part}`, value[part], rules[part]);
    },
  };
}

/** An object with any keys, whose values follow the rule. */
export function recordOf(rule: Rule): Rule {
  return {
    ...OBJECT,
    checkParts(value: object, name) {
      for (const [key, item] of Object.entries(value)) check(`${name}.${key}`, item, rule);
    },
  };
}

/** The same rule for each of several names. */
export function sameRule(rule: Rule, names: readonly string[]): Record<string, Rule> {
  return Object.fromEntries(names.map((name) => [name, rule]));
}

/** Whether the value is a promise, or acts as one. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

/** Whether `for await` can read a value by its own async iterator. */
export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isObject(value) && Symbol.asyncIterator in value;
}
