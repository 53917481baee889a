// What JSON is read as, and which part of it becomes a table.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readArguments } from "../../cli/arguments.ts";
import { openInput } from "../../cli/input.ts";
import { formatJson, objectOf, parseJson, valueAt } from "../../cli/json.ts";
import { isMostlyRecords } from "../../cli/json_lines.ts";
import { scratchFolder } from "../support/process.ts";
import { asCsv, mullion, openPipe, withoutPauses } from "./support.ts";

Deno.test("JSON is written back with its spelling and its order", () => {
  for (
    const [text, written = text] of [
      ['{"b":1.10,"9":-0,"0":1e400,"a":[{},[]]}'],
      ['{"b":1,"0":2}'],
      ['{"b":1,"9":2}'],
      ['{"1":1,"2":2,"b":3}'],
      ['{"__proto__":{"a":1}}'],
      ['"a\\"\\n\\\\\\u0085"'],
      ['"\\u00e9\ttab"', '"é\\ttab"'],
      ["\t[\r\n007,\u00a0-00.5 /* c */,\ufefftrue, // d\n]", "[7,-0.5,true]"],
    ]
  ) equal(formatJson(parseJson(text)[0]), written);
  equal(formatJson({ a: [1, {}], b: [] }, ""), '{\n  "a": [\n    1,\n    {}\n  ],\n  "b": []\n}');
  equal(formatJson(objectOf([["b", 1], ["9", 2]])), '{"b":1,"9":2}');
  const warnings = [];
  parseJson('{"a":1,"a":1,"b":1,"b":2}', undefined, false, (message) => warnings.push(message));
  deepEqual(warnings, ['an object has the key "b" twice: its last value is kept']);
});

Deno.test("bad JSON gets its cause and its place", () => {
  for (
    const [text, cause] of [
      ['["a\n"]', 'a closing quote, found "\\n" at line 1, column 4'],
      ['"\\x"', 'an escape such as \\\\ or \\n, found "x" at line 1, column 3'],
      ["[1 2]", '"," or "]", found "2" at line 1, column 4'],
      ["{a:1}", 'a name in double quotes, found "a" at line 1, column 2'],
      ['{"a" 1}', '":", found "1" at line 1, column 6'],
      ["[\n", "a value, found the end at line 2, column 1"],
      ["[".repeat(1002), 'at most 1000 levels, found "[" at line 1, column 1002'],
    ]
  ) throws(() => parseJson(text), { message: `not valid JSON: expected ${cause}` });
});

Deno.test("a path goes through objects and arrays, and keys that have dots", async () => {
  const value = { "a.b": { c: [5] }, a: { b: 1, s: "text" } };
  deepEqual(
    ["a.b.c.0", "a.s", "a.s.length", "a.x", ".a", "toString"].map((path) => valueAt(value, path)),
    [5, "text", undefined, undefined, undefined, undefined],
  );
  const text = '{"a": {"b": [{"c": 1}], "d": 2}}';
  equal((await mullion(["--path=.a.b[0]", "--format=json"], text)).stdout, '{\n  "c": 1\n}\n');
  equal(
    (await mullion(["--path=.", "--format=jsonl"], text)).stdout,
    `${text.replaceAll(" ", "")}\n`,
  );
  for (
    const [path, input, message] of [
      ["a.x.y", text, "there is nothing at --path a.x.y: a has b, d"],
      ["x", text, "there is nothing at --path x: the top has a"],
      ["a.d.x", text, "there is nothing at --path a.d.x"],
      ["a", "a,b\n1,2\n", "--path is for JSON, which this is not"],
    ]
  ) equal((await mullion([`--path=${path}`], input)).stderr, `standard input: ${message}\n`);
});

