// The edges of options: each case is small, and its whole output is given.
import {
  deepStrictEqual as deepEqual,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { render } from "@mullion/term/core";
import {
  format,
  highlight,
  raw,
  span,
  sparkline,
  streamTable,
  table,
  tablePreset,
} from "@mullion/term/tables";
import { updateFile } from "@mullion/term/tables/file";
import { scratchFolder } from "../support/process.ts";

const TIGHT = {
  border: "ascii",
  horizontalLines: "none",
  verticalLines: "all",
  padding: 0,
  header: false,
};

/** Each case is data, options, the lines with "/" between them, and the room. */
function assertTables(cases) {
  for (const [data, options, expected, room] of cases) {
    equal(render(table(data, { ...TIGHT, ...options }), room).replaceAll("\n", "/"), expected);
  }
}

Deno.test("every argument is checked", async () => {
  const one = table([1]), preset = tablePreset({}), wrong = { wrong: 1 };
  for (
    const [name, call] of [
      ...[one.toHtml, one.toLatex, one.toMarkdown].map((
        method,
      ) => ["wrong", () => method.call(one, wrong)]),
      ...[span, sparkline, streamTable, preset].map((make) => ["wrong", () => make([], wrong)]),
      ...[raw, tablePreset].map((make) => ["wrong", () => make(wrong)]),
      ["values", () => sparkline(1)],
      ["rows", () => streamTable(1)],
      ["digits", () => format.round(0.5)],
      ["digits", () => format.scientific(0)],
      ["template", () => format.printf(1)],
      ["template", () => format.printf("%")],
      ["template", () => format.printf("%d%d")],
      ["options", () => format.number(1)],
      ["options", () => format.date(1)],
      ["columns", () => format.auto(true)],
      ["threshold", () => highlight.above("1")],
      ["style", () => highlight.above(1, "red")],
      ["rows", () => highlight.rows(-1)],
      ["cells", () => highlight.cells(1)],
      ["colors", () => highlight.scale(["red"])],
      ["rowCount", () => render(table({ rowCount: -1, columnNames: [], cell() {} }))],
      ["children", () => render(table([{ a: 1 }], { children: "a" }))],
      ["cellAlign result", () => render(table([1], { cellAlign: () => "top" }))],
      ["highlighter result", () => render(table([1], { highlighters: [() => "red"] }))],
      ["column.priority", () => table([], { column: { priority: NaN } })],
      ["rowGroups key", () => table([], { rowGroups: { a: "x" } })],
      ["rowGroups.0", () => table([], { rowGroups: { 0: 1 } })],
      ["summary[0].label", () => table([], { summary: [{ aggregate: "sum" }] })],
      ["summary[0]", () => table([], { summary: [{ label: "", aggregate: "sum", value() {} }] })],
      ...[table, streamTable].map((
        make,
      ) => [
        "summary",
        () => make([], { summary: [{ label: "", aggregate: "sum", perGroup: true }] }),
      ]),
    ]
  ) throws(call, ({ message }) => /^(Invalid|Unknown option) "(.*?)"/.exec(message)[2] === name);
  for (const data of [Promise.resolve([]), (async function* () {})()]) {
    throws(() => table(data), /await it first/);
  }
  for (const [data, key] of [[[[1]], 1], [[[1]], "a"], [[1], 1]]) {
    throws(() => render(table(data, { columns: [key] })), /Unknown column/);
  }
  using folder = scratchFolder();
  const path = folder.write("doc", Uint8Array.of(0xff, 0xfe));
  await rejects(streamTable([]).print(wrong), /"wrong"/);
  for (
    const [given, message] of [
      [[1, "t", ""], /"path"/],
      [[path, 1, ""], /"mark"/],
      [[path, "t", one], /"text"/],
      [[path, "t", "", wrong], /"wrong"/],
      [[path, "t", ""], /UTF-16/],
      [[folder.path, "t", ""], /not a regular file/],
    ]
  ) await rejects(updateFile(...given), message);
});

Deno.test("numbers and times are formatted, and what does not suit is left alone", () => {
  const zoned = Temporal.ZonedDateTime.from("2020-03-04T05:00[Asia/Tokyo]"),
    hour = { hour: "2-digit", hourCycle: "h23" };
  const invalid = new Date(NaN), time = zoned.toPlainTime();
  for (
    const [formatter, value, expected] of [
      [format.date(hour), zoned, "05"],
      [format.date({ ...hour, timeZone: "UTC" }), zoned, "20"],
      [format.date(hour), zoned.toInstant(), "20"],
      [format.date({ month: "long" }), zoned.toPlainDate(), "March"],
      [format.date({ dateStyle: "short" }), time, time],
      [format.date(), invalid, invalid],
      [format.date(), 5, 5],
      [format.round(-1), -15n, -20n],
      [format.round(1), 15n, 15n],
      [format.round(1), -0.01, 0],
      [format.round(1), Infinity, Infinity],
      [format.scientific(), NaN, NaN],
      [format.auto(), 123456.7, 123457],
      [format.auto(), 1.2345678, 1.23457],
    ]
  ) equal(formatter(value), expected);
  deepEqual([0, 1, -0.05, 10n].map((value) => `${format.scientific(1)(value)}`), [
    "0e+0",
    "1e+0",
    "-5e-2",
    "1e+1",
  ]);
});

Deno.test("each highlighter picks its values, and no value of another kind", () => {
  const values = [1, 2, 2n, 3, "2", NaN, new Date(2), null];
  for (
    const [highlighter, ...rows] of [
      [highlight.above(2), 3],
      [highlight.atLeast(2), 1, 2, 3],
      [highlight.below(2), 0],
      [highlight.atMost(2n), 0, 1, 2],
      [highlight.equalTo(2), 1, 2],
      [highlight.equalTo("2"), 4],
      [highlight.equalTo(NaN), 5],
      [highlight.equalTo(new Date(2)), 6],
      [highlight.rows([1, 7]), 1, 7],
      [highlight.cells([[1, "a"], [2, "b"]]), 1],
      [highlight.cells([2, 0]), 2],
    ]
  ) {
    deepEqual(
      values.flatMap((value, row) => highlighter({ value, row, column: 0, key: "a" }) ? row : []),
      rows,
    );
  }
});

Deno.test("bars and sparklines keep to their scale and their room", () => {
  const bar = (options) => ({ column: { bar: { width: 2, ...options } } });
  assertTables([
    [[-4, -1], bar(), "|-4 ██|/|-1  ▐|"],
    [[0, 0], bar(), "|0   |/|0   |"],
    [[1, 3, 9], bar({ min: 2, max: 4 }), "|1   |/|3 █ |/|9 ██|"],
    [["a"], bar(), "|a|"],
    [[[span(1, { columns: 2 })], [2, 2]], bar(), "|        1|/|2 ██|2 ██|"],
  ]);
  const line = sparkline([0, 2, null, null, 7, 9, 3, 5, 1, 1]);
  deepEqual([line.measure(), sparkline([1, 2]).measure()], [{ min: 8, max: 10 }, {
    min: 2,
    max: 2,
  }]);
  deepEqual([1, 0].map((height) => line.render({ width: 5, height }).lines), [["▁ █▄▁"], []]);
});

Deno.test("data is read as its shape and the options say", () => {
  const header = { header: true }, map = (...entries) => new Map(entries);
  assertTables([
    [{ a: [1], b: 2 }, { as: "columns", ...header }, "|a|b|/|1|2|"],
    [{ a: [1, 2] }, { as: "matrix" }, "|1|2|"],
    [{ a: 1 }, { as: "list" }, "|1|"],
    [{ a: 1 }, { as: "rows", ...header }, "|a|/|1|"],
    [{ b: 1, a: 2 }, { sortKeys: true }, "|a|2|/|b|1|"],
    [map(["a", [1, 2]]), { as: "columns", ...header }, "|a|/|1|/|2|"],
    [[[1, 2]].values(), { as: "columns" }, "|1|/|2|"],
    [[null, undefined, { a: 1 }], {}, "| |/| |/|1|"],
    [[{ a: 1 }, 2, null], header, "|a|Values|/|1|      |/| |     2|/| |      |"],
    [[{ Values: 1 }], header, "|Values|/|     1|", { theme: { words: { valuesHeader: "W" } } }],
    [[{ toString: 1 }, {}], {}, "|1|/| |"],
    [[[1, 2], 3], {}, "|1|2|/|3| |"],
    [[[1], [2, 3]], { columns: [1], maxRows: 1, showOmitted: false }, "| |/|⋮|"],
    [[{ a: 1, kids: map([0, { a: 2, kids: false }]) }], { children: "kids" }, "|1   |/|└─ 2|"],
    [
      [1, "a", null],
      { showTypes: true, header: ["h"] },
      "|h              |/|number | string|/|1              |/|a              |/|               |",
    ],
    [[[1]], { header: [["a", "b"], []] }, "|a|b|/| | |/|1| |"],
    [[[1]], { rowLabels: { labels: ["l"], header: "H" }, header: ["a"] }, "|H|a|/|l|1|"],
  ]);
});

Deno.test("totals are exact, and stand where they are asked for", () => {
  const totalOf = (values, aggregate, columns) =>
    render(table(values, { ...TIGHT, summary: [{ label: "", aggregate, columns }] })).split("|").at(
      -2,
    ).trim();
  for (
    const [values, aggregate, expected, columns] of [
      [[2n ** 60n, 1n, null], "sum", `${2n ** 60n + 1n}`],
      [[1n, 0.5], "sum", "1.5"],
      [[1n, 2n], "mean", "1.5"],
      [[1, 0, 0], "mean", "0.333333"],
      [[0.1, 0.2, 9, 0, NaN], "median", "0.15"],
      [[3, null, 1], "median", "2"],
      [[1e-101, 1e-101], "sum", "2e-101"],
      [[null], "median", "", [0]],
      [[null], "mean", "", [0]],
      [[null], "sum", ""],
      [[2, NaN, 1, 3], "min", "1"],
      [[2, NaN, 3, 1], "max", "3"],
      [[true, true], "sum", "2", [0]],
      [["a", null, NaN], "count", "1"],
      [[new Date(1), new Date(0)], "min", "1970-01-01T00:00:00.000Z"],
      [[new Date(1), "a"], "max", "(has text)"],
      [[new Date(1)], "sum", ""],
      [["1", "a"], "sum", "(has text)"],
      [["1", "a", "b"], "sum", ""],
      [["1", "2"], "sum", ""],
      [["0.1000000000000000001", 1n, 0.5, null], "sum", "1.6000000000000000001"],
      [["0.1000000000000000001", Infinity], "sum", "Infinity"],
    ]
  ) equal(totalOf(values, aggregate, columns), expected, `${aggregate} of ${values}`);
  const count = { label: "n", aggregate: "count" };
  assertTables([
    [
      [[1]],
      { summary: [count, count], footnotes: [{ summary: 1, column: 0, text: "f" }] },
      "| | 1|/|n| 1|/|n|1¹|/¹ f",
    ],
    [
      [[1]],
      { footnotes: [{ row: 0, column: 0, text: "f" }, { row: 5, column: 0, text: "g" }] },
      "|1[1]|/[1] f/[2] g",
      { theme: { charset: "ascii" } },
    ],
    [[1], { summary: [count, count], horizontalLines: ["header"] }, "| |1|/+-+-+/|n|1|/|n|1|"],
    [[1, 2], { horizontalLines: [1], verticalLines: ["right"] }, "1|/2|/-+"],
  ]);
});

Deno.test("widths follow the content, the limits and the room", () => {
  const wide = "w".repeat(40);
  assertTables([
    [[["a", "bbb"]], { equalWidths: true, rowNumbers: true }, "|1|a  |bbb|"],
    [[["a", "bbb"]], { columns: [{ width: 2 }, { maxWidth: 2, overflow: "truncate" }] }, "|a |b…|"],
    [
      [["a", "b"]],
      { header: [["h", "i"], ["long", "j"]], cropSubheaders: true },
      "|h|i|/|…|j|/|a|b|",
    ],
    [
      [["a", "b"]],
      { header: [["h", "i"], [span("long", { columns: 2 })]], cropSubheaders: true },
      "|h|i|/|lo…|/|a|b|",
    ],
    [[[span("abcde", { columns: 2 })], ["a", "b"]], {}, "|abcde|/|a |b |"],
    [["a"], { padding: 2 }, "| a |", { width: 6 }],
    [[["a b", 1]], { width: "fill", columns: [{ maxWidth: 4 }, {}] }, "|a b |  1|", { width: 10 }],
    [[["ab cd", "ef gh"]], { overflow: "crop" }, "|ab cd|⋯|/1 column/omitted", { width: 12 }],
  ]);
  // Runs of spaces are remembered by their lengths, and no two may be taken for each other.
  const rows = [
    [wide, wide],
    ...[7, 8, 9, 38, 39, 40].flatMap((a) =>
      [7, 8, 9, 39, 40].map((b) => [a, b].map((n) => wide.slice(0, n)))
    ),
  ];
  equal(
    render(table(rows, { ...TIGHT, columns: [{}, { align: "right" }] })),
    rows.map(([a, b]) => `|${a.padEnd(40)}|${b.padStart(40)}|`).join("\n"),
  );
  for (
    const [data, options, min, max] of [
      [["ab cde"], {}, 5, 8],
      [["x".repeat(12)], {}, 14, 14],
      [["x".repeat(13)], {}, 8, 15],
      [[1234567890123456], {}, 18, 18],
      [[1.25, 100], { column: { align: "decimal" } }, 8, 8],
      [["ab cde"], { overflow: "truncate" }, 8, 8],
      [["ab cde"], { column: { width: 4 } }, 6, 6],
      [[[span("ab cde", { columns: 2 })], [null, null]], {}, 7, 8],
      [["a"], { title: "a longer title" }, 3, 6],
      [["a", "b"], { maxRows: 1 }, 3, 13],
      [[], { title: "a title" }, 0, 7],
      [[{ a: 1, b: 2, c: 3 }], { layout: "auto" }, 5, 7],
    ]
  ) deepEqual(table(data, { ...TIGHT, ...options }).measure(), { min, max });
});

Deno.test("a height is filled with as many rows as fit", () => {
  const rows = [1, 2, 3, 4, 5], quiet = { showOmitted: false };
  assertTables([
    [rows, {}, "|1|/|2|/|3|/|4|/|5|", { height: 5 }],
    [rows, {}, "|1|/|2|/|⋮|/3 rows omitted", { height: 4 }],
    [rows, { ...quiet, horizontalLines: ["header"] }, "|1|/|2|/|3|/|⋮|", { height: 4 }],
    [rows, { ...quiet, showTypes: true, maxRows: 2 }, "|1|/|2|/|⋮|", { height: 3 }],
    [["a", "b\nb", "c\nc", "d"], { ...quiet, cropRows: "middle" }, "|a|/|b|/|b|/|⋮|/|d|", {
      height: 5,
    }],
    [["aa\nb\nc"], {}, "|aa|/|b…|", { height: 2 }],
    [
      [{ a: 1, b: 2 }, { a: 3, b: 4 }, { a: 5, b: 6 }],
      { ...quiet, layout: "vertical" },
      "|a|1|/|b|2|/+-+-+/|⋮| |",
      { height: 4 },
    ],
    [[], { title: "t", sourceNote: "n" }, "t/n", { height: 3 }],
  ]);
});

Deno.test("what is interactive in a cell is found where it is drawn", () => {
  const widget = {
    handle() {},
    measure: () => ({ min: 1, max: 1 }),
    render: () => ({ width: 1, lines: ["@"] }),
  };
  const { lines, regions } = table([["a", "b"], ["c", widget]], { title: "t" }).render({
    width: 40,
  });
  deepEqual(regions.map(({ x, y }) => lines[y][x]), ["@"]);
});

Deno.test("a stream leaves room for the numbers, sums and labels that are to come", async () => {
  const sum = { label: "T", aggregate: "sum" }, ten = Array(10).fill(1);
  const firstLine = async (rows, options) =>
    (await Array.fromAsync(streamTable(rows, { ...TIGHT, sample: 1, ...options })))[0];
  for (
    const [rows, options, line] of [
      [ten, { rowNumbers: true }, "| 1|1|"],
      [ten, { rowNumbers: { start: 0 } }, "|0|1|"],
      [ten.values(), { rowNumbers: true }, "|     1|1|"],
      [ten.values(), { rowNumbers: true, sample: 20 }, "| 1|1|"],
      [ten, { rowNumbers: true, filterRows: () => true }, "|     1|1|"],
      [ten, { summary: [sum] }, "| | 1|"],
      [ten.values(), { summary: [sum] }, "| |    1|"],
      [ten.values(), { summary: [sum], column: { maxWidth: 3 } }, "| |  1|"],
      [ten.values(), { summary: [sum], column: { minWidth: 6 } }, "| |     1|"],
      [ten.values(), { summary: [{ label: "T", aggregate: "max" }] }, "| |1|"],
      [[null, 1], {}, "| |"],
    ]
  ) equal(await firstLine(rows, options), line);
});

Deno.test("a table on its side names each value, and leaves out what has none", () => {
  const layout = "vertical", sum = { label: "T", aggregate: "sum" };
  assertTables([
    [[[1, 2]], { layout, header: [[span("h", { columns: 2 })], ["a", "b"]] }, "|h a|1|/|h b|2|"],
    [[[span("x", { columns: 2 })]], { layout, header: ["a", "b"] }, "|a|x|"],
    [[{ a: 1, b: null }], { layout, summary: [sum] }, "|a|1|/|b| |/+-+-+/| |T|/|a|1|"],
    [[{ a: 1 }], { layout, rowGroups: { 0: "G" } }, "|G  |/+-+-+/|a|1|"],
    [[{ a: "long" }], { layout, overflow: "truncate", equalWidths: true }, "|a|lo…|", { width: 7 }],
    [[], { layout, header: ["a", "b"] }, "|a|b|"],
    [[{ a: 1, b: 2 }], { layout, maxColumns: 1, showOmitted: false }, "|a|1|"],
  ]);
});

Deno.test("spans that began out of sight, or meet a group, keep their places", () => {
  const tall = span("t", { rows: 3 });
  assertTables([
    [[[tall, 1], [2], [3]], { filterRows: (_, row) => row === 2 }, "|t|3|"],
    [[[tall, 1], [2], [3], ["u", 4]], { rowGroups: { 2: "G" } }, "|t|1|/| |2|/|G  |/|t|3|/|u|4|"],
    [[[1, tall], [span("w", { columns: 2 })]], {}, "|1|t|/|w  |"],
    [
      [[span(5, { rows: 2 })], []],
      { summary: [{ label: "T", aggregate: "sum" }] },
      "| |5|/| | |/|T|5|",
    ],
    [[[span("a\nb\nc", { rows: 2 }), 1], [2]], { horizontalLines: [0] }, "|a|1|/|b+-+/|c|2|"],
  ]);
});

Deno.test("priorities spare the column that carries a tree or a label", () => {
  const options = {
    columns: ["a", "b", { key: "c", priority: 1 }],
    maxColumns: 2,
    showOmitted: false,
  };
  const rows = [{ a: 1, b: 2, c: 3 }], first = { ...options, maxColumns: 1 };
  assertTables([
    [rows, options, "|1|3|⋯|"],
    [rows, first, "|3|⋯|"],
    [rows, { ...first, children: "kids" }, "|1|⋯|"],
    [rows, { ...first, summary: [{ label: "T", aggregate: "sum", inline: true }] }, "|1|⋯|/|T|⋯|"],
  ]);
});

Deno.test("a comma or a point before three digits is read by the value, or by the column", () => {
  const column = (texts) => ({ column: { align: "decimal", format: (value) => texts[value] } });
  assertTables([
    [[1.234, 5], column({ 1.234: "1,234", 5: "5" }), "|1,234|/|5    |"],
    [[1234, 5], column({ 1234: "1.234", 5: "5" }), "|1.234|/|    5|"],
    [[1234n, 5], column({ 1234: "1.234", 5: "5" }), "|1.234|/|    5|"],
    [["1,5", "n/a", "22"], { column: { align: "decimal" } }, "|  1,5|/|n/a  |/| 22  |"],
    [["a=b", "ccc"], { column: { anchor: /=/ } }, "|a=b |/| ccc|"],
  ]);
});

Deno.test("a cell's ground covers its padding, and plain text has no escapes", () => {
  const drawn = (style) =>
    render(table(["a"], { ...TIGHT, padding: 1, column: { style } }), { color: true });
  deepEqual([{ bg: "red" }, { inverse: true }, { bold: true }, {}].map(drawn), [
    "|\x1b[41m a \x1b[49m|",
    "|\x1b[7m a \x1b[27m|",
    "| \x1b[1ma\x1b[22m |",
    "| a |",
  ]);
});

Deno.test("a stream keeps a span's rows together, and counts what it leaves out", async () => {
  const lines = async (rows, options) =>
    (await Array.fromAsync(streamTable(rows, { ...TIGHT, sample: 1, ...options }))).join("/");
  const tall = span("a\nb", { rows: 2 }), sum = { label: "T", aggregate: "sum" };
  for (
    const [rows, options, expected] of [
      [[tall, null], {}, "|a|/|b|"],
      [[{ a: tall }, {}], {}, "|a|/|b|"],
      [[1, 2, 3], { maxRows: 1 }, "|1|/|⋮|/2 rows omitted"],
      [[1, 2, 3].values(), { maxRows: 1 }, "|1|/|⋮|/more rows omitted"],
      [[1, 2].values(), { maxRows: 2 }, "|1|/|2|"],
      [[1, 2, 3], { maxRows: 1, summary: [sum] }, "| | 1|/|⋮| ⋮|/|T| 6|/2 rows omitted"],
      [[{}, { a: 1 }], {}, "|1|"],
      [[{ a: 1 }, { b: 2 }], { columns: ["a", "b"] }, "|1| |/| |2|"],
      [[{ a: 1 }, { b: 2 }], { columns: ["a"] }, "|1|/| |"],
      [[{ a: 1 }, { b: 2 }], { filterColumns: (key) => key === "a" }, "|1|/| |"],
      [[1, 2, 3, 4], { horizontalLines: [2] }, "|1|/|2|/|3|/+-+/|4|"],
      [[{ a: 1 }, { a: 2 }], { layout: "vertical" }, "|a|1|/+-+-+/|a|2|"],
      [[2, 1, 4], { column: { bar: { width: 2 } } }, "|2 ██|/|1 █ |/|4 ██|"],
    ]
  ) equal(await lines(rows, options), expected);
});

Deno.test("one row that is too tall says so, and a height reads only the rows that it has room for", () => {
  const record = { a: 1, b: 2, c: 3, d: 4 };
  assertTables([
    [[record], { layout: "vertical" }, "|a|1|/|b|2|/… 2 lines hidden", { height: 3 }],
    [[record], { layout: "auto", horizontalLines: ["top"] }, "+-+-+/|a|1|/… +3", {
      width: 5,
      height: 3,
    }],
    [["a\nb"], { header: ["h"] }, "… 3 lines hidden", { height: 1 }],
  ]);
  for (
    const [options, rows] of [
      [{}, 8],
      [{ maxRows: 3 }, 3],
      [{ header: true, showTypes: true, horizontalLines: ["header"] }, 5],
      [{ showTypes: true, horizontalLines: ["header"] }, 8],
      [{ title: "t", showOmitted: false }, 8],
    ]
  ) {
    let reads = 0;
    const source = { rowCount: 99, columnNames: ["a"], cell: () => ++reads };
    render(table(source, { ...TIGHT, ...options }), { height: 10 });
    equal(reads, rows);
  }
});

Deno.test("columns go, and padding, exactly where the room ends", () => {
  const quiet = { showOmitted: false },
    row = [[11, 22, 33]],
    tree = [{ a: "a", kids: [{ a: "b", kids: [{ a: "cccc" }] }] }];
  assertTables([
    [row, quiet, "|11|22|33|", { width: 10 }],
    [row, quiet, "|11|22|⋯|", { width: 9 }],
    [row, quiet, "|11|⋯|", { width: 8 }],
    [row, { ...quiet, verticalLines: [0] }, "11|2233", { width: 7 }],
    [[11], { padding: 1 }, "| 11 |", { width: 6 }],
    [[11], { padding: 1 }, "|11|", { width: 5 }],
    [[["aa bb", 1]], {}, "|aa|1|/|bb| |", { width: 6 }],
    [tree, { children: "kids", column: { width: 8 } }, "|a       |/|└─ b    |/|…└─ cccc|"],
    [tree, { children: "kids", maxDepth: 1 }, "|a   |/|└─ b|"],
  ]);
});
