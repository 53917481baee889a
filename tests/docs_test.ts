import { equal } from "node:assert/strict";
import { demoPicture, PICTURE } from "../tools/demo_picture.ts";
import { docFiles, readmeExample, withCurrentOutput } from "../tools/doc_examples.ts";
import { scratchFolder } from "./support/process.ts";
import { ptyTest, Session } from "./support/pty.ts";

for (const file of docFiles()) {
  Deno.test(`${file.pathname.split("/").at(-1)} shows real output, and its links lead somewhere`, async () => {
    const page = await Deno.readTextFile(file);
    equal(page, await withCurrentOutput(page));
    const prose = page.replace(/^```[^]*?^```/gm, "").replace(/`.*?`/g, "");
    for (const [, path] of prose.matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      await Deno.stat(new URL(path, file));
    }
  });
}

Deno.test("the README's picture is the demo's real output", async () => {
  equal(await Deno.readTextFile(PICTURE), await demoPicture(), "Run `deno task docs`");
});

ptyTest("the README's questions compile, and give typed answers", async () => {
  using folder = scratchFolder();
  const show = "console.log(target, server?.host, server?.port.toFixed(1));";
  await using session = new Session(
    `run --check ${folder.write("ask.ts", readmeExample("Asking") + show)}`,
  );
  await session.until("→ staging");
  await session.type("\r", "Host");
  await session.type("example.com\r");
  await session.ended();
  equal(session.screen.split("\n").at(-1), "staging example.com 443.0");
});
