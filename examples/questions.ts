// Asks several questions in a row, and prints a summary.
import { print } from "@mullion/term/core";
import { multiSelectMenu, selectMenu } from "@mullion/term/menus";
import { panel } from "@mullion/term/panels";
import { table } from "@mullion/term/tables";

/** A cancelled question ends the program. */
const orQuit = <Answer>(answer: Answer | undefined): Answer => answer ?? Deno.exit(1);

const template = orQuit(
  await selectMenu([
    { label: "Library", hint: "published to JSR" },
    { label: "Command", hint: "a CLI with flags" },
    { label: "Server", hint: "coming soon", disabled: true },
  ], { header: "What are you making?" }).request(),
);

const tools = orQuit(
  await multiSelectMenu(["Formatter", "Linter", "Tests", "Benchmarks"], {
    header: "Which tools? Space ticks.",
    checked: ["Formatter"],
    min: 1,
  }).request(),
);

const git = orQuit(
  await selectMenu([
    { label: "Yes", value: true, key: "y" },
    { label: "No", value: false, key: "n" },
  ], { header: "Start a git repository?", layout: "horizontal", variant: "buttons" }).request(),
);

const answers = { Template: template, Tools: tools.join(", "), Git: git ? "yes" : "no" };
print(
  panel(table(answers, { header: false, border: "none" }), {
    title: "New project",
    borderStyle: { fg: "green" },
  }),
);
