import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import spec from "commonmark-spec";
import { render, stringWidth, styled } from "@mullion/term";
import { markdown } from "@mullion/term/markdown";
import { checkLength } from "../../markdown/parser.ts";
import { assertPicture } from "../support/picture.ts";

const page = `# Title

Some *soft*
text &amp; [a link](https://example.com) <b>.

9. one
10. two, which wraps on to a second line
    - [x] done

> quoted

| a | b |
|---|--:|
| \`x\` | 1 |

---
\`\`\`ts
if (a) b;
\`\`\`
`;

Deno.test("every kind of block", () => {
  assertPicture(
    markdown(page),
    `
    Title
    ═════

    Some soft text & a link
    (https://example.com) <b>.

     9. one
    10. two, which wraps on to a
        second line
        ✓ done

    │ quoted

    ┌───┬───┐
    │ a │ b │
    ├───┼───┤
    │ x │ 1 │
    └───┴───┘

    ──────────────────────────────

    ▏ if (a) b;
  `,
    { width: 30 },
  );
  ok(/^[\n -~]*$/.test(render(markdown(page), { theme: { charset: "ascii" } })));
});

Deno.test("a safe address becomes a link, and the caller colours code", () => {
  const calls = [], highlight = (...given) => (calls.push(given), styled(given[0], { fg: "red" }));
  const text = render(markdown(`${page}[x](javascript:alert)`, { highlight }), { color: true });
  deepEqual(text.match(/(?<=\x1b\]8;;)[^\x1b]+/g), ["https://example.com"]);
  ok(!text.includes("(https") && text.includes("\x1b[31mif (a) b;"));
  deepEqual(calls, [["if (a) b;", "ts"]]);
});

Deno.test("every example of CommonMark, and every start of a page, fits and lets no escape through", () => {
  const escapes = "\x1b[41m\x1b]8;;http://evil\x07\x9b41m&#27;[41m";
  const starts = Array.from(page, (_, end) => page.slice(0, end));
  const deep = ["> ".repeat(5000), "- ".repeat(300) + "a"];
  equal(spec.tests.length, 652);
  for (
    const source of [
      ...spec.tests.map((one) => one.markdown.replaceAll("→", "\t")),
      ...starts,
      ...deep,
    ]
  ) {
    for (const text of new Set([source, source.replace(/[a-z]+/, escapes)])) {
      const view = markdown(text);
      for (const width of [1, 20, 80]) {
        const drawn = render(view, { width, color: true });
        ok(drawn.split("\n").every((line) => stringWidth(line) <= width), text);
        ok(!/\x1b\[41m|\x1b\]8;;http:\/\/evil\x07|[\x07\x9b]/.test(drawn), text);
      }
    }
  }
});

Deno.test("a byte-order mark, a footnote, an autolink and quotes without end stay as they read", () => {
  equal(
    render(markdown("\ufeff### A[^1] <http://x.y/?&copy;>\n\n[^1]: note")),
    "A[^1] http://x.y/?&copy;\n\n[^1]: note",
  );
  const stairs = Array.from({ length: 60 }, (_, step) => `${"> ".repeat(60 - step)}a`).join("\n");
  equal(render(markdown(stairs)).match(/a/g).length, 60);
});

Deno.test("a badge shows one address, and an alert has its name on a line of its own", () => {
  const text =
    "[![CI](https://a.test/ci.svg)](https://a.test/ci)\n\n> [!WARNING]\n> Back *up* first.";
  assertPicture(
    render(markdown(text)),
    `
    [CI] (https://a.test/ci)

    │ Warning
    │ Back up first.
  `,
  );
});

const plain = (text, width = 80) => render(markdown(text), { width });

Deno.test("code is literal, whatever it looks like", () => {
  for (const line of ["[^1]: note", `${"> ".repeat(12)}a`, "<!-- a -->", "&amp; \\* **a**"]) {
    for (const text of [`\`\`\`\n${line}\n\`\`\``, `    ${line}`]) equal(plain(text), `▏ ${line}`);
    equal(plain(`\`a\n\t${line}\``).replace(/ +/g, " "), `a ${line}`);
  }
});

Deno.test("comments are hidden, and what is around them is not", () => {
  const cases = [
    ["a\n\n<!-- b\n\nc -->\n\nd", "a\n\nd"],
    ["a<!-- b -->c", "ac"],
    ["<!-- a -->b", "b"],
    ["<!-->b", "b"],
    ["a\n\n<!-- never closed\n\nb", "a"],
    ["<div>\n  <!-- a -->\nb<!-- c -->\n</div>", "<div>\nb\n</div>"],
    ['<div title="<!--">\nb', '<div title="<!--">\nb'],
    ["a <!-- b", "a <!-- b"],
  ];
  for (const [text, expected] of cases) equal(plain(text), expected, text);
});

