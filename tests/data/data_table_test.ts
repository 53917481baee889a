import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { agg, DataTable } from "@mullion/term";
import { assertPicture } from "../support/picture.ts";
import { forAll } from "../support/random.ts";

const people = () => DataTable.fromColumns({ name: ["Ada", "Bob", "Cy"], age: [25, null, 37] });

Deno.test("each way of making a table", () => {
  const rows = [{ a: 1, b: 0 }, { a: 2, b: 0 }];
  const made = [
    DataTable.fromColumns({ a: new Int8Array([1, 2]), b: 0 }),
    DataTable.fromColumns(new Map([["a", new Set([1, 2])], ["b", 0]])),
    DataTable.fromRows(rows.values()),
    DataTable.fromMatrix([[1, 0], [2, 0]], ["a", "b"]),
    DataTable.from({ a: [1, 2], b: [0, 0] }),
    new DataTable().setColumn("a", [1, 2]).setColumn("b", 0).setColumn("c", 1).deleteColumn("c"),
    DataTable.fromColumns({ a: [], b: [] }).push([2, 0]).insert(0, new Map([["b", 0], ["a", 1]])),
    new DataTable().push(rows[1]).prepend(DataTable.fromRows([{ b: 0, a: 1 }])),
  ];
  for (const table of made) deepEqual([...table], rows);
  deepEqual(DataTable.fromRows([{ a: 1 }, { b: 2 }]).toColumns(), { a: [1, null], b: [null, 2] });
  throws(() => DataTable.fromColumns({ a: [1], b: [1, 2] }), /"b": expected 1 value, received 2/);
  throws(() => people().column("nmae"), /"nmae": expected one of "name", "age"/);
  throws(() => people().row(3), /"row".*0 to 2, received 3/);
});

Deno.test("shaping", () => {
  const table = people();
  deepEqual(table.with({ age: (row) => row.name.length, was: (row) => row.age, n: 1 }).row(2), {
    name: "Cy",
    age: 2,
    was: 37,
    n: 1,
  });
  deepEqual(table.select(/^a/g, (_, values) => values.includes("Cy")).columnNames, ["age", "name"]);
  deepEqual(table.rename({ name: "age", age: "name" }).without("name").toColumns(), {
    age: ["Ada", "Bob", "Cy"],
  });
  deepEqual(
    table.filter([true, false, true]).slice(-1).map(({ age }) => ({ half: age / 2 })).toRows(),
    [{ half: 18.5 }],
  );
  deepEqual([
    table.findRows((row) => row.age > 30),
    table.includes(["Bob", null]),
    table.includes({ name: "Bob", age: 25 }),
  ], [[2], true, false]);
  deepEqual(
    [agg.sum, agg.mean, agg.median, agg.min, agg.max, agg.count].map((of) => of("age")(table)),
    [62, 31, 31, 25, 37, 2],
  );
  deepEqual(table.describe().row(1), {
    column: "age",
    type: "number",
    missing: 1,
    min: 25,
    mean: 31,
    median: 31,
    max: 37,
  });
  equal(agg.sum("n")(DataTable.fromColumns({ n: [2n ** 60n, 1n, null] })), 2n ** 60n + 1n);
  throws(() => agg.mean("name")(table), /"name": expected numbers, found "Ada"/);
});

Deno.test("no change reaches another table, or the caller", () => {
  const given = [1, 2], table = DataTable.fromColumns({ a: given, b: given }).push([3, 4]);
  const derived = [
    table.slice(),
    table.select("a", "b"),
    table.with({}),
    table.rename({}),
    table.without(),
    DataTable.from(table),
    new DataTable().append(table),
  ];
  const groups = table.groupBy("a"), before = { a: [1, 2, 3], b: [1, 2, 4] };
  table.column("a").pop();
  table.toColumns().a.pop();
  for (const other of derived) {
    deepEqual(other.push([0, 0]).set(0, "a", 9).toColumns(), { a: [9, 2, 3, 0], b: [1, 2, 4, 0] });
  }
  deepEqual([given, table.toColumns()], [[1, 2], before]);
  table.setRow(1, [7, 7]).append(table);
  deepEqual([table.column("a"), derived[1].cell(1, "b"), groups.get(2).row(0)], [
    [1, 7, 3, 1, 7, 3],
    2,
    { a: 2, b: 2 },
  ]);
});

