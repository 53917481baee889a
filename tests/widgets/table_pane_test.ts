// A table view as a pane: its columns, ticks, edits and look.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { heard } from "../support/driver.ts";

/** Runs a view in an app for as long as the test holds the result. */
function pane(view, columns = 40, rows = 8) {
  const terminal = new TestTerminal({ columns, rows }), ui = m.app(view, { mouse: true });
  ui.run({ terminal });
  const lines = () => (terminal.press("f9"), terminal.frame.split("\n").map((l) => l.trimEnd()));
  const mouse = (button, x, y, end = "M") =>
    terminal.send(`\x1b[<${button};${x + 1};${y + 1}${end}`);
  return {
    lines,
    mouse,
    click: (x, y) => (mouse(0, x, y), mouse(0, x, y, "m")),
    status: () => terminal.frame.split("\n").at(-1),
    titles: () => lines()[0].match(/\w+/g),
    press: (...keys) => terminal.press(...keys),
    send: (text) => terminal.send(text),
    [Symbol.dispose]: () => ui.exit(),
  };
}

const parts = () => [
  { name: "bolt", count: 12, note: "zinc" },
  { name: "nut", count: 7, note: "brass" },
  { name: "washer", count: 30, note: "zinc" },
];
const wide = (columns, rows = 3) =>
  Array.from(
    { length: rows },
    (_, row) =>
      Object.fromEntries(Array.from({ length: columns }, (_, at) => [`c${at}`, `r${row}v${at}`])),
  );
const files = () => [
  { name: "src", kids: [{ name: "lib", kids: [{ name: "mod" }] }, { name: "mod" }] },
  { name: "readme" },
];
const names = (rows) => rows.map(({ name }) => name);

Deno.test("a view that fills gives what is spare to its text, and ticks have a column", () => {
  using ui = pane(m.tableView(parts(), { width: "fill", multiple: true }), 40, 6);
  ui.press("space");
  deepEqual(ui.lines().slice(0, 4), [
    "     ›name          count  note",
    " " + "─".repeat(38),
    "→ ✓  bolt              12  zinc",
    "  ⬚  nut                7  brass",
  ]);
});

Deno.test("frozen columns stay while the others scroll, unless they would leave no room", () => {
  const view = m.tableView(wide(12), { frozenColumns: 2 });
  {
    using ui = pane(view, 30);
    deepEqual(ui.titles(), ["c0", "c1", "c2", "c3"]);
    view.cursorColumn = "c8";
    deepEqual(ui.titles(), ["c0", "c1", "c7", "c8"]);
    match(ui.lines()[0], /^◂.*›c8.*▸$/);
    view.cursorColumn = "c0";
    deepEqual(ui.titles(), ["c0", "c1", "c7", "c8"]);
    ui.press("right", "right");
    deepEqual([view.cursorColumn, ui.titles()], ["c2", ["c0", "c1", "c2", "c3"]]);
    match(ui.lines()[0], /^ /);
  }
  using narrow = pane(view, 18);
  view.cursorColumn = "c8";
  deepEqual(narrow.titles(), ["c0", "c8"]);
});

Deno.test("a hidden column is not shown or searched, and still sorts", () => {
  const view = m.tableView(parts(), { hiddenColumns: ["note"], cursorColumn: "count" });
  using ui = pane(view);
  deepEqual(ui.titles(), ["name", "count"]);
  view.filter = "brass";
  equal(view.value, undefined);
  view.hiddenColumns = [];
  equal(view.value.name, "nut");
  view.filter = undefined;
  view.cursorColumn = "count";
  ui.press("s", "s");
  view.hiddenColumns = [1];
  view.setData(parts());
  deepEqual([view.hiddenColumns, view.cursorColumn], [["count"], "note"]);
  deepEqual(ui.lines().slice(2, 5).map((line) => /\w+/.exec(line)[0]), ["washer", "bolt", "nut"]);
  view.hiddenColumns = ["name", "count", "note"];
  ui.press("s", "right", "down");
  equal(view.cursorColumn, undefined);
});

Deno.test("an unknown column is an error when it is given, and may leave the data later", () => {
  const view = m.tableView(parts(), { hiddenColumns: ["note"] });
  throws(() => view.hiddenColumns = ["nope"], /Unknown column "nope" in "hiddenColumns"/);
  throws(() => view.cursorColumn = "nope", /Unknown column "nope" in "cursorColumn"/);
  throws(() => view.cursorColumn = "note", /hidden "note"/);
  throws(() => m.tableView(parts(), { cursorColumn: "nope" }), /Unknown column/);
  throws(() => m.tableView(parts(), { column: { edit: { maxLength: -1 } } }), /maxLength/);
  throws(() => m.table(parts(), { column: { edit: true } }), /edit/);
  view.setData([{ name: "pin", count: 1 }]);
  view.hiddenColumns = [...view.hiddenColumns, "count"];
  view.setData(parts());
  equal(m.render(view).split("\n")[0].trim(), "name");
  const later = m.tableView([], { hiddenColumns: ["name"], cursorColumn: "note" });
  later.setData(parts());
  deepEqual([later.cursorColumn, m.render(later).match(/\w+/)[0]], ["note", "count"]);
});

