// Browses a folder beside a preview, reading each subfolder only when it is unfolded, and prints the
// chosen path. Drag the border between the panes, or press Alt+Shift and an arrow, to resize them.
//   path=$(deno run --allow-read examples/files.ts [FOLDER])
import { print, stripAnsi, styled } from "@mullion/term/core";
import { treeMenu } from "@mullion/term/menus";
import { TreeNode } from "@mullion/term/trees";
import { app, columns, container, pager } from "@mullion/term/widgets";
import { fail } from "./support/fail.ts";

interface Entry {
  name: string;
  path: string;
  isDirectory: boolean;
}

const PREVIEW_BYTES = 64 * 1024;

function list({ path }: Entry): Entry[] {
  const folder = path.replace(/\/$/, "");
  return Array.from(
    Deno.readDirSync(path),
    ({ name, isDirectory }) => ({ name, isDirectory, path: `${folder}/${name}` }),
  )
    .sort((a, b) => Number(b.isDirectory) - Number(a.isDirectory) || a.name.localeCompare(b.name));
}

function label({ name, isDirectory }: Entry): string {
  const text = stripAnsi(name);
  return isDirectory ? styled(`${text.replace(/\/$/, "")}/`, { bold: true }) : text;
}

function previewOf(entry: Entry): string {
  const note = (text: string) => styled(text, { dim: true });
  try {
    if (entry.isDirectory) return note("A folder. Right opens it.");
    // Reading a pipe or a device might never end.
    const { isFile, size } = Deno.statSync(entry.path);
    if (!isFile) return note("Not a regular file");
    using file = Deno.openSync(entry.path);
    const buffer = new Uint8Array(PREVIEW_BYTES);
    const bytes = buffer.subarray(0, file.readSync(buffer) ?? 0);
    if (bytes.includes(0)) return note(`Binary, ${size} bytes`);
    const rest = size > bytes.length ? note(`\n… and ${size - bytes.length} more bytes`) : "";
    return stripAnsi(new TextDecoder().decode(bytes)) + rest;
  } catch (error) {
    return note((error as Error).message);
  }
}

const [start = "."] = Deno.args;
try {
  const root = TreeNode.from({ name: start, path: start, isDirectory: true }, list, {
    lazy: true,
    hasChildren: (entry) => entry.isDirectory,
  });
  root.unfold();
  const tree = treeMenu(root, { label, guides: true }), preview = pager("", { overflow: "scroll" });
  const panes = columns([
    { content: container(tree, { title: "Files" }), size: "40%", min: 12 },
    preview,
  ], { resizable: true, gap: 0 });
  const ui = app<string>(panes, { mouse: true, footer: true });

  const show = ({ value }: TreeNode<Entry>) => {
    preview.title = value.name;
    preview.text = previewOf(value);
  };
  show(root);
  tree.on("change", show);
  tree.on("submit", ({ value }) => ui.exit(value.path));
  ui.bind({
    keys: "p",
    description: "Preview",
    run: () => panes.resize(preview, panes.sizeOf(preview) === 0 ? "1fr" : 0),
  });

  const chosen = await ui.run();
  if (chosen === undefined) Deno.exit(1);
  print(chosen, { width: Infinity });
} catch (error) {
  fail(start, error);
}
