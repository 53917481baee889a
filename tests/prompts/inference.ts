// Compiled, never run: answers are typed from the arguments.
import * as v from "valibot";
import { z } from "zod";
import { ask, form, input, task, track, TreeNode, wizard } from "@mullion/term";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true
  : false;
const is = <Expected>() =>
<Actual>(
  _: Actual,
  ..._wrong: Same<Actual, Expected> extends true ? [] : [never]
) => {};

is<string>()(await ask.text("Name"));
is<string>()(
  await ask.custom("Q", (value) => input({ value }), { summary: (text) => text.trim() }),
);
is<string>()(await ask.custom("Q", (value) => input({ value: value?.trim() }), { value: "a" }));
is<string | undefined>()(await ask.date("Day", { onInterrupt: "cancel" }));
is<string>()(
  await ask.text("Name", { onInterrupt: "throw", validate: (text) => text !== "" || "Empty" }),
);
is<number | undefined>()(await ask.number("Port", { onInterrupt: "cancel", answer: "80" }));
is<boolean>()(await ask.confirm("Sure?", { answer: undefined as string | boolean | undefined }));
is<"a" | "b">()(await ask.select("One", ["a", "b"], { value: "a", answer: "any text" }));
is<(1 | "b")[]>()(
  await ask.multiSelect("Some", [{ label: "a", value: 1, group: "g" }, "b"], { value: [1] }),
);
is<"y" | "n" | null>()((await ask.toggle("Each", ["a"], { states: ["y", "n"] }))[0].state);
is<TreeNode<number>[]>()(await ask.tree("Nodes", new TreeNode(1), { multiple: true }));
const people = [{ name: "Ada" }];
is<{ name: string }>()(
  await ask.search("Who", people, { label: ({ name }) => name, preview: ({ name }) => name }),
);
is<number[]>()(
  await ask.search("Ids", (query) => Promise.resolve([{ label: query, value: query.length }]), {
    multiple: true,
  }),
);
is<string | undefined>()(await wizard((ask) => ask.text("Name"), { onInterrupt: "cancel" }));
is<{ name: string }>()(await wizard(async (ask) => ({ name: await ask.text("Name") })));
is<number>()(await task("Count", (t) => t.task("Inner", () => Promise.resolve(Number("1")))));
for (const person of track(people)) is<{ name: string }>()(person);
// @ts-expect-error: not one of the items.
await ask.select("One", ["a", "b"], { value: "c" });
await ask.tree("Nodes", new TreeNode(1), { multiple: true, answer: Deno.args });

is<string>()(await ask.text("Name", { validate: z.string().transform(Number), default: "a" }));
is<number>()(await ask.number("Port", { validate: v.number(), hint: (text) => text.trim() }));
is<"a" | "b">()(await ask.select("One", ["a", "b"], { validate: z.literal("a") }));
is<string | undefined>()(await ask.path("Where", { kind: "file", onInterrupt: "cancel" }));
const fields = {
  name: input({ validate: v.pipeAsync(v.string()), suggest: (text, { caret }) => [text + caret] }),
  port: input({ validate: "integer", refine: z.number() }),
};
is<{ name: string; port: number }>()(form(fields, { validate: z.object({}) }).value);
form(fields, { validate: ({ port }) => ({ port: port > 1 }) });
