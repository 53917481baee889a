// What runs take of the process and give back, with stand-ins for its signals and its console.
import {
  deepStrictEqual as deepEqual,
  notStrictEqual as notEqual,
  strictEqual as equal,
} from "node:assert/strict";
import { captureConsole } from "../../terminal/process/console_capture.ts";
import { beforeExit, giveUpWork } from "../../terminal/process/exit.ts";
import { PROCESS_TERMINAL } from "../../terminal/process/process_terminal.ts";
import { ProcessTies } from "../../terminal/process/process_ties.ts";
import { manualTimers, replaced } from "./stand_ins.ts";

const MENU = { changesModes: true, reading: "decode" };
const DISPLAY = { changesModes: false, reading: "none" };

function tied({ isLent = false } = {}) {
  const log = [], listeners = new Map(), stack = new DisposableStack();
  const listen = (name, listener) => listeners.set(name, listener);
  const forget = (name) => listeners.delete(name), noting = (name) => () => log.push(name);
  stack.use(replaced(Deno, { addSignalListener: listen, removeSignalListener: forget }));
  stack.use(replaced(globalThis, { addEventListener: listen, removeEventListener: forget }));
  stack.use(replaced(Deno.stdout, { isTerminal: () => true }));
  stack.use(replaced(PROCESS_TERMINAL, { exit: (status) => log.push(status) }));
  stack.defer(beforeExit(undefined, noting("give up")));
  const ties = new ProcessTies({
    release: noting("release"),
    resume: noting("resume"),
    isLent: () => isLent,
  });
  stack.defer(() => ties.update([], []));
  return { ties, log, listeners, [Symbol.dispose]: () => stack.dispose() };
}

Deno.test("a signal restores the terminal and exits, unless it is meant for someone else", async () => {
  const ending = (status) => ["give up", "release", status];
  const patient = { ...MENU, onSignal: "continue" }, asking = { ...MENU, reading: "lines" };
  for (
    const [signal, runs, isLent, expected] of [
      ["SIGINT", [MENU], false, ending(130)],
      ["SIGINT", [MENU], true, []],
      ["SIGTERM", [MENU], true, ending(143)],
      ["SIGTERM", [MENU, patient], false, []],
      ["SIGQUIT", [patient], false, ending(131)],
      ["SIGINT", [MENU, asking], false, ["interrupt"]],
      ["SIGHUP", [asking], false, ending(129)],
    ]
  ) {
    using process = tied({ isLent });
    const own = runs.map((run) => ({ ...run, interrupt: () => process.log.push("interrupt") }));
    process.ties.update(own, own);
    process.listeners.get(signal)();
    await null;
    deepEqual(process.log, expected, signal);
  }
});

Deno.test("an uncaught error restores the terminal, which is taken again if the program lives", () => {
  using process = tied(), timers = manualTimers();
  process.ties.update([MENU], [MENU]);
  process.listeners.get("error")();
  timers.fire();
  deepEqual(process.log, ["release", "resume"]);
});

Deno.test("listeners and the console are held only while some run needs them", () => {
  using process = tied();
  const { log } = console, quiet = { ...DISPLAY, captureConsole: false };
  for (
    const [runs, shown, expected] of [
      [[DISPLAY], [DISPLAY], "SIGCONT console"],
      [[quiet, MENU], [quiet, MENU], "SIGTERM console"],
      [[quiet, MENU], [quiet], "SIGTERM SIGCONT console"],
      [[quiet], [], ""],
      [[], [], ""],
    ]
  ) {
    process.ties.update(runs, shown);
    const held = ["SIGTERM", "SIGCONT"].filter((name) => process.listeners.has(name));
    equal([...held, ...console.log === log ? [] : ["console"]].join(" "), expected);
  }
  equal(process.listeners.size, 0);
});

Deno.test("work is given up for its own terminal, and all of it for the process's", () => {
  const log = [], [one, other] = [{}, {}];
  const undos = [one, other].map((terminal, index) =>
    beforeExit(terminal, ({ message }) => log.push(`${index} ${message.at(-1)}`))
  );
  giveUpWork(other, "a");
  giveUpWork(PROCESS_TERMINAL, "b");
  for (const undo of undos) undo();
  giveUpWork(one, "c");
  deepEqual(log, ["1 a", "0 b", "1 b"]);
});

Deno.test("the console writes through its sink, and what is held is formatted when it is logged", () => {
  const log = [], due = [], names = ["log", "info", "error", "warn", "count", "time", "timeEnd"];
  const method = (name) => (...values) => {
    log.push(`${name} ${values.join(" ").replace(/[\d.]+ms/, "0ms")}`);
    if (name === "info") console.log("nested");
  };
  using _out = replaced(Deno.stdout, { isTerminal: () => true });
  using _error = replaced(Deno.stderr, { isTerminal: () => true });
  using _console = replaced(console, Object.fromEntries(names.map((name) => [name, method(name)])));
  let isHolding = false;
  const original = console.warn;
  const end = captureConsole({
    isHolding: () => isHolding,
    usher: (write, text) => due.push(() => (log.push(text.at(0)), write())),
  });
  const written = () => (due.splice(0).forEach((write) => write()), log.splice(0).join("; "));
  console.info(1, "a");
  console.time("t");
  equal(written(), "a; info 1 a; log nested; t; time t");
  isHolding = true;
  console.warn("w");
  console.count("c");
  console.timeEnd("t");
  for (const label of ["held", "running"]) console.time(label);
  console.timeEnd("held");
  equal(written(), "w; error %s w; c; count c; t; timeEnd t; h; log %s held: 0ms");
  const kept = console.log, own = console.error = () => {};
  notEqual(console.warn, original);
  end();
  kept("direct");
  deepEqual([written(), console.warn, console.error], ["time running; log direct", original, own]);
});

Deno.test("the process's terminal has no colour where only bold and inverse are left", () => {
  for (const [palette, color] of [["monochrome", false], [256, 256]]) {
    using _palette = replaced(PROCESS_TERMINAL, { palette });
    equal(PROCESS_TERMINAL.color, color);
  }
});
