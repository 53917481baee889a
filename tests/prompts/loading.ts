import { ask } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { settled } from "../support/turns.ts";

/** Lets a question that loads its code open: a later load of the same code ends after it. */
export async function loaded() {
  await settled();
  const terminal = new TestTerminal();
  await ask.date("", { terminal, answer: "2024-01-01" });
  await ask.editor("", { terminal, answer: "" });
  await ask.path("", { terminal, answer: "." });
  await settled();
}

/** Sets `$VISUAL` until it is disposed of. */
export function withEditor(command) {
  const before = ["VISUAL", "EDITOR"].map((name) => [name, Deno.env.get(name)]);
  Deno.env.set("VISUAL", command);
  Deno.env.delete("EDITOR");
  return {
    [Symbol.dispose]() {
      for (const [name, value] of before) {
        if (value === undefined) Deno.env.delete(name);
        else Deno.env.set(name, value);
      }
    },
  };
}

export const withoutEditor = () => withEditor("");
