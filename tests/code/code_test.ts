import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import * as fc from "fast-check";
import { languages } from "sugar-high/lang";
import { panel, render, sanitize, stripAnsi } from "@mullion/term";
import { code } from "@mullion/term/code";
import { colouredLines } from "../../code/internal.ts";
import { Colourer } from "../../code/syntax.ts";
import { assertBlock } from "../support/emulator.ts";
import { forAll, hostileText } from "../support/random.ts";
import { linesOf, piecesIn } from "./support.ts";

Deno.test("each kind of token takes its role of the theme", () => {
  for (
    const [language, source, role, pieces] of [
      ["ts", 'const a = b.c("x", 12); // d', "keyword", ["const"]],
      ["TypeScript", 'const a = b.c("x", 12); // d', "string", ['"x"']],
      ["src/a.b.mjs", 'const a = b.c("x", 12); // d', "constant", ["12"]],
      ["js", "a /* b\r\nc */ d", "comment", ["/* b", "c */"]],
      ["py", "def f(): return a.b", "keyword", ["def", "return"]],
      ["json", '{"a": "b"}', "keyword", ['"a"']],
      ["yml", 'a:\n  - b-c: d:e\nf: "\ng: h"', "keyword", ["a", "b-c", "f"]],
      ["toml", "  a.b = c", "keyword", ["a.b"]],
      ["html", "<p>a</p>", "keyword", ["p", "p"]],
      ["md", "# a", "keyword", ["#"]],
      ["ci/Dockerfile", "FROM a", "keyword", ["FROM"]],
      ["js", "a.b = { c: 1 }", "keyword", []],
      ["yaml", 'a: "\n\nb: c\n"\n# d\ne: f', "keyword", ["a", "e"]],
      ["json", '{"a": 1}', "constant", ["1"]],
      ["diff", "@@\n-a\n+b\n c", "added", ["+b"]],
      ["diff", "@@\n-a\n+b\n c", "removed", ["-a"]],
      ["diff", "@@\n-a\n+b\n c", "accent", ["@@"]],
    ]
  ) deepEqual(piecesIn(role, code(source, { language })), pieces, `${language} ${role}`);
});

Deno.test("an unknown language is plain", () => {
  for (const language of [undefined, "", "klingon", "txt", "constructor", "__proto__"]) {
    equal(render(code('if "a" 1', { language }), { color: 256 }), 'if "a" 1');
  }
});

Deno.test("numbers count from startLine, and a mark points without colour", () => {
  const options = { lineNumbers: true, startLine: 8, highlightLines: [9, 99] };
  const drawn = code("a\nlong words that wrap\n\tc\n", options);
  deepEqual(linesOf(drawn, 16), [" 8   a", " 9 > long words", "   > that wrap", "10           c"]);
  deepEqual(piecesIn("highlightedLine", code("a\nb", { highlightLines: [2] })), ["> b"]);
  deepEqual(linesOf(code("a\nb", { lineNumbers: true, startLine: 8 })), ["8 a", "9 b"]);
  deepEqual(drawn.measure(), { min: 13, max: 25 });
});

Deno.test("numbers and then marks give way to the text", () => {
  const drawn = code("abcdefghij", { lineNumbers: true, highlightLines: [1] });
  deepEqual([12, 11, 4, 3].map((width) => linesOf(drawn, width)[0]), [
    "1 > abcdefgh",
    "> abcdefghi",
    "> ab",
    "abc",
  ]);
});

Deno.test("rows that have no room are counted", () => {
  const block = code("a\nbbbbbbbb\nc").render({ width: 4, height: 2 });
  deepEqual([block.lines, block.hiddenLines], [["a   ", "bbbb"], 2]);
});

Deno.test("control characters show, and do nothing", () => {
  equal(`${code("a\x1b[31mb\x00\x7f\x9b\rc\r\nd\n\n")}`, "a␛[31mb␀␡\ufffd␍c\nd\n");
  equal(`${code("")}`, "");
});

const fragment = fc.constantFrom(
  ..."\" ' ` ${ } /* */ // # < > </ / \\ if 1.5 \n \r\n \t é e\u0301 日本 👩‍🚀 : =".split(" "),
  " ",
);
const source = fc.array(fragment, { maxLength: 40 }).map((pieces) => pieces.join(""));
const language = fc.constantFrom(...languages.map(({ id }) => id));

