import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as fc from "fast-check";
import { ask, input, InterruptError, TreeNode, wizard } from "@mullion/term";
import { loaded, withoutEditor } from "./loading.ts";
import { Driver } from "../support/driver.ts";
import { runDeno, scratchFolder } from "../support/process.ts";
import { pidOf, PRELUDE, programTest } from "../support/pty.ts";
import { forAll } from "../support/random.ts";
import { settled, shown } from "../support/turns.ts";

/** The result lists each question with its answer as the collapsed line spells it. */
async function branching(ask) {
  const lines = [],
    note = (message, text) => lines.push(text ? `✓ ${message} · ${text}` : `✓ ${message}`);
  note("Name", (await ask.text("Name")).trim());
  note("Port", await ask.number("Port", { answer: "80" }));
  const wantsDatabase = await ask.confirm("Database?");
  note("Database?", wantsDatabase ? "Yes" : "No");
  if (wantsDatabase) {
    const engine = await ask.select("Which?", ["SQLite", "Postgres"]);
    note("Which?", engine);
    if (engine === "Postgres") note("Host", (await ask.text("Host", { value: "db" })).trim());
  } else note("Which?", (await ask.multiSelect("Which?", ["yaml", "json"])).join(", ") || "none");
  const typing = { default: "main", suggest: ["yes", "yet"], history: ["dev"], hint: String };
  note("Branch", (await ask.text("Branch", typing)).trim());
  note("Jobs", await ask.number("Jobs", { default: 4 }));
  note("Folder", (await ask.path("Folder", { default: "out", root: "nowhere/" })).trim());
  note("Done?", await ask.confirm("Done?") ? "Yes" : "No");
  return lines;
}

const KEYS = "enter enter enter escape escape y n down up tab right space backspace".split(" ");

Deno.test("whatever the keys and the window, a wizard's result is its lines on the screen", () =>
  forAll([
    fc.array(fc.constantFrom(...KEYS), { maxLength: 40, size: "max" }),
    fc.constantFrom(4, 8, 20),
    fc.boolean(),
  ], async (keys, rows, ahead) => {
    const terminal = new Driver(60, rows);
    terminal.write("before\r\n");
    let result;
    wizard(branching, { terminal }).then((lines) => result = lines);
    for (const key of keys) {
      if (!result) terminal.press(key);
      if (!ahead) await settled();
    }
    while (await settled(), !result) {
      terminal.press("ctrl+u", "enter");
      // A folder is read in a later turn of the event loop.
      await new Promise(setImmediate);
    }
    equal(terminal.emulator.history, ["before", ...result].join("\n"));
  }, 40));

Deno.test("Escape opens the last question that was asked, with its answer", async () => {
  const terminal = new Driver(), result = wizard(branching, { terminal, onInterrupt: "cancel" });
  terminal.send("ab\rn\r\x1b[27u");
  await settled();
  match(terminal.screen, /^✓ Name · ab\n✓ Port · 80\n\? Database\?\n +Yes +→ No\n.*esc back$/);
  terminal.press("escape");
  await settled();
  match(terminal.screen, /^\? Name\n +› ab\n.*esc cancel$/);
  terminal.press("escape");
  deepEqual([await result, terminal.screen], [undefined, "✗ Name · cancelled"]);
});

Deno.test("an answer is replayed only into the same question", async () => {
  let runs = 0;
  const terminal = new Driver();
  const result = wizard(async (ask) => {
    const first = await ask.text(runs++ === 0 ? "Old" : "New");
    return [first, await ask.text("Second"), await ask.text("Third")];
  }, { terminal });
  terminal.send("a\rb\r\x1b[27uc\rd\re\r");
  deepEqual(await result, ["c", "d", "e"]);
});

