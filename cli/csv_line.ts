// One row as a line of CSV or TSV.
import { fieldWriter } from "../data/internal.ts";

/** A cell that needs neither quotes nor a guard: a word or a number, with nothing odd in it. */
const PLAIN = String.raw`(?:\w[^\0-\x1f",;|=\x7f-\uffff]*(?<! )|-\d+(?:\.\d+)?|)`;

/** Spells rows under these names. Most are plain, which one look at the whole line shows. */
export function lineWriter(
  names: readonly string[],
  delimiter: string,
  escapeFormulas: boolean,
): (cells: readonly string[]) => string {
  const plain = new RegExp(`^${PLAIN}(?:${delimiter}${PLAIN}){${Math.max(0, names.length - 1)}}$`);
  const field = fieldWriter({ delimiter, escapeFormulas }, false);
  // Under a header of several names and no bar, nobody takes a bar for the delimiter.
  const allowsBars = names.length > 1 && !names.some((name) => name.includes("|"));
  const spell = (text: string) => {
    const bare = allowsBars && text.includes("|") && text.replaceAll("|", "_");
    return bare && field(bare) === bare ? text : field(text);
  };
  return (cells) => {
    const line = cells.join(delimiter);
    if (cells.length === 0) return "";
    return `${(plain.test(line) ? line : cells.map(spell).join(delimiter)) || '""'}\n`;
  };
}
