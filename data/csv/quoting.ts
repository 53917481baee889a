// Other ways of quoting than the usual one.
import { isBlankish } from "./column_type.ts";
import type { Syntax } from "./delimited.ts";
import {
  assuming,
  type Doubt,
  hasRowNames,
  isQuotedIn,
  type Reading,
  type Sampler,
  widthOf,
} from "./reading.ts";

/** What it takes from a score to give up on escapes or on quotes: the likelier way, and the other. */
const LOOSE_COSTS = [0.02, 0.08];

function doubtOf({ quote: mark, escape }: Syntax): Doubt {
  if (mark === false) {
    const message = 'Quotes were read as text, because as quotes they break the rows: set "quote"';
    return { message, option: "quote" };
  }
  if (escape === mark) {
    return { message: `Fields were taken to be quoted with ${mark}: set "quote"`, option: "quote" };
  }
  const message = escape === false
    ? 'Quotes inside quoted fields are not escaped, and were read as text: set "quoteEscape"'
    : `A backslash was taken to escape a quote: set "quoteEscape"${
      mark === "'" ? ' and "quote"' : ""
    }`;
  return { message, option: "quoteEscape" };
}

const isWrapped = (field: string) => /^'.*'$/s.test(field);

/** Each column's cells below the header, less those that stand in the reading's own quotes. */
function bareColumns(reading: Reading): string[][] {
  const [header, ...body] = reading.rows.slice(reading.titleRows);
  return (header?.fields ?? []).map((_, at) =>
    body.filter((row) => at < row.fields.length && !isQuotedIn(reading, row, at))
      .map(({ fields }) => fields[at]).filter((field) => !isBlankish(field))
  );
}

const isWrappedColumn = (cells: string[]) => cells.length > 0 && cells.every(isWrapped);

/** The readings of a sample with the same delimiter and other quotes, where the strict one gives a reason. */
export function otherQuotings(sampler: Sampler, strict: Reading): Reading[] {
  const { text, options } = sampler.sample, { delimiter } = strict.syntax!, { fault } = strict;
  const choosesQuote = options.quote === undefined;
  const choosesEscape = options.quoteEscape === undefined && options.quote !== false;
  const wrapsNames = () => {
    const header = strict.rows[strict.titleRows];
    return header?.fields.some((name, at) => isWrapped(name) && !isQuotedIn(strict, header, at)) &&
      bareColumns(strict).some(isWrappedColumn);
  };
  const isSound = (strict.isClean && !hasRowNames(strict)) ||
    (!fault && strict.rows.every(({ fields }) => fields.length === 1));
  const singles = choosesQuote && /(^|[^\p{L}\d ]) *'/mu.test(text) &&
    (!isSound || wrapsNames());
  const escaped: (Partial<Syntax> | false)[] = [
    choosesEscape && text.includes(`\\${sampler.usual.quote}`) && { escape: "\\" },
    singles && { quote: "'", escape: options.quoteEscape ?? "'" },
    singles && choosesEscape && text.includes("\\'") && { quote: "'", escape: "\\" },
  ];
  // Rows that only look swallowed are left alone where other fields are quoted as they should be.
  const isBareAndWide = () => widthOf(strict) > 2 && !/(^|[,;])"[^"\r\n]*"(?=[,;]|$)/m.test(text);
  // In a file with commas, a quote that is never closed is more likely to have been cut off.
  const ignored = choosesQuote && (!!fault || strict.swallows) &&
    (/[\t|]/.test(delimiter) || (fault ? !fault.unclosed : isBareAndWide())) &&
    { quote: false as const };
  const lenient = choosesEscape && fault?.unclosed === false && { escape: false as const };
  const quotesHeader = text.trimStart().startsWith('"') && strict.rows.length > 0;
  const loose = delimiter === "\t" && !quotesHeader ? [ignored, lenient] : [lenient, ignored];
  const read = (changes: Partial<Syntax> | false, cost: number) => {
    const reading = changes && sampler.read({ delimiter, ...changes });
    return reading && reading.rows.length > 1 && !reading.fault
      ? [assuming(reading, cost, doubtOf(reading.syntax!))]
      : [];
  };
  return [
    ...escaped.flatMap((changes) => read(changes, 0)).filter(({ isClean }) => isClean || fault),
    ...loose.flatMap((changes, at) => read(changes, LOOSE_COSTS[at])).filter((one) => one.isClean),
  ];
}

/** Single quotes that stay in the cells of a reading, though they may be quotes. */
export function singleQuoteDoubts(sampler: Sampler, reading: Reading): Doubt[] {
  const { text, options } = sampler.sample, { syntax } = reading;
  if (options.quote !== undefined || syntax?.quote !== '"' || !/(^|[^\p{L}\d])'/u.test(text)) {
    return [];
  }
  const columns = bareColumns(reading), fields = columns.flat();
  const hasEscapes = fields.some((field) => isWrapped(field) && /.['\\]'./s.test(field));
  const hasHalves = () =>
    fields.some((field) => /^'.*[^']$/s.test(field)) &&
    fields.some((field) => /^[^'].*'$/s.test(field)) &&
    sampler.read({ delimiter: syntax.delimiter, quote: "'", escape: "'" }).isClean;
  if (!hasEscapes && !columns.some(isWrappedColumn) && !hasHalves()) return [];
  const message = `Single quotes were kept as text: set "quote" to ' if they are quotes`;
  return [{ message, option: "quote" }];
}
