import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { TreeNode } from "@mullion/term";

const halves = (n) => n < 8 ? [2 * n, 2 * n + 1] : [];

for (const lazy of [false, true]) {
  Deno.test(`unfoldTo, reveal and ancestors, ${lazy ? "lazy" : "whole"}`, () => {
    const root = TreeNode.from(1, halves, { lazy });
    root.unfoldTo(2);
    deepEqual([...root], [1, 2, 4, 5, 3, 6, 7]);
    const six = root.children[1].children[0];
    deepEqual([six.ancestors.map(({ value }) => value), root.ancestors], [[1, 3], []]);
    root.unfoldTo(1);
    root.unfoldTo(0);
    equal(root.visibleCount, 1);
    six.reveal();
    deepEqual([...root], [1, 2, 3, 6, 7]);
    throws(() => root.unfoldTo(-1), /Invalid "depth"/);
  });
}

for (const kind of ["whole", "lazy", "async"]) {
  Deno.test(`reload keeps the nodes that are still there, with their folds: ${kind}`, async () => {
    let files = { "/": ["a", "b", "c"], a: ["a1"], b: ["b1"] };
    const children = (name) => kind === "async" ? Promise.resolve(files[name]) : files[name];
    const hasChildren = (name) => name in files;
    const root = TreeNode.from("/", children, { lazy: kind !== "whole", hasChildren });
    root.unfoldTo(2);
    await root.load();
    const [a, b, c] = root.children;
    await Promise.all([a.load(), b.load()]);
    deepEqual([...root], ["/", "a", "a1", "b", "b1", "c"]);
    b.fold();
    files = { "/": ["b", "new", "a"], a: ["a1", "a2"], b: ["b2"] };
    await root.reload();
    deepEqual([[...root], root.visibleCount], [["/", "b", "new", "a", "a1", "a2"], 6]);
    deepEqual([root.children[0] === b, b.children[0].value, c.isRoot], [true, "b2", true]);
  });
}

Deno.test("a reload that fails keeps the children, and `nodeKey` knows a changed value", async () => {
  let answer = () => [{ id: 1, size: 1 }];
  const options = { lazy: true, nodeKey: ({ id }) => id };
  const root = TreeNode.from({}, () => Promise.resolve().then(answer), options);
  await root.load();
  const [child] = root.children;
  answer = () => Promise.reject(new Error("gone"));
  await rejects(root.reload(), /gone/);
  deepEqual([root.children.length, root.error.message], [1, "gone"]);
  answer = () => [{ id: 1, size: 2 }];
  await root.reload();
  deepEqual([root.children[0] === child, child.value.size, root.error], [true, 2, undefined]);
});

Deno.test("reload keeps equal values in their order, and leaves unopened branches unasked", async () => {
  let values = ["a", "a", "b"];
  const asked = [], branches = new Set(["/", "a"]);
  const root = TreeNode.from("/", (name) => (asked.push(name), name === "/" ? values : []), {
    lazy: true,
    hasChildren: (name) => branches.has(name),
  });
  const byHand = root.add("by hand");
  root.unfold();
  const [, first, second, b] = root.children;
  values = ["b", "a", "a"];
  branches.add("b").delete("a");
  await root.reload();
  deepEqual(root.children.map((node) => [byHand, b, first, second].indexOf(node)), [0, 1, 2, 3]);
  deepEqual([asked, b.hasChildren, first.hasChildren], [["/", "/"], true, false]);
});

Deno.test("a load is shared, a reload follows it, and a failure folds the node", async () => {
  const answers = [];
  const ask = () => new Promise((resolve, reject) => answers.push({ resolve, reject }));
  const root = TreeNode.from(0, ask, { lazy: true });
  root.unfold();
  const failed = root.load();
  answers[0].reject(new Error("no"));
  await rejects(failed, /no/);
  deepEqual([answers.length, root.folded], [1, true]);
  const loaded = root.load(), reloaded = root.reload();
  answers[1].resolve([1]);
  await loaded;
  await null;
  answers[2].resolve([2]);
  await reloaded;
  deepEqual(root.children.map(({ value }) => value), [2]);
});

Deno.test("unfoldTo goes on when children arrive, unless the node was folded meanwhile", async () => {
  for (const [isFolded, shown] of [[false, [1, 2, 3]], [true, [1]]]) {
    const root = TreeNode.from(1, (n) => Promise.resolve(halves(n)), { lazy: true });
    root.unfoldTo(2);
    if (isFolded) root.fold();
    await root.load();
    deepEqual([[...root].filter((n) => n < 4), root.children[0].folded], [shown, isFolded]);
  }
});

Deno.test("a removal is a change to the branch that leaves, and later ones are its own", () => {
  const root = new TreeNode("root"), branch = root.add("branch"), before = branch.revision;
  branch.remove();
  deepEqual([root.revision > before, branch.revision > before], [true, true]);
  const { revision } = root;
  branch.add("leaf");
  equal(root.revision, revision);
});
