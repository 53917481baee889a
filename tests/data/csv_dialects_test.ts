// Files that are not plain CSV: each is read rightly, or with a warning whose option works.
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
import Papa from "papaparse";
import { DataTable } from "@mullion/term";
import { formatCsv, openCsv, parseCsv, streamCsv } from "@mullion/term/data/csv";
import { scratchFolder } from "../support/process.ts";
import { forAll } from "../support/random.ts";

const matrixOf = (
  data,
) => [data.columnNames, ...data.toRows().map((row) => data.columnNames.map((name) => row[name]))];

function read(text, options) {
  const warnings = [],
    source = parseCsv(text, { ...options, onWarning: (message) => warnings.push(message) });
  return { rows: matrixOf(source), warned: warnings.join("\n") };
}

const prose = Array.from(
  { length: 140 },
  (_, n) => `Remark ${n}${n % 7 ? "" : ", with, some, commas"}\n`,
).join("");
// The text, its rows, and the options that settle what it warns of.
const GUESSES = {
  "no header": ["Oslo,4\nBern,5", [["Col. 1", "Col. 2"], ["Oslo", 4], ["Bern", 5]], {
    header: false,
  }],
  backslashes: ['a,b\n"x \\"y\\" \\\\",z', [["a", "b"], ['x "y" \\', "z"]], { quoteEscape: "\\" }],
  "unescaped quotes": ['a,b\n"a "big" one, too",z', [["a", "b"], ['a "big" one, too', "z"]], {
    quoteEscape: false,
  }],
  "single quotes": ["a,b\n'x, y',z\n'it''s',w", [["a", "b"], ["x, y", "z"], ["it's", "w"]], {
    quote: "'",
  }],
  "a stray quote": ['n\tt\n1\t"a\n2\tb"', [["n", "t"], [1, '"a'], [2, 'b"']], { quote: false }],
  "a stray quote, and missing values": ['t\tn\n"a\t1\nb\t\nc"\t3', [["t", "n"], ['"a', 1], [
    "b",
    null,
  ], ['c"', 3]], { quote: false }],
  "settings as wide as the table": ["Probe,X-1\nBy,Al\n\nnm,abs\n4,5\n6,7", [
    ["nm", "abs"],
    [4, 5],
    [6, 7],
  ], { skipRows: 3 }],
  comments: [`${"# by, me\n".repeat(1500)}a,b\n#f00,1`, [["a", "b"], ["#f00", 1]], {
    skipRows: 1500,
  }],
  "a long preamble": [`${prose}a,b\nx,1\ny,2`, [["a", "b"], ["x", 1], ["y", 2]], { skipRows: 140 }],
  "a padded title": ["Cast,,\na,b,c\nx,y,z", [["a", "b", "c"], ["x", "y", "z"]], { skipRows: 1 }],
  "a list of names": ["who\nLee, Bo\nOx, Al", [["who"], ["Lee, Bo"], ["Ox, Al"]], {
    delimiter: "\t",
  }],
  "runs of spaces": ['a b c\n"x y" 2 3', [["a", "b", "c"], ["x y", 2, 3]], {
    delimiter: "whitespace",
  }],
  "a rare delimiter": ["a^b\nx^y", [["a", "b"], ["x", "y"]], { delimiter: "^" }],
  "a delimiter at each end": ["a,b\nx,y,\nz,w,", [["a", "b"], ["x", "y"], ["z", "w"]], {
    ragged: true,
  }],
  "a borrowed mark": ['a,b\n0.5,"2,500"', [["a", "b"], [0.5, 2500]], { decimal: "." }],
  "points beside whole numbers": ["a\tb\nx\t3.200\ny\t75", [["a", "b"], ["x", 3.2], ["y", 75]], {
    decimal: ".",
  }],
  versions: ["v\n1.20\n1.2", [["v"], [1.2], [1.2]], { types: "number" }],
};
for (const [kind, [text, rows, options]] of Object.entries(GUESSES)) {
  Deno.test(`${kind}: a warning names an option, and that settles it`, () => {
    const guessed = read(text, { header: "auto" });
    deepEqual(guessed.rows, rows);
    match(guessed.warned, new RegExp(`"${Object.keys(options)[0]}"`));
    deepEqual(read(text, options), { rows, warned: "" });
  });
}

