/**
 * The `mullion` command, for Deno: it shows CSV, JSON and Markdown files of any size.
 *
 * ```sh
 * deno run -R jsr:@mullion/term/cli sales.csv --sort amount:desc --max-rows 10
 * ```
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { main } from "@mullion/term/cli";
 *
 * equal(await main(["--version"]), 0);
 * ```
 *
 * @module
 */
import { print } from "../core/mod.ts";
import { readArguments, type Request, USAGE } from "./arguments.ts";
import { complain } from "./report.ts";
import { VERSION } from "./version.ts";
import { view } from "./view.ts";

/**
 * Runs the command. A mistake gets one line on stderr.
 *
 * @param args The command line, without the program's name.
 * @returns The status to exit with: 1 for a bad file, and 2 for a bad command line.
 */
export async function main(args: readonly string[]): Promise<number> {
  let request: Request;
  try {
    request = readArguments(args);
  } catch (error) {
    complain("mullion", `${(error as Error).message} (see --help)`);
    return 2;
  }
  try {
    if (request.help) print(USAGE);
    else if (request.version) print(VERSION);
    else if (request.explores) await (await import("./explore/explore.ts")).explore(request);
    else await view(request);
    return 0;
  } catch (error) {
    complain(request.name, error);
    return 1;
  }
}

// A pipe that is still open must not keep the process alive.
if (import.meta.main) Deno.exit(await main(Deno.args));
