// Lists the ways in which a sample might be read, strict CSV first.
import { quote } from "../../core/check.ts";
import { AT_SPACES, findAligned } from "./aligned.ts";
import { type Drawn, findRuled } from "./drawn.ts";
import { weighHeader } from "./header.ts";
import { readNumber } from "./numbers.ts";
import { countProseRows } from "./preamble.ts";
import { otherQuotings } from "./quoting.ts";
import {
  assuming,
  bodyOf,
  DELIMITERS,
  isQuotedIn,
  type Reading,
  readWith,
  type Sampler,
  widthOf,
} from "./reading.ts";
import { GAP } from "./score.ts";
import { lineSplitter, usedWidth } from "./split.ts";

/** The rare delimiters, and the fewest columns that each must make. Text is full of the last three. */
const RARE_DELIMITERS = { "\x1f": 2, "\x01": 2, "^": 2, "~": 2, "¦": 2, ":": 3, "#": 3, "=": 3 };
/** What an assumption takes from a score. A negative cost is for marks that are hardly there by chance. */
const COST = { rare: 0.41, overDelimiter: 0.2, long: -0.01, ruled: -1.2, list: -0.75 };

const splitAt = (delimiter: string) => ({
  message: `The fields were split at ${quote(delimiter)}: set "delimiter"`,
  option: "delimiter" as const,
});

function isMostlyEven(reading: Reading): boolean {
  const width = widthOf(reading), body = bodyOf(reading);
  return width > 1 && !reading.fault &&
    2 * body.filter(({ length }) => length === width).length > body.length;
}

/** Whether a reading has a quoted name at its top, and no quote or row that is out of place. */
function quotesSoundly(reading: Reading): boolean {
  const { rows, fault, swallows } = reading, [first] = rows;
  return !fault && !swallows && !!first?.fields.some((_, at) => isQuotedIn(reading, first, at)) &&
    rows.every(({ fields }) => fields.length === first.fields.length);
}

/** The same rows, with a header below prose of any length, if the top row does not fit them. */
function belowProse(sampler: Sampler, reading: Reading): Reading[] {
  const width = widthOf(reading), body = bodyOf(reading);
  const fits = width > 1 && body.every((fields) => usedWidth(fields) <= width) &&
    3 * body.filter(({ length }) => length >= width).length >= body.length;
  const count = sampler.sample.seeksTitle && !fits && !reading.fault
    ? countProseRows(reading.rows)
    : 0;
  return count > 0 ? [sampler.belowTitle(reading, count)] : [];
}

/** Delimiters such as `::` and `|~|`, which the header shows. */
function longDelimiters(sampler: Sampler, header: string): Reading[] {
  const runs = header.replace(/"[^"]*"/g, "x").match(/[\t!#$&*+,:;<=>@^|~¦-]{2,}/g) ?? [];
  return [...new Set(runs)].slice(0, 3).filter((run) =>
    // ",$" is a comma before a sign, and one ",," is a column with no name.
    !/[,;\t]/.test(run) || /^[,;]\t$/.test(run) ||
    (run[0] === run.at(-1) && (runs.length > 1 || /[^,;\t]/.test(run)))
  ).map((delimiter) => assuming(sampler.read({ delimiter }), COST.long, splitAt(delimiter)))
    .filter((reading) =>
      isMostlyEven(reading) && reading.rows[reading.titleRows].fields.slice(1).every(Boolean)
    );
}

function rareDelimiters(sampler: Sampler, header: string): Reading[] {
  return Object.entries(RARE_DELIMITERS).flatMap(([delimiter, fewest]) => {
    if (!header.includes(delimiter)) return [];
    const reading = sampler.read({ delimiter });
    const isEven = reading.isClean || (fewest === 2 && isMostlyEven(reading));
    const isTable = delimiter < " " || (reading.rows.length > 1 && reading.titleRows === 0);
    return isEven && isTable && widthOf(reading) >= fewest
      ? [assuming(reading, COST.rare, splitAt(delimiter))]
      : [];
  });
}

/** One column whose commas belong to its values, under a name that has none. */
function wholeLines(sampler: Sampler, commas: Reading): Reading[] {
  const { text } = sampler.sample, rows = commas.rows.map(({ fields }) => fields);
  if (rows[0]?.length !== 1 || rows.every(({ length }) => length === 1)) return [];
  const reading = sampler.read({ delimiter: "" });
  if (reading.fault || /[\t;|]| {2}/.test(rows[0][0])) return [];
  const areNumbers = ([",", "."] as const).some((mark) =>
    bodyOf(reading).every(([value]) => readNumber(value, mark) !== undefined)
  );
  // That is what a spreadsheet saves whose delimiter is the semicolon.
  if (areNumbers) return [assuming(sampler.read({ delimiter: ";" }), COST.list)];
  const isPunctuation = !/,\S/.test(text.replace(/\d,\d/g, "")) && text.includes(", ");
  const hasTitle = commas.titleRows > 1 || commas.rows[1].followsBlank ||
    weighHeader(rows[1], rows.slice(2)).names > 0;
  if (!isPunctuation || hasTitle) return [];
  return [assuming(reading, commas.titleRows > 0 ? COST.list : 0, {
    message: `The file was read as one column under ${
      quote(rows[0][0])
    }: set "delimiter" if its commas separate fields`,
    option: "delimiter",
  })];
}

