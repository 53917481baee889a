// Finds the delimiter and the quoting that give a sample even rows.
import { quote } from "../../core/check.ts";
import { type Drawn, findAligned, findRuled } from "./drawn.ts";
import { kindOfText, weighHeader } from "./header.ts";
import { readNumber } from "./numbers.ts";
import { countProseRows, countSettingRows, type SampleRow } from "./preamble.ts";
import { otherQuoting } from "./quoting.ts";
import {
  bodyOf,
  DELIMITERS,
  FIRST_LINES,
  type Reading,
  readWith,
  type Sample,
  Sampler,
  scoreOf,
  widthOf,
} from "./reading.ts";
import { lineSplitter, offsetAfter, usedWidth } from "./split.ts";

/** A reading, with what is a guess about it. */
export interface Choice extends Reading {
  doubts: string[];
}

const RARE_DELIMITERS = ["\x1f", "\x01", "^", "~", ":", "¦", "#", "="];
/** The best of the usual delimiters, if any of them splits the header. */
function usualDelimiter(sampler: Sampler): string | undefined {
  const { text, options } = sampler.sample, end = offsetAfter(text, FIRST_LINES);
  if (options.delimiter) return options.delimiter;
  const [best, rival] = sampler.present(DELIMITERS).map((delimiter) =>
    sampler.read({ delimiter }, end < 0 ? text : text.slice(0, end))
  )
    .map((reading) => ({
      ...reading,
      score: scoreOf(reading),
      delimiter: reading.syntax!.delimiter,
    }))
    .filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  if (rival?.score !== best?.score || !rival || best.delimiter === "\t") return best?.delimiter;
  const cells = best.rows.flatMap(({ fields }) => fields).filter((field) =>
    field.includes(rival.delimiter)
  );
  if (cells.every((field) => kindOfText(field))) return best.delimiter;
  const isPunctuation = widthOf(rival) > widthOf(best) &&
    !new RegExp(`[${best.delimiter}]\\S`).test(text);
  const [chosen, other] = isPunctuation ? [rival, best] : [best, rival];
  sampler.doubts.push(
    `The fields were split at ${quote(chosen.delimiter)}, though ${
      quote(other.delimiter)
    } fits as well: set "delimiter"`,
  );
  return chosen.delimiter;
}

/** Text with commas under a name without one, as in a list of `Berg, Anna`. */
function isList(sampler: Sampler, reading: Reading): boolean {
  const { text, options } = sampler.sample, rows = reading.rows.map(({ fields }) => fields);
  if (
    options.delimiter || reading.titleRows > 1 || rows[0]?.length !== 1 ||
    reading.rows[1]?.followsBlank
  ) return false;
  return /^,?$/.test(reading.syntax!.delimiter) && text.includes(", ") &&
    !/,\S/.test(text.replace(/\d,\d/g, "")) &&
    weighHeader(rows[1] ?? [], rows.slice(2)).names === 0;
}

