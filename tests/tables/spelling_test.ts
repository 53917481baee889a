// Exactly how HTML, LaTeX and Markdown spell each part of a table.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { link, styled } from "@mullion/term/core";
import { panel } from "@mullion/term/panels";
import { raw, span, sparkline, table } from "@mullion/term/tables";

const bare = (data, options) => table(data, { header: false, ...options });
const total = { label: "T", aggregate: "sum" };

/** The HTML with no word on alignment. */
const html = (made, options) =>
  made.toHtml({ minify: true, ...options }).replace(/text-align: \w+(; )?/g, "").replaceAll(
    ' style=""',
    "",
  );
const cells = (...given) => html(...given).match(/<td.*?<\/td>/g).join("");

/** The lines inside the LaTeX environment. */
const latex = (made, options) =>
  made.toLatex({ horizontalLines: "none", ...options }).split("\n").slice(1, -1).map((line) =>
    line.trim().replace(/ \\\\$/, "")
  );
const columnTypes = (made) => made.toLatex().split("\n")[0].slice("\\begin{tabular}{".length, -1);

const markdown = (made, options) => made.toMarkdown(options).split("\n");
const markdownCell = (value, options) => markdown(bare([[value]], options))[2].slice(1, -1).trim();

Deno.test("HTML gives each row and each cell its section, role and scope", () => {
  const made = table([[1, 2], [3, 4]], {
    header: [[span("h", { columns: 2 })], ["a", "b"]],
    mergedHeaderLine: true,
    rowNumbers: { header: "#" },
    rowLabels: ["x", "y"],
    rowGroups: { 0: "G" },
    maxRows: 1,
    summary: [total],
    footnotes: [{ row: 0, column: 0, text: "f" }],
  });
  const th = (scope, name, text = "") => `<th scope="${scope}" class="row-${name}">${text}</th>`;
  deepEqual(html(made).split(/(?=<tr)/), [
    "<table><thead>",
    `<tr class="header">${th("col", "number", "#")}${
      th("col", "label")
    }<th scope="colgroup" colspan="2" style="border-bottom: 1px solid">h</th></tr>`,
    `<tr class="subheader">${th("col", "number")}${
      th("col", "label")
    }<th scope="col">a</th><th scope="col">b</th></tr></thead><tbody>`,
    '<tr class="row-group"><th scope="rowgroup" colspan="4">G</th></tr>',
    `<tr>${th("row", "number", 1)}${th("row", "label", "x")}<td>1<sup>1</sup></td><td>2</td></tr>`,
    '<tr class="omitted"><td class="row-number">⋮</td><td class="row-label">⋮</td><td>⋮</td><td>⋮</td></tr></tbody><tfoot>',
    `<tr class="summary">${th("row", "number")}${th("row", "label", "T")}<td>4</td><td>6</td></tr>`,
    '<tr class="footnote"><td colspan="4"><sup>1</sup> f</td></tr>',
    '<tr class="omitted"><td colspan="4">1 row omitted</td></tr></tfoot></table>',
  ]);
  const bodies = (options) => html(table([1, 2], options)).split("<tbody>").length - 1;
  const rowGroups = { 0: "G", 1: "H" }, layout = "vertical";
  deepEqual([{}, { rowGroups }, { layout }, { rowGroups, layout }].map(bodies), [1, 2, 2, 2]);
  equal(
    html(bare([[span(1, { rows: 2 })], []])),
    '<table><tbody><tr><td rowspan="2">1</td></tr><tr></tr></tbody></table>',
  );
  equal(
    html(table([], { title: "t" })),
    '<table><caption><div class="title">t</div></caption></table>',
  );
});

