import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import * as fc from "fast-check";
import {
  multiSelectMenu,
  render,
  selectMenu,
  toggleMenu,
  toggleMenuMaker,
  treeMenu,
  TreeNode,
} from "@mullion/term";
import { ask } from "../support/driver.ts";
import { assertBlock } from "../support/emulator.ts";
import { assertPicture } from "../support/picture.ts";
import { forAll, hostileText } from "../support/random.ts";

const numbered = (count) => Array.from({ length: count }, (_, n) => `item ${n}`);

Deno.test("rows have a scroll mark, the cursor, and content cut to the window", () => {
  const menu = selectMenu(["a\nb", { label: "c", hint: "hint" }, "a long, long label", "d", "e"], {
    header: "Pick",
    pageSize: 3,
  });
  assertPicture(
    menu,
    `
    Pick
     → a\\nb
       c  hint
    ↓  a long, lo…
  `,
    { width: 14 },
  );
  menu.cursor = 3;
  equal(render(menu, { height: 1 }), "↕→ d");
  equal(
    `${selectMenu(["a", "b"], { charset: "ascii", pageSize: 1, glyphs: { cursor: "=>" } })}`,
    "v=> a",
  );
});

Deno.test("moving skips what is disabled, pages, stops at the ends or wraps", () => {
  const items = numbered(30).map((label, n) => ({ label, disabled: [0, 2, 29].includes(n) }));
  const trail = (options, ...keys) => {
    const menu = selectMenu(items, options), { terminal } = ask(menu);
    return keys.map((key) => (terminal.press(key), menu.cursor));
  };
  deepEqual(
    trail({}, "up", "down", "ctrl+n", "ctrl+p", "pagedown", "end", "down", "pageup", "home"),
    [1, 3, 4, 3, 13, 28, 28, 18, 1],
  );
  deepEqual(trail({ wrap: true }, "up", "down"), [28, 1]);
  deepEqual(trail({ keymap: { down: "j", end: ["G", "q"] } }, "j", "down", "G", "home", "q"), [
    3,
    3,
    28,
    1,
    28,
  ]);
});

Deno.test("one step rewrites two rows", () => {
  const { terminal } = ask(selectMenu(numbered(50)));
  terminal.output = "";
  terminal.press("down");
  deepEqual(terminal.output.match(/item \d+/g), ["item 0", "item 1"]);
});

Deno.test("the filter marks matches, takes text before shortcuts, and Escape clears it", async () => {
  const menu = selectMenu(["apple", { label: "quince", key: "u" }, "Kumquat", "fig"]);
  const { terminal, answer } = ask(menu);
  terminal.send("/QU\x1b[B");
  terminal.shows(`
       quince
     → Kumquat
    /QU
  `);
  deepEqual([menu.cursor, terminal.emulator.cursor], [2, { x: 3, y: 2 }]);
  deepEqual([2, 3, 4, 5].map((x) => terminal.emulator.cell(x).styles), [
    "",
    "Underline",
    "Underline",
    "",
  ]);
  terminal.paste("z\r");
  terminal.press("enter");
  equal(terminal.screen, "   No matches\n/QUz");
  terminal.press("backspace", "backspace", "down", "escape");
  deepEqual([menu.filter, menu.cursor], [undefined, 2]);
  terminal.press("u");
  equal(await answer, "quince");
});

Deno.test("q cancels unless it is an item's or a state's key", async () => {
  const pressing = (menu) => {
    const { terminal, answer } = ask(menu);
    terminal.press("q", "enter");
    return answer;
  };
  equal(await pressing(selectMenu(["a"])), undefined);
  equal(await pressing(selectMenu(["a", { label: "b", value: 0, key: "q" }])), 0);
  equal((await pressing(toggleMenu(["a"], { states: ["p", "q"] })))[0].state, "q");
});

Deno.test("an empty or all-inert menu draws and can be left", async () => {
  for (
    const menu of [
      selectMenu([]),
      selectMenu([{ label: "x", disabled: true }]),
      toggleMenu([{ label: "x", state: null }], { states: ["a"] }),
    ]
  ) {
    const { terminal, answer } = ask(menu);
    terminal.press("down", "end", "pageup", "tab", "a");
    ok(/x|No items/.test(terminal.screen));
    terminal.press("escape");
    equal(await answer, undefined);
  }
});

