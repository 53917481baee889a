// Standard Schemas, from the real libraries.
import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import * as v from "valibot";
import { z } from "zod";
import { ask as question, checkbox, form, input } from "@mullion/term";
import { ask, Driver } from "../support/driver.ts";
import { manualCalls, settled } from "../support/turns.ts";

const LIBRARIES = {
  zod: {
    name: z.string().trim().min(3, "Too short").regex(/x/, "No x"),
    even: z.number().multipleOf(2, "Odd"),
    slow: (isFree) => z.string().refine(async (name) => await isFree(name), "Taken"),
    pair: z.object({ a: z.string(), b: z.string().min(1, "Empty") })
      .refine(({ a, b }) => a === b, "Differ"),
    slowPair: (isFree) =>
      z.object({ a: z.string(), b: z.string().refine(async (b) => await isFree(b), "Taken") }),
  },
  valibot: {
    name: v.pipe(v.string(), v.trim(), v.minLength(3, "Too short"), v.regex(/x/, "No x")),
    even: v.pipe(v.number(), v.multipleOf(2, "Odd")),
    slow: (isFree) => v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")),
    pair: v.pipe(
      v.object({ a: v.string(), b: v.pipe(v.string(), v.minLength(1, "Empty")) }),
      v.check(({ a, b }) => a === b, "Differ"),
    ),
    slowPair: (isFree) =>
      v.objectAsync({ a: v.string(), b: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")) }),
  },
};
const isFree = (name) => Promise.resolve(name !== "a");

for (const [library, { name, even, slow, pair, slowPair }] of Object.entries(LIBRARIES)) {
  Deno.test(`${library}: a question says the first issue, and keeps its answer`, async () => {
    const given = (answer, validate) => ({ terminal: new Driver(), answer, validate });
    await rejects(question.text("Q", given("a", name)), /: Too short$/);
    await rejects(question.text("Q", given("a", slow(isFree))), /: Taken$/);
    await rejects(question.number("Q", given("3", even)), /: Odd$/);
    equal(await question.text("Q", given(" axe ", name)), " axe ");
  });

  Deno.test(`${library}: a field has its error at once, or waits for it`, async () => {
    equal(input({ value: "a", validate: name }).error, "Too short");
    equal(input({ value: 3, validate: "integer", refine: even }).error, "Odd");
    const validateAsync = (text) => text !== "ab" || "Reserved";
    const { terminal, answer } = ask(input({ validate: slow(isFree), validateAsync }));
    terminal.send("a\r");
    match(terminal.screen, /Checking/);
    await settled();
    match(terminal.screen, /Taken/);
    terminal.send("b\r");
    await settled();
    match(terminal.screen, /Reserved/);
    terminal.send("c\r");
    equal(await answer, "abc");
  });

  Deno.test(`${library}: a form puts an issue under its field, or else the first`, () => {
    const sheet = form({ a: input(), b: input() }, { validate: pair });
    equal(sheet.errors.b, "Empty");
    sheet.value = { b: "x" };
    deepEqual([sheet.errors, sheet.submit()], [{ a: "Differ" }, false]);
    sheet.value = { a: "x" };
    equal(sheet.submit(), true);
  });

  Deno.test(`${library}: a form waits for its schema, and goes to the field that it refuses`, async () => {
    const { terminal, answer } = ask(
      form({ a: input(), b: input({ value: "a" }) }, { validate: slowPair(isFree) }),
    );
    terminal.press("ctrl+s");
    match(terminal.screen, /Checking/);
    await settled();
    match(terminal.screen, /b .*\n +Taken/);
    terminal.press("x", "ctrl+s");
    deepEqual(await answer, { a: "", b: "ax" });
  });
}

const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });

Deno.test("a slow schema is called once for a submission, and again after it has failed", async () => {
  const makers = [
    (validate) => input({ validate }),
    (validate) => form({ a: input() }, { validate }),
  ];
  for (const make of makers) {
    const { call, calls } = manualCalls(), { terminal, answer } = ask(make(schemaOf(call)));
    terminal.press("a", "enter");
    calls[0].reject(new Error("Offline"));
    await settled();
    match(terminal.screen, /Offline/);
    terminal.press("enter", "b");
    calls[1].resolve({ value: "for the text before" });
    await settled();
    terminal.press("enter");
    calls[2].resolve({ value: "changed" });
    deepEqual([await answer, calls.length], [calls[2].value, 3]);
  }
});

Deno.test("a schema that is also a function is a schema, and one that gives no reason still refuses", () => {
  const callable = Object.assign(() => true, schemaOf(() => ({ issues: [{ message: "No" }] })));
  equal(input({ validate: callable }).error, "No");
  equal(checkbox("Agree", { validate: schemaOf(() => ({ issues: [] })) }).error, "Not valid");
});
