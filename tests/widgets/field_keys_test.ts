// What each key and click does in a field, and how fields give way in little room.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import * as m from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { heard } from "../support/driver.ts";
import { manualCalls, settled } from "../support/turns.ts";
import { Pane } from "./pane.ts";

const items = ["a", { label: "b", disabled: true }, "c", "d"];

Deno.test("the keys of a choice, and those that it leaves", () => {
  const row = () => m.radioGroup(items, { layout: "horizontal" });
  /** A field, keys, the values that it tells of, and the keys that it leaves. */
  const cases = [
    [m.radioGroup(items), "up left right down space space", "c", "up left right"],
    [m.radioGroup(items), "end down space up enter home space", "dca", "down"],
    [row(), "left down right up space right right space left space", "cdc", "left down up right"],
    [m.comboBox(items), "left right right right left home end", "cdcad", "left right"],
    [m.comboBox(items, { value: "c" }), "space down space", "d", ""],
    [m.comboBox(items), "enter d enter", "d", ""],
    [m.comboBox(["a", "a b", "ab"]), "enter a space b enter", "a b", ""],
    [m.comboBox(items), "enter down escape down", "", "down"],
    [m.checkbox(), "space enter", "truefalse", ""],
    [m.radioGroup(items.slice(1)), "space down space", "d", ""],
  ];
  for (const [field, keys, told, unused] of cases) {
    const changes = heard(field, "change");
    using pane = new Pane(field);
    pane.keys(keys);
    deepEqual([keys, changes.join(""), pane.unused.join(" ")], [keys, told, unused]);
  }
});

Deno.test("a field that runs alone answers on Enter", async () => {
  const cases = [
    [m.checkbox(), "space enter", true],
    [m.comboBox(items), "enter down enter", "c"],
    [m.radioGroup(items), "down enter", "c"],
    [m.toggleButton("a", { value: true }), "enter", false],
    [m.textArea(), "a enter b ctrl+s", "a\nb"],
    [m.textArea({ submitOn: "enter" }), "a alt+enter b enter", "a\nb"],
  ];
  for (const [field, keys, expected] of cases) {
    const terminal = new TestTerminal(), answer = field.request({ terminal });
    terminal.press(...keys.split(" "));
    equal(await answer, expected);
  }
});

Deno.test("a click counts from after the label, and a combo box drops from under itself", () => {
  const row = m.radioGroup(items, { layout: "horizontal", label: "L" });
  using pane = new Pane(row);
  const after = (x) => (pane.click(x, 0), row.value);
  deepEqual([19, 2, 11, 26, 27, 3, 39].map(after), ["c", "c", "c", "c", "d", "a", "a"]);
  using combo = new Pane(m.comboBox(items, { label: "L" }));
  combo.mouse("down", 4, 0);
  const corners = [2, 3, 3].map((x) => (combo.click(x, 0), combo.find("╭")));
  deepEqual(corners, [undefined, [3, 1], undefined]);
  const box = m.checkbox("a");
  using ticked = new Pane(box);
  ticked.mouse("right", 1, 0);
  equal(box.value, false);
});

Deno.test("a radio button that stands apart shows the group's value, and chooses by click", async () => {
  const group = m.radioGroup(["a", "c"]), [a, c] = [group.button("a"), group.button("c")];
  using pane = new Pane([a, c], 20, 2);
  pane.click(1, 1);
  equal(pane.frame, "( ) a\n(•) c ‹");
  match(await pane.after(() => group.value = "a"), /^\(•\) a/);
  await pane.after(() => group.items = ["x", "a"]);
  deepEqual([a.focusable, c.focusable, group.value], [true, false, "a"]);
});

