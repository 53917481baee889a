// Prints two reports, and with a folder, writes them there in all four formats.
//   deno run --allow-write=out examples/report.ts out
import { print } from "@mullion/term/core";
import { fail } from "./support/fail.ts";
import { latexDocument } from "./support/latex_document.ts";
import { ordersReport } from "./support/orders_report.ts";
import { salesReport } from "./support/sales_report.ts";

const [folder] = Deno.args;
for (
  const [name, report, label] of [["report", salesReport, "tab:sales"], [
    "orders",
    ordersReport,
    "tab:orders",
  ]] as const
) {
  print(report);
  if (!folder) continue;
  const files = {
    [`${name}.txt`]: report.toString(),
    [`${name}.html`]: report.toHtml({ standalone: true }),
    [`${name}.md`]: report.toMarkdown({ titleLevel: 2 }),
    [`${name}.tex`]: latexDocument(report.toLatex({ booktabs: true, label })),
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
