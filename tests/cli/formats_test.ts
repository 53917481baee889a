// What goes in and comes out, through the whole command.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { runDeno, scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";
import { asCsv, mullion, onSlowPipe } from "./support.ts";

Deno.test("each output keeps its values", async () => {
  const exact = '{"id":76561198000000020,"at":"2024-01-01T00:00:00.000Z","n":1.10}';
  const nested = '{"data": [{"u": {"Name": "a"}, "n": 1}, {"u": {"Name": "b"}, "n": 2}]}';
  for (
    const [args, input, output] of [
      ["--format=tsv", "a,b\n1,=x\n", "a\tb\n1\t'=x\n"],
      ["--format=csv --no-escape-formulas", "a,b\n1,=x\n", "a,b\n1,=x\n"],
      ["--format=jsonl", `[${exact},null]`, `${exact}\nnull\n`],
      ["--format=jsonl", "[1,[2]]", "1\n[2]\n"],
      ["--format=csv --columns=ID", `[${exact}]`, "id\n76561198000000020\n"],
      ["--format=jsonl --where=n~000", 'n,w\n"1,000.5",x\n2,y\n', '{"n":1000.5,"w":"x"}\n'],
      ["--format=csv --group=a --columns=b", "a,b\nx,1\n", "a,b\nx,1\n"],
      ["--format=csv --header", '[["n","n"],[1,2]]', "n,n_2\n1,2\n"],
      ["--format=csv --flatten", nested, "u.Name,n\na,1\nb,2\n"],
      ["--format=csv --where=u.name=b --columns=n", nested, "n\n2\n"],
      ["--format=jsonl --max-rows=1", nested, '{"u":{"Name":"a"},"n":1}\n'],
      ["--format=csv --skip-footer=1 --empty-rows=keep", "a,b\nx,1\n,\nz,1\n", "a,b\nx,1\n,\n"],
      [
        "--format=csv --group=a --aggregate=count --sort=-count --max-rows=1",
        "a,b\nx,1\ny,2\ny,3\n",
        "a,count\ny,2\n",
      ],
    ]
  ) equal((await mullion(args.split(" "), input)).stdout, output, args);
});

Deno.test("--max-rows shows each table of a document, and a repeated key gets a warning", async () => {
  const { stdout } = await mullion(
    ["--max-rows=1"],
    '{"x": [{"a": 1}, {"a": 2}], "y": [{"b": 3}]}',
  );
  match(stdout, /^x\n[^]*│ 1 │[^]*1 row omitted\ny\n[^]*│ 3 │/);
  match((await mullion([], '[{"a": 1, "a": 2}]')).stderr, /key "a" twice/);
  deepEqual(await asCsv(["--where=a>1", "--columns=a"], "[]"), ["a"]);
});

Deno.test("a Markdown table reads back as it was", async () => {
  const csv = 'team,note\nR&D*,cost $\n_a,x|y\n<br>\\," two\nlines"\n';
  const { stdout } = await mullion(["--format=markdown"], csv);
  equal((await mullion(["--format=csv"], stdout)).stdout, csv);
});

Deno.test("gzip is read from files and pipes, and YAML is refused", async () => {
  using folder = scratchFolder();
  for (const [name, text] of [["csv", "a,b\n1,2\n"], ["json", '[{"a":1}]'], ["jsonl", '{"a":1}']]) {
    const packed = gzipSync(text), path = folder.write(`f.${name}.gz`, "");
    Deno.writeFileSync(path, packed);
    deepEqual(await asCsv([path, "--columns=a"]), ["a", "1"]);
    deepEqual(await asCsv(["--columns=a"], packed), ["a", "1"]);
  }
  match((await mullion([], gzipSync("a,b\n1,2\n").subarray(0, 15))).stderr, /gzip data is damaged/);
  match((await mullion([folder.write("a.yaml", "a: 1\n")])).stderr, /YAML.*yq/);
});

