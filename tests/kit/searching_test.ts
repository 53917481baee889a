// What a filter costs, when it is put off, and what the list tells its listeners.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { Identity } from "../../kit/internal.ts";
import { ask, Driver, heard, start } from "../support/driver.ts";
import { settled, shown } from "../support/turns.ts";

const users = (length) => Array.from({ length }, (_, n) => `user-${n}`);
const flatTree = (names) => m.TreeNode.from("all", (name) => name === "all" ? names : []);

/** Makes every slice end as soon as it may, on any machine. */
function hurriedClock() {
  const { now } = performance;
  let time = now.call(performance);
  performance.now = () => time += 0.1;
  return { [Symbol.dispose]: () => performance.now = now };
}

Deno.test("a longer filter looks only among the matches of the shorter, and a shorter one at all", () => {
  let calls = 0;
  const menu = m.treeMenu(flatTree([...users(5000), "quince", "quark"]), {
    label: (name) => (calls++, name),
  });
  const { terminal } = ask(menu);
  terminal.send("/q");
  calls = 0;
  terminal.send("ua");
  ok(calls < 100, `${calls} labels`);
  equal(menu.value.value, "quark");
  terminal.press("ctrl+u");
  terminal.send("4999");
  equal(menu.value.value, "user-4999");
});

Deno.test("a long search lets frames through, and then says where the cursor has landed", async () => {
  using _clock = hurriedClock();
  const menu = m.selectMenu([...users(150_000), "zebra", "zest"]), changes = heard(menu, "change");
  using terminal = start(m.app(menu));
  terminal.send("/z");
  await shown(terminal, /Searching…\n\/z/);
  await shown(terminal, /→ zebra\n +zest/);
  deepEqual(changes, ["zebra"]);
});

Deno.test("Enter and the arrows in the middle of a search act on its result", async () => {
  using _clock = hurriedClock();
  const items = [...users(150_000), "zebra", "zest"];
  for (const [keys, expected] of [["\r", "zebra"], ["\x1b[B\r", "zest"], ["es\r", "zest"]]) {
    const { terminal, answer } = ask(m.selectMenu(items));
    terminal.send(`/z${keys}`);
    equal(await answer, expected);
  }
});

Deno.test("a label that throws in the background ends the run with its error", async () => {
  using _clock = hurriedClock();
  const label = (name) => name === "user-99999" ? JSON.parse("{") : name;
  const { terminal, answer } = ask(m.treeMenu(flatTree(users(100_000)), { label }));
  terminal.send("/z");
  await rejects(answer, SyntaxError);
});

Deno.test("under a filter, a long list shows what is appended and drops what stops matching", () => {
  const menu = m.selectMenu([...users(3000), "zebra", "zest"]), { terminal } = ask(menu);
  terminal.send("/z");
  menu.append("other", "zoo");
  menu.items[3001].label = "test";
  terminal.press("f9");
  equal(terminal.screen, " → zebra\n   zoo\n/z");
});

Deno.test("the filter has the keys of a text field, after those of the menu", () => {
  const menu = m.selectMenu(["red apple", "red pepper"]), { terminal } = ask(menu);
  terminal.send("/red app");
  terminal.press("ctrl+w");
  equal(menu.filter, "red ");
  terminal.press("end");
  equal(menu.value, "red pepper");
  terminal.press("ctrl+a", "delete", "right", "x", "backspace", "ctrl+k");
  deepEqual([menu.filter, terminal.emulator.xterm.buffer.active.cursorX], ["e", 2]);
  terminal.press("backspace", "backspace");
  equal(menu.filter, undefined);
});

Deno.test("drawing shows the items as they are, and leaves the telling to the next reader", async () => {
  const menu = m.selectMenu(["a", "b"]), { items } = menu, changes = heard(menu, "change");
  items.shift();
  equal(m.render(menu).trim(), "→ b");
  await settled();
  deepEqual(changes, []);
  deepEqual([menu.value, changes], ["b", ["b"]]);
});

Deno.test("a rebuilt tree keeps the cursor on the equal node, and names no other", async () => {
  const root = new m.TreeNode("root"), menu = m.treeMenu(root, { showRoot: false });
  const fill = (names) => {
    for (const node of [...root.children]) node.remove();
    const folder = root.add("src");
    return names.map((name) => folder.add(name));
  };
  menu.cursor = fill(["a", "b", "c"])[1];
  using terminal = start(m.app(menu));
  const changes = heard(menu, "change"), [, , b] = fill(["x", "a", "b"]);
  await shown(terminal, /x[^]*→ +b/);
  menu.cursor = fill(["a", "c"])[1];
  deepEqual(changes.map(({ value }) => value), ["b", "c"]);
  equal(changes[0], b);
  fill([]);
  equal(menu.value.value, "src");
});

