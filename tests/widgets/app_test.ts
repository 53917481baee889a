import {
  deepStrictEqual as deepEqual,
  doesNotMatch,
  match,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import {
  app,
  button,
  canvas,
  columns,
  container,
  hstack,
  input,
  label,
  panel,
  rows,
  selectMenu,
} from "@mullion/term";
import { heard, KEY, start, wheel } from "../support/driver.ts";

const F2 = "\x1bOQ", F3 = "\x1bOR";
const focusedIn = (terminal) => terminal.screen.match(/›(\w+)‹/)?.[1];
function visit(terminal, ...keys) {
  return keys.map((key) => (terminal.send(key), focusedIn(terminal))).join("");
}

Deno.test("Tab goes through nested containers, an arrow by position, and a click to its widget", () => {
  const [a, b, c, d] = [..."abcd"].map((text) => button(text));
  const ui = app(columns([container(rows([a, b])), panel(rows([c, hstack([d])]))]), {
    mouse: true,
  });
  const events = [heard(a, "focus"), heard(a, "blur"), heard(a, "key")];
  using terminal = start(ui, 24, 5);
  equal(visit(terminal, "\t", "\t", "\t", "\t", KEY.back), "bcdad");
  deepEqual(events.map(({ length }) => length), [2, 2, 2]);
  equal(visit(terminal, KEY.left, KEY.up, KEY.up, KEY.right), "baac");
  terminal.clickOn("b");
  ok(b.focused);
  ui.focusOrder = [d, b];
  terminal.send("\t");
  ok(a.focused);
});

Deno.test("a key goes to the app's preview, the widget, its parents, and then the bindings", async () => {
  const seen = [], field = input(), done = button("ok"), box = container([field, done]);
  const ui = app(box, { bindings: [{ keys: ["x", "f5"], run: () => seen.push("binding") }] });
  ui.on("beforeKey", ({ key }) => seen.push("before") && key === "z");
  field.on("key", () => void seen.push("field"));
  box.on("key", () => void seen.push("parent"));
  using terminal = start(ui, 20, 5);
  terminal.press("f5");
  deepEqual(seen, ["before", "field", "parent", "binding"]);
  terminal.send("xzq?");
  equal(field.value, "xq?");
  terminal.send("\tq");
  equal(await terminal.result, undefined);
  equal(terminal.emulator.buffer.type, "normal");
});

Deno.test("a menu goes into a layout as it is, and the app ends with a value", async () => {
  const menu = selectMenu(["tea", "jam"]), ui = app(columns([menu, "side"]), { inline: true });
  menu.on("submit", (value) => ui.exit(value));
  using terminal = start(ui, 20, 9);
  terminal.send(`${KEY.down}\r`);
  equal(await terminal.result, "jam");
  deepEqual([terminal.screen, terminal.emulator.cursor.y], ["  teaside\n→ jam", 2]);
});

Deno.test("help lists the bindings in force", () => {
  const save = { keys: ["s", "ctrl+s"], description: "Save", run() {} };
  using terminal = start(app([button("ok"), input()], { bindings: [save], help: "Demo" }), 40, 20);
  terminal.send("?");
  match(terminal.screen, /Demo[^]*Enter, Space +Press[^]*s, Ctrl\+S +Save[^]*q, Esc +Quit/);
  doesNotMatch(terminal.screen, /window|Word left/);
  terminal.send("q\t\x1bOP");
  match(terminal.screen, /Word left[^]*┃ +Ctrl\+S +Save[^]*┃ +Esc +Quit/);
  terminal.send("qx\x1bOP");
  match(terminal.screen, /Alt\+Z +Undo/);
});

Deno.test("windows overlap, rise on focus, and F2 and F3 cycle through them", () => {
  const ui = app(["日本語日本語日本語", button("g")], { mouse: true });
  ui.openWindow(button("a"), { title: "A", left: 3, top: 0, width: 10 });
  const second = ui.openWindow(button("b"), { title: "B", left: 9, top: 2, width: 10 });
  ui.openWindow(button("n"), { right: 0, top: 0, focusable: false, border: "none" });
  using terminal = start(ui, 26, 5);
  terminal.shows(`
    日 ╭──── A ─╮ 本語   [ n ]
    [ g│ [ a ]  │
       ╰─────┏━━━━ B ━┓
             ┃ [›b‹]  ┃
             ┗━━━━━━━━┛
  `);
  equal(visit(terminal, "\t", F3), "ba");
  match(terminal.screen, /┗━━━━━━━━┛─ B ─╮/);
  terminal.send(F3);
  match(terminal.screen, /\[›g/);
  equal(visit(terminal, F2, F2), "ab");
  terminal.click(4, 0);
  equal(focusedIn(terminal), "a");
  terminal.send("\x1b[<0;17;3M\x1b[<32;21;2M\x1b[<0;21;2m");
  match(terminal.screen.split("\n")[1], /│┏━━━━ B ━┓/);
  second.close();
  terminal.send("x");
  equal(focusedIn(terminal), "a");
});

Deno.test("a window scrolls over larger content, both ways", () => {
  const board = canvas({ width: 30, height: 30 }), ui = app("", { mouse: true });
  board.set(29, 29, "X");
  const window = ui.openWindow(board, { width: 10, height: 5 });
  using terminal = start(ui, 10, 5);
  terminal.send(wheel(true, 3, 2) + KEY.right);
  deepEqual(window.scroll, { x: 2, y: 3 });
  terminal.send(`\x1b[F${KEY.right.repeat(20)}`);
  terminal.shows(`
    ┏━━━━━━━━┓
    ┃        ┃
    ┃        ┃
    ┃      X █
    ┗━━━━━━■━┛
  `);
});

Deno.test("dialogs are modal and awaitable, and give the focus back", async () => {
  const [a, b] = [button("a"), button("b")], presses = heard(a, "press"), calls = [];
  const ui = app([a, b], { mouse: true, bindings: [{ keys: "x", run: () => calls.push("x") }] });
  using terminal = start(ui, 34, 9);
  terminal.send("\t");
  const sure = ui.confirm("Sure?", { title: "Delete" });
  await null;
  terminal.shows(`
    [ a ]
    [ b ]
      ┏━━━━ Delete ━━━━━━━━━━━━━━━━┓
      ┃ Sure?                      ┃
      ┃                            ┃
      ┃             [›Yes‹] [ No ] ┃
      ┗━━━━━━━━━━━━━━━━━━━━━━━━━━━━┛
  `);
  terminal.click(2, 0);
  equal(visit(terminal, "xq", F2, "\t", "\t", KEY.right), "YesYesNoYesNo");
  terminal.send("\r");
  deepEqual([await sure, focusedIn(terminal), presses, calls], [false, "b", [], []]);

  const port = ui.prompt("Port?", { validate: "integer" });
  terminal.send("8x\r");
  match(terminal.screen, /Must be a whole number/);
  const note = ui.alert("Over it");
  terminal.press("escape");
  await note;
  terminal.send("\x7f0");
  terminal.clickOn("OK");
  equal(await port, 80);

  const choice = ui.choose("Which?", ["Keep", "Drop"], { value: "Drop" });
  terminal.send("\r");
  equal(await choice, "Drop");
  const open = ui.prompt("Name?");
  ui.exit();
  await terminal.result;
  deepEqual([await open, await ui.confirm("Late?")], [undefined, false]);
});

Deno.test("confirmQuit asks first", async () => {
  using terminal = start(app("text", { confirmQuit: true }), 34, 9);
  terminal.send("q");
  match(terminal.screen, /Quit\?/);
  terminal.send("n");
  equal(terminal.screen, "text");
  terminal.send("qy");
  equal(await terminal.result, undefined);
});

Deno.test("suspend hands the terminal over, and restores every mode", async () => {
  const ui = app("text", { mouse: true });
  using terminal = start(ui, 20, 3);
  const { emulator } = terminal;
  const modes = () => [
    emulator.buffer.type,
    emulator.xterm.modes.mouseTrackingMode,
    emulator.xterm.modes.bracketedPasteMode,
  ];
  const before = modes();
  deepEqual(await ui.suspend(modes), ["normal", "none", false]);
  await rejects(ui.suspend(() => Promise.reject(new Error("no editor"))), /no editor/);
  deepEqual([modes(), terminal.screen], [before, "text"]);
});

Deno.test("an idle app writes nothing and sets no timer; one digit takes under 64 bytes", async () => {
  const count = label("Count: 10", { style: { fg: "red", bold: true } }),
    { setTimeout, setInterval } = globalThis;
  let timers = 0;
  globalThis.setTimeout = globalThis.setInterval = () => ++timers;
  try {
    using terminal = start(
      app(container([input({ value: "x" }), button("b"), count]), { mouse: true }),
      200,
      60,
    );
    terminal.output = "";
    terminal.press("f9");
    count.setText("Count: 10");
    await null;
    deepEqual([terminal.output, timers], ["", 0]);
    count.setText("Count: 11");
    await null;
    match(terminal.screen, /Count: 11/);
    ok(terminal.output.length < 64, JSON.stringify(terminal.output));
  } finally {
    Object.assign(globalThis, { setTimeout, setInterval });
  }
});

Deno.test("a binding uses its key whatever it returns, unless its `when` declines", () => {
  let ready = false, flag = true, fallbacks = 0;
  const target = button("A");
  target.bind({ keys: "x", description: "Flip", when: () => ready, run: () => flag = !flag });
  using terminal = start(app(target, { bindings: [{ keys: "x", run: () => fallbacks++ }] }));
  terminal.send("x?");
  doesNotMatch(terminal.screen, /Flip/);
  terminal.press("escape");
  ready = true;
  terminal.send("x?");
  match(terminal.screen, /Flip/);
  deepEqual([flag, fallbacks], [false, 1]);
});

Deno.test("Escape closes a window by default, and a widget is never in two", async () => {
  const ui = app(label("ground")), inner = button("A");
  using terminal = start(ui);
  const window = ui.openWindow(inner), closings = heard(window, "close");
  ui.openWindow(button("B"));
  equal(ui.openWindow(inner), window);
  await terminal.nextWrite();
  ok(inner.focused);
  terminal.press("escape");
  equal(closings.length, 1);
  const kept = heard(ui.openWindow(inner, { closable: false }), "close");
  terminal.press("escape");
  equal(kept.length, 0);
});

Deno.test("a long message opens at its top, and scrolls above the buttons", async () => {
  const ui = app(label(""));
  using terminal = start(ui, 24, 7);
  const answer = ui.confirm(Array.from({ length: 30 }, (_, n) => `line ${n}`).join("\n"));
  await terminal.nextWrite();
  match(terminal.screen, /line 0\b[^]*Yes[^]*↑↓ more/);
  terminal.send(KEY.down.repeat(40));
  match(terminal.screen, /line 29[^]*Yes/);
  terminal.send("y");
  equal(await answer, true);
});

Deno.test("redraw shows a change in a renderable that cannot ask for a frame", async () => {
  let text = "a";
  const ui = app({
    measure: () => ({ min: 1, max: 1 }),
    render: () => ({ lines: [text], width: 1 }),
  });
  using terminal = start(ui);
  text = "b";
  ui.redraw();
  await terminal.nextWrite();
  equal(terminal.screen, "b");
});

Deno.test("a dialog's buttons stack where they would be cut short", async () => {
  const ui = app("x"), terminal = start(ui, 40, 12);
  const choice = ui.choose("It exists.", ["Replace this file", "Replace all files"]);
  await null;
  match(terminal.screen, /Replace this file.*\n.*Replace all files/);
  terminal.press("down", "enter");
  equal(await choice, "Replace all files");
});
