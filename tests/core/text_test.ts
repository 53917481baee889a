import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import * as fc from "fast-check";
import {
  graphemes,
  link,
  pad,
  sanitize,
  sliceColumns,
  stringWidth,
  stripAnsi,
  styled,
  truncate,
  wrap,
} from "@mullion/term/core";
import { assertSealed, show } from "../support/emulator.ts";
import { forAll, hostileText, styledText } from "../support/random.ts";

const red = (text) => `\x1b[31m${text}\x1b[39m`;

Deno.test("width of scripts, symbols, marks and escapes", () => {
  const widths = {
    "글": 2,
    "⭐": 2,
    "x\u200by": 2,
    "𝐀": 1,
    "👨\u200d🍳": 2,
    "☎": 1,
    "✂": 1,
    "☎\ufe0f": 2,
    "กิน": 2,
    "का": 2,
    "\u1112\u1161\u11ab": 2,
    "\u1161": 1,
    "ｱ": 1,
    "Ａ": 2,
    "\t": 0,
    "\u00ad": 0,
    "\ud83d": 1,
    "🇯": 1,
    "a1\ufe0f\u20e3": 3,
    "a\ufe0f": 1,
    "": 0,
    "\x1b]8;;https://a.test\x1b\\go\x1b]8;;\x1b\\": 2,
    "\x1b[38:2::1:2:3mx": 1,
    "\x1bP1$r\x1b\\x": 1,
    "\x9b31mx": 1,
    "\x1b(Bx": 1,
    "👨\x1b[31m\u200d🍳": 2,
  };
  for (const [text, width] of Object.entries(widths)) {
    equal(stringWidth(text), width, JSON.stringify(text));
  }
  equal(stringWidth("±x", { ambiguous: 2 }), 3);
  equal(stringWidth("±x"), 2);
});

Deno.test("stripAnsi removes links that end in BEL or ST, and keeps what follows a broken one", () => {
  equal(stripAnsi("\x1b]8;;https://a.test\x1b\\go\x1b]8;;\x07"), "go");
  equal(stripAnsi("\x1b]0;never ends"), "]0;never ends");
});

Deno.test("sliceColumns", () => {
  equal(sliceColumns("山川xyz", 0), "山川xyz");
  equal(sliceColumns("山川xyz", 2), "川xyz");
  equal(sliceColumns("山川xyz", 1, 3), "  ");
  equal(sliceColumns("山川xyz", 1, 2), " ");
  equal(sliceColumns("abc", 5), "");
  equal(sliceColumns("abc", 2, 1), "");
  equal(sliceColumns(link("wxyz", "u"), 1, 3), link("xy", "u"));
});

Deno.test("truncate", () => {
  equal(truncate(link("handbook", "u"), 5), link("hand…", "u"));
  equal(truncate("handbook", 5, { position: "start" }), "…book");
  equal(truncate("handbook", 5, { position: "middle" }), "ha…ok");
  equal(truncate("日本語", 4), "日…");
  equal(truncate("handbook", 2, { ellipsis: "..." }), "..");
  deepEqual([0, 1].map((width) => truncate("日本", width)), ["", "…"]);
  equal(truncate("\u202eabcdef\u202c", 3), "\u202eab\u202c…");
});

Deno.test("wrap", () => {
  deepEqual(wrap(red("notebook"), 4), [red("note"), red("book")]);
  deepEqual(wrap("p\r\nq\n\nr\n", 9), ["p", "q", "", "r", ""]);
  deepEqual(wrap("  one two   three", 9), ["  one two", "three"]);
  deepEqual(wrap("      word", 6), ["  word"]);
  deepEqual(wrap("a notebooks b", 4), ["a", "note", "book", "s b"]);
  deepEqual(wrap("go 日本語。です", 7), ["go 日本", "語。で", "す"]);
  deepEqual(wrap("日本語。", 6), ["日本", "語。"]);
  deepEqual(wrap("a日b", 1), ["a", "…", "b"]);
  deepEqual(wrap("a   b", 2, { trim: false }), ["a ", "  ", "b"]);
  deepEqual(wrap("a\u00a0b c\u00a0d", 5), ["a\u00a0b", "c\u00a0d"]);
  deepEqual(wrap("ab \u0301cd", 2).join(""), "ab \u0301cd");
  deepEqual(wrap("ab\ncd", 0), ["", ""]);
});

Deno.test("pad puts the odd column right, and never cuts", () => {
  deepEqual(["left", "center", "right"].map((align) => pad("日", 5, align)), [
    "日   ",
    " 日  ",
    "   日",
  ]);
  equal(pad("long", 2), "long");
});

