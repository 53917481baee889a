// What the cells of a column mean, so that they can be shown as they are spelled and sorted by value.
import { compareValues, type ExactNumber, isNumeral, numeralKey } from "../core/order.ts";
import { isVersion, kiloAmong, splitSize, textKey } from "../core/sort.ts";
import { sum } from "../core/numbers.ts";
import { valueText } from "../core/values.ts";
import { isBlankish } from "./csv/column_type.ts";
import { readDate } from "./csv/dates.ts";
import { readNumber } from "./csv/numbers.ts";
import type { CsvOptions } from "./csv/options.ts";

export { isBlankish };

/** How a column's cells are ordered. */
export interface Meaning {
  kind: "number" | "date" | "duration" | "text";
  isNumeric: boolean;
  /** A cell that reads otherwise under the other decimal mark or order of dates, if that fits as well. */
  doubt?: string;
  /** A stand-in for `compareValues`. It is `null` for what is missing, or is not of the column's kind. */
  keyOf(cell: unknown): number | ExactNumber | string | null;
}

const MONEY_SCALE = /^(.*\d) ?([kKMGTPB])$/, DEGREES = /(?<=\d) ?°[CF]?$/;
const SECONDS = { y: 31_536_000, w: 604_800, d: 86_400, h: 3600, m: 60, s: 1, ms: 0.001 };

/** A number as people write it, with every digit that it has. */
function readExactly(field: string, mark: "." | ","): number | ExactNumber | undefined {
  const number = readNumber(field, mark, true);
  if (number === undefined || (field.length <= 15 && !/\de/i.test(field))) return number;
  const digits = /[.,]?\d(?:.*\d)?/.exec(field)?.[0] ?? "";
  const numeral = (number < 0 || Object.is(number, -0) ? "-" : "") +
    digits.replace(mark === "." ? /[^-\d.e]/gi : /[^-\d,e]/gi, "").replace(",", ".") +
    (field.includes("%") ? "e-2" : "");
  return isNumeral(numeral) ? numeralKey(numeral) : number;
}

/** An amount of money such as `$3B`, and what its scale stands for. */
function splitMoney(field: string): [amount: string, factor: number] | undefined {
  const [, amount, scale] = MONEY_SCALE.exec(field) ?? [];
  if (!scale) return undefined;
  return [amount, 1000 ** ("KMGTP".indexOf(scale === "B" ? "G" : scale.toUpperCase()) + 1)];
}

/** A number, with any sign of money, and with a scale as in `1.5G`, `64Mi` or `$3B`. */
function readQuantity(
  field: string,
  mark: "." | ",",
  kilo: number,
): number | ExactNumber | undefined {
  const number = readExactly(field, mark);
  if (number !== undefined) return number;
  const [digits, factor] = (/[$€£]/.test(field) ? splitMoney(field) : splitSize(field, kilo)) ??
    [field.replace(DEGREES, ""), 1];
  if (factor === 1) return readExactly(digits, mark);
  const amount = readNumber(digits, mark, true);
  return amount && amount * factor;
}

/** The seconds in a span such as `2d3h`. */
function readSpan(field: string): number | undefined {
  if (field.length > 40 || !/^(\d+(\.\d+)? ?(ms|[ywdhms]) ?)+$/.test(field)) return undefined;
  return sum(
    field.matchAll(/([\d.]+) ?(ms|\w)/g).map(([, count, unit]) =>
      Number(count) * SECONDS[unit as "s"]
    ),
  );
}

/** Ways in which programs write a moment, each with its rewriting for {@link readDate}. */
const MOMENTS: [RegExp, string][] = [
  [/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i, ""],
  [/ GMT$/, "Z"],
  // Go, Apache and git.
  [/(?<= [-+]\d{4}) [A-Z]{2,5}$/, ""],
  [/^\[?(\d\d)\/([a-z]{3})\/(\d{4}):([^\]]*)\]?$/i, "$1 $2 $3 $4"],
  [/^([a-z]{3}) +(\d\d?) (\d\d:\d\d:\d\d) (\d{4})/i, "$1 $2 $4 $3"],
  [/^(?=[a-z]{3,9} \d{4}$)/i, "1 "],
  [/^(?=\d\d?:\d\d)/, "1970-01-01 "],
];

