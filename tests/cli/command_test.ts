import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import config from "../../deno.json" with { type: "json" };
import { scratchFolder } from "../support/process.ts";
import { asCsv, mullion, onSlowPipe } from "./support.ts";

Deno.test("cells show as they are spelled, and sort by what they mean", async () => {
  for (
    const sorted of [
      ["(5.00)", "$9.50", "$85.00", "$1,200.00"],
      ["5%", "12.5%", "100%", "-"],
      ["22.02.18", "01.03.18", "15.01.19"],
      ["2024-01-01T09:00+05:00", "2024-01-01T06:00Z"],
      ["anna", "Bob", "Émile", "pod-2", "pod-10"],
      ["9:00 AM", "10:00 AM", "1:00 PM"],
      ["Feb 2023", "Dec 2023", "Jan 2024"],
      ["10s", "45m", "3h", "2d3h"],
      ["$900K", "$1.2M", "$3B"],
      ["-10°C", "-5°C", "3°C"],
      ["Mon, 01 Jan 2024 10:00:00 GMT", "Fri, 02 Feb 2024 09:00:00 +0100"],
      ["1.2.13", "1.9.11", "1.10.10", "2.0.1"],
      ["22.2.18", "1.3.18", "15.1.19"],
      ["-10 kg", "-2 kg", "1.5 kg"],
      ["2024-01-01T09:00:00.000100Z", "2024-01-01T09:00:00.000900Z"],
      ["2024-01-01 09:00:00 +0100 CET", "2024-01-01 03:00:00 -0800 PST"],
      ["Fri Jan 5 09:00:00 2024 +0000", "Fri Feb 2 09:00:00 2024 +0000"],
      ["10/Oct/2000:13:55:36 -0700", "02/Nov/2000:13:55:36 -0700"],
      ["900K", "1.5M", "2G"],
      ["9007199254740992", "9007199254740993"],
      ["900Ki", "64Mi", "512Mi", "2Gi", "1Ti"],
      ["512 B", "1.5 KiB", "3 MiB"],
      ["1G", "1000Mi", "1Gi"],
      ["1000M", "1020M", "1G"],
      ["-0.12345678901234567892", "-0.12345678901234567891", "0", "1e-400", "1e400", "2e400"],
      ["$5.00", "$12,345,678,901,234,567.01", "$12,345,678,901,234,567.02"],
      ["1,5", "1.234.567.890.123.456.781", "1.234.567.890.123.456.782"],
      ["0.1234567890123456781%", "0.1234567890123456782%", "1%"],
      ["1 kg", "1234567890123456781 kg", "1234567890123456782 kg"],
      [
        "2024-01-01T09:00:00.000000001Z",
        "2024-01-01T09:00:00.000000002Z",
        "2024-01-01T09:00:00.000001Z",
      ],
    ]
  ) {
    // Each cell comes twice, so that even two of them are neither in order nor reversed.
    const twice = sorted.flatMap((cell) => [cell, cell]);
    const shuffled = [
      ...sorted.slice(1),
      sorted[0],
      ...sorted.slice(0, -1).toReversed(),
      sorted.at(-1),
    ];
    const input = `a\tb\n${shuffled.map((cell) => `${cell}\tx\n`).join("")}`;
    deepEqual(
      (await asCsv(["--sort", "a", "--columns", "a"], input)).slice(1).map((line) =>
        line.replace(/["']/g, "")
      ),
      twice,
    );
  }
});

Deno.test("each way to name a direction, with ties in their order and gaps last", async () => {
  const input = "id,n\na,2\nb,\nc,3\nd,1\ne,2\n";
  for (
    const [sort, ids] of [
      ["n", "daecb"],
      ["n:asc", "daecb"],
      ["n:desc", "caedb"],
      ["-n", "caedb"],
      ["n:asc,id:desc", "deacb"],
    ]
  ) {
    deepEqual(await asCsv([`--sort=${sort}`, "--columns=id"], input), ["id", ...ids], sort);
  }
});

Deno.test("JSON as programs and people write it", async () => {
  for (
    const [args, input, ...lines] of [
      [[], '{\n"a": 1\n}\n{\n"a": 2\n}', "a", "1", "2"],
      [
        [],
        '// note\n[{"b": NaN, "2024": 1.10, /* x */ "2023": [1],},]',
        "b,2024,2023",
        "NaN,1.10,[1]",
      ],
      [[], '[["a", "b"], [1, 2]]', "a,b", "1,2"],
      [
        ["--sort", "u.n:desc", "--columns", "u.n"],
        '{"data": [{"u": {"n": 1}}, {"u": {"n": 2}}], "next": null}',
        "u.n",
        "2",
        "1",
      ],
      [["--columns", "id"], '{"id": 7, "name": "Ann"}\n', "id", "7"],
      [
        ["--path", "data"],
        '{"data": [{"a": 1}]}\n{"data": [{"a": 2}]}\n{"data": []}',
        "a",
        "1",
        "2",
      ],
      [[], '[{"b": 1, "95": 2, "90": 3}]', "b,95,90", "1,2,3"],
      [[], '{"2024": [1], "2023": [3]}', "2024,2023", "1,3"],
      [[], '[["c", 2024, 2023], ["x", 1, 2]]', "c,2024,2023", "x,1,2"],
      [["--path", "x.y"], '{"x": {"y": [{"a": 1}], "z": [{"b": 2}]}}', "a", "1"],
    ]
  ) deepEqual(await asCsv(args, input), lines);
  match((await mullion([], '[{"a": 1},\n {"a": }]')).stderr, /not valid JSON.*line 2, column 8\n$/);
  match(
    (await mullion(["--sort", "a"], '{"x": [{"a": 1}], "y": [{"a": 2}]}')).stderr,
    /--path x or y/,
  );
  equal(
    (await mullion(["--format=json"], "a,b\n007,1.5\n")).stdout,
    '[\n  {"a":"007","b":1.5}\n]\n',
  );
});

Deno.test("the reader's options are flags, which its warnings name", async () => {
  const ragged = await mullion([], "a,b\nx,y\nx,y,z\n");
  match(ragged.stdout, /Col. 3[^]*z/);
  match(ragged.stderr, /\(--ragged\)\n$/);
  const flags = ["--no-header", "--delimiter", "\\t", "--quote", "none", "--comment", "#"];
  deepEqual(await asCsv(flags, "a\tb\n# no\nc\td\n"), ["Col. 1,Col. 2", "a,b", "c,d"]);
  equal((await mullion(["--version"])).stdout, `${config.version}\n`);
  using folder = scratchFolder();
  match((await mullion([folder.write("a.md", "- **b**")])).stdout, /^• b\n$/);
  match(
    (await mullion([folder.write("a.jsonl", '{"a":1}'), "--layout", "vertical"])).stdout,
    /│ a │ 1 │/,
  );
});

function largeFiles(folder) {
  const rows = Array.from(
    { length: 21_000 },
    (_, id) => ({ id, n: id * 7919 % 21_000, pad: `text ${id} ${"x".repeat(90)}` }),
  );
  const csv = `id,n,pad\n${rows.map((row) => Object.values(row).join()).join("\n")}`;
  return [
    folder.write("large.csv", csv),
    folder.write("large.jsonl", rows.map((row) => JSON.stringify(row)).join("\n")),
  ];
}

Deno.test("a large file or pipe gives its first rows, its top rows, and all of them", async () => {
  using folder = scratchFolder();
  for (const path of largeFiles(folder)) {
    match((await mullion([path, "--max-rows", "2"])).stdout, /│ +1 │ 7919 │[^]*20998 rows omitted/);
    for (const [args, input] of [[[path]], [[], await Deno.readTextFile(path)]]) {
      deepEqual(await asCsv([...args, "--sort=-n", "--max-rows=2", "--columns=n"], input), [
        "n",
        "20999",
        "20998",
      ]);
    }
    equal((await mullion([path])).stdout.split("\n").length, 21_005);
  }
});

Deno.test("rows that arrive slowly show as they come", async () => {
  for (
    const [first, second] of [["level,text\ninfo,up\n", "warn,ok\n"], [
      '{"text":"up"}\n',
      '{"text":"ok"}\n',
    ], ['{\n  "text": "up"\n}\n', '{\n  "text": "ok"\n}\n']]
  ) {
    const { code, stdout } = await onSlowPipe([], first, "up", second);
    equal(code, 0);
    match(stdout, /│ up {15}│\n.*│ ok {15}│\n└/);
  }
});

Deno.test("what only begins like JSON is read as CSV, and a reader's flag settles it", async () => {
  deepEqual(await asCsv([], "[2024-01-01 10:00]\t5\n[2024-01-02 10:00]\t6\n"), [
    "Col. 1,Col. 2",
    "[2024-01-01 10:00],5",
    "[2024-01-02 10:00],6",
  ]);
  deepEqual((await asCsv([], "{A1B2},5\n{C3},6\n")).slice(1), ["{A1B2},5", "{C3},6"]);
  deepEqual(await asCsv(["--delimiter", ","], '"Name"\n"Ann"\n'), ["Name", "Ann"]);
});

Deno.test("a large file of JSON values has all of its rows and columns, in any layout", async () => {
  using folder = scratchFolder();
  const rows = Array.from({ length: 21_000 }, (_, id) => ({ id, pad: "x".repeat(90) }));
  rows[20_900].err = "boom";
  const lines = rows.map((row) => JSON.stringify(row));
  const plain = folder.write("plain.jsonl", lines.toSpliced(9000, 0, "// note").join("\n"));
  for (
    const path of [
      plain,
      folder.write("indented.jsonl", rows.map((row) => JSON.stringify(row, null, 2)).join("\n")),
    ]
  ) {
    const flags = ["--sort=-id", "--columns=id", "--max-rows=1"];
    deepEqual(await asCsv([path, ...flags]), ["id", "20999"]);
  }
  deepEqual(await asCsv([plain, "--sort=err", "--columns=id,err", "--max-rows=1"]), [
    "id,err",
    "20900,boom",
  ]);
  match((await mullion([plain])).stderr, /came later: err/);
  const doubled = folder.write("doubled.jsonl", lines.with(9000, lines[0] + lines[1]).join("\n"));
  deepEqual(await asCsv([doubled, "--where=id<2", "--columns=id"]), ["id", "0", "1", "0", "1"]);
  match(
    (await mullion(["--columns=nope"], `id\n${"1234567\n".repeat(300_000)}`)).stderr,
    /Unknown column "nope"/,
  );
});
