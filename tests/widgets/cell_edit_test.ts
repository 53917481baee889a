import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { tableView } from "@mullion/term";
import { heard } from "../support/driver.ts";
import { manualCalls, settled } from "../support/turns.ts";
import { Pane } from "./pane.ts";

const DAY = new Date("2030-01-31"), TIMESTAMP = "Must be like 2030-01-31 or 2030-01-31T09:00Z";

Deno.test("what is typed becomes a value of the cell's type, or is refused with the reason", () => {
  /** The cell, how it is edited, what is typed, and the value or the message. */
  const cases = [
    ["a", true, " b", " b"],
    ["a", { required: false }, "", ""],
    ["a", { min: 2 }, "2", 2],
    ["a", { max: 2 }, "3", "Must be at most 2"],
    ["a", { validate: "integer" }, "1.5", "Must be a whole number"],
    [1, true, "1.5", 1.5],
    [1, true, "x", "Must be a number"],
    [1, true, "+07", 7],
    [1, true, "9007199254740993", "Too large"],
    [1, true, "123456789012345680000", 123456789012345680000],
    [1, { required: false }, "", null],
    [1n, true, "9007199254740993", 9007199254740993n],
    [1n, true, "1.5", "Must be a whole number"],
    [1n, { min: 2, max: 2 }, "2", 2n],
    [1n, { min: 2 }, "1", "Must be at least 2"],
    [1n, { max: 2 }, "3", "Must be at most 2"],
    [1n, { refine: (n) => n === 3n && "No" }, "3", "No"],
    [1n, { min: 0, validateAsync: (n) => n === 3n && "Taken" }, "3", "Taken"],
    [true, true, "FALSE", false],
    [false, true, " True", true],
    [true, true, "no", "Must be true or false"],
    [DAY, true, "2030-02-28T09:00+01:00", new Date("2030-02-28T08:00Z")],
    [DAY, true, "2030-02-30", TIMESTAMP],
    [DAY, true, "2030-02-28T25:00Z", TIMESTAMP],
    [DAY, true, "soon", TIMESTAMP],
    [null, true, "5", 5],
  ];
  for (const [cell, edit, typed, expected] of cases) {
    const view = tableView([{ cell }, { cell: 0 }], { column: { edit } });
    const edits = heard(view, "edit");
    using pane = new Pane(view, 60, 5);
    pane.keys("e ctrl+u").send(typed);
    equal(pane.status, "Enter confirms, Esc discards");
    pane.press("enter");
    deepEqual(edits.length > 0 ? edits[0].value : pane.status, expected);
  }
});

Deno.test("a cell that one line of text cannot stand for says so", () => {
  const cases = [
    ...[{}, () => {}, Symbol()].map((cell) => [cell, true, /Cannot edit an object/]),
    ...["a\nb", "a\rb"].map((cell) => [cell, true, /Cannot edit this text/]),
    ...[false, { disabled: true }].map((edit) => ["a", edit, /Cannot edit this column/]),
  ];
  for (const [cell, edit, message] of cases) {
    const columns = [{ key: "cell", edit }, { key: "other", edit: true }];
    using pane = new Pane(tableView([{ cell, other: 1 }], { columns }));
    match(pane.keys("e").status, message);
    equal(pane.keys("f9").status, "Row 1 of 1");
  }
  using empty = new Pane(tableView([], { columns: ["a"], column: { edit: true } }));
  equal(empty.keys("e").status, "No rows");
});

const words = () => [{ a: "one", b: "two" }, { a: "six", b: "ten" }];

Deno.test("the editor lies on its cell, and keeps the keys and clicks that would leave it", () => {
  const view = tableView(words(), { column: { edit: { placeholder: "any" } } });
  using pane = new Pane(view);
  const [x, y] = pane.find("ten");
  pane.keys("down right e");
  deepEqual([pane.caret, pane.find("ten")], [{ x: x + 3, y }, [x, y]]);
  pane.keys("up pageup f9").click(...pane.find("one"));
  deepEqual([view.cursor, pane.unused], [1, ["f9"]]);
  pane.send(" and so on");
  deepEqual(pane.caret, { x: x + 13, y });
  deepEqual(pane.find("ten and so on"), [x, y]);
  deepEqual(pane.keys("ctrl+u").find("any"), [x, y]);
  deepEqual([pane.keys("escape").find("ten"), pane.caret], [[x, y], undefined]);
});

Deno.test("code that takes the cursor from a cell discards the edit, and aborts its check", async () => {
  const changes = [
    (view) => view.cursor = 1,
    (view) => view.cursorColumn = "b",
    (view) => view.hiddenColumns = ["a"],
    (view) => view.filter = "six",
    (view) => view.setData(words().slice(1)),
    (view) => view.setData([]),
    (_, data) => data.shift(),
  ];
  for (const change of changes) {
    const { calls, call } = manualCalls(), data = words();
    const view = tableView(data, { column: { edit: { validateAsync: call } } });
    const edits = heard(view, "edit");
    using pane = new Pane(view, 60);
    equal(pane.keys("e enter").status, "Checking…");
    await pane.after(() => (change(view, data), view.redraw()));
    match(pane.status, /The edit was discarded/);
    equal(calls[0].signal.aborted, true);
    calls[0].resolve();
    await settled();
    deepEqual(edits, []);
  }
});

Deno.test("the verdict of a slow check shows by itself, and an edit holds a view that follows", async () => {
  const { calls, call } = manualCalls(), data = words();
  const view = tableView(data, { follow: true, column: { edit: { validateAsync: call } } });
  const edits = heard(view, "edit");
  using pane = new Pane(view);
  pane.keys("e enter");
  view.setData([...data, { a: "new" }]);
  match(await pane.after(() => calls[0].resolve("Taken")), /Taken/);
  pane.keys("x enter").keys("y");
  equal(calls[1].signal.aborted, true);
  pane.keys("enter");
  match(await pane.after(() => calls[2].resolve()), /Row 2 of 3/);
  deepEqual(edits, [{ row: data[1], key: "a", value: "sixxy" }]);
});
