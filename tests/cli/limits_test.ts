// What is held, what is sampled, and what is refused.
import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import process from "node:process";
import { LiveRows } from "../../cli/explore/live_rows.ts";
import { checkMemory } from "../../cli/memory.ts";
import { flowOf, HeldRows, hold, listShape, sampleOf } from "../../cli/rows.ts";
import { sorting } from "../../cli/sort.ts";
import { scratchFolder } from "../support/process.ts";
import { mullion, onSlowPipe, replacing } from "./support.ts";

const MIB = 1 << 20, shape = listShape({ columnNames: ["n"] });
const numbered = (length) => new HeldRows(shape, Array.from({ length }, (_, n) => [n]));

/** A heap of 492 MiB, of which 200 may be kept, and `kept` are. */
function withHeap(kept) {
  const v8 = {
    getHeapStatistics: () => ({ heap_size_limit: 492 * MIB }),
    getHeapSpaceStatistics: () => [
      { space_name: "new_space", space_used_size: 100 * MIB },
      { space_name: "old_space", space_used_size: kept },
    ],
  };
  const stack = new DisposableStack();
  stack.use(replacing(Deno, { memoryUsage: () => ({ heapUsed: kept }) }));
  stack.use(replacing(process, { getBuiltinModule: () => v8 }));
  return stack;
}

Deno.test("each step that holds something refuses when the heap is full", async () => {
  const csv = "a,b\n1,2\n";
  {
    using _ = withHeap(200 * MIB);
    checkMemory("it", "do less");
    throws(() => checkMemory("it", "do less", 1), {
      message: "it would take over 200 MiB, the limit for this heap: do less",
    });
    match((await mullion([], csv)).stderr, /: the table would take/);
    match((await mullion([], "[1]")).stderr, /: the document would take/);
  }
  {
    using _ = withHeap(200 * MIB - 1000);
    match((await mullion([], "[1,2]")).stderr, /: the tree would take/);
  }
  using _ = withHeap(201 * MIB);
  for (
    const [flag, subject] of [
      ["--format=html", "its rows"],
      ["--sort=a", "the sort"],
      ["--aggregate=count", "its groups"],
      ["--describe", "the values of its columns"],
    ]
  ) match((await mullion([flag], csv)).stderr, new RegExp(`: ${subject} would take`));
  equal((await mullion(["--format=csv"], csv)).stdout, csv);
  throws(() => sorting(numbered(2), [{ column: 0, keyOf: Number }]).next(), /the sort would/);
  throws(() => new LiveRows(shape).add(numbered(1)), /its rows.*--follow for the last/);
  await rejects(hold(flowOf(numbered(1))), /its rows would/);
});

Deno.test("a large file's sample is its first rows, and runs from all over it", () => {
  const rows = numbered(10_000), sample = sampleOf(rows, true).records.flat();
  const runs = rows.records.flat().filter((n) => n % 200 >= 160);
  deepEqual(sample, [...Array(2000).keys(), ...runs]);
  const few = numbered(4000), live = new LiveRows(shape);
  live.add(rows);
  deepEqual([sampleOf(rows) === rows, sampleOf(few, true) === few], [true, true]);
  equal(sampleOf(live).rowCount, 4000);
});

Deno.test("the first rows are held, and all are counted", async () => {
  for (const [count, most] of [[1000, 0], [1000, 500], [1000, 1000], [1000, 2000], [501, 500]]) {
    for (const known of [{}, { whole: undefined }]) {
      const { rows, total } = await hold({ ...flowOf(numbered(count)), ...known }, most);
      deepEqual([rows.records, total], [numbered(Math.min(count, most)).records, count]);
    }
  }
  deepEqual([...flowOf(numbered(1000)).batches].map(({ rowCount }) => rowCount), [500, 500]);
});

Deno.test("followed rows go oldest first, but never the last", () => {
  const rows = new LiveRows(shape, { rows: 10, bytes: 1000 });
  const add = (...records) => rows.add(new HeldRows(shape, records));
  equal(add({ a: "x".repeat(436) }, { a: "y".repeat(436) }), 0);
  equal(add({ a: "z".repeat(5000) }), 2);
  deepEqual([add({ a: 1 }), add({ a: 2 }), rows.records], [1, 0, [{ a: 1 }, { a: 2 }]]);
});

Deno.test("a column that comes late to a pipe gets one warning, where it is left out", async () => {
  const run = (...args) => onSlowPipe(args, '{"a":"up"}\n', "up", '{"a":"on","b":{"c":[2]}}\n');
  match((await run("--format=csv")).stderr, /^.*left out: b;.*\n$/);
  deepEqual(await run("--format=csv", "--columns=a"), {
    code: 0,
    stdout: "a\nup\non\n",
    stderr: "",
  });
  deepEqual(await run("--format=csv", "--columns=a,b.c"), {
    code: 0,
    stdout: "a,b.c\nup,\non,[2]\n",
    stderr: "",
  });
  equal((await run("--columns=a")).stderr, "");
});

Deno.test("a large file of JSON Lines: its first rows, a part of each, and its bad lines", async () => {
  using folder = scratchFolder();
  const line = (n) => `{"in":{"n":${n}},"pad":"${"x".repeat(20_000)}"}\n`;
  const lines = Array.from({ length: 120 }, (_, n) => line(n)).with(1, "boom\n");
  const path = folder.write("large.jsonl", lines.join(""));
  const { stdout, stderr } = await mullion([path, "--path=in", "--max-rows=2", "--format=csv"]);
  equal(stdout, "n\n0\n2\n");
  match(stderr, /^.*line 2 .*skipped\n$/);
  const table = await mullion([path, "--path=in", "--where=n>117"]);
  equal(table.stdout, "┌─────┐\n│   n │\n├─────┤\n│ 118 │\n│ 119 │\n└─────┘\n");
  const piped = await mullion(["--path=in", "--where=n>118", "--format=csv"], lines.join(""));
  equal(piped.stdout, "n\n119\n");
});
