// Compiled, never run: what the compiler accepts and refuses of paths and computed columns.
import { format, streamTable, table, tableView, treeMenu, TreeNode } from "@mullion/term";

interface Order {
  id: number;
  customer?: { name: string; address: { city: string } | null };
  parent?: Order;
  lines: { price: number }[];
  parts: Order[];
}
declare const orders: Order[];

table(orders, {
  children: "parts",
  columns: [
    "customer.address.city",
    "parent.id",
    "lines.length",
    { key: "id", format: (id) => id.toFixed(0) },
    { key: "customer.name", format: (name) => name.toUpperCase() },
    { key: "lines.0.price", format: (price) => price.toFixed(2) },
    { header: "Next", value: (order) => order.id + 1, format: (next: number) => next.toFixed(1) },
    { header: "Half", value: (order) => order.id / 2, format: format.auto() },
  ],
  summary: [
    { label: "Sum", aggregate: "sum", columns: ["id", "Next"] },
    { label: "Own", value: (values) => values.length },
  ],
});
// @ts-expect-error: there is no such step
table(orders, { columns: ["customer.adress.city"] });
// @ts-expect-error: there is no such step
table(orders, { columns: [{ key: "customer.nmae" }] });
// @ts-expect-error: only a view waits
table(orders, { children: (order) => Promise.resolve(order.parts) });
tableView(orders, { children: (order) => Promise.resolve(order.parts) });
// @ts-expect-error: a stream has no children
streamTable(orders, { children: "parts" });

const root = TreeNode.from(1, (n) => Promise.resolve([n + 1]), { lazy: true });
treeMenu(root).on("unfold", (node) => node.value.toFixed(0));
// @ts-expect-error: only a lazy tree waits
TreeNode.from(1, (n) => Promise.resolve([n + 1]));
