import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { app, button } from "@mullion/term";
import { widget } from "@mullion/term/kit";
import { ask, start } from "../support/driver.ts";

/** What the emulator is asked to copy. */
function clipboardOf(terminal) {
  const copies = [];
  terminal.emulator.xterm.parser.registerOscHandler(52, (data) => {
    const [target, code] = data.split(";");
    return copies.push([target, Buffer.from(code, "base64").toString()]) > 0;
  });
  return copies;
}

Deno.test("any text reaches the clipboard whole, and leaves the screen alone", () => {
  const ui = app(button("OK"));
  using terminal = start(ui, 20, 3);
  const copies = clipboardOf(terminal), before = terminal.screen;
  const texts = [
    "",
    "é 日本 👍🏽\r\n",
    "\x07\x1b\\\x1b[2J\0",
    "a".repeat(100_000),
    "é".repeat(50_000),
  ];
  for (const text of texts) ui.copy(text);
  deepEqual(copies, texts.map((text) => ["c", text]));
  equal(terminal.screen, before);
});

Deno.test("the limit counts bytes, and nothing is written past it", () => {
  const ui = app();
  throws(() => ui.copy("x"), /has not been run/);
  using terminal = start(ui, 20, 3);
  terminal.output = "";
  for (const text of ["a".repeat(100_001), "é".repeat(50_001)]) {
    throws(() => ui.copy(text), { name: "RangeError", message: /limit of 100,000 bytes/ });
  }
  throws(() => ui.copy(5), /Invalid "text"/);
  equal(terminal.output, "");
});

Deno.test("a widget copies through its host, and an app after its end", async () => {
  const own = widget({}, { render: () => ({ width: 0, lines: [] }) });
  const { terminal } = ask(own, 20, 3), copies = clipboardOf(terminal);
  own.host.copy("one");
  terminal.press("escape");
  const ui = app(), result = ui.run({ terminal });
  ui.exit();
  await result;
  ui.copy("two");
  deepEqual(copies, [["c", "one"], ["c", "two"]]);
});
