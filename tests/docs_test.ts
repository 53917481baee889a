import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import config from "../deno.json" with { type: "json" };
import { PICTURES, pictures } from "../tools/pictures.ts";
import { docFiles, readmeExample, withCurrentOutput } from "../tools/doc_examples.ts";
import { ROOT } from "../tools/programs.ts";
import { runCommand, scratchFolder } from "./support/process.ts";
import { ptyTest, Session } from "./support/pty.ts";

for (const file of docFiles()) {
  Deno.test(`${file.pathname.split("/").at(-1)} shows real output, and its links lead somewhere`, async () => {
    const page = await Deno.readTextFile(file);
    equal(page, await withCurrentOutput(page));
    const prose = page.replace(/^```[^]*?^```/gm, "").replace(/`.*?`/g, "");
    for (const [, path, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]+)#?([^)]*)/g)) {
      await Deno.stat(new URL(path, file));
      if (anchor) {
        ok(anchorsOf(await Deno.readTextFile(new URL(path, file))).includes(anchor), anchor);
      }
    }
  });
}

function anchorsOf(page) {
  return page.match(/(?<=^#+ ).*/gm).map((title) =>
    title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );
}

Deno.test("the manual, the examples and the doc comments import from a module's own path", () => {
  const filesIn = (folder) =>
    Array.from(Deno.readDirSync(new URL(folder, ROOT)))
      .filter(({ name }) => name.endsWith(".ts"))
      .map(({ name }) => new URL(folder + name, ROOT));
  const files = [
    ...docFiles(),
    ...["examples/", "examples/support/"].flatMap(filesIn),
    ...Object.values(config.exports).map((file) => new URL(file, ROOT)),
  ];
  const importsRoot = (file) =>
    /(from |import\()"(jsr:)?@mullion\/term"/.test(Deno.readTextFileSync(file));
  deepEqual(files.filter(importsRoot).map(String), []);
});

Deno.test("the README lists every page", () => {
  const [readme, ...pages] = docFiles(), text = Deno.readTextFileSync(readme);
  const names = pages.map(({ pathname }) => pathname.split("/").at(-1));
  deepEqual(names.filter((name) => !text.includes(`](docs/${name}) `)), []);
});

Deno.test("the README's pictures are real output", async () => {
  for (const [name, picture] of Object.entries(await pictures())) {
    ok(
      await Deno.readTextFile(new URL(`${name}.svg`, PICTURES)) === picture,
      "Run `deno task docs`",
    );
  }
});

Deno.test("the recipes that need a terminal compile", async () => {
  using folder = scratchFolder();
  const page = await Deno.readTextFile(new URL("../docs/recipes.md", import.meta.url));
  const files = Array.from(
    page.matchAll(/```ts ignore\n([^]*?)```/g),
    ([, code], at) => folder.write(`${at}.ts`, code),
  );
  const { code, stderr } = await runCommand(Deno.execPath(), [
    "check",
    "--config=deno.json",
    ...files,
  ]);
  equal(code, 0, stderr);
});

ptyTest("the README's questions compile, and give typed answers", async () => {
  using folder = scratchFolder();
  const show = "console.log(project.template, project.port.toFixed(1));";
  await using session = new Session(
    `run --check ${folder.write("ask.ts", readmeExample("Questions that go back") + show)}`,
  );
  await session.until("→ Vanilla");
  await session.type("re\r", "Port");
  await session.type("\r");
  await session.ended();
  equal(session.screen.split("\n").at(-1), "React 8080.0");
});
