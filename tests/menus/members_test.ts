// What a menu of items does for code, for the mouse, and in little room.
import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import {
  app,
  form,
  multiSelectMenu,
  panel,
  render,
  selectMenu,
  styled,
  toggleMenu,
  treeMenu,
  TreeNode,
} from "@mullion/term";
import { inContext } from "../../core/layout.ts";
import { heard, wheel } from "../support/driver.ts";
import { shown } from "./shown.ts";

const keyed = (label, key, more) => ({ label, key, ...more });
const states = ["y", "n"];

Deno.test("menus name what is wrong with an argument", () => {
  const root = new TreeNode(1), twice = [keyed("a", "x"), keyed("b", "x")];
  for (
    const [call, message] of [
      [() => selectMenu(1), /"items"/],
      [() => selectMenu([1]), /"items\[0\]"/],
      [() => selectMenu([{}]), /"items\[0\].label"/],
      [() => selectMenu([{ label: "", hint: 1 }]), /"items\[0\].hint"/],
      [() => selectMenu(["a"]).append(keyed("b", "nothing")), /"items\[1\].key"/],
      [() => selectMenu(twice), /two items have the key "x"/],
      [() => selectMenu([twice[0]]).append(twice[1]), /two items have the key "x"/],
      [() => selectMenu([], { pageSize: 0 }), /"pageSize"/],
      [() => selectMenu([], { pageSize: 1.5 }), /"pageSize"/],
      [() => selectMenu([]).cursor = 0.5, /"cursor"/],
      [() => selectMenu([]).header = 1, /"header"/],
      [() => selectMenu([]).filter = 1, /"filter"/],
      [() => render(selectMenu([], { header: () => 1 })), /"header result"/],
      [() => multiSelectMenu([], { min: -1 }), /"min"/],
      [() => multiSelectMenu([], { min: 2, max: 1 }), /"m(in|ax)"/],
      [() => form({ m: multiSelectMenu(["a"]) }).value = { m: "a" }, /an array/],
      [() => toggleMenu([], {}), /"states"/],
      [() => toggleMenu([], { states: [] }), /at least one/],
      [() => toggleMenu([keyed("a", "y")], { states }), /an item and a state both/],
      [() => treeMenu({}), /"root"/],
      [() => treeMenu(root, { guides: 1 }), /"guides"/],
      [() => treeMenu(root).cursor = 1, /"cursor": expected a TreeNode/],
    ]
  ) throws(call, message);
});

Deno.test("each setter brings a frame", async () => {
  const menu = multiSelectMenu(["a", "b"], { min: 1 }), terminal = shown(menu);
  for (
    const [change, expected] of [
      [() => menu.cursor = 9, ["   ⬚ a", " → ⬚ b"]],
      [() => menu.items = ["b"], [" → ⬚ b"]],
      [() => menu.append("c"), [" → ⬚ b", "   ⬚ c"]],
      [() => menu.items[1].label = "d", [" → ⬚ b", "   ⬚ d"]],
      [() => menu.filter = "d", [" → ⬚ d", "/d"]],
      [() => menu.header = panel("H"), ["╭───╮", "│ H │", "╰───╯", " → ⬚ d", "/d"]],
      [() => menu.header = undefined, [" → ⬚ d", "/d"]],
      [() => menu.submit(), [" → ⬚ d", "Choose at least 1 item", "/d"]],
    ]
  ) {
    change();
    for (let turn = 0; turn < 3; turn++) await null;
    deepEqual(terminal.lines(), expected, `${change}`);
  }
});

Deno.test("in a short window a row comes first, then the filter, then the header", () => {
  const menu = selectMenu(["ab", "ac"], { header: "H" });
  menu.filter = "a";
  deepEqual([1, 2, 3, 4].map((height) => render(menu, { height }).replaceAll("\n", "|")), [
    "↓→ ab",
    "↓→ ab|/a",
    "H|↓→ ab|/a",
    "H| → ab|   ac|/a",
  ]);
  equal(menu.render({ width: 9, height: 1 }).caret, undefined);
  const long = selectMenu(["a"]);
  long.filter = "a".repeat(20);
  const { width, caret } = long.render({ width: 40 });
  deepEqual([width, caret, long.takesText], [22, { x: 21, y: 1 }, true]);
});

