// Draws the README's pictures from real output: `deno task docs`.
import { readArguments } from "../cli/arguments.ts";
import { explore } from "../cli/explore/explore.ts";
import { folderTable, taskFrames, wizardFrames } from "../examples/support/scenes.ts";
import { render } from "../mod.ts";
import { TestTerminal } from "../terminal/testing.ts";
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
    tasks: toSvg([working[2]], "Tasks"),
    "tree-table": toSvg([render(folderTable(), { color: 256 })], "A tree table"),
    explorer: toSvg([await explorerFrame()], "The explorer"),
  };
}

if (import.meta.main) {
  for (const [name, picture] of Object.entries(await pictures())) {
    await Deno.writeTextFile(new URL(`${name}.svg`, PICTURES), picture);
  }
}