Deno.test("code takes the theme's colours, which change none of its text", () => {
  const text = "```ts\n\tconst a = `b\n\n  c\x1b[41m`; // a long comment  \n\n```";
  const options = { color: true, theme: { styles: { keyword: { fg: "red" } } } };
  ok(render(markdown(text), options).includes("\x1b[31mconst"));
  ok(!render(markdown(text, { highlight: (code) => code }), options).includes("\x1b[31m"));
  for (let width = 1; width < 40; width++) {
    const shown = render(markdown(text), { ...options, width }).replace(/\x1b\[[\d;]*m/g, "");
    equal(shown.replace(/ +$/gm, ""), plain(text, width));
  }
});

Deno.test("a table past a limit is shown as it is written", () => {
  const table = (columns, row, rows) =>
    `${"|a".repeat(columns)}|\n${"|-".repeat(columns)}|\n${`${row}\n`.repeat(rows)}\nafter`;
  const isDrawn = (text) => plain(text, Infinity).startsWith("┌");
  ok(isDrawn(table(8, "x", 100)) && isDrawn(table(50, "|x".repeat(50), 50)));
  for (const text of [table(50, "x", 50), table(5000, "x", 5000), table(2, "x|y", 50_001)]) {
    equal(plain(text, Infinity), text);
  }
});

Deno.test("past each limit on nesting and on marks that never close, the rest is text", () => {
  equal(plain(`${"- ".repeat(43)}a`, 200), `${"• ".repeat(41)}- - a`);
  equal(plain(`${"> ".repeat(12)}a`), `${"│ ".repeat(10)}> > a`);
  const resumed = (times) => `${"> a\nb\n".repeat(times)}> c`;
  ok(plain(resumed(1000)).startsWith("│ a b a"));
  equal(plain(resumed(1001)), resumed(1001));
  equal(plain(`${"*".repeat(84)}a${"*".repeat(84)}`), "**a**");
  for (const mark of ["*a ", "_a ", "~a ", "<? "]) {
    const marksLeft = (count) =>
      plain(`x ${mark.repeat(count)}**b** _y_ ~y~\n\n**c**`).match(/\*\*\w/g) ?? [];
    deepEqual([marksLeft(99), marksLeft(100)], [[], ["**b"]], mark);
  }
  ok(plain(`${"a_b 2 * 3 <b> ".repeat(200)}**b**`).endsWith(" b"));
  const isLinked = (text) => render(markdown(text), { color: true }).includes("\x1b]8");
  const address = (length) => "http://a.test/".padEnd(length, "a");
  deepEqual(
    [address(2083), address(2084), ...[39, 40].map((n) => address(20) + ")".repeat(n))]
      .map(isLinked),
    [true, false, true, false],
  );
});

Deno.test("text that would take the parser minutes is drawn, and none of it is lost", () => {
  const size = 30_000;
  const texts = [
    `${"- ".repeat(size)}z\nz`,
    `${"*z ".repeat(size)}z*`,
    `${"*z ".repeat(size / 2)}${"z* ".repeat(size / 2)}`,
    `- ${"z\n".repeat(size)}`,
    `http://z.z${")".repeat(size)}`,
  ];
  for (const text of texts) equal(plain(text, 200).split("z").length, text.split("z").length);
  equal(plain(`- ${"a\n  ".repeat(30)}*b\n  c*\n  - d`), `• ${"a ".repeat(30)}b c\n  • d`);
});

Deno.test("an alert and a picture without a description take the theme's words", () => {
  const theme = { words: { tipAlert: "Tipp", image: "Bild" } };
  equal(render(markdown("> [!TIP]\n> ![](a.png)"), { theme }), "│ Tipp\n│ [Bild] (a.png)");
});

Deno.test("how each block and each inline mark reads", () => {
  for (
    const [text, expected, width] of [
      ["## ab\n### c\n#\nd", "ab\n──\n\nc\n\nd"],
      ["# one three", "one\nthree\n═════", 6],
      ["---", "─".repeat(20), Infinity],
      ["> abcd", "│ abcd", 6],
      ["> abcd", "abcd", 5],
      ["8. a\n9. b", "8. a\n9. b"],
      ["0. a\n1. [ ] b", "0. a\n1. ⬚ b"],
      ["- a\n-\n- b", "• a\n•\n• b"],
      ["- [ ] a\n\n  b\n- c", "⬚ a\n\n  b\n\n• c"],
      [
        "|one|two|\n|-|:-:|\n|1|2|",
        "┌─────┬─────┐\n│ one │ two │\n├─────┼─────┤\n│ 1   │  2  │\n└─────┴─────┘",
      ],
      ["a  \nb<BR/>c\\\nd \n e\\*", "a\nb\nc\nd e*"],
      ["&#65;&#x42;&#0;&#x110000;&#xd800;&toString;", "AB\ufffd\ufffd\ufffd&toString;"],
      ["&#x10ffff;", "\u{10ffff}"],
      ["a\x1bb\x9bc", "a␛b\ufffdc"],
      ["[](/u) [a]() [/u](/u) [a](/u?b&amp;c)", "/u a /u a (/u?b&c)"],
      ["<a@b.test> www.a.test [a.test](https://a.test)", "a@b.test www.a.test a.test"],
      ["<div>a<!-- b -->c\n<!-- d --> e</div>", "<div>ac\n e</div>"],
      ["> [!NOTE]", "│ Note"],
      ["> [!NOTE]\n> \\\n> a", "│ Note\n│\n│ a"],
      ["<div>\n\t<!-- a -->\n</div>", "<div>\n</div>"],
      ["> [!NOTE]  \n> a", "│ Note\n│ a"],
      ["> [!NOTE]\n> a  \n> b\n>\n> c", "│ Note\n│ a\n│ b\n│\n│ c"],
      ["> [!NOTE]\n> *a*", "│ Note\n│ a"],
      ["> [!NOTE] *a*", "│ [!NOTE] a"],
      ["> ### [!NOTE]", "│ [!NOTE]"],
    ]
  ) equal(plain(text, width), expected, text);
  deepEqual(markdown("abc").measure(), { min: 3, max: 3 });
  deepEqual(markdown("a".repeat(30)).measure(), { min: 20, max: 30 });
  deepEqual(markdown("a\n\nb").render({ width: 3, height: 1 }).hiddenLines, 2);
});

Deno.test("which text takes which style", () => {
  const unstyled = { title: {}, accent: {}, warning: {}, error: {}, success: {}, keyword: {} };
  for (
    const [role, text, pieces] of [
      ["accent", "# a\n## b\n### c", ["a", "b"]],
      ["title", "# a\n### c", ["a", "c"]],
      ["accent", "> [!TIP]", ["│", "Tip"]],
      ["warning", "> [!WARNING]\n\n`a`", ["│", "Warning", "a"]],
      ["error", "> [!CAUTION]\n\n> a", ["│", "Caution"]],
      ["success", "- [x] a\n- [ ] b", ["✓"]],
      ["keyword", "```js title\nif\n```\n```\nlet\n```", ["if"]],
    ]
  ) {
    const theme = { styles: { ...unstyled, [role]: { strike: true } } };
    const drawn = render(markdown(text), { color: true, theme });
    deepEqual(drawn.match(/(?<=\x1b\[9m)[^\x1b]+/g), pieces, text);
  }
  const coloured = (text) => render(markdown(text), { color: true });
  equal(coloured("5~10 and 20~30"), "5~10 and 20~30");
  equal(coloured("**a** *b* ~~c~~"), "\x1b[1ma\x1b[22m \x1b[3mb\x1b[23m \x1b[9mc\x1b[29m");
  ok(coloured("[a](/here)").includes("(/here)"));
});

Deno.test("wrong arguments are named", () => {
  throws(() => markdown(1), /"text": expected a string/);
  throws(() => markdown("", { highlight: 1 }), /"highlight": expected a function/);
  throws(() => render(markdown("    a", { highlight: () => 1 })), /"highlight result"/);
  throws(() => markdown("a".repeat(10_000_001)), /"text": expected at most 10000000/);
  checkLength("text", 10_000_000);
});

Deno.test("only marks that open and never close count towards their limit", () => {
  const boldAfter = (marks) => plain(`x ${marks}**b**`, Infinity).endsWith(" b");
  for (const mark of ["*a* ", "~a~ ", "a ~ ", "a < ", "<!-- a --> c ", "www.a.test ", "> a\n\n"]) {
    ok(boldAfter(mark.repeat(101) + "x "), mark);
  }
  ok(!boldAfter("(*a ".repeat(101)));
  ok(!boldAfter("*a *c* ".repeat(101)));
  equal(plain("> a\n\n".repeat(11)), Array(11).fill("│ a").join("\n\n"));
  const isLinked = (count) =>
    render(markdown(`x ${"<? ".repeat(count)}www.a.test`), { color: true }).includes("\x1b]8");
  deepEqual([99, 100].map(isLinked), [true, false]);
});

Deno.test("a table may have four cells for each character of its source", () => {
  const table = (rows) => `${"|a".repeat(9)}|\n${"|-".repeat(9)}|${"\nx".repeat(rows)}`;
  // 9 × 156 cells are 4 × (39 + 2 × 156).
  deepEqual([156, 157].map((rows) => plain(table(rows)).startsWith("┌")), [true, false]);
});
