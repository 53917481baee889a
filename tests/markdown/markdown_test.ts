import { deepEqual, equal, ok } from "node:assert/strict";
import spec from "commonmark-spec";
import { render, stringWidth, styled } from "@mullion/term";
import { markdown } from "@mullion/term/markdown";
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
    for (const text of [source, source.replace(/[a-z]+/, escapes)]) {
      for (const width of [1, 20, 80]) {
        const drawn = render(markdown(text), { width, color: true });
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
