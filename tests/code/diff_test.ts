import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import * as fc from "fast-check";
import { render, sanitize } from "@mullion/term";
import { diff } from "@mullion/term/code";
import { WordMarker } from "../../code/changed_words.ts";
import { hunksBetween } from "../../code/compare.ts";
import { assertBlock } from "../support/emulator.ts";
import { IS_WINDOWS, runCommand, scratchFolder } from "../support/process.ts";
import { forAll, hostileText } from "../support/random.ts";
import { linesOf, piecesIn } from "./support.ts";

const text = (lines) => [...lines].map((line) => `${line}\n`).join("");

Deno.test("a unified diff has both numbers, and hunks that touch are one", () => {
  deepEqual(linesOf(diff(text("abcdefghij"), text("Abcefghijk"), { context: 1 })), [
    "@@ -1,5 +1,4 @@",
    " 1    -a",
    "    1 +A",
    " 2  2  b",
    " 3  3  c",
    " 4    -d",
    " 5  4  e",
    "@@ -10 +9,2 @@",
    "10  9  j",
    "   10 +k",
  ]);
  equal(`${diff("", "a\n")}`, "@@ -0,0 +1 @@\n  1 +a");
  equal(`${diff("a", "a")}`, "");
  const rows = (context) => linesOf(diff(text("abcdefghi"), text("abcdefgh"), { context })).length;
  deepEqual([0, undefined, Infinity].map(rows), [2, 5, 10]);
});

Deno.test("a split diff pairs the sides, wraps each, and is unified where it is narrow", () => {
  const drawn = diff("a\none two three\n", "a\none\nb\n", { layout: "split" });
  deepEqual(linesOf(drawn, 26), [
    "@@ -1,2 +1,3 @@",
    "1  a        │ 1  a",
    "2 -one two  │ 2 +one",
    "  -three    │",
    "            │ 3 +b",
  ]);
  deepEqual([25, 24].map((width) => render(drawn, { width }).includes("│")), [true, false]);
  ok(render(drawn, { theme: { charset: "ascii" } }).includes(" | "));
});

Deno.test("a change of line ending shows", () => {
  deepEqual(linesOf(diff("a\r\nb\r\n", "a\r\nb\n")).slice(1), ["1 1  a", "2   -b␍", "  2 +b"]);
  deepEqual(linesOf(diff("a\r\n", "b\r\n")).slice(1), ["1   -a", "  1 +b"]);
  const drawn = diff("a\n", "a");
  deepEqual(linesOf(drawn).slice(1), ["1   -a", "  1 +a", "    \\ No newline at end of file"]);
  ok(render(drawn, { theme: { words: { noNewline: "Offen" } } }).endsWith("\\ Offen"));
});

Deno.test("the words that changed are marked, unless the line is rewritten", () => {
  for (
    const [before, after, pieces] of [
      ["let total = 1;", "let sum = 1;", ["total", "sum"]],
      ["keep this a b", "keep this c d", ["a b", "c d"]],
      ["f(a)", "  f(a, b)", ["  ", ", b"]],
      ["日本語です", "日本人です", ["語", "人"]],
      ["one two;", "three four;", []],
      ["first a\nsecond b", "first c\nsecond d", ["a", "b", "c", "d"]],
      ["keep a", "new\nkeep b", ["a", "b"]],
      ["keep a", "one two\nkeep b\n  ", ["a", "b", "  "]],
      ["k ab", "k cd", ["ab", "cd"]],
      ["k abc", "k def", []],
      ["keep", "keep and a great deal more", [" and a great deal more"]],
      ["one same words\ntwo", "three\nfour same words", []],
      [`${"k".repeat(9998)} a`, `${"k".repeat(9998)} b`, ["a", "b"]],
      [`${"k".repeat(400)}${" a".repeat(101)}`, `${"k".repeat(400)}${" b".repeat(101)}`, []],
      [`${"long".repeat(2500)} a`, `${"long".repeat(2500)} b`, []],
    ]
  ) {
    deepEqual(
      piecesIn("changedWord", diff(`${before}\n`, `${after}\n`)),
      pieces,
      after.slice(0, 20),
    );
  }
  let time = 0;
  const [removed] = new WordMarker(() => time += 600).mark(["a b", "a b"], ["a c", "a c"]);
  deepEqual(removed.map(({ length }) => length), [1, 0]);
});

