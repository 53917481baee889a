// What each question answers, from keys, a flag or a plain line, and what it refuses.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import {
  ask,
  form,
  input,
  InterruptError,
  NotATerminalError,
  TreeNode,
  wizard,
} from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { manualCalls, settled } from "../support/turns.ts";
import { linesOf, off, pose, press, treeOf } from "./support.ts";

const ABC = ["a", "b", "c"], states = ["n", "y"], multiple = true, defaults = true;
const files = (options) => treeOf({ root: ["src", "x/y", "z"], src: ["a", "b"] }, options);
const numbers = (length) => Array.from({ length }, (_, n) => `n${n}`);
const pair = (value) => form({ a: input({ value: value?.a }), b: input({ value: value?.b }) });

/** An answer with a name for each node, and a letter for each state. */
const plainly = (answer) =>
  Array.isArray(answer)
    ? answer.map(plainly)
    : answer instanceof TreeNode
    ? answer.value
    : answer?.state ?? answer;

/** What a question has answered once nothing more is under way, or else "open". */
async function outcomeOf({ answer }) {
  let outcome = "open";
  answer.then((value) => outcome = plainly(value), (error) => outcome = error);
  await settled();
  return outcome;
}

async function assertOutcome(asked, expected, name) {
  const outcome = await outcomeOf(asked);
  if (expected instanceof RegExp) match(String(outcome), expected, `${name}: ${outcome}`);
  else deepEqual(outcome, expected, `${name}: ${Deno.inspect(outcome)}`);
}

Deno.test("wrong arguments are named", async () => {
  // deno-fmt-ignore
  const cases = [
    [["text", { message: 1 }], /"message": expected a string/],
    [["text", { requried: true }], /Unknown option "requried"/],
    [["password", { value: 1 }], /"value": expected a string$/],
    [["number", { min: 2, max: 1 }], /"min"/],
    [["path", { root: 1 }], /"root"/],
    [["select", 1, {}], /"items"/],
    [["select", [{ label: "a", group: 1 }], {}], /"items\[0\].group"/],
    [["select", [off("a")], {}], /it has no item to choose/],
    [["select", ABC, { value: "d" }], /Invalid "value".*"a", "b", "c"/],
    [["multiSelect", ABC, { min: 2, max: 1 }], /"min"/],
    [["toggle", 1, { states }], /"items"/],
    [["tree", {}, {}], /"root"/],
    [["search", 1, {}], /"source"/],
    [["search", ABC, { multiple, value: "a" }], /"value": expected an array/],
    [["custom", () => ({ render() {}, handle() {} }), {}], /"widget result"/],
    [["custom", () => ({ value: 1, handle() {} }), {}], /"widget result"/],
    [["custom", () => ({ value: 1, render() {} }), {}], /"widget result"/],
  ];
  for (const [question, error] of cases) await rejects(pose(...question).answer, error);
  const terminal = new TestTerminal();
  throws(() => ask.intro(1, { terminal }), /"title"/);
  throws(() => ask.note(Symbol(), { terminal }), /"content"/);
  throws(() => ask.outro(1, { terminal }), /"text"/);
  throws(() => ask.outro("", { terminal, title: "" }), /Unknown option "title"/);
  await rejects(wizard(1, { terminal }), /"questions"/);
  await rejects(wizard(() => {}, { terminal, answer: 1 }), /Unknown option "answer"/);
});

Deno.test("what is aborted already asks nothing, and runs nothing", async () => {
  const signal = AbortSignal.abort(new Error("stop")), { call, calls } = manualCalls();
  for (const method of ["text", "date"]) {
    const { terminal, answer } = pose(method, { signal, answer: "20240301", validate: call });
    await rejects(answer, /stop/);
    equal(terminal.output, "");
  }
  await rejects(wizard(call, { signal, terminal: new TestTerminal() }), /stop/);
  await settled();
  deepEqual(calls, []);
});

