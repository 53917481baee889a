import { match } from "node:assert/strict";
import { runDeno, runShell, scratchFolder } from "../support/process.ts";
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

ptyTest("top.ts lists processes, and prints the PID that is picked", async () => {
  match((await runDeno(["--allow-run=ps", "examples/top.ts"])).stdout, /pid │ command/);
  await using session = new Session("run --allow-run=ps examples/top.ts");
  await session.until("cpu▼");
  await session.type("\r");
  await session.ended();
  match(session.screen, /(^|\n)\d+$/);
});
