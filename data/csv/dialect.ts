// Finds the delimiter and the header in the first lines of a file.
import { readDate } from "./dates.ts";
import { readNumber } from "./numbers.ts";
import { tidy, tokenize, usedWidth } from "./tokenize.ts";

/** How a file is laid out. */
export interface Dialect {
  delimiter: string;
  /** How many records that are not blank stand above the header. */
  titleRows: number;
  /** The most fields in a sampled record. */
  width: number;
}

// A comma comes last, and so loses a tie: it is the likeliest to be part of a value.
const DELIMITERS = ["\t", ";", "|", ","];
const MOST_TITLE_ROWS = 30;

/** Whether a field is a number or a date, and so is hardly a name. */
export function isData(field: string): boolean {
  return (readNumber(field, ".") ?? readNumber(field, ",") ?? readDate(field, "dmy") ??
    readDate(field, "mdy")) !== undefined;
}

/** The commonest number, and of equally common ones the largest. */
function commonest(numbers: number[]): number {
  return [...Map.groupBy(numbers, (number) => number)].sort(([a, as], [b, bs]) =>
    bs.length - as.length || b - a
  )[0]?.[0] ?? 0;
}

const filledCount = (fields: string[]) => fields.filter(Boolean).length;

/** How many rows are a title. Short rows above data are not: that is data with too many fields. */
function countTitleRows(rows: string[][], followsBlank: Set<string[]>): number {
  const width = commonest(rows.slice(1).map(usedWidth));
  const count = rows.findIndex((fields) =>
    usedWidth(fields) >= width && (width === 2 || 2 * filledCount(fields) > width)
  );
  if (width < 2 || count <= 0 || count > MOST_TITLE_ROWS || count === rows.length - 1) return 0;
  const titles = rows.slice(0, count), header = rows[count].filter(Boolean);
  if (header.every(isData)) return 0;
  const isYear = (field: string) => /^(19|20)\d\d$/.test(field);
  const named = header.every((field) => !isData(field) || isYear(field));
  if (!named) {
    return titles.every((fields) => filledCount(fields) === 1) && followsBlank.has(rows[count])
      ? count
      : 0;
  }
  if (followsBlank.has(rows[count]) || titles.every((fields) => fields.length === 1)) return count;
  const sparse = titles.every((fields) => 2 * filledCount(fields) <= width);
  return sparse && (titles[0].some((field) => field.includes(" ")) || rows[count + 1].some(isData))
    ? count
    : 0;
}

function tryDelimiter(
  sample: string,
  delimiter: string,
  seeksTitle: boolean,
): Dialect & { score: number } {
  const { records, fault } = tokenize(tidy(sample, delimiter), delimiter);
  const rows = records.filter((fields) => usedWidth(fields) > 0);
  const followsBlank = new Set(
    records.filter((_, at) => at > 0 && usedWidth(records[at - 1]) === 0),
  );
  const titleRows = seeksTitle ? countTitleRows(rows, followsBlank) : 0,
    length = rows[titleRows]?.length ?? 0;
  const fit = (fields: string[]) =>
    usedWidth(fields) > length ? 0 : fields.length >= length ? 1 : 0.25;
  const agreement = rows.slice(titleRows).reduce((total, fields) => total + fit(fields), 0) /
    rows.length;
  const score = length < 2 ? 0 : agreement / (fault && !fault.unclosed ? 2 : 1);
  return {
    delimiter,
    titleRows,
    score,
    width: rows.reduce((most, fields) => Math.max(most, usedWidth(fields)), 0),
  };
}

/** Works out the dialect from whole lines. */
export function detectDialect(
  sample: string,
  delimiter: string | undefined,
  seeksTitle: boolean,
): Dialect {
  if (delimiter) return tryDelimiter(sample, delimiter, seeksTitle);
  const best = DELIMITERS.filter((candidate) => sample.includes(candidate)).map((candidate) =>
    tryDelimiter(sample, candidate, seeksTitle)
  )
    .reduce<Dialect & { score: number } | undefined>(
      (best, next) => next.score > (best?.score ?? 0) ? next : best,
      undefined,
    );
  if (best) return best;
  // One column of numbers with decimal commas has no delimiter at all.
  const values = sample.split(/[\r\n]+/).slice(1).map((line) => line.trim()).filter(Boolean);
  const hasDecimalCommas = values.some((value) => /,(?!\d{3}$)/.test(value)) &&
    values.every((value) => readNumber(value, ",") !== undefined);
  return tryDelimiter(sample, hasDecimalCommas ? ";" : ",", false);
}
