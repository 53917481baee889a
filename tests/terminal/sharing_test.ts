// How runs share a terminal with logs, errors, time and one another.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import {
  app,
  input,
  link,
  live,
  multiSelectMenu,
  pager,
  progressBar,
  render,
  run,
  selectMenu,
  textArea,
} from "@mullion/term";
import { HeldOutput } from "../../terminal/output/held_output.ts";
import { Pacer } from "../../terminal/output/pacer.ts";
import { ask, Driver, heard, start } from "../support/driver.ts";

function answering(terminal) {
  terminal.emulator.xterm.onData((reply) => queueMicrotask(() => terminal.send(reply)));
  return terminal;
}

Deno.test("a click finds its row after logs, and after the display above has grown", async () => {
  const terminal = answering(new Driver(20, 9)), menu = selectMenu(["a", "b", "c"]);
  using display = live("working", { terminal });
  run(menu, { terminal, mouse: true });
  const steps = [[() => display.log("1\n2"), "c"], [() => display.update("3\n4\n5"), "b"]];
  for (const [change, label] of [...steps, ...steps]) {
    change();
    await null;
    terminal.clickOn(label);
    equal(menu.value, label);
  }
});

Deno.test("narrowing leaves earlier output alone where the caret's row is cut, not rewrapped", async () => {
  const terminal = answering(new Driver(70, 10));
  terminal.write("one\r\ntwo\r\n");
  input({ label: "Name", value: "x".repeat(55) }).request({ terminal });
  terminal.resize(25, 10);
  await null;
  equal(terminal.emulator.history, `one\ntwo\nName  [${"x".repeat(16)} ]`);
});

Deno.test("an error in drawing is thrown once, by the call that drew or by the next", async () => {
  const terminal = new Driver(),
    bad = { measure: () => JSON.parse("{"), render: () => JSON.parse("{") };
  throws(() => live(bad, { terminal }), SyntaxError);
  const display = live("x", { terminal });
  throws(() => display.update(bad), SyntaxError);
  display.stop();

  const busy = live("x", { terminal });
  throws(() => {
    for (let n = 0; n < 2000; n++) busy.update(`${n}`);
    busy.update(bad);
    busy.stop();
  }, SyntaxError);

  const view = { measure: () => ({ min: 0, max: 0 }), render: () => ({ width: 0, lines: [] }) };
  const inner = live(view, { terminal }), menu = selectMenu(["a"]);
  menu.on("submit", () => {
    Object.assign(view, bad);
    throws(() => inner.stop(), SyntaxError);
  });
  const answer = menu.request({ terminal });
  terminal.press("enter");
  equal(await answer, "a");
});

Deno.test("a display that is stopped while it is suspended still leaves its last frame", async () => {
  const terminal = new Driver(), display = live("done", { terminal });
  await display.suspend(() => {
    equal(terminal.screen, "");
    display.stop();
  });
  equal(terminal.screen, "done");
});

Deno.test("frames take a twentieth of the time, after a burst", () => {
  let time = 0, drawing = 0;
  const pacer = new Pacer(() => time), source = {};
  for (; time < 100_000; time += 0.5) {
    if (pacer.allows(source)) pacer.spend(() => [time += 2, drawing += 2]);
  }
  ok(drawing > 4900 && drawing < 5200, `${drawing}`);
  while (pacer.allows(source)) pacer.spend(() => {});
  ok(pacer.allows({}));
});

Deno.test("past either limit, the oldest held messages give way to a count", () => {
  for (const [count, length, note] of [[100_002, 1, "2 earlier"], [5, 4e6, "3 earlier"]]) {
    const written = [], held = new HeldOutput((text) => written.push(text));
    for (let n = 0; n < count; n++) held.add(() => written.push(n), length);
    held.release();
    deepEqual([written[0], written.at(-1)], [`... ${note} messages dropped`, count - 1]);
  }
});

