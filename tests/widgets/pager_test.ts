// A pager's scrolling, its search and its appended text.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { pager, render } from "@mullion/term";
import { forAll } from "../support/random.ts";
import { numbered, Pane } from "./pane.ts";

const text = (count) => numbered(count).join("\n");

Deno.test("keys scroll as over a list of the rows, and a search goes round its matches", () =>
  forAll([
    fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 6 }),
    fc.array(fc.constantFrom("up", "down", "pageup", "space", "home", "end"), { maxLength: 8 }),
    fc.array(fc.constantFrom("n", "N"), { maxLength: 6 }),
  ], (lengths, moves, jumps) => {
    let serial = 0;
    const word = () => `${serial % 3 === 1 ? "hit" : "row"}${serial++}`;
    const lines = lengths.map((length) => Array.from({ length }, word)), rows = lines.flat();
    const view = pager(lines.map((words) => words.join(" ")).join("\n"), { border: "none" });
    using pane = new Pane(view, 8, 3);
    const shown = () => pane.frame.match(/(hit|row)\d+/g);
    let top = 0;
    for (const key of moves) {
      const step = { up: -1, down: 1, pageup: -3, space: 3, home: -99, end: 99 }[key];
      top = Math.max(0, Math.min(top + step, rows.length - 3));
      pane.press(key);
      deepEqual(shown(), rows.slice(top, top + 3));
    }
    const hits = rows.filter((row) => row.startsWith("hit"));
    if (hits.length === 0) return;
    let at = Math.max(0, hits.findIndex((hit) => rows.indexOf(hit) >= top));
    pane.resize(8, 2);
    pane.send("/hit\r");
    for (const key of [...jumps, "n"]) {
      deepEqual(shown(), [hits[at]]);
      pane.press(key);
      at = (at + (key === "n" ? 1 : -1) + hits.length) % hits.length;
    }
  }, 50));

Deno.test("Left and Right go eight columns, as far as the widest row, and then are left alone", () => {
  const view = pager("0123456789abcdefghijklmnop", { overflow: "scroll", border: "none" });
  using pane = new Pane(view, 11, 2);
  const steps = "left right right right left n".split(" ").map((key) => pane.keys(key).lines[0]);
  deepEqual(steps, [
    "012345678…",
    "…9abcdefg…",
    "…hijklmnop",
    "…hijklmnop",
    "…9abcdefg…",
    "…9abcdefg…",
  ]);
  deepEqual(pane.unused, ["left", "right", "n"]);
});

Deno.test("a search scrolls sideways only for a match that is cut, and then centres it", () => {
  const after = (line, keys) => {
    using pane = new Pane(pager(line, { overflow: "scroll", border: "none" }), 11, 2);
    pane.send(keys);
    return pane.lines[0];
  };
  const right = "\x1b[C", line = "0123456789abcdefghijklmnop";
  equal(after("0123456789", "/9"), "0123456789");
  equal(after(line, "/8"), "012345678…");
  equal(after(line, "/9"), "…6789abcd…");
  equal(after(line, `${right}/9`), "…9abcdefg…");
  equal(after(line, `${right}/g`), "…9abcdefg…");
  equal(after(line, `${right}/8`), "012345678…");
  const thrice = "x1.......x2.........x3..........";
  deepEqual(["", "n", "nN", "N"].map((keys) => after(thrice, `/x\r${keys}`).match(/x\d/)[0]), [
    "x1",
    "x3",
    "x1",
    "x3",
  ]);
});

Deno.test("the scroll bar goes to any row, and at its end the pager follows again", async () => {
  const view = pager(text(24), { follow: true });
  using pane = new Pane(view, 30, 7);
  const follows = async () => (await pane.after(() => view.append("\nnew"))).includes("new");
  equal(view.line, 19);
  pane.mouse("press", 29, 5);
  pane.mouse("drag", 29, 3);
  equal(view.line, 9);
  pane.mouse("drag", 29, 1);
  deepEqual([view.line, await follows()], [0, false]);
  pane.keys("down");
  deepEqual([view.line, await follows()], [1, false]);
  pane.mouse("drag", 29, 5);
  await follows();
  match(pane.status, /23:27 of 27/);
  view.setText(text(9));
  match(await pane.after(() => {}), /5:9 of 9/);
});

Deno.test("appended text shows as it would on a terminal, however it is cut up", () => {
  const cases = [
    [["a", "b\nc"], "ab\nc"],
    [["a\r", "\nb"], "a\nb"],
    [["abc\r", "", "x"], "xbc"],
    [["abc", "\rx", "y\nz"], "xyc\nz"],
    [["a\n", "bcd\r", "x\r\n", "e"], "a\nxcd\ne"],
    [["", "\x1b[31ma\n", "b"], "a\nb"],
  ];
  for (const [[first, ...rest], expected] of cases) {
    const view = pager(first, { border: "none" });
    for (const piece of rest) {
      render(view);
      view.append(piece);
    }
    deepEqual([render(view), view.text], [expected, first + rest.join("")]);
    if (rest[0].includes("\x1b")) match(view.render({ width: 9 }).lines[1], /\[31mb/);
  }
});

Deno.test("line numbers widen with the text, and give way where they would take half", () => {
  const view = pager(text(9), { lineNumbers: true, border: "none" });
  const first = (width) => render(view, { width }).split("\n")[0];
  equal(first(20), "1 line 0");
  view.append("\nten");
  deepEqual([20, 7, 6].map(first), [" 1 line 0", " 1 line", "line 0"]);
});

Deno.test("the status counts a part of one long line, and 'Not found' follows the text", async () => {
  const view = pager("word ".repeat(50).trim());
  using pane = new Pane(view, 30, 4);
  match(pane.status, /1:1 of 1 \(20%\)/);
  match(pane.keys("end").status, /\(100%\)/);
  const lacks = async (change) => (await pane.after(change)).includes("Not found");
  equal(await lacks(() => view.search = "ab"), true);
  equal(await lacks(() => view.append("\na")), true);
  equal(await lacks(() => view.append("b")), false);
  equal(await lacks(() => view.append("\rxx")), true);
  equal(await lacks(() => view.search = undefined), false);
});

Deno.test("a search is typed after /, kept by Enter, dropped when empty, and starts from the view", () => {
  const view = pager(text(30));
  using pane = new Pane(view, 30, 5);
  const state = (keys) => (pane.keys(keys), [view.search, pane.caret !== undefined, view.line]);
  deepEqual(state("/"), ["", true, 0]);
  deepEqual(state("enter"), [undefined, false, 0]);
  deepEqual(state("pagedown / 2"), ["2", true, 12]);
  deepEqual(state("1 backspace"), ["2", true, 12]);
  deepEqual(state("enter x"), ["2", false, 12]);
  deepEqual(state("escape"), [undefined, false, 12]);
  deepEqual(state("/ escape y"), [undefined, false, 12]);
  deepEqual(pane.unused, ["x", "y"]);
  view.search = "1";
  equal(view.line, 12);
});

Deno.test("a search that is set before the pager shows finds its row at the real width", () => {
  const view = pager(`${"word ".repeat(40)}needle${" word".repeat(40)}`);
  view.search = "needle";
  using pane = new Pane(view, 20, 5);
  match(pane.lines[1], /needle/);
  match(pane.keys("up").lines[2], /needle/);
});
