// What tasks show, in windows of each height and in a log.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { Readable } from "node:stream";
import { log, panel, task, track } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { Driver } from "../support/driver.ts";
import { settled } from "../support/turns.ts";
import { steady } from "./support.ts";

const forever = () => new Promise(() => {});
const fail = (message) => Promise.reject(new Error(message));
const linesOf = (text) => steady(text).replace(/ +$/gm, "").trimEnd().split("\n");

/** The lines of a terminal once `work` has done what it can. It is then given up. */
async function during(work, { columns = 40, rows = 20, ...options } = {}) {
  const terminal = new Driver(columns, rows), stop = new AbortController();
  const running = task("T", async (t) => (await work(t), forever()), {
    ...options,
    terminal,
    signal: stop.signal,
  });
  await settled();
  terminal.resize(columns, rows);
  const lines = linesOf(terminal.emulator.history);
  stop.abort();
  await rejects(running, { name: "AbortError" });
  return lines;
}

Deno.test("as the window shrinks, a count, output, counts and errors give way in turn", async () => {
  const work = async (t) => {
    await t.task("a", () => {});
    await t.task("b", () => {});
    await t.task("bad", (t) => (t.output("why"), fail("red"))).catch(() => {});
    t.task("run", async (t) => {
      t.output("busy");
      await t.task("c", () => {});
      return forever();
    });
  };
  const bad = ["  ✗ bad  0.0s", "    │ why", "    red"], short = "  ✗ bad  0.0s  red";
  for (
    const expected of [
      ["* T", "  ✓ a  0.0s", "  ✓ b  0.0s", ...bad, "  * run", "    ✓ c  0.0s", "    │ busy"],
      ["* T", ...bad, "  * run", "    … 1 done", "    │ busy", "  … 2 done"],
      ["* T", bad[0], bad[2], "  * run", "    … 1 done", "  … 2 done"],
      ["* T", bad[0], bad[2], "  * run", "… 3 done"],
      ["* T", short, "  * run", "… 3 done"],
      ["* T", short, "… 1 running, 2 done"],
      ["* T", "… 1 failed, 1 running, 2 done"],
    ]
  ) deepEqual(await during(work, { rows: expected.length }), expected);
});

Deno.test("failures get half of too few rows, and the rest if few tasks run", async () => {
  const work = (running) => (t) => {
    for (let n = 0; n < running; n++) t.task(`r${n}`, forever);
    for (let n = 0; n < 8; n++) t.task(`f${n}`, () => fail("no"));
  };
  const titles = async (running) =>
    (await during(work(running), { rows: 7 })).join().match(/[rf]\d/g).join(" ");
  deepEqual([await titles(8), await titles(1)], ["r0 r1 r2 f0 f1", "r0 f0 f1 f2 f3"]);
});

Deno.test("what has succeeded shows only what still runs in it, or has failed", async () => {
  deepEqual(
    await during(async (t) => {
      await t.task("caught", async (t) => {
        await t.task("fine", () => {});
        await t.task("bad", () => fail("red")).catch(() => {});
      });
      await t.task("left", (t) => {
        t.task("on", forever), t.task("waits", forever);
        t.skip();
      }, { concurrency: 1 });
      await t.task("own", async (t) => {
        await t.task("inner", () => fail("one")).catch(() => {});
        throw new Error("two");
      }).catch(() => {});
    }),
    [
      "* T",
      "  ✓ caught  0.0s",
      "    ✗ bad  0.0s",
      "      red",
      "  - left  skipped",
      "    * on",
      "  ✗ own  0.0s",
      "    ✗ inner  0.0s",
      "      one",
      "    two",
    ],
  );
});

Deno.test("bars line up, a count stands in for one without a total, and long titles are cut", async () => {
  const bar = (...steps) => (t) => (steps.forEach((step) => t.progress(...step)), forever());
  const lines = await during(async (t) => {
    t.task("a", bar([1, 4], [2]));
    t.task("long", bar([9], [1, 1]));
    t.task("none", bar([7]));
    t.task("b", bar([1, 4], [1, 10]));
    await t.task("x".repeat(40), (t) => t.progress(1, 2));
    await t.task("y".repeat(40), (t) => t.skip("z".repeat(40)));
  }, { columns: 30 });
  deepEqual(lines.map((line) => line.replace(/[━╸╺─]/g, "=")).with(3, lines[3].at(-1)), [
    "* T",
    "  * a     ===============  50%",
    "  * long  =============== 100%",
    "7",
    "  * b     ===============  10%",
    `  ✓ ${"x".repeat(19)}…  0.0s`,
    `  - ${"y".repeat(11)}…  skipped: zz…`,
  ]);
  const [wide] = await during((t) => (t.title = "w".repeat(40), t.progress(0, 1)), { columns: 30 });
  match(wide, /^\* w{14}… {2}─+ +0%$/);
  equal((await during((t) => t.progress(0, 1), { columns: 80 }))[0].length, "* T  ".length + 24);
});

