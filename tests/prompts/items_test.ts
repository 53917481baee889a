// Cells, short labels, operators, a scrolled preview, and sources with no end.
import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { Readable } from "node:stream";
import { ask, panel } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { settled } from "../support/turns.ts";

const given = (more, columns = 50) => ({ terminal: new Driver(columns, 14), ...more });
const PACKAGES = [
  { label: "react", short: "R", cells: ["18.2.0", 120] },
  { label: "日本", cells: ["1.0", 7], hint: "new" },
];

Deno.test("cells line up, and drop from the right", () => {
  for (
    const [columns, expected] of [
      [30, ["  → react  18.2.0  120", "    日本   1.0       7  new"]],
      [22, ["  → react  18.2.0  120", "    日本   1.0       …"]],
      [21, ["  → react  18.2.0", "    日本   1.0     n…"]],
      [16, ["  → react", "    日本  new"]],
    ]
  ) {
    for (const method of ["select", "search"]) {
      const options = given({}, columns);
      ask[method]("Q", PACKAGES, options);
      deepEqual(options.terminal.screen.split("\n").slice(-3, -1), expected);
    }
  }
});

Deno.test("the answered line says an item's short text, and plain lines read its cells", async () => {
  for (const method of ["select", "multiSelect", "search"]) {
    const options = given({ plain: true }), answer = ask[method]("Q", PACKAGES, options);
    options.terminal.send("1\r");
    await answer;
    match(options.terminal.screen, /1\. react {2}18\.2\.0 {2}120\n[^]*✓ Q · R$/);
  }
  const plain = given({ states: ["n", "y"], plain: true });
  ask.toggle("Q", PACKAGES, plain);
  await plain.terminal.waitFor("1. react  18.2.0  120 (n/y)");
  const options = given({ states: ["n", "y"], answer: "react=y" });
  await ask.toggle("Q", PACKAGES, options);
  equal(options.terminal.screen, "✓ Q · R=y, 日本=n");
  await rejects(ask.select("Q", [{ label: "a", cells: "b" }], given()), /items\[0\]\.cells/);
  await rejects(ask.select("Q", [{ label: "a", short: 1 }], given()), /items\[0\]\.short/);
});

Deno.test("items that say nothing of where they start are no default", async () => {
  await rejects(ask.multiSelect("Q", ["a"], given({ defaults: true })), /no default/);
  await rejects(ask.toggle("Q", ["a"], given({ states: ["n"], defaults: true })), /no default/);
});

Deno.test("operators find exact text, starts, ends and what lacks a text", () => {
  const files = ["src/main.ts", "src/Main_test.ts", "docs/src.md", "m/a/i/n.tsx", "a$b"];
  for (
    const [query, expected, operators = true] of [
      ["main", [0, 1, 3]],
      ["'main", [0, 1]],
      ["^src", [0, 1]],
      [".ts$", [0, 1]],
      ["^src/main.ts$", [0]],
      ["^src$", []],
      ["!test", [0, 2, 3, 4]],
      ["!^src !md$", [3, 4]],
      ["man !_ ts$", [0]],
      ["a$b", [4]],
      ["'a$", [4]],
      ["! ^ '", [0, 1, 2, 3, 4]],
      ["^src", [], false],
    ]
  ) {
    const options = given({ operators });
    ask.search("Q", files, options);
    for (const letter of query) options.terminal.send(letter);
    const rows = options.terminal.screen.split("\n").slice(2).map((row) => row.slice(4));
    deepEqual([...files.keys()].filter((at) => rows.includes(files[at])), expected, query);
  }
});

Deno.test("Shift and the arrows scroll the preview, as far as it goes", async () => {
  const text = (name) => Array.from({ length: 230 }, (_, at) => `${name}${at}.`).join("\n");
  for (const preview of [text, (name) => linesOf(text(name))]) {
    const options = given({ preview }, 80), { terminal } = options;
    const top = () => /[ab]\d+\./.exec(terminal.screen)[0];
    ask.search("Q", ["a", "b"], options);
    await settled();
    terminal.press("shift+up", "shift+down", "shift+down");
    equal(top(), "a2.");
    terminal.send("\x1b[1;2B".repeat(240));
    match(terminal.screen, /a229\./);
    const last = Number(top().slice(1, -1));
    terminal.press("shift+up");
    equal(top(), `a${last - 1}.`);
    terminal.press("down");
    await settled();
    equal(top(), "b0.");
  }
});

function linesOf(text) {
  const content = panel(text, { border: "none" });
  return { measure: () => content.measure(), render: ({ width }) => content.render({ width }) };
}

Deno.test("an aborted search lets go of its source, however it is asked", async () => {
  const never = () => new Promise(() => {});
  const sources = [
    (cancel) => new ReadableStream({ pull: never, cancel }),
    (destroy) => new Readable({ read() {}, destroy: (_, done) => (destroy(), done()) }),
    (end) => ({ [Symbol.asyncIterator]: () => ({ next: never, return: end }) }),
    async function* (end) {
      try {
        for (;;) yield "a";
      } finally {
        end();
      }
    },
  ];
  for (const way of [{}, { plain: true }, { answer: "b" }, { value: "b", defaults: true }]) {
    for (const sourceOf of sources) {
      const stop = new AbortController(), { promise, resolve } = Promise.withResolvers();
      const answer = ask.search(
        "Q",
        sourceOf(() => resolve()),
        given({ ...way, signal: stop.signal }),
      );
      await settled();
      stop.abort(new Error("enough"));
      await rejects(answer, /enough/);
      await promise;
    }
  }
});

Deno.test("an endless iterable is read as far as a stream is", async () => {
  let count = 0;
  function* endless() {
    for (;;) yield (count++, "a");
  }
  const options = given({ onInterrupt: "cancel" }), answer = ask.search("Q", endless(), options);
  match(options.terminal.screen, /5,?000,?000\+/);
  options.terminal.press("ctrl+c");
  deepEqual([await answer, count], [undefined, 5_000_000]);
});

Deno.test("cells keep their column on scrolling and filtering, unless that would cost one", () => {
  for (const [longest, count, column] of [[20, 30, 26], [60, 30, 8], [20, 2001, 8]]) {
    const items = Array.from({ length: count }, (_, at) => ({ label: `n${at}`, cells: ["#"] }));
    items[9].label = "w".repeat(longest);
    for (const method of ["select", "search"]) {
      const options = given({ pageSize: 3 }), { terminal } = options;
      const columnOf = () => terminal.screen.split("\n").at(-2).indexOf("#");
      ask[method]("Q", items, options);
      equal(columnOf(), column);
      if (column === 8) continue;
      terminal.send("\x1b[B".repeat(9));
      equal(columnOf(), column);
      terminal.send("n2");
      equal(columnOf(), column);
    }
  }
});

Deno.test("in plain lines an item is typed by its label, without its cells or its hint", async () => {
  for (const method of ["select", "search"]) {
    const options = given({ plain: true }), answer = ask[method]("Q", PACKAGES, options);
    options.terminal.send("日本\r1\r");
    const chosen = await answer;
    equal(chosen.label ?? chosen, "日本");
  }
});
