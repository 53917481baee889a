import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { parse, parseFragment } from "parse5";
import { format, highlight, link, panel, span, styled, table } from "@mullion/term";
import { picture } from "../support/picture.ts";
import { forAll } from "../support/random.ts";

const markdown = new MarkdownIt({ html: true, linkify: false });

function* elements(node) {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) yield child;
    yield* elements(child);
  }
}
const textOf = (node) =>
  node.tagName === "br" ? "\n" : node.value ?? (node.childNodes ?? []).map(textOf).join("");
const select = (root, ...names) =>
  [...elements(root)].filter(({ tagName }) => names.includes(tagName));
const skeleton = (root) =>
  [...elements(root)].filter((e) => e.tagName !== "br").map((e) =>
    `${e.tagName}(${e.attrs.map((a) => a.name)})`
  );

// deno-fmt-ignore
const PIECES = [
  "a", "b c", " ", "\n", "|", "\\", "`", "``", "*", "**", "_", "~~", "#", "-", "+", "1.", "=", "!", "[", "]", "(", ")", "[a](b)",
  "<", ">", "&", '"', "'", "&amp;", "&#60;", "<b>", "</td>", "</style>", "</title>", "<!--", "<script>", '" onload="', "$", ":", "---",
  "<http://a.test>", "日", "\u00a0", "}", ";",
];
const hostile = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((parts) =>
  parts.join("")
);
const slots = (count) => fc.array(hostile, { minLength: count, maxLength: count });

function filled(
  [title, subtitle, stub, head1, head2, group, label, cell, missing, summary, total, note, source],
  style,
) {
  return table([[cell, null]], {
    title,
    subtitle,
    missing,
    header: [head1, head2],
    rowLabels: { header: stub, labels: [label] },
    rowGroups: { 0: group },
    summary: [{ label: summary, value: (_, column) => column === 0 ? total : "x" }],
    footnotes: [{ row: 9, column: 0, text: note }],
    sourceNote: source,
    highlighters: [highlight.columns(0, style)],
  });
}

Deno.test("hostile text in every slot of HTML comes back as text", async () => {
  const page = (
    texts,
    [className, wrapperClass, stylesheet, topLeft, topRight, maxColumnWidth, name, value],
  ) =>
    parse(
      filled(texts, { css: { [name]: value } }).toHtml({
        standalone: true,
        className,
        wrapperClass,
        stylesheet,
        topLeft,
        topRight,
        maxColumnWidth,
      }),
    );
  const expected = skeleton(page(new Array(13).fill("x"), new Array(8).fill("x")));
  await forAll([slots(13), slots(8)], (texts, extras) => {
    const root = page(texts, extras);
    deepEqual(skeleton(root), expected);
    const leaves = select(root, "th", "td", "div").filter((node) =>
      select(node, "div").length === 0
    );
    deepEqual(leaves.map(textOf), [
      extras[3],
      extras[4],
      ...texts.slice(0, 11),
      "x",
      `1 ${texts[11]}`,
      texts[12],
    ]);
    equal(select(root, "table")[0].attrs[0].value, extras[0]);
  });
});

Deno.test("hostile text in every slot of Markdown comes back as text", async () => {
  const styles = fc.record({ bold: fc.boolean(), italic: fc.boolean(), code: fc.boolean() });
  const allowed = [
    "h1",
    "h2",
    "table",
    "thead",
    "tbody",
    "tr",
    "th",
    "td",
    "p",
    "br",
    "strong",
    "em",
    "code",
  ];
  await forAll([slots(13), styles], (texts, style) => {
    const source = filled(texts, style).toMarkdown(), root = parseFragment(markdown.render(source));
    deepEqual(
      select(root, "h1", "h2", "th", "td", "p").map((node) => textOf(node).replace("\u200b", "")),
      [...texts.slice(0, 6), "", "", ...texts.slice(6, 11), "x", `¹ ${texts[11]}`, texts[12]],
      source,
    );
    ok(
      [...elements(root)].every(({ tagName, attrs }) =>
        allowed.includes(tagName) && attrs.every(({ name }) => name === "style")
      ),
    );
    if (!style.italic) equal(select(root, "em").length, 0);
  }, 250);
});

Deno.test("styled pieces of a Markdown cell keep their text and their emphasis", async () => {
  const piece = fc.tuple(
    hostile,
    fc.constantFrom({}, { bold: true }, { italic: true }, { bold: true, strike: true }),
    fc.boolean(),
  );
  await forAll([fc.array(piece, { maxLength: 4 })], (pieces) => {
    const cell = pieces.map(([text, style, linked]) =>
      link(styled(text, style), linked ? "https://a.test/(x)|y" : "")
    ).join("");
    const source = table([cell]).toMarkdown(),
      [td] = select(parseFragment(markdown.render(source)), "td");
    equal(textOf(td), pieces.map(([text]) => text).join(""), source);
    equal(
      select(td, "strong").map(textOf).join(""),
      pieces.filter(([, s]) => s.bold).map(([text]) => text).join("").replaceAll("\n", ""),
      source,
    );
  }, 250);
});

