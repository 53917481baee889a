// From the first lines of a file to its header, and to where its rows begin.
import { quote } from "../../core/check.ts";
import { largest } from "../../core/numbers.ts";
import { belongsToTable, leadingComments } from "./comments.ts";
import type { Syntax } from "./delimited.ts";
import { detectDialect } from "./dialect.ts";
import { isData, quotesNames, weighHeader } from "./header.ts";
import type { CsvDetails, CsvOptions } from "./options.ts";
import type { Warn } from "./problems.ts";
import {
  type Doubt,
  hasRowNames,
  isQuotedIn,
  quotesHeader,
  type Reading,
  readWith,
  widthOf,
} from "./reading.ts";
import { countLines, offsetAfter, type Splitter, usedWidth, wholeLinesOf } from "./split.ts";

/** How a file is laid out. */
export interface CsvLayout {
  split: Splitter;
  /** Nothing for a table that is drawn. */
  syntax: Syntax | undefined;
  /** Whether a quote might be a stray one, that joins rows. */
  doubtsQuotes: boolean;
  /** Whether some row begins with text that has no quotes, so that needless ones mark a value. */
  hasBareText: boolean;
  /** The names as they are written, blank where there are none. Ragged rows add to them. */
  header: string[];
  /** The offset of the rows in the text, and the number of lines above them. */
  start: number;
  linesBefore: number;
}

/** The best reading of the text from an offset on. */
interface Choice extends Reading {
  start: number;
  /** A guess about the comments above it. */
  remark?: Doubt;
}

/** The dialect is found from this many lines, or fewer if they are very long. */
const SAMPLE_LINES = 1000, SAMPLE_LENGTH = 1 << 20;

/** Reads the top of one file. */
class TopReader {
  readonly #text: string;
  readonly #isLast: boolean;
  readonly #options: CsvOptions;
  readonly doubts: (Doubt & CsvDetails)[] = [];

  constructor(text: string, isLast: boolean, options: CsvOptions) {
    this.#text = text;
    this.#isLast = isLast;
    this.#options = options;
  }

  #lineAt(offset: number): number {
    return countLines(this.#text, offset) + 1;
  }

