// What code does to a widget: it shows with no key pressed, and a wrong value is refused by name.
import {
  deepStrictEqual as deepEqual,
  match,
  notStrictEqual as notEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { numbered, Pane } from "./pane.ts";

const lines = numbered(30).join("\n");
const parts = () => [{ name: "nut", count: 7 }, { name: "bolt", count: 12 }];
const bar = () => m.progressBar({ value: 5, show: ["count"] });
const wide = () =>
  m.tableView([Object.fromEntries([..."abcdef"].map((key) => [key, key.repeat(9)]))], {
    cursorColumn: "f",
  });

/** A widget, a property, a value for it, what the screen then has, and a wrong value. */
const PROPERTIES = [
  [() => m.button("a"), "text", "new", /› ?new/, 1],
  [() => m.button("a"), "disabled", true, /\[ a \]/, 1],
  [() => m.toggleButton("a"), "value", true, /»a«/, 1],
  [() => m.label("a"), "text", "new", /^new/, 1],
  [() => m.checkbox("a"), "value", true, /\[x\] a/, 1],
  [() => m.checkbox("a"), "disabled", true, /^\[ \] a\n/, 1],
  [() => m.input(), "value", "new", /\[new/, 1],
  [() => m.input(), "text", "new", /\[new/, 1],
  [() => m.input({ validate: "number" }), "value", 5, /\[5/, "5"],
  [() => m.input({ value: `start${".".repeat(50)}` }), "caret", 0, /\[start/, "0"],
  [() => m.textArea(), "value", "new", /new/, 1],
  [() => m.radioGroup(["a", "b"]), "value", "b", /\(•\) b ‹/, "c"],
  [() => m.comboBox(["a"]), "items", [{ label: "longer" }], /\[›longer ▾\]/, 1],
  [() => m.form({ a: m.input() }), "value", { a: "new" }, /\[new/, 1],
  [() => m.container("a"), "title", "new", /^╭─+ new/, 1],
  [() => m.container("a"), "subtitle", "new", /╰─+ new/, 1],
  [() => m.container(lines), "scroll", { x: 0, y: 9 }, /━┓\n┃ line 9/, { x: 0 }],
  [() => m.gallery(["a", "b"]), "index", 1, /2\/2/, 2],
  [() => m.gallery(["a", "b"]), "index", 1, /┃ b/, 0.5],
  [bar, "value", 9, / 9\/100/, Infinity],
  [bar, "total", 8, / 5\/8/, -1],
  [bar, "label", "new", /^new /, 1],
  [() => m.spinner("a"), "text", "new", / new/, 1],
  [() => m.pager(lines), "title", "new", /━ new/, 1],
  [() => m.pager(lines), "text", "new\nlines", /Lines: 1:2 of 2/, 1],
  [() => m.pager(lines), "line", 9, /Lines: 10:15/, -1],
  [() => m.pager(lines), "search", "ne 20", /Lines: 21:25/, 1],
  [() => m.pager(lines), "search", "zz", /\/zz +Not found/, 1],
  [() => m.tableView(parts()), "cursor", 1, /Row 2 of 2/, -2],
  [() => m.tableView(parts()), "sort", { key: "name", descending: true }, /name▼/, {}],
  [() => m.tableView(parts()), "hiddenColumns", ["name"], /^ +›count\n/, "name"],
  [() => m.tableView(parts()), "cursorColumn", "count", /›count/, true],
  [wide, "frozenColumns", 1, /aaaaaaaaa/, -1],
  [() => m.tableView(parts(), { multiple: true }), "checked", [parts()[1]], /[^ ] +bolt/, 1],
  [() => m.treeView({ a: { b: 1 } }), "path", ["a", "b"], /a\.b$/, "a"],
];

Deno.test("a property that is set shows at once, reads back, and outlasts a wrong value", async () => {
  for (const [make, name, value, shown, wrong] of PROPERTIES) {
    const widget = make();
    using pane = new Pane(widget);
    const before = pane.frame;
    match(await pane.after(() => widget[name] = value), shown);
    notEqual(pane.frame, before, name);
    throws(() => widget[name] = wrong, new RegExp(`"${name}`), `${make}.${name}`);
    deepEqual(widget[name], value);
  }
});

const painted = () => {
  const board = m.canvas();
  board.set(0, 0, "old");
  return board;
};

const CALLS = [
  [() => m.canvas(), (board) => board.set(1, 0, "new"), /^ new/],
  [painted, (board) => board.clear(), /^\s*$/],
  [() => m.toggleButton("a"), (button) => button.press(), /»a«/],
  [() => m.spinner("a"), (spinner) => spinner.fail(), /^✗ a/],
  [() => m.spinner("a"), (spinner) => spinner.succeed("b"), /^✓ b/],
  [() => m.input({ value: "a" }), (field) => field.insert("b"), /\[ab/],
  [() => m.pager("a"), (pager) => pager.append("b"), /┃ ab/],
  [() => m.container("a"), (box) => box.setContent(["b", "c"]), /│ b.*\n│ c/],
  [() => m.rows(["a"]), (rows) => rows.add("b", 0), /^b\na/],
  [() => m.rows(["a", "b"]), (rows) => equal(rows.remove("a"), true), /^b\n/],
  [() => m.rows(["a", "b"]), (rows) => equal(rows.remove("c"), false), /^a\nb/],
  [() => m.tableView(parts()), (view) => view.setData([{ name: "nut", count: 8 }]), /nut +8/],
  [() => m.treeView({ a: 1 }), (view) => view.setData({ a: 2 }), /a.*2/],
  [() => m.form({ a: m.input({ required: true }) }), (form) => form.submit(), /Required/],
  [() => "a", (_, ui) => ui.setContent("b"), /^b/],
  [() => "a", (_, ui) => ui.toast("new"), /new/],
  [() => "a", (_, ui) => ui.alert("new"), /new/],
];

Deno.test("what a method changes shows at once", async () => {
  for (const [make, call, shown] of CALLS) {
    const widget = make();
    using pane = new Pane(widget);
    match(await pane.after(() => call(widget, pane.ui)), shown);
  }
});

Deno.test("every widget and dialog refuses an option that it does not have", async () => {
  const ui = m.app(), odd = { oddity: 1 }, page = { title: "a", content: "b" };
  const calls = [
    ...[m.canvas, m.input, m.textArea, m.progressBar].map((make) => () => make(odd)),
    ...[m.button, m.toggleButton, m.checkbox, m.label, m.spinner, m.pager, m.container, m.app]
      .map((make) => () => make("a", odd)),
    ...[m.radioGroup, m.comboBox, m.listBox, m.gallery, m.rows, m.columns, m.tableView, m.treeView]
      .map((make) => () => make(["a"], odd)),
    ...["openWindow", "alert", "confirm", "prompt", "dialog", "toast"]
      .map((method) => () => ui[method]("a", odd)),
    ...["choose", "pick"].map((method) => () => ui[method]("a", ["b"], odd)),
    () => m.form({}, odd),
    () => m.tabs([page], odd),
    () => m.tabs([{ ...page, ...odd }]),
    () => m.tabs([page], { keymap: odd }),
    () => m.tableView([], { column: { edit: odd } }),
    () => m.app().openWindow("a").place(odd),
    () => ui.run(odd),
  ];
  for (const call of calls) await rejects(async () => await call(), /oddity/);
});

Deno.test("a wrong argument is named", async () => {
  const ui = m.app(), huge = { width: 60_000, height: 60_000 }, twice = m.button("a");
  const cases = [
    ...[m.button, m.toggleButton, m.checkbox, m.label, m.spinner, m.pager]
      .map((make) => [() => make(1), /"text"/]),
    ...[m.radioGroup, m.comboBox, m.rows, m.anchored].map((make) => [() => make(1), /"items"/]),
    [() => m.radioGroup([]), /at least one item/],
    [() => m.canvas().set(0.5, 0, "a"), /"x"/],
    [() => m.canvas().set(0, "0", "a"), /"y"/],
    [() => m.canvas().set(0, 0, 1), /"text"/],
    [() => m.canvas().set(0, 0, "a", 1), /"style"/],
    [() => m.canvas(huge), RangeError],
    [() => m.canvas({ width: huge.width }).render(huge), RangeError],
    [() => m.gallery(["a"], huge), RangeError],
    [() => m.gallery([]), /"pages"/],
    [() => m.tabs([]), /"pages"/],
    [() => m.tabs([{ title: "a", content: "b" }, null]), /"pages"/],
    [() => m.tabs([{ title: "a", content: "b" }], { keymap: { next: ["a", 1] } }), /"next"/],
    [() => m.container(1), /"content"/],
    [() => m.form({ a: m.button("a") }), /"fields.a"/],
    [() => m.form({ a: { value: 1, handle() {} } }), /"fields.a"/],
    [() => m.input({ mask: true, history: [] }), /"mask"/],
    [() => m.input({ mask: true, suggest: [] }), /"mask"/],
    [() => m.textArea({ height: 4, maxHeight: 3 }), /"height"/],
    [() => m.progressBar().advance("1"), /"amount"/],
    [() => m.spinner("a", { frames: [] }), /"frames"/],
    [() => m.spinner().fail(1), /"text"/],
    [() => m.pager().append(1), /"text"/],
    [() => m.pager(m.panel("a")).append("b"), /shows a renderable/],
    [() => m.rows().add("a", -1), /"index"/],
    [() => m.rows([1]), /"items\[0\]"/],
    [() => m.rows([twice, twice]), /"items\[1\]": that widget is there already/],
    [() => m.anchored([{ content: "a", left: 0, center: 0 }]), /"left" and "center"/],
    [() => m.tableView(parts(), { rowKey: "nmae" }), /rowKey/],
    [() => m.tableView(parts()).sort = { key: "nmae" }, /nmae/],
    [() => m.app("a", { focusOrder: [m.panel("a")] }), /"focusOrder/],
    [() => ui.focusOrder = 1, /"focusOrder"/],
    [() => ui.openWindow("a", { title: "T", top: 0, middle: 0 }), /the window "T": it has "top"/],
    [() => ui.alert(1), /"message"/],
    [() => ui.prompt("a", { title: 1 }), /"title"/],
    [() => ui.choose("a", [1]), /"choices/],
    [() => ui.dialog(1), /"widget"/],
    [() => ui.pick("a", "bc"), /"items"/],
    [() => ui.pick("a", {}), /"items"/],
    [() => ui.toast(1), /"content"/],
    [() => ui.toast("a", { duration: -1 }), /"duration"/],
    [() => ui.toast("a", { duration: 2 ** 31 }), /"duration"/],
    [() => ui.log(1), /"content"/],
    [() => ui.suspend(1), /"work"/],
    [() => ui.copy("a"), /has not been run/],
  ];
  for (const [call, error] of cases) await rejects(async () => await call(), error, `${call}`);
  m.textArea({ height: 3, maxHeight: 3 });
});

Deno.test("each widget asks for the columns that it needs, and grows where it has no size", () => {
  /** The least and the natural width, and the ways in which it grows. */
  const cases = [
    [m.button("ab"), 6, 6, ""],
    [m.button("ab", { variant: "plain", width: 9 }), 9, 9, ""],
    [m.checkbox("ab"), 8, 8, ""],
    [m.radioGroup(["a", "abc"]), 10, 10, ""],
    [m.radioGroup(["a", "abc"], { layout: "horizontal" }), 10, 18, ""],
    [m.radioGroup(["a", "abc"]).button("abc"), 9, 9, ""],
    [m.comboBox(["a", "abc"]), 8, 8, ""],
    [m.input({ label: "ab" }), 12, 34, "width"],
    [m.input({ width: 5 }), 5, 5, ""],
    [m.textArea(), 12, 30, "width height"],
    [m.textArea({ width: 9, maxHeight: 4 }), 9, 9, ""],
    [m.label("ab cd", { align: "right" }), 2, 5, "width"],
    [m.label("ab", { style: { bg: "red" } }), 2, 2, "width"],
    [m.label("ab", { style: { inverse: true } }), 2, 2, "width"],
    [m.label("ab", { style: { fg: "red" } }), 2, 2, ""],
    [painted(), 0, 3, "width height"],
    [m.canvas({ width: 4 }), 4, 4, "height"],
    [m.spinner("ab"), 4, 4, ""],
    [m.progressBar({ show: ["percent"] }), 13, 35, "width"],
    [m.progressBar({ width: 20 }), 20, 20, ""],
    [m.pager("a"), 28, 28, "width height"],
    [m.pager(`a\n${"b".repeat(40)}`, { lineNumbers: true }), 28, 46, "width height"],
    [m.pager(`${"\n".repeat(20)}${"b".repeat(40)}`), 28, 28, "width height"],
    [m.pager(m.label("b".repeat(40)), { lineNumbers: true }), 28, 46, "width height"],
    [m.pager("b".repeat(99), { height: 4 }), 28, 80, "width"],
    [m.pager("a", { width: 9 }), 9, 9, "height"],
    [m.container("ab", { padding: [0, 3] }), 10, 10, "width"],
    [m.container("ab", { contentWidth: 20 }), 6, 24, "width"],
    [m.container("ab", { border: "none", title: "a long title" }), 2, 2, "width"],
    [m.gallery(["a"], { width: 9 }), 9, 9, "height"],
    [m.rows(["ab", "cde fg"]), 3, 6, ""],
    [m.rows(["a", { content: "b", size: "1fr" }]), 1, 1, "height"],
    [m.columns(["ab", "cde fg", { content: "a", size: 4 }], { gap: 1 }), 11, 14, ""],
    [m.columns([], { gap: 2 }), 0, 0, ""],
    [m.anchored([{ content: "abc", left: 2 }]), 5, 5, "width height"],
    [m.anchored([{ content: "abc", right: 2, width: 6 }]), 8, 8, "width height"],
    [m.tabs([{ title: "title", content: "ab" }]), 2, 7, "width height"],
    [m.treeView({ a: "b".repeat(99) }), 20, 80, "width height"],
    [m.treeView({ a: "b".repeat(99) }, { height: 3 }), 20, 80, "width"],
    [m.tableView([{ a: "b".repeat(30) }], { height: 3 }), 20, 34, "width"],
  ];
  cases.forEach(([widget, ...expected], index) => {
    const { min, max } = widget.measure();
    const ways = ["width", "height"].filter((way) => widget.grow?.[way]).join(" ");
    deepEqual([index, min, max, ways], [index, ...expected]);
  });
});

Deno.test("only what takes keys takes the focus", () => {
  const group = m.radioGroup(["a", { label: "b", disabled: true }]), keyed = m.canvas();
  keyed.bind({ keys: "a", run() {} });
  const inert = [m.label(), m.spinner(), m.progressBar(), m.rows(), m.anchored(), m.canvas()];
  inert.push(m.app(), group.button("b"), m.radioGroup(["a"], { disabled: true }).button("a"));
  deepEqual(inert.filter(({ focusable }) => focusable), []);
  deepEqual([keyed.focusable, group.button("a").focusable], [true, true]);
});
