// The three readers, on files whose odd cell, footer or empty row comes anywhere.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { openCsv, parseCsv, readCsv, streamCsv } from "@mullion/term/data/csv";
import { scratchFolder } from "../support/process.ts";
import { forAll } from "../support/random.ts";

const cellsOf = (source) =>
  Array.from(
    { length: source.rowCount },
    (_, row) => source.columnNames.map((_, column) => source.cell(row, column)),
  );
const streamed = async (input, options) =>
  (await Array.fromAsync(streamCsv(input, options))).map((row) => Object.values(row));
const READERS = {
  parse: (text, _, options) => cellsOf(parseCsv(text, options)),
  file: (_, path, options) => streamed(path, options),
  stream: (text, _, options) => streamed(new Blob([text]).stream(), options),
  async open(_, path, options) {
    using source = await openCsv(path, options);
    return cellsOf(source);
  },
};

async function readings(text, options = {}) {
  using folder = scratchFolder();
  const path = folder.write("in.csv", text), results = {};
  for (const [name, read] of Object.entries(READERS)) {
    const causes = [], onWarning = (_, cause) => causes.push(cause);
    results[name] = { rows: await read(text, path, { ...options, onWarning }), causes };
  }
  return results;
}

async function allRead(text, options, rows) {
  for (const [name, result] of Object.entries(await readings(text, options))) {
    deepEqual(result, { rows, causes: [] }, name);
  }
}

Deno.test("however late the odd cell comes, the readers agree or warn", async () => {
  const cell = fc.constantFrom(
    ...["", "NA", "3", "980", "2.5", "2,5", "1.250", "1,250", "1.234,5", "1,234.5", "007", "2E5"],
    ...["x", "true", "2024-01-31", "01/01/2020", "03/04/2020", "13/01/2020", "01/13/2020"],
  );
  const usual = fc.oneof(cell, fc.constantFrom("", "3")), pair = fc.tuple(cell, cell);
  await forAll(
    [
      fc.tuple(usual, usual),
      fc.array(pair, { minLength: 1, maxLength: 2 }),
      fc.constantFrom(";", "\t"),
    ],
    async (first, late, delimiter) => {
      const line = (cells) => `${["k", ...cells].join(delimiter)}\n`;
      const text = line(["a", "b"]) + line(first).repeat(10_001) + late.map(line).join("");
      const { parse, file, ...others } = await readings(text);
      const ends = ({ rows }) => [rows.length, rows[0], ...rows.slice(-3)];
      deepEqual([ends(file), file.causes], [ends(parse), parse.causes]);
      for (const result of Object.values(others)) {
        if (result.causes.length === 0) deepEqual(ends(result), ends(parse));
        ok(result.causes.every(({ option }) => option));
      }
    },
    8,
  );
});

Deno.test("a late cell is read as the file suggests, and a doubt names its option", async () => {
  for (
    const [first, late, value, option] of [
      ["2,5;3", "1,250", 1.25],
      ["2,5;", "1,250", 1.25],
      ["2,5;3", "2.5", 2.5, "decimal"],
      ["x;3", "1,250", "1,250", "decimal"],
      ["x;3", "2E5", 200_000, "types"],
      ["x;3", "word", "word", "types"],
      ["x;", "word", "word"],
      ["x;NA", "word", "word", "types"],
      ["x;NA", "2024-01-31", new Date("2024-01-31")],
      ["x;01/01/2020", "03/04/2020", "03/04/2020", "dateOrder"],
      ["x;01/01/2020", "13/04/2020", new Date("2020-04-13")],
    ]
  ) {
    const { stream, open } = await readings(`a;b\n${`${first}\n`.repeat(10_001)};${late}\n`);
    for (const [{ rows, causes }, line] of [[stream, 10_003], [open, undefined]]) {
      deepEqual([rows.at(-1)[1], causes], [value, option ? [{ option, line }] : []], late);
    }
  }
});

Deno.test("warnings and errors give their option and line", () => {
  for (
    const [text, option, line] of [
      ["a,b\n1,2\n3,4\n5\n6,7", "ragged", 4],
      ["a,b\nx,1\nx,2\nx,many", "missing", 4],
      ['a,b\nx,1\nx,"1,250"', "decimal", 3],
      ["a,b\nx,01/01/2020\nx,03/04/2020", "dateOrder", 3],
      ["a,b\nx,17\nx,2E5", "types", 3],
      ["a,b\nx,12e3", "types", 2],
      ["a,b\nx,1\nTotal,1\n", "skipFooter", 3],
      ["a,b\nx,2024-01-31 09:00-10:00", "types", undefined],
      [Uint8Array.of(97, 10, 0xe9, 10), "encoding", undefined],
      ["a,b\nx,2E5\nx,1.5"],
      ["a,b\nx,1e6\nx,2E+5"],
      ["a,b\nTotal,1\nx,2"],
    ]
  ) {
    const causes = [];
    parseCsv(text, { onWarning: (_, cause) => causes.push(cause) });
    deepEqual(causes, option ? [{ option, line }] : [], String(text));
  }
  throws(() => parseCsv("a,b\n1,2\n1,2\n1,2,3\n4,5"), { option: "ragged", line: 4 });
  throws(() => parseCsv('a,b\n1,2\n3,"4\n', { quote: '"' }), { option: "quote", line: 3 });
  throws(() => parseCsv("a\n1\nx", { types: "number" }), { option: "missing", line: 3 });
  throws(() => parseCsv("a\n03/04/2020", { types: "date" }), { option: "dateOrder", line: 2 });
});

