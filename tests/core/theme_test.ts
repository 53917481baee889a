import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { ask, Driver, start } from "../support/driver.ts";
import { Emulator } from "../support/emulator.ts";
import { everyWidget } from "../support/widgets.ts";

const LONG = "a text that is long enough to be cut or wrapped";

/** Everything that the library draws, with ASCII in it, made before any theme is set. */
function everything() {
  const rows = Array.from({ length: 30 }, (_, n) => ({ n, text: LONG, more: LONG, on: true }));
  const root = m.TreeNode.from(1, (n) => n < 4 ? [2 * n, 2 * n + 1] : []);
  root.lastChild.fold();
  const done = m.spinner("done"), failed = m.spinner("failed"), sorted = m.tableView(rows);
  done.succeed();
  failed.fail();
  sorted.sort = { key: "n" };
  return [
    ...everyWidget(LONG, "c"),
    m.table(rows, { maxRows: 3, maxColumns: 2, footnotes: [{ column: "n", text: "note" }] }),
    m.DataTable.fromRows([{ a: null }]),
    m.tree({ a: [1, "s", true, null, new Date(0)], b: { c: LONG } }, { maxChildren: 4 }),
    m.tree(root),
    m.panel([LONG, m.rule("rule")], { title: LONG, height: 4, overflow: "truncate" }),
    m.hstack(["a", m.verticalRule(), "b"]),
    m.selectMenu(rows.map(() => LONG), { header: "Pick" }),
    m.selectMenu([LONG, LONG], { layout: "horizontal", variant: "buttons" }),
    m.multiSelectMenu([{ label: "a", checked: true }, "b"]),
    m.treeMenu(root, { multiple: true, checked: [root.children[0].lastChild] }),
    m.progressBar({ value: 33, variant: "line" }),
    m.input({ mask: true, value: "secret" }),
    m.toggleButton("down", { value: true }),
    done,
    failed,
    sorted,
  ];
}

/** Each as it prints and as it runs, and then a dialog and the help. */
function framesUnder(theme) {
  const frames = everything().flatMap((content) => {
    const ui = m.app(content, { theme });
    using terminal = start(ui, 30, 8);
    const first = terminal.styledFrame;
    terminal.press("space", "/", "t");
    const printed = [3, 30].map((width) =>
      m.render(content, { theme, width, height: 8, color: true })
    );
    return [first, terminal.styledFrame, ...printed];
  });
  const ui = m.app(m.listBox(["a"]));
  using terminal = start(ui, 40, 14, { theme });
  terminal.press("?");
  frames.push(terminal.styledFrame);
  ui.confirm("line\n".repeat(30));
  terminal.press("tab");
  match(frames.at(-1) + terminal.frame, /Keys[^]*more/);
  return [...frames, terminal.styledFrame];
}

const colorsIn = (frames) =>
  new Set(frames.flatMap((frame) => {
    const screen = new Emulator(40, 14).write(frame.replaceAll("\n", "\r\n"));
    return Array.from({ length: 40 * 14 }, (_, i) => screen.cell(i % 40, Math.floor(i / 40)))
      .flatMap(({ fg, bg }) => [fg, bg]);
  }));

Deno.test("under strange colours, no default colour is left anywhere", () => {
  const theme = { accent: 201, success: 202, warning: 203, error: 204 };
  const styles = { restingBar: { bg: 205 }, behindDialog: { fg: 205 } };
  deepEqual([...colorsIn(framesUnder({ ...theme, styles }))].sort(), [-1, 201, 202, 203, 204, 205]);
});

Deno.test("under the ASCII charset, all that the library draws is ASCII", () => {
  const frames = framesUnder({ charset: "ascii", border: "heavy" });
  deepEqual(frames.filter((frame) => /[^\0-\x7f]/.test(frame)), []);
});