Deno.test("ordinary files, and drawn tables, are read with no warning", () => {
  for (
    const [text, ...rows] of [
      ['n,body\n1,"See:\n| a |\n|---|\n"', ["n", "body"], [1, "See:\n| a |\n|---|\n"]],
      ['f\tcode\ng\t"if x:\n\ty"', ["f", "code"], ["g", "if x:\n\ty"]],
      ['a,b,n\nx,"Flat 2, 10\nRoad, Oslo",3', ["a", "b", "n"], ["x", "Flat 2, 10\nRoad, Oslo", 3]],
      ["id  name\n--- ----\n  1 Ann\n\n(1 rows affected)\n", ["id", "name"], [1, "Ann"]],
      [
        "AT     CITY  N\n東京都       a\nbo     cd    b",
        ["AT", "CITY", "N"],
        ["東京都", null, "a"],
        ["bo", "cd", "b"],
      ],
      [
        "Used  Mounted on\n0     /\n24G   /mnt/My Disk\n0     /run",
        ["Used", "Mounted on"],
        ["0", "/"],
        ["24G", "/mnt/My Disk"],
        ["0", "/run"],
      ],
      [
        "Memo\nPOS  SHOP  12\nATM  ROME\nDD  GAS CO  5",
        ["Memo"],
        ["POS  SHOP  12"],
        ["ATM  ROME"],
        ["DD  GAS CO  5"],
      ],
      ["Home phone number\n555 123 4567", ["Home phone number"], ["555 123 4567"]],
      ["#,name,n\nTotal,,9\nx,Al,3", ["#", "name", "n"], ["Total", null, 9], ["x", "Al", 3]],
      ["% done\n1\n2", ["% done"], [1], [2]],
      ["land,202301,25%\nA,1,2", ["land", "202301", "25%"], ["A", 1, 2]],
      [",0,1\n0,5,6", ["Col. 1", "0", "1"], [0, 5, 6]],
      ["note\nGood.  Thanks\nBad.  Sorry", ["note"], ["Good.  Thanks"], ["Bad.  Sorry"]],
      ["Home phone number\n020 7946 0000", ["Home phone number"], ["020 7946 0000"]],
      ["AT      CITY   N\n東京    ab     1\nbobby   cd     2", ["AT", "CITY", "N"], [
        "東京",
        "ab",
        1,
      ], ["bobby", "cd", 2]],
      ["       mpg cyl\nMazda  2.5   6\nFiat   3.5   4", ["Col. 1", "mpg", "cyl"], [
        "Mazda",
        2.5,
        6,
      ], ["Fiat", 3.5, 4]],
      ["#,name\n1,a", ["#", "name"], [1, "a"]],
      ["land,2024,2023\nA,1,2", ["land", "2024", "2023"], ["A", 1, 2]],
      ["land,2024-01-31\nA,1", ["land", "2024-01-31"], ["A", 1]],
      ["full name\nAl Ox\nBo Lee", ["full name"], ["Al Ox"], ["Bo Lee"]],
      ["at\n10:15:00\n11:20:00", ["at"], ["10:15:00"], ["11:20:00"]],
      ["a,b\n'tis,x\nO'Neil,y", ["a", "b"], ["'tis", "x"], ["O'Neil", "y"]],
      ['a,b\n"C:\\dir\\",x', ["a", "b"], ["C:\\dir\\", "x"]],
      ['n,to\n1,"Main St\nOslo, Norway"', ["n", "to"], [1, "Main St\nOslo, Norway"]],
      ["a;b\n0,5;1,250", ["a", "b"], [0.5, 1.25]],
      ['zip\n="00501"\n""\n', ["zip"], ["00501"], [null]],
      ["| a | b |\n|:--|--:|\n| x\\|y | 2 |\n| - | 3 |", ["a", "b"], ["x|y", 2], ["-", 3]],
      [" a | b\n---+---\n x | 1\n(1 row)\n", ["a", "b"], ["x", 1]],
      ["+---+---+\n| a | b |\n+---+---+\n| x | 1 |\n+---+---+", ["a", "b"], ["x", 1]],
      [
        "POD ID   PORTS    AGE\nweb      80, 81   2 days\ndb                1 day",
        ["POD ID", "PORTS", "AGE"],
        ["web", "80, 81", "2 days"],
        ["db", null, "1 day"],
      ],
      ["Disk  Use% Mounted on\nsda    10% /\ntmp     0% /run", ["Disk", "Use%", "Mounted on"], [
        "sda",
        "10%",
        "/",
      ], ["tmp", "0%", "/run"]],
      [
        "USER  VSZ RSS CMD\nal      1   2 sh -c x\nbo 1234567 12345 vi",
        ["USER", "VSZ", "RSS", "CMD"],
        ["al", 1, 2, "sh -c x"],
        ["bo", 1234567, 12345, "vi"],
      ],
    ]
  ) deepEqual(read(text, { header: "auto" }), { rows, warned: "" });
});