Deno.test("horizontal menus and buttons", async () => {
  const { terminal, answer } = ask(
    selectMenu(["Yes", "No", "Maybe", "Never"], { layout: "horizontal", variant: "buttons" }),
    22,
  );
  terminal.press("right", "right");
  terminal.shows(`
     ┌────┐┏━━━━━━━┓
    ‹│ No │┃ Maybe ┃›
     └────┘┗━━━━━━━┛
  `);
  terminal.press("enter");
  equal(await answer, "Maybe");
  equal(`${selectMenu(["a", "b"], { layout: "horizontal" })}`, " → a   b");
  equal(`${selectMenu(["a", "bcd"], { variant: "buttons" })}`.split("\n")[1], " ┃  a  ┃");
});

Deno.test("multi-select ticks, and refuses too few or too many", async () => {
  const menu = multiSelectMenu(["a", "b", { label: "c", disabled: true }, "d"], {
    checked: ["d"],
    min: 1,
    max: 2,
  });
  const { terminal, answer } = ask(menu);
  terminal.press("a", "enter");
  terminal.shows(`
     → ✓ a
       ✓ b
       ⬚ c
       ✓ d
    Choose at most 2 items
  `);
  terminal.press("n", "enter");
  ok(terminal.screen.endsWith("Choose at least 1 item"));
  terminal.press("/", "d", "space", "escape", "home", "space", "enter");
  deepEqual(await answer, ["a", "d"]);
  throws(() => multiSelectMenu(["a"], { checked: ["z"] }), /"checked".*"z"/);
});

Deno.test("a toggle menu aligns its labels, steps through states, and answers every line", async () => {
  const menu = toggleMenu(["tea", { label: "jam", state: "n", value: 2 }, {
    label: "later",
    state: null,
  }], {
    header: "Buy?",
    states: [{ key: "y", icon: "yes" }, { key: "n", icon: "no" }],
  });
  assertPicture(
    menu,
    `
    Buy?
     → [yes] tea
       [no]  jam
             later
  `,
  );
  const { terminal, answer } = ask(menu);
  const states = ["tab", "right", "left", "shift+tab", "n"].map((
    key,
  ) => (terminal.press(key), menu.items[0].state));
  deepEqual(states, ["n", "y", "n", "y", "n"]);
  terminal.press("end", "y", "enter");
  deepEqual(await answer, [{ label: "tea", value: "tea", state: "n" }, {
    label: "jam",
    value: 2,
    state: "y",
  }, { label: "later", value: "later", state: null }]);
});

Deno.test("a maker's menus share a template, and wrong states throw at once", () => {
  const make = toggleMenuMaker({
    states: [{ key: "g", icon: "🟢" }, "x"],
    braces: ["【", "】"],
    inertIcon: "--",
    header: "one",
  });
  equal(
    `${make([{ label: "h", state: null }, "a"], { header: "two" })}`,
    "two\n     --   h\n → 【🟢】 a",
  );
  equal(`${make(numbered(20))}`.split("\n").length, 16);
  throws(() => make([{ label: "a", state: "z" }]), /"items\[0\].state".*"g", "x".*"z"/);
  throws(() => toggleMenuMaker({ states: ["a", "a"] }), /duplicate key "a"/);
  throws(() => toggleMenu([], { states: ["a", { key: "b", icon: "a" }] }), /duplicate icon "a"/);
  throws(() => selectMenu([], { keymap: { down: "ctrl+dwn" } }), /"keymap.down".*"ctrl\+dwn"/);
});

