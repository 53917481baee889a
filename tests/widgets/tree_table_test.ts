// Tree tables to browse, and children that arrive later.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { ask, heard } from "../support/driver.ts";
import { manualCalls, settled } from "../support/turns.ts";

const node = (name, size, ...kids) => ({ name, size, kids });
const tree = () => [node("src", 5, node("b", 1, node("deep", 1)), node("a", 4)), node("docs", 9)];
const names = (terminal) =>
  terminal.screen.split("\n").slice(2, -1).filter(Boolean).map((line) =>
    line.replace(/ +\d+$/, "")
  );

Deno.test("Space folds, a sort orders siblings, and a filter keeps ancestors", () => {
  const view = m.tableView(tree(), { children: "kids" }), { terminal } = ask(view, 30, 10);
  terminal.press("s", "down", "down", "down", "space");
  deepEqual(names(terminal), ["    docs", "    src", "  ├─   a", "→ └─ + b"]);
  terminal.send("/dee\r");
  deepEqual(names(terminal), ["    src", "  └─   b", "→    └─   deep"]);
  terminal.press("escape");
  equal(view.value.name, "deep");
  terminal.press("up", "space");
  view.setData(tree());
  terminal.press("end");
  equal(view.value.name, "b");
});

Deno.test("children load when their row opens, fail in place, and leave the cursor alone", async () => {
  const { calls, call } = manualCalls();
  const view = m.tableView([{ name: "a" }, { name: "b" }], { children: call });
  const { terminal } = ask(view), changes = heard(view, "change");
  equal(calls.length, 0);
  terminal.press("space");
  match(terminal.screen, /a loading…/);
  calls[0].reject(new Error("denied"));
  await settled();
  match(terminal.screen, /\+ a ✗ denied/);
  terminal.press("space", "down");
  calls[1].resolve([{ name: "late" }]);
  await settled();
  deepEqual(names(terminal), ["    a", "  └─ + late", "→ + b"]);
  deepEqual([calls.length, changes], [2, [{ name: "b" }]]);
});

Deno.test("a view of an endless tree reads what shows, and its bars' scale only grows", () => {
  let made = 0;
  const endless = () => ({
    n: made++,
    get kids() {
      return [endless(), endless()];
    },
  });
  ask(m.tableView([endless()], { children: "kids" }));
  ok(made < 100);

  const view = m.tableView([{ n: 10 }], {
    columns: [{ key: "n", bar: true }, { header: "twice", value: ({ n }) => 2 * n }],
  });
  const { terminal } = ask(view);
  view.setData([{ n: 5 }]);
  terminal.press("home");
  match(terminal.screen, /5 █████ +10/);
});

Deno.test("a lazy node waits for its children, and a menu shows that with guides and hints", async () => {
  const { calls, call } = manualCalls(), root = m.TreeNode.from("root", call, { lazy: true });
  const menu = m.treeMenu(root, { guides: true, nodeHint: (name) => `${name.length} kB` });
  const { terminal } = ask(menu, 30), events = ["fold", "unfold"].map((name) => heard(menu, name));
  terminal.press("right");
  match(terminal.screen, /root {2}loading…/);
  calls[0].reject(new Error("denied"));
  await rejects(root.load(), /denied/);
  await settled();
  match(terminal.screen, /\+ root {2}✗ denied/);
  terminal.press("right");
  calls[1].resolve(["a", "bb"]);
  await settled();
  terminal.shows(`
     →   root                 4 kB
       ├─ + a                 1 kB
       └─ + bb                2 kB
  `);
  terminal.press("left");
  terminal.send("/kB");
  match(terminal.screen, /No matches/);
  deepEqual(events, [[root], [root, root]]);
  throws(() => m.TreeNode.from(1, call), /lazy: true/);
});

Deno.test("columns that only children have can be named, sorted and searched, past a poll", async () => {
  const suite = () => [{ name: "s", kids: [{ name: "b", ms: 3 }, { name: "c", ms: 1 }] }];
  for (const columns of [["name", "ms"], undefined]) {
    const view = m.tableView(suite(), { children: "kids", columns }), { terminal } = ask(view);
    view.sort = { key: "ms" };
    view.setData(suite());
    terminal.press("end");
    equal(view.value.name, "b");
    view.filter = "1";
    view.setData(suite());
    equal(view.value.name, "c");
  }
  const { calls, call } = manualCalls(), lazy = m.tableView([{ name: "a" }], { children: call });
  const { terminal } = ask(lazy);
  terminal.press("space");
  lazy.setData([{ name: "a" }]);
  calls[0].resolve([{ name: "late" }]);
  await settled();
  match(terminal.screen, /late/);
});

Deno.test("children that are changed in place show, and a note is drawn in the run's theme", () => {
  const rows = tree(), view = m.tableView(rows, { children: "kids" });
  view.cursor = 3;
  rows[0].kids.unshift(node("new", 0));
  deepEqual([view.value.name, view.cursor], ["a", 4]);

  const lazy = m.tableView([{ name: "a" }], { children: () => new Promise(() => {}) });
  ask(lazy).terminal.press("space");
  match(m.render(lazy, { theme: { charset: "ascii" } }), /loading\.\.\./);
});