Deno.test("a zone must exist and be no end of a span, and a number keep its digits", () => {
  const read = (...cells) =>
    parseCsv(`a,b\n${cells.join(",1\n")},1`, { onWarning() {} }).cell(0, 0);
  for (
    const text of [
      "2024-01-31 14:00-15:00",
      "2024-01-31T14:00-12:01",
      "2024-01-31T14:00+14:01",
      "2024-01-31 09:00-09:30",
      "1.23456e-322",
    ]
  ) equal(read(text), text);
  for (const time of ["T09:00-12:00", "T09:00+14:00", " 09:00:00-10:00", " 09:00-09:00"]) {
    deepEqual(read(`2024-01-31${time}`), new Date(`2024-01-31T${time.slice(1)}`));
  }
  deepEqual(
    read("2024-01-31 03:00-05:00", "2024-01-31 14:00-05:00"),
    new Date("2024-01-31T08:00Z"),
  );
});

Deno.test("emptyRows keeps blank lines and rows with no value, and invents none", async () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    const text = ["a,b", "1,2", ",", "", "3,4", ""].join(end), none = [null, null];
    await allRead(text, { emptyRows: "keep" }, [[1, 2], none, none, [3, 4]]);
    await allRead(text, { emptyRows: "drop" }, [[1, 2], [3, 4]]);
    await allRead(`a${end}1${end}${end}`, { emptyRows: "keep" }, [[1], [null]]);
  }
  const rows = Array.from({ length: 40_000 }, (_, n) => [n % 2 ? null : n]);
  await allRead(`n\r\n${rows.join("\r\n")}\r\n`, { emptyRows: "keep" }, rows);
});

Deno.test("skipFooter drops the last rows, whatever they hold", async () => {
  for (const footer of ["Total,3\n\nby,me,and,you\n\n", 'Total,x\n"Source', '"a\nb",1\n"c" d']) {
    for (const end of ["\n", "\r"]) {
      const text = `a,b\nx,1\ny,2\n${footer}`.replaceAll("\n", end);
      await allRead(text, { skipFooter: 2 }, [["x", 1], ["y", 2]]);
    }
  }
  await allRead("a,b\n1,2\n", { skipFooter: 5 }, []);
  const rows = Array.from({ length: 30_000 }, (_, n) => [`row ${n}`, n]);
  for (const skipFooter of [1, 12_000]) {
    await allRead(`a,b\n${rows.join("\n")}\n`, { skipFooter }, rows.slice(0, -skipFooter));
  }
  throws(() => parseCsv("a", { skipFooter: -1 }), /"skipFooter"/);
});

const version = (length, row) =>
  `id,name\n${Array.from({ length }, (_, n) => `${row(n)}\n`).join("")}`;
const OLD = version(40_000, (n) => `${n},old${n}`);
const REWRITES = {
  longer: version(80_000, () => "7777777,new"),
  shorter: version(20_000, () => "7777777,new"),
  "as long": version(80_000, () => "7777777,new").slice(0, OLD.length),
  "longer, with the same top": OLD.slice(0, 100_000) + version(80_000, () => "7777777,new"),
};

Deno.test("a file that is written again is an error, and one that grows is not", async () => {
  using folder = scratchFolder();
  const time = new Date("2020-01-01");
  const write = (text) => {
    const path = folder.write("job.csv", text);
    return Deno.utimeSync(path, time, time), path;
  };
  for (const text of Object.values(REWRITES)) {
    const path = write(OLD);
    using source = await openCsv(path, { allowAppend: true });
    write(text);
    throws(() => source.cell(30_000, 1), /has changed/);
    write(OLD);
    let isWritten = false;
    const onProgress = () => isWritten ||= !!write(text);
    if (text.length !== OLD.length && !text.startsWith(OLD.slice(0, 99))) {
      await rejects(openCsv(path, { allowAppend: true, onProgress }), /has changed/);
    }
    write(OLD);
    await rejects(async () => {
      for await (const { id } of streamCsv(path)) if (id === 20_000) write(text);
    }, /has changed/);
  }
  const path = write(OLD), grow = () => Deno.writeTextFileSync(path, "1,more\n", { append: true });
  using source = await openCsv(path, { allowAppend: true, onProgress: grow });
  deepEqual([source.rowCount, source.cell(39_999, 1)], [40_000, "old39999"]);
  let last;
  for await (last of streamCsv(path)) if (last.id === 9) grow();
  equal(last.name, "more");
});

