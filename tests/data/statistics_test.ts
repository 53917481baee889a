import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import { agg, DataTable } from "@mullion/term";

Deno.test("distinct, quantile and stdDev skip what is missing, and lose no digit on the way", () => {
  const big = 2n ** 62n, at = (share) => agg.quantile("x", share), spread = agg.stdDev("x");
  const cases = [
    [agg.distinct("x"), [1, 1, "1", null, NaN, [1], [1], new Date(0), new Date(0)], 4],
    [agg.distinct("x"), [big, big + 1n, big], 2],
    [at(0.25), [10, null, 2, NaN], 4],
    [at(0), [3n, 1n], 1],
    [at(1), [Infinity, 1], Infinity],
    [at(0.5), [-1.5e308, 1.5e308], 0],
    [at(0.25), [-(2 ** 1023), 2 ** 1023], -(2 ** 1022)],
    [at(0.5), [null], null],
    [spread, [1e15 + 2, null, 1e15, 1e15 + 4], 2],
    [spread, [big, big + 1n, big + 2n], 1],
    [spread, [-(2 ** 1023), 0, 2 ** 1023], 2 ** 1023],
    [spread, [0, 2 ** -700, 2 ** -699], 2 ** -700],
    [spread, [0.1, 0.1, 0.1], 0],
    [spread, [1, Infinity], NaN],
    [spread, [1, null], null],
  ];
  for (const [aggregate, x, expected] of cases) {
    equal(aggregate(DataTable.fromColumns({ x })), expected, String(x));
  }
  const data = DataTable.fromColumns({ g: ["a", "b", "a", "a"], x: [1, 5, 3, 5] });
  deepEqual(
    data.groupBy("g").aggregate({ n: agg.distinct("x"), q: at(0.75), spread }).toRows(),
    [{ g: "a", n: 3, q: 4, spread: 2 }, { g: "b", n: 1, q: 5, spread: null }],
  );
  for (const share of [-0.1, 1.1, NaN, "0.5", undefined]) {
    throws(() => at(share), /"share".*0 to 1/);
  }
  throws(() => agg.distinct(), /"name"/);
  throws(() => agg.stdDev("g")(data), /expected numbers/);
});
