import { equal } from "node:assert/strict";
import * as fc from "fast-check";
import { fold, Search } from "../../core/search.ts";
import { stripAnsi } from "../../core/text.ts";
import { forAll } from "../support/random.ts";

const PIECES = [
  ..."aAeÉßsﬁfiΣς東한하𝐚😀\u0161\u0301\u0e38\u0e48\u0915\u093c\u0958",
  "\x1b[1m",
  "abcdefgh".repeat(4),
];
const text = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength }).map((pieces) => pieces.join(""));

Deno.test("a search matches exactly the texts that hold its query once both are folded", async () => {
  await forAll([text(4), text(3), text(4), fc.boolean()], (before, inner, after, isInside) => {
    const query = stripAnsi(inner).normalize("NFD"),
      line = before + (isInside ? inner : "") + after;
    equal(new Search(query).matches(line), fold(stripAnsi(line)).includes(fold(query)));
  }, 3000);
});
