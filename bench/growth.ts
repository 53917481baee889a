// How time and output grow with the size of the data.
import { match, ok, strictEqual as equal } from "node:assert/strict";
import {
  app,
  container,
  label,
  render,
  selectMenu,
  stringWidth,
  table,
  tableView,
  tree,
  treeMenu,
  TreeNode,
  treeView,
  wrap,
} from "@mullion/term";
import { streamMarkdown } from "@mullion/term/markdown";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { readArguments } from "../cli/arguments.ts";
import { explore } from "../cli/explore/explore.ts";
import { lines, records } from "./inputs.ts";
import { type Finding, slowdown, type Work } from "./measure.ts";

const pair = (sizes: [number, number], make: (size: number) => Work) =>
  sizes.map(make) as [Work, Work];
const lineCount = (output: unknown) => (output as string).split("\n").length;

function bushyTree(size: number): TreeNode<string> {
  const nodes = [new TreeNode("node 0")];
  for (let index = 1; index < size; index++) {
    nodes.push(nodes[Math.floor((index - 1) / 10)].add(`node ${index}`));
  }
  return nodes[0];
}

/** Ten times the size, and previews. */
export async function* growth(): AsyncGenerator<Finding> {
  const rows = [...records(1_000_000)];
  yield await slowdown(
    "20-row preview: 1M rows against 1,000",
    pair([1000, 1e6], (size) => {
      const data = rows.slice(0, size);
      return () => render(table(data, { maxRows: 20 }));
    }),
    2,
    (output) => equal(lineCount(output), 26),
  );
  yield await slowdown(
    "Table: 100,000 rows against 10,000",
    pair([1e4, 1e5], (size) => {
      const data = rows.slice(0, size);
      return () => render(table(data));
    }),
    13,
    (output, index) => equal(lineCount(output), 10 ** (4 + index) + 4),
  );
  yield await slowdown(
    "Wrap: 100,000 lines as one, against 10,000",
    pair([1e4, 1e5], (size) => {
      const text = lines("ANSI", size).join(" ");
      return () => wrap(text, 80);
    }),
    15,
    (output) => ok((output as string[]).every((line) => stringWidth(line) <= 80)),
  );
  yield await slowdown(
    "Tree: 100,000 nodes against 10,000",
    pair([1e4, 1e5], (size) => {
      const root = bushyTree(size);
      return () => render(tree(root));
    }),
    15,
    (output, index) => equal(lineCount(output), 10 ** (4 + index)),
  );
}

type Asker = { request(options: { terminal: TestTerminal }): unknown };

/** Down and back up over the first 80 rows, so that small and large scroll alike. */
function keyPresses(asker: Asker, terminal = new TestTerminal()): Work {
  asker.request({ terminal });
  let presses = 0;
  return () => {
    terminal.output = "";
    terminal.send(presses++ % 160 < 80 ? "\x1b[B" : "\x1b[A");
    return terminal.output;
  };
}