Deno.test("brackets, marks and labels give way to the text", () => {
  const drawn = (widget, ...widths) =>
    widths.map((width) => widget.render({ width }).lines[0])
      .map((line) => m.stripAnsi(line));
  deepEqual(drawn(m.button("a"), 5, 4, 3, 2), ["[ a ]", "[a ]", " a ", "a "]);
  deepEqual(drawn(m.comboBox(["a"]), 6, 5), ["[ a ▾]", "[a  ]"]);
  deepEqual(drawn(m.checkbox("abc"), 9, 8), ["[ ] abc  ", "[ ] a…  "]);
  deepEqual(drawn(m.input({ label: "Label", width: 4 }), 11, 10, 6, 4), [
    "Label  [  ]",
    "Label [  ]",
    "L…    ",
    "…   ",
  ]);
  const row = m.radioGroup(["a", "b"], { layout: "horizontal" });
  deepEqual([16, 15].map((width) => row.render({ width }).lines.length), [1, 2]);
  match(m.render(m.input({ label: "L", variant: "boxed" })).split("\n")[1], /^L/);
});

Deno.test("a number is held to its range, inclusive, and to what is exact", () => {
  const error = (value, options) => m.input({ validate: "number", value, ...options }).error;
  deepEqual([0, 1, 2, 3].map((value) => error(value, { min: 1, max: 2 })), [
    "Must be at least 1",
    undefined,
    undefined,
    "Must be at most 2",
  ]);
  deepEqual([error("1e999"), error(2 ** 53, { validate: "integer" })], ["Too large", "Too large"]);
  deepEqual([error(NaN), error(NaN, { required: false })], ["Must be a number", undefined]);
  equal(m.input({ value: "ab", validate: /a/ }).error, undefined);
});

Deno.test("the caret of a text area goes by row, page, wheel and click", () => {
  const area = m.textArea({ value: "0\n1\n2\n3\nabcdefghij\n5", height: 4 });
  using pane = new Pane(area, 10, 6);
  area.caret = 0;
  const after = (key) => (pane.press(key), area.caret);
  deepEqual(["up", "pagedown", "down", "pageup", "pageup"].map(after), [0, 4, 6, 2, 0]);
  deepEqual(pane.unused, ["up"]);
  deepEqual(["down", "up"].map((way) => (pane.mouse(way, 2, 1), area.caret)), [2, 0]);
  pane.keys("pagedown pagedown");
  deepEqual([[9, 2], [0, 2], [9, 0]].map((at) => (pane.click(...at), area.caret)), [12, 8, 7]);
});

Deno.test("suggestions close with the text, the focus or code, and Escape brings back what was typed", async () => {
  const suggest = ["tea", "team", "tear"];
  const cases = [
    [(pane) => pane.keys("backspace"), ""],
    [(pane) => pane.keys("down down escape"), "t"],
    [(pane) => pane.keys("up enter"), "tear"],
    [(pane) => pane.keys("shift+tab"), "t"],
    [(_, field) => field.insert("e"), "te"],
    [(_, field) => field.value = "te", "te"],
    [(_, field) => field.text = "te", "te"],
  ];
  for (const [act, text] of cases) {
    const field = m.input({ suggest, label: "L" });
    using pane = new Pane([field, m.button("b")]);
    deepEqual(pane.keys("t").find("╭"), [3, 1]);
    await pane.after(() => act(pane, field));
    deepEqual([field.text, pane.find("╭")], [text, undefined]);
  }
});

Deno.test("a list of suggestions marks the ends that have more", () => {
  using pane = new Pane(m.input({ suggest: [..."12345678"].map((n) => `a${n}`) }), 20, 12);
  const marks = () => pane.frame.match(/. a\d/g).filter((row) => row[0] !== " ").join();
  pane.keys("a");
  match(marks(), /^. a1,↓ a6$/);
  pane.keys("up");
  match(marks(), /^↑ a3,→ a8$/);
});

