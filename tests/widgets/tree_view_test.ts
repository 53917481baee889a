import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { app, render, TreeNode, treeView } from "@mullion/term";
import { ask, heard, start, wheel } from "../support/driver.ts";
import { forAll } from "../support/random.ts";

const users = () => ({
  users: [{ id: 1, name: "Ada", tags: ["x"] }, { id: 2, name: "Grace", tags: ["y", "needle"] }],
  "on call": true,
  none: {},
});
const open = (view, columns = 44, rows = 10) => start(app(view, { mouse: true }), columns, rows);
const lastLine = (terminal) => terminal.frame.trimEnd().split("\n").at(-1).trim();
const type = (terminal, text) => terminal.press(...text);
const copied = ({ output }) =>
  Buffer.from([...output.matchAll(/\]52;c;([\w+/=]*)/g)].at(-1)[1], "base64").toString();
async function until(terminal, pattern) {
  while (!pattern.test(terminal.frame)) await terminal.nextWrite();
}
/** A `children` function whose answers the test gives. */
function later() {
  const asked = new Map();
  const children = (value) => asked.set(value, Promise.withResolvers()).get(value).promise;
  return { asked, children };
}

Deno.test("previews, guides and the path; Right unfolds, then descends; Enter picks", async () => {
  const view = treeView(users()), changes = heard(view, "change");
  const { terminal, answer } = ask(view, 44, 10);
  terminal.press("down", "right", "right", "down", "space", "down", "down");
  equal(
    terminal.frame.replace(/ +$/gm, "").replace(/\n+/g, "\n"),
    `\
  ▾ Object
  ├─ ▾ users Array(2)
  │  ├─ ▸ 0 {id, name, tags}
  │  └─ ▾ 1
  │     ├─ id ⇒ 2
→ │     ├─ name ⇒ Grace
  │     └─ ▸ tags Array(2) [y, needle]
  ├─ on call ⇒ true
  └─ none ⇒ {}
users[1].name`,
  );
  deepEqual([view.path, changes.length], [["users", 1, "name"], 5]);
  const trail = Array.from({ length: 3 }, () => (terminal.press("left"), view.path.join()));
  deepEqual(trail, ["users,1", "users,1", "users"]);
  terminal.press("enter");
  deepEqual(await answer, users().users);
});

Deno.test("a preview names the keys that fit, and options of `tree` mean the same", () => {
  const record = { id: 1, name: 2, email: 3, born: 4, town: 5 };
  const shown = (value, options, width = 40) => render(treeView(value, options), { width });
  match(shown(record, { depth: 0 }), /▸ \{id, name, email, born, …\}/);
  match(shown(record, { depth: 0 }, 18), /▸ \{id, name, …\}/);
  match(shown([[1], { a: 1 }, null], { depth: 0 }), /Array\(3\) \[\[…\], \{…\}, null\]/);
  match(shown(record, { maxChildren: 2, title: "T" }), /▾ T\b[^]*name ⇒ 2 *\n.*└─ … 3 more/);
  match(shown({ record }, { maxDepth: 1, depth: 5 }), /record *\n.*└─ … 5 more/);
  match(shown({ a: "abcdefgh" }, { maxLeafWidth: 4, keys: false, guides: "ascii" }), /- abc…/);
  match(shown(1, { children: (n) => n < 2 ? [2] : [], label: (n) => `n${n}` }), /▾ n1 *\n +└─ n2/);
  throws(() => treeView({}, { depth: -1 }), /Invalid "depth"/);
});

Deno.test("values are coloured by type", () => {
  const styles = { string: { fg: "red" }, number: { fg: "blue" }, missing: { fg: "green" } };
  const text = render(treeView(["s", 7, null], { styles }), { color: 16, width: 30 });
  for (const run of ["31ms", "34m7", "32mnull"]) ok(text.includes(run), run);
});

Deno.test("digits open to a depth, and the cursor goes to the fold that hides it", () => {
  const view = treeView(users());
  using terminal = open(view, 44, 20);
  const rows = (key) => (terminal.press(key), terminal.frame.match(/─/g).length);
  deepEqual([..."2341"].map(rows), [5, 11, 14, 3]);
  view.path = ["users", 1, "tags", 0];
  const changes = heard(view, "change");
  terminal.press("2");
  deepEqual([view.path, changes], [["users", 1], [users().users[1]]]);
});

