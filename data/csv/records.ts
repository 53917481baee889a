// From text to a header and records, with the same result however the text is chunked.
import { countOf } from "../../core/numbers.ts";
import { type CsvLayout, layoutOf } from "./layout.ts";
import { type CsvCause, type CsvOptions, MAX_INPUT } from "./options.ts";
import { csvError, type Warn } from "./problems.ts";
import { swallowsRows } from "./reading.ts";
import { countLines, usedWidth } from "./split.ts";

/** Reads records, and hands each that is not blank to `accept`. */
export class RecordReader {
  /** Known once the first lines have come. */
  layout: CsvLayout | undefined;
  /** The text that no whole record has taken yet. */
  pending = "";
  /** The usual number of fields, if only as much is to be read as it takes to count and check the rows. */
  skims: number | undefined;
  readonly #options: CsvOptions;
  readonly #warn: Warn;
  readonly #accept: (fields: string[]) => void;
  /** Text that was not enough is tried again once it has doubled, which keeps the work linear. */
  #retryAt = 0;
  readonly #warnedOf = new Set<string>();
  #linesBefore = 0;
  /** The offset in `pending` of the record that is being accepted. */
  #offset = 0;
  /** The offset of the next line feed. */
  #feed = -1;

  /** With a `layout`, the text begins with a record. */
  constructor(
    options: CsvOptions,
    warn: Warn,
    accept: (fields: string[]) => void,
    layout?: CsvLayout,
  ) {
    this.#options = options;
    this.#warn = warn;
    this.#accept = accept;
    this.layout = layout;
    this.#linesBefore = layout?.linesBefore ?? 0;
  }

  /** The line on which the record that is being accepted begins. */
  get line(): number {
    return this.#linesBefore + countLines(this.pending, this.#offset) + 1;
  }

  /** An error in the record that is being accepted. */
  failure(reason: string, option: CsvCause["option"]): SyntaxError {
    const { line } = this;
    return csvError(`line ${line} ${reason}`, { option, line });
  }

  /** Reads on. `hurry` reads all that it can now, and decides on the dialect from few lines. */
  push(text: string, isLast: boolean, hurry = false): void {
    this.pending += text;
    if (isLast) this.pending += "\n";
    else if (this.pending.length < this.#retryAt && !hurry) return;
    if (this.layout || this.#begin(isLast, hurry)) this.#readRecords(isLast);
    this.#retryAt = 2 * this.pending.length;
    if (this.pending.length > MAX_INPUT) {
      throw this.failure(
        "begins a record of more than 256 MiB, or a quote that is not closed",
        "quote",
      );
    }
  }

  #begin(isLast: boolean, hurry: boolean): boolean {
    this.layout = layoutOf(this.pending, isLast, hurry, this.#options, this.#warn);
    if (!this.layout) return false;
    [this.pending, this.#linesBefore] = [
      this.pending.slice(this.layout.start),
      this.layout.linesBefore,
    ];
    return true;
  }

  #readRecords(isLast: boolean): void {
    const text = this.pending;
    this.#feed = -1;
    const { end, fault } = this.layout!.split(text, (fields, start, end) => {
      this.#offset = start;
      this.#readRecord(fields, start, end);
    }, this.skims);
    if (fault && (isLast || !fault.unclosed)) {
      const reason = fault.unclosed ? "" : ", or that has text after its closing quote";
      this.#offset = fault.at;
      throw this.failure(
        `has a quote that is not closed${reason}: mend it, or set "quote" to false or "quoteEscape"`,
        "quote",
      );
    }
    this.#linesBefore += countLines(text, end);
    [this.pending, this.#offset] = [text.slice(end), 0];
  }

  #warnOnce(kind: string, option: CsvCause["option"], message: () => string): void {
    if (this.#warnedOf.has(kind)) return;
    this.#warnedOf.add(kind);
    const { line } = this;
    this.#warn(`Line ${line} ${message()}`, { option, line });
  }

  #hasFeedIn(start: number, end: number): boolean {
    if (this.#feed < start) this.#feed = (this.pending.indexOf("\n", start) + 1 || Infinity) - 1;
    return this.#feed < end;
  }

  #readRecord(fields: string[], start: number, end: number): void {
    const width = usedWidth(fields),
      { header, syntax } = this.layout!,
      { ragged } = this.#options,
      text = this.pending;
    // In a table of one column, a pair of quotes is a row whose value is missing.
    if (
      width === 0 && (header.length !== 1 || fields.length > 1 || text[start] !== syntax?.quote)
    ) return;
    if (width > header.length) {
      const what = `has ${countOf(width, "field")} where the header has ${header.length}`;
      if (!ragged) {
        throw this.failure(
          `${what}: set "ragged" to true to add columns, or check its quotes, "delimiter" and "skipRows"`,
          "ragged",
        );
      }
      if (ragged === "warn") {
        this.#warnOnce(
          "long",
          "ragged",
          () => `${what}, so columns were added: set "ragged" to true to allow that`,
        );
      }
      while (header.length < width) header.push("");
    } else if (
      fields.length < header.length && ragged !== true && fields.length < usedWidth(header)
    ) {
      this.#warnOnce(
        "short",
        "ragged",
        () =>
          `has ${countOf(fields.length, "field")} where the header has ${
            usedWidth(header)
          }: the rest were read as missing; set "ragged" to true to allow that`,
      );
    }
    const isTall = syntax?.quote && this.#options.quote === undefined &&
      this.#hasFeedIn(start, end - 1);
    if (isTall && swallowsRows(text.slice(start, end), syntax.delimiter, header.length)) {
      this.#warnOnce(
        "tall",
        "quote",
        () =>
          'has a quote that joins what look like several rows: set "quote" to false if it is text',
      );
    }
    this.#accept(fields);
  }
}
