import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as fc from "fast-check";
import { app, ask, form, input, InterruptError, live, stringWidth, TreeNode } from "@mullion/term";
import { Driver, heard } from "../support/driver.ts";
import { forAll, hostileText } from "../support/random.ts";
import { manualCalls, settled } from "../support/turns.ts";

const TEMPLATES = ["Vanilla", "React", "Svelte", "Qwik"];
const GROUPED = [
  { label: "Lint", group: "Checks" },
  { label: "Docker", group: "Ship", value: 7 },
  { label: "Tests", group: "Checks" },
  { label: "Types", group: "Checks", disabled: true },
];
const folders = () =>
  TreeNode.from("root", (name) => ({ root: ["src", "docs"], src: ["a.ts", "b.ts"] })[name], {
    lazy: true,
  });

/** Asks on a new driver. */
function pose(method, ...rest) {
  const terminal = new Driver(50, 12), options = { ...rest.pop(), terminal };
  return { terminal, answer: ask[method]("Q", ...rest, options) };
}

Deno.test("an open question shows its keys, and an answered one is one line", async () => {
  const terminal = new Driver(50, 12), name = ask.text("Project name", { value: "my-", terminal });
  const template = ask.select("Template", TEMPLATES.slice(0, 3), { terminal });
  terminal.shows(`
    ? Project name
      › my-
      enter submit
  `);
  deepEqual(terminal.caret, { x: 7, y: 1 });
  terminal.send("app\r\x1b[B");
  equal(await name, "my-app");
  await settled();
  terminal.shows(`
    ✓ Project name · my-app
    ? Template
        Vanilla
      → React
        Svelte
      ↑↓ move · type to filter · enter choose
  `);
  terminal.press("enter");
  equal(await template, "React");
  equal(terminal.screen, "✓ Project name · my-app\n✓ Template · React");
});

const TYPED = [
  ["text", [{ multiline: true }], "a\rb\x13", "a\nb", "a b"],
  ["text", [{ required: true }], "\rx\r", "x", "x"],
  ["number", [{ min: 1, integer: true }], "0\r.5\r\x1512\r", 12, "12"],
  ["confirm", [{}], "N\r", false, "No"],
  ["confirm", [{ value: false }], "x\x1b[D\r", true, "Yes"],
  ["select", [TEMPLATES, {}], "q\r", "Qwik", "Qwik"],
  ["select", [TEMPLATES, { value: "Svelte" }], "zz\r\x1b[27u\x1b[B\r", "React", "React"],
  ["select", [GROUPED, {}], "ship\r", 7, "Docker"],
  ["multiSelect", [GROUPED, {}], " \r", ["Lint", "Tests"], "Lint, Tests"],
  ["multiSelect", [GROUPED, { min: 1, max: 1 }], "\r \rtes \r", ["Lint"], "Lint"],
  ["multiSelect", [["a n", "an"], {}], "a n\t\r", ["a n"], "a n"],
  ["multiSelect", [GROUPED, { value: [7] }], "\x01\x01\r", [], "none"],
];
for (const [method, rest, keys, value, spelled] of TYPED) {
  Deno.test(`ask.${method} takes ${JSON.stringify(keys)}`, async () => {
    const { terminal, answer } = pose(method, ...rest);
    terminal.send(keys);
    deepEqual(await answer, value);
    equal(terminal.screen, `✓ Q · ${spelled}`);
  });
}

Deno.test("groups, a toggle and a tree", async () => {
  pose("multiSelect", GROUPED, { value: ["Lint"] }).terminal.shows(`
    ? Q
      → ◐ Checks
          ✓ Lint
          ⬚ Tests
          ⬚ Types
        ⬚ Ship
          ⬚ Docker
      space tick · type to filter · enter done
  `);
  const toggling = pose("toggle", ["tea", "jam"], { states: ["y", "n"] });
  toggling.terminal.send("/jam\x1b[27un\r");
  equal((await toggling.answer).map(({ state }) => state).join(), "y,n");
  const tree = pose("tree", folders(), {});
  tree.terminal.send("\x1b[C\x1b[C\x1b[C\x1b[C\r");
  deepEqual([(await tree.answer).value, tree.terminal.screen], ["a.ts", "✓ Q · a.ts"]);
});

