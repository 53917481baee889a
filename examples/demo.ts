// A tour of what Mullion prints: `deno task demo`.
import { link, print, styled } from "@mullion/term/core";
import { hstack, panel, rule, vstack } from "@mullion/term/panels";
import { span, table } from "@mullion/term/tables";
import { tree, TreeNode } from "@mullion/term/trees";
import { folderTable, taskFrames, wizardFrames } from "./support/scenes.ts";

const accent = { fg: "cyan" } as const;
const faint = { fg: "gray" } as const;
const heading = (title: string) =>
  rule(styled(title, { bold: true }), { align: "left", style: faint });

const welcome = panel(
  `Prompts, tasks, tables and trees for ${
    link("Deno", "https://deno.com")
  }. Borders line up around ` +
    `${styled("colour", { fg: "magenta" })}, emoji 🚀, 日本語 and 한국어, at any width.`,
  { title: "Mullion", titleStyle: { bold: true }, borderStyle: accent, width: "fill" },
);

const orders = table([
  {
    dish: "🍣 寿司 platter",
    city: "東京",
    note: "Rice, fish and a great deal of practice",
    price: 24.5,
    change: 3.2,
  },
  { dish: "🍜 비빔국수", city: "서울", note: "Cold noodles", price: 9, change: -1.25 },
  { dish: "🥐 Croissant", city: "Paris", note: "Butter, folded", price: 2.35, change: 12 },
], {
  border: "rounded",
  header: [["Dish", "City", "Note", span("Price", { columns: 2 })], ["", "", "", "€", "% change"]],
  columns: ["dish", "city", "note", { key: "price", format: (price) => price.toFixed(2) }, {
    key: "change",
    align: "decimal",
  }],
  highlighters: [
    ({ key, record }) => key === "change" && { fg: record.change < 0 ? "red" : "green" },
  ],
  styles: { border: faint },
});

const manual = new TreeNode("Manual");
const start = manual.add("Start");
start.add("Basics").add("Width").parent!.fold();
start.add("Setup");
manual.add("Usage").add("Tables");

const box = { borderStyle: faint, titleStyle: accent, width: "fill", height: "fill" } as const;
const trees = hstack([
  panel(tree({ name: "mullion", permissions: null, sizes: [60, 200], fast: true }), {
    ...box,
    title: "Any value",
  }),
  panel(tree(manual, { guides: "rounded" }), { ...box, title: "Folding" }),
  panel(["Anything nests", panel(table([[1, 2]], { header: false }), { borderStyle: accent })], {
    ...box,
    title: "Nesting",
    align: "center",
  }),
], { gap: 1 });

const billion = table({
  rowCount: 1e9,
  columnNames: Array.from({ length: 40 }, (_, index) => `×${index + 1}`),
  cell: (row: number, column: number) => (row + 1) * (column + 1),
}, { maxRows: 4, cropRows: "middle", border: "heavyHead", styles: { border: faint } });

const asking = hstack([
  panel((await wizardFrames(34))[6], { ...box, title: "Escape goes back" }),
  panel((await taskFrames(35))[2], { ...box, title: "Tasks" }),
], { gap: 1 });

const tour = vstack([
  welcome,
  vstack([heading("Prompts and tasks"), asking]),
  vstack([heading("Trees with columns"), folderTable()]),
  vstack([heading("Tables wrap to fit"), orders]),
  vstack([heading("Trees and panels"), trees]),
  vstack([heading("A billion rows cost what four do"), billion]),
], { gap: 1 });

print(tour, {
  width: Math.min(80, Deno.stdout.isTerminal() ? Deno.consoleSize().columns || 80 : 80),
});
