import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as fc from "fast-check";
import { task } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { runDeno, scratchFolder } from "../support/process.ts";
import { PRELUDE, programTest } from "../support/pty.ts";
import { forAll } from "../support/random.ts";
import { settled } from "../support/turns.ts";
import { shows, steady } from "./support.ts";

async function logOf(body, flags = []) {
  using folder = scratchFolder();
  const { stdout, stderr } = await runDeno([...flags, folder.write("main.ts", PRELUDE + body)]);
  return stdout + steady(stderr);
}

Deno.test('"keep" prints a block as each task ends, however it ends, and only once', async () => {
  const terminal = new Driver(30, 8);
  const all = task("All", async (t) => {
    t.output("own");
    t.task("Slow", (t) => (t.output("so far"), new Promise(() => {})));
    await t.task("Quiet", () => {});
    await t.task("Hidden", (t) => t.output("no"), { output: "tail" });
    await t.task("Good", (t) => t.output("one\n\na line that is wider than the window"));
    await t.task("Bad", (t) => (t.output("why"), Promise.reject(new Error("red"))));
  }, { terminal, output: "keep" });
  await rejects(all, /red/);
  shows(
    terminal,
    `
    ✓ All › Good  0.0s
      │ one
      │
      │ a line that is wider than
      │ the window
    ✗ All › Bad  0.0s  red
      │ why
    - All › Slow  cancelled
      │ so far
    All
      │ own
    ✗ All  0.0s
      - Slow  cancelled
      ✓ Quiet  0.0s
      ✓ Hidden  0.0s
      ✓ Good  0.0s
      ✗ Bad  0.0s
        red
  `,
  );
});

Deno.test('"stream" prints whole lines at once, and progress as it ends up', async () => {
  const terminal = new Driver(), gate = Promise.withResolvers();
  let late;
  const all = task("All", (t) =>
    t.task("a", ({ output }) => {
      for (const text of ["one", "two\n", "0%", "\r5%", "\r9%"]) output(text);
      late = output;
      return gate.promise;
    }), { terminal, output: "stream" });
  await settled();
  shows(
    terminal,
    `
    a │ one
    a │ two
    a │ 0%
    * All
      * a
        │ 9%
  `,
  );
  gate.resolve();
  await all;
  late("late");
  shows(
    terminal,
    `
    a │ one
    a │ two
    a │ 0%
    a │ 9%
    ✓ All  0.0s
    a │ late
  `,
  );
});

const RAW = "café 日本\r\n10%\r99%\n\n\x1b[31mred\x1b[0m\x1b[2J\x1b]0;title\x07\n" +
  "working\x1b[2K\x1b[1Gok\nno end";
const CLEAN = ["café 日本", "99%", "", "red", "ok", "no end"];

Deno.test("however bytes are cut into chunks, the same clean lines are printed", () =>
  forAll([fc.constantFrom("keep", "stream"), fc.array(fc.nat(9))], async (output, sizes) => {
    const terminal = new Driver(), bytes = [...new TextEncoder().encode(RAW)];
    const chunks = [...sizes, Infinity].map((size) => Uint8Array.from(bytes.splice(0, size)));
    await task("T", (t) => t.pipe(ReadableStream.from(chunks)), { terminal, output });
    const printed = terminal.emulator.history.match(/(?<=│).*/g);
    deepEqual(printed.map((line) => line.slice(1)), CLEAN);
  }, 30));

Deno.test("in a pipe, no line is lost or cut, even when the program exits", async () => {
  const log = await logOf(`const long = "x".repeat(5000);
    await m.task("K", (t) => { for (let n = 0; n < 400; n++) t.output("k"); t.output(long); }, { output: "keep" });
    await m.task("S", (t) => t.task("a", (t) => t.task("b", (t) => t.output(long))), { output: "stream" });
    await m.task("E", (t) => { t.output("last words"); Deno.exit(); }, { output: "keep" });`);
  const long = "x".repeat(5000);
  ok(log.startsWith(`→ K\n✓ K  0.0s\n${"  │ k\n".repeat(400)}  │ ${long}\n→ S\n`), log);
  ok(log.includes(`\na › b │ ${long}\n✓ S › a › b`), log);
  ok(log.endsWith("→ E\nE\n  │ last words\n"), log);
});

