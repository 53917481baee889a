// Tree tables, the kinds of column, totals and the vertical layout.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import Decimal from "decimal.js";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { parseFragment } from "parse5";
import * as m from "@mullion/term";
import { formatCsv } from "@mullion/term/data/csv";
import { assertPicture } from "../support/picture.ts";
import { forAll } from "../support/random.ts";

const { table, render, format } = m;
const folder = (name, size, ...entries) => ({ name, size, entries });
const src = folder("src", 48, folder("core", 31, folder("cut.ts", 9)), folder("mod.ts", 2));
const sales = [["N", "a", 0.1], ["N", "b", 0.2], ["S", "c", 1.1], ["S", "d", 2.2]]
  .map(([area, shop, paid]) => ({ area, shop, paid }));
const totals = {
  columns: ["shop", "paid"],
  rowGroups: (row) => row.area,
  summary: [
    { label: "Sum", aggregate: "sum", perGroup: true, inline: true },
    { label: "All", aggregate: "sum", inline: true },
  ],
};
const cells = (content, options) =>
  render(content, options).split("\n").filter((line) => line[0] === "│")
    .map((line) => line.split("│").slice(1, -1).map((cell) => cell.trim()).join("|"));

Deno.test("a tree table with bars, whose summary covers the top rows", () => {
  const size = { key: "size", format: (size) => `${size} kB`, bar: true };
  const summary = [{ label: "Total", aggregate: "sum", inline: true }];
  assertPicture(
    table(src, { children: "entries", columns: ["name", size], summary }),
    `
    ┌──────────────┬──────────────────┐
    │ name         │ size             │
    ├──────────────┼──────────────────┤
    │ src          │ 48 kB ██████████ │
    │ ├─ core      │ 31 kB ██████▍    │
    │ │  └─ cut.ts │  9 kB █▉         │
    │ └─ mod.ts    │  2 kB ▍          │
    ├──────────────┼──────────────────┤
    │ Total        │ 48 kB            │
    └──────────────┴──────────────────┘
  `,
  );
});

