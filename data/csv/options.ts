import {
  arrayOf,
  BOOLEAN,
  either,
  FUNCTION,
  INDEX,
  oneOf,
  recordOf,
  type Rule,
  type Rules,
  STRING,
} from "../../core/check.ts";

/** The type of a column. */
export type CsvType = "string" | "number" | "boolean" | "date";

/** Options for reading CSV. Whatever is left out is detected. */
export interface CsvOptions {
  /** What separates the fields. `"whitespace"` reads aligned columns, or runs of spaces. */
  delimiter?: string;
  /** The character around a field that holds a delimiter, or `false` if the file has none. */
  quote?: string | false;
  /** What stands before a quote inside quotes: the quote again, `"\\"`, or with `false` nothing. */
  quoteEscape?: string | false;
  /** Lines that begin with this are skipped, wherever they stand. With `false`, no line is a comment. */
  comment?: string | false;
  /** Adds columns for rows that are too long, which are otherwise an error. `"warn"` also says so. */
  ragged?: boolean | "warn";
  /** Takes off the `'` that writing puts before a formula. */
  unescapeFormulas?: boolean;
  /** A label that `TextDecoder` knows. A byte-order mark beats it. */
  encoding?: string;
  /** For a file with no header row: `false`, or the names of its columns. `"auto"` keeps a first row that looks like data. */
  header?: boolean | "auto" | readonly string[];
  /** The lines above the header. Given, even as 0, it turns the search for a title off. */
  skipRows?: number;
  /** The rows to drop at the end, such as totals and notes. They need not fit the table. */
  skipFooter?: number;
  /** `"keep"` keeps blank lines and rows with no value, as rows of `null`. Defaults to `"drop"`. */
  emptyRows?: "drop" | "keep";
  /** The decimal mark. The other one then separates thousands. */
  decimal?: "." | ",";
  /** Whether the day or the month comes first in `03/04/2020`. */
  dateOrder?: "dmy" | "mdy";
  /** Cells that are `null` in every column, in place of `NA` and the like. An empty cell always is. */
  missing?: string | readonly string[];
  /** One type for every column, or types by name. A cell that does not fit is an error. */
  types?: CsvType | Readonly<Record<string, CsvType>>;
  /** Hears of each reading that is a guess. Defaults to writing a line on stderr. */
  onWarning?(message: string, cause: CsvDetails): void;
}

/** What a warning is about. A `SyntaxError` of the reader has these fields too. */
export interface CsvDetails {
  /** The option that would settle it, if one would. */
  option: Exclude<keyof CsvOptions, "onWarning"> | undefined;
  /** The line of the file, from 1, if it is about one. */
  line: number | undefined;
}

/** Options for writing CSV. */
export interface CsvWriteOptions {
  /** Defaults to a comma. */
  delimiter?: string;
  /** `false` for no header row, or other names for the columns. */
  header?: boolean | readonly string[];
  /** The decimal mark. Defaults to `"."`. */
  decimal?: "." | ",";
  /** Written for `null`. Defaults to nothing. */
  missing?: string;
  /** Starts with a byte-order mark, without which Excel does not read UTF-8. */
  bom?: boolean;
  /** `false` leaves text that begins with `=`, `+`, `-` or `@` without its guarding `'`. */
  escapeFormulas?: boolean;
}

const TYPE = oneOf("string", "number", "boolean", "date");
const ENCODING: Rule = {
  ...STRING,
  expects: 'an encoding, such as "utf-8", "windows-1252" or "shift_jis"',
  allows(label: string) {
    try {
      return !!new TextDecoder(label);
    } catch {
      return false;
    }
  },
};
const CHARACTER = either(
  { ...STRING, expects: "one character", allows: (text: string) => /^\S$/.test(text) },
  oneOf(false),
);
const SHARED_RULES = {
  delimiter: {
    ...STRING,
    expects: "text with no quote or line break",
    allows: (text: string) => /^[^"\r\n\ufeff]+$/.test(text),
  },
  header: either(BOOLEAN, arrayOf(STRING)),
  decimal: oneOf(".", ","),
};

/** The rules of {@link CsvOptions}. */
export const READ_RULES: Rules<CsvOptions> = {
  ...SHARED_RULES,
  header: either(SHARED_RULES.header, oneOf("auto")),
  quote: CHARACTER,
  quoteEscape: CHARACTER,
  comment: either({
    ...STRING,
    expects: "text with no line break",
    allows: (text: string) => /^[^\r\n]+$/.test(text),
  }, oneOf(false)),
  ragged: oneOf(true, false, "warn"),
  unescapeFormulas: BOOLEAN,
  encoding: ENCODING,
  skipRows: INDEX,
  skipFooter: INDEX,
  emptyRows: oneOf("drop", "keep"),
  dateOrder: oneOf("dmy", "mdy"),
  missing: either(STRING, arrayOf(STRING)),
  types: either(TYPE, recordOf(TYPE)),
  onWarning: FUNCTION,
};

/** The rules of {@link CsvWriteOptions}. */
export const WRITE_RULES: Rules<CsvWriteOptions> = {
  ...SHARED_RULES,
  missing: STRING,
  bom: BOOLEAN,
  escapeFormulas: BOOLEAN,
};

/** The most that is read into one table, in bytes. */
export const MAX_INPUT = 256 * 1024 * 1024;

/** Throws if there is too much for one table. */
export function checkSize(size: number): void {
  if (size > MAX_INPUT) {
    throw new RangeError(
      "Cannot read CSV: it is larger than 256 MiB; use streamCsv() or openCsv()",
    );
  }
}
