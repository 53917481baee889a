import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import {
  grid,
  hstack,
  panel,
  render,
  rule,
  spacer,
  styled,
  verticalRule,
  vstack,
} from "@mullion/term";
import { show } from "../support/emulator.ts";
import { assertPicture } from "../support/picture.ts";

Deno.test("fitted, empty and titled panels", () => {
  const three = [
    panel("my panel"),
    panel(undefined, { width: 10, height: 3 }),
    panel("Hi", { title: "Log", width: 20 }),
  ];
  assertPicture(
    hstack(three, { gap: 1 }),
    `
    ╭──────────╮ ╭────────╮ ╭──── Log ─────────╮
    │ my panel │ │        │ │ Hi               │
    ╰──────────╯ ╰────────╯ ╰──────────────────╯
  `,
  );
  deepEqual(panel("hello wide world").measure(), { min: 9, max: 20 });
});

Deno.test("a title widens a fitted panel; in a fixed one the dashes give way first", () => {
  const top = (options) => render(panel("x", { title: "Status", ...options })).split("\n")[0];
  deepEqual([{}, { width: 11 }, { width: 10 }, { width: 8 }, { width: 4 }].map(top), [
    "╭─ Status ─╮",
    "╭─ Status ╮",
    "╭ Status ╮",
    "╭ Sta… ╮",
    "╭──╮",
  ]);
  equal(top({ width: 12, title: styled("Status", { fg: "green" }) }), top({ width: 12 }));
  assertPicture(
    panel("x", {
      width: 17,
      title: "a\nb",
      titleAlign: "center",
      subtitle: "end",
      subtitleAlign: "right",
      border: "double",
    }),
    `
    ╔════ a\\nb ═════╗
    ║ x             ║
    ╚═══════ end ═══╝
  `,
  );
});

Deno.test("padding, alignment, tabs and overflow", () => {
  const text = "aa b c dddd ee";
  assertPicture(
    hstack([
      panel(text, { width: 12, align: "justify" }),
      panel(text, { width: 12, align: "right", height: 5, verticalAlign: "bottom" }),
      panel(text, { width: 12, overflow: "truncate", padding: { top: 1, left: 2 } }),
      panel("k\tv", { border: { horizontal: "~" }, padding: 0 }),
    ]),
    `
    ╭──────────╮╭──────────╮╭──────────╮┌~~~~~~~~~┐
    │ aa  b  c ││          ││          ││k       v│
    │ dddd ee  ││   aa b c ││  aa b c …│└~~~~~~~~~┘
    ╰──────────╯│  dddd ee │╰──────────╯
                ╰──────────╯
  `,
  );
});

Deno.test("over-wide coloured text wraps when it is right-aligned", () => {
  const lines = render(panel(styled("x".repeat(60), { fg: "red" }), { width: 20, align: "right" }))
    .split("\n");
  deepEqual([lines.length, lines[4]], [6, `│     ${"x".repeat(12)} │`]);
});

Deno.test("content taller than the height ends with a count", () => {
  assertPicture(
    panel(["1\n2\n3", "4\n5"], { height: 5, width: 22 }),
    `
    ╭────────────────────╮
    │ 1                  │
    │ 2                  │
    │ … 3 lines hidden   │
    ╰────────────────────╯
  `,
  );
  equal(render(panel("1\n2\n3", { height: 4, width: 9 })).split("\n")[2], "│ … +2  │");
});

Deno.test("nested panels take their widths from the parent, and a rule from its neighbours", () => {
  assertPicture(
    panel(panel("one two three", { width: "fill" }), { width: 16 }),
    `
    ╭──────────────╮
    │ ╭──────────╮ │
    │ │ one two  │ │
    │ │ three    │ │
    │ ╰──────────╯ │
    ╰──────────────╯
  `,
  );
  equal(render(panel(["abc", rule()]), { width: 50 }).split("\n")[2], "│ ─── │");
});