Deno.test("row names, ragged rows, comments, and a header that is left alone", () => {
  deepEqual(read("a\tb\nr1\t1\t2\nr2\t3\t4").rows[0], ["Col. 1", "a", "b"]);
  deepEqual(read('"a" "b"\n"r1" 1 2\n"r2" 3 4').rows[1], ["r1", 1, 2]);
  deepEqual(read("# x y z\n1 2 3\n4 5 6").rows[0], ["x", "y", "z"]);
  deepEqual(read("a,   b,   c\nx,   y,   z\nx,   y").rows[1], ["x", "y", "z"]);
  deepEqual(read('n,t\n1,"ok"\n2,"May\n5, at noon"').rows.slice(1), [[1, "ok"], [
    2,
    "May\n5, at noon",
  ]]);
  deepEqual(read("# of beds,city\n100+,Oslo\n20,Rome\n30,Bern").rows[0], ["# of beds", "city"]);
  equal(read("#1,Al\n#2,Bo,x\n3,Cy,y", { header: ["id", "name", "z"] }).rows.length, 4);
  deepEqual(read("sum\n1,234\n980", { decimal: "." }).rows, [["sum"], [1234], [980]]);
  deepEqual(read(`${"x,POS   SHOP   ROME,5\n".repeat(4)}END`, { header: false }).rows[1], [
    "x",
    "POS   SHOP   ROME",
    5,
  ]);
  match(read('a\tb\tc\n1\tx\t"y\n2\tx\n3\tx\ty"').warned, /joins what look like several rows/);
  equal(read("x,y\n1,2\n\nu,v\n3,4\n5,6\n7,8").rows.length, 6);
  for (const top of ["name,a,b\n\nAl,ill,away", "item,qty,n\ntea,1,x\njam,2,y\n\nu,v,w"]) {
    deepEqual(read(`${top}\n${"7,5,7\n".repeat(5)}`).rows[0], top.split("\n")[0].split(","));
  }
  equal(read("ID  NAME NOTE\n1   anna late\n2   bob\n3   carl\n4   dora").rows[0].length, 3);
  equal(read("# units: name,ms,ms\nhost,50th,99th\na,1,2\nb,3,4").rows[0][0], "host");
  const long = "a,b\nx,y\nx,y,z\nx,y";
  throws(() => read(long), /line 3.*"ragged"/);
  deepEqual(read(long, { ragged: true }), {
    rows: [["a", "b", "Col. 3"], ["x", "y", null], ["x", "y", "z"], ["x", "y", null]],
    warned: "",
  });
  deepEqual(read('; one "\na,b\n; two\nx,y', { comment: ";" }).rows, [["a", "b"], ["x", "y"]]);
  deepEqual(read("Oslo,4\nBern,5").rows[0], ["Oslo", "4"]);
  match(read("a;v;p\nx;1.5;1,250").warned, /"p" stays text/);
  match(read(`n,t\n${"1,a\n".repeat(2000)}2,"b\n3,c"\n`).warned, /Line 2002.*"quote"/);
});