Deno.test("a million items unfold, and are gone through, with a page of reads", () => {
  let reads = 0;
  const list = new Proxy(new Array(1e6).fill(0), { get: (all, key) => (reads++, all[key]) });
  const view = treeView({ list });
  using terminal = open(view);
  terminal.press("down", "right", "end", "pageup", "home");
  view.path = ["list", 765_432];
  terminal.press("down");
  equal(lastLine(terminal), "list[765433]");
  ok(reads < 1000, `${reads}`);
});

Deno.test("cycles, Maps, Sets, getters and proxies that throw", () => {
  const key = { k: 1 }, { proxy, revoke } = Proxy.revocable({}, {}), shared = [1];
  revoke();
  const bad = () => {
    throw new Error("no");
  };
  const data = { map: new Map([[key, new Set(["a", "b"])]]), proxy, one: shared, two: shared };
  data.self = data;
  data.items = Object.defineProperty([], 0, { get: bad });
  Object.defineProperty(data, "getter", { get: bad, enumerable: true });
  const view = treeView(data, { depth: Infinity }), picks = heard(view, "submit");
  using terminal = open(view, 60, 20);
  match(
    terminal.frame,
    /proxy ⇒ \[Thrown[^]*two.*\n.*0 ⇒ 1[^]*self ⇒ \[Circular\][^]*0 ⇒ \[Thrown: no\]/,
  );
  view.path = ["map", { k: 1 }, 1];
  deepEqual([view.value, view.path[1] === key], ["b", true]);
  view.path = ["self"];
  equal(view.value, data);
  terminal.press("end", "enter", "y");
  match(terminal.frame, /getter ⇒ \[Getter\][^]*no value to copy/);
  deepEqual([picks, view.value], [[], undefined]);
});

Deno.test("data that is 30,000 deep, and children with no end", () => {
  let deep = "bottom";
  for (let level = 0; level < 30_000; level++) deep = { d: deep };
  const view = treeView(deep);
  using terminal = open(view);
  terminal.press("/");
  terminal.paste("bottom");
  terminal.press("enter", "escape");
  view.setData({ ...deep });
  deepEqual([view.value, view.path.length], ["bottom", 30_000]);
  function* endless(n) {
    while (true) yield ++n;
  }
  match(render(treeView(0, { children: endless, depth: 2 })), /▾ 1 .*\n.*▸ 2 .*\n.*▸ 3/);
});

Deno.test("a path that leads nowhere is an error, and moves nothing", () => {
  const view = treeView(users(), { nodeKey: (user) => user.name });
  view.path = ["users", "Grace", "id"];
  deepEqual(view.path, ["users", 1, "id"]);
  const cases = [
    [["nope"], /"path": there is no "nope" in the root, which has "users", "on call", "none"$/],
    [["users", 2], /no 2 in users, which has the indices 0 to 1/],
    [["users", -1], /no -1 in users/],
    [["on call", "x"], /in \["on call"\], which has no children/],
    ["users", /expected an array/],
  ];
  for (const [path, message] of cases) throws(() => view.path = path, message);
  equal(view.value, 2);
});

Deno.test("a search opens the way, closes what a shorter query opened, and goes round", () => {
  const view = treeView(users());
  using terminal = open(view, 44, 16);
  type(terminal, "/n");
  deepEqual(view.path, ["users", 0, "name"]);
  type(terminal, "ee");
  deepEqual(view.path, ["users", 1, "tags", 1]);
  ok(!terminal.frame.includes("Ada"));
  type(terminal, "z");
  terminal.press("enter");
  match(lastLine(terminal), /^\/neez +Not found$/);
  type(terminal, "/NAME");
  terminal.press("enter");
  deepEqual([..."nnNN"].map((key) => (terminal.press(key), view.path[1])), [1, 0, 1, 0]);
  terminal.press("/", "0");
  match(lastLine(terminal), /Not found/);
});

Deno.test("a match far into a long text is shown", () => {
  using terminal = open(treeView({ a: `${"x".repeat(20_000)}needle${"y".repeat(99)}` }));
  type(terminal, "/needle");
  match(terminal.frame, /a ⇒ …x+needley+…/);
});

Deno.test("a long search goes on behind the keys, and a move ends it", async () => {
  const list = new Array(400_000).fill("hay").with(-1, "needle"), view = treeView({ list, b: 1 });
  using terminal = open(view);
  terminal.press("/", "n", "enter");
  match(lastLine(terminal), /Searching…/);
  terminal.press("end");
  match(lastLine(terminal), /^\/n +b$/);
  terminal.press("n");
  await until(terminal, /list\[399999\]/);
  equal(view.value, "needle");
});

Deno.test("y copies the value and Y the path, within the clipboard's limit", () => {
  const odd = { m: new Map([[1, new Set([2n, NaN])]]), e: [], u: null, s: 'a"b' };
  odd.self = odd;
  const view = treeView({ ...users(), odd, big: new Array(1e6).fill(1) });
  using terminal = open(view, 90);
  const copy = (path, key = "y") => (view.path = path, terminal.press(key), copied(terminal));
  equal(copy(["users"]), JSON.stringify(users().users, null, 2));
  equal(copy(["users", 0, "name"]), "Ada");
  equal(copy(["users", 0, "name"], "Y"), "users[0].name");
  match(lastLine(terminal), /Copied the path/);
  deepEqual(JSON.parse(copy(["odd"])), {
    m: { 1: [2, "NaN"] },
    e: [],
    u: null,
    s: 'a"b',
    self: "[Circular]",
  });
  equal(copy(["big"]), copy(["odd"]));
  copy(["big"]);
  match(lastLine(terminal), /limit of 100,000 bytes/);
});

Deno.test("setData keeps folds and cursor by key, and tells when the cursor's value is gone", () => {
  const view = treeView(users(), { nodeKey: (user) => user.id }), changes = heard(view, "change");
  using terminal = open(view, 44, 16);
  view.path = ["users", 1, "name"];
  const [ada, grace] = users().users;
  view.setData({ first: 0, users: [{ ...grace, name: "Hopper" }, { id: 3 }, ada] });
  terminal.press("f9");
  deepEqual([view.path, view.value, changes], [["users", 0, "name"], "Hopper", []]);
  match(terminal.frame, /▾ 0[^]*▸ 1[^]*▸ 2/);
  view.setData({ users: [ada] });
  deepEqual([view.path, changes], [["users", 0], [ada]]);
  view.setData(7);
  deepEqual([view.path, view.value], [[], 7]);
});

Deno.test("a branch with no key is known by its label when what it holds has changed", () => {
  const folder = (name, ...items) => ({ name, items });
  const options = { children: ({ items }) => items, label: ({ name }) => name };
  const view = treeView(folder("/", folder("src", folder("a"))), options);
  view.path = [0, 0];
  view.setData(folder("/", folder("docs"), folder("src", folder("0"), folder("a"))));
  deepEqual(view.path, [1, 1]);
});

Deno.test("children that arrive later, fail, and are tried again; a search loads none", async () => {
  const { asked, children } = later(), view = treeView("/", { children, nodeKey: String });
  using terminal = open(view);
  match(terminal.frame, /▾ \/ loading…/);
  asked.get("/").resolve(["a", "b"]);
  await until(terminal, /▸ a/);
  terminal.press("/", "z", "escape");
  deepEqual([...asked.keys()], ["/"]);
  terminal.press("down", "right");
  asked.get("a").reject(new Error("denied"));
  await until(terminal, /▸ a ✗ denied/);
  terminal.press("right");
  asked.get("a").resolve([]);
  await until(terminal, /├─ a *\n/);

  view.path = ["b", "c", "d"];
  asked.get("b").resolve(["c"]);
  await until(terminal, /→.* c/);
  asked.get("c").resolve(["e"]);
  await until(terminal, /Cannot go there: there is no "d"/);

  view.setData("/");
  const stale = asked.get("/");
  view.setData("/");
  stale.resolve(["wrong"]);
  asked.get("/").resolve(["new", "b"]);
  await until(terminal, /new/);
  deepEqual([view.path, terminal.frame.includes("wrong")], [["b", "c"], false]);
});

Deno.test("`hasChildren` spares the call, and a `children` that throws says so on its row", () => {
  const asked = [];
  const children = (name) => {
    asked.push(name);
    if (name === "dir") throw new Error("denied");
    return ["dir", "file"];
  };
  using terminal = open(treeView("/", { children, hasChildren: (name) => name !== "file" }));
  deepEqual(asked, ["/"]);
  terminal.press("down", "right");
  match(terminal.frame, /▸ dir ✗ denied *\n.*└─ file/);
});

Deno.test("a TreeNode loads as it is opened, and its changes show", async () => {
  const root = TreeNode.from(1, (n) => Promise.resolve([2 * n, 2 * n + 1]), { lazy: true });
  const view = treeView(root);
  using terminal = open(view);
  await until(terminal, /▸ 3/);
  terminal.press("end");
  root.children[0].remove();
  root.add(99);
  await until(terminal, /99/);
  deepEqual([view.value, view.path, root.children[0].children], [3, [0], []]);
});

Deno.test("a search loads the lazy TreeNodes that come at once, and no others", async () => {
  const files = { "/": ["a", "b"], b: ["c"], c: ["needle"] };
  for (const isAsync of [false, true]) {
    const children = (name) => isAsync ? Promise.resolve(files[name]) : files[name];
    const root = TreeNode.from("/", children, { lazy: true }), view = treeView(root);
    await root.load();
    using terminal = open(view);
    terminal.send("/needle");
    deepEqual([view.value, root.lastChild.loading], [isAsync ? "/" : "needle", false]);
    equal(lastLine(terminal).endsWith("Not found"), isAsync);
  }
});

Deno.test("a search ends in an endless tree, says so, and still finds what shows", async () => {
  const children = (name) => name === "root" ? ["left", "right"] : ["l", "l"];
  const root = TreeNode.from("root", children, { lazy: true });
  for (const view of [treeView(root), treeView("root", { children })]) {
    using terminal = open(view, 60);
    terminal.send("/z");
    await until(terminal, /Not found in the first [\d,]+ rows/);
    terminal.press("backspace", "g");
    await until(terminal, /→ └─ ▸ right/);
  }
  equal([...root.nodes({ all: true })].length, 3 + 2 * 10_000);
});

Deno.test("a TreeNode that fails is asked again only when it is opened again", async () => {
  let calls = 0;
  const children = (n) => ++calls === 1 ? Promise.reject(new Error("denied")) : [n + 1];
  const root = TreeNode.from(1, children, { lazy: true });
  using terminal = open(treeView(root));
  await until(terminal, /▸ 1 ✗ denied/);
  root.value = 5;
  await until(terminal, /▸ 5 ✗ denied/);
  equal(calls, 1);
  terminal.press("right");
  match(terminal.frame, /▸ 6/);
});

Deno.test("clicks, the wheel and the scroll bar", () => {
  const view = treeView({ list: Array.from({ length: 100 }, (_, n) => [n]), z: 0 });
  using terminal = open(view);
  terminal.clickOn("z ⇒");
  deepEqual(view.path, ["z"]);
  terminal.clickOn("▸");
  terminal.send(wheel(true, 5, 5));
  deepEqual(view.path, ["list", 2]);
  terminal.press("space");
  terminal.click(43, 8);
  match(terminal.frame, /└─ z ⇒ 0 +█/);
  terminal.click(43, 0);
  match(terminal.frame, /Object +█/);
});

Deno.test("Down goes through any JSON in order, and each path leads back to its value", () =>
  forAll([fc.jsonValue({ maxDepth: 3 })], (data) => {
    const entries = (value, path) => [
      [path, value],
      ...Object.entries(typeof value === "object" && value || {}).flatMap(([key, item]) =>
        entries(item, [...path, Array.isArray(value) ? Number(key) : key])
      ),
    ];
    const view = treeView(data, { depth: Infinity }), other = treeView(data);
    using terminal = open(view);
    for (const [path, value] of entries(data, [])) {
      other.path = path;
      deepEqual([view.path, view.value, other.value], [path, value, value]);
      terminal.press("down");
    }
  }, 30));
