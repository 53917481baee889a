import { deepStrictEqual as deepEqual, throws } from "node:assert/strict";
import { app } from "@mullion/term";
import { box, scroller, textBlock, widget } from "@mullion/term/kit";
import { TestTerminal } from "@mullion/term/terminal/testing";

Deno.test("a box's scroll bars take clicks and drags through a scroller", () => {
  const first = { vertical: 0, horizontal: 0 };
  const bars = scroller((to, axis) => first[axis] = to);
  const view = widget({}, {
    handle: (event) => bars.handle(event),
    render(space) {
      const frame = box(space);
      return frame.draw(textBlock(Array(5).fill("0123456789"), frame.inner), {
        vertical: { first: first.vertical, shown: 5, total: 45 },
        horizontal: { first: first.horizontal, shown: 10, total: 100 },
        scroller: bars,
      });
    },
  });
  const ui = app(view, { mouse: true }), terminal = new TestTerminal({ columns: 14, rows: 7 });
  ui.run({ terminal });
  terminal.click(5, 3);
  deepEqual(first, { vertical: 0, horizontal: 0 });
  terminal.click(13, 5);
  deepEqual(first, { vertical: 40, horizontal: 0 });
  terminal.send("\x1b[<0;14;6M\x1b[<32;9;3M\x1b[<0;9;3m");
  terminal.click(11, 6);
  deepEqual(first, { vertical: 10, horizontal: 90 });
  ui.exit();
});

Deno.test("a scroller and its function are checked", () => {
  throws(() => scroller(3), /"scrollTo": expected a function/);
  const space = { width: 9 };
  throws(() => box(space).draw(textBlock([""], space), { scroller: {} }), /expected a scroller/);
});
