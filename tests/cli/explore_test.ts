import { deepEqual, equal, ok, rejects, throws } from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { readArguments } from "../../cli/arguments.ts";
import { commonest } from "../../cli/explore/commonest.ts";
import { LiveRows } from "../../cli/explore/live_rows.ts";
import { followed } from "../../cli/explore/tail.ts";
import { Work } from "../../cli/explore/turns.ts";
import { HeldRows, listShape } from "../../cli/rows.ts";
import { scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";

const [UP, DOWN, RIGHT, END] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[F"];
const SALES = "id,city,amount\n1,Oslo,90\n2,Lima,1200\n3,Oslo,150\n4,Rome,7\n5,Oslo,30\n";
const exploring = (line, columns = 110) =>
  new Session(`run -R cli/mod.ts explore ${line}`, { columns });
const append = (path, text) => Deno.writeTextFileSync(path, text, { append: true });

for (
  const [name, head, line] of [
    ["log.csv", "id,word\n", (id, word) => `${id},${word}\n`],
    ["log.jsonl", "", (id, word) => `{"id":${id},"word":"${word}"}\n`],
  ]
) {
  ptyTest(`--follow shows whole lines of ${name}, and starts again when it changes`, async () => {
    using folder = scratchFolder();
    const path = folder.write(name, head);
    await using session = exploring(`--follow ${path}`);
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
    await session.type("\r", /\{"id":"?10"?,"word":"last"\}/);
    await session.ended();
  });
}

ptyTest("--follow drops old rows, and a filter and a sort take in new ones", async () => {
  using folder = scratchFolder();
  const path = folder.write("sales.csv", SALES);
  await using session = exploring(`--follow --max-rows 6 ${path}`);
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
  await session.type("\r", '{"id":"5","city":"Oslo","amount":"30"}');
});

ptyTest("a pipe that never pauses or ends shows its rows, and keys work", async () => {
  for (const [head, row] of [["n,word", "$n,tick"], ["", '{\\"n\\":$n,\\"word\\":\\"tick\\"}']]) {
    const producer = `(echo ${head}; n=0; while n=$((n+1)); echo "${row}"; do sleep 0.1; done)`;
    await using session = new Session(`${producer} | run -A cli/mod.ts explore`);
    await session.until(/Row 1 of \d[^]*Reading/);
    await session.type(DOWN, "n ⇒ 2");
    await session.type("\r", /\{"n":"?2"?,"word":"tick"\}/);
    await session.ended();
  }
});

ptyTest("a column is filtered, counted, hidden and copied", async () => {
  using folder = scratchFolder();
  await using session = exploring(folder.write("sales.csv", SALES));
  await session.until("Row 1 of 5");
  await session.type(`${RIGHT}c`, /3 distinct in 5 rows[^]*3 {2}Oslo[^]*1 {2}Lima/);
  await session.type("\r", /Row 1 of 3[^]*city=Oslo/);
  await session.type(`${RIGHT}f`, "Filter amount");
  await session.type(">much\r", "Cannot compare");
  await session.type("\x15>=100\r", /Row 1 of 1[^]*city=Oslo {2}amount>=100/);
  await session.type("y", "Copied");
  ok(session.output.includes(`\x1b]52;c;${btoa("150")}\x07`));
  await session.type("F", "Row 3 of 5");
  await session.type("h", "1 hidden");
  await session.type("/1200\r", /No match/i);
  await session.type("\x1b", /Row \d of 5/);
  await session.type("hh", "cannot be hidden");
  await session.type("H", "Show again");
  await session.type("\r", () => /1200/.test(session.screen) && !/\d hidden/.test(session.screen));
  await session.type("?", /Filter by this[^]*Commonest[^]*Hide this[^]*Freeze[^]*Copy the cell/);
});

ptyTest("a frozen column stays in view", async () => {
  using folder = scratchFolder();
  const line = (word) => Array.from({ length: 30 }, (_, at) => `${word}${at}x`).join();
  const path = folder.write("wide.csv", `${line("name")}\n${line("cell")}\n`);
  await using session = exploring(`--header ${path}`);
  await session.until("Row 1 of 1");
  await session.type(`${RIGHT}${RIGHT}z`, /cell2x +\S? *cell0x/);
  await session.type(RIGHT.repeat(29), /cell2x.*cell29x/);
  await session.type("\r", '{"name0x":"cell0x","name1x"');
});

ptyTest("Escape stops a count and a filter of a large file", async () => {
  using folder = scratchFolder();
  const path = folder.write("large.csv", `kind,n\n${"a,1\nb,2\n".repeat(1_500_000)}`);
  await using session = exploring(path);
  await session.until("of 3,000,000");
  await session.type("c", /Counting values \d+% {2}Esc stop/);
  await session.type("\x1b", "? help");
  await session.type("f", "Filter kind");
  await session.type("b\r", /Filtering \d+%/);
  await session.type("\x1b", /of 3,000,000[^]*\n \? help/);
});

ptyTest("the command's steps come before the explorer", async () => {
  using folder = scratchFolder();
  const sales = folder.write("sales.csv.gz", gzipSync(SALES));
  const users = folder.write("users.jsonl", '{"user":{"name":"Ada"}}\n{"user":{"name":"Bo"}}\n');
  for (
    const [line, wanted] of [
      [`${sales} --where 'amount>100'`, /id ⇒ 2[^]*Row 1 of 2/],
      [`${sales} --group city --aggregate sum:amount`, /sum\(amount\) ⇒ 1200[^]*Row 1 of 3/],
      [`${sales} --describe --columns amount`, /median ⇒ 90[^]*Row 1 of 1/],
      [`${users} --flatten`, "user.name ⇒ Ada"],
      [`${sales} --follow`, "cannot read gzip"],
      [`${folder.write("one.json", "[\n1,\n2]\n")} --follow`, "this is one document"],
    ]
  ) {
    await using session = exploring(line);
    await session.until(wanted);
  }
});

Deno.test("--follow is refused where it cannot work", () => {
  throws(() => readArguments(["--follow", "a.csv"]), /is for explore/);
  for (const flag of ["--describe", "--aggregate=count", "--path=a", "--skip-footer=1"]) {
    throws(() => readArguments(["explore", "--follow", flag, "a.csv"]), /does not go with/);
  }
});

Deno.test("a followed file that is written over in any place is noticed", async () => {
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