Deno.test("only safe addresses become links", () => {
  const urls = [
    "https://a.test/?a=1&b=2",
    "mailto:a@b.test",
    "../x",
    "javascript:alert(1)",
    " JavaScript:x",
    "java\tscript:x",
    "data:text/html,x",
  ];
  const links = table(urls.map((url) => link("go", url)));
  for (const html of [links.toHtml(), markdown.render(links.toMarkdown())]) {
    deepEqual(
      select(parseFragment(html), "a").map(({ attrs }) => attrs[0].value),
      urls.slice(0, 3),
    );
  }
  equal(links.toLatex().match(/\\href/g).length, 3);
});

const small = table([{ part: "on|off", share: 0.5 }, { part: "R&D 7%", share: 12 }, {}], {
  maxRows: 2,
  highlighters: [highlight.above(1, { fg: "red", bold: true })],
});

Deno.test("one table in three spellings", () => {
  equal(
    small.toMarkdown(),
    picture(String.raw`
    | part    |  share |
    |:--------|-------:|
    | on\|off |    0.5 |
    | R\&D 7% | **12** |
    | ⋮       |      ⋮ |

    1 row omitted
  `),
  );
  equal(
    small.toLatex(),
    picture(String.raw`
    \begin{tabular}{lr}
      \hline
      \textbf{part} & \textbf{share} \\
      \hline
      on\textbar{}off & 0.5 \\
      R\&D 7\% & \textcolor{red}{\textbf{12}} \\
      $\vdots$ & $\vdots$ \\
      \hline
      \multicolumn{2}{l}{\footnotesize 1 row omitted} \\
    \end{tabular}
  `),
  );
  const html = small.toHtml({ minify: true });
  match(
    html,
    /^<table><thead><tr class="header"><th scope="col" style="text-align: left">part<\/th>/,
  );
  match(
    html,
    /<td style="text-align: right; color: red; font-weight: bold">12<\/td>.*<tfoot>.*1 row omitted/,
  );
});

Deno.test("spans, drawings and powers of ten are each format's own", () => {
  const rich = table([[span("a", { rows: 2, columns: 2 }), 1200], [panel("p")]], {
    formatters: [format.scientific(2)],
  });
  match(rich.toHtml(), /colspan="2" rowspan="2"[^]*1.2 × 10<sup>3<\/sup>[^]*<pre>╭───╮<br>│ p │/);
  match(
    rich.toLatex(),
    /\\multicolumn\{2\}\{l\}\{\\multirow\[t\]\{2\}\{\*\}\{a\}\} & \$1.2 \\times 10\^\{3\}\$/,
  );
});

Deno.test("escape: false trusts the text", () => {
  const trusted = table(["<i>*a*</i> $x$"]);
  for (const method of ["toHtml", "toMarkdown", "toLatex"]) {
    ok(trusted[method]({ escape: false }).includes("<i>*a*</i> $x$"));
  }
});

Deno.test("every format, and a notebook, reads only the shown cells of a billion rows", async () => {
  let reads = 0;
  const source = { rowCount: 1e9, columnNames: ["a", "b"], cell: (row) => (reads++, row) };
  for (const method of ["toHtml", "toMarkdown", "toLatex"]) {
    reads = 0;
    match(table(source, { maxRows: 10, cropRows: "middle" })[method](), /999999999/);
    equal(reads, 20);
  }
  const shown = await table(source)[Symbol.for("Jupyter.display")]();
  equal(select(parseFragment(shown["text/html"]), "tr").length, 103);
  match(shown["text/plain"], /999999900 rows omitted/);
});

const counted = table([{ a: 1 }, { a: 3 }], {
  title: "T",
  summary: [{ label: "Count", value: (values) => values.length }],
});

Deno.test("Markdown takes a level for the title, and a line before the summary", () => {
  const read = (options) => parseFragment(markdown.render(counted.toMarkdown(options)));
  const rowsOf = (root) => select(root, "tr").map((row) => select(row, "td").map(textOf)).slice(1);
  const asked = read({ titleLevel: 3, lineBeforeSummary: true });
  deepEqual(select(asked, "h3").map(textOf), ["T"]);
  deepEqual(rowsOf(asked).map(([, cell]) => cell[0]), ["1", "3", "─", "2"]);
  deepEqual(rowsOf(read({ lineBeforeSummary: false })), [["", "1"], ["", "3"], ["Count", "2"]]);
});

Deno.test("LaTeX takes a float, a label, a long table and other rules", () => {
  const linesOf = (source) => source.match(/(?<=^ *)\\[a-z]+$/gm);
  const floated = counted.toLatex({ booktabs: true, float: "t", label: "tab:x" });
  match(floated, /^\\begin\{table\}\[t\][^]*\\caption\{T\}\\label\{tab:x\}/);
  deepEqual(linesOf(floated), [
    "\\centering",
    "\\toprule",
    "\\midrule",
    "\\midrule",
    "\\bottomrule",
  ]);

  const long = counted.toLatex({ environment: "longtable", longtableFooter: "more & more" });
  match(long, /^\\begin\{longtable\}[^]*\\endhead[^]*\{more \\& more\} \\\\\s+\\endfoot/);

  const rules = { top: "\\t", header: "\\h", middle: "\\m", bottom: "\\b", vertical: "||" };
  const ruled = counted.toLatex({
    float: false,
    horizontalLines: "all",
    verticalLines: "all",
    rules,
  });
  equal(ruled.split("\n")[0], "\\begin{tabular}{||l||r||}");
  deepEqual(linesOf(ruled), ["\\t", "\\h", "\\m", "\\m", "\\b"]);
});
