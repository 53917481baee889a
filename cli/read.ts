// The read step: from an input to a flow of rows, or to a JSON value that is no table.
import { asksForTable, type Request } from "./arguments.ts";
import type { Input } from "./input.ts";
import { readCsvInput } from "./read_csv.ts";
import { readJsonInput } from "./read_json.ts";
import type { Warn } from "./report.ts";
import type { Flow, Rows } from "./steps.ts";

/** What an input holds. */
export type Loaded = Flow | { value: unknown };

/** Who hears how the reading goes. */
export interface Listener {
  warn: Warn;
  /** Is offered the rows of a large file while they are still being counted. */
  progress?(rows: Rows, share: number): void;
}

/** Whether an input is to be shown as a Markdown document. */
export function isProse({ kind }: Input, request: Request): boolean {
  return kind === "markdown" && !asksForTable(request) && request.format === "text";
}

/** Reads an input, as far as it must be read before anything can be shown. Of a pipe, that is its first rows. */
export async function read(input: Input, request: Request, listener: Listener): Promise<Loaded> {
  if (input.kind !== "csv" && input.kind !== "markdown") {
    return await readJsonInput(input, request, listener);
  }
  if (request.path !== undefined) throw new Error("--path is for JSON, which this is not");
  return await readCsvInput(input, request, listener);
}
