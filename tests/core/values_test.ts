import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { sameContent, ValueMap } from "../../core/compare.ts";
import { compareValues } from "../../core/order.ts";
import { sortedOrder, sortingInSteps } from "../../core/sort.ts";
import { reduceAll, reducers } from "../../core/reduce.ts";
import { errorText, valueText } from "../../core/values.ts";
import { forAll } from "../support/random.ts";

class Point {
  constructor(x) {
    this.x = x;
  }
  get around() {
    return [this.#twice()];
  }
  #twice() {
    return 2 * this.x;
  }
}
class Database {
  kind = "postgres";
  #name;
  constructor(name) {
    this.#name = name;
  }
  connect() {
    return this.#name;
  }
}
class Replica extends Database {}
const secrets = new WeakMap();
class Account {
  kind = "user";
  constructor(name) {
    secrets.set(this, name);
  }
  get name() {
    return secrets.get(this);
  }
}
class Admin extends Account {}
class Decimal {
  #digits;
  constructor(digits) {
    this.#digits = digits;
  }
  toString() {
    return this.#digits;
  }
}
class User {
  constructor(id) {
    this.id = id;
  }
  toString() {
    return "Ann";
  }
}
class Moment {
  cache = Symbol();
  constructor(time) {
    this.time = time;
  }
  toString() {
    return "today";
  }
  toJSON() {
    return `T${this.time}`;
  }
}

function nested(depth, leaf) {
  while (depth-- > 0) leaf = depth % 2 ? [leaf] : { leaf };
  return leaf;
}
function ring(n, length = 1) {
  const links = Array.from({ length }, () => ({ n }));
  links.forEach((link, at) => link.next = links[(at + 1) % length]);
  return links[0];
}
const TAG = Symbol("tag");

/** Each makes a new value, whose content follows from the number. */
const MAKERS = [
  (n) => n,
  (n) => `${n}`,
  (n) => BigInt(n),
  (n) => new Date(n),
  (n) => [n],
  (n) => Array(n).fill(null),
  (n) => ({ n: n + 0.5 }),
  (n) => ({ [`key${n}`]: undefined }),
  (n) => ({ [TAG]: n }),
  (n) => Object.defineProperty({}, "hidden", { value: n }),
  (n) => ({ sort: n === 1 ? Math.min : Math.max }),
  (n) => new Map([["a", { n }]]),
  (n) => new Map([[{ n }, 0]]),
  (n) => new Set([0, [n]]),
  (n) => new Set(Array(n).keys()),
  (n) => new Uint8Array([n]),
  (n) => new Uint8Array(n),
  (n) => new Int8Array([9, n]).subarray(1),
  (n) => new Uint8Array([n]).buffer,
  (n) => new URL(`https://example.com/${n}`),
  (n) => new RegExp(`a{${n}}`),
  (n) => Temporal.Instant.fromEpochMilliseconds(n),
  (n) => new Decimal(`${n}`),
  (n) => new User(n),
  (n) => new Moment(n),
  (n) => new Point(n),
  (n) => ({ x: n }),
  (n) => new Admin(n),
  (n) => nested(20_000, n),
  ring,
];

Deno.test("content is equal where it is the same, and nowhere else", () => {
  const made = () => MAKERS.flatMap((make) => [make(1), make(2)]), again = made();
  const map = new ValueMap();
  made().forEach((value, at) => {
    deepEqual(again.flatMap((other, place) => sameContent(value, other) ? place : []), [at]);
    map.set(value, at).set([{ value }], -at);
  });
  equal(map.size, 2 * again.length);
  again.forEach((value, at) => deepEqual([map.get(value), map.get([{ value }])], [at, -at]));
});

Deno.test("the order of keys, the sign of zero and the length of a cycle are no content", () => {
  for (
    const [a, b] of [
      [{ a: 1, b: { c: [2] } }, { b: { c: [2] }, a: 1 }],
      [{ a: 1 }, Object.assign(Object.create(null), { a: 1 })],
      [new Map([[1, [2]], [3, 4]]), new Map([[3, 4], [1, [2]]])],
      [new Set([1, {}, 2]), new Set([2, 1, {}])],
      [[0, NaN], [-0, NaN]],
      [NaN, NaN],
      [new Date(NaN), new Date(NaN)],
      [ring(1, 2), ring(1, 3)],
    ]
  ) ok(sameContent(a, b) && new ValueMap().set(a, 0).has(b));
});