Deno.test("lines take their roles, and syntax is read from the whole text", () => {
  const drawn = diff("/*\nif\na\n*/\n", "/*\nif\nb\n*/\n", { language: "c", context: 1 });
  deepEqual(piecesIn("comment", drawn), ["if", "b", "*/"]);
  deepEqual(["removed", "added"].map((role) => piecesIn(role, drawn).join("")), [
    "3   -a",
    "  3 +b",
  ]);
});

const side = (lines, other) =>
  lines.filter(({ sign }) => sign !== other).map(({ text, note }) => note ? text : `${text}\n`)
    .join("");

Deno.test("the lines of a diff make both texts, and their numbers are right", () => {
  const some = fc.array(fc.constantFrom("a\n", "b\n", "c\n", "\n", "a\r\n", "d"), { maxLength: 20 })
    .map((pieces) => pieces.join(""));
  return forAll([some, some, fc.nat(2)], (before, after, context) => {
    if (before === after) return;
    const [{ lines }] = hunksBetween(before, after, Infinity);
    deepEqual([side(lines, "+"), side(lines, "-")], [before, after]);
    const from = (whole, start) => whole.split("\n").slice(start - 1).join("\n");
    for (const { lines, oldStart, newStart } of hunksBetween(before, after, context)) {
      ok(from(before, oldStart).startsWith(side(lines, "+")));
      ok(from(after, newStart).startsWith(side(lines, "-")));
    }
  }, 300);
});

Deno.test("too many moves make one coarse change, and mere rewrites do not", () => {
  const lines = Array.from({ length: 3000 }, (_, n) => `${n}`);
  const shape = (after) =>
    hunksBetween(text(["top", ...lines, "end"]), text(["top", ...after, "end"]), 0)
      .map(({ header }) => header);
  deepEqual(shape(lines.toReversed()), ["@@ -2,3000 +2,3000 @@"]);
  equal(shape(lines.map((line, n) => n % 2 ? `${line}!` : line)).length, 1500);
});

Deno.test("no text bends a diff", () =>
  forAll([hostileText, hostileText, fc.nat(60)], (a, b, width) => {
    for (
      const drawn of [diff(a, a + b), diff(a, b, { layout: "split", language: "ts" }), diff(a)]
    ) {
      assertBlock(drawn.render({ width }), { width });
    }
  }, 150));

Deno.test("nothing that git writes is dropped, and its colours make no difference", {
  ignore: IS_WINDOWS,
}, async () => {
  using folder = scratchFolder();
  const env = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  const user = ["-c", "user.name=Ada", "-c", "user.email=ada@example.com"];
  const git = async (...args) =>
    (await runCommand("git", [...user, ...args], { cwd: folder.path, env })).stdout;
  const commit = async (files) => {
    for (const [name, content] of Object.entries(files)) folder.write(name, content);
    await git("add", "-A");
    await git("update-index", `--chmod=${files.moved ? "+" : "-"}x`, "run");
    await git("commit", "-m", "Subject", "-m", "- a point");
  };
  await git("init");
  await commit({
    "a b.sql": "-- x\nselect 1\n",
    bin: "\0a",
    old: text("abc"),
    run: "",
    gone: "g\n",
  });
  await git("rm", "old", "gone");
  await commit({
    "a b.sql": "++ y\nselect 2",
    bin: "\0b",
    moved: text("abc"),
    "é.py": "def f\r\n",
  });
  const patch = await git("log", "-p", "--stat"), drawn = diff(patch);
  for (const part of ["rename from", "Binary files", "new mode", "\\ No newline", "deleted file"]) {
    ok(patch.includes(part), part);
  }
  const lines = linesOf(drawn), given = patch.trimEnd().split("\n");
  equal(lines.length, given.length);
  given.forEach((line, index) => ok(lines[index].endsWith(sanitize(line.trimEnd())), line));
  ok(lines.includes("1   --- x") && lines.includes("  1 +++ y"));
  deepEqual(piecesIn("keyword", drawn), ["select", "def", "select"]);
  const coloured = diff(await git("log", "-p", "--stat", "--color"));
  equal(render(coloured, { color: 256 }), render(drawn, { color: 256 }));
});

