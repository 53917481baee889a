import {
  deepStrictEqual as deepEqual,
  doesNotMatch,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import {
  app,
  button,
  columns,
  container,
  form,
  input,
  listBox,
  stringWidth,
  styled,
  tabs,
  textArea,
} from "@mullion/term";
import { start } from "../support/driver.ts";
import { assertBlock } from "../support/emulator.ts";
import { runDeno } from "../support/process.ts";
import { forAll, hostileText } from "../support/random.ts";

const lastLine = (terminal) => terminal.frame.split("\n").at(-1);
const command = (keys, description, run = () => {}) => ({ keys, description, run });
async function until(terminal, holds) {
  while (!holds()) await terminal.nextWrite();
}

Deno.test("a dialog resolves with what its widget submits, and the app's keys rest", async () => {
  let runs = 0;
  const buttons = [button("A"), button("B")];
  const ui = app(buttons, { bindings: [command(["f5", "x"], "Run", () => runs++)] });
  using terminal = start(ui, 40, 10);
  terminal.press("tab");
  const fields = form({ name: input({ required: true }) }), filled = ui.dialog(fields);
  equal(fields.errors.name !== undefined, true);
  terminal.press("enter", "q", "?", "f5", "enter");
  deepEqual(await filled, { name: "q?" });
  const list = listBox(["a", "b"]), chosen = [ui.dialog(list), ui.dialog(list)];
  terminal.press("q", "x", "down", "enter");
  deepEqual(await Promise.all(chosen), ["b", "b"]);
  for (const content of [fields, list, "text", button("C")]) {
    const answer = ui.dialog(content, { title: "Title" });
    terminal.press("f5");
    match(terminal.screen, /Title/);
    terminal.press("escape");
    equal(await answer, undefined);
  }
  const cancelled = ui.dialog(form({}, { submitButton: false, cancelButton: true }));
  terminal.press("enter");
  equal(await cancelled, undefined);
  deepEqual([runs, buttons[1].focused, fields.value], [0, true, { name: "q?" }]);
  equal(list.events.isHeard("submit"), false);
  await rejects(ui.dialog(5), /Invalid "widget"/);
  await rejects(ui.dialog("", { top: 1 }), /Unknown option "top"/);
});

Deno.test("dialogs stack, and all are cancelled when the app exits", async () => {
  const ui = app(), terminal = start(ui, 40, 10), below = input();
  const first = ui.dialog(below);
  terminal.send("ab");
  const second = ui.dialog(input());
  terminal.send("cd\r");
  terminal.send("e");
  deepEqual([await second, below.value], ["cd", "abe"]);
  const third = ui.pick("?", [1]);
  ui.exit();
  await terminal.result;
  const late = input();
  deepEqual(await Promise.all([first, third, ui.dialog(late)]), [undefined, undefined, undefined]);
  equal(late.events.isHeard("submit"), false);
});

Deno.test("keys that come in one burst reach one dialog after another", async () => {
  const ask = async () => ui.exit([await ui.dialog(input()), await ui.pick("", ["a", "quiz"])]);
  const ui = app("", { bindings: [command("n", "New", ask)] });
  const terminal = start(ui, 40, 10);
  terminal.send("nq one\rqz\r");
  deepEqual(await terminal.result, ["q one", "quiz"]);
});

Deno.test("all that lies behind the top dialog is dim, until it closes", () => {
  const ui = app(`${styled("A", { bold: true })} B`, { footer: true });
  using terminal = start(ui, 40, 9);
  const looks = () =>
    ["A", "B", "LOWER", "UPPER"].map((text) => {
      const lines = terminal.screen.split("\n"), y = lines.findIndex((line) => line.includes(text));
      const cell = terminal.emulator.xterm.buffer.active.getLine(y)?.getCell(
        lines[y].indexOf(text),
      );
      return !cell ? "-" : (cell.isDim() ? "d" : "") + (cell.isBold() ? "b" : "") || "p";
    }).join("");
  ui.dialog("LOWER", { height: 8 });
  ui.dialog("UPPER");
  terminal.press("x");
  equal(looks(), "dddp");
  terminal.press("escape");
  equal(looks(), "ddp-");
  terminal.press("escape");
  equal(looks(), "bp--");
});

Deno.test("a window is on the screen wherever it was placed", () => {
  const placements = [
    { top: 30, left: 3, width: 20 },
    { top: 14 },
    { bottom: 30 },
    { top: 10, bottom: 10 },
    { left: 70 },
    { left: 37 },
    { right: 70 },
    { left: 30, right: 30 },
    { width: "5%", height: "5%" },
  ];
  for (const placement of placements) {
    const ui = app(button("main"));
    using terminal = start(ui, 200, 60);
    ui.openWindow(input({ value: "NAME" }), placement);
    terminal.resize(40, 16);
    match(terminal.screen, /┏[^]*NAME[^]*┛/, JSON.stringify(placement));
  }
  const ui = app();
  using terminal = start(ui, 20, 6);
  ui.openWindow("1\n2\n3\n4", { top: 3, left: 12, right: 0 });
  terminal.press("x");
  match(terminal.frame, /^\n\n\n {12}┏━{6}┓/);
});

Deno.test("the footer shows whole hints of what is in force, the app's own first", () => {
  let isOn = true;
  const field = input(), press = button("B");
  const bindings = [{ ...command(["r", "f5"], "Run"), when: () => isOn }, { keys: "u", run() {} }];
  const ui = app([press, field], { footer: true, bindings });
  using terminal = start(ui, 60, 8);
  match(lastLine(terminal), /^r Run {2}\? Help {2}q Quit {2}\w+ Press$/);
  const at = (columns) => (terminal.resize(columns, 8), lastLine(terminal));
  deepEqual([13, 12, 5, 4].map(at), ["r Run  ? Help", "r Run", "r Run", ""]);
  terminal.resize(30, 8);
  terminal.press("tab");
  equal(lastLine(terminal), "F5 Run  F1 Help  Esc Quit");
  isOn = false;
  press.bind({ keys: "?", run() {} });
  terminal.press("tab");
  match(lastLine(terminal), /^F1 Help {2}q Quit/);
  ui.dialog("text");
  terminal.press("x");
  equal(lastLine(terminal), "Esc Close");
  terminal.press("escape");
  terminal.resize(30, 1);
  doesNotMatch(terminal.frame, /Help/);
});

Deno.test("the footer needs no focus, follows the frame it is in, and stands under an inline app", () => {
  using inline = start(app("text", { footer: true, inline: true }), 30, 8);
  equal(inline.frame, "text\n? Help  q Quit");
  const view = container("1\n2\n3"),
    scrolls = { ...command("s", "Scroll"), when: () => view.focusable };
  const held = button("B");
  using terminal = start(app([held, view], { footer: true, bindings: [scrolls] }), 30, 9);
  doesNotMatch(lastLine(terminal), /Scroll/);
  terminal.resize(30, 5);
  match(lastLine(terminal), /^s Scroll/);
});

Deno.test("the picker finds letters in order, and gives back the very item", async () => {
  const ui = app("", { mouse: true }), files = [{ path: "readme" }, { path: "src/main.ts" }];
  using terminal = start(ui, 24, 6);
  const picked = ui.pick("Open", new Set(files), { label: ({ path }) => path, title: "T" });
  terminal.send("smt");
  deepEqual(terminal.frame.split("\n"), [
    "┏━━━━ T ━━━━━━━━━━━━━━━┓",
    "┃ Open                 ┃",
    "┃ /smt             1/2 ┃",
    "┃ → src/main.ts        ┃",
    "┃                      ┃",
    "┗━━━━━━━━━━━━━━━━━━━━━━┛",
  ]);
  deepEqual(terminal.caret, { x: 6, y: 2 });
  terminal.send("q\r");
  match(terminal.screen, /No matches/);
  terminal.press("backspace", "enter");
  equal(await picked, files[1]);
  const labelled = [{ label: "one" }, { label: "two" }], clicked = ui.pick("Which", labelled);
  terminal.press("up", "home");
  terminal.clickOn("two");
  terminal.clickOn("two");
  equal(await clicked, labelled[1]);
  const zero = ui.pick("", [0]);
  terminal.press("enter");
  equal(await zero, 0);
  const none = ui.pick("", []);
  terminal.press("enter", "x", "escape");
  equal(await none, undefined);
  await rejects(ui.pick("", "abc"), /Invalid "items"/);
});

Deno.test("the palette offers what is in force, and runs it at once with the focus back", () => {
  const log = [], press = button("B"), field = input();
  const ui = app([press, field], {
    palette: true,
    bindings: [
      command("s", "Save all", ({ key }) => log.push([key, press.focused])),
      command("e", "Edit", () => field.focus()),
      { ...command("h", "Hidden"), when: () => false },
    ],
  });
  using terminal = start(ui, 40, 12);
  terminal.press(":");
  match(terminal.screen, /→ Save all +s ┃[^]*Quit +q, Esc[^]*Press/);
  doesNotMatch(terminal.screen, /Hidden|Commands +:/);
  terminal.press("escape");
  terminal.send(":sal\r:edit\rq:");
  deepEqual([log, field.value], [[["s", true]], "q:"]);
  for (
    const [options, opens] of [[{}, false], [{ palette: true, keymap: { palette: "f4" } }, true]]
  ) {
    using other = start(app("", options), 40, 9);
    other.press(":");
    doesNotMatch(other.screen, /Commands/);
    other.press("f4");
    equal(/Commands/.test(other.screen), opens);
  }
});

Deno.test("toasts stack in the corner, take no focus, and go by time, click or call", async () => {
  const field = input(), ui = app(field, { mouse: true, theme: { charset: "ascii" } });
  using terminal = start(ui, 16, 7);
  const add = (text, kind) => ui.toast(text, { kind, duration: Infinity });
  add("old", "warn");
  const dismiss = add("ok", "success");
  add(button("no"), "error");
  terminal.press("tab", "x");
  deepEqual(terminal.frame.split("\n").slice(1), [
    "        +------+",
    "        | + ok |",
    "        +------+",
    "    +----------+",
    "    | x [ no ] |",
    "    +----------+",
  ]);
  dismiss();
  terminal.click(4, 4);
  terminal.press("y");
  match(terminal.frame, /\n\n\n\n.*\n {7}\| ! old \|\n/);
  equal(field.value, "xy");
  ui.toast("brief", { duration: 0 });
  terminal.press("z");
  match(terminal.frame, /i brief/);
  // A toast's own timer keeps no process alive.
  const awake = setInterval(() => {}, 1e6);
  await until(terminal, () => !terminal.screen.includes("brief"));
  clearInterval(awake);
  match(terminal.screen, /old/);
  for (const duration of [-1, NaN, 2 ** 31]) throws(() => ui.toast("", { duration }), /"duration"/);
  throws(() => ui.toast("", { kind: "warning" }), /"kind"/);
  throws(() => ui.toast(), /"content"/);
});

Deno.test("an inline app makes room for a toast, and leaves none behind", async () => {
  const ui = app("text", { inline: true }), terminal = start(ui, 20, 8);
  ui.toast("Saved");
  terminal.press("x");
  match(terminal.frame, /^text.*\n.*Saved.*\n.*╯$/);
  terminal.press("q");
  await terminal.result;
  ui.toast("Late");
  deepEqual([terminal.frame, ui.render({ width: 4 }).lines], ["text", ["text"]]);
});

Deno.test("a toast keeps no program alive", async () => {
  const input = `import { app } from ${JSON.stringify(import.meta.resolve("../../widgets/mod.ts"))};
    app().toast("x", { duration: 1e9 });`;
  equal((await runDeno(["-"], { input })).code, 0);
});

Deno.test("no text and no size bends the footer, a toast, the picker or the palette", () =>
  forAll([hostileText, fc.nat(30), fc.nat(8), fc.boolean()], (text, width, height, isPalette) => {
    const ui = app("", { footer: true, palette: true, bindings: [command("a", text)] });
    using terminal = start(ui, width + 2, height + 1);
    ui.toast(text);
    if (isPalette) terminal.press(":");
    else ui.pick(text, [text, "日本"], { title: text });
    terminal.paste(text);
    assertBlock(ui.render({ width, height }), { width, height });
    assertBlock(ui.render({ width: Infinity }), { width: Infinity });
    ok(terminal.frame.split("\n").every((line) => stringWidth(line) <= width + 2));
  }, 50));

Deno.test("with the ASCII charset, all of them are ASCII", () => {
  const ui = app(listBox(["a"]), { footer: true, palette: true, theme: { charset: "ascii" } });
  using terminal = start(ui, 120, 20);
  ui.toast("x");
  terminal.press(":");
  doesNotMatch(terminal.frame, /[^\n -~]/);
});

Deno.test("the footer puts a widget's added keys before all built-in ones but the app's", () => {
  const list = listBox(["a"]);
  list.bind(command("s", "Stage"));
  using terminal = start(app(columns([list, "b"], { resizable: true }), { footer: true }), 60, 3);
  match(lastLine(terminal), /^\? Help {2}q Quit {2}s Stage {2}Enter Choose/);
});

Deno.test("the footer has added keys in their order, and the keys that move last", () => {
  for (const charset of ["unicode", "ascii"]) {
    const list = listBox(["a", "b"]), ran = [];
    for (const [key, name] of [["s", "Old"], ["u", "Unstage"], ["d", "Drop"], ["s", "Stage"]]) {
      list.bind(command(key, name, () => ran.push(name)));
    }
    const pages = tabs([{ title: "A", content: list }, { title: "B", content: "" }]);
    const ui = app(columns([pages, "b"], { resizable: true }), {
      footer: true,
      theme: { charset },
    });
    using terminal = start(ui, 300, 4);
    const hints = lastLine(terminal).split("  ").map((hint) => hint.replace(/^\S+ /, ""));
    equal(
      hints.slice(2).join(),
      "Stage,Unstage,Drop,Choose,Filter,Divider left,Divider right,Next page," +
        "Up,Down,Page up,Page down,First,Last",
    );
    terminal.press("s");
    deepEqual(ran, ["Stage"]);
  }
});

Deno.test("in a form's text area, the footer does not say that Enter submits", () => {
  using terminal = start(app(form({ body: textArea() }), { footer: true }), 200, 12);
  match(lastLine(terminal), /Enter New line/);
  doesNotMatch(lastLine(terminal), /Enter Submit/);
});