Deno.test("what cannot be seen into is equal only to itself", () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  for (
    const make of [
      () => new Database("a"),
      () => new Replica("a"),
      () => new (class {})(),
      () => () => {},
      () => Object.assign(Promise.resolve(), { id: 1 }),
      () => new WeakMap(),
      endless,
      () => ({
        get broken() {
          throw new Error("no");
        },
      }),
    ]
  ) {
    const value = make(), map = new ValueMap().set(value, 1).set([value], 2);
    deepEqual([sameContent([value], [value]), sameContent(value, make())], [true, false]);
    deepEqual([value, [value], make(), [make()]].map((key) => map.get(key)), [
      1,
      2,
      undefined,
      undefined,
    ]);
  }
});

Deno.test("a ValueMap does as a Map of the keys' JSON", () => {
  const key = fc.constantFrom("1", '"1"', "null", "[1]", "[[1]]", '{"a":1}', '{"a":[]}');
  const step = fc.tuple(fc.constantFrom("set", "get", "has", "delete"), key, fc.nat());
  return forAll([fc.array(step, { size: "medium" })], (steps) => {
    const map = new ValueMap(), model = new Map();
    for (const [method, json, value] of steps) {
      const got = map[method](JSON.parse(json), value), wanted = model[method](json, value);
      if (method !== "set") equal(got, wanted);
    }
    deepEqual([map.size, ...map.values()], [model.size, ...model.values()]);
    deepEqual([...map.keys()], [...model.keys()].map((json) => JSON.parse(json)));
  });
});

Deno.test("a ValueMap forgets a key that is deleted, and finds one that has changed", () => {
  for (
    const [make, change] of [[() => new Date(1), (date) => date.setTime(2)], [
      () => [1],
      (array) => array.pop(),
    ]]
  ) {
    const map = new ValueMap().set(make(), 1), key = make();
    ok(map.delete(make()));
    equal([...map.set(key, 2)][0][0], key);
    change(key);
    equal(map.get(key), 2);
  }
});

Deno.test("a ValueMap reads each key a few times, however many it holds", () => {
  const shared = Array.from({ length: 1000 }, (_, n) => ({ n }));
  for (
    const make of [
      (n) => ({ user: { address: [n] }, shared }),
      (n) => [n % 20, Math.floor(n / 20)],
      (n) => new Database(n),
      (n) => new Decimal(`${n}`),
      (n) => new URL(`https://example.com/${n}`),
      (n) => new Date(n),
      (n) => new Uint16Array([n]),
      (n) => new Map([[`${n}`, 0]]),
    ]
  ) {
    let reads = 0;
    const map = new ValueMap();
    for (let n = 0; n < 400; n++) {
      map.set(new Proxy([make(n)], { get: (array, key) => (reads++, array[key]) }), n);
    }
    ok(map.size === 400 && reads < 10 * 400, `${make}: ${reads}`);
  }
});

const sorted = (values, options) =>
  Array.from(sortedOrder([{ values, ...options }], values.length), (at) => values[at]);

Deno.test("the order of values", () => {
  // deno-fmt-ignore
  const values = [
    -Infinity, -1e21, -12n, -1.23, -1.2, -1e-11, 0, 1e-11, 0.05, 0.5, 2, 10n, 2 ** 60, 2n ** 60n + 1n,
    Infinity, new Date(-5), new Date(3), false, true, "", "B", "a", new URL("a:b"), new URL("b:a"), null,
  ];
  deepEqual(sorted(values.toReversed()), values);
  values.forEach((a, i) =>
    values.forEach((b, j) => equal(Math.sign(compareValues(a, b)), Math.sign(i - j)))
  );
});

Deno.test("the sort agrees with a stable sort by comparison", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aab\0éж語誠\uffff"), maxLength: 4 });
  const gap = fc.constantFrom(null, undefined, NaN, new Date(NaN));
  const kinds = [
    fc.double(),
    fc.integer({ min: -2, max: 2 }),
    fc.date(),
    text,
    text.map((end) => `same ${end}`),
  ];
  const column = fc.constantFrom(...kinds, fc.oneof(...kinds, fc.bigInt(), fc.boolean()))
    .chain((kind) =>
      fc.array(fc.oneof({ arbitrary: kind, weight: 20 }, gap), { minLength: 120, maxLength: 120 })
    );
  const key = fc.record({ values: column, descending: fc.boolean() });
  return forAll([fc.array(key, { maxLength: 2 })], (keys) => {
    const compare = (a, b) =>
      keys.reduce(
        (order, { values, descending }) => order || compareValues(values[a], values[b], descending),
        0,
      );
    deepEqual([...sortedOrder(keys, 120)], [...Array(120).keys()].sort(compare));
  });
});

Deno.test("a long column sorts whole, with repeats that come late", () => {
  const level = (at) => at * 7919 % 90_000, order = [...Array(100_000).keys()];
  const values = order.map((at) => `item ${level(at)}`);
  deepEqual(
    [...sortedOrder([{ values, natural: true }], values.length)],
    order.sort((a, b) => level(a) - level(b)),
  );
});