Deno.test("a patch may be cut, too long, a merge, or no patch at all", () => {
  for (
    const [patch, lines] of [
      ["just\n- text\n", ["just", "- text"]],
      ["@@ -8,5 +9,5 @@ f\n a\n\n-b\nrest", [
        "@@ -8,5 +9,5 @@ f",
        " 8  9  a",
        " 9 10",
        "10    -b",
        "rest",
      ]],
      ["@@ -1 +1 @@\n-a\n+b\n-- \n2.39", ["@@ -1 +1 @@", "1   -a", "  1 +b", "--", "2.39"]],
      ["@@ -0,0 +1 @@\r\n+a\r\n+b\r\n", ["@@ -0,0 +1 @@", "  1 +a", "+b"]],
      ["@@ -1,0 +9 @@\n+a\n b", ["@@ -1,0 +9 @@", "  9 +a", " b"]],
      ["@@ -9 +1,0 @@\n\\ a\n-b", ["@@ -9 +1,0 @@", "\\ a", "-b"]],
      ["@@ -9 +1,0 @@\n-a\n-b", ["@@ -9 +1,0 @@", "9   -a", "-b"]],
      ["@@ -0,0 +1 @@\n+\x1b[31m\n\\ a\n\\ b", ["@@ -0,0 +1 @@", "  1 +␛[31m", "    \\ a", "\\ b"]],
    ]
  ) deepEqual(linesOf(diff(patch)), lines);
  const merge = diff("diff --cc a\n@@@ -1 -1 +1 @@@\n- a\n -b\n++c\n  d+\ncommit 1234567\n+e");
  deepEqual(["title", "removed", "added", "warning"].map((role) => piecesIn(role, merge)), [
    ["diff --cc a"],
    ["- a", " -b"],
    ["++c"],
    ["commit 1234567"],
  ]);
  const named = diff("+++ b/a.c\n@@ -0,0 +1 @@\n+def", { language: "py", layout: "split" });
  deepEqual([piecesIn("keyword", named), linesOf(named)[2]], [["def"], "       │ 1 +def"]);
});

Deno.test("wrong arguments of a diff are named", () => {
  throws(() => diff(), /"patch": expected a string/);
  throws(() => diff(1, ""), /"before"/);
  throws(() => diff("", undefined, {}), /"after"/);
  throws(() => diff("", "", { context: -1 }), /"context"/);
  throws(() => diff("", "", { layout: "wide" }), /"layout"/);
  throws(() => diff("", { context: 1 }), /Unknown option "context"/);
});

Deno.test("the sides of a split diff keep their rows apart", () => {
  const split = (before, after, width) => linesOf(diff(before, after, { layout: "split" }), width);
  deepEqual(split("a\nb\n", "one two three\n", 25).slice(1), [
    "1 -a        │ 1 +one two",
    "            │   +three",
    "2 -b        │",
  ]);
  deepEqual(split("a\n", "b\n", 11), ["@@ -1 +1 @@", "1 -a │ 1 +b"]);
  deepEqual(linesOf(diff("a\r\n", "b\r")).slice(1, 3), ["1   -a", "  1 +b␍"]);
  deepEqual(linesOf(diff("a\r\nb", "c\r\nd")).slice(1, 3), ["1   -a", "2   -b"]);
});

Deno.test("a diff has the fewest changes, and the common ends stay", () => {
  const signs = (before, after) =>
    hunksBetween(text(before), text(after), Infinity)[0].lines.map(({ sign }) => sign).join("");
  for (
    const [before, after, expected] of [
      ["aa", "aaa", "  +"],
      ["aba", "a", " --"],
      ["xaby", "zbaw", "--+ -++"],
      ["xabcy", "zbcaw", "--+  -++"],
      ["ab", "bab", "+  "],
    ]
  ) equal(signs(before, after), expected, after);
  throws(() => diff("", "", { context: "1" }), TypeError);
});
