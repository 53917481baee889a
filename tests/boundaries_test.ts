import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import config from "../deno.json" with { type: "json" };
import { ROOT, runCommand, runDeno } from "./support/process.ts";

/** What each entry point may load at run time, besides its own folder. */
const MAY_LOAD = {
  "./core": [],
  "./panels": ["core"],
  "./trees": ["core"],
  "./tables": ["core"],
  "./tables/file": ["core"],
  "./terminal": ["core"],
  "./terminal/testing": ["core"],
  "./kit": ["core", "terminal"],
  "./menus": ["core", "kit", "terminal"],
  "./data": ["core", "tables"],
  "./data/csv": ["core", "tables"],
  "./widgets": ["core", "kit", "menus", "panels", "tables", "terminal", "trees"],
  "./prompts": ["core", "kit", "menus", "panels", "terminal", "widgets"],
  "./tasks": ["core", "panels", "terminal", "widgets"],
  "./markdown": ["code", "core", "npm:marked", "npm:sugar-high", "tables", "terminal"],
  "./charts": ["core", "kit", "terminal"],
  "./code": ["core", "kit", "npm:diff", "npm:sugar-high", "terminal"],
  "./cli": [
    "code",
    "core",
    "data",
    "kit",
    "markdown",
    "menus",
    "npm:marked",
    "npm:sugar-high",
    "panels",
    "tables",
    "terminal",
    "trees",
    "widgets",
  ],
  ".": [
    "core",
    "data",
    "kit",
    "menus",
    "panels",
    "prompts",
    "tables",
    "tasks",
    "terminal",
    "trees",
    "widgets",
  ],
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
    url.startsWith(root)
      ? url.slice(root.length).split("/")[0]
      : url.replace("npm:/", "npm:").replace(/@[^@]*$/, "")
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

function* sourceFiles(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(ROOT + folder)) {
    if (isDirectory) yield* sourceFiles(`${folder}/${name}`);
    else yield `${folder}/${name}`;
  }
}
const SOURCES = config.publish.include.filter((name) => /^[a-z]+$/.test(name))
  .flatMap((folder) => [...sourceFiles(folder)])
  .map((file) => [file, Deno.readTextFileSync(ROOT + file)]);

const isEntryPoint = (file) => Object.values(config.exports).includes(`./${file}`);
/** What is written as a user would write it. */
const ON_THE_KIT =
  /^(charts\/|code\/|widgets\/(tabs\/|paging\.ts|app\/(commands|footer|palette|picker|toasts)\.ts))/;

Deno.test("a folder uses its siblings only through what they state", () => {
  const isStated = (file) => /^core\/\w+\.ts$|\/internal\.ts$/.test(file);
  // The command is a program on the public API, and on the reader's own notion of a cell's value.
  const isForCommand = (file) => isEntryPoint(file) || file === "data/meaning.ts";
  const trespasses = SOURCES.flatMap(([file, text]) =>
    Array.from(text.matchAll(/from "(\.\.\/[^"]+)"/g), ([, path]) => posix.join(file, "..", path))
      .filter((used) => used.split("/")[0] !== file.split("/")[0] && !isStated(used))
      .filter((used) => !(file.startsWith("cli/") && isForCommand(used)))
      .filter((used) => !(ON_THE_KIT.test(file) && isEntryPoint(used)))
      .map((used) => `${file} uses ${used}`)
  );
  deepEqual(trespasses, []);
});

Deno.test("charts, code, tabs, toasts, the footer, picker and palette use only entry points", () => {
  const sources = SOURCES.filter(([file]) => ON_THE_KIT.test(file));
  for (const name of ["charts/mod", "code/mod", "tabs", "toasts", "footer", "picker", "palette"]) {
    equal(sources.some(([file]) => file.endsWith(`${name}.ts`)), true, name);
  }
  const trespasses = sources.flatMap(([file, text]) =>
    Array.from(text.matchAll(/(?:from |import[ (])"(\.[^"]+)"/g))
      .map(([, path]) => posix.join(file, "..", path))
      .filter((used) => !ON_THE_KIT.test(used) && !isEntryPoint(used))
      .map((used) => `${file} uses ${used}`)
  );
  deepEqual(trespasses, []);
});

Deno.test("only core/runtime and the command name a runtime", () => {
  const code = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*|"(?!node:)[^"\n]*"/g, "");
  const naming = SOURCES.filter(([file, text]) =>
    !/^(core\/runtime|cli)\//.test(file) &&
    /\bDeno\b|\bprocess\.|globalThis|"node:/.test(code(text))
  );
  deepEqual(naming.map(([file]) => file), []);
});

Deno.test("importing needs no permission and does nothing", async () => {
  for (const file of Object.values(config.exports)) {
    const input = `import ${JSON.stringify(pathToFileURL(ROOT + file).href)};`;
    deepEqual(await runDeno(["-"], { input }), {
      code: 0,
      stdout: "",
      stderr: "",
    });
  }
});

Deno.test("no export shadows a global", async () => {
  const names = Object.keys(await import("@mullion/term"));
  equal(names.filter((name) => name in globalThis).join(), "");
});

/** The source files that a file loads. Only `import type` and `export type` load nothing. */
function valueImportsOf(file, text) {
  const statements = /^(?:import|export) (?!type\b)(?:[\w\s,{}*$]+ from )?"(\.[^"]+)"/gm;
  return Array.from(text.matchAll(statements), ([, path]) => posix.join(file, "..", path));
}

/** The circles of imports among files, each as the path that closes it. */
function circlesAmong(sources) {
  const imports = new Map(sources.map(([file, text]) => [file, valueImportsOf(file, text)]));
  const seen = new Set(), circles = [];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" > "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

Deno.test("there is no circle of value imports", () => {
  const circlesWith = (text) =>
    circlesAmong([["x/a.ts", 'import {\n  b,\n} from "../y/b.ts";'], ["y/b.ts", text]]);
  for (const start of ["import { a } from", "export * from", "import", "import { type A } from"]) {
    deepEqual(circlesWith(`${start} "../x/a.ts";`), ["x/a.ts > y/b.ts > x/a.ts"]);
  }
  deepEqual(circlesWith('import type { A } from "../x/a.ts";'), []);
  deepEqual(circlesAmong(SOURCES), []);
});

Deno.test("no two classes share a name", () => {
  const declared = /^ *(?:export )?(?:abstract )?class (\w+)/gm;
  const classes = SOURCES.flatMap(([file, text]) =>
    Array.from(text.matchAll(declared), ([, name]) => ({ name, file }))
  );
  const byName = Map.groupBy(classes, ({ name }) => name);
  equal(byName.has("Control"), true);
  deepEqual([...byName.values()].filter((same) => same.length > 1), []);
});

Deno.test("no test imports `equal` or `deepEqual` by name, which in Deno 2.9 are loose", () => {
  const loose = [...sourceFiles("tests")].filter((file) =>
    /^import \{[^}]*(?<!as )\b(equal|deepEqual)\b[^}]*\} from "node:assert/m
      .test(Deno.readTextFileSync(ROOT + file))
  );
  deepEqual(loose, []);
});
