// However a question is settled, it answers what Enter would.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as fc from "fast-check";
import { z } from "zod";
import { ask, input, TreeNode, wizard } from "@mullion/term";
import { loaded } from "./loading.ts";
import { Driver } from "../support/driver.ts";
import { forAll } from "../support/random.ts";
import { settled, shown } from "../support/turns.ts";

class Secretive {
  kind = "same";
  #id;
  constructor(id) {
    this.#id = id;
  }
  id() {
    return this.#id;
  }
}
const VALUES = {
  unique: (at) => `v${at}`,
  repeated: (at) => at % 3,
  alike: () => ({ same: true }),
  array: (at) => [at % 2],
  secretive: (at) => new Secretive(at),
};

const specs = fc.array(
  fc.record({
    label: fc.constantFrom("a", "b", "c"),
    type: fc.constantFrom(...Object.keys(VALUES)),
    group: fc.constantFrom(undefined, "G", "H"),
    disabled: fc.constantFrom(false, false, false, true),
    isPicked: fc.boolean(),
  }),
  { maxLength: 30, size: "max" },
).map((all) => [...all, { label: "a", type: "unique", disabled: false, isPicked: true }]);

const itemsOf = (specs) => specs.map((spec, at) => ({ ...spec, value: VALUES[spec.type](at) }));
const valuesOf = (items) => items.map(({ value }) => value);
const picked = (items) => items.filter(({ isPicked }) => isPicked);
const firstOpen = (items) => picked(items).find(({ disabled }) => !disabled).value;
const inGroups = (items) => [...Map.groupBy(items, (item) => item.group ?? item).values()].flat();

/** Every third item is a branch, with the next two under it. */
function treeOf(items) {
  const under = (item) => {
    const at = items.indexOf(item);
    return at < 0 ? items.filter((_, n) => n % 3 === 0) : at % 3 ? [] : items.slice(at + 1, at + 3);
  };
  const root = TreeNode.from({ label: "root" }, under), nodes = [...root.nodes({ all: true })];
  for (const node of nodes.slice(1)) node.folded = true;
  return { root, nodes, options: { label: ({ label }) => label } };
}

const SOURCES = {
  array: (items) => items,
  stream: (items) => ReadableStream.from(items),
  function: (items) => () => Promise.resolve(items),
};

/**
 * Each entry makes a question from random items: `args` gives the arguments before the options,
 * `value` is where it starts, and `expected` is what Enter answers, which defaults to that.
 */
