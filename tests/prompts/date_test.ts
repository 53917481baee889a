import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as fc from "fast-check";
import { ask, task, wizard } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { runCommand } from "../support/process.ts";
import { programTest } from "../support/pty.ts";
import { forAll } from "../support/random.ts";
import { shown } from "../support/turns.ts";

const given = (more) => ({ terminal: new Driver(50, 8), ...more });

Deno.test("digits type a date, and the arrows step a part", async () => {
  const range = { min: "2024-02-10", max: "2024-03-05" };
  for (
    const [value, keys, expected, more] of [
      [undefined, "2 0 2 4 0 3 0 1", "2024-03-01"],
      [undefined, "2 0 2 4 - 0 3 - 0 1", "2024-03-01"],
      [undefined, "2 0 2 4 / 3 / 1", "2024-03-01"],
      [undefined, "2 0 2 4 0 3 backspace 4 0 9 9", "2024-04-09"],
      ["2024-03-01", "1 9 9 9", "1999-03-01"],
      ["2024-03-01", "end 7 home up", "2025-03-07"],
      ["2024-03-01", "end ctrl+u 2 0 0 0 1 2 3 1", "2000-12-31"],
      ["2024-02-29", "up", "2025-02-28"],
      ["2024-01-31", "tab up", "2024-02-29"],
      ["2024-01-31", "right down", "2024-12-31"],
      ["2024-04-30", "right right right up", "2024-04-01"],
      ["2024-04-30", "end shift+tab left down", "2023-04-30"],
      ["9999-01-01", "up", "9999-01-01"],
      ["0001-01-01", "down", "0001-01-01"],
      ["2024-02-20", "up", range.max, range],
      ["2024-02-20", "down", range.min, range],
      [undefined, "down", range.max, range],
      [undefined, "2 0 2 4 0 3 backspace backspace backspace 5 0 1 0 1", "2025-01-01"],
      [undefined, "backspace 2 0 2 4 3 - - 9", "2024-03-09"],
      [undefined, "2 0 2 4 0 2 3 1 up", "2024-02-01"],
      [undefined, "2 0 2 4 1 9 0 0 home up", "2025-12-01"],
      [undefined, "2 0 2 4 0 3 home up", "2024-03-10", { max: "2024-12-10" }],
      [undefined, "up", "9000-01-01", { min: "9000-01-01", max: "9000-01-01" }],
      ["2024-03-01", "end 1 up 5", "2024-03-05"],
      ["2024-03-01", "1 9 right left 2 0 0 0", "2000-03-01"],
      ["2024-03-01", "x ctrl+d", "2024-03-01"],
      [range.min, "left", range.min, range],
    ]
  ) {
    const options = given({ value, ...more }), answer = ask.date("Day", options);
    options.terminal.press(...keys.split(" "), "enter");
    equal(await answer, expected, keys);
  }
});

Deno.test("a date is refused in place, and nothing is changed for the user", async () => {
  const options = given({ min: "2024-01-01", max: "2024-12-31" }), { terminal } = options;
  const answer = ask.date("Day", options);
  await shown(terminal, /Day/);
  equal(terminal.screen, "? Day\n  › yyyy-mm-dd\n  ←→ move · ↑↓ change · enter submit");
  terminal.send("20240");
  deepEqual(terminal.caret, { x: 10, y: 1 });
  for (
    const [text, expected] of [
      ["20240230", /2024-02-30\n.*Must be a date/],
      ["20231231", /on or after 2024-01-01/],
      ["20250101", /on or before 2024-12-31/],
    ]
  ) {
    terminal.send(`\x15${text}\r`);
    match(terminal.screen, expected);
  }
  terminal.press("backspace", "2");
  terminal.paste("01/03/2024");
  match(terminal.screen, /2025-01-02\n.*Must be a date/);
  terminal.send("\x151\t3\t");
  match(terminal.screen, /› 1 {3}-03-dd\n +←/);
  terminal.paste("2024-12-31\n");
  terminal.press("enter");
  deepEqual([await answer, terminal.screen], ["2024-12-31", "✓ Day · 2024-12-31"]);
});

