import type { Printable } from "../core/mod.ts";
import { checkOptions, type OptionRule } from "../kit/mod.ts";
import { splitLines } from "./line.ts";
import { checkText, COUNT, isCount } from "./options.ts";
import { type Row, sheet } from "./sheet.ts";
import { Colourer } from "./syntax.ts";

/** Options for {@link code}. */
export interface CodeOptions {
  /** A name, an extension or a path: `"python"`, `"py"`, `"src/app.py"`. An unknown one is plain. */
  language?: string;
  /** Whether each line has its number. Defaults to `false`. */
  lineNumbers?: boolean;
  /** The number of the first line. Defaults to 1. */
  startLine?: number;
  /** The lines to point at, by the numbers that count from `startLine`. */
  highlightLines?: readonly number[];
}

const RULES: Record<keyof CodeOptions, OptionRule> = {
  language: "string",
  lineNumbers: "boolean",
  startLine: COUNT,
  highlightLines: {
    expects: "an array of line numbers",
    hasType: Array.isArray,
    allows: (numbers: unknown[]) => numbers.every(isCount),
  },
};

/**
 * Draws source code in the theme's colours. Long lines wrap, and control characters show as their
 * pictures.
 *
 * @param source The text, of up to 20,000,000 characters.
 * @param options Its language, line numbers, and lines to point at.
 * @returns A renderable.
 */
export function code(source: string, options: CodeOptions = {}): Printable {
  checkText("source", source);
  checkOptions(options, RULES);
  const { language, lineNumbers, startLine = 1 } = options;
  const lines = new Colourer().colour(splitLines(source), language);
  const highlighted = new Set(options.highlightLines);
  const digits = String(startLine + lines.length - 1).length;
  const rows = lines.map((line, index): Row => {
    const number = startLine + index, isHighlighted = highlighted.has(number);
    return [{
      line,
      numbers: lineNumbers ? `${String(number).padStart(digits)} ` : "",
      sign: isHighlighted ? "> " : highlighted.size > 0 ? "  " : "",
      role: isHighlighted ? "highlightedLine" : undefined,
    }];
  });
  return sheet(() => rows);
}
