// Progress bars and spinners, on a clock and timers of the test's own.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { progressBar, render, spinner } from "@mullion/term";
import { Pane } from "./pane.ts";

/** The figures of a bar that had these values at these seconds. The last pair may only be a time. */
function figures(history, options) {
  let time = 0;
  const bar = progressBar({ total: 1000, ...options, now: () => time });
  for (const [seconds, value] of history) {
    time = seconds * 1000;
    if (value !== undefined) bar.value = value;
  }
  return render(bar).replace(/^\S+ */, "").replace(/ +/g, " ");
}

/** One step each second. */
const steady = (from, to, first, step) =>
  Array.from({ length: to - from + 1 }, (_, n) => [from + n, first + n * step]);

Deno.test("the rate is that of recent work, with no leap or stall in it", () => {
  const cases = {
    "nothing yet": [[[3]], ""],
    "no time yet": [[[0, 10]], ""],
    "no time for a step": [[[1, 100], [2, 0], [2, 10]], ""],
    "steady": [steady(1, 4, 10, 10), "10.0/s 1:36 left"],
    "a wait as long as a step": [[...steady(1, 4, 10, 10), [5]], "10.0/s 1:36 left"],
    "a longer wait": [[...steady(1, 4, 10, 10), [9]], "5.0/s 3:12 left"],
    "a stall": [[...steady(1, 4, 10, 10), [9.5]], "0.0/s stalled"],
    "the same value again": [[...steady(1, 4, 10, 10), [9, 40], [9.5]], "0.0/s stalled"],
    "work after a stall": [
      [...steady(1, 4, 10, 10), ...steady(60, 62, 60, 20)],
      "20.0/s 0:45 left",
    ],
    "two long waits": [[...steady(1, 4, 10, 10), [24, 60], [44, 80]], "1.0/s 15:20 left"],
    "slow from the start": [[[20, 10], [40, 20], [55]], "0.5/s 32:40 left"],
    "a new pace": [[...steady(1, 20, 1, 1), ...steady(21, 34, 30, 10)], "10.0/s 1:24 left"],
    "a resumed run": [[[0.01, 500], ...steady(1.01, 3.01, 510, 10)], "10.0/s 0:47 left"],
    "only the leap": [[[0.01, 500]], ""],
    "a late leap": [steady(1, 4, 500, 10), "10.0/s 0:47 left"],
    "a leap in parts": [
      [[1, 200], [1.05, 500], ...steady(2.05, 4.05, 510, 10)],
      "10.0/s 0:47 left",
    ],
    "a leap, long ago": [steady(1, 8, 500, 10), "10.0/s 0:43 left"],
    "workers side by side": [[[8, 1], [8, 2], [16, 3], [16, 4], [23]], "0.3/s 1:06:24 left"],
    "starting over": [[...steady(1, 4, 100, 100), ...steady(5, 7, 0, 5)], "5.0/s 3:18 left"],
    "done": [[...steady(1, 4, 250, 250), [99]], "250/s done"],
  };
  for (const [name, [history, expected]] of Object.entries(cases)) {
    equal(figures(history, { show: ["rate", "timeLeft"] }), expected, name);
  }
});

Deno.test("figures are short, and the elapsed time stops at the end", () => {
  const rate = (value, format) =>
    figures([[1, value]], { total: Infinity, show: ["rate"], format });
  deepEqual([99.9, 99.96, 1500, 2e6, 3e15].map((value) => rate(value)), [
    "99.9/s",
    "100/s",
    "1.5k/s",
    "2.0M/s",
    "3000T/s",
  ]);
  equal(rate(5, (amount) => `${amount} B`), "5 B/s");
  const elapsed = (...history) => figures(history, { show: ["elapsed"] });
  equal(elapsed([3599.9]), "59:59");
  equal(figures([[9]], { value: 1000, show: ["elapsed"] }), "0:00");
  equal(elapsed([3661]), "1:01:01");
  equal(elapsed([5, 1000], [7, 1001], [9]), "0:05");
  equal(elapsed([5, 1000], [7, 999], [9]), "0:09");
});

Deno.test("figures give way to a bar of eight, and then the label does", () => {
  const bar = progressBar({ label: "Copy", total: 4, show: ["percent", "count"] });
  deepEqual([22, 21, 18, 17, 13].map((width) => render(bar, { width })), [
    "Copy ░░░░░░░░   0% 0/4",
    "Copy ░░░░░░░░░░░   0%",
    "Copy ░░░░░░░░   0%",
    "Co… ░░░░░░░░   0%",
    "░░░░░░░░   0%",
  ]);
  equal(render(progressBar({ width: 9, show: [] }), { width: 20 }), "░░░░░░░░░");
});

/** Keeps the intervals that are set, for the test to fire. */
function heldIntervals() {
  const { setInterval, clearInterval } = globalThis, held = new Set();
  Object.assign(globalThis, {
    setInterval(tick) {
      const timer = { tick, unref() {} };
      held.add(timer);
      return timer;
    },
    clearInterval: (timer) => held.delete(timer),
  });
  return Object.assign(held, {
    fire: () => held.forEach(({ tick }) => tick()),
    [Symbol.dispose]: () => Object.assign(globalThis, { setInterval, clearInterval }),
  });
}

Deno.test("a bar has a timer only while it shows a figure that time changes", async () => {
  using timers = heldIntervals();
  for (const name of ["count", "rate", "timeLeft", "elapsed"]) {
    let time = 0;
    const bar = progressBar({ show: [name], now: () => time }), counts = [timers.size];
    const pane = new Pane(bar);
    for (const change of [{}, { value: 10 }, { total: 10 }, { total: 20 }]) {
      time += 1000;
      Object.assign(bar, change);
      counts.push(timers.size);
    }
    const moves = Number(name !== "count");
    deepEqual(counts, [0, Number(name === "elapsed"), moves, 0, moves], name);
    if (name === "elapsed") match(await pane.after(() => (time = 9000, timers.fire())), /0:09/);
    pane.ui.exit();
    await pane.result;
    equal(timers.size, 0);
  }
});

Deno.test("a spinner turns only while it works and shows", async () => {
  using timers = heldIntervals();
  const busy = spinner("Work", {
    frames: ["a", "bb"],
    styles: { message: (mark) => `\x1b[31m${mark}` },
  });
  busy.start();
  equal(timers.size, 0);
  using pane = new Pane(busy, 20, 1);
  equal(pane.frame, "a  Work");
  equal(await pane.after(timers.fire), "bb Work");
  deepEqual([await pane.after(() => busy.fail("Lost")), timers.size], ["✗ Lost", 0]);
  match(pane.styledFrame, /\[31m✗/);
  deepEqual([await pane.after(() => busy.start()), timers.size], ["bb Lost", 1]);
  await pane.after(() => pane.ui.setContent(""));
  equal(timers.size, 0);
});