Deno.test("types read money, percentages, signs and short dates as asked", () => {
  const column = (types, ...cells) =>
    read(`a\n${cells.join("\n")}`, { types, delimiter: "\t" }).rows.slice(1).flat();
  deepEqual(column("number", "$1,200.00", "7%", "(250.00)", "250.00-", "+10", "-€3.50"), [
    1200,
    0.07,
    -250,
    -250,
    10,
    -3.5,
  ]);
  deepEqual(column("date", "01.03.18", "20240131"), [
    new Date("2018-03-01"),
    new Date("2024-01-31"),
  ]);
  deepEqual(column("number", "$(5.00)", "$ (1,200.00)", "$  3.00"), [-5, -1200, 3]);
  throws(() => column("number", "(5"), /not a number/);
});

Deno.test("guards come off again, and names that are numbers keep their order", async () => {
  const cells = ["=1+1", "'=1", "-", "-12.50", "+44 20", "'plain"],
    text = formatCsv({ "@a": cells });
  equal(text, "'@a\n'=1+1\n''=1\n-\n-12.50\n'+44 20\n'plain\n");
  deepEqual(read(text, { unescapeFormulas: true }).rows.flat(), ["@a", ...cells]);
  const years = "land,2024,2023\nA,1,2\n";
  equal(formatCsv(await Array.fromAsync(streamCsv(new Blob([years]).stream()))), years);
});

Deno.test("the usual dialect splits as papaparse does", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab,"\n'), minLength: 1 });
  await forAll([fc.array(fc.tuple(cell, cell), { minLength: 1 })], (rows) => {
    const options = {
      header: false,
      delimiter: ",",
      quote: '"',
      quoteEscape: '"',
      skipRows: 0,
      types: "string",
    };
    const text = Papa.unparse(rows, { newline: "\n" });
    deepEqual(
      read(text, options).rows.slice(1),
      Papa.parse(text, { delimiter: ",", newline: "\n" }).data,
    );
  });
});

Deno.test("in the usual dialects, the three readers agree, and are right or have warned", async () => {
  using folder = scratchFolder();
  const word = fc.constantFrom(
    "ant",
    "bee hive",
    "a, b",
    "c;d",
    "é|日本",
    'say "hi"',
    "it's",
    "two\nlines",
    "#tag",
  );
  const dialect = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t", "|", "aligned"),
    quote: fc.constantFrom('"', '"', "'"),
    backslash: fc.boolean(),
    top: fc.constantFrom("", "", "# made by, me\n# today\n", "Monthly report\n\n", "Title\n"),
    header: fc.boolean(),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
  });
  await forAll([
    fc.array(fc.tuple(word, fc.nat(999), word), { minLength: 2, maxLength: 6 }),
    dialect,
  ], async (given, { delimiter, quote, backslash, top, header, ending }) => {
    const isAligned = delimiter === "aligned";
    const rows = given.map((row) =>
      row.map((cell) => isAligned && cell.replace ? cell.replace("\n", " ") : cell)
    );
    const quoted = (cell) =>
      quote + cell.replaceAll(quote, (backslash ? "\\" : quote) + quote) + quote;
    const field = (cell) =>
      isAligned
        ? cell.padEnd(12)
        : [delimiter, quote, "\n"].some((mark) => cell.includes(mark))
        ? quoted(cell)
        : cell;
    const names = header ? ["name", "count", "note"] : ["Col. 1", "Col. 2", "Col. 3"];
    const lines = [...header ? [names] : [], ...rows].map((row) =>
      row.map(String).map(field).join(isAligned ? "" : delimiter)
    );
    const text = `${top}${lines.join("\n")}\n`.replaceAll("\n", ending),
      path = folder.write("any.csv", text);
    const outcomes = [];
    for (
      const reader of [
        (options) => parseCsv(text, options),
        async (options) => DataTable.from(await Array.fromAsync(streamCsv(path, options))),
        async (options) => {
          using source = await openCsv(path, options);
          return DataTable.from(source);
        },
      ]
    ) {
      let warned = false;
      try {
        const rows = matrixOf(await reader({ header: "auto", onWarning: () => warned = true }));
        outcomes.push({ rows: rows.length > 1 ? rows : [], warned });
      } catch (error) {
        match(error.message, /"(quote|ragged)"/);
        outcomes.push({ warned: true });
      }
    }
    deepEqual(outcomes.slice(1), [outcomes[0], outcomes[0]]);
    if (!outcomes[0].warned) deepEqual(outcomes[0].rows, [names, ...rows]);
  }, 150);
});

