// A git client: changed files as a tree, branches and the log in tabs, a diff, and a commit dialog.
//   deno run --allow-run=git examples/git.ts [FOLDER]
import { diff } from "@mullion/term/code";
import { stripAnsi, styled } from "@mullion/term/core";
import { treeMenu } from "@mullion/term/menus";
import { TreeNode } from "@mullion/term/trees";
import { app, columns, container, form, input, listBox, pager, rows } from "@mullion/term/widgets";
import { tabs, textArea } from "@mullion/term/widgets";
import { fail } from "./support/fail.ts";

let cwd = Deno.args[0] ?? ".";

/** No shell is involved. Names follow `--` and are no patterns, and a message follows `=`. */
async function git(...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await new Deno.Command("git", {
    args: ["-C", cwd, "--literal-pathspecs", "-c", "core.quotePath=false", ...args],
  }).output();
  const [out, problem] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (code === 0 || (code === 1 && args[0] === "diff" && out)) return out;
  throw new Error((problem || out).trim().replace(/^(fatal|error): /, ""));
}
const lines = async (...args: string[]) => (await git(...args)).split("\n").filter(Boolean);
const top = await git("rev-parse", "--show-toplevel").catch((error) => fail(cwd, error));
cwd = top.slice(0, -1);

/** A folder has no status. A file's is two letters: what is staged, and what is not. */
type Change = { name: string; path: string; status?: string };

async function changes(): Promise<TreeNode<Change>> {
  const root = new TreeNode<Change>({ name: "", path: "." }), nodes = new Map([["", root]]);
  const nodeAt = (path: string): TreeNode<Change> => {
    const [, folder = "", name] = /^(?:(.*)\/)?(.+)$/s.exec(path) ?? [];
    return nodes.get(path) ?? nodes.set(path, nodeAt(folder).add({ name, path })).get(path)!;
  };
  const entries = (await git("status", "--porcelain", "-z", "-uall", "--no-renames")).split("\0");
  for (const entry of entries.filter(Boolean)) {
    nodeAt(entry.slice(3).replace(/\/$/, "")).value.status = entry.slice(0, 2);
  }
  return root;
}

const files = treeMenu(await changes(), {
  showRoot: false,
  nodeKey: ({ path }) => path,
  label: ({ name, status }) =>
    status
      ? styled(status[0], { fg: status === "??" ? "red" : "green" }) +
        `${styled(status[1], { fg: "red" })} ${stripAnsi(name)}`
      : `${stripAnsi(name)}/`,
  keymap: { toggle: [], submit: [] },
});
const branches = listBox<string>([]), log = listBox<string>([], { keymap: { submit: [] } });
const view = pager("", { title: "Diff" });
const history = tabs([{ title: "Branches", content: branches }, { title: "Log", content: log }]);
const side = rows([
  { content: container(files, { title: "Changes" }), size: "1fr" },
  { content: container(history), size: "1fr" },
]);
const panes = columns([{ content: side, size: "30%", min: 24 }, view], { resizable: true, gap: 0 });
const ui = app(panes, { mouse: true, footer: true, palette: true });

let latest = 0;
async function show(title: string, ...commands: string[][]) {
  const turn = ++latest;
  const texts = await Promise.all(commands.map((args) => git(...args).catch(String)));
  if (turn !== latest) return; // The cursor has moved on.
  [view.title, view.text] = [title, diff(texts.join(""))];
}
function showFile() {
  const { path, status } = files.value?.value ?? {}, patch = ["diff", "--no-ext-diff"];
  if (!path) return show("Nothing to commit");
  if (status === "??") return show(path, [...patch, "--no-index", "--", "/dev/null", `./${path}`]);
  return show(path, [...patch, "--cached", "--", path], [...patch, "--", path]);
}
const showCommit = (id?: string) => id && show(id, ["show", id, "--"]);
const showBranch = (name?: string) =>
  name && show(name, ["log", "-50", `refs/heads/${name}`, "--"]);
for (const event of ["change", "focus"] as const) {
  files.on(event, () => void showFile());
  branches.on(event, () => void showBranch(branches.value?.slice(2)));
  log.on(event, () => void showCommit(log.value?.split(" ")[0]));
}

async function refresh() {
  files.root = await changes();
  branches.items = await lines("for-each-ref", "--format=%(HEAD) %(refname:strip=2)", "refs/heads");
  log.items = await lines("log", "-500", "--format=%h %s", "--ignore-missing", "HEAD", "--");
  if (files.focused) await showFile();
}
/** Changes take turns, since git locks its index. What git refuses is shown. */
let queue = refresh();
const act = (work: () => unknown) =>
  queue = queue.then(work).then(refresh).catch((error) =>
    void ui.toast(error.message, { kind: "error" })
  );

function stage(node = files.value) {
  if (!node) return;
  const isStaged = [...node.nodes({ all: true })].every(({ value }) => !value.status?.[1].trim());
  act(() => git(isStaged ? "reset" : "add", "--", node.value.path));
}
const message = form({ subject: input({ required: true }), body: textArea({ height: 5 }) });
async function commit() {
  const { subject, body } = await ui.dialog(message, { title: "Commit", width: 56 }) ?? {};
  if (subject === undefined) return;
  act(async () => {
    await git("commit", `--message=${subject}\n\n${body}`);
    message.value = { subject: "", body: "" }; // A refused commit keeps its message.
    ui.toast("Committed", { kind: "success" });
  });
}
files.bind({ keys: "space", description: "Stage", run: () => stage() });
branches.on("submit", (line) => void act(() => git("switch", "--", line.slice(2))));
ui.bind({ keys: "r", description: "Refresh", run: () => act(() => {}) });
ui.bind({ keys: "c", description: "Commit", run: commit });

await queue.catch((error) => fail(cwd, error));
await ui.run().catch((error) => fail("git.ts", error));
