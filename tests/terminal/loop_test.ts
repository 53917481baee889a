// The run loop on a terminal in memory: who has it, and what is left on it.
import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { InterruptError, live, NotATerminalError, run, selectMenu } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { beforeExit, liveAboveInput, Loop, runChecked } from "../../terminal/internal.ts";
import { manualTimers } from "./stand_ins.ts";

/** It shows who is listening to it. */
class OpenTerminal extends TestTerminal {
  override watch(listener) {
    const undo = super.watch(this.watcher = listener);
    return () => (undo(), this.watcher = undefined);
  }

  override read(listener) {
    const undo = super.read(this.reader = listener);
    return () => (undo(), this.reader = undefined);
  }
}

const letters = () => selectMenu(["a", "b"]);
const isRaw = ({ output }) => output.lastIndexOf("\x1b[?2004h") > output.lastIndexOf("\x1b[?2004l");

Deno.test("a release leaves the latest frame and the modes as found, and a resume draws anew", () => {
  const terminal = new OpenTerminal(), menu = letters();
  menu.request({ terminal });
  menu.cursor = 1;
  terminal.watcher.release();
  terminal.resize(70, 24);
  deepEqual([terminal.screen, isRaw(terminal), terminal.reader], ["   a\n → b", false, undefined]);
  terminal.watcher.resume();
  deepEqual([terminal.screen, isRaw(terminal)], ["   a\n → b\n   a\n → b", true]);
  terminal.watcher.release();
  menu.submit();
  deepEqual([terminal.screen, terminal.watcher], ["   a\n → b\n   a\n → b", undefined]);
});

Deno.test("a suspended run is off the screen, and leaves no frame if it ends there", async () => {
  const terminal = new OpenTerminal(), menu = letters(), answer = menu.request({ terminal });
  const state = () => [terminal.screen, isRaw(terminal), terminal.watcher.isLent()];
  deepEqual(await menu.host.suspend(state), ["", false, true]);
  deepEqual(state(), [" → a\n   b", true, false]);
  await menu.host.suspend(() => menu.submit());
  deepEqual([await answer, terminal.screen], ["a", ""]);
});

Deno.test("during a loan, the borrower prints at once and other code afterwards", async () => {
  const terminal = new TestTerminal(), loop = Loop.of(terminal), work = Promise.withResolvers();
  const lent = loop.lend(async () => {
    await work.promise;
    loop.print("borrower");
  });
  const { ended } = loop.loan;
  loop.print("other");
  equal(terminal.screen, "");
  work.resolve();
  await Promise.all([lent, ended]);
  deepEqual([terminal.screen, loop.loan], ["borrower\nother", undefined]);
});

Deno.test("the end of the input fails a run of keys, interrupts one of lines, and spares a display", async () => {
  for (const [readsLines, error] of [[false, NotATerminalError], [true, InterruptError]]) {
    const terminal = new OpenTerminal();
    using display = live("working", { terminal });
    const answer = runChecked(letters(), { terminal, readsLines, clearOnExit: true });
    equal(isRaw(terminal), !readsLines);
    terminal.reader.end();
    await rejects(answer, error);
    display.update("still");
    await null;
    equal(terminal.screen, "still");
  }
});

Deno.test("Ctrl+C gives up work and exits, only where that is asked for", async () => {
  for (const [onInterrupt, expected] of [["exit", ["give up", 130]], ["throw", []]]) {
    const log = [], terminal = Object.assign(new TestTerminal(), { exit: (n) => log.push(n) });
    const undo = beforeExit(terminal, () => log.push("give up"));
    const answer = letters().request({ terminal, onInterrupt });
    terminal.press("ctrl+c");
    await rejects(answer, InterruptError);
    undo();
    deepEqual(log, expected);
  }
});

