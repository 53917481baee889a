// The parts of core/ that a screen is drawn with.
import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import {
  graphemes,
  link,
  pad,
  print,
  render,
  sanitize,
  sliceColumns,
  stringWidth,
  stripAnsi,
  styled,
  themed,
  truncate,
  wrap,
} from "@mullion/term/core";
import * as rules from "../../core/check.ts";
import * as layout from "../../core/layout.ts";
import { pinColumns } from "../../core/output.ts";
import { OverstruckLine } from "../../core/overstrike.ts";
import { colorHex, drawBar, ENGLISH, parseColor, resolveGuides, rgbOf } from "../../core/style.ts";
import {
  breakLines,
  CellReader,
  cellsOf,
  hasContested,
  isPrintableAscii,
  Pen,
} from "../../core/text.ts";
import { forAll, styledText } from "../support/random.ts";

const sgr = (codes) => `\x1b[${codes}m`;
const penOf = (codes) => new Pen().read(sgr(codes));

Deno.test("each style is opened as it was written, and closed by its own code", () => {
  const closers = {
    22: ["1", "2"],
    23: ["3"],
    24: ["4", "21", "4:3"],
    25: ["5", "6"],
    27: ["7"],
    28: ["8"],
    29: ["9"],
    55: ["53"],
    39: ["30", "37", "90", "97", "38;5;1", "38;2;1;2;3", "38:5:1"],
    49: ["40", "47", "100", "107", "48;5;1"],
    59: ["58;5;1", "58;2;1;2;3"],
  };
  const all = Object.values(closers).flat();
  for (const [closer, openers] of Object.entries(closers)) {
    for (const codes of openers) {
      const pen = penOf(codes);
      deepEqual([pen.open(), pen.close()], [sgr(codes), sgr(closer)]);
      deepEqual([closer, 0].map((end) => penOf(`${codes};${end}`).open()), ["", ""]);
      deepEqual(all.filter((other) => penOf(other).equals(pen)), [codes]);
      deepEqual([new Pen().over(pen), pen.over(new Pen())], [pen, pen]);
    }
  }
  deepEqual(["38;2;1", "4;4:0", "10", "?1", "<1"].map((codes) => penOf(codes).close()), [
    sgr(39),
    "",
    sgr(0),
    "",
    "",
  ]);
  equal(penOf("38;2;1").fg, "38;2;1;0;0");
  equal(penOf("11;1;31").changeTo(penOf("1;31")), sgr("0;1;31"));
  equal(new Pen().read("\x1b]8;;u\x07").equals(new Pen()), false);
});

Deno.test("sequences end where ECMA-48 says, and only styles and links are kept", () => {
  for (
    const [text, clean] of [
      ...["\x1bP", "\x1bX", "\x1b^", "\x1b_", "\x90", "\x98", "\x9d", "\x9e", "\x9f"].map((
        start,
      ) => [`a${start}q\x9cb`, "ab"]),
      ["a\x1b[2 qb\x1b[3~c\x1b[@d\x1b/Ae\x1b0f", "abcdef"],
      ["a\x1b]8;u\x07b\x1b]9;;u\x07c", "abc"],
      ["\x1b[\x7f", "␛[␡"],
      ["\x9b1ma", `${sgr(1)}a${sgr(22)}`],
      ["\x9d8;;u\x9ca", link("a", "u")],
      ["\x1f\x91", "␟\ufffd"],
      ["\u2069\u202aa", "\u2069\u202aa\u202c"],
      ["\u2066\u202ca", "\u2066\u202ca\u2069"],
      ["\u202a\u2066\u202b\u2069a", "\u202a\u2066\u202b\u2069a\u202c"],
    ]
  ) equal(sanitize(text), clean);
  deepEqual([stripAnsi("a\x1b"), stringWidth("\x9fq\x9ca")], ["a", 1]);
  deepEqual([" ~", "\x1f", "\x7f"].map(isPrintableAscii), [true, false, false]);
});

Deno.test("a line splits into cells, and what has no width joins a neighbour", () => {
  deepEqual(cellsOf("\u200ba\u200b日b"), ["\u200ba\u200b", "日", "", "b"]);
  deepEqual(
    cellsOf(styled("ab", { bold: true })),
    [..."ab"].map((one) => styled(one, { bold: true })),
  );
  deepEqual([sliceColumns("ab", 0, 0), sliceColumns("\u200b", 0, 0), sliceColumns("日", 1, 1)], [
    "",
    "\u200b",
    "",
  ]);
  equal(truncate("ab", 1, { position: "start" }), "…");
});

function* readCells(line) {
  for (const reader = new CellReader(line); reader.next();) {
    yield [reader.start, reader.pen.open() + line.slice(reader.from, reader.to)];
  }
}

