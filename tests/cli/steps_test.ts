// The steps between reading and writing, on rows at hand.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { readArguments } from "../../cli/arguments.ts";
import { lineWriter } from "../../cli/csv_line.ts";
import { Distinct, MOST_DISTINCT, Spread } from "../../cli/figures.ts";
import { JsonLines } from "../../cli/json_lines.ts";
import { flattened } from "../../cli/json_shape.ts";
import { problemText } from "../../cli/report.ts";
import { cellText, flowOf, HeldRows, hold, listShape } from "../../cli/rows.ts";
import { filterAndGather } from "../../cli/steps.ts";
import { formatCsv } from "../../data/csv.ts";

/** The names and the rows that come out, as text, and the warnings. */
async function run(args, columnNames, records) {
  const warnings = [], flow = flowOf(new HeldRows(listShape({ columnNames }), records));
  const warn = (message, about) => warnings.push(problemText(message, about));
  const { rows } = await hold(await filterAndGather(flow, readArguments(["f", ...args]), warn));
  return { names: rows.columnNames, rows: rows.records.map((row) => row.map(cellText)), warnings };
}
const onColumn = (args, cells) => run(args, ["a"], cells.map((cell) => [cell]));

Deno.test("--where compares by what cells mean", async () => {
  const numbers = ["9", "10", "10.0", "100", null];
  for (
    const [condition, cells, kept] of [
      ["a=10", numbers, ["10", "10.0"]],
      ["A == '10'", numbers, ["10", "10.0"]],
      ["a!=10", numbers, ["9", "100", ""]],
      ["a<>10", numbers, ["9", "100", ""]],
      ["a<10", numbers, ["9"]],
      ["a<=10", numbers, ["9", "10", "10.0"]],
      ["a>10", numbers, ["100"]],
      ["a>=10", numbers, ["10", "10.0", "100"]],
      ["a~.0", numbers, ["10.0"]],
      ["a=", numbers, [""]],
      ["a=null", numbers, [""]],
      ["a=many", numbers, []],
      ["a>100", ["$99.00", "$1,200.00"], ["$1,200.00"]],
      ["a>1.5", ["1,25", "1,75"], ["1,75"]],
      ["a>1G", ["900M", "2G"], ["2G"]],
      ["a<1h", ["45m", "3h"], ["45m"]],
      ["a>2018-02-28", ["22.02.18", "01.03.18"], ["01.03.18"]],
      ["a=9007199254740993", ["9007199254740992", "9007199254740993"], ["9007199254740993"]],
      ["a>5", ["3", "7", "none yet", "soon", "later"], ["7"]],
      ["a>1.9", ["1.2.3", "1.10.0", "1.8"], ["1.10.0"]],
      ["a>b", ["Ann", "Cy"], ["Cy"]],
      ["a=ann", ["Ann", "ann", "anna"], ["ann"]],
      ["a=x=1", ["x=1", "x"], ["x=1"]],
      ["a>5", [null], []],
      ["a>5", ["soon"], []],
      ["a=007", ["007", "7", "07"], ["007"]],
      ["a>=007", ["6", "7"], ["7"]],
      ["a=5", ["5.0", "x1", "x2", "x3", "5"], ["5"]],
      ["a>5", ["pod-1", "pod-2"], ["pod-1", "pod-2"]],
      ["a=null", ["null", "x", null], ["null", ""]],
      ["a>9:30", ["9:00", "10:00"], ["10:00"]],
      ["a>50%", ["5%", "75%"], ["75%"]],
    ]
  ) deepEqual((await onColumn(["--where", condition], cells)).rows.flat(), kept, condition);
  deepEqual((await onColumn(["--where=a>9", "--where=a<100"], numbers)).rows, [["10"], ["10.0"]]);
  for (const types of ["--types=a=string", "--types=string"]) {
    deepEqual((await onColumn(["--where=a=10", types], numbers)).rows, [["10"]]);
  }
  deepEqual((await run(["--where=n>1=2"], ["n>1"], [["1"], ["2"]])).rows, [["2"]]);
});

