import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { DataTable, table } from "@mullion/term";
import { formatCsv, parseCsv, readCsv, streamCsv, writeCsv } from "@mullion/term/data/csv";
import { dataset } from "../support/datasets.ts";
import { runDeno, scratchFolder } from "../support/process.ts";
import { forAll } from "../support/random.ts";

function read(input, options = {}) {
  const warnings = [],
    table = parseCsv(input, { ...options, onWarning: (message) => warnings.push(message) });
  return { rows: table.toRows(), names: table.columnNames, warnings: warnings.join("\n") };
}
const column = (cells, options) => {
  const { rows, warnings } = read(`x\tn\n${cells.map((cell) => `${cell}\t1`).join("\n")}`, options);
  return [rows.map(({ x }) => x), warnings];
};

const CLEAN = 'name,note,price,day\nZoë €,"a, ""b""\nc",1234.5,2020-03-14\nBob,,-2,2021-11-02\n';
const SEMICOLONS =
  'name;note;price;day\nZoë €;"a, ""b""\nc";1.234,5;14.03.2020\nBob;;-2;02.11.2021\n';
const SAVED = {
  "a BOM": [Buffer.from(`\ufeff${CLEAN}`)],
  "UTF-16": [Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  "big-endian UTF-16 with no BOM": [Buffer.from(CLEAN, "utf16le").swap16()],
  "Windows-1252": [Buffer.from(CLEAN.replace("€", "\x80"), "latin1"), /Windows-1252.*"encoding"/],
  "semicolons, decimal commas and dotted dates": [SEMICOLONS],
  "tabs": [SEMICOLONS.replaceAll(";", "\t").replace("1.234", "1\u00a0234")],
  "pipes": [SEMICOLONS.replaceAll(";", "|")],
  "a sep= line": [`sep=:\r\n${SEMICOLONS.replaceAll(";", ":")}`],
  "CRLF": [CLEAN.replaceAll("\n", "\r\n")],
  "CR": [CLEAN.replaceAll("\n", "\r")],
  "mixed line ends, and none at the end": [CLEAN.replace("14\n", "14\r\n").trimEnd()],
  "blank rows": [`\n${CLEAN.replace("Bob", "  \n,,,\nBob")}\n,,,\n`],
  "trailing empty columns": [CLEAN.replace(/(day|\d)\n/g, "$1,,\n")],
  "a title": [`Prices, by day\n\n${CLEAN}`, /line 3 .*title.*"skipRows"/],
  "a padded title": [`Prices;;;\n${SEMICOLONS}`, /title/],
  "spaces": [CLEAN.replace(/,(?! "")/g, " , ")],
  "thousands commas and month names": [
    CLEAN.replace("1234.5", '"1,234.50"').replace("2020-03-14", "14 Mar 2020"),
  ],
  "month first": [CLEAN.replace("2020-03-14", "3/14/2020").replace("2021-11-02", "11/2/2021")],
};

for (const [way, [input, warning = /^$/]] of Object.entries(SAVED)) {
  Deno.test(`a file saved with ${way} gives the clean table`, () => {
    const { rows, warnings } = read(input);
    deepEqual(rows, [
      { name: "Zoë €", note: 'a, "b"\nc', price: 1234.5, day: new Date("2020-03-14") },
      { name: "Bob", note: null, price: -2, day: new Date("2021-11-02") },
    ]);
    match(warnings, warning);
  });
}

Deno.test("names, and the options that say where they are", () => {
  deepEqual(read("a,,a,a_2,__proto__\n1,2,3,4,5").names, [
    "a",
    "Col. 2",
    "a_3",
    "a_2",
    "__proto__",
  ]);
  deepEqual(read("1,2\n3,4", { header: false }).rows[0], { "Col. 1": 1, "Col. 2": 2 });
  deepEqual(read('a "title\n1,2', { skipRows: 1, header: ["x", "y"] }).rows, [{ x: 1, y: 2 }]);
  match(read("1,2\n3,4").warnings, /header looks like data/);
  match(read("a,b\n1\nTotal,2").warnings, /Line 2 has 1 field[^]*last row begins with "Total"/);
  deepEqual([read("").names, read("a;b").names, read("price\n1,5\n2").rows[0]], [[], ["a", "b"], {
    price: 1.5,
  }]);
});

Deno.test("types lose nothing, and a guess is named", () => {
  for (
    const kept of [
      "007",
      "+442071234567",
      "9007199254740993",
      "0.12345678901234567891",
      "1e999",
      "192.168.100.200",
    ]
  ) {
    equal(column(["1", kept])[0][1], kept);
  }
  deepEqual(column(["1e3", ".5", "NA", "", "−2"]), [[1000, 0.5, null, null, -2], ""]);
  deepEqual(column(["NA", "EU"]), [["NA", "EU"], ""]);
  deepEqual(column(["TRUE", "false", "N/A"])[0], [true, false, null]);
  deepEqual(column(["2020-01-02T03:04:05.6+01:00", "Jan 2, 2020 12:30 AM"])[0], [
    new Date("2020-01-02T02:04:05.600Z"),
    new Date("2020-01-02T00:30Z"),
  ]);
  deepEqual(column(["2021-02-29"])[0], ["2021-02-29"]);
  const guesses = [["1,234", /"1,234".*"decimal"/, { decimal: "," }, 1.234], [
    "03/04/2020",
    /"dateOrder"/,
    { dateOrder: "dmy" },
    new Date("2020-04-03"),
  ]];
  for (const [cell, warning, options, value] of guesses) {
    deepEqual([column([cell])[0], column([cell], options)], [[cell], [[value], ""]]);
    match(column([cell])[1], warning);
  }
  match(column(["1", "2", "ca. 3"])[1], /"ca. 3" is not a number/);
  deepEqual(column(["007", "-"], { types: { x: "number" }, missing: "-" })[0], [7, null]);
});

Deno.test("a broken file is refused, with its line or its kind", () => {
  throws(() => read('a,b\n"1\n1",2\n3,"4\n5,6'), /line 4 has a quote that is not closed/);
  throws(
    () => read('a,b\r\n"1\r\n1",2\r\n\r\n3,4,5'),
    /line 5 has 3 fields where the header has 2/,
  );
  throws(() => read("a,b\n1,2,3\n4,5"), /line 2 has 3 fields/);
  throws(() => read("a\n1\nx", { types: "number" }), /line 3 has "x" in column "a"/);
  throws(() => read("a\n1", { types: { b: "date" } }), /Unknown column "b"/);
  throws(() => read(Buffer.from("PK\x03\x04\x14\0")), /Excel/);
  throws(() => read(Uint8Array.from({ length: 999 }, (_, at) => at * 37)), /binary/);
  throws(() => read(new Uint8Array(2 ** 28 + 1)), /256 MiB.*streamCsv/);
});

Deno.test("a file of more than 256 MiB is refused unread", async () => {
  using folder = scratchFolder();
  const path = folder.write("big.csv", "a\n");
  await Deno.truncate(path, 2 ** 28 + 1);
  await rejects(readCsv(path), /streamCsv/);
});

Deno.test("every CSV and TSV file of vega-datasets has sensible types, and survives a write", async () => {
  const types = {};
  for (
    const { name } of [...Deno.readDirSync(dataset())].filter(({ name }) => /\.[ct]sv$/.test(name))
  ) {
    const table = await readCsv(dataset(name), {
      onWarning: (message) => ok(false, `${name}: ${message}`),
    });
    types[name] = table.describe().column("type").join();
    ok(!types[name].includes("|"));
    const top = table.slice(0, 1500);
    deepEqual(parseCsv(formatCsv(top)).toColumns(), top.toColumns(), name);
  }
  deepEqual(
    ["zipcodes.csv", "stocks.csv", "github.csv", "unemployment.tsv", "windvectors.csv"].map((
      name,
    ) => types[name]),
    [
      "string,number,number,string,string,string",
      "string,Date,number",
      "Date,number",
      "number,number",
      "number,number,number,number,number",
    ],
  );
});

function inChunks(bytes, sizes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  }
  return ReadableStream.from(chunks);
}