Deno.test("a fold over the cursor takes it along, and that is a change", () => {
  const root = m.TreeNode.from(1, (n) => n < 4 ? [2 * n, 2 * n + 1] : []), menu = m.treeMenu(root);
  const changes = heard(menu, "change");
  menu.cursor = root.children[1].children[0];
  root.children[1].fold();
  deepEqual([menu.value.value, changes.map(({ value }) => value)], [3, [3]]);
});

Deno.test("a change to a node redraws whatever has drawn it, until the run ends", async () => {
  const changes = [
    [(root) => root.add("late"), /late/],
    [(root) => root.children[0].value = "renamed", /renamed/],
    [(root) => root.children[0].remove(), /^(?![^]*leaf)/],
    [(root) => root.fold(), /^(?![^]*leaf)/],
  ];
  for (const make of [m.treeMenu, m.tree]) {
    for (const [change, expected] of changes) {
      const root = flatTree(["leaf"]), terminal = new Driver(), ui = m.app(make(root));
      const ended = ui.run({ terminal });
      change(root);
      await shown(terminal, expected);
      ui.exit();
      await ended;
      const { output } = terminal;
      root.add("after");
      await settled();
      equal(terminal.output, output);
    }
  }
});

Deno.test("a node's value is still its own property", () => {
  const node = new m.TreeNode({ id: 1 });
  deepEqual([JSON.stringify(node), { ...node }], ['{"value":{"id":1}}', { value: { id: 1 } }]);
  equal(Deno.inspect(node, { colors: false }), "TreeNode { value: { id: 1 } }");
});

Deno.test("an item is known by its key, then its reference, then its content", () => {
  const shared = { n: 1 }, twin = { label: "a", value: { n: 1 } };
  const old = { label: "a", value: shared };
  const identity = new Identity({
    key: ({ id }) => id,
    value: ({ value }) => value,
    label: ({ label }) => label,
  });
  const surestFirst = [
    old,
    { label: "a", value: shared },
    { label: "b", value: shared },
    twin,
    { label: "b", value: { n: 1 } },
  ];
  const strangers = [{ label: "a", value: { n: 2 } }, { ...old, id: 1 }];
  surestFirst.forEach((item, index) => {
    const items = [...strangers, ...surestFirst.slice(index).reverse()];
    equal(items[identity.find(old, items)], item);
    equal(items[identity.pair([old], items).indexOf(0)], item);
  });
  equal(identity.find(old, strangers), undefined);

  const keyed = { id: [1], value: 1 }, others = [{ id: [2], value: 1 }, { id: [1], value: 2 }];
  deepEqual([identity.find(keyed, others), identity.find(keyed, [...others, keyed])], [1, 2]);
  deepEqual(identity.pair([twin, { ...twin }], Array.of(1, 2, 3).map(() => ({ ...twin }))), [
    0,
    1,
    undefined,
  ]);
});

Deno.test("a value that fits two items which differ is an error", () => {
  const items = ["eu", "us"].map((label) => ({ label, value: { kind: "db" } }));
  equal(m.selectMenu(items, { value: items[1].value }).cursor, 1);
  equal(m.selectMenu([{ label: "x" }, items[1]], { value: { kind: "db" } }).cursor, 1);
  throws(() => m.selectMenu(items, { value: { kind: "db" } }), /"value".* fits both "eu" and "us"/);
  throws(() => m.multiSelectMenu(items, { checked: [{ kind: "db" }] }), /"checked".* fits both/);
  const aliases = [{ label: "a", value: 1, disabled: true }, { label: "x" }, {
    label: "b",
    value: 1,
  }];
  match(m.render(m.selectMenu(aliases, { value: 1 })), /→ b/);
});

Deno.test("a cursor that was moved to the top stays with its item when another is put above", () => {
  const menu = m.selectMenu(["a", "b"]), { terminal } = ask(menu), changes = heard(menu, "change");
  terminal.press("down", "up");
  menu.items.unshift({ label: "new" });
  deepEqual([menu.value, changes], ["a", ["b", "a"]]);

  const filled = m.selectMenu([{ label: "off", disabled: true }]), late = heard(filled, "change");
  filled.append("on");
  deepEqual([filled.value, late], ["on", []]);
});