Deno.test("each shape of JSON as a table", async () => {
  for (
    const [flags, input, table] of [
      ["", '[["a","a"],[1,2]]', "Col. 1,Col. 2/a,a/1,2"],
      ["", '[["a",1],["b",2,3]]', "Col. 1,Col. 2,Col. 3/a,1,/b,2,3"],
      ["", '[["a",2020],["b",2021]]', "Col. 1,Col. 2/a,2020/b,2021"],
      ["", '[[2020,"a"],[1,"b"]]', "Col. 1,Col. 2/2020,a/1,b"],
      ["", '[["a",""],[1,2]]', "a,Col. 2/1,2"],
      ["--no-header", '[["a","b"],[1,2]]', "Col. 1,Col. 2/a,b/1,2"],
      ["--names=x,y", "[[1,2]]", "x,y/1,2"],
      ["", '[{"a":1,"b":2},null,{}]', "a,b/1,2/,/,"],
      ["", '{"x":{"y":{"z":{"w":[{"a":1}]}}}}', "a/1"],
      ["", '[{"a":1}]\n[{"a":2}]\n[]', "a/1/2"],
      ["", '{"a":1}\n5\n', "a,Values/1,/,5"],
      ["--columns=a", '{"a":[1,2],"b":[3,4]}', "a/1/2"],
      ["--sort=-A", '{"a":1,"b":2}', "a,b/1,2"],
      ["--where=a=1", '{"a":1,"b":2}', "a,b/1,2"],
      ["--aggregate=count,sum:b", '{"a":1,"b":2}', "count,sum(b)/1,2"],
      ["--flatten", '{"a":{"b":1}}', "a.b/1"],
      ["--columns=a", '{"a":1,"rows":[{"a":2}]}', "a/2"],
      ["--columns=u.a,U.B,u.a", '[{"u":{"a":1,"b":2}},null]', "u.a,u.b,u.a/1,2,1/,,"],
      ["--columns=toString", '[{"toString":1},{}]', 'toString/1/""'],
    ]
  ) equal((await asCsv(flags ? [flags] : [], input)).join("/"), table, `${flags} ${input}`);
  for (
    const input of ["[{}]", "[]", "[[]]", "[[1],[[2]]]", "[[1],[{}]]", '[{"a":1},2]', "[[1],2]"]
  ) {
    match((await mullion([], input)).stdout, /^(Array|\[)/, input);
  }
  match((await mullion(["--columns=u.ab"], '[{"u":{"Ab":1,"aB":2}}]')).stderr, /Unknown column/);
  equal((await mullion(["--format=json", "--where=a=2"], '[{"a":1}]')).stdout, "[]\n");
  equal((await mullion(["--format=jsonl", "--max-rows=1"], "[1,2]")).stdout, "1\n");
  const mixed = '[{"a":1,"b":2},null,{"b":3,"a":4},{"b":5}]';
  for (
    const [format, output] of [
      ["json", '[\n  {"a":1,"b":2},\n  null,\n  {"a":4,"b":3},\n  {"b":5}\n]\n'],
      ["jsonl", '{"a":1,"b":2}\nnull\n{"b":3,"a":4}\n{"b":5}\n'],
    ]
  ) equal((await mullion([`--format=${format}`], mixed)).stdout, output);
});

Deno.test("the kind of an input, by its name and its start, whole or still open", async () => {
  using _ = withoutPauses();
  for (
    const [name, text, whole, open = whole] of [
      ["f", "a,b\n1,2\n", "csv"],
      ["f.md", "a,b\n", "markdown"],
      ["f", '{"a":1}\n{"a":2}\n', "json", "lines"],
      ["f", '{"a":[{"b":1}]}\n', "json"],
      ["f", '{"a":[{"b":1}]}\n{"a":[]}\n', "json", "lines"],
      ["f", '{"a":1}\n{"a":2}{"a":3}\n', "json", "values"],
      ["f", '{\n "a": 1\n}\n', "json", "values"],
      ["f", '{"a":1,\n"b":2}\n', "json"],
      ["f", 'up\n{"a":1}\n{"a":2}\n', "lines"],
      ["f.csv", 'up\n{"a":1}\n{"a":2}\n', "csv"],
      ["f", '// c\n[{"a":1}]\n', "json"],
      ["f", "1\ntrue\n", "json", "csv"],
      ["f", "1\nx\n", "csv"],
      ["f.json", "x\n", "json"],
      ["f.csv", "[1],2\n", "csv"],
      ["f.csv", '[{"a":1}]\n', "json"],
      ["f.jsonl", 'up\nand\nmore\n{"a":1}\n{\n', "lines"],
      ["f.jsonl", "[1]\n[2]\n", "json"],
      ["f.jsonl", '{\n"a":1}\n', "values"],
    ]
  ) {
    const kindOf = async (stream) => (await openInput(readArguments([name]), stream)).kind;
    const kinds = [await kindOf(new Blob([text]).stream().pipeThrough(new TransformStream()))];
    deepEqual([...kinds, await kindOf(openPipe(text).stream)], [whole, open], `${name} ${text}`);
  }
});

Deno.test("a log is mostly records, and a document is not", () => {
  const record = '{"a":1}\n';
  for (
    const [text, isLog] of [
      ["", false],
      [`x\n${record}`, true],
      [`x\nx\n${record}`, false],
      ["x\n".repeat(18) + record.repeat(2), true],
      ["x\n".repeat(19) + record.repeat(2), false],
      [`[\n${record.repeat(3)}]`, false],
      [`[\n${record.repeat(3)}`, true],
      [`${record.repeat(3)}]`, true],
      ['{"a":1}{"a":1}\n1\n', false],
    ]
  ) equal(isMostlyRecords(text), isLog, text);
});

Deno.test("text in another encoding is read, or refused with the flag for it", async () => {
  const text = '[{"a":"é"}]', latin = Buffer.from(text, "latin1");
  for (const mark of ["", "\ufeff"]) {
    const little = Buffer.from(mark + text, "utf16le"), big = Buffer.from(little).swap16();
    for (const bytes of [little, big]) deepEqual(await asCsv([], bytes), ["a", "é"]);
  }
  match((await mullion([], latin)).stderr, /not valid utf-8: name its own with --encoding\n$/);
  deepEqual(await asCsv(["--encoding=latin1"], latin), ["a", "é"]);
});

Deno.test("a file's name says how to read what is broken, or could be either", async () => {
  using folder = scratchFolder();
  const { stdout, stderr } = await mullion([folder.write("a.jsonl", "[1,2]\nx\n[3,4]\n")]);
  match(stdout, /│ +3 │ +4 │/);
  match(stderr, /line 2 .*skipped\n$/);
  equal((await mullion([folder.write("a.json", "[1,2]\nx\n[3,4]\n")])).code, 1);
  deepEqual(await asCsv([folder.write("one.jsonl", '{"a":1,"b":2}')]), ["a,b", "1,2"]);
  const table = folder.write("a.md", "| a | b |\n|---|---|\n| 1 | 2 |\n");
  equal((await mullion([table, "--format=jsonl"])).stdout, '{"a":1,"b":2}\n');
  ok(!(await mullion([table, "--columns=a"])).stdout.includes("b"));
  const long = folder.write("long.md", "x");
  Deno.truncateSync(long, (16 << 20) + 1);
  match((await mullion([long])).stderr, /over 16 MiB.*with head\n$/);
});
