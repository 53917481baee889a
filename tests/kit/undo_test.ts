import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import * as fc from "fast-check";
import { input, textArea } from "@mullion/term";
import { textModel } from "@mullion/term/kit";
import { ask, heard } from "../support/driver.ts";
import { forAll } from "../support/random.ts";

const TYPED = ["a", "b", " ", "😀", "\u0301"], ERASING = ["backspace", "delete"];
const MOVING = ["left", "right", "home", "ctrl+left"];
const OTHERS = ["ctrl+w", "ctrl+k", "ctrl+u", "ctrl+y", "ctrl+t", "alt+d", "insert()"];
const UNDOING = ["ctrl+_", "alt+z"];

Deno.test("undo agrees with a stack of whole texts", () =>
  forAll([
    fc.array(fc.constantFrom(...TYPED, ...TYPED, ...ERASING, ...MOVING, ...OTHERS, ...UNDOING), {
      maxLength: 40,
      size: "max",
    }),
    fc.constantFrom(input, textArea),
    fc.constantFrom(undefined, 9),
  ], (keys, make, maxLength) => {
    const field = make({ value: "xy z", maxLength }), { terminal } = ask(field);
    const changes = heard(field, "change"), stack = [], state = () => [field.text, field.caret];
    let run;
    for (const key of [...keys, ...keys.map(() => "alt+z")]) {
      const before = state(), count = changes.length;
      if (key === "insert()") field.insert("p q");
      else terminal.press(key);
      const kind = TYPED.includes(key) ? "typing" : ERASING.includes(key) ? "erasing" : undefined;
      if (UNDOING.includes(key)) deepEqual(state(), stack.pop() ?? before);
      else if (changes.length === count && field.text === before[0]) {
        if (!MOVING.includes(key)) continue;
      } else if (!kind || kind !== run) stack.push(before);
      run = key === " " ? undefined : kind;
    }
    equal(field.text, "xy z");
  }, 60));

Deno.test("the bytes of Ctrl+_ and Alt+Z undo a word, and setting the text leaves nothing to undo", () => {
  const field = input(), { terminal } = ask(field);
  terminal.send("one two three\x1f");
  equal(field.text, "one two ");
  terminal.send("\x1bz");
  equal(field.text, "one ");
  field.value = "new";
  terminal.send("\x1f");
  equal(field.text, "new");
});

Deno.test("a thousand steps are kept", () => {
  const field = input(), { terminal } = ask(field);
  for (let step = 0; step < 1002; step++) field.insert("x");
  terminal.send("\x1f".repeat(1002));
  equal(field.text, "xx");
});

Deno.test("caret and insert work as a paste does, and emit nothing", () => {
  for (
    const field of [input({ value: "a😀b", maxLength: 6 }), textModel("a😀b", { maxLength: 6 })]
  ) {
    const changes = heard(field, "change");
    field.caret = 2;
    equal(field.caret, 3);
    field.insert("\x1b[31m1\n2345");
    deepEqual([field.value, field.caret, changes], ["a😀1 2b", 6, []]);
    throws(() => field.caret = -1, /"caret"/);
    throws(() => field.insert(1), /"text"/);
  }
});
