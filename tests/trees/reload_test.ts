import { deepEqual, equal, rejects, throws } from "node:assert/strict";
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