Deno.test("a key reads as many cells of 1,536 columns as of 48", () => {
  const readsOf = (count) => {
    let reads = 0;
    const columnNames = Array.from({ length: count }, (_, at) => `column_number_${1e4 + at}`);
    const view = m.tableView({ rowCount: 100, columnNames, cell: () => (reads++, 1) });
    using ui = pane(m.columns([m.container(view), "side"]), 80);
    reads = 0;
    ui.press("down", "right");
    return reads;
  };
  ok(readsOf(1536) <= readsOf(48));
  const view = m.tableView([...wide(300, 30), { late: "here" }]);
  using ui = pane(view);
  ui.press("end");
  match(ui.lines().at(-1), /of 301/);
});

Deno.test("ticks stay on the very rows, of several that are equal", () => {
  const [a, b, c] = [{ n: 1 }, { n: 1 }, { n: 2 }], data = [a, b, c];
  const view = m.tableView(data, { multiple: true }), changes = heard(view, "change");
  using ui = pane(view);
  ui.click(2, 3);
  ok(view.checked[0] === b && changes.length === 1);
  data.splice(1, 1);
  view.setData(data);
  deepEqual(view.checked, []);
  view.checked = [{ n: 2 }];
  equal(view.checked[0], c);
  throws(() => view.checked = [{ n: 9 }], /"checked": expected one of the items/);
  view.checked = [];
  deepEqual(view.checked, []);
  const table = () => m.DataTable.fromColumns({ n: [1, 1] });
  view.setData(table());
  ui.press("end", "space");
  view.setData(table());
  deepEqual(ui.lines().slice(2, 4).map((line) => line[2]), ["⬚", "✓"]);
});

Deno.test("a tick follows its row through a change in place below the cursor", () => {
  const data = parts(), view = m.tableView(data, { multiple: true });
  using ui = pane(view);
  view.checked = [data[1]];
  data.splice(1, 0, { name: "pin" });
  deepEqual(ui.lines().slice(2, 6).map((line) => line[2]), ["⬚", "⬚", "✓", "⬚"]);
});

Deno.test("carrying ticks reads each key a few times", () => {
  let reads = 0;
  const rows = () => Array.from({ length: 2000 }, (_, id) => ({ id, at: Math.random() }));
  const view = m.tableView(rows(), { multiple: true, rowKey: ({ id }) => (reads++, id) });
  view.checked = rows();
  const next = rows().reverse();
  view.setData(next);
  deepEqual(view.checked, next);
  ok(reads < 20 * 2000);
});

Deno.test("x ticks in a tree, and ticks outlast folds and new data", () => {
  const view = m.tableView(files(), { children: "kids", multiple: true });
  using ui = pane(view, 30);
  ui.press("down", "down", "x", "up", "space");
  deepEqual(ui.lines().slice(2, 6), [
    "  ⬚  ▾ src",
    "→ ⬚  ├─ ▸ lib",
    "  ⬚  └─ mod",
    "  ⬚  readme",
  ]);
  const next = files();
  view.setData(next);
  ok(view.checked.length === 1 && view.checked[0] === next[0].kids[0].kids[0]);
  ui.click(8, 3);
  equal(ui.lines()[4], "  ✓  │  └─ mod");
});

Deno.test("rows that a server has filtered out keep their ticks", () => {
  const onArrange = ({ filter = "" }) =>
    view.setData(parts().filter((p) => p.name.includes(filter)));
  const view = m.tableView(parts(), { multiple: true, rowKey: "name", onArrange });
  view.checked = [{ name: "bolt" }];
  view.filter = "nut";
  deepEqual(names(view.checked), ["bolt"]);
  view.filter = undefined;
  deepEqual(view.checked, [parts()[0]]);
  view.setData(parts().slice(1));
  deepEqual(view.checked, []);
});

