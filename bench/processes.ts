// What only a process of its own can show: memory and start-up.
import { ok, strictEqual as equal } from "node:assert/strict";
import { type Finding, milliseconds, race } from "./measure.ts";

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

/** The time that a script takes over an empty one, beside what a user would import instead. */
export async function* startUp(): AsyncGenerator<Finding> {
  const lineCounts = {
    empty: 0,
    three_rows: 7,
    three_rows_peer: 7,
    three_rows_from_root: 7,
    prompts: 1,
    clack: 1,
  };
  const scripts = Object.keys(lineCounts).map((
    name,
  ) => [name, () => runScript(`${name}.ts`, [CONFIG, "--allow-env"])]);
  const timings = await race(Object.fromEntries(scripts), 45), over = new Map<string, number>();
  for (const { name, ms, output } of timings) {
    equal((output as string).split("\n").length - 1, lineCounts[name as keyof typeof lineCounts]);
    over.set(name, ms - timings[0].ms);
  }
  for (
    const [job, ours, peer, name, atLeast] of [
      [
        "Print a table, from ./tables",
        "three_rows",
        "three_rows_peer",
        "console-table-printer",
        1.1,
      ],
      ["Import ./prompts", "prompts", "clack", "@clack/prompts", 1.3],
      ["Print a table, from the root", "three_rows_from_root", "clack", "@clack/prompts", 0.7],
    ] as const
  ) {
    const against = `${name}, ${milliseconds(over.get(peer)!)}`;
    yield {
      job,
      ours: milliseconds(over.get(ours)!),
      against,
      result: over.get(peer)! / over.get(ours)!,
      atLeast,
    };
  }
}
