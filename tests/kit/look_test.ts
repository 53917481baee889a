// Scroll bars, borders, and the rows of a pane.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { render, stripAnsi, styled, themed } from "@mullion/term";
import { box, currentTheme, listModel, stackBlocks, textBlock } from "@mullion/term/kit";
import {
  Box,
  cursorBar,
  drawPanePage,
  gutterOf,
  ScrollBar,
  sliceWithMarks,
  thumbOf,
} from "../../kit/internal.ts";
import { key, mouse, onScreen } from "./frame.ts";

const plain = ({ lines }) => lines.map((line) => stripAnsi(line));
const extent = (first, shown, total) => ({ first, shown, total });
const inColor = (text) => render(text, { color: true });

Deno.test("a thumb is in proportion, and touches an end only when the view does", () => {
  for (
    const [view, track, expected] of [
      [undefined, 5, [0, 0]],
      [extent(0, 5, 5), 5, [0, 0]],
      [extent(0, 1, 9), 0, [0, 0]],
      [extent(0, 5, 10), 10, [0, 5]],
      [extent(0, 99, 100), 10, [0, 9]],
      [extent(1, 1, 100), 10, [1, 1]],
      [extent(98, 1, 100), 10, [8, 1]],
      [extent(99, 1, 100), 10, [9, 1]],
      [extent(1, 1, 100), 2, [0, 1]],
      [extent(98, 1, 100), 2, [1, 1]],
      [extent(0, 1, 9), 1, [0, 1]],
    ]
  ) deepEqual(thumbOf(view, track), expected, JSON.stringify([view, track]));
});

Deno.test("a scroll bar takes clicks on its track, and drags until the button is let go", () => {
  let share;
  const bar = new ScrollBar((to) => share = to), track = { x: 7, y: 1, length: 6 };
  const result = (event) => (share = undefined, bar.handle(event) && (share ?? "held"));
  equal(result(mouse("press", 7, 1)), false);
  const drawn = onScreen(() => bar.draw(extent(4, 4, 12), track, true));
  equal(plain(drawn).join(""), "││██││");
  for (
    const [event, expected] of [
      [key("a"), false],
      [mouse("press", 6, 1), false],
      [mouse("press", 7, 0), false],
      [mouse("press", 7, 7), false],
      [mouse("press", 7, 1, "right"), false],
      [mouse("drag", 7, 2), false],
      [mouse("release", 7, 2), false],
      [mouse("press", 7, 1), 0],
      [mouse("press", 7, 5), 0.75],
      [mouse("press", 7, 3), "held"],
      [mouse("drag", 0, 2), 0.25],
      [mouse("scrollUp", 7, 2), false],
      [mouse("drag", 0, 30), 1],
      [mouse("release", 0, 30), "held"],
      [mouse("drag", 7, 2), false],
      [mouse("press", 7, 4), "held"],
      [mouse("drag", 7, 3), 0.25],
      [mouse("press", 0, 0), false],
      [mouse("drag", 7, 2), false],
    ]
  ) equal(result(event), expected, JSON.stringify(event));
  for (const whole of [extent(0, 4, 4), extent(0, 4, Infinity)]) {
    equal(onScreen(() => bar.draw(whole, track, true)).width, 0);
    equal(result(mouse("press", 7, 6)), false);
  }
});

Deno.test("a border gives way to its content, and its padding before it", () => {
  for (
    const [width, height, border, inset, hasRoomForBareBar] of [
      [3, 9, "square", [0, 0], false],
      [4, 3, "square", [1, 1], false],
      [7, 9, "square", [1, 1], false],
      [8, undefined, "square", [2, 1], false],
      [5, 2, "square", [0, 0], true],
      [4, 2, "none", [0, 0], false],
      [9, 1, "none", [0, 0], false],
      [9, 9, "none", [0, 0], true],
    ]
  ) {
    const fitted = new Box({ border }, { width, height });
    deepEqual([Object.values(fitted.inset), fitted.hasRoomForBareBar], [inset, hasRoomForBareBar]);
  }
  deepEqual([Box.margin({}), Box.margin({}, false), Box.margin({ border: "none" })], [4, 2, 0]);
});

Deno.test("a border shows the focus in its charset, a subtitle, and a bar where there is none", () => {
  const paint = { focus: String, border: String, title: String };
  const content = { ...textBlock(["a", "b"], { width: 10 }), caret: { x: 1, y: 1 } };
  const draw = (options, state) => new Box(options, { width: 14 }).draw(content, paint, state);
  const vertical = extent(2, 2, 4), subtitle = { text: "s", align: "left" };
  deepEqual(draw({ border: "ascii" }, { focused: true, vertical }).lines, [
    "#============#",
    "| a          |",
    "| b          #",
    "#============#",
  ]);
  const titled = new Box({ title: "t" }, { width: 14 });
  equal(stripAnsi(titled.draw(content, { ...paint, title: () => "T" }, {}).lines[0]).at(6), "T");
  deepEqual(draw({}, {}).caret, { x: 3, y: 2 });
  equal(draw({}, { subtitle }).lines[3], "╰──── s ─────╯");
  equal(draw({}, { subtitle: { ...subtitle, align: "right" } }).lines[3], "╰────── s ───╯");
  equal(draw({}, { subtitle, status: "1" }).lines[3], "╰─── s  1 ───╯");
  const scrollBars = { vertical: new ScrollBar(() => {}) };
  deepEqual(plain(draw({ border: "none" }, { vertical, scrollBars, hasBareBar: true })), [
    "a         │",
    "b         █",
  ]);
  const focused = (options) => ({
    measure: () => ({ min: 4, max: 4 }),
    render: (space) => box(space, options).draw(textBlock(["ab"], { width: 2 }), { focused: true }),
  });
  const inAscii = (options) => render(themed(focused(options), { charset: "ascii" }), { width: 4 });
  deepEqual([inAscii({}), inAscii({ border: "square" })], ["#==#\n|ab|\n#==#", "┏━━┓\n┃ab┃\n┗━━┛"]);
});

