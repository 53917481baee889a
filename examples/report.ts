// Prints one report, and with a folder, writes it there in all four formats.
//   deno run --allow-write=out examples/report.ts out
import { print } from "@mullion/term";
import { fail } from "./support/fail.ts";
import { latexDocument } from "./support/latex_document.ts";
import { salesReport } from "./support/sales_report.ts";

print(salesReport);
const [folder] = Deno.args;
if (folder) {
  const files = {
    "report.txt": salesReport.toString(),
    "report.html": salesReport.toHtml({ standalone: true }),
    "report.md": salesReport.toMarkdown({ titleLevel: 2 }),
    "report.tex": latexDocument(salesReport.toLatex({ booktabs: true, label: "tab:sales" })),
  };
  try {
    await Deno.mkdir(folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      await Deno.writeTextFile(`${folder}/${name}`, `${text}\n`);
    }
  } catch (error) {
    fail(folder, error);
  }
  print(`Wrote ${Object.keys(files).join(", ")} in ${folder}`);
}
