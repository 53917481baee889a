import {
  deepStrictEqual as deepEqual,
  match,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { treeMenu, TreeNode } from "@mullion/term";
import { ask } from "../support/driver.ts";

const BEFORE = { "/": ["a", "b", "c"], a: ["a1", "a2"], b: ["b1", "b2"], c: ["c1"] };
const AFTER = {
  "/": ["new", "c", "b", "a"],
  a: ["a0", "a2", "a1"],
  b: ["b2", "b1"],
  c: ["c1", "c2"],
};
const names = (nodes) => [...nodes].map(({ value }) => value.name);
const settled = async (root, menu) => {
  for (
    let busy;
    menu.value, (busy = [...root.nodes({ all: true })].find((node) => node.loading));
  ) {
    await busy.load();
  }
};

for (const kind of ["whole", "lazy", "async"]) {
  for (const swaps of [1, 2]) {
    Deno.test(`a new root keeps folds, ticks and cursor: ${kind}, set ${swaps} times`, async () => {
      let version = 0;
      const build = (files) => {
        const read = ({ name }) => files[name]?.map((name) => ({ name, version: version++ }));
        const children = kind === "async" ? (value) => Promise.resolve(read(value)) : read;
        const hasChildren = ({ name }) => name in files;
        return TreeNode.from({ name: "/" }, children, { lazy: kind !== "whole", hasChildren });
      };
      const root = build(BEFORE), name = (value) => value.name;
      const menu = treeMenu(root, { multiple: true, label: name, nodeKey: name, pageSize: 20 });
      const { terminal } = ask(menu, 40, 20);
      root.unfoldTo(2);
      await settled(root, menu);
      const [a, b, c] = root.children;
      for (const node of [b.children[0], c, a.children[1]]) {
        menu.cursor = node;
        terminal.press("space");
      }
      b.fold();
      for (let swap = 0; swap < swaps; swap++) menu.root = build(AFTER);
      if (kind === "async") match(menu.error, /still loading/);
      await settled(menu.root, menu);
      deepEqual(names(menu.root.nodes()), [
        "/",
        "new",
        "c",
        "c1",
        "c2",
        "b",
        "a",
        "a0",
        "a2",
        "a1",
      ]);
      deepEqual([names(menu.value), menu.cursor.value.name], [["c1", "b1", "a2"], "a2"]);
      equal(menu.cursor.ancestors[0], menu.root);
      equal(menu.error, undefined);
      throws(() => menu.root = {}, /Invalid "root"/);
      menu.cancel();
    });
  }
}

Deno.test("a hidden root whose children throw is refused, and the old tree stays", () => {
  const old = TreeNode.from("/", (name) => name === "/" ? ["a"] : []);
  const menu = treeMenu(old, { showRoot: false });
  const denied = TreeNode.from("/", () => {
    throw new Error("denied");
  }, { lazy: true });
  throws(() => menu.root = denied, /denied/);
  deepEqual([menu.root === old, menu.value.value], [true, "a"]);
});