Deno.test("HTML turns styles and sizes into CSS", () => {
  const cuts = "overflow: hidden; text-overflow: ellipsis; white-space: nowrap";
  for (
    const [column, css, options] of [
      [{ style: { dim: true, italic: true } }, "font-style: italic; opacity: 0.65"],
      [{ style: { underline: true, strike: true } }, "text-decoration: underline line-through"],
      [{ style: { inverse: true } }, "color: Canvas; background-color: CanvasText"],
      [{ style: { inverse: true, fg: "red", bg: 16 } }, "color: #000000; background-color: red"],
      [{ style: { fg: "red" } }, "color: var(--red, red)", { standalone: true }],
      [{ style: { fg: "red", bg: "blue" } }, "color: red; background-color: blue", {
        standalone: true,
      }],
      [{ width: 3 }, "min-width: 3ch; max-width: 3ch"],
      [{ minWidth: 2, maxWidth: 3 }, "min-width: 2ch; max-width: 3ch"],
      [{ maxWidth: 3, overflow: "truncate" }, `max-width: 3ch; ${cuts}`],
      [{ maxWidth: Infinity, verticalAlign: "middle" }, "vertical-align: middle"],
      [{}, `max-width: 2em; ${cuts}`, { maxColumnWidth: "2em" }],
    ]
  ) equal(cells(bare(["x"], { column }), options), `<td style="${css}">x</td>`);
  equal(cells(bare(["x\n"], { column: { style: { code: true } } })), "<td><code>x</code><br></td>");
  equal(
    cells(bare([{ a: "x", kids: [{ a: "y" }] }], { children: "kids" })),
    '<td>x</td><td style="padding-left: 2em">y</td>',
  );
  equal(
    cells(bare([1.5, 22, null], { column: { align: "decimal" } })),
    '<td>1.5</td><td><span style="margin-right: 1.5ch">22</span></td><td></td>',
  );
  equal(
    cells(bare(["a=bb", "cc=d"], { column: { anchor: /=/ } })),
    '<td><span style="margin-left: 1ch">a=bb</span></td><td>cc=d</td>',
  );
  const bars = html(table([-1, 3], { column: { bar: { width: 4 } } }));
  deepEqual(bars.match(/width: .*?ch;.*?margin: [^;]*/g), [
    "width: 1.00ch; height: 0.7em; margin: 0 3.00ch 0 1.00ch",
    "width: 3.00ch; height: 0.7em; margin: 0 0.00ch 0 2.00ch",
  ]);
  equal(bars.match(/nowrap/g).length, 2);
});

Deno.test("HTML wraps a table for its corners, and titles a page", () => {
  const around = (options) => html(bare([1]), options).replace(/<table.*table>/, "…");
  equal(around({ wrapperClass: "w" }), '<div class="w">…</div>');
  equal(
    around({ topLeft: "l", topRight: "r" }),
    '<div style="width: fit-content"><div class="top" style="display: flex; gap: 1em"><div class="top-left">l</div><div class="top-right" style="margin-left: auto">r</div></div>…</div>',
  );
  for (const title of [undefined, "Mine"]) {
    match(
      html(bare([1], { title }), { standalone: true }),
      new RegExp(`<title>${title ?? "Table"}</title>`),
    );
  }
});

Deno.test("LaTeX spells each character and style so that pdflatex can set it", () => {
  for (
    const [value, spelled, style] of [
      ["--", "-{}-"],
      ["é«α", String.raw`é{\fontencoding{T1}\selectfont «}$\alpha$`],
      ["a\u200bb\u2003c", "ab c"],
      ["─│┼", String.raw`-{}\textbar{}+`],
      ["Ħ", String.raw`\ifdefined\Umathchar Ħ\else [U+0126]\fi{}`],
      ["[a", "{}[a"],
      ["a\n*b", String.raw`\begin{tabular}[t]{@{}l@{}}a\\{}*b\end{tabular}`],
      ["x", String.raw`\textit{\underline{\sout{x}}}`, {
        italic: true,
        underline: true,
        strike: true,
      }],
      ["x", String.raw`\textcolor{green!55!black}{x}`, { fg: "green" }],
      ["x", String.raw`\cellcolor{green}x`, { bg: "green" }],
      ["x", String.raw`\colorbox{black}{\textcolor{white}{x}}`, { inverse: true }],
      ["x", String.raw`\colorbox{red}{\textcolor{cyan}{x}}`, {
        inverse: true,
        fg: "red",
        bg: "cyan",
      }],
      ["x", String.raw`\textsc{\texttt{x}}`, { latex: "textsc", code: true }],
      [panel("a b", { border: "none", padding: 0 }), String.raw`\texttt{a~b}`],
      [
        sparkline([0, 1]),
        String.raw`\texttt{\rule{0.3em}{0.2ex}\hspace{0.5pt}\rule{0.3em}{1.6ex}}`,
      ],
    ]
  ) deepEqual(latex(bare([[value]], { column: { style } })), [spelled]);
});