/** A table below prose of any length, or one with a rare delimiter. */
function farFetched(sampler: Sampler): Reading | undefined {
  const { text, seeksTitle } = sampler.sample;
  for (const delimiter of seeksTitle ? sampler.present(DELIMITERS) : []) {
    const reading = sampler.read({ delimiter }), titleRows = countProseRows(reading.rows);
    if (titleRows > 0 && !reading.fault) return { ...reading, titleRows };
  }
  for (const delimiter of sampler.present(RARE_DELIMITERS)) {
    const reading = sampler.read({ delimiter }), isControl = delimiter < " ";
    const isPlausible = reading.rows.length > 1 && reading.titleRows === 0 &&
      widthOf(reading) > (/[:#=]/.test(delimiter) ? 2 : 1) &&
      !/^[\w+.-]+:\/\/|^[\da-f:. TZ+-]+$/im.test(text);
    if (!sampler.isClean(reading) || !(isControl || isPlausible)) continue;
    sampler.doubts.push(`The fields were split at ${quote(delimiter)}: set "delimiter"`);
    return reading;
  }
}

function readDrawn(sampler: Sampler, drawn: Drawn): Reading {
  const reading = readWith(drawn.split, sampler.sample.text);
  const above = reading.rows.findIndex(({ start }) => start >= drawn.start);
  if (drawn.isDoubtful) {
    sampler.doubts.push(
      'The fields were split at spaces: set "delimiter" to "whitespace", or to "," for one column',
    );
  }
  return { ...reading, titleRows: sampler.sample.seeksTitle ? Math.max(0, above) : 0 };
}

/** Whether a line has wide gaps, and they are no padding around a delimiter. */
function isSpacedOut(line: string, delimiter: string): boolean {
  const parts = line.slice(0, 500).split(/ {2,}/);
  return parts.length > 2 &&
    !parts.some((part) => part.startsWith(delimiter) || part.endsWith(delimiter));
}

function choose(sampler: Sampler): Reading {
  const { text, options: { delimiter: asked, comment } } = sampler.sample;
  if (asked === "whitespace") {
    return readDrawn(
      sampler,
      findAligned(text, true, comment) ??
        { split: lineSplitter((line) => [line.trim()]), start: 0 },
    );
  }
  const delimiter = usualDelimiter(sampler), usual = sampler.read({ delimiter: delimiter ?? "," });
  const isClean = sampler.isClean(usual), firstLine = /\S[^\r\n]*/.exec(text)?.[0] ?? "";
  const isDelimited = delimiter !== undefined && firstLine.includes(delimiter);
  const ruled = (!asked || asked === "|") && /[|│┃║]|^ .*[\r\n]+--/.test(text) &&
    findRuled(text, comment);
  // A cell may hold a table of its own.
  const isInCell = ruled &&
    usual.rows.some(({ fields, start, end }) =>
      fields.length > 1 && start <= ruled.start && ruled.start < end &&
      fields.some((field) => field.includes("\n"))
    );
  if (ruled && !isInCell) return readDrawn(sampler, ruled);
  const requoted = otherQuoting(sampler, usual, isClean);
  if (requoted) return requoted;
  const aligned = !asked && !(isClean && delimiter === "\t") &&
    (!isDelimited || (!isClean && scoreOf(usual) < 0.75 && isSpacedOut(firstLine, delimiter!))) &&
    findAligned(text, false, comment);
  if (aligned && !(aligned.isDoubtful && isClean)) {
    return readDrawn(sampler, { ...aligned, isDoubtful: aligned.isDoubtful || isDelimited });
  }
  const isGapped = ({ fields }: SampleRow) => fields.some((field) => /\S {2,}\S/.test(field));
  if (!asked && usual.rows.length > 1 && usual.rows.every(isGapped)) {
    sampler.doubts.push(
      'Every line has runs of spaces: set "delimiter" to "whitespace" if they separate its columns',
    );
  }
  if (isList(sampler, usual)) {
    sampler.doubts.push(
      `The file was read as one column under ${
        quote(usual.rows[0].fields[0])
      }: set "delimiter" if its commas separate fields`,
    );
    return sampler.read({ delimiter: "" });
  }
  const settings = sampler.sample.seeksTitle && !usual.fault ? countSettingRows(usual.rows) : 0;
  if (settings > usual.titleRows) return { ...usual, titleRows: settings };
  if (isClean) return usual;
  if (!delimiter) {
    // One column of numbers with commas in them has no delimiter at all.
    const values = text.split(/[\r\n]+/).slice(1).map((line) => line.trim()).filter(Boolean);
    const areNumbers = ([",", "."] as const).some((mark) =>
      values.every((value) => readNumber(value, mark) !== undefined)
    );
    if (areNumbers && values.some((value) => value.includes(","))) {
      return sampler.read({ delimiter: ";" });
    }
  }
  const isUsable = delimiter && scoreOf(usual) > 0.5 &&
    bodyOf(usual).every((fields) => usedWidth(fields) <= widthOf(usual));
  const other = isUsable ? undefined : farFetched(sampler);
  if (other || delimiter) return other ?? usual;
  const holding = (mark: string) =>
    usual.rows.filter(({ fields }) => fields[0].includes(mark)).length;
  const common = sampler.present(DELIMITERS).find((mark) =>
    mark !== "," && holding(mark) > (mark === "\t" ? 0 : usual.rows.length / 4)
  );
  if (common) {
    sampler.doubts.push(
      `The file was read as one column, though its lines hold ${quote(common)}: set "delimiter"`,
    );
  }
  return { ...usual, titleRows: 0 };
}

/** Works out the dialect. Any other than the usual is tried only where that gives no even rows. */
export function detectDialect(sample: Sample): Choice {
  const sampler = new Sampler(sample);
  return { ...choose(sampler), doubts: sampler.doubts };
}
