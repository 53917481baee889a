// Lists and views whose data changes, and finding and ordering in them.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { ask, Driver, heard, start } from "../support/driver.ts";

const pods = (...specs) => specs.map((spec) => ({ id: spec[0], load: Number(spec.slice(1)) }));

Deno.test("with a key, the cursor and the ticks follow fresh items whose content has changed", () => {
  const options = { multiple: true, label: ({ id, load }) => id + load };
  const keyed = m.listBox(pods("a1", "b1", "c1"), { ...options, itemKey: ({ id }) => id });
  const plain = m.listBox(pods("a1", "b1", "c1"), options);
  for (const list of [keyed, plain]) {
    ask(list).terminal.press("space", "down", "space");
    list.items = pods("c2", "x2", "a2", "b1");
    equal(list.cursor, 3);
  }
  deepEqual([keyed.value, plain.value], [pods("a2", "b1"), []]);

  const menu = m.multiSelectMenu(["a", "b"], {
    itemKey: (item) => item.label ?? item,
    checked: ["a", "b"],
  });
  menu.items = [{ label: "a", checked: false }, "b"];
  deepEqual(menu.value, ["b"]);

  const toggles = m.toggleMenu(["a", "b"], { states: ["y", "n"], itemKey: String });
  ask(toggles).terminal.press("n");
  toggles.items = ["b", "a"];
  equal(toggles.value.map(({ state }) => state).join(), "y,n");

  for (const rowKey of ["id", ({ id }) => id]) {
    for (const wrap of [(rows) => rows, m.DataTable.fromRows]) {
      const view = m.tableView(wrap(pods("a1", "b1", "c1")), { rowKey });
      view.cursor = 1;
      view.setData(wrap(pods("c5", "a5", "b5")));
      deepEqual(view.value, { id: "b", load: 5 });
    }
  }
  throws(() => m.tableView(pods("a1"), { rowKey: "di" }), /Unknown column "di" in "rowKey"/);
});

Deno.test("a row that changes with no key is replaced in its place, and that is a change", () => {
  const view = m.tableView(pods("a1", "b1", "c1")), changes = heard(view, "change");
  view.cursor = 1;
  view.setData(pods("z1", "a1", "b2", "c1"));
  deepEqual(changes, pods("b2"));
});

Deno.test("a sort and the cursor outlast an empty poll, and columns that come and go", () => {
  const view = m.tableView(pods("a1", "b2", "c3"), { columns: ["id", "load"] }),
    { terminal } = ask(view);
  terminal.press("right", "s", "s", "down");
  view.setData([{ id: "c" }, { id: "a" }, { id: "x" }, { id: "b" }]);
  equal(view.value.id, "b");
  view.setData([]);
  view.setData(pods("a1", "b2", "c3").map(({ id }) => ({ id })));
  view.setData(pods("a1", "b2", "c3"));
  deepEqual([view.sort, view.value.id], [{ key: "load", descending: true }, "b"]);

  const free = m.tableView(pods("a1", "b2")), other = ask(free).terminal;
  other.press("right");
  free.setData([{ id: "a" }]);
  other.press("s");
  deepEqual(free.sort, { key: "id", descending: false });
});

Deno.test("append reads none of the old items, and two lists share no ticks", async () => {
  const list = m.listBox(Array.from({ length: 5000 }, (_, n) => `item ${n}`), { multiple: true });
  const { terminal } = ask(list);
  let reads = 0;
  list.items[2500] = new Proxy(list.items[2500], { get: (item, key) => (reads++, item[key]) });
  list.append("late", { label: "later", value: 7, key: "z" });
  await null;
  equal(reads, 0);
  const other = m.listBox([], { multiple: true });
  other.items = list.items;
  terminal.press("z");
  deepEqual([list.value, other.value], [[7], []]);
});