Deno.test("what cannot be settled names its cause", async () => {
  await rejects(onColumn(["--where=a>soon"], ["1"]), /"soon", which is no number/);
  await rejects(onColumn(["--where=a>10:00"], ["2024-01-01 09:00"]), /only one of them has a day/);
  await rejects(onColumn(["--where=b>1"], ["1"]), /Unknown column "b" in --where/);
  await rejects(run(["--where=id=1"], ["Id", "ID"], []), /could be "Id" or "ID"/);
  await rejects(onColumn(["--aggregate=sum:a"], ["x"]), /sum needs numbers.*"x"/);
  await rejects(onColumn(["--aggregate=sum:a"], ["2024-01-01"]), /sum needs numbers/);
  for (const flag of ["--where=a", "--where=a=>1", "--aggregate=sum", "--aggregate=mode:a"]) {
    throws(() => readArguments(["f", flag]), /--where must|--aggregate/);
  }
  throws(() => readArguments(["f", "--describe", "--group=a"]), /does not go with/);
  for (
    const [flag, cells, warning] of [
      ["--where=a>2020-01-01", ["03/04/2020"], /day first \(--date-order\)$/],
      ["--aggregate=sum:a", ["1,234"], /between thousands \(--decimal\)$/],
      ["--aggregate=sum:a", ["1", "lots"], /"lots".*left out of its figures$/],
      ["--aggregate=sum:a", ["1.234", "NA"], /^$/],
      [
        "--aggregate=sum:a",
        ["1", "2", "3", "4", "x5", "x6", "7"],
        /^[^,]*"x5",[^,]*\(--decimal\)$/,
      ],
      ["--aggregate=max:a", ["2024-01-01", "2024-01-02", "2024-13-45"], /\(--date-order\)$/],
      ["--describe", ["1,234"], /between thousands/],
      ["--describe", ["1", "2", "lots"], /"lots".*left out/],
      ["--where=a>1", ["1", "2", "lots"], /^$/],
      ["--where=a>50", ["75%"], /did you mean 50%\?$/],
      ["--where=a>1", ["75%"], /^$/],
      ["--where=a>2020-01-01", ["03/04/2020", "13/04/2020"], /^$/],
    ]
  ) match((await onColumn([flag], cells)).warnings.join(), warning);
});

Deno.test("each figure of --aggregate", async () => {
  const cells = ["4", "1", null, "10", "1"];
  for (
    const [kind, values, figure] of [
      ["count", cells, "4"],
      ["sum", cells, "16"],
      ["mean", cells, "4"],
      ["median", cells, "2.5"],
      ["median", ["3", "1", "20"], "3"],
      ["min", cells, "1"],
      ["max", cells, "10"],
      ["distinct", cells, "3"],
      ["mean", [null], ""],
      ["median", [null], ""],
      ["sum", [null], "0"],
      ["sum", ["0.1", "0.2"], "0.3"],
      ["sum", ["0.5", "1e30", "-1e30"], "0.5"],
      ["sum", ["1e30", "0.5", "-1e30"], "0.5"],
      ["sum", ["1e400", "1"], "Infinity"],
      ["sum", ["1234567890123.25"], "1234567890123.25"],
      ["sum", ["1e-200", "1e-200"], "2e-200"],
      ["sum", ["76561198000000020", "-76561198000000019"], "1"],
      ["mean", ["1", "1", "2"], "1.33333333333333"],
      ["mean", ["76561198000000020", "76561198000000022"], "76561198000000021"],
      ["mean", ["76561198000000020", "0", "0"], "25520399333333340"],
      ["mean", ["76561198000000022", "0", "0"], "25520399333333340.667"],
      ["median", ["1", "2", "2", "3"], "2"],
      ["median", ["1", "1", "2", "2"], "1.5"],
      ["median", ["1", "2", "3", "4", "50"], "3"],
      ["min", ["1.0", "1"], "1.0"],
      ["mean", [null, "9:00", "11:00"], "10:00:00"],
      ["max", ["Ann", "bob", null], "bob"],
      ["sum", ["100.1", "-100"], "0.1"],
      ["sum", ["$1,200.50", "(0.25)"], "1200.25"],
      ["sum", ["9007199254740991", "2"], "9007199254740993"],
      ["sum", ["76561198000000020", "1"], "76561198000000021"],
      ["mean", ["-76561198000000020", "-76561198000000021"], "-76561198000000020.5"],
      ["median", ["76561198000000021", "1", "76561198000000029"], "76561198000000021"],
      ["max", ["900M", "2G"], "2G"],
      ["min", ["01.03.18", "22.02.18"], "22.02.18"],
      ["median", ["2024-01-01", "2024-01-03"], "2024-01-02"],
      ["mean", ["2024-01-01", "2024-01-02"], "2024-01-01T12:00:00Z"],
    ]
  ) {
    const { names, rows } = await onColumn([`--aggregate=${kind}:A`], values);
    deepEqual([names, rows], [[`${kind}(a)`], [[figure]]]);
  }
  deepEqual((await onColumn(["--aggregate=count"], [])).rows, [["0"]]);
  deepEqual((await onColumn(["--group=a", "--aggregate=count"], [null, "x", null])).rows, [[
    "x",
    "1",
  ], ["", "2"]]);
  const pairs = [["10", "x"], ["9", "x"], ["1", "0x"], ["10", "x"]];
  deepEqual(await run(["--group=a,b", "--aggregate=count"], ["a", "b"], pairs), {
    names: ["a", "b", "count"],
    rows: [["1", "0x", "1"], ["9", "x", "1"], ["10", "x", "2"]],
    warnings: [],
  });
});

Deno.test("--describe has a row for each column", async () => {
  const records = [["1", "b", "true", null], ["1", "NA", "false", null], ["10", "b", null, null]];
  const { rows } = await run(["--describe"], ["n", "w", "f", "e"], [...records, ["NA"]]);
  deepEqual(rows.map((row) => row.join("|")), [
    "n|number|1|2|1|1|4|10|█        ▅",
    "w|string|1|2|b|||NA|b (2), NA (1)",
    "f|boolean|2|2|false|||true|true (1), false (1)",
    "e|empty|4|0|||||",
  ]);
});

