import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { log, task, track } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { runDeno, scratchFolder } from "../support/process.ts";
import { PRELUDE, programTest } from "../support/pty.ts";
import { forAll } from "../support/random.ts";
import { settled } from "../support/turns.ts";
import { shows, steady } from "./support.ts";

Deno.test("a running task shows its children, their progress and the end of their output", async () => {
  const terminal = new Driver(50, 12), gate = Promise.withResolvers();
  const upload = ({ progress, output }) => {
    progress(52, 100);
    for (const line of ["one", "two", "3%\r", "\x1b[2Jthree\n", "four", "\rf0"]) output(line);
    return gate.promise;
  };
  const result = task("Start", async (t) => {
    t.title = "Deploy";
    await t.task("Build", () => {});
    await t.task("Cache", ({ skip }) => skip("warm"));
    return await Promise.all(["eu-west", "us-east"].map((region) => t.task(region, upload)));
  }, { terminal, concurrency: 1 });
  await settled();
  shows(
    terminal,
    `
    * Deploy
      ✓ Build  0.0s
      - Cache  skipped: warm
      * eu-west  ━━━━━━━━━╸─────────  52%
        │ two
        │ three
        │ f0ur
      · us-east
  `,
  );
  gate.resolve(7);
  deepEqual([await result, steady(terminal.screen)], [[7, 7], "✓ Deploy  0.0s"]);
});

Deno.test("a failure shows its error and its output, aborts what runs, and starts nothing more", async () => {
  const terminal = new Driver(40, 30), started = [];
  const bytes = ReadableStream.from(
    [...new TextEncoder().encode("x\n".repeat(300) + "café\r\nlast")].map((byte) =>
      Uint8Array.of(byte)
    ),
  );
  let cancelled = false;
  const silent = new ReadableStream({ cancel: () => void (cancelled = true) });
  const works = {
    slow: (t) => t.pipe(silent),
    bad: async (t) => (await t.pipe(bytes), JSON.parse("{")),
    late: () => started.push("late"),
  };
  const all = (t) => Promise.all(Object.entries(works).map(([title, work]) => t.task(title, work)));
  await rejects(task("All", all, { terminal, concurrency: 2 }), SyntaxError);
  await settled();
  match(
    steady(terminal.emulator.history),
    /^✗ All {2}0.0s\n {2}- slow {2}cancelled\n {2}✗ bad {2}0.0s\n {4}│ x\n( {4}│ x\n){99} {4}│ … 2 lines omitted\n( {4}│ x\n){198} {4}│ café\n {4}│ last\n {4}Expected[^]*\n {2}- late {2}cancelled$/,
  );
  deepEqual([started, cancelled], [[], true]);
});

Deno.test("in a short window the running tasks stay, and tasks side by side share a display", async () => {
  const terminal = new Driver(40, 5), gate = Promise.withResolvers();
  const many = task(
    "Many",
    (t) =>
      Promise.all(
        Array.from({ length: 30 }, (_, n) => t.task(`n${n}`, () => n > 9 && gate.promise)),
      ),
    { terminal, concurrency: 2 },
  );
  const other = task("Other", () => gate.promise, { terminal });
  await settled();
  shows(
    terminal,
    `
    * Many
      * n10
      * n11
      … 10 done, 18 waiting
    * Other
  `,
  );
  gate.resolve();
  await Promise.all([many, other]);
  equal(steady(terminal.emulator.history), "✓ Many  0.0s\n✓ Other  0.0s");
});

const plan = fc.letrec((tie) => ({
  node: fc.record({
    fails: fc.constantFrom(false, false, false, "at once", "at the end"),
    waits: fc.constantFrom("all", "all", "caught", "none"),
    concurrency: fc.constantFrom(1, 2, undefined),
    turns: fc.nat(30),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("node"), { maxLength: 4 })),
  }),
})).node;

