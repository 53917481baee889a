// The built-in formatters.
import {
  arrayOf,
  check,
  either,
  OBJECT,
  type Rule,
  STRING,
  wholeNumber,
} from "../../core/check.ts";
import { isNumeric, valueText } from "../../core/values.ts";
import { RawCell } from "../model/cells.ts";
import { brief, ROW_FREE } from "../model/present.ts";
import { NAMED_COLUMNS, namesColumn } from "../model/select.ts";
import { COLUMN_NAME } from "../option_rules.ts";
import type { TableCell } from "../options.ts";
import { compilePrintf, scientificParts } from "./printf.ts";

/** One column or several, each by its key or its index in the source. */
export type ColumnNames = string | number | readonly (string | number)[];

/** Formats numbers and leaves the rest alone. It serves in `formatters` and as a column's `format`. */
export type NumberFormatter = (value: unknown, cell?: Pick<TableCell, "key" | "column">) => unknown;

/** Formats the values of its kind and leaves the rest alone, as a {@link NumberFormatter} does. */
export type ValueFormatter = NumberFormatter;

/** The built-in formatters. Each applies to `columns`, or without them to every column. */
export interface Formats {
  /** Rounds to at most `digits` places, halves away from zero. `-2` rounds to hundreds. */
  round(digits?: number, columns?: ColumnNames): NumberFormatter;
  /** As C's `printf`, with one conversion of `d i x o e f g`, its flags, width and precision. */
  printf(template: string, columns?: ColumnNames): NumberFormatter;
  /** `1.23e+4`, with `digits` significant digits. HTML and LaTeX show a power of ten. */
  scientific(digits?: number, columns?: ColumnNames): NumberFormatter;
  /** As `Intl.NumberFormat`. The locale defaults to `"en-US"`, so that output is repeatable. */
  number(
    options?: Intl.NumberFormatOptions & { locale?: string },
    columns?: ColumnNames,
  ): NumberFormatter;
  /** Numbers to six significant digits, but all their whole digits. A Date at midnight UTC as its day. */
  auto(columns?: ColumnNames): ValueFormatter;
  /** Dates and Temporal values, as `Intl.DateTimeFormat`. It defaults to `"en-US"` and to UTC. */
  date(
    options?: Intl.DateTimeFormatOptions & { locale?: string },
    columns?: ColumnNames,
  ): ValueFormatter;
}

const COLUMN_NAMES: Rule = either(COLUMN_NAME, arrayOf(COLUMN_NAME));

/** Whether a cell is in one of the columns. Without any, every cell is. */
export function inColumns(
  columns: ColumnNames | undefined,
): (cell: Pick<TableCell, "key" | "column">) => boolean {
  if (columns === undefined) return () => true;
  check("columns", columns, COLUMN_NAMES);
  const names = [columns].flat();
  return ({ key, column }) => names.some((name) => namesColumn(name, key, column));
}

function forValues(
  columns: ColumnNames | undefined,
  spell: (value: unknown) => unknown,
): ValueFormatter {
  const applies = inColumns(columns);
  const formatter: ValueFormatter = (value, cell) => !cell || applies(cell) ? spell(value) : value;
  return Object.assign(formatter, { [ROW_FREE]: true, [NAMED_COLUMNS]: columns });
}

function forNumbers(
  columns: ColumnNames | undefined,
  spell: (value: number | bigint) => unknown,
): NumberFormatter {
  return forValues(columns, (value) => isNumeric(value) ? spell(value) : value);
}

function auto(value: unknown): unknown {
  if (typeof value === "number") return brief(value);
  const day = value instanceof Date && /^(.*)T00:00:00\.000Z?$/.exec(valueText(value));
  return day ? day[1] : value;
}

const TEMPORAL = /Temporal\.(Instant|Zoned|Plain\w+)/;

function dateSpeller(
  { locale = "en-US", ...options }: Intl.DateTimeFormatOptions & { locale?: string },
): (value: unknown) => unknown {
  const zoned = { ...options, timeZone: options.timeZone ?? "UTC" },
    { format } = new Intl.DateTimeFormat(locale, zoned);
  return (value) => {
    if (value instanceof Date) return isNaN(value.getTime()) ? value : format(value);
    const kind = TEMPORAL.exec(Object.prototype.toString.call(value))?.[1];
    if (!kind) return value;
    const { timeZone, ...own } = options, { dateStyle, timeStyle: _, ...parts } = zoned;
    try {
      if (kind === "PlainYearMonth") {
        // Its ISO calendar is no locale's, so it goes by way of its first day.
        const { year = "numeric", month = /short|medium/.test(dateStyle!) ? "short" : "long" } =
          parts;
        const first = (value as { toPlainDate(day: object): Date }).toPlainDate({ day: 1 });
        return first.toLocaleString(locale, { year, month });
      }
      if (kind === "PlainDate" && dateStyle) {
        return (value as Date).toLocaleString(locale, { dateStyle, ...parts });
      }
      // A zoned time has a zone of its own, and refuses to be given one.
      if (kind !== "Zoned") return (value as Date).toLocaleString(locale, zoned);
      if (timeZone) return format((value as { epochMilliseconds: number }).epochMilliseconds);
      return (value as Date).toLocaleString(locale, own);
    } catch {
      // It has none of the parts that are asked for, as a time of day has no date.
      return value;
    }
  };
}

function shiftPoint(value: number, places: number): number {
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

/** Rounds the number as it is written, so that 1.005 gives 1.01. */
function round(value: number | bigint, digits: number): number | bigint {
  if (typeof value === "bigint") {
    const unit = 10n ** BigInt(Math.max(0, -digits));
    return (value + (value < 0n ? -unit : unit) / 2n) / unit * unit;
  }
  const shifted = Number.isFinite(value) ? shiftPoint(Math.abs(value), digits) : Infinity;
  if (shifted > Number.MAX_SAFE_INTEGER) return value;
  return Math.sign(value) * shiftPoint(Math.round(shifted), -digits) + 0;
}

function scientific(value: number | bigint, digits: number): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return value;
  const [magnitude, exponent] = scientificParts(value, digits - 1);
  const mantissa = (value < 0 ? "-" : "") + magnitude.replace(/\.$/, "");
  return new RawCell({
    text: `${mantissa}e${exponent < 0 ? "" : "+"}${exponent}`,
    html: `${mantissa} × 10<sup>${exponent}</sup>`,
    latex: `$${mantissa} \\times 10^{${exponent}}$`,
  });
}

/** The built-in formatters, for `formatters` or a column's `format`. */
export const format: Formats = Object.freeze<Formats>({
  round(digits = 0, columns) {
    check("digits", digits, wholeNumber(-100, 100));
    return forNumbers(columns, (value) => round(value, digits));
  },
  printf(template, columns) {
    check("template", template, STRING);
    return forNumbers(columns, compilePrintf(template));
  },
  scientific(digits = 3, columns) {
    check("digits", digits, wholeNumber(1, 100));
    return forNumbers(columns, (value) => scientific(value, digits));
  },
  number(options = {}, columns) {
    check("options", options, OBJECT);
    return forNumbers(columns, new Intl.NumberFormat(options.locale ?? "en-US", options).format);
  },
  auto: (columns) => forValues(columns, auto),
  date(options = {}, columns) {
    check("options", options, OBJECT);
    return forValues(columns, dateSpeller(options));
  },
});
