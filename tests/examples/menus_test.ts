import { match } from "node:assert/strict";
import { ptyTest, Session } from "../support/pty.ts";

ptyTest("examples/triage.ts", async () => {
  await using session = new Session("run examples/triage.ts");
  await session.until("2 to do");
  await session.type("d\x1b[Bx", "1 to do");
  await session.type("\r");
  await session.ended();
  match(session.screen, /^┌.*\n.*\n.*\n│ Write the release notes │ done +│\n│ Fix the flaky/);
});

ptyTest("examples/live.ts", async () => {
  await using session = new Session("run examples/live.ts");
  await session.ended();
  match(session.history, /^(✓ \w+ finished\n){4}╭.*\n.*\n.*\n(.*100% │\n){4}╰─+┴─+╯$/);
});

ptyTest("examples/questions.ts", async () => {
  await using session = new Session("run examples/questions.ts");
  await session.until("What are you making?");
  await session.type("\x1b[B\r\x1b[B \rn");
  await session.ended();
  match(session.screen, /Template +Command[^]*Formatter, Linter[^]*Git +no/);
});
