// JSON as programs and people write it, read with its spelling and its order kept.
import { checkMemory } from "./memory.ts";

/** A number that a double would spell otherwise, such as `1.10` or a 64-bit id. */
export class Numeral {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

/** A typed cell of CSV, with the text that it was read from. JSON gets the value. */
export class Spelled {
  readonly value: unknown;
  readonly text: string;

  constructor(value: unknown, text: string) {
    this.value = value;
    this.text = text;
  }
}

/** A JSON object. */
export type JsonObject = Record<string, unknown>;

/** What to do about a document that is too large to hold. */
export const USE_LINES = "JSON Lines can be of any size, and jq -c '.[]' FILE makes them";

const MAX_DEPTH = 1000;
/** The memory is looked at after so many characters. */
const CHECKED_LENGTH = 1 << 19;
const WORDS: Readonly<Record<string, unknown>> = {
  true: true,
  false: false,
  null: null,
  NaN,
  Infinity,
  "-Infinity": -Infinity,
};
const ORDINARY = { enumerable: true, configurable: true, writable: true };
const BLANK = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/y, WORD = /true|false|null|NaN|-?Infinity/y;
const PLAIN_STRING = /"[^"\\\n\r]*"/y;
/** Up to the next quote, backslash or line break. */
const STRING_RUN = /[^"\\\n\r]*/y, ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** The keys of objects in which JavaScript would move those that are numbers to the front. */
const orders = new WeakMap<object, string[]>();

/** Whether a value is a JSON object. */
export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null &&
    Object.getPrototypeOf(value) === Object.prototype;
}

/** An object's keys, as the file has them. */
export function keysOf(object: JsonObject): string[] {
  return orders.get(object) ?? Object.keys(object);
}

/** An object with its keys in this order. */
export function objectOf(entries: [string, unknown][]): JsonObject {
  const object = Object.fromEntries(entries);
  if (entries.some(([key]) => key[0] <= "9")) {
    orders.set(object, [...new Set(entries.map(([key]) => key))]);
  }
  return object;
}

class Parser {
  at = 0;
  /** Where the value at the top began, unless it is the first. */
  later: number | undefined;
  /** A key that an object has twice, with different values. */
  repeated: string | undefined;
  readonly #text: string;
  readonly #firstLine: number;
  #checkAt = CHECKED_LENGTH;
  readonly #listsInOrder: boolean;

  constructor(text: string, firstLine: number, listsInOrder: boolean) {
    this.#listsInOrder = listsInOrder;
    this.#text = text;
    this.#firstLine = firstLine;
  }

