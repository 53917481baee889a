// JSON values one after another, as they arrive. A line that is no JSON is skipped.
import { parseJson } from "./json.ts";
import type { Warn } from "./report.ts";

/** So many bad lines are named. The rest are counted. */
const NAMED_LINES = 5;
/** The most characters of one value. */
const LONGEST = 1 << 27;

/** Takes text in pieces, and gives the values that each piece completes. */
export class JsonLines {
  readonly #warn: Warn;
  #pending = "";
  /** The lines of an indented value that has not ended. */
  #held: string[] = [];
  #heldLength = 0;
  #line = 1;
  #skipped = 0;
  #firstError: SyntaxError | undefined;
  #hasValues = false;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  #parse(text: string, lines: number, values: unknown[]): void {
    try {
      // Files that were joined each bring their byte-order mark, which the parser takes for a space.
      const found = parseJson(text, this.#line, false, this.#warn);
      // `2024-01-05` and `404 500` are text, though they read as numbers in a row.
      if (found.length > 1 && found.some((value) => typeof value === "number")) {
        throw new SyntaxError(`line ${this.#line} is not valid JSON`);
      }
      for (const value of found) values.push(value);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.#firstError ??= error;
      if (++this.#skipped <= NAMED_LINES) this.#warn(`${error.message}; it was skipped`);
    }
    this.#line += lines;
  }

  #release(values: unknown[]): void {
    if (this.#held.length > 0) this.#parse(this.#held.join("\n"), this.#held.length, values);
    [this.#held, this.#heldLength] = [[], 0];
  }

  #take(line: string, values: unknown[]): void {
    // A record at the edge shows that the lone bracket before it was a bad line.
    if (this.#held[0]?.[0] === "{" && line[0] === "{") this.#release(values);
    if (this.#held.length === 0 && !/^[{[]\s*$/.test(line)) return this.#parse(line, 1, values);
    this.#held.push(line);
    this.#heldLength += line.length;
    // An indented value ends with a bracket at the edge.
    if (/^[}\]]/.test(line)) this.#release(values);
  }

  /** The values that end in a further piece of the text. */
  push(text: string, isLast = false): unknown[] {
    const values: unknown[] = [], lines = text.split(text.includes("\n") ? "\n" : /\r(?!$)/);
    lines[0] = this.#pending + lines[0];
    this.#pending = isLast ? "" : lines.pop()!;
    for (const line of lines) this.#take(line, values);
    if (this.#pending.length + this.#heldLength > LONGEST) {
      throw new RangeError(`line ${this.#line} begins a value of over 128 MiB, which is the limit`);
    }
    if (isLast) this.#release(values);
    this.#hasValues ||= values.length > 0;
    if (isLast && this.#firstError && !this.#hasValues) throw new Error("no line of it is JSON");
    if (isLast && this.#skipped > NAMED_LINES) {
      this.#warn(`${this.#skipped} lines in all are not valid JSON, and were skipped`);
    }
    return values;
  }
}

/** Whether most lines of a text are each a JSON object, as in a log with some plain text in it. */
export function isMostlyRecords(text: string): boolean {
  const lines = text.slice(0, 1 << 16).split(/[\r\n]+/).filter((line) => line.trim()).slice(0, 200);
  const records = lines.filter((line) => {
    try {
      return /^\{\s*"/.test(line) && parseJson(line).length === 1;
    } catch {
      return false;
    }
  });
  // Lines inside a document are indented, or end in commas, or close it.
  const isDocument = /^\s*(\[|\{\s*)$|^[[{].*[[,]\s*$/.test(lines[0] ?? "") &&
    /^\s*[\]}]/.test(lines.at(-1)!);
  const isLed = records.length > 1 && records.length * 10 >= lines.length;
  return !isDocument && records.length > 0 && (isLed || 2 * records.length >= lines.length);
}