Deno.test("a Tab that comes before the suggestions takes the first, and Escape clears a failure", async () => {
  const { calls, call } = manualCalls(), field = m.input({ suggest: call });
  using pane = new Pane(field);
  pane.keys("a tab");
  await pane.after(() => calls[0].resolve(["ab", "ac"]));
  deepEqual([field.text, calls.map(({ value }) => value)], ["ab", ["a", "ab"]]);
  await pane.after(() => calls[1].resolve(["abc"]));
  deepEqual([field.text, pane.find("abc"), pane.find("╭")], ["ab", [1, 0], undefined]);
  pane.keys("x");
  match(await pane.after(() => calls[2].reject(new Error("lost"))), /lost/);
  deepEqual([pane.keys("escape").find("lost"), pane.unused.includes("escape")], [undefined, false]);
});

Deno.test("the history ends at both sides, and starts afresh after an answer or from code", () => {
  const field = m.input({ history: ["one", "two"] });
  using pane = new Pane(field);
  const after = (keys) => (pane.keys(keys), field.text);
  deepEqual(["down", "up up up", "x down", "up", "enter up", "up"].map(after), [
    "",
    "one",
    "two",
    "onex",
    "two",
    "one",
  ]);
  deepEqual(pane.unused.slice(0, 2), ["down", "up"]);
  field.text = "new";
  deepEqual(["up", "down"].map(after), ["two", "new"]);
});

Deno.test("a slow check runs on leaving an edit, once for a value, and again after it has thrown", async () => {
  const { calls, call } = manualCalls();
  const field = m.input({ validateAsync: call, validate: /^a*$/ }),
    submits = heard(field, "submit");
  using pane = new Pane([field, m.button("b")]);
  pane.keys("tab tab x tab tab");
  deepEqual([calls.length, pane.find("Must match") !== undefined], [0, true]);
  match(pane.keys("backspace a tab tab").frame, /Checking…/);
  match(await pane.after(() => calls[0].reject(new Error("lost"))), /lost/);
  pane.keys("enter");
  match(await pane.after(() => calls[1].resolve("Taken")), /Taken/);
  deepEqual([pane.keys("enter").find("Checking"), calls.length], [undefined, 2]);
  pane.keys("a enter tab");
  await pane.after(() => calls[2].resolve());
  deepEqual(submits, ["aa"]);
  pane.keys("tab a enter");
  await pane.after(() => pane.ui.setContent(""));
  equal(calls[3].signal.aborted, true);
});

Deno.test("a form that is cancelled or refused submits nothing later", async () => {
  for (const [key, verdicts] of [["escape", [true, true]], ["f9", [true, "Taken"]]]) {
    const { calls, call } = manualCalls();
    const fields = { a: m.input({ validateAsync: call }), b: m.input({ validateAsync: call }) };
    const form = m.form(fields), submits = heard(form, "submit");
    using pane = new Pane(form);
    pane.keys(`tab enter ${key}`);
    // The field that has the Enter is checked first.
    verdicts.forEach((verdict, at) => calls[at].resolve(verdict));
    await settled();
    deepEqual([submits, fields.a.focused], [[], key === "f9"]);
  }
});

Deno.test("a form lines its buttons up with its fields, and has no gap without them", () => {
  const form = (options) => m.form({ key: m.checkbox("", { label: "Name" }) }, options);
  equal(m.render(form()), "Name  [ ]\n\n      [ Submit ]");
  equal(m.render(form(), { width: 12 }), "Name  [ ]\n\n  [ Submit ]");
  equal(m.render(form({ submitButton: false })), "Name  [ ]");
  equal(m.render(m.form({ key: m.checkbox("own") }, { submitButton: false })), "[ ] own");
  equal(m.form({ key: m.selectMenu(["abcdefghijklmnop"]) }).measure().max, 24);
});

Deno.test("new suggestions start from the first, wherever the cursor was among the old", () => {
  const field = m.input({ suggest: () => ["one", "two", "three"] });
  using pane = new Pane(field);
  pane.keys("x up y tab");
  equal(field.text, "one");
});
