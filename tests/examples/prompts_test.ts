import { deepEqual, equal, match } from "node:assert/strict";
import { ROOT, runDeno, runShell, scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";

/** A repository of its own, since a checkout may have no history. */
async function repository() {
  const folder = scratchFolder();
  const commit = (text) =>
    `git -c user.name=T -c user.email=t@example.com commit -q --allow-empty -m "${text}"`;
  await runShell(`git init -q; ${commit("Add the parser")}; ${commit("Mend the lexer")}`, {
    cwd: folder.path,
  });
  return folder;
}

for (const size of [{ columns: 80, rows: 24 }, { columns: 40, rows: 8 }]) {
  const where = `${size.columns} by ${size.rows}`;

  ptyTest(`create_app.ts asks, goes back and installs, in ${where}`, async () => {
    await using session = new Session("run --allow-run examples/create_app.ts", size);
    await session.until("my-app");
    await session.type("\x15deno\r", "That name is taken");
    await session.type("2\r", "Svelte");
    await session.type("sv\r", "Checks");
    await session.type("\x1b", "→ Svelte");
    await session.type("\x1b[A\r \rsecret\ry\r", "+ @std/path");
    await session.ended();
    match(
      session.history,
      /^\n create-app\n\n✓ Project name · deno2\n✓ Template · React\n✓ Features · Lint, Tests\n✓ Registry token · •{8}\n✓ Install dependencies\? · Yes\n✓ Install dependencies {2}\S+s\n[^]*cd deno2[^]*React app is ready$/,
    );
    equal(session.output.includes("secret"), false);
  });

  ptyTest(`deploy.ts shows two regions at a time, and collapses, in ${where}`, async () => {
    await using session = new Session("run examples/deploy.ts", size);
    await session.until(/eu-west .*%[^]*us-east .*%[^]*(us-west\n|2 waiting)/);
    await session.ended();
    match(session.history, /^✓ Deploy {2}\S+s\n✓ Deployed\nhttps:\/\/example.com$/);
  });

  ptyTest(`git_log.ts finds a commit and previews it, in ${where}`, async () => {
    using folder = await repository();
    await using session = new Session(
      `cd ${folder.path}; run --allow-run=git ${ROOT}examples/git_log.ts`,
      size,
    );
    await session.until("lexer");
    await session.type("prsr", /→ (\w+) Add the parser[^]*commit \1|commit (\w{7})[^]*→ \2 Add/);
    await session.type("\r");
    await session.ended();
    match(session.screen, /^✓ Commit · (\w+) Add the parser\n\1$/);
  });
}

Deno.test("in a pipe, the examples take their flags, and name a question that they cannot ask", async () => {
  const created = await runDeno(["--allow-run", "examples/create_app.ts", "--yes"]);
  deepEqual([created.code, created.stdout], [0, ""]);
  match(created.stderr, /✓ Template · Vanilla\n[^]*Vanilla app is ready/);
  match((await runDeno(["examples/create_app.ts"])).stderr, /Cannot ask "Project name"/);

  const failed = await runDeno(["examples/deploy.ts", "--fail"]);
  deepEqual([failed.code, failed.stdout], [1, ""]);
  match(failed.stderr, /✗ Deploy › us-east .*Upload refused\n[^]*Caused by: 403/);

  using folder = await repository();
  const picked = await runShell(
    `hash=$(git log -1 --format=%h); [ "$(run --allow-run=git ${ROOT}examples/git_log.ts $hash)" = $hash ]`,
    { cwd: folder.path },
  );
  equal(picked.code, 0, picked.stderr);
});
