import { ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import * as m from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { assertBlock as assertEachLine } from "../support/emulator.ts";
import { forAll, hostileText } from "../support/random.ts";
import { everyWidget } from "../support/widgets.ts";

const sealed = new Set();

/** Most lines come again and again, and the emulator need see each only once. */
function assertBlock(block, space) {
  ok(block.lines.length <= (space.height ?? Infinity), `${block.lines.length} rows`);
  const isNew = (line) => sealed.size < sealed.add(`${block.width} ${line}`).size;
  assertEachLine({ width: block.width, lines: block.lines.filter(isNew) }, space);
}

Deno.test("every widget draws at every size from 0×0 to 5×5, and in a larger or endless space", () => {
  const sizes = [0, 1, 2, 3, 4, 5];
  for (const widget of [...everyWidget("ab 日本 👍🏽"), m.app(m.input())]) {
    for (const width of [...sizes, 9, 40, Infinity]) {
      for (const height of [...sizes, 12, undefined]) {
        assertBlock(widget.render({ width, height }), { width, height });
        assertBlock(widget.render({ width, height, fill: true }), { width, height });
      }
    }
    const { min, max } = widget.measure();
    ok(min <= max && max < Infinity);
  }
});

Deno.test("no text can bend a widget, or reach the terminal as a command", () =>
  forAll([hostileText, fc.nat(30), fc.nat(8)], (text, width, height) => {
    for (const widget of everyWidget(text)) {
      assertBlock(widget.render({ width, height }), { width, height });
    }
  }, 25));

const KEYS = [
  ..."tab tab tab tab shift+tab up down left right enter space escape backspace delete home end"
    .split(" "),
  ..."pageup pagedown f1 f2 f3 f4 ctrl+w ctrl+k ctrl+y ctrl+t ctrl+s alt+b / ? s n N a 1 日 \u0301"
    .split(" "),
];
const cell = [fc.nat(110), fc.nat(45)];
const action = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...KEYS).map((key) => (t) => t.press(key)) },
  {
    weight: 4,
    arbitrary: fc.tuple(...cell).map(([x, y]) => (t) =>
      t.click(x % t.size().columns, y % t.size().rows)
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom(0, 2, 32, 64, 65, 66, 69), ...cell).map(
      ([code, x, y]) => (t) => t.send(`\x1b[<${code};${x + 1};${y + 1}M`),
    ),
  },
  { weight: 1, arbitrary: hostileText.map((text) => (t) => t.paste(text)) },
  { weight: 1, arbitrary: fc.tuple(...cell).map(([x, y]) => (t) => t.resize(x + 2, y + 1)) },
);

Deno.test("random events: nothing throws, the frame fits, and the focus is never lost", () =>
  forAll([fc.noShrink(fc.array(action, { minLength: 150, maxLength: 150 }))], async (actions) => {
    const widgets = everyWidget("ab 日本");
    const thirds = [0, 1, 2].map((n) => m.container(widgets.filter((_, index) => index % 3 === n)));
    let host;
    const spy = {
      handle: () => false,
      measure: () => ({ min: 0, max: 0 }),
      render: () => ({ width: 0, lines: [] }),
      attach: (given) => void (host = given),
    };
    const ui = m.app([m.columns(thirds), spy], { mouse: true, keymap: { quit: [] } });
    ui.openWindow([m.input(), m.comboBox(["x", "y"])], { left: 5, top: 5 });
    ui.openWindow("long text ".repeat(50), { right: 0, width: 12, height: 6, closable: false });
    ui.bind({ keys: "f4", run: () => ui.prompt("Name?") });
    const terminal = new TestTerminal({ columns: 100, rows: 40 }), result = ui.run({ terminal });
    for (const act of actions) {
      act(terminal);
      const { columns, rows } = terminal.size(), lines = terminal.frame.split("\n");
      equal(lines.length, rows);
      ok(lines.every((line) => m.stringWidth(line) <= columns));
      ok(host.focusPath[0]?.focusable, terminal.frame);
    }
    const block = ui.render({ width: 50, height: 20 });
    equal(`${block.width}×${block.lines.length}`, "50×20");
    ui.exit("alive");
    equal(await result, "alive");
  }, 2));
