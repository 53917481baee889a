// Browses a folder, reading each subfolder only when it is unfolded, and prints the chosen path.
//   path=$(deno run --allow-read examples/files.ts [FOLDER])
import { print, styled, treeMenu, TreeNode } from "@mullion/term";
import { fail } from "./support/fail.ts";

interface Entry {
  name: string;
  path: string;
  isDirectory: boolean;
}

function list({ path }: Entry): Entry[] {
  const folder = path.replace(/\/$/, "");
  return Array.from(
    Deno.readDirSync(path),
    ({ name, isDirectory }) => ({ name, isDirectory, path: `${folder}/${name}` }),
  )
    .sort((a, b) => Number(b.isDirectory) - Number(a.isDirectory) || a.name.localeCompare(b.name));
}

const [start = "."] = Deno.args;
try {
  const root = TreeNode.from({ name: start, path: start, isDirectory: true }, list, {
    lazy: true,
    hasChildren: (entry) => entry.isDirectory,
  });
  root.unfold();
  const chosen = await treeMenu(root, {
    header: "Arrows move and fold, / filters, Enter chooses",
    label: ({ name, isDirectory }) => isDirectory ? styled(`${name}/`, { fg: "blue" }) : name,
    pageSize: 20,
    clearOnExit: true,
  }).request();
  if (!chosen) Deno.exit(1);
  print(chosen.value.path, { width: Infinity });
} catch (error) {
  fail(start, error);
}
