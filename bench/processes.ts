// What only a process of its own can show: memory and start-up.
import { equal, ok } from "node:assert/strict";
import { type Finding, slowdown } from "./measure.ts";

const CONFIG = `--config=${import.meta.dirname}/deno.json`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(bytes < 1e8 ? 1 : 0)} MB`;

function runScript(script: string, flags: string[] = [], args: string[] = []): string {
  const { success, stdout } = new Deno.Command(Deno.execPath(), {
    args: ["run", ...flags, `${import.meta.dirname}/scripts/${script}`, ...args],
    stderr: "inherit",
  }).outputSync();
  ok(success, script);
  return new TextDecoder().decode(stdout);
}

function measureMemory(job: string, rows: number): { output: string; bytes: number } {
  const flags = [CONFIG, "-A", "--v8-flags=--expose-gc"];
  const text = runScript("memory.ts", flags, [job, String(rows)]).trimEnd();
  const lastLine = text.lastIndexOf("\n") + 1;
  return { output: text.slice(0, lastLine), bytes: Number(text.slice(lastLine)) };
}

/** Peak memory, and the heap while streaming. */
export function* memory(): Generator<Finding> {
  for (const job of ["print", "render"]) {
    const { output, bytes } = measureMemory(job, 1e6);
    equal(output.split("\n").length, 1e6 + 5);
    // Written, the table is UTF-8. As a string with borders in it, it takes two bytes a character.
    const size = job === "print" ? new TextEncoder().encode(output).length : 2 * output.length;
    yield {
      job: `${job}, 1M × 8: peak over the data, against its output`,
      ours: megabytes(bytes),
      against: megabytes(size),
      result: bytes / size,
      atMost: 4,
    };
  }
  for (const job of ["streamTable", "streamCsv"]) {
    const [small, large] = [5e5, 5e6].map((rows) => measureMemory(job, rows).bytes);
    yield {
      job: `${job}: heap at 5M rows against 500,000`,
      ours: megabytes(large),
      against: megabytes(small),
      result: large / small,
      atMost: 1.1,
    };
  }
}

/** A script that prints three rows, against an empty one. */
export async function* startUp(): AsyncGenerator<Finding> {
  yield await slowdown(
    "Start-up with ./tables, against an empty script",
    [
      () => runScript("empty.ts", ["--no-config"]),
      () => runScript("three_rows.ts", ["--no-config"]),
    ],
    1.5,
    (output, index) => equal((output as string).split("\n").length, index === 0 ? 1 : 8),
    60,
  );
}