Deno.test("a password never shows, in a frame, a message or an error", async () => {
  const validate = (text) => text.length > 7 || `${text} is too short`;
  const { terminal, answer } = pose("password", { validate });
  terminal.send("hunter2\r");
  match(terminal.screen, /is too short/);
  terminal.send("!\r");
  equal(await answer, "hunter2!");
  ok(!terminal.output.includes("hunt"));
  for (const options of [{ validate, answer: "hunter2" }, { value: ["hunter2"] }]) {
    await rejects(ask.password("Q", options), (error) => !error.stack.includes("hunt"));
  }
});

Deno.test("a check that takes time shows, leaves the keys working, and drops a stale result", async () => {
  const { calls, call } = manualCalls(), { terminal, answer } = pose("text", { validate: call });
  terminal.send("a\r");
  match(terminal.screen, /Checking…/);
  terminal.send("b");
  calls[0].resolve(true);
  await settled();
  deepEqual([calls[0].signal.aborted, terminal.screen], [true, "? Q\n  › ab\n  enter submit"]);
  terminal.press("enter", "enter");
  calls[1].resolve("Taken");
  await settled();
  match(terminal.screen, /✗ Taken/);
  terminal.send("c\r");
  calls[2].resolve(true);
  deepEqual([await answer, calls.length], ["abc", 3]);

  const failing = pose("text", { validate: () => Promise.reject(new Error("offline")) });
  failing.terminal.press("enter");
  await rejects(failing.answer, /offline/);
});

Deno.test("a form waits for validateAsync, and then submits once", async () => {
  const { calls, call } = manualCalls(), terminal = new Driver();
  const fields = {
    a: input({ required: true, validateAsync: call }),
    b: input({ validateAsync: call }),
  };
  const made = form(fields), submitted = heard(made, "submit"), answer = made.request({ terminal });
  deepEqual([made.submit(), calls.length], [false, 1]);
  calls[0].resolve(true);
  terminal.send("x");
  equal(made.submit(), false);
  await settled();
  match(terminal.screen, /Checking…/);
  calls[1].resolve("Taken");
  await settled();
  deepEqual([made.errors, submitted], [{ a: "Taken" }, []]);
  terminal.send("y\r");
  calls[2].resolve(true);
  deepEqual([await answer, submitted.length], [{ a: "xy", b: "" }, 1]);
});

const GIVEN = [
  ["text", [{}], 5, "5"],
  ["number", [{}], " 8080", 8080],
  ["confirm", [{}], "YES", true],
  ["confirm", [{ value: true }], false, false],
  ["select", [TEMPLATES, {}], "react", "React"],
  ["select", [GROUPED, {}], "7", 7],
  ["multiSelect", [GROUPED, {}], "Docker, lint", ["Lint", 7]],
  ["multiSelect", [["a,b", "a"], {}], "a,b", ["a,b"]],
  ["multiSelect", [GROUPED, {}], "", []],
  ["search", [TEMPLATES, { multiple: true }], "Qwik", ["Qwik"]],
  ["search", [(query) => Promise.resolve([{ label: query, value: 1 }]), {}], "x", 1],
];
const REFUSED = [
  ["text", [{ validate: () => Promise.resolve("Taken") }], "x", /"Q" with "x": Taken/],
  ["number", [{ max: 9 }], "10", /"Q" with "10": Must be at most 9/],
  ["number", [{}], "", /Must be a number/],
  ["confirm", [{}], "maybe", /yes or no/],
  ["select", [TEMPLATES, {}], "Rea", /"Rea" is not one of "Vanilla", "React"/],
  ["select", [GROUPED, {}], "Types", /"Types" is disabled/],
  ["multiSelect", [GROUPED, { min: 2 }], "Lint", /at least 2/],
  ["toggle", [["tea"], { states: ["y", "n"] }], "tea=x", /"x" is not one of "y", "n"/],
  ["tree", [folders(), {}], "src/c.ts", /"c.ts" is not one of "a.ts", "b.ts"/],
  ["search", [() => Promise.reject(new Error("offline")), {}], "x", /search for "Q": offline/],
  ["confirm", [{ defaults: true }], undefined, /"Q": it has no default/],
  ["select", [[], {}], undefined, /"Q": it has no item/],
];
const given = (method, rest, answer) => pose(method, ...rest.with(-1, { ...rest.at(-1), answer }));

