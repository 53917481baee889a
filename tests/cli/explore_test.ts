import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { readArguments } from "../../cli/arguments.ts";
import { commonest } from "../../cli/explore/commonest.ts";
import { LiveRows } from "../../cli/explore/live_rows.ts";
import { followed } from "../../cli/explore/tail.ts";
import { Work } from "../../cli/explore/turns.ts";
import { HeldRows, listShape } from "../../cli/rows.ts";
import { IS_WINDOWS, scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";
import { DOWN, END, ESCAPE, Exploring, RIGHT, UP } from "./exploring.ts";
import { openPipe, withoutPauses, withShortSlices } from "./support.ts";

const SALES = "id,city,amount\n1,Oslo,90\n2,Lima,1200\n3,Oslo,150\n4,Rome,7\n5,Oslo,30\n";
const append = (path, text) => Deno.writeTextFileSync(path, text, { append: true });

for (
  const [name, head, line] of [
    ["log.csv", "id,word\n", (id, word) => `${id},${word}\n`],
    ["log.jsonl", "", (id, word) => `{"id":${id},"word":"${word}"}\n`],
  ]
) {
  // Wine refuses to put another file in the place of one that is open.
  Deno.test(`--follow shows whole lines of ${name}, and starts again when it changes`, {
    ignore: IS_WINDOWS,
  }, async () => {
    using folder = scratchFolder();
    const path = folder.write(name, head);
    using _ = withoutPauses();
    await using session = new Exploring(["--follow", path]);
    await session.until("Waiting for rows");
    append(path, line(1, "one"));
    await session.until("Row 1 of 1");
    const third = line(3, "halfway");
    append(path, line(2, "two") + third.slice(0, -4));
    await session.until("Row 2 of 2");
    ok(!session.screen.includes("half"));
    append(path, third.slice(-4));
    await session.until("word ⇒ halfway");
    await session.type(UP, "Row 2 of 3");
    append(path, line(4, "four"));
    await session.until("Row 2 of 4");
    await session.type(END, "Row 4 of 4");
    append(path, line(5, "five") + line(6, "cut").slice(0, -3));
    await session.until("Row 5 of 5");

    folder.write(name, head + line(7, "new") + line(8, "newer"));
    await session.until(/Row 2 of 2[^]*was truncated/);
    ok(!session.screen.includes("five"));
    Deno.renameSync(folder.write("next", head + line(9, "next") + line(10, "last")), path);
    await session.until(/word ⇒ last[^]*was replaced/);
    match(await session.pick(), /^\{"id":"?10"?,"word":"last"\}\n$/);
  });
}

Deno.test("--follow drops old rows, and a filter and a sort take in new ones", async () => {
  using folder = scratchFolder();
  const path = folder.write("sales.csv", SALES);
  using _ = withoutPauses();
  await using session = new Exploring(["--follow", "--max-rows=6", path]);
  await session.until("Row 5 of 5");
  await session.type(UP, "id ⇒ 4");
  append(path, "6,Oslo,500\n7,Lima,1\n");
  await session.until(/Row 3 of 6[^]*1 dropped/);
  await session.until(/Row 4\b[^]*id ⇒ 4/);
  await session.type(`${RIGHT}f`, "Filter city");
  await session.type("Oslo\r", "Row 1 of 3");
  await session.type(`${RIGHT}s`, "id ⇒ 5");
  append(path, "8,Oslo,2\n");
  await session.until(/Row 2 of 4[^]*2 dropped/);
  equal(await session.pick(), '{"id":"5","city":"Oslo","amount":"30"}\n');
});

ptyTest("a pipe that never pauses or ends shows its rows, and keys work", async () => {
  for (const [head, row] of [["n,word", "$n,tick"], ["", '{\\"n\\":$n,\\"word\\":\\"tick\\"}']]) {
    const producer = `(echo ${head}; n=0; while n=$((n+1)); echo "${row}"; do sleep 0.1; done)`;
    await using session = new Session(`${producer} | run -A cli/mod.ts explore | cat`);
    await session.until(/Row 1 of \d[^]*Reading/);
    await session.type(DOWN, "n ⇒ 2");
    await session.type("\r", /\{"n":"?2"?,"word":"tick"\}/);
    await session.ended();
  }
});

Deno.test("a column is filtered, counted, hidden and copied", async () => {
  using folder = scratchFolder();
  await using session = new Exploring([folder.write("sales.csv", SALES)]);
  await session.until("Row 1 of 5");
  await session.type(`${RIGHT}c`, /3 distinct in 5 rows[^]*3 {2}Oslo[^]*1 {2}Lima/);
  await session.type("\r", /Row 1 of 3[^]*city=Oslo/);
  await session.type(`${RIGHT}f`, "Filter amount");
  await session.type(">much\r", "Cannot compare");
  await session.type("\x15>=100\r", /Row 1 of 1[^]*city=Oslo {2}amount>=100/);
  await session.type("y", "Copied");
  ok(session.terminal.output.includes(`\x1b]52;c;${btoa("150")}\x07`));
  await session.type("F", "Row 3 of 5");
  await session.type("h", "1 hidden");
  await session.type("/1200\r", /No match/i);
  await session.type(ESCAPE, /Row \d of 5/);
  await session.type("hh", "cannot be hidden");
  await session.type("H", "Show again");
  await session.type("\r", /^(?![^]*\d hidden)[^]*1200/);
  await session.type("?", /Filter by this[^]*Commonest[^]*Hide this[^]*Freeze[^]*Copy the cell/);
});

Deno.test("a frozen column stays in view", async () => {
  using folder = scratchFolder();
  const line = (word) => Array.from({ length: 30 }, (_, at) => `${word}${at}x`).join();
  const path = folder.write("wide.csv", `${line("name")}\n${line("cell")}\n`);
  await using session = new Exploring(["--header", path]);
  await session.until("Row 1 of 1");
  await session.type(`${RIGHT}${RIGHT}z`, /cell2x +\S? *cell0x/);
  await session.type(RIGHT.repeat(29), /cell2x.*cell29x/);
  match(await session.pick(), /^\{"name0x":"cell0x","name1x"/);
});

Deno.test("Escape stops a count, a filter and a sort, and goes back to what showed", async () => {
  using folder = scratchFolder();
  using _ = withShortSlices();
  const lines = Array.from({ length: 6000 }, (_, n) => `${"ab"[n % 2]},${n}\n`);
  await using session = new Exploring([folder.write("many.csv", `kind,n\n${lines.join("")}`)]);
  await session.until("Row 1 of 6,000");
  await session.type("c", /Counting values \d+% {2}Esc stop$/);
  await session.type(ESCAPE, /\n \? help/);
  await session.type("f", "Filter kind");
  await session.type("b\r", /Row 1 of \d+ [^]*Filtering \d+% {2}Esc stop {2}kind~b$/);
  await session.type(ESCAPE, /of 6,000[^]*\n \? help/);
  await session.type("f", "Filter kind");
  await session.type("b\r", /of 3,000[^]*\n kind~b/);
  await session.type(`${RIGHT}ss`, /Sorting \d+%/);
  await session.type(ESCAPE, /n ⇒ 1\b[^]*of 3,000[^]*\n kind~b/);
  await session.type("ss", /n ⇒ 5999[^]*of 3,000[^]*\n kind~b/);
  await session.type("f", "Filter n");
  await session.type("<10\r", /Filtering \d+%/);
  await session.type(ESCAPE, /n ⇒ 5999[^]*of 3,000[^]*\n kind~b {2}\?/);
  await session.type("/599", /Searching \d+%/);
  await session.type("\r", /Match 1 of 11\b/);
});

Deno.test("the command's steps come before the explorer", async () => {
  using folder = scratchFolder();
  const sales = folder.write("sales.csv.gz", gzipSync(SALES));
  const users = folder.write("users.jsonl", '{"user":{"name":"Ada"}}\n{"user":{"name":"Bo"}}\n');
  for (
    const [args, wanted] of [
      [[sales, "--where=amount>100"], /id ⇒ 2[^]*Row 1 of 2/],
      [[sales, "--group=city", "--aggregate=sum:amount"], /sum\(amount\) ⇒ 1200[^]*Row 1 of 3/],
      [[sales, "--describe", "--columns=amount"], /median ⇒ 90[^]*Row 1 of 1/],
      [[sales, "--sort=-amount", "--columns=amount,id"], /amount ⇒ 1200.*\n.*id ⇒ 2/],
      [[sales, "--sort=amount"], /4 +Rome +7 .*\n.*5 +Oslo +30 /],
      [[users, "--flatten"], "user.name ⇒ Ada"],
      [[folder.write("notes.md", "- **bold**")], "• bold"],
    ]
  ) {
    await using session = new Exploring(args);
    await session.until(wanted);
  }
  using _ = withoutPauses();
  for (
    const [args, wanted] of [
      [[sales, "--follow"], /cannot read gzip/],
      [[folder.write("one.json", "[\n1,\n2]\n"), "--follow"], /this is one document/],
      [[folder.write("one.md", "# One\n"), "--follow"], /this is one document/],
      [[sales, "--where=nope=1"], /Unknown column "nope"/],
    ]
  ) match((await new Exploring(args).ended).code, wanted);
});

Deno.test("--follow on a pipe keeps its last rows, and the cursor on the last", async () => {
  using _ = withoutPauses();
  const pipe = openPipe(SALES);
  await using session = new Exploring(["--follow", "--max-rows=6"], pipe.stream);
  await session.until(/Row 5 of 5[^]*Following/);
  pipe.write("6,Oslo,500\n7,Lima,1\n8,Rome,2\n");
  await session.until(/Row 8\b[^]*id ⇒ 8[^]*Row 6 of 6[^]*Following {2}2 dropped/);
  pipe.close();
  await session.until(/\n 2 dropped/);
  equal(await session.pick(), '{"id":"8","city":"Rome","amount":"2"}\n');
});

Deno.test("a pipe that goes bad keeps its rows, and a warning shows as it comes", async () => {
  using _ = withoutPauses();
  const pipe = openPipe('{"a":1}\nboom\n{"a":2}\n');
  {
    await using session = new Exploring([], pipe.stream);
    await session.until(/Row 1 of 2[^]*Reading/);
    await session.until("line 2 is not valid");
    pipe.write('bang\n{"a":3,"b":4}\n');
    await session.until(/^(?=[^]*of 3)[^]*line 4 is not valid/);
    await session.type(END, "b ⇒ 4");
    session.terminal.send("q");
    const { code, stdout, stderr } = await session.ended;
    deepEqual([code, stdout], [undefined, ""]);
    match(stderr, /^standard input: line 2 .*\nstandard input: line 4 .*\n$/);
  }
  const ragged = openPipe(SALES);
  await using session = new Exploring(["--no-ragged"], ragged.stream);
  await session.until("Row 1 of 5");
  ragged.write("6,Oslo,1,more\n");
  await session.until("The reading has stopped");
  await session.type("\r", /^(?![^]*has stopped)[^]*Row 1 of 5[^]*Incomplete/);
  equal(await session.pick(), '{"id":"1","city":"Oslo","amount":"90"}\n');
  match((await session.ended).code, /4 fields/);
});

Deno.test("the guesses about a file are shown before its rows", async () => {
  await using session = new Exploring([], "day,n\n01/02/2020,1\n");
  await session.until(/Check these guesses[^]*--date-order/);
});

Deno.test("the keys do nothing wrong where there is no row, or nothing to undo", async () => {
  {
    await using session = new Exploring(["--where=id>9"], SALES);
    await session.until("? help");
    await session.type("yc", "no rows to count");
    ok(!session.screen.includes("Copied") && !session.screen.includes("⇒"));
  }
  await using session = new Exploring([], SALES);
  await session.until("Row 1 of 5");
  await session.type("H", "No column is hidden");
  await session.type(`${RIGHT}f`, "Filter city");
  await session.type("ima\r", /id ⇒ 2[^]*Row 1 of 1[^]*city~ima/);
  await session.type("c", /1 distinct in 1 row\b/);
  await session.type(ESCAPE, /^(?![^]*distinct)/);
  await session.type("f", /Filter city[^]*~ima/);
  await session.type(ESCAPE, /^(?![^]*Filter city)[^]*city~ima/);
  await session.type("f", "Filter city");
  await session.type("\x15\r", /Row 2 of 5[^]*\n \? help/);
  await session.type("z", /Oslo +1 +90/);
  await session.until("Froze city");
  await session.type("z", /1 +Oslo[^]*Unfroze city/);
  await session.type("zh", "1 hidden");
  await session.type("Hf", /Filter city/);
  await session.type(ESCAPE, /1 +Oslo/);
  await session.type("/Rome\r", "Match 1 of 1");
  await session.type("h", /No match/i);
  await session.type("H", "Match 1 of 1");
  await session.type(ESCAPE, "Row 4 of 5");
});

Deno.test("the record beside a tree is the entry under the cursor", async () => {
  const text = '{"a": {"z": 1.10, "2": 12345678901234567890, "1": [{"c": "needle"}]}, "b": 7}';
  await using session = new Exploring([], text);
  await session.until(/a \{z, 2, 1\}[^]*c ⇒ needle/);
  await session.type(END, /^(?![^]*needle)[^]*│ *└─ b ⇒ 7/);
  await session.type("/needle", /→.*c ⇒ needle/);
  await session.type(`\r${ESCAPE}\x1b[H${DOWN}`, /→.* a\b/);
  equal(await session.pick(), '{"z":1.10,"2":12345678901234567890,"1":[{"c":"needle"}]}\n');
});

Deno.test("a large file is sorted and searched, also past a broken line", async () => {
  using folder = scratchFolder();
  const rows = Array.from({ length: 4500 }, (_, id) => ({ id, n: id * 7919 % 4500 }));
  const pad = "x".repeat(480), last = rows.find(({ n }) => n === 4499);
  const csv = `id,n,pad\n${rows.map(({ id, n }) => `${id},${n},text ${id} ${pad}`).join("\n")}`;
  const lines = rows.map((row) => JSON.stringify({ ...row, pad: `text ${row.id} ${pad}` }));
  for (const [name, text] of [["large.csv", csv], ["large.jsonl", lines.join("\n")]]) {
    await using session = new Exploring([folder.write(name, text)]);
    await session.until(/of 4,500[^]*\n \? help/);
    await session.type(END, "Row 4,500 of");
    await session.type(`${RIGHT}ss`, `id ⇒ ${last.id}`);
    await session.type("/text 4321 \r", /id ⇒ 4321[^]*Match 1 of 1\b/);
    await session.type(ESCAPE, /Row [\d,]+ of 4,500/);
    match(await session.pick(), /^\{"id":"?4321"?,"n"/);
  }
  const cut = folder.write("cut.jsonl", `${lines.with(2000, '{"late":1}').join("\n")}\n{"pa`);
  await using session = new Exploring([cut]);
  await session.until(/of 4,501[^]*\n \? help/);
  await session.type(END, /Values ⇒ \{"pa/);
  await session.until("line 4501 is not valid");
});

Deno.test("--follow is refused where it cannot work", () => {
  throws(() => readArguments(["--follow", "a.csv"]), /is for explore/);
  for (const flag of ["--describe", "--aggregate=count", "--path=a", "--skip-footer=1"]) {
    throws(() => readArguments(["explore", "--follow", flag, "a.csv"]), /does not go with/);
  }
});

Deno.test("a followed file that is written over in any place is noticed", async () => {
  using _ = withoutPauses();
  const text = "0123456789abcde\n".repeat(20_000);
  for (const place of [3, 100_000, 250_000, text.length - 2]) {
    using folder = scratchFolder();
    const path = folder.write("log", text);
    const reader = followed(path, new AbortController().signal).getReader();
    let given = "";
    while (given.length < text.length) {
      given += new TextDecoder().decode((await reader.read()).value);
    }
    equal(given, text);
    using file = Deno.openSync(path, { write: true });
    file.seekSync(place, Deno.SeekMode.Start);
    file.writeSync(Uint8Array.of(33));
    await rejects(reader.read(), /was rewritten/);
  }
});

Deno.test("followed rows stay within their number and their size", () => {
  const shape = listShape({ columnNames: ["n"] });
  const batch = (count, text) => new HeldRows(shape, Array.from({ length: count }, () => [text]));
  const few = new LiveRows(shape, { rows: 100, bytes: Infinity });
  deepEqual([few.add(batch(100, "")), few.add(batch(1, "")), few.rowCount], [0, 11, 90]);
  const small = new LiveRows(shape, { rows: 100, bytes: 10_000 }), text = "x".repeat(936);
  deepEqual([small.add(batch(10, text)), small.add(batch(1, text)), small.dropped], [0, 2, 2]);
});

Deno.test("the count of values ends once they are too many", async () => {
  const request = readArguments(["explore", "a.csv"]);
  const textAt = (row) => row % 1000 === 0 ? "often" : `v${row}`;
  const { values, counted } = await commonest(textAt, 1e9, request, new Work());
  deepEqual([counted, values.length, values[0]], [100_500, 1000, { text: "often", count: 101 }]);
});
