// Messages with a mark, on stderr and above any display.
import { BOOLEAN, checkOptions, type Rules } from "../core/check.ts";
import { currentTheme, Deferred, isRenderable } from "../core/layout.ts";
import { print } from "../core/output.ts";
import { type Role, rolePainter, THEME, type ThemeGlyphs, words } from "../core/style.ts";
import { sanitize, sanitizeLine } from "../core/text.ts";
import { errorText, valueText } from "../core/values.ts";
import { hstack } from "../panels/internal.ts";
import { type LiveOptions, Loop, RUN_RULES } from "../terminal/internal.ts";

/** Options for the methods of {@link log}. */
export interface LogOptions extends Pick<LiveOptions, "terminal" | "theme"> {
  /** Also shows where an error was thrown. */
  stack?: boolean;
}

/** Messages in four kinds. Each takes text, a renderable, an error or any other value. */
export interface Log {
  /** Something to know. */
  info(message: unknown, options?: LogOptions): void;
  /** Something went well. */
  success(message: unknown, options?: LogOptions): void;
  /** Something may be wrong. */
  warn(message: unknown, options?: LogOptions): void;
  /** Something is wrong. An error shows its message and each `cause`. */
  error(message: unknown, options?: LogOptions): void;
}

const RULES: Rules<LogOptions> = { terminal: RUN_RULES.terminal, theme: THEME, stack: BOOLEAN };

/** An error's message, and below it those of its causes. */
function errorLines(error: unknown, stack: boolean, seen = new Set<unknown>()): string[] {
  if (!(error instanceof Error)) return [sanitize(valueText(error))];
  seen.add(error);
  const hint = rolePainter("hint"), frames = stack ? error.stack?.match(/^\s+at .*/gm) ?? [] : [];
  const causes = [
    ...error instanceof AggregateError ? error.errors : [],
    ...error.cause === undefined ? [] : [error.cause],
  ];
  return [
    sanitize(errorText(error)),
    ...frames.map((line) => hint(`  ${sanitizeLine(line.trim())}`)),
    ...causes.filter((cause) => !seen.has(cause)).flatMap((cause) => {
      const [first, ...rest] = errorLines(cause, stack, seen);
      return [`${hint(words().causedBy)} ${first}`, ...rest];
    }),
  ];
}

function logger(glyph: keyof ThemeGlyphs, role: Role): Log["info"] {
  return (message, options = {}) => {
    checkOptions(options, RULES);
    const { terminal, theme, stack = false } = options;
    const line = new Deferred(() => {
      const content = isRenderable(message) ? message : errorLines(message, stack).join("\n");
      return hstack([rolePainter(role)(currentTheme().glyphs[glyph]), content], { gap: 1 });
    });
    if (terminal) Loop.of(terminal).print(line, theme);
    else print(line, { stream: "stderr", theme });
  };
}

/** Writes a message with a coloured mark on stderr, above any tasks or questions. */
export const log: Log = {
  info: logger("info", "accent"),
  success: logger("success", "success"),
  warn: logger("warning", "warning"),
  error: logger("error", "error"),
};
