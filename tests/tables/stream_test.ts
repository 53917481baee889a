import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as fc from "fast-check";
import { span, streamTable, table } from "@mullion/term";
import { picture } from "../support/picture.ts";
import { IS_WINDOWS, runShell } from "../support/process.ts";
import { forAll } from "../support/random.ts";

const collect = async (rows, options) =>
  (await Array.fromAsync(streamTable(rows, options))).join("\n");

Deno.test("a stream draws what a table does, wherever its batches end", async () => {
  const options = fc.record({
    title: fc.constant("Title"),
    rowGroups: fc.dictionary(fc.constantFrom("0", "2", "3", "7"), fc.constant("G")),
    rowNumbers: fc.boolean(),
    horizontalLines: fc.constantFrom("all", "none", ["top", 1, 4]),
    summary: fc.constant([{ label: "n", value: (values) => values.length }]),
    footnotes: fc.constant([{ row: 5, column: 0, text: "note" }]),
    maxRows: fc.nat(12),
    maxColumns: fc.constant(2),
  }, { requiredKeys: [] });
  const row = fc.constantFrom([[1, 2, "a"]], [[span("b", { columns: 2 }), "c"]], [[
    3,
    4,
    span("d", { rows: 2 }),
  ], [5, 6]]);
  await forAll(
    [fc.array(row, { maxLength: 12 }), options, fc.integer({ min: 1, max: 6 })],
    async (groups, given, sample) => {
      const rows = [[1, 2, "a"], ...groups.flat()];
      equal(await collect(rows, { ...given, sample }), table(rows, given).toString());
    },
  );
});

Deno.test("later cells wrap, numbers lose no digit, and later keys are counted", async () => {
  const rows = [{ id: 1, text: "short" }, { id: 0, text: "hidden" }, {
    id: 1234,
    text: "a lot more",
    extra: 1,
  }];
  equal(
    await collect(rows, { sample: 1, filterRows: ({ id }) => id > 0 }),
    picture(`
    ┌────┬───────┐
    │ id │ text  │
    ├────┼───────┤
    │  1 │ short │
    │ 12 │ a lot │
    │ 34 │ more  │
    └────┴───────┘
    1 column omitted
  `),
  );
});

Deno.test("lines come while the source is paused, before and after the sample", async () => {
  let gate = Promise.withResolvers();
  async function* source() {
    for (const word of ["one", "two", "six"]) {
      yield { word };
      await gate.promise;
      gate = Promise.withResolvers();
    }
  }
  const lines = [];
  for await (const line of streamTable(source())) {
    lines.push(line);
    if (/one|two|six/.test(line)) gate.resolve();
  }
  equal(lines.length, 7);
});

Deno.test("an endless source is read little further than is shown, and then closed", async () => {
  let pulled = 0, closed = 0;
  function* endless() {
    try {
      for (;;) yield { n: pulled++ };
    } finally {
      closed++;
    }
  }
  for await (const line of streamTable(endless())) if (line.includes("99")) break;
  deepEqual([pulled, closed], [100, 1]);
  match(await collect(endless(), { maxRows: 3 }), /⋮[^]*more rows omitted$/);
  deepEqual([pulled, closed], [104, 2]);
});

Deno.test("when the source throws, the rows before are shown and the table is closed", async () => {
  async function* failing() {
    yield ["kept"];
    throw new Error("disk");
  }
  const lines = [];
  await rejects(async () => {
    for await (const line of streamTable(failing())) lines.push(line);
  }, /disk/);
  ok(lines[3].includes("kept") && lines[4].startsWith("└"));
});

Deno.test("width, colour and an empty source", async () => {
  const lines =
    (await collect([{ text: "some words that have to wrap" }], { width: 14, color: 16 })).split(
      "\n",
    );
  deepEqual([lines[0].length, lines[1].includes("\x1b[1m")], [14, true]);
  equal(await collect([]), "");
  match(await collect([], { columns: ["a"] }), /│ a │/);
});

Deno.test("an endless stream prints until its pipe closes", { ignore: IS_WINDOWS }, async () => {
  const input = `
    import { streamTable } from "@mullion/term";
    function* rows() { for (let n = 0;; n++) yield { n }; }
    await streamTable(rows(), { sample: 1 }).print();`;
  deepEqual(await runShell("run - | head -4", { input }), {
    code: 0,
    stdout: "┌───┐\n│ n │\n├───┤\n│ 0 │\n",
    stderr: "",
  });
});

Deno.test("a subtotal has room, though its first group outlasts the sample", async () => {
  const rows = Array.from({ length: 150 }, () => ({ g: "a", x: 600 }));
  for (const inline of [false, true]) {
    const summary = [{ label: "Subtotal", aggregate: "sum", perGroup: true, inline }];
    match(await collect(rows, { rowGroups: ({ g }) => g, summary }), /Subtotal .* 90000 │/);
  }
  const summary = [{ label: "All", value: () => "word ".repeat(30), perGroup: true }];
  ok(!(await collect(rows, { rowGroups: ({ g }) => g, summary, width: 60 })).includes("omitted"));
});
