import { match, ok, strictEqual as equal } from "node:assert/strict";
import { ptyTest, Session } from "../support/pty.ts";

const ESCAPE = "\x1b[27u";

ptyTest("examples/chat.ts streams above its input, recalls, stops and completes", async () => {
  await using session = new Session("run examples/chat.ts", { columns: 50, rows: 12 });
  await session.until("A message");
  await session.type("hello there\r", /\/quit leaves\n\n┏/);
  equal(
    session.history.split("┏")[0],
    `> hello there
Your words
──────────

Here they are, as an array:

▏ const words = [
▏   "hello",
▏   "there",
▏ ];

• Up recalls them
• /quit leaves

`,
  );

  // The answer is far longer than the test, so Escape always comes in the middle of its code.
  await session.type("\x1b[A", /┃ hello there/);
  const words = Array.from({ length: 999 }, (_, n) => ` w${n}`).join("");
  await session.type(`\x1b[200~${words}\x1b[201~\r`, /"w15",\n(▏.*\n)*┏.*\n.*A message.*\n┗.*$/);
  await session.type(ESCAPE, /Stopped\.[^]*┗/);
  match(session.history, /▏ const words = \[\n▏ {3}"hello",\n▏ {3}"there",\n▏ {3}"w0",/);
  equal(session.history.match(/"w7"/g).length, 1);
  equal(session.history.match(/┏/g).length, 1);

  await session.type("/nope\r", "No such command");
  await session.type("/h", /\/help[^]*\/history/);
  await session.type("\t\r", "Alt+Enter breaks");
  await session.type("/q\t\r");
  await session.ended();
  ok(!session.history.includes("┏"));
});