Deno.test("an answer is converted and validated, and a bad one names the question and the reason", async () => {
  for (const [method, rest, text, value] of GIVEN) {
    const { terminal, answer } = given(method, rest, text);
    deepEqual(await answer, value);
    match(terminal.screen, /^✓ Q · .+$/);
  }
  for (const [method, rest, text, reason] of REFUSED) {
    await rejects(given(method, rest, text).answer, reason);
  }
  equal((await given("tree", [folders(), {}], "root/src/b.ts").answer).value, "b.ts");
  equal(
    (await given("toggle", [["tea", "jam"], { states: ["y", "n"] }], "jam=n").answer)[1].state,
    "n",
  );
  equal(await pose("number", { value: 3, defaults: true }).answer, 3);
});

Deno.test("Ctrl+C and Ctrl+D follow onInterrupt, and Escape never exits", async () => {
  for (const key of ["ctrl+c", "ctrl+d", "escape"]) {
    const cancelling = pose("text", { onInterrupt: "cancel" }),
      throwing = pose("number", { onInterrupt: "throw" });
    for (const { terminal } of [cancelling, throwing]) terminal.press(key);
    await rejects(throwing.answer, InterruptError);
    deepEqual([await cancelling.answer, cancelling.terminal.screen], [
      undefined,
      "✗ Q · cancelled",
    ]);
  }
  const { terminal, answer } = pose("text", { value: "a" });
  terminal.press("escape", "ctrl+d", "enter");
  equal(await answer, "a");
});

Deno.test("keys typed under a display answer nothing, and one that waits its turn can be aborted", async () => {
  const terminal = new Driver(),
    display = live("working", { terminal }),
    controller = new AbortController();
  terminal.send("y\r");
  display.stop();
  const first = ask.confirm("Delete?", { terminal, value: false });
  const second = ask.text("Never", { terminal, signal: controller.signal }),
    third = ask.text("Last", { terminal });
  controller.abort("enough");
  await rejects(second, (reason) => reason === "enough");
  terminal.send("\rahead\r");
  deepEqual([await first, await third], [false, "ahead"]);
});

Deno.test("plain questions are numbered lines, with no escape sequence", async () => {
  const terminal = new Driver(60, 30), options = { terminal, plain: true };
  const answers = Promise.all([
    ask.select("Template", TEMPLATES.slice(0, 2), { ...options, value: "Vanilla" }),
    ask.number("Port", { ...options, min: 1 }),
    ask.password("Token", options),
    ask.multiSelect("Extras", GROUPED, options),
  ]);
  terminal.send("9\r2\r0\r8x\x7f0\rsecret\r3, 1\r");
  deepEqual(await answers, ["React", 80, "secret", ["Lint", 7]]);
  ok(!terminal.output.includes("\x1b"));
  terminal.shows(`
    Template
      1. Vanilla
      2. React
    A number from 1 to 2 [1]: 9
    That is not one of the choices
    A number from 1 to 2 [1]: 2
    ✓ Template · React
    Port
    > 0
    Must be at least 1
    > 80
    ✓ Port · 80
    Token
    >
    ✓ Token · ••••••••
    Extras
      1. Checks: Lint
      2. Checks: Tests
      3. Ship: Docker
    Numbers from 1 to 3, with commas, or 0 for none: 3, 1
    ✓ Extras · Lint, Docker
  `);
  const more = Promise.all([
    ask.confirm("Sure?", options),
    ask.toggle("Diet", ["tea", "jam"], { ...options, states: ["y", "n"] }).then(([, { state }]) =>
      state
    ),
    ask.tree("File", folders(), options).then(({ value }) => value),
    ask.search("Number", Array.from({ length: 99 }, (_, n) => n), options),
    ask.text("Notes", { ...options, multiline: true }),
  ]);
  terminal.send("\r\rn\r4\r3\r42\r1\ra\rb\r\r");
  deepEqual(await more, [true, "n", "a.ts", 42, "a\nb"]);
});

