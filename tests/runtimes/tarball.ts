// The package as npm users get it.
import { strictEqual as equal } from "node:assert/strict";
import { ROOT, runCommand, scratchFolder } from "../support/process.ts";

/** Runs a command that must not fail, and returns its output. */
export async function succeed(command, args, options) {
  const { code, stdout, stderr } = await runCommand(command, args, options);
  equal(code, 0, stderr);
  return stdout;
}

/** A project, removed at exit, with the packed tarball and whatever else `npm install` is given. */
export async function installTarball(...others) {
  const folder = scratchFolder(), cwd = folder.path;
  addEventListener("unload", () => folder[Symbol.dispose]());
  await succeed(Deno.execPath(), ["pack", "--allow-dirty", "--output", `${cwd}/term.tgz`]);
  folder.write("package.json", '{ "type": "module" }');
  await succeed("npm", ["install", "--no-audit", "--no-fund", "./term.tgz", ...others], { cwd });
  return folder;
}

const { name, exports } = JSON.parse(Deno.readTextFileSync(`${ROOT}deno.json`));

/** Every specifier that the package exports. */
export const ENTRY_POINTS = Object.keys(exports).map((path) => name + path.slice(1));

/** A program that imports each entry point, and then names it. */
export const IMPORT_ALL = `for (const entry of ${JSON.stringify(ENTRY_POINTS)}) {
  await import(entry);
  console.log(entry);
}`;
