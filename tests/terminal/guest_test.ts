// A display, a menu or an app inside a program that logs, blocks, spawns and handles signals.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { pidOf, PRELUDE, programTest } from "../support/pty.ts";
import { Tmux, tmuxTest } from "../support/tmux.ts";

const TITLE = `"pid " + Deno.pid + "."`;
const withoutPid = (text) => text.replace(/pid \d+\./g, "pid");
const allowing = (flags) => ({ line: (main) => `run ${flags} ${main}` });

programTest(
  "Ctrl+C ends synchronous work at once",
  `using _ = m.live(m.spinner("working")); block();`,
  async (session) => {
    await session.until("working");
    await session.type("\x03");
    await session.ended(130);
  },
);

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  const handler = `Deno.addSignalListener("${signal}", async () => {
    await new Promise((resolve) => setTimeout(resolve)); console.log("cleaned up"); Deno.exit(3);
  });`;
  const ways = {
    "live()": `m.live(${TITLE}); await forever();`,
    "a menu that continues": `await menu().request({ onSignal: "continue" });`,
    "an app that continues": `await m.app(menu()).run({ onSignal: "continue" });`,
  };
  for (const [way, call] of Object.entries(ways)) {
    programTest(
      `under ${way}, a ${signal} handler runs to its end`,
      handler + call,
      async (session) => {
        Deno.kill(await pidOf(session), signal);
        await session.ended(3);
        match(session.screen, /^cleaned up$/m);
      },
    );
  }
}

programTest(
  "once a menu has ended, the display under it no longer holds back a signal",
  `using _ = m.live("working"); say(await menu().request()); block();`,
  async (session) => {
    await pidOf(session);
    await session.type("\r", "got");
    await session.type("\x03");
    await session.ended(130);
  },
);

const STOPPING = {
  line: (main) => `set -m; run ${main}; echo one; echo two; read -r _; fg >/dev/null`,
};
programTest(
  "after Ctrl+Z the shell has its cursor, and fg draws the frame below what it wrote",
  `const done = signalled(); using _ = m.live(m.vstack([${TITLE}, "second row"])); await done;`,
  async (session) => {
    const pid = await pidOf(session);
    await session.type("\x1a", "two");
    ok(!session.xterm._core.coreService.isCursorHidden);
    await session.type("\r", /two[^]*second row/);
    Deno.kill(pid, "SIGUSR2");
    await session.ended();
    match(withoutPid(session.screen), /^pid\nsecond row\n[^]*one\ntwo\n+pid\nsecond row$/);
  },
  STOPPING,
);

const COUNTED = `const bar = m.progressBar({ total: 3, width: 12, show: ["count"] });`;
programTest(
  "console and print write whole lines above one frame, and the console is put back",
  `${COUNTED} const before = { ...console };
  {
    using display = m.live(m.vstack([bar, "working"]));
    console.log("log %d", 1); bar.advance();
    console.error("error"); m.print("print"); display.log("display");
    console.group("group"); console.table([1]); console.groupEnd();
    (await import("@mullion/term/data/csv")).parseCsv("a,b\\n1,2\\n3");
    await m.streamTable([{ a: 1 }], { border: "none" }).print({ stream: "stderr" });
    gate();
  }
  say(Object.keys(before).every((name) => console[name] === before[name]));`,
  async (session) => {
    await session.until(/^ ?1\n.* 1\/3\nworking$/m);
    await session.type("\r");
    await session.ended();
    match(
      session.screen,
      /^log 1\nerror\nprint\ndisplay\ngroup\n( +[┌│├└].*\n){5}CSV: .*\n ?a\n ?1\n\S+ 1\/3\nworking\ngot true$/,
    );
  },
  { columns: 200 },
);

programTest(
  "captureConsole: false leaves the console alone",
  `const { log } = console, seen = [];
  { using _ = m.live("x", { captureConsole: false }); seen.push(log === console.log); }
  const asking = menu().request({ captureConsole: false });
  seen.push(log === console.log); await asking; say(seen);`,
  async (session) => {
    await pidOf(session);
    await session.type("\r", "got [true,true]");
  },
);

programTest(
  "a terminal that is passed in leaves the console and the environment alone",
  `const { TestTerminal } = await import("@mullion/term/terminal/testing");
  const terminal = new TestTerminal(), { log } = console;
  using _ = m.live("x", { terminal }); say([log === console.log, terminal.frame]);`,
  (session) => session.until('got [true,"x"]'),
  { ...allowing("--allow-env"), env: { CI: "1" } },
);

