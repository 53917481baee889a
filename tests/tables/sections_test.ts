import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import {
  format,
  highlight,
  raw,
  render,
  span,
  streamTable,
  stringWidth,
  table,
  tablePreset,
} from "@mullion/term";
import { show } from "../support/emulator.ts";
import { assertPicture } from "../support/picture.ts";
import { forAll } from "../support/random.ts";

const stock = [
  { item: "bolt", count: 120, price: 0.25 },
  { item: "nut", count: 80, price: 0.1 },
  { item: "drill", count: 2, price: 99 },
  { item: "saw", count: 5, price: 12.5 },
];
const total = (values) => typeof values[0] === "number" ? values.reduce((a, b) => a + b) : null;

Deno.test("every section, with a filter and a crop that keep the source's indices", () => {
  assertPicture(
    table(stock, {
      title: "Stock",
      subtitle: "by item",
      titleAlign: "center",
      header: [["Item", span("Amounts", { columns: 2 })], ["", "pieces", "each"]],
      columns: ["item", "count", { key: "price", align: "decimal" }],
      rowNumbers: true,
      rowLabels: ["a", "b", "c", "d"],
      rowGroups: { 0: "Parts", 2: "Tools" },
      filterRows: ({ item }) => item !== "nut",
      maxRows: 2,
      summary: [{ label: "Sum", value: total }],
      footnotes: [{ column: "price", text: "Net" }, { row: 2, column: 0, text: "Cordless" }],
      sourceNote: "From the shelf",
    }),
    `
                     Stock
                    by item
    ┌─────┬─────┬────────┬─────────────────┐
    │ Row │     │ Item   │     Amounts     │
    │     │     │        │ pieces │  each¹ │
    ├─────┴─────┴────────┴────────┴────────┤
    │ Parts                                │
    ├─────┬─────┬────────┬────────┬────────┤
    │   1 │ a   │ bolt   │    120 │   0.25 │
    ├─────┴─────┴────────┴────────┴────────┤
    │ Tools                                │
    ├─────┬─────┬────────┬────────┬────────┤
    │   3 │ c   │ drill² │      2 │  99    │
    │   ⋮ │ ⋮   │ ⋮      │      ⋮ │      ⋮ │
    ├─────┼─────┼────────┼────────┼────────┤
    │     │ Sum │        │    127 │ 111.75 │
    └─────┴─────┴────────┴────────┴────────┘
    ¹ Net
    ² Cordless
    From the shelf
    1 row omitted
  `,
  );
});

Deno.test("spans cross lines, and one past the last row is clamped", () => {
  assertPicture(
    table([[span("a", { rows: 9 }), span("b", { columns: 2 })], ["c", "d"]], {
      header: false,
      horizontalLines: "all",
    }),
    `
    ┌───┬───────┐
    │ a │ b     │
    │   ├───┬───┤
    │   │ c │ d │
    └───┴───┴───┘
  `,
  );
});

Deno.test("cells line up on an anchor", () => {
  assertPicture(
    table(["a=1", "long=22", "none"], {
      header: false,
      border: "none",
      column: { anchor: /=/, anchorFallback: "right" },
    }),
    `
        a=1
     long=22
     none
  `,
  );
});

// The arms of each glyph: up, down, left, right.
const ARMS = {
  "─": "lr",
  "│": "ud",
  "┌": "dr",
  "┐": "dl",
  "└": "ur",
  "┘": "ul",
  "├": "udr",
  "┤": "udl",
  "┬": "dlr",
  "┴": "ulr",
  "┼": "udlr",
};
const reach = fc.integer({ min: 1, max: 3 });
const word = fc.stringMatching(/^[a-z \n]{0,14}$/);
const cell = fc.oneof(
  word,
  word,
  fc.tuple(word, reach, reach).map(([text, columns, rows]) => span(text, { columns, rows })),
);
const matrix = (maxLength) =>
  fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength });

Deno.test("with random spans, groups and widths, each line is as wide and each junction meets", async () => {
  const options = fc.record({
    header: matrix(2),
    rowGroups: fc.dictionary(fc.constantFrom("0", "1", "3"), word),
    rowNumbers: fc.boolean(),
    maxRows: fc.nat(5),
    maxColumns: fc.integer({ min: 1, max: 4 }),
    cropRows: fc.constantFrom("bottom", "middle"),
    summary: fc.constant([{ label: "n", value: (values) => values.length }]),
  }, { requiredKeys: [] });
  await forAll([matrix(6), options, fc.integer({ min: 24, max: 70 })], (rows, given, width) => {
    const text = render(table(rows, { ...given, horizontalLines: "all", showOmitted: false }), {
      width,
    });
    const lines = text.split("\n");
    ok(
      lines.every((line) =>
        stringWidth(line) === stringWidth(lines[0]) && stringWidth(line) <= width
      ),
      text,
    );
    const has = (x, y, arm) => ARMS[lines[y]?.[x]]?.includes(arm) ?? false;
    lines.forEach((line, y) =>
      [...line].forEach((_, x) => {
        equal(has(x, y, "r"), has(x + 1, y, "l"), text);
        equal(has(x, y, "d"), has(x, y + 1, "u"), text);
      })
    );
  }, 400);
});

Deno.test("formatters chain after a column's format, and callbacks see the source's value", () => {
  const seen = [];
  const text = render(table(stock, {
    columns: [{ key: "price", format: (price) => price * 2 }, "count"],
    filterRows: (_, row) => row === 3,
    formatters: [
      format.printf("%.1f", "price"),
      (value, cell) => (seen.push({ ...cell }), `<${value}>`),
    ],
  }));
  match(text, /<25.0> │ +<5>/);
  deepEqual(seen[0], { value: 12.5, row: 3, column: 2, key: "price", record: stock[3] });
});

