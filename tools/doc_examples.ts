// Keeps the output shown in the docs true. A `text` block that follows a `ts` block is what that
// code prints. Run directly, this rewrites those blocks: `deno task docs`.
import { ROOT, runProgram } from "./programs.ts";

const EXAMPLE = /^```ts\n((?:(?!```).*\n)*)```\n\n```text\n((?:(?!```).*\n)*)```$/gm;

/** The README and the pages of the manual. */
export function docFiles(): URL[] {
  const pages = Array.from(Deno.readDirSync(new URL("docs", ROOT)), ({ name }) => `docs/${name}`);
  return ["README.md", ...pages.filter((name) => name.endsWith(".md")).sort()]
    .map((name) => new URL(name, ROOT));
}

function outputOf(input: string): Promise<string> {
  return runProgram(Deno.execPath(), ["run", "--no-prompt", "--config", "deno.json", "-"], {
    input,
  });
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

/** The README's example under a heading. It asks questions, so its test needs a terminal. */
export function readmeExample(heading: string): string {
  const [, section] = Deno.readTextFileSync(new URL("README.md", ROOT)).split(`## ${heading}\n`);
  return /```ts ignore\n([^]*?)```/.exec(section)![1];
}

if (import.meta.main) {
  for (const file of docFiles()) {
    const page = await Deno.readTextFile(file), current = await withCurrentOutput(page);
    if (current !== page) await Deno.writeTextFile(file, current);
  }
}