Deno.test("streamCsv agrees with parseCsv however the bytes are chunked", async () => {
  const pieces = fc.array(
    fc.constantFrom(
      "a",
      "1",
      "é",
      "😀",
      ",",
      ";",
      " ",
      '"',
      '"x\r\ny"',
      "\n",
      "\r\n",
      "\r",
      "\ufeff",
      "1.5",
    ),
    { maxLength: 14 },
  );
  // The rows before the odd text use up the sample, so that it is read in pieces.
  const generated = fc.tuple(
    pieces,
    fc.constantFrom("\n", "\r\n"),
    fc.constantFrom("utf8", "utf16le", "latin1"),
  )
    .map(([parts, end, encoding]) =>
      Buffer.from(`a,b,c${end}${`1,2,three and more${end}`.repeat(130)}${parts.join("")}`, encoding)
    );
  const file = fc.oneof(
    generated,
    generated,
    fc.constantFrom(...Object.values(SAVED).map(([input]) => Buffer.from(input))),
  );
  await forAll(
    [file, fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 })],
    async (bytes, sizes) => {
      const outcome = (reading) => reading().catch((error) => error.message),
        options = { onWarning() {} };
      deepEqual(
        await outcome(() => Array.fromAsync(streamCsv(inChunks(bytes, sizes), options))),
        await outcome(() => Promise.resolve().then(() => parseCsv(bytes, options).toRows())),
      );
    },
    80,
  );
});

