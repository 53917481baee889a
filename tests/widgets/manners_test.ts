// What widgets owe to what is around them: events that they leave, sizes, and styles by state.
import {
  deepStrictEqual as deepEqual,
  doesNotMatch,
  match,
  ok,
  strictEqual as equal,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { heard } from "../support/driver.ts";
import { manualCalls } from "../support/turns.ts";
import { numbered, Pane } from "./pane.ts";

const lines = numbered(30), text = lines.join("\n");

Deno.test("a widget keeps the clicks and the wheel that it uses, and leaves the rest", () => {
  const page = { title: "one", content: "a" };
  /** Whether it uses a click at its top left, one at its right edge, and the wheel. */
  const cases = [
    [m.button("a", { width: 20 }), "cc-"],
    [m.checkbox("a".repeat(14)), "cc-"],
    [m.radioGroup(["a".repeat(14)]).button("a".repeat(14)), "cc-"],
    [m.input(), "cc-"],
    [m.textArea({ value: "a\nb" }), "cc-"],
    [m.pager(text), "-cw"],
    [m.container(text), "-cw"],
    [m.tableView(lines.map((line) => ({ line }))), "ccw"],
    [m.treeView(lines), "ccw"],
    [m.tabs([page, page]), "c--"],
    [m.gallery(["a", "b"]), "c--"],
    [m.columns(["a", "b"], { resizable: true }), "c--"],
  ];
  for (const [widget, expected] of cases) {
    using pane = new Pane(widget, 20, 6);
    const uses = (action, x, y, button = "left") =>
      widget.handle({ type: "point", action, button, x, y });
    const used = [uses("press", 1, 0), uses("press", 19, 3), uses("scrollDown", 3, 0)];
    equal(used.map((is, at) => is ? "ccw"[at] : "-").join(""), expected, pane.frame);
    uses("release", 1, 0);
    equal(uses("press", 3, 2, "right"), false);
    equal(widget.handle({ type: "resize", columns: 20, rows: 6 }), false);
    ok(widget.handle({ type: "key", key: "f9" }) === false);
  }
  for (const view of [m.tableView([{ a: 1 }]), m.treeView(1)]) {
    using _ = new Pane(view);
    equal(view.handle({ type: "point", action: "press", button: "left", x: 3, y: 5 }), true);
  }
});

Deno.test("a key that did its work is not passed on", () => {
  const data = [{ a: "x", kids: [{ a: "y" }] }];
  const cases = [
    [
      m.tableView(data, { children: "kids", multiple: true }),
      "space space x down / y enter escape",
    ],
    [m.tableView(data, { column: { edit: true } }), "e q up enter"],
    [m.treeView(data), "/ x enter n N escape"],
    [m.pager(text), "/ 1 enter n N escape"],
    [m.comboBox(["a"]), "enter escape enter space"],
    [m.textArea({ value: "a\nb" }), "up down"],
    [m.input({ history: ["a"], suggest: ["bc"] }), "up down b tab"],
    [m.radioGroup(["a"]).button("a"), "space"],
  ];
  for (const [widget, keys] of cases) {
    using pane = new Pane([widget, m.button("next")]);
    deepEqual([pane.keys(keys).unused, widget.focused], [[], true], keys);
  }
  using pane = new Pane(m.button("a"));
  deepEqual(pane.keys("f2 f3").unused, ["f2", "f3"]);
});

Deno.test("with no limit a widget takes its natural width, and never more than it was given", () => {
  const row = [{ a: "a".repeat(30) }], pages = [{ title: "title", content: "a" }];
  const natural = [
    m.pager("a"),
    m.progressBar(),
    m.input(),
    m.textArea(),
    m.tableView(row),
    m.treeView(row[0]),
    m.treeView({ ["k".repeat(30)]: 1 }),
    m.tabs(pages),
    m.container("ab"),
    m.rows(["ab"]),
    m.anchored([{ content: "ab", right: 1 }]),
    m.form({ a: m.input() }),
    m.app("ab"),
  ];
  for (const widget of natural) {
    equal(widget.render({ width: Infinity }).width, widget.measure().max);
  }
  for (const make of [m.pager, m.textArea, m.input, m.progressBar]) {
    const widget = make === m.pager ? make("a", { width: 12 }) : make({ width: 12 });
    deepEqual([8, 20].map((width) => widget.render({ width }).width), [8, 12]);
  }
  const heights = [m.pager("a"), m.pager("a", { height: 5 }), m.textArea(), m.container("a")];
  const rows = (space) => heights.map((one) => one.render({ width: 30, ...space }).lines.length);
  deepEqual([rows(), rows({ height: 4 }), rows({ height: 9, fill: true })], [
    [3, 5, 6, 3],
    [4, 4, 4, 3],
    [9, 5, 9, 9],
  ]);
});

Deno.test("a pane asks 400 columns for a table at most, and a printed table asks for all", () => {
  const view = m.tableView([Object.fromEntries(numbered(30).map((key) => [key, "a".repeat(18)]))]);
  const asked = [];
  const spy = {
    measure: () => ({ min: 0, max: 0 }),
    render: () => (asked.push(view.measure().max), { width: 0, lines: [] }),
  };
  using pane = new Pane(spy);
  pane.resize(30, 5);
  deepEqual([[...new Set(asked)], view.measure().max], [[400], 602]);
});

Deno.test("a pressed button comes up by itself, and at once when it leaves the screen", async () => {
  const { setTimeout, clearTimeout } = globalThis, timers = new Set();
  const button = m.button("a"), presses = heard(button, "press");
  using pane = new Pane(button, 9, 1);
  globalThis.setTimeout = (run) => (timers.add(run), run);
  globalThis.clearTimeout = (run) => timers.delete(run);
  try {
    equal(await pane.after(() => (button.press(), button.press())), "[»a«]");
    equal(timers.size, 1);
    equal(await pane.after([...timers][0]), "[›a‹]");
    await pane.after(() => (button.press(), pane.ui.setContent("")));
    deepEqual([button.pressed, timers.size], [false, 0]);
  } finally {
    Object.assign(globalThis, { setTimeout, clearTimeout });
  }
  button.disabled = true;
  button.press();
  equal(presses.length, 3);
});

Deno.test("the focus, a blur and a disabled field show on labels, and a field says when it is left", () => {
  const styles = { focus: { fg: "red" }, text: { fg: "green" }, hint: { fg: "blue" } };
  const fields = {
    one: m.input({ styles }),
    two: m.selectMenu(["x"]),
    off: m.input({ styles, disabled: true }),
  };
  const blurs = heard(fields.one, "blur");
  using pane = new Pane(m.form(fields, { styles }));
  const colours = () =>
    ["one", "two", "off"].map((key) => pane.styledFrame.match(`(\\d+)m${key}`)[1]);
  deepEqual(colours(), ["31", "32", "34"]);
  pane.click(1, 1);
  deepEqual([colours(), blurs.length], [["32", "31", "34"], 1]);
  equal(fields.off.handle({ type: "key", key: "a" }), false);
});

Deno.test("a message waits for an edit, takes rows from its field, and widens it", async () => {
  const area = m.textArea({ required: true, value: "" });
  const own = Object.assign(m.button("b"), { value: 1, error: "Wrong" });
  using pane = new Pane(m.form({ area, own }), 30, 12);
  doesNotMatch(pane.keys("tab tab").frame, /Required|Wrong/);
  const alone = m.textArea({ validate: () => "a".repeat(40), width: 10 });
  using other = new Pane(alone, 50, 5);
  deepEqual([other.keys("ctrl+s").find("┗"), other.find("aaa")], [[0, 3], [0, 4]]);
  equal(alone.measure().max, 40);
  const { calls, call } = manualCalls(),
    slow = Object.assign(own, { error: "", validateAsync: call });
  using third = new Pane(m.form({ slow }));
  third.keys("ctrl+s");
  match(await third.after(() => calls[0].resolve("Taken")), /Taken/);
});

Deno.test("a form refuses values with an error of the field's kind, and keeps those it had", () => {
  const form = m.form({ on: m.checkbox(), text: m.input(), pick: m.comboBox(["a", "b"]) });
  const failure = (value) => {
    try {
      form.value = value;
    } catch (error) {
      return error.name;
    }
  };
  deepEqual([{ on: true, text: "x", pick: "c" }, { pick: "b", on: 1 }, null].map(failure), [
    "RangeError",
    "TypeError",
    "TypeError",
  ]);
  deepEqual(form.value, { on: false, text: "", pick: "a" });
});

Deno.test("a list box takes its own lines back, and an item's value, label and state", () => {
  const plain = { label: "a", hint: 1 }, off = { label: "b", disabled: true };
  const list = m.listBox([off, plain, { label: "c", value: 3, hint: "note" }]);
  list.items = list.items.toReversed();
  deepEqual(list.items.map(({ value, hint, disabled }) => [value, hint, !!disabled]), [
    [3, "note", false],
    [plain, undefined, false],
    [off, undefined, true],
  ]);
});

Deno.test("a container keeps where the user scrolled until the focus moves, and lets arrows move that", () => {
  const buttons = numbered(9).map((line) => m.button(line)), box = m.container(buttons);
  using pane = new Pane(box, 20, 5);
  const tops = [() => pane.mouse("down", 15, 2), () => pane.press("f9"), () => pane.press("down")]
    .map((act) => (act(), box.scroll.y));
  deepEqual([tops, buttons[1].focused, box.focusable], [[3, 3, 1], true, false]);
  const fitting = m.container("a\nb\nc");
  using other = new Pane(fitting, 20, 5);
  equal(fitting.focusable, false);
  other.resize(20, 4);
  equal(fitting.focusable, true);
});

Deno.test("a window that was raised stays above the others, and a toast is at most 48 wide", async () => {
  using pane = new Pane("", 40, 9);
  const { ui } = pane, field = m.input({ value: "first" });
  const first = ui.openWindow(field, { left: 0, top: 0, width: 12 });
  await pane.after(() => ui.openWindow("second", { left: 2, top: 0, width: 14 }));
  equal(pane.find("first"), undefined);
  await pane.after(() => equal(ui.openWindow(field), first));
  ok(pane.find("first"));
  await pane.after(() => ui.openWindow("third", { right: 0, bottom: 0 }));
  ok(pane.find("first"));
  const twice = m.panel("a");
  ok(ui.openWindow(twice) !== ui.openWindow(twice));
  pane.resize(90, 9);
  await pane.after(() => ui.toast("word ".repeat(12), { duration: Infinity }));
  equal(pane.lines.at(-1).lastIndexOf("╰") >= 90 - 48, true);
});

Deno.test("a dialog's buttons stand in a row while that fits exactly, and a widget can be asked again", async () => {
  using pane = new Pane("", 15, 9);
  await pane.after(() => pane.ui.choose("?", ["a", "b"]));
  const isRow = () => pane.find("a")[1] === pane.find("b")[1];
  deepEqual([15, 14].map((width) => (pane.resize(width, 9), isRow())), [true, false]);
  pane.press("escape");
  const field = m.input();
  for (const letter of "ab") {
    const answer = pane.ui.dialog(field);
    await pane.after(() => {});
    await pane.after(() => pane.press(letter, "enter"));
    equal(await answer, field.value);
  }
  equal(field.value, "ab");
});
