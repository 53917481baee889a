// A tree menu's guides, clicks and scroll bar, and a tree that changes under it.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { app, render, treeMenu, TreeNode } from "@mullion/term";
import { TreeRuler } from "../../menus/tree_ruler.ts";
import { TreeTicks } from "../../menus/tree_ticks.ts";
import { heard } from "../support/driver.ts";
import { forAll } from "../support/random.ts";
import { settled } from "../support/turns.ts";
import { shown } from "./shown.ts";

const FILES = { r: ["a", "b"], a: ["a1", "a2"], b: ["b1"] };
const files = () => TreeNode.from("r", (name) => FILES[name]);
const names = (nodes) => nodes.map(({ value }) => value).join(" ");

/** The same tree with its root open. The children of a branch wait for `arrive`. */
async function arriving() {
  const { promise, resolve } = Promise.withResolvers();
  const root = TreeNode.from(
    "r",
    (name) => name === "r" ? FILES.r : promise.then(() => FILES[name]),
    {
      lazy: true,
      hasChildren: (name) => name in FILES,
    },
  );
  await root.load();
  return { root, arrive: () => (resolve(), settled()) };
}

const shapes = fc.array(fc.nat(), { maxLength: 14, size: "max" });

function nodesOf(parents) {
  const nodes = [new TreeNode(0)];
  for (const parent of parents) nodes.push(nodes[parent % nodes.length].add(nodes.length));
  return nodes;
}

Deno.test("a ruler numbers the rows of any tree, as its folds change", () =>
  forAll(
    [shapes, fc.array(fc.nat(), { maxLength: 4 }), fc.boolean()],
    (parents, folds, hasRoot) => {
      const nodes = nodesOf(parents), [root] = nodes, ruler = new TreeRuler(() => root, hasRoot);
      for (const fold of [0, ...folds]) {
        if (fold % nodes.length > 0) nodes[fold % nodes.length].fold();
        const rows = [...root.nodes()].slice(hasRoot ? 0 : 1);
        deepEqual([ruler.count, ruler.at(rows.length)], [rows.length, undefined]);
        for (const [position, node] of [...rows.entries(), ...[...rows.entries()].reverse()]) {
          equal(ruler.at(position), node);
          equal(ruler.positionOf(node), position);
          equal(new TreeRuler(() => root, hasRoot).positionOf(node), position);
        }
      }
    },
    40,
  ));

Deno.test("a ruler adds up no siblings for a flat list, nor for a step from the last row asked for", () => {
  const root = new TreeNode(-1), nodes = Array.from({ length: 20 }, (_, n) => root.add(n));
  let reads = 0;
  Object.defineProperty(nodes[0], "visibleCount", { get: () => (reads++, 1) });
  const ruler = new TreeRuler(() => root, false),
    read = (at) => [ruler.positionOf(nodes[at]), reads];
  deepEqual(read(5), [5, 0]);
  nodes[2].add("child");
  reads = 0;
  deepEqual([18, 7, 8, 6].map(read), [[19, 0], [8, 0], [9, 0], [7, 0]]);
});

Deno.test("each box agrees with the leaves below it, as nodes are ticked and removed", () =>
  forAll([shapes, fc.array(fc.tuple(fc.nat(), fc.nat(2)), { maxLength: 12, size: "max" })], (
    parents,
    steps,
  ) => {
    const [root] = nodesOf(parents), ticks = new TreeTicks(root), ticked = new Set();
    const leavesOf = (node) => [...node.nodes()].filter(({ hasChildren }) => !hasChildren);
    const boxOf = (node) => {
      const marks = new Set(leavesOf(node).map((leaf) => ticked.has(leaf)));
      return marks.size > 1 ? "partial" : marks.has(true) ? "checked" : "unchecked";
    };
    for (const [pick, action] of steps) {
      const before = [...root.nodes()], node = before[pick % before.length];
      if (action < 2) {
        ticks.set(node, action === 1);
        for (const leaf of leavesOf(node)) ticked[action ? "add" : "delete"](leaf);
      } else if (node.parent?.children.length > 1) node.remove();
      const nodes = [...root.nodes()], whole = nodes.filter((one) => boxOf(one) === "checked");
      if (pick % 2) equal(names([...ticks.ticked()]), names(whole));
      deepEqual(nodes.map((one) => ticks.of(one)), nodes.map(boxOf));
    }
  }, 150));

Deno.test("guides follow the rows that show, and hints stand at the right edge", () => {
  const root = files(), nodeHint = (name) => name === "a1" ? "9 kB" : undefined;
  const guides = { branch: "|-", last: "`-", vertical: "| " };
  const menu = treeMenu(root, { guides, nodeHint });
  deepEqual(render(menu, { width: 20 }).split("\n"), [
    " →   r",
    "   |-   a",
    "   |  |-   a1   9 kB",
    "   |  `-   a2",
    "   `-   b",
    "      `-   b1",
  ]);
  equal(menu.measure().max, 19);
  root.children[0].fold();
  menu.filter = "1";
  deepEqual(render(menu, { width: 20 }).split("\n").slice(1, 5), [
    "   |-   a",
    " → |  `-   a1   9 kB",
    "   `-   b",
    "      `-   b1",
  ]);
  menu.cursor = root;
  equal(menu.filter, undefined);
  equal(render(treeMenu(files()), { width: 7 }).split("\n")[2], "      …");
});

