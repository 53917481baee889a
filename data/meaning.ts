// What the cells of a column mean, so that they can be shown as they are spelled and sorted by value.
import { textKey } from "../core/natural.ts";
import { valueText } from "../core/values.ts";
import { isBlankish } from "./csv/column_type.ts";
import { readDate } from "./csv/dates.ts";
import { readNumber } from "./csv/numbers.ts";
import type { CsvOptions } from "./csv/options.ts";

/** How a column's cells are ordered. */
export interface Meaning {
  isNumeric: boolean;
  /** A stand-in for `compareValues`. It is `null` for what is missing, or is not of the column's kind. */
  keyOf(cell: unknown): number | bigint | string | null;
}

const SIZE = /^([\d.,]+) ?(?:([kKMGTP])i?B?|B)$/;

function readQuantity(field: string, mark: "." | ","): number | bigint | undefined {
  if (/^-?\d{16,}$/.test(field)) return BigInt(field);
  const number = readNumber(field, mark, true), size = number === undefined && SIZE.exec(field);
  const amount = size ? readNumber(size[1], mark, true) : number;
  return size && amount && size[2]
    ? amount * 1024 ** ("KMGTP".indexOf(size[2].toUpperCase()) + 1)
    : amount;
}

/** The reading that fits most of a sample of cells, or else text as people order it. */
export function meaningOf(
  sample: readonly unknown[],
  { decimal, dateOrder }: Pick<CsvOptions, "decimal" | "dateOrder">,
): Meaning {
  const textOf = (cell: unknown) =>
    cell === null || cell === undefined ? "" : valueText(cell).trim();
  const fields = [...new Set(sample.map(textOf))].filter((field) => !isBlankish(field));
  const readings = [
    ...(decimal ? [decimal] : [".", ","] as const).map((mark) => ({
      isNumeric: true,
      read: (field: string) => readQuantity(field, mark),
    })),
    ...(dateOrder ? [dateOrder] : ["dmy", "mdy"] as const).map((order) => ({
      isNumeric: false,
      read: (field: string) => readDate(field, order, true),
    })),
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
  const hasVersions = fields.some((field) => /\d\.\d+\.\d/.test(field));
  if (best && !(best.isNumeric && fewest > 0 && hasVersions)) {
    const { isNumeric, read } = best;
    return {
      isNumeric,
      keyOf: (cell) => typeof cell === "number" ? cell : read(textOf(cell)) ?? null,
    };
  }
  return {
    isNumeric: false,
    keyOf(cell) {
      const text = textOf(cell);
      return /^[-–—]?$/.test(text) ? null : textKey(text, !hasVersions);
    },
  };
}
