// `deno task bench [group…]` runs the benchmarks, and fails if any misses its goal.
import process from "node:process";
import { cpus } from "node:os";
import { print, table } from "@mullion/term";
import { data, parsing } from "./data.ts";
import { files } from "./files.ts";
import { frames } from "./frames.ts";
import { growth, keys, streams } from "./growth.ts";
import { hostile } from "./hostile.ts";
import type { Finding } from "./measure.ts";
import { tables, text } from "./peers.ts";
import { prompts } from "./prompts.ts";
import { memory, startUp } from "./processes.ts";

const GROUPS = {
  "start-up": startUp,
  frames,
  files,
  text,
  tables,
  data,
  csv: parsing,
  prompts,
  growth,
  streams,
  keys,
  memory,
  hostile,
};

function lineOf({ job, ours, against, result, unit = "×", atLeast, atMost }: Finding) {
  const goal = atLeast ?? atMost, missed = result < (atLeast ?? 0) || result > (atMost ?? Infinity);
  return {
    Job: job,
    Mullion: ours,
    Against: against,
    Result:
      Number(result.toPrecision(result < 100 && Math.abs(result / (goal ?? 0) - 1) > 0.1 ? 2 : 3)) +
      unit,
    Goal: goal === undefined ? "" : `${atLeast ? "≥" : "≤"} ${goal}${missed ? " MISSED" : ""}`,
  };
}

const markdown = Deno.args.includes("--markdown");
const asked = Deno.args.filter((argument) => argument !== "--markdown");
if (asked.some((name) => !(name in GROUPS))) {
  console.error(`Usage: deno task bench [--markdown] [${Object.keys(GROUPS).join("|")}]…`);
  Deno.exit(2);
}

async function runGroup(title: keyof typeof GROUPS): Promise<void> {
  const lines = (await Array.fromAsync(GROUPS[title]())).map(lineOf);
  const report = table(lines, {
    title,
    columns: ["Job", { key: "Mullion", align: "right" }, "Against", {
      key: "Result",
      align: "right",
    }, "Goal"],
    highlighters: [({ record }) => record.Goal.endsWith("MISSED") && { fg: "red" }],
  });
  print(markdown ? `\n${report.toMarkdown()}` : report);
  if (lines.some(({ Goal }) => Goal.endsWith("MISSED"))) process.exitCode = 1;
}

if (asked.length === 1) await runGroup(asked[0] as keyof typeof GROUPS);
else {
  print(`Deno ${Deno.version.deno} on ${Deno.build.target}, ${cpus().length} × ${cpus()[0].model}`);
  // A process for each group, so that none pays for collecting the garbage of those before it.
  for (const title of asked.length > 0 ? asked : Object.keys(GROUPS)) {
    const args = [
      "run",
      "-A",
      "--config",
      `${import.meta.dirname}/deno.json`,
      import.meta.filename!,
    ];
    const child = new Deno.Command(Deno.execPath(), {
      args: [...args, title, ...markdown ? ["--markdown"] : []],
    }).spawn();
    if (!(await child.status).success) process.exitCode = 1;
  }
}