Deno.test("a failure of the terminal is not taken for its absence", async () => {
  const { answer } = pose("custom", () => {
    throw new Error("broken");
  }, {});
  await rejects(
    answer,
    (error) => error.message === "broken" && !(error instanceof NotATerminalError),
  );
});

Deno.test("an answer or a default, and why it is refused", async () => {
  const locked = [off("a", { state: "y" }), "b"],
    twins = ["a", "a"],
    other = treeOf({ root: ["q"] });
  // deno-fmt-ignore
  const cases = [
    [["text", { answer: true }], /with true: Must be text/],
    [["password", { answer: "abc", validate: no }], /^RangeError: Cannot answer "Q": No$/],
    [["key", { answer: ["a"] }], /Must name a key/],
    [["key", { answer: 1 }], "1"],
    [["confirm", { answer: "off" }], false],
    [["confirm", { answer: "Ja", theme: { words: { yes: "Ja" } } }], true],
    [["select", [{ label: "1", value: 2 }, { label: "2", value: 1 }], { answer: "1" }], 1],
    [["select", ["a", "A"], { answer: "A " }], "A"],
    [["select", [{ label: "x", value: "Ab" }], { answer: "ab" }], "Ab"],
    [["select", [{ label: "x", value: {} }, off("y")], { answer: "z" }], /"z" is not one of "x"$/],
    [["select", [{ label: "x", value: 1 }], { answer: [1] }], /is not one of 1$/],
    [["select", [{ label: "x", value: 1 }, { label: "x", value: 1 }], { answer: "x" }], 1],
    [["select", [{ label: "x", value: 1 }, off("x", { value: 2 })], { answer: "x" }], 1],
    [["multiSelect", [{ label: "x", value: "a,b" }, ...ABC], { answer: "a,b" }], ["a,b"]],
    [["multiSelect", [{ label: "a,b", value: 1 }, ...ABC], { answer: "a,b" }], [1]],
    [["multiSelect", [{ label: "x", value: 1 }], { answer: 1 }], [1]],
    [["multiSelect", [off("a"), "b"], { answer: "a" }], /"a" is disabled/],
    [["multiSelect", [off("a", { checked: true }), "b"], { answer: "a" }], ["a"]],
    [["multiSelect", [{ label: "a", checked: true }, "b"], { defaults }], ["a"]],
    [["toggle", ABC, { states, answer: "a" }], /"a" does not read like "label=n"/],
    [["toggle", ABC, { states, answer: "d=y" }], /"d" is not one of/],
    [["toggle", ABC, { states, answer: "B=y" }], ["n", "y", "n"]],
    [["toggle", ABC, { states, answer: "b=y,b=n,c=y" }], ["n", "n", "y"]],
    [["toggle", locked, { states, answer: "a=n" }], /"a" cannot be changed/],
    [["toggle", locked, { states, answer: "a=y" }], ["y", "n"]],
    [["toggle", locked, { states, answer: "b=y" }], ["y", "y"]],
    [["toggle", locked, { states, defaults }], ["y", "n"]],
    [["toggle", twins, { states, answer: "a=y" }], ["y", "y"]],
    [["toggle", twins, { states, answer: "a=y,a=n" }], ["y", "n"]],
    [["toggle", ["a", { label: "b", value: "a" }], { states, answer: [{ label: "b", value: "a", state: "y" }] }], ["n", "y"]],
    [["toggle", ["a", { label: "b", value: "a" }], { states, answer: [{ value: "a", state: "y" }] }], /fits 2 of the lines/],
    [["toggle", ABC, { states: [{ key: "n" }, { key: "y" }], answer: "a=y" }], ["y", "n", "n"]],
    [["tree", files(), { answer: "b" }], "b"],
    [["tree", files(), { answer: "x/y" }], "x/y"],
    [["tree", files({ lazy: true }), { answer: "z" }], "z"],
    [["tree", files({ lazy: true }), { answer: "src/a" }], "a"],
    [["tree", files(), { answer: "root" }], "root"],
    [["tree", files(), { answer: "root", showRoot: false }], /"root" is not one of "src"/],
    [["tree", files(), { answer: files(), showRoot: false }], /The root cannot be chosen/],
    [["tree", files(), { answer: files() }], "root"],
    [["tree", other, { answer: other, showRoot: false, multiple }], ["q"]],
    [["tree", files(), { answer: other.children[0] }], /Must be a node of the tree/],
    [["tree", files(), { answer: new TreeNode("else") }], /Must be a node of the tree/],
    [["tree", files(), { answer: "a, z", multiple }], ["a", "z"]],
    [["tree", treeOf({ root: ["Root"], Root: ["b"] }), { label: (name) => name.toLowerCase(), answer: "root/b" }], "b"],
    [["search", [off("a"), "b"], { answer: "a", multiple }], /"a" is disabled/],
    [["search", [off("a", { value: 1 }), "b"], { value: 1, answer: "a" }], /"a" is disabled/],
    [["search", [off("a", { value: 1 }), "b"], { value: 1, answer: "b" }], "b"],
    [["search", [off("a", { value: 1 }), "b"], { value: [1], answer: "b", multiple }], [1, "b"]],
    [["search", [off("a", { value: 1 })], { value: [1], answer: "a", multiple }], [1]],
    [["search", ["a,b", "a"], { answer: "a,b", multiple }], ["a,b"]],
    [["search", ABC, { answer: { a: 1 } }], /is not one of/],
    [["search", [{ name: "a", value: 1, disabled: true }], { answer: "a", label: ({ name }) => name }], { name: "a", value: 1, disabled: true }],
    [["search", [{ label: "a" }], { answer: "a" }], { label: "a" }],
    [["search", [{ label: "a", value: 1 }], { value: "a", defaults }], 1],
    [["search", (query) => [query], { answer: "a,b", multiple }], ["a", "b"]],
    [["search", (query) => query ? [query] : Promise.reject(1), { value: "a", defaults }], "a"],
    [["search", new ReadableStream({ pull: (c) => c.error("cut") }), { value: ["a"], multiple, defaults }], /"Q": cut/],
    [["search", ABC, { value: ["d"], multiple, defaults }], ["d"]],
    [["custom", pair, { answer: { a: "x" } }], { a: "x", b: "" }],
    [["custom", pair, { answer: { c: "x" } }], /Not valid/],
    [["custom", pair, { answer: "1" }], /Must be like {"a":"","b":""}/],
    [["custom", (value) => ({ value, render() {}, handle() {} }), { answer: "1" }], "1"],
    [["custom", (value = null) => ({ value, render() {}, handle() {} }), { answer: "1" }], "1"],
  ];
  for (const [question, expected] of cases) {
    await assertOutcome(pose(...question), expected, Deno.inspect(question));
  }
});

