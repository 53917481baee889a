// A full screen against Ink and OpenTUI. The contest runs on Bun, which is installed for it.
import { ok } from "node:assert/strict";
import type { Finding } from "./measure.ts";

const SOURCE = `${import.meta.dirname}/frames`;

function output(command: string, options: Deno.CommandOptions): string {
  const { success, stdout } = new Deno.Command(command, { ...options, stderr: "inherit" })
    .outputSync();
  ok(success, command);
  return new TextDecoder().decode(stdout);
}

/** The time for a frame in which all panes change, and for one in which one does. */
export function frames(): Finding[] {
  const cwd = Deno.makeTempDirSync(), modules = `${cwd}/node_modules`;
  try {
    Deno.copyFileSync(`${SOURCE}/package.json`, `${cwd}/package.json`);
    output("npm", { args: ["install", "--silent"], cwd });
    const env = { NODE_PATH: modules, NODE_ENV: "production" };
    return JSON.parse(output(`${modules}/.bin/bun`, { args: [`${SOURCE}/contest.js`], cwd, env }));
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}