Deno.test("the natural order", () => {
  const long = (length, last) => `x${"1".repeat(length)}${last}`;
  for (
    const values of [
      [
        "Apple",
        "apple",
        "\x1b[1mbean\x1b[0m",
        "Émile",
        "pod-2",
        "pod-2a",
        "pod-009",
        "pod-10",
        "Zed",
      ],
      ["a0", "a00", "a1", "a1.5", "a1.25", "ab"],
      ["1 kg", "1.25 kg", "1.5 kg", "10 kg"],
      ["1.2", "1.9.1", "1.10", "1.10.1"],
      ["-10", "-2", ".5", "1.", "1.25", "+1.5", "1e3", "n/a", null],
      ["-2e400", "-1e400", "-1e-400", "0e9", "1e-400", "2e-400", "1e400", "2e400"],
      ["999", "1234567890123456781", "01234567890123456785", "1234567890123456789"],
      ["0.1", "0.10000000000000000001", "0.10000000000000000002", "0.2"],
      ["-9007199254740993", "-9007199254740992", 5, "99999999999999999999999", "1e23"],
      [
        new Decimal("9"),
        new Decimal("10.00000000000000000001"),
        new Decimal("10.0000000000000000001"),
      ],
      [new URL("a:2"), new URL("a:10")],
      ["100", "900Ki", "64Mi", "512Mi", "1G", "1000Mi", "1.5Gi", "2Ei", "none"],
      ["512 B", "900 kB", "1020 MB", "1 GB"],
      ["3G", "12K", "14B"],
      ["2Gi", "64Mi", "v2"],
      [long(9, 9), long(65_533, 9), long(65_540, 1), long(65_540, 2)],
    ]
  ) {
    for (const given of [values.toReversed(), [...values.slice(1), values[0]]]) {
      deepEqual(sorted(given, { natural: true }).map((value) => values.indexOf(value)), [
        ...values.keys(),
      ]);
    }
  }
});

Deno.test("numerals of any length sort as their BigInts", () => {
  const near = fc.tuple(fc.constantFrom(0n, 10n ** 25n, -(10n ** 25n)), fc.bigInt(-2000n, 2000n));
  return forAll([
    fc.array(near.map(([base, step]) => base + step)),
    fc.integer({ min: -30, max: 30 }),
  ], (numbers, power) => {
    const spell = (number) => `${number}e${power}`;
    deepEqual(
      sorted(numbers.map(spell), { natural: true }),
      numbers.toSorted((a, b) => Number(a - b)).map(spell),
    );
  });
});

Deno.test("aggregates pass over what is missing, group by group", () => {
  const values = [4, null, 1, NaN, 1, null, -3], codes = Int32Array.of(0, 0, 0, 0, 0, 1, 2);
  const members = () => ({ rows: codes.map((_, row) => row), starts: Int32Array.of(0, 5, 6, 7) });
  const expected = {
    count: [3, 0, 1],
    sum: [6, 0, -3],
    mean: [2, null, -3],
    median: [1, null, -3],
    min: [1, null, -3],
    max: [4, null, -3],
  };
  for (const [name, results] of Object.entries(expected)) {
    deepEqual(reducers[name](values, { codes, count: 3, members }, "a"), results, name);
  }
  deepEqual([reduceAll(reducers.count, [], 2), reduceAll(reducers.sum, [null], 1)], [2, 0]);
  equal(reduceAll(reducers.max, [1n, 1], 2), 1n);
});

Deno.test("typed numbers sort as they are, and a long sort pauses", () => {
  deepEqual(sorted(Float64Array.of(2, NaN, -1), { descending: true }), [2, -1, NaN]);
  const pauses = (length) =>
    [...sortingInSteps([{ values: new Float64Array(length) }], length)].length;
  deepEqual([pauses(100), pauses(20_000) > 0], [0, true]);
});

Deno.test("any value has a text, even one that throws", () => {
  const broken = Object.create({ toString: () => JSON.parse("{") });
  deepEqual(
    ["a", null, [1], Uint8Array.of(1), new Date(NaN), Object.create(null), Math.max].map(valueText),
    [
      "a",
      "null",
      "[ 1 ]",
      "Uint8Array(1) [ 1 ]",
      "Invalid Date",
      "[Object: null prototype] {}",
      "[Function: max]",
    ],
  );
  ok(valueText(broken).startsWith("[Thrown: "));
  deepEqual([new Error("a"), new RangeError(), 5].map(errorText), ["a", "RangeError", "5"]);
});
