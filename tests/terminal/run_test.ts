import { deepStrictEqual as deepEqual, rejects, strictEqual as equal } from "node:assert/strict";
import {
  hstack,
  InterruptError,
  live,
  NotATerminalError,
  panel,
  run,
  selectMenu,
  toggleMenu,
} from "@mullion/term";
import { ask, Driver } from "../support/driver.ts";

const letters = (options) => selectMenu(["a", "b", "c"], options);

Deno.test("keys typed ahead are kept for the next menu", async () => {
  const { terminal, answer } = ask(letters());
  terminal.send("\x1b[B\r\x1b[B\x1b[B\r\x1b[");
  equal(await answer, "b");
  equal(await letters().request({ terminal }), "c");
  const third = letters().request({ terminal });
  terminal.send("B\r");
  equal(await third, "b");
});

Deno.test("a batch of input is drawn once", () => {
  const { terminal } = ask(letters());
  terminal.output = "";
  terminal.send("\x1b[B\x1b[B\x1b[A");
  equal(terminal.output.split("\x1b[?2026h").length, 2);
});

Deno.test("a lone Escape cancels once nothing follows it", async () => {
  const { terminal, answer } = ask(letters());
  terminal.send("\x1b");
  equal(await answer, undefined);
});

Deno.test("runs nest, and only the outermost gives the terminal back", async () => {
  const terminal = new Driver();
  using _status = live("working", { terminal });
  let inner;
  const outer = selectMenu(["outer"], {
    onKey: () => void (inner = letters({ clearOnExit: true }).request({ terminal })),
  }).request({ terminal });
  terminal.send("x\x1b[B");
  terminal.shows(`
    working
     → outer
       a
     → b
       c
  `);
  terminal.press("enter");
  equal(await inner, "b");
  deepEqual([terminal.screen, terminal.emulator.xterm.modes.bracketedPasteMode], [
    "working\n → outer",
    true,
  ]);
  terminal.press("enter");
  deepEqual([await outer, terminal.emulator.xterm.modes.bracketedPasteMode], ["outer", false]);
});

Deno.test("Ctrl+C, an abort and an error each settle the run", async () => {
  const pressing = (key, options, menu = letters()) => {
    const { terminal, answer } = ask(menu, 40, 12, options);
    terminal.press(key);
    return answer;
  };
  await rejects(pressing("ctrl+c", { onInterrupt: "throw" }), InterruptError);
  equal(await pressing("ctrl+c", { onInterrupt: "cancel" }), undefined);
  await rejects(
    pressing("x", { signal: AbortSignal.abort("early") }),
    (reason) => reason === "early",
  );
  await rejects(pressing("x", {}, letters({ header: () => JSON.parse("{") })), SyntaxError);
  await rejects(pressing("x", { onInterupt: "exit" }), /Unknown option "onInterupt"/);
});

Deno.test("keys may come from an iterable, whose end is an error and whose pending key is kept", async () => {
  const keys = new TransformStream(), writer = keys.writable.getWriter(), terminal = new Driver();
  const options = { terminal, keys: keys.readable }, controller = new AbortController();
  const aborted = letters().request({ ...options, signal: controller.signal });
  controller.abort();
  await rejects(aborted, { name: "AbortError" });
  for (const key of ["down", "undefined", "return"]) writer.write({ key });
  equal(await letters().request(options), "b");
  writer.close();
  await rejects(letters().request(options), NotATerminalError);
});

Deno.test("a source that is both is listened to, and halves of an emoji are joined", async () => {
  const keys = Object.assign(new EventTarget(), { [Symbol.asyncIterator]: () => JSON.parse("{") });
  const { answer } = ask(toggleMenu(["x"], { states: ["a", "😀"] }), 40, 12, { keys });
  for (const key of ["\ud83d", "\ude00", "return"]) {
    keys.dispatchEvent(Object.assign(new Event("keydown"), { key }));
  }
  equal((await answer)[0].state, "😀");
});

Deno.test("components work inside static containers: Tab, arrows and clicks find them", async () => {
  const terminal = new Driver(30, 6);
  const answer = run(panel(hstack([letters(), selectMenu(["x", "y"])], { gap: 2 })), {
    terminal,
    fullscreen: true,
    mouse: true,
  });
  terminal.press("tab", "down");
  terminal.shows(`
    ╭────────────╮
    │  · a     x │
    │    b   → y │
    │    c       │
    ╰────────────╯
  `);
  terminal.clickOn("c");
  terminal.press("right", "left", "enter");
  equal(await answer, "c");
});

Deno.test("clicks find an inline frame wherever it begins", async () => {
  const terminal = new Driver(30, 8);
  terminal.emulator.xterm.onData((reply) => queueMicrotask(() => terminal.send(reply)));
  terminal.write("one\r\ntwo\r\n");
  const answer = run(selectMenu(["x", "y", "z"]), { terminal, mouse: true });
  await Promise.resolve();
  terminal.clickOn("y");
  terminal.press("enter");
  equal(await answer, "y");
});