const KINDS = {
  "text": (items) => ({ value: items.map(({ label }) => label).join(" ") }),
  "text, multiline": ([{ label }]) => ({
    options: { multiline: true },
    value: `${label}\r\nb`,
    expected: `${label}\nb`,
    answer: `${label}\nb`,
  }),
  "text, default": ([{ label }]) => ({
    options: { default: label },
    expected: label,
    answer: label,
  }),
  "text, suggest and history": (items) => {
    const texts = items.map(({ label }, at) => label + at);
    return { options: { suggest: texts, history: texts }, value: items[0].label };
  },
  "text, schema and hint": ([{ label }]) => ({
    options: { validate: z.string().toUpperCase(), hint: (text) => `${text.length}` },
    value: label,
  }),
  "number, default": ({ length }) => ({
    options: { default: length - 1 },
    expected: length - 1,
    answer: length - 1,
  }),
  "path": ([{ label }]) => ({ options: { root: "in/" }, value: label, expected: `in/${label}` }),
  "path, default": () => ({
    options: { default: ".", kind: "folder", mustExist: true },
    expected: ".",
    answer: ".",
  }),
  "password": (items) => ({ value: items.map(({ label }) => label).join("") }),
  "number": ({ length }) => ({ value: (length - 9) / 7 }),
  "date": ({ length }) => ({ value: `2024-02-${String(length % 29 + 1).padStart(2, "0")}` }),
  "editor": ([{ label }]) => ({
    value: `${label}\r\nb`,
    expected: `${label}\nb`,
    answer: `${label}\nb`,
  }),
  "key": () => ({ value: "enter" }),
  "custom": ({ length }) => ({
    args: () => [(value) => input({ value, validate: "integer" })],
    value: length,
    answer: String(length),
  }),
  "multiSelect, checked": (items) => {
    const ticked = items.map((item) => ({ ...item, checked: item.isPicked }));
    return { args: () => [ticked], expected: valuesOf(picked(inGroups(items))), answer: null };
  },
  "toggle, own states": (items) => {
    const expected = items.map(({ label, value, isPicked }) => (
      { label, value, state: isPicked ? "y" : "n" }
    ));
    return { args: () => [expected], options: { states: ["n", "y"] }, expected, answer: null };
  },
  "confirm": ([{ isPicked }]) => ({ value: isPicked }),
  "select": (items) => ({ args: () => [items], value: firstOpen(items) }),
  "multiSelect": (items) => {
    const value = valuesOf(picked(items)).reverse();
    const expected = valuesOf(inGroups(items)).filter((one) => value.includes(one));
    return { args: () => [items], value, expected };
  },
  "toggle": (items) => {
    const lines = items.map((item) => ({ ...item, state: item.group === "H" ? null : "n" }));
    const value = lines.map(({ label, value, state, isPicked }) => (
      { label, value, state: state && (isPicked ? "y" : "n") }
    ));
    return { args: () => [lines], options: { states: ["n", "y"] }, value };
  },
  "tree": (items) => {
    const { root, nodes, options } = treeOf(items);
    return { args: () => [root], options, value: nodes.find(({ value }) => value.isPicked) };
  },
  "tree, multiple": (items) => {
    const { root, nodes, options } = treeOf(items);
    const value = nodes.filter((node) => node.value.isPicked && !node.hasChildren).reverse();
    const isWhole = (node) =>
      node.hasChildren ? node.children.every(isWhole) : value.includes(node);
    const expected = nodes.filter(isWhole);
    return { args: () => [root], options: { ...options, multiple: true }, value, expected };
  },
  ...Object.fromEntries(
    Object.entries(SOURCES).flatMap(([name, sourceOf]) => {
      // A function is asked for a given answer as text, and this one finds every item.
      const common = (items) => ({ args: () => [sourceOf(items)], isRebuilt: name === "array" });
      return [
        [`search, ${name}`, (items) => ({ ...common(items), value: firstOpen(items) })],
        [`search, multiple, ${name}`, (items) => {
          const value = [...new Set(valuesOf(picked(items)))].reverse();
          const isOpen = (one) => items.some((item) => item.value === one && !item.disabled);
          const answer = value.every(isOpen) ? value : null;
          return { ...common(items), options: { multiple: true }, value, answer };
        }],
      ];
    }),
  ),
};

/** In a text area, Ctrl+S does the work of Enter. */
const pressEnter = (terminal) =>
  terminal.press(/ctrl\+s submit/.test(terminal.screen) ? "ctrl+s" : "enter");

/** Presses Enter until a promise is settled. */
async function entering(terminal, promise) {
  let isOver = false;
  promise.catch(() => {}).finally(() => isOver = true);
  for (let turn = 0; !isOver && turn < 100; turn++) {
    await loaded();
    if (!isOver) pressEnter(terminal);
  }
  ok(isOver, terminal.screen);
  return promise;
}

/** Values must be the very ones expected, and not only look like them. */
function same(actual, expected, way) {
  deepEqual(actual, expected, way);
  const parts = (answer) =>
    [answer].flat().map((one) => one?.state === undefined ? one : one.value);
  parts(actual).forEach((part, at) => ok(Object.is(part, parts(expected)[at]), way));
}

