// From text to a header and records, with the same result however the text is chunked.
import { quote } from "../../core/check.ts";
import { countOf } from "../../core/numbers.ts";
import { detectDialect, type Dialect, isData } from "./dialect.ts";
import { type CsvOptions, MAX_INPUT } from "./options.ts";
import { countLines, linesOf, tidy, tokenize, usedWidth } from "./tokenize.ts";

/** The dialect is found from this many lines, or fewer if they are very long. */
const SAMPLE_LINES = 100, SAMPLE_LENGTH = 1 << 20;

/** The offset after so many lines, or -1 if there are fewer. */
function offsetAfter(text: string, lines: number): number {
  const ending = /\r\n?|\n/g;
  for (let line = 0; line < lines; line++) if (!ending.test(text)) return -1;
  return ending.lastIndex;
}

/** Reads records, and hands each that is not blank to `accept`. */
export class RecordReader {
  /** The names of the columns as they are written, once they are known. */
  header: string[] | undefined;
  dialect: Dialect | undefined;
  readonly #options: CsvOptions;
  readonly #warn: (message: string) => void;
  readonly #accept: (fields: string[]) => void;
  #pending = "";
  /** Text that was not enough is tried again once it has doubled, which keeps the work linear. */
  #retryAt = 0;
  #titleRows = 0;
  /** In a file of CRLF or CR lines, the breaks inside quotes are of that kind too. */
  #usesReturns = false;
  #warnedOfShortRow = false;
  #linesBefore = 0;
  #batch: string[][] = [];
  #position = 0;

  constructor(
    options: CsvOptions,
    warn: (message: string) => void,
    accept: (fields: string[]) => void,
  ) {
    this.#options = options;
    this.#warn = warn;
    this.#accept = accept;
  }

  /** The line on which the record that is being accepted begins. */
  get line(): number {
    return this.#linesBefore + linesOf(this.#batch.slice(0, this.#position)) + 1;
  }

  /** An error in the record that is being accepted. */
  failure(reason: string, line: number = this.line): SyntaxError {
    return new SyntaxError(`Cannot read CSV: line ${line} ${reason}`);
  }

  /** Reads on. `hurry` decides on the dialect from however few lines there are. */
  push(text: string, isLast: boolean, hurry = false): void {
    this.#pending += text;
    if (isLast) this.#pending += "\n";
    else if (this.#pending.length < this.#retryAt && !hurry) return;
    if (this.dialect || this.#begin(isLast, hurry)) this.#readRecords(isLast);
    this.#retryAt = 2 * this.#pending.length;
    if (this.#pending.length > MAX_INPUT) {
      throw this.failure("begins a record of more than 256 MiB, or a quote that is not closed");
    }
  }

  #begin(isLast: boolean, hurry: boolean): boolean {
    const { skipRows, header = true } = this.#options;
    const whole = this.#pending.replace(/^\ufeff+/, "");
    const declared = /^"?sep=([^"\r\n])"?[,;\t]*[\r\n]/i.exec(whole)?.[1];
    const skipped = (skipRows ?? 0) + (declared ? 1 : 0), start = offsetAfter(whole, skipped);
    const text = start < 0 ? "" : whole.slice(start), head = text.slice(0, SAMPLE_LENGTH);
    // One more line must have begun, or a CR at the end might yet become a CRLF.
    const isEnough = offsetAfter(head, SAMPLE_LINES + 1) >= 0 || head.length < text.length;
    if (!isLast && !isEnough && !(hurry && offsetAfter(head, 2) >= 0)) return false;
    if (/^\s*```/.test(head)) {
      throw this.failure(
        "is a Markdown code fence: remove it, and the one at the end",
        skipped + 1,
      );
    }
    const end = offsetAfter(head, SAMPLE_LINES);
    const sample = head.slice(
      0,
      end >= 0 ? end : Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1 || undefined,
    ) + "\n";
    this.dialect = detectDialect(
      sample,
      this.#options.delimiter ?? declared,
      header === true && skipRows === undefined,
    );
    this.#titleRows = this.dialect.titleRows;
    this.#usesReturns = /^[^\r\n]*\r/.test(sample.replace(/"[^"]*"/g, ""));
    if (header !== true) {
      this.header = header ? [...header] : new Array<string>(this.dialect.width).fill("");
    }
    [this.#pending, this.#linesBefore] = [text, skipped];
    return true;
  }

  #readRecords(isLast: boolean): void {
    const { delimiter } = this.dialect!, pending = this.#pending;
    let end = pending.lastIndexOf("\n") + 1;
    end += pending.slice(end, isLast ? undefined : -1).lastIndexOf("\r") + 1;
    const lines = pending.slice(0, end),
      text = tidy(this.#usesReturns ? lines.replace(/\r\n?/g, "\n") : lines, delimiter);
    const { records, fault } = tokenize(text, delimiter);
    this.#batch = records;
    for (this.#position = 0; this.#position < records.length; this.#position++) {
      this.#readRecord(records[this.#position]);
    }
    if (fault && (isLast || !fault.unclosed)) {
      const reason = fault.unclosed ? "" : ", or that has text after its closing quote";
      throw this.failure(
        `has a quote that is not closed${reason}`,
        this.#linesBefore + fault.linesBefore + 1,
      );
    }
    const done = fault ? linesOf(records) : countLines(text);
    let open = fault ? 0 : text.length;
    for (let line = 0; fault && line < done; line++) open = text.indexOf("\n", open) + 1;
    this.#pending = text.slice(open) + pending.slice(end);
    this.#linesBefore += done;
    this.#batch = [];
  }

  #readRecord(fields: string[]): void {
    const width = usedWidth(fields), { header } = this;
    if (width === 0) return;
    if (!header) return this.#readHeader(fields);
    if (width > header.length) {
      throw this.failure(
        `has ${
          countOf(width, "field")
        } where the header has ${header.length}: check its quotes, or set "delimiter" or "skipRows"`,
      );
    }
    if (
      fields.length < header.length && !this.#warnedOfShortRow && fields.length < usedWidth(header)
    ) {
      this.#warnedOfShortRow = true;
      this.#warn(
        `Line ${this.line} has ${countOf(fields.length, "field")} where the header has ${
          usedWidth(header)
        }: the rest were read as missing`,
      );
    }
    this.#accept(fields);
  }

  #readHeader(fields: string[]): void {
    if (this.#titleRows-- > 0) return;
    this.header = fields.map((name) => name.trim());
    if (this.dialect!.titleRows > 0) {
      this.#warn(
        `What stands above line ${this.line} was taken for a title and skipped: set "skipRows" to say where the header is`,
      );
    } else if (this.#options.header === undefined && this.header.every(isData)) {
      this.#warn(
        `The header looks like data, such as ${
          quote(fields[0])
        }: set "header" to false if the file has none`,
      );
    }
  }
}
