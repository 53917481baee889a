import { deepStrictEqual as deepEqual, rejects, strictEqual as equal } from "node:assert/strict";
import { InterruptError, task } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { shows } from "./support.ts";

Deno.test("the work runs again so many times, unless it succeeds or is aborted", async () => {
  for (
    const [retry, failures, error, attempts] of [
      [undefined, 9, new Error(), [1]],
      [2, 9, new Error(), [1, 2, 3]],
      [{ times: 1, delay: 1 }, 9, "text", [1, 2]],
      [Infinity, 1, new Error(), [1, 2]],
      [2, 9, new DOMException("", "AbortError"), [1]],
      [2, 9, new InterruptError(), [1]],
    ]
  ) {
    const seen = [];
    const outcome = await task("T", (t) => {
      if (seen.push(t.attempt) <= failures) throw error;
      return "fine";
    }, { retry, terminal: new Driver() }).catch((error) => error);
    deepEqual([seen, outcome], [attempts, failures === 1 ? "fine" : error]);
  }
});

Deno.test("an attempt begins afresh, and the one before can no longer show", async () => {
  const terminal = new Driver(), gate = Promise.withResolvers(), started = [];
  let first, child;
  const all = task("T", async (t) => {
    t.output(`try ${t.attempt}`);
    if (t.attempt === 2) {
      first.output("stale"), first.progress(1, 2), first.skip(), first.title = "Stale";
      await rejects(first.task("Stale", () => {}), /red/);
      deepEqual([first.signal.aborted, child.aborted, t.signal.aborted], [true, true, false]);
      return t.task("New", () => gate.promise);
    }
    first = t;
    t.progress(1, 2), t.skip(), t.title = "Changed";
    await t.task("Bad", () => Promise.reject(new Error("caught"))).catch(() => {});
    t.task("Runs", (t) => (child = t.signal, new Promise(() => {})));
    t.task("Waits", () => started.push("waits"));
    throw new Error("red");
  }, { terminal, retry: 1, concurrency: 1 });
  await terminal.waitFor("New");
  shows(
    terminal,
    `
    * T  attempt 2
      * New
      │ try 2
  `,
  );
  gate.resolve();
  await all;
  shows(
    terminal,
    `
    ✓ T  0.0s  attempt 2
  `,
  );
  deepEqual(started, []);
});

Deno.test("an abort during the delay rejects at once, from the signal or from the parent", async () => {
  for (const isFromParent of [false, true]) {
    const terminal = new Driver(), controller = new AbortController();
    let runs = 0, child;
    const options = { retry: { times: 3, delay: 1e6 }, signal: controller.signal };
    await task("All", async (t) => {
      child = t.task("T", () => Promise.reject(runs++), options);
      await terminal.waitFor("attempt 2");
      if (isFromParent) throw new Error("stop");
      controller.abort(new Error("stop"));
    }, { terminal }).catch(() => {});
    await rejects(child, /stop/);
    equal(runs, 1);
  }
});

Deno.test("a wrong retry or output is named", async () => {
  for (const retry of [-1, 1.5, {}, { times: 1, delay: -1 }, { tries: 1 }]) {
    await rejects(task("T", () => {}, { retry }), /"retry/);
  }
  await rejects(task("T", () => {}, { output: "all" }), /"output".*"keep"/);
});
