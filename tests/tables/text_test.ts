import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { hstack, panel, render, styled, table, tree } from "@mullion/term";
import { show } from "../support/emulator.ts";
import { assertPicture } from "../support/picture.ts";
import { forAll } from "../support/random.ts";

const people = [{ name: "Ada", age: 36 }, { name: "Lin", age: 7 }];

Deno.test("records and a matrix", () => {
  assertPicture(
    hstack([table(people), table([[1, 2], [3, 4]])], { gap: 1 }),
    `
    ┌──────┬─────┐ ┌────────┬────────┐
    │ name │ age │ │ Col. 1 │ Col. 2 │
    ├──────┼─────┤ ├────────┼────────┤
    │ Ada  │  36 │ │      1 │      2 │
    │ Lin  │   7 │ │      3 │      4 │
    └──────┴─────┘ └────────┴────────┘
  `,
  );
});

Deno.test("every border", () => {
  const row = (...names) =>
    hstack(names.map((border) => table([{ a: 1, b: 2 }], { border })), { gap: 1 });
  assertPicture(
    row("rounded", "heavy", "heavyHead", "heavyEdge", "double", "doubleHead", "doubleEdge"),
    `
    ╭───┬───╮ ┏━━━┳━━━┓ ┏━━━┳━━━┓ ┏━━━┯━━━┓ ╔═══╦═══╗ ┌───┬───┐ ╔═══╤═══╗
    │ a │ b │ ┃ a ┃ b ┃ ┃ a ┃ b ┃ ┃ a │ b ┃ ║ a ║ b ║ │ a │ b │ ║ a │ b ║
    ├───┼───┤ ┣━━━╋━━━┫ ┡━━━╇━━━┩ ┠───┼───┨ ╠═══╬═══╣ ╞═══╪═══╡ ╟───┼───╢
    │ 1 │ 2 │ ┃ 1 ┃ 2 ┃ │ 1 │ 2 │ ┃ 1 │ 2 ┃ ║ 1 ║ 2 ║ │ 1 │ 2 │ ║ 1 │ 2 ║
    ╰───┴───╯ ┗━━━┻━━━┛ └───┴───┘ ┗━━━┷━━━┛ ╚═══╩═══╝ └───┴───┘ ╚═══╧═══╝
  `,
  );
  assertPicture(
    row("ascii", "asciiDots", "asciiRounded", "simple", "compact", "minimal", "horizontals"),
    `
    +---+---+ ......... .---.---. ==== ====  --- ---      ╷      ───────
    | a | b | : a : b : | a | b |   a   b     a   b     a │ b     a   b
    +---+---+ :...:...: :---+---: ==== ====  --- ---  ╶───┼───╴  ───────
    | 1 | 2 | : 1 : 2 : | 1 | 2 |   1   2     1   2     1 │ 2     1   2
    +---+---+ :...:...: '---'---' ==== ====  --- ---      ╵      ───────
  `,
  );
  assertPicture(
    row("markdown", "matrix", "borderless", "none"),
    `
    | a | b | ┌      ┐   a   b    a  b
    |---|---| │ a  b │            1  2
    | 1 | 2 | │ 1  2 │   1   2
              └      ┘
  `,
  );
});

Deno.test("chosen lines; one that is not drawn takes no room", () => {
  const options = {
    horizontalLines: ["header", 0],
    verticalLines: [0],
    bodyLine: { line: "╌", cross: "┊" },
  };
  assertPicture(
    table([[1, 2, 3], [4, 5, 6], [7, 8, 9]], { ...options, header: ["a", "b", "c"] }),
    `
     a │ b  c
    ───┼──────
     1 │ 2  3
    ╌╌╌┊╌╌╌╌╌╌
     4 │ 5  6
     7 │ 8  9
  `,
  );
});

Deno.test("columns pick, order and describe", () => {
  assertPicture(
    table([...people, { name: null, age: null }], {
      columns: [{
        key: "age",
        header: "Years",
        format: (age) => age.toFixed(1),
        headerAlign: "left",
        minWidth: 7,
      }, { key: "name", align: "center", width: 5, maxWidth: 2 }],
      missing: "-",
      showTypes: true,
      cropSubheaders: true,
    }),
    `
    ┌─────────┬───────┐
    │ Years   │ name  │
    │ number  │ stri… │
    ├─────────┼───────┤
    │    36.0 │  Ada  │
    │     7.0 │  Lin  │
    │       - │   -   │
    └─────────┴───────┘
  `,
  );
  match(
    render(table([["a", "long"]], { header: false, equalWidths: true, padding: 0 })),
    /│a {3}│long│/,
  );
});

