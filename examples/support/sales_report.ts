// One rich table, which examples/report.ts writes in four formats.
import { link } from "@mullion/term/core";
import { format, highlight, raw, span, type Table, table } from "@mullion/term/tables";

const shops = [
  { shop: "Lisbon", units: 12_480, revenue: 318_204.5, growth: 0.124, returns: 0.0021 },
  { shop: "Kraków", units: 9_315, revenue: 201_977.25, growth: -0.031, returns: 0.00087 },
  { shop: "Zürich & Bern", units: 4_102, revenue: 255_310, growth: 0.008, returns: 0.0104 },
  { shop: "Montréal", units: 15_870, revenue: 402_118.9, growth: 0.213, returns: 0.0033 },
  { shop: "São Paulo", units: 860, revenue: 17_425.75, growth: null, returns: 0.00049 },
];

const total = (values: unknown[]) => values.reduce((sum: number, value) => sum + Number(value), 0);
const isAmount = (column: number) => column === 1 || column === 2;

/** A year's sales in five made-up shops. */
export const salesReport: Table = table(shops, {
  title: "Sales by shop",
  subtitle: "A made-up year, before tax",
  header: [
    [span("Sales", { columns: 2 }), span("Rates", { columns: 2 })],
    ["Units", "Revenue", raw({ text: "Change", html: "&Delta;", latex: "$\\Delta$" }), "Returns"],
  ],
  columns: [
    { key: "units", format: format.number() },
    { key: "revenue", format: format.number({ style: "currency", currency: "EUR" }) },
    {
      key: "growth",
      align: "decimal",
      format: format.number({ style: "percent", maximumFractionDigits: 1 }),
    },
    { key: "returns", format: format.scientific(2) },
  ],
  rowLabels: { header: "Shop", labels: shops.map(({ shop }) => shop) },
  rowGroups: { 0: "Europe", 3: "Americas" },
  missing: "–",
  highlighters: [
    highlight.below(0, { fg: "red", bold: true }),
    ({ key, record }) => key === "growth" && (record.growth ?? 0) > 0.1 && { fg: "green" },
  ],
  summary: [{ label: "Total", value: (values, column) => isAmount(column) ? total(values) : null }],
  footnotes: [{
    row: 4,
    column: "growth",
    text: "Opened in November, so there is no earlier year.",
  }],
  sourceNote: `Source: ${link("the ledger", "https://example.com/ledger?year=1&view=all#shops")}`,
});
