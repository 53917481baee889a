// History, suggestions, and a text area that grows.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { form, input, render, textArea } from "@mullion/term";
import { ask, heard, wheel } from "../support/driver.ts";
import { manualCalls, settled } from "../support/turns.ts";

const BRANCHES = ["main", "Master", "dev"];

Deno.test("Up and Down go through a history that grows, and lose no typing", () => {
  const history = ["one", "two"], field = input({ history }), { terminal } = ask(field);
  const after = (...keys) => (terminal.press(...keys), field.text);
  deepEqual(
    [after("x", "up"), after("!", "up"), after("up"), after("down"), after("down"), after("down")],
    ["two", "one", "one", "two!", "x", "x"],
  );
  terminal.press("up");
  history.push("three");
  field.value = "";
  deepEqual([after("up"), after("up"), after("alt+z")], ["three", "two", "three"]);
});

Deno.test("a text area's history begins above its first row", () => {
  const field = textArea({ value: "a\nb", history: ["old"] }), { terminal } = ask(field);
  terminal.press("up");
  equal(field.text, "a\nb");
  terminal.press("up");
  equal(field.text, "old");
});

Deno.test("the first suggestion shows in the line and several as a list, and Enter takes neither", async () => {
  const field = input({ suggest: BRANCHES, width: 12 }), { terminal, answer } = ask(field, 30, 8);
  terminal.send("m");
  match(terminal.screen, /^\[main {6}\]\n╭─+╮\n│ · main +│\n│ {3}Master │\n╰─+╯$/);
  terminal.press("down");
  match(terminal.screen, /^\[Master {4}\]\n.*\n│ {3}main +│\n│ → Master │/);
  terminal.press("escape");
  equal(terminal.screen, "[m         ]");
  terminal.send("ai");
  equal(terminal.screen, "[main      ]");
  terminal.press("enter");
  equal(await answer, "mai");
});

Deno.test("Tab takes a suggestion, and with none it goes to the next field", () => {
  const fields = { branch: input({ suggest: BRANCHES }), note: input() };
  const sheet = form(fields), { terminal } = ask(sheet), changes = heard(fields.branch, "change");
  terminal.send("d\t\tx");
  deepEqual([sheet.value, changes], [{ branch: "dev", note: "x" }, ["d", "dev"]]);
});

Deno.test("a long list scrolls, and offers nothing that the field cannot hold", () => {
  const suggest = [..."123456789"].map((digit) => `a${digit}`);
  const field = input({ suggest: ["a long one", ...suggest], maxLength: 2 });
  const { terminal } = ask(field);
  terminal.send("a");
  match(terminal.screen, /· a1[^]*↓ a6 │\n╰/);
  terminal.press("up");
  match(terminal.screen, /↑ a4[^]*→ a9/);
});

Deno.test("a stale call is aborted and dropped, and a failure shows in place", async () => {
  const { call, calls } = manualCalls(),
    field = input({ suggest: call }),
    { terminal } = ask(field);
  terminal.press("a", "c", "left", "b");
  deepEqual(calls.map(({ value, caret, signal }) => [value, caret, signal.aborted]), [
    ["a", 1, true],
    ["ac", 2, true],
    ["abc", 2, false],
  ]);
  calls[0].resolve(["a stale", "a staler"]);
  calls[2].reject(new Error("Offline"));
  await settled();
  match(terminal.screen, /^\[abc +\]\n.*\n│ Offline │\n.*$/);
  terminal.press("end", "d", "tab");
  match(terminal.screen, /^\[abcd +\]$/);
  calls[3].resolve(["abcde"]);
  await settled();
  equal(field.text, "abcde");
  terminal.press("enter");
  ok(calls[4].signal.aborted);
});

Deno.test("what is no list of texts, or would reach the terminal, is shown and not obeyed", () => {
  const wrong = ask(input({ suggest: () => [1] }), 70).terminal;
  wrong.send("a");
  match(wrong.screen, /Invalid "suggest result\[0\]"/);
  const hostile = ask(input({ suggest: () => ["\x1b[2Jx"] })).terminal;
  hostile.send("a");
  match(hostile.screen, /^\[a +\]\n.*\n│ · ␛\[2Jx/);
  throws(() => input({ mask: true, history: [] }), /masked/);
  throws(() => input({ mask: true, suggest: [] }), /masked/);
});

Deno.test("a text area grows from its height to its maxHeight", () => {
  const rows = (options) => render(textArea(options), { width: 14 }).split("\n").length;
  deepEqual(
    ["", "a\nb", "a long line that wraps", "1\n2\n3\n4\n5\n6"].map((value) =>
      rows({ value, maxHeight: 6 })
    ),
    [3, 4, 5, 6],
  );
  equal(rows({ maxHeight: 6, height: 4 }), 4);
  equal(rows({ maxHeight: 6, border: "none" }), 1);
  throws(() => textArea({ height: 5, maxHeight: 4 }), /"height"/);
});

Deno.test('under submitOn: "enter", each spelling of Shift+Enter and Alt+Enter breaks the line', async () => {
  const { terminal, answer } = ask(textArea({ submitOn: "enter", suggest: ["apple"] }));
  terminal.send("a");
  match(terminal.screen, /apple/);
  terminal.send("\x1b\rb\x1b[13;2uc\x1b[27;2;13~d\r");
  equal(await answer, "a\nb\nc\nd");
});

Deno.test("a click takes a suggestion, the wheel goes through them, and the field keeps the focus", () => {
  const fields = { branch: input({ suggest: BRANCHES }), a: input(), b: input(), c: input() };
  const sheet = form(fields), { terminal } = ask(sheet, 40, 12, { fullscreen: true, mouse: true });
  terminal.send("m");
  terminal.send(wheel(true, 12, 2));
  equal(sheet.value.branch, "Master");
  terminal.send(wheel(false, 12, 2));
  equal(sheet.value.branch, "main");
  terminal.clickOn("Master");
  terminal.send("!");
  deepEqual(sheet.value, { branch: "Master!", a: "", b: "", c: "" });
});

Deno.test("undoing a recall goes back in the history too, so that no entry is skipped", () => {
  const field = input({ history: ["one", "two"] }), { terminal } = ask(field);
  terminal.send("draft");
  const texts = ["up", "up", "alt+z", "up", "alt+z", "alt+z", "up", "down"]
    .map((key) => (terminal.press(key), field.text));
  deepEqual(texts, ["two", "one", "two", "one", "two", "draft", "two", "draft"]);
});
