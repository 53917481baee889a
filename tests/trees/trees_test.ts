import {
  deepStrictEqual as deepEqual,
  match,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { classTree, panel, render, stripAnsi, tree, TreeNode, vstack } from "@mullion/term";
import { inContext } from "../../core/layout.ts";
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
  const chain = TreeNode.from(0, (n) => n < 30_000 ? [n + 1] : undefined);
  deepEqual([chain.visibleCount, [...chain].length], [30_001, 30_001]);
  const wide = new TreeNode(-1);
  for (let n = 0; n < 200_000; n++) wide.add(n);
  let steps = 0;
  for (let node = wide.lastChild; node; node = node.previous()) steps++;
  deepEqual([steps, wide.visibleCount], [200_001, 200_001]);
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

const linesOf = (value, options, space) =>
  render(tree(value, options), space).replaceAll("\n", "/");

Deno.test("every argument is checked", () => {
  const none = () => [];
  for (
    const [call, message] of [
      [() => classTree(1), /"classes"/],
      [() => classTree([1]), /"classes\[0\]"/],
      [() => classTree([], { children: none }), /"children"/],
      [() => new TreeNode(1, {}), /"parent"/],
      [() => TreeNode.from(1, []), /"children"/],
      [() => TreeNode.from(1, none, { lazy: 1 }), /"lazy"/],
      [() => TreeNode.from(1, () => Promise.resolve([])), /are a promise/],
    ]
  ) throws(call, message);
  const shared = {}, leaf = {};
  const twice = TreeNode.from(
    0,
    (value) => value === 0 ? [shared, shared] : value === shared ? [leaf] : [],
  );
  equal(twice.visibleCount, 5);
  equal(render(classTree([class {}])), "Object\n└─ (anonymous)");
});

Deno.test("odd values are drawn, and each kind has its style", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const accessors = Object.defineProperty({ [Symbol("s")]: 1 }, "a", {
    set() {},
    enumerable: true,
  });
  Object.defineProperty(accessors, Symbol("hidden"), { value: 1 });
  const endless = (value) => value ? [] : Iterator.from({ next: () => ({ value: 1 }) });
  const loading = TreeNode.from("a", () => new Promise(() => {}), { lazy: true });
  loading.unfold();
  for (
    const [value, options, lines] of [
      [accessors, {}, "Object/├─ a ⇒ [Setter]/└─ Symbol(s) ⇒ 1"],
      [
        [{}, new Set(), new Int8Array(), new (class A {})()],
        { keys: false },
        "Array(4)/├─ {}/├─ Set(0)/├─ Int8Array(0)/└─ A {}",
      ],
      [new Error("a", { cause: new Error("b") }), {}, "Error: a/└─ cause ⇒ Error: b"],
      [{ a: [1] }, { label: (value) => typeof value }, "object/└─ a ⇒ object/   └─ 0 ⇒ number"],
      [{ a: vstack([]) }, {}, "Object/└─ a ⇒"],
      [0, { children: endless, maxChildren: 0 }, "0/└─ … 10000+ more"],
      [
        0,
        { children: (value) => new Set(value ? [] : [1, 2, 3]), maxChildren: 1 },
        "0/├─ 1/└─ … 2 more",
      ],
      [loading, {}, "a/└─ loading…"],
      [new TreeNode("a"), { title: "t" }, "t"],
      [{ long: { a: 1 } }, { maxLeafWidth: 1, maxDepth: 1 }, "Object/└─ long/   └─ … 1 more"],
    ]
  ) equal(linesOf(value, options), lines);
  match(linesOf([proxy]), /0 ⇒ \[Thrown: /);
  loading.fold();
  equal(linesOf(loading), "+ a");
  const kinds = ["string", "number", "boolean", "missing", "other"];
  const styles = Object.fromEntries(kinds.map((kind, fg) => [kind, { fg }]));
  const decimal = Object.create({ toString: () => "1.5" });
  deepEqual(
    ["1", 1n, decimal, true, null, undefined, new Date(0)].map((value) =>
      kinds[show(render(tree(value, { styles }), { color: true })).cell(0).fg]
    ),
    ["string", "number", "number", "boolean", "missing", "missing", "other"],
  );
});

Deno.test("a tree measures what it shows, and its guides give way to its text", () => {
  const value = { a: "bb cc", long: "d eeee ff" };
  deepEqual([undefined, 2].map((height) => tree(value).measure({ height })), [
    { min: 14, max: 19 },
    { min: 9, max: 12 },
  ]);
  deepEqual(tree(value, { maxLeafWidth: 3 }).measure(), { min: 13, max: 13 });
  const chain = { children: (text) => text.length < 4 ? [`${text}x`] : [] };
  equal(linesOf("x", chain, { width: 8 }), "x/└─ xx/… └─ xxx/…└─ xxxx");
});

Deno.test("what is interactive in a leaf is found where it is drawn", () => {
  const widget = {
    handle() {},
    measure: () => ({ min: 1, max: 1 }),
    render: () => ({ width: 1, lines: ["@"] }),
  };
  const { lines, regions } = tree({ a: widget }).render({ width: 40 });
  deepEqual(regions.map(({ x, y }) => stripAnsi(lines[y])[x]), ["@"]);
});

Deno.test("iterators of children are closed where the drawing stops", () => {
  let open = 0;
  function* children() {
    try {
      for (open++;;) yield 1;
    } finally {
      open--;
    }
  }
  tree(0, { children }).measure({ height: 3 });
  render(tree(0, { children, maxDepth: 0 }));
  equal(open, 0);
});

Deno.test("a frame notes each read of a node, and each change is counted", async () => {
  const root = new TreeNode(1), child = root.add(2);
  for (const name of ["value", "children", "visibleCount", "revision"]) {
    const read = new Set();
    inContext(() => root[name], { read });
    equal(read.size, 1, name);
  }
  const changes = (node, change) => {
    const before = node.revision;
    return change(), node.revision > before;
  };
  for (
    const change of [
      () => child.value = 3,
      () => child.fold(),
      () => root.add(4),
      () => child.remove(),
    ]
  ) {
    equal(changes(root, change), true, `${change}`);
  }
  equal(changes(root, () => child.add(5)), false);
  await root.reload();
  const lazy = TreeNode.from(1, () => Promise.resolve([]), { lazy: true });
  equal(changes(lazy, () => lazy.load()), true);
  const before = lazy.revision;
  await lazy.load();
  deepEqual([lazy.revision > before, lazy.hasChildren, lazy.loading], [true, false, false]);
  equal(Deno.inspect(root), "TreeNode { value: 1 }");
});
