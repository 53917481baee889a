import { match, strictEqual as equal } from "node:assert/strict";
import { table } from "@mullion/term";

Deno.test("a total that text stands in the way of says so", () => {
  const cases = [
    ["sum", [1, "n/a", 3], "(has text)"],
    ["mean", ["1", "n/a", null], "(has text)"],
    ["max", [new Date(0), "soon"], "(has text)"],
    ["sum", [new Date(0), "soon"], ""],
    ["sum", ["a", "b", "1"], ""],
    ["sum", ["1", "2"], ""],
    ["sum", [null], ""],
    ["sum", [1, null, 3], "4"],
  ];
  for (const [aggregate, values, expected] of cases) {
    const shown = table(values, { summary: [{ label: "All", aggregate }] });
    equal(String(shown).split("\n").at(-2).split("│")[2].trim(), expected, String(values));
  }
});

Deno.test("so does the subtotal of a group that has only the text", () => {
  const rows = [{ g: "a", n: "n/a" }, { g: "b", n: 2 }, { g: "c", n: null }];
  const summary = [{ label: "Sub", aggregate: "sum", perGroup: true }];
  match(
    String(table(rows, { rowGroups: (row) => row.g, columns: ["n"], summary })),
    /Sub +│ \(has text\)[^]*Sub +│ 2[^]*Sub +│ +│/,
  );
});