programTest(
  "a menu has logs above it",
  `say(await menu(() => console.warn("noted")).request());`,
  async (session) => {
    await pidOf(session);
    await session.type("xx\r");
    await session.ended();
    equal(withoutPid(session.screen), 'noted\nnoted\npid\n → tea\n   jam\n   pie\ngot "tea"');
  },
);

programTest(
  "a full screen holds logs as they were, and writes them after it",
  `const ui = m.app(m.label("shown")), state = { n: 1 };
  ui.bind({ keys: "x", run() {
    console.log(state); state.n++; ui.log("ui"); console.error("100%s"); m.print("print");
    ui.setContent("logged");
  } });
  await ui.run(); ui.log("after");`,
  async (session) => {
    await session.until("shown");
    await session.type("x", "logged");
    equal(session.screen, "logged");
    await session.type("q");
    await session.ended();
    equal(session.screen, "{ n: 1 }\nui\n100%s\nprint\nafter");
  },
);

for (const above of [0, 30]) {
  programTest(
    `Enter leaves no stale rows, below ${above} other lines`,
    `${COUNTED} for (let n = 0; n < ${above}; n++) console.log("-");
    using _ = m.live(m.vstack([bar, "working"]));
    for (let n = 0; n < 3; n++) await Deno.stdin.read(new Uint8Array(99)), bar.advance();`,
    async (session) => {
      await session.until("0/3");
      await session.type("\r", "1/3");
      await session.type("typed\r", "2/3");
      await session.type("\r");
      await session.ended();
      equal(session.history, `${"-\n".repeat(above)}████████ 3/3\nworking`);
    },
    { rows: 10 },
  );
}

programTest(
  "a child has the terminal until the last of two suspensions ends",
  `using display = m.live(m.spinner("working", { frames: ["*"] }));
  const ask = () => new Deno.Command("sh", { args: ["-c", "printf 'Go? '; read x"] }).spawn().status;
  const first = display.suspend(() => {}), second = display.suspend(ask);
  await first; display.update(); say((await second).code);`,
  async (session) => {
    await session.until("Go?");
    equal(session.screen, "Go?");
    await session.type("y\r");
    await session.ended();
    equal(session.screen, "Go? y\ngot 0\n* working");
  },
  allowing("--allow-run=sh"),
);

for (
  const [name, updates] of [
    ["of its own", `for (let n = 0; n < 20; n++) status.text = "scan " + n;`],
    // The clock stands still, as a frame that the machine stalls would leave nothing to borrow.
    [
      "of a busy bar",
      `performance.now = () => 1e5; for (let n = 0; n < 200000; n++) bar.value = n % 3;`,
    ],
  ]
) {
  programTest(
    `the last text shows before a blocking step, after many updates ${name}`,
    `${COUNTED} const status = m.spinner(); using _ = m.live(m.vstack([bar, status]));
    ${updates} status.text = "linking"; status.text = "compiling"; block();`,
    async (session) => {
      await session.until("compiling");
      ok(session.output.split("?2026h").length < 20_000);
    },
  );
}

programTest(
  "blocking steps, waits and logs leave one frame",
  `const status = m.spinner("first", { frames: ["*"] });
  using _ = m.live(m.vstack([status, "row"]));
  for (const text of "xyz") gate(), await turn(), m.print("log " + text), status.text = text;`,
  async (session) => {
    await session.until("first");
    for (const text of "xyz") await session.type("\x04", `* ${text}`);
    await session.ended();
    equal(session.history, "log x\nlog y\nlog z\n* z\nrow");
  },
);

programTest(
  "a log after the window has narrowed in synchronous work leaves one frame",
  `using _ = m.live(m.rule("working")); gate(); console.log("one"); console.log("two");`,
  async (session) => {
    await session.until("working");
    session.resize(30, 24);
    await session.type("\x04");
    await session.ended();
    match(session.history, /^one\ntwo\n─+ working ─+$/);
  },
  { columns: 50 },
);

programTest(
  "timers, counts and deep objects are right when they are held",
  `const ui = m.app(), running = ui.run();
  for (const _ of "ab") {
    console.time("t"); console.timeEnd("t"); console.count("c"); console.countReset("c");
  }
  console.log({ a: { b: { c: { d: 1 } } } }); ui.exit(); await running;`,
  async (session) => {
    await session.ended();
    match(session.screen, /^(t: [\d.]+ms\nc: 1\n){2}[^]*d: 1/);
  },
);

