import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { app, button, gallery, input, listBox, render, rows, tabs } from "@mullion/term";
import { heard, start } from "../support/driver.ts";

const pagesOf = (...titles) => titles.map((title) => ({ title, content: `page ${title}` }));

Deno.test("tabs and a gallery turn by the same keys, stop at the ends, and tell only of the user", () => {
  for (const make of [tabs, gallery]) {
    const view = make(pagesOf("A", "B", "C")), changes = heard(view, "change");
    const ui = app(view), unused = heard(ui, "key");
    using terminal = start(ui, 20, 4);
    terminal.press("left", "right", "ctrl+pagedown", "right", "ctrl+pageup", "left");
    deepEqual([changes, unused.map(({ key }) => key)], [[1, 2, 1, 0], ["left", "right"]]);
    view.index = 2;
    terminal.press("x");
    match(terminal.screen, /page C/);
    deepEqual([view.index, changes.length], [2, 4]);
    for (const index of [3, -1, 0.5]) throws(() => view.index = index, /from 0 to 2/);
  }
});

Deno.test("a click on a title turns to it, and a narrow bar keeps the open one in view", () => {
  const view = tabs(pagesOf("One", "日本", "Three", "Four")), changes = heard(view, "change");
  using terminal = start(app(view, { mouse: true }), 15, 3);
  const barAfter = (x, y = 0) => (terminal.click(x, y), terminal.frame.split("\n")[0]);
  equal(barAfter(4), "[One] 日本 ›");
  equal(barAfter(5, 1), "[One] 日本 ›");
  equal(barAfter(14), "[One] 日本 ›");
  equal(barAfter(5), " One [日本]›");
  equal(barAfter(11), "‹ 日本 [Three]›");
  equal(barAfter(14), "‹ Three [Four]");
  equal(barAfter(0), " One [日本]›");
  deepEqual(changes, [1, 2, 3, 1]);
  const long = tabs(pagesOf("A", "Unending", "C"), { index: 1 });
  equal(render(long, { width: 10, theme: { charset: "ascii" } }).split("\n")[0], "<[Une...]>");
  equal(render(long, { width: 20, height: 1 }), "page Unending");
});

Deno.test("a page keeps its text, its cursor and its focus, and code does not steal the focus", () => {
  const [first, second] = [input(), input()], list = listBox(["a", "b"]), outside = button("Out");
  const view = tabs([
    { title: "Form", content: rows([first, second]) },
    { title: "List", content: list },
    { title: "Text", content: "words" },
  ]);
  using terminal = start(app([outside, view]), 30, 8);
  terminal.press("tab", "tab", "h", "ctrl+pagedown", "down", "right");
  ok(view.focused);
  terminal.press("left");
  deepEqual([list.focused, list.value], [true, "b"]);
  terminal.press("left", "i");
  deepEqual([first.value, second.value], ["", "hi"]);
  terminal.press("tab");
  view.index = 1;
  terminal.press("x");
  ok(outside.focused);
});

Deno.test("on a page that is too short, what has the focus is in view, and the footer stays", () => {
  const fields = [..."abcdef"].map((name) => input({ value: `field ${name}` }));
  using terminal = start(
    app(tabs([{ title: "T", content: rows(fields) }]), { footer: true }),
    20,
    4,
  );
  for (const { value } of fields) {
    ok(terminal.screen.includes(value), terminal.screen);
    match(terminal.screen, /\nF1 Help.*$/);
    terminal.press("tab");
  }
});

Deno.test("tabs take other keys, and refuse what is wrong", () => {
  const view = tabs(pagesOf("A", "B", "C"), { keymap: { next: ["]", "left"] } });
  using terminal = start(app(view), 20, 3);
  const after = (key) => (terminal.press(key), view.index);
  deepEqual(["right", "]", "left", "left", "ctrl+pageup"].map(after), [0, 1, 2, 2, 1]);
  equal(tabs(pagesOf("A"), { keymap: { next: [] } }).bindings.length, 1);
  for (const pages of [undefined, [], ["text"], [null]]) throws(() => tabs(pages), /"pages"/);
  throws(() => tabs([{ content: "" }]), /"title"/);
  throws(() => tabs([{ title: "" }]), /"content"/);
  throws(() => tabs(pagesOf("A"), { index: 1 }), /"index"/);
  throws(() => tabs(pagesOf("A"), { keymap: { next: 1 } }), /"next"/);
});
