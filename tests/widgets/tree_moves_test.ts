// A tree view's paths, rows, copies and moves, case by case.
import {
  deepStrictEqual as deepEqual,
  match,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { render, TreeNode, treeView } from "@mullion/term";
import { heard } from "../support/driver.ts";
import { manualCalls } from "../support/turns.ts";
import { numbered, Pane } from "./pane.ts";

Deno.test("a path prefers the very key to one that is equal or spelled so", () => {
  const [first, second] = [{ id: 1 }, { id: 1 }];
  const map = new Map<unknown, string>([["1", "text"], [1, "number"], [first, "a"], [second, "b"]]);
  const at = (data, key, options) => Object.assign(treeView(data, options), { path: [key] }).value;
  deepEqual([1, "1", second, { id: 1 }].map((key) => at(map, key)), ["number", "text", "b", "a"]);
  equal(at({ 7: "seven" }, 7), "seven");
  equal(at(["a", "b"], "1"), "b");
  deepEqual(at([null, { id: "x" }], "x", { nodeKey: ({ id }) => id }), { id: "x" });
  const many = (count) => Object.fromEntries(numbered(count).map((key) => [key, 0]));
  const broken = { children: (name) => name.no.such };
  throws(() => at(["a"], undefined), /which has the indices 0 to 0$/);
  throws(() => at({}, "a"), /in the root, which has no children$/);
  throws(() => at(many(10), "a"), /"line 9"$/);
  throws(() => at(many(11), "a"), /"line 9" and more$/);
  throws(() => at("root", 0, broken), /the root cannot be opened: Cannot read/);
});

Deno.test("y copies a branch as JSON, with text for what JSON has not", () => {
  const copied = (value) => {
    using pane = new Pane(treeView(value));
    return atob(/\]52;c;([\w+/=]*)/.exec(pane.keys("y").output)[1]);
  };
  const plain = { a: [1, "2", true, null, [], {}, [[-1.5]]], b: { c: "x" }, d: 0 };
  equal(copied(plain), JSON.stringify(plain, null, 2));
  const odd = [NaN, new Error("lost", { cause: { deep: 1 } }), new Set([1])];
  deepEqual(JSON.parse(copied(odd)), ["NaN", "Error: lost", [1]]);
  equal(copied("bare"), "bare");
});

Deno.test("a row names a few keys, cuts a long key for its value, and cuts deep guides", () => {
  const row = (value, width, options) =>
    render(treeView(value, options), { width }).split("\n")[1].slice(4).trim();
  equal(row({ a: [1, [2], { b: 3 }, 4, 5] }, 60), "▸ a Array(5) [1, […], {…}, 4, …]");
  equal(row({ a: { b: 1, c: 2, d: 3, e: 4 } }, 60), "▸ a {b, c, d, e}");
  equal(row({ a: { b: 1 } }, 60, { keys: false }), "▸ {b}");
  equal(row({ a: "abcdef" }, 60, { maxLeafWidth: 4 }).slice(-4), "abc…");
  match(row({ ["k".repeat(50)]: 12 }, 30), /k….*12$/);
  match(render(treeView("root", { title: "Title", children: () => ["a"] })), /Title\n/);
});

Deno.test("a tree view is as tall as it is told, and in one row shows no path", () => {
  const height = (options, space) =>
    treeView(numbered(30), options).render({ width: 20, ...space }).lines.length;
  deepEqual(
    [height(), height({ height: 5 }), height({ height: 5 }, { height: 3 }), height({ height: 40 })],
    [20, 5, 3, 40],
  );
  using pane = new Pane(treeView({ key: 1 }), 20, 2);
  equal(pane.keys("down").status, "key");
  pane.resize(20, 1);
  match(pane.frame, /key ⇒ 1/);
});

