// A report from nested API records, with paths, a computed column and subtotals.
import { format, highlight, sparkline, type Table, table } from "@mullion/term/tables";

const order = (
  region: string,
  name: string,
  city: string,
  day: string,
  units: number,
  price: number,
  weeks: number[],
) => ({
  region,
  customer: { name, address: { city } },
  placed: new Date(day),
  units,
  price,
  weeks,
});

const orders = [
  order("Europe", "Tinta & Co", "Lisbon", "2025-03-02", 120, 19.9, [3, 5, 4, 8, 9, 12]),
  order("Europe", "Papier AG", "Bern", "2025-03-09", 35, 42.1, [9, 7, 7, 4, 2, 3]),
  order("Americas", "Encre Inc.", "Montréal", "2025-03-11", 210, 18.35, [2, 4, 9, 14, 11, 16]),
  order("Americas", "Folha Ltda", "São Paulo", "2025-03-20", 8, 99.99, [1, 0, 2, 1, 3, 1]),
];

/** A month's orders of four made-up customers. */
export const ordersReport: Table = table(orders, {
  title: "Orders by region",
  columns: [
    { key: "customer.name", header: "Customer", priority: 2 },
    { key: "customer.address.city", header: "City" },
    { key: "placed", header: "Placed", format: format.date({ month: "short", day: "numeric" }) },
    { key: "weeks", header: "Trend", format: sparkline, priority: -1 },
    { key: "units", header: "Units" },
    {
      header: "Amount",
      value: ({ units, price }) => units * price,
      format: format.number({ style: "currency", currency: "EUR" }),
      bar: true,
      priority: 1,
    },
  ],
  highlighters: [highlight.scale(["#f7fbff", "#2171b5"], "units")],
  rowGroups: (row) => row.region,
  summary: [
    { label: "Subtotal", aggregate: "sum", perGroup: true, inline: true },
    { label: "Total", aggregate: "sum", inline: true },
  ],
});