Deno.test("a removed node's cursor goes to a neighbour, and an open combo box follows its items", () => {
  const root = m.TreeNode.from(1, (n) => n === 1 ? [2, 3, 4] : []), menu = m.treeMenu(root);
  const changes = heard(menu, "change");
  menu.cursor = root.children[1];
  root.children[1].remove();
  deepEqual([menu.value.value, changes.map(({ value }) => value)], [4, [4]]);

  const combo = m.comboBox(["a", "b", "c"]), { terminal } = ask(combo);
  terminal.press("enter", "down");
  combo.items = ["x", "y", "a", "b"];
  terminal.press("enter");
  equal(combo.value, "b");
});

Deno.test("a widget in two runs redraws in both, and a key ends the run that got it", async () => {
  const list = m.listBox(["a"]), first = ask(list), second = ask(list);
  list.append("b");
  await null;
  deepEqual([first, second].map(({ terminal }) => terminal.screen), [" → a\n   b", " → a\n   b"]);
  first.terminal.press("enter");
  equal(await first.answer, "a");
  list.append("c");
  await null;
  match(second.terminal.screen, /→ a[^]*c/);
});

Deno.test("a change to another widget during a draw is shown, and a canvas's own asks for nothing", () => {
  const title = m.label("?"), board = m.canvas();
  let draws = 0;
  board.on("draw", ({ width }) => {
    board.set(0, 0, `${++draws}`);
    if (title.text !== `w=${width}`) title.text = `w=${width}`;
  });
  using terminal = start(m.app([title, board]), 20, 3);
  terminal.resize(30, 3);
  match(terminal.screen, /^w=30/);
  const before = draws;
  terminal.press("x");
  m.render(board, { width: 30, height: 1 });
  deepEqual([draws - before, board.height], [2, 2]);
});

Deno.test("a component that draws a menu itself still gets its scrolling and its clicks", () => {
  const menu = m.selectMenu([..."abcdefgh"], { pageSize: 3 }), terminal = new Driver();
  const render = (space) => ({ width: 4, lines: [...menu.render(space).lines] });
  m.run({
    focusable: true,
    measure: () => menu.measure(),
    render,
    handle: (event) => menu.handle(event),
  }, { terminal });
  terminal.press("down", "down", "down", "up");
  terminal.clickOn("b");
  equal(menu.value, "b");
});

Deno.test("one matcher ignores case, accents and normal form, and marks whole letters", () => {
  const cities = ["São Paulo", "Zu\u0308rich", "İstanbul", "Łódź", "Straße"];
  ["SAO", "zür", "ist", "lodz", "strass"].forEach((query, index) => {
    const views = [
      m.selectMenu(cities),
      m.tableView(cities),
      m.pager(cities.join("\n"), { height: 4 }),
    ];
    const found = views.map((view) => {
      const { terminal } = ask(view);
      terminal.send(`/${query}`);
      return view.value ?? cities[view.line];
    });
    deepEqual(found, [cities[index], cities[index], cities[index]]);
  });
  const { terminal } = ask(m.selectMenu(["xZu\u0308rich"]));
  terminal.send("/zu");
  deepEqual([3, 4, 5, 6].map((x) => /Underline/.test(terminal.emulator.cell(x).styles)), [
    false,
    true,
    true,
    false,
  ]);
});

Deno.test("a match is brought into view wherever it is", () => {
  const far = `${"x ".repeat(70)}needle!`,
    wide = Object.fromEntries([..."abcdefgh"].map((key) => [key, "filler"]));
  const late = Array.from(
    { length: 600 },
    (_, id) => id === 500 ? { id, ...wide, error: far } : { id },
  );
  const views = [
    m.selectMenu([far]),
    m.tableView(late),
    m.pager(far, { overflow: "scroll" }),
    m.pager(far),
  ];
  for (const view of views) {
    const { terminal } = ask(view, 30, 5);
    terminal.send("/needle");
    match(terminal.screen, /needle!/);
  }
});