function no() {
  return "No";
}

Deno.test("what keys answer", async () => {
  const group = [{ label: "ab", group: "G" }, { label: "b", group: "G" }];
  const cancels = { onInterrupt: "cancel" };
  // deno-fmt-ignore
  const cases = [
    [["text", { ...cancels, value: "a" }], "ctrl+d", "open"],
    [["text", { multiline: true }], "a alt+enter", "a"],
    [["text", { suggest: ["ab", "ac"], ...cancels }], "a escape", "open"],
    [["confirm", { value: false }], "y enter", true],
    [["select", ABC, cancels], "a escape", "open"],
    [["select", ABC, cancels], "ctrl+d", "open"],
    [["select", ABC, cancels], "a escape escape", undefined],
    [["select", [{ label: "a", value: undefined }, "b"], {}], "down enter", "b"],
    [["multiSelect", group, {}], "a tab enter", ["ab"]],
    [["multiSelect", ["a b", "a c"], {}], "down a space b tab enter", ["a b"]],
    [["multiSelect", ["a b", "a c"], {}], "a down up space enter", ["a b"]],
    [["multiSelect", ["ab c", "ab d"], {}], "a down b space c tab enter", ["ab c"]],
    [["toggle", ["a", "b"], { states }], "/ b backspace b escape right enter", ["n", "y"]],
    [["multiSelect", group, { value: ["b"] }], "space enter", ["ab", "b"]],
    [["multiSelect", ["a b", "a c"], {}], "a down backspace a space c tab enter", ["a c"]],
    [["multiSelect", ["a b", "a c"], {}], "a down space space enter", []],
    [["toggle", ABC, { states, value: [{ label: "a", state: "x" }, { label: "d", state: "y" }] }], "enter", ["n", "n", "n"]],
    [["tree", files(), {}], "q enter", "open"],
    [["tree", new TreeNode(undefined), {}], "enter", undefined],
    [["search", ABC, cancels], "ctrl+d", undefined],
    [["search", ABC, cancels], "escape", undefined],
    [["search", ABC, cancels], "a ctrl+d escape", "open"],
    [["search", ABC, {}], "ctrl+n ctrl+n ctrl+p tab enter", "b"],
    [["search", ABC, { multiple }], "enter", []],
    [["search", ABC, { multiple }], "z enter", []],
    [["search", ABC, { multiple }], "z tab escape enter", []],
    [["search", ABC, { multiple }], "tab b enter", ["a"]],
    [["search", ABC, { multiple, value: ["a", "c"] }], "tab tab enter", ["c", "a"]],
    [["search", [off("a", { value: 1 }), { label: "b", value: 1 }, "c"], { value: 1 }], "down enter", "c"],
    [["search", ["café", "cafe\u0301s", "naïve"], {}], "n a i enter", "naïve"],
  ];
  for (const [question, keys, expected] of cases) {
    const asked = pose(...question);
    press(asked.terminal, keys);
    await assertOutcome(asked, expected, `${question[0]} ${keys}`);
  }
});

