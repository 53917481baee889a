import { deepStrictEqual as deepEqual, match, ok } from "node:assert/strict";
import { stringWidth } from "@mullion/term";
import { runDeno } from "../support/process.ts";

const EXAMPLES = {
  demo: /Mullion[^]*rows omitted/,
  core: /44 columns/,
  panels: /All passed/,
  trees: /RangeError/,
  tables: /6371 km/,
  report: /Total.*42,627[^]*Subtotal.*€3,861.50/,
};

for (const [name, expected] of Object.entries(EXAMPLES)) {
  Deno.test(`examples/${name}.ts prints in a pipe, in 80 columns, with no permission`, async () => {
    const { code, stdout, stderr } = await runDeno([`examples/${name}.ts`]);
    deepEqual([code, stderr], [0, ""]);
    match(stdout, expected);
    ok(!stdout.includes("\x1b") && stdout.split("\n").every((line) => stringWidth(line) <= 80));
  });
}