Deno.test("marks and titles take the colour of their state", async () => {
  const terminal = new Driver(), gate = Promise.withResolvers();
  const styles = {
    error: { fg: "red" },
    success: { fg: "green" },
    hint: { fg: "blue" },
    accent: { fg: "cyan" },
  };
  const all = task("T", async (t) => {
    await t.task("done", () => {});
    await t.task("bad", () => fail("no")).catch(() => {});
    return Promise.all([t.task("run", () => gate.promise), t.task("waits", () => {})]);
  }, { terminal, concurrency: 1, theme: { styles } });
  await terminal.waitFor("waits");
  const colours = (x, ys) => ys.map((y) => terminal.emulator.cell(x, y).fg);
  deepEqual([colours(2, [1, 2, 4, 5]), colours(4, [1, 2, 4, 5])], [[2, 1, 6, 4], [-1, -1, -1, 4]]);
  terminal.resize(40, 1);
  deepEqual([terminal.screen.slice(0, 10), ...colours(2, [0]), ...colours(12, [0])], [
    "… 1 failed",
    1,
    4,
  ]);
  gate.resolve();
  await all;
});

Deno.test("each change is drawn, and the spinner turns by itself", async () => {
  const terminal = new TestTerminal();
  await task("T", async (t) => {
    const first = terminal.frame[0];
    await terminal.waitFor(new RegExp(`^[^${first}] T`));
    for (
      const [change, shown] of [
        [() => t.title = "New", "New"],
        [() => t.output("said"), "said"],
        [() => t.progress(1, 2), "50%"],
        [() => t.pipe(Readable.from(["piped"])), "piped"],
      ]
    ) {
      await change();
      await settled();
      ok(terminal.frame.includes(shown), shown);
    }
  }, { terminal });
});

Deno.test("which lines of output show while a task runs", async () => {
  for (
    const [texts, expected, options] of [
      [["a", " ", "\x1b[31m\x1b[0m", "b"], ["a", "b"]],
      [["a"], [], { tail: 0 }],
      [["a\n", "b\r", "c"], ["a", "c"]],
      [["a\n" + "\n".repeat(199)], ["a"], { output: "keep" }],
      [["a\n" + "\n".repeat(200)], [], { output: "keep" }],
    ]
  ) {
    const lines = await during((t) => texts.forEach(t.output), options);
    deepEqual(lines.slice(1), expected.map((line) => `  │ ${line}`));
  }
});

Deno.test("what is printed for good of retries, late output and a line that is overwritten", async () => {
  const printed = async (work, options) => {
    const terminal = new Driver(40, 20);
    const handle = await task("T", async (t) => (await work(t), t), { terminal, ...options });
    handle.output("\rlate");
    handle.progress(1, 2);
    return linesOf(terminal.emulator.history);
  };
  const flaky = (t) => (t.output(`try ${t.attempt}`), t.attempt === 1 && fail("red"));
  deepEqual(await printed(flaky, { retry: 1 }), ["✓ T  0.0s  attempt 2"]);
  deepEqual(await printed((t) => t.task("c", flaky, { retry: 1 }), { output: "keep" }), [
    "▲ T › c  attempt 1  red",
    "  │ try 1",
    "✓ T › c  0.0s  attempt 2",
    "  │ try 2",
    "✓ T  0.0s",
    "T │ late",
  ]);
  deepEqual(await printed((t) => t.output("late"), { output: "keep" }), [
    "T",
    "  │ late",
    "✓ T  0.0s",
  ]);
  deepEqual(await printed((t) => ["\r1\nlate", "\r"].forEach(t.output), { output: "stream" }), [
    "T │ 1",
    "T │ late",
    "✓ T  0.0s",
  ]);
  const cut = (t) => t.pipe(ReadableStream.from(["a\x1b", "[Gb\n", Uint8Array.of(0xc3)]));
  deepEqual((await printed(cut, { output: "stream" })).slice(0, 2), ["T │ b", "T │ \ufffd"]);
});

