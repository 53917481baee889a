// What questions look like, in any window and after any keys.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { ask, input, wizard } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { Driver } from "../support/driver.ts";
import { manualCalls, settled } from "../support/turns.ts";
import { linesOf, off, pose, press, treeOf } from "./support.ts";

const AB = ["ab", "b"], no = () => "No", states = ["n", "y"];
const CHOOSING = "  ↑↓ move · type to filter · enter choose";
const CLEARING = "  ↑↓ move · esc clear · enter choose";

// Each is a question, the keys, and the lines of the frame.
// deno-fmt-ignore
const FRAMES = [
  [["text", { rows: 1 }], "a", ["  › a"]],
  [["text", { rows: 2, validate: no }], "a enter", ["? Q", "  › a"]],
  [["text", { rows: 3 }], "a", ["? Q", "  › a"]],
  [["text", { rows: 3, validate: no }], "a enter", ["? Q", "  › a", "  ✗ No"]],
  [["text", { rows: 4 }], "a", ["? Q", "  › a", "  enter submit"]],
  [["text", { rows: 4, validate: no }], "a enter", ["? Q", "  › a", "  ✗ No"]],
  [["text", { validate: no }], "a enter left", ["? Q", "  › a", "  ✗ No", "  enter submit"]],
  [["text", { hint: () => undefined }], "a", ["? Q", "  › a", "  enter submit"]],
  [["text", { message: "one two three four", columns: 10, rows: 2 }], "", ["? one two…", "  ›"]],
  [["text", { message: "one two three", columns: 10, rows: 4 }], "", ["? one two", "  three", "  ›"]],
  [["text", { columns: 8 }], "", ["? Q", "  ›", "  enter…"]],
  [["text", { columns: 27, onInterrupt: "cancel" }], "", ["? Q", "  ›", "  enter submit · esc cancel"]],
  [["text", { columns: 26, onInterrupt: "cancel" }], "", ["? Q", "  ›", "  enter submit"]],
  [["text", { columns: 12, rows: 2 }], "a b c d e f g", ["? Q", "  › abcdefg"]],
  [["text", { multiline: true }], "a", ["? Q", "  › a", "", "", "  enter new line · ctrl+s submit"]],
  [["text", { multiline: true, value: "1\n2\n3" }], "", ["? Q", "  › 1", "    2", "    3", "", "  enter new line · ctrl+s submit"]],
  [["text", { suggest: ["ab"] }], "", ["? Q", "  ›", "  tab complete · enter submit"]],
  [["text", {}], "tab", ["? Q", "  ›", "  enter submit"]],
  [["text", { suggest: ["ab", "ac", "ad"], rows: 5 }], "a", ["? Q", "  › ab", "  · ab", /ac$/, /submit$/]],
  [["text", { multiline: true, rows: 3, value: "1\n2\n3" }], "", ["? Q", /› 2/, /^ {4}3/]],
  [["text", { suggest: () => new Promise(() => {}) }], "a tab", ["* Q", "  › a", "  tab complete · enter submit"]],
  [["number", { placeholder: "port" }], "", ["? Q", "  › port", "  enter submit"]],
  [["select", [..."abcd"].map((n) => `x${n}`), { rows: 5 }], "x", ["? Q", "  › x", "  → xa", /xb$/, CLEARING]],
  [["select", ["a".repeat(20)], { columns: 12, rows: 2 }], "", ["? Q", "  → aaaaaaa…"]],
  [["password", { validate: (text) => `No ${text}`, rows: 3 }], "a b enter", ["? Q", "  › ••", "  ✗ No ab"]],
  [["confirm", {}], "n", ["? Q", "    Yes → No", "  ←→ move · y/n · enter confirm"]],
  [["select", AB, { rows: 2 }], "a", ["? Q", "  → ab"]],
  [["select", AB, { rows: 3 }], "a", ["? Q", "  › a", "  → ab"]],
  [["select", AB, {}], "space", ["? Q", "  → ab", "    b", CHOOSING]],
  [["select", AB, {}], "a backspace", ["? Q", "  → ab", "    b", CHOOSING]],
  [["select", AB, { onInterrupt: "cancel" }], "a", ["? Q", "  › a", "  → ab", CLEARING]],
  [["select", AB, {}], "z enter", ["? Q", "  › z", "    No matches", CLEARING]],
  [["select", [off("a", { value: 1 }), { label: "b", value: 1 }], { value: 1 }], "", ["? Q", "    a", "  → b", CHOOSING]],
  [["select", [{ label: "a", group: "G" }, "b"], {}], "", ["? Q", "    G", "  →   a", "    b", CHOOSING]],
  [["select", [{ label: "a", group: "G" }, { label: "b", group: "G" }], {}], "b", ["? Q", "  › b", "    G", "  →   b", CLEARING]],
  [["multiSelect", [{ label: "a", group: "G" }, off("b", { group: "G" })], { rows: 5 }], "space", ["? Q", "  → ✓ G", "      ✓ a", "      ⬚ b", "  ↑↓ move · space tick · type to filter · enter done"]],
  [["multiSelect", [off("a", { group: "G" }), "b"], { columns: 70 }], "", ["? Q", "    ⬚ G", "      ⬚ a", "  → ⬚ b", "  ↑↓ move · space tick · ctrl+a all · type to filter · enter done"]],
  [["tree", treeOf({}), {}], "", ["? Q", /root$/, "  ↑↓ move · ←→ fold · type to filter · enter choose"]],
  [["toggle", AB, { states }], "a", ["? Q", /ab$/, / b$/, "  ↑↓ move · ←→ change · / filter · enter done"]],
  [["toggle", AB, { states }], "/", ["? Q", "  ›", /ab$/, / b$/, "  ↑↓ move · ←→ change · esc clear · enter done"]],
  [["custom", () => input({ variant: "plain" }), { columns: 8, rows: 2 }], "a b c d e", ["? Q", "  abcde"]],
  [["search", AB, { rows: 2 }], "a", ["? Q", "  → ab"]],
  [["search", AB, { rows: 3, columns: 30 }], "a", ["? Q", "  › a                      1/2", "  → ab"]],
  [["search", AB, { rows: 3, columns: 29 }], "a", ["? Q", "  › a", "  → ab"]],
  [["search", AB, { placeholder: "Name" }], "end", ["? Q", /^ {2}› Name +2$/, "    ab", "  → b", "  ↑↓ move · type to search · enter choose"]],
  [["search", AB, {}], "b home a", ["? Q", /^ {2}› ab +1\/2$/, "  → ab", CLEARING]],
  [["search", AB, {}], "z enter", ["? Q", /› z +0\/2$/, "    No matches", CLEARING]],
  [["search", AB, { value: "b" }], "", ["? Q", /› +2$/, "    ab", "  → b", /choose$/]],
  [["search", [off("a"), { label: "b", hint: "c" }], {}], "", ["? Q", /2$/, "    a", "  → b  c", /choose$/]],
  [["search", AB, { multiple: true }], "tab tab", ["? Q", /› +2$/, "  → ⬚ ab", "    ⬚ b", "  ↑↓ move · type to search · tab tick · enter done"]],
  [["search", AB, { multiple: true, value: ["b"] }], "", ["? Q", /› +1 ticked · 2$/, "  → ⬚ ab", "    ✓ b", /done$/]],
  [["search", () => 1, {}], "", ["? Q", /› +0$/, /✗ Invalid "source result"/, /1$/, /choose$/]],
  [["search", () => new Promise(() => {}), {}], "", ["* Q", /› +0$/, "    Searching…", /choose$/]],
];

