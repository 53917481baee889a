// Finds a commit by a fuzzy search, shows it in a preview, and prints its hash.
//   deno run --allow-run=git examples/git_log.ts [HASH]
import { ask } from "@mullion/term/prompts";
import { log } from "@mullion/term/tasks";

async function git(args: string[], signal?: AbortSignal): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command("git", { args, signal }).output();
  const text = new TextDecoder().decode(success ? stdout : stderr).trimEnd();
  if (!success) throw new Error(text);
  return text;
}

try {
  const commits = (await git(["log", "--format=%h %s"])).split("\n")
    .map((label) => ({ label, value: label.split(" ")[0] }));
  const hash = await ask.search("Commit", commits, {
    answer: Deno.args[0],
    preview: (hash, { signal }) => git(["show", "--stat", "--color", hash], signal),
  });
  console.log(hash);
} catch (error) {
  log.error(error);
  Deno.exitCode = 1;
}
