// The ranking of readings: what wins, when another is close, and that the option of a warning works.
import {
  deepStrictEqual as deepEqual,
  match,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { formatCsv, openCsv, parseCsv } from "@mullion/term/data/csv";
import { scratchFolder } from "../support/process.ts";

/** The rows as lines of cells with "¦" between them, and each warning's option and line. */
function read(text, options) {
  const causes = [];
  const data = parseCsv(text, {
    types: "string",
    header: "auto",
    ...options,
    onWarning: (_, { option, line }) => causes.push(`${option} ${line}`),
  });
  const rows = data.toRows().map((row) => data.columnNames.map((name) => row[name]));
  return [[data.columnNames, ...rows].map((row) => row.join("¦")).join("\n"), causes.join()];
}

const SPACES = { delimiter: "whitespace" };
// The text, its table, the warnings, the options that settle them, and the table then if it differs.
const DOUBTFUL = {
  "two delimiters": [
    "a,b;c\nx,y;z",
    "a,b¦c\nx,y¦z",
    "delimiter 1",
    { delimiter: "," },
    "a¦b;c\nx¦y;z",
  ],
  "two delimiters, of which one makes more columns": [
    "a,b,c|d\nw,x,y|z",
    "a¦b¦c|d\nw¦x¦y|z",
    "delimiter 1",
    { delimiter: "," },
  ],
  "two colons": ["a::b\nx::1\ny::2", "a¦b\nx¦1\ny¦2", "delimiter 1", { delimiter: "::" }],
  "two pipes": ["a||b\nx||1", "a¦b\nx¦1", "delimiter 1", { delimiter: "||" }],
  "three marks": ["a~|~b\nx~|~1", "a¦b\nx¦1", "delimiter 1", { delimiter: "~|~" }],
  "two semicolons": ["a;;b;;c\nx;;1;;2", "a¦b¦c\nx¦1¦2", "delimiter 1", { delimiter: ";;" }],
  "a rare delimiter and a short row": [
    "a^b\nx^1\ny^2\nz",
    "a¦b\nx¦1\ny¦2\nz¦",
    "delimiter 1,ragged 4",
    { delimiter: "^", ragged: true },
  ],
  "numbers that might be one": [
    "port count\n80 150\n443 175",
    "port¦count\n80¦150\n443¦175",
    "delimiter 1",
    SPACES,
  ],
  "a word and a number": [
    "item qty\npen 4\nink 12",
    "item qty\npen 4\nink 12",
    "delimiter 1",
    SPACES,
    "item¦qty\npen¦4\nink¦12",
  ],
  "three words in each line": [
    "a b c\nd e f\ng h i\nj k l",
    "a b c\nd e f\ng h i\nj k l",
    "delimiter 1",
    { delimiter: "," },
  ],
  "a column in single quotes": ["n,t\n1,'a'\n2,\n3,'b'", "n¦t\n1¦'a'\n2¦\n3¦'b'", "quote 1", {
    quote: "'",
  }, "n¦t\n1¦a\n2¦\n3¦b"],
  "one column in single quotes": ["t\n'a'\n'b'", "t\n'a'\n'b'", "quote 1", { quote: '"' }],
  "names in single quotes": ["'n','t'\n1,'a'", "n¦t\n1¦a", "quote 1", { quote: "'" }],
  "a short comment": ["a,b\nx,1\n#seen\ny,2", "a¦b\nx¦1\n#seen¦\ny¦2", "comment 3", {
    comment: "#",
  }, "a¦b\nx¦1\ny¦2"],
  "a comment that fits": ["a,b\n// so, far\ny,z", "a¦b\n// so¦far\ny¦z", "comment 2", {
    comment: false,
  }],
  "a comment in aligned columns": [
    "a    b\nx y  1\n# a remark\nz    2",
    "a¦b\nx y¦1\n#¦a remark\nz¦2",
    "comment 3",
    { comment: "#" },
    "a¦b\nx y¦1\nz¦2",
  ],
  "a note below aligned columns": [
    "a    b\nx y  1\n\nSee also",
    "a¦b\nx y¦1\nSee¦also",
    "skipFooter 1",
    { skipFooter: 1 },
    "a¦b\nx y¦1",
  ],
  "numbers under one name": [
    "n  free buff\n1  12345 12",
    "n¦free buff\n1¦12345 12",
    "delimiter 1",
    SPACES,
  ],
  "short rows with runs of spaces": [
    "a,b,c\nx,POS  OSLO\ny,ATM  ROME",
    "a¦b¦c\nx¦POS  OSLO¦\ny¦ATM  ROME¦",
    "ragged 2",
    { ragged: true },
  ],
  "a delimiter in the header alone": ["a;b\n1\n2", "a¦b\n1¦\n2¦", "ragged 2", { ragged: true }],
  "a narrower table below": [
    "a,b,c\nx,1,2\ny,3,4\n\nd,e\nz,5\nw,6",
    "a¦b¦c\nx¦1¦2\ny¦3¦4\nd¦e¦\nz¦5¦\nw¦6¦",
    "ragged 5",
    { ragged: true },
  ],
  "one quoted row": ['"1","2"', "Col. 1¦Col. 2\n1¦2", "header 1", { header: false }],
  "du -sh": ["4.0K\ta\n12M\tb\n0\tc", "Col. 1¦Col. 2\n4.0K¦a\n12M¦b\n0¦c", "header 1", {
    header: false,
  }],
  paths: ["x,/a\ny,/b", "Col. 1¦Col. 2\nx¦/a\ny¦/b", "header 1", { header: false }],
  codes: ["x,1.2.3\ny,1.10.0", "Col. 1¦Col. 2\nx¦1.2.3\ny¦1.10.0", "header 1", { header: false }],
  "wc -l": ["  7 a\n 15 b c\n122 total", "Col. 1¦Col. 2\n7¦a\n15¦b c\n122¦total", "header 1", {
    header: false,
  }],
  vmstat: [
    "procs --memory--\n r  b   free   buff  cache\n 1  0 12345678 123456 1234567",
    "r¦b¦free¦buff¦cache\n1¦0¦12345678¦123456¦1234567",
    "skipRows 2",
    { skipRows: 1 },
  ],
  "ls -l": [
    "total 8\n-rw- 1 al  12 Dec a\ndrwx 2 al 409 Jan b",
    "Col. 1¦Col. 2¦Col. 3¦Col. 4¦Col. 5¦Col. 6\n-rw-¦1¦al¦12¦Dec¦a\ndrwx¦2¦al¦409¦Jan¦b",
    "skipRows 2,header 2",
    { skipRows: 1, header: false },
  ],
  "tabs and a long row": ["a\tb\nx\ty\tz\nu\tv", "a¦b¦Col. 3\nx¦y¦z\nu¦v¦", "ragged 2", {
    ragged: true,
  }],
};
for (const [kind, [text, table, causes, options, settled = table]] of Object.entries(DOUBTFUL)) {
  Deno.test(`${kind}: the warning's option works`, () => {
    deepEqual(read(text, { ragged: "warn" }), [table, causes]);
    deepEqual(read(text, options), [settled, ""]);
  });
}

Deno.test("a clear winner gets no warning", () => {
  for (
    const [text, table] of [
      ["city\nNew York\nSan Jose"],
      ["street address\n12 Main St\n4 Elm Rd"],
      ["start time\n2020-01-31 10:00\n2020-02-01 11:00"],
      ["a--b\nx\ny"],
      ["a,,b\nx,,y", "a¦Col. 2¦b\nx¦¦y"],
      ["item,$ paid\ntea,$4", "item¦$ paid\ntea¦$4"],
      ["Size, cm\tn\nx, y\t1", "Size, cm¦n\nx, y¦1"],
      ["id,tags\n1,a|b\n2,c|d", "id¦tags\n1¦a|b\n2¦c|d"],
      ["c,n\n#f00,red\n# of beds,3", "c¦n\n#f00¦red\n# of beds¦3"],
      ["n,t\n1,\"'a'\"", "n¦t\n1¦'a'"],
      ['"1","2"\n3,4', "1¦2\n3¦4"],
      ["4K,8K\n1,2", "4K¦8K\n1¦2"],
      [
        " r  b   free   buff\n 1  0 12345678 123456\n 2  0 12345678 123456",
        "r¦b¦free¦buff\n1¦0¦12345678¦123456\n2¦0¦12345678¦123456",
      ],
      [
        "PID          STARTED CMD\n  1 Mon Mar 11 09:15 init\n 20 Mon Mar 11 09:16 sh",
        "PID¦STARTED¦CMD\n1¦Mon Mar 11 09:15¦init\n20¦Mon Mar 11 09:16¦sh",
      ],
      ["ID  CREATED       SIZE\nab  2 hours ago    5MB", "ID¦CREATED¦SIZE\nab¦2 hours ago¦5MB"],
      ["item  Unit Price\ntea          127", "item¦Unit Price\ntea¦127"],
      [
        "full name  id\n---------  --\nAl   Ox    7 \nBo           ",
        "full name¦id\nAl   Ox¦7\nBo¦",
      ],
      ["name \n-----\nAl Ox\nBo   ", "name\nAl Ox\nBo"],
      [
        "       total  used\nMem:      24     4\nSwap:      0",
        "Col. 1¦total¦used\nMem:¦24¦4\nSwap:¦0¦",
      ],
    ]
  ) deepEqual(read(text), [table ?? text, ""]);
});

Deno.test("with header: true, a first line with as many fields as the rest has the names", () => {
  for (
    const [text, table, causes = ""] of [
      ["# Name\nann\nbob", "# Name\nann\nbob"],
      ["# by, me\na,b\nx,1", "# by¦me\na¦b\nx¦1"],
      ["Cast,,\na,b,c\nx,y,z", "Cast¦Col. 2¦Col. 3\na¦b¦c\nx¦y¦z"],
      ["1,2\n3,4", "1¦2\n3¦4"],
      ["Title\na,b\nx,1", "a¦b\nx¦1", "skipRows 2"],
      ["# today\na,b\nx,1", "a¦b\nx¦1", "comment 2"],
    ]
  ) deepEqual(read(text, { header: true }), [table, causes]);
  deepEqual(read("# Name\nann", { comment: false }), ["# Name\nann", ""]);
});

Deno.test("a comment far below the header is named, also where it is too long to be a row", async () => {
  using folder = scratchFolder();
  const top = `a,b\n${"x,1\n".repeat(40_000)}`, warnings = [];
  using _ = await openCsv(folder.write("late.csv", `${top}# seen\n`), {
    onWarning: (message) => warnings.push(message),
  });
  match(warnings.join(), /^Line 40002 looks like a comment: set "comment" to "#"/);
  throws(() => read("a,b\nx,1\n# one, two, three\n"), { option: "comment", line: 3 });
});

Deno.test("quotes that the writer adds settle the reading", () => {
  for (
    const columns of [
      { "# Name": ["ann", "bob"] },
      { 1: [3], 2: [4] },
      { 1: [], 2: [] },
      { 1: [null, 2] },
      { "item qty": ["pen 4"] },
      { t: ["'a'", "# b"] },
      { a: ["x\t1\ny", "z"], b: [2, 3] },
    ]
  ) {
    for (const delimiter of [",", "\t"]) {
      const onWarning = (message) => equal(message, "");
      deepEqual(parseCsv(formatCsv(columns, { delimiter }), { onWarning }).toColumns(), columns);
    }
  }
});

// Small files in the shapes that portals, banks, spreadsheets and instruments write.
Deno.test("each file of wild_files.txt gives its table, and only its warnings", () => {
  const spelled = (text) => text.replaceAll("¶", "\n").replaceAll("→", "\t").replaceAll("␍", "\r");
  const all = Deno.readTextFileSync(new URL("wild_files.txt", import.meta.url));
  for (const entry of all.split("\n\n")) {
    const [text, table, causes = ""] = entry.split("\n").map((line) => spelled(line.slice(6)));
    deepEqual(read(text, { ragged: "warn" }), [table, causes], entry);
  }
});

Deno.test("an option narrows the readings to those that obey it", () => {
  for (
    const [text, options, table, causes = ""] of [
      ["a | b\n--|--\nx | 1", { delimiter: "|" }, "a¦b\nx¦1"],
      ["a | b\n--|--\nx | 1", { delimiter: "," }, "a | b\n--|--\nx | 1"],
      ["a::b\nx::1", { delimiter: "," }, "a::b\nx::1"],
      ["a;b\nx;1", { delimiter: "," }, "a;b\nx;1"],
      ["a b\nx y", SPACES, "a¦b\nx¦y"],
      ["a b", SPACES, "a¦b"],
      ["---", SPACES, "---"],
      ["a  b\n!seen here\nx  1", { comment: "!" }, "a¦b\nx¦1"],
      ["a | b\n--|--\n!seen\nx | 1", { comment: "!" }, "a¦b\nx¦1"],
      ['a,b\n!"seen, here\nx,1', { comment: "!" }, "a¦b\nx¦1"],
      ["a b\n x", { delimiter: " " }, "a¦b\n¦x"],
      ['a b\n"x" "y"', { delimiter: " " }, "a¦b\nx¦y"],
      ['a,b\n"x"y" ,"z"', { quoteEscape: false }, 'a¦b\nx"y¦z'],
      ['a,b\n"x\\\\","\\"y"""', { quoteEscape: "\\" }, 'a¦b\nx\\¦"y"'],
      ['a,b\n"x","y"', { quote: false }, 'a¦b\n"x"¦"y"'],
      ['a,b\r\n"x\r\ny",z', {}, "a¦b\nx\ny¦z"],
      ['a,b\n"x\r\ny",z', {}, "a¦b\nx\r\ny¦z"],
      ["Title\na,b\nx,y", { skipRows: 0, ragged: true }, "Title¦Col. 2\na¦b\nx¦y"],
      ["Title\na,b", { header: false, ragged: true, delimiter: "," }, "Col. 1¦Col. 2\nTitle¦\na¦b"],
      ["# a\nx,1", { header: ["p", "q"] }, "p¦q\nx¦1", "comment 2"],
      ["#a,1\n#b,2\nx,3", { header: false }, "Col. 1¦Col. 2\n#a¦1\n#b¦2\nx¦3"],
      ["a,b\nx,1,2\ny,3,4", { ragged: true }, "a¦b¦Col. 3\nx¦1¦2\ny¦3¦4"],
      ["a,b\nx,1,\ny,3,", {}, "a¦b\nx¦1\ny¦3", "ragged 1"],
      ["a,b\nx,1,\ny,3", {}, "a¦b\nx¦1\ny¦3"],
      ["1,2\n3,4", { header: undefined }, "1¦2\n3¦4", "header 1"],
      ["1,2,c\n3,4,5", {}, "1¦2¦c\n3¦4¦5", "header 1"],
      ["a,b\n/x\n", { ragged: true }, "a¦b\n/x¦"],
      ["sep=;\nskip\na;b\nx,y;z", { skipRows: 1 }, "a¦b\nx,y¦z"],
      ["", {}, ""],
    ]
  ) deepEqual(read(text, options), [table, causes], text);
  throws(() => read("skip\n```\na,b\n```", { skipRows: 1 }), /line 2 is a Markdown code fence/);
  throws(() => read('a,b\nx,1\n"y"z,2', { quote: '"', quoteEscape: '"' }), {
    message: /text after its closing quote/,
    line: 3,
  });
});