const EDITS = [
  ["a", true, "b c", "b c"],
  ["7", true, "8", "8"],
  [7, true, " 8.5", 8.5],
  [7, true, "x", /Must be a number/],
  [7, true, "", /Must be a number/],
  [7, { required: false }, "", null],
  [7, true, "9007199254740993", /Too large/],
  [7, { validate: "integer" }, "1.5", /whole number/],
  [7, { max: 9 }, "10", /at most 9/],
  [7, { validate: (text) => text.length < 2 || "Long" }, "10", /Long/],
  [7n, true, "9007199254740993", 9007199254740993n],
  [7n, { validate: "integer", min: 0 }, "9007199254740993", 9007199254740993n],
  [7n, { min: 0 }, "-1", /at least 0/],
  [7n, { max: 9 }, "10", /at most 9/],
  [7n, { refine: (n) => n % 2n === 0n || "Odd" }, "3", /Odd/],
  [7n, true, "1.5", /whole number/],
  [true, true, "False", false],
  [true, true, "no", /true or false/],
  [new Date(0), true, "2030-01-31", new Date("2030-01-31")],
  [new Date(0), true, "2030-02-30", /Must be like/],
  [null, true, "5", 5],
  ["a", { validate: /^a/ }, "b", /Must match/],
  ["a", { maxLength: 2 }, "bcd", "bc"],
];

Deno.test("an edit keeps its cell's type, is validated, and leaves the data alone", () => {
  for (const [cell, edit, typed, wanted] of EDITS) {
    const row = Object.freeze({ cell });
    const view = m.tableView([row, { cell: 1 }], { columns: [{ key: "cell", edit }] });
    const edits = heard(view, "edit"), picks = heard(view, "submit");
    using ui = pane(view, 60);
    ui.press("e", "ctrl+u");
    ui.send(typed);
    ui.press("down", "enter");
    if (wanted instanceof RegExp) match(ui.lines().at(-1), wanted);
    deepEqual(edits, wanted instanceof RegExp ? [] : [{ row, key: "cell", value: wanted }]);
    deepEqual([picks, view.cursor], [[], 0]);
  }
});

Deno.test("an edit shows in its cell, follows its row, and ends if that goes", () => {
  const columns = ["name", { key: "note", edit: true }];
  const view = m.tableView(parts(), { columns, rowKey: "name", follow: "first" });
  const edits = heard(view, "edit");
  using ui = pane(view);
  ui.press("e");
  match(ui.status(), /Cannot edit this column/);
  ui.press("right", "e", "q", "s");
  equal(ui.lines()[2], "→ bolt    zincqs");
  ui.press("escape");
  equal(ui.lines()[2], "→ bolt    zinc");
  ui.press("e", "y");
  view.setData(parts().reverse());
  ui.press("enter");
  deepEqual(edits, [{ row: parts()[0], key: "note", value: "zincy" }]);
  ui.press("e");
  view.setData(parts().slice(1));
  match(m.render(view), /discarded/);
  ui.press("enter", "enter");
  equal(edits.length, 1);
});

Deno.test("what one line cannot hold is not edited", () => {
  for (const cell of ["a\nb", { a: 1 }]) {
    using ui = pane(m.tableView([{ cell }], { column: { edit: true } }), 60);
    ui.press("e");
    match(ui.status(), /Cannot edit/);
  }
});

Deno.test("an edit waits for a slow validator", async () => {
  const verdict = Promise.withResolvers();
  const view = m.tableView(parts(), { column: { edit: { validateAsync: () => verdict.promise } } });
  const edited = new Promise((resolve) => view.on("edit", resolve));
  using ui = pane(view);
  ui.press("e", "s", "enter");
  match(ui.lines().at(-1), /Checking/);
  verdict.resolve(true);
  equal((await edited).value, "bolts");
});

Deno.test('follow: "first" stays on the top row until the user moves', () => {
  const view = m.tableView(parts(), { follow: "first", rowKey: "name" });
  using ui = pane(view);
  view.setData(parts().reverse());
  equal(view.value.name, "washer");
  ui.press("end");
  view.setData(parts());
  view.setData(parts().reverse());
  equal(view.value.name, "bolt");
  ui.press("home");
  view.setData(parts());
  equal(view.value.name, "bolt");
});

Deno.test("the scroll bar takes clicks and drags", () => {
  const view = m.tableView(Array.from({ length: 100 }, (_, n) => ({ n })));
  const changes = heard(view, "change");
  using ui = pane(view, 20);
  deepEqual(ui.lines().slice(2, 7).map((line) => line[19]).join(""), "█││││");
  ui.mouse(0, 19, 6);
  deepEqual(changes, [{ n: 95 }]);
  ui.mouse(32, 10, 2);
  equal(view.cursor, 4);
});

Deno.test('with follow "first", the cursor stays on a row that was searched for', () => {
  const view = m.tableView(parts(), { follow: "first", rowKey: "name" });
  using ui = pane(view);
  ui.send("/nut\r");
  ui.press("escape");
  view.setData(parts());
  equal(view.value.name, "nut");
});