Deno.test("what a pager's search reports agrees with its text as that changes", () => {
  const view = m.pager("a\tb");
  const reports = () => m.render(view).includes("Not found");
  view.search = "late";
  const seen = [reports()];
  for (
    const change of [
      () => view.append("\nla"),
      () => view.append("te"),
      () => view.setText("none"),
      () => view.setText(m.panel("late")),
    ]
  ) {
    change();
    seen.push(reports());
  }
  deepEqual(seen, [true, true, false, true, false]);
});

Deno.test("a table view sorts as people do", () => {
  class Decimal {
    constructor(text) {
      this.digits = text;
    }
    toString() {
      return this.digits;
    }
  }
  const orders = [
    ["apple", "Émile", "pod-2", "pod-10", "Zed"],
    ["-3", "1.25", "1.5", "10"],
    ["-3", "1.25", "1.5", "10"].map((text) => new Decimal(text)),
  ];
  for (const order of orders) {
    const view = m.tableView(order.toReversed().map((value) => ({ value })));
    view.sort = { key: "value" };
    deepEqual(
      m.render(view).split("\n").slice(2, -1).map((line) => line.slice(1).trim()),
      order.map(String),
    );
  }
});

Deno.test("a table view shows on which side columns are hidden, and fills its width", () => {
  const { terminal } = ask(m.tableView([{ a: 1, b: "y".repeat(38), c: 3, d: 4 }]), 40, 5);
  match(terminal.screen, /^ .*▸\n/);
  terminal.press("right", "right", "right");
  match(terminal.screen, /^◂ b +c +›d\n.*\n→ y{20,}… +3 +4/);
});

Deno.test("End goes to the end of a long table in a container, and of one long line", () => {
  const rows = Array.from({ length: 1500 }, (_, n) => ({ n }));
  using terminal = start(m.app(m.container(m.table(rows))), 30, 6);
  terminal.press("end");
  match(terminal.screen, /1499[^]*└/);

  const paged = ask(m.pager("word ".repeat(200)), 40, 6).terminal, first = paged.screen;
  paged.press("end");
  deepEqual([first, paged.screen].map((screen) => /\(.*%\)/.exec(screen)[0]), ["(13%)", "(100%)"]);
});

Deno.test("a pager lays a renderable out beside its line numbers", () => {
  const wide = m.table([{ note: "some long words that have to be wrapped ".repeat(6) }]);
  const lines = m.render(m.pager(wide, { lineNumbers: true, border: "none" }), {
    width: 24,
    height: 30,
  });
  ok(lines.trimEnd().split("\n").every((line) => /^ ?\d+ [┌│├└].*[┐│┤┘]$/.test(line)), lines);
});

Deno.test("shares give way to a neighbour's least width", () => {
  const items = [{ size: "1fr", content: m.table([123456789], { header: false }) }, {
    size: "9fr",
    content: "text",
  }];
  match(m.render(m.columns(items), { width: 20 }), /^┌─+┐text\n│ 123456789 │/);
});

Deno.test("a key or a click that was meant for a row which has since gone answers nothing", async () => {
  const rows = pods("a1", "b2", "c3"), view = m.tableView(rows), submits = heard(view, "submit");
  const { terminal } = ask(view);
  terminal.press("down");
  rows.splice(1, 1);
  terminal.press("enter");
  match(terminal.screen, /→ c/);
  rows.unshift(...pods("z0"));
  terminal.click(3, 4);
  deepEqual(submits, []);

  const menu = m.selectMenu(["a", "b", "c"]), { items } = menu, asked = ask(menu);
  asked.terminal.press("down");
  items.splice(1, 1);
  asked.terminal.press("enter", "up", "enter");
  equal(await asked.answer, "a");
});

