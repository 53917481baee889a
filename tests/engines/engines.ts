// The real DuckDB and Polars, which are too large for the everyday tests: `deno task test:engines`.
import { deepEqual, equal, match, ok, throws } from "node:assert/strict";
import { DuckDBInstance } from "@duckdb/node-api";
import pl from "nodejs-polars";
import { DataTable, render, streamTable, table, tableView } from "@mullion/term";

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
