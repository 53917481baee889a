// How keys are spelled, and which answer a confirmation.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { keysInForce } from "@mullion/term/kit";
import { answerOfKey, answerOfLine, confirmKeys, spellKey } from "../../kit/internal.ts";

Deno.test("keys are spelled as people write them", () => {
  const keys = ["q", "N", "space", "alt+x", "ctrl+shift+left", "f2", "pageup"];
  equal(keys.map(spellKey).join(" "), "q N Space Alt+X Ctrl+Shift+← F2 PgUp");
});

Deno.test("a key in force runs as a press would, unless its `when` has changed its mind", () => {
  let isOn = true;
  const ran = [], binding = { keys: ["space", "f2"], description: "Go", when: () => isOn };
  const bindings = [{ ...binding, run: ({ key }) => ran.push(`run ${key}`) }];
  const handle = ({ key }) => ran.push(`handle ${key}`);
  const found = [{ bindings, takesText: true }, { bindings, handle, handlesBindings: true }]
    .flatMap((owner) => keysInForce([owner]));
  for (isOn of [true, false]) for (const { run } of found) run();
  deepEqual(ran, ["run f2", "handle space"]);
});

Deno.test("a confirmation takes its words' first letters, or y and n where those will not do", () => {
  for (
    const [yes, no, keys, answers] of [
      ["Ja", "Nein", ["j", "n"], { J: true, n: false, y: undefined }],
      ["¡Sí!", "No", ["s", "n"], { ś: true }],
      ["Да", "Нет", ["д", "н"], { Д: true, y: true, n: false, x: undefined }],
      ["Si", "Şu", ["y", "n"], { y: true, s: undefined }],
      ["✓", "No", ["y", "n"], { y: true }],
    ]
  ) {
    const words = { yes, no };
    deepEqual([confirmKeys(words), answerOfKey(undefined, words)], [keys, undefined]);
    for (const [typed, answer] of Object.entries(answers)) equal(answerOfKey(typed, words), answer);
    const lines = [` ${yes.toUpperCase()}`, no, keys[0], "maybe"];
    deepEqual(lines.map((line) => answerOfLine(line, words)), [true, false, true, undefined]);
  }
});