Deno.test("the frame of each question, in its window and after its keys", async () => {
  for (const [[method, ...rest], keys, expected] of FRAMES) {
    const stop = new AbortController(), options = { ...rest.at(-1), signal: stop.signal };
    const { terminal, answer } = pose(method, ...rest.with(-1, options));
    press(terminal, keys);
    await settled();
    const lines = linesOf(terminal);
    const wanted = expected.map((line, at) => line.test?.(lines[at]) ? lines[at] : line);
    deepEqual(lines, wanted, `${method} ${JSON.stringify(rest)} ${keys}\n${lines.join("\n")}`);
    stop.abort();
    await answer.catch(() => {});
  }
});

Deno.test("a long message leaves the answer half of its line", async () => {
  for (
    const [message, answer, line] of [
      ["m".repeat(30), "a", `✓ ${"m".repeat(13)}… · a`],
      ["m".repeat(30), "a".repeat(30), `✓ ${"m".repeat(8)}… · aaaaa…`],
      ["a\n  b", "", "✓ a b"],
    ]
  ) {
    const asked = pose("text", { message, answer, columns: 20 });
    await asked.answer;
    equal(asked.terminal.screen.trimEnd(), line);
  }
});

Deno.test("an intro, a note and an outro, alone and in a wizard", async () => {
  const say = (ask, options) => {
    ask.intro("Title", options);
    ask.note("text", { ...options, title: "N" });
    ask.outro("Bye", options);
  };
  for (const plain of [undefined, false, true]) {
    const terminal = new Driver(30, 20);
    if (plain === undefined) say(ask, { terminal });
    else await wizard(say, { terminal, plain });
    match(terminal.screen, /^\n Title\n\n\n.─+ N ─+.\n│ text │\n.─+.\n\nBye$/);
    equal(terminal.output.includes("\x1b"), !plain);
  }
});

