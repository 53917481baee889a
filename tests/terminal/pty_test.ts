// Real programs, with no permission, in a real pseudo-terminal.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { runDeno, scratchFolder } from "../support/process.ts";
import { pidOf, PRELUDE, programTest } from "../support/pty.ts";

const WAYS = {
  inline: "menu(onKey).request(options)",
  "full-screen": "m.run(menu(onKey), { ...options, fullscreen: true, mouse: true })",
};
const ENDINGS = [
  ["Enter", "", "\x1b[B\r", 0, /got "jam"/],
  ["Escape", "", "\x1b", 0, /got undefined/],
  ["Ctrl+C", "", "\x03", 130, /^(?![^]*got)/],
  ["Ctrl+C that throws", `options.onInterrupt = "throw"`, "\x03", 1, /InterruptError/],
  [
    "an abort",
    "const c = new AbortController(); options.signal = c.signal; onKey = () => setTimeout(() => c.abort(new Error('enough')))",
    "x",
    1,
    /Error: enough/,
  ],
  ["a throwing callback", "onKey = () => { throw new Error('boom'); }", "x", 1, /Error: boom/],
  [
    "an uncaught error",
    "onKey = () => setTimeout(() => { throw new Error('boom'); })",
    "x",
    1,
    /Error: boom/,
  ],
  [
    "an unhandled rejection",
    "onKey = () => void Promise.reject(new Error('boom'))",
    "x",
    1,
    /Error: boom/,
  ],
  ["Deno.exit", "onKey = () => Deno.exit(7)", "x", 7, /^/],
  ["SIGINT", "", "SIGINT", 130, /^/],
  ["SIGTERM", "", "SIGTERM", 143, /^/],
  ["SIGHUP", "", "SIGHUP", 129, /^/],
];
for (const [way, call] of Object.entries(WAYS)) {
  for (const [ending, setUp, input, status, shown] of ENDINGS) {
    programTest(
      `${way}: ${ending} restores the terminal`,
      `let onKey; const options = {}; ${setUp}; say(await ${call});`,
      async (session) => {
        const pid = await pidOf(session);
        if (input.startsWith("SIG")) Deno.kill(pid, input);
        else await session.type(input);
        await session.ended(status);
        match(session.screen, shown);
      },
    );
  }
}

programTest(
  "an error that the program handles does not end the run",
  `
  addEventListener("error", (event) => event.preventDefault());
  say(await menu((self) => setTimeout(() => { self.header = "survived"; throw new Error(); })).request());`,
  async (session) => {
    await pidOf(session);
    await session.type("x", "survived");
    await session.type("\x1b[B\r", 'got "jam"');
    await session.ended();
  },
);

programTest(
  "each kind of menu in a row, typed ahead, and then prompt() gets every key",
  `
  say(await menu().request());
  say(await m.multiSelectMenu(["a", "b"]).request());
  say((await m.toggleMenu(["c"], { states: ["y", "ñ"] }).request())[0].state);
  say((await m.treeMenu(m.TreeNode.from(1, (n) => [n + 1], { lazy: true })).request()).value);
  say(prompt("Name?"));`,
  async (session) => {
    await pidOf(session);
    await session.type("\r\x1b[B \rñ\r\x1b[C\x1b[C\r", "Name?");
    await session.type("Ada\r");
    await session.ended();
    deepEqual(session.screen.match(/(?<=got ).*/g), ['"tea"', '["b"]', '"ñ"', "2", '"Ada"']);
  },
);

programTest(
  "in three rows a long list scrolls, and it follows a resize",
  `
  const items = Array.from({ length: 200 }, (_, n) => "item " + n + " of a rather long list");
  say(await m.selectMenu(items, { header: "Pick" }).request());`,
  async (session) => {
    await session.until("item 0");
    await session.type("\x1b[F", "→ item 199");
    equal(
      session.history,
      "Pick\n↑  item 198 of a rather long list\n → item 199 of a rather long list",
    );
    session.resize(40, 12);
    await session.until(/item 190[^]*→ item 199/);
    await session.type("\r");
    await session.ended();
  },
  { columns: 40, rows: 3 },
);

