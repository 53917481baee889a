// Browses a CSV, TSV, JSON or JSON Lines file: a table or a tree, beside the chosen record.
//   deno run --allow-read examples/explore.ts data.csv
import {
  anchored,
  app,
  columns,
  container,
  type Content,
  type DataTable,
  label,
  pager,
  progressBar,
  rows,
  styled,
  tableView,
  tree,
  treeMenu,
  TreeNode,
} from "@mullion/term";
import { fail, warn } from "./support/fail.ts";
import { loadInSteps } from "./support/load_in_steps.ts";

const [path] = Deno.args;
if (!path || Deno.args.length > 1 || path.startsWith("-")) {
  fail("explore.ts", "give one CSV or JSON file", 2);
}
const name = path.replace(/.*[\\/]/, "");
const detail = pager("", { title: "Record" });
const show = (value: unknown, title: string) =>
  detail.setText(tree(value, { title, maxDepth: 5, maxChildren: 50 }));

/** The cells show as they stand in the file, and sort by their typed values. */
function recordBrowser(typed: DataTable, shown: DataTable): Content {
  const view = tableView(typed, { formatters: [(_, { row, column }) => shown.cell(row, column)] });
  const showRow = () => view.cursor >= 0 && show(shown.row(view.cursor), `Row ${view.cursor + 1}`);
  view.on("change", showRow);
  view.on("submit", () => detail.focus());
  showRow();
  return view;
}

type Entry = [key: string, value: unknown];

function valueBrowser(value: unknown): Content {
  const isBranch = (value: unknown): value is object => typeof value === "object" && value !== null;
  const root = TreeNode.from<Entry>([name, value], ([, value]) => Object.entries(value as object), {
    lazy: true,
    hasChildren: ([, value]) => isBranch(value),
  });
  root.unfold();
  const summary = (value: unknown) =>
    Array.isArray(value) ? `[${value.length}]` : isBranch(value) ? "{…}" : String(value);
  const menu = treeMenu(root, {
    pageSize: Infinity,
    label: ([key, value]) => `${key} ${styled(summary(value), { dim: true })}`,
  });
  const showEntry = ([key, value]: Entry) => show(isBranch(value) ? value : { [key]: value }, key);
  menu.on("change", (node) => showEntry(node.value));
  menu.on("submit", () => detail.focus());
  showEntry(root.value);
  return menu;
}

const bar = progressBar({ show: ["percent"], label: "Reading" });
const waiting = container(bar, { title: name });
const ui = app<Error>(anchored([{ content: waiting, center: 0, middle: 0, width: "70%" }]), {
  mouse: true,
  keymap: { quit: "q" },
});

const warnings: string[] = [];
async function open(): Promise<void> {
  const { typed, shown } = await loadInSteps(
    path,
    { onWarning: (message) => warnings.push(message) },
    (label, value, total) => Object.assign(bar, { label, total, value }),
  );
  const browser = typed ? recordBrowser(typed, shown as DataTable) : valueBrowser(shown);
  const keys = `↑↓ move  ${
    typed ? "←→ column  s sort" : "←→ fold"
  }  / search  Tab pane  ? help  q quit`;
  ui.setContent(rows([
    columns([container(browser, { title: name }), { size: "36%", content: detail }]),
    label(` ${keys}`, { style: { dim: true }, overflow: "truncate" }),
  ]));
  if (warnings.length > 0) await ui.alert(warnings.join("\n\n"), { title: "Check these guesses" });
}

open().catch((error) => ui.exit(error));
const problem = await ui.run().catch((error: Error) => error);
for (const message of warnings) warn(path, message);
if (problem) fail(path, problem);
// The file may still be loading.
Deno.exit();
