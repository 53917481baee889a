// The same bytes give the same answer, from a small file, a large one, or a pipe that pauses.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "../support/process.ts";
import { asCsv, mullion, onSlowPipe, openPipe, withoutPauses } from "./support.ts";

Deno.test("a slow pipe is filtered as a file is", async () => {
  const first = "k,v,price,ok\nx,,1.50,TRUE\n", rest = "y,10.0,2.5,true\nz,7,,false,more\n";
  for (
    const [flags, output] of [
      ["--where=v=10 --format=csv --columns=k", "k\ny\n"],
      ["--where=v>8 --format=csv --columns=k", "k\ny\n"],
      ["--where=price~.50 --format=jsonl --columns=price", '{"price":1.5}\n'],
      ["--where=ok=true --format=jsonl --columns=k,ok", '{"k":"y","ok":true}\n'],
      ["--where=price= --missing=2.5 --format=jsonl --columns=k", '{"k":"y"}\n{"k":"z"}\n'],
      ["--where=k=z --format=jsonl", '{"k":"z","v":7,"price":null,"ok":false,"Col. 5":"more"}\n'],
    ]
  ) {
    equal((await mullion(flags.split(" "), first + rest)).stdout, output, flags);
    using _ = withoutPauses();
    // The second part comes only when the reader has taken the silence for a pause twice.
    const pipe = openPipe(first), running = mullion(flags.split(" "), pipe.stream);
    for (let turn = 0; turn < 6; turn++) await new Promise((wake) => setTimeout(wake));
    pipe.write(rest);
    pipe.close();
    equal((await running).stdout, output, flags);
  }
});

Deno.test("typed rows of a pipe show as they come, and --max-rows ends the reading", async () => {
  const { stdout } = await onSlowPipe(["--format=json"], "a,b\n1,x\n", '"x"', "2,y\n");
  equal(stdout, '[\n  {"a":1,"b":"x"},\n  {"a":2,"b":"y"}\n]\n');
  using _ = withoutPauses();
  for (const [count, lines] of [[0, ["a"]], [1, ["a", "1"]], [2, ["a", "1", "2"]]]) {
    deepEqual(await asCsv([`--max-rows=${count}`], openPipe('{"a":1}\n{"a":2}\n').stream), lines);
  }
});

Deno.test("a pipe's table has numbers to the right, and room for longer cells", async () => {
  const { stdout } = await onSlowPipe(["--columns=n,w"], "w,n,x\nup,1,a\n", "up", "down,1000,b\n");
  deepEqual(stdout.split("\n").filter((line) => line[0] === "│"), [
    "│                n │ w                │",
    "│                1 │ up               │",
    "│             1000 │ down             │",
  ]);
});

Deno.test("a large file and a long pipe give what a small file does", async () => {
  using folder = scratchFolder();
  const rows = (pad) =>
    `zip,n,k,day,pad\n${
      ["101,1.50,NaN,2024-01-02", "101,1.5,NaN,2024-01-01", "20,3,1,2024-01-03"]
        .map((line) => `${line},${pad}\n`).join("")
    }`;
  const large = rows("x".repeat(750_000));
  for (
    const [flags, output] of [
      ["--where=n~.50 --columns=n,day", '{"n":1.5,"day":"2024-01-02"}'],
      ["--sort=-day --columns=zip --max-rows=1", '{"zip":20}'],
      ["--group=n --columns=day --max-rows=1", '{"n":1.5,"day":"2024-01-01"}'],
      ["--group=zip --aggregate=max:day --max-rows=1", '{"zip":20,"max(day)":"2024-01-03"}'],
      ["--group=zip --types=zip=string --aggregate=count --max-rows=1", '{"zip":"20","count":1}'],
      ["--describe --columns=zip", '"distinct":2,"min":20,"median":101,"mean":74,"max":101'],
    ]
  ) {
    const args = [...flags.split(" "), "--format=jsonl"];
    const { stdout } = await mullion(args, rows("x"));
    equal(stdout.includes(output), true, stdout);
    equal((await mullion([...args, folder.write("large.csv", large)])).stdout, stdout, flags);
    equal((await mullion(args, large)).stdout, stdout, flags);
  }
  const { stdout } = await mullion(["--group=k", "--aggregate=count", "--format=jsonl"], large);
  match(stdout, /"k":"NaN"/);
});

Deno.test("what JSON cannot hold is not dropped in silence, and text stays text", async () => {
  const { stdout, stderr } = await mullion(
    ["--format=jsonl"],
    "a,b\n1,1\n-Infinity,\nInfinity,2\n",
  );
  equal(stdout, '{"a":1,"b":1}\n{"a":null,"b":null}\n{"a":null,"b":2}\n');
  match(stderr, /^.*no Infinity.*\n$/);
  equal((await mullion(["--format=jsonl"], "a,b\n1,\n2,2\n")).stderr, "");
  const grouped = ["--group=a", "--aggregate=count", "--format=jsonl"];
  equal((await mullion(grouped, '[{"a":"1"}]')).stdout, '{"a":"1","count":1}\n');
});

Deno.test("a column stands as all of its cells say, whichever rows show", async () => {
  match((await mullion(["--where=b=1"], "code,b\n5,1\nx,2\ny,2\nz,2\n")).stdout, /│ 5 {4}│ 1 │/);
});

Deno.test("a packed file is read whole before it shows, however slowly it unpacks", async () => {
  using folder = scratchFolder();
  using _ = withoutPauses();
  const text = `a,b\n${`1,${"x".repeat(999)}\n`.repeat(300)}`;
  const { stdout } = await mullion([
    folder.write("a.gz", gzipSync(text)),
    "--columns=a",
    "--max-rows=1",
  ]);
  match(stdout, /│ 1 │[^]*299 rows omitted/);
});