for (
  const [name, setUp] of [["a signal", ""], [
    "polling, where the signal cannot be had",
    "Deno.addSignalListener = () => { throw new Error(); };",
  ]]
) {
  programTest(
    `narrowing is noticed by ${name}, and leaves one frame`,
    `${setUp} await m.run(m.panel(menu(), { width: "fill" }));`,
    async (session) => {
      await pidOf(session);
      session.resize(35, 24);
      await session.until(/^╭─{33}╮\n(│.{33}│\n){4}╰─{33}╯$/);
      await session.type("\r");
      await session.ended();
      equal(session.history.split("╭").length, 2);
    },
    { columns: 70 },
  );
}

programTest(
  "with stdout piped it draws on stderr, and the pipe holds the answer alone",
  "console.log(await menu().request());",
  async (session) => {
    await pidOf(session);
    await session.type("\r", "<tea>");
    await session.ended();
  },
  { line: (main) => `answer=$(run ${main}); echo "<$answer>"` },
);

programTest(
  "with stdin piped and no permission, the error names the flag",
  "await menu().request();",
  async (session) => {
    await session.ended(1);
    match(session.screen, /NotATerminalError[^]*--allow-read/);
  },
  { line: (main) => `true | run ${main}`, columns: 200 },
);

programTest(
  "with stdin piped and permission, keys come from the terminal",
  `
  say(await new Response(Deno.stdin.readable).text()); await menu().request(); say(await menu().request());`,
  async (session) => {
    await pidOf(session);
    await session.type("\r\x1b[B\r");
    await session.ended();
    match(session.screen, /got "data"[^]*got "jam"/);
  },
  { line: (main) => `printf data | run --allow-read=/dev/tty ${main}` },
);

programTest(
  "no permission is ever prompted for",
  "say(await menu().request());",
  async (session) => {
    await pidOf(session);
    await session.type("\r");
    await session.ended();
    ok(!session.output.includes("requests"));
  },
  { line: (main) => `"$0" run --quiet --config deno.json ${main}` },
);

programTest(
  "Ctrl+Z hands the terminal to the shell, and fg redraws",
  "say(await menu().request());",
  async (session) => {
    await pidOf(session);
    await session.type("\x1b[B\x1a", "stopped, same modes");
    await session.type("\r", /same modes[^]*→ jam/);
    await session.type("\x1b[B\r", 'got "pie"');
    await session.ended();
  },
  {
    line: (main) =>
      `set -m; run ${main}; [ "$before" = "$(modes)" ] && echo stopped, same modes; read -r _; fg`,
  },
);

programTest(
  "Ctrl+C during live() gives status 130, and the next command does not run",
  `m.live("working"); await forever();`,
  async (session) => {
    await session.until("working");
    await session.type("\x03");
    await session.ended(130);
    ok(!session.screen.includes("next"));
  },
  { line: (main) => `run ${main} && echo next` },
);

programTest(
  "Ctrl+C still works after live() has stopped",
  `m.live("working").stop(); say(1); await forever();`,
  async (session) => {
    await session.until("got 1");
    await session.type("\x03");
    await session.ended(130);
  },
);

programTest(
  "a live() that is never stopped lets the program end",
  `m.live("working").update("done");`,
  async (session) => {
    await session.ended();
    equal(session.screen, "done");
  },
);

Deno.test("with no terminal a run rejects, and live() prints its logs and last frame", async () => {
  using folder = scratchFolder();
  const asking = await runDeno([folder.write("ask.ts", `${PRELUDE} await menu().request();`)]);
  deepEqual([asking.code, asking.stdout], [1, ""]);
  match(asking.stderr, /NotATerminalError.*run the program in one/);
  const body =
    `const display = m.live("1"); display.update("2"); display.log("log"); display.update("3");`;
  deepEqual(await runDeno([folder.write("live.ts", PRELUDE + body)]), {
    code: 0,
    stdout: "log\n3\n",
    stderr: "",
  });
});

programTest(
  "a run that has ended leaves nothing with a signal, not even one that was refused",
  `const handlers = [], add = Deno.addSignalListener;
  Deno.addSignalListener = (signal, handler) => (handlers.push(new WeakRef(handler)), add(signal, handler));
  for (let count = 0; count < 20; count++) {
    const done = new AbortController();
    const asking = m.run(menu(), { signal: done.signal, clearOnExit: true }).catch(() => {});
    done.abort();
    await asking;
  }
  await turn();
  gc();
  say([handlers.length >= 100, handlers.filter((handler) => handler.deref()).length]);`,
  async (session) => {
    await session.ended();
    equal(session.screen, "got [true,0]");
  },
  { line: (main) => `run --v8-flags=--expose-gc ${main}` },
);
