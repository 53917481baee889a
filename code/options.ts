// Rules that `code` and `diff` share.
import { checkOptions, type OptionRule } from "../kit/mod.ts";

const MAX_LENGTH = 20_000_000;

/** A line number or a count. */
export function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && value as number >= 0;
}

/** Accepts a whole number of 0 or more. */
export const COUNT: OptionRule = {
  expects: "a whole number of 0 or more",
  hasType: (value) => typeof value === "number",
  allows: isCount,
};

/** Throws unless the argument is a string within the limit. */
export function checkText(name: string, text: unknown): asserts text is string {
  checkOptions({ [name]: text }, { [name]: "string" }, [name]);
  const { length } = text as string;
  if (length > MAX_LENGTH) {
    throw new RangeError(
      `Invalid "${name}": expected at most ${MAX_LENGTH} characters, received ${length}`,
    );
  }
}
