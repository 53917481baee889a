// Warnings, errors and text on the standard streams.
import { sanitize, stripAnsi } from "../core/mod.ts";
import { writeAll } from "../core/output.ts";

const OPTION =
  /(?<!(?:[Cc]olumn|has|as|with|under|because) )"(header|delimiter|quote|quoteEscape|comment|ragged|encoding|skipRows|decimal|dateOrder|missing|types)"/g;

function reasonFor(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file";
  if (error instanceof Deno.errors.IsADirectory) return "it is a directory";
  if (error instanceof Deno.errors.NotCapable) return "run with --allow-read to open it";
  return error instanceof Error ? error.message : String(error);
}

/** A problem as one clean line. Where the reader names its options, their flags follow. */
export function problemText(problem: unknown): string {
  const reason = reasonFor(problem);
  const flags = Array.from(
    reason.matchAll(OPTION),
    ([, option]) =>
      option === "header"
        ? "--header, --no-header"
        : `--${option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`,
  );
  const text = flags.length > 0 ? `${reason} (${[...new Set(flags)].join(", ")})` : reason;
  return stripAnsi(sanitize(text.replace(/\s+/g, " ")));
}

/** Writes one line on stderr. */
export function complain(subject: string, problem: unknown): void {
  console.error(
    "%s",
    `${stripAnsi(sanitize(subject.replace(/\s/g, " ")))}: ${problemText(problem)}`,
  );
}

/** Writes text as it is, where `print` would wrap it. Returns `false` once the reader has gone. */
export function write(text: string): boolean {
  return writeAll("stdout", text);
}