programTest(
  "on a terminal, kept output is printed when the program exits",
  `await m.task("E", (t) => { t.output("last words"); Deno.exit(); }, { output: "keep" });`,
  async (session) => {
    await session.ended();
    match(session.screen, /^E\n {2}│ last words$/m);
  },
);

Deno.test('under "tail", a failure keeps its first 100 lines and its last 200', async () => {
  const log = await logOf(`await m.task("T", (t) => {
      t.output("y".repeat(5000));
      for (let n = 2; n <= 500; n++) t.output("e" + n);
      throw new Error("red");
    }).catch(() => {});`);
  const range = (from, length) => Array.from({ length }, (_, n) => `e${from + n}`);
  deepEqual(
    log.match(/(?<=│ ).*/g),
    ["y".repeat(4000), ...range(2, 99), "… 200 lines omitted", ...range(301, 200)],
  );
});

Deno.test("tasks that have succeeded keep no output in memory", async () => {
  const log = await logOf(
    `import { TestTerminal } from "@mullion/term/terminal/testing";
    const heap = () => (gc(), Deno.memoryUsage().heapUsed / 1e6), handles = [];
    await m.task("All", async (t) => {
      const before = heap();
      for (let n = 0; n < 100; n++) {
        await t.task("One", (t) => {
          handles.push(t);
          t.output(Array.from({ length: 100 }, () => String(n).repeat(1000)).join("\\n"));
        });
      }
      say(heap() - before < 8);
    }, { terminal: new TestTerminal() });`,
    ["--v8-flags=--expose-gc"],
  );
  equal(log, "got true\n");
});

Deno.test("a failure and the count are in view in any window", () =>
  forAll([fc.integer({ min: 1, max: 14 }), fc.nat(39), fc.boolean()], async (rows, bad, isDeep) => {
    const terminal = new Driver(50, rows), gate = Promise.withResolvers();
    const fail = () => Promise.reject(new Error("BROKEN"));
    const work = (n) => async (t) => {
      t.output("busy");
      if (n === bad) await (isDeep ? t.task("step", fail).catch(() => {}) : fail());
      if (n >= 10) await gate.promise;
    };
    const all = task(
      "All",
      (t) => Promise.allSettled(Array.from({ length: 40 }, (_, n) => t.task(`p${n}`, work(n)))),
      { terminal },
    );
    await settled();
    const { frame } = terminal;
    match(frame, rows >= (isDeep ? 4 : 3) ? /BROKEN/ : /… 1 failed/);
    if (rows > 1) {
      const counted = Array.from(frame.matchAll(/(\d+) (?:running|done)/g), ([, n]) => Number(n));
      const unseen = !isDeep && !frame.includes("BROKEN") ? 1 : 0;
      equal(counted.reduce((a, b) => a + b, frame.match(/ p\d/g)?.length ?? 0), 40 - unseen, frame);
    }
    gate.resolve();
    await all;
  }, 25));

Deno.test("tasks share one listener on a signal, and leave none", async () => {
  const controller = new AbortController(), { signal } = controller;
  let listeners = 0;
  for (const [name, step] of [["addEventListener", 1], ["removeEventListener", -1]]) {
    signal[name] = (...all) => (listeners += step, EventTarget.prototype[name].apply(signal, all));
  }
  const terminal = new Driver(), gate = Promise.withResolvers();
  const all = Array.from({ length: 20 }, () => task("T", () => gate.promise, { terminal, signal }));
  equal(listeners, 1);
  controller.abort(new Error("stop"));
  for (const one of all) await rejects(one, /stop/);
  gate.resolve();
  await settled();
  equal(listeners, 0);
});
