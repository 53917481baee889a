import * as m from "@mullion/term";
import { lineChart } from "@mullion/term/charts";
import { code, diff } from "@mullion/term/code";

/** One of each, with this text in every place that takes any. */
export function everyWidget(text, wide = "日本") {
  const items = [text, "b", wide],
    data = items.map((name, n) => ({ [text]: name, n, box: m.panel(name) }));
  const board = m.canvas();
  board.set(0, 0, text);
  board.on("key", ({ key }) => board.set(1, 1, key));
  return [
    m.label(text, { align: "right" }),
    m.label(text, { panel: true }),
    m.button(text),
    m.button(text, { variant: "boxed" }),
    m.toggleButton(text, { variant: "plain" }),
    m.checkbox(text),
    m.radioGroup(items, { label: text }),
    m.radioGroup(items, { layout: "horizontal" }),
    m.listBox(items),
    m.listBox(items, { multiple: true }),
    m.comboBox(items, { variant: "boxed" }),
    m.input({ value: text, placeholder: text, variant: "boxed" }),
    m.input({ mask: wide[0], maxLength: 9, validate: () => text }),
    m.textArea({ value: text, placeholder: text }),
    m.form({ [text]: m.input({ validate: "number" }), c: m.comboBox(items) }, { title: text }),
    m.progressBar({ label: text, value: 33 }),
    m.spinner(text),
    m.pager(text.repeat(9), { lineNumbers: true, title: text }),
    m.pager(m.table(data), { overflow: "scroll" }),
    m.tableView(data, { rowNumbers: true }),
    m.tableView(data, { width: "fill", frozenColumns: 1, multiple: true, column: { edit: true } }),
    m.tableView(data, { hiddenColumns: [0], follow: "first" }),
    m.tableView([]),
    m.treeView({ [text]: data, map: new Map([[text, new Set(items)]]), text }, {
      depth: 2,
      title: text,
    }),
    m.treeView(text, { children: (name) => name === text ? items : [], label: (name) => name }),
    m.gallery([text, m.button(text), m.input()], { title: text }),
    m.tabs([{ title: text, content: m.button(text) }, { title: wide, content: text }]),
    board,
    m.container([text, m.checkbox(text)], { title: text, border: "ascii" }),
    m.rows([text, { size: 2, content: m.button(text) }], { gap: 1 }),
    m.columns([text, { size: "50%", content: m.button(text) }], { gap: 1 }),
    m.rows([{ content: text, max: 2 }, { content: m.button(text), min: 2 }], { resizable: true }),
    m.columns([text, { size: "1fr", min: 2, content: text }], { resizable: true, gap: 2 }),
    lineChart({ [text]: [1, 5, null, -2], [wide]: [3, 0.5] }),
    code(`if (a) "${text}";\n\t${wide}`, {
      language: "ts",
      lineNumbers: true,
      highlightLines: [1],
    }),
    diff(`a\n${text} b\n`, `a\n${text} ${wide}`, { layout: "split" }),
    diff(`${text}\n@@ -1 +1 @@ ${text}\n-${text}\n+${wide}\n\\ ${text}`),
    m.anchored([{ content: text, right: 1 }, { content: m.button(text), center: 0, middle: 0 }]),
  ];
}