Deno.test("round, scientific and number leave what is no number alone", () => {
  deepEqual([1.005, -2.5, 1e300, NaN, "1.234", null].map((v) => format.round(2)(v)), [
    1.01,
    -2.5,
    1e300,
    NaN,
    "1.234",
    null,
  ]);
  deepEqual([format.round(-2)(1250), format.round(-1)(-15n), format.round()(-0.2)], [
    1300,
    -20n,
    0,
  ]);
  deepEqual([12345, -0.00099999, 0].map((v) => String(format.scientific(3)(v))), [
    "1.23e+4",
    "-1.00e-3",
    "0.00e+0",
  ]);
  equal(format.number({ locale: "de-DE" })(1234.5), "1.234,5");
  throws(() => format.printf("%s"), /one conversion.*"%s"/);
  throws(() => format.printf("%d %"), /one conversion/);
});

Deno.test("the first highlighter that matches colours a cell", () => {
  const matches = (highlighter) => {
    const found = [];
    render(
      table([[1, 2n, "3"], [new Date(2), null, NaN]], {
        highlighters: [
          (cell) => void (highlighter(cell) && found.push(`${cell.row}${cell.column}`)),
        ],
      }),
    );
    return found.sort().join(" ");
  };
  const { above, atLeast, below, atMost, equalTo, rows, columns, cells } = highlight;
  deepEqual(
    [
      above(1),
      atLeast(1),
      below(2),
      atMost(new Date(2)),
      equalTo(2),
      equalTo(NaN),
      rows(1),
      columns([0]),
      cells([0, 2]),
      cells([[0, 0], [1, 1]]),
    ].map(matches),
    ["01", "00 01", "00", "10", "01", "12", "10 11 12", "00 10", "02", "00 11"],
  );
  const two = table([5], {
    highlighters: [above(9, { fg: "blue" }), above(1, { fg: "red" }), above(0)],
  });
  equal(show(two.render({ width: 80 }).lines[3]).cell(7).fg, 1);
});

Deno.test("a preset gives defaults, and a call's own options win", () => {
  const plain = tablePreset({ border: "ascii", title: "Preset", column: { align: "center" } });
  equal(
    `${plain([[1]], { title: "Own", column: { width: 3 }, header: false, border: undefined })}`,
    "Own\n+-----+\n|  1  |\n+-----+",
  );
});

Deno.test("raw content stands in every text slot", () => {
  const mu = raw({ text: "mu", html: "&mu;", markdown: "$\\mu$", latex: "$\\mu$" });
  const all = table([[mu, null]], {
    title: mu,
    subtitle: mu,
    header: [mu, ""],
    rowLabels: [mu],
    rowGroups: { 0: mu },
    missing: mu,
    summary: [{ label: mu, value: () => null }],
    footnotes: [{ column: 0, text: mu }],
    sourceNote: mu,
  });
  const count = (text, piece) => text.split(piece).length - 1;
  deepEqual([
    count(`${all}`, "mu"),
    count(all.toHtml(), "&mu;"),
    count(all.toMarkdown(), "$\\mu$"),
    count(all.toLatex(), "$\\mu$"),
  ], [10, 10, 10, 10]);
});

Deno.test("groups from a function, and a summary of some columns, in a table and a stream", async () => {
  const options = {
    columns: ["item", "count"],
    rowGroups: ({ price }) => price < 1 ? "Cheap" : "Dear",
    summary: [{ label: "Sum", columns: ["count"], value: (all, _, key) => `${total(all)} ${key}` }],
  };
  assertPicture(
    table(stock, options),
    `
    ┌─────┬───────┬───────────┐
    │     │ item  │     count │
    ├─────┴───────┴───────────┤
    │ Cheap                   │
    ├─────┬───────┬───────────┤
    │     │ bolt  │       120 │
    │     │ nut   │        80 │
    ├─────┴───────┴───────────┤
    │ Dear                    │
    ├─────┬───────┬───────────┤
    │     │ drill │         2 │
    │     │ saw   │         5 │
    ├─────┼───────┼───────────┤
    │ Sum │       │ 207 count │
    └─────┴───────┴───────────┘
  `,
  );
  const lines = await Array.fromAsync(streamTable(stock, { ...options, sample: 1 }));
  deepEqual(lines.join("\n").match(/Cheap|Dear/g), ["Cheap", "Dear"]);
});

Deno.test("a threshold may be kept to some columns", () => {
  const marked = (columns) =>
    table(stock, { highlighters: [highlight.above(90, { bold: true }, columns)] })
      .toMarkdown().match(/(?<=\*\*)\d+(?=\*\*)/g);
  deepEqual([marked(), marked("price")], [["120", "99"], ["99"]]);
});

Deno.test("a misspelt column is an error, unless a preset names it or there are no rows", () => {
  const misspelt = {
    formatters: [format.printf("%d", "cuont")],
    highlighters: [highlight.cells([0, "cuont"])],
    summary: [{ label: "Sum", columns: ["cuont"], value: total }],
  };
  for (const [option, value] of Object.entries(misspelt)) {
    throws(() => table(stock, { [option]: value }), new RegExp(`"cuont" in "${option}"`));
  }
  match(String(tablePreset(misspelt)(stock)), /bolt/);
  equal(String(table([], misspelt)), String(table([])));
  match(String(table([{ a: 1 }, { cuont: 7.5 }], { formatters: misspelt.formatters })), / 7 /);
});