Deno.test("in any tree of tasks every promise settles, limits hold, and the terminal is restored", () =>
  forAll(
    [fc.array(plan, { minLength: 1, maxLength: 2 }), fc.option(fc.nat(80))],
    async (roots, abortAfter) => {
      // An unhandled rejection would fail the test by itself.
      const terminal = new Driver(30, 6), controller = new AbortController(), problems = [];
      let watching = 0;
      const { watch } = terminal;
      terminal.watch = (listener) => {
        const stop = watch.call(terminal, listener);
        watching++;
        return () => (watching--, stop());
      };
      const promises = [],
        turns = async (count) => {
          while (count-- > 0) await null;
        };
      const workOf = (node, parent) => async (t) => {
        const own = { running: 0, limit: node.concurrency ?? Infinity, signal: t.signal };
        if (parent && (++parent.running > parent.limit || parent.signal.aborted)) {
          problems.push("started");
        }
        try {
          if (node.fails === "at once") throw new Error("planned");
          const children = node.children.map((child) =>
            t.task("child", workOf(child, own), { concurrency: child.concurrency })
          );
          promises.push(...children);
          await turns(node.turns);
          if (node.waits !== "none") {
            await Promise[node.waits === "all" ? "all" : "allSettled"](children);
          }
          if (node.fails) throw new Error("planned");
        } finally {
          if (parent) parent.running--;
        }
      };
      const options = { terminal, signal: controller.signal };
      const tops = Promise.allSettled(
        roots.map((root) =>
          task("root", workOf(root), { ...options, concurrency: root.concurrency })
        ),
      );
      if (abortAfter !== null) {
        turns(abortAfter).then(() => controller.abort());
      }
      const outcomes = await tops,
        failsBy = (node) => !!node.fails || (node.waits === "all" && node.children.some(failsBy));
      // Only the end is waited for, so that the library alone has handled what rejected before it.
      for (let seen = -1; seen < promises.length;) {
        await Promise.allSettled(promises.slice(0, seen = promises.length));
      }
      await settled();
      if (abortAfter === null) {
        deepEqual(outcomes.map(({ status }) => status === "rejected"), roots.map(failsBy));
      }
      deepEqual([problems, watching, terminal.emulator.xterm._core.coreService.isCursorHidden], [
        [],
        0,
        false,
      ]);
      ok(!/[⠀-⣿·]/.test(terminal.emulator.history), terminal.emulator.history);
    },
    120,
  ));

Deno.test("track shows progress in a synchronous loop, and ends its bar on a break or a throw", async () => {
  const terminal = new Driver(60, 9), seen = [];
  for (const _ of track(new Set("abcd"), "Copy", { terminal })) {
    seen.push(/\d\/4/.exec(terminal.screen)[0]);
  }
  deepEqual(seen, ["0/4", "1/4", "2/4", "3/4"]);
  for (const n of track([1, 2, 3].values(), "Left", { terminal, total: 3 })) if (n === 2) break;
  throws(() => Array.from(track([1], "Threw", { terminal }), () => JSON.parse("{")), SyntaxError);
  deepEqual(await Array.fromAsync(track(ReadableStream.from([1, 2]), "Async", { terminal })), [
    1,
    2,
  ]);
  const lines = steady(terminal.screen).replace(/[━╸─]+ +/g, "").split("\n");
  deepEqual(lines, [
    "✓ Copy  100% 4/4  0.0s",
    "- Left  33% 1/3  cancelled",
    "- Threw  0% 0/1  cancelled",
    "✓ Async  100% 2/2  0.0s",
  ]);
});

Deno.test("log.error shows each cause, and the stack when asked", () => {
  const terminal = new Driver(),
    error = new Error("Deploy failed", { cause: new Error("Refused", { cause: 403 }) });
  log.warn("two\nlines", { terminal });
  log.error(error, { terminal });
  terminal.shows(`
    ▲ two
      lines
    ✗ Deploy failed
      Caused by: Refused
      Caused by: 403
  `);
  error.cause = error;
  log.error(error, { terminal, stack: true });
  match(terminal.screen, /✗ Deploy failed\n +at\s/);
});

const LOGGED = `await m.task("Deploy", async (t) => {
    await t.task("Build", (t) => { t.output("hidden"); t.progress(1, 2); });
    await t.task("Test", (t) => { t.output("shown"); throw new Error("red"); }).catch(() => {});
    await t.task("Again", (t) => { if (t.attempt === 1) throw new Error("red"); }, { retry: 1 });
    await t.task("Queue", (t) => Promise.all([t.task("a", turn), t.task("b", () => {})]), { concurrency: 1 });
    for (const _ of m.track(Array(5000), "Copy"));
    for (const n of m.track([1, 2].values(), "Left")) if (n === 2) break;
    const now = performance.now.bind(performance);
    for (const n of m.track([1, 2, 3], "Slow")) if (n === 2) performance.now = () => now() + 5000;
    m.log.info("note"); console.log("data");
  });`;
