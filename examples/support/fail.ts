import { sanitize, stripAnsi } from "@mullion/term/core";

function reasonFor(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file";
  if (error instanceof Deno.errors.IsADirectory) return "it is a directory";
  if (error instanceof Deno.errors.NotCapable) return "run with --allow-read to open it";
  return error instanceof Error ? error.message : String(error);
}

/** Writes one line on stderr. */
export function warn(subject: string, problem: unknown): void {
  console.error(
    "%s",
    stripAnsi(sanitize(`${subject}: ${reasonFor(problem)}`.replace(/\s+/g, " "))),
  );
}

/** Ends the program with one line on stderr. */
export function fail(subject: string, error: unknown, status = 1): never {
  warn(subject, error);
  Deno.exit(status);
}