/** A date, also after a weekday; a month and a year; or a time of day. */
function readMoment(field: string, order: "dmy" | "mdy"): number | ExactNumber | undefined {
  const whole = MOMENTS.reduce((text, [pattern, next]) => text.replace(pattern, next), field);
  const time = readDate(whole, order, true), finer = /:\d\d\.\d{3}(\d+)/.exec(whole)?.[1];
  if (!finer || time === undefined) return time;
  // A double has room for microseconds, but not for nanoseconds.
  if (finer.length <= 3) return time + Number(`0.${finer}`);
  return numeralKey(
    `${BigInt(Math.floor(time)) * 10n ** BigInt(finer.length) + BigInt(finer)}e-${finer.length}`,
  );
}

/** The unit, such as ` kg`, that ends every field which has a digit. */
function unitOf(fields: readonly string[]): string {
  const amounts = fields.filter((field) => /\d/.test(field));
  const unit = /^[-+−]?[\d.,]+( ?[^\d.,\s]{1,8})$/.exec(amounts[0] ?? "")?.[1] ?? "";
  return amounts.every((field) => field.endsWith(unit)) ? unit : "";
}

/** The reading that fits most of a sample of cells, or else text as people order it. */
export function meaningOf(
  sample: readonly unknown[],
  { decimal, dateOrder }: Pick<CsvOptions, "decimal" | "dateOrder">,
): Meaning {
  const textOf = (cell: unknown) =>
    cell === null || cell === undefined ? "" : valueText(cell).trim();
  const fields = [...new Set(sample.map(textOf))].filter((field) => !isBlankish(field));
  const unit = unitOf(fields), kilo = kiloAmong(fields);
  // `1.9.11` is a version, unless the others begin as only days do.
  const hasDays = dateOrder !== undefined ||
    fields.some((field) => /^(1[3-9]|[23]\d)\.\d\d?\.\d\d$/.test(field));
  const isShortVersion = (field: string) => !hasDays && /^(\d\.\d+|\d+\.\d)\.\d\d?$/.test(field);
  const readings = [
    ...(decimal ? [decimal] : [".", ","] as const).map((mark) => ({
      kind: "number" as const,
      read: (field: string) =>
        readQuantity(field, mark, kilo) ??
          (unit && field.endsWith(unit)
            ? readExactly(field.slice(0, -unit.length), mark)
            : undefined),
    })),
    ...(dateOrder ? [dateOrder] : ["dmy", "mdy"] as const).map((order) => ({
      kind: "date" as const,
      read: (field: string) => isShortVersion(field) ? undefined : readMoment(field, order),
    })),
    { kind: "duration" as const, read: readSpan },
  ];
  let best: typeof readings[0] | undefined, fewest = Math.ceil(fields.length / 4);
  for (const reading of readings) {
    let misfits = 0;
    for (let at = 0; at < fields.length && misfits <= fewest; at++) {
      if (reading.read(fields[at]) === undefined) misfits++;
    }
    if (misfits < fewest || (!best && misfits === fewest && misfits < fields.length - misfits)) {
      [best, fewest] = [reading, misfits];
    }
  }
  const hasVersions = fields.some(isVersion);
  if (best && !(fewest > 0 && hasVersions)) {
    const { kind, read } = best;
    const rival = readings.find((reading) => reading !== best && reading.kind === kind)?.read;
    const isAsGood = () =>
      rival &&
      fields.every((field) => rival(field) !== undefined || read(field) === undefined);
    const differs = (field: string) => compareValues(read(field), rival!(field)) !== 0;
    return {
      kind,
      isNumeric: kind !== "date",
      get doubt() {
        return isAsGood() ? fields.find(differs) : undefined;
      },
      keyOf: (cell) => typeof cell === "number" ? cell : read(textOf(cell)) ?? null,
    };
  }
  return {
    kind: "text",
    isNumeric: false,
    keyOf(cell) {
      const text = textOf(cell);
      return /^[-–—]?$/.test(text) ? null : textKey(text, !hasVersions);
    },
  };
}
