// The first lines of a file, split in one way or another.
import { isBlankish } from "./column_type.ts";
import { delimitedSplitter, quotedFields, type Syntax } from "./delimited.ts";
import { isData } from "./header.ts";
import type { CsvDetails, CsvOptions } from "./options.ts";
import { countSettingRows, countTitleRows } from "./preamble.ts";
import { offsetAfter, type SplitResult, type Splitter, usedWidth } from "./split.ts";

/** A record of the sample that is not blank. */
export interface SampleRow {
  fields: string[];
  start: number;
  end: number;
  followsBlank: boolean;
  /** Which fields stood in quotes, once that has been asked. */
  quoted?: boolean[];
}

/** A guess, and the option that settles it. */
export interface Doubt {
  message: string;
  option: CsvDetails["option"];
}

/** A sample, split one way. */
export interface Reading {
  text: string;
  split: Splitter;
  /** Nothing for a table that is drawn. */
  syntax?: Syntax;
  rows: SampleRow[];
  /** How many rows stand above the header. */
  titleRows: number;
  fault: SplitResult["fault"];
  /** Whether a quote joins what look like several rows. */
  swallows: boolean;
  /** Whether it is a table of several columns, with even rows and sound quotes. */
  isClean: boolean;
  /** What its assumptions take from its score. */
  cost: number;
  /** What must be said if it is chosen. */
  doubts: Doubt[];
}

/** The first lines of a file, and what is known beforehand. */
export interface Sample {
  text: string;
  /** Whether the file ends here. */
  isWhole: boolean;
  seeksTitle: boolean;
  options: Pick<CsvOptions, "delimiter" | "quote" | "quoteEscape" | "comment" | "skipRows">;
}

/** The usual delimiters. A comma comes last, and so loses a tie: it is the likeliest to be part of a value. */
export const DELIMITERS = ["\t", ";", "|", ","];
/** A title is sought in this many rows. */
const TITLE_ROWS = 100;

/** Splits a text, and leaves out its blank records. */
export function readWith(split: Splitter, text: string): Reading {
  const rows: SampleRow[] = [];
  let followsBlank = false;
  const { fault } = split(text, (fields, start, end) => {
    const isBlank = usedWidth(fields) === 0;
    if (!isBlank) rows.push({ fields, start, end, followsBlank });
    followsBlank = isBlank;
  });
  const facts = { titleRows: 0, swallows: false, isClean: false, cost: 0, doubts: [] };
  return { text, split, rows, fault, ...facts };
}

/** The number of fields in the header. */
export const widthOf = ({ rows, titleRows }: Reading) => rows[titleRows]?.fields.length ?? 0;
/** The rows below the header. */
export const bodyOf = ({ rows, titleRows }: Reading) =>
  rows.slice(titleRows + 1).map(({ fields }) => fields);

/** A reading that rests on one more assumption. */
export function assuming(reading: Reading, cost: number, ...doubts: Doubt[]): Reading {
  return { ...reading, cost: reading.cost + cost, doubts: [...reading.doubts, ...doubts] };
}

/** Whether the field at an index of a row stood in quotes. */
export function isQuotedIn({ text, syntax }: Reading, row: SampleRow, index: number): boolean {
  row.quoted ??= syntax ? quotedFields(syntax, text.slice(row.start, row.end)) : [];
  return row.quoted[index] === true;
}

/** Whether every name is quoted. What writes those leaves no stray quote in a row. */
export function quotesHeader(reading: Reading): boolean {
  const header = reading.rows[reading.titleRows];
  return !!header?.fields.every((_, index) => isQuotedIn(reading, header, index));
}

/** Whether every row has one field more than the header, as under R's row names. */
export function hasRowNames(reading: Reading): boolean {
  const body = bodyOf(reading), width = widthOf(reading);
  return width > 1 && body.length > 1 && body.every((fields) => fields.length === width + 1) &&
    body.some((fields) => fields[width] !== "");
}

/** Whether each row has the header's fields. */
function isEven(reading: Reading): boolean {
  const width = widthOf(reading), used = usedWidth(reading.rows[reading.titleRows]?.fields ?? []);
  return width > 1 && (hasRowNames(reading) ||
    bodyOf(reading).every((fields) => usedWidth(fields) <= width && fields.length >= used));
}

/** Whether the lines of a record would each be a row, had a stray quote not joined them. */
export function swallowsRows(record: string, delimiter: string, width: number): boolean {
  const lines = record.trimEnd().split(/\r\n?|\n/).map((line) => line.split(delimiter));
  const isTabbed = delimiter === "\t";
  const fits = ({ length }: string[], at: number) =>
    length === width || (isTabbed && length < width && at > 0 && at < lines.length - 1);
  if (!delimiter || width < 2 || lines.length < 2 || !lines.every(fits)) return false;
  // A comma that is punctuation has a space after it, unlike those between the fields.
  const spacings = new Set(lines.flatMap((fields) => fields.slice(1).map((one) => one[0] === " ")));
  if (!isTabbed && spacings.size > 1) return false;
  const kinds = Array.from({ length: width }, (_, at) => {
    const cells = lines.map((fields) => fields[at]?.trim() ?? "").filter((one) => !isBlankish(one));
    const numbers = cells.filter(isData).length;
    return numbers > 0 && numbers < cells.length ? "mixed" : numbers > 1 ? "data" : "text";
  });
  const isIndented = lines.some(([first], at) => at > 0 && first === "" && lines[0][0] !== "");
  return kinds.includes("data") || (isTabbed && !isIndented && !kinds.includes("mixed"));
}

/** Splits one sample in any way that is asked for. */
export class Sampler {
  readonly sample: Sample;
  readonly usual: Syntax;

  constructor(sample: Sample) {
    const { quote = '"', quoteEscape = quote } = sample.options;
    const comment = sample.options.comment || undefined;
    const usesReturns = /^[^\r\n]*\r/.test(sample.text.slice(0, 1 << 16).replace(/"[^"]*"/g, ""));
    this.sample = sample;
    this.usual = { delimiter: "", quote, escape: quoteEscape, comment, usesReturns };
  }

  read(changes: Partial<Syntax>): Reading {
    const { text, isWhole, seeksTitle } = this.sample, syntax = { ...this.usual, ...changes };
    const reading = readWith(delimitedSplitter(syntax), text), { rows } = reading;
    // A sample may end inside a quoted field.
    const isCut = reading.fault?.unclosed && !isWhole &&
      offsetAfter(text, 20, reading.fault.at) < 0;
    const fault = isCut ? undefined : reading.fault;
    const titleRows = seeksTitle
      ? Math.max(countTitleRows(rows.slice(0, TITLE_ROWS)), fault ? 0 : countSettingRows(rows))
      : 0;
    return this.belowTitle({ ...reading, syntax, fault }, titleRows);
  }

  /** The same rows, with the header below so many. */
  belowTitle(given: Reading, titleRows: number): Reading {
    const reading = { ...given, titleRows }, { text, rows, syntax, fault } = reading;
    const swallows = !quotesHeader(reading) &&
      rows.some(({ fields, start, end }) =>
        fields.some((field) => field.includes("\n")) &&
        swallowsRows(text.slice(start, end), syntax!.delimiter, widthOf(reading))
      );
    return { ...reading, swallows, isClean: !fault && !swallows && isEven(reading) };
  }
}