for (const [name, make] of Object.entries(KINDS)) {
  const [method] = name.split(",");
  const pose = (asker, { args = () => [], options, value }, more) =>
    asker[method]("Q", ...args(), { ...options, value, ...more });

  Deno.test(`${name}: Enter, plain lines, defaults and an answer agree`, () =>
    forAll([specs], async (specs) => {
      for (const way of ["keyboard", "plain", "defaults", "answer"]) {
        const question = make(itemsOf(specs)), terminal = new Driver(60, 12);
        const { value, expected = value, answer = value } = question;
        if (way === "answer" && answer === null) continue;
        const more = { plain: { plain: true }, defaults: { defaults: true }, answer: { answer } };
        same(
          await entering(terminal, pose(ask, question, { terminal, ...more[way] })),
          expected,
          way,
        );
      }
    }, 14));

  Deno.test(`${name}: a wizard replays and reopens it among items that are made anew`, () =>
    forAll([specs, fc.constantFrom(1, 2)], async (specs, stepsBack) => {
      const terminal = new Driver(60, 12), first = make(itemsOf(specs));
      const result = wizard(async (ask) => {
        const question = first.isRebuilt === false ? first : make(itemsOf(specs));
        const answer = await pose(ask, question);
        await ask.text("Second");
        await ask.text("Third");
        return [answer, question.expected ?? question.value];
      }, { terminal });
      for (const key of ["enter", "enter", ...Array(stepsBack).fill("escape")]) {
        await loaded();
        await settled();
        if (key === "enter") pressEnter(terminal);
        else terminal.press(key);
      }
      same(...await entering(terminal, result));
    }, 6));
}

const options = (more) => ({ terminal: new Driver(60, 40), ...more });
const TWINS = ["production", "staging"].map((label) => ({ label, value: { kind: "db" } }));
const NAMESAKES = ["production", "staging"].map((value) => ({ label: "wipe", value }));
const states = ["n", "y"];

Deno.test("a value or an answer that fits two items which differ is an error", async () => {
  const copy = { kind: "db" }, both = /fits both "production" and "staging"/;
  for (const method of ["select", "search"]) {
    await rejects(ask[method]("Q", TWINS, options({ value: copy })), both);
    await rejects(ask[method]("Q", TWINS, options({ answer: copy })), both);
    await rejects(ask[method]("Q", NAMESAKES, options({ answer: "wipe" })), /names 2 of/);
    equal(await ask[method]("Q", TWINS.slice(1), options({ answer: copy })), TWINS[1].value);
  }
  await rejects(ask.search("Q", ReadableStream.from(TWINS), options({ value: copy })), both);
  await rejects(ask.multiSelect("Q", TWINS, options({ value: [copy] })), both);
  const grouped = TWINS.map(({ label, value }) => ({ label: "db", group: label, value }));
  await rejects(ask.select("Q", grouped, options({ value: copy })), /both "production: db" and/);
  for (const given of [{ answer: "wipe=y" }, { value: [{ label: "wipe", state: "y" }] }]) {
    await rejects(ask.toggle("Q", NAMESAKES, options({ states, ...given })), /fits 2 of the lines/);
  }
  const byValue = await ask.toggle("Q", NAMESAKES, options({ states, answer: "staging=y" }));
  deepEqual(byValue.map(({ state }) => state), ["n", "y"]);
});

Deno.test("defaults rejects where Enter would answer something other than the value", async () => {
  const items = ["a", { label: "b", value: "b", disabled: true }], defaults = true;
  for (const method of ["select", "search"]) {
    await rejects(ask[method]("Q", items, options({ value: "b", defaults })), /is disabled/);
  }
  await rejects(ask.search("Q", items, options({ value: "c", defaults })), /not one of "a"/);
  const root = new TreeNode("root");
  await rejects(ask.tree("Q", root, options({ value: root, showRoot: false, defaults })), /root/);
});

