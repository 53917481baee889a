import { rejects, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { app, ask, label, live, log } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { Driver } from "../support/driver.ts";
import { forAll, styledText } from "../support/random.ts";
import { settled } from "../support/turns.ts";

const ownScreen = (driver) => Reflect.get(TestTerminal.prototype, "screen", driver);
const agrees = (driver) => equal(ownScreen(driver), driver.emulator.history);
const lines = fc.array(styledText, { maxLength: 4 }).map((all) => all.join("\n"));
const step = fc.tuple(fc.constantFrom("update", "log", "suspend", "restart", "app", "ask"), lines);

Deno.test("screen is what the emulator shows, after any mix of logs, frames and runs", () =>
  forAll(
    [fc.integer({ min: 8, max: 40 }), fc.integer({ min: 2, max: 9 }), fc.array(step)],
    async (columns, rows, steps) => {
      const terminal = new Driver(columns, rows);
      let display = live("start", { terminal });
      for (const [kind, text] of steps) {
        if (kind === "update" || kind === "log") display[kind](text);
        else if (kind === "suspend") await display.suspend(() => terminal.write("lent ".repeat(9)));
        else if (kind === "restart") {
          display.stop();
          display = live(text, { terminal, clearOnExit: text.length % 2 === 0 });
        } else if (kind === "ask") {
          const answer = ask.text("Name", { terminal });
          await terminal.waitFor("Name");
          terminal.send("ab日本\x1b[D\x7f");
          agrees(terminal);
          terminal.send("\r");
          await answer;
        } else {
          const ui = app([label(text)]), ended = ui.run({ terminal });
          display.log("held");
          agrees(terminal);
          ui.exit();
          await ended;
        }
        await settled();
        agrees(terminal);
      }
      display.stop();
      agrees(terminal);
    },
    40,
  ));

Deno.test("screen is what the emulator shows after a resize", async () => {
  const terminal = new Driver(20, 12);
  terminal.write(`${"long ".repeat(6)}end\r\n\r\n`);
  using display = live("a frame of 18 cells\nsecond", { terminal });
  display.log("printed for good");
  for (const columns of [9, 40, 12]) {
    terminal.resize(columns, 12);
    await settled();
    agrees(terminal);
  }
  const ui = app([label("A whole screen")]), ended = ui.run({ terminal });
  terminal.resize(7, 5);
  equal(ownScreen(terminal), terminal.screen);
  ui.exit();
  await ended;
});

Deno.test("only a row that a line overflowed into is joined to it in a wider window", () => {
  for (const after of ["", "\x1b[A\r\n", "\x1b[2Kij"]) {
    const terminal = new Driver(4, 6);
    terminal.write(`abcdef${after}\r\nxy\r\n12`);
    terminal.resize(12, 6);
    terminal.write("3");
    agrees(terminal);
  }
});

Deno.test("screen obeys moves and erasures as the emulator does", () => {
  for (
    const text of [
      "abcdef\x1b[3G\x1b[1K",
      "abcdef\x1b[2G\x1b[2X",
      "日本語\x1b[2Gx\x1b[5Gy",
      "ab\r\ncd\x1b[2Jx",
      "ab\x1b[2;3Hx\x1b[Hy\x1b[2Bz\x1b[2Cw",
      "\x1b[?7labcdefghijk\x1b[?7h\r\nabcdefg日",
      "a\x1b7\r\nb\x1b8c\nd",
      "\x1b[20Ca\x1b[9B\x1b[20Gb\r\x1b[9Ac",
      "日本語\x1b[2G\x1b[X\x1b[5G\x1b[X",
      "abcdefgh\ni",
      "ab\r\ncd\x1b[A\x1b[2G\x1b[J",
      "abc\x1b[2G\x1b[2Kd\r\nefg\x1b[2G\x1b[K",
    ]
  ) {
    const terminal = new Driver(8, 4);
    terminal.write(text);
    agrees(terminal);
  }
});

Deno.test("waitFor resolves when the text shows, and its error shows the screen", async () => {
  const terminal = new TestTerminal(), pattern = /re.dy/g;
  const waits = [terminal.waitFor("ready"), terminal.waitFor(pattern)];
  log.info("not yet", { terminal });
  equal(await Promise.race([...waits, settled().then(() => "waiting")]), "waiting");
  log.info("ready", { terminal });
  terminal.output = "";
  await Promise.all([...waits, terminal.waitFor(pattern)]);
  await rejects(terminal.waitFor("never", { timeout: 0 }), {
    message: 'Waited 0 ms for "never", and the screen shows:\n● not yet\n● ready',
  });
  await rejects(terminal.waitFor(7), /Invalid "wanted"/);
  await rejects(terminal.waitFor("x", { timeout: 2 ** 31 }), /Invalid "timeout"/);
});