Deno.test("a child's signal gives it up while it waits, and the next takes its place", async () => {
  const events = [];
  const terminal = new Driver();
  await task("T", async (t) => {
    const stop = new AbortController(), gate = Promise.withResolvers();
    const first = t.task("first", () => gate.promise);
    const second = t.task("second", () => events.push("second"), { signal: stop.signal });
    const third = t.task("third", () => events.push("third"));
    const signal = AbortSignal.abort("too late");
    await rejects(t.task("never", () => events.push("never"), { signal }), /too late/);
    stop.abort("dropped");
    await rejects(second, /dropped/);
    gate.reject("failed");
    await Promise.allSettled([first, third]);
    await settled();
    match(steady(terminal.screen), /✗ first[^]*- second {2}cancelled\n {2}✓ third/);
  }, { terminal, concurrency: 1 });
  deepEqual(events, ["third"]);
});

Deno.test("a failure reaches the children that its finished children left running", async () => {
  let signal, isClosed = false;
  const source = {
    [Symbol.asyncIterator]: () => ({
      next: forever,
      return: () => Promise.resolve(isClosed = true),
    }),
  };
  await rejects(
    task("T", async (t) => {
      await t.task("a", (t) => void t.task("b", (t) => (signal = t.signal, t.pipe(source))));
      await settled();
      throw new Error("red");
    }, { terminal: new TestTerminal() }),
  );
  await settled();
  deepEqual([signal.reason.message, isClosed], ["red", true]);
});

Deno.test("wrong arguments are named", async () => {
  const terminal = new TestTerminal(), run = (work) => task("T", work, { terminal });
  for (
    const [attempt, error] of [
      [() => task(1, () => {}, { terminal }), /"title"/],
      [() => task("T", 1, { terminal }), /"work"/],
      [() => task("T", () => {}, { terminal, tail: 200 }), /"tail".*199/],
      [() => task("T", () => {}, { terminal, concurrency: 0 }), /"concurrency"/],
      [() => run((t) => t.task("c", () => {}, { terminal })), /Unknown option "terminal"/],
      [() => run((t) => t.title = 1), /"title"/],
      [() => run((t) => t.output(1)), /"text"/],
      [() => run((t) => t.pipe("text")), /"stream"/],
      [() => run((t) => t.progress("1")), /"done"/],
      [() => run((t) => t.skip(1)), /"reason"/],
    ]
  ) await rejects(attempt, error);
  throws(() => track(1), /"items"/);
  throws(() => track([], 1), /"title"/);
  throws(() => track([], "", { total: -1 }), /"total"/);
  throws(() => log.info("", { terminal, stak: true }), /Unknown option "stak"/);
  const quiet = new TestTerminal(), signal = AbortSignal.abort(new Error("stop"));
  await rejects(task("T", () => {}, { terminal: quiet, signal }), /stop/);
  throws(() => [...track([1], "", { terminal: quiet, signal })], /stop/);
  equal(quiet.output, "");
});

Deno.test("a loop of unknown length shows its count, and its signal ends it", async () => {
  const terminal = new TestTerminal(), seen = [], stop = new AbortController();
  const options = { terminal, signal: stop.signal };
  throws(() => {
    for (const n of track([1, 2, 3, 4].values(), "", options)) {
      seen.push(/ (\d) /.exec(`${terminal.frame} `)[1] + (terminal.frame.includes("%") ? "%" : ""));
      if (n === 3) stop.abort(new Error("stop"));
    }
  }, /stop/);
  deepEqual(seen, ["0", "1", "2"]);
  let closes = 0;
  const source = (next, closing) => ({
    [Symbol.asyncIterator]: () => ({ next, return: () => (closes++, closing()) }),
  });
  await Array.fromAsync(track(source(() => Promise.resolve({ done: true })), "", { terminal }));
  const later = new AbortController();
  const stalled = Array.fromAsync(
    track(source(forever, forever), "", { terminal, signal: later.signal }),
  );
  later.abort(new Error("stop"));
  await rejects(stalled, /stop/);
  equal(closes, 1);
  for (const _ of track([1], "Wide", { terminal })) {
    equal(linesOf(terminal.frame)[0].length > "* Wide  ".length + 24, true);
  }
});

