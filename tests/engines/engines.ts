// The real DuckDB and Polars, which are too large for the everyday tests: `deno task test:engines`.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { DuckDBInstance } from "@duckdb/node-api";
import pl from "nodejs-polars";
import { agg, DataTable, render, streamTable, table, tableView } from "@mullion/term";
import { formatCsv } from "@mullion/term/data/csv";

const duck = await (await DuckDBInstance.create()).connect();

Deno.test("DuckDB's values come as JavaScript's, with no digit lost", async () => {
  const reader = await duck.runAndReadAll(
    `select 12.50::decimal(10, 2) price, date '2024-01-02' born,
    time '12:34:56' clock, [{ n: 1.5::decimal(4, 1) }] list, map { 1: 'a' } pairs, 'infinity'::date never,
    12345678901234567890.12::decimal(38, 2) huge, timestamp '2024-01-02 03:04:05.123456' fine`,
  );
  const { fine, ...row } = DataTable.from(reader).row(0);
  deepEqual(row, {
    price: 12.5,
    born: new Date("2024-01-02"),
    clock: "12:34:56",
    list: [{ n: 1.5 }],
    pairs: new Map([[1, "a"]]),
    never: "infinity",
    huge: "12345678901234567890.12",
  });
  equal(fine.toISOString(), "2024-01-02T03:04:05.123456Z");
});

Deno.test("only the shown cells of a DuckDB reader are read, and a stream only as far as it shows", async () => {
  const query = "select range n from range(100000)", reader = await duck.runAndReadAll(query);
  const value = reader.value.bind(reader), rows = new Set();
  reader.value = (column, row) => (rows.add(row), value(column, row));
  match(render(table(reader, { maxRows: 3 })), /99997 rows omitted/);
  equal(rows.size, 3);
  match(render(tableView(reader), { height: 10 }), /Row 1 of 100,000/);
  ok(rows.size < 30);

  const partial = await duck.streamAndRead(query);
  throws(() => render(table(partial)), /readAll/);
  await partial.readUntil(1);
  match(render(table(partial, { maxRows: 1 })), /more rows omitted/);

  const result = await duck.stream(query), fetch = result.fetchChunk.bind(result);
  let chunks = 0;
  result.fetchChunk = () => (chunks++, fetch());
  match(
    (await Array.fromAsync(streamTable(result, { maxRows: 3000 }))).join("").replace(/[│ ]/g, ""),
    /2999⋮/,
  );
  equal(chunks, 2);
});

Deno.test("a Polars frame gives every type, and only what shows", () => {
  const frame = pl.DataFrame({ n: [1.5], list: [[1, 2]], text: [null], when: [new Date(1500)] })
    .withColumns(
      pl.col("n").cast(pl.Decimal(10, 2)),
      pl.lit(9007199254740993n).cast(pl.Int64).alias("id"),
      pl.col("when").cast(pl.Time).alias("clock"),
      pl.col("when").sub(pl.col("when").cast(pl.Date).cast(pl.Datetime("ms"))).alias("took"),
    );
  deepEqual(DataTable.from(frame).toRows(), [
    {
      n: 1.5,
      list: [1, 2],
      text: null,
      when: new Date(1500),
      id: 9007199254740993n,
      clock: "00:00:01.500",
      took: "00:00:01.500",
    },
  ]);

  const numbers = Array.from({ length: 100_000 }, (_, n) => n), long = pl.DataFrame({ n: numbers });
  deepEqual(DataTable.from(long).column("n"), numbers);
  let read = 0;
  const series = long.getColumn("n"),
    slice = (offset, length) => (read += length, series.slice(offset, length));
  const watched = {
    height: long.height,
    columns: long.columns,
    lazy: long.lazy,
    getColumn: () => ({ slice }),
  };
  match(render(table(watched, { maxRows: 10, cropRows: "middle" })), /99999/);
  ok(read <= 20);
});

const streamed = async (rows) => (await Array.fromAsync(streamTable(rows))).join("\n");

/** Every way to print data has each of these texts, and none of the noise. */
async function assertPrints(data, rows, texts) {
  const shown = table(data);
  const outputs = [
    render(shown, { width: 2000 }),
    shown.toHtml(),
    shown.toMarkdown(),
    shown.toLatex().replaceAll("{-}", "-"),
    render(tableView(data, { column: { maxWidth: 200 } }), { width: 2000, height: 12 }),
    render(table(DataTable.from(data)), { width: 2000 }),
    formatCsv(data),
    await streamed(rows),
  ];
  for (const output of outputs) {
    for (const text of texts) ok(output.includes(text), `${text} in ${output}`);
    ok(!/0\.1000|T00:00|05\.000Z|740992/.test(output), output);
  }
}