function readDrawn({ sample }: Sampler, drawn: Drawn, cost = drawn.cost ?? 0): Reading {
  const reading = readWith(drawn.split, sample.text);
  const above = reading.rows.findIndex(({ start }) => start >= drawn.start);
  const titleRows = sample.seeksTitle ? Math.max(0, above) : 0;
  return { ...reading, titleRows, cost, isClean: true, doubts: drawn.doubts ?? [] };
}

/** A table with bars and a rule, unless it is inside a quoted cell. */
function ruled(sampler: Sampler, strict: Reading[]): Reading[] {
  const { text } = sampler.sample;
  const found = /[|│┃║]|^ .*[\r\n]+--/.test(text) && findRuled(text, sampler.usual.comment);
  if (!found) return [];
  const isInCell = strict.some(({ rows }) =>
    rows.some(({ fields, start, end }) =>
      fields.length > 1 && start <= found.start && found.start < end &&
      fields.some((field) => field.includes("\n"))
    )
  );
  return isInCell ? [] : [readDrawn(sampler, found, COST.ruled)];
}

/** The readings that the options allow and the text gives a reason for. There is at least one. */
export function candidatesFor(sampler: Sampler): Reading[] {
  const { text, options: { delimiter: asked, skipRows } } = sampler.sample;
  const aligned = () =>
    findAligned(text, {
      isAsked: !!asked,
      comment: sampler.usual.comment,
      mayHaveTitle: skipRows === undefined,
    }).map((drawn) => readDrawn(sampler, drawn));
  if (asked === "whitespace") {
    const lines = { split: lineSplitter((line) => [line.trim()]), start: 0 }, found = aligned();
    return found.length > 0 ? found : [readDrawn(sampler, lines)];
  }
  const strict = (asked ? [asked] : DELIMITERS.filter((one) => one === "," || text.includes(one)))
    .map((delimiter) => sampler.read({ delimiter }));
  const usual = strict.at(-1)!;
  // Quotes that work with one delimiter are not doubted because they fail with another.
  const quoted = strict.filter(quotesSoundly);
  const delimited = [
    ...strict,
    ...(quoted.length > 0 ? quoted : strict).flatMap((reading) => otherQuotings(sampler, reading)),
    ...strict.flatMap((reading) => belowProse(sampler, reading)),
  ].filter((reading) => reading === usual || widthOf(reading) > 1);
  if (asked) return asked === "|" ? [...delimited, ...ruled(sampler, strict)] : delimited;
  const lineOf = ({ rows, titleRows }: Reading) =>
    text.slice(rows[titleRows]?.start, rows[titleRows]?.end).slice(0, 2000);
  const table = strict.find(({ isClean, titleRows }) => isClean && titleRows === 0);
  const [first, second] = usual.rows;
  const isQuotedName = first?.fields.length === 1 && isQuotedIn(usual, first, 0) &&
    (!second?.followsBlank || (second.fields.length === 1 && isQuotedIn(usual, second, 0)));
  const topSplit = strict.find((reading) => reading.titleRows === 0 && widthOf(reading) > 1);
  // Spaces do not better a delimiter that splits the header and most rows, unless the header has runs of them.
  const isSettled = strict.some((reading) => {
    const body = bodyOf(reading), split = body.filter(({ length }) => length > 1);
    const isTabbed = reading === topSplit && reading.syntax?.delimiter === "\t";
    const isSplit = reading.titleRows > 0 ? isMostlyEven(reading) : 2 * split.length >= body.length;
    return widthOf(reading) > 1 && (isTabbed || isSplit) && !GAP.test(lineOf(reading));
  });
  const spaced = isQuotedName || isSettled ? [] : aligned();
  const header = lineOf(strict.find(({ isClean }) => isClean) ?? usual);
  return [
    ...delimited,
    ...wholeLines(sampler, usual),
    ...longDelimiters(sampler, header),
    ...table ? [] : rareDelimiters(sampler, header),
    ...ruled(sampler, strict),
    ...spaced.map((reading) =>
      topSplit && reading.titleRows === 0
        ? assuming({ ...reading, doubts: [] }, COST.overDelimiter, AT_SPACES)
        : reading
    ),
  ];
}
