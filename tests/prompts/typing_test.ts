// `default`, `suggest`, `history` and `hint` in questions.
import { match, ok, rejects, strictEqual as equal } from "node:assert/strict";
import { ask } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { manualCalls, settled } from "../support/turns.ts";

function open(method, options) {
  const terminal = new Driver(60, 12);
  return { terminal, answer: ask[method]("Q", { terminal, ...options }) };
}

Deno.test("typing replaces a default and appends to a value, and Tab fills the default in", async () => {
  for (
    const [method, options, keys, expected] of [
      ["text", { default: "app" }, "x", "x"],
      ["text", { default: "app", required: true }, "x\x7f", "app"],
      ["text", { default: "app" }, "\t2", "app2"],
      ["text", { default: "app", value: "v" }, "\tx", "vx"],
      ["text", { default: "app", value: "", defaults: true }, "", "app"],
      ["text", { history: ["a", "b"] }, "\x1b[A\x1b[A", "a"],
      ["text", { suggest: ["abc"], value: "a" }, "\t", "abc"],
      ["text", { suggest: ["abc"] }, "\t", ""],
      ["text", { suggest: ["abc"] }, "\t\t", "abc"],
      ["number", { default: 80 }, "1", 1],
      ["number", { default: 0 }, "", 0],
      ["number", { default: 80, value: 3, defaults: true }, "", 3],
    ]
  ) {
    const { terminal, answer } = open(method, options);
    terminal.send(`${keys}\r`);
    equal(await answer, expected, JSON.stringify([options, keys]));
  }
  match(open("text", { default: "app", placeholder: "name" }).terminal.screen, /› app\n/);
  match(open("number", { default: 80 }).terminal.screen, /› 80\n/);
  await rejects(open("number", { default: 1, min: 2, defaults: true }).answer, /its default: Must/);
});

Deno.test("suggestions are listed under the question", async () => {
  const { terminal, answer } = open("text", { suggest: ["main", "master"] });
  terminal.send("m");
  terminal.shows(`
    ? Q
      › main
      · main
        master
      ↑↓ move · esc close · tab complete · enter submit
  `);
  terminal.press("down", "enter");
  equal(await answer, "master");
});

Deno.test("Enter waits for what a Tab completes, and a failure loses no text", async () => {
  const { call, calls } = manualCalls(), { terminal, answer } = open("text", { suggest: call });
  terminal.send("a");
  calls[0].reject(new Error("Offline"));
  await settled();
  match(terminal.screen, /› a\n +✗ Offline/);
  terminal.send("b\t\r");
  calls[1].resolve(["abc"]);
  equal(await answer, "abc");
  ok(calls[2].signal.aborted);
});

Deno.test("a hint follows the text, but never shows a password", async () => {
  const hint = (text) => `${text.length}/72 ${text}`;
  for (const [method, shown] of [["text", "123"], ["number", "123"], ["password", "••••••••"]]) {
    const { terminal } = open(method, { hint });
    terminal.send("123");
    equal(terminal.screen.split("\n")[0], `? Q  3/72 ${shown}`);
  }
  for (const method of ["select", "search"]) {
    const terminal = new Driver();
    ask[method]("Q", ["ab"], { terminal, hint });
    terminal.send("a");
    match(terminal.screen, /^\? Q {2}1\/72 a\n/);
  }
  match(open("text", { hint, value: "ab", plain: true }).terminal.screen, /^Q \(2\/72 ab\)/);
  await rejects(open("text", { hint: () => 1 }).answer, /"hint result"/);
});

Deno.test("a suggestion does not hide the default that Enter answers", async () => {
  const { terminal, answer } = open("text", { default: "main", suggest: ["feature"] });
  terminal.send("\t");
  match(terminal.screen, /› main\n +· feature\n/);
  terminal.send("\r");
  equal(await answer, "main");
});

Deno.test("a date's hint gets what has been typed", () => {
  const { terminal } = open("date", { hint: (text) => `<${text}>` });
  return terminal.waitFor("<>").then(() => {
    terminal.send("20240301");
    match(terminal.screen, /<2024-03-01>/);
  });
});