Deno.test("a late surprise retypes a file's column, and keeps its text in a stream", async () => {
  using folder = scratchFolder();
  const text = `n\n${"1\n".repeat(10_500)}007\n`, warnings = [];
  const ends = async (input) => {
    const rows = await Array.fromAsync(
      streamCsv(input, { onWarning: (message) => warnings.push(message) }),
    );
    return [rows.length, rows[0].n, rows.at(-1).n];
  };
  deepEqual(await ends(folder.write("late.csv", text)), [10_501, "1", "007"]);
  deepEqual(await ends(new Blob([text]).stream()), [10_501, 1, "007"]);
  match(warnings.join("\n"), /^"007" on line 10502 stays text[^\n]*$/);
});

Deno.test("a stream that pauses gives its rows, and is cancelled when the reader leaves", async () => {
  let cancelled = false;
  const stream = new ReadableStream({
    start: (queue) => queue.enqueue(Buffer.from("a;b\n1;2\n")),
    cancel: () => cancelled = true,
  });
  for await (const row of streamCsv(stream)) {
    deepEqual(row, { a: 1, b: 2 });
    break;
  }
  ok(cancelled);
});

Deno.test("any text survives a write and a read", async () => {
  const text = fc.array(fc.constantFrom(...'a ,;|\t"\r\n=é'), { minLength: 1, maxLength: 6 }).map((
    parts,
  ) => parts.join(""));
  await forAll([
    fc.array(fc.tuple(text, fc.double()), { minLength: 1 }),
    fc.constantFrom(",", ";", "\t"),
  ], (rows, delimiter) => {
    const table = DataTable.fromMatrix(rows.map(([text, n]) => [text, n + 0]), ["text", "n"]);
    deepEqual(
      read(formatCsv(table, { delimiter, escapeFormulas: false }), {
        decimal: ".",
        types: { text: "string" },
      }).rows,
      table.toRows(),
    );
  });
});

Deno.test("formulas are guarded, and numbers are not", () => {
  equal(
    formatCsv([{ "=a": "@x", b: -1.5, c: null, d: [1] }], { delimiter: ";", decimal: "," }),
    "'=a;b;c;d\n'@x;-1,5;;[1]\n",
  );
  equal(formatCsv(["=1"], { escapeFormulas: false, header: false, bom: true }), "\ufeff=1\n");
});

Deno.test("a failed writeCsv leaves the old file whole", async () => {
  using folder = scratchFolder();
  const path = `${folder.path}/out.csv`;
  await writeCsv(path, [{ a: 1 }]);
  const cell = (row) => row < 50_000 ? row : ok(false, "broken source");
  await rejects(writeCsv(path, { rowCount: 60_000, columnNames: ["a"], cell }), /broken source/);
  deepEqual([await Deno.readTextFile(path), [...Deno.readDirSync(folder.path)].length], [
    "a\n1\n",
    1,
  ]);
});

Deno.test("parsing needs no permission, and warns on stderr unless told otherwise", async () => {
  const input = 'import { parseCsv } from "@mullion/term/data/csv"; parseCsv("day\\n01/02/2020");';
  const { code, stderr } = await runDeno(["-"], { input });
  deepEqual([code, /^CSV: Column "day"/.test(stderr)], [0, true]);
});

Deno.test("a path given as text, and a drawn table given as data, are named as such", () => {
  match(read("data/sales.csv").warnings, /use readCsv/);
  throws(() => formatCsv(table([{ a: 1 }])), /received a renderable/);
  throws(() => DataTable.from(table([{ a: 1 }])), /received a renderable/);
});

Deno.test("a day that the calendar lacks stays text", () => {
  for (const day of ["2024-13-01", "2024-00-10", "2024-01-00", "2023-02-29", "2024-04-31"]) {
    deepEqual(parseCsv(`on\n${day}\n`, { onWarning() {} }).column("on"), [day]);
  }
  deepEqual(parseCsv("on\n2024-02-29\n").column("on"), [new Date("2024-02-29")]);
});
