/**
 * Prompts, tasks, tables, trees and full-screen apps for the terminal, with one theme. It runs on
 * Deno, Node 22 and Bun, and asks for no permission.
 *
 * ## Ask
 *
 * Escape goes back a question, and the answers are typed from the choices. With `defaults`, as for
 * `--yes`, nothing is asked.
 *
 * ```ts
 * import { wizard } from "@mullion/term/prompts";
 *
 * const project = await wizard(async (ask) => ({
 *   name: await ask.text("Project name", { value: "my-app" }),
 *   template: await ask.select("Template", ["Vanilla", "React"], { value: "React" }),
 * }), { defaults: true });
 * console.log(project.name, project.template);
 * ```
 *
 * ## Show work
 *
 * `console.log` and Ctrl+C go on working under a spinner, and CI gets plain lines.
 *
 * ```ts
 * import { task } from "@mullion/term/tasks";
 *
 * await task("Deploy", async (t) => {
 *   await t.task("Build", (t) => t.output("12 modules"));
 *   await t.task("Upload", (t) => t.progress(3, 3));
 * });
 * ```
 *
 * ## Print data
 *
 * A table fits the window, reads only the cells that it shows, and also comes as HTML, Markdown and
 * LaTeX.
 *
 * ```ts
 * import { print } from "@mullion/term/core";
 * import { table } from "@mullion/term/tables";
 *
 * const src = { name: "src", size: 48, entries: [{ name: "mod.ts", size: 12 }] };
 * print(table([src], { children: "entries", columns: ["name", { key: "size", bar: true }] }));
 * ```
 *
 * ```text
 * ┌───────────┬───────────────┐
 * │ name      │ size          │
 * ├───────────┼───────────────┤
 * │ src       │ 48 ██████████ │
 * │ └─ mod.ts │ 12 ██▌        │
 * └───────────┴───────────────┘
 * ```
 *
 * ## Find the rest
 *
 * The root joins `/menus`, `/trees`, `/panels`, `/tables`, `/prompts`, `/tasks`, `/widgets`,
 * `/data`, `/terminal` and `/core`. Each loads less by its own path. These are not in the root:
 *
 * - `/charts` draws line charts.
 * - `/code` draws source code and diffs.
 * - `/data/csv` reads CSV as people save it, at any size.
 * - `/kit` has the parts of the built-in widgets, for writing your own.
 * - `/markdown` draws Markdown.
 * - `/tables/file` keeps a table in a document up to date.
 * - `/terminal/testing` is a terminal in memory, for tests.
 * - `/cli` is a command: `deno run -R jsr:@mullion/term/cli sales.csv`.
 *
 * @module
 */
export * from "./core/mod.ts";
export * from "./data/mod.ts";
export * from "./menus/mod.ts";
export * from "./panels/mod.ts";
export * from "./tables/mod.ts";
export * from "./terminal/mod.ts";
export * from "./trees/mod.ts";
export * from "./widgets/mod.ts";
export * from "./prompts/mod.ts";
export * from "./tasks/mod.ts";