Deno.test("keys that were typed during work do not reach a run that wants fresh ones", async () => {
  const works = [
    [(terminal) => live("working", { terminal }).stop(), true, "a"],
    [(terminal) => Loop.of(terminal).noteWork(), true, "a"],
    [(terminal) => Loop.of(terminal).noteWork(), false, "b"],
    [() => {}, true, "b"],
  ];
  for (const [work, wantsFreshKeys, expected] of works) {
    const terminal = new TestTerminal();
    work(terminal);
    for (const value of [expected, "b"]) {
      terminal.press("down");
      const menu = letters();
      runChecked(menu, { terminal, wantsFreshKeys });
      await null;
      equal(menu.value, value);
      menu.cancel();
    }
  }
});

Deno.test("a display stands above or below a menu, and a silent run draws nothing", () => {
  for (const [start, expected] of [[live, " → a\n   b\nx"], [liveAboveInput, "x\n → a\n   b"]]) {
    const terminal = new TestTerminal();
    letters().request({ terminal });
    using _display = start("x", { terminal });
    equal(terminal.screen, expected);
  }
  const terminal = new TestTerminal(), menu = letters();
  runChecked(menu, { terminal, isSilent: true });
  terminal.press("down", "enter");
  deepEqual([terminal.screen, menu.value], ["", "b"]);
});

Deno.test("what is printed under a full screen comes after it, in order", () => {
  const terminal = new TestTerminal(), menu = letters();
  const display = live("working", { terminal, clearOnExit: true });
  run(menu, { terminal, fullscreen: true });
  display.log("one");
  menu.on("submit", () => display.log("two"));
  equal(terminal.screen, " → a\n   b");
  terminal.press("enter");
  equal(terminal.screen, "one\ntwo\nworking");
  display.stop();
  deepEqual([terminal.screen, terminal.frame], ["one\ntwo", ""]);
});

Deno.test("an aborted display keeps its last frame, and lets go of its signal", () => {
  const terminal = new TestTerminal(), controller = new AbortController(), { signal } = controller;
  const display = live("first", { terminal, signal });
  controller.abort("enough");
  display.update("second");
  display.stop();
  equal(terminal.screen, "first");
  throws(() => live("x", { terminal, signal }), (reason) => reason === "enough");

  const listeners = new Set(), fresh = new AbortController().signal;
  fresh.addEventListener = (_, listener) => listeners.add(listener);
  fresh.removeEventListener = (_, listener) => listeners.delete(listener);
  live("x", { terminal, signal: fresh }).stop();
  letters().request({ terminal, signal: fresh });
  terminal.press("enter");
  equal(listeners.size, 0);
});

Deno.test("waitFor wakes on a resize, and leaves no timer", async () => {
  using timers = manualTimers();
  const terminal = new TestTerminal({ columns: 4 });
  terminal.write("abcdef\r\n");
  const waiting = terminal.waitFor(/^abcdef/);
  terminal.resize(9, 24);
  await waiting;
  deepEqual(timers.fire(), []);
});

Deno.test("runs, displays and test terminals name what is wrong with an argument", async () => {
  const terminal = new TestTerminal();
  using display = live("x", { terminal });
  for (
    const [call, name] of [
      [() => run(1, { terminal }), "component"],
      [() => run("x", { terminal: { size() {} } }), "terminal"],
      [() => run("x", { terminal: 1 }), "terminal"],
      [() => run("x", { terminal, keys: {} }), "keys"],
      [() => live(1), "content"],
      [() => live("x", { overflow: "middle" }), "overflow"],
      [() => display.update(1), "content"],
      [() => display.log(1), "content"],
      [() => display.suspend(1), "work"],
      [() => new TestTerminal({ rows: -1 }), "rows"],
      [() => terminal.resize(-1, 1), "columns"],
      [() => terminal.press("nothing"), "key"],
      [() => terminal.paste(1), "text"],
      [() => terminal.click(-1, 0), "x"],
      [() => terminal.click(0, -1), "y"],
      [() => terminal.waitFor(1), "wanted"],
      [() => terminal.waitFor("x", { timeout: -1 }), "timeout"],
    ]
  ) await rejects(async () => await call(), new RegExp(`Invalid "${name}"`));
});
