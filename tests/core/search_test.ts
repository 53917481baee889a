import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { FuzzySearch, OperatorSearch } from "../../core/fuzzy.ts";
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

/** The label with its matches in brackets, or nothing if it does not match. */
function marked(search, label) {
  return search.matches(label) ? search.mark(label, (part) => `[${part}]`) : undefined;
}

function assertMarks(Kind, cases) {
  for (const [query, ...pictures] of cases) {
    for (const picture of pictures) {
      const label = picture.replace(/^✗|[[\]]/g, "");
      equal(marked(new Kind(query), label), picture[0] === "✗" ? undefined : picture, query);
    }
  }
}

Deno.test("a match is marked in whole characters, and neighbours are one mark", () => {
  assertMarks(Search, [
    ["ab", "[ab]", "[Abab]x[aB]", "日[áb]", "[a\u0301b\u0301]c", "✗a b"],
    ["s", "a[ß]b"],
    ["ix", "a[ﬁx]"],
    ["", "any", "é"],
  ]);
  deepEqual(new Search("b").columnsIn("日b\x1b[1m本\x1b[22mb"), [[2, 3], [5, 6]]);
  deepEqual(["", " "].map((query) => new Search(query).isBlank), [true, false]);
});

Deno.test("an excerpt brings the first match into view", () => {
  const line = "0123456789abcdef";
  for (
    const [query, width, shown] of [
      ["f", 16, line],
      ["z", 6, line],
      ["4", 6, line],
      ["012345678", 6, line],
      ["5", 6, "…456789abcdef"],
      ["789abc", 6, "…789abcdef"],
      ["f", 6, "…bcdef"],
    ]
  ) equal(new Search(query).excerpt(line, width), shown);
});

Deno.test("fuzzy matches rank by how they fit, then by length", () => {
  for (
    const [query, ...labels] of [
      [
        "ab",
        "AB",
        "abc",
        "abcdefghi",
        "x ab",
        "xab ab",
        "xxxxxxxAb",
        "xab",
        "a b",
        "a xxxB",
        "axb",
      ],
      ["a b", "a b", "b a", "xa b", "xa xb"],
      ["e", "É", "éa", "a é", "aé"],
    ]
  ) {
    const grades = labels.map((label) => new FuzzySearch(query).grade(label));
    grades.slice(1).forEach((grade, at) => ok(grades[at] < grade, labels[at]));
  }
});

Deno.test("a fuzzy match prefers a run, and then the starts of words", () => {
  assertMarks(FuzzySearch, [
    ["b", "ab-[b]", "ab/[b]", "ab:[b]", "ab`[b]", "ab{[b]", "ab\x7f[b]", "aba[B]", "abz[B]"],
    ["b", "a[b]ab", "a[b]zb", "a[b]0b", "a[b]9b", "a[b]日b", "a[b]AB", "[b] b"],
    ["abc", "xa [a]x [bc]", "[ab]x [c]", "[ab] bx[C]"],
    ["abc", "[a]xb [b]x [c]", "x[a]x[b]x[c]", "[a]x[b]x[c]", "✗acb", "✗ácb", "✗ab"],
    ["abc", "x[ab]x[c] a", "[á]x[b]x[c]"],
    ["cd ab", "[ab]x[cd]", "[abcd]", "✗cd", "✗ab"],
    ["abc b", "[abc]"],
    ["aa", "✗a", "✗á", "[a]x[a]"],
  ]);
  deepEqual([" ", "a"].map((query) => new FuzzySearch(query).isBlank), [true, false]);
});

Deno.test("operators ask for a run, a start, an end or an absence", () => {
  assertMarks(OperatorSearch, [
    ["ab", "[a]x[b]", "✗ba"],
    ["'ab", "x[ab]x", "[áb]", "✗axb"],
    ["^ab", "[ab]xab", "✗xab"],
    ["ab$", "abx[ab]", "✗abx"],
    ["^ab$", "[ab]", "✗abab"],
    ["!ab", "axb", "✗xab", "✗ab"],
    ["!^a !b$", "xabx", "✗ax", "✗xb"],
    ["'a$", "[a$]x", "✗a"],
    ["$", "[$]x", "✗x"],
    ["c ^a ! '", "[a]b[c]", "✗bac", "✗ab"],
  ]);
  deepEqual(["", "! ^", "a", "!a"].map((query) => new OperatorSearch(query).isBlank), [
    true,
    true,
    false,
    false,
  ]);
});

Deno.test("a longer query narrows a shorter one of its kind, unless it may let more through", () => {
  for (
    const [longer, shorter, narrows] of [
      [new Search("Áb"), new Search("a"), true],
      [new Search("ba"), new Search("a"), false],
      [new Search("ab"), new FuzzySearch("a"), false],
      [new OperatorSearch("^ab"), new OperatorSearch("^a"), true],
      [new OperatorSearch("b"), new OperatorSearch("a"), false],
      [new OperatorSearch("!ab"), new OperatorSearch("!a"), false],
      [new OperatorSearch("a$b"), new OperatorSearch("a$"), false],
    ]
  ) equal(longer.narrows(shorter), narrows, longer.query);
});