Deno.test("a click on a branch's mark folds it, and one on a label does so the second time", () => {
  const menu = treeMenu(files()), terminal = shown(menu), events = [];
  for (const name of ["fold", "unfold"]) {
    menu.on(name, ({ value }) => events.push(`${name} ${value}`));
  }
  terminal.click(7, 1);
  deepEqual(events, []);
  terminal.click(7, 1);
  terminal.click(6, 2);
  terminal.click(6, 1);
  terminal.press("down", "space", "left", "left", "left", "left", "left");
  deepEqual(events, ["fold a", "fold b", "unfold a", "fold a", "fold r"]);

  const ticks = treeMenu(files(), { multiple: true, showRoot: false });
  const changes = heard(ticks, "change"), other = shown(ticks);
  other.click(7, 3);
  other.press("home", "space");
  deepEqual(changes.map(names), ["b b1", "a a1 a2 b b1"]);
});

Deno.test("Left climbs no higher than the rows, and under a filter it does not fold", () => {
  const root = files(), menu = treeMenu(root, { showRoot: false }), terminal = shown(menu);
  terminal.press("end", "left", "left", "left");
  equal(menu.cursor.value, "b");
  terminal.press("/", "2", "left", "left");
  deepEqual([menu.cursor.value, menu.cursor.folded], ["a", false]);
  terminal.press("x");
  equal(menu.cursor, root);
});

Deno.test("in a pane, branches have marks of their own, which take clicks", () => {
  for (
    const [guides, expected] of [
      [false, ["→ ▾ r", "    ▸ a", "    ▾ b", "        b1"]],
      ["ascii", ["→ ▾ r", "  +-- ▸ a", "  `-- ▾ b", "      `-- b1"]],
    ]
  ) {
    const root = files(), ui = app(treeMenu(root, { guides })), terminal = shown(ui);
    const mark = expected[1].indexOf("▸");
    terminal.click(mark + 2, 1);
    equal(root.children[0].folded, false);
    terminal.press("home");
    terminal.click(mark + 1, 1);
    terminal.press("home");
    deepEqual(terminal.lines(), expected);
    ui.exit();
  }
});

Deno.test("a hidden root that failed to load says why, and a key tries it again", async () => {
  let tries = 0;
  const children = () => tries++ ? Promise.resolve(["a"]) : Promise.reject(new Error("denied"));
  const root = TreeNode.from("r", children, { lazy: true, hasChildren: (name) => name === "r" });
  const terminal = shown(treeMenu(root, { showRoot: false }));
  equal(terminal.frame.trim(), "loading…");
  await settled();
  equal(terminal.frame.trim(), "✗ denied");
  terminal.press("right");
  await settled();
  deepEqual(terminal.lines(), [" →   a"]);
});

Deno.test("a new root with no tick boxes keeps folds at every depth, and its cursor is a change", () => {
  const deep = () => TreeNode.from(1, (n) => n < 8 ? [2 * n, 2 * n + 1] : []);
  const menu = treeMenu(deep()), changes = heard(menu, "change");
  menu.root.children[0].children[1].fold();
  menu.root.children[1].fold();
  menu.root = deep();
  deepEqual([changes, names([...menu.root.nodes()])], [[menu.root], "1 2 4 8 9 5 3"]);
});

Deno.test("the cursor waits for its node in a new root, unless it has been moved", async () => {
  for (
    const [meanwhile, expected] of [
      [() => {}, "a2"],
      [(_, terminal) => terminal.press("home"), "r"],
      [(menu) => menu.cursor = menu.root, "r"],
    ]
  ) {
    const menu = treeMenu(files()), terminal = shown(menu), { root, arrive } = await arriving();
    terminal.press("down", "down", "down");
    menu.root = root;
    await null;
    equal(terminal.lines()[1].slice(7), "a  loading…");
    meanwhile(menu, terminal);
    const changes = heard(menu, "change");
    await arrive();
    deepEqual([menu.value.value, names(changes)], [expected, expected === "r" ? "" : expected]);
  }
});

Deno.test("ticks wait for their nodes in a new root, and give way to the user's", async () => {
  for (const [keys, expected] of [[[], "a2 b b1"], [["down", "space"], "r a a1 a2 b b1"]]) {
    const old = files(), checked = [old.children[0].children[1], old.children[1]];
    const menu = treeMenu(old, { multiple: true, checked }), terminal = shown(menu);
    const { root, arrive } = await arriving();
    menu.root = root;
    menu.root = root;
    terminal.press(...keys);
    await arrive();
    equal(names(menu.value), expected);
  }
});

Deno.test("a new root gets the cursor as it stands after the last change to the old one", () => {
  const menu = treeMenu(files()), [first] = menu.root.children[0].children;
  menu.cursor = first;
  first.remove();
  menu.root = files();
  equal(menu.cursor.value, "a2");
});

Deno.test("a hidden root is opened as soon as the menu is made", () => {
  const root = files();
  root.fold();
  treeMenu(root, { showRoot: false });
  equal(root.folded, false);
});
