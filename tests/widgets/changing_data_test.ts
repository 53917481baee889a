// Table views and tree views over data that changes, that is not an array, or that is searched slowly.
import {
  deepStrictEqual as deepEqual,
  doesNotMatch,
  match,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { DataTable, pager, render, tableView, treeView } from "@mullion/term";
import { heard } from "../support/driver.ts";
import { forAll } from "../support/random.ts";
import { numbered, Pane } from "./pane.ts";

const named = (names) => [...names].map((name) => ({ name, kind: "same" }));

class Pod {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const FORMS = {
  objects: named,
  iterator: (names) => named(names).values(),
  instances: (names) => named(names).map((fields) => new Pod(fields)),
  lists: (names) => named(names).map(Object.values),
  columns: (names) => ({ name: [...names], kind: [...names].fill("same") }),
  dataTable: (names) => DataTable.from(named(names)),
};
const nameOf = (row) => row?.name ?? row?.[0];
const order = fc.shuffledSubarray([..."abcde"], { minLength: 1 });

Deno.test("the cursor and the ticks stay with their rows, whatever form the data has", () =>
  forAll([order, order, fc.nat(4), fc.nat(4), fc.boolean()], (before, after, tick, at, isKeyed) => {
    for (const [form, make] of Object.entries(FORMS)) {
      const rowKey = isKeyed ? nameOf : undefined;
      const view = tableView(make(before), { multiple: true, rowKey, header: false });
      const [ticked, current] = [tick, at].map((row) => before[row % before.length]);
      view.cursor = before.indexOf(ticked);
      view.handle({ type: "key", key: "space" });
      view.cursor = before.indexOf(current);
      const changes = heard(view, "change");
      view.setData(make(after));
      deepEqual(view.checked.map(nameOf), after.includes(ticked) ? [ticked] : [], form);
      if (after.includes(current)) deepEqual([nameOf(view.value), changes], [current, []], form);
      else deepEqual(changes.map(nameOf), [nameOf(view.value)], form);
      view.checked = [view.value];
      deepEqual(view.checked, [view.value], form);
    }
  }, 25));

Deno.test("a row is known by the columns that old and new data share, unless it has a key", () => {
  const more = named("cab").map((row) => ({ ...row, extra: 1 }));
  const view = tableView(named("abc"));
  view.setData(more);
  equal(view.cursor, 1);
  view.setData(named("bca"));
  equal(view.cursor, 2);
  const keyed = tableView([{ id: 1, name: "a" }], { rowKey: "id" });
  keyed.setData([{ id: 2, name: "b", extra: 1 }, { id: 3, name: "a", extra: 1 }]);
  equal(keyed.cursor, 0);
});

Deno.test("each member of a table view sees a change that was made in place", () => {
  const uses = [
    [(view) => view.checked.length, 0],
    [(view, rows) => (view.checked = [rows[2]], view.checked[0].name), "d"],
    [(view) => (view.cursor = 2, view.value.name), "d"],
    [(view) => (view.sort = { key: "name", descending: true }, view.value.name), "d"],
    [(view) => (view.filter = "d", view.value.name), "d"],
    [(view) => render(view).match(/\b[a-d]\b/g).join(""), "bcd"],
  ];
  for (const [use, expected] of uses) {
    const rows = named("abc"), view = tableView(rows, { multiple: true });
    view.checked = [rows[0]];
    rows.shift();
    rows.push(...named("d"));
    equal(use(view, rows), expected, `${use}`);
  }
  for (const arrange of [{ sort: { key: "name" } }, { filter: "same" }]) {
    const rows = named("abc"), view = Object.assign(tableView(rows), arrange);
    render(view);
    rows[2] = { name: "0", kind: "other" };
    match(render(view), arrange.sort ? /0[^]*a +same/ : /Match 1 of 2/);
  }
  const empty = [], late = tableView(empty);
  empty.push(...named("a"));
  equal(late.cursorColumn, "name");
});

Deno.test("an iterator is closed when other data replaces it, and too many rows are not sorted", () => {
  let closed = 0;
  function* endless() {
    try {
      for (let n = 0;; n++) yield { n };
    } finally {
      closed++;
    }
  }
  const view = tableView(endless());
  match(render(view), /Row 1$/);
  view.setData([]);
  equal(closed, 1);
  const huge = tableView({ n: new Uint8Array(5_000_001) });
  throws(() => huge.sort = { key: "n" }, /Cannot sort more than 5,000,000 rows/);
  using pane = new Pane(huge, 60);
  deepEqual([pane.keys("s").status, huge.sort], [
    "Cannot sort more than 5,000,000 rows",
    undefined,
  ]);
});

Deno.test("a search goes to the column of its match, only when none is in view", () => {
  const row = (...hits) =>
    Object.fromEntries([..."abcdef"].map((key) => [key, hits.includes(key) ? "needle" : "------"]));
  const view = tableView([row("b", "f"), row("f"), row("a", "f")]);
  using pane = new Pane(view, 26);
  pane.send("/needle\r");
  const columns = ["f9", "down", "down", "up"].map((key) => (pane.press(key), view.cursorColumn));
  deepEqual(columns, ["a", "f", "f", "f"]);
  view.setData([row("b")]);
  equal(view.cursorColumn, "b");
});

Deno.test("a table view that runs alone has a scroll bar to click, and row numbers only once", () => {
  const view = tableView(numbered(40).map((line) => ({ line, b: "b" })), { rowNumbers: true });
  match(render(view).split("\n")[2], /^→ +1 +line 0 +b +█$/);
  const tree = tableView([{ a: "x", b: "y", kids: [{ a: "z", b: "w" }] }], { children: "kids" });
  equal(render(tree).match(/└/g).length, 1);
  using pane = new Pane(view, 30, 7);
  pane.mouse("press", 29, 2);
  pane.mouse("drag", 29, 5);
  match(pane.lines[5], /line 39/);
});

Deno.test("a tree table marks as folded the rows that may have children", () => {
  const theme = { glyphs: { folded: "▸" } };
  const marks = (data, options) =>
    render(tableView(data, { header: false, ...options }), { theme })
      .match(/▸? ?\b[a-d]\b/g).join("").replace(/ /g, "");
  equal(marks(named("ab"), { children: () => [] }), "▸a▸b");
  equal(marks(named("ab"), { children: () => [], maxDepth: 0 }), "ab");
  equal(marks(named("ab"), { children: () => [], hasChildren: ({ name }) => name === "b" }), "a▸b");
  using pane = new Pane(
    tableView([{ name: "a", kids: [] }, { name: "b", kids: named("c") }], { children: "kids" }),
    40,
    8,
    { theme },
  );
  deepEqual(pane.keys("space down space").frame.match(/▸ ?\w/g).map((row) => row.at(-1)), ["b"]);
});

Deno.test("a fold in a tree table stays with its own row, of two that have one name", () => {
  const twins = () => ["x", "y"].map((kid) => ({ name: "twin", kids: [{ name: kid }] }));
  const view = tableView(twins(), { children: "kids" });
  using pane = new Pane(view);
  const shown = () => pane.keys("f9").frame.match(/\b[xy]\b/g)?.join("");
  pane.press("space");
  equal(shown(), "y");
  view.setData(twins());
  equal(shown(), "y");
  pane.keys("home space");
  equal(shown(), "xy");
});

Deno.test("a tree view's folds and cursor follow keys, or else identity", () =>
  forAll([order, order, fc.nat(4)], (before, after, at) => {
    const kept = Object.fromEntries([..."abcde"].map((id) => [id, { id, n: 0 }]));
    const forms = [
      [(ids, n) => Object.fromEntries(ids.map((id) => [id, { id, n }]))],
      [(ids, n) => ids.map((id) => ({ id, n })), { nodeKey: ({ id }) => id }],
      [(ids, n) => new Set(ids.map((id) => ({ id, n }))), { nodeKey: ({ id }) => id }],
      [(ids) => new Set(ids.map((id) => kept[id]))],
    ];
    const row = at % before.length, id = before[row];
    // With no key, a branch that has gone is taken for another of its label.
    for (const [make, options] of forms.slice(0, after.includes(id) ? 4 : 3)) {
      const view = treeView(make(before, 0), options), changes = heard(view, "change");
      using pane = new Pane(view, 40, 12);
      pane.press(...new Array(row + 1).fill("down"), "right", "down");
      changes.length = 0;
      view.setData(make(after, 1));
      equal(changes.length, after.includes(id) ? 0 : 1);
      deepEqual(pane.keys("f9").frame.match(/(?<=id ⇒ )\w/g), after.includes(id) ? [id] : null);
    }
  }, 8));

Deno.test("a value that comes twice is no cycle, unless it is inside itself", () => {
  const shared = { leaf: 1 }, ring = { shared, below: { shared } };
  ring.below.up = ring;
  const shown = render(treeView({ first: shared, ring, last: { shared } }, { depth: 9 }));
  deepEqual([shown.match(/leaf/g).length, shown.match(/\w+ ⇒ \[Circular/g)], [4, [
    "up ⇒ [Circular",
  ]]);
});

Deno.test("N goes back through a tree's matches, and the last line keeps room for a note", () => {
  const view = treeView({ a: ["hit", "x"], b: { c: "hit" }, d: new Set(["hit"]) });
  const changes = heard(view, "change");
  using pane = new Pane(view, 30);
  pane.send("/hit");
  deepEqual([pane.caret, pane.status], [{ x: 4, y: 7 }, "/hit a[0]"]);
  const paths = "enter N N N n".split(" ").map((key) => (pane.press(key), view.path.join("")));
  deepEqual([paths, changes.length], [["a0", "d0", "bc", "a0", "bc"], 5]);
  equal(pane.keys("escape Y").status, "b.c Copied the path");
  pane.resize(18, 8);
  equal(pane.status, "…c Copied the path");
});

/** Ends a slice at each look at the clock, and keeps the later slices for the test to run. */
function heldSlices() {
  const { setTimeout, clearTimeout } = globalThis, held = new Set();
  let now = 0;
  performance.now = () => now += 10;
  globalThis.setTimeout = (run) => (held.add(run), run);
  globalThis.clearTimeout = (run) => held.delete(run);
  return Object.assign(held, {
    finish: () => held.forEach((run) => (held.delete(run), run())),
    [Symbol.dispose]() {
      Object.assign(globalThis, { setTimeout, clearTimeout });
      delete performance.now;
    },
  });
}

/** More than is searched in one go. */
const LONG = 67_000;

Deno.test("a tree's long search ends with its match, unless the view has moved or gone", async () => {
  const hay = new Array(LONG).fill("x"), data = [...hay, "n"];
  const cases = [
    [() => {}, [LONG]],
    [(view) => view.path = [3], [3]],
    [(_, pane) => pane.press("escape"), []],
    [(_, pane) => pane.ui.setContent(""), []],
  ];
  for (const [act, expected] of cases) {
    using slices = heldSlices();
    const view = treeView(data), changes = heard(view, "change");
    using pane = new Pane(view, 30, 4);
    equal(pane.keys("/ n").status, "/n Searching…");
    await pane.after(() => act(view, pane));
    doesNotMatch(await pane.after(slices.finish), /Searching/);
    deepEqual([view.path, changes], [expected, expected[0] === LONG ? ["n"] : []]);
  }
});

Deno.test("a pager's long search that a move has ended does not claim that nothing is there", async () => {
  using slices = heldSlices();
  const view = pager("x\n".repeat(LONG), { border: "none" });
  using pane = new Pane(view, 30, 4);
  match(pane.keys("/ n enter").status, /^\/n Searching…/);
  deepEqual([pane.keys("down").status, slices.size], ["/n │", 0]);
  pane.keys("n");
  match(await pane.after(slices.finish), /Not found/);
  view.search = "set in code";
  equal(slices.size, 0);
  pane.keys("n down");
  match(await pane.after(() => view.setText("x")), /Not found/);
});

Deno.test("a tree's long search looks again when its match has left the data", async () => {
  using slices = heldSlices();
  const view = treeView({ list: [...new Array(LONG).fill("x"), "n"] });
  using pane = new Pane(view, 30, 4);
  pane.keys("/ n");
  await pane.after(() => view.setData({ other: "n" }));
  await pane.after(slices.finish);
  deepEqual(view.path, ["other"]);
});
