import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { ask } from "@mullion/term";
import { commandWords } from "../../core/programs.ts";
import { Driver } from "../support/driver.ts";
import { IS_WINDOWS, scratchFolder } from "../support/process.ts";
import { pidOf, PRELUDE, ptyTest, Session } from "../support/pty.ts";
import { shown } from "../support/turns.ts";
import { withEditor } from "./loading.ts";

const test = (name, fn) => Deno.test({ name, fn, ignore: IS_WINDOWS });
const given = (more) => ({ terminal: new Driver(70, 12), ...more });
const exists = (path) => Deno.stat(path).then(() => true, () => false);

/** A shell script as the editor, at a path that must be quoted. */
function scriptIn(folder, body) {
  const path = folder.write("my editor", `#!/bin/sh\n${body}\n`);
  Deno.chmodSync(path, 0o755);
  return `"${path}"`;
}

test("a command line is split as a shell would, and nothing in it is expanded", () => {
  for (
    const [line, words] of [
      ["  code  --wait ", ["code", "--wait"]],
      [String.raw`/a\ b/e 'x "y' "z\"\w"k ''`, ["/a b/e", 'x "y', 'z"\\wk', ""]],
      ["e $HOME;x `y`", ["e", "$HOME;x", "`y`"]],
      ["", []],
    ]
  ) deepEqual(commandWords(line), words);
});

test("the editor gets its arguments and a private file, which is gone afterwards", async () => {
  using folder = scratchFolder();
  const report = `printf '\\r\\n%s\\n%s\\n' "$1" "$2"; ls -ld "$2" "\${2%/*}" | cut -c1-10`;
  using _ = withEditor(`${scriptIn(folder, `(${report}) >> "$2"`)} 'a b'`);
  const options = given({ value: "$(echo hi); é", extension: "md" });
  const answer = ask.editor("Notes", options),
    next = ask.key("Next", { terminal: options.terminal });
  options.terminal.send("\rk");
  const [text, argument, path, ...modes] = (await answer).split("\n");
  deepEqual([text, argument, modes], ["$(echo hi); é", "a b", ["drwx------", "-rw-------", ""]]);
  match(path, /\/answer\.md$/);
  deepEqual([await exists(path.replace("/answer.md", "")), await next], [false, "k"]);
  for (const extension of ["; rm x", "/../x", "$(x)"]) {
    await rejects(ask.editor("Notes", given({ extension })), /Invalid "extension"/);
  }
});

test("what a failed or refused edit saved is kept for the next try", async () => {
  using folder = scratchFolder();
  using _ = withEditor(scriptIn(folder, `echo x >> "$1"; [ $(wc -l < "$1") -gt 1 ]`));
  const options = given({ validate: (text) => text.length > 4 || "Short" }), { terminal } = options;
  const answer = ask.editor("Notes", options);
  terminal.press("enter");
  await shown(terminal, /failed/);
  equal(
    terminal.frame,
    "? Notes\n  x\n  ✗ my editor failed (1)\n  enter open the editor · ctrl+s submit",
  );
  terminal.press("enter");
  await shown(terminal, /Short/);
  terminal.press("enter");
  deepEqual([await answer, terminal.screen], ["x\nx\nx\n", "✓ Notes · x x x"]);
});

test("a text area takes over from an editor that cannot be run", async () => {
  using _ = withEditor("/nowhere/editor");
  const options = given({ value: "1\n2\n3\n4\n5\n6" }), { terminal } = options;
  const answer = ask.editor("Notes", options);
  await shown(terminal, /4\n +…\n/);
  terminal.press("enter");
  await shown(terminal, /Cannot use editor/);
  terminal.send("!");
  match(terminal.screen, /6!\n+ +enter new line/);
  terminal.send("\x13");
  equal(await answer, "1\n2\n3\n4\n5\n6!");
});