Deno.test("an item's key works as the items now stand, and a disabled item's does nothing", () => {
  const items = ["a", keyed("b", "x"), keyed("c", "q", { disabled: true })];
  const menu = multiSelectMenu(items), terminal = shown(menu), changes = heard(menu, "change");
  terminal.press("q", "x");
  deepEqual([menu.cursor, changes.splice(0)], [1, [["b"]]]);
  [menu.items[0].key, menu.items[1].key] = ["x", undefined];
  terminal.press("x");
  menu.items[1].key = "y";
  terminal.press("y", "n", "a");
  deepEqual(changes, [["a", "b"], ["a"], [], ["a", "b"]]);
  const toggles = toggleMenu(["a", keyed("b", "x")], { states }), told = heard(toggles, "change");
  shown(toggles).press("x", "y", "n");
  deepEqual(told.map((lines) => lines.map(({ state }) => state)), [["y", "n"]]);
});

Deno.test("a new list keeps ticks and states by itemKey, unless an item has its own", () => {
  const itemKey = (item) => item.label ?? item;
  const ticks = multiSelectMenu(["a", "b", "c"], { itemKey, checked: ["a", "b"] });
  ticks.items = ["c", { label: "b", checked: false }, "a"];
  const toggles = toggleMenu(["a", "b"].map((label) => ({ label, state: "n" })), {
    itemKey,
    states,
  });
  toggles.items = ["c", { label: "b", state: "y" }, "a"];
  const keyless = multiSelectMenu(["a"], { checked: ["a"] });
  keyless.items = ["a"];
  deepEqual([ticks.value, toggles.value.map(({ state }) => state), keyless.value], [
    ["a"],
    ["y", "y", "n"],
    [],
  ]);
});

Deno.test("a change is told at once when the cursor's item goes, and not when it only shifts", () => {
  const menu = selectMenu(["a", "b"]), changes = heard(menu, "change");
  menu.items = ["z", "a"];
  menu.items = ["z"];
  deepEqual(changes, ["z"]);
  const terminal = shown(menu);
  terminal.press("/", "x", "backspace");
  deepEqual(changes, ["z", "z"]);
});

Deno.test("a request may start on a row, and only a menu with an answer submits", async () => {
  for (
    const [menu, expected] of [
      [selectMenu([]), []],
      [multiSelectMenu([]), [[]]],
      [selectMenu([{ label: "none", value: undefined }]), [undefined]],
    ]
  ) {
    const submits = heard(menu, "submit");
    menu.submit();
    deepEqual(submits, expected);
  }
  const terminal = shown(selectMenu([]));
  const answer = selectMenu(["a", "b"]).request({ terminal, cursor: 1 });
  terminal.press("enter");
  equal(await answer, "b");
});

Deno.test("a click finds its item in each layout, and a second one acts on it", () => {
  const items = ["a", "b", { label: "c", disabled: true }], horizontal = { layout: "horizontal" };
  for (
    const [options, clicks, cursor, submits] of [
      [{}, [[3, 1]], 1, []],
      [{}, [[3, 1], [3, 1]], 1, ["b"]],
      [{}, [[3, 2], [3, 2]], 0, []],
      [{ header: "H" }, [[0, 0], [3, 2]], 1, []],
      [{ variant: "buttons" }, [[2, 3]], 1, ["b"]],
      [horizontal, [[4, 0]], 0, ["a"]],
      [horizontal, [[5, 0]], 1, []],
      [{ ...horizontal, header: "Header" }, [[5, 0]], 0, []],
    ]
  ) {
    const menu = selectMenu(items, options), heardOf = heard(menu, "submit");
    const terminal = shown(menu);
    for (const click of clicks) terminal.click(...click);
    deepEqual([menu.cursor, heardOf], [cursor, submits], JSON.stringify([options, clicks]));
  }
  const toggles = toggleMenu(["a", "b", "c"], { states }), terminal = shown(toggles);
  terminal.click(3, 1);
  terminal.click(3, 1);
  terminal.send(wheel(true, 0, 0).repeat(2) + wheel(false, 0, 0).repeat(2));
  deepEqual(terminal.lines(), [" → [y] a", "   [n] b", "   [y] c"]);
});

Deno.test("buttons and rows give way to a small space", () => {
  const buttons = { variant: "buttons" }, horizontal = { layout: "horizontal" };
  for (
    const [options, space, expected] of [
      [buttons, { width: 7, height: 3 }, " ┏━━━━┓|↓┃ aa ┃| ┗━━━━┛"],
      [buttons, { width: 6, height: 3 }, " → aa|   bb|   cc"],
      [buttons, { width: 9, height: 2 }, " → aa|↓  bb"],
      [{ ...buttons, pageSize: 1, charset: "ascii" }, { width: 9 }, " +----+|v| aa || +----+"],
      [horizontal, { width: 12 }, " → aa   bb ›"],
      [horizontal, { width: 11 }, " → aa ›"],
      [{ ...horizontal, pageSize: Infinity }, { width: 30 }, " → aa   bb   cc"],
      [{ ...horizontal, pageSize: 1, charset: "ascii" }, { width: 30 }, " > aa >"],
    ]
  ) equal(render(selectMenu(["aa", "bb", "cc"], options), space).replaceAll("\n", "|"), expected);
  equal(`${selectMenu([], horizontal)}`, "   No items");
  const many = Array.from({ length: 11 }, (_, n) => `${n}`);
  equal(`${selectMenu(many, { ...horizontal, pageSize: Infinity })}`.slice(-3), "9 ›");
});

