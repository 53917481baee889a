import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { changedSignatures, currentRecord, losses, RECORD } from "../tools/api_surface.ts";

const recorded = Deno.readTextFileSync(RECORD), current = currentRecord();

Deno.test("no export, option, choice or example flag has disappeared", () => {
  deepEqual(losses(recorded, current), []);
});

Deno.test("no signature has changed, and a narrowed one is noticed", () => {
  deepEqual(changedSignatures(recorded, current), []);
  const narrowed = current.replace("link = (string, string | URL)", "link = (string, string)");
  deepEqual(changedSignatures(recorded, narrowed), ["link = (string, string | URL) => string"]);
});

Deno.test("the record has all that is public now", () => {
  equal(recorded, current, "Run `deno task api`");
});

Deno.test("a loss of each kind is noticed", () => {
  for (
    const [owner, word] of [
      ["@mullion/term/tables", "streamTable"],
      ["StreamTableOptions", "maxRows"],
      ["TableOptions.rowNumbers", "start"],
      ["TableOptions.cropRows", '"middle"'],
      ["MultiSelectMenuOptions.keymap", "toggle"],
      ["DataTable", "fromRows"],
      ["examples/view.ts", "--sort"],
    ]
  ) {
    const without = current.split("\n").map((line) =>
      line.startsWith(`${owner}:`) ? line.split(" ").filter((one) => one !== word).join(" ") : line
    );
    deepEqual(losses(recorded, without.join("\n")), [`${owner}: ${word}`]);
  }
});