Deno.test("a cell reader tells cells apart, and skips only what two lines share", async () => {
  deepEqual([...readCells(`\u200ba\u200b ${sgr(1)}日${sgr(22)}~`)], [
    [0, "\u200ba\u200b"],
    [1, " "],
    [2, `${sgr(1)}日`],
    [4, "~"],
  ]);
  const firstCell = (line) => {
    const reader = new CellReader(line);
    return reader.next(), reader;
  };
  const cells = ["a", "b", "a\u0301", "a\u0302", `${sgr(1)}a`];
  for (const cell of cells) {
    deepEqual(cells.filter((other) => firstCell(`${cell}x`).looksLike(firstCell(other))), [cell]);
  }
  for (
    const [a, b, differs, column] of [
      ["abc", "abc", false, 0],
      ["abcdX", "abcdY", true, 3],
      ["abc", "abcd", true, 2],
      ["a ~ X", "a ~ Y", true, 3],
      [`abc${sgr(31)}X`, `abc${sgr(32)}X`, true, 2],
      [`a${sgr(31)}bcX`, `a${sgr(31)}bcY`, true, 2],
      [`${sgr(1)}abc`, "abc", true, 0],
    ]
  ) {
    const one = new CellReader(a), other = new CellReader(b);
    deepEqual([one.skipShared(other), one.column, other.column], [differs, column, column], a);
  }
  await forAll([styledText, styledText, styledText], (shared, ...ends) => {
    const lines = ends.map((end) => sanitize(shared + end + shared));
    const readers = lines.map((line) => new CellReader(line));
    const cells = lines.map((line) => new Map(readCells(line)));
    while (readers[0].skipShared(readers[1]) && readers.every((reader) => reader.next())) {
      readers.forEach(({ start, pen, from, to }, at) =>
        equal(pen.open() + lines[at].slice(from, to), cells[at].get(start))
      );
    }
  }, 100);
  const reader = new CellReader("a");
  deepEqual([reader.isAtEnd, reader.next(), reader.isAtEnd, reader.next()], [
    false,
    true,
    true,
    false,
  ]);
});

Deno.test("a contested glyph is drawn with wrapping off, and the cursor is put after it", () => {
  const heart = "❤\ufe0f";
  const spelled = (...given) =>
    pinColumns(...given).replace("\x1b[?7l", "<").replace("\x1b[?7h", ">").replaceAll("\x1b", "^");
  equal(spelled(`a${heart}b`, 9), `a<^[2X${heart}^[4G>^[Kb`);
  equal(spelled(`a${heart}b`, 9, false), `a<^7^[2X${heart}^8^[2C>^[Kb`);
  equal(spelled(`a${heart}`, 3), `a<^[2X${heart}>`);
  equal(spelled(`a${heart}`, 2), `a${heart}`);
  equal(spelled(`${sgr(41)}${heart}`, 9), `^[41m<^[2X${heart}^[3G>^[49m^[K^[41m`);
  for (const code of [4, 7]) {
    equal(spelled(`${sgr(code)}${heart}`, 2), `^[${code}m<  ^[1G${heart}>`);
  }
  equal(spelled("a🇯", 2), "a<^[1X🇯^[1Ga>");
  equal(spelled("a🇯", 2, false), "a<^7^[1X🇯^8^[1Da>");
  equal(spelled("🇯", 1), "<^[1X🇯>");
  equal(spelled("a\u200b", 1), "a");
  deepEqual(
    ["日e\u0301", " \u0301", "ж\u0301", "\u0301", `e${sgr(1)}\u0301`].map((text) =>
      hasContested(text)
    ),
    [false, false, false, true, true],
  );
});

Deno.test("carriage returns overwrite, and erasing takes what a terminal would", () => {
  for (
    const [text, shown] of [
      ["abcd\rx", "xbcd"],
      ["abcd\rx\x1b[K", "x"],
      ["abcd\rx\x1b[0Ky", "xy"],
      ["abcd\rx\x1b[1Ky", " ycd"],
      ["abcd\rx\x1b[2Ky", " y"],
    ]
  ) equal(`${new OverstruckLine().write(text)}`, shown);
});

Deno.test("breaking lines stops wherever its visitor says so", () => {
  for (
    const [text, width, trim] of [["a\nb cc ddddd e\nf", 2, true], ["a日b", 1, true], [
      "a     b",
      2,
      false,
    ]]
  ) {
    const count = wrap(text, width, { trim }).length;
    for (let last = 1; last <= count; last++) {
      let visits = 0;
      breakLines(text, width, trim, () => ++visits < last);
      equal(visits, last);
    }
  }
  deepEqual(wrap("ab cd\r\nef", 2), ["ab", "cd", "ef"]);
  deepEqual(wrap("    abcdef", 4), ["  ab", "cdef"]);
  deepEqual(wrap("     \na", 2), ["", "a"]);
  deepEqual(wrap("ab  ", 2), ["ab"]);
  deepEqual(wrap("「日本」「語」", 6), ["「日", "本」", "「語」"]);
  deepEqual(new layout.Text("abcd a b c dd").draw(6, 9, "justify").lines, ["abcd a", "b c dd"]);
  deepEqual(new layout.Text("abcd  a b ccccc").draw(5, 9, "justify").lines, [
    "abcd ",
    "a   b",
    "ccccc",
  ]);
});

