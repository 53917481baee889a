// DuckDB and Polars are read by their shapes. Here the shapes are stand-ins, and in tests/engines/
// the engines themselves.
import { deepStrictEqual as deepEqual, throws } from "node:assert/strict";
import { render } from "@mullion/term/core";
import { streamTable, table } from "@mullion/term/tables";

/** The values of a table's cells, with a date as it is spelled. */
function valuesIn(data, options) {
  const values = [],
    keep = (value) => void values.push(value instanceof Date ? value.toJSON() : value);
  render(table(data, { formatters: [keep], ...options }));
  return values;
}

const BARE = { border: "none", padding: 0, header: false };
const FLOAT = { typeId: 10 }, TENTH = Math.fround(0.1);

const duck = (name, fields) =>
  Object.assign(
    new ({
      [name]: class {
        toString = () => name;
      },
    })[name](),
    fields,
  );
const reader = (values, type, done = true) => ({
  readUntil() {},
  done,
  currentRowCount: values.length,
  columnType: () => type,
  deduplicatedColumnNames: () => ["a"],
  value: (_, row) => values[row],
});

Deno.test("DuckDB's values become plain ones, at any depth", () => {
  const bytes = Uint8Array.of(1);
  for (
    const [value, expected, type] of [
      [TENTH, 0.1, FLOAT],
      [TENTH, TENTH, { typeId: 11 }],
      [null, null, FLOAT],
      ...[0, 1e-45, 1.2345678].map((float) => [Math.fround(float), float, FLOAT]),
      [2097152.25, 2097152.25, FLOAT],
      [{ items: [TENTH] }, [0.1], { valueType: FLOAT }],
      [{ entries: [{ key: 1, value: 2 }, { key: "a", value: 3 }] }, new Map([[1, 2], ["a", 3]])],
      [{ entries: { a: TENTH } }, { a: 0.1 }, { entryTypes: [FLOAT], entryIndexes: { a: 0 } }],
      [{ tag: "a", value: 1 }, 1],
      [duck("DuckDBVariantValue", { value: TENTH, type: FLOAT }), 0.1],
      [{ scale: 2, value: 123456789012345n }, 1234567890123.45],
      [{ scale: 17, value: -1234567890123456n }, "-0.01234567890123456"],
      [{ scale: 0, value: 10n ** 15n }, "1000000000000000"],
      [{ bytes }, bytes],
      [duck("DuckDBTimeValue", { micros: 1n }), "DuckDBTimeValue"],
      [duck("DuckDBDateValue", { days: 1 }), "1970-01-02"],
      [duck("DuckDBDateValue", { days: -9, isFinite: false }), "-infinity"],
      [duck("DuckDBTimestampValue", { micros: 1n }), "1970-01-01T00:00:00.000001"],
      [duck("DuckDBTimestampTZValue", { micros: 1000n }), "1970-01-01T00:00:00.001Z"],
    ]
  ) deepEqual(valuesIn(reader([value], type)), [expected]);
});

Deno.test("a DuckDB result that is read in part says so, and one that is unread is streamed", async () => {
  deepEqual(render(table(reader([1], undefined, false), BARE)).split("\n"), [
    "1",
    "⋮",
    "more rows omitted",
  ]);
  deepEqual(valuesIn(reader([])), []);
  throws(() => valuesIn(reader([], undefined, false)), /has read no row/);
  const chunks = [[1, 2], [3], []].map((rows) => ({
    rowCount: rows.length,
    getRowValues: (row) => [rows[row]],
  }));
  const result = {
    deduplicatedColumnNames: () => ["a"],
    fetchChunk: () => chunks.shift(),
    [Symbol.asyncIterator]() {},
  };
  throws(() => table(result), /an unread DuckDB result/);
  deepEqual(await Array.fromAsync(streamTable(result, BARE)), ["1", "2", "3"]);
  throws(() => streamTable({ collectSync() {} }), /a Polars LazyFrame/);
});

function series(dtype, values, slices = []) {
  const plain = (values) => series({}, values);
  return {
    dtype,
    length: values.length,
    toFrame() {},
    toArray: () => values,
    slice: (at, length) => (slices.push(length), series(dtype, values.slice(at, at + length))),
    cast: ({ variant }) =>
      plain(values.map((value) => variant === "String" && value !== null ? `${value}` : value)),
    isNull: () => plain(values.map((value) => value === null)),
    list: { lengths: () => plain(values.map((list) => list?.length ?? 0)) },
    explode: () => plain(values.flatMap((list) => list?.length ? list : [null])),
    struct: {
      toFrame: () => ({ getColumns: () => [{ ...plain(values.map((row) => row?.a)), name: "a" }] }),
    },
  };
}
const frame = (column) => ({
  height: column.length,
  columns: ["a"],
  lazy() {},
  [Symbol.iterator]() {},
  getColumn: () => column,
});

Deno.test("Polars' values become plain ones, in a frame and in a series", () => {
  for (
    const [dtype, values, expected = values] of [
      [{ variant: "Int64" }, [1n, null, 2n ** 60n], [1, null, 2n ** 60n]],
      [{ variant: "Decimal" }, ["1.50"], [1.5]],
      [{ variant: "Float32" }, [TENTH, null], [0.1, null]],
      [{ variant: "Date" }, [1], ["1970-01-02"]],
      [{ variant: "Datetime", timeUnit: "ms", timeZone: "UTC" }, [1], ["1970-01-01T00:00:00.001Z"]],
      [{ variant: "Duration", timeUnit: "ms" }, [0, -61_500], ["00:00:00", "-00:01:01.500"]],
      [{ variant: "List" }, [[1], [], [2, 3], null, [4], [5, 6], [7]]],
      [{ variant: "FixedSizeList", listSize: 2 }, [[1, 2], null, [3, 4]]],
      [{ variant: "Struct" }, [{ a: 1 }, null]],
    ]
  ) {
    const column = series(dtype, values);
    deepEqual(valuesIn(frame(column)), expected);
    const list = Object.assign(column, { [Symbol.iterator]: () => values.values() });
    deepEqual(valuesIn(list, { as: "list" }), expected);
  }
});

Deno.test("Polars is read in runs that double while the rows follow each other", async () => {
  const slices = [], data = frame(series({}, [...Array(20).keys()], slices));
  deepEqual(valuesIn(data, { maxRows: 8, cropRows: "middle" }), [0, 1, 2, 3, 16, 17, 18, 19]);
  deepEqual(slices, [1, 2, 4, 1, 2, 4]);
  deepEqual(await Array.fromAsync(streamTable(frame(series({}, [1, 2])), BARE)), ["1", "2"]);
});