Deno.test("guides run on beside a tall row, a cycle is marked, and a filter prunes", () => {
  const root = folder(
    "root",
    "x",
    folder("two words", "a\nb\nc"),
    folder("skip", "", folder("in", "")),
  );
  root.entries.splice(1, 0, root);
  const options = { children: "entries", filterRows: (row) => row.name !== "skip" };
  assertPicture(
    table([root], options),
    `
    ┌────────────────────┬──────┐
    │ name               │ size │
    ├────────────────────┼──────┤
    │ root               │ x    │
    │ ├─ two words       │ a    │
    │ │                  │ b    │
    │ │                  │ c    │
    │ └─ root [Circular] │ x    │
    └────────────────────┴──────┘
  `,
  );
  deepEqual(cells(table([src], { children: "entries", maxDepth: 0 })), ["name|size", "src|48"]);
  const markup = table([src], { children: "entries" });
  match(markup.toMarkdown(), /\| &emsp;&emsp;cut\.ts/);
  match(markup.toHtml(), /padding-left: 3.25em">cut\.ts/);
  match(markup.toLatex(), /\\hspace\*\{2em\}cut\.ts/);
  throws(() => render(table([src], { children: () => Promise.resolve([]) })), /table view/);
});

Deno.test("an endless tree is visited only as far as it shows", () => {
  let calls = 0;
  const children = function* ({ n }) {
    calls++;
    for (let next = 0;; next++) yield { n: n + next };
  };
  const summary = [{ label: "Sum", aggregate: "sum" }];
  match(render(table([{ n: 1 }], { children, maxRows: 5, summary })), /more rows omitted/);
  equal(calls, 5);
});

Deno.test("paths, a real key with a dot, and a computed column", () => {
  const rows = [{ a: { b: { c: 1 } }, n: 2 }, { a: null, n: 3 }, {
    "a.b.c": 7,
    a: { b: { c: 0 } },
    n: 4,
  }];
  const columns = ["a.b.c", { header: "Twice", value: (row) => row.n * 2 }];
  const summary = [{ label: "Max", aggregate: "max", columns: ["Twice"] }];
  deepEqual(cells(table(rows, { columns, summary })), [
    "|a.b.c|Twice",
    "|1|4",
    "||6",
    "|7|8",
    "Max||8",
  ]);
  deepEqual(cells(table(m.DataTable.fromRows(rows.slice(0, 1)), { columns })), [
    "a.b.c|Twice",
    "1|4",
  ]);
  throws(() => table(rows, { columns: ["x.b"] }), /Unknown column "x.b"/);
});

Deno.test("the lowest priority goes first, and auto turns the table before any goes", () => {
  const rows = [{ aaaa: 1, bbbb: 2, cccc: 3, dddd: 4 }, { aaaa: 5, bbbb: 6, cccc: 7, dddd: 8 }];
  const columns = [{ key: "aaaa", priority: -1 }, "bbbb", "cccc", { key: "dddd", priority: 1 }];
  deepEqual(
    [29, 27, 20, 13].map((width) => cells(table(rows, { columns }), { width })[0]),
    ["aaaa|bbbb|cccc|dddd", "bbbb|cccc|dddd|⋯", "bbbb|dddd|⋯", "dddd|⋯"],
  );
  const auto = table(rows, { layout: "auto", columns: ["aaaa", "bbbb"] });
  equal(cells(auto, { width: 15 })[0], "aaaa|bbbb");
  assertPicture(
    auto,
    `
    ┌──────┬───┐
    │ aaaa │ 1 │
    │ bbbb │ 2 │
    ├──────┼───┤
    │ aaaa │ 5 │
    │ bbbb │ 6 │
    └──────┴───┘
  `,
    { width: 14 },
  );
});

Deno.test("bars of both signs share a scale, and give way in a narrow window", () => {
  const bars = table([-2, 0, 6, null].map((n) => ({ n })), {
    column: { bar: { width: 8 } },
    header: false,
  });
  assertPicture(
    m.hstack([bars, render(bars, { width: 6 })]),
    `
    ┌─────────────┐┌────┐
    │ -2 ██       ││ -2 │
    │  0          ││  0 │
    │  6   ██████ ││  6 │
    │             ││    │
    └─────────────┘└────┘
  `,
  );
});

Deno.test("numbers and dates for people, heat maps and sparklines", () => {
  deepEqual(
    [0.1 + 0.2, 2 / 3, 1234567.89, 1e-9 / 3, new Date(0), 5n].map((value) => format.auto()(value)),
    [0.3, 0.666667, 1234568, 3.33333e-10, "1970-01-01", 5n],
  );
  const day = format.date({ dateStyle: "medium" });
  const dates = [
    new Date(0),
    Temporal.PlainDate.from("1970-01-01"),
    Temporal.ZonedDateTime.from("1970-01-01T01:00[Asia/Tokyo]"),
  ];
  deepEqual(new Set(dates.map((date) => day(date))), new Set(["Jan 1, 1970"]));
  const heat = table([0, 5, 10, 99], {
    maxRows: 3,
    highlighters: [m.highlight.scale(["#000", "#fff"])],
  });
  deepEqual(
    heat.toHtml().match(/color: #\w+; background-color: #\w+/g).map((style) =>
      style.match(/#\w+/g)
    ),
    [
      ["#ffffff", "#000000"],
      ["#000000", "#808080"],
      ["#000000", "#ffffff"],
    ],
  );
  equal(render(m.sparkline([0, 1, null, 7])), "▁▂ █");
  equal(render(m.sparkline([0, 0, 3, 5, 7, 7]), { width: 3 }), "▁▅█");
});

Deno.test("subtotals cover their whole group, also in a stream and past a crop", async () => {
  const whole = [
    "shop|paid",
    "N",
    "a|0.1",
    "b|0.2",
    "Sum|0.3",
    "S",
    "c|1.1",
    "d|2.2",
    "Sum|3.3",
    "All|3.6",
  ];
  deepEqual(cells(table(sales, totals)), whole);
  deepEqual(cells(table(sales, { ...totals, maxRows: 1 })), [
    "shop|paid",
    "N",
    "a|0.1",
    "⋮|⋮",
    "Sum|0.3",
    "All|3.6",
  ]);
  for (const layout of ["horizontal", "vertical"]) {
    const lines = await Array.fromAsync(m.streamTable(sales, { ...totals, layout, sample: 1 }));
    equal(lines.join("\n"), render(table(sales, { ...totals, layout })));
  }
  const summary = ["count", "mean", "median"].map((aggregate) => ({ label: aggregate, aggregate }));
  const footnotes = [{ summary: 1, column: "n", text: "of three" }];
  deepEqual(cells(table([1, 2, 2].map((n) => ({ n, s: "x" })), { summary, footnotes })).slice(-3), [
    "count|3|3",
    "mean|1.66667¹|",
    "median|2|",
  ]);
  throws(() => table(sales, { summary: totals.summary }), /needs "rowGroups"/);
  throws(() => table(sales, { summary: [{ label: "x", aggregate: "total" }] }), /"sum"/);
});

Deno.test("a tall row shows what fits, words of a title stay whole, and an empty table keeps its text", async () => {
  assertPicture(
    table([{ n: "a\nb\nc\nd" }], { title: "Quarterly sums" }),
    `
    Quarterly
    sums
    ┌───┐
    │ n │
    ├───┤
    │ a │
    │ … │
    └───┘
  `,
    { height: 8 },
  );
  const options = { title: "No orders", sourceNote: "From the ledger" }, empty = table([], options);
  const streamed = (await Array.fromAsync(m.streamTable([], options))).join("\n");
  for (
    const text of [render(empty), streamed, empty.toHtml(), empty.toMarkdown(), empty.toLatex()]
  ) {
    match(text, /No orders[^]*From the ledger/);
  }
  match((await Array.fromAsync(m.streamTable([{}, { late: 1 }], { sample: 1 }))).join(), /late/);
});

Deno.test("getters and Maps are columns", () => {
  class Point {
    get x() {
      return 4;
    }
  }
  const own = Object.assign(new Point(), { y: 1 });
  for (const rows of [[new Point()], [new Map([["x", 4]])]]) {
    deepEqual(cells(table(rows)), ["x", "4"]);
    deepEqual(m.DataTable.from(rows).toRows(), [{ x: 4 }]);
    match(formatCsv(rows), /^x\s+4\s*$/);
  }
  deepEqual([cells(table([own])), cells(table([own], { columns: ["x"] }))], [["y", "1"], [
    "x",
    "4",
  ]]);
});

Deno.test("a merged header takes its footnote and its line, and Markdown its options", () => {
  const merged = table([[1, 2], [3, 4]], {
    header: [[m.span("Both", { columns: 2 })], ["aaa", "bbb"]],
    footnotes: [{ column: 0, text: "Note" }],
    subtitle: "Sub",
    mergedHeaderLine: true,
    maxRows: 1,
    omittedAlign: "center",
    border: { vertical: "┃", innerVertical: "│" },
  });
  assertPicture(
    merged,
    `
    Sub
    ┌───────────┐
    ┃   Both¹   ┃
    ├─────┬─────┤
    ┃ aaa │ bbb ┃
    ├─────┼─────┤
    ┃   1 │   2 ┃
    ┃  ⋮  │  ⋮  ┃
    └─────┴─────┘
    ¹ Note
    1 row omitted
  `,
  );
  const text = merged.toMarkdown({ subtitleLevel: false, linkFootnotes: true });
  match(text, /^Sub\n\n\| Both\[\^1\]<br>aaa \| bbb \|[^]*\n\[\^1\]: Note\n/);
});

Deno.test("a tree spells a value as a table does, and shows an error's cause", () => {
  assertPicture(
    m.tree({ price: new Decimal("1.10"), failure: new Error("a", { cause: 403 }) }),
    `
    Object
    ├─ price ⇒ 1.1
    └─ failure ⇒ Error: a
       └─ cause ⇒ 403
  `,
  );
});

Deno.test("a DataTable takes, sorts naturally, filters by a join, warns of one, and prints its groups", () => {
  const files = m.DataTable.fromColumns({ name: ["f10", "F2", "f1"], id: [1, 2, 3] });
  deepEqual(files.take([2, 0]).column(0), ["f1", "f10"]);
  throws(() => files.take([3]), RangeError);
  deepEqual(files.sortBy({ key: "name", natural: true }).column("id"), [3, 2, 1]);
  const other = m.DataTable.fromColumns({ id: [2, 2] }), warnings = [];
  deepEqual(["semi", "anti"].map((how) => files.join(other, { on: "id", how }).column(1)), [[2], [
    1,
    3,
  ]]);
  files.join(other.with({ id: "2" }), { on: "id", onWarning: (text) => warnings.push(text) });
  deepEqual(warnings, ['"id" is number on the left and string on the right, so no row matches']);
  const groups = m.DataTable.fromRows(sales).groupBy("area");
  deepEqual(cells(String(groups)), ["area|rows", "N|2", "S|2"]);
  equal(m.DataTable.from(groups).rowCount, 2);
  ok(!/0000/.test(String(groups.aggregate({ sum: m.agg.sum("paid") }))));
});

Deno.test("whatever the options, lines are even, junctions meet, and hostile text stays text", async () => {
  const text = fc.constantFrom("a", "two words", "寿司 🍣", "<i>&|*_\\x{%}", "\x1b[2Jb\nc", "");
  const { row } = fc.letrec((tie) => ({
    row: fc.record({
      name: text,
      n: fc.option(fc.double()),
      deep: fc.record({ text }),
      kids: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("row"), { maxLength: 2 })),
    }),
  }));
  const choices = fc.record({
    children: fc.constant("kids"),
    layout: fc.constantFrom("vertical", "auto"),
    maxRows: fc.nat(4),
    summary: fc.array(
      fc.record({
        label: text,
        aggregate: fc.constantFrom("sum", "count", "max"),
        perGroup: fc.boolean(),
        inline: fc.boolean(),
      }),
      { maxLength: 2 },
    ),
    rowNumbers: fc.boolean(),
  }, { requiredKeys: [] });
  const nodes = (node) => [node, ...(node.childNodes ?? []).flatMap(nodes)];
  await forAll([
    fc.array(row, { minLength: 1, maxLength: 3 }),
    choices,
    fc.nat(70),
    fc.nat(30),
    fc.integer({ min: -1, max: 1 }),
  ], (rows, chosen, width, height, priority) => {
    const drawn = table(rows, {
      ...chosen,
      columns: ["name", { key: "n", bar: true, priority }, "deep.text", {
        header: "<b>",
        value: ({ n }) => m.sparkline([n, 1]),
      }],
      highlighters: [m.highlight.scale(["red", "blue"])],
      rowGroups: ({ name }) => name,
      showOmitted: false,
      border: "heavy",
    });
    for (const space of [{ width }, { width, height }]) {
      const block = drawn.render(space);
      ok(block.width <= width && block.lines.length <= (space.height ?? Infinity));
      for (const line of block.lines) equal(m.stringWidth(line), block.width);
    }
    const lines = render(drawn, { width: width + 30 }).replace(/寿|司|🍣/gu, "xx").split("\n");
    ok(!lines.join().includes("\x1b"));
    lines.forEach((line, y) =>
      [...line].forEach((glyph, x) =>
        equal("┃┏┳┓┣╋┫".includes(glyph), "┃┗┻┛┣╋┫".includes(lines[y + 1]?.[x] ?? "?"))
      )
    );
    for (
      const html of [drawn.toHtml(), new MarkdownIt({ html: true }).render(drawn.toMarkdown())]
    ) {
      deepEqual(nodes(parseFragment(html)).filter(({ tagName }) => /^[ib]$/.test(tagName)), []);
    }
    ok(!/\\x|(?<!\\)%/.test(drawn.toLatex()));
  }, 80);
});

