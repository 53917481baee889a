// Ending the program at a question, while tasks run.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { ask, InterruptError, task, track } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { runDeno, scratchFolder } from "../support/process.ts";
import { pidOf, PRELUDE, programTest } from "../support/pty.ts";

const QUESTION = `m.ask.confirm("pid " + Deno.pid + ".")`;
const WATCH = `const aborted = [];
  addEventListener("unload", () => say(aborted.sort().join()));
  const watch = (t) => t.signal.addEventListener("abort", () => aborted.push(t.title + " " + t.signal.reason.name));
  const idle = (t) => (watch(t), forever());`;
const SPINNER = /[⠀-⣿]/;

for (const [ending, status] of [["Ctrl+C", 130], ["SIGTERM", 143]]) {
  const end = async (session) => {
    const pid = await pidOf(session);
    if (ending === "Ctrl+C") await session.type("\x03");
    else Deno.kill(pid, ending);
    await session.ended(status);
    ok(!SPINNER.test(session.history), session.history);
  };

  programTest(
    `${ending} at a question aborts every running task, and ends their display`,
    `${WATCH}
    await m.task("Past", watch);
    m.task("Beside", idle);
    await m.task("Outer", (t) => {
      watch(t);
      return Promise.all([
        t.task("Idle", idle),
        t.task("Asks", (t) => (watch(t), ${QUESTION})),
        t.task("Waits", () => aborted.push("started")),
      ]);
    }, { concurrency: 2 });`,
    async (session) => {
      await end(session);
      const names = ["Asks", "Beside", "Idle", "Outer"];
      equal(
        /got "(.*)"/.exec(session.screen)[1],
        names.map((one) => `${one} InterruptError`).join(),
      );
      for (const name of ["Beside", "Outer"]) {
        equal(session.history.match(new RegExp(`^. ${name}`, "gm")).length, 1, session.history);
      }
    },
    { columns: 120 },
  );

  programTest(
    `${ending} at a question ends the bar of a loop where it stood`,
    `for (const n of m.track([1, 2, 3, 4], "Copy")) if (n === 3) await ${QUESTION};`,
    async (session) => {
      await end(session);
      equal(session.history.split("Copy").length, 2, session.history);
      match(session.history, /Copy.*2\/4/);
    },
  );
}

programTest(
  'with onInterrupt "throw", the task fails and finally runs',
  `try {
    await m.task("Run", () => m.ask.confirm("Allow?", { onInterrupt: "throw" }));
  } catch (error) { say(error.name); } finally { await turn(); say("cleaned up"); }`,
  async (session) => {
    await session.until("Allow?");
    await session.type("\x03");
    await session.ended();
    match(session.screen, /✗ Run[^]*got "InterruptError"\ngot "cleaned up"$/);
  },
);

Deno.test("a terminal that exits gives up its own work first, and no other's", async () => {
  const signals = {}, { promise: rest, resolve } = Promise.withResolvers();
  const terminal = new Driver(), other = new Driver();
  let atExit;
  terminal.exit = (status) => atExit = [status, signals.own.aborted, signals.other.aborted];
  const elsewhere = task("Other", (t) => (signals.other = t.signal, rest), { terminal: other });
  for (const _ of track([1], "Past", { terminal }));
  const own = task("Own", (t) => {
    signals.own = t.signal;
    return ask.confirm("Allow?", { terminal });
  }, { terminal });
  while (!terminal.screen.includes("Allow?")) await terminal.nextWrite();
  terminal.press("ctrl+c");
  await rejects(own, InterruptError);
  deepEqual(atExit, [130, true, false]);
  equal(terminal.screen.split("Past").length, 2, terminal.screen);
  resolve();
  await elsewhere;
});

Deno.test("a loop that has ended is let go of", async () => {
  using folder = scratchFolder();
  const main = folder.write(
    "main.ts",
    `${PRELUDE}
    import { TestTerminal } from "@mullion/term/terminal/testing";
    function loop() {
      const terminal = new TestTerminal();
      for (const _ of m.track([1], "Past", { terminal }));
      return new WeakRef(terminal);
    }
    const past = loop();
    await turn();
    gc();
    say(past.deref() === undefined);`,
  );
  equal((await runDeno(["--v8-flags=--expose-gc", main])).stdout, "got true\n");
});

programTest(
  "keys typed during a task that is only logged answer nothing",
  `const typed = signalled(); console.log("pid " + Deno.pid + ".");
  await m.task("Work", () => typed); say(await m.ask.confirm("Delete?", { value: false }));`,
  async (session) => {
    const pid = await pidOf(session);
    await session.type("y\r", /^y$/m);
    Deno.kill(pid, "SIGUSR2");
    await session.until("Delete?");
    await session.type("\r", "got false");
  },
  { line: (main) => `run ${main} 2>/dev/null` },
);
