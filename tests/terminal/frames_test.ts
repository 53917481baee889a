// A frame that is written as a difference, against one that is drawn from nothing.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import * as m from "@mullion/term";
import { cellsOf } from "../../core/text.ts";
import { lineDifference } from "../../terminal/output/line_diff.ts";
import { start } from "../support/driver.ts";
import { forAll, styledText } from "../support/random.ts";

const COLUMNS = 36, ROWS = 6;
const cells = ({ emulator }, columns) =>
  Array.from({ length: columns * ROWS }, (_, n) => emulator.cell(n % columns, n / columns | 0));

const PARTS = [
  "up 12",
  " ms",
  "東京",
  "─",
  "é",
  "\x1b[32m",
  "\x1b[1;44m",
  "\x1b[m",
  "\x1b]8;;a:b\x07",
];
const line = fc.array(fc.constantFrom(...PARTS), { maxLength: 5 }).map((parts) => parts.join(""));

Deno.test("a line's difference runs from the first cell that differs to the last", () =>
  forAll([line, line, line, line], (head, one, other, tail) => {
    const [before, after] = [one, other].map((middle) => m.sanitize(`.${head}${middle}${tail}`));
    const [old, now] = [before, after].map(cellsOf), erases = old.length > now.length;
    const differing = [...now.keys()].filter((at) => old[at] !== now[at]);
    const change = lineDifference(before, after, 80);
    if (differing.length === 0 && !erases) return equal(change, undefined);
    const column = differing[0] ?? now.length;
    let end = erases ? now.length : differing.at(-1) + 1;
    while (now[end] === "") end++;
    deepEqual(change, {
      column,
      text: m.sliceColumns(after, column, end) + (erases ? "\x1b[K" : ""),
    });
  }, 400));

const THEMES = [{}, { charset: "ascii" }, { accent: "red", border: "double" }];
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ pane: fc.nat(2), text: styledText }) },
  fc.record({ columns: fc.integer({ min: 8, max: COLUMNS }) }),
  fc.record({ theme: fc.constantFrom(...THEMES) }),
);

function panes(texts) {
  const labels = texts.map((text, pane) => m.label(text, { overflow: pane ? "wrap" : "truncate" }));
  const items = labels.map((label) => ({ size: "1fr", content: m.container(label) }));
  return {
    labels,
    ui: m.app(m.rows([m.button("OK"), { size: "1fr", content: m.columns(items) }])),
  };
}

Deno.test("after any changes of text, size and theme, an app's screen is that of a new one", () =>
  forAll([fc.array(step, { maxLength: 8 })], async (steps) => {
    const texts = ["a", "b", "c"], { labels, ui } = panes(texts), undos = [];
    let width = COLUMNS;
    using terminal = start(ui, width, ROWS);
    try {
      for (const { pane, text, columns, theme } of steps) {
        if (theme) undos.push(m.setTheme(theme));
        else if (columns) terminal.resize(width = columns, ROWS);
        else labels[pane].text = texts[pane] = text;
        await null;
        using fresh = start(panes(texts).ui, width, ROWS);
        deepEqual(cells(terminal, width), cells(fresh, width));
      }
    } finally {
      for (const undo of undos.reverse()) undo();
    }
  }, 60));