Deno.test("the style covers the inside, even after a reset in the content", () => {
  const terminal = show(
    panel("\x1b[32ma\x1b[mb", { style: { bg: "blue" } }).render({ width: 9 }).lines[1],
  );
  deepEqual([0, 1, 2, 3, 4, 5].map((x) => terminal.cell(x).bg), [-1, 4, 4, 4, 4, -1]);
});

Deno.test("a style function that changes the text cannot bend the border", () => {
  equal(render(panel("ab", { style: (text) => `<<${text}\n` })), "╭────╮\n│<< …│\n╰────╯");
});

Deno.test("an hstack shrinks the widest first, shares what is left, and matches heights", () => {
  assertPicture(
    hstack([
      panel("a b"),
      panel("one two three four"),
      verticalRule(),
      panel("", { height: "fill" }),
    ]),
    `
    ╭─────╮╭────────────╮│╭──╮
    │ a b ││ one two    │││  │
    ╰─────╯│ three four │││  │
           ╰────────────╯│╰──╯
  `,
    { width: 26 },
  );
  const fill = panel("x", { width: "fill" });
  equal(render(hstack([fill, "|", fill]), { width: 17 }).split("\n")[1], "│ x    │ │ x    │");
  equal(render(hstack(["a", "1\n2\n3", spacer(2, 1), "b"], { align: "middle" })), " 1\na2  b\n 3");
});

Deno.test("vstack, grid and rule", () => {
  equal(render(vstack(["a", "long"], { align: "center", gap: 1 })), " a\n\nlong");
  const items = ["one", "two", "three", "four", "five"];
  equal(render(grid(items), { width: 14 }), "one   two\nthree four\nfive");
  equal(render(grid(items, { columns: 3, gap: [1, 2] })), "one   two   three\n\nfour  five");
  equal(render(grid(items)), "one two three four five");
  equal(render(rule()), "─".repeat(80));
  equal(render(rule("Hi", { border: "heavy" }), { width: 11 }), "━━━ Hi ━━━━");
});

Deno.test("text that looks like markup prints as it is", () => {
  equal(
    render(panel("Set{Foo} C:\\[x] [red]a[/red]", { border: "none", padding: 0 })),
    "Set{Foo} C:\\[x] [red]a[/red]",
  );
});

Deno.test("wrong options are named", () => {
  throws(() => panel("x", { border: "round" }), /"border".*"rounded".*"round"/);
  throws(() => panel("x", { border: { vertical: "日" } }), /"border.vertical".*one column/);
  throws(() => panel("x", { padding: [1, -1] }), { name: "RangeError", message: /"padding\[1\]"/ });
  throws(() => panel("x", { height: 100_001 }), RangeError);
  throws(() => hstack([1]), { name: "TypeError", message: /"items\[0\]"/ });
  throws(() => panel("x").render({ width: -1 }), RangeError);
});

const linesOf = (content, space) => content.render({ width: Infinity, ...space }).lines.join("/");
const fill = (direction) => panel("x", { [direction]: "fill", border: "none", padding: 0 });

Deno.test("every argument is checked, before anything is drawn", () => {
  for (const make of [grid, hstack, vstack, panel]) {
    throws(() => make([1]), /Invalid "(items|content)\[0\]"/);
    throws(() => make([], { wrong: 1 }), /"wrong"/);
  }
  throws(() => rule(1), /"title"/);
  throws(() => rule("", { wrong: 1 }), /"wrong"/);
  throws(() => verticalRule({ wrong: 1 }), /"wrong"/);
  throws(() => spacer(-1), /"width"/);
  throws(() => spacer(1, -1), /"height"/);
  throws(() => spacer(1e5, 1e5), /at most/);
  throws(() => panel("", { width: 1e5, height: 1e5 }), /at most/);
  throws(() => render(panel("", { padding: 1e5 })), /at most/);
});