Deno.test("LaTeX sizes, lines up and indents its cells", () => {
  const paragraph = (ems) => String.raw`>{\raggedright\arraybackslash}p{${ems}em}`;
  deepEqual(
    [{ minWidth: 2, maxWidth: 9 }, { width: 5 }, { minWidth: 10 }, { maxWidth: 2 }].map((column) =>
      columnTypes(bare(["abcde"], { column }))
    ),
    ["l", paragraph(2.4), paragraph(4.8), paragraph("1.0")],
  );
  for (
    const [data, options, ...lines] of [
      [["a\n\nb"], { column: { width: 3 } }, String.raw`a\par \mbox{}\par b`],
      [
        [1.5, 22, null],
        { column: { align: "decimal" } },
        "1.5",
        String.raw`22\phantom{.5}`,
        "\\\\",
      ],
      [["a=bb", "cc=d"], { column: { anchor: /=/ } }, String.raw`\phantom{c}a=bb`, "cc=d"],
      [[{ a: "x", kids: [{ a: "y" }] }], { children: "kids" }, "x", String.raw`\hspace*{1em}y`],
      [
        [1],
        { column: { bar: { max: 2 } } },
        String.raw`1\hspace*{0.48em}\rule{2.40em}{1.2ex}\hspace*{2.40em}\mbox{}`,
      ],
      [
        ["a", null],
        { cellAlign: () => "center", column: { width: 1 } },
        String.raw`\multicolumn{1}{>{\centering\arraybackslash}p{0.5em}}{a}`,
        "\\\\",
      ],
      [
        [[span("wide", { columns: 2 })], [1, 2]],
        { column: { maxWidth: 1 } },
        String.raw`\multicolumn{2}{l}{wide}`,
        "1 & 2",
      ],
      [
        [[1]],
        { footnotes: [{ row: 0, column: 0, text: "f" }] },
        String.raw`1\textsuperscript{1}`,
        String.raw`\multicolumn{1}{l}{\footnotesize \textsuperscript{1} f}`,
      ],
    ]
  ) deepEqual(latex(bare(data, options)), lines);
});

Deno.test("LaTeX's rules stand under merged headers, and stop at spans", () => {
  const header = [[span("h", { columns: 2 }), "i"], ["a", "b", "c"]];
  const rules = (made, options) => latex(made, options).filter((line) => /line|rule/.test(line));
  const horizontalLines = ["header"];
  deepEqual(rules(table([[1, 2, 3]], { header }), { horizontalLines }), [
    "\\cline{1-2}",
    "\\hline",
  ]);
  deepEqual(rules(table([[1, 2, 3]], { header }), { horizontalLines, booktabs: true }), [
    "\\cmidrule(lr){1-2}",
    "\\midrule",
  ]);
  deepEqual(rules(table([[1, 2, 3]], { header })), []);
  deepEqual(rules(table([[1, 2, 3]], { header, mergedHeaderLine: false }), { horizontalLines }), [
    "\\hline",
  ]);
  deepEqual(rules(bare([[1, span(2, { rows: 2 }), 3], [4, 5]]), { horizontalLines: [0] }), [
    "\\cline{1-1}\\cline{3-3}",
  ]);
});

Deno.test("LaTeX puts a title in a caption, or else in a row that wraps when it is long", () => {
  const long = "x".repeat(42), plus = "plus 1fil";
  for (
    const [own, options, line] of [
      [{ title: "t" }, { float: false }, String.raw`\multicolumn{1}{l}{t}`],
      [{ title: long }, { float: false }, String.raw`\multicolumn{1}{p{20.0em}}{${long}}`],
      [
        { title: long, titleAlign: "right" },
        { float: false },
        String.raw`\multicolumn{1}{p{20.0em}}{\leftskip=0pt ${plus}\parfillskip=0pt ${long}}`,
      ],
      [
        { subtitle: long },
        { environment: "longtable" },
        String
          .raw`\multicolumn{1}{p{20.0em}}{\leftskip=0pt ${plus}\parfillskip=0pt ${plus} \small ${long}}`,
      ],
      [{ title: "t" }, { environment: "longtable" }, String.raw`\caption{t}`],
      [{ title: styled("t", { bold: true }) }, {}, String.raw`\caption[{t}]{\textbf{t}}\smallskip`],
      [{}, { label: "a b" }, String.raw`\caption{}\label{a-b}\smallskip`],
    ]
  ) equal(latex(bare([1], own), options).find((one) => one !== "\\centering"), line);
  deepEqual([true, "table*", "h!"].map((float) => bare([1]).toLatex({ float }).split("\n")[0]), [
    "\\begin{table}",
    "\\begin{table*}",
    "\\begin{table}[h!]",
  ]);
  equal(table([]).toLatex(), "");
  for (const part of ["title", "subtitle", "sourceNote"]) {
    ok(table([], { [part]: "kept" }).toLatex().includes("kept"));
  }
});

