import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { stringWidth } from "@mullion/term";
import { dataset } from "../support/datasets.ts";
import { IS_WINDOWS, runDeno, runShell, scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";
import { mullion as view } from "./support.ts";

Deno.test("records make a table, and anything else a tree", async () => {
  match(
    (await view([], '{"a":1}\r\n\r\n{"a":9007199254740993}\n')).stdout,
    /│ +1 │\n│ 9007199254740993 │/,
  );
  equal((await view([], '{"a":[1]}')).stdout, "Object\n└─ a\n   └─ 0 ⇒ 1\n");
  match((await runDeno(["examples/view.ts"], { input: "[1]" })).stdout, /^Array\(1\)/);
});

Deno.test("a missing or malformed file gets one line and a status", async () => {
  using folder = scratchFolder();
  const cases = [
    ["nowhere.json", /^nowhere.json: no such file\n$/],
    [folder.write("cut.json", '[\n{"a": \x1b[2J\n'), /^.*cut.json: not valid JSON: [^\x1b\n]*\n$/],
    [folder.write("values.json", "1\n2\n{\n"), /^.*: line 3 is not valid JSON.*\n$/],
    [folder.write("empty.json", ""), /^.*: the input is empty\n$/],
  ];
  for (const [path, message] of cases) {
    const { code, stdout, stderr } = await view([path]);
    deepEqual([code, stdout], [1, ""]);
    match(stderr, message);
  }
});

Deno.test("stops quietly in `| head -3`", { ignore: IS_WINDOWS }, async () => {
  for (const name of ["movies.json", "earthquakes.json"]) {
    const { code, stdout, stderr } = await runShell(
      `run -R examples/view.ts ${dataset(name)} | head -3`,
    );
    deepEqual([code, stdout.split("\n").length, stderr], [0, 4, ""]);
  }
});

const LANDMARKS = {
  "movies.json": "Zodiac",
  "penguins.json": "Torgersen",
  "earthquakes.json": "4km W of Castaic, CA",
};
for (const [name, landmark] of Object.entries(LANDMARKS)) {
  ptyTest(`${name} fits terminals of 60, 100 and 200 columns`, async () => {
    for (const columns of [60, 100, 200]) {
      await using session = new Session(`run -R examples/view.ts ${dataset(name)}`, { columns });
      await session.ended();
      ok(session.output.includes(landmark));
      ok(session.output.split("\n").every((line) => stringWidth(line) <= columns));
    }
  });
}

Deno.test("--format, --columns, --max-rows and --help", async () => {
  const input = '[{"a":1,"b":"x|y"},{"a":2,"b":""}]';
  const shown = async (...args) => (await view(args, input)).stdout;
  match(
    await shown("--format", "markdown", "--columns", "b", "--max-rows=1"),
    /^\| b +\|\n.*\n\| x\\\|y \|\n.*\n\n1 row omitted\n$/,
  );
  match(await shown("--format=html"), /^<table>/);
  match(await shown("--format=latex"), /^\\begin\{tabular\}/);
  match(await shown("--help"), /^Usage/);
  for (
    const [flag, status] of [["--format=pdf", 2], ["--max-rows=x", 2], ["--nope", 2], [
      "--columns=c",
      1,
    ]]
  ) {
    const { code, stderr } = await view([flag], input);
    deepEqual([code, stderr.split("\n").length], [status, 2]);
  }
});

Deno.test("CSV cells print as they stand, sorted and grouped by their values", async () => {
  const input = "kind;price;day\nb;10,50;01/02/2020\na;1,50;03/04/2020\nb;9,00;05/06/2020\n";
  const { stdout, stderr } = await view([
    "--group",
    "kind",
    "--sort",
    "-price",
    "--columns",
    "price",
  ], input);
  deepEqual(stdout.match(/(?<=│ ).*(?= │)/g), [
    "price",
    "a (1)",
    " 1,50",
    "b (2)",
    "10,50",
    " 9,00",
  ]);
  match(stderr, /^standard input: Column "day" stays text.*dateOrder.*\n$/);
});

Deno.test("JSON with a byte-order mark, or in UTF-16", async () => {
  for (const encoding of ["utf8", "utf16le"]) {
    match((await view([], Buffer.from('\ufeff[{"a":"é"}]', encoding))).stdout, /│ é │/);
  }
});

Deno.test("examples/flights.ts joins two files", async () => {
  match(
    (await runDeno(["--allow-read", "examples/flights.ts"])).stdout,
    /│ CA +│ +\d+ │[^]*All.*7,009,728/,
  );
});
