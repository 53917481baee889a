// What cells become: numbers, dates and text at the edges of each spelling, and the bytes under them.
import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import { formatCsv, parseCsv, streamCsv } from "@mullion/term/data/csv";

/** A column's values, and the option and line of each warning. */
function column(cells, options = {}, { delimiter = "\t", beside = "k" } = {}) {
  const causes = [], lines = cells.map((cell) => `${beside}${delimiter}"${cell}"`);
  const table = parseCsv([`a${delimiter}b`, ...lines].join("\n"), {
    delimiter,
    header: true,
    ...options,
    onWarning: (_, { option, line }) => causes.push(`${option} ${line ?? ""}`.trim()),
  });
  return [table.column("b"), causes.join()];
}
const valueOf = (cell, options) => column([cell], options)[0][0];
const asked = (type, options) => ({ types: { b: type }, ...options });

Deno.test("a number is inferred only where it says all that its text did", () => {
  for (
    const [cell, value = cell] of [
      ["0", 0],
      ["-0.5", -0.5],
      ["90", 90],
      ["+1.5", 1.5],
      ["9007199254740991", 2 ** 53 - 1],
      ["0.30000000000000004", 0.1 + 0.2],
      ["0.10000000000000001", 0.1],
      ["0.0000000000000000", 0],
      ["1e21", 1e21],
      ["12,34,567.5", 1234567.5],
      ["1'234.5", 1234.5],
      ["1.234.567,5", 1234567.5],
      ["1 234,5", 1234.5],
      ["-inf", -Infinity],
      ["nan", NaN],
      [" 7\u00a0", 7],
      ["\u00a07", 7],
      ...["9007199254740992", "1e-400", "1.2345e-323", "00", "-01", "+1", "5.", "-", "1.2.3"]
        .map((cell) => [cell]),
      ...["1/", "1:", "1,23,4", "$4", "4%"].map((cell) => [cell]),
    ]
  ) equal(valueOf(cell), value, cell);
});

Deno.test("a column that is asked to be numbers takes amounts, and no more", () => {
  for (
    const [cell, value] of [
      ["$(4.50)", -4.5],
      ["-$4", -4],
      ["$-4", -4],
      ["4-", -4],
      ["(0)", -0],
      ["+4 EUR", 4],
      ["1.1 %", 0.011],
      ["$1,200", 1200],
      ['=""007""', 7],
    ]
  ) equal(valueOf(cell, asked("number")), value, cell);
  for (const cell of ["(4", "4)", "(-4)", "-4-", "-$-4", "$", "$4x", "$x4", "$inf"]) {
    throws(() => valueOf(cell, asked("number")), { option: "missing", line: 2 }, cell);
  }
  throws(() => valueOf("1,234", asked("number")), { option: "decimal", line: 2 });
});

Deno.test("dates, at the ends of each part's range", () => {
  for (
    const [cell, time, options] of [
      ["0099-12-31", "0099-12-31"],
      ["2024-02-29", "2024-02-29"],
      ["2024/1/1", "2024-01-01"],
      ["2024.01.09", "2024-01-09"],
      ["1-Sept-2024", "2024-09-01"],
      ["December 31, 2024 11:59:59 pm", "2024-12-31T23:59:59Z"],
      ["2024-01-01 12:00 PM", "2024-01-01T12:00Z"],
      ["2024-01-01T23:00:00.120000Z", "2024-01-01T23:00:00.120Z"],
      ["2024-01-01T00:00+14:00", "2023-12-31T10:00Z"],
      ["2024-01-01T00:00-12:00", "2024-01-01T12:00Z"],
      ["2024-01-01 09:00-09:00", "2024-01-01T18:00Z"],
      ["2024-01-01T00:00+0530", "2023-12-31T18:30Z"],
      ["1.2.68", "2068-02-01", asked("date")],
      ["1/2/69", "1969-01-02", asked("date", { dateOrder: "mdy" })],
      ["1 Feb 24", "2024-02-01", asked("date")],
      ["20240131", "2024-01-31", asked("date")],
      ["2024-01-01T00:00:00.1239Z", "2024-01-01T00:00:00.123Z", asked("date")],
    ]
  ) deepEqual(column([cell], options), [[new Date(time)], ""], cell);
  for (
    const cell of [
      ...["2024-00-10", "2024-13-01", "2024-01-00", "2024-04-31", "2024-0:-01", "2024-01/01"],
      ...["2024/01-01", "1 Foo 2024", "1.2.68", "2024-01-01 24:00", "2024-01-01 13:00 pm"],
      ...["2024-01-01T00:00+14:01", "2024-01-01T00:00-12:01", "2024-01-01T00:00:00.0001"],
    ]
  ) deepEqual(column([cell]), [[cell], ""], cell);
});

