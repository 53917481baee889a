// The command on a file of 110 MB.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { birdstrikes } from "./inputs.ts";
import { contest } from "./contest.ts";
import { type Finding, slowdown } from "./measure.ts";

const COLUMN = "Cost Total $";

function output(command: string, ...args: string[]): string {
  const { success, stdout } = new Deno.Command(command, { args, stderr: "inherit" }).outputSync();
  ok(success, command);
  return new TextDecoder().decode(stdout);
}

const mullion = (...args: string[]) =>
  output(
    Deno.execPath(),
    "run",
    "-A",
    `--config=${import.meta.dirname}/deno.json`,
    `${import.meta.dirname}/scripts/command.ts`,
    ...args,
  );

function peakOf(job: string, text: string, atMost: number): Finding {
  const result = Number(/peak (\d+)$/m.exec(text)![1]) / 1e6;
  return { job: `${job}: peak memory`, ours: "", against: "", result, unit: " MB", atMost };
}

/** The first rows; the top rows, a filter and totals beside Miller; and the explorer's first screen. */
export async function* files(): AsyncGenerator<Finding> {
  const folder = Deno.makeTempDirSync(),
    [small, large] = [`${folder}/small.csv`, `${folder}/large.csv`];
  const [header, ...rows] = birdstrikes().trimEnd().split("\n");
  Deno.writeTextFileSync(small, `${[header, ...rows.slice(0, 7)].join("\n")}\n`);
  Deno.writeTextFileSync(large, `${header}\n${`${rows.join("\n")}\n`.repeat(90)}`);
  try {
    let last = "";
    const first = (path: string) => () => last = mullion(path, "--max-rows", "10");
    yield await slowdown(
      "Ten rows of 110 MB, against 1 KB",
      [first(small), first(large)],
      8,
      (text, index) => equal(/899990 rows omitted/.test(text as string), index === 1),
    );
    yield peakOf("Ten rows of 110 MB", last, 200);
    yield* contest("Top ten of 110 MB", {
      ours: () =>
        last = mullion(large, "--sort", `${COLUMN}:desc`, "--max-rows", "10", "--format", "csv"),
      peers: { Miller: () => output("mlr", "--csv", "sort", "-nr", COLUMN, "then", "head", large) },
      atLeast: 1.5,
      rounds: 2,
      check: (ours, peer: string) => equal(ours.replace(/peak.*\n$/, ""), peer),
    });
    yield peakOf("Top ten of 110 MB", last, 300);
    const SPEED = "Speed IAS in knots", STATE = "Origin State";
    yield* contest("--where on 110 MB", {
      ours: () => last = mullion(large, "--where", `${SPEED}>200`, "--format", "csv"),
      peers: { Miller: () => output("mlr", "--csv", "filter", `\${${SPEED}}>200`, large) },
      atLeast: 1,
      rounds: 2,
      check: (ours, peer: string) => ok(ours.replace(/peak.*\n$/, "") === peer),
    });
    yield peakOf("--where on 110 MB", last, 300);
    const rowsOf = (csv: string) => csv.replace(/peak.*\n$/, "").split("\n").slice(1).sort();
    const stats = ["stats1", "-a", "count,sum", "-f", COLUMN, "-g", STATE];
    yield* contest("--group with --aggregate on 110 MB", {
      ours: () =>
        last = mullion(large, "--group", STATE, `--aggregate=count,sum:${COLUMN}`, "--format=csv"),
      peers: { Miller: () => output("mlr", "--csv", ...stats, large) },
      atLeast: 1,
      rounds: 2,
      check: (ours, peer: string) => deepEqual(rowsOf(ours), rowsOf(peer)),
    });
    yield peakOf("--group with --aggregate on 110 MB", last, 300);
    const explore = (path: string) => () => mullion("explore", path);
    yield await slowdown(
      "First screen of explore: 110 MB against 1 KB",
      [explore(small), explore(large)],
      2,
      (text) => match(text as string, /BARKSDALE/),
    );
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
