// Keeps the output shown in the docs true. A `text` block that follows a `ts` block is what that
// code prints. Run directly, this rewrites those blocks: `deno task docs`.
const ROOT = new URL("../", import.meta.url);
const EXAMPLE = /^```ts\n((?:(?!```).*\n)*)```\n\n```text\n((?:(?!```).*\n)*)```$/gm;

/** The README and the pages of the manual. */
export function docFiles(): URL[] {
  const pages = Array.from(Deno.readDirSync(new URL("docs", ROOT)), ({ name }) => `docs/${name}`);
  return ["README.md", ...pages.filter((name) => name.endsWith(".md")).sort()]
    .map((name) => new URL(name, ROOT));
}

async function outputOf(code: string): Promise<string> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "--no-prompt", "--config", "deno.json", "-"],
    cwd: ROOT,
    env: { NO_COLOR: "1", FORCE_COLOR: "" },
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  await new Blob([code]).stream().pipeTo(child.stdin);
  const { success, stdout } = await child.output();
  if (!success) throw new Error(`Cannot run this example:\n${code}`);
  return new TextDecoder().decode(stdout);
}

/** The page, with each example's output as the code prints it now. */
export async function withCurrentOutput(page: string): Promise<string> {
  const outputs: string[] = [];
  for (const [, code] of page.matchAll(EXAMPLE)) outputs.push(await outputOf(code));
  return page.replace(
    EXAMPLE,
    (_, code) => `\`\`\`ts\n${code}\`\`\`\n\n\`\`\`text\n${outputs.shift()}\`\`\``,
  );
}

if (import.meta.main) {
  for (const file of docFiles()) {
    await Deno.writeTextFile(file, await withCurrentOutput(await Deno.readTextFile(file)));
  }
}