Deno.test("what plain lines answer, and what they say", async () => {
  const tree = files(), lazy = files({ lazy: true }), cancels = { onInterrupt: "cancel" };
  tree.children[0].folded = true;
  // deno-fmt-ignore
  const cases = [
    [["text", {}], "ab\x15c\x01\r", "c", "> ab\b \b\b \bc\r\n"],
    [["text", cancels], "a\x04b\r", "ab"],
    [["text", cancels], "\x04", undefined, "> \r\n"],
    [["text", { value: "v", hint: "h" }], "\r", "v", "Q (h)\r\n[v] > "],
    [["text", { multiline: true }], "a\r\r", "a", "Q\r\nEnd with an empty line.\r\n> a\r\n> \r\n"],
    [["text", { validate: () => Promise.reject(new Error("offline")) }], "\r", /offline/],
    [["password", { value: "abc" }], "\r", "abc", "[unchanged] > "],
    [["password", { validate: (text) => Promise.resolve(text === "b" || "No") }], "a\rb\r", "b", "No\r\n"],
    [["number", {}], "x\r1\r", 1, "Must be a number\r\n"],
    [["confirm", { value: false }], "what\r 1\r", true, "Yes or no [no]: what\r\nMust be yes or no\r\n"],
    [["key", {}], "k", "k", "Press a key: \r\n✓"],
    [["select", ["1 2", "b"], {}], "b, b\r1 2\r", "1 2"],
    [["select", ABC, {}], "\r0\r1,2\r4\r B \r", "b"],
    [["select", [{ label: "a", hint: "h" }], {}], "a (h)\r", "a", "1. a (h)\r\n"],
    [["multiSelect", ABC, { value: ["a", "c"] }], "0\r", [], "[1,3]: "],
    [["multiSelect", ABC, {}], "\r", []],
    [["multiSelect", ABC, {}], "1,4\rb, 3\r", ["b", "c"], "not one of the choices"],
    [["multiSelect", ["a,b", "a", "b"], {}], "a,b\r", ["a,b"]],
    [["multiSelect", ["a", "b", { label: "b", value: 1 }], {}], "a,b\r1\r", ["a"], "Several have that name"],
    [["toggle", [{ label: "Head", state: null }, off("a"), "b"], { states }], "x\r y\r", [{ label: "Head", value: "Head", state: null }, "n", "y"], "Q\r\n  Head\r\n  a\r\n  3. b (n/y) [n]: x\r\n\"x\" is not one of \"n\", \"y\""],
    [["tree", tree, { showRoot: false }], "4\r2\r", "a", "  1. src\r\n  2. x/y\r\n  3. z\r\n  4. Open src\r\nA number from 1 to 4: 4\r\n  1. src\r\n  2.   a\r\n"],
    [["tree", lazy, { value: [lazy], multiple }], "\r", ["root"], "[1]: "],
    [["tree", files(), { value: files().children[2] }], "2\r", "src", "[6]: "],
    [["search", numbers(20), {}], "20\r", "n19", "Q\r\n  1. n0"],
    [["search", numbers(21), {}], "zz\r\r21\r20\r", "n19", "Search for: zz\r\nThere is nothing to choose"],
    [["search", numbers(30), { value: "n25" }], "\r\r", "n25", "21. n25\r\nA number from 1 to 21 [21]: "],
    [["search", numbers(30), { value: "n25" }], "n7\r\r1\r", "n7", "from 1 to 3: "],
    [["search", numbers(30), { value: ["n25"], multiple }], "n7\r1,4\r", ["n25", "n7"]],
    [["search", ABC, { value: "d" }], "1\r", "a", "from 1 to 3: "],
    [["search", ABC, { value: ["d"], multiple }], "\r", ["d"], "4. d"],
    [["search", [off("a", { value: 1 }), "b"], { value: [1], multiple }], "1\r", [1, "b"], "Q\r\n  1. b\r\nNumbers"],
    [["search", [], {}], "", /there are no items/],
    [["custom", (value) => input({ value }), { value: "v" }], "w\r", "w", "[v] > "],
  ];
  for (const [[method, ...rest], typed, expected, said = ""] of cases) {
    const asked = pose(method, ...rest.with(-1, { ...rest.at(-1), plain: true }));
    asked.terminal.send(typed);
    await settled();
    await assertOutcome(asked, expected, `${method} ${JSON.stringify(typed)}`);
    ok(asked.terminal.output.includes(said), JSON.stringify(asked.terminal.output));
  }
});

