// A project scaffolder. Escape goes back a question, and --yes takes every default. It writes nothing.
//   deno run --allow-run examples/create_app.ts [--yes]
// With --allow-read too, Tab completes the folder.
import { ask, wizard } from "@mullion/term/prompts";
import { task } from "@mullion/term/tasks";

const isFree = (name: string) =>
  new Promise<boolean>((answer) => setTimeout(answer, 300, name !== "deno"));
const FEATURES = [
  { label: "Lint", group: "Checks" },
  { label: "Tests", group: "Checks" },
  { label: "Docker", group: "Shipping" },
  { label: "CI", group: "Shipping", hint: "GitHub Actions" },
];

ask.intro("create-app");
const project = await wizard(async (ask) => ({
  name: await ask.path("Project name", {
    hint: "its folder",
    kind: "folder",
    default: "my-app",
    required: true,
    validate: async (name) => await isFree(name) || "That name is taken",
  }),
  template: await ask.select("Template", ["Vanilla", "React", "Svelte"], { value: "Vanilla" }),
  features: await ask.multiSelect("Features", FEATURES, { value: ["Lint"] }),
  token: await ask.password("Registry token", { value: "", hint: "optional" }),
  install: await ask.confirm("Install dependencies?", { value: true }),
}), { defaults: Deno.args.includes("--yes") });

await task("Install dependencies", async (t) => {
  if (!project.install) return t.skip("not wanted");
  const script = `for (const name of ["@std/fmt", "@std/path", "@mullion/term", "vite"]) {
    console.log("+", name);
    await new Promise((wake) => setTimeout(wake, 250));
  }`;
  const child = new Deno.Command(Deno.execPath(), { args: ["eval", script], stdout: "piped" })
    .spawn();
  await t.pipe(child.stdout);
  if (!(await child.status).success) throw new Error("The installer failed");
});

ask.note(`cd ${project.name}\ndeno task dev`, { title: "Next steps" });
ask.outro(`Your ${project.template} app is ready`);
