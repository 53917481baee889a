import { deepEqual, ok, throws } from "node:assert/strict";
import { sortSteps } from "../../cli/explore/arrange.ts";
import { FirstRows } from "../../cli/order.ts";
import { meaningOf } from "../../data/meaning.ts";

const COUNT = 40_000, IDS = Array.from({ length: COUNT }, (_, id) => id);
/** Many ties, and now and then a gap. */
const levelOf = (id) => id % 11 === 0 ? null : id * 7919 % 13;
const inOrder = (descending) =>
  [...IDS.slice(0, 13).sort((a, b) => descending ? b - a : a - b), null]
    .flatMap((level) => IDS.filter((id) => levelOf(id) === level));

Deno.test("the explorer's sort is stable in both directions, and tells how far it is", () => {
  for (
    const spell of [String, (n) => `pod-${n}`, (n) => n < 5 ? n : `12345678901234567890${n + 10}`]
  ) {
    const cells = IDS.map((id) => levelOf(id) === null ? "" : spell(levelOf(id)));
    const rows = { count: COUNT, at: (id) => () => cells[id] };
    for (const descending of [false, true]) {
      const steps = sortSteps(rows, "a", meaningOf(cells, {}), descending);
      let step, share = -1;
      while (!(step = steps.next()).done) {
        ok(step.value > share && step.value < 1);
        share = step.value;
      }
      ok(share > 0.7);
      deepEqual([...step.value], inOrder(descending));
    }
  }
});

Deno.test("the explorer refuses to sort more text than it can hold", () => {
  const rows = { count: 5_000_001, at: () => () => "word" };
  throws(
    () => sortSteps(rows, "a", meaningOf(["word"], {}), false).next(),
    /5,000,000 rows by text/,
  );
});

Deno.test("the first rows are those of a whole stable sort", () => {
  for (const descending of [false, true]) {
    for (const limit of [0, 7, 5000, Infinity]) {
      const first = new FirstRows([{ keyOf: (row) => levelOf(row()), descending }], limit);
      for (const id of IDS) first.add(() => id);
      deepEqual(first.rows.map((row) => row()), inOrder(descending).slice(0, limit));
    }
  }
});