Deno.test("a wizard passes on an interrupt, an abort and an error, and leaves its lines", async () => {
  const terminal = new Driver(), controller = new AbortController();
  const swallowing = (ask) => ask.text("A").catch(() => "swallowed");
  const interrupted = wizard(swallowing, { terminal, onInterrupt: "throw" });
  terminal.press("ctrl+c");
  await rejects(interrupted, InterruptError);
  const aborted = wizard(branching, { terminal, signal: controller.signal });
  terminal.send("x\r");
  await settled();
  controller.abort("enough");
  await rejects(aborted, (reason) => reason === "enough");
  equal(terminal.screen, "✗ A · cancelled\n✓ Name · x\n✓ Port · 80");
  await rejects(wizard(branching, { terminal, defaults: true }), /"Name": it has no default/);
});

Deno.test("with no terminal, answers print on stderr, and a question without one is named", async () => {
  using folder = scratchFolder();
  const body =
    `say(await m.ask.number("Port", { answer: "80" })); await m.wizard((ask) => ask.text("Project name"));`;
  const { code, stdout, stderr } = await runDeno([folder.write("main.ts", PRELUDE + body)]);
  deepEqual([code, stdout], [1, "got 80\n"]);
  match(stderr, /^✓ Port · 80\n[^]*NotATerminalError: Cannot ask "Project name"/);
});

programTest(
  "keys typed during a task answer nothing, and a question may be asked inside one",
  `const typed = signalled();
  say(await m.task("pid " + Deno.pid + ".", async () => {
    await typed; console.log("above");
    return [await m.ask.confirm("Delete?", { value: false }), await m.ask.text("Why?")];
  }));`,
  async (session) => {
    const pid = await pidOf(session);
    await session.type("y\ry", /y\ny/);
    Deno.kill(pid, "SIGUSR2");
    await session.until("Delete?");
    await session.type("\rno\r");
    await session.ended();
    match(session.screen, /^above\n✓ Delete\? · No\n✓ Why\? · no\n✓ pid .*s\ngot \[false,"no"\]$/);
  },
);

const PLAIN = `say([await m.ask.select("Drink", ["tea", "jam"]), await m.ask.password("Token"),
  await m.ask.text("Last", { onInterrupt: "cancel" })]);`;
for (const [name, key] of [["Ctrl+C", "\x03"], ["Ctrl+D", "\x04"]]) {
  programTest(
    `on a dumb terminal, questions are lines that it edits, and ${name} cancels`,
    PLAIN,
    async (session) => {
      await session.until("A number from");
      await session.type("1\x7f2\r", /Token\n>/);
      await session.type("secret\r", /Last\n>/);
      await session.type(key);
      await session.ended();
      match(
        session.screen,
        /2: 2\n✓ Drink · jam\nToken\n>\n✓ Token[^]*got \["jam","secret",null\]$/,
      );
      equal(session.output.indexOf("\x1b"), session.output.indexOf("\x1b]777"));
    },
    { env: { TERM: "dumb" }, line: (main) => `run --allow-env=TERM ${main}` },
  );
}

programTest(
  "Ctrl+C in a wizard exits with status 130",
  `await m.wizard((ask) => ask.text("Name")); say(1);`,
  async (session) => {
    await session.until("Name");
    await session.type("\x03");
    await session.ended(130);
    equal(session.screen, "✗ Name · cancelled");
  },
);

Deno.test("a question opens with its earlier answer, also among items that are made anew", async () => {
  const people = (query) => Promise.resolve(query ? ["Al", "Bo"] : ["Cy"]);
  const steps = () => [1, 2].map((n) => ({ label: `n${n}`, value: { n, run() {} } }));
  const root = () => TreeNode.from("/", (name) => name === "/" ? ["a", "b"] : []);
  for (
    const [question, typed, expected] of [
      [(ask) => ask.search("Q", people), "x", "Bo"],
      [
        async (ask, items = steps()) =>
          items.map(({ value }) => value).indexOf(await ask.select("Q", items)),
        "",
        1,
      ],
      [async (ask) => (await ask.tree("Q", root())).value, "", "a"],
    ]
  ) {
    const terminal = new Driver(50, 12);
    const result = wizard(async (ask) => [await question(ask), await ask.text("Last")], {
      terminal,
    });
    terminal.send(typed);
    await shown(terminal, typed ? /Al/ : /→/);
    terminal.press("down", "enter");
    await shown(terminal, /Last/);
    terminal.press("escape");
    await shown(terminal, /\? Q[^]*→/);
    terminal.press("enter");
    await shown(terminal, /Last/);
    terminal.press("enter");
    deepEqual(await result, [expected, ""]);
  }
});