Deno.test("a log with plain text in it keeps its records", async () => {
  using folder = scratchFolder();
  const many = `{"msg":"${"up ".repeat(140)}"}\n`.repeat(6000);
  for (
    const [text, line, count] of [
      ['{"a":1}\nError: boom\n{"a":2}\n', 2, 2],
      ['Starting\n{"a":1}\n{"a":2}\n', 1, 2],
      [`\n${many}oops\n`, 6002, 6000],
    ]
  ) {
    for (const [args, input] of [[[folder.write("app.log", text)]], [[], text]]) {
      const { stdout, stderr } = await mullion(
        [...args, "--aggregate=count", "--format=csv"],
        input,
      );
      equal(stdout, `count\n${count}\n`);
      match(stderr, new RegExp(`^[^\n]*line ${line} .*skipped\n$`));
    }
  }
});

Deno.test("a late key is in a file's header, and makes no row of a pipe too long", async () => {
  using folder = scratchFolder();
  const text = `${`{"a":"${"x".repeat(499)}"}\n`.repeat(6000)}{"a":1,"b":2}\n`;
  const lines = await asCsv([folder.write("late.jsonl", text)]);
  deepEqual([lines[0], lines.at(-1)], ["a,b", "1,2"]);
  const { stdout, stderr } = await mullion(["--format=csv"], text);
  ok(!stdout.includes(","));
  match(stderr, /left out: b; name them in --columns/);
  deepEqual(await asCsv(["--where=b=2", "--columns=a,b"], text), ["a,b", "1,2"]);
  match((await mullion(["--where=c=2"], text)).stderr, /Unknown column "c"/);
});

Deno.test("a large file is judged by more than its first rows, where they leave a doubt", async () => {
  using folder = scratchFolder();
  const rows = (day) => `${day},${"x".repeat(390)}\n`.repeat(3000);
  const path = folder.write("days.csv", `day,pad\n${rows("01/02/2020")}${rows("01/25/2020")}`);
  deepEqual(await asCsv([path, "--where=day<2020-01-10", "--aggregate=count"]), ["count", "3000"]);
});

Deno.test("what is too much to hold is refused in one line", async () => {
  using folder = scratchFolder();
  const huge = folder.write("huge.json", '[{"a":1},');
  Deno.truncateSync(huge, 200 << 20);
  match((await mullion([huge])).stderr, /^.*over 128 MiB.*jq -c.*\n$/);
  const lines = Array.from({ length: 600_000 }, (_, n) => `{"a":[${n}],"b":{"c":[]}}`);
  const inSmallHeap = (...args) =>
    runDeno(["-R", "--v8-flags=--max-old-space-size=96", "cli/mod.ts", ...args]);
  for (
    const args of [
      [folder.write("array.json", `[${lines}]`)],
      [folder.write("lines.jsonl", lines.join("\n")), "--sort=a"],
    ]
  ) {
    const { code, stderr } = await inSmallHeap(...args);
    equal(code, 1);
    match(stderr, /^.*the limit for this heap.*\n$/);
  }
});

Deno.test("the header of CSV from an open pipe has every key that has come", async () => {
  const first = '{"a":1}\n{"a":2,"b":3}\n';
  const { stdout, stderr } = await onSlowPipe(["--format=csv"], first, "2,3", '{"a":4}\n');
  deepEqual([stdout, stderr], ["a,b\n1,\n2,3\n4,\n", ""]);
});

ptyTest("CSV passes escapes to a pipe, and not to a terminal", async () => {
  using folder = scratchFolder();
  const path = folder.write("a.json", '[{"a":"x\\u001b[2Dy"}]');
  equal((await mullion([path, "--format=csv"])).stdout, "a\nx\x1b[2Dy\n");
  await using session = new Session(`run -R cli/mod.ts ${path} --format=csv`);
  await session.ended();
  match(session.screen, /^a\nx.*y/);
});
