import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { app, columns, container, input, listBox, render, rows } from "@mullion/term";
import { start } from "../support/driver.ts";
import { forAll } from "../support/random.ts";
import { Tmux, tmuxTest } from "../support/tmux.ts";

/** Fills its room with a letter, and can have the focus. */
const pane = (letter) => ({
  focusable: true,
  grow: { width: true, height: true },
  handle: () => false,
  measure: () => ({ min: 0, max: 1 }),
  render: ({ width, height = 1 }) => ({ width, lines: Array(height).fill(letter.repeat(width)) }),
});
const panes = (items) => items.map((item, index) => ({ ...item, content: pane("abcd"[index]) }));
const across = (items, width) => render(columns(panes(items)), { width, height: 1 });
const lengthsIn = (text, count) => [..."abcd".slice(0, count)].map((c) => text.split(c).length - 1);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const mouse = (code, x, y, end = "M") => `\x1b[<${code};${x + 1};${y + 1}${end}`;
const drag = (from, to) => mouse(0, ...from) + mouse(32, ...to) + mouse(0, ...to, "m");
const show = (layout, width, height) => start(app(layout, { mouse: true }), width, height);
const top = (terminal) => terminal.frame.split("\n")[0].trimEnd();

Deno.test("min and max bound every kind of size", () => {
  for (
    const [items, width, expected] of [
      [[{ max: 2 }, {}], 8, "aabbbbbb"],
      [[{ min: 6 }, {}], 8, "aaaaaabb"],
      [[{ max: 1 }, { min: 4 }, {}], 11, "abbbbbccccc"],
      [[{ max: 3 }, { min: 8 }, {}], 12, "aabbbbbbbbcc"],
      [[{ max: 2 }, { max: 3 }], 8, "aabbb"],
      [[{ size: "50%", max: 2 }, { size: "10%", min: 3 }, {}], 10, "aabbbccccc"],
      [[{ size: "fit", min: 3 }, {}], 5, "aaabb"],
      [[{ size: 7 }, { min: 4 }], 8, "aaaabbbb"],
      [[{ min: 9 }, { min: 2 }, {}], 6, "aaaabb"],
    ]
  ) equal(across(items, width), expected, JSON.stringify(items));
  equal(render(rows([{ content: "a", min: 2 }, { content: "b", max: 0 }, "c"])), "a\n\nc");
  deepEqual(columns([{ content: "a", min: 4 }, { content: "bb bb", max: 3 }]).measure(), {
    min: 6,
    max: 7,
  });
  const long = { content: "x".repeat(20), size: "fit" };
  match(render(columns([long, { content: pane("b"), min: 8 }]), { width: 10 }), /^xxb{8}/);
  throws(() => rows([{ content: "a", min: 3, max: 2 }]), /Invalid "min": expected at most "max"/);
  throws(() => rows([{ content: "a", max: -1 }]), /Invalid "items\[0\].max"/);
});

const item = fc.record({
  size: fc.constantFrom(3, 10, "20%", "45%", "1fr", "2fr", "fit"),
  min: fc.integer({ min: 1, max: 6 }),
  extra: fc.constantFrom(0, 3, 9, 1000),
}).map(({ size, min, extra }) => ({ size, min, max: min + extra }));
const someItems = fc.array(item, { minLength: 2, maxLength: 4 });

Deno.test("bounds hold where there is room, and shares leave no cell that they could take", () =>
  forAll([someItems, fc.nat(70)], (items, width) => {
    const lengths = lengthsIn(across(items, width), items.length);
    if (sum(items.map(({ min }) => min)) > width) return equal(sum(lengths), width);
    items.forEach(({ size, min, max }, index) => {
      ok(lengths[index] >= min && lengths[index] <= max);
      if (/fr/.test(size) && sum(lengths) < width) equal(lengths[index], max);
    });
  }, 500));

Deno.test("a drag moves one divider as far as its two panes allow, and a resize loses nothing", () =>
  forAll(
    [someItems, fc.boolean(), fc.array(fc.tuple(fc.nat(2), fc.nat(39)), { maxLength: 6 })],
    (items, isRows, drags) => {
      const turn = (along, aside) => isRows ? [aside, along] : [along, aside];
      using terminal = show(
        (isRows ? rows : columns)(panes(items), { resizable: true }),
        ...turn(40, 1),
      );
      const seen = () => lengthsIn(terminal.frame, items.length), model = seen();
      for (const [pick, to] of drags) {
        const i = pick % (items.length - 1), at = sum(model.slice(0, i + 1)) + i;
        terminal.send(drag(turn(at, 0), turn(to, 0)));
        const step = Math.sign(to - at),
          fits = (k, by) => model[k] + by >= items[k].min && model[k] + by <= items[k].max;
        for (let x = at; x !== to && fits(i, step) && fits(i + 1, -step); x += step) {
          model[i] += step;
          model[i + 1] -= step;
        }
        deepEqual(seen(), model);
      }
      terminal.resize(...turn(items.length, 1));
      deepEqual(seen(), items.map(() => 1));
      terminal.resize(...turn(40, 1));
      deepEqual(seen(), model);
    },
    100,
  ));

