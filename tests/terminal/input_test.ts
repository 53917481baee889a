// Input between the decoder and a run: its queue, its reader, and the calls that keys set off.
import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import { keyName, LatestCall, normalizeKey, parseKey } from "../../terminal/internal.ts";
import { InputDecoder } from "../../terminal/input/decoder.ts";
import { listenForKeys } from "../../terminal/input/key_source.ts";
import { InputQueue } from "../../terminal/input/queue.ts";
import { InputReader } from "../../terminal/input/reader.ts";
import { settled } from "../support/turns.ts";
import { manualTimers } from "./stand_ins.ts";

const encode = (text) => new TextEncoder().encode(text);
const inputsOf = (names) => names.split(" ").map((name) => parseKey(name) ?? { type: name });
const spell = (inputs) =>
  inputs.map((input) => input.type === "key" ? keyName(input) : input.type).join(" ");

function drained(queue, taker) {
  const taken = [];
  queue.drain({ isReady: () => true, take: (input) => taken.push(input), ...taker });
  return spell(taken);
}

Deno.test("keys wait for a busy run, and Escape or Ctrl+C gives up those before it", () => {
  for (
    const [names, defersEscape, now, later] of [
      ["a position ctrl+z b", false, "position ctrl+z", "a b"],
      ["a escape b", false, "escape", "b"],
      ["a escape b", true, "", "a escape b"],
      ["a ctrl+c b", true, "ctrl+c", "b"],
    ]
  ) {
    const queue = new InputQueue();
    queue.add(inputsOf(names));
    equal(drained(queue, { defers: () => true, defersEscape }), now);
    deepEqual([queue.hasNews, queue.isEmpty], [false, false]);
    deepEqual([drained(queue), queue.isEmpty], [later, true]);
  }
});

Deno.test("only keys that were typed before a run was seen to be busy count as typed ahead", () => {
  const queue = new InputQueue();
  let isBusy = false;
  const taker = { defers: (isAhead) => isBusy && isAhead, take: () => isBusy = true };
  queue.add(inputsOf("enter a"));
  drained(queue, taker);
  queue.add(inputsOf("b escape c"));
  equal(drained(queue, { defers: taker.defers }), "escape c");
  queue.add(inputsOf("d"));
  equal(drained(queue, { defers: taker.defers }), "d");
});

Deno.test("stale keys are dropped for a moment, and only keys and pastes outlast a run", () => {
  using timers = manualTimers();
  const queue = new InputQueue(), ends = [];
  queue.drop(() => ends.push(queue.isDropping));
  queue.add(inputsOf("a position ctrl+c"));
  deepEqual([queue.isDropping, drained(queue)], [true, "position ctrl+c"]);
  deepEqual([timers.fire(), timers.fire(), ends], [[0], [25], [false]]);
  queue.add(inputsOf("a point position paste"));
  deepEqual([spell(queue.keepKeys()), drained(queue)], ["position", "a paste"]);
});

Deno.test("a reader waits for the rest of a sequence only while it decodes", () => {
  using timers = manualTimers();
  const log = [];
  let listener;
  const read = (given) => (listener = given, log.push("read"), () => log.push("stop"));
  const reader = new InputReader({ read }, (inputs) => log.push(...inputs.map(keyName)), () => {});
  const taken = () => log.splice(0).join(" ");
  reader.set("decode");
  reader.set("decode");
  reader.keepRaw();
  listener.data(encode("\x1b"));
  listener.data(encode("[A"));
  deepEqual([timers.fire(), taken()], [[], "read up"]);
  listener.data(encode("\x1b"));
  reader.set("raw");
  reader.keepRaw();
  deepEqual([timers.fire(), listener, reader.expectPosition()], [[], undefined, false]);
  equal(taken(), "stop read stop read");
  reader.set("decode");
  deepEqual([timers.fire(), taken()], [[50], "stop read escape"]);
  listener.data(encode("\x1b["));
  deepEqual(timers.fire(), [500]);
});

Deno.test("a position report is one only while it is due", () => {
  const decoder = new InputDecoder();
  decoder.positionsDue = 1;
  decoder.escapeTabIsBackTab = true;
  equal(spell(decoder.push(encode("\x1b[A\x1b[1;2R\x1b[1;2R"))), "up position shift+f3");
  equal(spell(decoder.push(encode("\x1b\t\x1ba"))), "shift+tab alt+a");
  decoder.push(encode("\x1b[200~"));
  equal(decoder.patience, 5000);
});

Deno.test("each spelling of a key has one name, and a wrong one has none", () => {
  for (
    const [spelling, name] of Object.entries({
      "Z": "shift+z",
      "Meta+Ctrl+N": "ctrl+alt+n",
      "ESC": "escape",
      "😀": "😀",
      " ": "space",
      "ab": undefined,
      "hyper+a": undefined,
    })
  ) equal(normalizeKey(spelling), name);
});

Deno.test("a source of keys is translated until it is let go", async () => {
  const target = new EventTarget(), log = [];
  const listener = { key: (key) => log.push(keyName(key)), end: (error) => log.push(error) };
  const press = (key) => target.dispatchEvent(Object.assign(new Event("keydown"), key));
  const stop = listenForKeys(target, listener);
  [{ key: "ArrowUp", altKey: true }, { key: "Shift" }, { char: "é" }].forEach(press);
  stop();
  press({ key: "a" });
  const failing = (error) => ({
    [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }),
  });
  listenForKeys(failing("heard"), listener);
  listenForKeys(failing("unheard"), listener)();
  await settled();
  deepEqual(log, ["alt+up", "é", "heard"]);
});

Deno.test("only the latest call counts, and its errors go to one place", async () => {
  using timers = manualTimers();
  const calls = new LatestCall(), log = [], fail = (error) => log.push(`failed ${error}`);
  const start = (work, delay) => calls.start(work, (result) => log.push(result), fail, delay);
  const raise = (error) => {
    throw error;
  };
  start(() => "at once");
  start(() => raise("in work"));
  calls.start(() => "in done", raise, fail);
  deepEqual([log.splice(0), calls.isPending], [
    ["at once", "failed in work", "failed in done"],
    false,
  ]);
  start(() => Promise.resolve("dropped"));
  start(() => log.push("never called"), 10);
  start(() => Promise.reject("later"), 20);
  deepEqual([calls.isPending, timers.fire()], [true, [20]]);
  await settled();
  deepEqual(log, ["failed later"]);
  throws(() => calls.start(() => raise(1), fail, (n) => raise(new Error(n))), { message: "1" });
});
