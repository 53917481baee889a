import { deepEqual, equal, match, throws } from "node:assert/strict";
import * as fc from "fast-check";
import { classTree, panel, render, tree, TreeNode } from "@mullion/term";
import { show } from "../support/emulator.ts";
import { assertPicture } from "../support/picture.ts";
import { forAll } from "../support/random.ts";

Deno.test("a value, with guides that run past deep branches", () => {
  assertPicture(
    tree({ a: { b: { c: 1 } }, d: [5, "y"] }, { title: "data" }),
    `
    data
    ├─ a
    │  └─ b
    │     └─ c ⇒ 1
    └─ d
       ├─ 0 ⇒ 5
       └─ 1 ⇒ y
  `,
  );
  equal(render(tree([1], { guides: "ascii", keys: false })), "Array(1)\n`-- 1");
  equal(render(tree(5, { title: "t" })), "t\n└─ 5");
  equal(show(render(tree(5), { color: true })).cell(0).fg, 166);
});

Deno.test("collections, cycles, shared values and getters", () => {
  class Point {
    x = 1;
  }
  const shared = new Point();
  const value = {
    map: new Map([[1, shared]]),
    set: new Set([shared]),
    bytes: new Uint8Array(1),
    none: [],
    when: new Date(0),
    get trap() {
      throw new Error("called");
    },
  };
  value.self = value;
  assertPicture(
    tree(value),
    `
    Object
    ├─ map
    │  └─ 1
    │     └─ x ⇒ 1
    ├─ set
    │  └─ Point
    │     └─ x ⇒ 1
    ├─ bytes
    │  └─ 0 ⇒ 0
    ├─ none ⇒ []
    ├─ when ⇒ 1970-01-01T00:00:00.000Z
    ├─ trap ⇒ [Getter]
    └─ self ⇒ [Circular]
  `,
  );
});

Deno.test("leaves wrap beside the guides, and may be renderables", () => {
  assertPicture(
    tree({ a: "one two three\nfour", b: panel("x"), "a rather long key": "value" }),
    `
    Object
    ├─ a ⇒ one two
    │      three
    │      four
    ├─ b ⇒ ╭───╮
    │      │ x │
    │      ╰───╯
    └─ a rather long
       key ⇒
         value
  `,
    { width: 18 },
  );
  equal(render(tree(["ab cd"], { maxLeafWidth: 2 })), "Array(1)\n└─ 0 ⇒ ab\n       cd");
});

Deno.test("what is left out is counted", () => {
  assertPicture(
    tree({ a: [1, 2, 3], b: 1, c: 2, d: 3 }, { maxDepth: 1, maxChildren: 2 }),
    `
    Object
    ├─ a
    │  └─ … 3 more
    ├─ b ⇒ 1
    └─ … 2 more
  `,
  );
  equal(render(tree(new Array(5000).fill(0)), { height: 2 }), "Array(5000)\n… 5000 lines hidden");
});

Deno.test("drawing stops at 1,000 levels and at a million lines", () => {
  const deep = render(tree(0, { children: (n) => [n + 1] })).split("\n");
  deepEqual([deep.length, deep.at(-1).trim()], [1002, "└─ … 1 more (stopped at 1000 levels)"]);
  const { lines } = tree(new Uint8Array(1_100_000), { keys: false }).render({ width: 40 });
  equal(lines.length, 1_000_000);
  match(lines.at(-1), /stopped at 1000000 lines/);
});

Deno.test("a folded TreeNode, and a class hierarchy", () => {
  const root = new TreeNode("Manual");
  const start = root.add("Start");
  start.add("Basics").add("hidden").parent.fold();
  start.add("Setup");
  root.add("Usage");
  assertPicture(
    tree(root),
    `
    Manual
    ├─ Start
    │  ├─ + Basics
    │  └─ Setup
    └─ Usage
  `,
  );
  equal(
    render(tree(start, { label: (value) => value.toUpperCase() })),
    "START\n├─ + BASICS\n└─ SETUP",
  );
  equal(
    render(classTree([RangeError, TypeError])),
    "Object\n└─ Error\n   ├─ RangeError\n   └─ TypeError",
  );
  throws(() => tree(1, { guides: "thick" }), /"guides".*"bold"/);
});

Deno.test("a lazy tree asks for children on the first unfold, and again after a failure", () => {
  const asked = [];
  const root = TreeNode.from(1, (n) => {
    if (asked.push(n) === 1) throw new Error("busy");
    return [2 * n, 2 * n + 1];
  }, { lazy: true, hasChildren: (n) => n !== 3 });
  deepEqual([root.folded, root.visibleCount, asked], [true, 1, []]);
  throws(() => root.unfold(), /busy/);
  deepEqual([root.folded, root.toggle(), root.toggle(), root.toggle()], [true, false, true, false]);
  deepEqual([render(tree(root)), asked], ["1\n├─ + 2\n└─ 3", [1, 1]]);
  const loop = {};
  throws(() => TreeNode.from(loop, () => [loop]), /its own descendant/);
});

Deno.test("very deep and very wide trees", () => {
  const chain = TreeNode.from(0, (n) => n < 100_000 ? [n + 1] : undefined);
  deepEqual([chain.visibleCount, [...chain].length], [100_001, 100_001]);
  const wide = new TreeNode(-1);
  for (let n = 0; n < 1_000_000; n++) wide.add(n);
  let steps = 0;
  for (let node = wide.lastChild; node; node = node.previous()) steps++;
  deepEqual([steps, wide.visibleCount], [1_000_001, 1_000_001]);
});

Deno.test("after any edits, counts and steps agree with a plain recursion", async () => {
  const edit = fc.tuple(
    fc.constantFrom("add", "add", "add", "toggle", "remove", "count"),
    fc.nat(),
  );
  const visible = (node) => [node, ...(node.folded ? [] : node.children.flatMap(visible))];
  await forAll([fc.array(edit, { maxLength: 60, size: "max" })], (edits) => {
    const nodes = [new TreeNode(0)];
    for (const [action, pick] of edits) {
      const node = nodes[pick % nodes.length];
      if (action === "add") nodes.push(node.add(nodes.length));
      else if (action === "count") equal(node.visibleCount, visible(node).length);
      else node[action]();
    }
    for (const node of nodes) {
      const order = visible(node);
      deepEqual([node.visibleCount, [...node]], [order.length, order.map((n) => n.value)]);
      equal(node.depth, node.isRoot ? 0 : node.parent.depth + 1);
      if (node.isRoot) {
        order.forEach((n, i) =>
          equal(n.next() === order[i + 1] && n.previous() === order[i - 1], true)
        );
      }
    }
  });
});