Deno.test("an error that the function catches is replayed, and a signal ends it between questions", async () => {
  const terminal = new Driver(50, 12);
  const result = wizard(async (ask) => [
    await ask.number("N", { answer: "x" }).catch(() => ask.number("N")),
    await ask.text("B"),
    await ask.text("C"),
  ], { terminal });
  for (const key of ["7", "enter", "b", "enter", "escape", "enter", "enter"]) {
    await settled();
    terminal.press(key);
  }
  deepEqual(await result, [7, "b", ""]);

  const stop = new AbortController();
  const busy = wizard(() => new Promise(() => {}), { terminal, signal: stop.signal });
  stop.abort(new Error("enough"));
  await rejects(busy, /enough/);
});

programTest(
  "in plain lines, what is typed while a password is checked is not echoed",
  `const checked = signalled();
  const validate = async (text) => {
    await null; console.log("pid " + Deno.pid + "."); await checked; return text.length > 2;
  };
  say((await m.ask.password("Key", { plain: true, validate })).length);`,
  async (session) => {
    await session.until(/Key\n>/);
    await session.type("ab\r");
    const pid = await pidOf(session);
    await session.type("hunter2\r");
    Deno.kill(pid, "SIGUSR2");
    await session.ended();
    match(session.screen, /got 7$/);
    equal(session.output.includes("hunter2"), false);
  },
);

Deno.test("keys that wait for a check reach the wizard's next question", async () => {
  const terminal = new Driver(50, 12), validate = () => Promise.resolve(true);
  const result = wizard(async (ask) => [await ask.text("A", { validate }), await ask.text("B")], {
    terminal,
  });
  terminal.send("a\rb\r");
  deepEqual(await result, ["a", "b"]);
});

async function lateAndOwn(ask) {
  const day = await ask.date("Day", { value: "2024-02-28" }), key = await ask.key("Key");
  const size = await ask.custom("Size", (value = 3) => input({ value, validate: "integer" }));
  const notes = (await ask.editor("Notes", { value: "n" })).trim().replace(/\s*\n\s*/g, " ");
  return Object.entries({ Day: day, Key: key, Size: size, Notes: notes })
    .map(([message, text]) => `✓ ${message}${text === "" ? "" : ` · ${text}`}`);
}

Deno.test("so it is with a date, a key, a widget and an editor's text", () =>
  forAll([
    fc.array(fc.constantFrom(..."enter ctrl+s escape up right 1".split(" ")), {
      maxLength: 25,
      size: "max",
    }),
    fc.constantFrom(4, 20),
  ], async (keys, rows) => {
    using _ = withoutEditor();
    const terminal = new Driver(60, rows);
    let result;
    wizard(lateAndOwn, { terminal }).then((lines) => result = lines);
    for (const key of keys) {
      await loaded();
      if (!result) terminal.press(key);
    }
    while (await loaded(), !result) {
      if (/\? Day/.test(terminal.screen)) terminal.paste("2024-01-01");
      terminal.press(/\? Notes/.test(terminal.screen) ? "ctrl+s" : "enter");
    }
    equal(terminal.emulator.history, result.join("\n"));
  }, 25));

Deno.test("a wizard whose function has ended closes its question, and those behind it", async () => {
  for (const isRejected of [true, false]) {
    const terminal = new Driver(), gate = Promise.withResolvers(), answers = [];
    const result = wizard((ask) => {
      for (const name of ["A", "B"]) ask.text(name).finally(() => answers.push(name));
      return gate.promise;
    }, { terminal });
    await shown(terminal, /\? A/);
    gate[isRejected ? "reject" : "resolve"]("over");
    equal(await result.catch((reason) => reason), "over");
    const next = ask.text("Next", { terminal });
    terminal.send("x\r");
    deepEqual([await next, answers, terminal.screen], ["x", [], "✓ Next · x"]);
  }
});