  #doubt(option: Doubt["option"], offset: number, message: string): void {
    this.doubts.push({ message, option, line: this.#lineAt(offset) });
  }

  #detect(start: number, delimiter: string | undefined, skipRows = this.#options.skipRows): Choice {
    const { header = true } = this.#options,
      end = offsetAfter(this.#text, SAMPLE_LINES, start);
    const head = this.#text.slice(start, end < 0 ? undefined : end);
    const length = wholeLinesOf(head.slice(0, SAMPLE_LENGTH)) || wholeLinesOf(head);
    const isWhole = this.#isLast && start + length === this.#text.length;
    const seeksTitle = (header === true || header === "auto") && skipRows === undefined;
    const options = { ...this.#options, delimiter, skipRows };
    return {
      ...detectDialect({ text: head.slice(0, length), isWhole, seeksTitle, options }),
      start,
    };
  }

  /** The dialect of what follows any comments. A line such as `#,name` is none. */
  #belowComments(start: number, delimiter: string | undefined): Choice {
    const { skipRows, comment, header } = this.#options, text = this.#text.slice(start);
    const { end, last, count } = leadingComments(
      skipRows === undefined && comment === undefined ? text : "",
    );
    const below = this.#detect(start + end, delimiter);
    if (count === 0) return below;
    const belongs = belongsToTable(text.slice(last, end), count, below);
    const hasNoHeader = header === false || typeof header === "object";
    const isRow = (line: string) =>
      belongsToTable(line, 1, below) ||
      (hasNoHeader && readWith(below.split, line).rows[0]?.fields.length > 1);
    const isData = belongs &&
      (below.rows.length === 0 ||
        text.slice(0, last).split(/[\r\n]+/).every((line) =>
          !line.trim() || (!/^[#%/]+ /.test(line) && isRow(`${line}\n`))
        ));
    const chosen = !belongs ? below : this.#detect(isData ? start : start + last, delimiter);
    const message = chosen.start > start
      ? `The comments above line ${
        this.#lineAt(chosen.start)
      } were skipped: set "comment", or "skipRows" to say where the header is`
      : /^#\s+\w/.test(text) &&
        weighHeader(chosen.rows[0]?.fields ?? [], below.rows.map(({ fields }) => fields)).names ===
          0 &&
        'The first line begins with "#" and was read as the header: set "comment" if it is none';
    return message ? { ...chosen, remark: { message, option: "comment" } } : chosen;
  }

  /** The best reading. Where the first line is said to have the names and has as many fields as the rest, it has them. */
  #choose(top: number, delimiter: string | undefined, saysNames: boolean): Choice {
    const found = this.#belowComments(top, delimiter);
    if (!saysNames || (found.start === top && found.titleRows === 0 && !found.remark)) return found;
    const [first] = readWith(found.split, this.#text.slice(top, found.start) + found.text).rows;
    const count = found.syntax ? first?.fields.length : usedWidth(first?.fields ?? []);
    return count === widthOf(found) ? this.#detect(top, delimiter, 0) : found;
  }

  /** Whether the first row is data, which only `header: "auto"` acts on. */
  #isHeaderless(first: string[], below: string[][], offset: number): boolean {
    const { header } = this.#options;
    const { data, names } = below.length > 0
      ? weighHeader(first, below)
      : { data: first.every(isData) ? first : [], names: 0 };
    if (data.length <= names) return false;
    const keeps = header === "auto" && names === 0;
    this.#doubt(
      "header",
      offset,
      keeps
        ? `The first row looks like data, such as ${
          quote(data[0])
        }, and was kept as a row: set "header" to true if it has the names`
        : `The header looks like data, such as ${
          quote(data[0])
        }: set "header" to false if the file has none`,
    );
    return keeps;
  }

  #names(choice: Choice, first: string[], below: string[][], offset: number): string[] {
    const names = first.map((name) => name.trim());
    if (this.#options.ragged !== true && hasRowNames(choice)) {
      this.#doubt(
        "ragged",
        offset,
        'The header is one field short, so the first column was left without a name: set "ragged" if it is the last',
      );
      return ["", ...names];
    }
    if (
      !this.#options.ragged && below.length > 0 &&
      below.every((fields) => fields.length === names.length + 1 && fields.at(-1) === "")
    ) {
      this.#doubt(
        "ragged",
        offset,
        'Each row ends in a delimiter that the header lacks, which was ignored: set "ragged" to allow that',
      );
    }
    return names;
  }

  /** The layout, unless the text ends before the header does. */
  read(top: number, declared: string | undefined): CsvLayout | undefined {
    const { header, delimiter = declared } = this.#options;
    const saysNames = header === true ||
      ((header ?? "auto") === "auto" &&
        quotesNames(this.#text.slice(top, top + SAMPLE_LENGTH), header === undefined));
    const choice = this.#choose(top, delimiter, saysNames);
    const { split, syntax, rows, titleRows, fault } = choice, row = rows.at(titleRows);
    const offset = choice.start + (row?.start ?? 0);
    for (const { option, message } of [choice.remark ?? [], choice.doubts].flat()) {
      this.#doubt(option, offset, message);
    }
    if (!row && !this.#isLast && this.#text.length < SAMPLE_LENGTH && !fault) return undefined;
    const [first = [], ...below] = rows.slice(titleRows).map(({ fields }) => fields);
    const doubtsQuotes = !!syntax?.quote && this.#options.quote === undefined &&
      !quotesHeader(choice);
    const hasBareText = rows.slice(titleRows + 1).some((row) =>
      row.fields[0] > "9" && !isQuotedIn(choice, row, 0)
    );
    const from = (offset: number, header: string[]) => {
      const start = choice.start + offset;
      return {
        split,
        syntax,
        doubtsQuotes,
        hasBareText,
        header,
        start,
        linesBefore: countLines(this.#text, start),
      };
    };
    const unnamed = () => new Array<string>(largest([first, ...below], usedWidth)).fill("");
    if (header === false || typeof header === "object") {
      return from(0, header ? [...header] : unnamed());
    }
    if (!row) return from(0, []);
    if (titleRows > 0) {
      this.#doubt(
        "skipRows",
        offset,
        `What stands above line ${
          this.#lineAt(offset)
        } was taken for a title and skipped: set "skipRows" to say where the header is`,
      );
    }
    if (!saysNames && !hasRowNames(choice) && this.#isHeaderless(first, below, offset)) {
      return from(row.start, unnamed());
    }
    return from(row.end, this.#names(choice, first, below, offset));
  }
}

/** The delimiter that a `sep=` line names. In quotes that may be a name, unless the text bears it out. */
function declaredDelimiter(text: string): string | undefined {
  const [line, mark, delimiter] = /^("?)sep=([^"\r\n])"?[,;\t]*[\r\n]/i.exec(text) ?? [];
  const isName = mark && !text.slice(line!.length).replace(/"[^"]*"/g, "").includes(delimiter!);
  return isName ? undefined : delimiter;
}

/** The layout of a file that begins so, once there is enough of it. `hurry` makes do with two lines. */
export function layoutOf(
  text: string,
  isLast: boolean,
  hurry: boolean,
  options: CsvOptions,
  warn: Warn,
): CsvLayout | undefined {
  const marks = /^\ufeff*/.exec(text)![0].length;
  const declared = declaredDelimiter(text.slice(marks, marks + SAMPLE_LENGTH));
  const skipped = (options.skipRows ?? 0) + (declared ? 1 : 0),
    found = offsetAfter(text, skipped, marks);
  const top = found < 0 ? text.length : found, body = top + leadingComments(text.slice(top)).end;
  // One more line must have begun, or a CR at the end might yet become a CRLF.
  const isEnough = offsetAfter(text, hurry ? 2 : SAMPLE_LINES + 1, body) >= 0 ||
    (text.length - body > SAMPLE_LENGTH && offsetAfter(text, 1, body) >= 0);
  if (!isLast && !isEnough) return undefined;
  if (/^\s*```/.test(text.slice(top, top + 1000))) {
    throw new SyntaxError(
      `Cannot read CSV: line ${
        skipped + 1
      } is a Markdown code fence: remove it, and the one at the end`,
    );
  }
  const reader = new TopReader(text, isLast, options), layout = reader.read(top, declared);
  if (layout) reader.doubts.forEach((doubt) => warn(doubt.message, doubt));
  return layout;
}