Deno.test("Ctrl+C ends the check of a password in plain lines", async () => {
  const { terminal, answer } = pose("password", {
    plain: true,
    onInterrupt: "cancel",
    validate: () => new Promise(() => {}),
  });
  terminal.send("a\r");
  await settled();
  terminal.press("ctrl+c");
  equal(await answer, undefined);
});

Deno.test("a widget's own complaint holds Enter back, and its listener goes with the question", async () => {
  const listeners = new Set();
  const bare = (more) => () => ({
    value: 1,
    measure: () => ({ min: 1, max: 1 }),
    render: () => ({ width: 1, lines: ["w"] }),
    handle: () => false,
    ...more,
  });
  const on = (_, listener) => (listeners.add(listener), () => listeners.delete(listener));
  for (
    const [more, keys, expected] of [
      [{}, "x", "open"],
      [{ error: "No" }, "enter", "open"],
      [{ submit() {} }, "enter", 1],
      [{ on }, "ctrl+s", 1],
      [{ on: () => ({}) }, "enter", 1],
      [{ on: () => JSON.parse("{") }, "", /SyntaxError/],
      [{ on: () => {}, submit() {} }, "enter", "open"],
    ]
  ) {
    const asked = pose("custom", bare(more), {});
    press(asked.terminal, keys);
    await assertOutcome(asked, expected, Deno.inspect(more));
  }
  equal(listeners.size, 0);
  let host;
  const { answer } = pose("custom", bare({ on, attach: (given) => void (host = given) }), {});
  host.finish("back");
  await rejects(answer, /must emit "submit"/);
});