/** Key presses in `mullion explore`, once it has read these rows from a CSV file. */
async function exploring(rows: object[]): Promise<Work> {
  const file = Deno.makeTempFileSync({ suffix: ".csv" });
  Deno.writeTextFileSync(file, [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n"));
  const terminal = new TestTerminal({ columns: 100, rows: 40 });
  const request = () => explore(readArguments(["explore", file]), { terminal });
  const work = keyPresses({ request }, terminal);
  while (
    !terminal.frame.includes(`Row 1 of ${rows.length}`) || terminal.frame.includes("Counting")
  ) {
    await new Promise((wake) => setTimeout(wake, 10));
  }
  addEventListener("unload", () => Deno.removeSync(file));
  return work;
}

/** Key presses, and the bytes that they write. */
export async function* keys(): AsyncGenerator<Finding> {
  const lists = {
    menu: (size: number) => selectMenu(Array.from({ length: size }, (_, index) => `item ${index}`)),
    "tree menu": (size: number) => treeMenu(bushyTree(size)),
    "tree view": (size: number) => treeView([...records(size)]),
    "table view": (size: number) => tableView([...records(size)]),
  };
  for (const [name, make] of Object.entries(lists)) {
    const works = pair([100, 1e6], (size) => keyPresses(make(size)));
    yield await slowdown(
      `Key press in a ${name}: 1M against 100`,
      works,
      2,
      (output) => ok(output),
    );
  }

  const wideRows = (columns: number) =>
    Array.from({ length: 200 }, (_, row) =>
      Object.fromEntries(
        Array.from({ length: columns }, (_, at) => [`d${at}`, Math.sin(row * columns + at + 1)]),
      ));
  yield await slowdown(
    "Key press in a table view: 1,536 columns against 12",
    pair([12, 1536], (columns) => keyPresses(tableView(wideRows(columns)))),
    2,
    (output) => ok(output),
  );
  const explorers: Work[] = [];
  for (const columns of [12, 1536]) explorers.push(await exploring(wideRows(columns)));
  yield await slowdown(
    "Key press in explore: 1,536 columns against 12",
    explorers as [Work, Work],
    2,
    (output) => ok(output),
  );

  yield await slowdown(
    "First frame of a tree view: 1M against 100",
    pair([100, 1e6], (size) => {
      const data = [...records(size)];
      return () => render(treeView(data), { width: 80 });
    }),
    2,
    (output) => equal(lineCount(output), 20),
  );

  const listing = (icon: string) =>
    keyPresses(tableView(Array.from({ length: 100 }, (_, n) => ({ icon, n, again: icon }))));
  yield await slowdown(
    "Frame with contested emoji, against CJK",
    [listing("語"), listing("👨‍👩‍👧")],
    1.5,
    (output) => ok(output),
  );

  const rewritten = (keyPresses(lists.menu(100))() as string).match(/item \d/g)!.length;
  yield {
    job: "One cursor step in a menu",
    ours: "",
    against: "",
    result: rewritten,
    unit: " rows",
    atMost: 2,
  };

  const count = label("Count: 10", { style: { fg: "green" } });
  const ui = app([count, container(tableView([...records(100)]))]);
  const terminal = new TestTerminal({ columns: 200, rows: 60 }),
    { setTimeout, setInterval } = globalThis;
  let timers = 0;
  const counted = () => ++timers;
  Object.assign(globalThis, { setTimeout: counted, setInterval: counted });
  ui.run({ terminal });
  terminal.output = "";
  await new Promise((wake) => setTimeout(wake, 300));
  Object.assign(globalThis, { setTimeout, setInterval });
  const idle = terminal.output.length + timers;
  yield {
    job: "An idle app: bytes and timers",
    ours: "",
    against: "",
    result: idle,
    unit: "",
    atMost: 0,
  };
  count.setText("Count: 11");
  await null;
  match(terminal.frame, /Count: 11/);
  const bytes = terminal.output.length;
  yield {
    job: "One digit in a 200 × 60 app",
    ours: "",
    against: "",
    result: bytes,
    unit: " bytes",
    atMost: 63,
  };
  ui.exit();
}

/** One block that is ten times as long, in pieces of 16 characters. */
export async function* streams(): AsyncGenerator<Finding> {
  const blocks: Record<string, [string, (n: number) => string]> = {
    "code block": ["```ts\n", (n) => `const value${n} = compute("${n}");\n`],
    list: ["", (n) => `- item ${n} of a **long** list\n`],
    table: ["| n | name |\n|---|---|\n", (n) => `| ${n} | a row of the table |\n`],
    paragraph: ["", (n) => `Sentence ${n} goes *on* and on. `],
    document: ["", (n) => `Paragraph ${n} is a *short* one.\n\n`],
  };
  for (const [name, [head, line]] of Object.entries(blocks)) {
    const works = pair([1000, 10_000], (size) => {
      const text = head + Array.from({ length: size }, (_, n) => line(n)).join("");
      // The event loop turns now and then, as it does between the packets of a network.
      async function* pieces() {
        for (const [index, piece] of text.match(/[^]{1,16}/g)!.entries()) {
          if (index % 500 === 0) await new Promise((wake) => setTimeout(wake));
          yield piece;
        }
      }
      return async () => {
        // Both take about as long, so that a machine's slow spells fall on them alike.
        let terminal = new TestTerminal();
        for (let lines = 0; lines < 10_000; lines += size) {
          await streamMarkdown(pieces(), { terminal: terminal = new TestTerminal() });
        }
        return terminal.output;
      };
    });
    yield await slowdown(
      `Streamed ${name}: 10,000 lines against ten times 1,000`,
      works,
      1.3,
      (output, index) => ok((output as string).includes(`${10 ** (3 + index) - 1}`)),
      3,
    );
  }
}
