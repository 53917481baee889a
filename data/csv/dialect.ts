// Ranks the ways to read a sample, takes the best, and says where another is close.
import { quote } from "../../core/check.ts";
import { candidatesFor } from "./candidates.ts";
import { singleQuoteDoubts } from "./quoting.ts";
import {
  DELIMITERS,
  type Doubt,
  isQuotedIn,
  type Reading,
  type Sample,
  Sampler,
  widthOf,
} from "./reading.ts";
import { GAP, scoreOf } from "./score.ts";

/** A reading that scores within this of the best is worth a warning. */
const CLOSE = 0.06;

const delimiterOf = ({ syntax }: Reading) => syntax?.delimiter ?? "whitespace";

function rivalDoubt(best: Reading, rival: Reading): Doubt {
  const cutOf = ({ syntax }: Reading) => syntax ? quote(syntax.delimiter) : "spaces";
  const done = widthOf(best) > 1
    ? `The fields were split at ${cutOf(best)}`
    : "The file was read as one column";
  const message = `${done}, though splitting at ${cutOf(rival)} fits as well: set "delimiter" to ${
    quote(delimiterOf(rival))
  } for that, or to ${quote(delimiterOf(best) || "\t")}`;
  return { message, option: "delimiter" };
}

/** Marks that run through the rows and split nothing, though no reading made a table with them. */
function unusedMarkDoubts(best: Reading): Doubt[] {
  const holding = (holds: (field: string) => boolean) =>
    best.rows.filter((row) =>
      row.fields.some((field, at) => holds(field) && !isQuotedIn(best, row, at))
    ).length / best.rows.length;
  if (!best.syntax) return [];
  const mark = widthOf(best) === 1 &&
    DELIMITERS.find((mark) =>
      mark !== "," && holding((field) => field.includes(mark)) > (mark === "\t" ? 0 : 0.25)
    );
  const padding = DELIMITERS.find((mark) =>
    best.rows[best.titleRows]?.fields.at(-1)?.endsWith(mark) &&
    holding((field) => field.endsWith(mark)) > 0.5
  );
  const message = mark
    ? `The file was read as one column, though its lines hold ${quote(mark)}: set "delimiter"`
    : padding
    ? `The lines end in ${quote(padding)}, which was kept as text: set "delimiter"`
    : best.rows.length > 1 && holding((field) => GAP.test(field)) === 1 &&
      'Every line has runs of spaces: set "delimiter" to "whitespace" if they separate its columns';
  return message ? [{ message, option: "delimiter" }] : [];
}

/** The best reading of a sample, with all that is doubtful about it. Of equals, the first listed wins. */
export function detectDialect(sample: Sample): Reading {
  const sampler = new Sampler(sample), candidates = candidatesFor(sampler);
  const ranked = candidates.map((reading) => ({
    reading,
    score: candidates.length > 1 ? scoreOf(reading) : 0,
  })).sort((a, b) => b.score - a.score || 0);
  const [{ reading: best, score: top }] = ranked;
  const doubts = [...best.doubts, ...singleQuoteDoubts(sampler, best)];
  if (!sample.options.delimiter && !doubts.some(({ option }) => option === "delimiter")) {
    const rival = ranked.find(({ reading, score }) =>
      score > top - CLOSE && reading.isClean && delimiterOf(reading) !== delimiterOf(best) &&
      reading.doubts.every(({ option }) => option === "delimiter")
    )?.reading;
    doubts.push(...rival ? [rivalDoubt(best, rival)] : unusedMarkDoubts(best));
  }
  return { ...best, doubts };
}
