import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as arrow from "apache-arrow";
import { DataTable, render, streamTable, table, tableView } from "@mullion/term";
import { formatCsv } from "@mullion/term/data/csv";

const { makeData, Field } = arrow;
const decimal = new arrow.Decimal(2, 38, 128);
const prices = makeData({
  type: decimal,
  length: 2,
  data: Uint32Array.of(1250, 0, 0, 0, 1, 0, 0, -1),
});
const huge = "-792281625142643375935439503.35";
const nested = (type, parts) => makeData({ type, length: 1, ...parts });
const listOf = (type) => new arrow.List(new Field("item", type, true));
const big = (type, value) => nested(type, { data: BigInt64Array.of(value) });

function valuesOf(data) {
  const vector = data instanceof arrow.Vector ? data : arrow.makeVector(data);
  return DataTable.from(new arrow.Table({ vector })).column(0);
}

Deno.test("Arrow values are converted at any depth, with no digit lost", () => {
  const field = new Field("p", decimal), struct = new arrow.Struct([field]);
  const dictionary = new arrow.Dictionary(decimal, new arrow.Int8());
  const cases = [
    [prices, [12.5, huge]],
    [nested(dictionary, { data: Int8Array.of(0), dictionary: arrow.makeVector(prices) }), [12.5]],
    [nested(new arrow.List(field), { valueOffsets: Int32Array.of(0, 2), child: prices }), [[
      12.5,
      huge,
    ]]],
    [nested(new arrow.FixedSizeList(2, field), { child: prices }), [[12.5, huge]]],
    [nested(struct, { children: [prices] }), [{ p: 12.5 }]],
    [
      nested(new arrow.DenseUnion([3], [field]), {
        typeIds: Int8Array.of(3),
        valueOffsets: Int32Array.of(1),
        children: [prices],
      }),
      [huge],
    ],
    [big(new arrow.TimeMicrosecond(), 45296000001n), ["12:34:56.000001"]],
    [big(new arrow.DurationSecond(), -90_000n), ["-25:00:00"]],
    [big(new arrow.TimestampSecond(), 2n ** 62n), [2n ** 62n]],
    [nested(new arrow.IntervalYearMonth(), { data: Int32Array.of(14) }), ["1 year 2 months"]],
    [
      arrow.vectorFromArray([[[1]], null, [[2, null], []]], listOf(listOf(new arrow.Int32())))
        .slice(1),
      [null, [[2, null], []]],
    ],
    [
      arrow.vectorFromArray([{ a: 1 }, { a: 2 }]).slice(1).concat(
        arrow.vectorFromArray([{ a: 3 }]),
      ),
      [{ a: 2 }, { a: 3 }],
    ],
  ];
  for (const [data, expected] of cases) deepEqual(valuesOf(data), expected);
  const entries = new arrow.Struct([
    new Field("key", new arrow.Int32()),
    new Field("value", new arrow.DateDay()),
  ]);
  const days = new Map([[1, new Date(86_400_000)]]);
  deepEqual(
    valuesOf(arrow.vectorFromArray([days], new arrow.Map_(new Field("entries", entries)))),
    [days],
  );
  deepEqual(
    valuesOf(big(new arrow.TimestampNanosecond(), -1n))[0].toISOString(),
    "1969-12-31T23:59:59.999999999Z",
  );
});

Deno.test("a stream converts an Arrow table as a table does", async () => {
  const data = new arrow.Table({ price: arrow.makeVector(prices) });
  deepEqual((await Array.fromAsync(streamTable(data))).join("\n"), String(table(data)));
});

const when = new Date("2024-01-02T03:04:05Z"), day = new Date("2024-01-02");
const kinds = new arrow.Table({
  f: arrow.vectorFromArray([0.1, 1e-45], new arrow.Float32()),
  day: arrow.vectorFromArray([day, null], new arrow.DateMillisecond()),
  local: arrow.vectorFromArray([when, null], new arrow.TimestampMillisecond()),
  utc: arrow.vectorFromArray([when, null], new arrow.TimestampMillisecond("UTC")),
  days: arrow.vectorFromArray([[day], []], listOf(new arrow.DateDay())),
  name: arrow.vectorFromArray(["a", "b"]),
  price: arrow.makeVector(prices),
});

Deno.test("floats, days and times with no zone print as they are", () => {
  equal(
    formatCsv(kinds),
    `f,day,local,utc,days,name,price
0.1,2024-01-02,2024-01-02T03:04:05.000,2024-01-02T03:04:05.000Z,"[""2024-01-02""]",a,12.5
1e-45,,,,[],b,${huge}
`,
  );
  equal(String(table(kinds, { columns: ["days"] })).split("\n")[3], "│ [ 2024-01-02 ] │");
  deepEqual(DataTable.from(kinds).row(0).local, when);
  const floats = [506417.625, 96140576, 123456790, 1.0000001, -0.3, 0, NaN, Infinity];
  deepEqual(valuesOf(arrow.vectorFromArray(floats, new arrow.Float32())), floats);
});

Deno.test("the rows of toArray(), and a vector, read as their table does", async () => {
  const rows = kinds.toArray(), size = { width: 200, height: 9 };
  equal(String(table(rows)), String(table(kinds)));
  equal(String(table(rows.values())), String(table(kinds)));
  equal(String(table(kinds.slice(1).toArray())), String(table(kinds.slice(1))));
  equal(String(table(rows[0], { as: "rows" })), String(table(kinds.slice(0, 1))));
  equal(render(tableView(rows), size), render(tableView(kinds), size));
  equal((await Array.fromAsync(streamTable(rows))).join("\n"), String(table(kinds)));
  equal(formatCsv(rows), formatCsv(kinds));
  deepEqual(DataTable.fromRows(rows).toRows(), DataTable.from(kinds).toRows());
  const price = kinds.getChild("price");
  deepEqual(DataTable.fromColumns({ price }).column("price"), [12.5, huge]);
  deepEqual(String(table({ price }, { as: "columns" })), String(table({ price: [12.5, huge] })));
});
