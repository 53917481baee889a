import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { ask } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { manualCalls, settled, shown } from "../support/turns.ts";

function search(source, options, columns = 50) {
  const terminal = new Driver(columns, 16);
  return { terminal, answer: ask.search("Find", source, { ...options, terminal }) };
}
const rowsOf = (terminal) => terminal.screen.split("\n").slice(2, -1).map((line) => line.slice(4));

Deno.test("the whole text ranks first, then a start, a run, word starts and scattered letters", () => {
  const ranked = [
    "Cat",
    "cats",
    "catalogue",
    "my cat",
    "scatter",
    "c/a/t",
    "copyAllText",
    "chart",
    "çharacter",
  ];
  const { terminal } = search([...ranked.toReversed(), "dog", "tac"]);
  terminal.send("CAT");
  deepEqual(rowsOf(terminal), ranked);
  match(terminal.screen, /› CAT +9\/11/);
  const underlined = (y) =>
    [4, 5, 6, 7, 8].map((x) => Number(/Underline/.test(terminal.emulator.cell(x, y).styles))).join(
      "",
    );
  deepEqual([7, 9].map(underlined), ["10101", "10101"]);
  terminal.send(" my");
  deepEqual(rowsOf(terminal), ["my cat"]);
});

Deno.test("Tab ticks, and ticks outlast a new query", async () => {
  const people = [{ name: "Ada" }, { name: "Bo" }, { name: "Cy" }];
  const { terminal, answer } = search(people, { multiple: true, label: ({ name }) => name });
  terminal.send("a\t\x1b[27uc\t\r");
  deepEqual([await answer, terminal.screen], [[people[0], people[2]], "✓ Find · Ada, Cy"]);
});

Deno.test("a long search goes in slices, and Enter waits for the best match", async () => {
  const paths = Array.from({ length: 200_000 }, (_, n) => `src/module${n}/index.ts`);
  let reads = 0;
  const { terminal, answer } = search([...paths, "main.ts"], { label: (path) => (reads++, path) });
  terminal.send("maints");
  ok(reads < 1000 && terminal.screen.includes("› maints"));
  terminal.press("enter");
  equal(await answer, "main.ts");
});

Deno.test("items show as they arrive, under a cursor that stays, and the source is let go", async () => {
  const stream = new TransformStream(), writer = stream.writable.getWriter();
  const { terminal, answer } = search(stream.readable);
  terminal.send("a");
  for (const item of ["bad", "glad"]) writer.write(item);
  await shown(terminal, /glad/);
  terminal.press("down");
  writer.write("a");
  await shown(terminal, /3\+/);
  terminal.press("enter");
  equal(await answer, "glad");
  // The cancelling waits for a read that is under way, or else comes first and refuses this.
  writer.write("late").catch(() => {});
  await rejects(writer.closed, () => true);

  const broken = ReadableStream.from((function* () {
    yield "a";
    throw new Error("cut off");
  })());
  await rejects(search(broken).answer, /Cannot search for "Find": cut off/);
});

Deno.test("a source that was let go while the search rested is not asked again", async () => {
  let isClosed = false, lateCalls = 0;
  const endless = {
    next: () => (isClosed && lateCalls++, Promise.resolve({ value: "a" })),
    return: () => Promise.resolve({ done: isClosed = true }),
  };
  const { terminal, answer } = search({ [Symbol.asyncIterator]: () => endless });
  await shown(terminal, /\d\+/);
  // Only a rest lets a timer run.
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  await turn();
  terminal.press("enter");
  await answer;
  await turn();
  deepEqual([isClosed, lateCalls], [true, 0]);
});

Deno.test("a function is asked once typing pauses, and a stale result or a failure does no harm", async () => {
  const { calls, call, count } = manualCalls(), { terminal, answer } = search(call);
  terminal.send("ab");
  await count(2);
  terminal.send("c");
  calls[1].resolve(["stale"]);
  await count(3);
  deepEqual(calls.map(({ value, signal }) => [value, signal.aborted]), [["", true], ["ab", true], [
    "abc",
    false,
  ]]);
  calls[2].reject(new Error("offline"));
  await shown(terminal, /✗ offline/);
  terminal.send("\rd\r");
  await count(4);
  calls[3].resolve(["fresh"]);
  equal(await answer, "fresh");
  ok(!terminal.output.includes("stale"));
});

Deno.test("a preview follows the cursor, beside or below the list", async () => {
  const { calls, call } = manualCalls(),
    { terminal } = search(["a", "b", "c"], { preview: call }, 80);
  terminal.press("down");
  calls[1].resolve("about b");
  calls[0].resolve("about a");
  await settled();
  match(terminal.screen, /→ b +│ about b/);
  terminal.resize(30, 16);
  match(terminal.screen, /\n {2}│ about b/);
  terminal.press("down");
  calls[2].reject(new Error("gone"));
  await settled();
  match(terminal.screen, /│ gone/);
  deepEqual(calls.map(({ signal }) => signal.aborted), [true, false, false]);
});