test("before the editor opens, the start of the text shows, and only Enter opens it", async () => {
  using _ = withEditor("/nowhere/editor");
  for (
    const [value, rows, lines] of [
      [" \n", 12, []],
      ["1\r\n2\n3\n4\n5\n", 12, ["1", "2", "3", "4", "5"]],
      ["1\n2\n3\n4\n5", 5, ["1", "2", "…"]],
    ]
  ) {
    const terminal = new Driver(70, rows), hint = (text) => `${text.length}`;
    const answer = ask.editor("Notes", { terminal, value, hint }), text = value.replace("\r", "");
    await shown(terminal, /Notes/);
    terminal.paste("x");
    terminal.press("x", "ctrl+d");
    deepEqual(
      terminal.screen.split("\n").slice(0, -1),
      [`? Notes  ${text.length}`, ...lines.map((line) => `  ${line}`)],
    );
    terminal.press("ctrl+s");
    equal(await answer, text);
  }
  const options = given({ onInterrupt: "cancel" }), blank = ask.editor("Notes", options);
  options.terminal.press("ctrl+d");
  equal(await blank, undefined);
});

const WAITING = `echo "file $1."; exec sleep 30`;

/** Runs a program that asks, with an editor, and gives `drive` its terminal once it has opened that. */
function editorTest(name, editor, drive, { before = "", line = (main) => `run -A ${main}` } = {}) {
  ptyTest(name, async () => {
    using folder = scratchFolder();
    const body = `const stop = new AbortController(); ${before}
      say(await m.task("pid " + Deno.pid + ".", () =>
        m.ask.editor("Notes", { value: "old\\n", signal: stop.signal })).catch(String));`;
    const env = { EDITOR: editor.includes("$") ? scriptIn(folder, editor) : editor };
    await using session = new Session(line(folder.write("main.ts", PRELUDE + body)), { env });
    await session.until("open the editor");
    const pid = await pidOf(session);
    await session.type("\r");
    await drive(session, pid);
  });
}

for (
  const [name, line] of Object.entries({
    "a real editor has the terminal, inside a task": (main) => `run -A ${main}`,
    "an editor has the terminal though the program is in a pipe": (main) =>
      `echo data | run -A ${main} | cat`,
  })
) {
  editorTest(name, `[ -t 0 ] && [ -t 1 ] && echo ready && cat >> "$1"`, async (session) => {
    await session.until("ready");
    await session.type("new\r\x04");
    await session.ended();
    match(session.screen, /✓ Notes · old new\n[^]*got "old\\nnew\\n"$/);
  }, { line });
}

for (
  const [name, status, end, before] of [
    ["Ctrl+C", 130, (session) => session.type("\x03")],
    ["SIGTERM", 143, (_, pid) => Deno.kill(pid, "SIGTERM")],
    ["an exit", 7, undefined, "signalled().then(() => Deno.exit(7));"],
    ["an uncaught error", 1, undefined, "signalled().then(() => { throw 1; });"],
    ["an abort", 0, undefined, "signalled().then(() => stop.abort());"],
  ]
) {
  editorTest(
    `the file is removed on ${name} while the editor is open`,
    WAITING,
    async (session, pid) => {
      await session.until(/file .*txt\./);
      const [, path] = /file (.*)\/answer/.exec(session.screen);
      equal(await exists(path), true);
      await (end ? end(session, pid) : Deno.kill(pid, "SIGUSR2"));
      await session.ended(status);
      equal(await exists(path), false);
    },
    { before },
  );
}

for (const lacking of ["run", "read", "write", "env"]) {
  ptyTest(`with no permission to ${lacking}, it is a text area and asks for none`, async () => {
    using folder = scratchFolder();
    const flags = ["run", "read", "write", "env"].filter((one) => one !== lacking);
    const main = folder.write("main.ts", `${PRELUDE}say(await m.ask.editor("Notes"));`);
    const line = `run ${flags.map((flag) => `--allow-${flag}`).join(" ")} ${main}`;
    await using session = new Session(line, { env: { EDITOR: "vi" } });
    await session.until("enter new line");
    await session.type("a\rb\x13", 'got "a\\nb"');
  });
}
