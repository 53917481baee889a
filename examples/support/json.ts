// Reads JSON and JSON Lines, with errors of one line.

/** Keeps the digits of integers that a number cannot hold, such as 64-bit ids. */
function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  const inexact = typeof value === "number" && !Number.isSafeInteger(value);
  return inexact && /^-?\d+$/.test(context?.source ?? "") ? BigInt(context!.source!) : value;
}

/** Parses one JSON value, or one on each line. */
export function parseJson(text: string): unknown {
  if (text.trim() === "") throw new Error("the input is empty");
  const reviver = /(?<![.\d])\d{16}/.test(text) ? keepDigits : undefined;
  try {
    return JSON.parse(text, reviver);
  } catch (wholeError) {
    const values: unknown[] = [];
    text.split(/\r\n?|\n/).forEach((line, index) => {
      if (line.trim() === "") return;
      try {
        values.push(JSON.parse(line, reviver));
      } catch (lineError) {
        // If even the first line is no value of its own, this was not meant as JSON Lines.
        if (values.length === 0) {
          throw new Error(`not valid JSON: ${(wholeError as Error).message}`);
        }
        const reason = (lineError as Error).message.replace(/ \(line \d+ column \d+\)/, "");
        throw new Error(`line ${index + 1} is not valid JSON: ${reason}`);
      }
    });
    return values;
  }
}

/** Whether a value is a list of objects that has something to put in a column. */
export function isRecords(value: unknown): value is Record<string, unknown>[] {
  const isRecord = (item: unknown) => typeof item === "object" && !!item && !Array.isArray(item);
  return Array.isArray(value) && value.every(isRecord) &&
    value.some((record) => Object.keys(record).length > 0);
}
