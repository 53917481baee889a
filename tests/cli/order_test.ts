import { deepStrictEqual as deepEqual, ok, throws } from "node:assert/strict";
import { flowOf, hold, rowsOfSource } from "../../cli/rows.ts";
import { sort, sorting } from "../../cli/sort.ts";
import { meaningOf } from "../../data/meaning.ts";

const COUNT = 20_000, IDS = Array.from({ length: COUNT }, (_, id) => id);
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
    const rows = { rowCount: COUNT, cell: (id) => cells[id] };
    for (const descending of [false, true]) {
      const steps = sorting(rows, [{ column: 0, ...meaningOf(cells, {}), descending }]);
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
  const rows = { rowCount: 5_000_001, cell: () => "word" };
  throws(
    () => sorting(rows, [{ column: 0, ...meaningOf(["word"], {}) }]).next(),
    /5,000,000 rows by text/,
  );
});

Deno.test("the first rows are those of a whole stable sort, and groups keep their sizes", async () => {
  const cell = (id, column) => column === 0 ? id : levelOf(id);
  const source = rowsOfSource({ rowCount: COUNT, columnNames: ["id", "level"], cell });
  for (const flags of [{ sort: "level" }, { sort: "-level" }, { group: "level" }]) {
    for (const maxRows of [0, 7, 5000, Infinity]) {
      const flow = await sort(flowOf(source), { ...flags, maxRows, csv: {} }, () => {});
      const { rows, total } = await hold(flow);
      const ids = inOrder(flags.sort === "-level").slice(0, maxRows), headings = {};
      deepEqual([rows.records.map(([id]) => id), total], [ids, COUNT]);
      ids.forEach((id, row) => {
        const level = levelOf(id);
        if (!flags.group || (row > 0 && level === levelOf(ids[row - 1]))) return;
        headings[row] = `${level ?? "(none)"} (${
          IDS.filter((id) => levelOf(id) === level).length
        })`;
      });
      deepEqual(flow.headings, headings);
    }
  }
});