Deno.test("onKey gets unused keys, and may change items, header and cursor, and submit", async () => {
  const seen = [];
  const menu = toggleMenu(["a", "b"], {
    states: ["y", "n"],
    header: ({ items }) => `${items.length} lines`,
    onKey(menu, { key }) {
      seen.push(key);
      if (key === "+") menu.items.push("new"), menu.cursor = 2;
      if (key === "d") menu.items.splice(menu.cursor, 1);
      if (key === "s") menu.items[0].state = "n", menu.header = "saved", menu.submit();
    },
  });
  const { terminal, answer } = ask(menu);
  terminal.press("+", "n");
  equal(terminal.screen, "3 lines\n   [y] a\n   [y] b\n → [n] new");
  terminal.press("d", "s");
  deepEqual([seen, (await answer).map(({ state }) => state)], [["+", "d", "s"], ["n", "y"]]);
  equal(terminal.screen, "saved\n   [n] a\n → [y] b");
});

Deno.test("a key press in a long list touches one page", () => {
  for (
    const menu of [
      selectMenu(numbered(50_000)),
      multiSelectMenu(numbered(50_000)),
      toggleMenu(numbered(50_000), { states: ["y", "n"] }),
    ]
  ) {
    const touched = new Set();
    const { terminal } = ask(menu, 40, 10);
    // Watching every item would be slow; these lie just beyond each page that is visited.
    for (const index of [60, 5000, 25_000, 49_900]) {
      menu.items[index] = new Proxy(menu.items[index], {
        get: (item, key) => (touched.add(index), item[key]),
      });
    }
    terminal.press(
      "down",
      "space",
      "tab",
      "pagedown",
      "end",
      "pageup",
      "up",
      "home",
      "/",
      "i",
      "down",
    );
    deepEqual([...touched], []);
    ok(terminal.screen.includes("item 1"));
  }
});

Deno.test("whatever the keys and the size, the cursor's row is shown and every line is exact", async () => {
  const item = fc.record({ label: hostileText, disabled: fc.boolean() });
  const keys = fc.array(
    fc.constantFrom(
      "up",
      "down",
      "pageup",
      "pagedown",
      "home",
      "end",
      "space",
      "left",
      "right",
      "/",
      "a",
      "backspace",
    ),
    { maxLength: 12 },
  );
  const makers = [
    selectMenu,
    multiSelectMenu,
    (items, options) => toggleMenu(items, { ...options, states: ["a", "日本"] }),
    (items, options) => selectMenu(items, { ...options, layout: "horizontal" }),
    (items, options) =>
      treeMenu(TreeNode.from(0, (n) => [2 * n + 1, 2 * n + 2].filter((i) => i < items.length)), {
        ...options,
        label: (n) => items[n]?.label ?? "",
      }),
  ];
  await forAll([
    fc.array(item, { maxLength: 15 }),
    fc.constantFrom(...makers),
    keys,
    fc.nat(20),
    fc.nat(6),
  ], (items, make, presses, width, height) => {
    const menu = make(items, { header: "one\ntwo" });
    ask(menu, 20, 5).terminal.press(...presses);
    assertBlock(menu.render({ width, height }), { width, height });
    const shown = render(menu, { width, height });
    if (height > 0 && width > 6 && menu.cursor !== -1 && !shown.includes("No ")) {
      ok(shown.includes("→"), shown);
    }
  });
});

Deno.test("a select menu starts on a value, and names the values if it has no such one", () => {
  const items = [{ label: "Yes", value: true }, { label: "No", value: false }];
  equal(selectMenu(items, { value: false }).cursor, 1);
  throws(() => selectMenu(["a", "b"], { value: "c" }), /one of "a", "b", received "c"/);
});

Deno.test("a list in which nothing can be chosen pages through its rows", () => {
  const items = Array.from({ length: 12 }, (_, n) => ({ label: `row ${n}`, disabled: true }));
  const { terminal } = ask(multiSelectMenu(items, { pageSize: 4 }));
  const first = (key) => (terminal.press(key), terminal.screen.match(/row (\d+)/)[1]);
  deepEqual(["pagedown", "pagedown", "pageup", "home"].map(first), ["3", "6", "3", "0"]);
  terminal.press("escape");
});

Deno.test("paging in a tree that has no rows does nothing", async () => {
  const { terminal, answer } = ask(treeMenu(new TreeNode("/"), { showRoot: false }));
  terminal.press("pagedown", "pageup", "escape");
  equal(await answer, undefined);
});