Deno.test("totals lose no digit and gain none, and a stream leaves room for its sum", async () => {
  for (
    const [aggregate, values, expected] of [
      ["mean", [0.1, 0.2, -0.3], "0"],
      ["sum", [3 * 0.1, -0.3], "0"],
      ["mean", [1700000000000.25, 1700000000000.5], "1700000000000.375"],
      ["median", [0.1, 0.2], "0.15"],
      ["sum", [12345678901234.56, 0.01], "12345678901234.57"],
      ["sum", [1e-120, 1e-120], "2e-120"],
    ]
  ) equal(cells(table(values, { summary: [{ label: "", aggregate }] })).at(-1), `|${expected}`);
  const rows = new Array(300).fill({ v: 900 }).values(),
    summary = [{ label: "", aggregate: "sum" }];
  match((await Array.fromAsync(m.streamTable(rows, { summary }))).at(-2), /270000/);
});

Deno.test("decimals have totals and bars, and their sum loses no digit", () => {
  const total = (aggregate, ...values) =>
    render(
      table(values.map((n) => ({ n })), {
        header: false,
        border: "none",
        summary: [{ label: "", aggregate }],
      }),
    )
      .split("\n").at(-1).trim();
  equal(total("sum", "99999999999999.99", 1.5, null, -20), "99999999999981.49");
  equal(total("max", "99999999999999.99", 1.5), "99999999999999.99");
  equal(total("sum", new Decimal("0.1"), new Decimal("-0.3")), "-0.2");
  equal(total("sum", new Decimal("1.5"), 10n ** 25n + 1n), `1${"0".repeat(24)}2.5`);
  ok(!total("sum", "1712345678.123456", "1712345679.000200").startsWith("34"));
  equal(total("mean", new Decimal(1), new Decimal(2)), "1.5");
  match(render(table([{ n: new Decimal(2) }], { columns: [{ key: "n", bar: true }] })), /2 █{10}/);
});

Deno.test("a month, and a day that is asked for its time, are formatted with what they have", () => {
  equal(
    format.date({ year: "numeric", month: "long" })(new Temporal.PlainYearMonth(2020, 1)),
    "January 2020",
  );
  const full = format.date({ dateStyle: "medium", timeStyle: "short" });
  equal(full(new Temporal.PlainDate(2020, 1, 2)), "Jan 2, 2020");
});
