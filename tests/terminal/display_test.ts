// Where the cursor is left, what is asked of the terminal, and when a frame may be drawn.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Display } from "../../terminal/output/display.ts";
import { Pacer } from "../../terminal/output/pacer.ts";
import { Screen } from "../../terminal/output/screen.ts";
import { Driver } from "../support/driver.ts";

function displayOn(columns, rows, inTmux = false) {
  const terminal = new Driver(columns, rows), askers = [];
  const display = new Display(terminal, (answered) => askers.push(answered) > 0, inTmux);
  const draw = (lines, more) => {
    terminal.output = "";
    display.draw({ lines, ...more });
    display.flush();
    return terminal.output;
  };
  const cursor = () => {
    const { cursorX, cursorY, baseY } = terminal.emulator.xterm.buffer.active;
    return [cursorX, cursorY, baseY];
  };
  return { terminal, display, askers, draw, cursor };
}

Deno.test("the cursor shows at a caret or below the frame, and is otherwise hidden", () => {
  const { draw, cursor } = displayOn(9, 5);
  for (
    const [more, switches, place] of [
      [{}, "l", [0, 1, 0]],
      [{ caret: { x: 1, y: 0 } }, "h", [1, 0, 0]],
      [{ parked: true }, "", [0, 2, 0]],
      [{}, "l", [0, 1, 0]],
      [{ parked: true }, "h", [0, 2, 0]],
    ]
  ) {
    const modes = draw(["ab", "cd"], more).match(/(?<=\?25)[hl]/g) ?? [];
    deepEqual([modes.join(""), cursor()], [switches, place]);
  }
  equal(draw(["ab", "cd"], { parked: true }), "");
});

Deno.test("a parked cursor has spare rows below it, as far as the window allows", () => {
  for (const [count, place] of [[1, [0, 1, 3]], [2, [0, 2, 3]], [3, [0, 3, 3]], [4, [0, 3, 3]]]) {
    const { terminal, draw, cursor } = displayOn(9, 4), more = { parked: true, spareRows: 2 };
    terminal.write("\r\n".repeat(3));
    draw(Array(count).fill("a"), more);
    deepEqual(cursor(), place);
    if (count < 4) terminal.write("echo");
    draw(Array(count).fill("b"), more);
    equal(terminal.emulator.history.replace("echo", "").trim(), "b\n".repeat(count).trim());
  }
});

Deno.test("in tmux, the rows below an inline frame are marked whenever its height changes", () => {
  const marks = (screen, count) =>
    screen.draw({ lines: Array(count).fill("a") }, { columns: 9, rows: 4 }).includes("\u3000");
  const inline = new Screen(false, true);
  deepEqual([1, 1, 2, 3].map((count) => marks(inline, count)), [true, false, true, false]);
  deepEqual([marks(new Screen(true, true), 1), marks(new Screen(false), 1)], [false, false]);
});

Deno.test("a frame that grows clears what lies below it, and an empty one clears its row", () => {
  const { terminal, draw } = displayOn(9, 5);
  draw(["a"]);
  terminal.write("\x1b7\r\nstray\r\nstray\x1b8");
  draw(["a", "b"]);
  equal(terminal.screen, "a\nb");
  draw([]);
  draw(["c"]);
  equal(terminal.screen, "c");
});

Deno.test("an inline frame's place is asked for only with the mouse on, and once for each shape", () => {
  for (
    const [modes, asked] of [[{}, 0], [{ mouse: true, fullscreen: true }, 0], [{ mouse: true }, 2]]
  ) {
    const { display, askers, draw } = displayOn(9, 5);
    display.setModes(modes);
    for (const lines of [["a"], ["b"], ["b", "c"]]) draw(lines);
    askers.at(-1)?.({ x: 0, y: 4 });
    deepEqual([askers.length, display.top], [asked, asked && 3]);
    display.restore(true);
    deepEqual([display.top, display.hasFrame, display.isHolding], [0, false, false]);
  }
});

Deno.test("what is left of a rewrapped caret's row is erased, once the terminal says that it is", () => {
  for (
    const [caret, columns, x, asked, erases] of [[7, 4, 1, 1, true], [7, 4, 3, 1, false], [
      3,
      4,
      0,
      0,
      false,
    ], [7, 12, 0, 0, false]]
  ) {
    const { terminal, display, askers, draw } = displayOn(9, 5);
    draw(["abcdefgh"], { caret: { x: caret, y: 0 } });
    terminal.resize(columns, 5);
    draw(["abc"]);
    terminal.output = "";
    askers[0]?.({ x, y: 0 });
    display.flush();
    deepEqual([askers.length, terminal.output.includes("\x1b[1A")], [asked, erases]);
  }
});

Deno.test("a write that makes way lands above the frame, or waits for a full screen to end", () => {
  const { terminal, display, draw } = displayOn(9, 3);
  const log = (text) => display.makeWay(() => terminal.write(`${text}\r\n`), `${text}\n`);
  deepEqual([log("one"), display.hasFrame], [false, false]);
  draw(["a", "b"]);
  deepEqual([log("two"), terminal.emulator.history], [true, "one\ntwo\na\nb"]);
  deepEqual([log("three"), terminal.emulator.history], [false, "one\ntwo\nthree\na"]);
  display.setModes({ fullscreen: true });
  draw(["full"]);
  deepEqual([display.isHolding, log("four"), terminal.screen], [true, true, "full"]);
  display.restore(false);
  equal(terminal.emulator.history, "one\ntwo\nthree\nfour");
});

Deno.test("news may overdraw the allowance for eight changes, and a frame waits for it to refill", () => {
  let time = 0;
  const pacer = new Pacer(() => time), source = {}, spend = (ms) => pacer.spend(() => time += ms);
  // A twentieth of a frame's own time comes back while it is drawn, up to the 50 ms of a burst.
  spend(60);
  for (let frame = 2; frame < 24; frame++) spend(20);
  equal(pacer.delay, 0);
  spend(40);
  equal(Math.round(pacer.delay), 256);
  time += 56;
  equal(Math.round(pacer.delay), 200);
  const allowed = Array.from({ length: 9 }, () => pacer.allows(source));
  deepEqual(allowed, [...Array(8).fill(true), false]);
  time += 50;
  equal(pacer.allows(source), false);
  time += 51;
  equal(pacer.allows(source), true);
});
