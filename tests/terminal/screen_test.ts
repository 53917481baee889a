import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { live, panel, render, run, sanitize, sliceColumns, stripAnsi, vstack } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { Emulator } from "../support/emulator.ts";
import { forAll, styledText } from "../support/random.ts";

const COLUMNS = 14, ROWS = 5;
const cells = (emulator) =>
  Array.from(
    { length: ROWS * COLUMNS },
    (_, i) => emulator.cell(i % COLUMNS, Math.floor(i / COLUMNS)),
  );

// Frames that share most of their text, as real ones do, with some that share none.
const frames = fc.tuple(
  fc.array(styledText.map(sanitize), { minLength: 1, maxLength: 4 }),
  fc.array(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(COLUMNS)), { maxLength: ROWS }), {
    minLength: 2,
    maxLength: 6,
  }),
)
  .map(([texts, recipes]) =>
    recipes.map((rows) =>
      rows.map(([a, b, cut]) =>
        sliceColumns(
          sliceColumns(texts[a % texts.length], 0, cut) +
            sliceColumns(texts[b % texts.length], cut),
          0,
          COLUMNS,
        )
      ).join("\n")
    )
  );

for (const fullscreen of [false, true]) {
  Deno.test(`after any frames, the ${fullscreen ? "full" : "inline"} screen is as if the last were drawn afresh`, async () => {
    await forAll([frames], (sequence) => {
      const terminal = new Driver(COLUMNS, ROWS);
      let index = 0;
      run({
        measure: () => ({ min: 0, max: 0 }),
        render: (space) => vstack([sequence[index]]).render(space),
        handle: () => !!++index,
      }, { terminal, fullscreen });
      for (const [position, text] of sequence.entries()) {
        if (position > 0) terminal.press("x");
        const fresh = new Emulator(COLUMNS, ROWS).write(
          render(text, { color: true }).replaceAll("\n", "\r\n"),
        );
        deepEqual(cells(terminal.emulator), cells(fresh));
        equal(terminal.emulator.buffer.baseY, 0);
      }
    }, 80);
  });
}

Deno.test("an unchanged frame writes nothing, and a changed one is one synchronised write", async () => {
  const terminal = new Driver();
  using display = live("count 1 of 9", { terminal });
  terminal.output = "";
  display.update("count 1 of 9");
  equal(await Promise.resolve().then(() => terminal.output), "");
  display.update("count 2 of 9");
  equal(stripAnsi(terminal.output).trim(), "2");
  deepEqual(terminal.output.match(/\?2026./g), ["?2026h", "?2026l"]);
});

Deno.test("a tall frame is clipped while it is live, and printed whole at the end", () => {
  const terminal = new Driver(20, 8);
  terminal.write("earlier\r\n");
  const lines = Array.from({ length: 30 }, (_, n) => `line ${n}`);
  const display = live(lines.join("\n"), { terminal });
  equal(
    terminal.emulator.history,
    ["earlier", ...lines.slice(0, 7), "… 23 lines hidden"].join("\n"),
  );
  display.stop();
  equal(terminal.emulator.history, ["earlier", ...lines].join("\n"));
  ok(!terminal.output.includes("\x1b[3J"));
});

Deno.test("narrowing and widening leave one clean frame, and earlier output alone", () => {
  const terminal = new Driver(70, 20);
  terminal.write("prompt>\r\n");
  const box = panel("日本語 text", { width: "fill" });
  using display = live(box, { terminal });
  display.log("a log line");
  for (const columns of [35, 21, 60]) {
    terminal.resize(columns, 20);
    equal(terminal.emulator.history, `prompt>\na log line\n${render(box, { width: columns })}`);
  }
});

Deno.test("a frame begins below a line that is unfinished", () => {
  const terminal = new Driver();
  terminal.write("Name: ");
  live("frame", { terminal }).stop();
  equal(terminal.screen, "Name:\nframe");
});