Deno.test("Markdown uses markers where they would be read, and tags elsewhere", () => {
  const bold = (text) => styled(text, { bold: true }), code = { column: { style: { code: true } } };
  for (
    const [value, spelled, options] of [
      [`a ${bold("b")} c`, "a **b** c"],
      [`a${bold("b")} c`, "a<strong>b</strong> c"],
      [link(bold("b"), "u"), "[**b**](u)"],
      [`a${link(bold("b"), "u")}`, "a[**b**](u)"],
      ["a|b", "`a\\|b`", code],
      ["a`b", "<code>a\\`b</code>", code],
      [raw({ markdown: "*a*" }), "<code>*a*</code>", code],
      [panel("a", { border: "none", padding: 0 }), "`a`"],
      [link("a", "a b(c)"), "[a](a%20b%28c%29)"],
      [1, "1", { column: { format: () => "  1" } }],
    ]
  ) equal(markdownCell(value, options), spelled);
});

Deno.test("Markdown stresses labels, indents children and draws bars", () => {
  const rows = (data, options, own) =>
    markdown(table(data, options), own).slice(2).map((line) => line.replace(/ +/g, ""));
  deepEqual(rows([[1, 2]], { rowGroups: { 0: "G" }, summary: [total] }), [
    "|**G**|||",
    "||1|2|",
    "|**T**|1|2|",
  ]);
  deepEqual(rows([["a", 2]], { rowNumbers: true, summary: [{ ...total, inline: true }] }), [
    "|1|a|2|",
    "||**T**|2|",
  ]);
  deepEqual(rows([{ a: 1, kids: [{ a: 2 }] }], { children: "kids" }), ["|1|", "|&emsp;2|"]);
  deepEqual(rows([0, 1], { column: { bar: { width: 1 } } }), ["|0\u00a0\u00a0|", "|1`█`|"]);
  deepEqual(rows([{ a: 1 }, { a: 2 }], { layout: "vertical" }, { lineBeforeSummary: true }), [
    "|a|1|",
    "|||",
    "|a|2|",
  ]);
  deepEqual(rows([1], {}, { lineBeforeSummary: true }), ["|1|"]);
  deepEqual(
    markdown(
      table([["left", 1000]], {
        header: [["a", "b"], ["", "c"]],
        columns: [{ align: "center", headerAlign: "right" }, {}],
      }),
    ),
    [
      "|    a | b<br>c |",
      "|:----:|-------:|",
      "| left |   1000 |",
    ],
  );
  const titled = table([], { title: "t", subtitle: "- s", sourceNote: raw({ markdown: "- n" }) });
  deepEqual(
    [{}, { titleLevel: 6 }, { subtitleLevel: false }].map((options) => titled.toMarkdown(options)),
    [
      "# t\n\n## - s\n\n- n",
      "###### t\n\n###### - s\n\n- n",
      "# t\n\n\\- s\n\n- n",
    ],
  );
});

Deno.test("a CSS value keeps its balanced quotes and brackets, and cannot leave its declaration", () => {
  for (
    const [css, spelled] of [
      [{ fontSize: "calc(1px + 1px)", "--myName": "1" }, "font-size: calc(1px + 1px); --myName: 1"],
      [{ a: "'b'" }, "a: &#39;b&#39;"],
      [{ a: "f('b" }, String.raw`a: f\28 \27 b`],
      [{ "a:": "b;/*" }, String.raw`a\3a : b\3b /\2a `],
    ]
  ) equal(cells(bare(["x"], { column: { style: { css } } })), `<td style="${spelled}">x</td>`);
});