Deno.test("a column of buttons says which row has its cursor, for what scrolls over it", () => {
  const menu = selectMenu(["a", "b"], { variant: "buttons" });
  const rows = [0, 1].map((cursor) => {
    const views = new Map();
    menu.cursor = cursor;
    inContext(() => menu.render({ width: 9 }), { views });
    return views.get(menu).cursorRow;
  });
  deepEqual(rows, [1, 4]);
});

Deno.test("a key that was meant for a row that has gone unseen does nothing", () => {
  const menu = selectMenu(["a", "b"]), { items } = menu, submits = heard(menu, "submit");
  const terminal = shown(menu);
  items.shift();
  terminal.press("enter");
  deepEqual(submits, []);
  terminal.press("enter");
  deepEqual(submits, ["b"]);
});

Deno.test("a form's value closes a select menu's filter, and replaces a multi-select's ticks", () => {
  const one = selectMenu(["ax", "bx"]), some = multiSelectMenu(["a", "b"], { checked: ["a"] });
  one.filter = "x";
  form({ one, some }).value = { one: "bx", some: ["b"] };
  deepEqual([one.filter, one.value, some.value], [undefined, "bx", ["b"]]);
});

Deno.test("in an app, Tab and a row's Up and Down move the focus, and Escape is the app's", () => {
  const row = selectMenu(["a", "b"], { layout: "horizontal" }), ticks = multiSelectMenu(["c"]);
  const toggles = toggleMenu(["d"], { states }), ui = app([row, ticks, toggles]), escapes = [];
  ui.bind({ keys: "escape", run: () => escapes.push("app") });
  const terminal = shown(ui);
  terminal.press("right", "down", "tab", "tab", "escape");
  deepEqual([row.focused, row.value, ticks.value, toggles.value[0].state], [true, "b", [], "y"]);
  row.on("cancel", () => escapes.push("menu"));
  terminal.press("escape");
  deepEqual(escapes, ["app", "menu"]);
  ui.exit();
});

Deno.test("cells line up, numbers to the right, and drop from the right when it is narrow", () => {
  const items = [
    { label: "a", cells: [5, "x"] },
    { label: "bbb", cells: [100] },
    { label: "no cells", cells: [] },
    { label: "far below", cells: [1, "y"] },
  ];
  const lines = (count, width) =>
    render(selectMenu(items.slice(0, count), { pageSize: 3 }), { width }).split("\n").slice(0, 2);
  deepEqual(lines(3, 14), [" → a      5  x", "   bbb  100"]);
  deepEqual(lines(3, 13), [" → a      5", "   bbb  100"]);
  deepEqual(lines(3, 10), [" → a", "   bbb"]);
  // A row out of view counts, unless that would cost a column.
  equal(lines(4, 20)[0], " → a            5  x");
  equal(lines(4, 19)[0], " → a      5  x");
});

Deno.test("each part of a row has its own style", () => {
  const colors = { active: "red", inactive: "green", disabled: "blue", checked: "yellow" };
  const styles = Object.fromEntries(Object.entries(colors).map(([part, fg]) => [part, { fg }]));
  const menu = multiSelectMenu(["a", "b", { label: "c", disabled: true }], {
    checked: ["b"],
    styles: { ...styles, cursor: {} },
  });
  const paint = (text, part) => styled(text, styles[part]), inColor = { color: true };
  const expected = [
    ` → ⬚ ${paint("a", "active")}`,
    `   ${paint("✓", "checked")} ${paint("b", "inactive")}`,
    `   ⬚ ${paint("c", "disabled")}`,
  ];
  equal(render(menu, inColor), render(expected.join("\n"), inColor));
});

Deno.test("a cursor past the end is on the last item, and keeps a filter that shows that", () => {
  const menu = selectMenu(["ax", "b", "cx"]);
  menu.filter = "x";
  menu.cursor = 99;
  deepEqual([menu.cursor, menu.filter], [2, "x"]);
});
