import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { IS_WINDOWS, ROOT, runCommand, runDeno, scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";

const GIT_LOG = `${ROOT}examples/git_log.ts`;

async function git({ path }, ...args) {
  const { code, stdout, stderr } = await runCommand("git", args, { cwd: path });
  equal(code, 0, stderr);
  return stdout;
}

/** A repository of its own, since a checkout may have no history. */
async function repository() {
  const folder = scratchFolder(), author = ["-c", "user.name=T", "-c", "user.email=t@example.com"];
  await git(folder, "init", "-q");
  for (const subject of ["Add the parser", "Mend the lexer"]) {
    await git(folder, ...author, "commit", "-q", "--allow-empty", "-m", subject);
  }
  return folder;
}

/** Wine has no git. */
const HAS_GIT = !IS_WINDOWS || await runCommand("git", ["--version"]).then(() => true, () => false);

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
      'cd "$REPOSITORY"; run --allow-run=git "$GIT_LOG"',
      { ...size, env: { REPOSITORY: folder.path, GIT_LOG } },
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
});

Deno.test(
  "in a pipe, git_log.ts takes its commit as an argument",
  { ignore: !HAS_GIT },
  async () => {
    using folder = await repository();
    const line = await git(folder, "log", "-1", "--format=%h");
    const picked = await runDeno(["--allow-run=git", GIT_LOG, line.trim()], { cwd: folder.path });
    deepEqual([picked.code, picked.stdout], [0, line], picked.stderr);
  },
);
