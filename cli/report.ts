// Warnings, errors and text on the standard streams.
import { sanitize, stripAnsi } from "../core/mod.ts";
import { writeAll } from "../core/output.ts";
import { flagsFor } from "./arguments.ts";

/** What a problem is about: the reader's option that settles it. */
export interface About {
  option?: string;
}

/** Hears of a guess, or of something that was left out. */
export type Warn = (message: string, about?: About) => void;

function reasonFor(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file";
  if (error instanceof Deno.errors.IsADirectory) return "it is a directory";
  if (error instanceof Deno.errors.NotCapable) return "run with --allow-read to open it";
  return error instanceof Error ? error.message : String(error);
}

/** Text that does nothing to a terminal. */
export function harmless(text: string): string {
  return stripAnsi(sanitize(text));
}

/** A problem as one clean line, which ends with the flag for the option that it is about. */
export function problemText(problem: unknown, about?: About): string {
  const option = (about ?? problem as About | undefined)?.option;
  const flags = option && flagsFor(option), reason = reasonFor(problem);
  return harmless((flags ? `${reason} (${flags})` : reason).replace(/\s+/g, " "));
}

/** Writes one line on stderr. */
export function complain(subject: string, problem: unknown, about?: About): void {
  console.error("%s", `${harmless(subject.replace(/\s/g, " "))}: ${problemText(problem, about)}`);
}

/** Writes text as it is, where `print` would wrap it. Returns `false` once the reader has gone. */
export function writeOut(text: string): boolean {
  return writeAll("stdout", text);
}
