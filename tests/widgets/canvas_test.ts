import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { canvas, render } from "@mullion/term";
import { heard } from "../support/driver.ts";
import { forAll } from "../support/random.ts";
import { Pane } from "./pane.ts";

const stroke = fc.tuple(
  fc.integer({ min: -3, max: 6 }),
  fc.integer({ min: -1, max: 2 }),
  fc.string({ unit: fc.constantFrom("a", "b", "日", "本"), maxLength: 3 }),
);

Deno.test("a canvas has each character that is inside it, and that no later one touches", () =>
  forAll([fc.array(stroke, { maxLength: 8, size: "max" })], (strokes) => {
    const board = canvas({ width: 6, height: 2 });
    let marks = [];
    for (let [x, y, text] of strokes) {
      board.set(x, y, text);
      for (const letter of text) {
        const end = x + (letter > "z" ? 2 : 1);
        marks = marks.filter((mark) => mark.y !== y || mark.end <= x || mark.x >= end);
        if (x >= 0 && end <= 6 && y >= 0 && y < 2) marks.push({ x, y, end, letter });
        x = end;
      }
    }
    const grid = (cell) =>
      [-1, 0, 1, 2].map((y) => [-1, 0, 1, 2, 3, 4, 5, 6].map((x) => cell(x, y)));
    const expected = grid((x, y) => {
      const mark = marks.find((mark) => mark.y === y && mark.x <= x && x < mark.end);
      return !mark ? " " : mark.x === x ? mark.letter : "";
    });
    deepEqual(grid((x, y) => board.get(x, y)), expected);
    deepEqual(
      board.render({ width: 9 }).lines,
      expected.slice(1, 3).map((row) => row.slice(1, 7).join("")),
    );
  }, 150));

Deno.test("a canvas's size is that of its pane, or else of its last drawing", () => {
  const board = canvas(), size = () => [board.width, board.height];
  board.set(1, 0, "a\nbc");
  equal(render(board), " a\n bc");
  deepEqual(board.render({ width: Infinity }).width, 3);
  deepEqual(size(), [3, 2]);
  const points = heard(board, "point");
  using pane = new Pane(board, 9, 4);
  board.render({ width: 2, height: 1 });
  deepEqual(size(), [9, 4]);
  pane.mouse("press", 5, 3);
  deepEqual(points.map(({ x, y }) => [x, y]), [[5, 3]]);
  const cut = canvas({ width: 5, height: 4 }).render({ width: 3, height: 1 });
  deepEqual([cut.width, cut.lines.length, cut.hiddenLines], [3, 1, 3]);
});
