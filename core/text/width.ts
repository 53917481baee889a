import { check, checkOptions, oneOf, type Rule, SIZE, STRING } from "../check.ts";
import { isPrintableAscii, scan, TO_END, TO_PLAIN_CLUSTER_END } from "./scanner.ts";

/** Where content stands in a wider space. Centring puts the odd column on the right. */
export type Align = "left" | "center" | "right";

/** Where content stands in a taller space. */
export type VerticalAlign = "top" | "middle" | "bottom";

/** Accepts an {@link Align}. */
export const ALIGN: Rule = oneOf("left", "center", "right");
/** Accepts a {@link VerticalAlign}. */
export const VERTICAL_ALIGN: Rule = oneOf("top", "middle", "bottom");

/** Options for {@link stringWidth}. */
export interface WidthOptions {
  /** The width of East Asian Ambiguous characters such as `±`. Defaults to 1. */
  ambiguous?: 1 | 2;
}

const WIDTH_RULES = { ambiguous: oneOf(1, 2) };

/**
 * The columns that text takes in a terminal, by Unicode 17 grapheme cluster. Escape sequences and
 * control characters take none.
 *
 * @param text One line of text.
 * @param options How to count ambiguous characters.
 * @returns The number of columns.
 */
export function stringWidth(text: string, options?: WidthOptions): number {
  if (typeof text !== "string") check("text", text, STRING);
  if (options !== undefined) checkOptions(options, WIDTH_RULES);
  if (isPrintableAscii(text)) return text.length;
  return scan(text, 0, Infinity, TO_END, options?.ambiguous).width;
}

/**
 * Splits plain text into extended grapheme clusters, as Unicode defines them.
 *
 * @param text Text without escape sequences.
 * @returns The clusters, in order.
 */
export function* graphemes(text: string): Iterable<string> {
  check("text", text, STRING);
  for (let start = 0; start < text.length;) {
    const { end } = scan(text, start, Infinity, TO_PLAIN_CLUSTER_END);
    yield text.slice(start, end);
    start = end;
  }
}

const SPACES = Array.from({ length: 65 }, (_, count) => " ".repeat(count));

/** So many spaces; none for a negative count. */
export function spaces(count: number): string {
  return count <= 0 ? "" : count < SPACES.length ? SPACES[count] : " ".repeat(count);
}

/** How much of `slack` goes before the content. */
export function leadingSlack(slack: number, align: Align | VerticalAlign): number {
  if (slack <= 0 || align === "left" || align === "top") return 0;
  return align === "right" || align === "bottom" ? slack : slack >> 1;
}

/** Adds `slack` spaces around text that is already measured. */
export function addSlack(text: string, slack: number, align: Align): string {
  const before = leadingSlack(slack, align);
  return spaces(before) + text + spaces(slack - before);
}

/**
 * Fills text out to a width with spaces. Wider text is returned as it is.
 *
 * @param text One line of text.
 * @param width The columns to fill.
 * @param align Where the text stands.
 * @returns The padded text.
 */
export function pad(text: string, width: number, align: Align = "left"): string {
  check("width", width, SIZE);
  check("align", align, ALIGN);
  return addSlack(text, width - stringWidth(text), align);
}
