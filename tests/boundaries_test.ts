import { deepEqual, equal } from "node:assert/strict";
import { pathToFileURL } from "node:url";
import config from "../deno.json" with { type: "json" };
import { ROOT, runCommand, runDeno } from "./support/process.ts";

/** What each entry point may load at run time, besides its own folder. */
const MAY_LOAD = {
  "./core": [],
  "./panels": ["core"],
  "./trees": ["core"],
  "./tables": ["core"],
  "./tables/file": ["core", "node:url"],
  "./terminal": ["core"],
  "./terminal/testing": ["core"],
  "./menus": ["core", "terminal"],
  "./data": ["core", "tables"],
  "./data/csv": ["core", "node:url", "npm:papaparse", "tables"],
  "./widgets": ["core", "data", "menus", "panels", "tables", "terminal"],
  ".": ["core", "data", "menus", "panels", "tables", "terminal", "trees", "widgets"],
};

async function loadedBy(file) {
  const { roots, modules } = JSON.parse(
    (await runCommand(Deno.execPath(), ["info", "--json", file])).stdout,
  );
  const loaded = new Set(roots);
  for (const specifier of loaded) {
    const { dependencies = [] } = modules.find((module) => module.specifier === specifier) ?? {};
    for (const { code } of dependencies) if (code) loaded.add(code.specifier);
  }
  const root = pathToFileURL(ROOT).href;
  return [...loaded].map((url) =>
    url.startsWith(root) ? url.slice(root.length).split("/")[0] : url.replace(/@[^@]*$/, "")
  );
}

Deno.test("each entry point loads only the modules below it", async () => {
  deepEqual(Object.keys(config.exports).sort(), Object.keys(MAY_LOAD).sort());
  for (const [name, file] of Object.entries(config.exports)) {
    const others = new Set(await loadedBy(file));
    others.delete(file.split("/")[1]);
    deepEqual([...others].sort(), MAY_LOAD[name], name);
  }
});

Deno.test("importing needs no permission and does nothing", async () => {
  for (const file of Object.values(config.exports)) {
    deepEqual(await runDeno([file]), { code: 0, stdout: "", stderr: "" });
  }
});

Deno.test("no export shadows a global", async () => {
  const names = Object.keys(await import("@mullion/term"));
  equal(names.filter((name) => name in globalThis).join(), "");
});