Deno.test("colours have xterm's values, and reduce to the nearest", () => {
  const hexes = {
    7: "e5e5e5",
    15: "ffffff",
    16: "000000",
    67: "5f87af",
    231: "ffffff",
    232: "080808",
    255: "eeeeee",
  };
  for (const [index, hex] of Object.entries(hexes)) equal(colorHex(Number(index)), hex);
  deepEqual(["white", "gray", "#1af", 0].map(rgbOf), [[229, 229, 229], [127, 127, 127], [
    17,
    170,
    255,
  ], [0, 0, 0]]);
  deepEqual(["90", "107", "38;2;1;2;300", "38:2:0:1:2:3"].map(parseColor), [8, 15, [1, 2, 255], [
    1,
    2,
    3,
  ]]);
  const reduced = (codes, color) => render(`${sgr(codes)}x`, { color }).split("x")[0].slice(2, -1);
  for (let index = 16; index < 256; index++) {
    equal(reduced(`38;2;${rgbOf(index).join(";")}`, 256), `38;5;${index}`);
  }
  deepEqual(
    [47, 48, 114, 116].map((red) => reduced(`38;2;${red};255;0`, 256)),
    [46, 82, 82, 118].map((index) => `38;5;${index}`),
  );
  deepEqual([256, 16].map((depth) => reduced("101;58;5;9", depth)), ["101;58;5;9", "101"]);
  equal(styled("x", { fg: "gray", bg: 255 }), `${sgr("90;48;5;255")}x${sgr("39;49")}`);
});

Deno.test("bars, guides and words", () => {
  const paint = { bar: (text) => text, hint: (text) => text };
  deepEqual(["block", "line"].map((kind) => drawBar(0.5, 3, kind, paint)), ["█▌░", "━╸─"]);
  const guide = (theme) => render(new layout.Deferred(() => resolveGuides().last), { theme });
  deepEqual([{}, { border: "heavy" }, { border: "rounded" }, { border: "asciiDots" }].map(guide), [
    "└─",
    "┗━",
    "╰─",
    "`--",
  ]);
  deepEqual([9949, 9950, 60_000, 3_599_000, 3_600_000].map(ENGLISH.duration), [
    "9.9s",
    "10s",
    "1m 00s",
    "59m 59s",
    "1h 00m",
  ]);
});

Deno.test("room is shared by need, then by weight, within floors and ceilings", () => {
  const claim = (min, max, rest) => ({ min, max, ...rest });
  for (
    const [claims, room, sizes] of [
      [[claim(0, 9), claim(0, 2), claim(0, 9)], 9, [4, 2, 3]],
      [[claim(5, 9, { floor: 4 }), claim(5, 9, { floor: 1 })], 4, [3, 1]],
      [[claim(5, 9, { floor: 4 }), claim(5, 9, { floor: 1 })], 6, [4, 2]],
      [[claim(1, 1, { grow: true, ceiling: 3 }), claim(1, 2), claim(1, 1, { grow: true })], 12, [
        3,
        2,
        7,
      ]],
      [[claim(0, 0, { grow: 1 }), claim(2, 2), claim(0, 0, { grow: 2 })], 11, [3, 2, 6]],
      [[claim(5, 5, { grow: 1 }), claim(0, 0, { grow: 2 })], 9, [5, 4]],
      [[claim(0, 0, { grow: 1 }), claim(0, 0, { grow: 2, ceiling: 2 })], 9, [7, 2]],
      [
        [claim(5, 5, { grow: 1 }), claim(0, 0, { grow: 1, ceiling: 1 }), claim(0, 0, { grow: 1 })],
        12,
        [5, 1, 6],
      ],
    ]
  ) deepEqual(layout.shareRoom(claims, room), sizes);
});

