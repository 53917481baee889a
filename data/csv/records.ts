// From text to a header and records, with the same result however the text is chunked.
import { countOf } from "../../core/numbers.ts";
import { commentMarkOf } from "./comments.ts";
import { aboveFooter, footerStart } from "./footer.ts";
import { HEAD_LENGTH, refuseYaml } from "./formats.ts";
import { type CsvLayout, layoutOf } from "./layout.ts";
import { type CsvDetails, type CsvOptions, MAX_INPUT } from "./options.ts";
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
  /** The lines above the offset `#counted` in `pending`. */
  #linesBefore = 0;
  #counted = 0;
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
    const passed = this.pending.slice(this.#counted, this.#offset);
    this.#linesBefore += countLines(passed, passed.length);
    this.#counted = this.#offset;
    return this.#linesBefore + 1;
  }

  /** Whether that record begins with a quote, in a file that does not quote all text. */
  get isSetInQuotes(): boolean {
    return this.layout!.hasBareText && this.pending[this.#offset] === this.layout!.syntax?.quote;
  }

  /** An error in the record that is being accepted. */
  failure(reason: string, option: CsvDetails["option"]): SyntaxError {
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
    const { skipFooter, delimiter, skipRows } = this.#options;
    const top = isLast && skipFooter ? aboveFooter(this.pending, skipFooter) : this.pending;
    const hasEnough = isLast || hurry || top.length > HEAD_LENGTH;
    if (hasEnough && (delimiter ?? skipRows) === undefined) refuseYaml(top);
    this.layout = layoutOf(top, isLast, hurry, this.#options, this.#warn);
    if (!this.layout) return false;
    [this.pending, this.#linesBefore] = [
      this.pending.slice(this.layout.start),
      this.layout.linesBefore,
    ];
    return true;
  }

  /** Whether a record is a row of the table. */
  #isRow(fields: string[], start: number, isLast: boolean): boolean {
    if (usedWidth(fields) > 0) return true;
    const { header, syntax } = this.layout!, text = this.pending;
    // The line feed that is added after the last line is none of the file's.
    if (this.#options.emptyRows === "keep") return !isLast || start < text.length - 1;
    // In a table of one column, a pair of quotes is a row whose value is missing.
    return header.length === 1 && fields.length === 1 && text[start] === syntax?.quote;
  }

  /** The pending text, less the rows that may yet turn out to be the footer. */
  #readable(isLast: boolean): string {
    const text = this.pending, { skipFooter } = this.#options;
    if (!skipFooter) return text;
    const isRow = (fields: string[], start: number) => this.#isRow(fields, start, isLast);
    const end = footerStart(text, skipFooter, isLast, this.layout!.split, isRow);
    // A splitter takes a CR for a line end only once it sees what follows.
    return text.slice(0, end) + (text[end - 1] === "\r" ? " " : "");
  }

  #readRecords(isLast: boolean): void {
    this.#feed = -1;
    const { end, fault } = this.layout!.split(this.#readable(isLast), (fields, start, end) => {
      this.#offset = start;
      if (this.#isRow(fields, start, isLast)) this.#readRecord(fields, start, end);
    }, this.skims);
    if (fault && (isLast || !fault.unclosed)) {
      const reason = fault.unclosed ? "" : ", or that has text after its closing quote";
      this.#offset = fault.at;
      throw this.failure(
        `has a quote that is not closed${reason}: mend it, or set "quote" to false or "quoteEscape"`,
        "quote",
      );
    }
    this.#offset = end;
    this.#linesBefore = this.line - 1;
    [this.pending, this.#offset, this.#counted] = [this.pending.slice(end), 0, 0];
  }

  #warnOnce(kind: string, option: CsvDetails["option"], message: () => string): void {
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
      { header, syntax, doubtsQuotes } = this.layout!,
      { ragged } = this.#options,
      text = this.pending;
    const mark = this.#options.comment === undefined &&
      commentMarkOf(text, start, end, fields.length === header.length);
    if (mark) {
      const what = `looks like a comment: set "comment" to "${mark}" to skip such lines`;
      if (width > header.length && !ragged) throw this.failure(what, "comment");
      this.#warnOnce("comment", "comment", () => `${what}, or to false if they are data`);
    }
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
      fields.length < header.length && width > 0 && ragged !== true && !mark &&
      fields.length < usedWidth(header)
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
    const isTall = doubtsQuotes && this.#hasFeedIn(start, end - 1);
    if (isTall && swallowsRows(text.slice(start, end), syntax!.delimiter, header.length)) {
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
