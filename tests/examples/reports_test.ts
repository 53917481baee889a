import { match } from "node:assert/strict";
import { runShell, scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";

ptyTest("du.ts opens a folder, and prints the path that is picked", async () => {
  using folder = scratchFolder();
  await runShell("mkdir big; head -c 3000 /dev/zero > big/inner; echo a > small", {
    cwd: folder.path,
  });
  await using session = new Session(`run --allow-read examples/du.ts ${folder.path}`);
  await session.until("3KB ██████████");
  await session.type(" ", "└─   inner");
  await session.type("\x1b[B\r");
  await session.ended();
  match(session.screen, /\/big\/inner$/);
});
