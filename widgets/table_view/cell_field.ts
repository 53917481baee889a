// What may be typed into a cell: text that reads as the cell's type, and that its column's input takes.
import { isObject } from "../../core/check.ts";
import { words } from "../../core/style.ts";
import { valueText } from "../../core/values.ts";
import { verdictOf } from "../fields/schema.ts";
import { messageOf } from "../fields/validation.ts";
import { input, type InputOptions, type NumberInputOptions } from "../text/input.ts";
import type { TextField } from "../text/text_field.ts";

/** The options of either kind of input. */
export type EditOptions = InputOptions | Partial<NumberInputOptions>;

/** A type that a cell keeps through an edit. */
export interface CellType {
  /** What is wrong with a text. */
  fault(text: string): string | undefined;
  read(text: string): unknown;
}

const WHOLE = /^[+-]?\d+$/;
const MOMENT = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d))?$/;

const TEXT: CellType = { fault: () => undefined, read: (text) => text };
const NUMBER: CellType = {
  fault(text) {
    const { error, value } = input({ validate: "number", value: text });
    const isRounded = !error && WHOLE.test(text.trim()) && BigInt(text) !== BigInt(value);
    return isRounded && text.trim() !== String(value) ? words().tooLarge : error;
  },
  read: Number,
};
const BIGINT: CellType = {
  fault: (text) => WHOLE.test(text.trim()) ? undefined : words().mustBeWholeNumber,
  read: BigInt,
};
const BOOLEAN: CellType = {
  fault: (text) => /^(true|false)$/i.test(text.trim()) ? undefined : words().mustBeBoolean,
  read: (text) => text.trim().toLowerCase() === "true",
};
const DATE: CellType = {
  fault(text) {
    // `Date` would take 30 February for a day in March.
    const day = MOMENT.exec(text.trim())?.[1];
    const isReal = day && !isNaN(Date.parse(text.trim())) &&
      valueText(new Date(day)).startsWith(day);
    return isReal ? undefined : words().mustBeTimestamp;
  },
  read: (text) => new Date(text.trim()),
};

function isForNumbers(options: EditOptions): options is Partial<NumberInputOptions> {
  return typeof options.validate === "string" || ["min", "max", "refine"].some((o) => o in options);
}

/** The type of a cell that holds such a value, unless one line of text cannot stand for it. */
export function cellTypeOf(value: unknown, options: EditOptions): CellType | undefined {
  if (typeof value === "bigint") return BIGINT;
  if (typeof value === "number") return NUMBER;
  if (typeof value === "boolean") return BOOLEAN;
  if (value instanceof Date) return DATE;
  if (isObject(value) || typeof value === "function" || typeof value === "symbol") return undefined;
  return isForNumbers(options) ? NUMBER : TEXT;
}

/** An input of a number would round a bigint, so its rules are put to the text's digits. */
function bigintRules(options: Partial<NumberInputOptions>): InputOptions {
  const { min = -Infinity, max = Infinity, refine, validateAsync, value: _, ...rest } = options;
  const read = (text: string) => BigInt(text) as unknown as number;
  return {
    ...rest,
    validate: (text) =>
      BIGINT.fault(text) ??
        (read(text) < min
          ? words().mustBeAtLeast(min)
          : read(text) > max
          ? words().mustBeAtMost(max)
          : messageOf(verdictOf(refine, read(text)))),
    validateAsync: validateAsync && ((text, context) => validateAsync(read(text), context)),
  };
}

/** The input that judges what is typed. It is never shown. */
export function judgeFor(options: EditOptions, type?: CellType): TextField<unknown> {
  if (!isForNumbers(options)) return input(options) as TextField<unknown>;
  if (type === BIGINT) return input(bigintRules(options)) as TextField<unknown>;
  return input({ ...options, validate: options.validate ?? "number" }) as TextField<unknown>;
}

/** Throws what an input would for these options. */
export function checkEditOptions(options: EditOptions): void {
  judgeFor(options);
}
