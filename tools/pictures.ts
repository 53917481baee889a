// Draws the README's pictures from real output: `deno task docs`.
import { lineChart } from "@mullion/term/charts";
import { diff } from "@mullion/term/code";
import { render } from "@mullion/term/core";
import { multiSelectMenu, treeMenu } from "@mullion/term/menus";
import { hstack, panel, rule } from "@mullion/term/panels";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { TreeNode } from "@mullion/term/trees";
import { app, columns, container, pager, rows, tableView } from "@mullion/term/widgets";
import { readArguments } from "../cli/arguments.ts";
import { explore } from "../cli/explore/explore.ts";
import { folderTable, taskFrames, wizardFrames } from "../examples/support/scenes.ts";
import { toSvg } from "./svg.ts";

/** Where the pictures are kept. */
export const PICTURES: URL = new URL("../docs/pictures/", import.meta.url);

const PLANETS = `planet;radius km;gravity;year
Mercury;2.439,7;3,70;88 d
Venus;6.051,8;8,87;225 d
Earth;6.371,0;9,81;365 d
Mars;3.389,5;3,72;687 d
Jupiter;69.911,0;24,79;4333 d
Saturn;58.232,0;10,44;10759 d
`;

const FOLDERS: Record<string, string[]> = {
  shop: ["src", "tests", "deno.json"],
  src: ["cart.ts", "price.ts"],
  tests: ["cart_test.ts"],
};

function fileTree(): TreeNode<string> {
  const root = TreeNode.from("shop", (name) => FOLDERS[name]);
  root.children[1].fold();
  return root;
}

/** A menu, a folding tree and a panel, above a table. */
function pillars(): string {
  const menu = multiSelectMenu(["Lint", "Tests", "Docs", "Docker"], {
    header: "Steps",
    checked: ["Lint", "Tests"],
  });
  const build = panel(["3 targets built", rule(), "All passed"], { title: "Build" });
  const row = hstack([menu, treeMenu(fileTree(), { guides: true }), build], { gap: 3 });
  return [row, folderTable()].map((part) => render(part, { color: 256 })).join("\n\n");
}

const PRICE = `export function total(items: Item[]) {
  const sum = items.reduce(add, 0);
  return sum * 1.19;
}
`;

async function appFrame(): Promise<string> {
  const files = treeMenu(fileTree(), { guides: true });
  const change = diff(PRICE, PRICE.replace("sum * 1.19", "round(sum * (1 + VAT))"), {
    language: "ts",
  });
  const seconds = lineChart([48, 52, 47, 61, 90, 84, 58, 41, 44, 36, 39, 31], { min: 0 });
  const jobs = tableView([
    { job: "test", seconds: 17 },
    { job: "build", seconds: 9 },
    { job: "lint", seconds: 5 },
  ], { columns: ["job", { key: "seconds", bar: true }], width: "fill" });
  const ui = app(
    rows([
      {
        content: columns([
          { content: container(files, { title: "Changes" }), size: 30 },
          pager(change, { title: "src/price.ts" }),
        ]),
        size: 8,
      },
      {
        content: columns([
          { content: container(jobs, { title: "Jobs" }), size: 30 },
          container(seconds, { title: "Seconds for each run" }),
        ]),
        size: "1fr",
      },
    ]),
    {
      footer: true,
      palette: true,
      bindings: [{ keys: "c", description: "Commit", run: () => {} }],
    },
  );
  const terminal = new TestTerminal({ columns: 80, rows: 17, color: 256 });
  const done = ui.run({ terminal });
  terminal.press("down", "down", "down");
  const frame = terminal.styledFrame;
  ui.exit();
  await done;
  return frame;
}

async function explorerFrame(): Promise<string> {
  const folder = await Deno.makeTempDir(),
    terminal = new TestTerminal({ columns: 80, rows: 12, color: 256 });
  await Deno.writeTextFile(`${folder}/planets.csv`, PLANETS);
  const done = explore(readArguments(["explore", `${folder}/planets.csv`]), { terminal });
  while (!terminal.frame.includes("Saturn")) await new Promise((resume) => setTimeout(resume));
  terminal.press("right", "s", "s", "down", "down");
  while (!/Jupiter[^]*Mercury/.test(terminal.frame)) {
    await new Promise((resume) => setTimeout(resume));
  }
  const frame = terminal.styledFrame;
  terminal.press("q");
  await done;
  await Deno.remove(folder, { recursive: true });
  return frame;
}

/** The tasks under a clock of our own, so that their times are the same in each run. */
async function timedTaskFrames(): Promise<string[]> {
  const { now } = performance;
  let time = 0;
  performance.now = () => time;
  try {
    return await taskFrames(56, () => time += 700);
  } finally {
    performance.now = now;
  }
}

/** Each picture, by name. */
export async function pictures(): Promise<Record<string, string>> {
  const asking = await wizardFrames(56), working = await timedTaskFrames();
  return {
    wizard: toSvg(
      [...asking, ...working.map((frame) => `${asking.at(-1)}\n${frame}`)],
      "A wizard, and then tasks",
    ),
    pillars: toSvg([pillars()], "A menu, a folding tree, a panel and a table"),
    app: toSvg([await appFrame()], "A full-screen app"),
    explorer: toSvg([await explorerFrame()], "The explorer"),
  };
}

if (import.meta.main) {
  for (const [name, picture] of Object.entries(await pictures())) {
    await Deno.writeTextFile(new URL(`${name}.svg`, PICTURES), picture);
  }
}
