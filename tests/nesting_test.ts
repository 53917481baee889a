import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import {
  grid,
  hstack,
  panel,
  render,
  rule,
  spacer,
  span,
  stripAnsi,
  table,
  tree,
  verticalRule,
  vstack,
} from "@mullion/term";
import { assertBlock } from "./support/emulator.ts";
import { forAll, hostileText, styledText } from "./support/random.ts";

const some = (shape) => fc.record(shape, { requiredKeys: [] });
const small = fc.nat(3);
const align = fc.constantFrom("left", "center", "right");
const border = fc.constantFrom("square", "heavyHead", "ascii", "matrix", "none");
const style = fc.constantFrom(
  { bg: "blue" },
  { fg: 208, underline: true },
  (text) => `\x1b[1m${text}`,
);

// Each recipe is a function and its arguments, so that a failure prints as something readable.
const { recipe } = fc.letrec((tie) => {
  const items = fc.array(tie("recipe"), { maxLength: 3 });
  const make = (fn, ...args) => fc.tuple(...args).map((values) => ({ make: fn, values }));
  const cell = fc.oneof(
    tie("recipe"),
    fc.double(),
    make(
      span,
      hostileText,
      some({ columns: fc.integer({ min: 1, max: 3 }), rows: fc.integer({ min: 1, max: 3 }) }),
    ),
  );
  return {
    recipe: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      hostileText,
      make(
        panel,
        items,
        some({
          width: fc.oneof(fc.nat(30), fc.constant("fill")),
          height: fc.oneof(fc.nat(6), fc.constant("fill")),
          padding: small,
          border,
          style,
          borderStyle: style,
          title: hostileText,
          subtitle: hostileText,
          titleAlign: align,
          align: fc.oneof(align, fc.constant("justify")),
          overflow: fc.constantFrom("wrap", "truncate"),
        }),
      ),
      make(hstack, items, some({ gap: small, align: fc.constantFrom("top", "middle", "bottom") })),
      make(vstack, items, some({ gap: small, align })),
      make(grid, items, some({ gap: small, columns: fc.integer({ min: 1, max: 3 }) })),
      fc.oneof(
        make(rule, hostileText, some({ align, style })),
        make(verticalRule),
        make(spacer, small, small),
      ),
      make(
        tree,
        fc.dictionary(hostileText, fc.oneof(tie("recipe"), items), { maxKeys: 2 }),
        some({ title: hostileText, maxLeafWidth: fc.nat(9) }),
      ),
      make(
        table,
        fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 3 }),
        some({
          border,
          padding: small,
          title: hostileText,
          sourceNote: hostileText,
          header: fc.array(hostileText, { maxLength: 2 }),
          rowNumbers: fc.boolean(),
          rowGroups: some({ 1: hostileText }),
          maxRows: small,
          maxColumns: small,
          horizontalLines: fc.constant("all"),
          equalWidths: fc.boolean(),
          overflow: fc.constantFrom("wrap", "truncate", "crop"),
          column: some({ style, maxWidth: fc.nat(9), align: fc.constantFrom("decimal", "center") }),
        }),
      ),
    ),
  };
});

function build(part) {
  if (Array.isArray(part)) return part.map(build);
  if (typeof part !== "object") return part;
  if (typeof part.make === "function") return part.make(...part.values.map(build));
  return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, build(value)]));
}

Deno.test("anything in anything, at every width: exact lines, and nothing leaks", async () => {
  await forAll([recipe, fc.option(fc.nat(12), { nil: undefined })], (plan, height) => {
    const content = vstack([build(plan)]);
    for (const width of [...Array(14).keys(), 19, 30, 55, 120]) {
      assertBlock(content.render({ width, height }), { width, height });
    }
  }, 120);
});

Deno.test("the natural width is the measured one", async () => {
  await forAll([recipe], (plan) => {
    const content = vstack([build(plan)]);
    const { min, max } = content.measure();
    equal(min <= max, true);
    equal(content.render({ width: Infinity }).width, max);
  }, 400);
});

Deno.test("text wrapped in panels, tables and trees loses nothing", async () => {
  const wrappers = [
    (x) => panel(x),
    (x) => table([[x]], { header: false }),
    (x) => tree([x], { keys: false, title: "" }),
    (x) => hstack([x]),
  ];
  const ink = (text) => stripAnsi(text).replace(/[\s─-╿]/g, "");
  await forAll(
    [styledText, fc.array(fc.constantFrom(...wrappers), { maxLength: 3 }), fc.nat(20)],
    (text, layers, spare) => {
      const content = layers.reduce((inner, around) => around(inner), text);
      deepEqual(ink(render(content, { width: 4 * layers.length + 2 + spare })), ink(text));
    },
  );
});

Deno.test("containers shift and clip the regions of interactive children", () => {
  const child = {
    handle: () => false,
    measure: () => ({ min: 2, max: 2 }),
    render: () => ({ width: 2, lines: ["@@"] }),
  };
  const containers = [
    panel(hstack(["ab", child]), { padding: 1 }),
    table([["x", child]], { title: "t" }),
    tree({ k: child }),
    grid(["a", "b", "c", child], { columns: 2 }),
  ];
  for (const container of containers) {
    const { lines, regions: [region] } = container.render({ width: 40 });
    equal(stripAnsi(lines[region.y]).slice(region.x, region.x + region.width), "@@");
  }
  equal(vstack(["a", child]).render({ width: 9, height: 1 }).regions[0].height, 0);
});