Deno.test("--describe rounds a mean for the eye, and shortens a long value", async () => {
  const [fits, long] = ["x".repeat(30), "y".repeat(31)];
  for (
    const [flags, cells, row] of [
      [[], ["1", "1", "2"], "number|0|2|1|1|1.33333|2|█        ▅"],
      [["--format=csv"], ["1", "1", "2"], "number|0|2|1|1|1.33333333333333|2|█        ▅"],
      [[], ["100000", "100000", "100001"], "number|0|2|100000|100000|100000.33|100001|█        ▅"],
      [[], ["0", "5.0", "10"], "number|0|3|0|5|5|10|█    █   █"],
      [["--missing=?"], ["1", "NA"], "number|0|2|1|1|1|1|█"],
      [[], ["9:00", "11:00"], "date|0|2|9:00|10:00:00|10:00:00|11:00|█        █"],
      [[], ["true", "yes"], "string|0|2|true|||yes|true (1), yes (1)"],
      [[], [fits, long], `string|0|2|${fits}|||${long}|${fits} (1), ${"y".repeat(29)}… (1)`],
      [[], [..."abbcccdddd"], "string|0|4|a|||d|d (4), c (3), b (2)"],
    ]
  ) equal((await onColumn(["--describe", ...flags], cells)).rows[0].join("|"), `a|${row}`);
  equal((await onColumn(["--describe"], [])).rows[0][1], "empty");
});

Deno.test("past the limit of distinct values, a figure is a marked estimate", async () => {
  const distinct = new Distinct(), spread = new Spread();
  for (let n = 1; n <= MOST_DISTINCT; n++) distinct.add(`${n}`), spread.add(n);
  deepEqual([distinct.count, spread.median, spread.isEstimate], [100_000, 50_000.5, false]);
  const cells = Array.from({ length: 130_000 }, (_, n) => `${n}`);
  const isNear = (text, truth) => text[0] === "~" && Math.abs(text.slice(1) / truth - 1) < 0.03;
  const figures = await onColumn(["--aggregate=distinct:a,median:a"], cells);
  const described = await onColumn(["--describe"], cells), [row] = described.rows;
  for (const [count, median] of [figures.rows[0], [row[3], row[5]]]) {
    ok(isNear(count, 130_000) && isNear(median, 65_000), `${count} ${median}`);
  }
  deepEqual([row[2], row[4], row[7]], ["0", "0", "129999"]);
  for (const { warnings } of [figures, described]) match(warnings[0], /estimates/);
});

Deno.test("a bad line of JSON Lines is skipped and named, however the text is cut", () => {
  const text = '{"a":1}\nboom\n\n{\n{"a":2}\n2024-01-05\n{\n "a": 3\n}\n{"a":';
  for (const size of [1, 5, text.length]) {
    const warnings = [], lines = new JsonLines((message) => warnings.push(message)), values = [];
    for (let at = 0; at < text.length; at += size) {
      values.push(...lines.push(text.substr(at, size)));
    }
    deepEqual([...values, ...lines.push("", true)], [{ a: 1 }, { a: 2 }, { a: 3 }]);
    deepEqual(warnings.map((warning) => parseInt(warning.slice(5))), [2, 4, 6, 10]);
  }
  const warnings = [];
  new JsonLines((message) => warnings.push(message)).push(`{}\n${"x\n".repeat(9)}`, true);
  deepEqual([warnings.length, parseInt(warnings.at(-1))], [6, 9]);
  throws(() => new JsonLines(() => {}).push("x", true), /no line of it is JSON/);
});

Deno.test("flattening loses no value", () => {
  deepEqual(flattened({ a: { b: 1, c: { d: [2] }, e: {} }, "a.b": 3 }), {
    "a.b_2": 1,
    "a.c.d": [2],
    "a.e": {},
    "a.b": 3,
  });
});

Deno.test("a line of CSV is spelled as formatCsv spells it", () => {
  const cells = [
    "",
    "a b",
    "a ",
    " a",
    "-1.5",
    "-a",
    "=1",
    "a,b",
    "a\tb",
    'a"',
    "a;",
    "a\n",
    "sep=x",
  ];
  for (const delimiter of [",", "\t"]) {
    for (const escapeFormulas of [true, false]) {
      const line = lineWriter(["x", "y"], delimiter, escapeFormulas);
      for (const cell of cells) {
        const rows = [["n", "m"], ["n", "m"], ["n", cell]];
        const text = formatCsv(rows, { delimiter, escapeFormulas, header: ["x", "y"] });
        ok(text.endsWith(`\n${line(["n", cell])}`), cell);
      }
    }
  }
  equal(lineWriter(["x"], ",", true)([""]), '""\n');
  equal(lineWriter(["x"], ",", true)(["a|b"]), '"a|b"\n');
});
