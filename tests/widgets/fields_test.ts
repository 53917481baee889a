import {
  deepStrictEqual as deepEqual,
  match,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import {
  app,
  button,
  checkbox,
  comboBox,
  form,
  graphemes,
  input,
  label,
  listBox,
  radioGroup,
  spinner,
  stringWidth,
  styled,
  textArea,
  toggleButton,
} from "@mullion/term";
import { ask, heard, KEY, start } from "../support/driver.ts";
import { assertPicture } from "../support/picture.ts";
import { forAll, plainText } from "../support/random.ts";

Deno.test("a label aligns, takes a panel, and redraws when a promise changes it", async () => {
  assertPicture(
    label("hi", { align: "center", panel: true }),
    `
    ╭────────╮
    │   hi   │
    ╰────────╯
  `,
    { width: 10 },
  );
  const text = label("old\x1b[2J", { align: "right" });
  using terminal = start(app(text), 8, 2);
  equal(terminal.screen, "     old");
  await Promise.resolve().then(() => text.setText(styled("new", { fg: "red" }), { align: "left" }));
  equal(terminal.screen, "new");
  equal(terminal.emulator.cell(0).fg, 1);
});

Deno.test("Enter, Space and a click press a button, which shows it and comes up again", async () => {
  const ok = button("OK", { variant: "boxed" }), off = button("No", { disabled: true });
  const presses = heard(ok, "press"), refused = heard(off, "press");
  using terminal = start(
    app([ok, off, button("Bare", { variant: "plain" })], { mouse: true }),
    12,
    5,
  );
  terminal.shows(`
    ┏━━━━━━┓
    ┃ ›OK‹ ┃
    ┗━━━━━━┛
    [ No ]
     Bare
  `);
  terminal.send("\r ");
  terminal.clickOn("OK");
  terminal.clickOn("No");
  deepEqual([presses.length, refused.length], [3, 0]);
  match(terminal.screen, /»OK«/);
  await terminal.nextWrite();
  match(terminal.screen, /›OK‹/);
  terminal.send("\t");
  match(terminal.screen, /›Bare‹/);
});

Deno.test("a toggle button stays down, and a listener can be taken back", () => {
  const bold = toggleButton("B"), changes = [];
  const stop = bold.on("change", (value) => changes.push(value));
  using terminal = start(app([bold, button("x")]), 9, 2);
  terminal.send("\r\t");
  equal(terminal.screen, "[*B*]\n[›x‹]");
  terminal.send(`${KEY.back} `);
  stop();
  terminal.send(" ");
  deepEqual([changes, bold.value], [[true, false], true]);
  throws(() => bold.on("click", () => {}), /expected one of "press", "change"/);
});

Deno.test("a check box and radio groups, by key and by click", () => {
  const box = checkbox("Tea"), row = radioGroup(["x", "y"], { layout: "horizontal" });
  const size = radioGroup(["S", { label: "M", disabled: true }, { label: "L", value: 3 }]);
  const sizes = heard(size, "change");
  using terminal = start(app([box, size, row], { mouse: true }), 20, 5);
  terminal.send(` ${KEY.down}${KEY.down} `);
  terminal.shows(`
    [x] Tea
    ( ) S
    ( ) M
    (•) L ‹
    (•) x   ( ) y
  `);
  terminal.send(`${KEY.down}${KEY.right}\r`);
  terminal.clickOn("M");
  terminal.clickOn("Tea");
  deepEqual([box.value, sizes, row.value], [false, [3], "y"]);
  terminal.clickOn("x");
  equal(row.value, "x");
  throws(() => size.value = "XL", /expected one of "S", "M", 3, received "XL"/);
});

Deno.test("a list box fills its room, and gives the items themselves", () => {
  const items = Array.from({ length: 50 }, (_, n) => ({ label: `item ${n}`, notes: n, key: n }));
  const list = listBox(items), changes = heard(list, "change"), picks = heard(list, "submit");
  using terminal = start(app(list, { mouse: true }), 14, 14);
  equal(terminal.screen.split("\n").length, 14);
  terminal.resize(14, 3);
  terminal.send("\x1b[F");
  terminal.clickOn("item 48");
  terminal.send("\r");
  terminal.shows(`
      item 47    │
    → item 48    │
      item 49    █
  `);
  deepEqual([changes, picks], [[items[49], items[48]], [items[48]]]);

  const several = listBox([{ id: 1 }, { id: 2 }], { multiple: true, label: ({ id }) => `#${id}` });
  using other = start(app(several), 14, 3);
  other.send(`${KEY.down} `);
  several.items = several.items.toReversed();
  equal(other.screen, "  ⬚ #1\n→ ✓ #2");
  deepEqual(several.value, [{ id: 2 }]);
});

Deno.test("a combo box drops over its neighbours: Enter commits, Escape discards", () => {
  const fruit = comboBox(["fig", "pear", "quince"]), changes = heard(fruit, "change");
  using terminal = start(app([fruit, "日本語日本語日本語"], { mouse: true }), 20, 7);
  terminal.send(`\r${KEY.down}`);
  terminal.shows(`
    [›fig    ▾]
    ╭──────────╮日本語
    │   fig    │
    │ → pear   │
    │   quince │
    ╰──────────╯
  `);
  terminal.press("escape");
  equal(terminal.screen, "[›fig    ▾]\n日本語日本語日本語");
  terminal.send("\rq\r");
  terminal.clickOn("quince");
  terminal.clickOn("pear");
  terminal.send(KEY.left);
  deepEqual(changes, ["quince", "pear", "fig"]);
});

Deno.test("an input edits by grapheme, with readline's keys", () => {
  const cases = [
    ["a👨‍👩‍👧é\x7f\x7f", "a"],
    [`a🇯🇵🇫🇷${KEY.left}x`, "a🇯🇵x🇫🇷"],
    ["one two\x01\x1bfX\x05Y", "oneX twoY"],
    ["one two.txt\x17", "one "],
    ["one two.txt\x1b\x7f", "one two."],
    ["one two\x1bb\x0b\x01\x19", "twoone "],
    ["one two\x02\x02\x15\x04", "o"],
    ["teh\x14", "the"],
    ["\x1b[200~a\r\nb\tc\x1b[31m\x07\n\x1b[201~", "a b c"],
    ["q?", "q?"],
  ];
  for (const [keys, expected] of cases) {
    const field = input();
    using terminal = start(app(field), 30, 1);
    terminal.send(keys);
    equal(field.value, expected);
  }
});

Deno.test("an input scrolls sideways, and the real cursor is its caret", () => {
  const field = input({ label: "A", width: 9, placeholder: "type" });
  using terminal = start(app(field, { mouse: true }), 20, 1);
  const state = () => [terminal.screen, terminal.emulator.cursor.x];
  deepEqual(state(), ["A  [type   ]", 4]);
  terminal.send("ab日本語xy");
  deepEqual(state(), ["A  [本語xy ]", 10]);
  terminal.click(6, 0);
  deepEqual(state(), ["A  [本語xy ]", 6]);
  terminal.send("\x01");
  deepEqual(state(), ["A  [ab日本 ]", 4]);
});

Deno.test("whatever is typed, the cursor stands after the text before the caret", () =>
  forAll([plainText, fc.nat(12)], (text, lefts) => {
    const field = input({ variant: "plain" });
    using terminal = start(app(field), 300, 1);
    terminal.paste(text);
    terminal.send(KEY.left.repeat(lefts));
    const clusters = [...graphemes(text)],
      before = clusters.slice(0, Math.max(0, clusters.length - lefts));
    equal(terminal.emulator.cursor.x, stringWidth(before.join("")));
  }, 60));

Deno.test("a mask hides the text, and the greatest length counts graphemes", () => {
  const field = input({ mask: true, maxLength: 3, width: 8 });
  using terminal = start(app(field), 20, 1);
  terminal.send("s👍🏽");
  terminal.paste("e\u0301cret");
  deepEqual([field.value, terminal.screen], ["s👍🏽e\u0301", "[•••   ]"]);
  equal(terminal.output.includes("👍"), false);
});

Deno.test("an input that runs alone refuses what is invalid, and says why", async () => {
  const cases = [
    [{ validate: "number" }, "0x1", "Must be a number", "-1.5e2", -150],
    [{ validate: "integer" }, "1.5", "Must be a whole number", "15", 15],
    [{ validate: "integer", max: 9 }, "10", "Must be at most 9", "9", 9],
    [{ validate: /^a+$/g }, "b", "Must match /^a+$/g", "aa", "aa"],
    [{ validate: (text) => text === "y" || "Say y" }, "n", "Say y", "y", "y"],
    [{ required: true }, " ", "Required", "x", "x"],
  ];
  for (const [options, wrong, message, right, value] of cases) {
    const { terminal, answer } = ask(input(options), 30, 4);
    terminal.send(`${wrong}\r`);
    equal(terminal.screen.split("\n")[1], message);
    terminal.send(`\x15${right}\r`);
    equal(await answer, value);
  }
  const { terminal, answer } = ask(input());
  terminal.press("x", "escape");
  equal(await answer, undefined);
});

Deno.test("a text area wraps, keeps its column, scrolls and takes clicks", () => {
  const area = textArea({ value: "one two three four\n日本\nlast line" });
  using terminal = start(app(area, { mouse: true }), 14, 5);
  terminal.shows(`
    ┏━━━━━━━━━━━━┓
    ┃ four       ┃
    ┃ 日本       █
    ┃ last line  █
    ┗━━━━━━━━━━━━┛
  `);
  terminal.send(`${KEY.up.repeat(3)}!`);
  equal(area.value, "one two three! four\n日本\nlast line");
  terminal.send("\x1b[1;5H");
  terminal.clickOn("two");
  terminal.send("\r");
  terminal.paste("a\r\nb\t");
  equal(area.value, "one \na\nb\ttwo three! four\n日本\nlast line");
  deepEqual(terminal.emulator.cursor, { x: 4, y: 3 });
});

Deno.test("a text area shows every character, and its caret is always in view", () =>
  forAll([plainText, fc.integer({ min: 4, max: 20 }), fc.nat(20)], (text, width, lefts) => {
    const area = textArea({ border: "none" });
    using terminal = start(app(area), width, 120);
    terminal.paste(text);
    terminal.send(KEY.left.repeat(lefts));
    equal(terminal.frame.replace(/\s/g, ""), text.replace(/\s/g, ""));
    terminal.resize(width, 1);
    equal(terminal.caret.y, 0);
  }, 60));

Deno.test("a form refuses to submit while it is invalid, and answers with typed values", async () => {
  const fields = {
    name: input({ label: "Name", required: true, width: 10 }),
    age: input({ validate: "integer", width: 6 }),
    tags: listBox(["a", "b"], { multiple: true }),
    ok: checkbox("Agree"),
  };
  const sheet = form(fields, { validate: ({ ok }) => ({ ok: ok || "Please agree" }) });
  const changes = heard(sheet, "change"), { terminal, answer } = ask(sheet, 32, 12);
  terminal.send("\tx\r");
  terminal.shows(`
    Name  [        ]
          Required
    age   [x   ]
          Must be a whole number
    tags   · ⬚ a
             ⬚ b
          [ ] Agree

          [ Submit ]
  `);
  deepEqual(sheet.errors, { name: "Required", age: "Must be a whole number" });
  terminal.send("Ada\t\x7f36\t \x13");
  match(terminal.screen, /\[ \] Agree ‹\n +Please agree/);
  terminal.send(" \t\r");
  const expected = { name: "Ada", age: 36, tags: ["a"], ok: true };
  deepEqual([await answer, changes.at(-1), changes.at(-2).tags], [expected, expected, ["a"]]);
});

Deno.test("a form that is taller than the window follows the focus", () => {
  const fields = Object.fromEntries(
    [..."abcdefgh"].map((key) => [key, input({ value: key, width: 5 })]),
  );
  using terminal = start(app(form(fields)), 12, 2);
  terminal.send("\t".repeat(5));
  equal(terminal.screen, "e  [e  ]   │\nf  [f  ]   █");
  deepEqual(terminal.emulator.cursor, { x: 5, y: 1 });
});

Deno.test("a form's validator refuses as a field's does, and a stray result is no consent", () => {
  const errors = (validate) => form({ name: input() }, { validate }).errors;
  deepEqual(errors(() => ({ name: true })), {});
  deepEqual(errors(() => undefined), {});
  deepEqual(errors(() => ({ name: false })), { name: "Not valid" });
  for (const result of ["Wrong", false, { nmae: "Wrong" }]) {
    throws(() => errors(() => result), /validate result|nmae/);
  }
  throws(() => errors(() => Promise.resolve({})), /async|promise/i);
});

Deno.test("a form holds a list to its minimum, and keeps its buttons whole when narrow", () => {
  const tags = listBox(["a"], { multiple: true, min: 1 });
  const sheet = form({ categories: tags }, { cancelButton: true });
  deepEqual(sheet.errors, { categories: "Choose at least 1 item" });
  const { terminal } = ask(sheet, 24, 6);
  terminal.shows(`
    categories   → ⬚ a

       [ Submit ] [ Cancel ]
  `);
  terminal.send(" ");
  deepEqual(sheet.errors, {});
  terminal.press("escape");
});

Deno.test("an optional field may be blank, and a number may be refined", () => {
  const errorOf = (options) => input(options).error;
  equal(errorOf({ validate: /@/, required: false }), undefined);
  equal(errorOf({ validate: /@/, required: false, value: "x" }), errorOf({ validate: /@/ }));
  const even = { validate: "integer", max: 9, refine: (n) => n % 2 === 0 || "Odd" };
  deepEqual(
    ["", "3", "4", "11"].map((value) => errorOf({ ...even, value })),
    ["Must be a whole number", "Odd", undefined, "Must be at most 9"],
  );
  equal(errorOf({ ...even, required: false }), undefined);
});

Deno.test("assigning to text shows it", () => {
  for (const widget of [label("old"), button("old"), spinner("old"), input(), textArea()]) {
    widget.text = "new";
    match(String(widget), /new/);
  }
});

Deno.test("a choice stays with its item: the same object, or else an equal value", () => {
  for (const make of [radioGroup, comboBox]) {
    const [a, b] = ["a", "b"].map((label) => ({ label, value: { id: 1 } }));
    const field = make([a, b], { value: b.value }), changes = heard(field, "change");
    field.items = [b, "c", a];
    equal(field.value, b.value);
    field.items = ["c", { label: "a", value: { id: 1 } }, { label: "b", value: { id: 1 } }];
    equal(field.value, field.items[2].value);
    throws(() => field.value = { id: 1 }, /fits both "a" and "b"/);
    throws(() => field.items = [], /at least one item/);
    deepEqual(changes, []);
    field.items = [{ label: "x", disabled: true }, a];
    a.value = { id: 2 };
    field.items = ["y", a];
    field.items = [{ label: "x", disabled: true }, "z"];
    deepEqual(changes, [{ id: 2 }, "z"]);
  }
});

Deno.test("a radio group's cursor follows its item, and returns to the choice if that goes", () => {
  const group = radioGroup(["a", "b", "c"]);
  using terminal = start(app(group));
  terminal.press("down");
  group.items = ["b", "c", "a"];
  terminal.press("space");
  equal(group.value, "b");
  terminal.press("down");
  group.items = ["b", "d", "a"];
  terminal.press("space");
  equal(group.value, "b");
});

Deno.test("a radio button that stands apart keeps its own item among equal values", () => {
  const items = ["a", "b"].map((label) => ({ label, value: { id: 1 } }));
  const group = radioGroup(items);
  using terminal = start(app(group.button(items[1].value)));
  terminal.press("space");
  equal(group.value, items[1].value);
});

/** A field from outside the library, which takes even numbers. */
function evenField() {
  let held = 0;
  return {
    get value() {
      return held;
    },
    set value(next) {
      if (next % 2 !== 0) throw new RangeError("must be even");
      held = next;
    },
    handle: () => false,
    measure: () => ({ min: 5, max: 5 }),
    render: () => ({ width: 5, lines: [`<${held}>`.padEnd(5)] }),
  };
}

function recordForm() {
  const fields = {
    name: input({ value: "a" }),
    port: input({ validate: "integer" }),
    tls: checkbox(),
    mode: comboBox(["dev", "prod"]),
    even: evenField(),
    one: listBox(["x", "y"]),
    some: listBox(["p", "q"], { multiple: true, checked: ["p"] }),
    inner: form({ city: input() }, { submitButton: false }),
    fixed: Object.defineProperty(evenField(), "value", { get: () => [1], set: undefined }),
  };
  return { fields, record: form(fields) };
}

const RECORD = {
  name: "bob",
  port: 80,
  tls: true,
  mode: "prod",
  even: 4,
  one: "y",
  some: ["q"],
  inner: { city: "Oslo" },
  fixed: [1],
};

Deno.test("a form's value can be set, in whole or in part, and emits nothing", async () => {
  const { record } = recordForm(), changes = heard(record, "change"), before = record.value;
  using terminal = start(app(record), 40, 24);
  record.value = RECORD;
  deepEqual(record.value, RECORD);
  await terminal.nextWrite();
  match(terminal.frame, /bob[^]*80[^]*prod[^]*<4>[^]*Oslo/);
  record.value = { even: 6 };
  deepEqual(record.value, { ...RECORD, even: 6 });
  await terminal.nextWrite();
  match(terminal.frame, /<6>/);
  record.value = before;
  deepEqual(record.value, before);
  terminal.press("f5");
  deepEqual(changes, []);
});

Deno.test("a wrong or unknown field is named, and no field changes", () => {
  for (
    const [wrong, message] of [
      [{ nmae: "x" }, /TypeError: Unknown field "value.nmae": expected one of "name", "port"/],
      [{ inner: { town: "x" } }, /Unknown field "value.inner.town"/],
      [{ inner: 3 }, /Invalid "value.inner": expected an object/],
      [{ port: "80" }, /Invalid "value.port": expected a number, received "80"/],
      [{ inner: { city: 1 } }, /Invalid "value.inner.city": expected a string/],
      [{ tls: 1 }, /TypeError: Cannot set "value.tls": .*a boolean/],
      [{ mode: "test" }, /Cannot set "value.mode": .*"test"/],
      [{ even: 3 }, /RangeError: Cannot set "value.even": .*must be even/],
      [{ one: "z" }, /Cannot set "value.one": .*"z"/],
      [{ some: ["q", "z"] }, /Cannot set "value.some": .*"z"/],
      [{ some: "q" }, /Cannot set "value.some": .*an array/],
      [{ fixed: [2] }, /Cannot set "value.fixed"/],
    ]
  ) {
    const { record, fields } = recordForm();
    fields.port.text = "12x";
    const before = record.value;
    throws(() => record.value = { ...RECORD, ...wrong }, message);
    deepEqual([record.value, fields.port.text], [before, "12x"]);
  }
  throws(() => form({}).value = null, /Invalid "value": expected an object/);
});

Deno.test("setting a form drops a submission that waits for a check", async () => {
  const verdict = Promise.withResolvers();
  const record = form({ a: input({ validateAsync: () => verdict.promise }), b: input() });
  const submits = heard(record, "submit");
  record.submit();
  record.value = { b: "unseen" };
  verdict.resolve(true);
  for (let turn = 0; turn < 20; turn++) await null;
  deepEqual(submits, []);
  equal(record.submit(), true);
});

Deno.test("a form's keymap leaves Ctrl+S to the app", () => {
  const keymap = { submit: "f2", cancel: "f3" }, seen = [];
  const record = form({ a: input(), b: textArea() }, { keymap }), ui = app(record);
  for (const name of ["submit", "cancel"]) record.on(name, () => void seen.push(name));
  ui.bind({ keys: "ctrl+s", run: () => seen.push("save") });
  using terminal = start(ui);
  terminal.press("ctrl+s", "enter", "f2", "tab", "ctrl+s", "f3");
  deepEqual(seen, ["save", "submit", "save", "cancel"]);
  throws(() => form({}, { keymap: { save: "s" } }), /Unknown option "keymap.save"/);
});