Deno.test("the default colours have a contrast of 3:1 on black and on white", () => {
  // The resting bar brings its own ground, and what is behind a dialog is meant to be faint.
  const styles = { restingBar: {}, behindDialog: {} };
  const colors = [...colorsIn(framesUnder({ styles }))].filter((color) => color >= 0);
  equal(colors.length, 4);
  for (const color of colors) {
    ok(color >= 16 && color < 232, "a colour of the fixed cube");
    const [red, green, blue] = [36, 6, 1].map((step) => {
      const level = [0, 95, 135, 175, 215, 255][Math.floor((color - 16) / step) % 6] / 255;
      return level && ((level + 0.055) / 1.055) ** 2.4;
    });
    const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    ok(luminance / 0.05 >= 3 && 1.05 / luminance >= 3, `colour ${color}`);
  }
  ok([...colorsIn(framesUnder(m.themes.terminal))].every((color) => color < 16));
});

Deno.test("a theme merges over the enclosing one, and an element's own option wins", () => {
  const box = m.panel("x"), own = m.panel("x", { border: "double" }), corner = (text) => text[0];
  const undo = m.setTheme({ border: "square", glyphs: { cursor: "»", ellipsis: "\x1b[2J~" } });
  try {
    deepEqual([box, own, m.themed(box, { border: "heavy" })].map(String).map(corner), [
      "┌",
      "╔",
      "┏",
    ]);
    equal(m.render(m.themed(m.selectMenu([LONG]), { accent: "red" }), { width: 6 }), " » a ~");
    equal(corner(m.render(m.table([1]), { theme: { border: "ascii" } })), "+");
    match(m.table([1, 2, 3], { maxRows: 1 }).toMarkdown(), /⋮/);
    equal(m.truncate(LONG, 2), "a…");
  } finally {
    undo();
  }
  equal(corner(`${box}`), "╭");
  throws(() => m.setTheme({ accent: "orange" }), /"theme.accent": expected a number/);
  throws(
    () => m.render("", { theme: { styles: { header: {} } } }),
    /"theme.styles.header".*"title"/,
  );
});

Deno.test("setTheme redraws what is on the screen, and a combo box's list has its part's theme", async () => {
  const { terminal } = ask(m.pager(m.panel("x"), { border: "none" }));
  const undo = m.setTheme({ charset: "ascii" });
  await null;
  const shown = terminal.screen;
  undo();
  match(shown, /^\+---\+/);

  const inner = new Driver();
  m.run(m.themed(m.comboBox(["a"]), { border: "double" }), { terminal: inner });
  inner.press("enter");
  match(inner.screen, /╔/);
});

Deno.test("the cursor's row keeps its cells' colours, and is not inverted", () => {
  const { terminal } = ask(m.tableView([{ bar: m.styled("██", { fg: "red" }), n: 1 }]));
  deepEqual(terminal.emulator.cell(2, 2), { char: "█", fg: 1, bg: -1, styles: "Bold", url: "" });
});

Deno.test("a size that is asked for is refused past an area, and a long table is not", () => {
  const huge = { width: 1e5, height: 1e5 };
  for (
    const make of [
      () => m.panel("x", huge),
      () => m.panel("x", { padding: 1e5 }),
      () => m.panel("x", { width: "fill", height: "fill" }),
      () => m.spacer(1e5, 1e5),
      () => m.render(m.panel(m.panel("x", { height: 1e5 }), { width: 1e5 })),
      () => m.render(m.hstack([m.panel("x", { width: 9e4 }), m.spacer(1, 1e5)])),
      () => m.render(m.vstack([m.panel("x", { width: 9e4 }), m.spacer(1, 1e5)])),
      () => m.canvas(huge),
      () => m.canvas(),
      () => m.pager("x", huge),
      () => m.anchored(["x"]),
    ]
  ) {
    const space = make.toString().includes("padding") ? {} : huge;
    throws(() => m.render(make(), space), { name: "RangeError", message: /at most 50000000/ });
  }
  const tall = { measure: () => ({ min: 600, max: 600 }), render: () => ({ width: 600, lines }) };
  const lines = new Array(1e5).fill("x".repeat(600));
  equal(m.panel(tall).render({ width: Infinity }).lines.length, 1e5 + 2);
});
