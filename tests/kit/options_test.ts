import { throws } from "node:assert/strict";
import { backgroundTimer, checkOptions } from "@mullion/term/kit";

Deno.test("each kind of rule takes its values, and names the option for another", () => {
  const even = { expects: "even", hasType: Number.isInteger, allows: (n) => n % 2 === 0 };
  for (
    const [rule, right, wrong, name] of [
      ["string", "", 1, "TypeError"],
      ["boolean", false, 0, "TypeError"],
      ["function", () => {}, {}, "TypeError"],
      ["number", -0.5, NaN, "RangeError"],
      ["size", 0, -1, "RangeError"],
      ["content", "text", {}, "TypeError"],
      [["a", "b"], "b", "c", "RangeError"],
      [even, 2, 3, "RangeError"],
    ]
  ) {
    checkOptions({ x: right }, { x: rule }, ["x"]);
    checkOptions({}, { x: rule });
    throws(() => checkOptions({ x: wrong }, { x: rule }), { name, message: /^Invalid "x"/ });
    throws(() => checkOptions({}, { x: rule }, ["x"]), /Invalid "x".*received undefined/);
  }
  throws(() => checkOptions({ y: 1 }, { x: "size" }), /Unknown option "y"/);
  throws(() => checkOptions({}, { x: "text" }), /Invalid "rules.x"/);
  throws(() => checkOptions({}, { x: "size" }, ["y"]), /Invalid "required\[0\]"/);
});

Deno.test("a timer refuses an interval that a runtime would take for another", () => {
  for (const ms of [-1, 2 ** 31, NaN]) throws(() => backgroundTimer(ms, () => {}), /"interval"/);
  for (const ms of [0, 2 ** 31 - 1]) backgroundTimer(ms, () => {})();
  throws(() => backgroundTimer(1), /"tick"/);
});