Deno.test("a call that fails leaves the table whole", () => {
  const table = people();
  const failures = [
    () => table.push(["Di", 1], ["Ed"]),
    () => table.push({ name: "Di", age: 1 }, { name: "Ed" }),
    () => table.setRow(0, { name: "Di", age: 1, more: 2 }),
    () => table.append(DataTable.fromColumns({ name: ["Di"], aeg: [1] })),
    () => table.insert(4, ["Di", 1]),
    () => table.setColumn("age", [1]),
  ];
  for (const fail of failures) throws(fail, RangeError);
  deepEqual(table.toRows(), people().toRows());
});

Deno.test("any name is a column, and keeps its place", () => {
  const names = ["b", "__proto__", "2024", "constructor"],
    table = DataTable.fromMatrix([[1, 2, 3, 4]], names);
  table.push(table.row(0));
  deepEqual(
    table.sortBy("2024").filter((row) => row.__proto__ === 2).distinct().columnNames,
    names,
  );
  deepEqual([table.column("__proto__"), Object.getPrototypeOf(table.row(1))], [
    [2, 2],
    Object.prototype,
  ]);
});

Deno.test("it prints as a preview", () => {
  assertPicture(
    people(),
    `
    3 rows × 2 columns
    ┌─────┬────────┬────────┐
    │ Row │ name   │    age │
    │     │ string │ number │
    ├─────┼────────┼────────┤
    │   0 │ Ada    │     25 │
    │   1 │ Bob    │   null │
    │   2 │ Cy     │     37 │
    └─────┴────────┴────────┘
  `,
  );
  const long = DataTable.fromColumns({ n: Array.from({ length: 1000 }, (_, n) => n) });
  match(Deno.inspect(long), /⋮[^]*999[^]*980 rows omitted/);
  ok(long[Symbol.for("Jupyter.display")]()["text/html"].includes("<table>"));
});

const key = fc.oneof(
  fc.constantFrom(null, 1, 2, "1", "b"),
  fc.nat(2).map((time) => new Date(time)),
);
const rowsOf = (record) =>
  fc.array(fc.record(record, { noNullPrototype: true }), { minLength: 1, maxLength: 14 });
const same = (a, b) => a instanceof Date && b instanceof Date ? +a === +b : a === b;
const number = fc.option(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ noNaN: true })));

Deno.test("filter and sort agree with arrays", async () => {
  const rows = rowsOf({
    n: number,
    s: fc.option(fc.string({ maxLength: 1 })),
    d: fc.option(fc.date({ noInvalidDate: true })),
    big: fc.oneof(fc.nat(3), fc.bigInt({ min: 0n, max: 3n })),
  });
  const keys = fc.array(
    fc.record({ key: fc.constantFrom("n", "s", "d", "big"), descending: fc.boolean() }),
    { maxLength: 3 },
  );
  await forAll([rows, keys], (rows, keys) => {
    const compare = (a, b) =>
      keys.map(({ key, descending }) => {
        const [x, y] = [a[key], b[key]];
        return x === null || y === null
          ? (x === null) - (y === null)
          : (x < y ? -1 : x > y ? 1 : 0) * (descending ? -1 : 1);
      }).find(Boolean) ?? 0;
    const table = DataTable.fromRows(rows), test = (row) => row.n > 0;
    deepEqual(table.sortBy(...keys).toRows(), rows.toSorted(compare));
    deepEqual(table.filter(test).toRows(), rows.filter(test));
  });
});

Deno.test("groups agree with a naive search", async () => {
  await forAll([
    rowsOf({ a: key, b: key, n: fc.option(fc.nat(9)) }),
    fc.constantFrom(["a"], ["a", "b"]),
  ], (rows, names) => {
    const alike = (row) =>
      rows.filter((other) => names.every((name) => same(row[name], other[name])));
    const expected = rows.filter((row) => alike(row)[0] === row).map(alike);
    const table = DataTable.fromRows(rows), groups = table.groupBy(...names);
    deepEqual([...groups].map(([key]) => groups.get(key).toRows()), expected);
    deepEqual(table.distinct(...names).toRows(), expected.map(([first]) => first));
    deepEqual(
      groups.aggregate({
        count: agg.count(),
        sum: agg.sum("n"),
        median: agg.median("n"),
        max: agg.max("n"),
      }).without(...names).toRows(),
      expected.map((members) => {
        const ns = members.flatMap(({ n }) => n ?? []).sort(), last = ns.length - 1;
        const median = last < 0 ? null : (ns[last >> 1] + ns[(last + 1) >> 1]) / 2;
        return {
          count: members.length,
          sum: ns.reduce((a, b) => a + b, 0),
          median,
          max: ns[last] ?? null,
        };
      }),
    );
  });
});