Deno.test("multi-line, empty, coloured and renderable cells", () => {
  const data = [[
    "p\r\nq",
    "",
    styled("notebook", { fg: "red" }),
    panel("x"),
    tree([1]),
    table([[1]], { header: false }),
  ]];
  const mixed = table(data, {
    header: false,
    columns: [{ verticalAlign: "bottom" }, {}, { width: 4 }, {}, {}, {}],
  });
  assertPicture(
    mixed,
    `
    ┌───┬──┬──────┬───────┬──────────┬───────┐
    │   │  │ note │ ╭───╮ │ Array(1) │ ┌───┐ │
    │ p │  │ book │ │ x │ │ └─ 0 ⇒ 1 │ │ 1 │ │
    │ q │  │      │ ╰───╯ │          │ └───┘ │
    └───┴──┴──────┴───────┴──────────┴───────┘
  `,
  );
  const terminal = show(mixed.render({ width: 80 }).lines[2]);
  deepEqual([7, 9, 14].map((x) => terminal.cell(x).fg), [-1, 1, -1]);
  const breaks = (lineBreaks) =>
    render(table(["a\nb"], { lineBreaks, header: false, border: "none" }));
  deepEqual([false, "first"].map(breaks), [" a\\nb", " a"]);
});

const wordy = [{ id: 123456, tag: "a b c", text: "the quick brown fox jumps over" }];

Deno.test("the widest text narrows first, by wrapping or truncating", () => {
  assertPicture(
    table(wordy),
    `
    ┌────────┬───────┬─────────────┐
    │     id │ tag   │ text        │
    ├────────┼───────┼─────────────┤
    │ 123456 │ a b c │ the quick   │
    │        │       │ brown fox   │
    │        │       │ jumps over  │
    └────────┴───────┴─────────────┘
  `,
    { width: 32 },
  );
  match(
    render(table(wordy, { overflow: "truncate" }), { width: 32 }),
    /│ 123456 │ a b c │ the quick … │/,
  );
  match(render(table([123456], { column: { width: 4 } })), /│ 123… │/);
});

Deno.test("columns and rows drop behind marks, and a last line counts them", () => {
  const big = Array.from({ length: 100 }, (_, row) => [row, "some text", "more text"]);
  assertPicture(
    table(big, { overflow: "crop", cropRows: "middle" }),
    `
    ┌────────┬───────────┬───┐
    │ Col. 1 │ Col. 2    │ ⋯ │
    ├────────┼───────────┼───┤
    │      0 │ some text │ ⋯ │
    │      1 │ some text │ ⋯ │
    │      ⋮ │ ⋮         │ ⋱ │
    │     99 │ some text │ ⋯ │
    └────────┴───────────┴───┘
    1 column and 97 rows omitted
  `,
    { width: 30, height: 9 },
  );
  ok(!render(table(big, { maxRows: 1, showOmitted: false })).includes("omitted"));
  const tall = render(table(["1\n2\n3", "4\n5\n6", "7\n8\n9"]), { height: 10 });
  match(tall, /│ 3 {6}│\n│ ⋮ {6}│\n.*\n2 rows omitted$/);
  equal(render(table(people), { height: 6 }), render(table(people)));
});

Deno.test("fitting loses no letter and breaks no number, or says what it left out", async () => {
  const cell = fc.oneof(fc.integer(), fc.stringMatching(/^[A-Z ]{0,40}$/));
  await forAll([
    fc.array(fc.array(cell, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 4 }),
    fc.integer({ min: 26, max: 90 }),
  ], (rows, width) => {
    const text = render(table(rows, { header: false }), { width });
    const omitted = Number(/(\d+) columns? omitted/.exec(text)?.[1] ?? 0);
    const shown = rows.flatMap((row) =>
      row.slice(0, Math.max(...rows.map((r) => r.length)) - omitted)
    );
    const letters = (all) => [...all.replace(/[^A-Z]/g, "")].sort();
    deepEqual(letters(text), letters(shown.join("")));
    for (const value of shown) if (typeof value === "number") ok(text.includes(` ${value} `));
  });
});

Deno.test("wrong options are named", () => {
  throws(() => table(people, { maxRows: -1 }), { name: "RangeError", message: /"maxRows".*-1/ });
  throws(
    () => table(people, { columns: [{ key: "age", align: "middle" }] }),
    /"columns\[0\].align".*"decimal"/,
  );
  throws(() => table(people, { boder: "none" }), /Unknown option "boder".*"border"/);
});