Deno.test("DuckDB's floats, days and times with no zone print as they are, at any depth", async () => {
  const cases = [
    ["0.1::float", "0.1"],
    ["date '2024-01-02'", "2024-01-02"],
    ["timestamp '2024-01-02 03:04:05'", "2024-01-02T03:04:05.000"],
    ["timestamp_ns '2024-01-02 03:04:05.123456789'", "03:04:05.123456789"],
    ["timestamptz '2024-01-02 03:04:07.000001+02'", "2024-01-02T01:04:07.000001Z"],
  ];
  for (const [value, text] of cases) {
    const holders = ["$", "[$]", "array_value($)", "{ a: 1, b: [$] }", "map { 'k': $ }"];
    for (const holder of [...holders, "union_value(x := $)", "($)::variant"]) {
      const query = `select ${holder.replace("$", value)} v`;
      await assertPrints(await duck.runAndReadAll(query), await duck.stream(query), [text]);
    }
  }
  const keyed = await duck.runAndReadAll("select map { 0.1::float: 0.1::float::double } v");
  deepEqual(DataTable.from(keyed).column("v"), [new Map([[0.1, Math.fround(0.1)]])]);
});

Deno.test("a float has the digits that DuckDB gives it", async () => {
  const floats = DataTable.from(
    await duck.runAndReadAll(`select f, f::varchar::double spelled from
      (select (sin(range) * pow(10, range % 80 - 44))::float f from range(4000))`),
  );
  // DuckDB now and then gives a large whole number in full where a shorter form would do.
  const differing = floats.toRows().filter(({ f, spelled }) => f !== spelled);
  ok(differing.length < 5);
  ok(differing.every(({ f, spelled }) => spelled > 1e8 && Math.fround(f) === spelled));
});

Deno.test("Polars keeps digits, floats, days and times inside lists and structs", async () => {
  const id = 9007199254740993n, when = new Date("2024-01-02T03:04:05Z");
  const flat = pl.DataFrame({
    id: pl.Series("id", [String(id)]).cast(pl.Int64),
    f: pl.Series("f", [0.1], pl.Float32),
    when: [when],
  }).withColumns(
    pl.col("when").cast(pl.Date).alias("day"),
    pl.lit(1.5).cast(pl.Decimal(10, 2)).alias("price"),
  );
  const structs = flat.select(pl.struct(flat.columns.map((name) => pl.col(name))).alias("s"));
  const listed = (frame) => frame.select(pl.all().implode());
  for (const frame of [flat, structs, listed(flat), listed(structs), listed(listed(flat))]) {
    await assertPrints(frame, frame, [String(id), "0.1", "T03:04:05.000", "1.5"]);
  }
  const ids = listed(flat).getColumn("id");
  for (const series of [ids, ids.cast(pl.FixedSizeList(pl.Int64, 1))]) {
    deepEqual(DataTable.fromColumns({ series }).column("series"), [[id]]);
    await assertPrints(series, series, [String(id)]);
  }
  const zoned = flat.select(pl.col("when").cast(pl.Datetime("ms", "UTC")));
  match(render(table(zoned)), /05\.000Z/);

  const lists = [[1], [], null, [2, null], [], [null], null, [3], [4, 5]];
  deepEqual(DataTable.from(pl.DataFrame({ lists })).column("lists"), lists);
  const pairs = [[1, 2], null, [3, 4], [5, 6], null, [7, 8], [9, 0]];
  const fixed = pl.Series("pairs", pairs).cast(pl.FixedSizeList(pl.Float64, 2));
  deepEqual(DataTable.from(fixed.toFrame()).column("pairs"), pairs);
  const holes = pl.readJSON('[{"s":{"a":1}},{"s":null},{"s":{"a":null}}]');
  deepEqual(DataTable.from(holes).column("s"), [{ a: 1 }, null, { a: null }]);
});

Deno.test("what is yet to be read is refused with the call to make", async () => {
  const lazy = pl.DataFrame({ n: [1] }).lazy();
  const cases = [
    [lazy, /collectSync\(\)/],
    [await duck.run("select 1"), /runAndReadAll\(sql\)/],
    [await duck.stream("select 1"), /runAndReadAll\(sql\)/],
    [await duck.prepare("select 1"), /its runAndReadAll\(\)/],
    [await duck.start("select 1"), /its readAll\(\)/],
  ];
  const { from, fromRows, fromColumns, fromMatrix } = DataTable;
  for (const [data, call] of cases) {
    for (const take of [table, tableView, formatCsv, from, fromRows, fromColumns, fromMatrix]) {
      throws(() => take(data), call);
    }
  }
  throws(() => streamTable(lazy), /collectSync\(\)/);
});

Deno.test("distinct, quantile and stdDev agree with DuckDB", async () => {
  await duck.run(`create table sample as select range % 7 g,
    case when range % 11 > 0 then 1e6 + round(sin(range) * 50) / 8 end x, range * range big from range(500)
    union all values (7, null, 1), (8, 2, 2)`);
  const sample = DataTable.from(await duck.runAndReadAll("from sample order by g"));
  for (const name of ["x", "big"]) {
    const ours = sample.groupBy("g").aggregate({
      n: agg.distinct(name),
      q: agg.quantile(name, 0.37),
      s: agg.stdDev(name),
    }).toRows();
    const theirs = await duck.runAndReadAll(
      `select count(distinct ${name})::int n, quantile_cont(${name}::double, 0.37) q, stddev(${name}) s
      from sample group by g order by g`,
    );
    theirs.getRowObjects().forEach((row, at) => {
      for (const [key, value] of Object.entries(row)) {
        if (value === null) equal(ours[at][key], null);
        else ok(Math.abs(ours[at][key] - value) <= 1e-10 * value, `${name} ${key} ${at}`);
      }
    });
  }
});