const LOG = `→ Deploy
→ Deploy › Build
✓ Deploy › Build  0.0s
→ Deploy › Test
✗ Deploy › Test  0.0s  red
  │ shown
→ Deploy › Again
▲ Deploy › Again  attempt 1  red
→ Deploy › Again  attempt 2
✓ Deploy › Again  0.0s  attempt 2
→ Deploy › Queue
→ Deploy › Queue › a
✓ Deploy › Queue › a  0.0s
→ Deploy › Queue › b
✓ Deploy › Queue › b  0.0s
✓ Deploy › Queue  0.0s
✓ Copy  5000/5000  0.0s
- Left  1  cancelled
→ Slow  2/3
✓ Slow  3/3  0.0s
● note
`;

Deno.test("in a pipe, tasks write a line as they start and end, on stderr", async () => {
  using folder = scratchFolder();
  const { stdout, stderr } = await runDeno([folder.write("main.ts", PRELUDE + LOGGED)]);
  deepEqual([stdout, steady(stderr)], ["data\n", `${LOG}✓ Deploy  0.0s\n`]);
});

programTest("in CI, tasks write those lines on a terminal too", LOGGED, async (session) => {
  await session.ended();
  equal(steady(session.screen), `${LOG}data\n✓ Deploy  0.0s`);
}, { rows: 40, env: { CI: "1" }, line: (main) => `run --allow-env=CI ${main}` });

Deno.test("a line that a stream overwrites a thousand times shows its last text", async () => {
  const terminal = new Driver(40, 8), gate = Promise.withResolvers();
  const steps = Array.from({ length: 1000 }, (_, step) => `\r${step + 1} of 1000`).join("");
  const piped = Promise.withResolvers();
  const result = task("Fetch", async ({ pipe }) => {
    await pipe(ReadableStream.from([new TextEncoder().encode(steps)]));
    piped.resolve();
    return gate.promise;
  }, { terminal });
  await piped.promise;
  await settled();
  match(terminal.emulator.history, /│ 1000 of 1000$/m);
  gate.resolve();
  await result;
});

Deno.test("failures give way to the tasks that still run, but for the first", async () => {
  const terminal = new Driver(40, 5), gate = Promise.withResolvers();
  const work = (n) => n < 8 ? Promise.reject(new Error("no")) : gate.promise;
  const all = task(
    "All",
    (t) => Promise.allSettled(Array.from({ length: 10 }, (_, n) => t.task(`n${n}`, () => work(n)))),
    { terminal },
  );
  await settled();
  shows(
    terminal,
    `
    * All
      ✗ n0  0.0s  no
      * n8
      * n9
    … 7 failed
  `,
  );
  gate.resolve();
  await all;
});

Deno.test("break closes the async source that is tracked", async () => {
  let isClosed = false;
  async function* numbers() {
    try {
      for (let n = 0;; n++) yield n;
    } finally {
      isClosed = true;
    }
  }
  for await (const n of track(numbers(), "Count", { terminal: new Driver() })) if (n === 1) break;
  ok(isClosed);
});

Deno.test("a child shows as much output as its parent's tail, unless it has its own", async () => {
  const terminal = new Driver(50, 12), gate = Promise.withResolvers();
  const talk = ({ output }) => {
    for (const line of ["one", "two", "three"]) output(line);
    return gate.promise;
  };
  const result = task(
    "Top",
    (t) => Promise.all([t.task("Heir", talk), t.task("Own", talk, { tail: 2 })]),
    { terminal, tail: 1 },
  );
  await settled();
  shows(
    terminal,
    `
    * Top
      * Heir
        │ three
      * Own
        │ two
        │ three
  `,
  );
  gate.resolve();
  await result;
});

Deno.test("a task that is started inside one that has collapsed stands by itself", async () => {
  const terminal = new Driver();
  await task("Top", async (t) => {
    const past = await t.task("Past", (t) => t.task("Inner", (t) => t));
    await past.task("Late", async () => {
      await settled();
      shows(
        terminal,
        `
        * Top
          ✓ Past  0.0s
        * Late
      `,
      );
    });
  }, { terminal });
});