Deno.test("what a column's other cells, and the other columns, settle", () => {
  const semicolons = { delimiter: ";" };
  for (
    const [cells, values, causes = "", file] of [
      [["1.234", "2.5"], [1.234, 2.5]],
      [["1.234", "2,5"], [1234, 2.5]],
      [["1.234", "98"], [1.234, 98]],
      [["1.230", "1.234"], [1.23, 1.234]],
      [["1.230", "98"], [1.23, 98], "decimal 2"],
      [["980", "1.234", "1.235"], [980, 1.234, 1.235], "decimal 3"],
      [["1.234"], [1234], "decimal 2", { beside: "2,5" }],
      [["1,234"], [1234], "decimal 2", { beside: "2.5" }],
      [["1.234"], undefined, "decimal 2", semicolons],
      [["1,234"], [1.234], "", { ...semicolons, beside: "2,5" }],
      [["1,234"], undefined, "decimal 2", { ...semicolons, beside: "2.5" }],
      [["1.234"], [1.234], "decimal 2", { ...semicolons, beside: "2.5" }],
      [["03/04/2020", "13/04/2020"], [new Date("2020-04-03"), new Date("2020-04-13")]],
      [["03.04.2020"], undefined, "dateOrder 2"],
      [["1", "x"], undefined, "missing 3"],
      [["1", "x", "y"]],
      [["1", "2", "x", "y"], undefined, "missing 4"],
      [["1", "24G"]],
      [["1", "007"]],
      [["1", "$7"], undefined, "missing 3"],
      [["1", "7%"], undefined, "missing 3"],
      [["1", '=""007""'], ["1", "007"]],
      [["3.1", "3.10"], [3.1, 3.1], "types"],
      [["3.2", "3.10"], [3.2, 3.1]],
      [["1", "2E10", "3E5"], [1, 2e10, 3e5], "types 3"],
      [["2E100"], [2e100], "types 2"],
      [["2E5", "1e-3"], [2e5, 0.001]],
      [["NA", ""], [null, null]],
      [["True", "FALSE", "false"], [true, false, false]],
    ]
  ) deepEqual(column(cells, {}, file), [values ?? cells, causes], String(cells));
  deepEqual(column(["2E5", "3.1", "3.10"], asked("number")), [[2e5, 3.1, 3.1], ""]);
  deepEqual(column(["2E5"], asked("number")), [[2e5], ""]);
  deepEqual(column(["x", "-", "NA"], { missing: "-" }), [["x", null, "NA"], ""]);
  deepEqual(column(["1", "999"], { missing: ["999"] }), [[1, null], ""]);
  deepEqual(column(["'=1", "'x"], { unescapeFormulas: true })[0], ["=1", "'x"]);
  deepEqual(column(["'=1"])[0], ["'=1"]);
  const [[first, second]] = column(["2024-01-01", "2024-01-01"]);
  deepEqual([second, first === second], [first, false]);
});

Deno.test("cells that look alike stay apart, in a table of any width", () => {
  const names = Array.from({ length: 260 }, (_, at) => `c${at}`);
  const rows = ["axbc", "aybc", "axbc"].map((cell) => names.map((name) => name + cell));
  const table = parseCsv([names, ...rows].join("\n"), { header: true });
  deepEqual(table.toRows().map(Object.values), rows);
  deepEqual(parseCsv("a,b,c\n1\n2\n3,4", { ragged: true }).toColumns(), {
    a: [1, 2, 3],
    b: [null, null, 4],
    c: [null, null, null],
  });
});