Deno.test("a dragged pane keeps its unit when the window changes", () => {
  for (
    const [size, after, wide] of [[2, 4, 4], ["20%", "40%", 8], ["1fr", "0.8fr", 8], ["fit", 4, 4]]
  ) {
    const items = panes([{ size }, {}]), layout = columns(items, { resizable: true });
    using terminal = show(layout, 11, 1);
    terminal.send(drag([top(terminal).indexOf("│"), 0], [4, 0]));
    equal(top(terminal), "aaaa│bbbbbb");
    equal(layout.sizeOf(items[0].content), after);
    terminal.resize(21, 1);
    equal(top(terminal).indexOf("│"), wide);
  }
});

Deno.test("only a left press on a divider starts a drag, and a release ends it", () => {
  using terminal = show(columns(panes([{}, {}]), { resizable: true, gap: 3 }), 11, 1);
  terminal.send(drag([3, 0], [1, 0]) + drag([7, 0], [1, 0]) + mouse(2, 5, 0) + mouse(34, 1, 0));
  equal(top(terminal), "aaaa │ bbbb");
  terminal.send(drag([6, 0], [4, 0]) + mouse(32, 9, 0));
  equal(top(terminal), "aa │ bbbbbb");
});

Deno.test("with no gap, a pane's own border is the divider", () => {
  using terminal = show(
    columns([container("x"), container("y")], { resizable: true, gap: 0 }),
    16,
    3,
  );
  terminal.send(drag([8, 1], [10, 1]));
  match(top(terminal), /^.{9}[╮┓][╭┏].{5}$/);
});

Deno.test("keys move the divider by the focus, from a text field too, and the help lists them", () => {
  const field = input({ value: "one two" }), [a, b] = [pane("a"), pane("b")];
  const inner = rows([a, b], { resizable: true, keymap: { down: "f2", left: "f3" } });
  const outer = columns([{ content: field, size: 20 }, { content: inner, size: 10 }, pane("c")], {
    resizable: true,
  });
  using terminal = show(outer, 60, 21);
  const sizes = () => [
    outer.sizeOf(field),
    outer.sizeOf(inner),
    lengthsIn(terminal.frame.replace(/(.)\1+/g, "$1"), 1)[0],
  ];
  terminal.press("ctrl+left", "alt+left", "alt+shift+right", "alt+shift+right", "alt+shift+left");
  deepEqual(sizes(), [21, 9, 10]);
  terminal.press("tab", "alt+shift+right", "f2", "f2", "alt+shift+down", "alt+shift+up");
  deepEqual(sizes(), [21, 10, 11]);
  terminal.press("f1");
  match(terminal.frame, /F2 +Divider down[^]*Alt\+Shift\+← +Divider left/);
});

Deno.test("keys pass over a divider that cannot move, and reach panes of plain text", () => {
  using terminal = show(columns(panes([{}, {}, { min: 2, max: 2 }]), { resizable: true }), 10, 1);
  terminal.press("tab", "alt+shift+left");
  equal(top(terminal), "aa│bbbb│cc");
  using plain = show(columns(["word", { content: "b", size: "1fr" }], { resizable: true }), 10, 1);
  plain.press("alt+shift+right");
  equal(top(plain), "word │b");
});

Deno.test("a hidden pane keeps its state, and gives up its gap and the focus", () => {
  for (const resizable of [false, true]) {
    const list = listBox(["one", "two"]), other = input();
    const layout = columns([{ content: list, min: 8 }, other], { gap: 1, resizable });
    using terminal = show(layout, 30, 3);
    terminal.press("down");
    const before = terminal.frame;
    layout.resize(list, 0);
    terminal.press("tab", "x");
    deepEqual([top(terminal).slice(0, 2), list.focused, layout.sizeOf(list)], ["[x", false, 0]);
    layout.resize(list, "1fr");
    terminal.press("backspace", "tab");
    equal(terminal.frame, before);
  }
});

Deno.test("an item that starts at size 0 gets no focus, and resize checks its arguments", () => {
  const [a, b] = [input(), input()], layout = rows([{ content: a, size: 0 }, b]);
  using terminal = show(layout, 10, 2);
  terminal.press("x");
  deepEqual([a.value, b.value], ["", "x"]);
  const ascii = { width: 3, theme: { charset: "ascii" } };
  equal(
    render(rows([{ content: "a", size: 0 }, "b", "c"], { resizable: true }), ascii),
    "b\n---\nc",
  );
  throws(() => layout.resize("other", 3), /Invalid "content": .*received "other"/);
  throws(() => layout.resize(a, -1), /Invalid "size"/);
});

tmuxTest("a divider follows a drag and a key in tmux", () => {
  using tmux = new Tmux(`
    import { app, columns, listBox } from "@mullion/term";
    const panes = [{ content: listBox(["left"]), size: 10, max: 25 }, listBox(["right"])];
    await app(columns(panes, { resizable: true }), { mouse: true }).run();
  `);
  const at = (column) => tmux.until(new RegExp(`^.{${column}}│.*right`, "m"));
  at(10);
  tmux.run("send-keys", "-l", mouse(0, 10, 3) + mouse(32, 18, 4));
  at(18);
  tmux.run("send-keys", "-l", mouse(32, 35, 4) + mouse(0, 35, 4, "m"));
  at(25);
  tmux.run("send-keys", "M-S-Left");
  at(24);
});