Deno.test("children past the limit, or after an iterator fails, are a note that is no answer", () => {
  let closed = 0;
  function* children(name) {
    try {
      if (name !== "root") return;
      yield* ["a", "b"];
      throw new Error("lost");
    } finally {
      closed += Number(name === "root");
    }
  }
  match(render(treeView("root", { children })), /b\n.*lost/);
  match(render(treeView("root", { children, maxChildren: 1 })), /a\n.*… more\n/);
  equal(closed, 2);
  const view = treeView([1, 2, 3], { maxChildren: 1 }), submits = heard(view, "submit");
  using pane = new Pane(view, 50);
  match(pane.keys("end enter y").frame, /→.*… 2 more[^]*There is no value to copy/);
  deepEqual([submits, pane.unused, view.value], [[], [], undefined]);
});

Deno.test("the mouse folds by a mark or a second click, and the wheel moves three rows", () => {
  const view = treeView({ aa: { x: 1 }, bb: { y: 2 }, cc: 3, dd: 4 });
  const changes = heard(view, "change");
  using pane = new Pane(view, 30, 9);
  const [x] = pane.find("aa"), isOpen = () => pane.find("x ⇒ 1") !== undefined;
  const clicks = [[x, 1], [x, 1], [x, 0], [x - 1, 1], [x, 7]];
  deepEqual(clicks.map((cell) => (pane.click(...cell), isOpen())), [
    false,
    true,
    true,
    false,
    false,
  ]);
  const paths = ["down", "up", "right"].map((button) => (pane.mouse(button, 9, 3), view.path));
  deepEqual([paths, changes.length], [[["dd"], ["aa"], ["aa"]], 5]);
  deepEqual(pane.keys("end right space n").unused, ["n"]);
});

Deno.test("a search finds keys, texts and the title, but no index or preview", () => {
  const found = (query, options) => {
    const view = treeView({ list: ["x", "y"], key: "text" }, options);
    using pane = new Pane(view);
    pane.keys("down").send(`/${query}\r`);
    return pane.status.includes("Not found") ? undefined : view.path.join();
  };
  deepEqual(["y", "key", "text", "1", "Array"].map((query) => found(query)), [
    "list,1",
    "key",
    "key",
    undefined,
    undefined,
  ]);
  deepEqual([found("key", { keys: false }), found("top", { title: "Top" })], [undefined, ""]);
});

Deno.test("a path waits for children, unless the user moves, and says when it leads nowhere", async () => {
  for (const [last, key, expected] of [[0, "f9", "[0]"], [5, "f9", "no 5"], [0, "up", ""]]) {
    const { calls, call } = manualCalls();
    const view = treeView("root", { children: (name) => name === "root" ? ["a"] : call(name) });
    using pane = new Pane(view, 50);
    view.path = [0, last];
    pane.press(key);
    await pane.after(() => calls[0].resolve(["leaf"]));
    equal(view.value, { "[0]": "leaf", "no 5": "a", "": "root" }[expected]);
    equal(pane.status.endsWith(expected), true, pane.status);
  }
});

Deno.test("children that were asked for in older data are dropped", async () => {
  const { calls, call } = manualCalls();
  const view = treeView("root", { children: call, hasChildren: (name) => name === "root" });
  using pane = new Pane(view);
  await pane.after(() => view.setData("root"));
  match(await pane.after(() => calls[0].resolve(["old"])), /loading/);
  match(await pane.after(() => calls[1].resolve(["new"])), /root\n.*new\n/);
});

Deno.test("a change in any TreeNode of the data shows", async () => {
  const nodes = ["a", "b"].map((name) => new TreeNode(name));
  using pane = new Pane(treeView(nodes, { depth: 2 }));
  match(await pane.after(() => nodes[1].add("new")), /new/);
});

Deno.test("the scroll bar reaches every row of nested branches in order", () => {
  const view = treeView({ a: [1, 2], b: 3, c: { d: [4], e: 5 }, f: [6, 7], g: 8 }, { depth: 9 });
  using pane = new Pane(view, 30, 14);
  const all = pane.lines.slice(0, -1).map((line) => line.slice(3, 28).trimEnd());
  pane.keys("end home").resize(30, 6);
  pane.mouse("press", 29, 0);
  const tops = [1, 2, 3, 4].map((y) => (pane.mouse("drag", 29, y), pane.lines[0].slice(3, 28)));
  const places = tops.map((top) => all.indexOf(top.trimEnd()));
  deepEqual(places, [3, 5, 8, 8]);
});