Deno.test("a node of a copy of the tree stands for the same node", async () => {
  const make = () => TreeNode.from("/", (name) => name === "/" ? ["a", "b"] : []), root = make();
  const value = make().children[1];
  equal(await ask.tree("Q", root, options({ value, defaults: true })), root.children[1]);
});

Deno.test("the collapsed line names the item that was chosen, though another has its value", async () => {
  const given = options(), answer = ask.select("Q", ["a", { label: "b", value: "a" }], given);
  given.terminal.press("down", "enter");
  deepEqual([await answer, given.terminal.screen], ["a", "✓ Q · b"]);
});

Deno.test("a move to an item that looks the same drops a check that is under way", async () => {
  const gate = Promise.withResolvers(), given = options({ validate: () => gate.promise });
  const answer = ask.select("Q", TWINS, given);
  given.terminal.press("enter");
  given.terminal.press("down");
  gate.resolve(true);
  equal(await entering(given.terminal, answer), TWINS[1].value);
});

Deno.test("an Enter that comes before a stream's items waits for the value", async () => {
  const given = options({ value: "c" }),
    answer = ask.search("Q", ReadableStream.from("abcd".split("")), given);
  given.terminal.press("enter");
  equal(await answer, "c");
});

Deno.test("typed numbers are sorted and count once, and a repeated name is refused", async () => {
  const plain = options({ plain: true, multiple: true });
  const answer = ask.search("Q", ["a", "b", "c"], plain);
  plain.terminal.send("3, 1 3\r");
  deepEqual(await answer, ["a", "c"]);

  const tree = options({ plain: true, multiple: true });
  const root = TreeNode.from("/", (name) => name === "/" ? ["a", "b", "c"] : []);
  const nodes = ask.tree("Q", root, { ...tree, value: root.children.slice(0, 2) });
  tree.terminal.send("3,2,3\r");
  deepEqual(valuesOf(await nodes), ["a", "b"]);

  const one = options({ plain: true }), chosen = ask.select("Q", NAMESAKES, one);
  one.terminal.send("wipe\r2\r");
  equal(await chosen, "staging");
  match(one.terminal.screen, /Several have that name/);
});

Deno.test("what a wizard's function does to an answer is not replayed", async () => {
  const questions = [
    (ask) => ask.multiSelect("Q", ["a", "b"], { value: ["a"] }),
    (ask) => ask.search("Q", ["a", "b"], { value: ["a"], multiple: true }),
    (ask) => ask.tree("Q", new TreeNode("a"), { value: [new TreeNode("a")], multiple: true }),
    (ask) => ask.toggle("Q", ["a"], { states }),
  ];
  for (const question of questions) {
    const terminal = new Driver(),
      result = wizard(async (ask) => {
        const answer = await question(ask);
        answer.push(answer[0]);
        await ask.text("Second");
        await ask.text("Third");
        return answer.length;
      }, { terminal });
    terminal.send("\r\r");
    await shown(terminal, /Third/);
    terminal.press("escape");
    equal(await entering(terminal, result), 2);
  }
});

Deno.test("a wizard asks again when the item that was chosen is gone", async () => {
  for (const method of ["select", "search"]) {
    const lists = [["a", "b"], ["c"]], terminal = new Driver();
    const result = wizard(
      async (
        ask,
      ) => [await ask[method]("Q", lists.shift()), await ask.text("2"), await ask.text("3")],
      { terminal },
    );
    terminal.send("\r\r");
    await shown(terminal, /\? 3/);
    terminal.press("escape");
    deepEqual(await entering(terminal, result), ["c", "", ""]);
  }
});

Deno.test("a filter is edited where the caret is", () => {
  for (const method of ["select", "multiSelect", "search"]) {
    const given = options(), { terminal } = given;
    ask[method]("Q", ["abc", "xyz"], given);
    terminal.send("ac");
    terminal.press("left", "b");
    match(terminal.screen, /› abc.*\n.*abc\n(?!.*xyz)/);
    deepEqual(terminal.caret, { x: 6, y: 1 });
  }
});
