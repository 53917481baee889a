// A disk browser: a tree table with bars, whose folders are read as they open. Enter prints a path.
//   deno run --allow-read examples/du.ts [FOLDER]
import { print } from "@mullion/term/core";
import { format, table } from "@mullion/term/tables";
import { log } from "@mullion/term/tasks";
import { tableView } from "@mullion/term/widgets";

interface Entry {
  name: string;
  path: string;
  isDirectory: boolean;
  size: number;
}

const sizes = new Map<string, number>();

async function entriesOf(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const { name, isDirectory } of Deno.readDir(folder)) {
    const path = `${folder}/${name}`;
    // What cannot be read counts as empty, and says why when it is opened.
    const size = sizes.get(path) ?? await sizeOf(path, isDirectory).catch(() => 0);
    if (isDirectory) sizes.set(path, size);
    entries.push({ name, path, isDirectory, size });
  }
  return entries.sort((a, b) => b.size - a.size);
}

async function sizeOf(path: string, isDirectory: boolean): Promise<number> {
  if (!isDirectory) return (await Deno.lstat(path)).size;
  return (await entriesOf(path)).reduce((total, { size }) => total + size, 0);
}

const bytes = format.number({
  notation: "compact",
  style: "unit",
  unit: "byte",
  unitDisplay: "narrow",
});
const columns = ["name", { key: "size", format: bytes, bar: true }] as const;

try {
  const top = await entriesOf(Deno.args[0] ?? ".");
  if (!Deno.stdout.isTerminal()) print(table(top, { columns }));
  else {
    const picked = await tableView(top, {
      columns,
      hasChildren: (entry) => entry.isDirectory,
      children: (entry) => entriesOf(entry.path),
    }).request();
    if (picked) print(picked.path);
  }
} catch (error) {
  log.error(error);
  Deno.exitCode = 1;
}