const gzip = (text) =>
  new Response(new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"))).bytes();

Deno.test("gzip is read where it can be, and elsewhere the error names the call", async () => {
  using folder = scratchFolder();
  const bytes = await gzip(OLD), path = `${folder.path}/job.csv.gz`, rows = parseCsv(OLD).toRows();
  Deno.writeFileSync(path, bytes);
  const inPieces = () => ReadableStream.from([bytes.slice(0, 1), bytes.slice(1)]);
  deepEqual((await readCsv(path)).toRows(), rows);
  deepEqual(await Array.fromAsync(streamCsv(path)), rows);
  deepEqual(await Array.fromAsync(streamCsv(inPieces())), rows);
  throws(() => parseCsv(bytes), /gzip.*readCsv/);
  await rejects(openCsv(path), /gzip.*streamCsv/);
  await rejects(readCsv(new Blob([bytes.slice(0, -20)]).stream()), /gzip data is damaged/);
  const broken = async function* () {
    yield bytes.slice(0, 99);
    throw new Error("the line went dead");
  };
  await rejects(readCsv(ReadableStream.from(broken())), /went dead/);
});

Deno.test("gzip that swells past the limit is refused before a row is parsed", async () => {
  const piece = new Blob(["1\n".repeat(1 << 19)]), onWarning = () => ok(false);
  const bomb = await gzip(new Blob(new Array(257).fill(piece)));
  await rejects(readCsv(new Blob([bomb]).stream(), { onWarning }), /256 MiB.*streamCsv/);
});

Deno.test("YAML, Parquet and workbooks are refused, with a way to convert them", async () => {
  const bytes = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  for (const yaml of ["---\na: 1\n", "- a: 1\n  b: 2\n", "# top\nv: 1\nlist:\n  - x\n"]) {
    throws(() => parseCsv(yaml), /YAML.*yq/);
  }
  for (const text of ["note: a\nnote: b\n", "todo:\n- milk\nand, eggs\n"]) {
    parseCsv(text, { onWarning() {}, ragged: true });
  }
  equal(parseCsv("- a: 1\n- a: 2\n", { delimiter: ":", header: false }).rowCount, 2);
  await rejects(readCsv("settings.yml"), /YAML/);
  await rejects(openCsv("settings.yaml"), /YAML/);
  throws(() => parseCsv(bytes("PAR1\x15\x04")), /Parquet.*duckdb/);
  for (const head of ["PK\x03\x04", "\xd0\xcf\x11\xe0"]) {
    throws(() => parseCsv(bytes(head)), /workbook.*soffice/);
  }
  match(
    String(await readCsv(new Blob([await gzip("PAR1\x15")]).stream()).catch(String)),
    /Parquet/,
  );
});

Deno.test("every reader checks its arguments, and openCsv its indices and signal", async () => {
  using folder = scratchFolder();
  const path = folder.write("in.csv", "a,b\nx,1\n");
  throws(() => parseCsv(1), /"input"/);
  throws(() => streamCsv(1), /"input"/);
  await rejects(readCsv(1), /"input"/);
  await rejects(openCsv(1), /"path"/);
  for (const options of [{ skipRows: -1 }, { encoding: "none" }, { quote: "ab" }]) {
    const named = new RegExp(`Invalid.*"${Object.keys(options)}"`);
    throws(() => parseCsv("a", options), named);
    throws(() => streamCsv(path, options), named);
    await rejects(openCsv(path, options), named);
  }
  throws(() => parseCsv("a,b", { types: { c: "number" } }), /Unknown column "c"/);
  await rejects(openCsv(folder.path), /not a regular file/);
  await rejects(openCsv(folder.path, { signal: AbortSignal.abort() }), { name: "AbortError" });
  const stop = new AbortController();
  let seen;
  const onProgress = (source) => (seen = source, stop.abort());
  await rejects(openCsv(path, { signal: stop.signal, onProgress }), { name: "AbortError" });
  throws(() => seen.cell(0, 0), /closed/);
  using source = await openCsv(path);
  for (const row of [-1, 0.5, 1]) throws(() => source.cell(row, 0), /the file has 1 row/);
  throws(() => source.cell(0, 2), /the file has 2 columns/);
});

Deno.test("late rows that are wider, or not of the type asked for", async () => {
  using folder = scratchFolder();
  const top = `a,b,\n${"x,1,\n".repeat(10_000)}`, stream = (text) => new Blob([text]).stream();
  const wide = `${top}y,2,3\n`, odd = `${top}y,many,\n`, types = { b: "number" };
  await rejects(streamed(stream(wide)), { option: "ragged", line: 10_002 });
  deepEqual((await streamed(stream(wide), { ragged: true })).slice(-2), [["x", 1], ["y", 2, 3]]);
  await rejects(streamed(stream(odd), { types }), { option: "missing", line: 10_002 });
  using source = await openCsv(folder.write("odd.csv", odd), { types });
  throws(() => source.cell(10_000, 1), /row 10001 has "many" in column "b"/);
  await rejects(streamed(stream(`${top}y,"1,250"\n`), { types }), {
    option: "decimal",
    line: 10_002,
  });
});
