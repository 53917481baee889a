import { runDeno } from "../support/process.ts";

/** Runs the command. */
export const mullion = (args, input) => runDeno(["-R", "cli/mod.ts", ...args], { input });

/** The lines of its output as CSV. */
export const asCsv = async (args, input) =>
  (await mullion([...args, "--format", "csv"], input)).stdout.trimEnd().split("\n");