Deno.test("an answer is a date exactly when the calendar has that day", () =>
  forAll([
    fc.constantFrom(1900, 2000, 2023, 2024),
    fc.oneof(fc.constant(2), fc.nat(13)),
    fc.constantFrom(0, 1, 28, 29, 30, 31, 32),
  ], async (year, month, day) => {
    const real = new Date(Date.UTC(year, month - 1, day));
    const exists = real.getUTCMonth() === month - 1 && real.getUTCDate() === day;
    const answer = await ask.date("Day", given({ answer: `${year}-${month}-${day}` }))
      .catch(() => "refused");
    equal(answer, exists ? real.toISOString().slice(0, 10) : "refused");
  }, 200));

Deno.test("a wrong date in an option is named", async () => {
  for (const name of ["value", "min", "max"]) {
    for (const date of ["2023-02-29", "2024-3-1", new Date(0)]) {
      await rejects(ask.date("Day", given({ [name]: date })), new RegExp(`Invalid "${name}"`));
    }
  }
  await rejects(ask.date("Day", given({ min: "2024-01-02", max: "2024-01-01" })), /Invalid "min"/);
  await rejects(ask.date("Day", given({ answer: new Date(0) })), /Must be a date/);
});

Deno.test("while its code loads, a question keeps its place and its keys, in a task too", async () => {
  const options = given(), { terminal } = options;
  const answers = await task("Work", () => {
    const all = Promise.all([ask.date("A", options), ask.text("B", options)]);
    terminal.send("20240301\rb\r");
    return all;
  }, options);
  deepEqual(answers, ["2024-03-01", "b"]);

  const result = wizard(async (ask) => [await ask.text("A"), await ask.date("B")], options);
  terminal.send("a\r\x1b[27ub\r20240301\r");
  deepEqual(await result, ["ab", "2024-03-01"]);

  const cancelled = ask.date("C", { ...options, onInterrupt: "cancel" });
  terminal.press("ctrl+c");
  equal(await cancelled, undefined);
  match(terminal.screen, /✗ C · cancelled$/);
});

programTest(
  "keys typed ahead reach a question that is still to be loaded, with no permission",
  `say([await m.ask.text("A"), await m.ask.date("B"), await m.ask.editor("C"), await m.ask.key("D")]);`,
  async (session) => {
    await session.until("? A");
    await session.type("a\r20240301\rone\rtwo\x13q");
    await session.ended();
    match(session.screen, /got \["a","2024-03-01","one\\ntwo","q"\]$/);
  },
  { env: { EDITOR: "vi" } },
);

programTest(
  "a wrong option of a question that loads late rejects, after a task too",
  `say(await m.task("Work", async () => {
    await turn();
    return await m.ask.date("Day", { min: "soon" }).catch((error) => error.name);
  }));`,
  (session) => session.until('got "RangeError"'),
);

Deno.test("start-up loads nothing of dates, paths or the editor", async () => {
  const { roots, modules } = JSON.parse(
    (await runCommand(Deno.execPath(), ["info", "--json", "prompts/mod.ts"])).stdout,
  );
  const loaded = new Set(roots);
  for (const url of loaded) {
    const { dependencies = [] } = modules.find(({ specifier }) => specifier === url) ?? {};
    for (const { code, isDynamic } of dependencies) {
      if (code && !isDynamic) loaded.add(code.specifier);
    }
  }
  const isLate = (url) => /\/prompts\/(date|editor|path)\/|\/programs\.ts$/.test(url);
  equal(modules.some(({ specifier }) => isLate(specifier)), true);
  deepEqual([...loaded].filter(isLate), []);
});

Deno.test("an arrow fills a blank date with today, and Escape is the question's", async () => {
  const today = () => new Date().toLocaleDateString("sv"), before = today();
  const options = given({ onInterrupt: "cancel" }), answer = ask.date("Day", options);
  options.terminal.press("up", "enter");
  equal([before, today()].includes(await answer), true);
  const cancelled = ask.date("Next", options);
  await shown(options.terminal, /Next/);
  options.terminal.press("1", "ctrl+d");
  match(options.terminal.screen, /\? Next/);
  options.terminal.press("escape");
  equal(await cancelled, undefined);
  await rejects(ask.date("Day", given({ answer: "0000-01-01" })), /Must be a date/);
  await rejects(ask.date("Day", given({ answer: ["2024-01-01"] })), /Must be a date/);
});