Deno.test("no character changes, in any language", () =>
  forAll([source, language], (text, name) => {
    const lines = colouredLines(`${text}.`, name, (_, piece) => `\x1b[1m${piece}\x1b[22m`);
    equal(stripAnsi(lines.join("\n")), sanitize(`${text}.`));
  }, 300));

Deno.test("wrapping loses nothing, and borders line up", () =>
  forAll([source, hostileText, language, fc.integer({ min: 2, max: 30 })], (a, b, name, width) => {
    const ink = (text) => text.replace(/\s/g, "");
    equal(ink(render(code(a, { language: name }), { width })), ink(a));
    const drawn = panel(code(a + b, { language: name, lineNumbers: true }));
    assertBlock(drawn.render({ width }), { width });
  }, 200));

Deno.test("a long source is coloured as its parts are", () => {
  for (const part of ["/* a\nif\n*/\nif (a) {\n  b;\n}\n", "a = `\nif\n`\nif (b) c\n"]) {
    const once = new Colourer().colour(part.split("\n"), "ts");
    const all = new Colourer(() => 0).colour(Array(900).fill(part.split("\n")).flat(), "ts");
    deepEqual(all, Array(900).fill(once).flat());
  }
  const long = ["if", "/*", ...Array(3000).fill("if it is"), "*/", "if"];
  deepEqual(
    new Colourer(() => 0).colour(long, "c").map(({ spans }) =>
      spans.map(({ role }) => role).join()
    ),
    ["keyword", ...Array(3002).fill("comment"), "keyword"],
  );
});

Deno.test("past the limits of a line and of time, code is plain", () => {
  const count = (lines, now = () => 0) =>
    new Colourer(now).colour(lines, "c").filter(({ spans }) => spans.length > 0).length;
  deepEqual([2000, 2001].map((length) => count(["if".padEnd(length), "if"])), [2, 1]);
  const lines = Array(300).fill("if".padEnd(99));
  let time = 0;
  equal(count(lines, () => time += 500), 2 * 79);
});

Deno.test("wrong arguments are named", () => {
  throws(() => code(1), /"source": expected a string/);
  throws(() => code("a".repeat(20_000_001)), /"source": expected at most 20000000/);
  throws(() => code("", { startLine: -1 }), /"startLine"/);
  throws(() => code("", { highlightLines: [1.5] }), /"highlightLines"/);
  throws(() => code("", { lang: "ts" }), /Unknown option "lang"/);
  equal(`${code("a", { startLine: 0, lineNumbers: true })}`, "0 a");
});

Deno.test("a style changes only between clusters, and short lines keep their gutters", () => {
  deepEqual(piecesIn("comment", code("a /*\tb\u0301 */", { language: "c" })), ["/*", "b\u0301 */"]);
  equal(`${code("\x1f")}`, "␟");
  const short = code("a", { lineNumbers: true, highlightLines: [1] });
  deepEqual([short.measure(), linesOf(short, 5)], [{ min: 5, max: 5 }, ["1 > a"]]);
  deepEqual(linesOf(code("a", { highlightLines: [1] }), 3), ["> a"]);
  deepEqual(piecesIn("hint", code("a".repeat(9), { lineNumbers: true }), { width: 10 }), ["1 "]);
  const styled = code("if\nif", { language: "c" });
  equal(styled.render({ width: 2, height: 1 }).lines[0], styled.render({ width: 2 }).lines[0]);
  throws(() => code("", { highlightLines: [1, -1] }), /"highlightLines"/);
  throws(() => code("", { startLine: "1" }), TypeError);
});

Deno.test("a long source is taken up again at its least indented line", () => {
  // Inside a tag, text is not code. That is forgotten at a seam.
  const part = ["a = (", "  <p>", "", ...Array(30).fill("    if it is"), "  </p>", ");"];
  const once = new Colourer().colour(part, "jsx");
  const source = [...Array(60).fill(part).flat()];
  deepEqual(new Colourer(() => 0).colour(source, "jsx"), Array(60).fill(once).flat());
});

Deno.test("a source is coloured to its 500,000th character", () => {
  const line = "if".padEnd(1999), colourer = new Colourer(() => 0);
  const isColoured = () => colourer.colour([line], "c")[0].spans.length > 0;
  equal(Array.from({ length: 251 }, isColoured).indexOf(false), 250);
});

Deno.test("only what has a role and a length is a span", () => {
  deepEqual(new Colourer().colour(["a /*", "", "*/ b"], "c").map(({ spans }) => spans), [
    [{ start: 2, end: 4, role: "comment" }],
    [],
    [{ start: 0, end: 2, role: "comment" }],
  ]);
});