Deno.test("a loop shows its rate where it cannot show the time left", () => {
  let time = performance.now();
  performance.now = () => time;
  try {
    const showsRate = (items) => {
      const terminal = new TestTerminal();
      let frame;
      for (const _ of track(items, "", { terminal })) [frame, time] = [terminal.frame, time + 1000];
      return frame.includes("/s");
    };
    deepEqual([[1, 2, 3].values(), [1, 2, 3]].map(showsRate), [true, false]);
  } finally {
    delete performance.now;
  }
});

Deno.test("a message may be a renderable, a value, or several errors", () => {
  const terminal = new Driver();
  log.info(panel("a"), { terminal });
  log.success([1], { terminal });
  log.error(new AggregateError([new Error("one"), "two"], "Both"), { terminal });
  match(
    terminal.screen,
    /^● .───.\n {2}│ a │\n.*\n✓ \[ ?1 ?\]\n✗ Both\n {2}Caused by: one\n {2}Caused by: two$/,
  );
});

Deno.test("each display has its own theme", async () => {
  const terminal = new Driver();
  await task("A", () => {}, { terminal, theme: { glyphs: { success: "+" } } });
  await task("B", () => {}, { terminal });
  deepEqual(linesOf(terminal.screen), ["+ A  0.0s", "✓ B  0.0s"]);
});

Deno.test("a late child stands by itself, and the display before it is not drawn again", async () => {
  const terminal = new Driver(), gate = Promise.withResolvers();
  const past = await task("Past", (t) => t, { terminal });
  const late = past.task("Late", () => gate.promise);
  const beside = task("Beside", () => gate.promise, { terminal });
  await settled();
  deepEqual(linesOf(terminal.screen), ["✓ Past  0.0s", "* Late", "* Beside"]);
  gate.resolve();
  await Promise.all([late, beside]);
  deepEqual(linesOf(terminal.screen), ["✓ Past  0.0s", "✓ Late  0.0s", "✓ Beside  0.0s"]);
});

Deno.test("children leave no listener on a signal, however they end", async () => {
  const { signal } = new AbortController();
  let listeners = 0;
  for (const [name, step] of [["addEventListener", 1], ["removeEventListener", -1]]) {
    signal[name] = (...all) => (listeners += step, EventTarget.prototype[name].apply(signal, all));
  }
  await rejects(task("T", async (t) => {
    await t.task("done", () => {}, { signal });
    t.task("runs", forever), t.task("waits", forever, { signal });
    throw new Error("red");
  }, { terminal: new TestTerminal(), concurrency: 1 }));
  equal(listeners, 0);
});

Deno.test("a child that has ended is not aborted when its parent fails", async () => {
  let signal;
  await rejects(task("T", async (t) => {
    signal = await t.task("done", (t) => t.signal);
    await settled();
    throw new Error("red");
  }, { terminal: new TestTerminal() }));
  equal(signal.aborted, false);
});

Deno.test("a failure shows at once that it will be tried again, and a long line is cut anew after a return", async () => {
  const waiting = await during((t) =>
    void t.task("c", () => fail("red"), { retry: { times: 1, delay: 1e6 } })
  );
  deepEqual(waiting, ["* T", "  * c  attempt 2"]);
  const terminal = new TestTerminal({ columns: 5000 });
  const pieces = ["a".repeat(3000), "b".repeat(3000), "c", "\rd"];
  await rejects(
    task("T", (t) => t.pipe(ReadableStream.from(pieces)).then(() => fail("red")), { terminal }),
  );
  equal(/│ (\S+)/.exec(terminal.screen)[1], `d${"a".repeat(2999)}${"b".repeat(1000)}`);
});

Deno.test("a quick loop is drawn for each percent, and a slow one for each step", () => {
  let time = performance.now();
  performance.now = () => time;
  try {
    for (
      const [pause, expected] of [[0, [1, 4, 7]], [20, [1, 3, 5, 7]], [41, [1, 2, 3, 4, 5, 6, 7]]]
    ) {
      const terminal = new TestTerminal(), seen = new Set();
      time = Math.ceil(time);
      for (const _ of track(Array(8), "", { terminal, total: 300 })) {
        seen.add(Number(/(\d+)\/300/.exec(terminal.frame)[1]));
        time += pause;
      }
      deepEqual([...seen], [0, ...expected]);
    }
  } finally {
    delete performance.now;
  }
});
