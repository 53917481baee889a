// Events of one's own, radio buttons apart, and the details that a change could break unnoticed.
import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { formatCsv } from "@mullion/term/data/csv";
import { ask, Driver, heard, start } from "../support/driver.ts";
import { assertPicture } from "../support/picture.ts";

const component = (members) => ({
  focusable: true,
  measure: () => ({ min: 1, max: 1 }),
  render: () => ({ width: 1, lines: ["c"] }),
  handle: () => false,
  ...members,
});

Deno.test("a widget of one's own declares, emits and forwards events", () => {
  const { on, emit, forward } = m.emitter("save", "press"), inner = m.button("OK"), seen = [];
  on("save", (detail) => seen.push(detail));
  const stop = forward(inner, "press", "save");
  inner.press();
  stop();
  inner.press();
  emit("save", 7);
  deepEqual(seen, [undefined, 7]);
  throws(() => emit("svae"), /"event": expected one of "save", "press"/);
});

Deno.test("afterKey comes once a key has had its effect, used or not", () => {
  const field = m.input(), ui = m.app(field), seen = [];
  ui.on("afterKey", ({ key }) => seen.push(`${key} ${field.value}`));
  using terminal = start(ui);
  terminal.press("a", "f9");
  deepEqual(seen, ["a a", "f9 a"]);
});

Deno.test("radio buttons that stand apart share their group's value", async () => {
  const group = m.radioGroup(["tea", "jam"]), changes = heard(group, "change");
  using terminal = start(m.app([group.button("tea"), "between", group.button("jam")]));
  terminal.press("tab", "space");
  terminal.shows(`
    ( ) tea
    between
    (•) jam ‹
  `);
  group.value = "tea";
  await null;
  deepEqual([changes, terminal.screen[1]], [["jam"], "•"]);
});

Deno.test("a gallery takes a size, and a window's background shows behind its content", () => {
  assertPicture(
    m.gallery(["a"], { width: 13, height: 4 }),
    `
    ╭─── 1/1 ───╮
    │ a         │
    │           │
    ╰───────────╯
  `,
    { width: 40, height: 9 },
  );
  const ui = m.app();
  ui.openWindow("x", { left: 0, top: 0, width: 9, height: 4, styles: { text: { bg: "blue" } } });
  using terminal = start(ui);
  deepEqual([[1, 1], [2, 1], [5, 2], [9, 1]].map(([x, y]) => terminal.emulator.cell(x, y).bg), [
    4,
    4,
    4,
    -1,
  ]);
});

Deno.test("focusOrder orders the windows for F2", () => {
  const [a, b, c] = [m.input(), m.input(), m.input()], ui = m.app();
  const windows = [a, b, c].map((field) => ui.openWindow(field));
  ui.focusOrder = [c, windows[1], a];
  using terminal = start(ui);
  const trail = ["f2", "f2", "f3"].map((
    key,
  ) => (terminal.press(key), [a, b, c].findIndex((one) => one.focused)));
  deepEqual(trail, [1, 0, 1]);
});

Deno.test("a thin bar, the elapsed time, and a menu's inactive style", () => {
  let time = 0;
  const bar = m.progressBar({ variant: "line", show: ["elapsed"], width: 15, now: () => time });
  [time, bar.value] = [65_000, 45];
  equal(`${bar}`, "━━━━╸───── 1:05");
  [bar.value, time] = [100, 99_000];
  match(`${bar}`, /1:05$/);
  const { terminal } = ask(m.selectMenu(["a", "b"], { styles: { inactive: { fg: "red" } } }));
  deepEqual([0, 1].map((y) => terminal.emulator.cell(3, y).fg), [32, 1]);
});

Deno.test("a component is detached when it leaves the frame, and when its run ends", async () => {
  const log = [],
    make = (name) => component({ attach: () => () => log.push(name) }),
    ui = m.app(make("first"));
  const terminal = start(ui);
  ui.setContent(make("second"));
  await null;
  deepEqual(log, ["first"]);
  ui.exit();
  await terminal.result;
  deepEqual(log, ["first", "second"]);
});

Deno.test("an error that is thrown after finish is still the caller's", async () => {
  let host;
  const terminal = new Driver(), handle = () => (host.finish(1), JSON.parse("{"));
  const result = m.run(component({ attach: (given) => void (host = given), handle }), { terminal });
  terminal.press("x");
  await rejects(result, SyntaxError);
});

Deno.test("a click that was left over reaches no later run", () => {
  const { terminal } = ask(m.selectMenu(["a"]));
  terminal.send("\r\x1b[<0;4;2M");
  const next = m.selectMenu(["x", "y"]);
  next.request({ terminal });
  equal(next.value, "x");
});

Deno.test("a display that was aborted ignores an update, and keeps the one before", () => {
  const terminal = new Driver(), controller = new AbortController();
  const display = m.live("1", { terminal, signal: controller.signal });
  display.update("2");
  controller.abort();
  display.update("3");
  terminal.write("after");
  equal(terminal.screen, "2\nafter");
});

Deno.test("a menu's hint is cleaned", () => {
  equal(
    m.render(m.selectMenu([{ label: "a", hint: "b\x1b[2J\nc" }]), { color: true }).match(/b.*c/)[0],
    "b\\nc",
  );
});

Deno.test("Ctrl+T swaps nothing across a line break", () => {
  const area = m.textArea({ value: "ab\nc" }), { terminal } = ask(area);
  terminal.press("ctrl+t", "home", "ctrl+t", "left", "ctrl+t");
  equal(area.value, "ba\nc");
});

Deno.test("a combo box closes its list when it loses the focus", async () => {
  const other = m.input();
  using terminal = start(m.app([m.comboBox(["one", "two"]), other]));
  terminal.press("enter");
  match(terminal.screen, /two/);
  other.focus();
  await null;
  equal(terminal.screen.includes("two"), false);
});

Deno.test("a split's gap gives way before an item, and a vstack's counts in its height", () => {
  deepEqual([3, 7].map((width) => m.render(m.columns([..."abc"], { gap: 2 }), { width })), [
    "abc",
    "a  b  c",
  ]);
  const stack = m.vstack(["a", m.panel("b", { height: "fill" })], { gap: 2 });
  equal(m.render(stack, { height: 6 }), "a\n\n\n╭───╮\n│ b │\n╰───╯");
});

Deno.test("NaN joins nothing, and a formula behind a space is escaped", () => {
  const side = m.DataTable.fromColumns({ key: [NaN, 1] });
  deepEqual(side.join(side, { on: "key" }).toColumns(), { key: [1] });
  match(formatCsv([{ a: " =1+1" }]), /' =1\+1/);
});
