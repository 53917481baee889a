import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { readArguments } from "../../cli/arguments.ts";
import { mullion } from "./support.ts";

Deno.test("each flag of the reader sets its option, and no other", () => {
  const usual = readArguments(["f"]).csv;
  deepEqual([usual.header, usual.ragged, usual.unescapeFormulas], ["auto", "warn", false]);
  for (
    const [flag, options] of [
      ["--header", { header: true }],
      ["--no-header", { header: false }],
      ["--names=a, b", { header: ["a", "b"] }],
      ["--delimiter=tab", { delimiter: "\t" }],
      ["--delimiter=;", { delimiter: ";" }],
      ["--quote='", { quote: "'" }],
      ["--quote=none", { quote: false }],
      ["--quote=false", { quote: false }],
      ["--quote-escape=", { quoteEscape: false }],
      ["--comment=#", { comment: "#" }],
      ["--comment=none", { comment: false }],
      ["--comment=false", { comment: false }],
      ["--skip-rows=2", { skipRows: 2 }],
      ["--ragged", { ragged: true }],
      ["--no-ragged", { ragged: false }],
      ["--missing=-,?", { missing: ["-", "?"] }],
      ["--types=string", { types: "string" }],
      ["--types=a=b=date,c=number", { types: { "a=b": "date", c: "number" } }],
      ["--unescape-formulas", { unescapeFormulas: true }],
    ]
  ) deepEqual(readArguments(["f", flag]).csv, { ...usual, ...options }, flag);
});

Deno.test("a wrong command line gets one line, and the status 2", async () => {
  for (
    const [args, message] of [
      [["--nope=1"], "unknown option --nope"],
      [["--describe=1"], "--describe takes no value"],
      [["f", "--sort"], "--sort needs a value"],
      [["a", "b"], "give one FILE"],
      [["--layout=wide"], '--layout must be horizontal, vertical or auto, not "wide"'],
      [["--max-rows=-1"], '--max-rows must be a whole number, not "-1"'],
      [["--aggregate=max"], "--aggregate max needs a column, as in max:amount"],
      [["--describe", "--aggregate=count"], "--describe does not go with --aggregate or --group"],
    ]
  ) {
    const stderr = `mullion: ${message} (see --help)\n`;
    deepEqual(await mullion(args), { code: 2, stdout: "", stderr });
  }
  equal(readArguments(["--", "--sort"]).file, "--sort");
  match((await mullion(["-h"])).stdout, /^Usage/);
  equal((await mullion(["."])).stderr, ".: it is a directory\n");
});

Deno.test("with a terminal for input, only help and the version need no file", async () => {
  const { isTerminal } = Object.getPrototypeOf(Deno.stdin), outcomes = [];
  Deno.stdin.isTerminal = () => true;
  for (const args of [[], ["--help"], ["--version"], ["f"]]) {
    outcomes.push(
      await Promise.try(() => readArguments(args).file).catch(({ message }) => message),
    );
  }
  Deno.stdin.isTerminal = isTerminal;
  deepEqual(outcomes, ["give a FILE, or pipe the data in", "-", "-", "f"]);
});
