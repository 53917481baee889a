// A fuzzy search beside its peers, and a loop under a progress bar.
import { strictEqual as equal } from "node:assert/strict";
import { setImmediate } from "node:timers";
import uFuzzy from "@leeoniya/ufuzzy";
import fuzzysort from "fuzzysort";
import { ask, task, type TaskOptions, track } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { generator } from "./inputs.ts";
import { type Finding, milliseconds, race, slowdown } from "./measure.ts";

const NAMES = ["core", "tables", "layout", "widget", "render", "stream", "parser", "index", "util"];
const QUERY = "mullion", BEST = "src/mullion.ts";

/** The best match, and the longest time for which a key would have had to wait. */
async function search(paths: string[]): Promise<{ best: string; pause: number }> {
  const terminal = new TestTerminal();
  let pause = 0, last = performance.now(), isOver = false;
  const beat = () => {
    pause = Math.max(pause, -last + (last = performance.now()));
    if (!isOver) setImmediate(beat);
  };
  setImmediate(beat);
  const answer = ask.search("Open", paths, { terminal });
  terminal.send(`${QUERY}\r`);
  const best = await answer;
  isOver = true;
  return beat(), { best, pause };
}

/** Runs children, `concurrency` at a time, that all have one signal. Gives how many ran. */
function manyTasks(count: number, options: Pick<TaskOptions, "concurrency">) {
  return async () => {
    const { signal } = new AbortController();
    const results = await task(
      "All",
      (t) => Promise.all(Array.from({ length: count }, () => t.task("One", () => 1, { signal }))),
      { ...options, signal, terminal: new TestTerminal() },
    );
    return results.length;
  };
}

/** The search, `track` and tasks. */
export async function* prompts(): AsyncGenerator<Finding> {
  const random = generator(5), name = () => NAMES[random(NAMES.length)];
  const paths = Array.from(
    { length: 1e6 },
    (_, n) => ["packages", name() + random(99), name(), `${name()}_${n}.ts`].join("/"),
  );
  paths[700_000] = BEST;
  const finder = new uFuzzy({ intraIns: Infinity });
  const [ours, ...peers] = await race({
    ours: () => search(paths),
    uFuzzy() {
      const [found, info, order] = finder.search(paths, QUERY);
      return paths[order ? info.idx[order[0]] : found![0]];
    },
    fuzzysort: () => fuzzysort.go(QUERY, paths, { limit: 10 })[0].target,
  });
  const { best, pause } = ours.output as Awaited<ReturnType<typeof search>>;
  equal(best, BEST);
  for (const { name, ms, output } of peers) {
    equal(output, BEST);
    yield {
      job: "Fuzzy search of 1M paths",
      ours: milliseconds(ours.ms),
      against: `${name}, ${milliseconds(ms)}`,
      result: ms / ours.ms,
      atLeast: name === "uFuzzy" ? 0.33 : undefined,
    };
  }
  yield {
    job: "The longest pause in that search",
    ours: milliseconds(pause),
    against: `uFuzzy, ${milliseconds(peers[0].ms)}`,
    result: peers[0].ms / pause,
    atLeast: 1,
  };

  const steps = new Array(100_000).fill(0.01);
  const run = (items: Iterable<number>) => {
    let count = 0;
    for (const ms of items) {
      for (const end = performance.now() + ms; performance.now() < end;);
      count++;
    }
    return count;
  };
  yield await slowdown(
    "track over 100,000 steps of 10 µs, against the bare loop",
    [() => run(steps), () => run(track(steps, "Step", { terminal: new TestTerminal() }))],
    1.2,
    (count) => equal(count, steps.length),
    3,
  );

  for (const [how, concurrency] of [["at once", Infinity], ["in turn", 1]] as const) {
    yield await slowdown(
      `Tasks ${how}, with one signal and a given terminal: 10,000 against 1,000`,
      [manyTasks(1000, { concurrency }), manyTasks(10_000, { concurrency })],
      15,
      (count, index) => equal(count, 10 ** (3 + index)),
      3,
    );
  }
}
