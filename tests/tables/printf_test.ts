import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { format } from "@mullion/term";
import { IS_WINDOWS, runCommand } from "../support/process.ts";

/** The exact value in hexadecimal, since the system's printf reads decimals as long doubles. */
function hexFloat(value) {
  const [bits] = new BigUint64Array(new Float64Array([value]).buffer);
  const exponent = Number(bits >> 52n & 0x7ffn), fraction = BigInt.asUintN(52, bits).toString(16);
  return `${bits >> 63n ? "-" : ""}0x${exponent ? 1 : 0}.${fraction.padStart(13, "0")}p${
    Math.max(exponent, 1) - 1023
  }`;
}

const template = (letters, flags) =>
  fc.tuple(
    fc.subarray([...flags]),
    fc.constantFrom("", "1", "7", "14"),
    fc.constantFrom("", ".", ".0", ".1", ".3", ".12", ".25"),
    fc.constantFrom(...letters),
  ).map(([chosen, ...rest]) => `%${chosen.join("")}${rest.join("")}%%`);

const floats = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -1e5, max: 1e5 }).map((n) => n / 16),
  fc.integer({ min: -1e7, max: 1e7 }).map((n) => n / 1000),
  fc.constantFrom(0, -0, 0.5, 9.9999999, 0.0001, 0.00009999999, 1e21, 1e6, 1e23),
);
const integers = fc.oneof(
  fc.integer({ min: -9, max: 300 }),
  fc.maxSafeInteger(),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
);

Deno.test("printf agrees with the system's", { ignore: IS_WINDOWS }, async () => {
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 17, numRuns });
  const whole = fc.oneof(template("di", "-+ 0"), template("xXo", "-0#"));
  const cases = [
    ...(await sample(fc.tuple(template("eEfgG", "-+ 0#"), floats), 2500)).map((
      [t, v],
    ) => [t, v, hexFloat(v)]),
    ...(await sample(fc.tuple(whole, integers), 1000)).map(([t, v]) => [t, v, `${v}`]),
    ["%08f", Infinity, "inf"],
    ["%+G", -Infinity, "-inf"],
    ["%5e", NaN, "nan"],
  ];
  const { stdout } = await runCommand("printf", [
    cases.map(([t]) => t).join("\\n"),
    ...cases.map((c) => c[2]),
  ], { env: { LC_ALL: "C" } });
  const printed = stdout.split("\n");
  cases.forEach(([t, value], index) =>
    equal(format.printf(t)(value), printed[index], `${t} of ${value}`)
  );
});

Deno.test("where printf would refuse a value, it is shown", () => {
  deepEqual([2.9, -2.9, 1e20, NaN].map((v) => format.printf("%d")(v)), [
    "2",
    "-2",
    "100000000000000000000",
    "nan",
  ]);
});