Deno.test("each layout knows its least and its natural width, and whether it grows", () => {
  const items = ["a bb", "c", "ddd e"];
  for (
    const [content, min, max, grows = ""] of [
      [hstack(items, { gap: 2 }), 10, 14],
      [vstack(items), 3, 5],
      [grid(items), 3, 12],
      [grid(items, { columns: 2 }), 5, 7],
      [grid(items, { columns: 9 }), 8, 12],
      ...[hstack([], { gap: 2 }), grid([]), vstack([])].map((empty) => [empty, 0, 0]),
      [rule(), 1, 80, "width"],
      [rule("ab"), 6, 80, "width"],
      [vstack([rule()]), 1, 80, "width"],
      [vstack([rule(), "abc", verticalRule()]), 3, 3, "width,height"],
      [hstack([verticalRule(), "a"]), 2, 2],
      [hstack([verticalRule()]), 1, 1, "height"],
      [panel("a", { width: Infinity, subtitle: "ab" }), 8, 8, "width"],
      [panel("a b", { width: 9 }), 9, 9],
      [panel("a\nb\nc", { height: 4 }), 5, 20],
    ]
  ) {
    deepEqual(content.measure(), { min, max });
    equal(["width", "height"].filter((way) => content.grow[way]).join(), grows);
  }
});

Deno.test("gaps and padding give way, and what grows takes what is left", () => {
  for (
    const [content, space, lines] of [
      ...[hstack([], { gap: 2 }), grid([]), vstack([])].map((empty) => [empty, { width: 5 }, ""]),
      [hstack(["a", "", "b"], { gap: 5 }), { width: 6 }, "a    b"],
      [hstack(["a", "b"], { gap: 5 }), { width: 1 }, "a"],
      [hstack([fill("width"), "b"]), {}, "xb"],
      [hstack([verticalRule(), "a\nb"]), { height: 3 }, "│a/│b"],
      [hstack([verticalRule()]), { height: 3 }, "│/│/│"],
      [grid(["a", "b", "c"]), { width: 5 }, "a b c"],
      [grid(["a", "b", "c", "ddd"]), { width: 5 }, "a b  /c ddd"],
      [grid(["a", "b", "cc", "d"]), { width: 6 }, "a b cc/d     "],
      [grid(["a", "b"], { columns: 1, gap: 1 }), {}, "a/ /b"],
      [grid(["ab cd"]), { width: 2 }, "ab/cd"],
      [grid([fill("width"), "a", "b"], { columns: 2 }), { width: 5 }, "x   a/b    "],
      [grid(["a", panel("b")], { columns: 1, gap: 1 }), { height: 4 }, "a    /     /╭───╮/╰───╯"],
      [vstack([verticalRule(), "a", fill("height")], { gap: 1 }), { height: 6 }, "│/│/ /a/ /x"],
      [vstack(["a b c"], { align: "right" }), { width: 3 }, "a b/  c"],
      [vstack([spacer(1, 3), spacer(2, 0)]), { height: 2 }, "  /  "],
      [panel([], { width: 6, padding: 0 }), {}, "╭────╮/╰────╯"],
      [panel("ab", { padding: [0, 2] }), { width: 6 }, "╭────╮/│ ab │/╰────╯"],
      [panel("a", { padding: [0, 2] }), { width: 5 }, "╭───╮/│ a │/╰───╯"],
      [panel("a", { padding: [2, 0] }), { height: 5 }, "╭─╮/│ │/│a│/│ │/╰─╯"],
      [panel("a", { width: 9 }), { width: 5 }, "╭───╮/│ a │/╰───╯"],
      [panel("a", { border: "none", subtitle: "s" }), {}, " a   /  s  "],
      [rule("a", { align: "left" }), { width: 7 }, "── a ──"],
      [rule("a", { align: "left" }), { width: 8 }, "──── a ─"],
      [rule("a"), { width: 3 }, " a "],
    ]
  ) equal(linesOf(content, space), lines);
});

Deno.test("a height that was asked for hides nothing from the parent", () => {
  const hidden = (options, height) => panel("a", options).render({ width: 9, height }).hiddenLines;
  deepEqual([hidden({ height: 2 }), hidden({}, 2)], [0, 1]);
});
