// The first lines of a file, split in one way or another, and how well that fits.
import { sum } from "../../core/numbers.ts";
import { isBlankish } from "./column_type.ts";
import { delimitedSplitter, type Syntax } from "./delimited.ts";
import { isData } from "./header.ts";
import type { CsvOptions } from "./options.ts";
import { countTitleRows, type SampleRow } from "./preamble.ts";
import { offsetAfter, type SplitResult, type Splitter, usedWidth } from "./split.ts";

/** A sample, split one way. */
export interface Reading {
  split: Splitter;
  syntax?: Syntax;
  rows: SampleRow[];
  /** How many rows stand above the header. */
  titleRows: number;
  fault: SplitResult["fault"];
}

/** The first lines of a file, and what is known beforehand. */
export interface Sample {
  text: string;
  /** Whether the file ends here. */
  isWhole: boolean;
  seeksTitle: boolean;
  options: Pick<CsvOptions, "delimiter" | "quote" | "quoteEscape" | "comment">;
}

/** The usual delimiters. A comma comes last, and so loses a tie: it is the likeliest to be part of a value. */
export const DELIMITERS = ["\t", ";", "|", ","];
/** The usual delimiters are told apart by this many lines. */
export const FIRST_LINES = 100;

/** Splits a text, and leaves out its blank records. */
export function readWith(split: Splitter, text: string): Reading {
  const rows: SampleRow[] = [];
  let followsBlank = false;
  const { fault } = split(text, (fields, start, end) => {
    const isBlank = usedWidth(fields) === 0;
    if (!isBlank) rows.push({ fields, start, end, followsBlank });
    followsBlank = isBlank;
  });
  return { split, rows, titleRows: 0, fault };
}

/** The number of fields in the header. */
export const widthOf = ({ rows, titleRows }: Reading) => rows[titleRows]?.fields.length ?? 0;
/** The rows below the header. */
export const bodyOf = ({ rows, titleRows }: Reading) =>
  rows.slice(titleRows + 1).map(({ fields }) => fields);

/** The share of the rows that agree with the header. */
export function scoreOf(reading: Reading): number {
  const { rows, titleRows, fault } = reading, width = widthOf(reading);
  const fit = ({ fields }: SampleRow) =>
    usedWidth(fields) > width ? 0 : fields.length >= width ? 1 : 0.25;
  const agreement = sum(rows.slice(titleRows).map(fit)) / rows.length;
  return width < 2 ? 0 : agreement / (fault && !fault.unclosed ? 2 : 1);
}

/** Whether every row has one field more than the header, as under R's row names. */
export function hasRowNames(reading: Reading): boolean {
  const body = bodyOf(reading), width = widthOf(reading);
  return width > 1 && body.length > 1 && body.every((fields) => fields.length === width + 1) &&
    body.some((fields) => fields[width] !== "");
}

/** Whether each row has the header's fields. */
export function isEven(reading: Reading): boolean {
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

/** Tries ways of splitting on one sample, and gathers the doubts. */
export class Sampler {
  readonly sample: Sample;
  readonly doubts: string[] = [];
  readonly usual: Syntax;

  constructor(sample: Sample) {
    const { quote = '"', quoteEscape = quote, comment } = sample.options;
    const usesReturns = /^[^\r\n]*\r/.test(sample.text.slice(0, 1 << 16).replace(/"[^"]*"/g, ""));
    this.sample = sample;
    this.usual = { delimiter: "", quote, escape: quoteEscape, comment, usesReturns };
  }

  read(changes: Partial<Syntax>, text = this.sample.text): Reading {
    const syntax = { ...this.usual, ...changes },
      reading = readWith(delimitedSplitter(syntax), text);
    // A sample may end inside a quoted field.
    const isCut = reading.fault?.unclosed &&
      (!this.sample.isWhole || text !== this.sample.text) &&
      offsetAfter(text, 20, reading.fault.at) < 0;
    const titleRows = this.sample.seeksTitle
      ? countTitleRows(reading.rows.slice(0, FIRST_LINES))
      : 0;
    return { ...reading, syntax, titleRows, fault: isCut ? undefined : reading.fault };
  }

  swallows(reading: Reading): boolean {
    return reading.rows.some(({ fields, start, end }) =>
      fields.some((field) => field.includes("\n")) &&
      swallowsRows(this.sample.text.slice(start, end), reading.syntax!.delimiter, widthOf(reading))
    );
  }

  isClean(reading: Reading): boolean {
    return !reading.fault && isEven(reading) && !this.swallows(reading);
  }

  present(delimiters: string[]): string[] {
    const { text, options: { delimiter } } = this.sample;
    return delimiter
      ? delimiters === DELIMITERS ? [delimiter] : []
      : delimiters.filter((one) => text.includes(one));
  }
}
