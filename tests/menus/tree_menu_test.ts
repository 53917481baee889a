import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { treeMenu, TreeNode } from "@mullion/term";
import { ask } from "../support/driver.ts";
import { forAll } from "../support/random.ts";

const OUTLINE = { Manual: ["Start", "Usage"], Start: ["Basics", "Setup"], Basics: ["Width"] };
const manual = (options) => TreeNode.from("Manual", (title) => OUTLINE[title], options);

Deno.test("Space folds; Right unfolds, then descends; Left folds, then climbs", async () => {
  const menu = treeMenu(manual()), { terminal, answer } = ask(menu);
  terminal.press("down", "down", "space");
  terminal.shows(`
         Manual
           Start
     →     + Basics
             Setup
           Usage
  `);
  const trail = ["right", "right", "right", "left", "left", "left", "left"].map((
    key,
  ) => (terminal.press(key), `${menu.cursor.value}${menu.cursor.folded ? "+" : ""}`));
  deepEqual(trail, ["Basics", "Width", "Width", "Basics", "Basics+", "Start", "Start+"]);
  terminal.press("end", "enter");
  equal((await answer).value, "Usage");
});

Deno.test("the filter reveals matches under folds, and the cursor stays when it is cleared", () => {
  const root = manual();
  for (const node of [...root.nodes()]) node.fold();
  const menu = treeMenu(root, { showRoot: false }), { terminal } = ask(menu);
  terminal.send("/wid");
  terminal.shows(`
         Start
           Basics
     →       Width
    /wid
  `);
  terminal.press("escape");
  deepEqual([menu.cursor.value, root.visibleCount], ["Width", 6]);
});

Deno.test("a branch is a menu of its own, and the cursor survives folds and removals", () => {
  const start = manual().children[0],
    menu = treeMenu(start, { label: (value, node) => `${value}@${node.depth}` });
  equal(`${menu}`, " →   Start@1\n       Basics@2\n         Width@3\n       Setup@2");
  menu.cursor = start.children[0].children[0];
  start.children[0].fold();
  equal(menu.cursor.value, "Basics");
  menu.cursor.remove();
  equal(menu.cursor.value, "Setup");
});

Deno.test("a branch that cannot load says why", () => {
  const { terminal } = ask(
    treeMenu(TreeNode.from("root", () => JSON.parse(""), { lazy: true })),
    60,
  );
  terminal.press("right");
  equal(terminal.screen, " → + root\nCannot unfold: Unexpected end of JSON input");
});

Deno.test("tick boxes, with a partly ticked state for parents", async () => {
  const { terminal, answer } = ask(treeMenu(manual(), { multiple: true, charset: "ascii" }));
  terminal.press("down", "space", "down", "space");
  terminal.shows(`
         [-] Manual
           [-] Start
     >       [ ] Basics
               [ ] Width
             [X] Setup
           [ ] Usage
  `);
  terminal.press("down", "space", "enter");
  deepEqual((await answer).map((node) => node.value), ["Start", "Basics", "Width", "Setup"]);
});

Deno.test("ticks agree with a plain set of leaves", async () => {
  await forAll([fc.array(fc.nat(), { maxLength: 12 }), fc.array(fc.nat())], (parents, picks) => {
    const nodes = [new TreeNode(0)], ticked = new Set();
    for (const pick of parents) nodes.push(nodes[pick % nodes.length].add(nodes.length));
    const menu = treeMenu(nodes[0], { multiple: true }), { terminal } = ask(menu);
    const leaves = (node) => [...node.nodes()].filter((one) => !one.hasChildren);
    const isFull = (node) => leaves(node).every((leaf) => ticked.has(leaf));
    for (const pick of picks) {
      const node = menu.cursor = nodes[pick % nodes.length], full = isFull(node);
      terminal.press("space");
      for (const leaf of leaves(node)) full ? ticked.delete(leaf) : ticked.add(leaf);
      deepEqual(
        menu.value.map(({ value }) => value),
        [...nodes[0].nodes()].filter(isFull).map(({ value }) => value),
      );
    }
  }, 100);
});

Deno.test("a key press in a wide tree touches one page", () => {
  const root = new TreeNode(-1);
  for (let n = 0; n < 20_000; n++) root.add(n);
  root.lastChild.add(0);
  const { next, previous } = TreeNode.prototype;
  let touches = 0;
  TreeNode.prototype.next = function () {
    return touches++, next.call(this);
  };
  TreeNode.prototype.previous = function () {
    return touches++, previous.call(this);
  };
  try {
    for (const multiple of [false, true]) {
      const { terminal } = ask(
        treeMenu(root, { multiple, label: (n) => (touches++, `node ${n}`) }),
      );
      for (
        const key of [
          "down",
          "pagedown",
          "end",
          "left",
          "left",
          "right",
          "pageup",
          "space",
          "home",
          "space",
          "space",
        ]
      ) {
        touches = 0;
        terminal.press(key);
        ok(touches > 0 && touches < 80, `${key} touched ${touches}`);
      }
    }
  } finally {
    Object.assign(TreeNode.prototype, { next, previous });
  }
});
