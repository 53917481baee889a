// The shapes that make such code quadratic, or overflow its stack, at one size and at ten times it.
import { ok } from "node:assert/strict";
import {
  input,
  pager,
  panel,
  render,
  sanitize,
  selectMenu,
  sliceColumns,
  stringWidth,
  table,
  tableView,
  textArea,
  tree,
  treeMenu,
  TreeNode,
  truncate,
  wrap,
} from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { type Finding, slowdown, type Work } from "./measure.ts";

type Asker = { request(options: { terminal: TestTerminal }): unknown };

/** Sends input to a widget or a menu, and gives the frame that results. */
function drive(asker: Asker, ...pieces: string[]): string {
  const terminal = new TestTerminal();
  asker.request({ terminal });
  for (const piece of pieces) terminal.send(piece);
  return terminal.frame;
}

/** Everything that takes text. */
const throughAll = (text: string): Work => () => {
  const cells = table([[text]]);
  return [
    stringWidth(text),
    sanitize(text),
    truncate(text, 40, { position: "middle" }),
    sliceColumns(text, 1, 50),
    wrap(text, 80),
    render(panel(text, { style: { bg: "blue" } }), { width: 80, color: 256 }),
    render(cells, { width: 80, color: true }),
    cells.toHtml(),
    cells.toMarkdown(),
    cells.toLatex(),
    render(tree([text]), { width: 80 }),
    drive(selectMenu([text]), "/x"),
    drive(pager(text), "\x1b[F", "/x"),
  ];
};

function chain(depth: number): TreeNode<number> {
  const root = new TreeNode(0);
  for (let level = 1, node = root; level < depth; level++) node = node.add(level);
  return root;
}

const throughTrees = (root: TreeNode<number>): Work => () => [
  render(tree(root), { width: 80 }),
  drive(treeMenu(root), "\x1b[F", "\x1b[A", "/99"),
];

const SHAPES: [name: string, size: number, make: (size: number) => Work][] = [
  ["A 10 MB line with no spaces", 1e7, (size) => throughAll("x".repeat(size))],
  [
    "1M escape sequences in a row",
    1e6,
    (size) => throughAll(`a${"\x1b[31m\x1b[1;44m".repeat(size / 2)}x`),
  ],
  ["An unterminated escape of 1 MB", 1e6, (size) => throughAll(`\x1b]8;;${"x".repeat(size)}`)],
  ["200,000 unterminated escapes", 2e5, (size) => throughAll("\x1b]8;;\x1b[1".repeat(size / 2))],
  ["A cluster of 100,000 marks", 1e5, (size) => throughAll(`x${"\u0301".repeat(size)} y`)],
  ["10,000 columns", 1e4, (size) => {
    const row = Object.fromEntries(Array.from({ length: size }, (_, n) => [`c${n}`, n]));
    const rows = new Array(10).fill(row), wide = table(rows);
    return () => [
      render(wide),
      render(wide, { width: 80 }),
      wide.toHtml() + wide.toMarkdown() + wide.toLatex(),
      drive(tableView(rows), "\x1b[C", "/none"),
    ];
  }],
  ["A 5 MB paste", 5e6, (size) => {
    const pieces = [
      "\x1b[200~",
      ...new Array(size / 5000).fill("some 日本\n".repeat(400)),
      "\x1b[201~",
    ];
    const edits = ["x", "\x7f", "\x1b[D", "\x1b[A", "\x1b[1;5H", "y"];
    return () =>
      [input(), textArea(), selectMenu(["a"])].map((asker, index) =>
        drive(asker, index === 2 ? "/" : "", ...pieces, ...edits)
      );
  }],
  ["A tree 1M deep", 1e6, (size) => throughTrees(chain(size))],
  ["A tree 1M wide", 1e6, (size) => {
    const root = new TreeNode(0);
    for (let index = 1; index < size; index++) root.add(index);
    return throughTrees(root);
  }],
];

/** Linear work takes ten times as long, and quadratic work a hundred. */
export async function* hostile(): AsyncGenerator<Finding> {
  for (const [name, size, make] of SHAPES) {
    const check = (outputs: unknown) => ok((outputs as unknown[]).every((output) => output !== ""));
    yield await slowdown(`${name}, against a tenth`, [make(size / 10), make(size)], 25, check, 3);
  }
}