  #fail(expected: string): never {
    const linesTo = (end: number) => this.#text.slice(0, end).split(/\r\n?|\n/),
      lines = linesTo(this.at);
    const found = this.at < this.#text.length ? JSON.stringify(this.#text[this.at]) : "the end";
    const subject = this.later === undefined
      ? ""
      : `line ${linesTo(this.later).length + this.#firstLine - 1} is `;
    const place = `line ${lines.length + this.#firstLine - 1}, column ${lines.at(-1)!.length + 1}`;
    throw new SyntaxError(
      `${subject}not valid JSON: expected ${expected}, found ${found} at ${place}`,
    );
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.#text)
      ? this.#text.slice(this.at, this.at = pattern.lastIndex)
      : undefined;
  }

  /** The next character that is no space or comment. */
  peek(): string | undefined {
    let code = this.#text.charCodeAt(this.at);
    while (code === 32 || code === 10) code = this.#text.charCodeAt(++this.at);
    if (code <= 32 || code === 47 || code > 126) this.#take(BLANK);
    return this.#text[this.at];
  }

  #string(): string {
    const plain = this.#take(PLAIN_STRING), text = this.#text, start = this.at;
    if (plain) return plain.slice(1, -1);
    for (this.at++, this.#take(STRING_RUN); text[this.at] !== '"'; this.#take(STRING_RUN)) {
      if (text[this.at] !== "\\") this.#fail("a closing quote");
      if (this.#take(ESCAPE)) continue;
      this.at++;
      this.#fail("an escape such as \\\\ or \\n");
    }
    return JSON.parse(
      text.slice(start, ++this.at).replace(
        /[\0-\x1f]/g,
        (control) => JSON.stringify(control).slice(1, -1),
      ),
    );
  }

  /** Steps to the next item, unless a closing bracket comes, before which a comma may stand. */
  #hasItem(closer: string, isFirst: boolean): boolean {
    if (isFirst || this.peek() === ",") this.at++;
    else if (this.peek() !== closer) this.#fail(`"," or "${closer}"`);
    if (this.peek() !== closer) return true;
    this.at++;
    return false;
  }

  #array(depth: number): unknown[] {
    const items: unknown[] = [];
    while (this.#hasItem("]", items.length === 0)) items.push(this.value(depth));
    return items;
  }

  #object(depth: number): JsonObject {
    const object: JsonObject = {};
    let order: Set<string> | undefined;
    for (let isFirst = true; this.#hasItem("}", isFirst); isFirst = false) {
      const key = this.peek() === '"' ? this.#string() : this.#fail("a name in double quotes");
      if (this.peek() !== ":") this.#fail('":"');
      this.at++;
      if (key[0] >= "0" && key[0] <= "9") order ??= new Set(Object.keys(object));
      order?.add(key);
      const value = this.value(depth);
      if (Object.hasOwn(object, key) && object[key] !== value) this.repeated ??= key;
      if (key !== "__proto__") object[key] = value;
      else Object.defineProperty(object, key, { value, ...ORDINARY });
    }
    if (!order) return object;
    const keys = [...order];
    if (Object.keys(object).every((key, at) => key === keys[at])) return object;
    if (this.#listsInOrder) return new Proxy(object, { ownKeys: () => keys });
    orders.set(object, keys);
    return object;
  }

  value(depth = 0): unknown {
    const first = this.peek();
    if (this.at > this.#checkAt) {
      this.#checkAt = this.at + CHECKED_LENGTH;
      checkMemory("the document", USE_LINES);
    }
    if (depth > MAX_DEPTH) this.#fail(`at most ${MAX_DEPTH} levels`);
    if (first === '"') return this.#string();
    if (first === "[") return this.#array(depth + 1);
    if (first === "{") return this.#object(depth + 1);
    const digits = this.#take(NUMBER);
    if (digits) return String(Number(digits)) === digits ? Number(digits) : new Numeral(digits);
    return WORDS[this.#take(WORD) ?? this.#fail("a value")];
  }
}

/**
 * The values in a text, one after another. With a `line`, the text is that line of a longer one. With
 * `listsInOrder`, code that knows nothing of `keysOf` sees keys in the file's order too.
 */
export function parseJson(
  text: string,
  line?: number,
  listsInOrder = false,
  warn?: (message: string) => void,
): unknown[] {
  const parser = new Parser(text, line ?? 1, listsInOrder), values: unknown[] = [];
  while (parser.peek() !== undefined) {
    if (line !== undefined || values.length > 0) parser.later = parser.at;
    values.push(parser.value());
  }
  if (parser.repeated !== undefined) {
    warn?.(
      `an object has the key ${JSON.stringify(parser.repeated)} twice: its last value is kept`,
    );
  }
  return values;
}

/** A value as JSON, on one line unless it is given an indent to begin with. */
export function formatJson(value: unknown, indent?: string): string {
  if (value instanceof Numeral) return String(value).replace(/^(-?)0+(?=\d)/, "$1");
  if (value instanceof Spelled) return formatJson(value.value);
  if (value instanceof Date) return JSON.stringify(value).replace("T00:00:00.000Z", "");
  if (!Array.isArray(value) && !isJsonObject(value)) {
    return (JSON.stringify(value) ?? "null").replace(
      /[\x7f-\x9f]/g,
      (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
    );
  }
  const inner = indent === undefined ? undefined : `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((item) => formatJson(item, inner))
    : keysOf(value).map((key) =>
      `${formatJson(key)}:${inner ? " " : ""}${formatJson(value[key], inner)}`
    );
  const body = inner && parts.length > 0
    ? `\n${inner}${parts.join(`,\n${inner}`)}\n${indent}`
    : parts.join(",");
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** What lies at a path such as `user.tags.0`. A real key with a dot in it wins. */
export function valueAt(value: unknown, path: string): unknown {
  if (!Array.isArray(value) && !isJsonObject(value)) return undefined;
  const holder = value as JsonObject;
  if (Object.hasOwn(holder, path)) return holder[path];
  for (let dot = path.length; dot > 0 && (dot = path.lastIndexOf(".", dot - 1)) > 0;) {
    if (Object.hasOwn(holder, path.slice(0, dot))) {
      return valueAt(holder[path.slice(0, dot)], path.slice(dot + 1));
    }
  }
}