Deno.test("a search binds its ticks to the rows of each query, and keeps those that are gone", async () => {
  const stream = new TransformStream(), writer = stream.writable.getWriter();
  const start = { id: 1 }, label = ({ id }) => `#${id}`;
  const { terminal, answer } = pose("search", stream.readable, {
    value: [start, { id: 9 }],
    multiple,
    label,
  });
  const arrive = async (
    item,
  ) => (await writer.write(item), await settled(), linesOf(terminal).slice(2, -1));
  deepEqual(await arrive({ id: 0 }), ["  → ⬚ #0"]);
  deepEqual(await arrive({ id: 1 }), ["  → ⬚ #0", "    ✓ #1"]);
  terminal.press("tab");
  deepEqual(await arrive(start), ["  → ✓ #0", "    ⬚ #1", "    ✓ #1"]);
  terminal.press("enter");
  const chosen = await answer;
  deepEqual([chosen[0] === start, terminal.screen.trimEnd()], [true, "✓ Q · #1, #9, #0"]);
});

Deno.test("a waiting Enter or Tab is dropped by the next key, and the cursor stays where it was put", async () => {
  for (const [options, key] of [[{}, "enter"], [{ multiple }, "tab"]]) {
    const { call, calls } = manualCalls(), asked = pose("search", call, options);
    await settled();
    asked.terminal.press(key);
    asked.terminal.send("\x1b[D");
    asked.terminal.press("escape");
    calls[0].resolve(ABC);
    equal(await outcomeOf(asked), "open");
    ok(!asked.terminal.frame.includes("✓"));
  }
  const stream = new TransformStream(), writer = stream.writable.getWriter();
  const { terminal, answer } = pose("search", stream.readable, { value: "c" });
  for (const item of "ab") await writer.write(item);
  await settled();
  terminal.press("down");
  await writer.write("c");
  await settled();
  terminal.press("enter");
  equal(await answer, "b");
});

Deno.test("a search lets go of its function and of its stream's lock", async () => {
  const { call, calls } = manualCalls(), asked = pose("search", call, { onInterrupt: "cancel" });
  await settled();
  asked.terminal.press("ctrl+c");
  await asked.answer;
  ok(calls[0].signal.aborted);
  const stream = ReadableStream.from(ABC), { terminal } = pose("search", stream, {});
  await terminal.waitFor(/^\? Q\n +› +3 *\n/);
  await settled();
  equal(stream.locked, false);
});

Deno.test("a wizard asks again when its earlier answer can no longer be given", async () => {
  const ticked = { value: ["a"] }, state = (label) => ({ label, state: "y" });
  // Each is a question, its items before and after going back, and whether it is asked again.
  // deno-fmt-ignore
  const cases = [
    ["select", {}, ABC, [off("a"), "b"], true],
    ["select", {}, ABC, ["b", "a"], false],
    ["search", {}, ABC, [off("a"), "b"], true],
    ["search", {}, ABC, [], false],
    ["search", { value: ["a", "b"], multiple }, ABC, ["b"], true],
    ["toggle", { states }, ["a"], [off("a")], false],
    ["search", { value: ["d"], multiple }, ABC, ABC, false],
    ["search", { value: [1], multiple }, [off("a", { value: 1 }), "b"], [off("a", { value: 1 })], false],
    ["multiSelect", ticked, ABC, [off("a"), "b"], false],
    ["multiSelect", {}, [{ label: "a", checked: true }], [off("a"), "b"], true],
    ["multiSelect", {}, [{ label: "a", checked: true }], ["b"], true],
    ["toggle", { states }, [state("a")], ["a"], false],
    ["toggle", { states }, [state("a")], [off("a")], true],
    ["toggle", { states }, ["a"], ["a", "b"], true],
    ["toggle", { states }, ["a", "b"], ["a"], true],
    ["tree", { showRoot: false }, files(), files({ lazy: true }), false],
    ["tree", { showRoot: false }, files(), treeOf({ root: ["z"] }), true],
  ];
  for (const [method, options, before, after, isAskedAgain] of cases) {
    const terminal = new TestTerminal(), lists = [before, after];
    wizard(async (ask) => {
      await ask[method]("First", lists.shift(), options);
      await ask.text("Second");
      await ask.text("Third");
    }, { terminal });
    for (const key of ["enter", "enter", "escape"]) await settled(), terminal.press(key);
    await settled();
    match(
      terminal.frame,
      isAskedAgain ? /\? First/ : /\? Second/,
      `${method} ${Deno.inspect(after)}`,
    );
  }
});

