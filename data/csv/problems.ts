// Warnings and errors, with the option that would settle each.
import { sanitizeLine } from "../../core/text.ts";
import type { CsvDetails, CsvOptions } from "./options.ts";

/** Gives a warning. */
export type Warn = (message: string, cause?: Partial<CsvDetails>) => void;

/** Gives a warning to `onWarning`, or else to stderr. */
export function warnerOf({ onWarning }: CsvOptions): Warn {
  return (message, { option, line } = {}) =>
    onWarning
      ? onWarning(message, { option, line })
      : console.warn("%s", sanitizeLine(`CSV: ${message}`));
}

/** The error for input that cannot be read. It has the fields of a warning's cause. */
export function csvError(
  reason: string,
  { option, line }: Partial<CsvDetails> = {},
  options?: ErrorOptions,
): SyntaxError & CsvDetails {
  return Object.assign(new SyntaxError(`Cannot read CSV: ${reason}`, options), { option, line });
}

/** The options, with each warning given once, for a text that is read twice. */
export function warningOnce<Options extends CsvOptions>(options: Options): Options {
  const said = new Set<string>(), warn = warnerOf(options);
  const onWarning: Warn = (message, cause) => {
    if (!said.has(message)) warn(message, cause);
    said.add(message);
  };
  return { ...options, onWarning };
}