Deno.test("a pane's rows have a gutter, and a scroll bar that gives way to the text", () => {
  const scrollBar = new ScrollBar(() => {}), row = (index) => ["one", "three"][index];
  const page = { count: 2, cursor: 0, focused: true, row, extent: extent(0, 2, 4), scrollBar };
  for (
    const [options, lines, cursorRow] of [
      [{ width: 7 }, ["→ one █", "  thr…│"], 0],
      [{ width: 5, cursor: 1, top: 2 }, ["  o…█", "→ t…│"], 3],
      [{ width: 4, cursor: -1 }, ["  o…", "  t…"], undefined],
      [{ width: 7, extent: undefined }, ["→ one  ", "  three"], 0],
      [{ width: Infinity, ascii: true }, ["→ one  #", "  three|"], 0],
    ]
  ) {
    const view = {}, block = onScreen(() => drawPanePage({ ...page, ...options }), view);
    deepEqual([plain(block), view.cursorRow], [lines, cursorRow]);
  }
  equal(gutterOf({ cursor: ">", restingCursor: "--->" }), 4);
});

Deno.test("the cursor's bar replaces a row's colours, and keeps a data bar whole", () => {
  const row = styled("a█", { fg: "red", bg: "green", dim: true, underline: true });
  const underlined = (text, style) => styled(text, { underline: true, ...style });
  for (
    const [own, expected] of [
      [{ bg: "blue", fg: "white" }, underlined("a█", { bg: "blue", fg: "white" })],
      [{ inverse: true }, underlined("a█", { inverse: true })],
      [(text) => styled(text, { bold: true }), underlined("a█", { bold: true })],
      [
        { inverse: true, fg: "blue" },
        underlined("a", { inverse: true, fg: "blue" }) + underlined("█", { bg: "blue" }),
      ],
    ]
  ) equal(inColor(cursorBar(row, true, own)), inColor(expected));
  const theme = currentTheme(), bar = (width) => theme.cursorBar("abc", width, false);
  deepEqual([2, 4, Infinity].map(bar), ["a…", "abc ", "abc"].map((text) => cursorBar(text, false)));
});

Deno.test("a slice of a line has an ellipsis on each side where text is cut off", () => {
  for (
    const [line, left, width, expected] of [
      ["abcd", 0, 4, "abcd"],
      ["abcde", 0, 4, "abc…"],
      ["abcde", 1, 4, "…cde"],
      ["abcdef", 1, 3, "…c…"],
      ["abcdef", 1, 2, "bc"],
      ["  ab    ", 1, 4, " ab "],
      [" abcd ", 1, 4, "…bc…"],
      ["ab", 0, 4, "ab  "],
    ]
  ) equal(stripAnsi(sliceWithMarks(line, left, width)), expected, line);
});

Deno.test("a list model draws a pane, whose scroll bar and rows take the mouse", () => {
  const list = listModel([..."abcdefg", "long label"]), events = [];
  for (const name of ["change", "submit"]) list.on(name, (item) => events.push(`${name} ${item}`));
  const draw = (options) =>
    plain(onScreen(() => list.draw({ width: 7, height: 3 }, { top: 1, ...options })));
  deepEqual(draw(), ["→ a   █", "  b   │", "  c   │"]);
  equal(list.handle(mouse("press", 6, 3)), true);
  deepEqual(draw(), ["→ f   │", "  g   │", "  lon…█"]);
  const clicks = [[2, 0], [2, 2], [2, 2]].map(([x, y]) => list.handle(mouse("press", x, y)));
  deepEqual([clicks, list.handle(mouse("scrollUp", 0, 0))], [[false, true, true], true]);
  deepEqual(events, ["change f", "change g", "submit g", "change f"]);
  equal(draw({ row: ({ label }, width) => `${width}${label}` })[1], "  4g  │");
  list.items = ["a", "b", "fives"];
  equal(draw()[2].slice(2), "fives");
  deepEqual(list.draw({ width: 7, height: 0 }).lines, []);
  deepEqual([list.drawFilter(4).lines, list.handle({ type: "resize" })], [[], false]);
  list.filter = "";
  equal(list.handle({ type: "paste", text: "iv" }), true);
  deepEqual(list.drawFilter(6), { width: 6, lines: ["/iv   "], caret: { x: 3, y: 0 } });
});

Deno.test("a stack has the caret of the first block that has one", () => {
  const lines = textBlock(["a", "b"], { width: 1 }), typed = { ...lines, caret: { x: 1, y: 1 } };
  deepEqual(stackBlocks([lines, typed, typed]).caret, { x: 1, y: 3 });
});