for (const env of [{ TERM: "dumb" }, { CI: "true" }]) {
  programTest(
    `with ${Object.keys(env)} set, a display writes its logs and last frame alone`,
    `using display = m.live("first"); display.log("log"); display.update("⚠️ last");`,
    async (session) => {
      await session.ended();
      ok(session.output.startsWith("log\r\n⚠️ last\r\n\x1b]777"), JSON.stringify(session.output));
    },
    { ...allowing("--allow-env"), env },
  );
}

programTest(
  "on stderr, a display leaves stdout to the data",
  `using display = m.live("first", { stream: "stderr" });
  display.log("log"); console.log("data"); m.print("more"); gate(); display.update("last");`,
  async (session) => {
    await session.until("log\nfirst");
    await session.type("\r");
    await session.ended();
    equal(session.screen, "log\nlast\n<data\nmore>");
  },
  { line: (main) => `data=$(run ${main}); echo "<$data>"` },
);

const BREAKABLE = `let broken = false;
  const view = { measure: () => ({ min: 1, max: 1 }), render() {
    if (broken) throw new Error("boom");
    return { width: 1, lines: ["x"] };
  } };`;
programTest(
  "an error in drawing reaches the display's owner, and a menu beside it is still answered",
  `${BREAKABLE} const display = m.live(view);
  say(await menu(() => broken = true).request());
  try { display.stop(); } catch (error) { say(error.message); }`,
  async (session) => {
    await pidOf(session);
    await session.type("x", /^pid/);
    await session.type("\r");
    await session.ended();
    match(session.screen, /got "tea"\ngot "boom"$/);
  },
);

programTest(
  "an error in drawing that nobody asks for fails the program",
  `${BREAKABLE} ${COUNTED} m.live(m.vstack([view, bar])); broken = true; bar.advance();`,
  async (session) => {
    await session.ended(1);
    match(session.screen, /boom/);
  },
);

programTest(
  "a bar that is resumed and then stalls says so by itself",
  `let time = 0; const bar = m.progressBar({ total: 1000, now: () => time });
  using _ = m.live(bar);
  time = 1; bar.value = 900; time = 1001; bar.advance(10);
  await Deno.stdin.read(new Uint8Array(9)); time = 60_000; await forever();`,
  async (session) => {
    await session.until("10.0/s 0:09 left");
    await session.type("\r", /0\.0\/s +stalled$/);
  },
);

programTest(
  "NO_COLOR takes the colour, and leaves bold and a search's match",
  `m.print(m.styled("x", { fg: "red", bg: 200, bold: true })); await m.pager("a needle", { height: 4 }).request();`,
  async (session) => {
    await session.until("needle");
    await session.type("/need", "/need");
    deepEqual(session.cell(0), { char: "x", fg: -1, bg: -1, styles: "Bold", url: "" });
    deepEqual(session.cell(4, 2), {
      char: "n",
      fg: -1,
      bg: -1,
      styles: "Inverse Underline",
      url: "",
    });
  },
  { env: { NO_COLOR: "1" } },
);

programTest(
  "on the Linux console, Escape and Tab together are Shift+Tab",
  `await menu((_, event) => say(m.keyName(event))).request();`,
  async (session) => {
    await pidOf(session);
    await session.type("\x1b\t", 'got "shift+tab"');
  },
  { ...allowing("--allow-env"), env: { TERM: "linux" } },
);

for (const [place, above, flags] of [["top", 1, "--allow-env"], ["bottom", 20, ""]]) {
  tmuxTest(`narrowing tmux leaves one copy of a prompt at the ${place} of the window`, () => {
    using tmux = new Tmux(
      `${PRELUDE} for (let n = 0; n < ${above}; n++) console.log("before");
      await m.input({ label: "Name", value: "x".repeat(55) }).request();`,
      { columns: 70, flags },
    );
    tmux.until(/Name/);
    tmux.run("resize-window", "-x", "25");
    tmux.until(new RegExp(`^(before\n){${above}}Name {2}\\[x{16} ]$`));
  });
}

tmuxTest("in GNU screen, with no alternate screen, what follows an app comes below it", () => {
  using tmux = new Tmux(`${PRELUDE} await m.app([m.input({ label: "A" }), "last row"]).run();`, {
    wrapper: "screen -c /dev/null",
  });
  tmux.until(/last row/);
  tmux.run("send-keys", "Escape");
  match(tmux.until(/ended 0/), /\nlast row\nended 0$/);
}, "screen");