Deno.test("sanitize", () => {
  equal(sanitize("k\tv\n日本\tx"), "k       v\n日本    x");
  equal(sanitize("a\x1b[2J\x1b]0;t\x07\x1b]52;c;eA==\x1b\\\x1b[?25l\x1b[>4;2mb"), "ab");
  equal(sanitize("\0\r\x7f\x85\r\n\x1b"), "␀␍␡\ufffd\n␛");
  equal(sanitize(red("ok")), red("ok"));
  equal(sanitize("\x1b[31mopen"), red("open"));
  equal(sanitize("\x1b[11mfont"), "\x1b[11mfont\x1b[0m");
  equal(sanitize("\u202ea\n\u2066\u202db"), "\u202ea\u202c\n\u2066\u202db\u202c\u2069");
  equal(sanitize("\x1b]8;;a\nb\x07x"), "\x1b]8;;a%0Ab\x07x\x1b]8;;\x07");
  equal(show(link("x", "https://a.test/\x07\x1b[2J")).cell(0).url, "https://a.test/%07%1B[2J");
});

Deno.test("a reset inside styled text returns to the enclosing style", () => {
  const blue = (text) => `\x1b[44m${text}\x1b[49m`;
  for (const style of [{ bg: "blue" }, blue]) {
    const terminal = show(styled("\x1b[32ma\x1b[mb", style));
    deepEqual([0, 1].map((x) => [terminal.cell(x).fg, terminal.cell(x).bg]), [[2, 4], [-1, 4]]);
  }
  equal(show(styled(`${styled("a", { dim: true })}b`, { bold: true })).cell(1).styles, "Bold");
  equal(styled("a\nb", { fg: "red" }), `${red("a")}\n${red("b")}`);
});

Deno.test("wrong arguments are named, with what is allowed", () => {
  for (const width of [-1, 1.5, NaN, 100_001]) {
    for (const cut of [truncate, wrap, pad]) {
      throws(() => cut("x", width), { name: "RangeError", message: /"width".*0 to 100000/ });
    }
  }
  throws(
    () => truncate("x", 1, { position: "left" }),
    /"position".*"end", "middle", "start".*"left"/,
  );
  throws(() => wrap("x", 1, { trimm: true }), /Unknown option "trimm".*"trim"/);
  throws(() => styled("x", { fg: "reed" }), /"style.fg".*"red".*"reed"/);
  throws(() => stringWidth(5), TypeError);
});

Deno.test("long and degenerate texts finish", () => {
  equal([...graphemes("q".repeat(500_000))].length, 500_000);
  equal(wrap("q".repeat(500_000), 50).length, 10_000);
  equal(stringWidth("\x1b]".repeat(200_000)), 200_000);
  equal(wrap(`ab e${"\u0301".repeat(100_000)} cd`, 2).length, 3);
});

const widths = fc.integer({ min: 0, max: 30 });
const cellsOf = (line) => {
  const terminal = show(line);
  return Array.from({ length: stringWidth(line) }, (_, x) => terminal.cell(x));
};

Deno.test("clean text has the emulator's width, is sealed, and stays as it is", async () => {
  await forAll([hostileText], (text) => {
    const clean = sanitize(text);
    equal(sanitize(clean), clean);
    for (const line of wrap(clean, Infinity)) assertSealed(line, stringWidth(line));
  }, 500);
});

Deno.test("a slice shows the very cells that the whole text has there", async () => {
  await forAll([styledText.map(sanitize), widths, widths], (text, start, length) => {
    const whole = cellsOf(text).slice(start, start + length);
    const slice = sliceColumns(text, start, start + length);
    assertSealed(slice, whole.length);
    cellsOf(slice).forEach((cell, x) => {
      const isHalf = cell.char === " " && (x === 0 || x === whole.length - 1);
      if (!isHalf) deepEqual(cell, whole[x]);
    });
  }, 500);
});

Deno.test("truncation fits, is sealed, and leaves fitting text alone", async () => {
  await forAll(
    [styledText.map(sanitize), widths, fc.constantFrom("end", "middle", "start")],
    (text, width, position) => {
      const short = truncate(text, width, { position });
      if (stringWidth(text) <= width) return equal(short, text);
      ok(stringWidth(short) <= width && stringWidth(short) >= width - 1);
      assertSealed(short, stringWidth(short));
    },
    500,
  );
});

Deno.test("wrapping keeps every cell with its style and link, and loses only spaces", async () => {
  await forAll([styledText.map(sanitize), widths, fc.boolean()], (text, width, trim) => {
    const lines = wrap(text, width, { trim });
    for (const line of lines) {
      ok(stringWidth(line) <= width);
      assertSealed(line, stringWidth(line));
    }
    const kept = (cells) => cells.filter((cell) => !trim || cell.char !== " ");
    if (width >= 2) deepEqual(kept(lines.flatMap(cellsOf)), kept(cellsOf(text)));
  }, 500);
});

Deno.test("a word that fits a line is never broken, and no line could take the next word", async () => {
  await forAll([
    fc.array(fc.stringMatching(/^[a-z]{1,8}$/), { minLength: 1 }),
    fc.integer({ min: 8, max: 30 }),
  ], (words, width) => {
    const lines = wrap(words.join(" "), width);
    deepEqual(lines.join(" ").split(" "), words);
    lines.slice(1).forEach((line, row) => ok(`${lines[row]} ${line.split(" ")[0]}`.length > width));
  });
});
