// The whole apps, in a real terminal of a large and of a small size.
import {
  deepStrictEqual as deepEqual,
  doesNotMatch,
  match,
  strictEqual as equal,
} from "node:assert/strict";
import { ptyTest, Session } from "../support/pty.ts";
import { runCommand, runDeno, scratchFolder } from "../support/process.ts";

const DOWN = "\x1b[B", RIGHT = "\x1b[C", WIDEN = "\x1b[1;4C";
const env = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Ada",
  GIT_AUTHOR_EMAIL: "ada@example.com",
  GIT_COMMITTER_NAME: "Ada",
  GIT_COMMITTER_EMAIL: "ada@example.com",
};

async function repository() {
  const folder = scratchFolder();
  const git = async (...args) => (await runCommand("git", args, { cwd: folder.path, env })).stdout;
  await git("init", "--initial-branch=main");
  return Object.assign(folder, { git });
}
const gitApp = (path, size) =>
  new Session(`run --allow-run=git examples/git.ts ${path}`, { ...size, env });

for (const size of [{ columns: 140, rows: 40 }, { columns: 60, rows: 16 }]) {
  const at = `at ${size.columns}×${size.rows}`;

  ptyTest(`git.ts stages, commits and switches ${at}, and odd names stay text`, async () => {
    using repo = await repository();
    Deno.mkdirSync(`${repo.path}/src`);
    repo.write("src/a.ts", "old line\n");
    await repo.git("add", ".");
    await repo.git("commit", "-m", "Begin");
    await repo.git("branch", "topic;x");
    repo.write("src/a.ts", "new line\n");
    for (const name of ["*", "--all", "z$(id)"]) repo.write(name, `inside ${name}\n`);

    await using session = gitApp(`${repo.path}/src`, size);
    await session.until(/-old line[^]*\+new line/);
    await session.type(`${DOWN} `, /M {2}a\.ts/);
    await session.type(`${DOWN} `, /A {2}\*/);
    match(session.screen, /\?\? --all/);
    await session.type(" ", /\?\? \*/);
    await session.type(DOWN, "+inside --all");
    await session.type(" ", /A {2}--all/);
    await session.type("c", /subject/i);
    await session.type("--amend $(id)\r", "Committed");
    equal(await repo.git("log", "--format=%s"), "--amend $(id)\nBegin\n");
    equal(await repo.git("show", "--format=", "--name-only"), "--all\nsrc/a.ts\n");

    await session.type(`\t${DOWN}\r`, "* topic;x");
    equal(await repo.git("branch", "--show-current"), "topic;x\n");
    await session.type(RIGHT, /[\da-f]{7} Begin/);
    await session.type("q");
    await session.ended();
  });

  ptyTest(`top.ts charts, pauses from the palette, and prints a PID ${at}`, async () => {
    await using session = new Session("run --allow-run=ps examples/top.ts", size);
    await session.until(/CPU \d+%[^]*0 ┤[^]*cpu▼/);
    await session.type(":pause\r", "Paused");
    await session.type("k", /Stop .*\(\d+\)\?/);
    await session.type("\r", () => !/\(\d+\)\?/.test(session.screen));
    doesNotMatch(session.screen, /Asked|Requires/);
    await session.type("\r");
    await session.ended();
    match(session.screen, /^\d+$/);
  });

  ptyTest(`files.ts previews, resizes, and gives a path to the shell ${at}`, async () => {
    using folder = scratchFolder();
    Deno.mkdirSync(`${folder.path}/inner`);
    folder.write("inner/leaf.txt", "green words");
    folder.write("zero.bin", new Uint8Array(3));
    const line = `path=$(run --allow-read examples/files.ts ${folder.path}) && echo "<$path>"`;
    await using session = new Session(line, size);
    await session.until("▸ inner/");
    await session.type(DOWN + DOWN, "Binary, 3 bytes");
    await session.type(`\x1b[A${RIGHT}${RIGHT}`, "green words");
    const divider = () => session.screen.indexOf("╭"), before = divider();
    await session.type(WIDEN, () => divider() === before + 1);
    await session.type("p", () => !session.screen.includes("green words"));
    await session.type("p", "green words");
    await session.type("\r");
    await session.ended();
    equal(session.screen, `<${folder.path}/inner/leaf.txt>`);
  });
}

ptyTest("git.ts shows a refused commit, keeps its message, and makes a first commit", async () => {
  using repo = await repository();
  repo.write("a", "text\n");
  await using session = gitApp(repo.path);
  await session.until("+text");
  await session.type("c", /subject/i);
  await session.type("Begin\r", "nothing added to commit");
  await session.type(" ", /A {2}a/);
  await session.type("c", "Begin");
  await session.type("\r", "Nothing to commit");
  equal(await repo.git("log", "--format=%s"), "Begin\n");
});

ptyTest("git.ts says in one line that a folder is no repository", async () => {
  using folder = scratchFolder();
  const { code, stderr } = await runDeno(["--allow-run=git", "examples/git.ts", folder.path]);
  deepEqual([code, stderr.trimEnd().split("\n").length], [1, 1]);
  match(stderr, /not a git repository/);
});

ptyTest("top.ts prints a table into a pipe", async () => {
  match((await runDeno(["--allow-run=ps", "examples/top.ts"])).stdout, /pid │ command/);
});

ptyTest("top.ts stops a process once the user has said yes", async () => {
  using folder = scratchFolder();
  const name = `nap${Deno.pid}`;
  Deno.symlinkSync("/bin/sleep", `${folder.path}/${name}`);
  await using child = new Deno.Command(`${folder.path}/${name}`, { args: ["600"] }).spawn();
  await using session = new Session("run --allow-run=ps,kill examples/top.ts");
  await session.until("cpu▼");
  await session.type(`/${name}\r`, "Match 1 of 1");
  // Only the test's own child may be stopped.
  await session.type("k", `(${child.pid})?`);
  await session.type("y", `Asked ${child.pid} to stop`);
  equal((await child.status).signal, "SIGTERM");
});
