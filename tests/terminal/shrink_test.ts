// A tall inline frame whose text is logged, and which shrinks in the same turn.
import { strictEqual as equal } from "node:assert/strict";
import { app, label, live, rows } from "@mullion/term";
import { Driver, start } from "../support/driver.ts";
import { programTest } from "../support/pty.ts";

const numbered = (word, count) => Array.from({ length: count }, (_, n) => `${word} ${n + 1}`);
const ROWS = 10;

Deno.test("as many logged lines stay in view as the shrunken frame leaves room for", async () => {
  for (const count of [1, 4, 9, 10, 30]) {
    for (const isOneCall of [true, false]) {
      const lines = numbered("line", count), tall = numbered("tall", 30).join("\n");
      const logs = isOneCall ? [lines.join("\n")] : lines, all = [...lines, "small"];
      const ui = app(rows([label(tall)]), { inline: true });
      using terminal = start(ui, 20, ROWS);
      for (const text of logs) ui.log(text);
      ui.setContent("small");
      await null;
      equal(terminal.screen, all.slice(-ROWS).join("\n"));
      equal(terminal.emulator.history, all.join("\n"));

      const other = new Driver(20, ROWS);
      using display = live(tall, { terminal: other });
      for (const text of logs) display.log(text);
      display.update("small");
      await null;
      equal(other.emulator.history, all.join("\n"));
      equal(other.screen.split("\n").slice(-ROWS + 1).join(), all.slice(-ROWS + 1).join());
    }
  }
});

Deno.test("a frame that does not shrink after a log is whole again", async () => {
  const tall = numbered("tall", 8).join("\n"), ui = app(label(tall), { inline: true });
  using terminal = start(ui, 20, ROWS);
  const lines = numbered("line", 6).join("\n");
  ui.log(lines);
  await null;
  equal(terminal.emulator.history, `${lines}\n${tall}`);
});

const WAYS = {
  "an inline app":
    `const ui = m.app(m.label(tall), { inline: true }), show = (text) => ui.setContent(text);
    ui.run();`,
  "live()": `const ui = m.live(tall), show = (text) => ui.update(text);`,
};
for (const [way, setUp] of Object.entries(WAYS)) {
  for (const log of ["ui.log", "console.log", "m.print"]) {
    programTest(
      `on a real terminal, ${log} under ${way} that then shrinks stays in view`,
      `const tall = ${JSON.stringify(numbered("tall", 30).join("\n"))}; ${setUp}
      await turn();
      ${log}(${JSON.stringify(numbered("line", 30).join("\n"))});
      show("small");
      await forever();`,
      async (session) => {
        await session.until("small");
        equal(session.history, [...numbered("line", 30), "small"].join("\n"));
        equal(session.screen.split("\n").slice(-5).join(), "line 27,line 28,line 29,line 30,small");
      },
      { rows: ROWS },
    );
  }
}