Deno.test("a heading is bold, and the active part of a date stands out", async () => {
  const terminal = new Driver(), options = { terminal, onInterrupt: "cancel" };
  const marked = (style, y) =>
    Array.from({ length: 20 }, (_, x) => terminal.emulator.cell(x, y))
      .filter(({ styles }) => styles.includes(style)).map(({ char }) => char).join("");
  ask.select("Q", ["x", { label: "a", group: "G" }], options);
  deepEqual([marked("Bold", 2), marked("Bold", 3)], ["G", ""]);
  terminal.press("enter");
  const day = ask.date("Day", options);
  await terminal.waitFor("yyyy");
  equal(marked("Inverse", 2), "yyyy");
  terminal.send("2024031");
  deepEqual([marked("Inverse", 2), terminal.caret.x], ["1 ", 13]);
  terminal.press("ctrl+u", "ctrl+d");
  equal(await day, undefined);
});

Deno.test("the mark spins for as long as a check takes, which a cancel or an edit ends", async () => {
  const { call, calls } = manualCalls();
  const { terminal, answer } = pose("text", { validate: call, onInterrupt: "cancel" });
  terminal.press("enter");
  const first = terminal.frame[0];
  deepEqual(linesOf(terminal), ["* Q", "  ›", "  Checking…", "  enter submit · esc cancel"]);
  await terminal.waitFor(new RegExp(`^[^${first}] Q`));
  terminal.press("a");
  equal(linesOf(terminal)[0], "? Q");
  terminal.press("enter");
  await settled();
  terminal.press("ctrl+c");
  deepEqual([await answer, calls.map(({ signal }) => signal.aborted)], [undefined, [true, true]]);
});

Deno.test("a preview stands beside the list from 72 columns, below it, or nowhere", async () => {
  const preview = () => "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12";
  for (
    // The column and the row of its corner, and its height.
    const [columns, rows, expected] of [
      [72, 30, [36, 2, 12]],
      [72, 10, [36, 2, 7]],
      [72, 6, [36, 2, 3]],
      [72, 5, undefined],
      [71, 30, [2, 4, 8]],
      [71, 13, [2, 4, 5]],
      [71, 8, [2, 4, 3]],
      [71, 7, undefined],
    ]
  ) {
    const { terminal } = pose("search", AB, { preview, columns, rows });
    await settled();
    const lines = linesOf(terminal), top = lines.findIndex((line) => /[┌╭]/.test(line));
    const height = lines.findIndex((line) => /[└╰]/.test(line)) - top + 1;
    deepEqual(
      top < 0 ? undefined : [lines[top].search(/[┌╭]/), top, height],
      expected,
      `${columns} ${rows}`,
    );
    if (!expected) continue;
    equal(lines[top].length, columns);
    match(lines[top + 1], /│ 1 +│$/);
    equal(/│ \d+ +│$/.test(lines[top + height - 2]), height <= 4);
  }
});

Deno.test("a preview is asked for once for each value, and not past the question's end", async () => {
  const { call, calls } = manualCalls();
  const { terminal, answer } = pose("search", AB, { preview: call });
  match(terminal.frame, /│ … /);
  press(terminal, "a z");
  ok(!terminal.frame.includes("…") && calls[0].signal.aborted);
  press(terminal, "backspace enter");
  await answer;
  const wrong = pose("search", AB, { preview: () => Symbol() });
  await wrong.terminal.waitFor('Invalid "preview result"');
  deepEqual(calls.map(({ value, signal }) => [value, signal.aborted]), [["ab", true], [
    "ab",
    true,
  ]]);
});

Deno.test("a wizard in a short window shows its latest lines, each in its own theme", async () => {
  const terminal = new TestTerminal({ rows: 6 });
  const result = wizard(async (ask) => {
    for (const answer of "abcd") {
      await ask.text("Q", { answer, theme: { glyphs: { success: "+" } } });
    }
    return ask.text("Last");
  }, { terminal });
  await terminal.waitFor("Last");
  deepEqual(linesOf(terminal).slice(-5), ["+ Q · c", "+ Q · d", "? Last", "  ›", "  enter submit"]);
  terminal.press("enter");
  await result;
});
