// Values with a special meaning in a table.
import {
  checkOptions,
  MAX_SIZE,
  type Rules,
  sameRule,
  STRING,
  wholeNumber,
} from "../../core/check.ts";

/** How far a {@link span} reaches. */
export interface SpanOptions {
  /** Columns, its own included. Defaults to 1. */
  columns?: number;
  /** Rows, its own included. Defaults to 1. */
  rows?: number;
}

/** A value that covers several cells. Made by {@link span}. */
export interface Span<Value = unknown> extends Readonly<Required<SpanOptions>> {
  /** What the merged cell holds. */
  readonly value: Value;
}

/** The spellings of {@link raw} content. A format with none of its own shows `text`, escaped. */
export interface RawSpellings {
  /** For terminals. Only colour and links survive, as in any other text. */
  text?: string;
  /** HTML, used as it is. */
  html?: string;
  /** Markdown, used as it is. */
  markdown?: string;
  /** LaTeX, used as it is. */
  latex?: string;
}

/** Content that is not escaped. Made by {@link raw}. */
export interface Raw {
  /** The content in each format. */
  readonly spellings: Readonly<RawSpellings>;
}

// Classes, so that no parsed data can pass for one.
/** The one implementation of {@link Span}. */
export class SpanCell<Value = unknown> implements Span<Value> {
  constructor(
    readonly value: Value,
    readonly columns: number,
    readonly rows: number,
    /** What is left of a span in a cell that it covers. It shows if the first cell is hidden. */
    readonly remainder = false,
  ) {}
}

/** The one implementation of {@link Raw}. */
export class RawCell implements Raw {
  constructor(readonly spellings: RawSpellings) {}

  toString(): string {
    const { text, markdown, latex, html } = this.spellings;
    return text ?? markdown ?? latex ?? html ?? "";
  }
}

const SPAN_RULES: Rules<SpanOptions> = { columns: wholeNumber(1, MAX_SIZE), rows: wholeNumber(1) };

/**
 * Merges header or body cells. In headers and matrices, leave out the cells that it covers; in
 * keyed rows and sources they are ignored. It is clamped to what is shown.
 *
 * @param value What the merged cell holds.
 * @param options How many columns and rows it covers.
 * @returns A value for a header or for data.
 */
export function span<Value>(value: Value, options: SpanOptions = {}): Span<Value> {
  checkOptions(options, SPAN_RULES);
  return new SpanCell(value, options.columns ?? 1, options.rows ?? 1);
}

/**
 * Content that is not escaped, valid wherever a table takes text.
 *
 * @param spellings The content in each format.
 * @returns A value for a cell, a header, a title or a note.
 */
export function raw(spellings: RawSpellings): Raw {
  checkOptions(spellings, sameRule(STRING, ["text", "html", "markdown", "latex"]));
  return new RawCell({ ...spellings });
}

/** The value that a cell holds, with any span taken off. */
export function unspanned(value: unknown): unknown {
  return value instanceof SpanCell ? value.value : value;
}
