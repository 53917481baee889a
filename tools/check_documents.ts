// Compiles tables with pdflatex and loads the standalone page in Chromium: `deno task test:documents`.
// With a folder as its argument, it leaves the documents and pictures of them there.
import { ok, strictEqual as equal } from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { link, panel, span, styled, table } from "@mullion/term";
import { latexDocument } from "../examples/support/latex_document.ts";
import { ordersReport } from "../examples/support/orders_report.ts";
import { salesReport } from "../examples/support/sales_report.ts";
import { runProgram } from "./programs.ts";

const folder = resolve(Deno.args[0] ?? await Deno.makeTempDir());
await Deno.mkdir(folder, { recursive: true });

const run = (command: string, ...args: string[]) => runProgram(command, args, { cwd: folder });

/** The text of the PDF that a document compiles to. */
async function compile(name: string, document: string): Promise<string> {
  await Deno.writeTextFile(`${folder}/${name}.tex`, document);
  for (const _pass of [1, 2]) {
    await run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", `${name}.tex`);
  }
  await run("pdftoppm", "-png", "-r", "110", "-singlefile", `${name}.pdf`, `${name}-pdf`);
  return await run("pdftotext", "-layout", `${name}.pdf`, "-");
}

function assertHolds(text: string, pieces: string[]): void {
  for (const piece of pieces) {
    ok(text.includes(piece), `${JSON.stringify(piece)} is not in:\n${text}`);
  }
}

const orders = await compile("orders", latexDocument(ordersReport.toLatex({ booktabs: true })));
assertHolds(orders, ["Tinta & Co", "Subtotal", "8,514.92"]);
const report = await compile("report", latexDocument(salesReport.toLatex({ booktabs: true })));
assertHolds(report, ["Table 1: Sales by shop", "Zürich & Bern", "42,627", "Opened in November"]);

const SPECIALS = [
  "[first]",
  "*star",
  "R&D 7%",
  "#1 $2 a_b",
  "{x}\\y",
  "a^b~c",
  "<a|b>",
  "a--b---c",
  '"q",,',
];
const specials = SPECIALS.join(" ");
const everything = table([
  ...SPECIALS.map((text) => [text, link(text, `https://example.com/${text}`), `a\n${text}`]),
  [
    span("two rows", { rows: 2 }),
    "αβ ≤ «é» 日 🚀",
    styled("struck", { strike: true, bg: "#ffe9a8" }),
  ],
  [panel("a panel"), "\nbelow an empty line, in a narrow column"],
], {
  title: styled(specials, { fg: "blue" }),
  subtitle: specials,
  header: [[span(specials, { columns: 3 })], SPECIALS.slice(0, 3)],
  columns: [0, 1, { key: 2, width: 16, align: "right" }],
  rowGroups: { 3: "[group]" },
  highlighters: [({ row }) => row === 2 && { bg: "#dde8ff", latex: "textsc" }],
  footnotes: [{ column: 0, text: `${specials} ${specials}` }],
});
const long = table(Array.from({ length: 90 }, (_, n) => ({ n, square: n * n })), {
  title: "Squares",
});
const tables = [
  everything.toLatex({ label: specials, float: "h", horizontalLines: "all", verticalLines: "all" }),
  everything.toLatex({ environment: "longtable", booktabs: true, horizontalLines: "all" }),
  long.toLatex({ environment: "longtable", longtableFooter: "[continued]" }),
];
const printed = await compile(
  "specials",
  latexDocument(`${tables.join("\n\\clearpage\n")}\\listoftables`),
);
assertHolds(printed, [...SPECIALS, "[U+65E5]", "[continued]", "7921"]);

// Plain text needs no package, whatever characters it holds.
const characters = Array.from({ length: 0x2700 }, (_, code) => String.fromCharCode(code)).join("");
const bare = table([...SPECIALS, ...characters.match(/[^]{200}/g)!], { title: specials }).toLatex();
await compile("bare", `\\documentclass{article}\\begin{document}\n${bare}\n\\end{document}`);

// The page measures itself, and leaves the answer in its title.
const probe = `<script>
  const right = (text) => [...document.querySelectorAll("td")].find((cell) => cell.textContent === text).getBoundingClientRect().right;
  document.title = JSON.stringify([
    document.querySelectorAll("tbody tr").length,
    right("12,480") === right("42,627"),
    getComputedStyle(document.body).backgroundColor,
  ]);
</script>`;
await Deno.writeTextFile(`${folder}/report.html`, salesReport.toHtml({ standalone: true }) + probe);
for (const [scheme, setting, paper] of [["light", 1, "255, 255, 255"], ["dark", 0, "20, 24, 29"]]) {
  const profile = await Deno.makeTempDir();
  const page = await run(
    Deno.env.get("CHROMIUM") ?? "chromium",
    ...[
      "headless",
      "disable-gpu",
      "disable-quic",
      "no-first-run",
      "disable-background-networking",
      "disable-component-update",
      "disable-sync",
      "dump-dom",
    ].map((flag) => `--${flag}`),
    // Chromium will not start as root with its sandbox on.
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${profile}`,
    `--blink-settings=preferredColorScheme=${setting}`,
    "--window-size=820,700",
    `--screenshot=${folder}/report-${scheme}.png`,
    pathToFileURL(`${folder}/report.html`).href,
  );
  await Deno.remove(profile, { recursive: true });
  equal(/<title>(.*)<\/title>/.exec(page)?.[1], `[7,true,"rgb(${paper})"]`);
}
if (Deno.args.length === 0) await Deno.remove(folder, { recursive: true });
console.log("pdflatex compiled 3 documents, and Chromium loaded the page in light and dark");
