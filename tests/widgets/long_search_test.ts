// Table views and pagers on the list model: filters, searches in slices, and changes that they follow.
import {
  deepStrictEqual as deepEqual,
  doesNotMatch,
  match,
  ok,
  strictEqual as equal,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { ask, heard } from "../support/driver.ts";

/** More than is searched in one go. */
const LONG = 70_000;
const named = (...names) => names.map((name) => ({ name }));

/** Makes each look at the clock end a slice, on any machine. */
function slowClock() {
  let now = 0;
  performance.now = () => now += 10;
  return { [Symbol.dispose]: () => delete performance.now };
}

async function searched(terminal) {
  while (/Searching/.test(terminal.screen)) await new Promise((resolve) => setTimeout(resolve));
}

Deno.test("setting a table view's cursor to a hidden row clears the filter, and to a match keeps it", () => {
  const view = m.tableView(named("tea", "jam", "pea")), changes = heard(view, "change");
  view.filter = "ea";
  view.cursor = 2;
  deepEqual([view.filter, view.value.name], ["ea", "pea"]);
  view.cursor = 1;
  deepEqual([view.filter, view.value.name, changes], [undefined, "jam", []]);
  match(m.render(view), /tea[^]*→ jam[^]*pea[^]*Row 2 of 3/);
});

Deno.test("a longer filter reads only the matches of the shorter", () => {
  const read = new Set(), rows = named("tea", "jam", "pea", "peat");
  const format = (name) => (read.add(name), name);
  const view = m.tableView(rows, { columns: [{ key: "name", value: ({ name }) => format(name) }] });
  view.filter = "ea";
  read.clear();
  view.filter = "eat";
  deepEqual([view.cursor, read.has("jam")], [3, false]);
  view.filter = "a";
  match(m.render(view), /Match 1 of 4/);
});

Deno.test("a long filter takes keys while it searches, and tells of its late match once", async () => {
  using _ = slowClock();
  const rows = Array.from({ length: LONG }, () => ({ name: "hay" })).concat(
    named("nail", "needle"),
  );
  const view = m.tableView(rows), changes = heard(view, "change"), { terminal } = ask(view);
  terminal.send("/n");
  match(terminal.screen, /\/n +Searching…/);
  terminal.send("e");
  await searched(terminal);
  match(terminal.screen, /→ needle[^]*\/ne +Match 1 of 1/);
  deepEqual(changes, named("needle"));

  terminal.press("ctrl+u");
  terminal.send("n");
  equal(view.value.name, "nail");
  terminal.press("ctrl+u");
});

Deno.test("a pager's long search goes in slices, and stops when the user moves", async () => {
  using _ = slowClock();
  const view = m.pager(`${"hay\n".repeat(LONG)}needle${"\nhay".repeat(50)}`),
    { terminal } = ask(view);
  terminal.send("/n");
  match(terminal.screen, /Searching…/);
  await searched(terminal);
  equal(view.line, LONG);
  doesNotMatch(terminal.screen, /Not found/);
  terminal.send("x");
  await searched(terminal);
  match(terminal.screen, /Not found/);

  terminal.press("backspace", "enter");
  terminal.press("up");
  doesNotMatch(terminal.screen, /Searching/);
  ok(view.line < LONG);
  view.search = "needle";
  equal(view.line, LONG);
});

Deno.test("drawing a table view emits nothing, then or later", async () => {
  const rows = named("a", "b"), view = m.tableView(rows), changes = heard(view, "change");
  rows.shift();
  match(m.render(view), /→ b/);
  await null;
  deepEqual(changes, []);
  equal(view.cursor, 0);
  deepEqual(changes, named("b"));
});

Deno.test("a table view of TreeNodes is drawn again when their tree changes", async () => {
  for (const children of ["children", (node) => node.children]) {
    const root = m.TreeNode.from(1, (n) => n === 1 ? [2, 3] : []);
    const view = m.tableView([root], { children, columns: ["value"] }), { terminal } = ask(view);
    if (children !== "children") terminal.press("space");
    terminal.press("end");
    root.children[0].remove();
    await null;
    match(terminal.screen, /Row 2 of 2/);
    equal(view.value.value, 3);
  }
});

Deno.test("a row with private state is known by its computed cells", () => {
  class Pod {
    kind = "pod";
    #id;
    constructor(id) {
      this.#id = id;
    }
    id() {
      return this.#id;
    }
  }
  const pods = (...ids) => ids.map((id) => new Pod(id));
  const view = m.tableView(pods(1, 2), { columns: [{ header: "id", value: (pod) => pod.id() }] });
  view.cursor = 1;
  view.setData(pods(0, 1, 2));
  equal(view.cursor, 2);
});