Deno.test("a modifier that nothing binds is passed over, and one that is bound is not", async () => {
  const area = textArea(), keys = heard(area, "key"), ui = app(area);
  ui.bind({ keys: "ctrl+enter", run: () => ui.exit(area.value) });
  const terminal = start(ui);
  terminal.send("a\x1b[27;2;13~b\x1b[13;2ucd");
  terminal.press("left", "shift+delete", "ctrl+enter");
  deepEqual([await terminal.result, keys.length], ["a\nb\nc", 9]);

  const asked = ask(multiSelectMenu(["a"]));
  asked.terminal.press("shift+space", "ctrl+enter");
  deepEqual(await asked.answer, ["a"]);
});

Deno.test("a link's address holds only printable ASCII, whoever wrote it", () => {
  const encoded = "\x1b]8;;file:///caf%C3%A9 %F0%9F%98%80\x1b\\x\x1b]8;;\x1b\\";
  equal(link("x", "file:///café 😀"), encoded);
  equal(render("\x1b]8;;file:///café 😀\x1b\\x", { color: true }), encoded);
});

Deno.test("text appended to a pager overwrites its line after a return, however it is cut up", () => {
  const text = "10% of 9\r55%\r\n\x1b[1mlong line\r\x1b[Kshort\n99% of it\x1b[2K\rdone\n日本\rx\r";
  for (const pieces of [[text], [...text]]) {
    const view = pager("", { border: "none" });
    for (const piece of pieces) view.append(piece);
    equal(render(view), "55% of 9\nshort\ndone\nx 本");
    equal(view.text, text);
  }
  equal(render(pager("a\rb", { border: "none" })), "a␍b");
});

Deno.test("a bar's rate falls as it stalls, and leaves out a leap to a resumed value", () => {
  const figures = (steps, end) => {
    let time = 0;
    const bar = progressBar({ total: 1000, show: ["rate", "timeLeft"], now: () => time });
    for (const [at, value] of steps) [time, bar.value] = [at, value];
    time = end ?? time;
    return render(bar).replace(/^\S+ */, "").replace(/ +/g, " ");
  };
  const steady = [[1000, 10], [2000, 20]];
  equal(figures(steady), "10.0/s 1:38 left");
  equal(figures(steady, 5000), "5.0/s 3:16 left");
  equal(figures(steady, 9000), "0.0/s stalled");
  equal(figures([[60_000, 60]], 100_000), "1.0/s 15:40 left");
  equal(figures([[2, 900]]), "");
  equal(figures([[2, 900], [1002, 910]]), "10.0/s 0:09 left");
  equal(figures([[3000, 900], [4000, 910]]), "10.0/s 0:09 left");
  equal(figures([[3000, 900], [4000, 910], [6000, 930]]), "10.0/s 0:07 left");
  equal(figures([[1, 300], [2, 600], [1002, 610]]), "10.0/s 0:39 left");
  const batches = [1, 2, 3].flatMap((n) => [[n * 10_000, n * 20 - 10], [n * 10_000 + 1, n * 20]]);
  equal(figures(batches, 38_000), "2.0/s 7:50 left");
  const resumed = [...steady, [60_000, 30]];
  equal(figures([...resumed, [61_000, 40], [62_000, 50]]), "10.0/s 1:35 left");
  equal(figures(resumed, 70_000), "0.0/s stalled");
  equal(figures([...resumed, [70_000, 40], [80_000, 50]], 85_000), "1.0/s 15:50 left");
  match(figures([[1000, 1000]], 99_000), /^1.0k\/s done$/);
});

Deno.test("the first frames of a burst are drawn however long they take, and again after a rest", () => {
  let time = 0;
  const pacer = new Pacer(() => time), source = {};
  const burst = () => {
    let frames = 0;
    for (; frames < 100 && pacer.allows(source); frames++) pacer.spend(() => time += 30);
    return frames;
  };
  const first = burst();
  ok(first >= 24 && first < 30, `${first} frames`);
  time += 100;
  ok(burst() < 4);
  time += 10_000;
  equal(burst(), first);
});