Deno.test("all four joins agree with nested loops", async () => {
  const side = rowsOf({ a: key, b: key, v: fc.nat() });
  await forAll([
    side,
    side,
    fc.constantFrom("inner", "left", "right", "outer"),
    fc.constantFrom(["a"], ["a", "b"]),
  ], (left, right, how, on) => {
    const match = (l, r) => on.every((name) => l[name] !== null && same(l[name], r[name]));
    const pairs = left.flatMap((l) =>
      right.some((r) => match(l, r))
        ? right.filter((r) => match(l, r)).map((r) => [l, r])
        : /left|outer/.test(how)
        ? [[l]]
        : []
    );
    if (/right|outer/.test(how)) {
      for (const r of right) if (!left.some((l) => match(l, r))) pairs.push([undefined, r]);
    }
    deepEqual(
      DataTable.fromRows(left).join(DataTable.fromRows(right), { on, how, onWarning() {} })
        .toRows(),
      pairs.map(([l, r]) => ({
        a: (l ?? r).a,
        ...on.length === 2 ? { b: (l ?? r).b } : { b: l?.b ?? null, b_right: r?.b ?? null },
        v: l?.v ?? null,
        v_right: r?.v ?? null,
      })),
    );
  }, 400);
});

Deno.test("what is missing joins with nothing, and forms a group", () => {
  for (const missing of [() => NaN, () => null, () => new Date(NaN)]) {
    const side = () => DataTable.fromColumns({ key: [missing(), 1, missing()], same: 0 });
    for (const on of ["key", ["same", "key"]]) {
      const counts = ["inner", "left", "outer", "semi", "anti"].map((how) =>
        side().join(side(), { on, how }).rowCount
      );
      deepEqual(counts, [1, 3, 5, 1, 2]);
    }
    equal(side().groupBy("key").size, 2);
  }
});

Deno.test("joins, groups, distinct and includes go by content", () => {
  for (
    const make of [
      (n) => new URL(`https://example.com/${n}`),
      (n) => Temporal.PlainDate.from({ year: 2024, month: 1, day: n }),
      (n) => [new URL(`https://example.com/${n}`)],
      (n) => ({ id: { n } }),
    ]
  ) {
    const left = DataTable.fromColumns({ key: [make(1), make(2), make(1)], n: [1, 2, 3] });
    const right = DataTable.fromColumns({ key: [make(3), make(1)] });
    deepEqual(left.join(right, { on: "key" }).column("n"), [1, 3]);
    deepEqual(left.groupBy("key").get(make(1)).column("n"), [1, 3]);
    deepEqual(left.distinct("key").column("n"), [1, 2]);
    deepEqual([2, 3].map((n) => left.includes({ key: make(2), n })), [true, false]);
  }
});