Deno.test("every question fits any window, whatever its text, and in ASCII", () =>
  forAll([
    hostileText,
    fc.integer({ min: 1, max: 90 }),
    fc.integer({ min: 1, max: 9 }),
    fc.boolean(),
  ], async (text, columns, rows, ascii) => {
    const label = ascii ? "a label that is rather long" : text,
      items = [label, "b", { label: "c", group: label }];
    const theme = ascii ? { charset: "ascii" } : {},
      common = { theme, hint: label, validate: () => label || false, onInterrupt: "cancel" };
    const calls = [
      ["text", { value: label }],
      ["text", { multiline: true, placeholder: label }],
      ["password", { value: label }],
      ["confirm", {}],
      ["select", items, {}],
      ["multiSelect", items, {}],
      ["toggle", [label], { states: ["y"] }],
      ["tree", new TreeNode(label), {}],
      ["search", items, { preview: () => label, multiple: true }],
    ];
    for (const [method, ...rest] of calls) {
      const terminal = new Driver(Math.max(2, columns), rows),
        options = { ...rest.pop(), ...common, terminal };
      const answer = ask[method](label, ...rest, options);
      for (const key of ["b", "enter", "ctrl+c"]) {
        terminal.press(key);
        const lines = terminal.frame.split("\n");
        ok(
          lines.length <= rows && lines.every((line) => stringWidth(line) <= Math.max(2, columns)),
          terminal.frame,
        );
      }
      await answer;
      ok(!ascii || !/[^\0-\x7f]/.test(terminal.output), terminal.output);
    }
  }, 20));

Deno.test("keys that come right behind an Enter wait for its check, unless they interrupt", async () => {
  const { calls, call } = manualCalls(), { terminal, answer } = pose("text", { validate: call });
  terminal.send("bo\rb\rhun");
  terminal.send("ter\r");
  calls[0].resolve("Too short");
  await settled();
  calls[1].resolve(true);
  deepEqual([await answer, await ask.password("Key", { terminal })], ["bob", "hunter"]);

  const stuck = pose("text", { validate: call, onInterrupt: "cancel" });
  stuck.terminal.send("a\rb");
  stuck.terminal.press("ctrl+c");
  equal(await stuck.answer, undefined);

  const edited = pose("text", { validate: call });
  edited.terminal.send("a\rb");
  edited.terminal.press("escape");
  edited.terminal.send("\x1b[D\x1b[Dc");
  match(edited.terminal.screen, /› ca$/m);
});

Deno.test("a question inside a validator rejects, and any other waits its turn", async () => {
  const terminal = new Driver(50, 12);
  const validate = async () => (await null, await ask.confirm("Overwrite?", { terminal }));
  const nested = ask.text("File", { terminal, validate });
  terminal.press("enter");
  await rejects(nested, /Cannot ask "Overwrite\?" inside "validate"/);

  const { calls, call } = manualCalls(), first = ask.text("A", { terminal, validate: call });
  terminal.send("a\r");
  const second = ask.text("B", { terminal });
  ok(!terminal.screen.includes("? B"));
  calls[0].resolve(true);
  await settled();
  terminal.send("b\r");
  deepEqual([await first, await second], ["a", "b"]);
});

Deno.test("a password stays out of what its validator throws or quotes", async () => {
  for (const validate of [(text) => new URL(text), (text) => `No ${JSON.stringify(text)}`]) {
    const error = await pose("password", { answer: 'sec"ret', validate }).answer.catch((e) => e);
    match(error.message, /••••/);
    ok(!Deno.inspect(error).includes("ret'") && !error.message.includes("sec"));
  }
});

Deno.test("Space ticks after a move under a filter, and a locked tick is in every answer", async () => {
  const { terminal, answer } = pose("multiSelect", ["New York", "New Delhi", "Newark"], {});
  terminal.send("new");
  terminal.press("down", "space", "enter");
  deepEqual(await answer, ["New Delhi"]);
  const items = [{ label: "core", checked: true, disabled: true }, "b"];
  deepEqual(await pose("multiSelect", items, { answer: "b" }).answer, ["core", "b"]);
});

Deno.test("a form's waiting submission ends with an edit or a cancel, and a refusal takes the focus", async () => {
  for (const [keys, verdict] of [[["tab", "h"], true], [["escape"], true], [["tab"], "Taken"]]) {
    const { calls, call } = manualCalls(), terminal = new Driver();
    const a = input({ value: "x", validateAsync: call }), made = form({ a, b: input() });
    const submitted = heard(made, "submit");
    made.on("cancel", () => {});
    app(made).run({ terminal });
    terminal.press("enter", ...keys);
    calls[0].resolve(verdict);
    await settled();
    deepEqual([submitted, a.focused], [[], keys.length === 1]);
  }
  equal(form({ inner: form({ p: input({ required: true }) }) }).submit(), false);
});