Deno.test("a label is asked only of items, and Enter with no tick takes the typed match", async () => {
  const label = (file) => file.path, files = [{ path: "a.ts" }, { path: "b.ts" }];
  const fromFunction = search(() => Promise.resolve(files), { label });
  await shown(fromFunction.terminal, /b\.ts/);
  fromFunction.terminal.press("enter");
  equal(await fromFunction.answer, files[0]);
  const { terminal, answer } = search(ReadableStream.from(files), { label, multiple: true });
  await shown(terminal, /b\.ts/);
  terminal.send("b\r");
  deepEqual(await answer, [files[1]]);
});

Deno.test("Tab waits for the best match, and the cursor for the value that it starts on", async () => {
  const { terminal, answer } = search((query) => query ? ["bb"] : ["aa", "bb"], { multiple: true });
  terminal.send("b\t");
  await shown(terminal, /1 ticked/);
  terminal.press("enter");
  deepEqual(await answer, ["bb"]);

  const arriving = search(ReadableStream.from(["a", "b", "c"]), { value: "b" });
  await shown(arriving.terminal, /→ b\n +c/);
  arriving.terminal.press("enter");
  equal(await arriving.answer, "b");
});

/** A stream that stays open. */
function arriving(items) {
  let source;
  const stream = new ReadableStream({ start: (controller) => void (source = controller) });
  const add = (more) => (more.forEach((item) => source.enqueue(item)), settled());
  add(items);
  return { stream, add, close: () => source.close() };
}

Deno.test("on an open stream, Enter waits only for a match, or for the value that it was meant for", async () => {
  for (
    const [options, early, first, late, second, expected] of [
      [{}, "b\r", ["a"], "", ["b"], "b"],
      [{}, "\r", ["a"], "", [], "a"],
      [{ value: "b" }, "\r", ["a"], "", ["b"], "b"],
      [{ value: "b" }, "", ["a"], "\r", [], "a"],
      [{ value: "b" }, "a\r", ["a"], "", [], "a"],
      [{ multiple: true }, "\t", ["a", "b"], "\r", [], ["a"]],
    ]
  ) {
    const { stream, add } = arriving([]), { terminal, answer } = search(stream, options);
    terminal.send(early);
    await add(first);
    terminal.send(late);
    if (second.length > 0) await add(second);
    deepEqual(await answer, expected);
  }
  const { stream, close } = arriving(["a"]), { terminal, answer } = search(stream, { value: "b" });
  terminal.send("\r");
  close();
  equal(await answer, "a");
});

Deno.test("a long stream that stalls shows all that has come", async () => {
  const { stream } = arriving(Array.from({ length: 2100 }, (_, n) => `n${n}`));
  const { terminal, answer } = search(stream, { value: "n2099" });
  await terminal.waitFor(/2100\+[^]*→ n2099/);
  terminal.press("enter");
  equal(await answer, "n2099");
});

Deno.test("in a long list, a move or a Tab acts on the matches of the keys before it", async () => {
  const items = [...Array(20_000).fill("x"), "ab", "abc"];
  for (
    const [keys, options, expected] of [
      ["ab\x1b[B\r", {}, "abc"],
      ["\x1b[Bab\t", { multiple: true }, ["ab"]],
    ]
  ) {
    const { terminal, answer } = search(items, options);
    terminal.send(keys);
    if (options.multiple) await terminal.waitFor("1 ticked"), terminal.press("enter");
    deepEqual(await answer, expected);
  }
});

Deno.test("while a function is asked again, a move of the caret asks nothing, and Tab ticks the row that was moved to", async () => {
  const { calls, call, count } = manualCalls(),
    { terminal, answer } = search(call, { multiple: true });
  await count(1);
  calls[0].resolve(["a", "b"]);
  await settled();
  terminal.press("x", "down", "tab");
  match(terminal.screen, /1 ticked/);
  await count(2);
  terminal.press("left", "delete", "x");
  await count(3);
  terminal.press("end", "delete");
  calls[2].resolve(["c", "d", "b"]);
  await settled();
  match(terminal.screen, /→ ⬚ c\n +⬚ d\n +✓ b/);
  terminal.press("enter");
  deepEqual([await answer, calls.length], [["b"], 3]);
});

Deno.test("a preview keeps a column from a wide list, and the height of a tall one", async () => {
  const items = Array.from({ length: 20 }, (_, n) => `${n}`.padEnd(60, "x"));
  const terminal = new Driver(72, 20);
  ask.search("Find", items, { terminal, pageSize: 14, preview: () => "short" });
  await settled();
  terminal.press("shift+down");
  const lines = terminal.screen.split("\n");
  match(lines[3], /x… │ short/);
  match(lines[15], /x… [╰└]/);
});

Deno.test("a search fills a short window, and its query stays in view", () => {
  const terminal = new Driver(40, 6);
  ask.search("Find", [..."abcdefgh"], { terminal });
  match(terminal.screen, /^\? Find\n +› +8\n.*a\n.*b\n.*c\n.*enter choose$/);
});
