import {
  deepStrictEqual as deepEqual,
  match,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as arrow from "apache-arrow";
import { render, table } from "@mullion/term";

/** The cells of a table, one string for each line. */
const cellsOf = (data, options) =>
  render(table(data, { ...options, border: "ascii", horizontalLines: "none" })).split("\n")
    .map((line) => line.replace(/^\| *| *\|$/g, "").replace(/ *\| */g, "|"));

Deno.test("each kind of input is recognised", () => {
  class Pet {
    name = "Rex";
  }
  const cases = [
    [[{ a: 1 }, { b: 2, a: 3 }, null], ["a|b", "1|", "3|2", "|"]],
    [[new Pet()], ["name", "Rex"]],
    [[{ a: 1 }, 5], ["a|Values", "1|", "|5"]],
    [[[1, { a: 2 }], [3]], ["Col. 1|Col. 2", "1|{ a: 2 }", "3|"]],
    [new Set(["x", "y"]), ["Col. 1", "x", "y"]],
    [new Float64Array([1.5]), ["Col. 1", "1.5"]],
    [[new Date(0)], ["Col. 1", "1970-01-01T00:00:00.000Z"]],
    [{ a: [1, 2], b: new Int8Array([3]) }, ["a|b", "1|3", "2|"]],
    [new Map([["k", [1]]]), ["Keys|Values", "k|[ 1 ]"]],
    [{ k: 1, l: [2] }, ["Keys|Values", "k|1", "l|[ 2 ]"]],
    [[{ a: 1 }].values(), ["a", "1"]],
    [{ rowCount: 1, columnNames: ["a", "b"], cell: (row, column) => row + column }, ["a|b", "0|1"]],
    [[JSON.parse('{"__proto__":1,"constructor":2}'), {}], ["__proto__|constructor", "1|2", "|"]],
  ];
  for (const [data, expected] of cases) deepEqual(cellsOf(data), expected);
});

Deno.test("`as` overrides the guess, and sortKeys sorts entries", () => {
  deepEqual(cellsOf({ a: [1] }, { as: "entries" }), ["Keys|Values", "a|[ 1 ]"]);
  deepEqual(cellsOf([[1, 2]], { as: "list" }), ["Col. 1", "[ 1, 2 ]"]);
  deepEqual(cellsOf([[1, 2]], { as: "columns" }), ["Col. 1", "1", "2"]);
  deepEqual(cellsOf({ a: 1 }, { as: "rows" }), ["a", "1"]);
  deepEqual(cellsOf(new Map([[10, "b"], [9, "a"]]), { sortKeys: true }).slice(1), ["9|a", "10|b"]);
  deepEqual(cellsOf({ b: 1, a: 2 }, { sortKeys: true }).slice(1), ["a|2", "b|1"]);
});

Deno.test("odd values print", () => {
  const loop = {};
  loop.self = loop;
  const row = {
    big: 2n ** 64n,
    symbol: Symbol("s"),
    loop,
    bare: Object.create(null),
    date: new Date(NaN),
    error: new Error("no"),
    get trap() {
      throw new Error("boom");
    },
  };
  match(
    cellsOf([row])[1],
    /^18446744073709551616\|Symbol\(s\)\|.*Circular.*\|.*\{\}\|Invalid Date\|Error: no\|\[Thrown: boom\]$/,
  );
  throws(() => table(Promise.resolve([])), /await it first/);
});

Deno.test("empty data draws the header alone, or nothing", () => {
  for (const data of [[], {}, null, [{}], [[]]]) equal(render(table(data)), "");
  equal(render(table([], { columns: ["a"] })), "┌───┐\n│ a │\n└───┘");
  deepEqual(cellsOf([], { header: ["a", "b"] }), ["a|b"]);
});

Deno.test("only the shown cells of a billion rows are read, and once", () => {
  let reads = 0;
  const source = { rowCount: 1e9, columnNames: ["a", "b", "c"], cell: (row) => (reads++, row) };
  const counted = (options, space) => (reads = 0, render(table(source, options), space), reads);
  equal(counted({ maxRows: 10, cropRows: "middle", highlighters: [() => false] }), 30);
  equal(counted({ maxRows: 10, maxColumns: 1 }), 10);
  equal(counted({}, { height: 16 }), 30);
  source.columnNames = Array.from({ length: 10_000 }, (_, index) => `column ${index}`);
  equal(counted({ maxRows: 1 }, { width: 40 }) < 6, true);
});

Deno.test("an iterable is read once, and no further than is shown", () => {
  let taken = 0;
  const endless = table(
    (function* () {
      while (true) yield { n: taken++ };
    })(),
    { maxRows: 2, cropRows: "middle" },
  );
  equal(taken, 0);
  equal(render(endless), render(endless));
  equal(taken, 3);
  match(render(endless), /│ 1 │\n│ ⋮ │\n└───┘\nmore rows omitted$/);
});

Deno.test("a table shows its data as it stands when it is drawn", () => {
  const rows = [[1]];
  const growing = table(rows, { header: false, border: "none", padding: 0 });
  equal(`${growing}`, "1");
  rows.push([2]);
  equal(`${growing}`, "1\n2");
});

Deno.test("an Arrow table is read at random, with its dates and lists", () => {
  const data = arrow.tableFromArrays({ n: Int32Array.from({ length: 10_000 }, (_, i) => i) });
  const vector = data.getChildAt(0), get = vector.get.bind(vector);
  let reads = 0;
  data.getChildAt = () => ({ get: (row) => (reads++, get(row)) });
  deepEqual(cellsOf(data, { maxRows: 2, cropRows: "middle" }), [
    "n",
    "0",
    "⋮",
    "9999",
    "9998 rows omitted",
  ]);
  equal(reads, 2);
  deepEqual(
    cellsOf(arrow.tableFromJSON([{ at: new Date(0), list: [1], big: 5n }]))[1],
    "1970-01-01T00:00:00.000|[ 1 ]|5",
  );
});

Deno.test("200,000 rows complete", () => {
  const rows = Array.from({ length: 200_000 }, (_, n) => [n, "x", n % 7]);
  equal(table(rows).render({ width: 80 }).lines.length, 200_004);
});

Deno.test("an unknown column lists the known ones; one that only a hidden row has is known", () => {
  throws(
    () => table([{ name: 1, age: 2 }], { columns: ["nme"] }),
    /Unknown column "nme".*"name", "age"/,
  );
  throws(() => render(table([[1]], { columns: [3] })), /Unknown column 3/);
  deepEqual(cellsOf([{ a: 1 }, { b: 2 }], { columns: ["a", "b"], maxRows: 1 })[0], "a|b");
});