Deno.test("blocks are cut, covered and moved with their regions", () => {
  const region = { x: 1, y: 0, width: 2, height: 2, origin: { x: 1, y: 0 } };
  const block = { width: 3, lines: ["abc", "def"], regions: [region], caret: { x: 2, y: 1 } };
  deepEqual(layout.frame(block, 2, 2, -2, 1), {
    width: 2,
    lines: ["  ", "c "],
    regions: [{ x: 0, y: 1, width: 1, height: 1, origin: { x: -1, y: 1 } }],
    caret: { x: 0, y: 2 },
    hiddenLines: 1,
  });
  deepEqual(layout.frame(block, 3, 2, 1).lines, [" ab", " de"]);
  const covered = layout.overlayBlock(layout.linesBlock(["1234", "5"], 9), block, 2, 1);
  deepEqual([covered.lines, covered.regions[0].x], [["1234", "5 ab"], 3]);
  deepEqual(layout.linesBlock(["1234"], 3), { width: 3, lines: ["12…"] });
  for (const [join, place] of [[layout.stackBlocks, [1, 2]], [layout.joinBlocks, [4, 0]]]) {
    deepEqual(join([block, block]).regions.map(({ x, y }) => [x, y]), [[1, 0], place]);
  }
  deepEqual(
    [16, 15].map((room) =>
      stripAnsi(layout.markHidden({ ...block, hiddenLines: 1 }, room).lines[1])
    ),
    ["… 2 lines hidden", "… +2"],
  );
});

Deno.test("a frame collects what its widgets note, and nothing that measuring notes", () => {
  const changes = new layout.Changes(), read = new Set(), log = [];
  const note = (name) => {
    changes.read();
    layout.whenShown(() => log.push(name), name === "drawn");
    layout.noteCursorRow(3);
    layout.noteScrollsFocus();
    log.push([layout.isFinalFrame(), layout.isInPane(), layout.keepsLinks()].join());
  };
  const inner = {
    measure: () => (note("measured"), { min: 1, max: 1 }),
    render: () => (note("drawn"), { width: 1, lines: ["x"] }),
  };
  const outer = {
    handle() {},
    render: (space) => (layout.measureChild(inner), layout.renderChild(inner, space)),
  };
  note("outside");
  const { regions } = layout.inContext(() => layout.renderChild(outer, { width: 5 }), {
    read,
    isFinal: true,
    isInPane: true,
    isPlain: true,
  });
  deepEqual(regions.map(({ target, parent }) => [target, parent]), [[outer, undefined], [
    inner,
    outer,
  ]]);
  const views = regions.map(layout.viewOf), { focusable, cursorRow, scrollsFocus } = views[1];
  for (const { commits } of views) commits.forEach((commit) => commit());
  for (const { watchers } of read) watchers.add(() => log.push("changed"));
  changes.made();
  deepEqual([focusable, cursorRow, scrollsFocus], [true, 3, true]);
  deepEqual(log, ["false,false,true", "true,true,false", "true,true,false", "drawn", "changed"]);
});

Deno.test("every argument is checked, and the limits themselves are allowed", () => {
  const view = themed("x", {});
  for (
    const [name, call] of [
      ...[
        sanitize,
        stringWidth,
        sliceColumns,
        truncate,
        wrap,
        styled,
        link,
        (text) => [...graphemes(text)],
      ].map((use) => ["text", () => use(5)]),
      ["start", () => sliceColumns("a", -1)],
      ["end", () => sliceColumns("a", 0, 0.5)],
      ["ambiguous", () => stringWidth("a", { ambiguous: 3 })],
      ["align", () => pad("a", 1, "top")],
      ["url", () => link("a", 5)],
      ["style.fg", () => styled("a", { fg: -1 })],
      ["style.fg", () => styled("a", { fg: 256 })],
      ["content", () => themed(5, {})],
      ["content", () => render({ measure() {}, render: 1 })],
      ["theme", () => themed("a", 5)],
      ["options", () => render("a", [])],
      ["stream", () => print("a", { stream: "stdin" })],
      ["height", () => view.render({ width: 1, height: -1 })],
      ["min", () => rules.checkRange(2, 1)],
      ["ms", () => rules.check("ms", 2 ** 31, rules.DELAY)],
      ["a.b", () => rules.check("a", { b: 1 }, rules.recordOf(rules.STRING))],
      ["a", () => rules.check("a", [1], rules.arrayOf(rules.SIZE, 2))],
    ]
  ) throws(call, { message: new RegExp(`^Invalid "${name}"`) });
  rules.checkRange(1, 1);
  rules.checkArea(50_000, 1000);
  rules.check("ms", 0, rules.DELAY);
  const long = "x".repeat(60);
  deepEqual([long, `${long}x`, view, { measure: 1 }].map(rules.quote), [
    `"${long}"`,
    `"${long}…"`,
    "a renderable",
    "{ measure: 1 }",
  ]);
  deepEqual([0, 60, 61].map((count) => rules.quoteAll(Array(count).fill(1)).slice(-10)), [
    "(none)",
    "1, 1, 1, 1",
    "and 1 more",
  ]);
  deepEqual([rules.oneOf(1).expects, rules.oneOf(1, 2).expects], ["1", "one of 1, 2"]);
  deepEqual([null, {}, Promise.resolve()].map(rules.isThenable), [false, false, true]);
});