Deno.test("openCsv finds any row of a long file, in any encoding and with any line end", async () => {
  using folder = scratchFolder();
  const rows = Array.from(
    { length: 9000 },
    (_, n) => ({ n, text: n % 3 ? `é${n}` : "a\nb".repeat(n === 6000 ? 60_000 : 9) }),
  );
  const text = `Title\n${formatCsv(rows)}`.trimEnd(), options = { onWarning() {} };
  for (const [encoding, ending] of [["utf8", "\n"], ["utf16le", "\r\n"], ["latin1", "\r"]]) {
    const path = folder.write("long.csv", Buffer.from(text.replaceAll("\n", ending), encoding)),
      counts = [];
    using source = await openCsv(path, {
      ...options,
      onProgress: ({ rowCount }, share) => counts.push([rowCount, share]),
    });
    ok(counts[0][0] < 9000 && counts[0][1] < 1);
    deepEqual(counts.at(-1), [9000, 1]);
    equal(source.cell(8999, 1), "é8999");
    deepEqual(DataTable.from(source).toRows(), rows);
  }
});

Deno.test("openCsv keeps a late misfit, and refuses a changed, closed or broken file", async () => {
  using folder = scratchFolder();
  const path = folder.write("late.csv", `n\n${"1\n".repeat(40_000)}late\n`), warnings = [];
  const source = await openCsv(path, { onWarning: (message) => warnings.push(message) });
  deepEqual([source.cell(0, 0), source.cell(40_000, 0)], [1, "late"]);
  match(warnings.join(), /"late" on row 40001/);
  throws(() => source.cell(40_001, 0), RangeError);
  const controller = new AbortController();
  await rejects(
    openCsv(path, { signal: controller.signal, onProgress: () => controller.abort("enough") }),
    (reason) => reason === "enough",
  );
  folder.write("late.csv", `a,b\n${"x,y\n".repeat(40_000)}x,y,z\n`);
  throws(() => source.cell(40_000, 0), /has changed/);
  source.close();
  throws(() => source.cell(0, 0), /closed/);
  await rejects(openCsv(path), /line 40002.*"ragged"/);
});

Deno.test("with allowAppend, openCsv keeps its rows while the file grows, but not if it shrinks", async () => {
  using folder = scratchFolder();
  const path = folder.write("log.csv", "a\n1\n2\n");
  using source = await openCsv(path, { allowAppend: true });
  Deno.writeTextFileSync(path, "3\n", { append: true });
  deepEqual([source.rowCount, source.cell(1, 0)], [2, 2]);
  Deno.truncateSync(path, 2);
  throws(() => source.cell(1, 0), /has changed/);
});