Deno.test("UTF-8 is kept beside bytes that are none, wherever a chunk ends", async () => {
  const edges = "\x7f\x80\u07ff\u0800\u1080\ud7ff\ue000\uffff\u{10000}\u{50000}\u{10ffff}";
  const broken = ["\xc1\xbf", "\xe0\xa0", "\xed\xa0\xa1", "\xf4\xa1\xa1\xa1", "\xf5\xa1\xa1\xa1"];
  const utf8 = (text) => [...new TextEncoder().encode(text)], top = `a\n${"x".repeat(1030)}`;
  const bytes = Uint8Array.from([
    ...utf8(top + edges),
    ...Array.from(broken.join("x"), (byte) => byte.charCodeAt(0)),
    ...[0xe0, 0x9f, 0xbf, 0xf0, 0x8c, 0xbf, 0xbf, 0x80, ...utf8(edges), 0xc3],
  ]);
  const expected = [{ a: `${top.slice(2)}${edges}${broken.join("x")}àŸ¿ðŒ¿¿€${edges}Ã` }];
  const chunks = [bytes.subarray(0, 1030), ...Array.from(bytes.subarray(1030), (one) => [one])];
  const causes = [], onWarning = (_, { option }) => causes.push(option);
  const stream = ReadableStream.from(chunks.map((chunk) => Uint8Array.from(chunk)));
  deepEqual(await Array.fromAsync(streamCsv(stream, { onWarning })), expected);
  deepEqual(parseCsv(bytes, { onWarning }).toRows(), expected);
  deepEqual(causes, ["encoding", "encoding"]);
});

Deno.test("a few control bytes make no file binary, and a mark outranks the option", () => {
  const read = (text, options) =>
    parseCsv(Uint8Array.from(text, (byte) => byte.charCodeAt(0)), options).cell(0, 0);
  equal(read("a\n\x02\x03"), "\x02\x03");
  equal(read(`a\n\x02\x03\x04${"x".repeat(70)}`).length, 73);
  throws(() => read(`a\n\x02\x03\x04${"x".repeat(69)}`), /binary/);
  throws(() => read("\0\0a\0\0\0b\0\n\0"), /binary/);
  equal(read("\0a\0\n\0x"), "x");
  equal(read("a\0\n\0x\0"), "x");
  equal(read("\xef\xbb\xbfa\n\xc3\xa9", { encoding: "latin1" }), "é");
  throws(() => read("a\n\xe9", { encoding: "utf-8" }), { option: "encoding" });
});

Deno.test("each option of the writer", () => {
  const rows = [{ a: 1.5, b: null }, { a: 2 ** 53 - 1, b: "=x" }];
  for (
    const [options, text] of [
      [{}, "a,b\n1.5,\n9007199254740991,'=x\n"],
      [{ decimal: ",", missing: "-x" }, `a,b\n"1,5",-x\n9007199254740991,'=x\n`],
      [{ header: false, escapeFormulas: false }, "1.5,\n9007199254740991,=x\n"],
      [
        { header: ["c", "d"], bom: true, delimiter: "~" },
        "\ufeffc~d\n1.5~\n9007199254740991~'=x\n",
      ],
    ]
  ) equal(formatCsv(rows, options), text);
  equal(formatCsv([]), "");
  equal(formatCsv([], { header: ["c"] }), "c\n");
  equal(formatCsv({ a: [null, 2 ** 53] }), 'a\n""\n9.007199254740992e+15\n');
  throws(() => formatCsv(rows, { header: ["c"] }), /expected 2 names, received 1/);
  throws(() => formatCsv(rows, { decimal: ";" }), /"decimal"/);
});

Deno.test("a last row that the writer marks is no row of totals", () => {
  const causesOf = (text) => {
    const causes = [];
    parseCsv(text, { onWarning: (_, { option }) => causes.push(option) });
    return causes.join();
  };
  for (const count of [1, 1100]) {
    const a = ["Total", ...new Array(count).fill("tea"), "Total"], text = formatCsv({ a, b: a });
    deepEqual([text.slice(0, 16), text.slice(-14), causesOf(text)], [
      "a,b\nTotal,Total\n",
      '"Total",Total\n',
      "",
    ]);
  }
  equal(causesOf('a,b\n"tea",1\n"Total",1'), "skipFooter");
  equal(causesOf("a,b\ntea,1\n,Sum"), "skipFooter,missing");
  deepEqual(parseCsv('"sep=;"\na;b\nx;y').toRows(), [{ a: "x", b: "y" }]);
  deepEqual(parseCsv(formatCsv({ "sep=;": ["a;b"] })).toRows(), [{ "sep=;": "a;b" }]);
});
