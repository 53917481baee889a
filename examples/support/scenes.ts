// Prompts and tasks played on a terminal in memory, so that they can be shown with no keyboard.
import { wizard } from "@mullion/term/prompts";
import { type Table, table } from "@mullion/term/tables";
import { type Task, task } from "@mullion/term/tasks";
import { TestTerminal } from "@mullion/term/terminal/testing";

/** Lets all that waits for no timer happen. */
async function settle(): Promise<void> {
  for (let turn = 0; turn < 200; turn++) await null;
}

/** The frames of a wizard whose user goes back once. */
export async function wizardFrames(columns: number): Promise<string[]> {
  const terminal = new TestTerminal({ columns, rows: 12, color: 256 }), frames: string[] = [];
  const features = ["Lint", "Tests", "Docker"].map((label, at) => ({
    label,
    group: at < 2 ? "Checks" : "Shipping",
  }));
  const done = wizard(async (ask) => {
    await ask.text("Project name", { placeholder: "my-app" });
    await ask.select("Template", ["Vanilla", "React", "Svelte"]);
    await ask.multiSelect("Features", features);
  }, { terminal });
  for (
    const key of [
      ..."shop",
      "enter",
      "down",
      "enter",
      "escape",
      "down",
      "enter",
      "up",
      "space",
      "enter",
    ]
  ) {
    await settle();
    frames.push(terminal.styledFrame);
    terminal.press(key);
  }
  await done;
  return [...frames, terminal.styledFrame];
}

/** The frames of a deployment to three regions, two at a time. `tick` is called between them. */
export async function taskFrames(columns: number, tick = () => {}): Promise<string[]> {
  const terminal = new TestTerminal({ columns, rows: 12, color: 256 }), frames: string[] = [];
  let step = Promise.withResolvers<void>(), isDone = false;
  const upload = (parts: number) => async (t: Task) => {
    for (let part = 1; part < parts; part++) {
      t.progress(part, parts);
      t.output(`uploading chunk-${part}.js`);
      await step.promise;
    }
  };
  task("Deploy", async (t) => {
    await t.task("Build", () => step.promise);
    await Promise.all(
      ["eu-west", "us-east", "ap-south"].map((region, at) => t.task(region, upload([4, 6, 3][at]))),
    );
  }, { terminal, concurrency: 2, tail: 1 }).then(() => isDone = true);
  for (;;) {
    await settle();
    frames.push(terminal.styledFrame);
    if (isDone) return frames;
    tick();
    step.resolve();
    step = Promise.withResolvers();
  }
}

/** Folders as a tree table. */
export function folderTable(): Table {
  const entry = (name: string, size: number, files: number, ...entries: object[]) => ({
    name,
    size,
    files,
    entries,
  });
  const src = entry(
    "src",
    48,
    3,
    entry("core", 40, 2, entry("width.ts", 31, 1), entry("cut.ts", 9, 1)),
    entry("mod.ts", 8, 1),
  );
  return table([src, entry("文書 📚", 21, 4)], {
    children: "entries",
    columns: ["name", "files", { key: "size", format: (size) => `${size} kB`, bar: { width: 20 } }],
    summary: [{ label: "Total", aggregate: "sum", inline: true }],
    border: "rounded",
  });
}