Deno.test("a wrong argument is named", () => {
  const table = people(), on = "name";
  for (
    const [call, message] of [
      [() => DataTable.fromColumns(1), /"columns"/],
      [() => DataTable.fromRows(1), /"rows"/],
      [() => DataTable.fromMatrix(1), /"matrix"/],
      ...["ab", ["a", "a"], ["a"]].map((names) => [
        () => DataTable.fromMatrix([[1, 2]], names),
        /"names": expected 2 different names/,
      ]),
      ...["fromColumns", "fromRows", "fromMatrix"].map((from) => [
        () => DataTable[from]({ collectSync() {}, describePlan() {}, collect() {} }),
        /collect/,
      ]),
      [() => new DataTable().row(0), /the table is empty/],
      ...[-1, 0.5, 3].flatMap((row) =>
        [
          () => table.cell(row, 0),
          () => table.set(row, "age", 1),
          () => table.setRow(row, ["Di", 1]),
          () => table.take([0, row]),
        ].map((call) => [call, /"row".*0 to 2/])
      ),
      [() => table.insert(4, ["Di", 1]), /0 to 3/],
      [() => table.push(1), /"row": expected an object/],
      [() => table.append(1), /"rows"/],
      [() => table.with(1), /"columns"/],
      [() => table.take(1), /"indices"/],
      [() => table.filter(1), /"test"/],
      [() => table.filter([true]), /expected 3 values, received 1/],
      [() => table.map("name"), /"change"/],
      [() => table.sortBy({ key: "age", descending: 1 }), /descending/],
      [() => table.rename({ age: 1 }), /"names/],
      [() => table.rename({ age: "name" }), /two columns would be called "name"/],
      [() => table.rename({ x: "y" }), /Unknown column "x"/],
      [() => table.without("x"), /Unknown column "x"/],
      [() => table.deleteColumn("x"), /Unknown column "x"/],
      [() => table.join([], { on }), /"other"/],
      [() => table.join(table, { on, how: "cross" }), /"how"/],
      [() => table.join(table, {}), /"on".*0 and 0/],
      [() => table.join(table, { on: { left: [on, on], right: on } }), /"on".*2 and 1/],
      [() => table.groupBy(on).aggregate({ n: 1 }), /"aggregators/],
      [() => table.groupBy(on).aggregate({ name: agg.count() }), /a key has that name/],
      [() => agg.sum(), /"name"/],
      [() => agg.count(1), /"name"/],
      ...[-0.1, 1.1, "1"].map((share) => [() => agg.quantile("age", share), /"share"/]),
    ]
  ) throws(call, message, String(call));
});

Deno.test("the edges of tables, groups and joins", () => {
  const numbered = DataTable.fromMatrix([["x", "y"]], ["1", "b"]);
  deepEqual([numbered.column(0), numbered.column(1), numbered.cell(0, 1)], [["x"], ["x"], "y"]);
  deepEqual(DataTable.fromMatrix([], ["a"]).toColumns(), { a: [] });
  deepEqual(DataTable.fromMatrix([[1]]).toJSON(), [{ "Col. 1": 1 }]);
  deepEqual(new DataTable().push(new Map([["a", 1]])).toRows(), [{ a: 1 }]);
  deepEqual(people().append(new DataTable()).insert(3, ["Di", 1]).take([3, 0]).column(0), [
    "Di",
    "Ada",
  ]);
  equal(new DataTable().includes([]), false);
  deepEqual(DataTable.fromColumns({ s: ["a10", "a9"] }).sortBy("s").column(0), ["a10", "a9"]);
  deepEqual(
    DataTable.fromColumns({ mixed: [1, "a"], none: [null, NaN] }).describe()
      .select("type", "missing", "mean").toColumns(),
    { type: ["number | string", "null"], missing: [0, 2], mean: [null, null] },
  );

  const pairs = people().groupBy("name", "age");
  deepEqual(
    [["Bob", undefined], ["Bob", 25], ["Al", 25], ["Bob"], "Bo"].map((key) => {
      return pairs.get(key)?.rowCount;
    }),
    [1, undefined, undefined, undefined, undefined],
  );
  deepEqual([people().groupBy().get([]).rowCount, people().slice(3).groupBy().size], [3, 0]);
  deepEqual(
    people().groupBy((row) => row.age > 0).aggregate({ last: (group) => group.column(0).at(-1) })
      .toColumns(),
    { key: [true, false], last: ["Cy", "Bob"] },
  );

  const join = (left, right, on = "k") => {
    const said = [], onWarning = (message) => said.push(message);
    const joined = DataTable.fromColumns(left).join(DataTable.fromColumns(right), {
      on,
      onWarning,
    });
    return [joined.columnNames.join(), ...said];
  };
  deepEqual(join({ k: [null, 1] }, { k: ["1"] }), [
    "k",
    '"k" is number on the left and string on the right, so no row matches',
  ]);
  match(join({ k: [1] }, { k: ["1"] }, (row) => row.k)[1], /^key 1 is number/);
  deepEqual([join({ k: [null] }, { k: [1] }), join({ k: [1, "a"] }, { k: ["a"] })], [["k"], ["k"]]);
  deepEqual(join({ k: 1, v: 1 }, { k: 1, v: 1, v_right: 1 }), ["k,v,v_right_right,v_right"]);
  deepEqual(join({ k: 1, j: 1 }, { k: 1, j: 1 }, { left: "k", right: "j" }), [
    "k,j,k_right,j_right",
  ]);
});