Deno.test("an item is known by a key of several parts, by its getters, and past an empty list", () => {
  const label = ({ id }) => id;
  const list = m.listBox(pods("a1", "b1"), { multiple: true, label, itemKey: (pod) => [pod.id] });
  ask(list).terminal.press("down", "space");
  list.items = pods("b2", "a2");
  deepEqual(list.value, pods("b2"));

  const menu = m.selectMenu(["a", "b"], { value: "b" });
  menu.items = [];
  menu.items = ["x", "a", "b"];
  equal(menu.value, "b");

  class Pod {
    kind = "pod";
    #id;
    constructor(id) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
  }
  const view = m.tableView([1, 2].map((id) => new Pod(id)), { columns: ["id"] });
  view.cursor = 1;
  view.setData([0, 1, 2].map((id) => new Pod(id)));
  equal(view.value.id, 2);

  const box = m.comboBox(["a", "b"], { value: "b" }), changes = heard(box, "change");
  box.items = ["b", "a"];
  box.items = ["a", "c"];
  deepEqual(changes, ["a"]);
});

Deno.test("a sorted view follows a push, and orders amounts and numerals beside a word", () => {
  for (
    const sorted of [["-10", "-5", "0.125", "0.5", "n/a"], ["1.25 MB", "1.5 MB", "2 MB", "10 MB"]]
  ) {
    const rows = sorted.slice(1).toReversed().map((n) => ({ n })), view = m.tableView(rows);
    view.sort = { key: "n" };
    rows.push({ n: sorted[0] });
    deepEqual(m.render(view).match(/-?\d[\d.]+( MB)?|-5|2 MB|n\/a/g), sorted);
  }
});

Deno.test("a poll leaves the first rows in view while the cursor's row is among them", () => {
  const rows = Array.from({ length: 30 }, (_, id) => ({ id })),
    view = m.tableView(rows),
    { terminal } = ask(view);
  view.setData([{ id: -2 }, { id: -1 }, ...rows]);
  terminal.resize(40, 12);
  match(terminal.screen, /-2.*\n +-1.*\n→ +0/);
});

Deno.test("a sort or the same filter that code sets leaves Enter on what the user chose", async () => {
  const view = m.tableView(pods("a1", "b3", "c2")), { terminal, answer } = ask(view);
  view.sort = { key: "load", descending: true };
  equal(view.value.id, "b");
  terminal.press("down");
  view.sort = { key: "id" };
  terminal.press("enter");
  equal((await answer).id, "c");

  const menu = m.selectMenu(["tea", "jam", "pea"]);
  menu.filter = "ea";
  ask(menu).terminal.press("down");
  menu.filter = "ea";
  equal(menu.value, "pea");
});

Deno.test("the cursor stays with its row of a DataTable that is changed in place", () => {
  for (const rowKey of ["id", undefined]) {
    const data = m.DataTable.fromRows(pods("a1", "b2")), view = m.tableView(data, { rowKey });
    view.cursor = 1;
    data.insert(0, { id: "z", load: 0 });
    equal(view.value.id, "b");
    data.setRow(0, { id: "b", load: 2 }).setRow(2, { id: "z", load: 0 });
    equal(view.cursor, rowKey ? 0 : 2);
  }
});

Deno.test("a pager reaches each match of a long line, and keeps its place in one as it narrows", () => {
  const line = ["one", "two", "three"].map((word) => `x-${word}`).join(" ".repeat(60));
  const { terminal } = ask(m.pager(line, { overflow: "scroll", height: 5 }), 30, 6);
  terminal.send("/x-\r");
  const seen = ["n", "n", "n", "N", "N"].map((
    key,
  ) => (terminal.press(key), /x-(\w+)/.exec(terminal.screen)[1]));
  deepEqual(seen, ["two", "three", "one", "three", "two"]);

  const words = Array.from({ length: 400 }, (_, n) => `w${n}`).join(" ");
  const wrapped = ask(m.pager(words, { height: 8 }), 80, 9).terminal;
  wrapped.send("/w300\r");
  wrapped.resize(40, 9);
  match(wrapped.screen, /w299 w300|w300 w301/);
});
