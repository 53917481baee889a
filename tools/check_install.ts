// Installs the package in empty folders, as a user would: `deno task test:install`.
// One install is from a tarball, and one from a clone, which has only what is committed.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { ROOT, runProgram } from "./programs.ts";

const PROGRAM = `import { print, table } from "@mullion/term";
import { parseCsv } from "@mullion/term/data/csv";

print(table(parseCsv("name,age\\n日本,36")));
// @ts-expect-error: the types came along, so a wrong option does not compile.
export const wrong = () => table([], { maxRows: "all" });
`;
const TABLE = `┌──────┬─────┐
│ name │ age │
├──────┼─────┤
│ 日本 │  36 │
└──────┴─────┘
`;

const scratch = await Deno.makeTempDir();
const deno = (cwd: string | undefined, ...args: string[]) =>
  runProgram(Deno.execPath(), args, { cwd });

async function checkInstall(name: string, install: (folder: string) => Promise<void>) {
  const folder = `${scratch}/from ${name}`;
  await Deno.mkdir(folder);
  await install(folder);
  await Deno.writeTextFile(`${folder}/main.ts`, PROGRAM);
  const output = await deno(folder, "run", "--check", "--no-prompt", "main.ts");
  console.log(`From ${name}:\n${output}`);
  equal(output, TABLE);
}

/** With nothing cached, the demo and the viewer download no more than the library's own needs. */
async function checkFirstRun(clone: string) {
  const options = { cwd: clone, env: { DENO_DIR: `${scratch}/cache` } };
  await Deno.writeTextFile(`${scratch}/people.csv`, "name,age\n日本,36\n");
  match(await runProgram(Deno.execPath(), ["task", "demo"], options), /Mullion/);
  const view = ["run", "--allow-read", "examples/view.ts", "../people.csv"];
  match(await runProgram(Deno.execPath(), view, options), /日本 +│ +36/);
  const [registry] = Deno.readDirSync(`${scratch}/cache/npm`);
  const packages = Deno.readDirSync(`${scratch}/cache/npm/${registry.name}`);
  deepEqual(Array.from(packages, ({ name }) => name).sort(), ["diff", "marked", "sugar-high"]);
}

/** The command, installed as the README says, on a file and on a pipe. */
async function checkCommand(clone: string) {
  await deno(
    clone,
    "install",
    "-g",
    "-R",
    "--root",
    scratch,
    "--config",
    "deno.json",
    "-n",
    "mullion",
    "cli/mod.ts",
  );
  const path = `${Deno.execPath().replace(/[^\\/]*$/, "")}${
    Deno.build.os === "windows" ? ";" : ":"
  }${Deno.env.get("PATH")}`;
  const command = `${scratch}/bin/mullion${Deno.build.os === "windows" ? ".cmd" : ""}`,
    options = { cwd: scratch, env: { PATH: path } };
  equal(await runProgram(command, ["people.csv"], options), TABLE);
  equal(await runProgram(command, [], { ...options, input: "name   age\n日本   36\n" }), TABLE);
}

try {
  await checkInstall("a tarball", async (cwd) => {
    await deno(undefined, "pack", "--allow-dirty", "--output", `${scratch}/term.tgz`);
    await Deno.writeTextFile(`${cwd}/package.json`, "{}");
    await runProgram("npm", ["install", "--no-audit", "--no-fund", "../term.tgz"], { cwd });
  });
  await checkInstall("a git URL", async (cwd) => {
    await runProgram("git", ["clone", "--quiet", ROOT.href, "mullion"], { cwd: scratch });
    await deno(cwd, "link", "../mullion");
  });
  await checkFirstRun(`${scratch}/mullion`);
  await checkCommand(`${scratch}/mullion`);
} finally {
  await Deno.remove(scratch, { recursive: true });
}