Deno.test("a question's own onInterrupt and signal hold in a wizard", async () => {
  const terminal = new TestTerminal(), stop = new AbortController();
  const result = wizard(async (ask) => [
    await ask.text("A", { onInterrupt: "cancel" }),
    await ask.text("B", { onInterrupt: "throw" }).catch((error) => error instanceof InterruptError),
    await ask.text("C", { signal: stop.signal }).catch(String),
  ], { terminal });
  for (const key of ["escape", "ctrl+c"]) await settled(), terminal.press(key);
  await settled();
  stop.abort("stop");
  deepEqual(await result, [undefined, true, "stop"]);
});

Deno.test("a wizard in plain lines prints as it goes, and one that has ended is silent", async () => {
  const terminal = new TestTerminal();
  let late;
  const result = wizard(async (ask) => [await (late = ask).text("A"), await ask.text("B")], {
    terminal,
    plain: true,
  });
  terminal.send("a\rb\r");
  deepEqual(await result, ["a", "b"]);
  late.outro("Late");
  late.text("Late", { answer: "x" });
  await settled();
  equal(terminal.output, "A\r\n> a\r\n✓ A · a\r\nB\r\n> b\r\n✓ B · b\r\n");
});

Deno.test("a question keeps its turn behind one that was aborted, and a check that throws ends", async () => {
  const terminal = new TestTerminal(), stop = new AbortController();
  const first = ask.text("A", { terminal }), second = ask.text("B", { terminal });
  terminal.press("enter");
  await first;
  const dropped = ask.text("C", { terminal, signal: stop.signal });
  stop.abort();
  await rejects(dropped);
  const last = ask.text("D", { terminal });
  await settled();
  deepEqual(terminal.frame.match(/\? ./g), ["? B"]);
  terminal.send("b\rd\r");
  deepEqual([await second, await last], ["b", "d"]);
  for (const verdict of [() => true, () => JSON.parse("{")]) {
    const gate = Promise.withResolvers();
    let later;
    const validate = () => (later = gate.promise.then(() =>
      ask.text("E", { terminal, answer: "e" })
    ),
      verdict());
    await ask.text("F", { terminal, answer: "f", validate }).catch(() => {});
    gate.resolve();
    equal(await later, "e");
  }
});

Deno.test("a wizard replays no answer into a question of another kind, or one that is now given", async () => {
  const first = (ask) => ask.text("Q");
  for (
    const [second, frame] of [
      [(ask) => ask.password("Q"), /^\? Q/],
      [(ask) => ask.text("Q", { answer: "given" }), /^✓ Q · given *\n\? Second/],
    ]
  ) {
    const terminal = new TestTerminal(), questions = [first, second];
    wizard(async (ask) => {
      await questions.shift()(ask);
      await ask.text("Second");
      await ask.text("Third");
    }, { terminal });
    terminal.send("a\rb\r\x1b[27u");
    await settled();
    await settled();
    match(terminal.frame, frame);
  }
});
