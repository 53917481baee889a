import {
  deepStrictEqual as deepEqual,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as fc from "fast-check";
import { DataTable } from "@mullion/term";
import { formatCsv, parseCsv, writeCsv } from "@mullion/term/data/csv";
import { updateFile } from "@mullion/term/tables/file";
import { scratchFolder } from "../support/process.ts";
import { forAll } from "../support/random.ts";

const onWarning = (message) => ok(false, message);

Deno.test("any names and cells read back as they were, with no warning", async () => {
  const piece = fc.constantFrom(
    ...`ab1 ,;|:\t"'\\\n#%=-+é`,
    ...["  ", "//", "---", "a b", "- a: ", "sep=", "```", "\r\n", "\r", "NA", "Total", "(2 rows)"],
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(""));
  const name = text.map((name) => name.trim()).filter((name) => name);
  const data = fc.uniqueArray(name, { minLength: 1, maxLength: 3 }).chain((names) =>
    fc.array(fc.tuple(...names.map(() => fc.option(text))), { maxLength: 5 })
      .map((rows) => ({ names, rows }))
  );
  await forAll([data, fc.constantFrom(",", ";", "\t", "|", "::")], ({ names, rows }, delimiter) => {
    const table = DataTable.fromMatrix(rows, names), written = formatCsv(table, { delimiter });
    const read = parseCsv(written, {
      delimiter: delimiter === "::" ? delimiter : undefined,
      types: "string",
      emptyRows: "keep",
      unescapeFormulas: true,
      onWarning: (message, { option }) => option === "skipFooter" || onWarning(message),
    });
    deepEqual([read.columnNames, read.toRows()], [names, table.toRows()], JSON.stringify(written));
  }, 500);
});

Deno.test("text gets quotes only where bare text would be misread", () => {
  equal(formatCsv([{ city: "New York", n: 1 }]), "city,n\nNew York,1\n");
  equal(formatCsv({ "a  b": ["x  1", "y  2"] }), '"a  b"\n"x  1"\n"y  2"\n');
  const notes = [...new Array(1500).fill("fine"), "# not a comment", "#tag"];
  const late = formatCsv({ notes, by: notes });
  deepEqual(parseCsv(late, { onWarning }).column("notes"), notes);
  equal(formatCsv([["a:", "b"]], { delimiter: "::", header: false }), '"a:"::b\n');
});

Deno.test("every value is written whole", () => {
  const many = Array.from({ length: 200 }, (_, n) => n), loop = { a: [] }, twice = [1];
  loop.a.push(loop);
  class Point {
    deep = { a: { b: { c: many } } };
  }
  for (
    const [value, json] of [
      [new Set(many), many],
      [Uint8Array.from(many), many],
      [Uint8Array.from(many).buffer, many],
      [new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1), [2]],
      [BigInt64Array.of(2n ** 62n), ["4611686018427387904"]],
      [new Map([["a", new Set([1])]]), { a: [1] }],
      [new Map([[1, "a"], ["1", "b"]]), [[1, "a"], ["1", "b"]]],
      [new Point(), { deep: { a: { b: { c: many } } } }],
      [[NaN, -Infinity, /a/g, new Error("no"), null], [
        "NaN",
        "-Infinity",
        "/a/g",
        "Error: no",
        null,
      ]],
      [[new Date(0), new URL("http://a.test/")], ["1970-01-01T00:00:00.000Z", "http://a.test/"]],
      [[{ toJSON: () => ({ b: true }) }, twice, twice], [{ b: true }, [1], [1]]],
      [loop, { a: ["[Circular]"] }],
    ]
  ) deepEqual(JSON.parse(parseCsv(formatCsv([{ n: 1, value }]), { onWarning }).cell(0, 1)), json);
  const numbers = [2 ** 70, 5e-324, 0.1 + 0.2, -Number.MAX_VALUE];
  deepEqual(parseCsv(formatCsv({ numbers }), { onWarning }).column("numbers"), numbers);
  equal(
    formatCsv([{ n: 2n ** 70n, url: new URL("http://a.test/") }]),
    `n,url\n${2n ** 70n},http://a.test/\n`,
  );
});

const onUnix = { ignore: Deno.build.os === "windows" };

Deno.test("a pipe is written to, and stays a pipe", onUnix, async () => {
  using folder = scratchFolder();
  const pipe = `${folder.path}/pipe`;
  await new Deno.Command("mkfifo", { args: [pipe] }).output();
  const reading = new Deno.Command("cat", { args: [pipe] }).output();
  await writeCsv(pipe, [{ a: 1 }]);
  ok(Deno.statSync(pipe).isFifo);
  equal(new TextDecoder().decode((await reading).stdout), "a\n1\n");
  await rejects(updateFile(pipe, "a", "b"), /not a regular file/);
});

Deno.test("links and modes stay, and a read-only file refuses", onUnix, async () => {
  using folder = scratchFolder();
  const [link, middle, real] = ["link", "middle", "real"].map((name) => `${folder.path}/${name}`);
  const modeOf = (path) => Deno.statSync(path).mode & 0o777;
  Deno.symlinkSync(middle, link);
  Deno.symlinkSync("real", middle);
  await writeCsv(link, [{ a: 1 }]);
  Deno.chmodSync(real, 0o600);
  await writeCsv(link, [{ a: "<mullion a></mullion>" }]);
  await updateFile(link, "a", "b", { backup: true });
  deepEqual(
    [Deno.readLinkSync(middle), modeOf(real), modeOf(`${link}.bak`), Deno.readTextFileSync(real)],
    ["real", 0o600, 0o600, "a\n<mullion a>b</mullion>\n"],
  );
  Deno.chmodSync(real, 0o400);
  if (Deno.uid() !== 0) await rejects(writeCsv(link, [{ a: 2 }]), /denied/i);
});

Deno.test("standard output keeps its order when it goes to a file", onUnix, async () => {
  using folder = scratchFolder();
  const code = `import { writeCsv } from "${import.meta.resolve("@mullion/term/data/csv")}";
    console.log("before"); await writeCsv("/dev/stdout", [{ a: 1 }]); console.log("after");`;
  const args = ["-c", '"$0" eval "$1" > "$2"', Deno.execPath(), code, `${folder.path}/out`];
  await new Deno.Command("sh", { args }).output();
  equal(Deno.readTextFileSync(`${folder.path}/out`), "before\na\n1\nafter\n");
});
