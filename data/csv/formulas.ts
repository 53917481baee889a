// Text that a spreadsheet would run, and the `'` that guards it.

/** Text that has a guard already gets one more, so that reading can take exactly one off. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;
/** A negative number and a lone dash run nothing. */
const HARMLESS = /^-(?:[$€£]?[\d.,]*\d(?:[eE][-+]?\d+| ?[%€£])?)?$/;

/** The text, with a guard if it needs one. */
export function guarded(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

/** The text without its guard. */
export function unguarded(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}

/** The text in `="00501"`, as which spreadsheets keep leading zeros. */
export function unwrapped(text: string): string {
  return text[0] === "=" && /^="[^"]+"$/.test(text) && /\d/.test(text) ? text.slice(2, -1) : text;
}
