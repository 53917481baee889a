// What spelled cells mean, for sorting and filtering.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { compareValues } from "../../core/order.ts";
import { meaningOf } from "../../data/meaning.ts";

const time = Date.parse;

Deno.test("a column's kind, and what each cell is worth", () => {
  for (
    const [cells, kind, keys, options = {}] of [
      [["$1.5k", "$2B", "-$3", "$0M"], "number", [1500, 2e9, -3, 0]],
      [["20°C", "-3 °F", "NA", null, 7], "number", [20, -3, null, null, 7]],
      [["3 kg", "1.5 kg"], "number", [3, 1.5]],
      [["1,5", "2"], "number", [1.5, 2]],
      [["1,500"], "number", [1.5], { decimal: "," }],
      [["1", "2", "3", "x"], "number", [1, 2, 3, null]],
      [["1", "2", "x"], "number", [1, 2, null]],
      [["1h 30m", "2d", "500ms"], "duration", [5400, 172_800, 0.5]],
      [["Mon, 01 Jan 2024 10:00:00 GMT", "Mar 2024", "00:01"], "date", [
        time("2024-01-01T10:00Z"),
        time("2024-03-01"),
        60_000,
      ]],
      [["[02/Jan/2024:10:00:00 +0100]", "Tue Jan 2 09:00:00 2024"], "date", [
        time("2024-01-02T09:00Z"),
        time("2024-01-02T09:00Z"),
      ]],
      [["00:00:00.0015", "00:00:00.001125"], "date", [1.5, 1.125]],
      [["13.1.24", "1.2.24"], "date", [time("2024-01-13"), time("2024-02-01")]],
      [["1.2.24"], "date", [time("2024-01-02")], { dateOrder: "mdy" }],
    ]
  ) {
    const meaning = meaningOf(cells, options);
    deepEqual(
      [meaning.kind, meaning.isNumeric, cells.map(meaning.keyOf), meaning.doubt],
      [kind, kind !== "date", keys, undefined],
    );
  }
  for (const cells of [["1", "x"], ["1.9.11", "1.2.24"], ["3 kg", "4 lb", "5 oz"], []]) {
    const { kind, isNumeric, keyOf } = meaningOf(cells, {});
    deepEqual([kind, isNumeric, keyOf("-"), keyOf(undefined)], ["text", false, null, null]);
  }
  equal(meaningOf(["7", "1,234"], {}).doubt, "1,234");
  equal(meaningOf(["01/01/2020", "03/04/2020"], {}).doubt, "03/04/2020");
  equal(meaningOf(["1.5", "1,234"], {}).doubt, undefined);
});

Deno.test("keys keep an order that a double would lose", () => {
  for (
    const cells of [
      ["-9007199254740993", "-9007199254740992", "0", "9007199254740992", "9007199254740993"],
      ["-2e-400", "-1e-400", "1e-400", "1e400", "2e400"],
      ["0.4", "50.000000000000000001%", "0.6"],
      ["1.000,00000000000000001", "1.000,00000000000000002"],
      ["2024-01-01T00:00:00.000000001Z", "2024-01-01T00:00:00.000000002Z"],
      ["1.2", "1.9", "1.10", "1.10.1"],
    ]
  ) {
    const keys = cells.map(meaningOf(cells, {}).keyOf);
    keys.slice(1).forEach((key, at) => ok(compareValues(keys[at], key) < 0, cells[at]));
  }
});
